format: 2
message: ORDERS

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: [SG29, SG29++Z54, SG29++Z16, SG29++Z19, SG29++Z55, SG29++Z56]
