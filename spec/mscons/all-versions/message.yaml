format: 2
message: MSCONS
go: ConsumptionReport
en: consumption report

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: [SG5, SG5/SG6+172/SG9/SG10]
