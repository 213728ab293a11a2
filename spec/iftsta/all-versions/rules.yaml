format: 2
sources:
  - The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

rules:
  period:
    at: SG14/SG15+Z24/DTM+472.2380
    check: value > this SG15/DTM+469.2380
    aperak: Z34
  quantity-period:
    at:
      - SG14/SG15+Z25/SG16/DTM+164.2380
      - SG14/SG15+Z41/SG16/DTM+164.2380
    check: value > this SG16/DTM+163.2380
    aperak: Z34

  # For the statuses whose cells name no cluster. No cell binds their code to the list, so this only warns.
  answer-code:
    at:
      - SG4/SG7/STS+Z04.4405
      - SG4/SG7/STS+Z13.9013
      - SG14/SG15/STS+Z10.9013
      - SG14/SG15/STS+Z12.9013
      - SG14/SG15/STS+Z15.9013
      - SG14/SG15/STS+Z20.9013
      - SG14/SG15/STS+Z21.9013
    when: exists .1131 and closed(.1131)
    check: listed(.1131, value)
    severity: warning
    code: code

  # Only the sender knows how many reasons there are, but an empty place shows that a later one is not needed.
  reason-after-gap:
    at: SG14/SG15/STS+Z41
    check: >-
      (exists .9013#2 or not exists .9013#3) and (exists .9013#3 or not exists .9013#4)
      and (exists .9013#4 or not exists .9013#5)
    code: not-allowed
    keys: ["bc17aec00ea7"]
    says:
      en: A reason follows an empty place, but a further place may be used only when those before it are taken.
      de: Ein Grund folgt auf eine leere Stelle, doch eine weitere Stelle ist erst erlaubt, wenn die vorigen belegt sind.
