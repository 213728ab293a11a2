format: 2
message: REMADV
version: 2.6
sources:
  - BDEW's REMADV MIG 2.6 of 2014-04-01.
  - The answer codes of AJT are reconstructed from fragments of that text and from Hochfrequenz/EDILibrary. Z05 and Z11 are
    inferred, and the list may lack codes.
  - The guide lists no PIDs. 33001 is its example, and 33002 is inferred from later versions.

structure: |
  0010  3  UNH      M M  1       1       0  Nachrichten-Kopfsegment
  0020  4  BGM      M M  1       1       0  Beginn der Nachricht
  0030  5  DTM+137  M M  5       1       1  Dokumentendatum
  0030  6  DTM+138  M D  5       1       1  Zahlungsdatum
  0040  7  RFF+Z13  C R  5       1       1  Prüfidentifikator
  0090     SG1      C R  99      1       1  MP-ID Absender
  0100  8  NAD+MS   M M  1       1       1  MP-ID Absender
  0140     SG3      C O  5       1       2  Kontaktdaten
  0150  9  CTA      M M  1       1       2  Ansprechpartner
  0160 10  COM      C R  5       5       3  Kommunikationsverbindung
  0090     SG1      C R  99      1       1  MP-ID Empfänger
  0100 11  NAD+MR   M M  1       1       1  MP-ID Empfänger
  0170     SG4      C R  5       1       1  Währung
  0180 12  CUX+2    M M  1       1       1  Währungsangaben
  0200     SG5      C R  999999  999999  1  DOC-MOA-MOA-DTM-RFF-SG7
  0210 13  DOC      M M  1       1       1  Dokument-/Nachrichten-Einzelheiten
  0220 14  MOA+9    M M  5       1       2  Geforderter Rechnungsbetrag
  0220 15  MOA+12   M D  5       1       2  Überweisungsbetrag
  0230 16  DTM+137  C R  5       1       2  Rechnungsdatum
  0240 17  RFF+IT   C D  5       1       2  Referenz auf Rechnung
  0290     SG7      C D  100     5       2  Abweichungsgrund
  0300 18  AJT      M M  1       1       2  Abweichungsgrund
  0330 19  FTX+ABO  C D  5       5       3  Nähere Erläuterung des Abweichungsgrundes
  0570 20  UNS      M M  1       1       0  Trennung von Positions- u. Summenteil
  0580 21  MOA+9    M M  99      1       1  Summenbetrag
  0580 22  MOA+12   M M  99      1       1  Summenbetrag
  0620 23  UNT      M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       REMADV "Zahlungsavis"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           05A "Ausgabe 2005 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.6

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"  239 "Abgelehnte Forderung (Nicht-Zahlungsavis)"  481 "Zahlungsavis"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"

  DTM+138:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  138 "Zahlungsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"

  # The codes are inferred.
  RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"  33001 "Bestätigung"  33002 "Abweisung"

  SG1/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 305 "EIC vergeben von ETSO"
                                  | 321 "EASEE-gas"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG1+MS/SG3/CTA:
    layout: |
      3139    C an..3   R an..3   "Funktion des Ansprechpartners, Code"  IC "Informationsstelle"
      C056    C         R         "Abteilung oder Bearbeiter"
        3413  C an..17  N         "Abteilung oder Bearbeiter, Code"
        3412  C an..35  R an..35  "Abteilung oder Bearbeiter"

  SG1+MS/SG3/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Kommunikationsadresse, Qualifier"
                                    | EM "E-Mail"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG1/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 305 "EIC vergeben von ETSO"
                                  | 321 "EASEE-gas"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG4/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"
        6343  C an..3  R an..3  "Währung, Qualifier"             11 "Zahlungswährung"
    elements:
      6345: {go: Currency, de: Währung}

  SG5: {de: Rückmeldung}
  SG5/DOC:
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 81  "Gutschrift"
                                  | 380 "Handelsrechnung"
                                  | 457 "Storno für Belastung"
                                  | 458 "Storno für Gutschrift"
      C503    C         R         "Dokument-/Nachricht-Einzelheiten"
        1004  C an..35  R an..35  "Dokumentennummer"

  SG5/MOA+9:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG5/MOA+12:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  12 "Überweisungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  SG5/DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"

  SG5/RFF+IT:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  IT "Interne Kundennummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  # The codes are reconstructed.
  SG5/SG7/AJT:
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
                              | 5   "Preis/Rechenregel falsch"
                              | 9   "Falscher Abrechnungszeitraum (innerhalb gültiger Vertragsgrenzen)"
                              | 14  "Unbekannter Zählpunkt"
                              | 28  "Sonstiges"
                              | 53  "doppelte Rechnung"
                              | Z01 "Abrechnungsbeginn ungleich Vertragsbeginn"
                              | Z02 "Abrechnungsende ungleich Vertragsende"
                              | Z03 "Betrag der Abschlagsrechnung falsch"
                              | Z04 "Vorausbezahlter Betrag falsch"
                              | Z05 "Pflichtfelder nicht gefüllt"
                              | Z06 "Artikel unbekannt"
                              | Z07 "Messwerte/Energiemengen fehlen"
                              | Z08 "Rechnungsnummer bereits erhalten"
                              | Z10 "Messwerte/Energiemengen falsch"
                              | Z11 "Artikel nicht vereinbart"
                              | Z33 "zeitliche Mengenangabe fehlerhaft"
                              | ...
    elements:
      4465: {type: ReasonCode}

  SG5/SG7/FTX+ABO:
    go: Explanations
    type: Explanation
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ABO "Information über Abweichung"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
    elements:
      4440: {go: Lines}

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  MOA+9:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  MOA+12:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  12 "Überweisungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
