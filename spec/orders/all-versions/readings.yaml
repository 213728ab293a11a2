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

  # Each purpose has a composite of its own, which the guide leaves optional.
  - at: SG29++Z54/PIA+5.7143#2
    printed: X [198]
    reading: K [198]
    reason: &purposes Not every product has a purpose for every role.
    keys: {198: "5fc63fead42a"}
  - at: SG29++Z54/PIA+5.7143#3
    printed: X [199]
    reading: K [199]
    reason: *purposes
    keys: {199: "bc52767f672e"}
  - at: SG29++Z54/PIA+5.7143#4
    printed: X [200]
    reading: K [200]
    reason: *purposes
    keys: {200: "20291241361c"}
  - at: SG29++Z16/PIA+5.7143#2
    printed: X [201]
    reading: K [201]
    reason: *purposes
    keys: {201: "79313aeebb7a"}
  - at: SG29++Z16/PIA+5.7143#3
    printed: X [202]
    reading: K [202]
    reason: *purposes
    keys: {202: "e050270dbe52"}
  - at: SG29++Z16/PIA+5.7143#4
    printed: X [203]
    reading: K [203]
    reason: *purposes
    keys: {203: "748a17fbd24d"}
  - at: SG29++Z55/PIA+5.7143#2
    printed: X [196]
    reading: K [196]
    reason: *purposes
    keys: {196: "88040763ea18"}
  - at: SG29++Z55/PIA+5.7143#3
    printed: X [197]
    reading: K [197]
    reason: *purposes
    keys: {197: "7fdb9e91abc5"}
  - at:
      - SG29++Z54/PIA+5.1131=Z16
      - SG29++Z54/PIA+5.1131#2=Z16
      - SG29++Z54/PIA+5.1131#3=Z16
      - SG29++Z16/PIA+5.1131=Z16
      - SG29++Z16/PIA+5.1131#2=Z16
      - SG29++Z16/PIA+5.1131#3=Z16
      - SG29++Z55/PIA+5.1131=Z16
      - SG29++Z55/PIA+5.1131#2=Z16
    printed: X
    reading: K
    reason: *purposes
