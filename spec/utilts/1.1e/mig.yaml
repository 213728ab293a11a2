format: 2
message: UTILTS
version: 1.1e
sources:
  - BDEW's UTILTS MIG 1.1e, imported from its XML as held in JoschaMetze/edifact_mapper.

structure: |
  0010  1  UNH        M M  1      1      0  Nachrichten-Kopfsegment
  0020  2  BGM        M M  1      1      0  Beginn der Nachricht
  0030  3  DTM+137    M M  9      1      1  Nachrichtendatum
  0090     SG2        C R  99     1      1  MP-ID Absender
  0100  4  NAD+MS     M M  1      1      1  MP-ID Absender
  0130     SG3        C D  9      1      2  Kontaktinformationen
  0140  5  CTA        M M  1      1      2  Ansprechpartner
  0150  6  COM        C R  9      5      3  Kommunikationsverbindung
  0090     SG2        C R  99     1      1  MP-ID Empfänger
  0100  7  NAD+MR     M M  1      1      1  MP-ID Empfänger
  0200     SG5        C R  99999  99999  1  Vorgang
  0210  8  IDE+24     M M  1      1      1  Vorgang
  0220  9  LOC+172    C D  9      1      2  Meldepunkt
  0220 10  LOC+Z09    C D  9      1      2  Code der Definition
  0280 11  DTM+157    C D  9      1      2  Gültig ab
  0280 12  DTM+Z34    C D  9      1      2  Gültigkeitsbeginn der ausgerollten Definition
  0280 13  DTM+Z35    C D  9      1      2  Gültigkeitsende der ausgerollten Definition
  0280 14  DTM+293    C D  9      1      2  Versionsangabe
  0300 15  STS+E01    C D  9      9      2  Status der Antwort
  0300 16  STS+Z23    C D  9      9      2  Status der Berechnungsformel
  0300 17  STS+Z36    C D  9      1      2  Status der Nutzung von Definitionen
  0330 18  FTX+ACB    C D  9      9      2  Bemerkung (Feld für allgemeine Hinweise)
  0340     SG6        C R  99999  1      2  Prüfidentifikator
  0350 19  RFF+Z13    M M  1      1      2  Prüfidentifikator
  0340     SG6        C D  99999  1      2  Referenz auf Reklamation
  0350 20  RFF+AGI    M M  1      1      2  Referenz auf Reklamation
  0340     SG6        C D  99999  1      2  Referenz-Vorgangsnummer (aus Berechnungsformel)
  0350 21  RFF+TN     M M  1      1      2  Referenz Vorgangsnummer (aus Berechnungsformel)
  0340     SG6        C D  99999  9      2  Verwendungszeitraum der Daten
  0350 22  RFF+Z49    M M  1      1      2  Verwendungszeitraum der Daten
  0360 23  DTM+Z25    C R  9      1      3  Verwendung der Daten ab
  0360 24  DTM+Z26    C D  9      1      3  Verwendung der Daten bis
  0400     SG8        C D  99999  9      2  Energiemenge der Markt- bzw. Netzlokation
  0410 25  SEQ+Z36    M M  1      1      2  Energiemenge der Markt- bzw. Netzlokation
  0430 26  RFF+Z46    C R  9      1      3  Referenz auf eine Zeitraum-ID
  0430 27  RFF+Z23    C R  9      1      3  Referenz auf einen Rechenschritt
  0400     SG8        C D  99999  99999  2  Bestandteil des Rechenschritts
  0410 28  SEQ+Z37    M M  1      1      2  Bestandteil des Rechenschritts
  0430 29  RFF+Z46    C R  9      1      3  Referenz auf eine Zeitraum-ID
  0430 30  RFF+Z19    C D  9      1      3  Referenz auf die ID einer Messlokation
  0430 31  RFF+Z23    C D  9      1      3  Referenz auf einen Rechenschritt
  0470     SG9        C R  99     1      3  Mathematischer Operator
  0480 32  CCI+++Z86  M M  1      1      3  Mathematischer Operator
  0490 33  CAV        C R  99     1      4  Operator / Operation
  0470     SG9        C D  99     1      3  Energieflussrichtung
  0480 34  CCI+++Z87  M M  1      1      3  Energieflussrichtung
  0490 35  CAV        C R  99     1      4  Energieflussrichtung
  0470     SG9        C D  99     1      3  Verlustfaktor Trafo
  0480 36  CCI+++Z16  M M  1      1      3  Verlustfaktor Trafo
  0490 37  CAV        C R  99     1      4  Verlustfaktor Trafo
  0470     SG9        C D  99     1      3  Verlustfaktor Leitung
  0480 38  CCI+++ZB2  M M  1      1      3  Verlustfaktor Leitung
  0490 39  CAV        C R  99     1      4  Verlustfaktor Leitung
  0470     SG9        C D  99     1      3  Aufteilungsfaktor Energiemenge
  0480 40  CCI+++ZG6  M M  1      1      3  Aufteilungsfaktor Energiemenge
  0490 41  CAV        C R  99     1      4  Aufteilungsfaktor Energiemenge
  0400     SG8        C D  99999  99999  2  Zählzeitdefinition
  0410 42  SEQ+Z42    M M  1      1      2  Zählzeitdefinition
  0420 43  DTM+Z33    C D  9      1      3  Zählzeitänderungszeitpunkt
  0430 44  RFF+Z28    C D  9      1      3  Zählendes Register
  0470     SG9        C D  99     1      3  Zählzeitdefinition
  0480 45  CCI        M M  1      1      3  Code der Zählzeitdefinition
  0490 46  CAV+ZE0    C R  99     1      4  Häufigkeit der Übermittlung
  0490 47  CAV+ZD5    C R  99     1      4  Übermittelbarkeit der ausgerollten Zählzeitdefinition
  0490 48  CAV+ZD4    C D  99     1      4  Ermittlung des Leistungsmaximums bei atypischer Netznutzung
  0490 49  CAV+ZD7    C D  99     1      4  Bestellbarkeit der Zählzeitdefinition
  0490 50  CAV+ZD3    C D  99     1      4  Zählzeitdefinitionstyp
  0400     SG8        C D  99999  99999  2  Register der Zählzeitdefinition
  0410 51  SEQ+Z41    M M  1      1      2  Register der Zählzeitdefinition
  0430 52  RFF+Z27    C R  9      1      3  Referenz auf eine Zählzeitdefinition
  0470     SG9        C R  99     1      3  Register
  0480 53  CCI+Z38    M M  1      1      3  Code des Zählzeitregister
  0470     SG9        C D  99     1      3  Schwachlastfähigkeit
  0480 54  CCI+Z10    M M  1      1      3  Schwachlastfähigkeit
  0400     SG8        C D  99999  99999  2  Schaltzeitdefinition
  0410 55  SEQ+Z69    M M  1      1      2  Schaltzeitdefinition
  0420 56  DTM+Z44    C D  9      1      3  Schaltzeitänderungszeitpunkt
  0470     SG9        C D  99     1      3  Schaltzeitdefinition
  0480 57  CCI+Z52    M M  1      1      3  Code der Schaltzeitdefinition
  0490 58  CAV+ZE0    C R  99     1      4  Häufigkeit der Übermittlung
  0490 59  CAV+ZD5    C R  99     1      4  Übermittelbarkeit der ausgerollten Schaltzeitdefinition
  0470     SG9        C D  99     1      3  Schalthandlung an der Lokation
  0480 60  CCI+Z58    M M  1      1      3  Schalthandlung an der Lokation
  0400     SG8        C D  99999  99999  2  Leistungskurvendefinition
  0410 61  SEQ+Z70    M M  1      1      2  Leistungskurvendefinition
  0420 62  DTM+Z45    C D  9      1      3  Leistungskurvenänderungszeitpunkt
  0470     SG9        C D  99     1      3  Leistungskurvendefinition
  0480 63  CCI        M M  1      1      3  Code der Leistungskurvendefinition
  0490 64  CAV+ZE0    C R  99     1      4  Häufigkeit der Übermittlung
  0490 65  CAV+ZD5    C R  99     1      4  Übermittelbarkeit der ausgerollten Leistungskurvendefinition
  0530     SG11       C D  99999  1      3  oberer Schwellwert
  0540 66  QTY+Z40    M M  1      1      3  oberer Schwellwert
  0640 67  UNT        M M  1      1      0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       UTILTS "Netznutzungszeiten-Nachricht"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           18A "Ausgabe 2018 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.1e "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | Z36 "Berechnungsformel"
                                  | Z59 "Ausgerollte Zählzeitdefinition"
                                  | Z60 "Übersicht Zählzeitdefinitionen"
                                  | Z78 "Übersicht Schaltzeitdefinitionen"
                                  | Z79 "Übersicht Leistungskurvendefinitionen"
                                  | Z80 "Ausgerollte Schaltzeitdefinition"
                                  | Z81 "Ausgerollte Leistungskurvendefinition"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..35  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG2/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2+MS/SG3/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name vom Ansprechpartner"

  SG2+MS/SG3/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG2/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG5/IDE+24:
    layout: |
      7495    M an..3   M an..3   "Objekt, Qualifier"  24 "Transaktion"
      C206    C         R         "Identifikationsnummer"
        7402  M an..35  M an..35  "Vorgangsnummer"

  SG5/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG5/LOC+Z09:
    layout: |
      3227    M an..3   M an..3  "Ortsangabe, Qualifier"  Z09 "Code der Definition"
      C517    C         R        "Ortsangabe"
        3225  C an..35  R an..3  "Code der Definition"

  SG5/DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG5/DTM+Z34:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z34 "Gültigkeitsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG5/DTM+Z35:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z35 "Gültigkeitsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG5/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         304 "CCYYMMDDHHMMSSZZZ"

  SG5/STS+E01:
    layout: |
      C601    C          R         "Statuskategorie"
        9015  M an..3    M an..3   "Statuskategorie, Code"  E01 "Status der Antwort"
      C555    C          N         "Status"
        4405  M an..3    N         "Status, Code"
      C556    C          R         "Statusanlaß"
        9013  M an..3    M an..3   "Code des Prüfschritts"
        1131  C an..17   R an..17  "Codeliste, Code"        E_0218 "EBD Nr. E_0218"
        3055  C an..3    N         "Verantwortliche Stelle für die Codepflege, Code"
        9012  C an..256  R n1      "Zeitraum-ID aus der Übermittlung der Berechnungsformel"

  SG5/STS+Z23:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z23 "Status der Berechnungsformel"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"
                                | Z33 "Berechnungsformel angefügt"
                                | Z34
                                | Z40 "Berechnungsformel besitzt keine Rechenoperation"
                                | Z41 "Berechnungsformel nicht erforderlich"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M n1     "Referenz auf Zeitraum-ID"

  SG5/STS+Z36:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z36 "Nutzung von Definitionen"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"
                                | Z45 "Definitionen werden verwendet"
                                | Z46 "Definitionen werden nicht verwendet"

  SG5/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          R          "Text-Referenz"
        4441  M an..17   M n1       "Zeitraum-ID aus der Übermittlung der Berechnungsformel"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Text für allgemeine Information"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG5/SG6/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 25001 "Berechnungsformel"
                                 | 25004 "Übersicht Zählzeitdefinitionen"
                                 | 25005 "Ausgerollte Zählzeitdefinition"
                                 | 25006 "Übersicht Schaltzeitdefinitionen"
                                 | 25007 "Übersicht Leistungskurvendefinitionen"
                                 | 25008 "Ausgerollte Schaltzeitdefinition"
                                 | 25009 "Ausgerollte Leistungskurvendefinition"
                                 | 25010 "Antwort auf Berechnungsformel"

  SG5/SG6/RFF+AGI:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGI "Beantragungsnummer"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG5/SG6/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..35  "Vorgangsnummer"

  SG5/SG6/RFF+Z49:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Qualität des Zeitraums"  Z49 "Gültige Daten"  Z53 "Keine Daten"
        1154  C an..70  N        "Referenz, Identifikation"
        1156  C an..6   R n1     "Zeitraum-ID"

  SG5/SG6+Z49/DTM+Z25:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z25 "Verwendung der Daten ab"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+Z49/DTM+Z26:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z26 "Verwendung der Daten bis"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG5/SG8/SEQ+Z36:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z36 "Energiemenge der Markt- bzw. Netzlokation"

  SG5/SG8+Z36/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n1     "Referenz auf Zeitraum-ID"

  SG5/SG8+Z36/RFF+Z23:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z23 "Rechenschritt"
        1154  C an..70  R n..5   "Rechenschrittidentifikator"

  SG5/SG8/SEQ+Z37:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"  Z37 "Bestandteil des Rechenschritts"
      C286    C         R        "Information über eine Folge"
        1050  M an..10  M n..5   "Rechenschrittidentifikator"

  SG5/SG8+Z37/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n1     "Referenz auf Zeitraum-ID"

  SG5/SG8+Z37/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG5/SG8+Z37/RFF+Z23:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z23 "Rechenschritt"
        1154  C an..70  R n..5   "Rechenschrittidentifikator"

  SG5/SG8+Z37/SG9/CCI+++Z86:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z86 "Mathematischer Operator"

  SG5/SG8+Z37/SG9+++Z86/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z69 "Addition"
                                | Z70 "Subtraktion"
                                | Z80 "Divisor"
                                | Z81 "Dividend"
                                | Z82 "Faktor"
                                | Z83 "Positivwert"

  SG5/SG8+Z37/SG9/CCI+++Z87:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z87 "Energieflussrichtung"

  SG5/SG8+Z37/SG9+++Z87/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z71 "Verbrauch"  Z72 "Erzeugung"

  SG5/SG8+Z37/SG9/CCI+++Z16:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z16 "Verlustfaktor Trafo"

  SG5/SG8+Z37/SG9+++Z16/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z28 "Verlustfaktor"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n..35  "Verlustfaktor Trafo"

  SG5/SG8+Z37/SG9/CCI+++ZB2:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  ZB2 "Verlustfaktor Leitung"

  SG5/SG8+Z37/SG9+++ZB2/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z28 "Verlustfaktor"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n..35  "Verlustfaktor Leitung"

  SG5/SG8+Z37/SG9/CCI+++ZG6:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  ZG6 "Aufteilungsfaktor Energiemenge"

  SG5/SG8+Z37/SG9+++ZG6/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZH6 "Aufteilungsfaktor Energiemenge"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n..35  "Aufteilungsfaktor Energiemenge"

  SG5/SG8/SEQ+Z42:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z42 "Zählzeitdefinition"  Z43 "Ausgerollte Zählzeitdefinition"

  SG5/SG8+Z42/DTM+Z33:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z33 "Zählzeitänderungszeitpunkt"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 303 "CCYYMMDDHHMMZZZ"
                                  | 401 "HHMM"

  SG5/SG8+Z42/RFF+Z28:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z28 "Code des zählenden Registers"
        1154  C an..70  R an..3  "Code des zählenden Registers"

  SG5/SG8+Z42/SG9/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z39 "Code der Zählzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG5/SG8+Z42/SG9/CAV+ZE0:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZE0 "Häufigkeit der Übermittlung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z33 "einmalig zu übermittelnde ausgerollte Definition"
                                 | Z34 "jährlich zu übermittelnde ausgerollte Definition"

  SG5/SG8+Z42/SG9/CAV+ZD5:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZD5 "Übermittelbarkeit der ausgerollten Definition"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z23 "elektronisch übermittelbar"
                                 | Z24 "elektronisch nicht übermittelbar"

  SG5/SG8+Z42/SG9/CAV+ZD4:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZD4 "Ermittlung des Leistungsmaximums bei atypischer Netznutzung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z25 "Verwendung des Hochlastzeitfensters"
                                 | Z26 "keine Verwendung des Hochlastzeitfensters"

  SG5/SG8+Z42/SG9/CAV+ZD7:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZD7 "Bestellbarkeit der Zählzeitdefinition"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z27 "Zählzeitdefinition ist bestellbar"
                                 | Z28 "Zählzeitdefinition ist nicht bestellbar"

  SG5/SG8+Z42/SG9/CAV+ZD3:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  ZD3 "Zählzeitdefinitionstyp"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..3   "Merkmalswert"
                                    | Z29 "Wärmepumpe"
                                    | Z30 "Nachtspeicherheizung"
                                    | Z31 "Schwachlastzeitfenster"
                                    | Z32 "sonstiger Zählzeitdefinitionstyp"
                                    | Z35 "Hochlastzeitfenster"
        7110#2  C an..35  D an..35  "Beschreibung Zählzeitdefinitionstyp"

  SG5/SG8/SEQ+Z41:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z41 "Register der Zählzeitdefinition"

  SG5/SG8+Z41/RFF+Z27:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z27 "Code der Zählzeitdefinition"
        1154  C an..70  R an..3  "Code der Zählzeitdefinition"

  SG5/SG8+Z41/SG9/CCI+Z38:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z38 "Code des Zählzeitregisters"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code des Zählzeitregisters"

  SG5/SG8+Z41/SG9/CCI+Z10:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z10 "Schwachlastfähigkeit"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z59 "Nicht-Schwachlast fähig"  Z60 "Schwachlast fähig"

  SG5/SG8/SEQ+Z69:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z69 "Schaltzeitdefinition"  Z73 "Ausgerollte Schaltzeitdefinition"

  SG5/SG8+Z69/DTM+Z44:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z44 "Schaltzeitänderungszeitpunkt"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 303 "CCYYMMDDHHMMZZZ"
                                  | 401 "HHMM"

  SG5/SG8+Z69/SG9/CCI+Z52:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z52 "Code der Schaltzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Schaltzeitdefinition"

  SG5/SG8+Z69/SG9+Z52/CAV+ZE0:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZE0 "Häufigkeit der Übermittlung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z33 "einmalig zu übermittelnde ausgerollte Definition"
                                 | Z34 "jährlich zu übermittelnde ausgerollte Definition"

  SG5/SG8+Z69/SG9+Z52/CAV+ZD5:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZD5 "Übermittelbarkeit der ausgerollten Definition"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z23 "elektronisch übermittelbar"
                                 | Z24 "elektronisch nicht übermittelbar"

  SG5/SG8+Z69/SG9/CCI+Z58:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z58 "Schalthandlung"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZF4 "Leistung an der Lokation an"  ZF5 "Leistung an der Lokation aus"

  SG5/SG8/SEQ+Z70:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z70 "Leistungskurvendefinition"
                              | Z74 "Ausgerollte Leistungskurvendefinition"

  SG5/SG8+Z70/DTM+Z45:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z45 "Leistungskurvenänderungszeitpunkt"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 303 "CCYYMMDDHHMMZZZ"
                                  | 401 "HHMM"

  SG5/SG8+Z70/SG9/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Leistungskurvendefinition"

  SG5/SG8+Z70/SG9/CAV+ZE0:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZE0 "Häufigkeit der Übermittlung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z33 "einmalig zu übermittelnde ausgerollte Definition"
                                 | Z34 "jährlich zu übermittelnde ausgerollte Definition"

  SG5/SG8+Z70/SG9/CAV+ZD5:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZD5 "Übermittelbarkeit der ausgerollten Definition"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z23 "elektronisch übermittelbar"
                                 | Z24 "elektronisch nicht übermittelbar"

  SG5/SG8+Z70/SG11/QTY+Z40:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z40 "oberer Schwellwert"
        6060  M an..35  M n..6   "Mengenangabe in %"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
