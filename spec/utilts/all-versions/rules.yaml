format: 2
sources:
  - The hints of the AHB that are worded as rules, and what its repetition keys imply. The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  period: number(this SG8/RFF+Z46.1154)
  without-formula: some s in STS+Z23 where number(s.9013) = period and s.4405 != Z33
  # For a range whose repeat is called s.
  same-step: number(s.1050) = number(this SG8/SEQ.1050) and number(s/RFF+Z46.1154) = period

rules:
  data-period:
    at: SG5/SG6+Z49/DTM+Z26.2380
    check: value > this SG6/DTM+Z25.2380
    aperak: Z34

  # A key "for each" counts only the repeats that have a partner. These rules find the surplus ones.
  status-without-period:
    at: SG5/STS+Z23
    when: count(STS+Z23) > count(SG6+Z49)
    check: some p in SG6+Z49 where p.1156 = number(.9013)
    code: not-allowed
    keys: ["d809031e06b7"]
    says:
      en: The status of the formula names no period with valid data, and only those have one.
      de: Der Status der Berechnungsformel nennt keinen Zeitraum mit gültigen Daten, doch nur diese haben einen.
  result-without-formula:
    at: SG5/SG8+Z36
    check: not without-formula
    code: not-allowed
    keys: ["61daeb6b7d4a"]
    says:
      en: The result belongs to a period whose status is not Z33, so that it has no formula.
      de: Das Ergebnis gehört zu einem Zeitraum, dessen Status nicht Z33 ist und der daher keine Berechnungsformel hat.
  step-without-formula:
    at: SG5/SG8+Z37
    check: not without-formula
    code: not-allowed
    keys: ["279b7393332b"]
    says:
      en: The step belongs to a period whose status is not Z33, so that it has no formula.
      de: Der Rechenschritt gehört zu einem Zeitraum, dessen Status nicht Z33 ist und der daher keine Berechnungsformel hat.
  text-without-answer:
    at: SG5/FTX+ACB
    pids: [25010]
    when: count(FTX+ACB) > count(STS+E01++A99)
    check: some s in STS+E01++A99 where number(s.9012) = number(.4441)
    code: not-allowed
    keys: ["2077d7814629", "4c8b7f1104ed"]
    says:
      en: The text names no period that is answered with A99, and only those have one.
      de: Der Text nennt keinen Zeitraum mit der Antwort A99, doch nur diese haben einen.

  change-repeated:
    at: [SG5/SG8+Z42/DTM+Z33.2380, SG5/SG8+Z69/DTM+Z44.2380, SG5/SG8+Z70/DTM+Z45.2380]
    check: not some earlier c in SG8+Z42|Z43|Z69|Z73|Z70|Z74 where text(c/DTM.2380) = text(value)
    severity: warning
    keys: ["073f36b1708a", "f06d72073013", "4d22470f3f5f"]
    says:
      en: The definition has more than one change at {value}.
      de: Die Definition hat mehr als eine Änderung zum Zeitpunkt {value}.
  first-change:
    at: SG5/DTM+Z34.2380
    check: some c in SG8+Z42|Z43|Z69|Z73|Z70|Z74 where text(c/DTM.2380) = text(value) or text(c/DTM.2380) = "0000"
    severity: warning
    keys: ["3bae4bd5a63c", "273ffa2677ef", "f261139b431b", "e5970e44464c", "2a3885693501", "f7e4fa43bb33"]
    says:
      en: The definition has no change at its start, so it leaves open what holds until the first one.
      de: Die Definition hat keine Änderung zu ihrem Beginn und lässt so offen, was bis zur ersten gilt.
  register-without-definition:
    at: SG5/SG8+Z41/RFF+Z27.1154
    check: some d in SG8+Z42 where d/SG9/CCI.7037 = value
    severity: warning
    says:
      en: The register belongs to the definition {value}, which the transaction does not have.
      de: Das Register gehört zur Definition {value}, die im Vorgang nicht vorkommt.

  # No cell binds the code to its list, so this only warns.
  answer-code:
    at: SG5/STS+E01.9013
    when: closed(.1131)
    check: listed(.1131, value)
    severity: warning
    code: code
