format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Alles
conditions:
  1: {if: .4405 = J, check: value = A01}
  2:
    if: .4405 = N
    check: value in (A02, A03)
  3: {when: BGM.1001 = G}
  4:
    check: obis(value, "7-b?:99.41.16", "1-b:[1-4].8.e")
  5:
    check: after(value, "-") <= 2 and ask offered(before(value, "-"), "4.4") = yes
  6:
    when: any(FTX.4440) = X
  7: {check: value <= nextday(DTM+137.2380) and monthday(value) = 1 and value = day(value)}
  8:
    check: hours(DTM+137.2380, value) < 24 - clockchange(DTM+137.2380, value)
  9:
    check: value >= alike(DTM+137.2380, value)
  10:
    check: value = previous(v/DTM+164.2380 for v in SG10)
  11:
    when: months(least(SG10/DTM+163.2380), greatest(SG10/DTM+164.2380)) >= 1
  12: {check: not some earlier r in SG9 where r.1082 = value}
  13: {check: unique(value)}
  14: {when: fallback()}
  15: {sender: true}
  16: {hint: {en: a text of the sender's choice, de: ein Text nach Wahl des Absenders}}
  17:
    check: date(join(part(value, 1, 6), "01")) >= 2026-01-01 and capitals(value)
  501: {}
  2001: {times: 2, per: SG9}
  2002: {times: 0..2}
  2P: {means: "[3]"}
  3P: {means: "[14]"}
rows:
  BGM: Kann
  BGM.1001: X [13]
  STS: Muss [15]
  STS.9013: X [1] ⊻ [2]
  PIA: Kann
  PIA.7140: X ([4] ∧ [3]) ⊻ ([4] ∧ [501])
  IMD: Muss [6] ⊻ [501]
  IMD.7009: X [5]
  FTX: Kann
  FTX.4440: X [16]
  CAV: Kann
  CAV.7111=A: X [2P0..1]
  CAV.7111=Z: X [3P0..1]
  DTM+137: Kann
  DTM+157: Kann
  DTM+157.2380: X [7]
  DTM+9: Kann
  DTM+9.2380: X [8] ∧ [9]
  SG9: Kann [2002]
  SG9/LIN.1082: X [12]
  SG9/DTM+492: Muss [11]
  SG9/DTM+492.2380: X [17]
  SG9/SG10: Muss
  SG9/SG10/DTM+163: Kann
  SG9/SG10/DTM+163.2380: X [10]
  SG9/SG10/DTM+164: Kann
  SG9/SG10/GEI: Kann [2001]
  RFF+Z13: Muss
  RFF+Z13.1153: X
  RFF+Z13.1154: X
  STS.4405: X
  DTM+137.2005: X
  DTM+137.2380: X
  DTM+137.2379: X
  DTM+157.2005: X
  DTM+157.2379: X
  DTM+9.2005: X
  DTM+9.2379: X
  SG9/LIN: Muss
  SG9/DTM+492.2005: X
  SG9/DTM+492.2379: X
  SG9/SG10/QTY: Muss
  SG9/SG10/QTY.6060: X
  SG9/SG10/DTM+163.2005: X
  SG9/SG10/DTM+163.2379: X
  SG9/SG10/DTM+164.2005: X
  SG9/SG10/DTM+164.2380: X
  SG9/SG10/DTM+164.2379: X
  SG9/SG10/GEI.7365: X
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
