format: 2
edition: "1"
from: 2026-01-01
sources: [Invented.]
pids:
  1: Alles
conditions:
  1:
    when: this SG6/RFF.1153 in (Z49, Z53)
    check: value = count(earlier SG6+Z49|Z53) + 1
  2: {check: value = count(earlier SG6+Z47) + 1, when: this SG6/RFF.1153 = Z47}
  3:
    if: this SG6/RFF.1156 > 1
    check: some p in SG6 where p.1156 = this SG6/RFF.1156 - 1 and p/DTM+Z26.2380 = .2380
  4:
    when: this SG6/RFF.1156 < greatest(p.1156 for p in SG6)
  5: {check: some p in SG6+Z49 where p.1156 = value}
  6:
    check: some m in SG8+Z01 where m/RFF+MG.1154 = value and m.1050 = this SEQ.1050 and some p in SG6 where p.1156 = m.1050 and exists p/DTM+Z25
  7:
    check: not some other r in SG8+Z02 where r.1050 = this SEQ.1050 and some c in r/SG10 where c.7037 = this CCI.7037
  8:
    check: sum(c/QTY.6060 for c in SG10 where c.7037 = .7037) <= 100
  9:
    check: count(other r in SG8+Z02 where r/RFF+MG.1154 = value and r/SG10/QTY.6060 > this SEQ.1050) <= 1
  10: {check: all n in SG12 where exists n.3207 have n.3207 = value}
  2001: {each: p in SG6+Z49, match: period = p.1156, times: 1}
  2002: {each: SG8+Z01, times: 0..2}
  2003: {times: 2..n}
  1P:
    counted:
      - {at: SG8+Z01/CAV, per: SG4}
      - {at: NAD, by: period}
rows:
  SG4: Muss
  SG4/SG6: Kann
  SG4/SG6/RFF+Z49.1156: X [1] ⊻ [2]
  SG4/SG6/DTM+Z25: Kann [3]
  SG4/SG6/DTM+Z26: Muss [4]
  SG4/SG8+Z01: Muss [2001]
  SG4/SG8/SEQ+Z01.1050: X [5]
  SG4/SG8+Z01/RFF+MG: Kann
  SG4/SG8+Z01/CAV: Kann
  SG4/SG8+Z01/CAV.7111=R1: X [1P1..1]
  SG4/SG8+Z01/CAV.7111=R2: X [1P0..1]
  SG4/SG8+Z02: Kann [2002]
  SG4/SG8+Z02/RFF+MG: Kann
  SG4/SG8+Z02/RFF+MG.1154: X [6] ∧ [9]
  SG4/SG8+Z02/SG10: Kann
  SG4/SG8+Z02/SG10/CCI.7037: X [7] ∧ [8]
  SG4/SG8+Z02/SG10/QTY: Kann
  SG4/SG12: Kann [2003]
  SG4/SG12/NAD.3035=A, B: X [1P0..1]
  SG4/SG12/NAD.3207: K [10]
  SG4/IDE: Muss
  SG4/IDE.7402: X
  SG4/BGM: Muss
  SG4/BGM.1004: X
  SG4/SG6/RFF+Z49: Muss
  SG4/SG6/RFF+Z49.1153: X
  SG4/SG6/DTM+Z25.2005: X
  SG4/SG6/DTM+Z25.2380: X
  SG4/SG6/DTM+Z25.2379: X
  SG4/SG6/DTM+Z26.2005: X
  SG4/SG6/DTM+Z26.2380: X
  SG4/SG6/DTM+Z26.2379: X
  SG4/SG8/SEQ+Z01: Muss
  SG4/SG8/SEQ+Z01.1229: X
  SG4/SG8+Z01/RFF+MG.1153: X
  SG4/SG8+Z01/RFF+MG.1154: X
  SG4/SG8/SEQ+Z02: Muss
  SG4/SG8/SEQ+Z02.1229: X
  SG4/SG8/SEQ+Z02.1050: X
  SG4/SG8+Z02/RFF+MG.1153: X
  SG4/SG8+Z02/SG10/CCI: Muss
  SG4/SG8+Z02/SG10/QTY.6060: X
  SG4/SG12/NAD: Muss
  SG4/SG12/NAD.3224: X
  UNH: Muss
  UNH.0062: X
  UNH.0065: X
  UNH.0057: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
