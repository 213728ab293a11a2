format: 2
sources:
  - The readings are model-made.

readings:
  - at: SG5/RFF+ACW
    printed: Muss [98] ⊻ [99]
    reading: Muss [98] ∨ [99] Kann [reexamined]
    reason: One invoice may use both lists, and the cell leaves out others that also answer a COMDIS.
    keys: {98: "c1e11f94b29d", 99: "4d1a5974f245"}

  - at: SG5/RFF+ACW
    pids: [33004]
    printed: Muss [42]
    reading: Muss [42] Kann [recheck]
    reason: S_0104 also answers a COMDIS, so the reference is allowed there.
    keys: {42: "f422cf70bb59"}

  - at: SG5/SG7/FTX+ABO.4440
    printed: X [522] ⊻ [530] ⊻ ([531] ∧ ([40] ⊻ [41])) ⊻ ([57] ∧ [540]) ⊻ ([57] ∧ [542]) ⊻ ([58] ∧ [541]) ⊻ ([58] ∧ [543])
    reading: X
    reason: Without its hints the cell is [57] ⊻ [57], which forbids a text even where its segment is required. AHB 1.0a has X.
    keys:
      522: "3550ac6ba186"
      530: "e2d12b26aecb"
      531: "8f495887dc2b"
      40: "1264ca83d17d"
      41: "4436c0a340ad"
      57: "03e4674230b3"
      540: "cdf56834968d"
      542: "2d7fc7618ee5"
      58: "0f2987a63987"
      541: "4f0f1c7d7f02"
      543: "0f6a3de8d41c"
