format: 2
sources:
  - The terms are model-made.

terms:
  article: this SG36/LIN.7140
  # The zones of one article differ in what follows the last hyphen.
  stem: before(article, "-")
  suffix: number(after(article, "-"))
  reduction: >-
    article in ("1-01-6-005", "1-01-9-001", "1-01-9-002", "1-02-0-015", "1-03-8-001", "1-03-8-002",
    "1-03-8-003", "1-03-8-004", "1-03-9-001", "1-03-9-002", "1-03-9-003", "1-03-9-004", "1-07-4-001")
  adjoins: some other z in SG36 where before(z/LIN.7140, "-") = stem and z/SG40/RNG+10.6152 = value
