format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "b69250759c70": {when: exists this SG1/UCM.0013}
  "dac4a5b8da7f": {when: not exists this SG1/UCM.0013}
