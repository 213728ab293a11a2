format: 1
message: PERIOD
version: "1"
sources: ["An invented message type with a date format, 719, that the release loads without knowing it."]
structure: |
  0010  UNH      M M  1  1  0  Kopf
  0020  DTM+263  M M  1  1  1  Zeitraum
  0030  UNT      M M  1  1  0  Ende
segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"  PERIOD
        0052  M an..3   M an..3   "Version"  D
        0054  M an..3   M an..3   "Freigabe"  05A
        0051  M an..2   M an..2   "Organisation"  UN
        0057  C an..6   R an..6   "Ausgabe"  1
  DTM+263:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  263
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"  102 719
  UNT:
    layout: |
      0074    M n..6    M n..6    "Anzahl"
      0062    M an..14  M an..14  "Referenz"
