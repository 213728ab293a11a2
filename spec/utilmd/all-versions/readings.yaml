format: 2
sources:
  - The readings are model-made.

readings:
  - at: SG4+24/SG8+Z20/RFF+MG
    printed: Muss [78] ∧ [665]
    reading: Muss [78] ∧ [665] Kann
    reason: For a new installation the cell forbids the reference and the MIG requires it, so both ways are allowed.
    keys: {78: "ac212415eb6a", 665: "4b770cfe26b2"}
  - at: SG4+24/SG8+Z20
    pids: [55043, 55168, 55169]
    printed: Muss ([2287] ∧ [121]) ∨ [2350]
    reading: Muss ([2287] ∧ [121]) ∨ [2350] ∨ [unnamed-device]
    reason: In a new installation the registers need not name their device, and then cannot be counted by it.
    keys: {2287: "75f131c01b89", 121: "4a222f54105a", 2350: "f57eda791022"}
  - at: SG4/SG8+Z20
    pids: [44043, 44168, 44169]
    printed: Muss [2287] ∨ [2353]
    reading: Muss [2287] ∨ [2353] ∨ [unnamed-device]
    reason: In a new installation the registers need not name their device, and then cannot be counted by it.
    keys: {2287: "bc8655eecd49", 2353: "e58881764e25"}
  - at: SG4+24/SG8+Z21
    printed: Muss [197] ∧ [2308]
    reading: Muss [197] ∧ [each-standard-profile]
    reason: The count holds only for the market locations that the other key picks.
    keys: {197: "e28b6eda867c", 2308: "bbf2a0730505"}
  - at: SG4+24/SG8+Z08
    printed: Muss [117] ∧ [2308]
    reading: Muss [117] ∧ [each-daily-profile]
    reason: The count holds only for the market locations that the other key picks.
    keys: {117: "6062c51980af", 2308: "bbf2a0730505"}
  - at: SG4+24/SG8+Z02
    printed: Muss [2308] ∧ [403]
    reading: Muss [403] ∧ [each-not-of-sender]
    reason: The count holds only for the market locations that the other key picks.
    keys: {2308: "bbf2a0730505", 403: "875043801333"}
  - at: SG4+24/SG8+Z02
    printed: Muss [2308] ∧ [404]
    reading: Muss [404] ∧ [each-not-of-receiver]
    reason: The count holds only for the market locations that the other key picks.
    keys: {2308: "bbf2a0730505", 404: "9c4fe76d0156"}
  - at: SG4+24/SG8+Z01
    printed: Muss [2004] ∧ [2012]
    reading: Muss ([2004] ∨ [no-valid-period]) ∧ [2012]
    reason: The two counts add up, so the informative group is due without a valid period too.
    keys: {2004: "1eb3148cee96", 2012: "64f2732b5503"}
  - at: SG4+24/SG8/SEQ+Z01.1229=Z01
    pids: [55613, 55670, 55674]
    printed: X [1P1..n]
    reading: X [1P1..n] ∧ [valid-period]
    reason: Without a period with valid data, only the informative group can be given.
  - at: SG4+24/SG5+Z17
    printed: Muss ([399] ⊻ [202]) ∧ [682]
    reading: Muss ([399] ∨ [202]) ∧ [each-metered-period] ∧ [682]
    reason: The keys are decided for each period, and periods may differ.
    keys: {399: "1e4d321995d9", 202: "7a47cb20c55e", 682: "c4eb03fd7801"}
  - at: SG4+24/SG5+Z17
    printed: Muss ([399] ⊻ [202]) ∧ [687]
    reading: Muss ([399] ∨ [202]) ∧ [each-metered-period] ∧ [687]
    reason: The keys are decided for each period, and periods may differ.
    keys: {399: "1e4d321995d9", 202: "7a47cb20c55e", 687: "a0820bf0b9c3"}
  - at: SG4+24/SG8+Z58/RFF+Z34
    printed: Muss ([176] ∧ (([173] ∧ [179]) ⊻ ([174] ∧ [175]))) ⊻ ([177] ∧ [178] ∧ [179])
    reading: Muss ([176] ∧ (([173] ∧ [179]) ⊻ ([174] ∧ [175]))) ∨ ([177] ∧ [178] ∧ [179])
    reason: The segment repeats, so both codes can be there.
    keys: {176: "062f325d82b5", 173: "249589ff8705", 179: "be5439d38ce7", 174: "c44c48260890", 175: "b5ad81ca63de",
      177: "910f857ae936", 178: "ec35516585a4"}
  - at: SG4+24/SG8+Z58/RFF+Z34
    printed: Muss ([176] ∧ (([173] ∧ [179]) ⊻ ([174] ∧ [196]))) ⊻ ([177] ∧ [178] ∧ [229])
    reading: Muss ([176] ∧ (([173] ∧ [179]) ⊻ ([174] ∧ [196]))) ∨ ([177] ∧ [178] ∧ [229])
    reason: The segment repeats, so both codes can be there.
    keys: {176: "062f325d82b5", 173: "249589ff8705", 179: "be5439d38ce7", 174: "c44c48260890", 196: "6596bc4cd40d",
      177: "910f857ae936", 178: "ec35516585a4", 229: "0c720cf8e6d5"}
  - at: SG4+24/SG8+Z58/RFF+Z34
    printed: Muss ([176] ∧ (([173] ∧ [160]) ⊻ ([174] ∧ [196]))) ⊻ ([177] ∧ [178] ∧ [229])
    reading: Muss ([176] ∧ (([173] ∧ [160]) ⊻ ([174] ∧ [196]))) ∨ ([177] ∧ [178] ∧ [229])
    reason: The segment repeats, so both codes can be there.
    keys: {176: "062f325d82b5", 173: "249589ff8705", 160: "1db3bbf04a0e", 174: "c44c48260890", 196: "6596bc4cd40d",
      177: "910f857ae936", 178: "ec35516585a4", 229: "0c720cf8e6d5"}
  - at: [SG4+24/SG8+Z45/SG10+Z39, SG4+24/SG8+Z45/SG10+Z38]
    printed: Muss ([62] ∧ [108]) ⊻ ([148] ∨ ([149] ∧ [150])) ⊻ ([168] ∧ [169])
    reading: Muss ([62] ∧ [108]) ∨ ([148] ∨ ([149] ∧ [150])) ∨ ([168] ∧ [169])
    reason: Two sides of the ⊻ can hold together, so one that holds is enough.
    keys: {62: "d3db25989e11", 108: "dbf92150935d", 148: "add9bf27d433", 149: "ef52743aac8b", 150: "fbf7fe98ce3c",
      168: "6d625b562d1b", 169: "a98e5ba16ebc"}
  - at: SG4+24/SG6+Z50/DTM+Z09
    printed: Muss [2061] ∧ [531]
    reading: Muss [no-billing-year] ∧ [2061] Kann [2061] ∧ [531]
    reason: The segment comes once in the transaction, so not every period can be asked for it.
    keys: {2061: "2206fac5b246", 531: "7473ce6ef71a"}
  - at: SG4+24/SG8+Z18/SG10/CCI+Z01++Z82.7037=Z82
    printed: X [2236]
    reading: X [2236] ∧ [1P1..n]
    reason: Once in the transaction also means at least once, which only a package can say of a code.
    keys: {2236: "9e1ea95a7a63"}
  - at: SG4+Z01/STS
    printed: Muss [238]
    reading: Kann [238]
    reason: Whether transactions follow is checked where they stand, and at the end of the message.
    keys: {238: "c282e6865739"}
  - at: SG4+Z01/STS
    printed: Muss [238] ∧ [249]
    reading: Kann [238] ∧ [249]
    reason: Whether transactions follow is checked where they stand, and at the end of the message.
    keys: {238: "c282e6865739", 249: "c724d96ca068"}
  - at: SG4+24/SG8+Z02
    printed: Muss ([19] ∧ ([258] ⊻ ([54] ∧ [300]))) ∧ [28] ∧ [528]
    reading: Muss ([19] ∧ ([258] ∨ ([54] ∧ [300]))) ∧ [28] ∧ [528]
    reason: Two sides of the ⊻ can hold together, so one that holds is enough.
    keys: {19: "397d418167d7", 258: "57e25af7d61a", 54: "22c8a21eaa18", 300: "7951f1e8b1c1", 28: "fe689a2ceb81",
      528: "a68efef85438"}
  - at: SG4+24/SG8+Z22/SG10+Z20
    printed: Muss [2060] ⊻ [338] Soll [166]
    reading: Muss [2060] ∨ [338] Soll [166]
    reason: Two sides of the ⊻ can hold together, so one that holds is enough.
    keys: {2060: "401aba3206b2", 338: "6afcc4793568", 166: "5542cdf2159c"}

  # Each purpose has a composite of its own, which the guide leaves optional.
  - at: SG4+24/SG8+Z57/PIA+5.7143#2
    printed: X [353]
    reading: K [353]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {353: "d415334df474"}
  - at: SG4+24/SG8+Z57/PIA+5.7143#3
    printed: X [354]
    reading: K [354]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {354: "3b993be6ca3c"}
  - at: SG4+24/SG8+Z27/PIA+5.7143#2
    printed: X [185]
    reading: K [185]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {185: "680a2a517bfc"}
  - at: SG4+24/SG8+Z27/PIA+5.7143#3
    printed: X [186]
    reading: K [186]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {186: "1fadb20939c8"}
  - at: SG4+24/SG8+Z27/PIA+5.7143#4
    printed: X [187]
    reading: K [187]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {187: "6eb1d4c8dc07"}
  - at: SG4+24/SG8+Z02/PIA+5.7143#2
    printed: X [381]
    reading: K [381]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {381: "015ba0d2c488"}
  - at: SG4+24/SG8+Z02/PIA+5.7143#3
    printed: X [382]
    reading: K [382]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {382: "12742bc8a204"}
  - at: SG4+24/SG8+Z02/PIA+5.7143#4
    printed: X [383]
    reading: K [383]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {383: "4c038b9a6a1a"}
  - at: SG4+24/SG8+Z16/PIA+5.7143#2
    printed: X [274]
    reading: K [274]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {274: "febcbb38fe9c"}
  - at: SG4+24/SG8+Z16/PIA+5.7143#3
    printed: X [275]
    reading: K [275]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {275: "f0c04aefafc3"}
  - at: SG4+24/SG8+Z16/PIA+5.7143#4
    printed: X [276]
    reading: K [276]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {276: "a01a280fc838"}
  - at: SG4+24/SG8+Z17/PIA+5.7143#2
    printed: X [422]
    reading: K [422]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {422: "a41c640a0323"}
  - at: SG4+24/SG8+Z17/PIA+5.7143#3
    printed: X [423]
    reading: K [423]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {423: "632ef7852cc7"}
  - at: SG4+24/SG8+Z17/PIA+5.7143#4
    printed: X [424]
    reading: K [424]
    reason: The guide leaves the purpose optional, and not every role has one.
    keys: {424: "2ae6d0540daf"}
  - at:
      - SG4+24/SG8+Z57/PIA+5.1131=Z16
      - SG4+24/SG8+Z57/PIA+5.1131#2=Z16
      - SG4+24/SG8+Z27/PIA+5.1131=Z16
      - SG4+24/SG8+Z27/PIA+5.1131#2=Z16
      - SG4+24/SG8+Z27/PIA+5.1131#3=Z16
      - SG4+24/SG8+Z02/PIA+5.1131=Z16
      - SG4+24/SG8+Z02/PIA+5.1131#2=Z16
      - SG4+24/SG8+Z02/PIA+5.1131#3=Z16
      - SG4+24/SG8+Z16/PIA+5.1131=Z16
      - SG4+24/SG8+Z16/PIA+5.1131#2=Z16
      - SG4+24/SG8+Z16/PIA+5.1131#3=Z16
      - SG4+24/SG8+Z17/PIA+5.1131=Z16
      - SG4+24/SG8+Z17/PIA+5.1131#2=Z16
      - SG4+24/SG8+Z17/PIA+5.1131#3=Z16
    printed: X
    reading: K
    reason: The guide leaves the purpose optional, and not every role has one.
