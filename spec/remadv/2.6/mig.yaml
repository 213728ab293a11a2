format: 1
message: REMADV
version: 2.6
sources:
  - BDEW's REMADV MIG 2.6 of 2014-04-01.
  - The answer codes of AJT are reconstructed from fragments of that text and from Hochfrequenz/EDILibrary. Z05 and Z11 are
    inferred, and the list may lack codes.
  - The guide lists no PIDs. 33001 is its example, and 33002 is inferred from later versions.
go: Advice
en: payment advice

pid: RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039
stream: SG5

structure: |
  0010  3  UNH      M M  1       1       0  Nachrichten-Kopfsegment
  0020  4  BGM      M M  1       1       0  Beginn der Nachricht
  0030  5  DTM+137  M M  5       1       1  Dokumentendatum
  0030  6  DTM+138  M D  5       1       1  Zahlungsdatum
  0040  7  RFF+Z13  C R  5       1       1  Prüfidentifikator
  0090     SG1      C R  99      1       1  MP-ID Absender
  0100  8  NAD+MS   M M  1       1       1  MP-ID Absender
  0140     SG3      C O  5       1       2  Kontaktdaten
  0150  9  CTA      M M  1       1       2  Ansprechpartner
  0160 10  COM      C R  5       5       3  Kommunikationsverbindung
  0090     SG1      C R  99      1       1  MP-ID Empfänger
  0100 11  NAD+MR   M M  1       1       1  MP-ID Empfänger
  0170     SG4      C R  5       1       1  Währung
  0180 12  CUX+2    M M  1       1       1  Währungsangaben
  0200     SG5      C R  999999  999999  1  DOC-MOA-MOA-DTM-RFF-SG7
  0210 13  DOC      M M  1       1       1  Dokument-/Nachrichten-Einzelheiten
  0220 14  MOA+9    M M  5       1       2  Geforderter Rechnungsbetrag
  0220 15  MOA+12   M D  5       1       2  Überweisungsbetrag
  0230 16  DTM+137  C R  5       1       2  Rechnungsdatum
  0240 17  RFF+IT   C D  5       1       2  Referenz auf Rechnung
  0290     SG7      C D  100     5       2  Abweichungsgrund
  0300 18  AJT      M M  1       1       2  Abweichungsgrund
  0330 19  FTX+ABO  C D  5       5       3  Nähere Erläuterung des Abweichungsgrundes
  0570 20  UNS      M M  1       1       0  Trennung von Positions- u. Summenteil
  0580 21  MOA+9    M M  99      1       1  Summenbetrag
  0580 22  MOA+12   M M  99      1       1  Summenbetrag
  0620 23  UNT      M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    en: message header
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       REMADV "Zahlungsavis"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           05A "Ausgabe 2005 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.6
    elements:
      0062: {go: Reference, en: message reference}
      0065: {en: message type}
      0052: {en: directory version}
      0054: {en: directory release}
      0051: {en: controlling agency}
      0057: {en: version of the guide}

  BGM:
    en: beginning of the message
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"  239 "Abgelehnte Forderung (Nicht-Zahlungsavis)"  481 "Zahlungsavis"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"
    elements:
      1001: {go: Kind, type: AdviceKind, en: kind of advice, de: Art des Avis, codes: {239: Refusal, 481: Payment}}
      1004: {go: Number, en: advice number, de: Avisnummer}

  DTM+137:
    en: date of the advice
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the advice, de: Dokumentendatum}
      2379: {en: date format}

  DTM+138:
    en: payment date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  138 "Zahlungsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"
    elements:
      2005: {en: qualifier}
      2380: {go: PaymentDate, en: payment date, de: Zahlungsdatum}
      2379: {en: date format}

  # The codes are inferred.
  RFF+Z13:
    en: PID
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"  33001 "Bestätigung"  33002 "Abweisung"
    elements:
      1153: {en: qualifier}
      1154: {go: PID, type: PID, en: PID, de: Prüfidentifikator, codes: {33001: Payment, 33002: Refusal}}

  SG1+MS: {go: Sender, type: Sender, en: sender}
  SG1/NAD+MS:
    en: sender
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 305 "EIC vergeben von ETSO"
                                  | 321 "EASEE-gas"
                                  | 332 "DE, DVGW Service & Consult GmbH"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: sender's MP-ID, de: MP-ID des Absenders}
      3055:
        go: Agency
        type: Agency
        en: issuer of the sender's MP-ID
        de: Vergabestelle der MP-ID des Absenders
        codes: {9: GS1, 293: BDEW, 305: ETSO, 321: EASEEGas, 332: DVGW}

  SG1+MS/SG3: {go: Contact, type: Contact, en: contact}
  SG1+MS/SG3/CTA:
    en: contact
    layout: |
      3139    C an..3   R an..3   "Funktion des Ansprechpartners, Code"  IC "Informationsstelle"
      C056    C         R         "Abteilung oder Bearbeiter"
        3413  C an..17  N         "Abteilung oder Bearbeiter, Code"
        3412  C an..35  R an..35  "Abteilung oder Bearbeiter"
    elements:
      3139: {en: function of the contact}
      3412: {go: Name, en: name of the contact, de: Name des Ansprechpartners}

  SG1+MS/SG3/COM:
    go: Channels
    type: Channel
    en: contact channel
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Kommunikationsadresse, Qualifier"
                                    | EM "E-Mail"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"
    elements:
      3148: {go: Address, en: contact address, de: Kommunikationsadresse}
      3155:
        go: Kind
        type: ChannelKind
        en: kind of channel
        de: Kommunikationsweg
        codes: {EM: Email, FX: Fax, TE: Phone, AJ: OtherPhone, AL: Mobile}

  SG1+MR: {go: Receiver, type: Receiver, en: receiver}
  SG1/NAD+MR:
    en: receiver
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 305 "EIC vergeben von ETSO"
                                  | 321 "EASEE-gas"
                                  | 332 "DE, DVGW Service & Consult GmbH"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: receiver's MP-ID, de: MP-ID des Empfängers}
      3055:
        go: Agency
        type: Agency
        en: issuer of the receiver's MP-ID
        de: Vergabestelle der MP-ID des Empfängers
        codes: {9: GS1, 293: BDEW, 305: ETSO, 321: EASEEGas, 332: DVGW}

  SG4: {en: currency}
  SG4/CUX+2:
    en: currency
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"
        6343  C an..3  R an..3  "Währung, Qualifier"             11 "Zahlungswährung"
    elements:
      6347: {en: qualifier}
      6345: {go: Currency, en: currency, de: Währung}
      6343: {en: use of the currency}

  SG5: {go: Invoices, type: Invoice, en: invoice, de: Rückmeldung}
  SG5/DOC:
    en: invoice
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 81  "Gutschrift"
                                  | 380 "Handelsrechnung"
                                  | 457 "Storno für Belastung"
                                  | 458 "Storno für Gutschrift"
      C503    C         R         "Dokument-/Nachricht-Einzelheiten"
        1004  C an..35  R an..35  "Dokumentennummer"
    elements:
      1001:
        go: Kind
        type: DocumentKind
        en: kind of invoice
        de: Rechnungsart
        codes: {81: Credit, 380: Commercial, 457: Cancellation, 458: CreditCancellation}
      1004: {go: Number, en: invoice number, de: Rechnungsnummer}

  SG5/MOA+9:
    en: amount due
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Due, en: amount due, de: Fälliger Betrag}

  SG5/MOA+12:
    en: transfer amount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  12 "Überweisungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Transfer, en: transfer amount, de: Überweisungsbetrag}

  SG5/DTM+137:
    en: invoice date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          102 "CCYYMMDD"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: invoice date, de: Rechnungsdatum}
      2379: {en: date format}

  SG5/RFF+IT:
    en: customer number
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  IT "Interne Kundennummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: CustomerNumber, en: customer number, de: Kundennummer}

  SG5/SG7: {go: Reasons, type: Reason, en: reason for the refusal}
  # The codes are reconstructed.
  SG5/SG7/AJT:
    en: reason for the refusal
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
                              | 5   "Preis/Rechenregel falsch"
                              | 9   "Falscher Abrechnungszeitraum (innerhalb gültiger Vertragsgrenzen)"
                              | 14  "Unbekannter Zählpunkt"
                              | 28  "Sonstiges"
                              | 53  "doppelte Rechnung"
                              | Z01 "Abrechnungsbeginn ungleich Vertragsbeginn"
                              | Z02 "Abrechnungsende ungleich Vertragsende"
                              | Z03 "Betrag der Abschlagsrechnung falsch"
                              | Z04 "Vorausbezahlter Betrag falsch"
                              | Z05 "Pflichtfelder nicht gefüllt"
                              | Z06 "Artikel unbekannt"
                              | Z07 "Messwerte/Energiemengen fehlen"
                              | Z08 "Rechnungsnummer bereits erhalten"
                              | Z10 "Messwerte/Energiemengen falsch"
                              | Z11 "Artikel nicht vereinbart"
                              | Z33 "zeitliche Mengenangabe fehlerhaft"
                              | ...
    elements:
      4465:
        go: Code
        type: ReasonCode
        en: answer code
        de: Antwortcode
        codes:
          5: WrongPrice
          9: WrongPeriod
          14: UnknownMeteringPoint
          28: Other
          53: DuplicateInvoice
          Z01: WrongStart
          Z02: WrongEnd
          Z03: WrongInstalment
          Z04: WrongPrepayment
          Z05: MissingFields
          Z06: UnknownArticle
          Z07: MissingReadings
          Z08: DuplicateNumber
          Z10: WrongReadings
          Z11: ArticleNotAgreed
          Z33: WrongDuration

  SG5/SG7/FTX+ABO:
    go: Explanations
    type: Explanation
    en: explanation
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
    elements:
      4451: {en: qualifier}
      4440: {go: Lines, en: explanation, de: Erläuterung}

  UNS:
    en: section separator
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"
    elements:
      0081: {en: section code}

  MOA+9:
    en: total due
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: TotalDue, en: total due, de: Summe der fälligen Beträge}

  MOA+12:
    en: total
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  12 "Überweisungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Total, en: total, de: Summenbetrag}

  UNT:
    en: message trailer
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
    elements:
      0074: {en: number of segments}
      0062: {en: message reference}
