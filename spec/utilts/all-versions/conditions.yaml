format: 2
sources:
  - The predicates are model-made readings of BDEW's texts, the simple ones translated by ahbgen import.

conditions:
  "e7b37b1424e6": {when: exists /SG5/STS+Z23+Z34}
  "a2d954a025a2": {when: not exists this SG8/RFF+Z19}
  "30b6e597e82d": {when: not exists this SG8/RFF+Z23}
  "a6df2b934de2": {when: exists this SG8/RFF+Z19}
  "d29b0e765ceb": {check: value != this SG8/SEQ+Z37.1050}
  "936cbfe45499": {when: this SG5/STS+Z36.4405 = Z45}
  "e59114fb2d4b": {when: this SG9/CAV+ZD4.7110 = Z26}
  "ce29ff3ea667":
    when: this SG5/SG8+Z43/DTM+Z33.2379 = 303
    says: {en: the changes have a date (format 303), de: die Änderungen ein Datum haben (Format 303)}
  "8cb0f20eff23": {when: .2379 = 303}
  "d914513241f0": {check: value >= this SG5/DTM+Z34.2380}
  "98c5289bdac8": {check: value <= this SG5/DTM+Z35.2380}
  "cbd706edae00": {when: .2379 = 401}
  "a3fe7c5c4fcc":
    when: this SG5/SG8+Z43/DTM+Z33.2379 = 401
    says: {en: the changes have only a time of day (format 401), de: die Änderungen nur eine Uhrzeit haben (Format 401)}
  "6c53d1200751": {when: exists this SG5/SG8/SEQ+Z42}
  "bec0573b6036":
    when: this SG5/SG8+Z73/DTM+Z44.2379 = 303
    says: {en: the changes have a date (format 303), de: die Änderungen ein Datum haben (Format 303)}
  "044cb4389cda":
    when: this SG5/SG8+Z73/DTM+Z44.2379 = 401
    says: {en: the changes have only a time of day (format 401), de: die Änderungen nur eine Uhrzeit haben (Format 401)}
  "4ef61fbf700b":
    when: this SG5/SG8+Z74/DTM+Z45.2379 = 303
    says: {en: the changes have a date (format 303), de: die Änderungen ein Datum haben (Format 303)}
  "84d95781bca0":
    when: this SG5/SG8+Z74/DTM+Z45.2379 = 401
    says: {en: the changes have only a time of day (format 401), de: die Änderungen nur eine Uhrzeit haben (Format 401)}

  "24aaec569e78":
    check: value >= 1 and value <= 99999 and decimals(value) = 0
    doubt: decimals(value) > 0 and value >= 1 and value <= 99999
    says: {en: be a whole number from 1 to 99999, de: eine ganze Zahl von 1 bis 99999 sein}
  "3ff47324636f": {check: value != 1}
  "02c997f8ef52":
    check: shape(text(value), "####12312300+##")
    says: {en: be on 12-31 at 23:00, de: auf den 31.12. um 23:00 Uhr lauten}
  "65db2081f838": {check: value <= 100}
  "74f570afdad4": {check: clock(value) >= 0000}
  "6e19ae24a96f": {check: clock(value) <= 2359}
  "700e4dcf9eec": {check: value <= 1}

  # Definitions.
  "22f1f6d87b0c":
    check: not some other d in SG8+Z42|Z43 where d/SG9/CCI.7037 = value
    says: {en: differ from the codes of the other definitions, de: sich von den Codes der anderen Definitionen unterscheiden}
  "0ecf9fcac764":
    check: not some other d in SG8+Z69|Z73 where d/SG9+Z52/CCI.7037 = value
    says: {en: differ from the codes of the other definitions, de: sich von den Codes der anderen Definitionen unterscheiden}
  "59f18225657d":
    check: not some other d in SG8+Z70|Z74 where d/SG9/CCI.7037 = value
    says: {en: differ from the codes of the other definitions, de: sich von den Codes der anderen Definitionen unterscheiden}
  "64e279c0464d": {when: .7110 = Z32}
  "f9639896e3b5":
    check: number(part(text(value), 1, 4)) = number(part(text(this SG5/DTM+Z34.2380), 1, 4)) + 1
    says: {en: lie in the year after the start of validity, de: im Jahr nach dem Gültigkeitsbeginn liegen}
  # The first change sets the format.
  "3ab3a0df19b0":
    when: not some earlier c in SG8+Z42|Z43|Z69|Z73|Z70|Z74 where c/DTM.2379 != .2379
    says: {en: the changes before it have the same format, de: die Änderungszeitpunkte davor dasselbe Format haben}
  "bf73a4c6c104":
    each: d in SG8+Z42
    match: this SG8/RFF+Z27.1154 = d/SG9/CCI.7037
    times: 2..n
    says: {en: occur at least twice for each definition, de: je Zählzeitdefinition mindestens zweimal vorkommen}

  # Periods.
  "950e4078d306":
    check: value = count(earlier SG6+Z49|Z53) + 1
    says: {en: "number the periods in their order, from 1", de: die Zeiträume der Reihe nach ab 1 zählen}
  "31a1c792eca1":
    if: this SG6/RFF.1156 = 1
    check: value <= nextday(date)
    says: {en: not lie after the midnight that follows the message's date, de: spätestens auf die Mitternacht nach dem Nachrichtendatum fallen}
  "a1da317d90b0":
    if: this SG6/RFF.1156 != 1
    check: all p in SG6+Z49|Z53 where p.1156 = this SG6/RFF.1156 - 1 have p/DTM+Z26.2380 = value
    says: {en: equal the end of the period before, de: dem Ende des vorigen Zeitraums entsprechen}
  "01a080e53e36":
    when: this SG6/RFF.1156 < greatest(p.1156 for p in SG6+Z49|Z53)
    says: {en: a later period follows, de: ein späterer Zeitraum folgt}
  "e5c9a51a5a09":
    check: some p in SG6+Z49 where p.1156 = number(value)
    says: {en: name a period with valid data, de: einen Zeitraum mit gültigen Daten nennen}
  "d809031e06b7":
    each: p in SG6+Z49
    match: .9013 = p.1156
    times: 1
    says: {en: occur exactly once for each period with valid data, de: je Zeitraum mit gültigen Daten genau einmal vorkommen}
  "279b7393332b":
    each: s in STS+Z23+Z33
    match: period = s.9013
    times: 1..n
    says: {en: occur at least once for each period with a formula, de: je Zeitraum mit Berechnungsformel mindestens einmal vorkommen}
  "61daeb6b7d4a":
    each: s in STS+Z23+Z33
    match: period = s.9013
    times: 1
    says: {en: occur exactly once for each period with a formula, de: je Zeitraum mit Berechnungsformel genau einmal vorkommen}

  # Formulas. A step consists of the parts that share its number and period.
  "50d7f6b8e6e6":
    check: some s in SG8+Z37 where number(s.1050) = number(value) and number(s/RFF+Z46.1154) = period
    says: {en: name a step of the same period, de: einen Rechenschritt desselben Zeitraums nennen}
  "9f33e816641a":
    when: not some other s in SG8+Z37 where same-step and s/SG9+++Z86/CAV.7111 not in (Z69, Z70)
    says: {en: the step's other parts only add or subtract, de: die anderen Teile des Rechenschritts nur addieren oder subtrahieren}
  "d380637713a3":
    when: not some other s in SG8+Z37 where same-step
    says: {en: the step has no other part, de: der Rechenschritt keinen weiteren Teil hat}
  "7b7cc92a5e1d":
    when: >-
      count(s in SG8+Z37 where same-step) = 2
      and (some s in SG8+Z37 where same-step and s/SG9+++Z86/CAV.7111 = Z80)
      and (some s in SG8+Z37 where same-step and s/SG9+++Z86/CAV.7111 = Z81)
    says: {en: the step consists of one dividend and one divisor, de: der Rechenschritt aus einem Dividenden und einem Divisor besteht}
  "05f545242bf4":
    when: not some other s in SG8+Z37 where same-step and s/SG9+++Z86/CAV.7111 != Z82
    says: {en: the step's other parts are all factors, de: die anderen Teile des Rechenschritts alle Faktoren sind}
  "42993b0a0b42":
    when: count(s in SG8+Z37 where number(s/RFF+Z46.1154) = period and exists s/RFF+Z19) = 1
    says: {en: the period's formula names just one metering location, de: die Formel des Zeitraums nur eine Messlokation nennt}

  # Answers.
  "d7cbeac41abc":
    when: some /SG5/STS+E01 where cluster(.1131, .9013) = Ablehnung
    says: {en: a formula is refused, de: eine Berechnungsformel abgelehnt wird}
  "2077d7814629, 4c8b7f1104ed":
    each: s in STS+E01++A99
    match: .4441 = s.9012
    times: 1
    says: {en: occur exactly once for each period that is answered with A99, de: je Zeitraum mit der Antwort A99 genau einmal vorkommen}

  "aee23974019a":
    sender: true
    says: {en: the message answers a complaint, de: die Nachricht eine Reklamation beantwortet}
  "d73051554076":
    sender: true
    says: {en: the end of validity is already known, de: das Gültigkeitsende schon feststeht}
