format: 2
message: ORDERS
version: 1.4c
sources:
  - BDEW's ORDERS MIG 1.4c was not at hand. This one is inferred from MIG 1.4b, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed. What is new is doubtful.

structure: |
  0010   1  UNH        M M  1       1       0  Nachrichten-Kopfsegment
  0020   2  BGM        M M  1       1       0  Beginn der Nachricht
  0030   3  DTM+137    M M  35      1       1  Nachrichtendatum
  0030   4  DTM+203    M D  35      1       1  Ausführungsdatum
  0030   5  DTM+Z02    M D  35      1       1  verschobener Abmeldetermin
  0030   6  DTM+273    M D  35      1       1  Betrachtungszeitintervall
  0030   7  DTM+469    M D  35      1       1  Startdatum oder Zeitpunkt
  0030   8  DTM+472    M D  35      1       1  Endedatum oder Zeitpunkt
  0060   9  IMD++Z01   C D  999     1       1  Abonnement
  0060  10  IMD++Z10   C D  999     1       1  Produkt-/Leistungsbeschreibung
  0060  11  IMD++Z55   C D  999     1       1  Bestellung Zählzeitdefinition
  0060  12  IMD++Z14   C D  999     1       1  Lieferrichtung
  0060  13  IMD++Z66   C D  999     1       1  Kundenanlage nach §20 Abs.1d EnWG
  0070  14  FTX+AFH    C D  99      1       1  Reklamation von normierten Profilen bzw. Profilscharen
  0090      SG1        C D  9999    1       1  Referenz Nachrichtennummer
  0100  15  RFF+ACW    M M  1       1       1  Referenz Nachrichtennummer
  0090      SG1        C D  9999    1       1  Referenz Angebotsnummer
  0100  16  RFF+AAG    M M  1       1       1  Referenz Angebotsnummer
  0090      SG1        C D  9999    1       1  Referenz Vorgangsnummer
  0100  17  RFF+TN     M M  1       1       1  Referenz Vorgangsnummer
  0090      SG1        C D  9999    1       1  Referenz auf Redispatch-Maßnahme
  0100  18  RFF+AGK    M M  1       1       1  ID der Redispatch-Maßnahme
  0090      SG1        C D  9999    1       1  Referenznummer des Vorgangs der Anmeldung nach WiM
  0100  19  RFF+Z41    M M  1       1       1  Referenznummer des Vorgangs der Anmeldung nach WiM
  0090      SG1        C D  9999    1       1  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0100  20  RFF+Z42    M M  1       1       1  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0090      SG1        C D  9999    1       1  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0100  21  RFF+Z43    M M  1       1       1  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0090      SG1        C R  9999    1       1  Prüfidentifikator
  0100  22  RFF+Z13    M M  1       1       1  Prüfidentifikator
  0120      SG2        C R  99      1       1  MP-ID Absender
  0130  23  NAD+MS     M M  1       1       1  MP-ID Absender
  0220      SG5        C D  5       1       2  Kontaktinformationen
  0230  24  CTA        M M  1       1       2  Ansprechpartner
  0240  25  COM        C R  5       5       3  Kommunikationsverbindung
  0120      SG2        C R  99      1       1  MP-ID Empfänger
  0130  26  NAD+MR     M M  1       1       1  MP-ID Empfänger
  0140  27  LOC        C D  99      1       2  Bilanzierungsgebiet/Regelzone
  0120      SG2        C D  99      1       1  Marktlokation, Messlokation, Tranche bzw. Ressource
  0130  28  NAD+DP     M M  1       1       1  Meldepunkt
  0140  29  LOC+172    C D  99      1       2  Meldepunkt
  0160      SG3        C D  99      99      2  Referenz auf ID der Marktlokation
  0170  30  RFF+Z18    M M  1       1       2  Referenz auf ID der Marktlokation
  0160      SG3        C D  99      99      2  Referenz auf ID der Tranche
  0170  31  RFF+Z20    M M  1       1       2  Referenz auf ID der Tranche
  0160      SG3        C D  99      1       2  Referenz auf ID der Steuerbaren Ressource
  0170  32  RFF+Z38    M M  1       1       2  Referenz auf ID der Steuerbaren Ressource
  0160      SG3        C D  99      99      2  Referenz auf ID der Technischen Ressource
  0170  33  RFF+Z37    M M  1       1       2  Referenz auf ID der Technischen Ressource
  0160      SG3        C D  99      1       2  Referenz auf die ID der Marktlokation der Kundenanlage
  0170  34  RFF+Z59    M M  1       1       2  Referenz auf die ID der Marktlokation der Kundenanlage
  0160      SG3        C D  99      1       2  Konfigurations-ID
  0170  35  RFF+AGK    M M  1       1       2  Konfigurations-ID
  0120      SG2        C D  99      1       1  Marktlokationsadresse
  0130  36  NAD+Z23    M M  1       1       1  Marktlokationsadresse
  0120      SG2        C D  99      1       1  Messlokationsadresse
  0130  37  NAD+Z03    M M  1       1       1  Messlokationsadresse
  0120      SG2        C D  99      1       1  Kunde des Lieferanten
  0130  38  NAD+Z09    M M  1       1       1  Kunde des Lieferanten
  0160      SG3        C D  99      1       2  Kundennummer beim Lieferanten
  0170  39  RFF+AVC    M M  1       1       2  Kundennummer beim Lieferanten
  0220      SG5        C D  5       5       2  Kontaktdaten des Kunden
  0230  40  CTA        M M  1       1       2  Kontaktdaten des Kunden
  0240  41  COM        C R  5       5       3  Kommunikationsverbindung
  0120      SG2        C D  99      1       1  Kunde des Messstellenbetreibers
  0130  42  NAD+Z07    M M  1       1       1  Kunde des Messstellenbetreibers
  0120      SG2        C D  99      1       1  Adresse für Treffpunkt
  0130  43  NAD+Z24    M M  1       1       1  Adresse für Treffpunkt
  0120      SG2        C D  99      1       1  MP-ID des Eigentümers der Liste der Zählzeitdefinitionen
  0130  44  NAD+VY     M M  1       1       1  MP-ID des Eigentümers der Liste der Zählzeitdefinitionen
  0120      SG2        C D  99      1       1  MP-ID des NB des Vorgangs der Anmeldung nach WiM
  0130  45  NAD+DDM    M M  1       1       1  MP-ID des NB des Vorgangs der Anmeldung nach WiM
  0120      SG2        C D  99      99      1  Lieferant der Lokation
  0130  46  NAD+SU     M M  1       1       1  Lieferant der Lokation
  0160      SG3        C R  99      1       2  Referenz auf die ID der Lokation
  0170  47  RFF        M M  1       1       2  Referenz auf die ID der Lokation
  0120      SG2        C D  99      1       1  ÜNB der Marktlokation
  0130  48  NAD+Z31    M M  1       1       1  ÜNB der Marktlokation
  0160      SG3        C R  99      1       2  Referenz auf die ID der Marktlokation
  0170  49  RFF+Z18    M M  1       1       2  Referenz auf die ID der Marktlokation
  0120      SG2        C D  99      1       1  MSB der Marktlokation
  0130  50  NAD+DEB    M M  1       1       1  MSB der Marktlokation
  0160      SG3        C D  99      1       2  Referenz auf die ID der Marktlokation der Kundenanlage
  0170  51  RFF+Z59    M M  1       1       2  Referenz auf die ID der Marktlokation der Kundenanlage
  1100      SG29       C D  200000  200000  1  Positionsteil
  1110  52  LIN        M M  1       1       1  Positionsdaten
  1120  53  PIA+5      C D  25      25      2  OBIS-Kennzahl
  1130  54  IMD        C D  99      1       2  Grund der Anforderung
  1180  55  DTM+7      C D  35      1       2  Zeitpunkt für Wertanfrage
  1180  56  DTM+163    C D  35      1       2  Beginn Zeitraum für Wertanfrage
  1180  57  DTM+164    C D  35      1       2  Ende Zeitraum für Wertanfrage
  1270  58  FTX+ACB    C D  99      1       2  Allgemeine Information (Feld für allgemeine Hinweise)
  1270  59  FTX+Z04    C D  99      1       2  Beschreibung der Reklamation von Werten und Definitionen
  1270  60  FTX+Z29    C D  99      1       2  Endpunkt-Adresse (IP:Port)
  1270  61  FTX+Z30    C D  99      1       2  Zertifikatsinformationen
  1270  62  FTX+Z31    C D  99      1       2  WakeUp Port
  1270  63  FTX+Z32    C D  99      1       2  APN-Kommunikationsdaten
  1280      SG30       C D  999     1       2  Profilgruppe
  1290  64  CCI+Z02    M M  1       1       2  Profilgruppe
  1280      SG30       C D  999     1       2  Prognosegrundlage
  1290  65  CCI+++Z77  M M  1       1       2  Prognosegrundlage
  1300  66  CAV        C R  10      1       3  Prognosegrundlage
  1280      SG30       C D  999     1       2  Konzessionsabgabe
  1290  67  CCI+++Z08  M M  1       1       2  Konzessionsabgabe
  1300  68  CAV        C R  10      1       3  Konzessionsabgabe
  1280      SG30       C D  999     1       2  Zugeordnete Zählzeitdefinition
  1290  69  CCI+Z39    M M  1       1       2  Zugeordnete Zählzeitdefinition
  1280      SG30       C D  999     1       2  Zugeordnete Schaltzeitdefinition
  1290  70  CCI+Z52    M M  1       1       2  Zugeordnete Schaltzeitdefinition
  1280      SG30       C D  999     1       2  Zugeordnete Leistungskurvendefinition
  1290  71  CCI+Z53    M M  1       1       2  Zugeordnete Leistungskurvendefinition
  1280      SG30       C D  999     1       2  Geräteart
  1290  72  CCI+++Z25  M M  1       1       2  Geräteart
  1450      SG34       C D  9999    1       2  Versionsangabe der Summenzeitreihe
  1460  73  RFF+AUU    M M  1       1       2  Versionsangabe der Summenzeitreihe
  1450      SG34       C D  9999    3       2  Gerätenummer
  1460  74  RFF+Z09    M M  1       1       2  Gerätenummer
  1450      SG34       C D  9999    1       2  Positionsnummer aus dem Angebot
  1460  75  RFF+Z03    M M  1       1       2  Positionsnummer aus dem Angebot
  1630      SG38       C D  9999    1       2  MaBiS-ZP
  1640  76  LOC+172    M M  1       1       2  Meldepunkt
  1630      SG38       C D  9999    1       2  Bilanzkreis für Strom
  1640  77  LOC+237    M M  1       1       2  Bilanzkreis für Strom
  1100      SG29       C D  200000  200000  1  Erforderliches Produkt der Marktlokation
  1110  78  LIN++Z54   M M  1       1       1  Erforderliches Produkt der Marktlokation
  1120  79  PIA+5      C R  25      1       2  Erforderliches Produkt der Marktlokation
  1280      SG30       C D  999     1       2  Zugeordnete Zählzeitdefinition
  1290  80  CCI        M M  1       1       2  Zugeordnete Zählzeitdefinition
  1100      SG29       C D  200000  200000  1  Erforderliches Produkt der Tranche
  1110  81  LIN++Z16   M M  1       1       1  Erforderliches Produkt der Tranche
  1120  82  PIA+5      C D  25      1       2  Erforderliches Produkt der Tranche
  1130  83  IMD        C D  99      1       2  Leistungsbeschreibung Konfiguration
  1150  84  QTY+11     C D  99      1       2  Prozentualer Anteil der Tranche an der erzeugenden Marktlokation
  1280      SG30       C D  999     1       2  Basis zur Bildung der Tranchengröße
  1290  85  CCI+Z37    M M  1       1       2  Basis zur Bildung der Tranchengröße
  1450      SG34       C D  9999    1       2  Referenz auf ID der Tranche
  1460  86  RFF+Z20    M M  1       1       2  Referenz auf ID der Tranche
  1100      SG29       C D  200000  200000  1  Erforderliches Produkt der Messlokation
  1110  87  LIN++Z19   M M  1       1       1  Erforderliches Produkt der Messlokation
  1120  88  PIA+5      C R  25      1       2  Erforderliches Produkt der Messlokation
  1280      SG30       C D  999     1       2  Weitere Beschreibung erforderliches Messprodukt
  1290  89  CCI+Z35    M M  1       1       2  Weitere Beschreibung erforderliches Messprodukt
  1300  90  CAV+ZC9    C R  10      1       3  Notwendigkeit einer zweiten Messung
  1300  91  CAV+Z88    C R  10      1       3  Werteübermittlung an den NB aufgrund weiterem Verwendungszweck
  1280      SG30       C D  999     1       2  Zugeordnete Zählzeitdefinition
  1290  92  CCI+Z39    M M  1       1       2  Zugeordnete Zählzeitdefinition
  1450      SG34       C D  9999    1       2  Referenz auf ID der Messlokation
  1460  93  RFF+Z19    M M  1       1       2  Referenz auf ID der Messlokation
  1100      SG29       C D  200000  200000  1  Erforderliches Produkt der Netzlokation
  1110  94  LIN++Z55   M M  1       1       1  Erforderliches Produkt der Netzlokation
  1120  95  PIA+5      C D  25      1       2  Erforderliches Produkt der Netzlokation
  1100      SG29       C D  200000  200000  1  Erforderliches Produkt der Steuerbaren Ressource
  1110  96  LIN++Z56   M M  1       1       1  Erforderliches Produkt der Steuerbaren Ressource
  1120  97  PIA+5      C R  25      1       2  Erforderliches Produkt der Steuerbaren Ressource
  1100      SG29       C D  200000  1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1110  98  LIN++Z64   M M  1       1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1120  99  PIA+5      C R  25      1       2  Erforderliches Produkt Schaltzeitdefinitionen
  1270 100  FTX        C D  99      1       2  Beschreibung der Reklamation der Konfiguration
  1280      SG30       C R  999     1       2  Zugeordnete Schaltzeitdefinition
  1290 101  CCI        M M  1       1       2  Zugeordnete Schaltzeitdefinition
  1100      SG29       C D  200000  1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1110 102  LIN++Z65   M M  1       1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1120 103  PIA+5      C R  25      1       2  Erforderliches Produkt Leistungskurvendefinitionen
  1270 104  FTX        C D  99      1       2  Beschreibung der Reklamation der Konfiguration
  1280      SG30       C R  999     1       2  Zugeordnete Leistungskurvendefinition
  1290 105  CCI        M M  1       1       2  Zugeordnete Leistungskurvendefinition
  1100      SG29       C D  200000  1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1110 106  LIN++Z66   M M  1       1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1120 107  PIA+5      C R  25      1       2  Erforderliches Produkt Ad-hoc-Steuerkanal
  1270 108  FTX        C D  99      1       2  Beschreibung der Reklamation der Konfiguration
  1100      SG29       C D  200000  1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1110 109  LIN++Z67   M M  1       1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1120 110  PIA+5      C R  25      1       2  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1270 111  FTX        C D  99      1       2  Beschreibung der Reklamation der Konfiguration
  1100      SG29       C D  200000  1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1110 112  LIN++Z68   M M  1       1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1120 113  PIA+5      C R  25      1       2  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1270 114  FTX+Z17    C R  99      1       2  Zieladresse URI
  1270 115  FTX+Z24    C R  99      1       2  Zertifikatsaussteller (Issuer)
  1270 116  FTX+Z23    C R  99      1       2  Zertifikatsnutzer (Subject)
  1270 117  FTX+Z19    C D  99      1       2  Beschreibung der Reklamation der Konfiguration
  1280      SG30       C R  999     1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1290 118  CCI+Z54    M M  1       1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1280      SG30       C D  999     999     2  Schwellwerte
  1290 119  CCI+Z60    M M  1       1       2  Schwellwerte
  1100      SG29       C D  200000  1       1  Erforderliches Produkt Abrechnungsdaten
  1110 120  LIN++Z79   M M  1       1       1  Erforderliches Produkt Abrechnungsdaten
  1120 121  PIA+5      C R  25      1       2  Erforderliches Produkt Abrechnungsdaten
  1270 122  FTX+Z13    C D  99      1       2  Link zur Abtretungserklärung / Vollmacht vom Kunden
  1280      SG30       C R  999     1       2  Produkteigenschaft
  1290 123  CCI        M M  1       1       2  Produkteigenschaft
  1300 124  CAV+ZH9    C D  10      1       3  Code der Produkteigenschaft
  1300 125  CAV+ZV4    C D  10      1       3  Wertedetails zum Produkt
  2490 126  UNS        M M  1       1       0  Abschnitts-Kontrollsegment
  2560 127  UNT        M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       ORDERS "Bestellung"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           09B "Ausgabe 2009 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.4c "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 7   "Prozessdatenbericht"
                                  | E40 "Bilanzkreiszuordnungsliste"
                                  | Z05 "Clearingliste"
                                  | BK  "Zeitreihen im Rahmen der Bilanzkreisabrechnung"
                                  | Z10 "Geräteübernahme"
                                  | Z11 "Weiterverpflichtung zum Betrieb der Messlokation"
                                  | Z12 "Änderung der Technik der Lokation"
                                  | Z13 "Gerätewechselabsicht"
                                  | Z14 "Stammdaten der Markt- oder Messlokation"
                                  | Z19 "normiertes Profil/Profilschar"
                                  | Z23 "Bilanzierte Menge (MMMA)"
                                  | Z24 "Allokationsliste (MMMA)"
                                  | Z28 "Energiemenge und Leistungsmaximum"
                                  | Z29 "Abrechnung des Messstellenbetriebs vom MSB an den LF"
                                  | Z30 "Änderung Prognosegrundlage"
                                  | Z31 "Änderung Gerätekonfiguration"
                                  | Z34 "Reklamation von Werten"
                                  | Z45 "Redispatch Einzelzeitreihe Ausfallarbeit"
                                  | Z48 "Lastgang Marktlokation, Tranche"
                                  | Z51 "Sperrung"
                                  | Z52 "Entsperrung"
                                  | Z55 "Reklamation der Übersicht der Definitionen oder einer Definition"
                                  | Z56 "Änderung individueller Konfiguration"
                                  | Z57 "Übermittlung von Werten an ESA"
                                  | Z58 "Reklamation Profil/Profilschar"
                                  | Z61 "Stammdaten der Marktlokation"
                                  | Z62 "Stammdaten der Messlokation"
                                  | Z68 "Änderung"
                                  | Z72 "Beendigung einer Konfiguration"
                                  | Z73 "Bestellung einer Konfiguration"
                                  | Z74 "Bestellung eines Angebots einer Konfiguration"
                                  | Z76 "Reklamation einer Konfiguration"
                                  | Z91 "Bestellung Änderung Abrechnungsdaten"
                                  | Z92 "Einrichtung Konfiguration aufgrund Zuordnung LF"
                                  | Z93 "Bestellung eines Angebots Änderung der Technik der Lokation"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..35  "Dokumentennummer"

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

  DTM+273:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 273 "Gültigkeitszeitspanne"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          610 "CCYYMM"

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
                                | Z53 "innerhalb der Arbeitszeit"
                                | Z54 "auch außerhalb der Arbeitszeit"
                                | Z58 "Wechsel sämtlicher technischen Einrichtungen"
                                | Z59 "Teilweiser Wechsel technischer Einrichtungen"

  IMD++Z55:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"
                                | Z55 "Änderung Konfiguration"
                                | Z57 "Abbestellung Zählzeitdefinition"
                                | Z60 "Abbestellung Messprodukt mit Zählzeitdefinition des LF"

  IMD++Z14:
    layout: |
      7077    C an..3   N         "Beschreibungsformat, Code"
      C272    C         R         "Produkt/Leistung"
        7081  C an..3   R an..3   "Lieferrichtung"                        Z14 "Lieferrichtung"
      C273    C         R         "Produkt-/Leistungsbeschreibung"
        7009  C an..17  R an..17  "Produkt-/Leistungsbeschreibung, Code"  Z06 "Erzeugung"  Z07 "Verbrauch"

  IMD++Z66:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"
                                | Z66 "Beendigung Konfiguration aufgrund Überführung der Marktlokation zu ruhender Marktlokation"
                                | Z67 "Aktivierung Konfiguration in der derzeit ruhenden Marktlokation"

  FTX+AFH:
    layout: |
      4451    M an..3   M an..3   "Textbezug, Qualifier"  AFH "Reklamation"
      4453    C an..3   N         "Textfunktion, Code"
      C107    C         R         "Text-Referenz"
        4441  M an..17  M an..17  "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"       E_0100 "EBD Nr. E_0100"

  SG1/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Nachrichtennummer"

  SG1/RFF+AAG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAG "Angebotsnummer"
        1154  C an..70  R an..70  "Nachrichtennummer"

  SG1/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG1/RFF+AGK:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGK "Anwendungsreferenznummer"
        1154  C an..70  R an..70  "ID der RD-Maßnahme"

  SG1/RFF+Z41:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z41 "Referenznummer des Vorgangs der Anmeldung nach WiM"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1/RFF+Z42:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | Z42 "Referenznummer der Nachricht der betroffenen Antwort auf Bestellung (Bestellbestätigung)"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG1/RFF+Z43:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"
                                 | Z43 "Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung (Bestellbestätigung)"
        1154  C an..70  R n..5   "Referenz, Identifikation"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 17001 "Bestellung Geräteübernahme"
                                 | 17002 "Weiterverpflichtung MSBA"
                                 | 17003 "Beauftragung zur Änderung der Messlokation"
                                 | 17004 "Anforderung Messwerte"
                                 | 17005 "Bestellung Rechnungsabwicklung MSB über LF"
                                 | 17006 "Beendigung Rechnungsabwicklung MSB über LF"
                                 | 17007 "Bestellung von Werten für ESA"
                                 | 17008 "Abbestellung von Werten für ESA"
                                 | 17009 "Anzeige Gerätewechselabsicht"
                                 | 17011 "Bestellung eines Angebots Änderung Technik"
                                 | 17101 "Anfrage Stammdaten Marktlokation"
                                 | 17102 "Anfrage Werte"
                                 | 17103 "Anfrage Brennwert und Zustandszahl"
                                 | 17104 "Anfrage vom MSB Gas"
                                 | 17110 "Anforderung Allokationsliste"
                                 | 17113 "Meldung einer Reklamation von Werten"
                                 | 17114 "Anforderung bilanzierte Menge"
                                 | 17115 "Sperrauftrag"
                                 | 17116 "Anfrage Sperrung"
                                 | 17117 "Entsperrauftrag"
                                 | 17118 "Bestellung Konfigurationsänderung"
                                 | 17120 "Bestellung Änderung Prognosegrundlage"
                                 | 17121 "Bestellung Änderung"
                                 | 17122 "Reklamation einer Definition"
                                 | 17123 "Bestellung Änderung Zählzeitdefinition"
                                 | 17126 "Anfrage Stammdaten Messlokation"
                                 | 17128 "Reklamation einer Konfiguration"
                                 | 17129 "Bestellung Beendigung einer Konfiguration"
                                 | 17130 "Bestellung Änderung einer Konfiguration"
                                 | 17131 "Bestellung eines Angebots einer Konfiguration"
                                 | 17132 "Anfrage Stammdaten"
                                 | 17133 "Bestellung Änderung Abrechnungsdaten"
                                 | 17134 "Einrichtung Konfiguration aufgrund Zuordnung LF von NB an MSB"
                                 | 17135 "Einrichtung Konfiguration aufgrund Zuordnung LF von MSB an MSB"
                                 | 17201 "Anforderung normierter Profile/Profilscharen"
                                 | 17202 "Anforderung Lieferantenclearingliste"
                                 | 17203 "Anforderung Bilanzkreiszuordnungsliste"
                                 | 17204 "Anforderung Clearingliste BAS"
                                 | 17205 "Anforderung Clearingliste DZR"
                                 | 17206 "Anforderung Bilanzierungsgebietsclearingliste"
                                 | 17207 "Ab-/Bestellung BK-SZR auf Aggregationsebene RZ"
                                 | 17208 "Anforderung Clearingliste ÜNB-DZR"
                                 | 17209 "Anforderung Ausfallarbeit"
                                 | 17210 "Anforderung Lieferantenausfallarbeitsclearingliste"
                                 | 17211 "Reklamation Profile bzw. Profilscharen"
                                 | 17301 "Anforderung Abo"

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

  SG2+MS/SG5/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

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

  SG2+MR/LOC:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  107 "Bilanzierungsgebiet"  231 "Regelzone"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Bilanzierungsgebiet/Regelzone"

  SG2/NAD+DP:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  DP "Lieferanschrift"

  SG2+DP/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG2+DP/SG3/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG2+DP/SG3/RFF+Z20:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z20 "Tranche"
        1154  C an..70  R n11    "ID der Tranche"

  SG2+DP/SG3/RFF+Z38:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z38 "Steuerbare Ressource"
        1154  C an..70  R an11   "ID der Steuerbaren Ressource"

  SG2+DP/SG3/RFF+Z37:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z37 "Technische Ressource"
        1154  C an..70  R an11   "ID der Technischen Ressource"

  SG2+DP/SG3/RFF+Z59:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z59 "Marktlokation Kundenanlage"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG2+DP/SG3/RFF+AGK:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGK "Anwendungsreferenznummer"
        1154  C an..70  R an..70  "Konfigurations-ID"

  SG2/NAD+Z23:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z23 "Marktlokationsadresse"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..70  N         "Beteiligter"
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

  SG2/NAD+Z03:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z03 "Messlokationsadresse"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..70  N         "Beteiligter"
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

  SG2/NAD+Z09:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z09 "Kunde des LF"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         D         "Name, (Vorname) ∨der Firmenname des Anschlussnutzers i.d.R. der Letztverbraucher"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG2+Z09/SG3/RFF+AVC:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AVC "Kundennummer beim Lieferanten"
        1154  C an..70  R an..70  "Kundennummer"

  SG2+Z09/SG5/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationsstelle"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG2+Z09/SG5/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "E-Mail"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG2/NAD+Z07:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z07 "Kunde des MSB"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name, (Vorname) ∨der Firmenname des Anschlussnutzers i.d.R. der Letztverbraucher"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG2/NAD+Z24:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z24 "Treffpunkt"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..70  N         "Beteiligter"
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

  SG2/NAD+VY:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           VY "andere zugehörige Partei"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2/NAD+DDM:
    layout: |
      3035    M an..3   M an..3  "Beteiligter, Qualifier"                           DDM "Netzbetreiber"
      C082    C         R        "Identifikation des Beteiligten"
        3039  M an..35  M n13    "MP-ID"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   R an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 9   "GS1"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2/NAD+SU:
    layout: |
      3035    M an..3   M an..3  "Beteiligter, Qualifier"                           SU "Lieferant"
      C082    C         R        "Identifikation des Beteiligten"
        3039  M an..35  M n13    "MP-ID"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   C an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 9   "GS1"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2+SU/SG3/RFF:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"
                                 | Z18 "Marktlokation"
                                 | Z20 "Tranche"
                                 | Z59 "Marktlokation Kundenanlage"
        1154  C an..70  R n11    "ID der Lokation"

  SG2/NAD+Z31:
    layout: |
      3035    M an..3   M an..3  "Beteiligter, Qualifier"                           Z31 "Übertragungsnetzbetreiber"
      C082    C         R        "Identifikation des Beteiligten"
        3039  M an..35  M n13    "MP-ID"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   R an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 9   "GS1"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2+Z31/SG3/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG2/NAD+DEB:
    layout: |
      3035    M an..3   M an..3  "Beteiligter, Qualifier"                           DEB "Messstellenbetreiber"
      C082    C         R        "Identifikation des Beteiligten"
        3039  M an..35  M n13    "MP-ID"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   R an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 9   "GS1"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG2+DEB/SG3/RFF+Z59:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z59 "Marktlokation Kundenanlage"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG29/LIN:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  D an..3  "Handlung, Code"
                              | Z42 "Zählzeitdefinition"
                              | Z69 "Schaltzeitdefinition"
                              | Z70 "Leistungskurvendefinition"

  SG29/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG29/IMD:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Grund der Anforderung"
                                | Z46 "Abgrenzung von Energiemengen"
                                | Z47 "Abgrenzung"
                                | Z48 "Wechselereignis"
                                | Z49 "Zwischenablesung"
                                | Z61 "Direkter Vertrag MSB - AN"
                                | Z62 "Direkter Vertrag MSB - ANN"
                                | Z63 "Änderung im Lokationsbündel"

  SG29/DTM+7:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 7 "Gültigkeitsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG29/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG29/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG29/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          M          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29/FTX+Z04:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z04 "Werte zu hoch im angegebenen Zeitintervall"
                                    | Z05 "Werte zu niedrig im angegebenen Zeitintervall"
                                    | Z06 "Werte fehlen im angegebenen Zeitintervall"
                                    | Z07 "Übersicht der Definition fehlt"
                                    | Z08
                                    | Z09 "Ausgerollte Definition fehlt"
                                    | Z10 "Ausgerollte Definition ist unplausibel"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          D          "Text"
        4440  M an..512  M an..512  "Beschreibung der Reklamation"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29/FTX+Z29:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z29 "Endpunkt-Adresse (IP:Port)"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "Endpunkt-Adresse GWA-Management"
        4440#2  C an..512  R an..512  "Endpunkt-Adresse GWA-Admin-Service"
        4440#3  C an..512  R an..512  "Endpunkt-Adresse GWA-NTP"

  SG29/FTX+Z30:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z30 "Zertifikatsinformationen"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "URI der Sub-CA"
        4440#2  C an..512  R an..512  "Common Name des Zertifikats"
        4440#3  C an..512  R an..512  "Seriennummer des Zertifikats"

  SG29/FTX+Z31:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z31 "WakeUp Port"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "WakeUp Port"

  SG29/FTX+Z32:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z32 "APN-Kommunikationsdaten"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "APN-Kommunikationsdaten (providerspezifisch)"

  SG29/SG30/CCI+Z02:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"
                              | Z02 "Standardlastprofil"
                              | Z03 "tagesparameterabhängiges Lastprofil"
                              | Z04 "Standardeinspeiseprofil"
                              | Z05 "tagesparameterabhängiges Einspeiseprofil"

  SG29/SG30/CCI+++Z77:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  Z77 "Prognosegrundlage"

  SG29/SG30+++Z77/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z38 "Prognose auf Basis von Profilen"
                                | Z39 "Prognose auf Basis von Werten"

  SG29/SG30/CCI+++Z08:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Merkmal, Code"  Z08 "Konzessionsabgabe"

  SG29/SG30+++Z08/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZA9 "Energie in Schwachlastzeiten im Zusammenhang mit Schwachlast-Konzessionsabgabe separat erfassen"
                                | ZB0

  SG29/SG30/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z39 "Code der Zählzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Code der Zählzeitdefinition"

  SG29/SG30/CCI+Z52:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z52 "Code der Schaltzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Code der Schaltzeitdefinition"

  SG29/SG30/CCI+Z53:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Code der Leistungskurvendefinition"

  SG29/SG30/CCI+++Z25:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"
                                  | Z25 "Wandler"
                                  | Z26 "Kommunikationseinrichtung"
                                  | Z27 "Technische Steuereinrichtung"
                                  | Z64 "Mengenumwerter"
                                  | Z75 "Smartmeter-Gateway"
                                  | Z76 "Steuerbox"
                                  | ZD4 "Zähleinrichtung"

  SG29/SG34/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version"

  SG29/SG34/RFF+Z09:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z09 "Gerätenummer"
        1154  C an..70  R an..70  "Gerätenummer"

  SG29/SG34/RFF+Z03:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z03 "Positionsnummer des Angebots"
        1154  C an..70  R n..70  "Positionsnummer"

  SG29/SG38/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Meldepunkt"

  SG29/SG38/LOC+237:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  237 "Bilanzkreis"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Bilanzkreis"

  SG29/LIN++Z54:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z54 "Erforderliches Produkt der Marktlokation"

  SG29++Z54/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck NB"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck LF"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck ÜNB"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"

  SG29++Z54/SG30/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z39 "Code der Zählzeitdefinition"
                                 | Z41 "Keine Zählzeit für Messprodukt erforderlich"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Code der Zählzeitdefinition"

  SG29/LIN++Z16:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z16 "Erforderliches Produkt der Tranche"

  SG29++Z16/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck NB"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck LF"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck ÜNB"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"

  SG29++Z16/IMD:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"  Z64 "Neukonfiguration"  Z65 "Konfiguration unverändert"

  SG29++Z16/QTY+11:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..2  "Menge, Qualifier"  11 "Aufteilungsmenge"
        6060  M an..35  M n..35  "Mengenangabe in %"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG29++Z16/SG30/CCI+Z37:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z37 "Basis zur Bildung der Tranchengröße"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZD1 "Prozentual"
                                 | ZD2 "Aufteilungsfaktor auf Basis von Referenzenträger/installierter Leistung"
                                 | ZC4 "mittels Berechnungsformel"

  SG29++Z16/SG34/RFF+Z20:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z20 "Tranche"
        1154  C an..70  R n11    "ID der Tranche"

  SG29/LIN++Z19:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z19 "Erforderliches Produkt der Messlokation"

  SG29++Z19/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z19/SG30/CCI+Z35:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z35 "Beschreibung erforderlicher Wert"

  SG29++Z19/SG30+Z35/CAV+ZC9:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZC9 "Zweite Messung für Vergleichsmessung erforderlich"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Merkmalswert"        Z06 "vorhanden"  Z07 "nicht vorhanden"

  SG29++Z19/SG30+Z35/CAV+Z88:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z88 "NB"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Merkmalswert"        Z06 "vorhanden"  Z07 "nicht vorhanden"

  SG29++Z19/SG30/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z39 "Code der Zählzeitdefinition"
                                 | Z41 "Keine Zählzeit für Messprodukt erforderlich"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Code der Zählzeitdefinition"

  SG29++Z19/SG34/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..35  "ID der Messlokation"

  SG29/LIN++Z55:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z55 "Erforderliches Produkt der Netzlokation"

  SG29++Z55/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck NB"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"
      C212    C         D        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an3    "Verwendungszweck LF"
        1131  C an..17  R an3    "Codeliste, Code"  Z16 "EDI@Energy Codeliste der Verwendungszwecke"

  SG29/LIN++Z56:
    layout: |
      1082  C an..6  R n..6   "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z56 "Erforderliches Produkt der Steuerbaren Ressource"

  SG29++Z56/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29/LIN++Z64:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z64 "Erforderliches Produkt Schaltzeitdefinitionen"

  SG29++Z64/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z64/FTX:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z19 "Konfiguration wirkt nicht"
                                    | Z20 "Konfiguration wirkt teilweise"
                                    | Z21
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z64/SG30/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z52 "Code der Schaltzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Schaltzeitdefinition"

  SG29/LIN++Z65:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z65 "Erforderliches Produkt Leistungskurvendefinitionen"

  SG29++Z65/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z65/FTX:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z19 "Konfiguration wirkt nicht"
                                    | Z20 "Konfiguration wirkt teilweise"
                                    | Z21
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z65/SG30/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Leistungskurvendefinition"

  SG29/LIN++Z66:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z66 "Erforderliches Produkt Ad-hoc-Steuerkanal"

  SG29++Z66/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z66/FTX:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z19 "Konfiguration wirkt nicht"
                                    | Z20 "Konfiguration wirkt teilweise"
                                    | Z21
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29/LIN++Z67:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z67 "Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"

  SG29++Z67/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z67/FTX:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z19 "Konfiguration wirkt nicht"
                                    | Z20 "Konfiguration wirkt teilweise"
                                    | Z21
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29/LIN++Z68:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z68 "Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW"

  SG29++Z68/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z68/FTX+Z17:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z17 "Zieladresse URI"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "Zieladresse URI IPv4 für die Bereitstellung der Werte"
        4440#2  C an..512  R an..512  "Zieladresse URI IPv6 für die Bereitstellung der Werte"

  SG29++Z68/FTX+Z24:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z24 "Aussteller (Issuer)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zertifikatsaussteller"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z68/FTX+Z23:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z23 "Zertifikatsnutzer (Subject)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zertifikatsnutzer"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z68/FTX+Z19:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"
                                    | Z19 "Konfiguration wirkt nicht"
                                    | Z20 "Konfiguration wirkt teilweise"
                                    | Z21
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z68/SG30/CCI+Z54:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z54 "Änderungsmöglichkeit der Konfiguration im SMGW"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZF7 "selbstständige Änderungsmöglichkeit erforderlich"
                                 | ZF8 "selbstständige Änderungsmöglichkeit nicht erforderlich"

  SG29++Z68/SG30/CCI+Z60:
    layout: |
      7059      C an..3   R an..3  "Klassentyp, Code"  Z60 "Schwellwerte"
      C502      C         N        "Einzelheiten zu Maßangaben"
        6313    C an..3   N        "Gemessene Dimension, Code"
      C240      C         C        "Merkmalsbeschreibung"
        7037    M an..17  R n13    "Messprodukt-Position-Code"
        1131    C an..17  N        "Codeliste, Code"
        3055    C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7036    C an..35  R n..10  "oberer Schwellwert"
        7036#2  C an..35  R n..10  "unterer Schwellwert"

  SG29/LIN++Z79:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z79 "Bestandteil eines Produktpakets"

  SG29++Z79/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG29++Z79/FTX+Z13:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z13 "Internetseite"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          R          "Text-Referenz"
        4441  M an..17   M an..17   "Passwort"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Link zur Abtretungserklärung / Vollmacht vom Kunden"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG29++Z79/SG30/CCI:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z66 "Produkteigenschaft"

  SG29++Z79/SG30/CAV+ZH9:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZH9 "Code der Produkteigenschaft"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n13    "Code der Produkteigenschaft"

  SG29++Z79/SG30/CAV+ZV4:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZV4 "Wertedetails zum Produkt"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Wertedetails zum Produkt"

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"

doubts:
  - SG29/FTX+Z29/*
  - SG29/FTX+Z30/*
  - SG29/FTX+Z31/*
  - SG29/FTX+Z32/*
  - SG29++Z54/PIA+5.7143#2
  - SG29++Z54/PIA+5.1131
  - SG29++Z54/PIA+5.7143#3
  - SG29++Z54/PIA+5.1131#2
  - SG29++Z54/PIA+5.7143#4
  - SG29++Z54/PIA+5.1131#3
  - SG29++Z16/PIA+5.7143#2
  - SG29++Z16/PIA+5.1131
  - SG29++Z16/PIA+5.7143#3
  - SG29++Z16/PIA+5.1131#2
  - SG29++Z16/PIA+5.7143#4
  - SG29++Z16/PIA+5.1131#3
  - SG29++Z55/PIA+5.7143#2
  - SG29++Z55/PIA+5.1131
  - SG29++Z55/PIA+5.7143#3
  - SG29++Z55/PIA+5.1131#2
