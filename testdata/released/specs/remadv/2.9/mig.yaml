format: 1
message: REMADV
version: 2.9
sources:
  - BDEW's REMADV MIG 2.9 as first printed. Its structure agrees with
    Hochfrequenz/machine-readable_message-implementation-guide.
  - The correction of 2022-07-06, which cut RFF 1154 in SG7 and SG12 and the text of FTX+Z14 to 35 characters, is not
    applied.
  - The names of the codes are those of AHB 2.5.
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
  0040  6  RFF+Z13  C R  5       1       1  Prüfidentifikator
  0090     SG1      C R  99      1       1  MP-ID Absender
  0100  7  NAD+MS   M M  1       1       1  MP-ID Absender
  0140     SG3      C O  5       1       2  Kontaktdaten
  0150  8  CTA      M M  1       1       2  Ansprechpartner
  0160  9  COM      C R  5       5       3  Kommunikationsverbindung
  0090     SG1      C R  99      1       1  MP-ID Empfänger
  0100 10  NAD+MR   M M  1       1       1  MP-ID Empfänger
  0170     SG4      C R  5       1       1  Währung
  0180 11  CUX+2    M M  1       1       1  Währungsangaben
  0200     SG5      C R  999999  999999  1  Rückmeldung
  0210 12  DOC      M M  1       1       1  Dokument-/Nachrichten-Einzelheiten
  0220 13  MOA+9    M M  5       1       2  Geforderter Rechnungsbetrag
  0220 14  MOA+12   M D  5       1       2  Überweisungsbetrag
  0230 15  DTM+137  C R  5       1       2  Rechnungsdatum
  0240 16  RFF+ACW  C D  5       1       2  Referenz auf COMDIS
  0290     SG7      C D  100     100     2  Abweichungsgrund
  0300 17  AJT      M M  1       1       2  Abweichungsgrund
  0320 18  RFF+AFL  C D  1       1       3  Zugehörige Rechnung
  0330 19  FTX+ABO  C D  5       1       3  Nähere Erläuterung des Abweichungsgrundes
  0330 20  FTX+Z14  C D  5       5       3  Enthaltene Abschlagsrechnungen
  0410     SG10     C D  9999    9999    2  Rückmeldungen auf Positionsebene
  0420 21  DLI      M M  1       1       2  Identifikation der Zeile/Position im Dokument
  0490     SG12     C R  10      10      3  Abweichungsgrund auf Positionsebene
  0500 22  AJT      M M  1       1       3  Abweichungsgrund auf Positionsebene
  0520 23  RFF      C D  1       1       4  Zugehörige Rechnung oder Bestellung auf Positionsebene
  0530 24  FTX+ABO  C D  5       5       4  Nähere Erläuterung des Abweichungsgrundes auf Positionsebene
  0570 25  UNS      M M  1       1       0  Trennung von Positions- u. Summenteil
  0580 26  MOA+12   M M  99      1       1  Summenbetrag
  0620 27  UNT      M M  1       1       0  Nachrichten-Endesegment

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
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.9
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
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the advice, de: Dokumentendatum}
      2379: {en: date format}

  RFF+Z13:
    en: PID
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 33001 "Bestätigung"
                                 | 33002 "Abweisung"
                                 | 33003 "Abweisung Kopf und Summe"
                                 | 33004 "Abweisung Position"
    elements:
      1153: {en: qualifier}
      1154:
        go: PID
        type: PID
        en: PID
        de: Prüfidentifikator
        codes: {33001: Payment, 33002: Refusal, 33003: HeaderRefusal, 33004: PositionRefusal}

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
                                  | 332 "DE, DVGW Service & Consult GmbH"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: sender's MP-ID, de: MP-ID des Absenders}
      3055:
        go: Agency
        type: Agency
        en: issuer of the sender's MP-ID
        de: Vergabestelle der MP-ID des Absenders
        codes: {9: GS1, 293: BDEW, 332: DVGW}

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
                                  | 332 "DE, DVGW Service & Consult GmbH"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: receiver's MP-ID, de: MP-ID des Empfängers}
      3055:
        go: Agency
        type: Agency
        en: issuer of the receiver's MP-ID
        de: Vergabestelle der MP-ID des Empfängers
        codes: {9: GS1, 293: BDEW, 332: DVGW}

  SG4: {en: currency}
  SG4/CUX+2:
    en: currency
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             11 "Zahlungswährung"
    elements:
      6347: {en: qualifier}
      6345: {en: currency}
      6343: {en: use of the currency}

  SG5: {go: Invoices, type: Invoice, en: invoice}
  SG5/DOC:
    en: invoice
    layout: |
      C002    M         M         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 380 "Handelsrechnung"
                                  | 389 "Selbst ausgestellte Rechnung"
                                  | 457 "Storno für Belastung"
                                  | Z25 "Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren)"
      C503    C         R         "Dokument-/Nachricht-Einzelheiten"
        1004  C an..35  R an..35  "Dokumentennummer"
    elements:
      1001:
        go: Kind
        type: DocumentKind
        en: kind of invoice
        de: Rechnungsart
        codes: {380: Commercial, 389: SelfBilled, 457: Cancellation, Z25: SelfBilledCancellation}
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
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: invoice date, de: Rechnungsdatum}
      2379: {en: date format}

  SG5/RFF+ACW:
    en: reference to the COMDIS
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: Dispute, en: number of the COMDIS, de: Nummer der COMDIS}

  SG5/SG7: {go: Reasons, type: Reason, en: reason for the refusal}
  SG5/SG7/AJT:
    en: reason for the refusal
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"
                              | G_0079 G_0080 G_0081 G_0083 G_0084 G_0085 G_0086 G_0087 G_0088 GS_002 GS_004
                              | GS_005 S_0106 S_0107 S_0110 S_0111 E_0406 E_0407 E_0459 E_0503 E_0505 E_0506
    elements:
      4465: {go: Code, en: answer code, de: Antwortcode}
      1082: {go: List, type: List, en: list of the answer code, de: Codeliste}

  SG5/SG7/RFF+AFL:
    en: reference to the related invoice
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AFL "Zugehörige Rechnungen"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: RelatedInvoice, en: number of the related invoice, de: Nummer der zugehörigen Rechnung}

  SG5/SG7/FTX+ABO:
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
      4440: {go: Explanation, en: explanation, de: Erläuterung}

  SG5/SG7/FTX+Z14:
    go: Instalments
    type: InstalmentList
    en: list of instalment invoices
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z14 "Enthaltene Abschläge"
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
      4440: {go: Numbers, en: number of the instalment invoice, de: Nummer der Abschlagsrechnung}

  SG5/SG10: {go: Positions, type: Position, en: refused position}
  SG5/SG10/DLI:
    en: refused position
    layout: |
      1073  M an..3  M an..3  "Dokumentenzeile-Aktion, Code"  1 "Enthalten in Dokument/Nachricht"
      1082  M an..6  M an..6  "Positionsnummer"
    elements:
      1073: {en: action code}
      1082: {go: Number, en: position number}

  SG5/SG10/SG12: {go: Reasons, type: PositionReason, en: reason for refusing the position}
  SG5/SG10/SG12/AJT:
    en: reason for refusing the position
    layout: |
      4465  M an..3  M an..3  "Code des Prüfschritts"
      1082  C an..6  R an..6  "Positionsnummer"  E_0406  E_0407  S_0103  S_0104
    elements:
      4465: {go: Code, en: answer code, de: Antwortcode}
      1082: {go: List, type: List, en: list of the answer code, de: Codeliste}

  SG5/SG10/SG12/RFF:
    go: Related
    type: RelatedDocument
    en: reference to the related document
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | AFL "Zugehörige Rechnungen"
                                  | ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153:
        go: Kind
        type: RelatedKind
        en: kind of related document
        de: Art der Referenz
        codes: {AFL: Invoice, ACW: Message}
      1154: {go: Number, en: number of the related document, de: Nummer des zugehörigen Dokuments}

  SG5/SG10/SG12/FTX+ABO:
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
    elements:
      4451: {en: qualifier}
      4440: {go: Text, en: explanation, de: Erläuterung}

  UNS:
    en: section separator
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"
    elements:
      0081: {en: section code}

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
