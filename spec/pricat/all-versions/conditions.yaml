format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "022a1d8924e0": {sender: true}
  "1ac40fdc759e": {when: this SG36/LIN.7140 = 9990001000813}
  "460527474aca": {when: this SG36/IMD.7077 = X}
  "7bd8bc0a0e23": {when: .7077 = C}
  "45002f321983": {when: .7077 = X}
  "71341013be3f": {when: this SG36/LIN.7140 = 9990001000798}
  "a6dd285dfb98": {when: this SG36/LIN.7140 != 9990001000798}
  "3af6de098ac1": {when: /BGM.1373 != 11}
  "2fb71b011ec7":
    when: shape(this SG36/LIN.7140, "#-##-#-########-##-#")
  "8943006184e3": {when: /BGM.1001 = Z70}
  "03ddcf021a16": {when: /BGM.1001 != Z70}
  "92fd8a579623": {when: /BGM.1001 = Z32}
  "bd71ee5c0d19": {when: /DTM+157.2380 < 2024-01-01}
  "aca7872bcb94": {when: /DTM+157.2380 >= 2024-01-01}
  "9ed6f307a5c4": {when: /BGM.1001 = Z77}
  "64ec27d30969": {when: /BGM.1001 = Z54}
  "9ba295d38087": {when: /BGM.1001 != Z54}
  "bef231fe93e6": {when: /BGM.1001 = Z94}
  "c13d8bbad1f5": {when: this SG36/IMD.7077 = F}
  "bcf0c08982b8": {when: /DTM+157.2380 >= 2026-01-01}

  "d01f74de4cdc": {check: value = ordinal(SG36)}
  "42b903f5c84a": {check: value = 1000}
  "4f6efdd5478c":
    check: shape(value, "#-##-#-########-##-#")
    says: {en: "have the form n1-n2-n1-n8-n2-n1, in digits", de: die Form n1-n2-n1-n8-n2-n1 aus Ziffern haben}
  "e79c841d9705": {check: value <= 0}
