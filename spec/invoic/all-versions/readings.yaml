format: 2
sources:
  - The readings are model-made.

readings:
  - at: [SG2/NAD+MS.3039, SG2/NAD+MR.3039]
    pids: [31010]
    printed: X [493]
    reading: X [gas]
    reason: On an MP-ID, [493] restricts that ID, as [46] of AHB 2.5 does. It does not ask for the ID to be left out.
    keys: {493: "0dc4bdd3d4c9"}

  - at: [SG2/NAD+MS.3045=Z01, SG2/NAD+MS.3045=Z02, SG2/NAD+MR.3045=Z01, SG2/NAD+MR.3045=Z02]
    pids: [31010]
    printed: ""
    reading: K
    reason: The handbook leaves out an element that the MIG requires, so it may be sent or not.

  - at: SG26/SG27+131
    printed: Muss [26] ⊻ [27]
    reading: Muss [26] ∨ [27]
    reason: A position with both a discount and a surcharge has a total too. AHB 2.5 has ∨.
    keys: {26: "f53fc4ca8f3e", 27: "54a64f748fd8"}

  - at: SG2/NAD+DP.3124
    printed: ""
    reading: K
    reason: It has no row, but [23] of the first issue tests it, and later handbooks allow it.

  - at: SG2+DP/LOC+172.3225
    printed: X [950] [509] X [951] [510]
    reading: X ([950] [509]) ∨ ([951] [510])
    reason: The cell holds two alternatives, and either ID will do.
    keys: {950: "4efccb96ff19", 509: "2bc627c15b00", 951: "bcffbad81f4a", 510: "c74738fb6172"}

  - at: SG8/DTM+265.2380
    printed: X [UB1] ∧ (([46] ∧ [20] ∧ [24]) ⊻ ([46] ∧ [21] ∧ [25]) ⊻ [45])
    reading: X [UB1] ∧ (([493] ∧ [20] ∧ [24]) ⊻ ([493] ∧ [21] ∧ [25]) ⊻ [492])
    reason: "[45] and [46] speak of the MP-ID that they stand on. On a date they mean the receiver's."
    keys:
      46: "544646b74968"
      20: "18153136b2d4"
      24: "0408da5be400"
      21: "20c1e9aaffea"
      25: "36a0c594dd62"
      45: "a9100a12dfa1"
      493: "0dc4bdd3d4c9"
      492: "caa39026cbfd"
