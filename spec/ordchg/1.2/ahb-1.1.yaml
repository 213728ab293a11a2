format: 2
edition: 1.1
from: 2026-10-01
release: FV2610
sources:
  - BDEW's AHB 1.1 for ORDCHG 1.2, imported from the extraction of its Word file in sh-prog-edi/EdifactGenerator, with the rows
    of April 2026 where nothing changed. That extraction gets about 0.4% of the rows wrong.
  - Packages and some texts of conditions are from hupe1980/mako.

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
  UNH.0057=1.2: X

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
  494: "4f029d0c994b"

  500: "9c14cd40efd4"
  501: "2b6ca14eedf2"
  502: "f972694769c1"

  931: "75232dc50ac9"
