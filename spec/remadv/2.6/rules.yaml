format: 1
sources:
  - The remarks of BDEW's MIG 2.6, and its change history for Z09.
  - One message per file and the rules against the invoice are inferred from AHB 2.5.
  - The rules on MP-IDs are those of BDEW's Allgemeine Festlegungen, as cited by sh-prog-edi/EdifactGenerator and
    hupe1980/mako.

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
  total-due:
    at: MOA+9.5004
    check: value = sum(/SG5/MOA+9.5004)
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
    when: .3055 in (9, 293, 332)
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

  withdrawn-code:
    at: SG5/SG7/AJT.4465
    check: value != Z09
    code: code
    says:
      en: The answer code Z09 was withdrawn with version 2.6.
      de: Der Antwortcode Z09 ist mit Version 2.6 entfallen.

  # The rules from here on need the invoices.
  paid-once:
    at: SG5/DOC.1004
    pids: [33001]
    check: first(invoice)
    code: reference
    says:
      en: The invoice {value} is paid a second time in this advice.
      de: Die Rechnung {value} wird in diesem Avis ein zweites Mal bezahlt.
  invoice-known:
    at: SG5/DOC.1004
    check: found(invoice)
    severity: undecided
    code: reference
    says:
      en: The invoice {value} is not among the given invoices that the receiver of this advice issued.
      de: Die Rechnung {value} fehlt unter den übergebenen Rechnungen, die der Empfänger dieses Avis gestellt hat.
  invoice-receiver:
    at: SG5/DOC.1004
    check: /SG1/NAD+MS.3039 = invoice.receiver
    code: reference
    says:
      en: The invoice {value} was not addressed to the sender of this advice.
      de: Die Rechnung {value} war nicht an den Absender dieses Avis gerichtet.
  invoice-due:
    at: SG5/MOA+9.5004
    check: value = invoice.due
    code: reference
