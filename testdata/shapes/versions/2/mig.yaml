format: 2
message: VERSIONS
version: "2"
inherit: false
sources: ["Invented: two versions of one type, which differ in each way that a release can change a message."]
pid: BGM.1004
date: DTM+137.2380
entry: SG2/LIN.1082
stream: [SG2, SG2/SG3]

structure: |
  0010  UNH      M M  1    1    0  Head
  0020  BGM      M M  1    1    0  Start
  0030  DTM+137  M M  9    1    0  Date
  0040  CUX      M M  1    1    0  Currency
  0050  RFF+B    C D  9    1    0  Contract
  0050  RFF+A    C D  9    1    0  Order
  0080  SG2      M M  9999 9999 1  Line
  0090  LIN      M M  1    1    1  Line
  0100  FTX      C D  9    3    2  Note
  0110  SG3      C D  99   99   2  Reading
  0120  QTY      M M  1    1    2  Reading
  0130  MOA      C D  1    1    0  Total
  0140  UNT      M M  1    1    0  End

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Reference"
      S009    M         M
        0065  M an..8   M an..8   "Type"  VERSIONS
        0052  C an..3   N
        0054  C an..3   N
        0051  C an..2   N
        0057  M an..6   M an..6   "Version"  2
  BGM:
    layout: |
      1001  M an..3   M an..3   "Kind"  A C
      1004  M an..35  M an..35  "Case"
  DTM+137:
    layout: |
      C507    M         M
        2005  M an..3   M an..3   "Qualifier"  137
        2380  M an..35  M an..35  "Date"
        2379  M an..3   M an..3   "Format"  303
  CUX:
    layout: |
      6345  M an..3  M an..3  "Currency"  EUR CHF
  RFF+B:
    layout: |
      C506    M         M
        1153  M an..3   M an..3   "Qualifier"  B
        1154  M an..35  M an..35  "Contract"
  RFF+A:
    layout: |
      C506    M         M
        1153  M an..3   M an..3   "Qualifier"  A
        1154  M an..35  M an..35  "Order"
  SG2/LIN:
    layout: |
      1082  M an..6  M an..6  "Number"
      7140  C an..9  D an..9  "Article"
  SG2/FTX:
    layout: |
      4440  M an..9  M an..9  "Note"
  SG2/SG3/QTY:
    layout: |
      6060  M n..3  M n..3  "Quantity"
  MOA:
    layout: |
      5004  M n..9  M n..9  "Total"
  UNT:
    layout: |
      0074  M n..6    M n..6    "Count"
      0062  M an..14  M an..14  "Reference"
