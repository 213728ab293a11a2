format: 2
sources:
  - The hints of the AHB that are worded as rules. The predicates are model-made.

terms:
  period: number(this SG8/RFF+Z46.1154)
  # For a range whose repeat is called s.
  same-step: number(s.1050) = number(this SG8/SEQ.1050) and number(s/RFF+Z46.1154) = period

rules:
  change-repeated:
    at: [SG5/SG8+Z42/DTM+Z33.2380, SG5/SG8+Z69/DTM+Z44.2380, SG5/SG8+Z70/DTM+Z45.2380]
    check: not some earlier c in SG8+Z42|Z43|Z69|Z73|Z70|Z74 where text(c/DTM.2380) = text(value)
    severity: warning
    keys: ["073f36b1708a", "f06d72073013", "4d22470f3f5f"]
    says:
      en: The definition has more than one change at {value}.
      de: Die Definition hat mehr als eine Änderung zum Zeitpunkt {value}.
