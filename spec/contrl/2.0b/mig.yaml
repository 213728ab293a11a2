format: 2
message: CONTRL
version: 2.0b
sources:
  - BDEW's CONTRL MIG 2.0b, imported from its XML as held in JoschaMetze/edifact_mapper.

replies: {since: 2022-10-01}

structure: |
  0010 1  UNH  M M  1       1       0  Nachrichten-Kopfsegment
  0020 2  UCI  M M  1       1       0  Übertragungsdatei-Antwort
  0030    SG1  C D  999999  999999  1  UCM-SG2
  0040 3  UCM  M M  1       1       1  Nachrichtenantwort
  0050    SG2  C D  999     999     2  UCS-UCD
  0060 4  UCS  M M  1       1       2  Segment-Fehleranzeige
  0070 5  UCD  C D  99      99      3  Datenelement-Fehleranzeige
  0150 6  UNT  M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       CONTRL "Syntax- und Servicebericht"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           3 "Dritte Ausgabe (CONTRL-Nachricht)"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 2.0b "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  UCI:
    layout: |
      0020    M an..14  M an..14  "Datenaustauschreferenz"
      S002    M         M         "Absender der Übertragungsdatei"
        0004  M an..35  M an..35  "Absenderbezeichnung"
        0007  C an..4   R an..3   "Teilnehmerbezeichnung, Qualifier"
                                  | 14  "GS1"
                                  | 500 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 502 "DE, DVGW (Deutsche Vereinigung des Gas- und Wasserfaches e.V.)"
      S003    M         M         "Empfänger der Übertragungsdatei"
        0010  M an..35  M an..35  "Empfängerbezeichnung"
        0007  C an..4   R an..3   "Teilnehmerbezeichnung, Qualifier"
                                  | 14  "GS1"
                                  | 500 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 502 "DE, DVGW (Deutsche Vereinigung des Gas- und Wasserfaches e.V.)"
      0083    M an..3   M n1      "Aktion, codiert"
                                  | 4 "Diese Ebene und alle tieferen Ebenen zurückgewiesen"
                                  | 7 "Übertragung bestätigt (keine Syntaxfehler)"
      0085    C an..3   D n..2    "Syntax-Fehler, codiert"
                                  | 2  "Syntax-Version oder -ebene nicht unterstützt"
                                  | 7
                                  | 12 "Ungültiger Wert"
                                  | 13 "Fehlt"
                                  | 16 "Zu viele Bestandteile"
                                  | 20 "Zeichen ungültig als Service-Zeichen"
                                  | 21 "Ungültige(s) Zeichen"
                                  | 23 "Unbekannter Absender der Übertragungsdatei"
                                  | 25 "Test-Kennzeichen nicht unterstützt"
                                  | 26 "Duplikat gefunden"
                                  | 28 "Referenzen stimmen nicht überein"
                                  | 29
                                  | 32 "Tiefere Ebene leer"
      0013    C a3      D a3      "Service-Segmentbezeichner, codiert"
                                  | UNA "Trennzeichenvorgabe"
                                  | UNB "Nutzdaten-Kopfsegment"
                                  | UNZ "Nutzdaten-Endesegment"
      S011    C         D         "Datenelement-Identifikation"
        0098  M n..3    M n..3    "Segmentposition des fehlerhaften Datenelements / Datenelementgruppe"
        0104  C n..3    D n..3    "Position des fehlerhaften Gruppendatenelements"

  SG1/UCM:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M a..6    "Nachrichtentyp-Kennung"
                                  | APERAK "Anwendungsfehler- und Bestätigungs-Nachricht"
                                  | COMDIS "Handelsunstimmigkeit"
                                  | IFTSTA "Multimodaler Statusbericht"
                                  | INSRPT "Prüfbericht"
                                  | INVOIC "Rechnung"
                                  | MSCONS "Bericht über den Verbrauch messbarer Dienstleistungen"
                                  | ORDCHG "Bestelländerung"
                                  | ORDERS "Bestellung"
                                  | ORDRSP "Bestellantwort"
                                  | PARTIN "Partnerstammdaten"
                                  | PRICAT "Preisliste/Katalog"
                                  | QUOTES "Angebot"
                                  | REMADV "Zahlungsavis"
                                  | REQOTE "Anfrage"
                                  | UTILMD "Netzanschluss-Stammdaten"
                                  | UTILTS "Netznutzungszeiten-Nachricht"
        0052  M an..3   M a1      "Versionsnummer des Nachrichtentyps"  D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps der zugrundeliegenden BDEW-Nachrichtenbeschreibung"
        0051  M an..2   M a2      "Verwaltende Organisation"            UN "UN/CEFACT"
        0057  C an..6   R an..6   "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"
      0083    M an..3   M n1      "Aktion, codiert"  4 "Diese Ebene und alle tieferen Ebenen zurückgewiesen"
      0085    C an..3   D n..2    "Syntax-Fehler, codiert"
                                  | 12 "Ungültiger Wert"
                                  | 13 "Fehlt"
                                  | 16 "Zu viele Bestandteile"
                                  | 21 "Ungültige(s) Zeichen"
                                  | 22 "Ungültige(s) Service-Zeichen"
                                  | 26 "Duplikat gefunden"
                                  | 28 "Referenzen stimmen nicht überein"
                                  | 29
                                  | 39 "Datenelement zu lang"
      0013    C a3      D a3      "Service-Segmentbezeichner, codiert"
                                  | UNH "Nachrichten-Kopfsegment"
                                  | UNT "Nachrichten-Endesegment"
      S011    C         D         "Datenelement-Identifikation"
        0098  M n..3    M n..3    "Segmentposition des fehlerhaften Datenelements / Datenelementgruppe"
        0104  C n..3    D n..3    "Position des fehlerhaften Gruppendatenelements"

  SG1/SG2/UCS:
    layout: |
      0096  M n..6   M n..6  "Segmentposition in der Nachricht"
      0085  C an..3  D n..2  "Syntax-Fehler, codiert"
                             | 13 "Fehlt"
                             | 15 "Nicht unterstützt an dieser Position"
                             | 16 "Zu viele Bestandteile"
                             | 22 "Ungültige(s) Service-Zeichen"
                             | 35 "Zu viele Segment-Wiederholungen"
                             | 36 "Zu viele Segmentgruppen-Wiederholungen"

  SG1/SG2/UCD:
    layout: |
      0085    M an..3  M n..2  "Syntax-Fehler, codiert"
                               | 12 "Ungültiger Wert"
                               | 13 "Fehlt"
                               | 16 "Zu viele Bestandteile"
                               | 19 "Ungültige Dezimalbeschreibung"
                               | 21 "Ungültige(s) Zeichen"
                               | 22 "Ungültige(s) Service-Zeichen"
                               | 37 "Ungültige Zeichenart"
                               | 38 "Fehlende Ziffer vor dem Dezimalzeichen"
                               | 39 "Datenelement zu lang"
                               | 40 "Datenelement zu kurz"
      S011    M        M       "Datenelement-Identifikation"
        0098  M n..3   M n..3  "Segmentposition des fehlerhaften Datenelements / Datenelementgruppe"
        0104  C n..3   D n..3  "Position des fehlerhaften Gruppendatenelements"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
