format: 1
message: PROBE
version: "1"
sources: [An invented message type with what the shipped specs do not use.]
pid: SG5/RFF.1154
stream: SG5
structure: |
  0010  UNH  M M  1    1    0  Kopf
  0020  BGM  M M  1    1    0  Beginn
  0030  FTX  C D  1    1    1  Bemerkung
  0040  SG5  C D  999  999  1  Vorgang
  0050  LIN  M M  1    1    1  Zeile
  0060  RFF  C R  1    1    2  Anwendungsfall
  0070  CNT  C D  1    1    0  Summe
  0080  UNT  M M  1    1    0  Ende
segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"  PROBE
        0052  M an..3   M an..3   "Version"  D
        0054  M an..3   M an..3   "Freigabe"  05A
        0051  M an..2   M an..2   "Organisation"  UN
        0057  C an..6   R an..6   "Ausgabe"  1
  BGM:
    layout: |
      1004    C an..35  R an..35  "Nummer"
      3055    C an..17  O an..17  "Stelle"
  FTX:
    layout: |
      4440    M an..70  M an..70  "Text"
  SG5/LIN:
    layout: |
      1229    C an..3   R an..3   "Aktion"  A B C
  SG5/RFF:
    layout: |
      1154    C an..70  R n5      "Prüfidentifikator"  90001 90002 90003
  CNT:
    layout: |
      6066    C n..18   R n..18   "Summe"
  UNT:
    layout: |
      0074    M n..6    M n..6    "Anzahl"
      0062    M an..14  M an..14  "Referenz"
