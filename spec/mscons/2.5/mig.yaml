format: 2
message: MSCONS
version: 2.5
sources:
  - BDEW's MSCONS MIG 2.5 was not at hand. This one is inferred from MIG 2.4c, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed.

structure: |
  0000  2  UNB      M M  1      1      0  Nutzdaten-Kopfsegment
  0010  3  UNH      M M  1      1      0  Nachrichtenkopfsegment
  0020  4  BGM      M M  1      1      0  Beginn der Nachricht
  0030  5  DTM+137  M M  9      1      1  Nachrichtendatum
  0050     SG1      C D  9      1      1  Referenz
  0060  6  RFF+AGI  M M  1      1      1  Referenzangaben
  0070  7  DTM+293  C D  9      1      2  Versionsangabe marktlokationsscharfe Allokationsliste Gas (MMMA)
  0050     SG1      C D  9      1      1  Referenz auf vorherige Stammdatenmeldung des MSB
  0060  8  RFF+Z30  M M  1      1      1  Referenz auf vorherige Stammdatenmeldung des MSB
  0050     SG1      C R  9      1      1  Prüfidentifikator
  0060  9  RFF+Z13  M M  1      1      1  Prüfidentifikator
  0080     SG2      C R  99     1      1  MP-ID Absender
  0090 10  NAD+MS   M M  1      1      1  MP-ID Absender
  0080     SG2      C R  99     1      1  MP-ID Empfänger
  0090 11  NAD+MR   M M  1      1      1  MP-ID Empfänger
  0160 12  UNS      M M  1      1      0  Abschnitts-Kontrollsegment
  0170     SG5      M M  99999  99999  1  Liefer-, bzw. Bezugsort
  0180 13  NAD      M M  1      1      1  Name und Adresse
  0190     SG6      M D  99999  1      2  Bilanzkreis
  0200 14  LOC+237  M M  1      1      2  Bilanzkreis
  0190     SG6      M M  99999  1      2  Wert- und Erfassungsangaben zum Objekt
  0200 15  LOC+172  M M  1      1      2  Identifikationsangabe
  0210 16  DTM+163  C D  9      1      3  Beginn Messperiode Übertragungszeitraum
  0210 17  DTM+164  C D  9      1      3  Ende Messperiode Übertragungszeitraum
  0210 18  DTM+492  C D  9      1      3  Bilanzierungsmonat
  0210 19  DTM+293  C D  9      1      3  Versionsangabe
  0210 20  DTM+157  C D  9      1      3  Gültigkeit, Beginndatum Profilschar
  0220     SG7      C D  99     1      3  Referenzangaben
  0230 21  RFF+MG   M M  1      1      3  Gerätenummer
  0220     SG7      C D  99     1      3  Referenzangaben
  0230 22  RFF+AGK  M M  1      1      3  Konfigurations-ID
  0250     SG8      C D  99     1      3  Zeitreihentyp
  0260 23  CCI      M M  1      1      3  Zeitreihentyp
  0280     SG9      C D  99999  99999  3  Positionsdaten
  0290 24  LIN      M M  1      1      3  lfd. Position
  0300 25  PIA+5    C R  9      1      4  Produktidentifikation
  0350     SG10     M M  9999   9999   4  Mengen- und Statusangaben
  0360 26  QTY      M M  1      1      4  Mengenangaben
  0370 27  DTM+163  C D  9      1      5  Beginn Messperiode
  0370 28  DTM+164  C D  9      1      5  Ende Messperiode
  0370 29  DTM+9    C D  9      1      5  Ablesedatum
  0370 30  DTM+7    C D  9      1      5  Nutzungszeitpunkt
  0370 31  DTM+60   C D  9      1      5  Ausführungs- / Änderungszeitpunkt
  0370 32  DTM+306  C D  9      1      5  Leistungsperiode
  0380 33  STS+Z33  C D  9      4      5  Plausibilisierungshinweis
  0380 34  STS+Z32  C D  9      1      5  Ersatzwertbildungsverfahren
  0380 35  STS+Z34  C D  9      1      5  Korrekturgrund
  0380 36  STS+Z40  C D  9      1      5  Grund der Ersatzwertbildung
  0380 37  STS+Z31  C D  9      1      5  Gasqualität
  0380 38  STS+10   C D  9      2      5  Grundlage der Energiemenge
  0440 39  UNT      M M  1      1      0  Nachrichten-Endesegment
  0000 40  UNZ      M M  1      1      0  Nutzdaten-Endesegment

