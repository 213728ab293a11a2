format: 1
message: TARIFF
version: 1.0
sources: ["An invented message type without a handbook, which PARCEL looks up."]
structure: |
  0010  UNH    M M  1   1   0  Kopf
  0020  NAD    M M  1   1   1  Anbieter
  0030  MOA+9  M M  1   1   1  Mindestporto
  0040  LIN    C R  99  99  1  Artikel
  0050  UNT    M M  1   1   0  Ende
segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"  TARIFF
        0052  M an..3   M an..3   "Version"  D
        0054  M an..3   M an..3   "Freigabe"  05A
        0051  M an..2   M an..2   "Organisation"  UN
        0057  C an..6   R an..6   "Ausgabe"  1.0
  NAD:
    layout: |
      3039    M an..35  M an..35  "MP-ID"
  MOA+9:
    layout: |
      C516    M         M         "Betrag"
        5025  M an..3   M an..3   "Qualifier"  9
        5004  C n..35   R n..35   "Betrag"
  LIN:
    layout: |
      7140    C an..35  R an..35  "Artikel"
  UNT:
    layout: |
      0074    M n..6    M n..6    "Anzahl"
      0062    M an..14  M an..14  "Referenz"
