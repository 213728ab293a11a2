format: 2
edition: 2.5-printed
extends: 2.5
sources:
  - BDEW's INVOIC/REMADV AHB 2.5 as printed on 2022-04-29. Which PID a cell belongs to is taken from
    Hochfrequenz/machine-readable_anwendungshandbuecher (FV2210).

rows:
  DTM+203:
    31003: Soll [3]
    31004: Soll [19] ∧ [1]
    31011: Muss [47]
  DTM+203.2380:
    31003, 31004: X [931]
    31011: X [518]
  DTM+203.2379=303:
    31003, 31004: X
  DTM+203.2379=102:
    31011: X

  IMD.7081=13R:
    31002, 31004:
      printed: X [52] ⊻ [57]
      reading: X [52] ⊻ [57]
      reason: Both sides hold for gas before 2023. The later issue has ∨, but this one is checked as it stands.

  SG2/NAD+DP.3042:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: S [22] M [23]

  SG8/DTM+265.2380:
    31001, 31002, 31003, 31005, 31009, 31011: X (([UB1] ∧ [20] ∧ [24]) ⊻ ([UB1] ∧ [21] ∧ [25]))
    31004, 31010: X [UB1]
    31006, 31008: X [UB1] ∧ [25]
    31007: X [UB1] ∧ [24]

  SG26/LIN.7143=Z01:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010: X
  SG26/LIN.7143=Z09:
    31002: X [35] ∧ [42]
    31011: X

  SG26/QTY+136.6411=MON, ANN:
    31002:
      printed: X [51] ⊻ [52]
      reading: X [51] ⊻ [52]
      reason: Both sides hold for gas before 2023. The later issue has ∨, but this one is checked as it stands.
    31003, 31009: X

  SG26/DTM+155:
    31001, 31002, 31005, 31006, 31007, 31008, 31009: Muss
    31003: Muss [9]
    31011: Muss [53]
  SG26/DTM+155.2005=155:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X
  SG26/DTM+155.2380:
    31001, 31002, 31003, 31005, 31006, 31011: X [UB3]
    31007, 31008: X [UB2]
    31009: X [UB1]
  SG26/DTM+155.2379=303:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X

  SG26/DTM+156:
    31001, 31002, 31005, 31006, 31007, 31008, 31009: Muss
    31003: Muss [9]
    31011: Muss [53]
  SG26/DTM+156.2005=156:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X
  SG26/DTM+156.2380:
    31001, 31002, 31003, 31005, 31006, 31011: X [UB3]
    31007, 31008: X [UB2]
    31009: X [UB1]
  SG26/DTM+156.2379=303:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X

  SG26/SG29/PRI+CAL.6411:
    31002, 31003: Muss [12]
    31009: Muss
  SG26/SG29/PRI+CAL.6411=DAY:
    31002, 31003: X
  SG26/SG29/PRI+CAL.6411=MON:
    31002:
      printed: X [51] ⊻ [52]
      reading: X [51] ⊻ [52]
      reason: Both sides hold for gas before 2023. The later issue has ∨, but this one is checked as it stands.
    31003: X
  SG26/SG29/PRI+CAL.6411=ANN:
    31002:
      printed: X [51] ⊻ [52]
      reading: X [51] ⊻ [52]
      reason: Both sides hold for gas before 2023. The later issue has ∨, but this one is checked as it stands.
    31003, 31009: X

conditions:
  23: "30b10fd0392b"
