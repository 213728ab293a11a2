format: 2
edition: 2.5d
extends: 2.5c
from: 2025-06-06
until: 2025-09-30
release: FV2504
sources:
  - BDEW's INVOIC/REMADV AHB 2.5d, as scraped in Hochfrequenz/machine-readable_anwendungshandbuecher (FV2504), the only
    source of its cells.
  - The edition's name and days are inferred from file names in Hochfrequenz/edi_energy_mirror.

conditions:
  53: "c61bb048c462"
