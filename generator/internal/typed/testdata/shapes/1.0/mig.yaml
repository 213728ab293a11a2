format: 1
message: READER
version: "1.0"
sources: ["Invented, to have each shape of node that the shipped specs lack."]
sender: NAD+MS.3039
receiver: NAD+MR.3039
stream: SG5+B

structure: |
  0010  UNH      M M  1  1  0  Kopf
  0020  NAD+MS   M M  2  1  1  Validate
  0020  NAD+MR   M M  2  1  1  Validate
  0030  DTM+Z01  C O  2  1  1  1. Zeitraum
  0030  DTM+Z02  C O  2  1  1  */ Größe "x" (alt)
  0040  SG1      C O  1  1  1  Nur Festes
  0050  SEQ+Z01  M M  1  1  1  Folge
  0060  STS+Z01  C R  1  1  2  Status
  0070  SG2      C O  1  1  1  Vielleicht Inhalt
  0080  CCI+Z01  M M  1  1  1  Merkmal
  0090  CAV      C O  1  1  2  Wert
  0100  SG3      C O  1  1  1  Flach
  0110  PYT+1    M M  1  1  1  Zahlung
  0120  RFF+Z01  C R  1  1  2  Zählwerk
  0130  IMD+A    C O  3  3  2  Marke
  0140  SG5      C O  9  9  1  Davor
  0150  LIN+A    M M  1  1  1  Davor
  0140  SG5      C O  9  9  1  Posten
  0150  LIN+B    M M  1  1  1  Posten
  0160  UNT      M M  1  1  0  Ende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"       READER
        0052  M an..3   M an..3   "Version"   D
        0054  M an..3   M an..3   "Freigabe"  05A
        0051  M an..2   M an..2   "Stelle"    UN
        0057  C an..6   R an..6   "Ausgabe"   1.0
  NAD+MS:
    layout: |
      3035  M an..3   M an..3   "Qualifier"  MS
      3039  M an..35  M an..35  "MP-ID"
  NAD+MR:
    layout: |
      3035  M an..3   M an..3   "Qualifier"  MR
      3039  M an..35  M an..35  "MP-ID"
  DTM+Z01:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  Z01
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"     802 303
  DTM+Z02:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  Z02
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"     401 610 304
  SG1/SEQ+Z01:
    layout: |
      1229  M an..3  M an..3  "Handlung"  Z01
  SG1/STS+Z01:
    layout: |
      9015  M an..3  M an..3  "Kategorie"  Z01
  SG2/CCI+Z01:
    layout: |
      7059  M an..3  M an..3  "Klasse"  Z01
  SG2/CAV:
    layout: |
      C889    C         O         "Wert"
        7111  C an..3   R an..3   "Code"   Z99
        7110  C an..35  R an..35  "Text"
      C890    C         O         "Zusatz"
        7112  C an..3   R an..3   "Zusatz"  Z98
  SG3/PYT+1:
    layout: |
      4279  M an..3  M an..3  "Art"  1
  SG3/RFF+Z01:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Qualifier"  Z01
        1154  C an..70  R n5     "Nummer"
  SG3/IMD+A:
    layout: |
      7077  M an..3  M an..3  "Format"  A
  SG5/LIN+A:
    layout: |
      1229  M an..3  M an..3  "Handlung"  A
      1082  C an..6  R n..6   "Nummer"
  SG5/LIN+B:
    layout: |
      1229  M an..3  M an..3  "Handlung"  B
      1082  C an..6  O an..6  "Nummer"  a.b a_b ab
  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl"
      0062  M an..14  M an..14  "Referenz"
