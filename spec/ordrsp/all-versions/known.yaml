format: 2
sources:
  - The directions that the tables of 2026 give their PIDs, where a cell asks for that party's role and names no other.

parties:
  role:
    sender:
      LF: 19009 19010 19123
      MSB: 19009 19010 19102 19124
      NB: 19102 19104 19123 19124
    receiver:
      LF: 19005 19006 19101 19123 19130 19131 19132
      MSB: 19101 19104 19123 19130 19131 19132
      NB: 19005 19006 19123 19130 19131 19132
