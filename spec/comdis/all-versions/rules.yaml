format: 2
sources:
  - The predicates are model-made.

rules:
  # No cell binds the code to its list, so this only warns.
  answer-code:
    at: SG2/SG3/AJT.4465
    when: closed(.1082)
    check: listed(.1082, value)
    severity: warning
    code: code
