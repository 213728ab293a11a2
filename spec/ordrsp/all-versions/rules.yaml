format: 2
sources:
  - The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

rules:
  period:
    at: DTM+472.2380
    check: value > /DTM+469.2380
    aperak: Z34

  # For the PIDs whose cells name no cluster. No cell binds their code to the list, so this only warns.
  answer-code:
    at: SG2/AJT.4465
    when: closed(.1082)
    check: listed(.1082, value)
    severity: warning
    code: code
