format: 2
message: ORDCHG
go: OrderChange
en: order change

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG3/NAD+MS.3039
receiver: SG3/NAD+MR.3039
