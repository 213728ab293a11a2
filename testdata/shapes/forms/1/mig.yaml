format: 2
message: FORMS
version: "1"
inherit: false
sources: ["Invented: variants without a qualifier, an element with two meanings, a free value beside codes, and every date format."]
pid: RFF+Z13.1154

structure: |
  0010  UNH        M M  1   1   0  Kopf
  0020  RFF+Z13    M M  1   1   0  Anwendungsfall
  0030  DTM        C D  99  99  0  Zeitangabe
  0040  STS        C D  1   1   0  Antwort
  0050  CAV        C D  9   1   0  Freies Merkmal
  0050  CAV+ZD3    C D  9   1   0  Merkmal mit Erklärung
  0060  SG1        C D  9   2   1  Einfache Position
  0070  LIN        M M  1   1   1  Position
  0060  SG1        C D  9   2   1  Besondere Position
  0070  LIN++Z42   M M  1   1   1  Position
  0080  QTY+1      C R  1   1   2  Menge
  0090  UNT        M M  1   1   0  Ende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M
        0065  M an..6   M an..6   "Typ"
        0052  C an..3   N
        0054  C an..3   N
        0051  C an..2   N
        0057  M an..6   M an..6   "Version"
  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl"
      0062  M an..14  M an..14  "Referenz"
  RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
  DTM:
    layout: |
      C507    M  M
        2380  M an..35  M an..35  "Wert"
        2379  M an..3   M an..3   "Format"
  STS:
    layout: |
      9013  M an..3  M an..3  "Code"  E17 ZI1
  CAV:
    layout: |
      7111  M an..3  M an..3  "Merkmal"
  CAV+ZD3:
    layout: |
      C889      M  M
        7111    M an..3   M an..3   "Merkmal"  ZD3
        7110    C an..35  R an..35  "Art"  Z1 Z2
        7110#2  C an..35  D an..35  "Erklärung"
  SG1/LIN:
    layout: |
      1082  M n..6   M n..6  "Nummer"
      1229  C an..3  N
  SG1/LIN++Z42:
    layout: |
      1082  M n..6   M n..6   "Nummer"
      1229  C an..3  R an..3  "Art"  Z42
  SG1++Z42/QTY+1:
    layout: |
      C506    M  M
        6063  M an..3  M an..3  "Qualifier"  1
        6060  M n..9  M n..9  "Menge"
