format: 2
message: LISTS
version: "1"
inherit: false
sources: ["Invented: transactions with a PID each, or a list whose head names the PID for all of its lines."]
number: BGM.1004
stream: SG4+24
transactions:
  SG4+Z01: {pid: SG4+Z01/RFF+Z13.1154, number: SG4/IDE+Z01.7402, includes: SG4+24}
  SG4+24: {pid: SG4+24/RFF+Z13.1154, number: SG4/IDE+24.7402}

structure: |
  0010  UNH      M M  1   1   0  Kopf
  0020  BGM      M M  1   1   0  Beginn
  0030  SG4      C D  99  1   1  Liste
  0040  IDE+Z01  M M  1   1   1  Listenkopf
  0050  RFF+Z13  C R  1   1   2  Anwendungsfall
  0030  SG4      C D  99  99  1  Vorgang
  0040  IDE+24   M M  1   1   1  Vorgangskopf
  0045  QTY+1    C D  1   1   2  Menge
  0050  RFF+Z13  C D  1   1   2  Anwendungsfall
  0090  UNT      M M  1   1   0  Ende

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
  BGM:
    layout: |
      1001  M an..3   M an..3   "Art"  A B
      1004  M an..35  M an..35  "Nummer"
  SG4/IDE+Z01:
    layout: |
      7495  M an..3   M an..3   "Qualifier"  Z01
      7402  M an..35  M an..35  "Nummer"
  SG4+Z01/RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
  SG4/IDE+24:
    layout: |
      7495  M an..3   M an..3   "Qualifier"  24
      7402  M an..35  M an..35  "Nummer"
  SG4+24/QTY+1:
    layout: |
      C506    M  M
        6063  M an..3  M an..3  "Qualifier"  1
        6060  M n..9  M n..9  "Menge"
  SG4+24/RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
