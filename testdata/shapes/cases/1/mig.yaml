format: 2
message: CASES
version: "1"
inherit: false
sources: ["Invented: two kinds of transaction, of which a PID uses one, and a PID that comes late and in one of several places."]
number: BGM.1004
transactions:
  SG1: {pid: SG1/RFF+Z13.1154, number: SG1/EQD.8260}
  SG2:
    pid: [SG2/SG3+A/RFF+Z13.1154, SG2/SG3+B/RFF+Z13.1154]
    number: SG2/CNI.1490

structure: |
  0010  UNH      M M  1   1   0  Kopf
  0020  BGM      M M  1   1   0  Beginn
  0030  SG1      C D  99  99  1  Gerät
  0040  EQD      M M  1   1   1  Gerätekopf
  0050  RFF+Z13  C R  1   1   2  Anwendungsfall
  0060  SG2      C D  99  99  1  Sendung
  0070  CNI      M M  1   1   1  Sendungskopf
  0080  SG3      C D  9   1   2  Annahme
  0090  STS+A    M M  1   1   2  Status
  0100  RFF+Z13  C R  1   1   3  Anwendungsfall
  0080  SG3      C D  9   1   2  Abweisung
  0090  STS+B    M M  1   1   2  Status
  0100  RFF+Z13  C R  1   1   3  Anwendungsfall
  0110  UNT      M M  1   1   0  Ende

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
  SG1/EQD:
    layout: |
      8260  M an..17  M an..17  "Nummer"
  SG1/RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
  SG2/CNI:
    layout: |
      1490  M an..5  M an..5  "Nummer"
  SG2/SG3/STS+A:
    layout: |
      9015  M an..3  M an..3  "Status"  A
  SG2/SG3+A/RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
  SG2/SG3/STS+B:
    layout: |
      9015  M an..3  M an..3  "Status"  B
  SG2/SG3+B/RFF+Z13:
    layout: |
      C506    M  M
        1153  M an..3  M an..3  "Qualifier"  Z13
        1154  M an..5  M an..5  "Anwendungsfall"
