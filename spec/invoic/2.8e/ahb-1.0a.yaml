format: 2
edition: 1.0a
extends: 1.0b
from: 2026-04-01
sources:
  - BDEW's INVOIC AHB 1.0a, from its XML in JoschaMetze/edifact_mapper and the extract in sh-prog-edi/EdifactGenerator.
  - The first day in force is inferred from file names in Hochfrequenz/edi_energy_mirror.

rows:
  DTM+137.2380: X [931]

  SG2+MS/SG3/RFF: Muss

  SG2+MS/SG5/COM.3148: X (([939] [74]) ∨ ([940] [75])) ∧ [524]

  SG2+MR/SG3:
    31001, 31002, 31003, 31004, 31005, 31007, 31009, 31010, 31011: Muss [5] Soll [4]
    31006, 31008: Muss
  SG26:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/LIN.1082:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X [911]
