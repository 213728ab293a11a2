format: 2
message: APERAK
version: 2.1i
sources:
  - BDEW's APERAK MIG 2.1i, imported from its XML as held in JoschaMetze/edifact_mapper.

replies: {since: 2025-06-06}

structure: |
  0010  1  UNH      M M  1      1      0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1      1      0  Beginn der Nachricht
  0030  3  DTM+137  C R  9      1      1  Dokumentendatum
  0090     SG2      C R  9      1      1  Referenznummer/-version mit Datum
  0100  4  RFF+ACE  M M  1      1      1  Referenzangaben
  0110  5  DTM+171  C R  9      1      2  Referenzdatum
  0090     SG2      C D  9      1      1  Dokumentennummer der referenzierten Nachricht
  0100  6  RFF+AGO  M M  1      1      1  Dokumentennummer der referenzierten Nachricht
  0090     SG2      C D  9      1      1  Referenznummer des Vorgangs
  0100  7  RFF+TN   M M  1      1      1  Referenznummer des Vorgangs
  0120     SG3      C R  9      1      1  MP-ID Absender
  0130  8  NAD+MS   M M  1      1      1  MP-ID Absender
  0140  9  CTA      C O  9      1      2  Ansprechpartner
  0150 10  COM      C D  9      5      2  Kommunikationsverbindung
  0120     SG3      C R  9      1      1  MP-ID Empfänger
  0130 11  NAD+MR   M M  1      1      1  MP-ID Empfänger
  0160     SG4      C D  99999  99999  1  Fehlerbeschreibung
  0170 12  ERC      M M  1      1      1  Fehlercode
  0180 13  FTX+ABO  C D  1      1      2  Freier Text
  0190     SG5      C R  9      1      2  Referenznummer der Nachricht
  0200 14  RFF+ACW  M M  1      1      2  Referenznummer der Nachricht
  0190     SG5      C R  9      1      2  Information zur fehlerhaften Nachricht
  0200 15  RFF+AGO  M M  1      1      2  Dokumentennummer der referenzierten Nachricht
  0210 16  FTX+AAO  C O  9      1      3  Fehlerbeschreibung
  0210 17  FTX+Z02  C D  9      1      3  Ortsangabe des AHB-Fehlers
  0190     SG5      C D  9      1      2  Informationen zum fehlerhaften Vorgang
  0200 18  RFF+TN   M M  1      1      2  Referenznummer des Vorgangs
  0210 19  FTX+AAO  C O  9      1      3  Fehlerbeschreibung
  0210 20  FTX+Z02  C D  9      1      3  Ortsangabe des AHB-Fehlers
  0190     SG5      C D  9      1      2  Netzbetreiber
  0200 21  RFF+Z08  M M  1      1      2  Netzbetreiber
  0220 22  UNT      M M  1      1      0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"  APERAK "Anwendungsfehler- und Bestätigungs-Nachricht"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           07B "Ausgabe 2007 - B"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 2.1i "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"  312 "Anerkennungsmeldung"  313 "Anwendungssystemfehlermeldung"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG2/RFF+ACE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACE "Nummer des zugehörigen Dokuments"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG2+ACE/DTM+171:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 171 "Referenzdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

  SG2/RFF+AGO:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGO "Absenderreferenz für die Original-Nachricht"
        1154  C an..70  R an..70  "Dokumentennummer der referenzierten Nachricht"

  SG2/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Vorgangsnummer des referenzierten Vorgangs"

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

  SG3+MS/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG3+MS/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / E-Mail-Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | TE "Telefon"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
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

  SG4/ERC:
    layout: |
      C901    M        M        "Anwendungsfehler"
        9321  M an..8  M an..8  "Anwendungsfehler, Code"
                                | Z10 "ID unbekannt"
                                | Z17 Z18
                                | Z19 "Gerätenummer zum angegebenen Zeitintervall / Zeitpunkt an der Messlokation nicht bekannt"
                                | Z20 "OBIS-Kennzahl zum angegebenen Zeitintervall / Zeitpunkt am Objekt nicht bekannt"
                                | Z21 "Geschäftsvorfallinterne Referenzierung fehlerhaft"
                                | Z24 "Zuordnungs-Tupel unbekannt"
                                | Z25 Z26 Z27
                                | Z30 "Zeitreihe unvollständig"
                                | Z33 "Referenziertes Geschäftsvorfall-Tupel nicht vorhanden"
                                | Z42 "Konfigurations-ID zum angegebenen Zeitintervall / Zeitpunkt nicht bekannt"
                                | Z43 "Geschäftsvorfall für Objekt mit der Eigenschaft nicht erlaubt"
                                | Z44
                                | Z14 "Objekt im IT-System nicht gefunden"
                                | Z15 "Objekt im IT-System nicht eindeutig"
                                | Z16 "Objekt nicht mehr im Netzgebiet"
                                | Z29 "Erforderliche Angabe für diesen Anwendungsfall fehlt"
                                | Z31
                                | Z34 "Zeitintervall negativ oder Null"
                                | Z35 "Format nicht eingehalten"
                                | Z37
                                | Z38 "Anzahl der übermittelten Codes überschreitet Paketdefinition"
                                | Z39 "Code nicht aus erlaubtem Wertebereich"
                                | Z40 "Segment- bzw. Segmentgruppenwiederholbarkeit überschritten"
                                | Z41 "Zeitangabe unplausibel"

  SG4/FTX+ABO:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ABO "Information über Abweichung"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4/SG5/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4/SG5/RFF+AGO:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGO "Absenderreferenz für die Original-Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4/SG5+AGO/FTX+AAO:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  AAO "Fehlerbeschreibung (Freier Text)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4/SG5+AGO/FTX+Z02:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z02 "Ortsangabe des AHB-Fehlers"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"

  SG4/SG5/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Vorgangsnummer des referenzierten Vorgangs"

  SG4/SG5+TN/FTX+AAO:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  AAO "Fehlerbeschreibung (Freier Text)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4/SG5+TN/FTX+Z02:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z02 "Ortsangabe des AHB-Fehlers"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"

  SG4/SG5/RFF+Z08:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z08 "MP-ID des nachfolgenden Netzbetreibers"
        1154  C an..70  R an..35  "MP-ID"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
