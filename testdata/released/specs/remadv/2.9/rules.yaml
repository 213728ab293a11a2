format: 1
sources:
  - The prose and the hints of BDEW's AHB.
  - The rules on MP-IDs are those of BDEW's Allgemeine Festlegungen, as cited by sh-prog-edi/EdifactGenerator and
    hupe1980/mako.

facts:
  sector:
    en: sector
    de: Sparte
    answers: [Strom, Gas]
    shown: {by: 3055, codes: {293: Strom, 332: Gas}}

lookups:
  invoice:
    message: INVOIC
    key: [/SG1/NAD+MR.3039, this SG5/DOC.1004]
    en: invoice
    de: Rechnung

rules:
  total:
    at: MOA+12.5004
    check: value = sum(/SG5/MOA+12.5004)
    code: total

  one-message:
    at: UNH
    check: message() = 1
    code: envelope
    says:
      en: This is a further payment advice, but a file may hold only one.
      de: Dies ist ein weiteres Zahlungsavis, eine Datei darf aber nur eines enthalten.
  envelope-sender:
    at: SG1/NAD+MS.3039
    check: value = sender()
    code: envelope
  envelope-receiver:
    at: SG1/NAD+MR.3039
    check: value = receiver()
    code: envelope

  # No cell gives the MP-ID a format, and some of BDEW's own examples have a wrong check digit.
  mp-id-form:
    at: [SG1/NAD+MS.3039, SG1/NAD+MR.3039]
    check: shape(value, "#############")
    severity: warning
    says:
      en: The MP-ID {value} does not consist of 13 digits.
      de: Die MP-ID {value} besteht nicht aus 13 Ziffern.
  mp-id-check-digit:
    at: [SG1/NAD+MS.3039, SG1/NAD+MR.3039]
    when: .3055 in (293, 332)
    check: checkdigit(value)
    severity: warning
    says:
      en: The MP-ID {value} has a wrong check digit.
      de: Die MP-ID {value} hat eine falsche Prüfziffer.
  gln-check-digit:
    at: [SG1/NAD+MS.3039, SG1/NAD+MR.3039]
    when: .3055 = 9
    check: gs1(value)
    severity: warning
    says:
      en: The GLN {value} has a wrong check digit.
      de: Die GLN {value} hat eine falsche Prüfziffer.

  answer-code:
    at: [SG5/SG7/AJT.4465, SG5/SG10/SG12/AJT.4465]
    check: listed(AJT.1082, value)
    doubt: not closed(AJT.1082)
    code: code
  single-header-reason:
    at: SG5
    pids: [33003]
    when: some this SG5/SG7/AJT where .4465 != A80 and cluster(.1082, .4465) = Kopfebene
    check: count(this SG5/SG7) = 1
    severity: warning
    code: too-many
    keys: [518]
    says:
      en: The invoice is refused for several reasons, but a fault in its header should stand alone, unless it is A80.
      de: Die Rechnung wird aus mehreren Gründen abgelehnt, ein Fehler auf Kopfebene außer A80 soll aber allein stehen.

  # The rules from here on need the invoices.
  paid-once:
    at: SG5/DOC.1004
    pids: [33001]
    check: first(invoice)
    code: reference
    keys: [515]
    says:
      en: The invoice {value} is paid a second time in this advice.
      de: Die Rechnung {value} wird in diesem Avis ein zweites Mal bezahlt.
  invoice-known:
    at: SG5/DOC.1004
    check: found(invoice)
    severity: undecided
    code: reference
    keys: [511, 515]
    says:
      en: The invoice {value} is not among the given invoices that the receiver of this advice issued.
      de: Die Rechnung {value} fehlt unter den übergebenen Rechnungen, die der Empfänger dieses Avis gestellt hat.
  invoice-receiver:
    at: SG5/DOC.1004
    check: /SG1/NAD+MS.3039 = invoice.receiver
    code: reference
    keys: [511, 515]
    says:
      en: The invoice {value} was not addressed to the sender of this advice.
      de: Die Rechnung {value} war nicht an den Absender dieses Avis gerichtet.
  invoice-due:
    at: SG5/MOA+9.5004
    check: value = invoice.due
    code: reference
    keys: [501]
  invoice-kind:
    at: SG5/DOC.1001
    check: value = invoice.kind
    code: reference
    keys: [511, 515]
  invoice-date:
    at: SG5/DTM+137.2380
    check: day(value) = day(invoice.date)
    code: reference
    keys: [511, 515]
  invoice-position:
    at: SG5/SG10/DLI.1082
    check: number(value) in invoice.positions
    code: reference
    keys: [526]
    says:
      en: The invoice has no position {value}.
      de: Die Rechnung hat keine Position {value}.
