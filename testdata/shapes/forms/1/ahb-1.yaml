format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Mit freiem Code
  2: Nur gelistete Codes
conditions:
  1: {when: .7110 = Z2}
  2: {check: 'starts(value, "Z")'}
rows:
  RFF+Z13: Muss
  RFF+Z13.1153: X
  RFF+Z13.1154: X
  DTM: Kann
  DTM.2380: X
  DTM.2379: X
  STS: Kann
  STS.9013=E17: X
  STS.9013=*:
    1: X [2]
  CAV: Kann
  CAV.7111: X
  CAV+ZD3: Kann
  CAV+ZD3.7111: X
  CAV+ZD3.7110: X
  CAV+ZD3.7110#2: X [1]
  SG1: Kann
  SG1/LIN: Muss
  SG1/LIN.1082: X
  SG1++Z42: Kann
  SG1/LIN++Z42: Muss
  SG1/LIN++Z42.1082: X
  SG1/LIN++Z42.1229: X
  SG1++Z42/QTY+1: Muss
  SG1++Z42/QTY+1.6063: X
  SG1++Z42/QTY+1.6060: X
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
