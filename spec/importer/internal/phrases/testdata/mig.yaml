format: 1
message: SAMPLE
version: "1.0"
sources: [Invented for the tests of the phrases.]
date: DTM+137.2380
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039

structure: |
  0010  UNH      M M  1   1   0  Kopf
  0020  DTM+137  M M  5   1   1  Nachrichtendatum
  0020  DTM+701  M D  5   1   1  Beginn der Miete
  0030  GEI+Q01  C D  9   9   1  Merkmal
  0040  SG1      C R  9   1   1  Absender
  0050  NAD+MS   M M  1   1   1  Absender
  0040  SG1      C R  9   1   1  Empfänger
  0050  NAD+MR   M M  1   1   1  Empfänger
  0060  SG4      C R  99  99  1  Vorgang
  0070  IDE      M M  1   1   1  Vorgang
  0080  DTM+701  C D  5   1   2  Beginn der Miete
  0080  DTM+702  C D  5   1   2  Ende der Miete
  0090  MOA+801  C D  5   1   2  Offene Miete
  0090  MOA+802  C D  5   1   2  Kaution
  0100  SG6      C D  9   9   2  Grund
  0110  AJT      M M  1   1   2  Grund
  0120  FTX      C D  5   5   3  Text
  0130  SG8      C D  99  9   2  Raum
  0140  SEQ+Q11  M M  1   1   2  Raum
  0150  RFF+Q21  C D  5   1   3  Nachbarraum
  0160  CAV+Q31  C D  5   5   3  Boden
  0170  PIA      C D  5   1   3  Möbel
  0130  SG8      C D  99  9   2  Garten
  0140  SEQ+Q12  M M  1   1   2  Garten
  0150  RFF+Q22  C D  5   1   3  Zaun
  0200  UNT      M M  1   1   0  Ende

segments:
  UNH:
    layout: |
      0062  M an..14  M an..14
  DTM+137:
    layout: |
      C507    M         M
        2005  M an..3   M an..3  "Qualifier"  137
        2380  C an..35  R an..35
        2379  C an..3   R an..3  "Format"  303
  DTM+701:
    layout: |
      C507    M         M
        2005  M an..3   M an..3  "Qualifier"  701
        2380  C an..35  R an..35
        2379  C an..3   R an..3  "Format"  303
  GEI+Q01:
    layout: |
      9649    M an..3  M an..3  "Qualifier"  Q01
      C012    C        R
        7365  C an..3  R an..3  "Merkmal"  Q01 Q02
  SG1/NAD+MS:
    layout: |
      3035    M an..3   M an..3  "Qualifier"  MS
      C082    C         R
        3039  M an..35  M an..35
        1131  C an..17  N
        3055  C an..3   R an..3  "Stelle"  293
  SG1/NAD+MR:
    layout: |
      3035    M an..3   M an..3  "Qualifier"  MR
      C082    C         R
        3039  M an..35  M an..35
      3207    C an..3   D an..3
  SG4/IDE:
    layout: |
      7495    M an..3   M an..3  "Qualifier"  Q41 Q42
      C206    C         R
        7402  M an..35  M n..5
      4405    C an..3   D an..3  "Status"  Q43
  SG4/DTM+701:
    layout: |
      C507    M         M
        2005  M an..3   M an..3  "Qualifier"  701
        2380  C an..35  R an..35
        2379  C an..3   R an..3  "Format"  102 303
  SG4/DTM+702:
    layout: |
      C507    M         M
        2005  M an..3   M an..3  "Qualifier"  702
        2380  C an..35  R an..35
        2379  C an..3   R an..3  "Format"  203 303
  SG4/MOA+801:
    layout: |
      C516    M        M
        5025  M an..3  M an..3  "Qualifier"  801
        5004  C n..35  R n..35
  SG4/MOA+802:
    layout: |
      C516    M        M
        5025  M an..3  M an..3  "Qualifier"  802
        5004  C n..35  R n..35
  SG4/SG6/AJT:
    layout: |
      4465  M an..3  M an..3
      1082  C an..6  R an..6  "Liste"  X_0001 X_0002
  SG4/SG6/FTX:
    layout: |
      4440  M an..70  M an..70
  SG4/SG8/SEQ+Q11:
    layout: |
      1229    C an..3   R an..3  "Qualifier"  Q11
      C286    C         R
        1050  M an..10  M n..5
  SG4/SG8+Q11/RFF+Q21:
    layout: |
      C506    M         M
        1153  M an..3   M an..3  "Qualifier"  Q21
        1154  C an..70  R an..35
  SG4/SG8+Q11/CAV+Q31:
    layout: |
      C889    M         M
        7111  C an..3   R an..3  "Qualifier"  Q31
        1131  C an..17  N
        3055  C an..3   N
        7110  C an..35  R an..35  "Belag"  Q51 "kein Teppich" Q52 "Holz" Q53 "Fußboden fehlt noch"
  SG4/SG8+Q11/PIA:
    layout: |
      4347    M an..3   M an..3  "Qualifier"  5
      C212    M         M
        7140  C an..35  R an..35
  SG4/SG8/SEQ+Q12:
    layout: |
      1229  C an..3  R an..3  "Qualifier"  Q12
  SG4/SG8+Q12/RFF+Q22:
    layout: |
      C506    M         M
        1153  M an..3   M an..3  "Qualifier"  Q22
        1154  C an..70  R an..35  "Raum-ID"
  UNT:
    layout: |
      0074  M n..6    M n..6
      0062  M an..14  M an..14
