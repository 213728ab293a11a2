format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "ef6c51065ead": {when: /BGM.1001 = Z51}
  "300ded3ac0fc": {when: /BGM.1001 = Z52}
