format: 2
sources:
  - The readings are model-made.

readings:
  - at: SG2+DP
    pids: [17104]
    printed: Muss [64]
    reading: Muss [no-address]
    reason: The next row lets the address stand beside the location, which it never could if the two excluded each other. So the ban only warns.
    keys: {64: "166872c75656"}

  - at: SG2/NAD+Z24.3042
    printed: M [57]
    reading: M [undescribed]
    reason: The other addresses allow a street beside a description of the place, and this ban looks like a slip. So it only warns.
    keys: {57: "30b10fd0392b"}
