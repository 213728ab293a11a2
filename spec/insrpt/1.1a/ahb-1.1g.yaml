format: 2
edition: 1.1g
from: 2026-04-01
preceded: true
release: FV2604
sources:
  - BDEW's AHB 1.1g for INSRPT 1.1a, imported from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app.
  - The readings are model-made.
  - The edition is in force on the day given, and began on an earlier one that was not found.

pids:
  23001: WiM / Störungsmeldung vom LF/NB/MSB an MSB
  23003: WiM / Ablehnung vom MSB an LF/NB/MSB
  23004: WiM / Bestätigung vom MSB an LF/NB/MSB
  23005: WiM / Informationsmeldung (Störungsmeldung) vom MSB an NB (Gas)/MSB (Strom)
  23008: WiM / Ergebnisbericht vom MSB an LF/NB/MSB
  23009: WiM / Informationsmeldung (Störungsbehebung) vom MSB an NB (Gas)/MSB (Strom)
  23011: WiM / Informationsmeldung (Störungsmeldung) vom MSB der MaLo
  23012: WiM / Informationsmeldung (Störungsbehebung) vom MSB der MaLo

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=INSRPT: X
  UNH.0052=D: X
  UNH.0054=10A: X
  UNH.0051=UN: X
  UNH.0057=1.1a: X

  BGM: Muss
  BGM.1001=4: X
  BGM.1004: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931] [494]
  DTM+137.2379=303: X

  SG2+MR: Muss
  SG2/NAD+MR: Muss
  SG2/NAD+MR.3035=MR: X
  SG2/NAD+MR.3039:
    23001, 23003, 23004, 23005, 23008, 23009: X
    23011, 23012: X [14]
  SG2/NAD+MR.3055=9, 293: X
  SG2/NAD+MR.3055=332:
    23001, 23003, 23004, 23005, 23008, 23009: X

  SG2+MS: Muss
  SG2/NAD+MS: Muss
  SG2/NAD+MS.3035=MS: X
  SG2/NAD+MS.3039:
    23001, 23003, 23004, 23005, 23008, 23009: X
    23011, 23012: X [14]
  SG2/NAD+MS.3055=9, 293: X
  SG2/NAD+MS.3055=332:
    23001, 23003, 23004, 23005, 23008, 23009: X

  SG3: Muss
  SG3/DOC: Muss
  SG3/DOC.1001=21:
    23001: X
  SG3/DOC.1001=22:
    23003, 23004: X
  SG3/DOC.1001=23:
    23005, 23011, 23012: X
  SG3/DOC.1001=293:
    23008, 23009: X
  SG3/DOC.1004: X

  SG3/SG4+Z13: Muss
  SG3/SG4/RFF+Z13: Muss
  SG3/SG4/RFF+Z13.1153=Z13: X
  SG3/SG4/RFF+Z13.1154=23001:
    23001: X
  SG3/SG4/RFF+Z13.1154=23003:
    23003: X
  SG3/SG4/RFF+Z13.1154=23004:
    23004: X
  SG3/SG4/RFF+Z13.1154=23005:
    23005: X
  SG3/SG4/RFF+Z13.1154=23008:
    23008: X
  SG3/SG4/RFF+Z13.1154=23009:
    23009: X
  SG3/SG4/RFF+Z13.1154=23011:
    23011: X
  SG3/SG4/RFF+Z13.1154=23012:
    23012: X

  SG3/SG4+AAV:
    23003, 23004, 23008, 23009, 23012: Muss
  SG3/SG4/RFF+AAV:
    23003, 23004, 23008, 23009, 23012: Muss
  SG3/SG4/RFF+AAV.1153=AAV:
    23003, 23004: X
  SG3/SG4/RFF+AAV.1153=TN:
    23008, 23009, 23012: X
  SG3/SG4/RFF+AAV.1154:
    23003, 23004: X
    23008: X [500]
    23009, 23012: X [508]

  SG3/SG5+MS:
    23001: Muss
  SG3/SG5/NAD+MS:
    23001: Muss
  SG3/SG5/NAD+MS.3035=MS:
    23001: X
  SG3/SG5/NAD+MS.3039:
    23001: X
  SG3/SG5/NAD+MS.3055=9, 293, 332:
    23001: X

  SG3/SG5+MS/SG6:
    23001: Muss
  SG3/SG5+MS/SG6/CTA:
    23001: Muss
  SG3/SG5+MS/SG6/CTA.3139=IC:
    23001: X
  SG3/SG5+MS/SG6/CTA.3412:
    23001: X

  SG3/SG5+MS/SG6/COM:
    23001: Muss
  SG3/SG5+MS/SG6/COM.3148:
    23001: X
  SG3/SG5+MS/SG6/COM.3155=EM, FX, TE, AJ, AL:
    23001: X [1P0..1]

  SG3/SG5+CC:
    23001: Soll [1]
  SG3/SG5/NAD+CC:
    23001: Muss
  SG3/SG5/NAD+CC.3035=CC:
    23001: X

  SG3/SG5+CC/SG6:
    23001: Muss
  SG3/SG5+CC/SG6/CTA:
    23001: Muss
  SG3/SG5+CC/SG6/CTA.3139=IC:
    23001: X
  SG3/SG5+CC/SG6/CTA.3412:
    23001: X

  SG3/SG5+CC/SG6/COM:
    23001: Muss
  SG3/SG5+CC/SG6/COM.3148:
    23001: X
  SG3/SG5+CC/SG6/COM.3155=EM, FX, TE, AJ, AL:
    23001: X [1P0..1]

  SG3/SG7:
    23001, 23003, 23004, 23005, 23009, 23011, 23012: Muss
    23008: Muss ([512] ⊻ [513] ⊻ [514])
  SG3/SG7/LIN: Muss
  SG3/SG7/LIN.1082: X [908] [511]

  SG3/SG7/DTM+9:
    23008: Soll [6] ⊻ [9]
    23009, 23012: Soll [3]
  SG3/SG7/DTM+9.2005=9:
    23008, 23009, 23012: X
  SG3/SG7/DTM+9.2380:
    23008, 23009, 23012:
      printed: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      reading: X ([931] [13] ∧ [495]) ⊻ (([495] ∧ [515]) ∧ [format-102])
      reason: The condition on the format says when the rules for a time apply, and the table lists another format too.
  SG3/SG7/DTM+9.2379=102, 303:
    23008, 23009, 23012: X

  SG3/SG7/DTM+163:
    23001, 23003, 23004, 23005, 23009, 23011, 23012: Kann
    23008: Muss [7]
  SG3/SG7/DTM+163.2005=163: X
  SG3/SG7/DTM+163.2380:
    23001, 23003, 23004, 23005, 23008, 23009, 23011, 23012:
      printed: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      reading: X ([931] [13] ∧ [495]) ⊻ (([495] ∧ [515]) ∧ [format-102])
      reason: The condition on the format says when the rules for a time apply, and the table lists another format too.
  SG3/SG7/DTM+163.2379=102, 303: X

  SG3/SG7/DTM+164:
    23008: Muss [8]
    23009, 23012: Muss
  SG3/SG7/DTM+164.2005=164:
    23008, 23009, 23012: X
  SG3/SG7/DTM+164.2380:
    23008, 23009, 23012:
      printed: X ([931] [13] ∧ [495]) ⊻ ([495] ∧ [515])
      reading: X ([931] [13] ∧ [495]) ⊻ (([495] ∧ [515]) ∧ [format-102])
      reason: The condition on the format says when the rules for a time apply, and the table lists another format too.
  SG3/SG7/DTM+164.2379=102, 303:
    23008, 23009, 23012: X

  SG3/SG7/DTM+292:
    23004, 23005, 23011: Muss
  SG3/SG7/DTM+292.2005=292:
    23004, 23005, 23011: X
  SG3/SG7/DTM+292.2380:
    23004, 23005, 23011:
      printed: X [931] [13]
      reading: X ([931] [13]) ∨ [format-102]
      reason: The condition on the format says when the rules for a time apply, and the table lists another format too.
  SG3/SG7/DTM+292.2379=102, 303:
    23004, 23005, 23011: X

  SG3/SG7/STS+Z06:
    23001, 23004, 23005, 23008, 23009, 23011, 23012: Muss
  SG3/SG7/STS+Z06.9015=Z06:
    23001, 23004, 23005, 23008, 23009, 23011, 23012: X
  SG3/SG7/STS+Z06.4405=Z09:
    23008: X ([2P1..1] ⊻ [3P1..1])
    23009, 23012: X
  SG3/SG7/STS+Z06.4405=Z10:
    23004, 23005, 23009, 23011, 23012: X
    23008: X ([3P1..1] ⊻ [4P1..1])
  SG3/SG7/STS+Z06.4405=Z11, Z12:
    23001: X
  SG3/SG7/STS+Z06.9013=Z75, Z81:
    23008: X [11]
    23009, 23012: X
  SG3/SG7/STS+Z06.9013=Z78:
    23008: X ([10] ∧ [12])
    23009, 23012: X
  SG3/SG7/STS+Z06.9013=ZB8:
    23008: X ([10] ∧ [6])
    23009, 23012: X
  SG3/SG7/STS+Z06.9013=ZC1:
    23008: X ([11] ∧ [506] ∧ [507])
    23009, 23012: X [506] ∧ [507]
  SG3/SG7/STS+Z06.9013=ZS1:
    23008: X ([10] ∧ [12])
    23012: X

  SG3/SG7/STS+E01:
    23003, 23004: Muss
  SG3/SG7/STS+E01.9015=E01:
    23003, 23004: X
  SG3/SG7/STS+E01.9013=E15:
    23004: X
  SG3/SG7/STS+E01.9013=Z29, ZB8:
    23003: X

  SG3/SG7/FTX:
    23001, 23004, 23005, 23011: Kann
    23008, 23009, 23012: Muss [2]
  SG3/SG7/FTX.4451=AAO:
    23004, 23005, 23008, 23009, 23011, 23012: X
  SG3/SG7/FTX.4451=ACD:
    23001: X
  SG3/SG7/FTX.4440:
    23001, 23004, 23005, 23008, 23009, 23011, 23012: X

  SG3/SG7/SG8: Muss
  SG3/SG7/SG8/NAD+DP: Muss
  SG3/SG7/SG8/NAD+DP.3035=DP: X

  SG3/SG7/SG8/LOC+172: Muss
  SG3/SG7/SG8/LOC+172.3227=172: X
  SG3/SG7/SG8/LOC+172.3225:
    23001, 23003, 23004, 23005, 23008, 23009: X [951] [509]
    23011, 23012: X [950] [510]

  SG3/SG7/SG8/RFF+Z21:
    23011, 23012: Muss [4] ⊻ [5]
  SG3/SG7/SG8/RFF+Z21.1153=Z21:
    23011, 23012: X
  SG3/SG7/SG8/RFF+Z21.1154:
    23011, 23012: X [951] [509]

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "54e90b933736"
  2: "6db754a9441b"
  3: "abbf85019e72"
  4: "1de8fda05520"
  5: "13525ce4d661"
  6: "8dc99a8fa90a"
  7: "60fa91a84a81"
  8: "670894367e99"
  9: "92a48cc0f5e8"
  10: "cb961097e8ac"
  11: "28af38f233b2"
  12: "a3a5b01798a4"
  13: "90c61304bac4"
  14: "a9100a12dfa1"
  494: "f2d9d976e7b7"
  495: "220cf33ea17c"

  500: "8ca81b88a0ef"
  506: "475a430bf191"
  507: "17220d71a206"
  508: "ba557b0d428d"
  509: "c74738fb6172"
  510: "2bc627c15b00"
  511: "b093ef5ce200"
  512: "aeed504495f0"
  513: "2a68249b8c02"
  514: "5a027c327996"
  515: "a7dc3cd5f66e"

  908: "f9303f9a3700"
  931: "75232dc50ac9"
  950: "4efccb96ff19"
  951: "bcffbad81f4a"

  1P: {}
  2P: {means: "[6]"}
  3P: {means: "[12]"}
  4P: {means: "[9]"}

  format-102: {when: .2379 = 102}
