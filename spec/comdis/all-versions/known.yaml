format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      MSB: 29001
      NB: 29001
    receiver:
      ESA: 29001
      LF: 29001
      NB: 29001
