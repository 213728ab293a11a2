format: 2
sources:
  - The prose of the AHB on time series and the clock changes. The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  product: this SG9/PIA+5.7140
  gas-factor: obis(product, "7-0:52.0.22", "7-0:54.0.[16,20,22]")
  gas-energy: obis(product, "7-0:33.86.0")
  periods: exists this SG10/DTM+163 or some earlier v in SG10 where exists v/DTM+163
  first-start: least(SG9/SG10/DTM+163.2380)
  last-end: greatest(SG9/SG10/DTM+164.2380)
  # A day has 23 or 25 hours across a clock change.
  near-change: abs(hours(value, this SG10/DTM+60.2380)) < 24 - clockchange(value, this SG10/DTM+60.2380)
  near-reading: abs(hours(value, this SG10/DTM+9.2380)) < 24 - clockchange(value, this SG10/DTM+9.2380)

rules:
  period:
    at: SG5/SG6+172/DTM+164.2380
    check: value > this SG6/DTM+163.2380
    aperak: Z34
  value-period:
    at: SG5/SG6+172/SG9/SG10/DTM+164.2380
    check: value > this SG10/DTM+163.2380
    aperak: Z34

  # Instants are compared, so the days of 92 and 100 values need no rule of their own.
  series-gap:
    at: SG5/SG6+172/SG9/SG10/DTM+163.2380
    pids: [13003, 13005, 13007, 13008, 13010, 13012, 13018, 13020, 13021, 13022, 13023, 13025, 13026]
    check: value = previous(v/DTM+164.2380 for v in SG10)
    severity: warning
    says:
      en: The series has a gap or an overlap, since the value from {value} does not start where the one before it ends.
      de: Die Zeitreihe hat eine Lücke oder Überlappung, denn der Wert ab {value} beginnt nicht dort, wo der vorige endet.
  series-quarter-hours:
    at: SG5/SG6+172/SG9/SG10/DTM+164.2380
    pids: [13003, 13005, 13018, 13020, 13021, 13022, 13023, 13025, 13026]
    check: minutes(this SG10/DTM+163.2380, value) = 15
    severity: warning
    says:
      en: The value that ends at {value} does not cover a quarter of an hour.
      de: Der Wert, der zum Zeitpunkt {value} endet, umfasst nicht genau eine Viertelstunde.
  # Calorific values and state numbers come as one value for the whole period.
  series-hours:
    at: SG5/SG6+172/SG9/SG10/DTM+164.2380
    pids: [13008]
    check: minutes(this SG10/DTM+163.2380, value) = 60 or not obis(product, "7-b:99.d.e")
    severity: warning
    says:
      en: The value that ends at {value} does not cover one hour.
      de: Der Wert, der zum Zeitpunkt {value} endet, umfasst nicht genau eine Stunde.
  series-period:
    at: SG5/SG6+172/SG9
    pids: [13005, 13007, 13008, 13018, 13020, 13021, 13022, 13025, 13026]
    when: exists this SG6/DTM+163 and exists this SG6/DTM+164
    check: first-start = this SG6/DTM+163.2380 and last-end = this SG6/DTM+164.2380
    severity: warning
    says:
      en: The series does not run from the start to the end of the period that is given for the location.
      de: Die Zeitreihe reicht nicht genau vom Beginn bis zum Ende des Zeitraums, der zum Meldepunkt angegeben ist.
  series-month:
    at: SG5/SG6+172/SG9
    pids: [13003, 13020, 13023]
    when: exists this SG6/DTM+492
    check: first-start = this SG6/DTM+492.2380 and last-end = addmonths(this SG6/DTM+492.2380, 1)
    severity: warning
    says:
      en: The series does not run from the start to the end of the balancing month.
      de: Die Zeitreihe reicht nicht genau vom Beginn bis zum Ende des Bilanzierungsmonats.
  series-day:
    at: SG5/SG6+172/SG9
    pids: [13003, 13020]
    when: /BGM.1001 in (Z39, Z69)
    check: first-start = day(first-start) and last-end = nextday(first-start)
    severity: warning
    says:
      en: The daily series does not cover exactly one German day.
      de: Die tägliche Zeitreihe umfasst nicht genau einen deutschen Kalendertag.

  # Only the sender knows which kind a value is, but it is one of the two.
  value-without-time:
    at: SG5/SG6+172/SG9/SG10
    pids: [13027]
    check: periods or exists this SG10/DTM+7
    severity: warning
    code: missing
    keys: ["b79ca653ae37", "88f939ee6a56"]
    says:
      en: The value has neither an instant (DTM+7) nor a period (DTM+163).
      de: Der Wert hat weder einen Zeitpunkt (DTM+7) noch einen Zeitraum (DTM+163).

  # The cells of Z38 and Z39 cannot see a Z36 or Z37 that comes with a later value.
  start-reading:
    at: SG5/SG6+172/SG9/SG10/STS+10.4405
    pids: [13019]
    when: value = Z36
    check: not some earlier v in SG10 where exists v/STS+10+Z38
    code: code
    keys: ["23f3ca41a380"]
    says:
      en: The position has both status Z36 and status Z38, which exclude each other.
      de: Die Position hat die Status Z36 und Z38, die einander ausschließen.
  end-reading:
    at: SG5/SG6+172/SG9/SG10/STS+10.4405
    pids: [13019]
    when: value = Z37
    check: not some earlier v in SG10 where exists v/STS+10+Z39
    code: code
    keys: ["25aad62fce07"]
    says:
      en: The position has both status Z37 and status Z39, which exclude each other.
      de: Die Position hat die Status Z37 und Z39, die einander ausschließen.
