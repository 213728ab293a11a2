format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Reihen
  2: Nur Orte
  3: Eine Reihe mit Summe
conditions:
  1: {when: this SG9/SG10/QTY.6063 = 67}
  2: {check: value = sum(this SG9/SG10/QTY.6060)}
  3: {check: value = count(/SG5/SG9/SG10)}
  4: {when: this SG9/LIN.1082 = 1}
  5: {when: exists this SG5/SG9/MOA+1}
  2001: {check: ordinal() <= 1}
  1P: {}
  901: {check: value <= 2}
rows:
  UNB: Muss
  UNB.0001: X
  UNB.0002: X
  UNB.0004: X
  UNB.0020: X
  UNB.0026=TL: {1: X}
  UNB.0026=VL: {2: X}
  UNZ: Muss
  UNZ.0036: X [901]
  UNZ.0020: X
  RFF+Z13: Muss
  RFF+Z13.1153: X
  RFF+Z13.1154: X
  SG5: Muss
  SG5/LOC: Muss
  SG5/LOC.3225: X
  SG5/SG9:
    1: Muss
    3: Muss [5] ∧ [2001]
  SG5/SG9/LIN: {"1, 3": Muss}
  SG5/SG9/LIN.1082: {"1, 3": X}
  SG5/SG9/FTX:
    1: Muss [1]
  SG5/SG9/FTX.4440: {1: X}
  SG5/SG9/SG10: {"1, 3": Muss}
  SG5/SG9/SG10/QTY: {"1, 3": Muss}
  SG5/SG9/SG10/QTY.6063=220: {"1, 3": X}
  SG5/SG9/SG10/QTY.6063=67:
    1: X [1P0..1]
  SG5/SG9/SG10/QTY.6060: {"1, 3": X}
  SG5/SG9/SG10/STS:
    1: Kann [4]
  SG5/SG9/SG10/STS.9015: {1: X}
  SG5/SG9/MOA+1: {"1, 3": Kann}
  SG5/SG9/MOA+1.5025: {"1, 3": X}
  SG5/SG9/MOA+1.5004:
    1: X [2]
    3: X
  CNT+1: Kann
  CNT+1.6069: X
  CNT+1.6066: X [3]
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
