format: 2
message: REQOTE
version: 1.3c
sources:
  - BDEW's REQOTE MIG 1.3c, imported from its XML as held in JoschaMetze/edifact_mapper.

structure: |
  0010  1  UNH       M M  1       1       0  Nachrichten-Kopfsegment
  0020  2  BGM       M M  1       1       0  Beginn der Nachricht
  0030  3  DTM+137   M M  35      1       1  Nachrichtendatum
  0030  4  DTM+76    M D  35      1       1  Datum zum geplanten Leistungsbeginn
  0030  5  DTM+203   M D  35      1       1  Ausführungsdatum
  0030  6  DTM+469   M D  35      1       1  Startdatum oder Zeitpunkt
  0030  7  DTM+472   M D  35      1       1  Endedatum oder Zeitpunkt
  0060  8  IMD       C D  999     1       1  Grund des Angebots
  0080  9  FTX+ACB   C D  99      1       1  Allgemeine Information (Feld für allgemeine Hinweise)
  0080 10  FTX+Z13   C D  99      1       1  Vollmacht des Kunden
  0090     SG1       C R  9999    1       1  Prüfidentifikator
  0100 11  RFF+Z13   M M  1       1       1  Prüfidentifikator
  0090     SG1       C D  9999    1       1  Referenznummer des Vorgangs der Anmeldung nach WiM
  0100 12  RFF+Z41   M M  1       1       1  Referenznummer des Vorgangs der Anmeldung nach WiM
  0090     SG1       C D  9999    1       1  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0100 13  RFF+Z42   M M  1       1       1  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0090     SG1       C D  9999    1       1  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0100 14  RFF+Z43   M M  1       1       1  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0510     SG11      C D  99      1       1  MP-ID des NB des Vorgangs der Anmeldung nach WiM
  0520 15  NAD+DDM   M M  1       1       1  MP-ID des NB des Vorgangs der Anmeldung nach WiM
  0510     SG11      C R  99      1       1  MP-ID Absender
  0520 16  NAD+MS    M M  1       1       1  MP-ID Absender
  0610     SG14      C D  5       1       2  Kontaktinformationen
  0620 17  CTA       M M  1       1       2  Ansprechpartner
  0630 18  COM       C R  5       5       3  Kommunikationsverbindung
  0510     SG11      C R  99      1       1  MP-ID Empfänger
  0520 19  NAD+MR    M M  1       1       1  MP-ID Empfänger
  0510     SG11      C R  99      1       1  Liefer-, bzw. Bezugsort
  0520 20  NAD+DP    M M  1       1       1  Liefer-, bzw. Bezugsort
  0530 21  LOC+172   C R  99      1       2  Meldepunkt
  0550     SG12      C D  99      99      2  Referenz auf ID der Marktlokation
  0560 22  RFF+Z18   M M  1       1       2  Referenz auf ID der Marktlokation
  0550     SG12      C D  99      99      2  Referenz auf ID der Technischen Ressource
  0560 23  RFF+Z37   M M  1       1       2  Referenz auf ID der Technischen Ressource
  0510     SG11      C D  99      1       1  Kunde des Lieferanten
  0520 24  NAD+Z09   M M  1       1       1  Kunde des Lieferanten
  0610     SG14      C R  5       1       2  Kontaktdaten des Kunden
  0620 25  CTA       M M  1       1       2  Kontaktdaten des Kunden
  0630 26  COM       C R  5       5       3  Kommunikationsverbindung
  1020     SG27      M D  200000  1       1  LIN-PIA-IMD-MEA-QTY-PCD-ALI-DTM-GIN-GIR-QVR-FTX-PAI-DOC-SG28-SG29-SG30-SG31-SG32-SG33-SG34-SG35-SG36-SG37-SG38-SG39-SG42-SG46-SG52-SG54
  1030 27  LIN       M M  1       1       1  Positionsdaten
  1020     SG27      M D  200000  1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1030 28  LIN++Z64  M M  1       1       1  Erforderliches Produkt Schaltzeitdefinitionen
  1040 29  PIA+5     C R  25      1       2  Erforderliches Produkt Schaltzeitdefinitionen
  1170     SG28      C R  999     1       2  Zugeordnete Schaltzeitdefinition
  1180 30  CCI       M M  1       1       2  Zugeordnete Schaltzeitdefinition
  1020     SG27      M D  200000  1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1030 31  LIN++Z65  M M  1       1       1  Erforderliches Produkt Leistungskurvendefinitionen
  1040 32  PIA+5     C R  25      1       2  Erforderliches Produkt Leistungskurvendefinitionen
  1170     SG28      C R  999     1       2  Zugeordnete Leistungskurvendefinitionen
  1180 33  CCI       M M  1       1       2  Zugeordnete Leistungskurvendefinitionen
  1020     SG27      M D  200000  1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1030 34  LIN++Z66  M M  1       1       1  Erforderliches Produkt Ad-hoc-Steuerkanal
  1040 35  PIA+5     C R  25      1       2  Erforderliches Produkt Ad-hoc-Steuerkanal
  1020     SG27      M D  200000  1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1030 36  LIN++Z67  M M  1       1       1  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1040 37  PIA+5     C R  25      1       2  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend
  1020     SG27      M D  200000  1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1030 38  LIN++Z68  M M  1       1       1  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1040 39  PIA+5     C R  25      1       2  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW
  1140 40  FTX+Z17   C R  99      1       2  Zieladresse URI
  1140 41  FTX+Z24   C R  99      1       2  Zertifikatsaussteller (Issuer)
  1140 42  FTX+Z23   C R  99      1       2  Zertifikatsnutzer (Subject)
  1170     SG28      C D  999     1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1180 43  CCI+Z54   M M  1       1       2  Änderungsmöglichkeit der Konfiguration im SMGW
  1170     SG28      C D  999     999     2  Schwellwerte
  1180 44  CCI+Z60   M M  1       1       2  Schwellwerte
  1020     SG27      M D  200000  200000  1  Erforderliches Produkt der Messlokation
  1030 45  LIN++Z19  M M  1       1       1  Erforderliches Produkt der Messlokation
  1040 46  PIA+5     C R  25      1       2  Erforderliches Produkt der Messlokation
  1020     SG27      M D  200000  200000  1  Erforderliches Produkt der Netzlokation
  1030 47  LIN++Z55  M M  1       1       1  Erforderliches Produkt der Netzlokation
  1040 48  PIA+5     C R  25      1       2  Erforderliches Produkt der Netzlokation
  1020     SG27      M D  200000  200000  1  Erforderliches Produkt der Steuerbaren Ressource
  1030 49  LIN++Z56  M M  1       1       1  Erforderliches Produkt der Steuerbaren Ressource
  1040 50  PIA+5     C R  25      1       2  Erforderliches Produkt der Steuerbaren Ressource
  2200 51  UNS       M M  1       1       0  Abschnitts-Kontrollsegment
  2270 52  UNT       M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       REQOTE "Anfrage"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           10A "Ausgabe 2010 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.3c "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 311 "Aufforderung zur Angebotsabgabe (Anfrage)"
                                  | Z29 "Abrechnung des Messstellenbetriebs vom MSB an den LF"
                                  | Z57 "Übermittlung von Werten an ESA"
                                  | Z74 "Bestellung eines Angebots einer Konfiguration"
                                  | Z82 "Bestellung eines Angebots einer Konfiguration durch den LF"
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

  IMD:
    layout: |
      7077    C an..3  N        "Beschreibungsformat, Code"
      C272    C        R        "Produkt/Leistung"
        7081  C an..3  R an..3  "Produkt/Leistung, Code"  Z55 "Änderung Konfiguration"  Z64 "Neukonfiguration"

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

  FTX+Z13:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z13 "Internetseite"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          R          "Text-Referenz"
        4441  M an..17   M an..17   "Passwort"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Link zur Vollmacht des Kunden"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 35001 "Anforderung Angebot Geräteübernahme"
                                 | 35002 "Anfrage Rechnungsabwicklung MSB über LF"
                                 | 35003 "Anfrage von Werten für ESA"
                                 | 35004 "Anfrage einer Konfiguration"
                                 | 35005 "Anfrage Angebot Änderung Technik"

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

  SG11/NAD+DDM:
    layout: |
      3035    M an..3   M an..3  "Beteiligter, Qualifier"                           DDM "Netzbetreiber"
      C082    C         R        "Identifikation des Beteiligten"
        3039  M an..35  M n13    "MP-ID"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   R an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 9   "GS1"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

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

  SG11+DP/SG12/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG11+DP/SG12/RFF+Z37:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z37 "Technische Ressource"
        1154  C an..70  R an11   "ID der Technischen Ressource"

  SG11/NAD+Z09:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  Z09 "Kunde des LF"

  SG11+Z09/SG14/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationsstelle"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontaktdaten"

  SG11+Z09/SG14/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"  EM "E-Mail"  TE "Telefon"  AL "Handy"

  SG27/LIN:
    layout: |
      1082  C an..6  R n..6  "Positionsnummer"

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

  SG27/LIN++Z67:
    layout: |
      1082  C an..6  R n1     "Positionsnummer"
      1229  C an..3  R an..3  "Handlung, Code"  Z67 "Erforderliches Messprodukt für Werte nach Typ 2 aus Backend"

  SG27++Z67/PIA+5:
    layout: |
      4347    M an..3   M an..1  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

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

  SG27++Z68/FTX+Z17:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z17 "Zieladresse URI"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "Zieladresse URI IPv4 für die Bereitstellung der Werte"
        4440#2  C an..512  R an..512  "Zieladresse URI IPv6 für die Bereitstellung der Werte"

  SG27++Z68/FTX+Z24:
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

  SG27++Z68/FTX+Z23:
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

  UNS:
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
