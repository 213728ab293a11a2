format: 2
sources:
  - The predicates are model-made.

rules:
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
    says:
      en: The code {value} is not in the list that the segment names.
      de: Der Code {value} steht nicht in der Liste, die das Segment nennt.