segments:
  UNB:
    layout: |
      S001    M         M         "Syntax-Bezeichner"
        0001  M a4      M a4      "Syntax-Kennung"                    UNOC "UN/ECE-Zeichensatz C"
        0002  M n1      M n1      "Syntax-Versionsnummer"             3 "Version 3"
      S002    M         M         "Absender der Übertragungsdatei"
        0004  M an..35  M an..35  "MP-ID Absender"
        0007  C an..4   R an..4   "Teilnehmerbezeichnung, Qualifier"
                                  | 14  "GS1"
                                  | 500 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 502 "DE, DVGW Service & Consult GmbH"
      S003    M         M         "Empfänger der Übertragungsdatei"
        0010  M an..35  M an..35  "MP-ID Empfänger"
        0007  C an..4   R an..4   "Teilnehmerbezeichnung, Qualifier"
                                  | 14  "GS1"
                                  | 500 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 502 "DE, DVGW Service & Consult GmbH"
      S004    M         M         "Datum/Uhrzeit der Erstellung"
        0017  M n6      M n6      "Datum der Erstellung"
        0019  M n4      M n4      "Uhrzeit der Erstellung"
      0020    M an..14  M an..14  "Datenaustauschreferenz"
      S005    C         N         "Referenz/Paßwort des Empfängers"
        0022  M an..14  N         "Referenz oder Paßwort des Empfängers"
      0026    C an..14  R an..14  "Anwendungsreferenz"
                                  | EM "Energiemenge"
                                  | TL "Lastgang, beliebiger Zeitraum"
                                  | VL "Verrechnungsliste, Zählerstand"
      0029    C a1      N         "Verarbeitungspriorität, Code"
      0031    C n1      N         "Bestätigungsanforderung"
      0032    C an..35  N         "Austauschvereinbarungskennung"
      0035    C n1      D n1      "Test-Kennzeichen"                  1 "Übertragungsdatei ist ein Test"

  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"
                                  | MSCONS "Bericht über den Verbrauch messbarer Dienstleistungen"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           04B "Ausgabe 2004 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 2.5 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"
      0068    C an..35  D an..35  "Allgemeine Zuordnungs-Referenz"
      S010    C         D         "Status der Übermittlung"
        0070  M n..2    M n..2    "Übermittlungsfolgenummer"
        0073  C a1      D a1      "Erste und letzte Übermittlung"                C "Beginn"  F "Ende"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 7   "Prozessdatenbericht"
                                  | 270 "Lieferschein"
                                  | BK  "Zeitreihen im Rahmen der Bilanzkreisabrechnung"
                                  | Z06 "normiertes Profil"
                                  | Z15 "EEG-Überführungszeitreihe"
                                  | Z16 "Profilschar"
                                  | Z20 "Vergangenheitswerte für TEP mit Referenzmessung"
                                  | Z21 "Gasbeschaffenheitsdaten"
                                  | Z23 "Bilanzierte Menge (MMMA)"
                                  | Z24 "Allokationsliste (MMMA)"
                                  | Z27 "Bewegungsdaten im Kalenderjahr vor Lieferbeginn"
                                  | Z28 "Energiemenge und Leistungsmaximum"
                                  | Z39 "Tägliche Summenzeitreihe"
                                  | Z41 "Lieferschein Grund- / Arbeitspreis"
                                  | Z42 "Lieferschein Arbeits- / Leistungspreis"
                                  | Z43 "Redispatch Ausfallarbeitsüberführungszeitreihe"
                                  | Z44 "Redispatch Übermittlung von meteorologischen Daten"
                                  | Z45 "Redispatch Einzelzeitreihe Ausfallarbeit"
                                  | Z46 "Redispatch Ausfallarbeitssummenzeitreihe"
                                  | Z48 "Lastgang Marktlokation, Tranche"
                                  | Z50 "Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit"
                                  | Z69 "Redispatch tägliche Ausfallarbeitsüberführungszeitreihe"
                                  | Z83 "Werte nach Typ 2"
                                  | Z85 "Grundlage POG-Ermittlung"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"
      1225    C an..3   R an..3   "Nachrichtenfunktion, Code"  9 "Original"  1 "Storno"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+AGI:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | AGI "Beantragungsnummer"
                                  | ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1+AGI/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          304 "CCYYMMDDHHMMSSZZZ"

  SG1/RFF+Z30:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z30 "Referenz auf vorherige Stammdatenmeldung des MSB"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 13002 "Messw. Zählerstand (Gas)"
                                 | 13003 "Summenzeitreihe"
                                 | 13005 "EEG-Überf.ZR"
                                 | 13006 "Messw. Storno"
                                 | 13007 "Gasbeschaffenheitsdaten"
                                 | 13008 "Messwert Lastgang (Gas)"
                                 | 13009 "Messwert Energiemenge (Gas)"
                                 | 13010 "Profil"
                                 | 13011 "Profilschar"
                                 | 13012 "TEP Vergangenheitswerte Referenz-Messung"
                                 | 13013 "Marktlokationsscharfe Allokationsliste Gas (MMMA)"
                                 | 13014 "Marktlokationsscharfe bilanzierte Menge (MMMA)"
                                 | 13015 "Bewegungsdaten im Kalenderjahr vor Lieferbeginn"
                                 | 13016 "Energiemenge und Leistungsmaximum"
                                 | 13017 "Messw. Zählerstand (Strom)"
                                 | 13018 "Lastgang Messlokation, Netzkoppelpunkt"
                                 | 13019 "Messwert Energiemenge (Strom)"
                                 | 13020 "Redispatch Ausfallarbeitsüberführungszeitreihe"
                                 | 13021 "Redispatch Übermittlung von meteorologischen Daten"
                                 | 13022 "Redispatch Einzelzeitreihe Ausfallarbeit"
                                 | 13023 "Redispatch Ausfallarbeitssummenzeitreihe"
                                 | 13025 "Lastgang Marktlokation, Tranche"
                                 | 13026 "Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit"
                                 | 13027 "Werte nach Typ 2"
                                 | 13028 "Grundlage POG-Ermittlung"

  SG2/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG2/NAD+MR:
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
      0081  M a1  M a1  "Abschnittskennung, codiert"  D "Trennung von Kopf- und Positionsteil"

  SG5/NAD:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"
                              | DP  "Lieferanschrift"
                              | DED "Profilerstellung"
                              | Z15 "Überführungszeitreihe"

  SG5/SG6/LOC+237:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  237 "Bilanzkreis"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Bilanzkreis an"
      C519    C         R         "Zugehöriger Ort 1, Identifikation"
        3223  C an..25  R an..25  "Bilanzkreis von"

  SG5/SG6/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"
                                  | 172 "Meldepunkt"
                                  | Z04 "Profilbezeichnung"
                                  | 107 "Bilanzierungsgebiet"
                                  | Z06 "Profilschar"
      C517    C         D         "Ortsangabe"
        3225  C an..35  R an..35  "Bezeichnung"

  SG5/SG6+172/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/DTM+492:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 492 "Bilanzierungsdatum, -zeit, -periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          610 "CCYYMM"

  SG5/SG6+172/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          304 "CCYYMMDDHHMMSSZZZ"

  SG5/SG6+172/DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          610 "CCYYMM"

  SG5/SG6+172/SG7/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer"
        1154  C an..70  R an..70  "Gerätenummer"

  SG5/SG6+172/SG7/RFF+AGK:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGK "Anwendungsreferenznummer"
        1154  C an..70  R an..70  "Konfigurations-ID"

  SG5/SG6+172/SG8/CCI:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  15 "Struktur"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Zeitreihentyp"

  SG5/SG6+172/SG9/LIN:
    layout: |
      1082  C an..6  R n..6  "Positionsnummer"

  SG5/SG6+172/SG9/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Medium / OBIS-Kennzahl"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"
                                  | SRW "OBIS-Kennzahl"
                                  | Z02 "BDEW OBIS-ähnliche Kennzahl"
                                  | Z08 "Medium"

  SG5/SG6+172/SG9/SG10/QTY:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"
                                 | 220 "Wahrer Wert"
                                 | 67  "Ersatzwert"
                                 | 201 "Vorschlagswert"
                                 | 20  "Nicht verwendbarer Wert"
                                 | 187 "Prognosewert"
                                 | 79  "Energiemenge summiert (Summenwert, Bilanzsumme)"
                                 | Z18 "Vorläufiger Wert"
                                 | Z30 "Fehlender Wert"
                                 | Z31 "Angabe für Lieferschein"
                                 | Z47 "Grundlage POG-Ermittlung"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   D an..8  "Maßeinheit, Code"
                                 | D54 "Watt pro Quadratmeter"
                                 | MTS "Meter pro Sekunde"
                                 | KWH "Kilowattstunde"
                                 | KWT "Kilowatt"

  SG5/SG6+172/SG9/SG10/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/SG9/SG10/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/SG9/SG10/DTM+9:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 9 "Bearbeitungs-/Verarbeitungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 102 "CCYYMMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/SG9/SG10/DTM+7:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 7 "Gültigkeitsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/SG9/SG10/DTM+60:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 60 "Konstruktionsänderungsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/SG6+172/SG9/SG10/DTM+306:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  306 "Leistungsperiode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  102 "CCYYMMDD"  610 "CCYYMM"

  SG5/SG6+172/SG9/SG10/STS+Z33:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z33 "Plausibilisierungshinweis"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | Z83 "Kundenselbstablesung"
                                | Z84 "Leerstand"
                                | Z85 "Realer Zählerüberlauf geprüft"
                                | Z86 "Plausibel wg. Kontrollablesung"
                                | Z87 "Plausibel wg. Kundenhinweis"
                                | ZC3 "Austausch des Ersatzwertes"
                                | ZR5 "Rechenwert"
                                | ZS2 "Wert auf Basis der modernen Messeinrichtung"

  SG5/SG6+172/SG9/SG10/STS+Z32:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z32 "Ersatzwertbildungsverfahren"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | Z88 "Vergleichsmessung (geeicht)"
                                | Z89 "Vergleichsmessung (nicht geeicht)"
                                | Z90 "Messwertnachbildung aus geeichten Werten"
                                | Z91 "Messwertnachbildung aus nicht geeichten Werten"
                                | Z92 "Interpolation"
                                | Z93 "Haltewert"
                                | Z94 "Bilanzierung Netzabschnitt"
                                | Z95 "Historische Messwerte"
                                | ZJ2 "Statistische Methode"
                                | ZQ8 "Aufteilung"
                                | ZQ9 "Verwendung von Werten des Störmengenzählwerks"
                                | ZR0 "Umgangs- und Korrekturmengen"
                                | ZS0 "Ersatzwertbildungsverfahren gemäß Angaben auf Ebene der Messlokation"

  SG5/SG6+172/SG9/SG10/STS+Z34:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z34 "Korrekturgrund"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | Z74 "kein Zugang"
                                | Z75 "Kommunikationsstörung"
                                | Z76 "Netzausfall"
                                | Z77 "Spannungsausfall"
                                | Z78 "Gerätewechsel"
                                | Z79 "Kalibrierung"
                                | Z80 "Gerät arbeitet außerhalb der Betriebsbedingungen"
                                | Z81 "Messeinrichtung gestört/defekt"
                                | Z82 "Unsicherheit Messung"
                                | Z98 "Berücksichtigung Störmengenzählwerk"
                                | Z99 "Mengenumwertung unvollständig"
                                | ZA0 "Uhrzeit gestellt /Synchronisation"
                                | ZA1 "Messwert unplausibel"
                                | ZA3 "Falscher Wandlerfaktor"
                                | ZA4 "Fehlerhafte Ablesung"
                                | ZA5 "Änderung der Berechnung"
                                | ZA6 "Umbau der Messlokation"
                                | ZA7 "Datenbearbeitungsfehler"
                                | ZA8 "Brennwertkorrektur"
                                | ZA9 "Z-Zahl-Korrektur"
                                | ZB0 "Störung / Defekt Messeinrichtung"
                                | ZB9 "Änderung Tarifschaltzeiten"
                                | ZC2 "Tarifschaltgerät defekt"
                                | ZC4 "Impulswertigkeit nicht ausreichend"
                                | ZJ8 "Energiemenge in ungemessenem Zeitintervall"
                                | ZJ9 "Energiemenge aus dem ungepairten Zeitintervall"
                                | ZR1 "Wartungsarbeiten an geeichtem Messgerät"
                                | ZR2 "gestörte Werte"
                                | ZR3 "Wartungsarbeiten an eichrechtskonformen Messgeräten"
                                | ZR4 "Konsistenz- und Synchronprüfung"

  SG5/SG6+172/SG9/SG10/STS+Z40:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z40 "Grund der Ersatzwertbildung"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | Z74 "kein Zugang"
                                | Z75 "Kommunikationsstörung"
                                | Z76 "Netzausfall"
                                | Z77 "Spannungsausfall"
                                | Z78 "Gerätewechsel"
                                | Z79 "Kalibrierung"
                                | Z80 "Gerät arbeitet außerhalb der Betriebsbedingungen"
                                | Z81 "Messeinrichtung gestört/defekt"
                                | Z82 "Unsicherheit Messung"
                                | Z98 "Berücksichtigung Störmengenzählwerk"
                                | Z99 "Mengenumwertung unvollständig"
                                | ZA0 "Uhrzeit gestellt /Synchronisation"
                                | ZA1 "Messwert unplausibel"
                                | ZA3 "Falscher Wandlerfaktor"
                                | ZA4 "Fehlerhafte Ablesung"
                                | ZA5 "Änderung der Berechnung"
                                | ZA6 "Umbau der Messlokation"
                                | ZA7 "Datenbearbeitungsfehler"
                                | ZB0 "Störung / Defekt Messeinrichtung"
                                | ZB9 "Änderung Tarifschaltzeiten"
                                | ZC2 "Tarifschaltgerät defekt"
                                | ZC4 "Impulswertigkeit nicht ausreichend"
                                | ZR1 "Wartungsarbeiten an geeichtem Messgerät"
                                | ZR2 "gestörte Werte"
                                | ZR3 "Wartungsarbeiten an eichrechtskonformen Messgeräten"
                                | ZR4 "Konsistenz- und Synchronprüfung"
                                | ZS9 "Grund der Ersatzwertbildung gemäß Angaben auf Ebene der Messlokation"
                                | ZT8

  SG5/SG6+172/SG9/SG10/STS+Z31:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z31 "Gasqualität"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"      ZG3 "Umstellung Gasqualität"

  SG5/SG6+172/SG9/SG10/STS+10:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  10 "Messklassifizierung"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"
                                | Z36 "Zählerstand zum Beginn der angegebenen Energiemenge vorhanden und kommuniziert"
                                | Z37 "Zählerstand zum Ende der angegebenen Energiemenge vorhanden und kommuniziert"
                                | Z38 Z39

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"

  UNZ:
    layout: |
      0036  M n..6    M n..6    "Datenaustauschzähler"
      0020  M an..14  M an..14  "Datenaustauschreferenz"
