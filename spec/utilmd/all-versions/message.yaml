format: 2
message: UTILMD
go: MasterData
en: master data message

date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
