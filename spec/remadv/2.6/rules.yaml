format: 2
sources:
  - The remarks of BDEW's MIG 2.6, and its change history for Z09.
  - One message per interchange and the rules against the invoice are inferred from AHB 2.5.

rules:
  total-due:
    at: MOA+9.5004
    check: value = sum(/SG5/MOA+9.5004)
    code: total

  # This version also allows issuers whose IDs have another form.
  mp-id-form:
    when: .3055 in (9, 293, 332)

  # The MIG lists the answer codes itself.
  answer-code: ~
  withdrawn-code:
    at: SG5/SG7/AJT.4465
    check: value != Z09
    code: code
    says:
      en: The answer code Z09 was withdrawn with version 2.6.
      de: Der Antwortcode Z09 ist mit Version 2.6 entfallen.

  invoice-kind: ~
  invoice-date: ~
