format: 2
message: INVOIC
version: 2.8d
sources:
  - BDEW's XML of INVOIC MIG 2.8d, as held in JoschaMetze/edifact_mapper.

structure: |
  0010  3  UNH      M M  1        1        0  Nachrichtenanfang
  0020  4  BGM      M M  1        1        0  Rechnungsnummer
  0030  5  DTM+137  M M  35       1        1  Nachrichtendatum
  0030  6  DTM+9    M R  35       1        1  Bearbeitungs-/Verarbeitungsdatum
  0030  7  DTM+155  M D  35       1        1  Abrechnungszeitraum Beginn
  0030  8  DTM+156  M D  35       1        1  Abrechnungszeitraum Ende
  0030  9  DTM+Z42  M D  35       1        1  vorläufiger Abrechnungszeitraum Beginn
  0030 10  DTM+Z43  M D  35       1        1  vorläufiger Abrechnungszeitraum Ende
  0030 11  DTM+203  M D  35       1        1  Ausführungsdatum
  0030 12  DTM+Z11  M D  35       1        1  Beginn Bilanzierung
  0030 13  DTM+Z12  M D  35       1        1  Ende Netznutzung
  0060 14  IMD      C R  1        1        0  Rechnungstyp
  0070 15  FTX+REG  C D  99       1        1  Meldeinformationen
  0090 16  GEI+Z01  C D  10       10       1  Spezifikation der Sonderrechnung
  0120     SG1      C R  99999    1        1  Prüfidentifikator
  0130 17  RFF+Z13  M M  1        1        1  Prüfidentifikator
  0120     SG1      C D  99999    1        1  Referenz auf Ursprungsrechnungsnummer
  0130 18  RFF+OI   M M  1        1        1  Referenz auf Ursprungsrechnungsnummer
  0140 19  DTM+171  C R  5        1        2  Referenzdatum
  0120     SG1      C D  99999    1        1  Referenz auf Nummer des zugehörigen Dokuments
  0130 20  RFF+ACE  M M  1        1        1  Referenz auf Nummer des zugehörigen Dokuments
  0120     SG1      C D  99999    1        1  Preise des Netzbetreibers
  0130 21  RFF+Z56  M M  1        1        1  Preise des Netzbetreibers
  0220     SG2      C R  99       1        1  Absender
  0230 22  NAD+MS   M M  1        1        1  Name und Anschrift des Nachrichtensenders
  0270     SG3      C R  9999     1        2  Steuernummer, Umsatzsteuernummer
  0280 23  RFF      M M  1        1        2  Steuernummer, Umsatzsteuernummer
  0330     SG5      C O  5        1        2  Ansprechpartner
  0340 24  CTA      M M  1        1        2  Ansprechpartner
  0350 25  COM      C R  5        5        3  Kommunikationsverbindung
  0220     SG2      C R  99       1        1  Empfänger
  0230 26  NAD+MR   M M  1        1        1  Name und Anschrift des Nachrichtenempfängers
  0270     SG3      C D  9999     1        2  Steuernummer, Umsatzsteuernummer
  0280 27  RFF      M M  1        1        2  Steuernummer, Umsatzsteuernummer
  0220     SG2      C D  99       1        1  Lieferanschrift
  0230 28  NAD+DP   M M  1        1        1  Adresse der Leistungserbringung
  0240 29  LOC+172  C R  25       1        2  Meldepunkt
  0220     SG2      C D  99       1        1  Netzbetreiberkonto
  0230 30  NAD+ZSH  M M  1        1        1  Netzbetreiberkontonummer
  0400     SG7      C R  99       1        1  Währung
  0410 31  CUX+2    M M  1        1        1  Währungsangaben
  0430     SG8      C R  10       1        1  Fälligkeitsdatum
  0440 32  PYT+3    M M  1        1        1  Zahlungsbedingungen
  0450 33  DTM+265  C R  5        1        2  Fälligkeitsdatum
  1090     SG26     C D  9999999  9999999  1  Rechnungspositionen
  1100 34  LIN      M M  1        1        1  Positionsdaten
  1150 35  QTY+47   C D  5        1        2  energetische Mengenangaben
  1150 36  QTY+136  C D  5        1        2  zeitliche Mengenangaben
  1150 37  QTY+Z17  C D  5        1        2  Korrekturfaktor
  1180 38  DTM+155  C D  35       1        2  Positionsbezogener Abrechnungszeitraum Beginn
  1180 39  DTM+156  C D  35       1        2  Positionsbezogener Abrechnungszeitraum Ende
  1180 40  DTM+203  C D  35       1        2  Ausführungsdatum
  1250     SG27     C R  99       1        2  Positionsnettobetrag
  1260 41  MOA+203  M M  1        1        2  Positionsnettobetrag
  1250     SG27     C D  99       1        2  Gesamtzu- oder abschlagsbetrag
  1260 42  MOA+131  M M  1        1        2  Gesamtzu- oder abschlagsbetrag
  1330     SG29     C D  25       1        2  Preis
  1340 43  PRI+CAL  M M  1        1        2  Preis
  1550     SG34     C R  99       1        2  Steuersatz (Position)
  1560 44  TAX+7    M M  1        1        2  Umsatzsteuer der Position
  1720     SG39     C D  30       2        2  Abschlag
  1730 45  ALC+A    M M  1        1        2  Abschlag
  1800     SG41     C R  1        1        3  Prozentangabe des Abschlags
  1810 46  PCD+3    M M  1        1        3  Prozentangabe des Abschlags
  1830     SG42     C D  2        1        3  Bemessungsgrundlage des Gemeinderabatts
  1840 47  MOA+25   M M  1        1        3  Bemessungsgrundlage des Gemeinderabatts
  1830     SG42     C D  2        1        3  Gemeinderabatt der Position
  1840 48  MOA+Z01  M M  1        1        3  Gemeinderabatt der Position
  1720     SG39     C D  30       3        2  Zuschlag
  1730 49  ALC+C    M M  1        1        2  Zuschlag
  1800     SG41     C D  1        1        3  Prozentangabe des Zuschlags
  1810 50  PCD+3    M M  1        1        3  Prozentangabe des Zuschlags
  2180 51  UNS      M M  1        1        0  Abschnitts-Kontrollsegment
  2200     SG50     M R  100      1        1  Rechnungsbetrag (inkl. USt.)
  2210 52  MOA+77   M M  1        1        1  Rechnungsbetrag
  2200     SG50     M D  100      20       1  Vorausbezahlter Betrag (inkl. USt.)
  2210 53  MOA+113  M M  1        1        1  Vorausbezahlter Betrag
  2220     SG51     C D  1        1        2  Referenz auf Vorgängerrechnung
  2230 54  RFF+AFL  M R  1        1        2  Referenz auf Vorgängerrechnung
  2240 55  DTM+3    C R  5        1        3  Datum der Vorgängerrechnung
  2200     SG50     M D  100      1        1  Gemeinderabatt
  2210 56  MOA+Z01  M M  1        1        1  Gemeinderabatt
  2200     SG50     M R  100      1        1  Fälliger Betrag (inkl. USt.)
  2210 57  MOA+9    M M  1        1        1  Fälliger Betrag
  2250     SG52     C R  10       10       1  Steuerangaben u. -mengen (Summen)
  2260 58  TAX+7    M M  1        1        1  Umsatzsteuer der Rechnung
  2270 59  MOA+113  C D  9        1        2  Vorausbezahlter Betrag (steuersatzbezogen)
  2270 60  MOA+115  C D  9        1        2  Vorausbezahlte Steuern (steuersatzbezogen)
  2270 61  MOA+125  C R  9        1        2  Besteuerungsgrundlage (steuersatzbezogen)
  2270 62  MOA+161  C R  9        1        2  Steuerbetrag (steuersatzbezogen)
  2330 63  UNT      M M  1        1        0  Nachrichtenende

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       INVOIC "Rechnung"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           06A "Ausgabe 2006 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.8d

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 380 "Handelsrechnung"
                                  | 389 "Selbst ausgestellte Rechnung"
                                  | 457 "Storno für Belastung"
                                  | Z25 "Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren)"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"
      1225    C an..3   R an..3   "Nachrichtenfunktion, Code"  7 "Duplikat"  9 "Original"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+9:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 9 "Bearbeitungs-/Verarbeitungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+155:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 155 "Rechnungsperiode, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+156:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 156 "Rechnungsperiode, Endedatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+Z42:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z42 "vorläufiger Abrechnungszeitraum Beginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+Z43:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z43 "vorläufiger Abrechnungszeitraum Ende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+203:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 303 "CCYYMMDDHHMMZZZ"
                                  | 102 "CCYYMMDD"

  DTM+Z11:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z11 "Beginndatum Bilanzierung zugeordnete Periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+Z12:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z12 "Ende Netznutzung zugeordnete Periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  IMD:
    layout: |
      7077    C an..3   N         "Beschreibungsformat, Code"
      C272    C         R         "Produkt/Leistung"
        7081  C an..3   R an..3   "Produkt/Leistung, Code"
                                  | ABR "Abschlussrechnung"
                                  | ABS "Abschlagsrechnung"
                                  | JVR "Turnusrechnung"
                                  | MVR "Monatsrechnung"
                                  | WIM "Rechnung für WiM"
                                  | ZVR "Zwischenrechnung"
                                  | 13I "Integrierte 13. Rechnung"
                                  | 13R "13. Rechnung"
                                  | MMM "Mehr-/Mindermengenabrechnung"
                                  | MSB "Rechnung für Messstellenbetrieb"
                                  | NAP "Kapazitätsrechnung"
                                  | Z43 "Rechnung für Sperren und Wiederinbetriebnahme"
                                  | Z44 "Verzugskostenrechnung"
                                  | Z45 "Blindarbeitrechnung"
                                  | SOR "Sonderrechnung"
                                  | KON "Abrechnung von Konfigurationen (Universalbestellprozess)"
      C273    C         D         "Produkt-/Leistungsbeschreibung"
        7009  C an..17  R an..17  "Produkt-/Leistungsbeschreibung, Code"  Z06 "Erzeugung"  Z07 "Verbrauch"

  FTX+REG:
    layout: |
      4451    M an..3   M an..3   "Textbezug, Qualifier"  REG "Meldeinformationen"
      4453    C an..3   N         "Textfunktion, Code"
      C107    C         R         "Text-Referenz"
        4441  M an..17  M an..17  "Freier Text, Code"
                                  | RCH "Reverse Charge gemäß §13b UStG / Steuerschuldnerschaft des Leistungsempfängers"

  GEI+Z01:
    layout: |
      9649    M an..3  M an..3  "Verarbeitungsinformation, Qualifier"  Z01 "Art der Sonderrechnung"
      C012    C        R        "Verarbeitungsindikator"
        7365  C an..3  R an..3  "Verarbeitungsindikator, Code"
                                | Z01 "Konzessionsabgabe (Testat)"
                                | Z02 "Individuelle Vereinbarung für atypische und energieintensive Netznutzung"
                                | Z03 "Individuelle Vereinbarung für singuläre Netznutzung"
                                | Z04 "KWKG-Umlage"
                                | Z05 "Offshore-Netzumlage"
                                | Z06 "§ 19 StromNEV-Umlage"
                                | Z07 "§18 AbLaV"
                                | Z08 "Konzessionsabgabe (Wechsel auf Lastgangmessung)"
                                | Z09 "Privilegierung nach EnFG"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 31001 "Abschlagsrechnung"
                                 | 31002 "NN-Rechnung"
                                 | 31003 "WiM-Rechnung"
                                 | 31004 "Stornorechnung"
                                 | 31005 "MMM-Rechnung"
                                 | 31006 "MMM-selbst ausgestellte Rechnung"
                                 | 31007 "Aggregierte MMM-Rechnung"
                                 | 31008 "Aggregierte MMM-selbst ausgestellte Rechnung"
                                 | 31009 "MSB-Rechnung"
                                 | 31010 "Kapazitätsrechnung"
                                 | 31011 "Rechnung sonstige Leistung"

  SG1/RFF+OI:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  OI "Ursprungsrechnungsnummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1+OI/DTM+171:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 171 "Referenzdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+ACE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACE "Nummer des zugehörigen Dokuments"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1/RFF+Z56:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z56 "Preise des Netzbetreibers"
        1154  C an..70  R an..35  "MP-ID"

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
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Beteiligten"
        3036  M an..35  M an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"

  SG2+MS/SG3/RFF:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  VA "Umsatzsteuernummer"  FC "Steuernummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG2+MS/SG5/CTA:
    layout: |
      3139    C an..3   R an..3   "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C         R         "Kontaktangaben"
        3413  C an..17  N         "Kontakt, Nummer"
        3412  C an..35  R an..35  "Kontakt"

  SG2+MS/SG5/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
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
                                  | 332 "DE, DVGW Service & Consult GmbH"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Beteiligten"
        3036  M an..35  M an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"

  SG2+MR/SG3/RFF:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  VA "Umsatzsteuernummer"  FC "Steuernummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG2/NAD+DP:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  DP "Lieferanschrift"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..35  N         "Beteiligter"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"

  SG2+DP/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Ortsangabe, Nummer"

  SG2/NAD+ZSH:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  ZSH "Netzkonto"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "Beteiligter, Identifikation"

  SG7/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             4 "Währung der Rechnung"

  SG8/PYT+3:
    layout: |
      4279  M an..3  M an..3  "Zahlungsbedingung, Qualifier"  3 "Fixdatum"

  SG8/DTM+265:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  265 "Fälligkeitsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG26/LIN:
    layout: |
      1082    C an..6   R n..6    "Positionsnummer"
      1229    C an..3   N         "Handlung, Code"
      C212    C         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z01 "Artikelnummer"  Z09 "Artikel-ID"

  SG26/QTY+47:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  47 "Berechnete (fakturierte) Menge"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..8  "Maßeinheit, Code"
                                 | KWH "Kilowattstunde"
                                 | KWT "Kilowatt"
                                 | KVR "kilovar"
                                 | K3  "kilovolt ampere reactive hour"
                                 | H87 "Stück"

  SG26/QTY+136:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  136 "Erreichte Menge in dem Zeitintervall"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..8  "Maßeinheit, Code"  DAY "Tag"  MON "Monat"  ANN "Jahr"

  SG26/QTY+Z17:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z17 "Korrekturfaktor"
        6060  M an..35  M n..35  "Menge"

  SG26/DTM+155:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 155 "Rechnungsperiode, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG26/DTM+156:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 156 "Rechnungsperiode, Endedatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG26/DTM+203:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 303 "CCYYMMDDHHMMZZZ"
                                  | 102 "CCYYMMDD"

  SG26/SG27/MOA+203:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  203 "Positionsbetrag (ohne USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG26/SG27/MOA+131:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  131 "Gesamtzu- oder abschlagsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  SG26/SG29/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  N        "Preisart, Code"
        5284  C n..9   N        "Einzelpreisbasis, Menge"
        6411  C an..8  D an..8  "Maßeinheit, Code"  DAY "Tag"  MON "Monat"  ANN "Jahr"

  SG26/SG34/TAX+7:
    layout: |
      5283    M an..3   M an..3  "Zoll-/Steuer-/Gebührenfunktion, Qualifier"  7 "Steuer"
      C241    C         R        "Zoll-/Steuer-/Gebührenart"
        5153  C an..3   R an..3  "Zoll-/Steuer-/Gebühren-Art, Code"           VAT "Umsatzsteuer"
      C533    C         N        "Verrechnungseinzelheiten von Zoll/Steuer/Gebühren"
        5289  M an..6   N        "Zoll-/Steuer-/Gebührenkonto, Code"
      5286    C an..15  N        "Zoll-/Steuer-/Gebühren, Veranlagungsbasis, Menge"
      C243    C         R        "Zoll-/Steuer-/Gebühren"
        5279  C an..7   N        "Zoll-/Steuer-/Gebührenrate, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        5278  C an..17  R n..17  "Zoll-/Steuer-/Gebührenrate"
      5305    C an..3   R an..3  "Zoll-/Steuer-/Gebührenkategorie, Code"
                                 | S  "Einheitssatz (Standard)"
                                 | O  "nicht steuerbar"
                                 | AE "Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers"

  SG26/SG39/ALC+A:
    layout: |
      5463    M an..3   M an..3  "Zu- oder Abschlag, Qualifier"  A "Abschlag"
      C552    C         R        "Zu-/Abschlagsinformation"
        1230  C an..35  N        "Zu- oder Abschlag, Nummer"
        5189  C an..3   R an..3  "Zu- oder Abschlag, Code"
                                 | Z01 "Gemeinderabatt nach Konzessionsabgabenverordnung"
                                 | Z04 "Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung"

  SG26/SG39+A/SG41/PCD+3:
    layout: |
      C501    M        M        "Prozentangaben"
        5245  M an..3  M an..3  "Prozentsatz, Qualifier"  3 "Zu- oder Abschlag"
        5482  C n..10  R n..10  "Prozentsatz"

  SG26/SG39+A/SG42/MOA+25:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  25 "Zu-/Abschlagsbasis"
        5004  C n..35  R n..35  "Geldbetrag"

  SG26/SG39+A/SG42/MOA+Z01:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z01 "Gemeinderabatt"
        5004  C n..35  R n..35  "Geldbetrag"

  SG26/SG39/ALC+C:
    layout: |
      5463    M an..3   M an..3  "Zu- oder Abschlag, Qualifier"  C "Zuschlag"
      C552    C         R        "Zu-/Abschlagsinformation"
        1230  C an..35  N        "Zu- oder Abschlag, Nummer"
        5189  C an..3   R an..3  "Zu- oder Abschlag, Code"
                                 | Z02 "Umspannungszuschlag"
                                 | Z03 "allein genutzte Betriebsmittel nach § 19, Absatz 3 Stromnetzentgeltverordnung"
                                 | Z04 "Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung"
                                 | Z05 "Anpassung Pauschale Netzentgeltreduzierung nach § 14a EnWG auf Höhe der NNE"

  SG26/SG39+C/SG41/PCD+3:
    layout: |
      C501    M        M        "Prozentangaben"
        5245  M an..3  M an..3  "Prozentsatz, Qualifier"  3 "Zu- oder Abschlag"
        5482  C n..10  R n..10  "Prozentsatz"

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  SG50/MOA+77:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  77 "Rechnungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  SG50/MOA+113:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  113 "Vorausbezahlter Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG50+113/SG51/RFF+AFL:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AFL "Zugehörige Rechnungen"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG50+113/SG51/DTM+3:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 3 "Rechnungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG50/MOA+Z01:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z01 "Gemeinderabatt"
        5004  C n..35  R n..35  "Geldbetrag"

  SG50/MOA+9:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG52/TAX+7:
    layout: |
      5283    M an..3   M an..3  "Zoll-/Steuer-/Gebührenfunktion, Qualifier"  7 "Steuer"
      C241    C         R        "Zoll-/Steuer-/Gebührenart"
        5153  C an..3   R an..3  "Zoll-/Steuer-/Gebühren-Art, Code"           VAT "Umsatzsteuer"
      C533    C         N        "Verrechnungseinzelheiten von Zoll/Steuer/Gebühren"
        5289  M an..6   N        "Zoll-/Steuer-/Gebührenkonto, Code"
      5286    C an..15  N        "Zoll-/Steuer-/Gebühren, Veranlagungsbasis, Menge"
      C243    C         R        "Zoll-/Steuer-/Gebühren"
        5279  C an..7   N        "Zoll-/Steuer-/Gebührenrate, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        5278  C an..17  R n..17  "Zoll-/Steuer-/Gebührenrate"
      5305    C an..3   R an..3  "Zoll-/Steuer-/Gebührenkategorie, Code"
                                 | S  "Einheitssatz (Standard)"
                                 | O  "nicht steuerbar"
                                 | AE "Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers"

  SG52/MOA+113:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  113 "Vorausbezahlter Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG52/MOA+115:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"
                                | 115 "Vorausbezahlte Steuern (USt.-Anteil des vorausbezahlten Betrages)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG52/MOA+125:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  125 "Besteuerungsgrundlage"
        5004  C n..35  R n..35  "Geldbetrag"

  SG52/MOA+161:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  161 "Steuer-/Gebühren-/Abgabebetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
