format: 2
sources:
  - The sums are those that BDEW's MIG 2.8e states in prose, as held in JoschaMetze/edifact_mapper.
  - The time bases and the rounding are inferred from the worked invoices in chapters 5 and 6 of AHB 2.5.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

alternatives: strict

record:
  key: [SG2/NAD+MS.3039, BGM.1004]
  fields:
    receiver: SG2/NAD+MR.3039
    kind: BGM.1001
    date: DTM+137.2380
    due: SG50/MOA+9.5004
    positions: SG26/LIN.1082

terms:
  amount: this SG26/QTY+47.6060 * this SG26/SG29/PRI+CAL.5118
  factor: otherwise(this SG26/QTY+Z17.6060, 1)
  adjustment: otherwise(this SG26/SG27/MOA+131.5004, 0)
  duration: this SG26/QTY+136.6060
  unit: this SG26/QTY+136.6411
  base: this SG26/SG29/PRI+CAL.6411
  leapyear: leap(this SG26/DTM+155.2380, this SG26/DTM+156.2380)

rules:
  period:
    at: DTM+156.2380
    check: value > /DTM+155.2380
    aperak: Z34
  provisional-period:
    at: DTM+Z43.2380
    check: value > /DTM+Z42.2380
    aperak: Z34
  position-period:
    at: SG26/DTM+156.2380
    check: value > this SG26/DTM+155.2380
    aperak: Z34

  # What the cells allow, though it is hardly meant.
  due-date:
    at: SG8/DTM+265.2380
    when: /BGM.1001 in (380, 389) # a cancellation may repeat the due date of its invoice
    check: day(value) >= day(/DTM+137.2380)
    severity: warning
    says:
      en: The due date {value} lies before the day of the invoice.
      de: Das Fälligkeitsdatum {value} liegt vor dem Tag der Rechnung.
  reference-date-zone:
    at: [SG1+OI/DTM+171.2380, SG50+113/SG51/DTM+3.2380]
    pids: [31002]
    check: zone(value) = 0
    severity: warning
    says:
      en: The date {value} should be in UTC, with the zone +00.
      de: Das Datum {value} soll in UTC mit der Zone +00 angegeben sein.
  position-number-form:
    at: SG26/LIN.1082
    check: not starts(text(value), "0")
    severity: warning
    says:
      en: The position number {value} should have no leading zero.
      de: Die Positionsnummer {value} soll keine führende Null haben.
  self-billed-cancellation:
    at: IMD.7081
    pids: [31004]
    when: /BGM.1001 = Z25
    check: value = MMM
    severity: warning
    says:
      en: A self-billed invoice of type {value} is cancelled, but only those of type MMM are self-billed.
      de: Storniert wird eine selbst ausgestellte Rechnung vom Typ {value}, selbst ausgestellt wird aber nur der Typ MMM.
  location-or-account:
    at: SG2+ZSH
    pids: [31004]
    check: not exists /SG2+DP
    severity: warning
    code: not-allowed
    keys: ["6d447f21c8fd", "8c712a6e90f3", "2af5559dcffa", "365cace5803a"]
    says:
      en: The invoice names both a location and a grid account, which fits no role of the receiver.
      de: Die Rechnung nennt Lieferanschrift und Netzkonto zugleich, was zu keiner Rolle des Empfängers passt.
  special-kind-once:
    at: GEI+Z01.7365
    check: count(/GEI+Z01 where .7365 = value) = 1
    severity: warning
    code: too-many
    says:
      en: The kind of special invoice {value} is named more than once.
      de: Die Art der Sonderrechnung {value} ist mehrfach genannt.

  # The net amount, by how the time quantity relates to the price. A month has no fixed number of days, so those pairs have no rule.
  # Only 31005 has a correction factor, and it has no time quantity.
  net:
    at: SG26/SG27/MOA+203.5004
    when: not exists this SG26/QTY+136
    check: value = round(amount * factor, 2) + adjustment within 0.01
    severity: warning
    code: total
  net-same-unit:
    at: SG26/SG27/MOA+203.5004
    when: exists this SG26/QTY+136 and unit = base
    check: value = round(amount * duration, 2) + adjustment within 0.01
    severity: warning
    code: total
  net-days:
    at: SG26/SG27/MOA+203.5004
    when: unit = DAY and base = ANN and not leapyear
    check: value = round(amount * duration / 365, 2) + adjustment within 0.01
    severity: warning
    code: total
  net-leap-days:
    at: SG26/SG27/MOA+203.5004
    when: unit = DAY and base = ANN and leapyear and not value = round(amount * duration / 365, 2) + adjustment within 0.01
    check: value = round(amount * duration / 366, 2) + adjustment within 0.01
    severity: warning
    code: total
  net-months:
    at: SG26/SG27/MOA+203.5004
    when: unit = MON and base = ANN
    check: value = round(amount * duration / 12, 2) + adjustment within 0.01
    severity: warning
    code: total
  net-years:
    at: SG26/SG27/MOA+203.5004
    when: unit = ANN and base = MON
    check: value = round(amount * duration * 12, 2) + adjustment within 0.01
    severity: warning
    code: total

  tax-base:
    at: SG52/MOA+125.5004
    when: exists /SG26
    check: >-
      value = sum(/SG26/SG27/MOA+203.5004 where this SG26/SG34/TAX+7.5278 = this SG52/TAX+7.5278
      and this SG26/SG34/TAX+7.5305 = this SG52/TAX+7.5305)
    severity: warning
    code: total
  # Under reverse charge, and where nothing is taxable, the rate may be named although no tax is billed.
  tax:
    at: SG52/MOA+161.5004
    when: this SG52/TAX+7.5305 = S or value != 0
    check: value = round(this SG52/MOA+125.5004 * this SG52/TAX+7.5278 / 100, 2) within 0.01
    severity: warning
    code: total
  total:
    at: SG50/MOA+77.5004
    check: value = sum(/SG52/MOA+125.5004) + sum(/SG52/MOA+161.5004)
    severity: warning
    code: total
  due:
    at: SG50/MOA+9.5004
    check: value = /SG50/MOA+77.5004 - sum(/SG50/MOA+113.5004) - otherwise(/SG50/MOA+Z01.5004, 0)
    severity: warning
    code: total
  # These two compare sums, so they stand where the totals begin.
  prepaid:
    at: UNS
    check: sum(/SG50/MOA+113.5004) = sum(/SG52/MOA+113.5004)
    severity: warning
    code: total
  all-positions-taxed:
    at: UNS
    when: exists /SG26
    check: sum(/SG52/MOA+125.5004) = sum(/SG26/SG27/MOA+203.5004)
    severity: warning
    code: total
