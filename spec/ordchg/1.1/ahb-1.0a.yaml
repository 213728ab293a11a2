format: 2
edition: 1.0a
from: 2025-06-06
until: 2026-09-30
preceded: true
release: FV2604
sources:
  - BDEW's AHB 1.0a for ORDCHG 1.1, imported from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app.
  - The days in force are inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  39000: Stornierung Sperr-/Entsperrauftrag
  39001: Weiterleitung der Stornierung
  39002: Stornierung der Bestellung für ESA

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=ORDCHG: X
  UNH.0052=D: X
  UNH.0054=20B: X
  UNH.0051=UN: X
  UNH.0057=1.1: X

  BGM: Muss
  BGM.1001=Z51, Z52:
    39000, 39001: X
  BGM.1001=Z57:
    39002: X
  BGM.1004: X
  BGM.1225=1: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931] [494]
  DTM+137.2379=303: X

  SG1+ON: Muss
  SG1/RFF+ON: Muss
  SG1/RFF+ON.1153=ON: X
  SG1/RFF+ON.1154:
    39000, 39002: X [500]
    39001: X ([2] ∧ [500]) ⊻ ([3] ∧ [501])

  SG1+TN:
    39001: Muss [3]
  SG1/RFF+TN:
    39001: Muss
  SG1/RFF+TN.1153=TN:
    39001: X
  SG1/RFF+TN.1154:
    39001: X [502]

  SG1+Z13: Muss
  SG1/RFF+Z13: Muss
  SG1/RFF+Z13.1153=Z13: X
  SG1/RFF+Z13.1154=39000:
    39000: X
  SG1/RFF+Z13.1154=39001:
    39001: X
  SG1/RFF+Z13.1154=39002:
    39002: X

  SG3+MS: Muss
  SG3/NAD+MS: Muss
  SG3/NAD+MS.3035=MS: X
  SG3/NAD+MS.3039:
    39000, 39001: X
    39002: X [1]
  SG3/NAD+MS.3055=9, 293: X
  SG3/NAD+MS.3055=332:
    39000, 39001: X

  SG3+MS/SG6: Kann
  SG3+MS/SG6/CTA: Muss
  SG3+MS/SG6/CTA.3139=IC: X
  SG3+MS/SG6/CTA.3412: X

  SG3+MS/SG6/COM: Muss
  SG3+MS/SG6/COM.3148: X (([939] [4]) ∨ ([940] [5])) ∧ [503]
  SG3+MS/SG6/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG3+MR: Muss
  SG3/NAD+MR: Muss
  SG3/NAD+MR.3035=MR: X
  SG3/NAD+MR.3039:
    39000, 39001: X
    39002: X [1]
  SG3/NAD+MR.3055=9, 293: X
  SG3/NAD+MR.3055=332:
    39000, 39001: X

  UNS: Muss
  UNS.0081=S: X

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "d5a7de403ca6"
  2: "ef6c51065ead"
  3: "300ded3ac0fc"
  4: "390ecbfcec6b"
  5: "a899b632e9c4"
  494: "4f029d0c994b"

  500: "9c14cd40efd4"
  501: "2b6ca14eedf2"
  502: "f972694769c1"
  503: "cbddb51b0c86"

  931: "75232dc50ac9"
  939: "0c4706d82a19"
  940: "4a51a2f66a7f"

  1P: {}
