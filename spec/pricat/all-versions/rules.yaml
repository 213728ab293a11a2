format: 2
sources:
  - A hint of the AHB that is worded as a rule. The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  article: this SG36/LIN.7140
  # The zones of one article differ in what follows the last hyphen.
  stem: before(article, "-")
  suffix: number(after(article, "-"))
  reduction: >-
    article in ("1-01-6-005", "1-01-9-001", "1-01-9-002", "1-02-0-015", "1-03-8-001", "1-03-8-002",
    "1-03-8-003", "1-03-8-004", "1-03-9-001", "1-03-9-002", "1-03-9-003", "1-03-9-004", "1-07-4-001")
  adjoins: some other z in SG36 where before(z/LIN.7140, "-") = stem and z/SG40/RNG+10.6152 = value

rules:
  period:
    at: SG17+9/SG36/SG40/DTM.2380
    when: .2005 = 164
    check: all s in this SG40/DTM where s.2005 = 163 have value > s.2380
    aperak: Z34
    says:
      en: The period ends at {value}, but must end after its start (DTM+163).
      de: Der Zeitraum endet {value}, muss aber nach seinem Beginn (DTM+163) enden.

  zones-adjoin:
    at: SG17+9/SG36/SG40/RNG+10.6162
    when: /BGM.1001 = Z77
    check: value = 0 or some other z in SG40 where z/RNG+10.6152 = value
    severity: warning
    keys: ["3718faafae53"]
    says:
      en: The zone starts at {value}, which is neither 0 nor the end of another zone of the article.
      de: Die Zone beginnt bei {value}, also weder bei 0 noch am Ende einer anderen Zone des Artikels.
