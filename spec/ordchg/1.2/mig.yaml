format: 2
message: ORDCHG
version: 1.2
sources:
  - BDEW's ORDCHG MIG 1.2 was not at hand. This one is inferred from MIG 1.1, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed.

structure: |
  0010  1  UNH      M M  1     1  0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1     1  0  Beginn der Nachricht
  0030  3  DTM+137  M M  35    1  1  Nachrichtendatum
  0090     SG1      C D  9999  1  1  Referenz der Anfrage/Bestellung
  0100  4  RFF+ON   M M  1     1  1  Nachrichtennummer der Anfrage/Bestellung
  0090     SG1      C D  9999  1  1  Referenz des Vorgangs der Anfrage/Bestellung
  0100  5  RFF+TN   M M  1     1  1  Vorgangsnummer der Anfrage/Bestellung
  0090     SG1      C R  9999  1  1  Prüfidentifikator
  0100  6  RFF+Z13  M M  1     1  1  Prüfidentifikator
  0150     SG3      C R  99    1  1  MP-ID Absender
  0160  7  NAD+MS   M M  1     1  1  MP-ID Absender
  0150     SG3      C R  99    1  1  MP-ID Empfänger
  0160  8  NAD+MR   M M  1     1  1  MP-ID Empfänger
  2380  9  UNS      M M  1     1  0  Abschnitts-Kontrollsegment
  2450 10  UNT      M M  1     1  0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       ORDCHG "Bestelländerung"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           20B "Ausgabe 2020 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.2 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | Z51 "Sperrung"
                                  | Z52 "Entsperrung"
                                  | Z57 "Übermittlung von Werten an ESA"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"
      1225    C an..3   R an..3   "Nachrichtenfunktion, Code"  1 "Aufhebung/Stornierung"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+ON:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ON "Auftragsnummer (Einkauf)"
        1154  C an..70  R an..35  "Nachrichtennummer"

  SG1/RFF+TN:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..2  "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R n..5   "Vorgangsnummer"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 39000 "Stornierung Sperr-/Entsperrauftrag"
                                 | 39001 "Weiterleitung der Stornierung"
                                 | 39002 "Stornierung der Bestellung für ESA"

  SG3/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG3/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
