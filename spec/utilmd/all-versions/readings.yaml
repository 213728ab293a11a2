format: 2
sources:
  - The readings are model-made.

readings:
  - at: SG4+24/SG8+Z20/RFF+MG
    printed: Muss [78] ∧ [665]
    reading: Muss [78] ∧ [665] Kann
    reason: For a new installation the cell forbids the reference and the MIG requires it, so both ways are allowed.
    keys: {78: "ac212415eb6a", 665: "4b770cfe26b2"}
