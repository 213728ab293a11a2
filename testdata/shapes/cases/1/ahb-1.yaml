format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Gerät
  2: Annahme
  3: Abweisung
conditions:
  901: {open: true}
rows:
  BGM: Muss
  BGM.1001: X
  BGM.1004: X
  SG1: {1: Muss}
  SG1/EQD: {1: Muss}
  SG1/EQD.8260:
    1: X [901]
  SG1/RFF+Z13: {1: Muss}
  SG1/RFF+Z13.1153: {1: X}
  SG1/RFF+Z13.1154: {1: X}
  SG2: {"2, 3": Muss}
  SG2/CNI: {"2, 3": Muss}
  SG2/CNI.1490: {"2, 3": X}
  SG2/SG3+A: {2: Muss}
  SG2/SG3/STS+A: {2: Muss}
  SG2/SG3/STS+A.9015: {2: X}
  SG2/SG3+A/RFF+Z13: {2: Muss}
  SG2/SG3+A/RFF+Z13.1153: {2: X}
  SG2/SG3+A/RFF+Z13.1154: {2: X}
  SG2/SG3+B: {3: Muss}
  SG2/SG3/STS+B: {3: Muss}
  SG2/SG3/STS+B.9015: {3: X}
  SG2/SG3+B/RFF+Z13: {3: Muss}
  SG2/SG3+B/RFF+Z13.1153: {3: X}
  SG2/SG3+B/RFF+Z13.1154: {3: X}
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
