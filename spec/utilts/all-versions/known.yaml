format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      LF: 25004
      NB: 25004
    receiver:
      LF: 25001 25004
      MSB: 25001 25004
      NB: 25001
