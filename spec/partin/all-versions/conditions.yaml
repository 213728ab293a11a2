format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "985cf28c43f1": {when: .3155 = EM}
  "3b18b02ab470":
    when: .3155 in (TE, FX, AJ, AL)
  "a80e855105fd":
    when: .3155 in (TE, FX)
  "c2d7db9132ad": {when: /BGM.1373 != 11}
  "eb44f214b242": {when: this SG4/NAD+SU.3207 = DE}
  "77c2c24a44ac": {when: this SG4/NAD+DDM.3207 = DE}
  "041d902863f4": {when: this SG4/NAD+DEB.3207 = DE}
  "060df0a3bf2b": {when: exists this SG4/NAD+SU and not this SG4/NAD+SU.3207 = DE}
  "42923cc65e4a": {when: exists this SG4/NAD+DDM and not this SG4/NAD+DDM.3207 = DE}
  "9dec4744ff29": {when: exists this SG4/NAD+DEB and not this SG4/NAD+DEB.3207 = DE}
  "6946733d9918":
    when: ask role(/SG2/NAD+MR.3039) in (LF, NB, MSB)
    says: {en: the receiver is in the role LF or NB or MSB, de: der Empfänger die Rolle LF oder NB oder MSB hat}
  "7a3d47dc27e0":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MSB)
    says: {en: the receiver is in the role LF or MSB, de: der Empfänger die Rolle LF oder MSB hat}
  "ffc32eb263d3":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MSB, NB, UENB)
    says:
      en: the receiver is in the role LF or MSB or NB or ÜNB
      de: der Empfänger die Rolle LF oder MSB oder NB oder ÜNB hat
  "7481be9bc2c3":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MSB, UENB)
    says: {en: the receiver is in the role LF or MSB or ÜNB, de: der Empfänger die Rolle LF oder MSB oder ÜNB hat}
  "8fbf70271f53":
    when: ask role(/SG2/NAD+MR.3039) in (LF, NB, ESA)
    says: {en: the receiver is in the role LF or NB or ESA, de: der Empfänger die Rolle LF oder NB oder ESA hat}
  "03e23b3ddc4b":
    when: ask role(/SG2/NAD+MR.3039) in (NB, UENB)
    says: {en: the receiver is in the role NB or ÜNB, de: der Empfänger die Rolle NB oder ÜNB hat}
  "92e7be77a2c2":
    when: ask role(/SG2/NAD+MR.3039) in (NB, LF, MSB, ESA)
    says:
      en: the receiver is in the role NB or LF or MSB or ESA
      de: der Empfänger die Rolle NB oder LF oder MSB oder ESA hat
  "7b7cd465ada4":
    when: ask role(/SG2/NAD+MR.3039) in (NB, LF, BKV, BIKO)
    says:
      en: the receiver is in the role NB or LF or BKV or BIKO
      de: der Empfänger die Rolle NB oder LF oder BKV oder BIKO hat
  "bbc6dcee6794": {when: this SG4/NAD+Z31.3207 = DE}
  "640e492e2cec": {when: this SG4/NAD+Z34.3207 = DE}
  "76b1e36e4f27": {when: this SG4/NAD+Z35.3207 = DE}
  "ff28a3658be1": {when: this SG4/NAD+Z36.3207 = DE}
  "2f9e19187ef2": {when: exists this SG4/NAD+Z31 and not this SG4/NAD+Z31.3207 = DE}
  "e3be7496d69c": {when: exists this SG4/NAD+Z34 and not this SG4/NAD+Z34.3207 = DE}
  "3ad507bc8e6a": {when: exists this SG4/NAD+Z35 and not this SG4/NAD+Z35.3207 = DE}
  "a43a1dcad06d": {when: exists this SG4/NAD+Z36 and not this SG4/NAD+Z36.3207 = DE}
  "b460c25fd534": {when: this SG4/NAD+Z71.3207 = DE}
  "a964ecf8a1b6": {when: exists this SG4/NAD+Z71 and not this SG4/NAD+Z71.3207 = DE}
  "db5601d72b64":
    when: ask role(/SG2/NAD+MR.3039) in (LF, NB)
    says: {en: the receiver is in the role LF or NB, de: der Empfänger die Rolle LF oder NB hat}
  "65404bb05c93":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MSB, MGV)
    says: {en: the receiver is in the role LF or MSB or MGV, de: der Empfänger die Rolle LF oder MSB oder MGV hat}
  "d0054933aec7":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MGV)
    says: {en: the receiver is in the role LF or MGV, de: der Empfänger die Rolle LF oder MGV hat}
  "8e4ab5c0ff11":
    when: ask role(/SG2/NAD+MR.3039) in (LF, MGV, NB)
    says: {en: the receiver is in the role LF or MGV or NB, de: der Empfänger die Rolle LF oder MGV oder NB hat}

  "0755a8ce115d": {when: exists this SG4/NAD+SU and not this SG4/NAD+SU.3207 = DE}
  "1793bef300cc": {when: exists this SG4/NAD+DDM and not this SG4/NAD+DDM.3207 = DE}
  "f0cf46e4bc2c": {when: exists this SG4/NAD+DEB and not this SG4/NAD+DEB.3207 = DE}
  "2fd34bd80f42": {when: /DTM+137.2380 <= 2029-01-01}
