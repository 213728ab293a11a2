format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "54e90b933736": {sender: true}
  "6db754a9441b": {when: this SG7/STS+Z06.4405 = Z10 and this SG7/STS+Z06.9013 = ZC1}
  "670894367e99": {when: this SG7/STS+Z06.4405 = Z10}
  "cb961097e8ac": {when: .4405 = Z09}
  "28af38f233b2": {when: .4405 = Z10}
  "90c61304bac4": {when: .2379 = 303}
