format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Mit Menge
  2: Ohne Menge
  3: Liste
conditions:
  1: {when: /SG4/IDE+Z01.7402 = "FULL"}
rows:
  BGM: Muss
  BGM.1001=A: X
  BGM.1001=B: {1: X}
  BGM.1004: X
  SG4+Z01: {3: Muss}
  SG4/IDE+Z01: {3: Muss}
  SG4/IDE+Z01.7495: {3: X}
  SG4/IDE+Z01.7402: {3: X}
  SG4+Z01/RFF+Z13: {3: Muss}
  SG4+Z01/RFF+Z13.1153: {3: X}
  SG4+Z01/RFF+Z13.1154: {3: X}
  SG4+24: Muss
  SG4/IDE+24: Muss
  SG4/IDE+24.7495: X
  SG4/IDE+24.7402: X
  SG4+24/QTY+1:
    1: Muss
    3: Muss [1]
  SG4+24/QTY+1.6063: {"1, 3": X}
  SG4+24/QTY+1.6060: {"1, 3": X}
  SG4+24/RFF+Z13: {"1, 2": Muss}
  SG4+24/RFF+Z13.1153: {"1, 2": X}
  SG4+24/RFF+Z13.1154: {"1, 2": X}
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
