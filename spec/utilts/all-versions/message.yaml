format: 2
message: UTILTS
go: Definitions
en: formula or definition message

date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: SG5
transactions:
  SG5:
    pid: SG5/SG6/RFF+Z13.1154
    number: SG5/IDE+24.7402
