format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      BIKO: 55064
      LF: 44119 44161 55555 55692
      MSB: 55555 55692
      NB: 44119 44161 55064 55067 55555
      UENB: 55067 55692
    receiver:
      LF: 44142 44145 55553
      MSB: 44142 55553
      NB: 55064 55066 55553
      UENB: 55064 55066
