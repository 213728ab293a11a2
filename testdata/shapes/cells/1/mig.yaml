format: 2
message: CELLS
version: "1"
sources: ["Invented: ways to read a cell, the functions on texts and times, and neighbours in a stream."]
pid: RFF+Z13.1154
stream: [SG9, SG9/SG10]

structure: |
  0010  UNH      M M  1     1     0  Kopf
  0020  RFF+Z13  M M  1     1     0  Anwendungsfall
  0025  BGM      C D  1     1     0  Art
  0030  STS      C D  9     9     0  Antwort
  0040  PIA      C D  9     9     0  Kennzahl
  0050  IMD      C D  9     9     0  Artikel
  0060  FTX      C D  9     9     0  Text
  0065  CAV      C D  9     9     0  Zweck
  0070  DTM+137  C D  3     1     0  Erstellt
  0070  DTM+157  C D  3     1     0  Beginn
  0070  DTM+9    C D  3     1     0  Ablesung
  0080  SG9      C D  99    99    1  Reihe
  0090  LIN      M M  1     1     1  Reihenkopf
  0095  DTM+492  C D  1     1     2  Monat
  0100  SG10     M M  9999  9999  2  Wert
  0110  QTY      M M  1     1     2  Menge
  0120  DTM+163  C D  2     1     3  Von
  0120  DTM+164  C D  2     1     3  Bis
  0130  GEI      C D  2     2     3  Vermerk
  0140  UNT      M M  1     1     0  Ende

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
  BGM:
    layout: |
      1001  M an..3  M an..3  "Art"
  STS:
    layout: |
      4405  M an..3  M an..3  "Status"  J N U
      9013  M an..3  M an..3  "Grund"
  PIA:
    layout: |
      7140  M an..35  M an..35  "Kennzahl"
  IMD:
    layout: |
      7009  M an..35  M an..35  "Artikel"
  FTX:
    layout: |
      C108    M  M
        4440  M an..35  M an..35  "Text"
        4440  C an..35  D an..35  "Text"
  CAV:
    layout: |
      7111  M an..3  M an..3  "Zweck"  A Z
  DTM+137:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  137
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  DTM+157:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  157
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  DTM+9:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  9
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  102 303
  SG9/LIN:
    layout: |
      1082  M an..35  M an..35  "Reihe"
  SG9/DTM+492:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  492
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  610
  SG9/SG10/QTY:
    layout: |
      6060  M n..9  M n..9  "Menge"
  SG9/SG10/DTM+163:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  163
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  SG9/SG10/DTM+164:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  164
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  SG9/SG10/GEI:
    layout: |
      7365  M an..3  M an..3  "Vermerk"
