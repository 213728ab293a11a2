format: 2
message: REQOTE
go: Request
en: request for a quote

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG11/NAD+MS.3039
receiver: SG11/NAD+MR.3039
stream: [SG27++Z19, SG27++Z55, SG27++Z56]
