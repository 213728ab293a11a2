format: 2
message: ANSWER
version: "1"
inherit: false
sources: ["Invented: use cases without a PID, which a code picks."]
number: BGM.1004
stream: SG1

structure: |
  0010  UNH  M M  1   1   0  Kopf
  0020  BGM  M M  1   1   0  Beginn
  0030  SG1  C D  99  99  1  Fehler
  0040  ERC  M M  1   1   1  Fehlercode
  0050  UNT  M M  1   1   0  Ende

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
      1001  M an..3   M an..3   "Art"  A B C
      1004  M an..35  M an..35  "Nummer"
  SG1/ERC:
    layout: |
      9321  M an..8  M an..8  "Code"
