format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "985cf28c43f1": {when: .3155 = EM}
  "3b18b02ab470":
    when: .3155 in (TE, FX, AJ, AL)
  "a80e855105fd":
    when: .3155 in (TE, FX)
  "c2d7db9132ad": {when: /BGM.1373 != 11}
  "6946733d9918":
    when: ask role(receiver) in (LF, NB, MSB)
    says: {en: "the receiver is in the role LF, NB or MSB", de: "der Empfänger die Rolle LF, NB oder MSB hat"}
  "7a3d47dc27e0":
    when: ask role(receiver) in (LF, MSB)
    says: {en: the receiver is in the role LF or MSB, de: der Empfänger die Rolle LF oder MSB hat}
  "ffc32eb263d3":
    when: ask role(receiver) in (LF, MSB, NB, UENB)
    says: {en: "the receiver is in the role LF, MSB, NB or ÜNB", de: "der Empfänger die Rolle LF, MSB, NB oder ÜNB hat"}
  "7481be9bc2c3":
    when: ask role(receiver) in (LF, MSB, UENB)
    says: {en: "the receiver is in the role LF, MSB or ÜNB", de: "der Empfänger die Rolle LF, MSB oder ÜNB hat"}
  "8fbf70271f53":
    when: ask role(receiver) in (LF, NB, ESA)
    says: {en: "the receiver is in the role LF, NB or ESA", de: "der Empfänger die Rolle LF, NB oder ESA hat"}
  "03e23b3ddc4b":
    when: ask role(receiver) in (NB, UENB)
    says: {en: the receiver is in the role NB or ÜNB, de: der Empfänger die Rolle NB oder ÜNB hat}
  "92e7be77a2c2":
    when: ask role(receiver) in (NB, LF, MSB, ESA)
    says: {en: "the receiver is in the role NB, LF, MSB or ESA", de: "der Empfänger die Rolle NB, LF, MSB oder ESA hat"}
  "7b7cd465ada4":
    when: ask role(receiver) in (NB, LF, BKV, BIKO)
    says: {en: "the receiver is in the role NB, LF, BKV or BIKO", de: "der Empfänger die Rolle NB, LF, BKV oder BIKO hat"}
  "db5601d72b64":
    when: ask role(receiver) in (LF, NB)
    says: {en: the receiver is in the role LF or NB, de: der Empfänger die Rolle LF oder NB hat}
  "65404bb05c93":
    when: ask role(receiver) in (LF, MSB, MGV)
    says: {en: "the receiver is in the role LF, MSB or MGV", de: "der Empfänger die Rolle LF, MSB oder MGV hat"}
  "d0054933aec7":
    when: ask role(receiver) in (LF, MGV)
    says: {en: the receiver is in the role LF or MGV, de: der Empfänger die Rolle LF oder MGV hat}
  "8e4ab5c0ff11":
    when: ask role(receiver) in (LF, MGV, NB)
    says: {en: "the receiver is in the role LF, MGV or NB", de: "der Empfänger die Rolle LF, MGV oder NB hat"}

  "2fd34bd80f42": {when: /DTM+137.2380 <= 2029-01-01}

  "022a1d8924e0":
    sender: true
    says: {en: an earlier version exists, de: es eine frühere Version gibt}
  "aede23a42f86":
    sender: true
    says: {en: the sender's data no longer holds, de: die Daten des Absenders nicht mehr gelten}

  # The firm's country. Each key is for one role, and the keys for other roles are false, also those that are worded as a denial.
  "eb44f214b242":
    when: this SG4/NAD+SU.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "77c2c24a44ac":
    when: this SG4/NAD+DDM.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "041d902863f4":
    when: this SG4/NAD+DEB.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "bbc6dcee6794":
    when: this SG4/NAD+Z31.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "640e492e2cec":
    when: this SG4/NAD+Z34.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "76b1e36e4f27":
    when: this SG4/NAD+Z35.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "ff28a3658be1":
    when: this SG4/NAD+Z36.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "b460c25fd534":
    when: this SG4/NAD+Z71.3207 = DE
    says: {en: the firm is in Germany, de: das Unternehmen in Deutschland sitzt}
  "060df0a3bf2b, 0755a8ce115d":
    when: exists this SG4/NAD+SU and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "42923cc65e4a, 1793bef300cc":
    when: exists this SG4/NAD+DDM and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "9dec4744ff29, f0cf46e4bc2c":
    when: exists this SG4/NAD+DEB and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "2f9e19187ef2":
    when: exists this SG4/NAD+Z31 and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "e3be7496d69c":
    when: exists this SG4/NAD+Z34 and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "3ad507bc8e6a":
    when: exists this SG4/NAD+Z35 and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "a43a1dcad06d":
    when: exists this SG4/NAD+Z36 and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
  "a964ecf8a1b6":
    when: exists this SG4/NAD+Z71 and this SG4/NAD.3207 != DE
    says: {en: the firm is abroad, de: das Unternehmen im Ausland sitzt}
