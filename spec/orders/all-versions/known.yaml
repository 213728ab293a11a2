format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      LF: 17003 17004 17006 17011 17102 17113
      MSB: 17004 17006 17104 17113
      NB: 17003 17004 17011 17102 17113
      UENB: 17113
    receiver:
      MSB: 17123
      NB: 17104 17123 17203
      UENB: 17203
