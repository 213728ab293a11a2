format: 2
message: COMDIS
version: 1.0g
sources:
  - BDEW's COMDIS MIG 1.0g, imported from its XML as held in JoschaMetze/edifact_mapper.

structure: |
  0010  1  UNH      M M  1     1     0  Nachrichten-Kopfsegment
  0020  2  BGM      M M  1     1     0  Beginn der Nachricht
  0030  3  RFF+Z13  C R  9     1     1  Prüfidentifikator
  0040  4  DTM+137  C R  9     1     1  Dokumentendatum
  0050  5  CUX+2    C D  9     1     1  Währungsangaben
  0060     SG1      C R  99    1     1  MP-ID Absender
  0070  6  NAD+MS   M M  1     1     1  MP-ID Absender
  0080  7  CTA      C R  1     1     2  Ansprechpartner
  0090  8  COM      C R  5     5     2  Kommunikationsverbindung
  0060     SG1      C R  99    1     1  MP-ID Empfänger
  0070  9  NAD+MR   M M  1     1     1  MP-ID Empfänger
  0100     SG2      C R  9999  9999  1  Dokument-/Nachricht-Einzelheiten
  0110 10  DOC      M M  1     1     1  Dokument-/Nachricht-Einzelheiten
  0130 11  MOA+9    C D  2     1     2  angeforderter Betrag
  0140     SG3      C R  9     1     2  Begründung der Korrektheit
  0150 12  AJT      M M  1     1     2  Begründung der Korrektheit
  0160 13  FTX+ACD  C D  9     1     3  Begründung Richtigkeit mit Angabe einer Nachrichtenreferenz
  0160 14  FTX+ACB  C D  9     1     3  Begründung Richtigkeit mit Angabe von Freitext
  0260 15  UNT      M M  1     1     0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       COMDIS "Handelsunstimmigkeit"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           17A "Ausgabe 2017 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 1.0g "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 456 "Belastungsanzeige"
                                  | 739 "MSCONS, die eine INVOIC unterstützt"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"

  RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"  29001 "Ablehnung REMADV"  29002 "Ablehnung IFTSTA"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  CUX+2:
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             4 "Währung der Rechnung"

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

  SG1+MS/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationsstelle"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Abteilung oder Bearbeiter"

  SG1+MS/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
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

  SG2/DOC:
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 380 "Handelsrechnung"
                                  | Z41 "Lieferschein Grund- / Arbeitspreis"
                                  | Z42 "Lieferschein Arbeits- / Leistungspreis"
      C503    C         R         "Dokument-/Nachricht-Einzelheiten"
        1004  C an..70  R an..70  "Dokumentennummer"

  SG2/MOA+9:
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"

  SG2/SG3/AJT:
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"
                              | E_0265 "EBD Nr. E_0265"
                              | E_0271 "EBD Nr. E_0271"
                              | E_0274 "EBD Nr. E_0274"
                              | E_0504 "EBD Nr. E_0504"
                              | E_0516 "EBD Nr. E_0516"
                              | E_0520 "EBD Nr. E_0520"
                              | E_0567 "EBD Nr. E_0567"
                              | E_1008 "EBD Nr. E_1008"
                              | S_0108 "Codeliste Strom Nr. S_0108"
                              | S_0109 "Codeliste Strom Nr. S_0109"
                              | G_0089 "Codeliste Gas Nr. G_0089"

  SG2/SG3/FTX+ACD:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  ACD "Begründung"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          R          "Text-Referenz"
        4441    M an..17   M an..17   "Freier Text, Code"
                                      | Z07 "MSCONS"
                                      | Z08 "UTILMD"
                                      | Z09 "INVOIC"
                                      | Z10 "ORDERS"
                                      | Z11 "PRICAT"
                                      | Z12 "IFTSTA"
                                      | Z13 "ORDCHG"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "Datenaustauschreferenz der referenzierten Datei"
        4440#2  C an..512  R an..512  "Nachrichten-/Vorgangsnummer"
        4440#3  C an..512  R an..512  "Datenaustauschreferenz der Empfangsbestätigung (CONTRL) oder der Anerkennungsmeldung (APERAK)"
        4440#4  C an..512  D an..70   "Nachrichtennummer aus der Anerkennungsmeldung (APERAK)"

  SG2/SG3/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  R an..512  "Freier Text"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
