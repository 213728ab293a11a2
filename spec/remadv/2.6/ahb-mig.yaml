format: 2
edition: mig
from: 2014-10-01
until: 2016-09-30
sources:
  - No AHB of this version was found. Every cell is inferred from the statuses and remarks of BDEW's MIG 2.6.
  - The first day in force is inferred from the MIG's date. The last is the latest possible, since 2.7b applied from the next.

pids:
  33001: Bestätigung
  33002: Abweisung

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=REMADV: X
  UNH.0052=D: X
  UNH.0054=05A: X
  UNH.0051=UN: X
  UNH.0057=2.6: X

  BGM: Muss
  BGM.1001=239:
    33002: X
  BGM.1001=481:
    33001: X
  BGM.1004: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X
  DTM+137.2379=102: X

  DTM+138:
    33001: Muss
  DTM+138.2005=138:
    33001: X
  DTM+138.2380:
    33001: X
  DTM+138.2379=102:
    33001: X

  RFF+Z13: Muss
  RFF+Z13.1153=Z13: X
  RFF+Z13.1154=33001:
    33001: X
  RFF+Z13.1154=33002:
    33002: X

  SG1+MS: Muss
  SG1/NAD+MS: Muss
  SG1/NAD+MS.3035=MS: X
  SG1/NAD+MS.3039: X
  SG1/NAD+MS.3055=9, 293, 305, 321, 332: X

  SG1+MS/SG3: Kann
  SG1+MS/SG3/CTA: Muss
  SG1+MS/SG3/CTA.3139=IC: X
  SG1+MS/SG3/CTA.3412: X

  SG1+MS/SG3/COM: Muss
  SG1+MS/SG3/COM.3148: X
  SG1+MS/SG3/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG1+MR: Muss
  SG1/NAD+MR: Muss
  SG1/NAD+MR.3035=MR: X
  SG1/NAD+MR.3039: X
  SG1/NAD+MR.3055=9, 293, 305, 321, 332: X

  SG4: Muss
  SG4/CUX+2: Muss
  SG4/CUX+2.6347=2: X
  SG4/CUX+2.6345: X
  SG4/CUX+2.6343=11: X

  SG5: Muss
  SG5/DOC: Muss
  SG5/DOC.1001=81, 380, 457, 458: X
  SG5/DOC.1004: X

  SG5/MOA+9: Muss
  SG5/MOA+9.5025=9: X
  SG5/MOA+9.5004: X

  SG5/MOA+12: Muss [claim] Kann
  SG5/MOA+12.5025=12: X
  SG5/MOA+12.5004:
    33001: X [full]
    33002: X [zero]

  SG5/DTM+137: Muss
  SG5/DTM+137.2005=137: X
  SG5/DTM+137.2380: X
  SG5/DTM+137.2379=102: X

  SG5/RFF+IT: Soll [customer]
  SG5/RFF+IT.1153=IT: X
  SG5/RFF+IT.1154: X

  SG5/SG7:
    33002: Muss
  SG5/SG7/AJT:
    33002: Muss
  SG5/SG7/AJT.4465:
    33002: X
  SG5/SG7/AJT.4465=5, 9, 14, 28, 53, Z01, Z02, Z03, Z04, Z05, Z06, Z07:
    33002: X
  SG5/SG7/AJT.4465=Z08, Z10, Z11, Z33:
    33002: X

  SG5/SG7/FTX+ABO:
    33002: Muss [other] Kann
  SG5/SG7/FTX+ABO.4451=ABO:
    33002: X
  SG5/SG7/FTX+ABO.4440:
    33002: X

  UNS: Muss
  UNS.0081=S: X

  MOA+9: Muss
  MOA+9.5025=9: X
  MOA+9.5004: X

  MOA+12: Muss
  MOA+12.5025=12: X
  MOA+12.5004: X

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1P: {}

  claim:
    when: this SG5/DOC.1001 != 81 and this SG5/MOA+9.5004 >= 0
    says: {en: the invoice is neither a credit nor a refund, de: die Rechnung weder Gutschrift noch Rückerstattung ist}
  customer: {sender: true, says: {en: the invoice named a customer number, de: die Rechnung eine Kundennummer genannt hat}}
  full: {check: value = this SG5/MOA+9.5004}
  other: {when: this SG7/AJT.4465 = 28}
  zero: {check: value = 0}
