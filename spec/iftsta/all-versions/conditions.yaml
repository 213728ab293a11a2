format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "dd3d1040f559": {when: not exists this SG4/SG7/STS+Z01}
  "a13f19e4712e": {when: not exists this SG4/SG7/STS+Z02}
  "e43bf7ca369d": {when: not exists this SG4/SG7/STS+Z03}
  "67ab8b51b293": {when: not exists this SG14/SG15/STS+Z19}
  "92791b89b0b1": {when: not exists this SG14/SG15/STS+Z24}
  "98bece300d4c":
    when: this SG15/STS+Z25.4405 = Z31 and this SG15/STS+Z25.9013 in (A06, A09, A10, A11, A13, A14, A15, A16)
  "e1a62267767d": {when: this SG15/STS+Z20+Z32.9013 = A07 and this SG15/STS+Z20+Z32.1131 = E_0207}
  "e96d215ebed7":
    when: this SG16/QTY.6411 in (KWH, K3)
  "02801e822fa1":
    when: this SG16/QTY.6411 in (KWT, K5)
  "55a1c1716f78": {when: exists this SG16/DTM+163}
  "a62f7a6ed2a1":
    check: cluster(STS.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "b2005469d261":
    check: cluster(STS.1131, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "21b8f8ecd2c3":
    check: cluster(STS.1131, value) = Abweisung
    says: {en: be a code of its list's cluster Abweisung, de: ein Code seiner Liste aus dem Cluster Abweisung sein}
  "55b036c5dbc8": {when: this SG15/STS+Z27.4405 = Z32}
  "fff81ba82925": {when: this SG15/STS+Z28.4405 = Z32}
  "86417667ff9e": {when: this SG15/STS+Z29.4405 = Z32}
  "a1b9a6d0b78e": {when: this SG15/STS+Z30.4405 = Z32}
  "8efc0324c0c8": {sender: true}
  "4311ba9e4475": {when: this SG14/SG15/STS+Z37.4405 = Z14}
  "b0bed87eaaa8": {when: not exists this SG14/SG15/STS+Z38}
  "5cf0a29c0870": {when: not exists this SG14/SG15/STS+Z37}
  "ce2e6bad6829": {when: this SG14/SG15/STS+Z38.4405 = Z14}
  "1471c25dc512":
    when: this SG14/SG15/STS+Z37.4405 = Z13 and this SG14/SG15/STS+Z37.9013 in (A04, A05, A06) and this SG14/SG15/STS+Z37.1131 = E_0472
  "7ba2f8a63309":
    when: this SG14/SG15/STS+Z38.4405 = Z13 and this SG14/SG15/STS+Z38.9013 = A02 and this SG14/SG15/STS+Z38.1131 = E_0499
  "13c7d4a61eb1":
    when: this SG14/SG15/STS+Z37.4405 = Z32 and this SG14/SG15/STS+Z37.9013 = A01 and this SG14/SG15/STS+Z37.1131 = E_0501
  "ff4190df9074": {when: .1131 = E_0472}
  "266b96933a21": {when: .1131 = E_0501}
  "0279caca7d13": {when: .1131 = E_0499}
  "15eb3c0ad1b4": {when: .1131 = E_0487}
  "89bb891a36d2": {when: not exists .1131}
  "923644ff6b63": {when: .1131 = E_0526}
  "1a6c3ea78e8e": {when: .1131 = E_0528}
  "38c0a1e1e538": {when: .1131 = E_0529}
  "ac8b0dce91af": {when: .1131 = E_0536}
  "0f60f9dffe6a": {when: this SG14/SG15/STS+Z20+Z32.9013 = A99 and this SG14/SG15/STS+Z20+Z32.1131 = E_0524}
  "ec3c549a170f": {when: this SG14/SG15/STS+Z20+Z32.9013 = A99 and this SG14/SG15/STS+Z20+Z32.1131 = E_0531}
  "03e9a6600bcd":
    when: this SG14/SG15/STS+Z37.4405 = Z13 and this SG14/SG15/STS+Z37.9013 in (A04, A05, A06) and this SG14/SG15/STS+Z37.1131 = E_1003
  "714909a5ff24":
    when: this SG14/SG15/STS+Z37.4405 = Z32 and this SG14/SG15/STS+Z37.9013 = A01 and this SG14/SG15/STS+Z37.1131 = E_1002
  "069cfe992229": {when: .1131 = E_1003}
  "1425ca1b9619": {when: .1131 = E_1002}
  "a4131779427a": {when: this SG15/STS+Z21.9013 = A99}
  "0c6601e85e49":
    when: this SG14/SG15/STS+Z38.4405 = Z13 and this SG14/SG15/STS+Z38.9013 = A02 and this SG14/SG15/STS+Z38.1131 = E_1005
  "a3aaaaad1f87": {when: .1131 = E_1005}
  "4f6335b5f4d2": {when: .1131 = E_1020}
  "bb1f9adc14c8": {when: .9013 != A01}
  "8f88650306e1": {when: .9013 = A01}
  "6aebf01da840": {when: .1131 = E_0535}
  "603d860ee764": {when: not exists this SG15/RFF+Z45}
  "1029f03649c8": {when: not exists this SG15/RFF+Z17}
  "dc382aec5e99":
    when: this SG15/STS+Z43.4405 = Z48 and this SG15/STS+Z43.9013 = A99 and this SG15/STS+Z43.1131 = E_0595
  "a99321347691": {when: this SG14/SG15/STS+Z20+Z32.9013 = A99 and this SG14/SG15/STS+Z20+Z32.1131 = E_0278}
  "ffcf6ad03851": {when: this SG14/SG15/STS+Z20+Z32.9013 = A99 and this SG14/SG15/STS+Z20+Z32.1131 = E_0281}
  "afeba62fde86": {when: .1131 = E_0286}
  "034212703b6d": {check: value > /DTM+137.2380}
