format: 2
sources:
  - The prose and the hints of BDEW's AHB.

alternatives: strict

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
      en: This is a further payment advice, but an interchange may hold only one.
      de: Dies ist ein weiteres Zahlungsavis, eine Übertragung darf aber nur eines enthalten.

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
    keys: ["65a0cbd745f0"]
    says:
      en: The invoice is refused for several reasons, but a fault in its header should stand alone, unless it is A80.
      de: Die Rechnung wird aus mehreren Gründen abgelehnt, ein Fehler auf Kopfebene außer A80 soll aber allein stehen.

  # The rules from here on need the invoices.
  paid-once:
    at: SG5/DOC.1004
    pids: [33001]
    check: first(invoice)
    code: reference
    keys: ["c4a88981bf0d"]
    says:
      en: The invoice {value} is paid a second time in this advice.
      de: Die Rechnung {value} wird in diesem Avis ein zweites Mal bezahlt.
  invoice-known:
    at: SG5/DOC.1004
    check: found(invoice)
    severity: undecided
    code: reference
    aperak: Z33
    keys: ["5357309ef8c9", "c4a88981bf0d"]
    says:
      en: The invoice {value} is not among the given invoices that the receiver of this advice issued.
      de: Die Rechnung {value} fehlt unter den übergebenen Rechnungen, die der Empfänger dieses Avis gestellt hat.
  invoice-receiver:
    at: SG5/DOC.1004
    check: /SG1/NAD+MS.3039 = invoice.receiver
    code: reference
    keys: ["5357309ef8c9", "c4a88981bf0d"]
    says:
      en: The invoice {value} was not addressed to the sender of this advice.
      de: Die Rechnung {value} war nicht an den Absender dieses Avis gerichtet.
  invoice-due:
    at: SG5/MOA+9.5004
    check: value = invoice.due
    code: reference
    keys: ["4e717a3a6829"]
  invoice-kind:
    at: SG5/DOC.1001
    check: value = invoice.kind
    code: reference
    keys: ["5357309ef8c9", "c4a88981bf0d"]
  invoice-date:
    at: SG5/DTM+137.2380
    check: day(value) = day(invoice.date)
    code: reference
    keys: ["5357309ef8c9", "c4a88981bf0d"]
  invoice-position:
    at: SG5/SG10/DLI.1082
    check: number(value) in invoice.positions
    code: reference
    keys: ["3a8224276a9b"]
    says:
      en: The invoice has no position {value}.
      de: Die Rechnung hat keine Position {value}.
