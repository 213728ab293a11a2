format: 1
edition: 2.10
from: 2026-04-01
extends: 2.9
sources: [Invented.]
rows:
  GEI: ~
  GEI.7365=Z01, Z08, Z99: ~
  SG5/LIN.7140: X
conditions:
  930: {check: decimals(value) <= 3}
