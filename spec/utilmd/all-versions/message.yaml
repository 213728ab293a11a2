format: 2
message: UTILMD
go: MasterData
en: master data message

date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039

# BDEW's overview of PIDs, which marks the initial processes, was not at hand. These are inferred from their names.
replies:
  urgent: true
  initial: [44001, 44016, 44039, 44042]
