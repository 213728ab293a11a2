format: 2
message: INSRPT
version: 1.1a
sources:
  - BDEW's INSRPT MIG 1.1a, imported from its XML as held in JoschaMetze/edifact_mapper.

structure: |
  0010  1  UNH      M M  1    1    0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1    1    0  Beginn der Nachricht
  0030  3  DTM+137  M R  99   1    1  Dokumentendatum
  0070     SG2      M R  99   1    1  MP-ID Empfänger
  0080  4  NAD+MR   M M  1    1    1  MP-ID Empfänger
  0070     SG2      M R  99   1    1  MP-ID Absender
  0080  5  NAD+MS   M M  1    1    1  MP-ID Absender
  0100     SG3      M M  99   99   1  Meldung
  0110  6  DOC      M M  1    1    1  Dokument-/Nachricht-Einzelheiten
  0120     SG4      C R  99   1    2  Prüfidentifikator
  0130  7  RFF+Z13  M M  1    1    2  Prüfidentifikator
  0120     SG4      C D  99   1    2  Referenz auf Anfrage bzw. früheren Vorgang
  0130  8  RFF+AAV  M M  1    1    2  Referenzangaben
  0150     SG5      C D  99   1    2  Ansprechpartner beim Nachrichtenabsender
  0160  9  NAD+MS   M M  1    1    2  Ansprechpartner beim Nachrichtenabsender
  0170     SG6      C R  99   1    3  Ansprechpartner
  0180 10  CTA      M M  1    1    3  Ansprechpartner
  0190 11  COM      C R  99   5    4  Kommunikationsverbindung
  0150     SG5      C D  99   1    2  Ansprechpartner beim Kunden
  0160 12  NAD+CC   M M  1    1    2  Ansprechpartner beim Kunden
  0170     SG6      C R  99   1    3  Ansprechpartner
  0180 13  CTA      M M  1    1    3  Ansprechpartner
  0190 14  COM      C R  99   5    4  Kommunikationsverbindung
  0200     SG7      C R  999  999  2  LIN-PIA-IMD-DTM-STS-MOA-QTY-MEA-GIN-RFF-FTX-SG8
  0210 15  LIN      M M  1    1    2  Positionsdaten
  0240 16  DTM+9    C D  99   1    3  Zeitpunkt
  0240 17  DTM+163  C D  99   1    3  Beginn des Geräte-Status
  0240 18  DTM+164  C D  99   1    3  Ende des Geräte-Status
  0240 19  DTM+292  C D  99   1    3  Ende des Zustands
  0250 20  STS+Z06  C D  99   1    3  Gerätestatus
  0250 21  STS+E01  C D  99   1    3  Antwortstatus
  0310 22  FTX      C O  9    1    3  Freier Text
  0320     SG8      C R  999  1    3  NAD-GEI-LOC-QTY-QVR-RFF-FTX-SG9
  0330 23  NAD+DP   M M  1    1    3  Messlokation
  0350 24  LOC+172  C R  99   1    4  Meldepunkt
  0380 25  RFF+Z21  C D  99   99   4  Gestörte Messlokation
  0440 26  UNT      M M  1    1    0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       INSRPT "Prüfbericht"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           10A "Ausgabe 2010 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.1a "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"  4 "Prüfbericht"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"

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

  SG3/DOC:
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 21  "Anfrage"
                                  | 22  "Antwort auf Anfrage"
                                  | 23  "Statusinformationen"
                                  | 293 "Prüfbericht"
      C503    C         R         "Dokument-/Nachricht-Einzelheiten"
        1004  C an..70  R an..70  "Vorgangsnummer"

  SG3/SG4/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 23001 "WiM / Störungsmeldung vom LF/NB/MSB an MSB"
                                 | 23003 "WiM / Ablehnung vom MSB an LF/NB/MSB"
                                 | 23004 "WiM / Bestätigung vom MSB an LF/NB/MSB"
                                 | 23005 "WiM / Informationsmeldung (Störungsmeldung) vom MSB an NB (Gas)/MSB (Strom)"
                                 | 23008 "WiM / Ergebnisbericht vom MSB an LF/NB/MSB"
                                 | 23009 "WiM / Informationsmeldung (Störungsbehebung) vom MSB an NB (Gas)/MSB (Strom)"
                                 | 23011 "WiM / Informationsmeldung (Störungsmeldung) vom MSB der MaLo"
                                 | 23012 "WiM / Informationsmeldung (Störungsbehebung) vom MSB der MaLo"

  SG3/SG4/RFF+AAV:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAV "Nummer der Anfrage"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Dokumenten-/Vorgangsnummer der Bezugsnachricht"

  SG3/SG5/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG3/SG5+MS/SG6/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG3/SG5+MS/SG6/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "E-Mail"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG3/SG5/NAD+CC:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  CC "Anspruchsteller"

  SG3/SG5+CC/SG6/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG3/SG5+CC/SG6/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "E-Mail"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG3/SG7/LIN:
    layout: |
      1082  C an..6  R n..6  "Positionsnummer"

  SG3/SG7/DTM+9:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 9 "Bearbeitungs-/Verarbeitungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 102 "CCYYMMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG3/SG7/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 102 "CCYYMMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG3/SG7/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 102 "CCYYMMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG3/SG7/DTM+292:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 292 "Datum/Zeit der abgeschlossenen Leistung (Arbeit), geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 102 "CCYYMMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG3/SG7/STS+Z06:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z06 "Gerätestatus"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"
                                | Z09 "störungsfrei"
                                | Z10 "gestört"
                                | Z11 "festgestellte Störung"
                                | Z12 "vermutete Störung"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | Z75 "Kommunikationsstörung"
                                | Z78 "Gerätewechsel"
                                | Z81 "Messeinrichtung gestört/defekt"
                                | ZB8 "keine Störung feststellbar"
                                | ZC1 "Störungsbehebung nicht möglich"
                                | ZS1 "Reparatur ohne Gerätewechsel"

  SG3/SG7/STS+E01:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  E01 "Status der Antwort"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlaß, Code"
                                | E15 "Zustimmung ohne Korrekturen"
                                | Z29 "Ablehnung (kein Vertragsverhältnis mehr vorhanden)"
                                | ZB8 "keine Störung feststellbar"

  SG3/SG7/FTX:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  AAO "Fehlerbeschreibung (Freier Text)"  ACD "Begründung"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"
        4440  C an..512  O an..512  "Freier Text"

  SG3/SG7/SG8/NAD+DP:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  DP "Lieferanschrift"

  SG3/SG7/SG8/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG3/SG7/SG8/RFF+Z21:
    layout: |
      C506    M         R         "Referenz"
        1153  M an..3   R an..3   "Referenz, Qualifier"  Z21 "zugeordnete Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
