format: 2
message: PARTIN
version: 1.1
sources:
  - BDEW's PARTIN MIG 1.1 was not at hand. This one is inferred from MIG 1.0f, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed.

structure: |
  0010  1  UNH      M M  1       1  0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1       1  0  Beginn der Nachricht
  0030  3  DTM+137  M M  5       1  1  Nachrichtendatum
  0060     SG1      C R  5       1  1  Prüfidentifiktor
  0070  4  RFF+Z13  M M  1       1  1  Prüfidentifikator
  0060     SG1      C R  5       1  1  Version / Gültig Ab
  0070  5  RFF+AGK  M M  1       1  1  Versionsnummer
  0080  6  DTM+157  C D  1       1  2  Gültig Ab
  0060     SG1      C D  5       1  1  Vorgängerversion
  0070  7  RFF+ACW  M M  1       1  1  Vorgängerversion
  0090     SG2      C R  2       1  1  MP-ID Absender
  0100  8  NAD+MS   M M  1       1  1  MP-ID Absender
  0090     SG2      C R  2       1  1  MP-ID Empfänger
  0100  9  NAD+MR   M M  1       1  1  MP-ID Empfänger
  0140 10  UNS      M M  1       1  0  Abschnitts-Kontrollsegment
  0150     SG4      C D  200000  1  1  Unternehmensinformationen
  0160 11  NAD+SU   M M  1       1  1  Name und Adresse des Unternehmens
  0180 12  FII+BK   C R  10      1  2  Bankverbindung
  0200 13  FTX+Z13  C R  9       1  2  Internetseite (URL)
  0200 14  FTX+Z15  C D  9       1  2  Gericht und Handelsregister-Nummer
  0260     SG6      C R  15      2  2  Steuernummer, Umsatzsteuernummer
  0270 15  RFF+VA   M M  1       1  2  Steuernummer, Umsatzsteuernummer
  0260     SG6      C D  15      1  2  Faxnummer
  0270 16  RFF+Z25  M D  1       1  2  Faxnummer
  0490     SG12     C R  999     1  2  Erreichbarkeit an Werktagen
  0500 17  CCI+Z40  M M  1       1  2  Erreichbarkeit an Werktagen
  0540 18  DTM      C R  9       6  3  Erreichbarkeit
  0490     SG12     C D  999     4  2  Bilanzkreis
  0500 19  CCI+Z19  M M  1       1  2  Bilanzkreis
  0530 20  CAV      C R  9       1  3  Verwendungszweck
  0150     SG4      C D  200000  1  1  Ansprechpartner Übertragungsweg / Datenaustausch
  0160 21  NAD+Z10  M M  1       1  1  Name und Anschrift Ansprechpartner Übertragungsweg / Datenaustausch
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 22  CTA      M M  1       1  2  Ansprechpartner
  0310 23  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Rahmenverträge
  0160 24  NAD+Z11  M M  1       1  1  Name und Anschrift Ansprechpartner Rahmenverträge
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 25  CTA      M M  1       1  2  Ansprechpartner
  0310 26  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Kündigungsprozess
  0160 27  NAD+Z12  M M  1       1  1  Name und Anschrift Ansprechpartner Kündigungsprozess
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 28  CTA      M M  1       1  2  Ansprechpartner
  0310 29  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Wechselprozesse
  0160 30  NAD+Z13  M M  1       1  1  Name und Anschrift Ansprechpartner Wechselprozesse
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 31  CTA      M M  1       1  2  Ansprechpartner
  0310 32  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Stammdatenprozesse
  0160 33  NAD+Z14  M M  1       1  1  Name und Anschrift Ansprechpartner Stammdatenprozesse
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 34  CTA      M M  1       1  2  Ansprechpartner
  0310 35  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Einspeiseprozesse
  0160 36  NAD+Z16  M M  1       1  1  Name und Anschrift Ansprechpartner Einspeiseprozesse
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 37  CTA      M M  1       1  2  Ansprechpartner
  0310 38  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Abrechnungsprozesse
  0160 39  NAD+Z17  M M  1       1  1  Name und Anschrift Ansprechpartner Abrechnungsprozesse
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 40  CTA      M M  1       1  2  Ansprechpartner
  0310 41  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner MMMA Prozesse
  0160 42  NAD+Z18  M M  1       1  1  Name und Anschrift Ansprechpartner MMMA-Prozesse
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 43  CTA      M M  1       1  2  Ansprechpartner
  0310 44  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Bewegungsdaten
  0160 45  NAD+Z19  M M  1       1  1  Name und Anschrift Bewegungsdaten
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 46  CTA      M M  1       1  2  Ansprechpartner
  0310 47  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung der Anschlussnutzung
  0160 48  NAD+Z20  M M  1       1  1  Name und Anschrift Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung der Anschlussnutzung
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 49  CTA      M M  1       1  2  Ansprechpartner
  0310 50  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement
  0160 51  NAD+Z21  M M  1       1  1  Name und Anschrift Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 52  CTA      M M  1       1  2  Ansprechpartner
  0310 53  COM      C R  5       3  3  Kommunikationsverbindung
  0150     SG4      C D  200000  1  1  Ansprechpartner Technischer Netzanschluss für Neuanlagen und Anlagenumbau
  0160 54  NAD+Z33  M M  1       1  1  Name und Anschrift Ansprechpartner Technischer Netzanschluss für Neuanlagen und Anlagenumbau
  0290     SG7      C D  5       1  2  Kontaktinformationen
  0300 55  CTA      M M  1       1  2  Ansprechpartner
  0310 56  COM      C R  5       3  3  Kommunikationsverbindung
  0650 57  UNT      M M  1       1  0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       PARTIN "Partnerstammdaten"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           20B "Ausgabe 2020 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.1 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"    10 "Partnerstammdaten"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..35  "Dokumentennummer"
      1225    C an..3   N         "Nachrichtenfunktion, Code"
      4343    C an..3   N         "Art der Antwort, Code"
      1373    C an..3   D an..3   "Dokumentenstatus, Code"  11 "Dokument nicht verfügbar"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 37000 "Kommunikationsdaten des LF Strom"
                                 | 37001 "Kommunikationsdaten des NB Strom"
                                 | 37002 "Kommunikationsdaten des MSB Strom"
                                 | 37003 "Kommunikationsdaten des BKV Strom"
                                 | 37004 "Kommunikationsdaten des BIKO Strom"
                                 | 37005 "Kommunikationsdaten des ÜNB Strom"
                                 | 37006 "Kommunikationsdaten des ESA Strom"
                                 | 37008 "Kommunikationsdaten des LF Gas"
                                 | 37009 "Kommunikationsdaten des NB Gas"
                                 | 37010 "Kommunikationsdaten des MSB Gas"
                                 | 37011 "Kommunikationsdaten des MGV Gas"
                                 | 37012 "Spartenüb. Kommunikationsdaten des NB Gas"
                                 | 37013 "Spartenüb. Kommunikationsdaten des MSB Gas"
                                 | 37014 "Spartenüb. Kommunikationsdaten des MSB Strom"

  SG1/RFF+AGK:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  AGK "Anwendungsreferenznummer"
        1154  C an..70  N        "Referenz, Identifikation"
        1156  C an..6   N        "Zeilennummer"
        1056  C an..9   R n..9   "Versionsnummer"

  SG1+AGK/DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG1/RFF+ACW:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  N        "Referenz, Identifikation"
        1156  C an..6   N        "Zeilennummer"
        1056  C an..9   R n..9   "Versionsnummer"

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

  SG4/NAD+SU:
    layout: |
      3035    M an..3    M an..3   "Beteiligter, Qualifier"
                                   | SU  "Lieferant"
                                   | DDM "Netzbetreiber"
                                   | DEB "Messstellenbetreiber"
                                   | Z31 "Übertragungsnetzbetreiber"
                                   | Z34 "Bilanzkoordinator"
                                   | Z35 "Bilanzkreisverantwortlicher"
                                   | Z36 "Energieserviceanbieter"
                                   | Z71 "Marktgebietsverantwortlicher"
      C082    C          N         "Identifikation des Beteiligten"
        3039  M an..35   N         "Beteiligter, Identifikation"
      C058    C          N         "Name und Anschrift"
        3124  M an..35   N         "Zeile für Name und Anschrift"
      C080    C          D         "Name des Beteiligten"
        3036  M an..70   M an..35  "Name"
        3036  C an..70   D an..35  "Beteiligter"
        3036  C an..70   D an..35  "Beteiligter"
        3036  C an..70   D an..35  "Beteiligter"
        3036  C an..70   N         "Beteiligter"
        3045  C an..3    R an..3   "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          D         "Straße"
        3042  M an..256  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35   D an..35  "Ort"
      C819    C          N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N         "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17  "Postleitzahl"
      3207    C an..3    D an..3   "Ländername, Code"

  SG4+SU/FII+BK:
    layout: |
      3035      M an..3   M an..3   "Beteiligter, Qualifier"  BK "Kreditinstitut"
      C078      C         C         "Identifikation des Kontoinhabers"
        3194    C an..35  R an..35  "IBAN"
        3192    C an..35  R an..35  "Name des Kontoinhabers"
        3192#2  C an..35  D an..35  "Name des Kontoinhabers"
      C088      C         R         "Kreditinstitut-Identifikation"
        3433    C an..11  R an..11  "BIC"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        3434    C an..17  N         "Zweigstellennummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        3432    C an..70  R an..70  "Name des Kredinstituts"
      3207      C an..3   N         "Ländername, Code"

  SG4+SU/FTX+Z13:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z13 "Internetseite"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Internetseite"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+SU/FTX+Z15:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z15 "Gericht und Handelsregister-Nummer"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..100  "Gericht"
        4440#2  C an..512  R an..100  "Handelsregister-Nummer"
        4440    C an..512  N          "Freier Text"
        4440    C an..512  N          "Freier Text"
        4440    C an..512  N          "Freier Text"

  SG4+SU/SG6/RFF+VA:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  VA "Umsatzsteuernummer"  FC "Steuernummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4+SU/SG6/RFF+Z25:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z25 "Faxnummer"
        1154  C an..70  R an..70  "Faxnummer"

  SG4+SU/SG12/CCI+Z40:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z40 "Erreichbarkeit des Unternehmens"

  SG4+SU/SG12+Z40/DTM:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z36 "Verfügbarkeit Montag"
                                  | Z37 "Verfügbarkeit Dienstag"
                                  | Z38 "Verfügbarkeit Mittwoch"
                                  | Z39 "Verfügbarkeit Donnerstag"
                                  | Z40 "Verfügbarkeit Freitag"
                                  | Z41 "Mittagspause (= Ausschluss der Verfügbarkeit)"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         501 "HHMMHHMM"

  SG4+SU/SG12/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+SU/SG12+Z19/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Verwendungszeck"
                                | Z48 "Bilanzkreis für verbrauchende Marktlokation"
                                | Z49 "Bilanzkreis für erzeugende Marktlokation EEG"
                                | Z50 "Bilanzkreis für erzeugende Marktlokation KWKG"
                                | Z51 "Bilanzkreis für sonstige erzeugende Marktlokation"

  SG4/NAD+Z10:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z10 "Ansprechpartner Übertragungsweg / Datenaustausch"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z10/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z10/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z11:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"                      Z11 "Ansprechpartner Rahmenverträge"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z11/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z11/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z12:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z12 "Ansprechpartner Kündigungsprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z12/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z12/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z13:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"                      Z13 "Ansprechpartner Wechselprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z13/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z13/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z14:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z14 "Ansprechpartner Stammdatenprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z14/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z14/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z16:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z16 "Ansprechpartner Einspeiseprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z16/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z16/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z17:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z17 "Ansprechpartner Abrechnungsprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z17/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z17/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z18:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"                      Z18 "Ansprechpartner MMMA-Prozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z18/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z18/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z19:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"                      Z19 "Ansprechpartner Bewegungsdaten"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z19/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z19/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z20:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"  Z20 "Ansprechpartner Sperr-/Entsperrprozesse"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z20/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z20/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z21:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"
                                    | Z21 "Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z21/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z21/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  SG4/NAD+Z33:
    layout: |
      3035    M an..3    M an..3    "Beteiligter, Qualifier"
                                    | Z33 "Ansprechpartner technischer Netzanschluss für Neuanlagen und Anlagenumbau"
      C082    C          N          "Identifikation des Beteiligten"
        3039  M an..35   N          "Beteiligter, Identifikation"
      C058    C          N          "Name und Anschrift"
        3124  M an..35   N          "Zeile für Name und Anschrift"
      C080    C          R          "Name des Beteiligten"
        3036  M an..70   M an..70   "Name"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   D an..70   "Beteiligter"
        3036  C an..70   N          "Beteiligter"
        3045  C an..3    R an..3    "Format für den Namen des Beteiligten, Code"  Z02 "Struktur der Firmenbezeichnung"
      C059    C          R          "Straße"
        3042  M an..256  M an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
        3042  C an..256  D an..256  "Straße und Hausnummer oder Postfach"
      3164    C an..35   R an..35   "Ort"
      C819    C          N          "Land-Untereinheit, Einzelheiten"
        3229  C an..9    N          "Land-Untereinheit, Nummer"
      3251    C an..17   D an..17   "Postleitzahl"
      3207    C an..3    R an..3    "Ländername, Code"

  SG4+Z33/SG7/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Name der organisatorischen Einheit"

  SG4+Z33/SG7/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | FX "Telefax"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
