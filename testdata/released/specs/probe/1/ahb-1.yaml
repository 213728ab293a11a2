format: 1
edition: "1"
sources: [Invented.]
pids: {90001: Plain, 90002: With a remark, 90003: With packages}
rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=PROBE: X
  UNH.0052=D: X
  UNH.0054=05A: X
  UNH.0051=UN: X
  UNH.0057=1: X
  BGM: Muss
  BGM.1004: X
  BGM.3055: K
  FTX: {90001: Kann, 90002: Muss, 90003: Kann}
  FTX.4440: X
  SG5: Muss
  SG5/LIN: Muss
  SG5/LIN.1229=A: {90001: X, 90002: X, 90003: "X [1P0..1]"}
  SG5/LIN.1229=B: {90003: "X [1P1..2]"}
  SG5/LIN.1229=C: X
  SG5/RFF: Muss
  SG5/RFF.1154=90001, 90002, 90003: X
  CNT: Kann
  CNT.6066: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
conditions:
  1P: {}
