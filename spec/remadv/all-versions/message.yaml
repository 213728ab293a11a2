format: 2
message: REMADV
go: Advice
en: payment advice

pid: RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039
entry: SG5/DOC.1004
stream: [SG5, SG5/SG10]

segments:
  BGM:
    en: beginning of the message
    elements:
      1001: {go: Kind, type: AdviceKind, en: kind of advice, de: Art des Avis, codes: {239: Refusal, 481: Payment}}
      1004: {go: Number, en: advice number, de: Avisnummer}
  DTM+137:
    en: date of the advice
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the advice, de: Dokumentendatum}
      2379: {en: date format}
  DTM+138:
    en: payment date
    elements:
      2005: {en: qualifier}
      2380: {go: PaymentDate, en: payment date, de: Zahlungsdatum}
      2379: {en: date format}
  RFF+Z13:
    en: PID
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
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: sender's MP-ID, de: MP-ID des Absenders}
      3055:
        go: Agency
        type: Agency
        en: issuer of the sender's MP-ID
        de: Vergabestelle der MP-ID des Absenders
        codes: {9: GS1, 293: BDEW, 332: DVGW, 305: ETSO, 321: EASEEGas}
  SG1+MS/SG3: {go: Contact, type: Contact, en: contact}
  SG1+MS/SG3/CTA:
    en: contact
    elements:
      3139: {en: function of the contact}
      3412: {go: Name, en: name of the contact, de: Name des Ansprechpartners}
  SG1+MS/SG3/COM:
    go: Channels
    type: Channel
    en: contact channel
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
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: receiver's MP-ID, de: MP-ID des Empfängers}
      3055:
        go: Agency
        type: Agency
        en: issuer of the receiver's MP-ID
        de: Vergabestelle der MP-ID des Empfängers
        codes: {9: GS1, 293: BDEW, 332: DVGW, 305: ETSO, 321: EASEEGas}

  SG4: {en: currency}
  SG4/CUX+2:
    en: currency
    elements:
      6347: {en: qualifier}
      6345: {en: currency}
      6343: {en: use of the currency}

  SG5: {go: Invoices, type: Invoice, en: invoice}
  SG5/DOC:
    en: invoice
    elements:
      1001:
        go: Kind
        type: DocumentKind
        en: kind of invoice
        de: Rechnungsart
        codes:
          380: Commercial
          389: SelfBilled
          457: Cancellation
          Z25: SelfBilledCancellation
          81: Credit
          458: CreditCancellation
      1004: {go: Number, en: invoice number, de: Rechnungsnummer}
  SG5/MOA+9:
    en: amount due
    elements:
      5025: {en: qualifier}
      5004: {go: Due, en: amount due, de: Fälliger Betrag}
  SG5/MOA+12:
    en: transfer amount
    elements:
      5025: {en: qualifier}
      5004: {go: Transfer, en: transfer amount, de: Überweisungsbetrag}
  SG5/DTM+137:
    en: invoice date
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: invoice date, de: Rechnungsdatum}
      2379: {en: date format}
  SG5/RFF+IT:
    en: customer number
    elements:
      1153: {en: qualifier}
      1154: {go: CustomerNumber, en: customer number, de: Kundennummer}
  SG5/RFF+ACW:
    en: reference to the COMDIS
    elements:
      1153: {en: qualifier}
      1154: {go: Dispute, en: number of the COMDIS, de: Nummer der COMDIS}
  SG5/SG7: {go: Reasons, type: Reason, en: reason for the refusal}
  SG5/SG7/AJT:
    en: reason for the refusal
    elements:
      4465:
        go: Code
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
      1082: {go: List, type: List, en: list of the answer code, de: Codeliste}
  SG5/SG7/RFF+AFL:
    en: reference to the related invoice
    elements:
      1153: {en: qualifier}
      1154: {go: RelatedInvoice, en: number of the related invoice, de: Nummer der zugehörigen Rechnung}
  SG5/SG7/FTX+ABO:
    en: explanation
    elements:
      4451: {en: qualifier}
      4440: {go: Explanation, en: explanation, de: Erläuterung}
  SG5/SG7/FTX+Z14:
    go: Instalments
    type: InstalmentList
    en: list of instalment invoices
    elements:
      4451: {en: qualifier}
      4440: {go: Numbers, en: number of the instalment invoice, de: Nummer der Abschlagsrechnung}
  SG5/SG7/FTX+Z16:
    go: MissingPositions
    type: PositionList
    en: list of missing positions
    elements:
      4451: {en: qualifier}
      4440: {go: Numbers, en: number of the missing position, de: Nummer der fehlenden Position}
  SG5/SG10: {go: Positions, type: Position, en: refused position}
  SG5/SG10/DLI:
    en: refused position
    elements:
      1073: {en: action code}
      1082: {go: Number, en: position number}
  SG5/SG10/SG12: {go: Reasons, type: PositionReason, en: reason for refusing the position}
  SG5/SG10/SG12/AJT:
    en: reason for refusing the position
    elements:
      4465: {go: Code, en: answer code, de: Antwortcode}
      1082: {go: List, type: List, en: list of the answer code, de: Codeliste}
  SG5/SG10/SG12/RFF:
    go: Related
    type: RelatedDocument
    en: reference to the related document
    elements:
      1153:
        go: Kind
        type: RelatedKind
        en: kind of related document
        de: Art der Referenz
        codes: {AFL: Invoice, ACW: Message}
      1154: {go: Number, en: number of the related document, de: Nummer des zugehörigen Dokuments}
  SG5/SG10/SG12/FTX+ABO:
    en: explanation
    elements:
      4451: {en: qualifier}
      4440: {go: Explanation, en: explanation, de: Erläuterung}
  UNS:
    en: section separator
    elements:
      0081: {en: section code}
  MOA+9:
    en: total due
    elements:
      5025: {en: qualifier}
      5004: {go: TotalDue, en: total due, de: Summe der fälligen Beträge}
  MOA+12:
    en: total
    elements:
      5025: {en: qualifier}
      5004: {go: Total, en: total, de: Summenbetrag}
