format: 2
message: INSRPT
go: FaultReport
en: fault report

date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: SG3
transactions:
  SG3:
    pid: SG3/SG4/RFF+Z13.1154
    number: SG3/DOC.1004
