format: 2
message: JOINS
version: "1"
sources: ["Invented: groups that are joined by a period or a device number."]
transactions:
  SG4: {pid: SG4/BGM.1004, number: SG4/IDE.7402}

structure: |
  0010  UNH      M M  1      1      0  Kopf
  0020  SG4      M M  99     99     1  Vorgang
  0030  IDE      M M  1      1      1  Vorgangskopf
  0040  BGM      M M  1      1      2  Anwendungsfall
  0050  SG6      C D  99999  99999  2  Zeitraum
  0060  RFF+Z49  M M  1      1      2  Zeitraumkopf
  0070  DTM+Z25  C D  2      1      3  Beginn
  0070  DTM+Z26  C D  2      1      3  Ende
  0080  SG8      C D  99999  99999  2  Zähler
  0090  SEQ+Z01  M M  1      1      2  Zählerkopf
  0100  RFF+MG   C D  9      9      3  Gerät
  0110  CAV      C D  1      1      3  Rang
  0080  SG8      C D  99999  99999  2  Register
  0090  SEQ+Z02  M M  1      1      2  Registerkopf
  0100  RFF+MG   C D  1      1      3  Gerät
  0105  SG10     C D  99     99     3  Merkmal
  0106  CCI      M M  1      1      3  Merkmalskopf
  0107  QTY      C D  1      1      4  Menge
  0120  SG12     C D  99999  99999  2  Kunde
  0130  NAD      M M  1      1      2  Kundenkopf
  0140  UNT      M M  1      1      0  Ende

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
  SG4/IDE:
    layout: |
      7402  M an..35  M an..35  "Nummer"
  SG4/BGM:
    layout: |
      1004  M an..5  M an..5  "Anwendungsfall"
  SG4/SG6/RFF+Z49:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z49 Z53 Z47
        1156  M n..6  M n..6  "Zeitraum"
  SG4/SG6/DTM+Z25:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  Z25
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  SG4/SG6/DTM+Z26:
    layout: |
      C507    M  M
        2005  M an..3  M an..3  "Qualifier"  Z26
        2380  M an..35  M an..35  "Zeit"
        2379  M an..3  M an..3  "Format"  303
  SG4/SG8/SEQ+Z01:
    layout: |
      1229  M an..3  M an..3  "Art"  Z01
      1050  M an..10  M an..10  "Zeitraum"
  SG4/SG8+Z01/RFF+MG:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  MG
        1154  M an..35  M an..35  "Gerät"
  SG4/SG8+Z01/CAV:
    layout: |
      7111  M an..3  M an..3  "Rang"  R1 R2
  SG4/SG8/SEQ+Z02:
    layout: |
      1229  M an..3  M an..3  "Art"  Z02
      1050  M an..10  M an..10  "Zeitraum"
  SG4/SG8+Z02/RFF+MG:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  MG
        1154  M an..35  M an..35  "Gerät"
  SG4/SG8+Z02/SG10/CCI:
    layout: |
      7037  M an..35  M an..35  "Merkmal"
  SG4/SG8+Z02/SG10/QTY:
    layout: |
      6060  M n..9  M n..9  "Menge"
  SG4/SG12/NAD:
    layout: |
      3035  M an..3  M an..3  "Rolle"  A B
      3224  M n..6  M n..6  "Zeitraum"
      3207  C an..3  D an..3  "Land"
