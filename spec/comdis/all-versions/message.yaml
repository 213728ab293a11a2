format: 2
message: COMDIS
go: Dispute
en: dispute

pid: RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039
stream: SG2
entry: SG2/DOC.1004
