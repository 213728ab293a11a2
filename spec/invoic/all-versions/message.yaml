format: 2
message: INVOIC
go: Invoice
en: invoice

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: SG26

segments:
  BGM:
    en: beginning of the message
    elements:
      1001:
        go: Kind
        type: DocumentKind
        en: kind of invoice
        de: Rechnungsart
        codes: {380: Commercial, 389: SelfBilled, 457: Cancellation, Z25: SelfBilledCancellation}
      1004: {go: Number, en: invoice number, de: Rechnungsnummer}
      1225:
        go: Function
        type: Function
        en: message function
        de: Nachrichtenfunktion
        codes: {7: Duplicate, 9: Original}
  DTM+137:
    en: invoice date
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: invoice date, de: Nachrichtendatum}
      2379: {en: date format}
  DTM+9:
    en: processing date
    elements:
      2005: {en: qualifier}
      2380: {go: ProcessingDate, en: processing date, de: Bearbeitungsdatum}
      2379: {en: date format}
  DTM+155:
    en: start of the billing period
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodStart, en: start of the billing period, de: Beginn des Abrechnungszeitraums}
      2379: {en: date format}
  DTM+156:
    en: end of the billing period
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodEnd, en: end of the billing period, de: Ende des Abrechnungszeitraums}
      2379: {en: date format}
  DTM+Z42:
    en: start of the provisional period
    elements:
      2005: {en: qualifier}
      2380: {go: ProvisionalStart, en: start of the provisional period, de: Beginn des vorläufigen Abrechnungszeitraums}
      2379: {en: date format}
  DTM+Z43:
    en: end of the provisional period
    elements:
      2005: {en: qualifier}
      2380: {go: ProvisionalEnd, en: end of the provisional period, de: Ende des vorläufigen Abrechnungszeitraums}
      2379: {en: date format}
  DTM+203:
    en: execution date
    elements:
      2005: {en: qualifier}
      2380: {go: ExecutionDate, en: execution date, de: Ausführungsdatum}
      2379:
        go: ExecutionDateFormat
        type: DateFormat
        en: format of the execution date
        de: Format des Ausführungsdatums
        codes: {303: Minute, 102: Day}
  DTM+Z11:
    en: start of balancing
    elements:
      2005: {en: qualifier}
      2380: {go: BalancingStart, en: start of balancing, de: Beginn der Bilanzierung}
      2379: {en: date format}
  DTM+Z12:
    en: end of grid usage
    elements:
      2005: {en: qualifier}
      2380: {go: GridUsageEnd, en: end of grid usage, de: Ende der Netznutzung}
      2379: {en: date format}
  IMD:
    en: invoice type
    elements:
      7081:
        go: Type
        type: InvoiceType
        en: invoice type
        de: Rechnungstyp
        codes:
          ABR: Final
          ABS: Instalment
          JVR: Periodic
          MVR: Monthly
          WIM: WiM
          ZVR: Interim
          13I: IntegratedThirteenth
          13R: Thirteenth
          MMM: Imbalance
          MSB: Metering
          NAP: Capacity
          Z43: Disconnection
          Z44: LatePayment
          Z45: ReactiveEnergy
          SOR: Special
          KON: Configuration
          TEC: Equipment
      7009:
        go: Direction
        type: Direction
        en: energy direction
        de: Energierichtung
        codes: {Z06: Generation, Z07: Consumption}
  FTX+REG:
    go: ReverseCharge
    en: reverse charge note
    elements:
      4451: {en: qualifier}
      4441: {en: note code}
  GEI+Z01:
    go: SpecialReasons
    type: SpecialReason
    en: reason for the special invoice
    elements:
      9649: {en: qualifier}
      7365:
        go: Kind
        type: SpecialKind
        en: kind of special invoice
        de: Art der Sonderrechnung
        codes:
          Z01: ConcessionCertificate
          Z02: AtypicalUsage
          Z03: SingularUsage
          Z04: CHPLevy
          Z05: OffshoreLevy
          Z06: StromNEVLevy
          Z07: AbLaVLevy
          Z08: ConcessionLoadMetering
          Z09: EnFGPrivilege
          Z10: ConcessionForwarded

  SG1+Z13: {en: PID}
  SG1/RFF+Z13:
    en: PID
    elements:
      1153: {en: qualifier}
      1154:
        go: PID
        type: PID
        en: PID
        de: Prüfidentifikator
        codes:
          31001: Instalment
          31002: GridUsage
          31003: WiM
          31004: Cancellation
          31005: Imbalance
          31006: SelfBilledImbalance
          31007: AggregatedImbalance
          31008: SelfBilledAggregatedImbalance
          31009: Metering
          31010: Capacity
          31011: OtherService

  SG1+OI: {go: Original, type: InvoiceReference, en: reference to the original invoice}
  SG1/RFF+OI:
    en: reference to the original invoice
    elements:
      1153: {en: qualifier}
      1154: {go: Number, en: number of the original invoice, de: Nummer der Ursprungsrechnung}
  SG1+OI/DTM+171:
    en: date of the original invoice
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the original invoice, de: Datum der Ursprungsrechnung}
      2379: {en: date format}

  SG1+ACE: {en: reference to the related document}
  SG1/RFF+ACE:
    en: reference to the related document
    elements:
      1153: {en: qualifier}
      1154: {go: RelatedDocument, en: number of the related document, de: Nummer des zugehörigen Dokuments}

  SG1+Z56: {en: grid operator whose prices apply}
  SG1/RFF+Z56:
    en: grid operator whose prices apply
    elements:
      1153: {en: qualifier}
      1154: {go: GridOperator, en: grid operator's MP-ID, de: MP-ID des Netzbetreibers}

  SG2+MS: {go: Sender, type: Sender, en: sender}
  SG2/NAD+MS:
    en: sender
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: sender's MP-ID, de: MP-ID des Absenders}
      3055:
        go: Agency
        type: Agency
        en: issuer of the sender's MP-ID
        de: Vergabestelle der MP-ID des Absenders
        codes: {9: GS1, 293: BDEW, 332: DVGW}
      3036: {go: Name, en: name of the sender, de: Name des Absenders}
      3045:
        go: NameKind
        type: NameKind
        en: kind of the sender's name
        de: Namensformat des Absenders
        codes: {Z01: Person, Z02: Company}
      3042: {go: Street, en: street of the sender, de: Straße des Absenders}
      3164: {go: City, en: city of the sender, de: Ort des Absenders}
      3251: {go: Postcode, en: postcode of the sender, de: Postleitzahl des Absenders}
      3207: {go: Country, en: country of the sender, de: Land des Absenders}
  SG2+MS/SG3: {go: TaxID, type: TaxID, en: sender's tax number}
  SG2+MS/SG3/RFF:
    en: sender's tax number
    elements:
      1153:
        go: Kind
        type: TaxIDKind
        en: kind of the sender's tax number
        de: Art der Steuernummer des Absenders
        codes: {VA: VAT, FC: National}
      1154: {go: Number, en: sender's tax number, de: Steuernummer des Absenders}
  SG2+MS/SG5: {go: Contact, type: Contact, en: contact}
  SG2+MS/SG5/CTA:
    en: contact
    elements:
      3139: {en: function of the contact}
      3412: {go: Name, en: name of the contact, de: Name des Ansprechpartners}
  SG2+MS/SG5/COM:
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

  SG2+MR: {go: Receiver, type: Receiver, en: receiver}
  SG2/NAD+MR:
    en: receiver
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: receiver's MP-ID, de: MP-ID des Empfängers}
      3055:
        go: Agency
        type: Agency
        en: issuer of the receiver's MP-ID
        de: Vergabestelle der MP-ID des Empfängers
        codes: {9: GS1, 293: BDEW, 332: DVGW}
      3036: {go: Name, en: name of the receiver, de: Name des Empfängers}
      3045:
        go: NameKind
        type: NameKind
        en: kind of the receiver's name
        de: Namensformat des Empfängers
        codes: {Z01: Person, Z02: Company}
      3042: {go: Street, en: street of the receiver, de: Straße des Empfängers}
      3164: {go: City, en: city of the receiver, de: Ort des Empfängers}
      3251: {go: Postcode, en: postcode of the receiver, de: Postleitzahl des Empfängers}
      3207: {go: Country, en: country of the receiver, de: Land des Empfängers}
  SG2+MR/SG3: {go: TaxID, type: TaxID, en: receiver's tax number}
  SG2+MR/SG3/RFF:
    en: receiver's tax number
    elements:
      1153:
        go: Kind
        type: TaxIDKind
        en: kind of the receiver's tax number
        de: Art der Steuernummer des Empfängers
        codes: {VA: VAT, FC: National}
      1154: {go: Number, en: receiver's tax number, de: Steuernummer des Empfängers}

  SG2+DP: {go: Location, type: Location, en: location}
  SG2/NAD+DP:
    en: address of the location
    elements:
      3035: {en: qualifier}
      3124: {go: Description, en: description of the location, de: Zusatzinformation zur Lieferanschrift}
      3042: {go: Street, en: street of the location, de: Straße der Lieferanschrift}
      3164: {go: City, en: city of the location, de: Ort der Lieferanschrift}
      3251: {go: Postcode, en: postcode of the location, de: Postleitzahl der Lieferanschrift}
      3207: {go: Country, en: country of the location, de: Land der Lieferanschrift}
  SG2+DP/LOC+172:
    en: location ID
    elements:
      3227: {en: qualifier}
      3225: {go: ID, en: location ID, de: ID des Meldepunkts}

  SG2+ZSH: {en: grid account}
  SG2/NAD+ZSH:
    en: grid account
    elements:
      3035: {en: qualifier}
      3039: {go: GridAccount, en: number of the grid account, de: Netzkontonummer}

  SG7: {en: currency}
  SG7/CUX+2:
    en: currency
    elements:
      6347: {en: qualifier}
      6345: {en: currency}
      6343: {en: use of the currency}

  SG8: {en: payment term}
  SG8/PYT+3:
    en: payment term
    elements:
      4279: {en: qualifier}
  SG8/DTM+265:
    en: due date
    elements:
      2005: {en: qualifier}
      2380: {go: DueDate, en: due date, de: Fälligkeitsdatum}
      2379: {en: date format}

  SG26: {go: Positions, type: Position, en: position}
  SG26/LIN:
    en: position
    elements:
      1082: {go: Number, type: Text, en: position number}
      7140: {go: Article, en: article, de: Artikel}
      7143:
        go: ArticleKind
        type: ArticleKind
        en: kind of article code
        de: Art der Artikelangabe
        codes: {Z01: Number, Z09: ID}
  SG26/QTY+47:
    en: quantity
    elements:
      6063: {en: qualifier}
      6060: {go: Quantity, en: quantity}
      6411:
        go: Unit
        type: Unit
        en: unit of the quantity
        de: Maßeinheit
        codes: {KWH: KilowattHour, KWT: Kilowatt, KVR: Kilovar, K3: KilovarHour, H87: Piece}
  SG26/QTY+136:
    en: time quantity
    elements:
      6063: {en: qualifier}
      6060: {go: Duration, en: time quantity, de: Zeitliche Menge}
      6411:
        go: DurationUnit
        type: TimeUnit
        en: unit of the time quantity
        de: Zeiteinheit
        codes: {DAY: Day, MON: Month, ANN: Year}
  SG26/QTY+Z17:
    en: correction factor
    elements:
      6063: {en: qualifier}
      6060: {go: Factor, en: correction factor, de: Korrekturfaktor}
  SG26/DTM+155:
    en: start of the position's period
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodStart, en: start of the position's period, de: Beginn des Positionszeitraums}
      2379: {en: date format}
  SG26/DTM+156:
    en: end of the position's period
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodEnd, en: end of the position's period, de: Ende des Positionszeitraums}
      2379: {en: date format}
  SG26/DTM+203:
    en: position's execution date
    elements:
      2005: {en: qualifier}
      2380: {go: ExecutionDate, en: position's execution date, de: Ausführungsdatum}
      2379:
        go: ExecutionDateFormat
        type: DateFormat
        en: format of the position's execution date
        de: Format des Ausführungsdatums
        codes: {303: Minute, 102: Day}
  SG26/SG27+203: {en: net amount}
  SG26/SG27/MOA+203:
    en: net amount
    elements:
      5025: {en: qualifier}
      5004: {go: Net, en: net amount, de: Positionsnettobetrag}
  SG26/SG27+131: {en: total of surcharges and discounts}
  SG26/SG27/MOA+131:
    en: total of surcharges and discounts
    elements:
      5025: {en: qualifier}
      5004: {go: Adjustment, en: total of surcharges and discounts, de: Gesamtzu- oder abschlagsbetrag}
  SG26/SG29: {en: price}
  SG26/SG29/PRI+CAL:
    en: price
    elements:
      5125: {en: qualifier}
      5118: {go: Price, en: price, de: Preis}
      6411:
        go: PricePer
        type: TimeUnit
        en: time base of the price
        de: Zeitbasis des Preises
        codes: {DAY: Day, MON: Month, ANN: Year}
  SG26/SG34: {en: tax of the position}
  SG26/SG34/TAX+7:
    en: tax of the position
    elements:
      5283: {en: qualifier}
      5153: {en: kind of tax}
      5278: {go: TaxRate, en: tax rate of the position, de: Steuersatz}
      5305:
        go: TaxCategory
        type: TaxCategory
        en: tax category of the position
        de: Steuerkategorie
        codes: {S: Standard, O: NotTaxable, AE: ReverseCharge}
  SG26/SG39+A: {go: Discounts, type: Discount, en: discount}
  SG26/SG39/ALC+A:
    en: discount
    elements:
      5463: {en: qualifier}
      5189:
        go: Kind
        type: DiscountKind
        en: kind of discount
        de: Art des Abschlags
        codes: {Z01: Municipal, Z04: IndividualCharge}
  SG26/SG39+A/SG41: {en: percentage of the discount}
  SG26/SG39+A/SG41/PCD+3:
    en: percentage of the discount
    elements:
      5245: {en: qualifier}
      5482: {go: Percent, en: percentage of the discount}
  SG26/SG39+A/SG42+25: {en: base of the municipal discount}
  SG26/SG39+A/SG42/MOA+25:
    en: base of the municipal discount
    elements:
      5025: {en: qualifier}
      5004: {go: Base, en: base of the municipal discount, de: Bemessungsgrundlage des Gemeinderabatts}
  SG26/SG39+A/SG42+Z01: {en: municipal discount of the position}
  SG26/SG39+A/SG42/MOA+Z01:
    en: municipal discount of the position
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: municipal discount of the position, de: Gemeinderabatt der Position}
  SG26/SG39+C: {go: Surcharges, type: Surcharge, en: surcharge}
  SG26/SG39/ALC+C:
    en: surcharge
    elements:
      5463: {en: qualifier}
      5189:
        go: Kind
        type: SurchargeKind
        en: kind of surcharge
        de: Art des Zuschlags
        codes: {Z02: Transformation, Z03: SoleUse, Z04: IndividualCharge, Z05: FlatReduction}
  SG26/SG39+C/SG41: {en: percentage of the surcharge}
  SG26/SG39+C/SG41/PCD+3:
    en: percentage of the surcharge
    elements:
      5245: {en: qualifier}
      5482: {go: Percent, en: percentage of the surcharge}
  UNS:
    en: section separator
    elements:
      0081: {en: section code}

  SG50+77: {en: invoice total}
  SG50/MOA+77:
    en: invoice total
    elements:
      5025: {en: qualifier}
      5004: {go: Total, en: invoice total, de: Rechnungsbetrag}

  SG50+113: {go: Prepayments, type: Prepayment, en: prepayment}
  SG50/MOA+113:
    en: prepaid amount
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: prepaid amount, de: Vorausbezahlter Betrag}
  SG50+113/SG51: {go: Invoice, type: InvoiceReference, en: reference to the earlier invoice}
  SG50+113/SG51/RFF+AFL:
    en: reference to the earlier invoice
    elements:
      1153: {en: qualifier}
      1154: {go: Number, en: number of the earlier invoice, de: Nummer der Vorgängerrechnung}
  SG50+113/SG51/DTM+3:
    en: date of the earlier invoice
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the earlier invoice, de: Datum der Vorgängerrechnung}
      2379: {en: date format}

  SG50+Z01: {en: municipal discount}
  SG50/MOA+Z01:
    en: municipal discount
    elements:
      5025: {en: qualifier}
      5004: {go: MunicipalDiscount, en: municipal discount, de: Gemeinderabatt}

  SG50+9: {en: amount due}
  SG50/MOA+9:
    en: amount due
    elements:
      5025: {en: qualifier}
      5004: {go: Due, en: amount due, de: Fälliger Betrag}

  SG52: {go: Taxes, type: Tax, en: tax summary}
  SG52/TAX+7:
    en: tax summary
    elements:
      5283: {en: qualifier}
      5153: {en: kind of tax}
      5278: {go: Rate, en: tax rate, de: Steuersatz}
      5305:
        go: Category
        type: TaxCategory
        en: tax category
        de: Steuerkategorie
        codes: {S: Standard, O: NotTaxable, AE: ReverseCharge}
  SG52/MOA+113:
    en: amount prepaid at this rate
    elements:
      5025: {en: qualifier}
      5004: {go: Prepaid, en: amount prepaid at this rate, de: Vorausbezahlter Betrag zum Steuersatz}
  SG52/MOA+115:
    en: prepaid tax
    elements:
      5025: {en: qualifier}
      5004: {go: PrepaidTax, en: prepaid tax, de: Vorausbezahlte Steuer}
  SG52/MOA+125:
    en: tax base
    elements:
      5025: {en: qualifier}
      5004: {go: Base, en: tax base, de: Besteuerungsgrundlage}
  SG52/MOA+161:
    en: tax amount
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: tax amount, de: Steuerbetrag}
