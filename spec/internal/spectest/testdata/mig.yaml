format: 1
message: SAMPLE
version: "1.0"
sources: [Invented for tests.]
pid: RFF+Z13.1154

structure: |
  0010  1  UNH      M M  1   1   0  Kopf
  0020  2  BGM      M M  1   1   0  Beginn
  0030  3  RFF+Z13  C R  1   1   1  Prüfidentifikator
  0040  4  DTM+137  C D  9   1   1  Datum
  0050  5  NAD      C R  1   1   1  Empfänger
  0060     SG1      C R  99  99  1  Grund
  0070  6  AJT      M M  1   1   1  Antwort
  0080  7  MOA      C D  1   1   2  Betrag
  0090  8  FTX      C D  5   5   2  Text
  0100  9  UNT      M M  1   1   0  Ende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"  SAMPLE
        0052  M an..3   N         "Verzeichnis"
        0054  M an..3   N         "Ausgabe"
        0051  M an..2   N         "Organisation"
        0057  C an..6   R an..6   "Version"  1.0
  BGM:
    layout: |
      1001  C an..3   R an..3   "Art"  380 389 457
      1004  C an..35  R an..35  "Nummer"
      1225  C an..3   N         "Funktion"
  RFF+Z13:
    layout: |
      C506    M         M       "Referenz"
        1153  M an..3   M an..3 "Qualifier"  Z13
        1154  C an..70  R n5    "Prüfidentifikator"  11001 11002
  DTM+137:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  137
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"  303
  NAD:
    layout: |
      3039  M an..35  M an..35  "ID"
      3055  C an..3   R an..3   "Stelle"  9 293 332
  SG1/AJT:
    layout: |
      4465  M an..3  M an..3  "Code"
      1082  C an..6  R an..6  "Liste"  E_1 E_2
  SG1/MOA:
    layout: |
      5004  C n..35  R n..35  "Betrag"
  SG1/FTX:
    layout: |
      4451  M an..3    M an..3    "Art"  ABO ACB
      4440  C an..512  R an..512  "Text"
  UNT:
    layout: |
      0074  M n..6  M n..6  "Anzahl"
      0062  M an..14  M an..14  "Nachricht"
