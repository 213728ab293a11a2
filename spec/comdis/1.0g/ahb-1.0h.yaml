format: 2
edition: 1.0h
from: 2026-04-01
release: FV2604
sources:
  - BDEW's AHB 1.0h for COMDIS 1.0g, imported from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app.
  - The days in force are inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  29001: Ablehnung REMADV
  29002: Ablehnung IFTSTA

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=COMDIS: X
  UNH.0052=D: X
  UNH.0054=17A: X
  UNH.0051=UN: X
  UNH.0057=1.0g: X

  BGM: Muss
  BGM.1001=456:
    29001: X
  BGM.1001=739:
    29002: X
  BGM.1004: X

  RFF+Z13: Muss
  RFF+Z13.1153=Z13: X
  RFF+Z13.1154=29001:
    29001: X
  RFF+Z13.1154=29002:
    29002: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931]
  DTM+137.2379=303: X

  CUX+2:
    29001: Muss
  CUX+2.6347=2:
    29001: X
  CUX+2.6345=EUR:
    29001: X
  CUX+2.6343=4:
    29001: X

  SG1+MS: Muss
  SG1/NAD+MS: Muss
  SG1/NAD+MS.3035=MS: X
  SG1/NAD+MS.3039:
    29001: X
    29002: X [3]
  SG1/NAD+MS.3055=9, 293: X
  SG1/NAD+MS.3055=332:
    29001: X

  SG1+MS/CTA: Muss
  SG1+MS/CTA.3139=IC: X
  SG1+MS/CTA.3412: X

  SG1+MS/COM: Muss
  SG1+MS/COM.3148: X (([939][21]) ∨ ([940][22])) ∧ [508]
  SG1+MS/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG1+MR: Muss
  SG1/NAD+MR: Muss
  SG1/NAD+MR.3035=MR: X
  SG1/NAD+MR.3039:
    29001: X
    29002: X [3]
  SG1/NAD+MR.3055=9, 293: X
  SG1/NAD+MR.3055=332:
    29001: X

  SG2: Muss
  SG2/DOC: Muss
  SG2/DOC.1001=380:
    29001: X
  SG2/DOC.1001=Z41, Z42:
    29002: X
  SG2/DOC.1004:
    29001: X [505]
    29002: X [506]

  SG2/MOA+9:
    29001: Muss
  SG2/MOA+9.5025=9:
    29001: X
  SG2/MOA+9.5004:
    29001: X [930]

  SG2/SG3: Muss
  SG2/SG3/AJT: Muss
  SG2/SG3/AJT.4465: X
  SG2/SG3/AJT.1082=E_0265:
    29001: X [492] ∧ [23] ∧ [24]
  SG2/SG3/AJT.1082=E_0271, E_0520:
    29001: X [492] ∧ [23] ∧ [25]
  SG2/SG3/AJT.1082=E_0274, E_0516, E_0567:
    29001: X [492] ∧ [23] ∧ [26]
  SG2/SG3/AJT.1082=E_0504, S_0109:
    29001: X [492] ∧ [27] ∧ [25]
  SG2/SG3/AJT.1082=E_1008, G_0089:
    29001: X [493] ∧ [27] ∧ [25]
  SG2/SG3/AJT.1082=S_0108:
    29002: X [492]

  SG2/SG3/FTX+ACD:
    29001: Muss [4] ⊻ [5] ⊻ [20] ⊻ [33]
  SG2/SG3/FTX+ACD.4451=ACD:
    29001: X
  SG2/SG3/FTX+ACD.4441=Z07:
    29001: X [1] ⊻ [31]
  SG2/SG3/FTX+ACD.4441=Z08:
    29001: X [2] ⊻ [32]
  SG2/SG3/FTX+ACD.4441=Z09:
    29001: X [6] ⊻ [13]
  SG2/SG3/FTX+ACD.4441=Z10:
    29001: X [7] ⊻ [14]
  SG2/SG3/FTX+ACD.4441=Z11:
    29001: X [8] ⊻ [15]
  SG2/SG3/FTX+ACD.4441=Z12:
    29001: X [10] ⊻ [16]
  SG2/SG3/FTX+ACD.4441=Z13:
    29001: X [11] ⊻ [17]
  SG2/SG3/FTX+ACD.4440:
    29001: X
  SG2/SG3/FTX+ACD.4440#2:
    29001: X
  SG2/SG3/FTX+ACD.4440#3:
    29001: X ([28] ∧ [493]) ⊻ ((([28] ∧ [509]) ⊻ ([29] ∧ [510])) ∧ [492])
  SG2/SG3/FTX+ACD.4440#4:
    29001: X ([30] ∧ [492] ∧ [510])

  SG2/SG3/FTX+ACB:
    29001: Muss [9] ⊻ [12] ⊻ [18] ⊻ [19] ⊻ [34]
    29002: Muss
  SG2/SG3/FTX+ACB.4451=ACB: X
  SG2/SG3/FTX+ACB.4440: X

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "3198963e736f"
  2: "51e3a6ae99a1"
  3: "a9100a12dfa1"
  4: "d62621b28444"
  5: "00a4168d8dd1"
  6: "a438fe387572"
  7: "b4f06653abc4"
  8: "a65676c24591"
  9: "ed55f4de4d20"
  10: "ea7738fc964b"
  11: "aa0129cd414d"
  12: "36efe592f599"
  13: "a7efe01b7d4b"
  14: "2ae109e8f08e"
  15: "08ce57c8cb14"
  16: "4be225803ead"
  17: "b151f4184ac4"
  18: "062d1301110d"
  19: "2b512b1d8f11"
  20: "9bb25855cdd0"
  21: "390ecbfcec6b"
  22: "a899b632e9c4"
  23: "983e7c556294"
  24: "1fdc38287bc7"
  25: "02ea12c435eb"
  26: "e62c6642d6f6"
  27: "56d03d1bc1b0"
  28: "b1fe408585a9"
  29: "4533ec13bb0d"
  30: "4c228cd4f4e2"
  31: "f42c0425e10e"
  32: "ef43b9177474"
  33: "b6540e68f1b5"
  34: "622a1d51441c"
  492: "caa39026cbfd"
  493: "0dc4bdd3d4c9"

  505: "059c36ddfdb4"
  506: "0b14711c3bd7"
  508: "cbddb51b0c86"
  509: "49fba6adcd1e"
  510: "58a17daf1f0a"

  930: "9730996c7937"
  931: "75232dc50ac9"
  939: "0c4706d82a19"
  940: "4a51a2f66a7f"

  1P: {}
