format: 2
sources:
  - The readings are model-made.

readings:
  - at: UNH.0070
    pids: [13013]
    printed: X
    reading: X [split]
    reason: Only the parts of a list that is split need a sequence number, so its absence only warns elsewhere.
