format: 2
message: REMADV
version: 2.9b
sources:
  - The structure is that of BDEW's REMADV MIG 2.9b, as scraped in
    Hochfrequenz/machine-readable_message-implementation-guide.
  - Every position, status and format of an element is inferred from MIG 2.9a and 2.9c, which agree. The codes are those
    of AHB 2.5b.

structure: |
  0010  3  UNH      M M  1       1       0  Nachrichten-Kopfsegment
  0020  4  BGM      M M  1       1       0  Beginn der Nachricht
  0030  5  DTM+137  M M  5       1       1  Dokumentendatum
  0040  6  RFF+Z13  C R  5       1       1  Prüfidentifikator
  0090     SG1      C R  99      1       1  MP-ID Absender
  0100  7  NAD+MS   M M  1       1       1  MP-ID Absender
  0140     SG3      C O  5       1       2  Kontaktdaten
  0150  8  CTA      M M  1       1       2  Ansprechpartner
  0160  9  COM      C R  5       5       3  Kommunikationsverbindung
  0090     SG1      C R  99      1       1  MP-ID Empfänger
  0100 10  NAD+MR   M M  1       1       1  MP-ID Empfänger
  0170     SG4      C R  5       1       1  Währung
  0180 11  CUX+2    M M  1       1       1  Währungsangaben
  0200     SG5      C R  999999  999999  1  Rückmeldung
  0210 12  DOC      M M  1       1       1  Dokument-/Nachrichten-Einzelheiten
  0220 13  MOA+9    M M  5       1       2  Geforderter Rechnungsbetrag
  0220 14  MOA+12   M R  5       1       2  Überweisungsbetrag
  0230 15  DTM+137  C R  5       1       2  Rechnungsdatum
  0240 16  RFF+ACW  C D  5       1       2  Referenz auf COMDIS
  0290     SG7      C D  100     100     2  Abweichungsgrund
  0300 17  AJT      M M  1       1       2  Abweichungsgrund
  0320 18  RFF+AFL  C D  1       1       3  Zugehörige Rechnung
  0330 19  FTX+ABO  C D  5       1       3  Nähere Erläuterung des Abweichungsgrundes
  0330 20  FTX+Z14  C D  5       5       3  Enthaltene Abschlagsrechnungen
  0330 21  FTX+Z16  C D  5       5       3  Fehlende Positionen
  0410     SG10     C D  9999    9999    2  Rückmeldungen auf Positionsebene
  0420 22  DLI      M M  1       1       2  Identifikation der Zeile/Position im Dokument
  0490     SG12     C R  10      10      3  Abweichungsgrund auf Positionsebene
  0500 23  AJT      M M  1       1       3  Abweichungsgrund auf Positionsebene
  0520 24  RFF      C D  1       1       4  Zugehörige Rechnung oder Bestellung auf Positionsebene
  0530 25  FTX+ABO  C D  5       1       4  Nähere Erläuterung des Abweichungsgrundes auf Positionsebene
  0570 26  UNS      M M  1       1       0  Trennung von Positions- u. Summenteil
  0580 27  MOA+12   M M  99      1       1  Summenbetrag
  0620 28  UNT      M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       REMADV "Zahlungsavis"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           05A "Ausgabe 2005 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.9b

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 239 "Abgelehnte Forderung (Nicht-Zahlungsavis)"
                                  | 481 "Zahlungsavis"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 33001 "Bestätigung"
                                 | 33002 "Abweisung"
                                 | 33003 "Abweisung Kopf und Summe"
                                 | 33004 "Abweisung Position"

  SG1/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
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
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG4/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             11 "Zahlungswährung"

  SG5/DOC:
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 380 "Handelsrechnung"
                                  | 389 "Selbst ausgestellte Rechnung"
                                  | 457 "Storno für Belastung"
                                  | Z25 "Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren)"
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
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG5/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG5/SG7/AJT:
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"
                              | G_0079 G_0080 G_0081 G_0083 G_0084 G_0085 G_0086 G_0087 G_0088 GS_002 GS_004 GS_005
                              | E_0406 E_0407 E_0459 E_0503 E_0505 E_0506 E_0243 E_0261 E_0210 E_0259 E_1007 E_1009
                              | E_1010 E_0267 E_0518 E_0522 E_0264 E_0266 E_0515 E_0517 E_0519 E_0521

  SG5/SG7/RFF+AFL:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AFL "Zugehörige Rechnungen"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG5/SG7/FTX+ABO:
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

  SG5/SG7/FTX+Z14:
    layout: |
      4451    M an..3    M an..3   "Textbezug, Qualifier"  Z14 "Enthaltene Abschläge"
      4453    C an..3    N         "Textfunktion, Code"
      C107    C          N         "Text-Referenz"
        4441  M an..17   N         "Freier Text, Code"
      C108    C          R         "Text"
        4440  M an..512  M an..35  "Freier Text"
        4440  C an..512  D an..35  "Freier Text"
        4440  C an..512  D an..35  "Freier Text"
        4440  C an..512  D an..35  "Freier Text"
        4440  C an..512  D an..35  "Freier Text"

  SG5/SG7/FTX+Z16:
    layout: |
      4451    M an..3    M an..3  "Textbezug, Qualifier"  Z16 "Positionsnummern aus dem Angebot"
      4453    C an..3    N        "Textfunktion, Code"
      C107    C          N        "Text-Referenz"
        4441  M an..17   N        "Freier Text, Code"
      C108    C          R        "Text"
        4440  M an..512  M n..6   "Freier Text"
        4440  C an..512  D n..6   "Freier Text"
        4440  C an..512  D n..6   "Freier Text"
        4440  C an..512  D n..6   "Freier Text"
        4440  C an..512  D n..6   "Freier Text"

  SG5/SG10/DLI:
    layout: |
      1073  M an..3  M an..3  "Dokumentenzeile-Aktion, Code"  1 "Enthalten in Dokument/Nachricht"
      1082  M an..6  M an..6  "Positionsnummer"

  SG5/SG10/SG12/AJT:
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"
                              | E_0406 E_0407 E_0210 E_0259 S_0103 S_0104 E_0264 E_0266 E_0515 E_0517 E_0519 E_0521

  SG5/SG10/SG12/RFF:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | AFL "Zugehörige Rechnungen"
                                  | ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG5/SG10/SG12/FTX+ABO:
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

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  MOA+12:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  12 "Überweisungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
