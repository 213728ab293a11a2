format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      LF: 21047
      MSB: 21043 21047
      NB: 21043 21047
    receiver:
      BKV: 21004
      ESA: 21033
      LF: 21007 21029 21033 21039 21043 21047
      MSB: 21007 21010 21027 21029 21039 21043 21047
      NB: 21003 21004 21010 21027 21029 21033 21043 21047
      UENB: 21003 21039 21047
