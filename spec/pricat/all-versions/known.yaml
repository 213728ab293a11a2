format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    receiver:
      LF: 27002
      NB: 27002
