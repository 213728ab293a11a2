format: 2
sources:
  - The readings are model-made.

readings:
  - at: UNH.0070
    pids: [13013]
    printed: X
    reading: X [split]
    reason: Only the parts of a list that is split need a sequence number, so its absence only warns elsewhere.

  - at: SG5/SG6+172/SG9/SG10/STS+10
    printed: Muss [68] ∧ [35] ∧ [46] ∧ [2003]
    reading: Muss [68] ∧ [35] ∧ [46] ∧ [2003] ∧ [first-value] Kann [68] ∧ [35] ∧ [46] ∧ [2003]
    reason: The segment comes twice in a position, so not each of its values can have one.
    keys: {68: "83942451b5f0", 35: "1ba53c5795d4", 46: "5637eedf9b5a", 2003: "b86e749a470b"}
