format: 2
message: QUOTES
version: 1.3c
sources:
  - BDEW's QUOTES MIG 1.3c was not at hand. This one is inferred from MIG 1.3b, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed. What is new is doubtful.

structure: |
  0010   1  UNH         M M  1       1       0  Nachrichten-Kopfsegment
  0020   2  BGM         M M  1       1       0  Beginn der Nachricht
  0030   3  DTM+137     M M  35      1       1  Nachrichtendatum
  0030   4  DTM+76      M D  35      1       1  Datum zum geplanten Leistungsbeginn
  0030   5  DTM+203     M D  35      1       1  Ausführungsdatum
  0030   6  DTM+469     M D  35      1       1  Startdatum oder Zeitpunkt
  0030   7  DTM+472     M D  35      1       1  Endedatum oder Zeitpunkt
  0030   8  DTM+279     M D  35      1       1  Erforderliche Zeitspanne zur Einrichtung der Übermittlung von Werten ab Bestellung
  0030   9  DTM+273     M D  35      1       1  Gültigkeitsdauer (Bindungsfrist des Angebots)
  0060  10  IMD         C D  999     1       1  Produkt-/Leistungsbeschreibung
  0080  11  FTX+ACB     C D  99      1       1  Allgemeine Information (Feld für allgemeine Hinweise)
  0100      SG1         C D  9999    1       1  Referenz der Anfrage
  0110  12  RFF+AAV     M M  1       1       1  Nachrichtennummer der Anfrage
  0100      SG1         C D  9999    1       1  Referenz Nachrichtennummer
  0110  13  RFF+ACW     M M  1       1       1  Referenz Nachrichtennummer
  0100      SG1         C R  9999    1       1  Prüfidentifikator
  0110  14  RFF+Z13     M M  1       1       1  Prüfidentifikator
  0200      SG4         C D  5       1       1  Währungsangaben
  0210  15  CUX+2       M M  1       1       1  Währungsangaben
  0530      SG11        C R  99      1       1  MP-ID Absender
  0540  16  NAD+MS      M M  1       1       1  MP-ID Absender
  0640      SG14        C R  5       1       2  Kontaktinformationen
  0650  17  CTA         M M  1       1       2  Ansprechpartner
  0660  18  COM         C R  5       5       3  Kommunikationsverbindung
  0530      SG11        C R  99      1       1  MP-ID Empfänger
  0540  19  NAD+MR      M M  1       1       1  MP-ID Empfänger
  0530      SG11        C R  99      1       1  Liefer-, bzw. Bezugsort
  0540  20  NAD+DP      M M  1       1       1  Liefer-, bzw. Bezugsort
  0550  21  LOC+172     C R  99      1       2  Meldepunkt
  1060      SG27        M D  200000  200000  1  Positionsteil
  1070  22  LIN+++:Z01  M M  1       1       1  Positionsdaten
  1080  23  PIA+1       C D  25      1       2  Zusätzliche Produktidentifikation
  1090  24  IMD         C D  99      1       2  Produkt-/Leistungsbeschreibung
  1140  25  DTM+94      C D  35      1       2  Baujahr/Jahr des In Verkehrs bringen
  1140  26  DTM+Z04     C D  35      1       2  Eichgültigkeitsdauer bis
  1150  27  GIN+BN      C D  1000    3       2  Herstellernummer
  1180  28  FTX+ACB     C D  99      1       2  Allgemeine Information (Feld für allgemeine Hinweise)
  1230      SG28        C D  999     1       2  Zähleinrichtung
  1240  29  CCI+++E13   M M  1       1       2  Zähleinrichtung
  1250  30  CAV+AHZ     C R  10      1       3  Zähleinrichtung/Zählertyp
  1250  31  CAV+:::G10  C D  10      1       3  Zähleinrichtung/Zählergröße (Gas)
  1250  32  CAV+ETZ     C D  10      1       3  Zähleinrichtung/Tarifanzahl
  1250  33  CAV+ERZ     C D  10      1       3  Zähleinrichtung/Energierichtung
  1230      SG28        C D  999     1       2  Wandler
  1240  34  CCI+++Z25   M M  1       1       2  Wandler
  1250  35  CAV         C R  10      1       3  Wandlertyp und Faktor
  1230      SG28        C D  999     1       2  Mengenumwerter
  1240  36  CCI+++Z64   M M  1       1       2  Mengenumwerter
  1250  37  CAV         C R  10      1       3  Mengenumwertertyp
  1230      SG28        C D  999     1       2  Kommunikationseinrichtung
  1240  38  CCI+++Z26   M M  1       1       2  Kommunikationseinrichtung
  1250  39  CAV         C R  10      1       3  Kommunikationseinrichtung
  1230      SG28        C D  999     1       2  Technische Steuereinrichtung
  1240  40  CCI+++Z27   M M  1       1       2  Technische Steuereinrichtung
  1250  41  CAV         C R  10      1       3  Technische Steuereinrichtung
  1230      SG28        C D  999     1       2  Smartmeter-Gateway
  1240  42  CCI+++Z75   M M  1       1       2  Smartmeter-Gateway
  1250  43  CAV+ZV8     C D  10      1       3  Firmware-Version
  1250  44  CAV+ZV9     C D  10      1       3  Hersteller-Typbezeichnung
  1250  45  CAV+ZW0     C D  10      1       3  SIM-Karten-Nr
  1250  46  CAV+ZW1     C D  10      1       3  Modem-Kennung IMSI
  1250  47  CAV+ZW2     C D  10      1       3  TK-Provider
  1250  48  CAV+ZW3     C D  10      1       3  IP-Version
  1230      SG28        C D  999     1       2  Steuerbox
  1240  49  CCI+++Z76   M M  1       1       2  Steuerbox
  1230      SG28        C D  999     1       2  Befestigungsart
  1240  50  CCI+++Z28   M M  1       1       2  Befestigungsart
  1250  51  CAV         C R  10      1       3  Befestigungsart
  1230      SG28        C D  999     1       2  Messwerterfassung
  1240  52  CCI+++E12   M M  1       1       2  Messwerterfassung
  1250  53  CAV         C R  10      1       3  Messwerterfassung
  1360      SG31        C D  99      2       2  Preisangabe zur Position
  1370  54  PRI+CAL     M M  1       1       2  Preisangaben
  1420      SG32        C D  9999    9999    2  Gerätenummer
  1430  55  RFF+Z09     M M  1       1       2  Gerätenummer
  1420      SG32        C D  9999    9999    2  Referenz auf ID weiterer Marktlokationen
  1430  56  RFF+Z18     M M  1       1       2  Referenz auf ID weiterer Marktlokationen
  1420      SG32        C D  9999    9999    2  Referenz auf veröffentlichte Preisliste
  1430  57  RFF+APF     M M  1       1       2  Referenz auf einen veröffentlichten Preiskatalog
  1840      SG42        C D  999     1       2  Beteiligter Marktpartner MP-ID
  1850  58  NAD+VY      M M  1       1       2  Beteiligter Marktpartner MP-ID
  1060      SG27        M D  200000  1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1070  59  LIN++Z64    M M  1       1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1080  60  PIA+5       C R  25      1       2  Erforderliches Produkt Schaltzeitdefinitionen
  1080  61  PIA+Z02     C R  25      3       2  Artikel-ID
  1230      SG28        C R  999     1       2  Zugeordnete Schaltzeitdefinition
  1240  62  CCI         M M  1       1       2  Zugeordnete Schaltzeitdefinition
  1060      SG27        M D  200000  1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1070  63  LIN++Z65    M M  1       1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1080  64  PIA+5       C R  25      1       2  Erforderliches Produkt Leistungskurvendefinitionen
  1080  65  PIA+Z02     C R  25      3       2  Artikel-ID
  1230      SG28        C R  999     1       2  Zugeordnete Leistungskurvendefinitionen
  1240  66  CCI         M M  1       1       2  Zugeordnete Leistungskurvendefinition
  1060      SG27        M D  200000  1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1070  67  LIN++Z66    M M  1       1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1080  68  PIA+5       C R  25      1       2  Erforderliches Produkt Ad-hoc-Steuerkanal
  1080  69  PIA+Z02     C R  25      3       2  Artikel-ID
  1060      SG27        M D  200000  1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1070  70  LIN++Z67    M M  1       1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1080  71  PIA+5+:Z11  C R  25      1       2  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1080  72  PIA+Z02     C R  25      3       2  Artikel-ID
  1080  73  PIA+5+:SRW  C D  25      23      2  OBIS-Kennzahl für Werte nach Typ 2 Backend
  1360      SG31        C D  99      3       2  Preisangabe zur Position
  1370  74  PRI+CAL     M M  1       1       2  Preisangaben
  1060      SG27        M D  200000  1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1070  75  LIN++Z68    M M  1       1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1080  76  PIA+5       C R  25      1       2  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1080  77  PIA+Z02     C R  25      3       2  Artikel-ID
  1230      SG28        C D  999     1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1240  78  CCI+Z54     M M  1       1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1230      SG28        C D  999     999     2  Schwellwerte
  1240  79  CCI+Z60     M M  1       1       2  Schwellwerte
  1360      SG31        C D  99      3       2  Preisangabe zur Position
  1370  80  PRI+CAL     M M  1       1       2  Preisangaben
  1060      SG27        M D  200000  200000  1  Erforderliches Produkt der Messlokation
  1070  81  LIN++Z19    M M  1       1       1  Erforderliches Produkt der Messlokation
  1080  82  PIA+5       C R  25      1       2  Erforderliches Produkt der Messlokation
  1080  83  PIA+Z02     C R  25      2       2  Artikel-ID
  1360      SG31        C R  99      1       2  Preisangabe zur Position
  1370  84  PRI+CAL     M M  1       1       2  Preisangaben
  1390  85  RNG+Z03     C D  1       1       3  verbindliche Mengenangabe
  1390  86  RNG+Z04     C D  1       1       3  unverbindliche Mengenangabe
  1060      SG27        M D  200000  200000  1  Erforderliches Produkt der Netzlokation
  1070  87  LIN++Z55    M M  1       1       1  Erforderliches Produkt der Netzlokation
  1080  88  PIA+5       C R  25      1       2  Erforderliches Produkt der Netzlokation
  1080  89  PIA+Z02     C R  25      2       2  Artikel-ID
  1360      SG31        C R  99      1       2  Preisangabe zur Position
  1370  90  PRI+CAL     M M  1       1       2  Preisangaben
  1390  91  RNG+Z03     C D  1       1       3  verbindliche Mengenangabe
  1390  92  RNG+Z04     C D  1       1       3  unverbindliche Mengenangabe
  1060      SG27        M D  200000  200000  1  Erforderliches Produkt der Steuerbaren Ressource
  1070  93  LIN++Z56    M M  1       1       1  Erforderliches Produkt der Steuerbaren Ressource
  1080  94  PIA+5       C R  25      1       2  Erforderliches Produkt der Steuerbaren Ressource
  1080  95  PIA+Z02     C R  25      2       2  Artikel-ID
  1360      SG31        C R  99      1       2  Preisangabe zur Position
  1370  96  PRI+CAL     M M  1       1       2  Preisangaben
  1390  97  RNG+Z03     C D  1       1       3  verbindliche Mengenangabe
  1390  98  RNG+Z04     C D  1       1       3  unverbindliche Mengenangabe
  2270  99  UNS         M M  1       1       0  Abschnitts-Kontrollsegment
  2340 100  UNT         M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       QUOTES "Angebot"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           10A "Ausgabe 2010 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.3c "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 310 "Angebot"
                                  | Z29 "Abrechnung des Messstellenbetriebs vom MSB an den LF"
                                  | Z57 "Übermittlung von Werten an ESA"
                                  | Z74 "Bestellung eines Angebots einer Konfiguration"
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

  DTM+76:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 76 "Lieferdatum/-zeit, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+203:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+469:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 469 "Startdatum oder -zeitpunkt, frühestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+472:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 472 "Endedatum oder -zeitpunkt, spätestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  DTM+279:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 279 "Vom Bestelleingangsdatum bis Lieferdatum"
        2380  C an..35  R an..35  "Zeitraum"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 802 "Monat"
                                  | 803 "Woche"
                                  | 804 "Tag"

  DTM+273:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 273 "Gültigkeitszeitspanne"
        2380  C an..35  R an..35  "Zeitraum"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 802 "Monat"
                                  | 803 "Woche"
                                  | 804 "Tag"

  IMD:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"
                                | Z07 "Kauf"
                                | Z08 "Nutzungsüberlassung"
                                | Z33 "Angebot auf Basis Preisblatt"
                                | Z34 "Individuelles Angebot"
                                | Z55 "Änderung Konfiguration"
                                | Z64 "Neukonfiguration"

  FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG1/RFF+AAV:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAV "Nummer der Anfrage"
        1154  C an..70  R an..70  "Nachrichtennummer"

  SG1/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 15001 "Angebot Geräteübernahme"
                                 | 15002 "Angebot Rechnungsabwicklung MSB über LF"
                                 | 15003 "Angebot zur Anfrage von Werten für ESA"
                                 | 15004 "Angebot zur Anfrage einer Konfiguration"
                                 | 15005 "Angebot zur Anfrage Änderung Technik"

  SG4/CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             4 "Währung der Rechnung"

  SG11/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG11+MS/SG14/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG11+MS/SG14/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG11/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG11/NAD+DP:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  DP "Lieferanschrift"

  SG11+DP/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG27/LIN+++:Z01:
    layout: |
      1082    C an..6   R n..6    "Positionsnummer"
      1229    C an..3   N         "Handlung, Code"
      C212    C         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z01 "Artikelnummer"  Z09 "Artikel-ID"

  SG27+++:Z01/PIA+1:
    layout: |
      4347    M an..3   R an..3   "Produkt-/Erzeugnisnummer, Qualifier"     1 "Zusätzliche Identifikation"
      C212    M         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Preisschlüsselstamm"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z06 "Preisschlüsselstamm"

  SG27+++:Z01/IMD:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"  Z09 "Kann nicht angeboten werden"

  SG27+++:Z01/DTM+94:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 94  "Produktions-/Herstellungsdatum"
                                  | Z03 "Baujahr/Jahr des in Verkehrs bringens"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          602 "CCYY"

  SG27+++:Z01/DTM+Z04:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  Z04 "Eichgültigkeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          602 "CCYY"

  SG27+++:Z01/GIN+BN:
    layout: |
      7405    M an..3   M an..3   "Objektidentifikation, Qualifier"  BN "Serialnummer"
      C208    M         M         "Identifikationsnummern-Bereich"
        7402  M an..35  M an..35  "Herstellernummer"

  SG27+++:Z01/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG27+++:Z01/SG28/CCI+++E13:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  E13 "Zählertyp"

  SG27+++:Z01/SG28+++E13/CAV+AHZ:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"
                                 | AHZ "analoger Haushaltszähler (Drehstrom)"
                                 | BGZ "Balgengaszähler"
                                 | DKZ "Drehkolbengaszähler"
                                 | EHZ "elektronischer Haushaltszähler"
                                 | IVA "Individuelle Abstimmung (Sonderausstattung)"
                                 | LAZ "Lastgangzähler"
                                 | MAZ "Maximumzähler"
                                 | MME "moderne Messeinrichtung nach MsbG"
                                 | MRG "Messdatenregistriergerät"
                                 | TRZ "Turbinenradgaszähler"
                                 | UGZ "Ultraschallgaszähler"
                                 | WGZ "Wirbelgaszähler"
                                 | WSZ "analoger Wechselstromzähler"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..3  "Merkmalswert"
                                 | Z01 "EDL40"
                                 | Z02 "EDL21"
                                 | Z03 "sonstiger EHZ"
                                 | Z04 "Standard"
                                 | Z05 "MeDa-Zähler"

  SG27+++:Z01/SG28+++E13/CAV+:::G10:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   N         "Merkmalswert, Code"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Merkmalswert"
                                  | G10    "Gaszähler G10"
                                  | G100   "Gaszähler G100"
                                  | G1000  "Gaszähler G1000"
                                  | G10000 "Gaszähler G10000"
                                  | G12500 "Gaszähler G12500"
                                  | G16    "Gaszähler G16"
                                  | G160   "Gaszähler G160"
                                  | G1600  "Gaszähler G1600"
                                  | G16000 "Gaszähler G16000"
                                  | G2.5   "Gaszähler G2.5"
                                  | G25    "Gaszähler G25"
                                  | G250   "Gaszähler G250"
                                  | G2500  "Gaszähler G2500"
                                  | G350   "Gaszähler G350"
                                  | G4     "Gaszähler G4"
                                  | G40    "Gaszähler G40"
                                  | G400   "Gaszähler G400"
                                  | G4000  "Gaszähler G4000"
                                  | G6     "Gaszähler G6"
                                  | G65    "Gaszähler G65"
                                  | G650   "Gaszähler G650"
                                  | G6500  "Gaszähler G6500"

  SG27+++:Z01/SG28+++E13/CAV+ETZ:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  ETZ "Eintarif"  ZTZ "Zweitarif"  NTZ "Mehrtarif"

  SG27+++:Z01/SG28+++E13/CAV+ERZ:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  ERZ "Einrichtungszähler"  ZRZ "Zweirichtungszähler"

  SG27+++:Z01/SG28/CCI+++Z25:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z25 "Wandler"

  SG27+++:Z01/SG28+++Z25/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"
                                 | MBW "Blockstromwandler"
                                 | MIW "Messwandlersatz Strom"
                                 | MPW "Kombimesswandlersatz (Strom und Spannung)"
                                 | MUW "Messwandlersatz Spannung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D n..35  "Wandlerfaktor"

  SG27+++:Z01/SG28/CCI+++Z64:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z64 "Mengenumwerter"

  SG27+++:Z01/SG28+++Z64/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | DMU "Dichtemengenumwerter"
                                | TMU "Temperaturmengenumwerter"
                                | ZMU "Zustandsmengenumwerter"

  SG27+++:Z01/SG28/CCI+++Z26:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z26 "Kommunikationseinrichtung"

  SG27+++:Z01/SG28+++Z26/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | GSM "GSM/GPRS/UMTS-Kom.-Einr."
                                | ETH "Ethernet-Kom.-Einricht. LAN/WLAN"
                                | PLC "PLC-Kom.-Einrichtung"
                                | PST "Festnetz-Kom.-Einricht. TAE"
                                | DSL "DSL-Kom.Einr."
                                | LTE "LTE-Kom.-Einr."

  SG27+++:Z01/SG28/CCI+++Z27:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z27 "Technische Steuereinrichtung"

  SG27+++:Z01/SG28+++Z27/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  RSU "Rundsteuerempfänger"  TSU "Tarifschaltuhr"

  SG27+++:Z01/SG28/CCI+++Z75:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z75 "Smartmeter-Gateway"

  SG27+++:Z01/SG28+++Z75/CAV+ZV8:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZV8 "Firmware-Version"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "Firmware-Version"

  SG27+++:Z01/SG28+++Z75/CAV+ZV9:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZV9 "Hersteller-Typbezeichnung"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "Hersteller-Typbezeichnung"

  SG27+++:Z01/SG28+++Z75/CAV+ZW0:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZW0 "SIM-Karten-Nr"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "SIM-Karten-Nr"

  SG27+++:Z01/SG28+++Z75/CAV+ZW1:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZW1 "Modem-Kennung IMSI"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "Modem-Kennung IMSI"

  SG27+++:Z01/SG28+++Z75/CAV+ZW2:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZW2 "TK-Provider"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "TK-Provider"

  SG27+++:Z01/SG28+++Z75/CAV+ZW3:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZW3 "IP-Version"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..35  "IP-Version"

  SG27+++:Z01/SG28/CCI+++Z76:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z76 "Steuerbox"

  SG27+++:Z01/SG28/CCI+++Z28:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z28 "Befestigungsart Zähleinrichtung"

  SG27+++:Z01/SG28+++Z28/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | BKE "Stecktechnik (Befestigungs- und Kontaktierungseinrichtung)"
                                | DPA "3-Dreipunktaufhängung"
                                | HUT "Hutschiene"
                                | Z31 "Einstutzen-Zähler"
                                | Z32 "Zweistutzen-Zähler"

  SG27+++:Z01/SG28/CCI+++E12:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  E12 "Messwerterfassung an der Zähleinrichtung"

  SG27+++:Z01/SG28+++E12/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  AMR "fernauslesbare Zähler"  MMR "manuell ausgelesene Zähler"

  SG27+++:Z01/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  D n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  N        "Preisart, Code"
        5284  C n..9   R n..9   "Einzelpreisbasis, Menge"
        6411  C an..8  R an..3  "Maßeinheit, Code"  H87 "Stück"  DAY "Tag"

  SG27+++:Z01/SG32/RFF+Z09:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z09 "Gerätenummer"
        1154  C an..70  R an..70  "Gerätenummer"

  SG27+++:Z01/SG32/RFF+Z18:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R an..70  "ID einer Marktlokation"

  SG27+++:Z01/SG32/RFF+APF:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  APF "Verweis auf Katalognummer"
        1154  C an..70  R an..70  "Katalognummer"
        1156  C an..6   R an..6   "Zeilennummer"
        1056  C an..9   R an..9   "Versionsnummer"

  SG27+++:Z01/SG42/NAD+VY:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           VY "andere zugehörige Partei"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG27/LIN++Z64:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z64 "Erforderliches Produkt Schaltzeitdefinitionen"

  SG27++Z64/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z64/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z64/SG28/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z52 "Code der Schaltzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Schaltzeitdefinition"

  SG27/LIN++Z65:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z65 "Erforderliches Produkt Leistungskurvendefinitionen"

  SG27++Z65/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z65/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z65/SG28/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Leistungskurvendefinition"

  SG27/LIN++Z66:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z66 "Erforderliches Produkt Ad-hoc-Steuerkanal"

  SG27++Z66/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z66/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27/LIN++Z67:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z67 "Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"

  SG27++Z67/PIA+5+:Z11:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z67/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z67/PIA+5+:SRW:
    layout: |
      4347    M an..3   M an..1   "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl für Werte nach Typ 2 Backend"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG27++Z67/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  R an..3  "Preisart, Code"  Z01 "Einrichtungspreis"  Z02 "Transaktionspreis"  Z03 "Betriebspreis"
        5284  C n..9   R n1     "Einzelpreisbasis, Menge"
        6411  C an..8  R an..3  "Maßeinheit, Code"  H87 "Stück"  DAY "Tag"

  SG27/LIN++Z68:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z68 "Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"

  SG27++Z68/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z68/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z68/SG28/CCI+Z54:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z54 "Änderungsmöglichkeit der Konfiguration im SMGW"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZF7 "selbstständige Änderungsmöglichkeit erforderlich"
                                 | ZF8 "selbstständige Änderungsmöglichkeit nicht erforderlich"

  SG27++Z68/SG28/CCI+Z60:
    layout: |
      7059      C an..3   R an..3  "Klassentyp, Code"  Z60 "Schwellwerte"
      C502      C         N        "Einzelheiten zu Maßangaben"
        6313    C an..3   N        "Gemessene Dimension, Code"
      C240      C         R        "Merkmalsbeschreibung"
        7037    M an..17  M n13    "Messprodukt-Position-Code"
        1131    C an..17  N        "Codeliste, Code"
        3055    C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7036    C an..35  R n..10  "oberer Schwellwert"
        7036#2  C an..35  R n..10  "unterer Schwellwert"

  SG27++Z68/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  R an..3  "Preisart, Code"  Z01 "Einrichtungspreis"  Z02 "Transaktionspreis"  Z03 "Betriebspreis"
        5284  C n..9   R n1     "Einzelpreisbasis, Menge"
        6411  C an..8  R an..3  "Maßeinheit, Code"  H87 "Stück"  DAY "Tag"

  SG27/LIN++Z19:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z19 "Erforderliches Produkt der Messlokation"

  SG27++Z19/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z19/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z19/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"

  SG27++Z19/SG31/RNG+Z03:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z03 "verbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "Mengenangabe"

  SG27++Z19/SG31/RNG+Z04:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z04 "unverbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "minimale Mengenangabe"
        6152  C n..18  R n..18  "maximale Mengenangabe"

  SG27/LIN++Z55:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z55 "Erforderliches Produkt der Netzlokation"

  SG27++Z55/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z55/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z55/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"

  SG27++Z55/SG31/RNG+Z03:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z03 "verbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "Mengenangabe"

  SG27++Z55/SG31/RNG+Z04:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z04 "unverbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "minimale Mengenangabe"
        6152  C n..18  R n..18  "maximale Mengenangabe"

  SG27/LIN++Z56:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z56 "Erforderliches Produkt der Steuerbaren Ressource"

  SG27++Z56/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG27++Z56/PIA+Z02:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an16   "Artikel-ID"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG27++Z56/SG31/PRI+CAL:
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"

  SG27++Z56/SG31/RNG+Z03:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z03 "verbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "Mengenangabe"

  SG27++Z56/SG31/RNG+Z04:
    layout: |
      6167    M an..3  M an..3  "Wertebereich, Qualifier"  Z04 "unverbindliche Mengenangabe"
      C280    C        R        "Wertebereich"
        6411  M an..8  M an..8  "Maßeinheit, Code"         H87 "Stück"
        6162  C n..18  R n..18  "minimale Mengenangabe"
        6152  C n..18  R n..18  "maximale Mengenangabe"

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"

doubts:
  - SG27+++:Z01/SG28+++Z75/CAV+ZV8
  - SG27+++:Z01/SG28+++Z75/CAV+ZV9
  - SG27+++:Z01/SG28+++Z75/CAV+ZW0
  - SG27+++:Z01/SG28+++Z75/CAV+ZW1
  - SG27+++:Z01/SG28+++Z75/CAV+ZW2
  - SG27+++:Z01/SG28+++Z75/CAV+ZW3
