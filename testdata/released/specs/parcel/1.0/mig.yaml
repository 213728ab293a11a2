format: 1
message: PARCEL
version: 1.0
sources: [An invented message type that uses every feature of the spec format.]
go: Manifest
en: parcel manifest
de: Ladeliste

pid: RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039
stream: SG5

structure: |
  0010  1  UNH      M M  1     1     0  Kopf
  0020  2  BGM      M M  1     1     0  Beginn
  0030  3  DTM+137  M M  5     1     1  Datum
  0030  4  DTM+155  M D  5     1     1  Abholung
  0040  5  RFF+Z13  C R  1     1     1  Prüfidentifikator
  0050  6  GEI      C D  9     9     1  Merkmal
  0100     SG1      C R  9     1     1  Absender
  0110  7  NAD+MS   M M  1     1     1  Absender
  0120     SG3      C O  5     1     2  Kontakt
  0130  8  CTA      M M  1     1     2  Kontakt
  0140  9  COM      C R  5     5     3  Verbindung
  0100     SG1      C R  9     1     1  Empfänger
  0110 10  NAD+MR   M M  1     1     1  Empfänger
  0200     SG5      C R  9999  9999  1  Paket
  0210 11  LIN      M M  1     1     1  Paket
  0220 12  MOA+9    C R  5     1     2  Porto
  0220 13  MOA+12   C D  5     1     2  Zuschlag
  0230 14  TAX      C R  1     1     2  Steuersatz
  0300     SG7      C D  9     2     2  Nachlass
  0310 15  ALC+A    M M  1     1     2  Nachlass
  0320 16  FTX      C D  1     1     3  Grund
  0300     SG7      C D  9     3     2  Aufschlag
  0310 17  ALC+C    M M  1     1     2  Aufschlag
  0400     SG9      C D  9     9     2  Schaden
  0410 18  AJT      M M  1     1     2  Schaden
  0420 19  FTX      C D  1     1     3  Beschreibung
  0500 20  UNS      M M  1     1     0  Summenteil
  0600     SG20     C R  9     9     1  Summe je Steuersatz
  0610 21  TAX      M M  1     1     1  Steuersatz
  0620 22  MOA+125  C R  1     1     2  Summe
  0700 23  UNT      M M  1     1     0  Ende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Referenz"
      S009    M         M         "Kennung"
        0065  M an..6   M an..6   "Typ"  PARCEL
        0052  M an..3   M an..3   "Version"  D
        0054  M an..3   M an..3   "Freigabe"  05A
        0051  M an..2   M an..2   "Organisation"  UN
        0057  C an..6   R an..6   "Ausgabe"  1.0
    elements:
      0062: {go: Reference}
  BGM:
    layout: |
      C002    C         R         "Art"
        1001  C an..3   R an..3   "Art"  380 "Versand"  389 "Rücksendung"
      C106    C         R         "Nummer"
        1004  C an..35  R an..35  "Nummer"
    elements:
      1001: {go: Kind, type: Kind, en: kind, de: Art der Liste, codes: {380: Outbound, 389: Return}}
  DTM+137:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  137
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"  303
  DTM+155:
    layout: |
      C507    M         M         "Datum"
        2005  M an..3   M an..3   "Qualifier"  155
        2380  C an..35  R an..35  "Wert"
        2379  C an..3   R an..3   "Format"  102 303
  RFF:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Qualifier"  Z13
        1154  C an..70  R n5      "Prüfidentifikator"  90001 90002
  GEI:
    layout: |
      7365    C an..3   R an..3   "Merkmal"  Z01 Z02
        | Z08 ...
  SG1+MS: {go: Sender, type: Sender, en: sender}
  SG1/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Qualifier"  MS
      C082    C         R         "Kennung"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N
        3055  C an..3   R an..3   "Stelle"  9 293 332
  SG1+MS/SG3/CTA:
    layout: |
      3139    C an..3   R an..3   "Funktion"  IC
  SG1/SG3/COM:
    layout: |
      C076    M          M          "Verbindung"
        3148  M an..512  M an..512  "Adresse"
        3155  M an..3    M an..3    "Kanal"  EM TE
  SG1/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Qualifier"  MR
      C082    C         R         "Kennung"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N
        3055  C an..3   R an..3   "Stelle"  9 293 332
      C819    C         O         "Region"
        3229  C an..9   O an..9   "Region"
        1131  C an..17  O an..17  "Liste"
      3207    C an..3   O a2      "Land"
  SG5: {go: Parcels, type: Parcel, en: parcel}
  SG5/LIN:
    layout: |
      1082    C an..6   R n..6    "Nummer"
      7140    C an..35  R an..35  "Artikel"
      6060    C an..35  O an..35  "Gewicht"
  SG5/MOA+9:
    layout: |
      C516    M         M         "Betrag"
        5025  M an..3   M an..3   "Qualifier"  9
        5004  C n..35   R n..35   "Betrag"
  SG5/MOA+12:
    layout: |
      C516    M         M         "Betrag"
        5025  M an..3   M an..3   "Qualifier"  12 13
        5004  C n..35   R n..35   "Betrag"
  SG5/TAX:
    layout: &tax |
      5278    C an..17  R n..17   "Satz"
  SG5/SG7/ALC+A:
    layout: |
      5463    M an..3   M an..3   "Qualifier"  A
      C552    C         R         "Art"
        1230  C an..35  N
        5189  C an..3   R an..3   "Art"  Z01 Z04
  SG5/SG7+A/FTX:
    layout: &text |
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Text"
        4440  C an..512  O an..512  "Text"
    elements:
      4440: {go: Lines}
  SG5/SG7/ALC+C:
    layout: |
      5463    M an..3   M an..3   "Qualifier"  C
      C552    C         R         "Art"
        1230  C an..35  N
        5189  C an..3   R an..3   "Art"  Z02 Z04
  SG5/SG9/AJT:
    layout: |
      4465    M an..3   M an..3   "Grund"
      1082    C an..6   R an..6   "Liste"  E_0001 G_0002
  SG5/SG9/FTX: {layout: *text}
  UNS:
    layout: |
      0081    M a1      M a1      "Abschnitt"  S
  SG20/TAX: {layout: *tax}
  SG20/MOA+125:
    layout: |
      C516    M         M         "Betrag"
        5025  M an..3   M an..3   "Qualifier"  125
        5004  C n..35   R n..35   "Betrag"
  UNT:
    layout: |
      0074    M n..6    M n..6    "Anzahl"
      0062    M an..14  M an..14  "Referenz"
