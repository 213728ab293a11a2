format: 1
sources: [Invented.]
facts:
  sector:
    en: sector
    de: Sparte
    answers: [Strom, Gas]
    shown: {by: 3055, codes: {293: Strom, 332: Gas}}
terms:
  postage: this SG5/MOA+9.5004
  heavy: this SG5/LIN.6060 > 31.5
  parcels: /SG5
  re-check: heavy and postage > 0
lookups:
  tariff:
    message: TARIFF
    key: [/SG1/NAD+MS.3039]
    en: tariff
    de: Tarif
rules:
  total:
    at: SG20/MOA+125.5004
    check: value = sum(/SG5/MOA+9.5004 where this SG5/TAX.5278 = this SG20/TAX.5278)
    code: total
    keys: [930]
    aperak: Z29
    says: {en: "The total {value} is wrong.", de: "Die Summe {value} ist falsch."}
  check-digit:
    at: [SG1/NAD+MS.3039, SG1/NAD+MR.3039]
    when: .3055 != 9
    check: checkdigit(value)
    severity: warning
  described:
    at: SG5/SG9
    pids: [90002]
    when: AJT.4465 = A99
    check: exists FTX
    code: missing
  offered:
    at: SG5/LIN.7140
    check: value in tariff.articles and postage >= tariff.least
    code: reference
