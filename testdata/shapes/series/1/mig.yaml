format: 2
message: SERIES
version: "1"
inherit: false
sources: ["Invented: streams three deep, sums over them, and rows for UNB and UNZ."]
pid: RFF+Z13.1154
entry: SG5/LOC.3225
stream: [SG5, SG5/SG9/SG10]

structure: |
  0000  UNB      M M  1       1       0  Dateikopf
  0010  UNH      M M  1       1       0  Kopf
  0020  RFF+Z13  M M  1       1       0  Anwendungsfall
  0030  SG5      M M  99      99      1  Ort
  0040  LOC      M M  1       1       1  Ortskopf
  0050  SG9      C D  99      99      2  Reihe
  0060  LIN      M M  1       1       2  Reihenkopf
  0065  FTX      C D  1       1       3  Erklärung
  0070  SG10     M M  999999  999999  3  Wert
  0080  QTY      M M  1       1       3  Menge
  0090  STS      C D  2       2       4  Status
  0100  MOA+1    C D  1       1       3  Summe der Reihe
  0110  CNT+1    C D  1       1       0  Zahl der Werte
  0120  UNT      M M  1       1       0  Ende
  0000  UNZ      M M  1       1       0  Dateiende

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
  UNB:
    layout: |
      S001    M  M
        0001  M a4  M a4  "Zeichensatz"
        0002  M n1  M n1  "Syntax"
      S002    M  M
        0004  M an..35  M an..35  "Absender"
      S003    M  N
      S004    M  N
      0020    M an..14  M an..14  "Referenz"
      S005    C  N
      0026    C an..14  R an..14  "Anwendung"  TL VL
  UNZ:
    layout: |
      0036  M n..6    M n..6    "Anzahl"
      0020  M an..14  M an..14  "Referenz"
  RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
  SG5/LOC:
    layout: |
      3225  M an..35  M an..35  "Ort"
  SG5/SG9/LIN:
    layout: |
      1082  M n..6  M n..6  "Nummer"
  SG5/SG9/FTX:
    layout: |
      4440  M an..70  M an..70  "Text"
  SG5/SG9/SG10/QTY:
    layout: |
      C186    M  M
        6063  M an..3  M an..3  "Art"  220 67
        6060  M n..9   M n..9   "Menge"
  SG5/SG9/SG10/STS:
    layout: |
      9015  M an..3  M an..3  "Status"  A B
  SG5/SG9/MOA+1:
    layout: |
      C506    M  M
        5025  M an..3  M an..3  "Qualifier"  1
        5004  M n..9  M n..9  "Summe"
  CNT+1:
    layout: |
      C506    M  M
        6069  M an..3  M an..3  "Qualifier"  1
        6066  M n..9  M n..9  "Anzahl"
