format: 2
message: EDITIONS
version: "1"
sources: ["Invented: two editions with their days, their answer codes and their doubts."]
pid: BGM.1004
date: DTM.2380

structure: |
  0010  UNH  M M  1  1  0  Kopf
  0020  BGM  M M  1  1  0  Beginn
  0030  DTM  M M  1  1  0  Datum
  0040  AJT  C D  9  1  0  Antwort
  0050  FTX  C D  9  1  0  Text
  0060  SG1  C D  9  9  1  Position
  0070  LIN  M M  1  1  1  Position
  0080  QTY  C D  1  1  2  Menge
  0090  UNT  M M  1  1  0  Ende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M
        0065  M an..9   M an..9   "Typ"
        0052  C an..3   N
        0054  C an..3   N
        0051  C an..2   N
        0057  M an..6   M an..6   "Version"
  BGM:
    layout: |
      1001  M an..3   M an..3   "Art"  A B C
      1004  M an..35  M an..35  "Fall"
  DTM:
    layout: |
      C507    M         M
        2380  M an..35  M an..35  "Datum"
        2379  M an..3   M an..3   "Format"  303
  AJT:
    layout: |
      4465  M an..3  M an..3  "Code"
      1082  M an..6  M an..6  "Liste"  E_1
  FTX:
    layout: |
      4451  M an..3  M an..3  "Art"
      4440  C an..3  R an..3  "Text"
  SG1/LIN:
    layout: |
      1082  M an..3  M an..3  "Nummer"
  SG1/QTY:
    layout: |
      6060  M n..3  M n..3  "Menge"
  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl"
      0062  M an..14  M an..14  "Referenz"

doubts: [FTX, FTX.4440]
