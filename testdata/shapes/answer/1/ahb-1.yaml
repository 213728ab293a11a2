format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  accepted: {name: Annahme, when: BGM.1001 = A}
  refused: {name: Abweisung, when: BGM.1001 = B}
rows:
  BGM: Muss
  BGM.1001=A: {accepted: X}
  BGM.1001=B: {refused: X}
  BGM.1004: X
  SG1: {refused: Muss}
  SG1/ERC: {refused: Muss}
  SG1/ERC.9321: {refused: X}
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
