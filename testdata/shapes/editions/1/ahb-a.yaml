format: 2
edition: a
from: 2026-01-01
release: R1
sources: [Invented.]
pids: {1: Sicher, 2: Teils unsicher, 3: Unsicher}
rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  BGM: Muss
  BGM.1001=A: X
  BGM.1004: X
  DTM: Muss
  DTM.2380: X
  DTM.2379: X
  AJT: Kann
  AJT.4465: X [1]
  AJT.1082=E_1: X
  FTX: Kann
  FTX.4451: X
  FTX.4440: X
  SG1: Kann [2]
  SG1/LIN: Muss
  SG1/LIN.1082: X
  SG1/QTY: Muss
  SG1/QTY.6060: X [3]
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
conditions:
  1: {check: "listed(.1082, value)"}
  2: {when: not exists /FTX}
  3: {check: value > 0}
doubts:
  "*": 3
  BGM.1001=B: 2
  SG1: 2
  SG1/QTY/*: 2
