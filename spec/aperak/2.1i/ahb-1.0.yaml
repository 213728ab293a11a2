format: 2
edition: 1.0
from: 2025-10-01
until: 2026-09-30
preceded: true
release: FV2604
sources:
  - BDEW's AHB 1.0 for APERAK 2.1i, imported from sh-prog-edi/EdifactGenerator.
  - The days in force are inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  Anerkennungsmeldung:
    name: Anerkennungsmeldung
    when: BGM.1001 = 312
  Fehlermeldung:
    name: Fehlermeldung
    when: BGM.1001 = 313

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=APERAK: X
  UNH.0052=D: X
  UNH.0054=07B: X
  UNH.0051=UN: X
  UNH.0057=2.1i: X

  BGM: Muss
  BGM.1001=312:
    Anerkennungsmeldung: X
  BGM.1001=313:
    Fehlermeldung: X
  BGM.1004: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931] [494]
  DTM+137.2379=303: X

  SG2+ACE: Muss
  SG2/RFF+ACE: Muss
  SG2/RFF+ACE.1153=ACE: X
  SG2/RFF+ACE.1154: X

  SG2+ACE/DTM+171: Muss
  SG2+ACE/DTM+171.2005=171: X
  SG2+ACE/DTM+171.2380: X [931]
  SG2+ACE/DTM+171.2379=303: X

  SG2+AGO:
    Anerkennungsmeldung: Muss
  SG2/RFF+AGO:
    Anerkennungsmeldung: Muss
  SG2/RFF+AGO.1153=AGO:
    Anerkennungsmeldung: X
  SG2/RFF+AGO.1154:
    Anerkennungsmeldung: X

  SG2+TN:
    Anerkennungsmeldung: Soll [16]
  SG2/RFF+TN:
    Anerkennungsmeldung: Muss
  SG2/RFF+TN.1153=TN:
    Anerkennungsmeldung: X
  SG2/RFF+TN.1154:
    Anerkennungsmeldung: X

  SG3+MS: Muss
  SG3/NAD+MS: Muss
  SG3/NAD+MS.3035=MS: X
  SG3/NAD+MS.3039: X
  SG3/NAD+MS.3055=9, 293: X
  SG3/NAD+MS.3055=332:
    Fehlermeldung: X

  SG3+MS/CTA: Kann
  SG3+MS/CTA.3139=IC: X
  SG3+MS/CTA.3412: X

  SG3+MS/COM: Muss [1]
  SG3+MS/COM.3148: X (([939][14]) ∨ ([940][15])) ∧ [502]
  SG3+MS/COM.3155=TE, EM, FX, AJ, AL: X [1P0..1]

  SG3+MR: Muss
  SG3/NAD+MR: Muss
  SG3/NAD+MR.3035=MR: X
  SG3/NAD+MR.3039: X
  SG3/NAD+MR.3055=9, 293, 332: X

  SG4:
    Fehlermeldung: Muss
  SG4/ERC:
    Fehlermeldung: Muss
  SG4/ERC.9321=Z10, Z17, Z18, Z19, Z20, Z21, Z24, Z25, Z26, Z27, Z30, Z33, Z42, Z43, Z44:
    Fehlermeldung: X [500]
  SG4/ERC.9321=Z14, Z15:
    Fehlermeldung: X [501]
  SG4/ERC.9321=Z16, Z29, Z31, Z34, Z35, Z37, Z38, Z39, Z40, Z41:
    Fehlermeldung: X

  SG4/FTX+ABO:
    Fehlermeldung: Soll [2]
  SG4/FTX+ABO.4451=ABO:
    Fehlermeldung: X
  SG4/FTX+ABO.4440:
    Fehlermeldung: X

  SG4/SG5+ACW:
    Fehlermeldung: Muss
  SG4/SG5/RFF+ACW:
    Fehlermeldung: Muss
  SG4/SG5/RFF+ACW.1153=ACW:
    Fehlermeldung: X
  SG4/SG5/RFF+ACW.1154:
    Fehlermeldung: X

  SG4/SG5+AGO:
    Fehlermeldung: Muss
  SG4/SG5/RFF+AGO:
    Fehlermeldung: Muss
  SG4/SG5/RFF+AGO.1153=AGO:
    Fehlermeldung: X
  SG4/SG5/RFF+AGO.1154:
    Fehlermeldung: X

  SG4/SG5+AGO/FTX+AAO:
    Fehlermeldung: Soll [3] ∧ [4]
  SG4/SG5+AGO/FTX+AAO.4451=AAO:
    Fehlermeldung: X
  SG4/SG5+AGO/FTX+AAO.4440:
    Fehlermeldung: X

  SG4/SG5+AGO/FTX+Z02:
    Fehlermeldung: Muss [4] ∧ ([5] ∨ [9] ∨ [10] ∨ [11] ∨ [12] ∨ [13])
  SG4/SG5+AGO/FTX+Z02.4451=Z02:
    Fehlermeldung: X
  SG4/SG5+AGO/FTX+Z02.4440:
    Fehlermeldung: X

  SG4/SG5+TN:
    Fehlermeldung: Soll [6]
  SG4/SG5/RFF+TN:
    Fehlermeldung: Muss
  SG4/SG5/RFF+TN.1153=TN:
    Fehlermeldung: X
  SG4/SG5/RFF+TN.1154:
    Fehlermeldung: X

  SG4/SG5+TN/FTX+AAO:
    Fehlermeldung: Kann
  SG4/SG5+TN/FTX+AAO.4451=AAO:
    Fehlermeldung: X
  SG4/SG5+TN/FTX+AAO.4440:
    Fehlermeldung: X

  SG4/SG5+TN/FTX+Z02:
    Fehlermeldung: Muss [5] ∨ [7] ∨ [9] ∨ [10] ∨ [11] ∨ [12] ∨ [13]
  SG4/SG5+TN/FTX+Z02.4451=Z02:
    Fehlermeldung: X
  SG4/SG5+TN/FTX+Z02.4440:
    Fehlermeldung: X

  SG4/SG5+Z08:
    Fehlermeldung: Muss [8]
  SG4/SG5/RFF+Z08:
    Fehlermeldung: Muss
  SG4/SG5/RFF+Z08.1153=Z08:
    Fehlermeldung: X
  SG4/SG5/RFF+Z08.1154:
    Fehlermeldung: X

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "d9ef4101eb11"
  2: "ec19a7ce469c"
  3: "264f29c49b32"
  4: "09b645d01c01"
  5: "ef5ba4e996be"
  6: "146bd2d5212b"
  7: "314eb923d510"
  8: "eb0b1d6950c6"
  9: "c66e37c93ce5"
  10: "7388a99458b1"
  11: "3d77b19aa3a6"
  12: "66f702aec118"
  13: "3f5948a57a4e"
  14: "390ecbfcec6b"
  15: "a899b632e9c4"
  16: "f36aeb82848b"
  494: "f2d9d976e7b7"

  500: "536fb499df1a"
  501: "a8630c1c6edd"
  502: "cbddb51b0c86"

  931: "75232dc50ac9"
  939: "0c4706d82a19"
  940: "4a51a2f66a7f"

  1P: {}
