format: 2
message: PARTIN
go: PartnerSheet
en: partner sheet

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039

segments:
  SG4+SU/FII+BK: {go: BankAccount, type: BankAccount}
