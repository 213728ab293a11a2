format: 2
message: ORDRSP
version: 1.4c
sources:
  - BDEW's ORDRSP MIG 1.4c was not at hand. This one is inferred from MIG 1.4b, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed. What is new is doubtful.

structure: |
  0010  1  UNH       M M  1       1       0  Nachrichten-Kopfsegment
  0020  2  BGM       M M  1       1       0  Beginn der Nachricht
  0030  3  DTM+137   M M  35      1       1  Nachrichtendatum
  0030  4  DTM+203   M D  35      1       1  Ausführungsdatum
  0030  5  DTM+Z02   M D  35      1       1  verschobener Abmeldetermin
  0030  6  DTM+292   M D  35      1       1  geplanter Behebungszeitpunkt
  0030  7  DTM+469   M D  35      1       1  Startdatum oder Zeitpunkt
  0030  8  DTM+472   M D  35      1       1  Endedatum oder Zeitpunkt
  0060  9  IMD++Z01  C D  999     1       1  Abonnement
  0060 10  IMD++Z10  C D  999     1       1  Produkt-/Leistungsbeschreibung
  0090     SG1       C D  9999    1       1  Referenz der Anfrage/Bestellung/Stornierung
  0100 11  RFF+ON    M M  1       1       1  Referenz Nachrichtennummer
  0090     SG1       C D  9999    1       1  Referenz einer vorangegangenen Nachricht
  0100 12  RFF+ACW   M M  1       1       1  Referenz einer vorangegangenen Nachricht
  0090     SG1       C D  9999    1       1  Referenz Vorgangsnummer
  0100 13  RFF+TN    M M  1       1       1  Referenz Vorgangsnummer
  0090     SG1       C R  9999    1       1  Prüfidentifikator
  0100 14  RFF+Z13   M M  1       1       1  Prüfidentifikator
  0120     SG2       C D  1       1       1  Antwortkategorie
  0130 15  AJT       M M  1       1       1  Einzelheiten zu einer Anpassung/Änderung
  0140 16  FTX+AAP   C D  5       1       2  Allgemeine Information (Feld für allgemeine Hinweise)
  0150     SG3       C R  99      1       1  MP-ID Absender
  0160 17  NAD+MS    M M  1       1       1  MP-ID Absender
  0250     SG6       C D  5       1       2  Kontaktinformationen
  0260 18  CTA       M M  1       1       2  Ansprechpartner
  0270 19  COM       C R  5       5       3  Kommunikationsverbindung
  0150     SG3       C R  99      1       1  MP-ID Empfänger
  0160 20  NAD+MR    M M  1       1       1  MP-ID Empfänger
  0150     SG3       C D  99      1       1  Beteiligter Marktpartner MP-ID
  0160 21  NAD+VY    M M  1       1       1  Beteiligter Marktpartner MP-ID
  0150     SG3       C D  99      1       1  Name und Lieferadresse für Altgeräte
  0160 22  NAD+Z22   M M  1       1       1  Name und Lieferadresse für Altgeräte
  0320     SG8       C D  5       1       1  Währungsangaben
  0330 23  CUX+2     M M  1       1       1  Währungsangaben
  1040     SG27      C D  200000  200000  1  Positionsteil
  1050 24  LIN       M M  1       1       1  Positionsdaten
  1210 25  FTX+ABO   C D  99      1       2  Besondere Sachverhalte zur Sperrung (nicht pauschal im Preisblatt abgebildet)
  1210 26  FTX+Z27   C D  99      1       2  IP-Adresse des Absenders
  1210 27  FTX+Z28   C D  99      1       2  IP-Range des Absenders
  1210 28  FTX+Z33   C D  99      1       2  APN-Kommunikationsdaten-Zugriffsparameter
  2400 29  UNS       M M  1       1       0  Abschnitts-Kontrollsegment
  2410 30  MOA+Z02   C D  12      1       1  Mindestbetrag (netto) der Kosten einer Sperrung
  2410 31  MOA+Z03   C D  12      1       1  Höchstbetrag (netto) der Kosten einer Sperrung
  2470 32  UNT       M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       ORDRSP "Bestellantwort"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           10A "Ausgabe 2010 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.4c "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 7   "Prozessdatenbericht"
                                  | BK  "Zeitreihen im Rahmen der Bilanzkreisabrechnung"
                                  | Z10 "Geräteübernahme"
                                  | Z11 "Weiterverpflichtung zum Betrieb der Messlokation"
                                  | Z12 "Änderung der Technik der Lokation"
                                  | Z13 "Gerätewechselabsicht"
                                  | Z14 "Stammdaten der Markt- oder Messlokation"
                                  | Z23 "Bilanzierte Menge (MMMA)"
                                  | Z24 "Allokationsliste (MMMA)"
                                  | Z28 "Energiemenge und Leistungsmaximum"
                                  | Z29 "Abrechnung des Messstellenbetriebs vom MSB an den LF"
                                  | Z30 "Änderung Prognosegrundlage"
                                  | Z31 "Änderung Gerätekonfiguration"
                                  | Z34 "Reklamation von Werten"
                                  | Z48 "Lastgang Marktlokation, Tranche"
                                  | Z51 "Sperrung"
                                  | Z52 "Entsperrung"
                                  | Z55 "Reklamation der Übersicht der Definitionen oder einer Definition"
                                  | Z56 "Änderung individueller Konfiguration"
                                  | Z57 "Übermittlung von Werten an ESA"
                                  | Z68 "Änderung"
                                  | Z72 "Beendigung einer Konfiguration"
                                  | Z73 "Bestellung einer Konfiguration"
                                  | Z74 "Bestellung eines Angebots einer Konfiguration"
                                  | Z76 "Reklamation einer Konfiguration"
                                  | Z91 "Bestellung Änderung Abrechnungsdaten"
                                  | Z93 "Bestellung eines Angebots Änderung der Technik der Lokation"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+203:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+Z02:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z02 "Verschobener Abmeldetermin"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+292:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 292 "Datum/Zeit der abgeschlossenen Leistung (Arbeit), geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+469:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 469 "Startdatum oder -zeitpunkt, frühestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   C an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+472:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 472 "Endedatum oder -zeitpunkt, spätestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   C an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  IMD++Z01:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Abonnement"  Z01 "Start Abo"  Z02 "Ende Abo"  Z03 "ohne Abo"

  IMD++Z10:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"
                                | Z10 "Abrechnungsbrennwert und Zustandszahl"
                                | Z11 "Lastgangdaten"
                                | Z12 "Zählerstände"
                                | Z13 "Werteermittlung"
                                | Z35 "Energiemenge Einzelwert"

  SG1/RFF+ON:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ON "Auftragsnummer (Einkauf)"
        1154  C an..70  R an..70  "Referenz Nachrichtennummer"

  SG1/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz einer vorangegangenen Nachricht"

  SG1/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Referenz Vorgangsnummer"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 19001 "Bestellbestätigung"
                                 | 19002 "Ablehnung der Bestellung"
                                 | 19003 "Fortführungsbestätigung MSBA"
                                 | 19004 "Ablehnung Fortführung"
                                 | 19005 "Auftragsbestätigung der Änderung der Technik"
                                 | 19006 "Ablehnung der Änderung der Technik"
                                 | 19007 "Ablehnung Anforderung Messwerte"
                                 | 19009 "Bestätigung Beendigung Rechnungsabwicklung MSB über LF"
                                 | 19010 "Ablehnung Beendigung Rechnungsabwicklung MSB über LF"
                                 | 19011 "Bestätigung der Ab-/Bestellung von Werten für ESA"
                                 | 19012 "Ablehnung der Ab-/Bestellung von Werten für ESA"
                                 | 19013 "Bestätigung der Stornierung einer Bestellung für ESA"
                                 | 19014 "Ablehnung der Stornierung einer Bestellung für ESA"
                                 | 19015 "Bestätigung Gerätewechselabsicht"
                                 | 19016 "Ablehnung Gerätewechselabsicht"
                                 | 19101 "Ablehnung Anfrage Stammdaten"
                                 | 19102 "Ablehnung Anfrage Werte"
                                 | 19103 "Ablehnung Brennwert und Zustandszahl"
                                 | 19104 "Ablehnung Anfrage vom MSB Gas"
                                 | 19110 "Ablehnung Allokationsliste"
                                 | 19114 "Ablehnung der Reklamation von Werten"
                                 | 19115 "Ablehnung Anforderung bilanzierte Menge"
                                 | 19116 "Bestätigung Sperr-/Entsperrauftrag"
                                 | 19117 "Ablehnung Sperr-/Entsperrauftrag"
                                 | 19118 "Bestätigung Anfrage Sperrung"
                                 | 19119 "Ablehnung Anfrage Sperrung"
                                 | 19120 "Mitteilung zur Änderung"
                                 | 19121 "Mitteilung zur Änderung Prognosegrundlage"
                                 | 19123 "Ablehnung der Reklamation einer Definition"
                                 | 19124 "Mitteilung zur Änderung Zählzeitdefinition"
                                 | 19127 "Mitteilung zur Konfigurationsänderung"
                                 | 19128 "Bestätigung Stornierung Sperr-/Entsperrauftrag"
                                 | 19129 "Ablehnung Stornierung Sperr-/Entsperrauftrag"
                                 | 19130 "Bearbeitungsstand zur Reklamation einer Konfiguration"
                                 | 19131 "Antwort auf Bestellung Beendigung einer Konfiguration"
                                 | 19132 "Mitteilung zur Bestellung Änderung einer Konfiguration"
                                 | 19133 "Bearbeitungsstand Bestellung Abrechnungsdaten"
                                 | 19204 "Ablehnung Ab-/Bestellung der Aggregationsebene"
                                 | 19301 "Ablehnung Abo"
                                 | 19302 "Bestätigung Ende Abo"

  SG2/AJT:
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"
                              | E_0003 "EBD Nr. E_0003"
                              | E_0022 "EBD Nr. E_0022"
                              | E_0206 "EBD Nr. E_0206"
                              | E_0209 "EBD Nr. E_0209"
                              | E_0249 "EBD Nr. E_0249"
                              | E_0250 "EBD Nr. E_0250"
                              | E_0254 "EBD Nr. E_0254"
                              | E_0256 "EBD Nr. E_0256"
                              | E_0257 "EBD Nr. E_0257"
                              | E_0279 "EBD Nr. E_0279"
                              | E_0283 "EBD Nr. E_0283"
                              | E_0441 "EBD Nr. E_0441"
                              | E_0442 "EBD Nr. E_0442"
                              | E_0443 "EBD Nr. E_0443"
                              | E_0468 "EBD Nr. E_0468"
                              | E_0470 "EBD Nr. E_0470"
                              | E_0488 "EBD Nr. E_0488"
                              | E_0497 "EBD Nr. E_0497"
                              | E_0523 "EBD Nr. E_0523"
                              | E_0526 "EBD Nr. E_0526"
                              | E_0527 "EBD Nr. E_0527"
                              | E_0533 "EBD Nr. E_0533"
                              | E_0538 "EBD Nr. E_0538"
                              | E_0539 "EBD Nr. E_0539"
                              | E_0540 "EBD Nr. E_0540"
                              | E_0544 "EBD Nr. E_0544"
                              | E_0545 "EBD Nr. E_0545"
                              | E_0546 "EBD Nr. E_0546"
                              | E_0547 "EBD Nr. E_0547"
                              | E_0548 "EBD Nr. E_0548"
                              | E_0549 "EBD Nr. E_0549"
                              | E_0550 "EBD Nr. E_0550"
                              | E_0551 "EBD Nr. E_0551"
                              | E_0552 "EBD Nr. E_0552"
                              | E_0553 "EBD Nr. E_0553"
                              | E_0554 "EBD Nr. E_0554"
                              | E_0595 "EBD Nr. E_0595"
                              | E_0800 "EBD Nr. E_0800"
                              | E_1000 "EBD Nr. E_1000"
                              | E_1001 "EBD Nr. E_1001"
                              | E_1004 "EBD Nr. E_1004"
                              | E_1006 "EBD Nr. E_1006"
                              | E_3004 "EBD Nr. E_3004"
                              | G_0001 "Codeliste Gas Nr. G_0001"
                              | G_0015 "Codeliste Gas Nr. G_0015"
                              | G_0049 "Codeliste Gas Nr. G_0049"
                              | G_0050 "Codeliste Gas Nr. G_0050"
                              | G_0059 "Codeliste Gas Nr. G_0059"
                              | G_0060 "Codeliste Gas Nr. G_0060"
                              | G_0061 "Codeliste Gas Nr. G_0061"
                              | G_0062 "Codeliste Gas Nr. G_0062"
                              | G_0063 "Codeliste Gas Nr. G_0063"
                              | G_0064 "Codeliste Gas Nr. G_0064"
                              | G_0065 "Codeliste Gas Nr. G_0065"
                              | G_0066 "Codeliste Gas Nr. G_0066"
                              | G_0072 "Codeliste Gas Nr. G_0072"
                              | G_0073 "Codeliste Gas Nr. G_0073"
                              | G_0074 "Codeliste Gas Nr. G_0074"
                              | G_0075 "Codeliste Gas Nr. G_0075"
                              | G_0082 "Codeliste Gas Nr. G_0082"
                              | S_0061 "Codeliste Strom Nr. S_0061"
                              | S_0062 "Codeliste Strom Nr. S_0062"
                              | S_0065 "Codeliste Strom Nr. S_0065"
                              | S_0066 "Codeliste Strom Nr. S_0066"
                              | S_0067 "Codeliste Strom Nr. S_0067"
                              | S_0068 "Codeliste Strom Nr. S_0068"
                              | S_0073 "Codeliste Strom Nr. S_0073"
                              | S_0074 "Codeliste Strom Nr. S_0074"
                              | S_0075 "Codeliste Strom Nr. S_0075"
                              | S_0076 "Codeliste Strom Nr. S_0076"
                              | S_0077 "Codeliste Strom Nr. S_0077"
                              | S_0078 "Codeliste Strom Nr. S_0078"
                              | S_0079 "Codeliste Strom Nr. S_0079"
                              | S_0092 "Codeliste Strom Nr. S_0092"
                              | S_0093 "Codeliste Strom Nr. S_0093"

  SG2/FTX+AAP:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  AAP "Antwort (Freier Text)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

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

  SG3+MS/SG6/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG3+MS/SG6/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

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

  SG3/NAD+VY:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           VY "andere zugehörige Partei"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG3/NAD+Z22:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z22 "Lieferadresse für Altgeräte"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Unternehmens"
        3036  M an..70  M an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C         R         "Anschrift des Unternehmens"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"

  SG8/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             9 "Auftragswährung"

  SG27/LIN:
    layout: |
      1082  C an..6  R n..6  "Positionsnummer"

  SG27/FTX+ABO:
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

  SG27/FTX+Z27:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z27 "IP-Adresse des Absenders"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "IP-Adresse des Absenders"

  SG27/FTX+Z28:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z28 "IP-Range des Absenders"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "untere Grenze der IP-Range des Absenders"
        4440#2  C an..512  R an..512  "obere Grenze der IP-Range des Absenders"

  SG27/FTX+Z33:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z33 "APN-Kommunikationsdaten-Zugriffsparameter"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "APN-Name"
        4440#2  C an..512  R an..512  "User"
        4440#3  C an..512  R an..512  "Password"

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  MOA+Z02:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z02 "Mindestbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  MOA+Z03:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z03 "Höchstbetrag"
        5004  C n..35  R n..35  "Geldbetrag"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"

doubts:
  - SG27/FTX+Z33/*
