format: 2
message: PRICAT
version: 2.1
sources:
  - BDEW's PRICAT MIG 2.1 was not at hand. This one is inferred from MIG 2.0e, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed.

structure: |
  0010  1  UNH      M M  1       1       0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1       1       0  Beginn der Nachricht
  0030  3  DTM+492  M D  35      1       1  Betrachtungszeitintervall
  0030  4  DTM+137  M M  35      1       1  Nachrichtendatum
  0030  5  DTM+157  M D  35      1       1  Gültigkeitsbeginn
  0060     SG1      C D  99      1       1  Vorgängerversion
  0070  6  RFF+ACW  M M  1       1       1  Vorgängerversion
  0060     SG1      C D  99      1       1  Preise des Netzbetreibers
  0070  7  RFF+Z56  M M  1       1       1  Preise des Netzbetreibers
  0060     SG1      C R  99      1       1  Prüfidentifikator
  0070  8  RFF+Z13  M M  1       1       1  Prüfidentifikator
  0090     SG2      C R  99      1       1  Empfänger-ID
  0100  9  NAD+MR   M M  1       1       1  Empfänger-ID
  0090     SG2      C R  99      1       1  Sender-ID
  0100 10  NAD+MS   M M  1       1       1  Sender-ID
  0110 11  LOC+231  C D  25      1       2  Regelzone
  0220     SG6      C D  20      1       1  Währungsangaben
  0230 12  CUX+2    M M  1       1       1  Währungsangaben
  0590     SG17     C D  1000    1       1  PGI-SG36
  0600 13  PGI+9    M M  1       1       1  Produktgruppen-Information
  1310     SG36     C R  999999  999999  2  LIN-PIA-IMD-MEA-QTY-HAN-ALI-DTM-RFF-LOC-DOC-PTY-FTX-SG37-SG38-SG39-SG40-SG41-SG47-SG48-SG49-SG50-SG51-SG52-SG54-SG55-SG56
  1320 14  LIN      M M  1       1       2  Positionsdaten
  1330 15  PIA+1    C D  99      1       3  Preisschlüsselstamm
  1340 16  IMD      C D  999     1       3  Produktbeschreibung
  1560     SG40     C D  100     100     3  Preisangabe
  1570 17  PRI+CAL  M M  1       1       3  Preisangaben
  1600 18  RNG+10   C D  1       1       4  Angaben zum Wertebereich
  1610 19  DTM      C D  5       2       4  Datum/Uhrzeit/Zeitspanne
  0590     SG17     C D  1000    1       1  Netzbetreiberindividuelle Artikel-ID
  0600 20  PGI+Z01  M M  1       1       1  Netzbetreiberindividuelle Artikel-ID
  1310     SG36     C R  999999  999999  2  Positionsdaten
  1320 21  LIN      M R  1       1       2  Positionsdaten
  1560     SG40     C R  100     1       3  Preisangabe
  1570 22  PRI+CAL  M M  1       1       3  Preisangaben
  1600 23  RNG+10   C D  1       1       4  Zonenintervallgrenzen
  2400 24  UNT      M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       PRICAT "Preisliste/Katalog"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           20B "Ausgabe 2020 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 2.1 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | Z04 "Ausgleichsenergiepreis"
                                  | Z32 "Preisblatt Messstellenbetrieb"
                                  | Z54 "Preisblatt Sperren / Entsperren und Verzugskosten"
                                  | Z64 "Preisblatt Netznutzung ohne gemeindespezifische Konzessionsabgaben"
                                  | Z67 "Preisblatt Blindarbeit"
                                  | Z70 "Preisblatt Netznutzung: Gemeindespezifische Konzessionsabgaben"
                                  | Z77 "Preisblatt Konfigurationen"
                                  | Z94 "Preisblatt Technik"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"
      1225    C an..3   N         "Nachrichtenfunktion, Code"
      4343    C an..3   N         "Art der Antwort, Code"
      1373    C an..3   D an..3   "Dokumentenstatus, Code"  11 "Dokument nicht verfügbar"

  DTM+492:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 492 "Bilanzierungsdatum, -zeit, -periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         610 "CCYYMM"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1/RFF+Z56:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z56 "Preise des Netzbetreibers"
        1154  C an..70  R an..35  "MP-ID"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 27001 "Übermittlung der Ausgleichsenergiepreise"
                                 | 27002 "Preisblatt MSB-Leistungen"
                                 | 27003 "Preisblatt NB-Leistungen"

  SG2/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "Beteiligter, Identifikation"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG2/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "Beteiligter, Identifikation"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG2+MS/LOC+231:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  231 "Regelzone"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Ortsangabe, Nummer"

  SG6/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             8 "Währung der Preisliste"

  SG17/PGI+9:
    layout: |
      5379  M an..3  M an..3  "Produktgruppen-Art, Code"  9 "keine Gruppe genutzt"

  SG17+9/SG36/LIN:
    layout: |
      1082    C an..6   R n..6    "Positionsnummer"
      1229    C an..3   N         "Handlung, Code"
      C212    C         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z01 "Artikelnummer"  Z09 "Artikel-ID"

  SG17+9/SG36/PIA+1:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"     1 "Zusätzliche Identifikation"
      C212    M         M         "Preisschlüsselstamm"
        7140  C an..35  R an..35  "Code des Preisschlüsselstamms"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z06 "Preisschlüsselstamm"

  SG17+9/SG36/IMD:
    layout: |
      7077      C an..3    R an..3    "Beschreibungsformat, Code"
                                      | C "Code (aus der Liste einer codepflegenden Organisation)"
                                      | F "Freier Text"
                                      | X "Teilstrukturiert (Code und Text)"
      C272      C          D          "Produkt/Leistung"
        7081    C an..3    R an..3    "Produkt/Leistung, Code"
                                      | Z15 "POG bei verbrauchender Marktlokation > 100.000 kWh/a mit iMS"
                                      | Z16 "POG bei verbrauchender Marktlokation ]50.000 kWh/a; 100.000 kWh/a] mit iMS"
                                      | Z17 "POG bei verbrauchender Marktlokation ]20.000 kWh/a; 50.000 kWh/a] mit iMS"
                                      | Z18 "POG bei verbrauchender Marktlokation ]10.000 kWh/a; 20.000 kWh/a] mit iMS"
                                      | Z19
                                      | Z20 "POG bei verbrauchender Marktlokation ]6.000 kWh/a; 10.000 kWh/a] mit iMS"
                                      | Z21 "POG bei erzeugender Marktlokation ]7 kW; 15 kW] mit iMS"
                                      | Z22 "POG bei erzeugender Marktlokation ]15 kW; 30 kW] mit iMS"
                                      | Z23 "POG bei erzeugender Marktlokation ]30 kW; 100 kW] mit iMS"
                                      | Z24 "POG bei erzeugender Marktlokation > 100 kW mit iMS"
                                      | Z25 "POG bei Marktlokation mit mME"
                                      | Z28 "POG bei verbrauchender Marktlokation ]4.000 kWh/a; 6.000 kWh/a] mit iMS"
                                      | Z29 "POG bei verbrauchender Marktlokation ]3.000 kWh/a; 4.000 kWh/a] mit iMS"
                                      | Z30 "POG bei verbrauchender Marktlokation ]2.000 kWh/a; 3.000 kWh/a] mit iMS"
                                      | Z31 "POG bei verbrauchender Marktlokation [0 kWh/a; 2.000 kWh/a] mit iMS"
                                      | Z32 "POG bei optionaler Ausstattung mit iMS von Neuanlagen von erzeugender Marktlokation"
                                      | Z41 "Zusatzleistung"
      C273      C          D          "Produkt-/Leistungsbeschreibung"
        7009    C an..17   D an..17   "Produkt-/Leistungsbeschreibung, Code"
                                      | Z08 "Höchstspannung"
                                      | Z09 "Hochspannung"
                                      | Z10 "Mittelspannung"
                                      | Z11 "Niederspannung"
        1131    C an..17   N          "Codeliste, Code"
        3055    C an..3    N          "Verantwortliche Stelle für die Codepflege, Code"
        7008    C an..256  D an..256  "Produkt-/Leistungsbeschreibung"
        7008#2  C an..256  D an..256  "Produkt-/Leistungsbeschreibung"

  SG17+9/SG36/SG40/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  N        "Preisart, Code"
        5284  C n..9   D n..9   "Einzelpreisbasis, Menge"
        6411  C an..8  D an..8  "Maßeinheit, Code"  ANN "Jahr"

  SG17+9/SG36/SG40/RNG+10:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  10 "jährlicher Mengenbereich"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"  DAY "Tag"  KWH "Kilowattstunde"
        6162  C n..18  R n..18  "Wertebereichsgrenze, untere"
        6152  C n..18  D n..18  "Wertebereichsgrenze, obere"

  SG17+9/SG36/SG40/DTM:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG17/PGI+Z01:
    layout: |
      5379  M an..3  M an..3  "Produktgruppen-Art, Code"  Z01 "Netzbetreiberindividuelle Artikel-ID"

  SG17+Z01/SG36/LIN:
    layout: |
      1082    C an..6   R n..6    "Positionsnummer"
      1229    C an..3   N         "Handlung, Code"
      C212    C         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG17+Z01/SG36/SG40/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"

  SG17+Z01/SG36/SG40/RNG+10:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  10 "jährlicher Mengenbereich"
      C280    C        R        "Wertebereich"
        6411  M an..8  R an..8  "Maßeinheit, Code"         KWH "Kilowattstunde"
        6162  C n..18  R n..18  "Wertebereichsgrenze, untere"
        6152  C n..18  D n..18  "Wertebereichsgrenze, obere"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
