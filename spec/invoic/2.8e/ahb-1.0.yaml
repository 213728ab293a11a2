format: 2
edition: 1.0
extends: 1.0a
from: 2025-10-01
sources:
  - BDEW's INVOIC AHB 1.0, from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app (FV2510).
  - The first day in force is inferred from file names in Hochfrequenz/edi_energy_mirror.

rows:
  SG50+113/SG51:
    31002: Soll [22] ∧ [492] ∧ [42] ∧ [54]
    31010: Muss
