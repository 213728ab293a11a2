format: 2
sources:
  - That the sums of MIG 2.8e hold in 2.8b is inferred.

rules:
  special-kind-once: ~
