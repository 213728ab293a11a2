format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    receiver:
      BIKO: 37001 37003 37005
      BKV: 37001 37005
      ESA: 37002
      LF: 37000 37001 37002 37005 37008 37009 37010
      MGV: 37009
      MSB: 37000 37001 37002 37005 37008 37009 37010
      NB: 37000 37001 37002 37003 37005 37008 37009 37010
      UENB: 37000 37001 37002 37003
