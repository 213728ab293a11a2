format: 2
sources:
  - The predicates are model-made readings of BDEW's texts, the simple ones translated by ahbgen import.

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
  "034212703b6d": {check: value > date}
  "961a9b2690a7": {when: this SG14/SG15/STS+Z20.1131 != E_0278}
  "5a3fee9b276e": {when: this SG14/SG15/STS+Z20.1131 != E_0281}
  "b3d40ce41e1b": {when: this SG14/SG15/STS+Z15+Z13.9013 = A99 and this SG14/SG15/STS+Z15+Z13.1131 = E_0286}
  # In each list of data statuses, A03 and A06 are the two for settled data.
  "c08f4ba49863":
    when: this SG4/SG7/STS+Z04.4405 not in (A03, A06)
    says: {en: the data is not yet settled, de: die Daten noch nicht abgerechnet sind}
  "be786e42afb2":
    check: number(value) = ordinal()
    says: {en: "number the cases in their order, from 1", de: die Vorgänge der Reihe nach ab 1 zählen}

  # The status picks the cluster of the answer code. Each of these stands only on the STS that its text names.
  "6c55eee5edf1, 16f82714a57e":
    if: .4405 = Z07
    check: cluster(.1131, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "751bf2604167, aafe7bfe75d0":
    if: .4405 = Z08
    check: cluster(.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "6b7eab2ed166, 121206f67206, 82402114c0d3, 17f656890cc4, 6f566ec49173":
    if: .4405 = Z30
    check: cluster(.1131, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "060efd1919e0":
    if: .4405 = Z31
    check: cluster(.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "b4b2e52f99a4, 75d91d858f69, 7db95298516e, db22c11cc1e4, 28ef09bfc808":
    if: .4405 = Z32
    check: cluster(.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "0171c510ea58, cab55d875b5c":
    if: .4405 = Z13
    check: cluster(.1131, value) = Gescheitert
    says: {en: be a code of its list's cluster Gescheitert, de: ein Code seiner Liste aus dem Cluster Gescheitert sein}
  "ac309fd5c58c, a589af29353b":
    if: .4405 = Z14
    check: cluster(.1131, value) = Erfolgreich
    says: {en: be a code of its list's cluster Erfolgreich, de: ein Code seiner Liste aus dem Cluster Erfolgreich sein}
  "66f05fab7850":
    if: .4405 = Z47
    check: cluster(.1131, value) = "Änderung der Daten"
    says: {en: be a code of its list's cluster Änderung der Daten, de: ein Code seiner Liste aus dem Cluster Änderung der Daten sein}
  "7ac92f2c8df1":
    if: .4405 = Z48
    check: cluster(.1131, value) = "Keine Änderung der Daten"
    says: {en: be a code of its list's cluster Keine Änderung der Daten, de: ein Code seiner Liste aus dem Cluster Keine Änderung der Daten sein}
  "05f562a9e3d7": {if: .1131 = E_0487, check: value = A01}
  "929ae992bd93": {if: .1131 = E_1020, check: value = A01}

  # These only keep two statuses from sharing a reference. They are false for a group that is absent, so one status is enough.
  "9d16393942c7":
    when: exists this SG15/RFF+ACW and not some s in SG15+Z27 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: no status Z27 refers to the same message, de: sich kein Status Z27 auf dieselbe Nachricht bezieht}
  "ca5e7438cefe":
    when: exists this SG15/RFF+ACW and not some s in SG15+Z28 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: no status Z28 refers to the same message, de: sich kein Status Z28 auf dieselbe Nachricht bezieht}
  "0fa4b8176c20":
    when: exists this SG15/RFF+ACW and not some s in SG15+Z29 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: no status Z29 refers to the same message, de: sich kein Status Z29 auf dieselbe Nachricht bezieht}
  "347accb0f69a":
    when: exists this SG15/RFF+ACW and not some s in SG15+Z30 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: no status Z30 refers to the same message, de: sich kein Status Z30 auf dieselbe Nachricht bezieht}
  # Two refusals may share one. Whether an acceptance may join them is not clear.
  "f2fb7ca51804":
    when: this SG15/STS.4405 = Z32 and some s in SG15+Z28+Z32 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    doubt: some s in SG15+Z28 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: both this status and status Z28 refuse the same message, de: dieser Status und der Status Z28 dieselbe Nachricht ablehnen}
  "315fb34e32ef":
    when: this SG15/STS.4405 = Z32 and some s in SG15+Z27+Z32 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    doubt: some s in SG15+Z27 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: both this status and status Z27 refuse the same message, de: dieser Status und der Status Z27 dieselbe Nachricht ablehnen}
  "db3bb6bcc818":
    when: this SG15/STS.4405 = Z32 and some s in SG15+Z30+Z32 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    doubt: some s in SG15+Z30 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: both this status and status Z30 refuse the same message, de: dieser Status und der Status Z30 dieselbe Nachricht ablehnen}
  "ec907f3793f7":
    when: this SG15/STS.4405 = Z32 and some s in SG15+Z29+Z32 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    doubt: some s in SG15+Z29 where s/RFF+ACW.1154 = this SG15/RFF+ACW.1154
    says: {en: both this status and status Z29 refuse the same message, de: dieser Status und der Status Z29 dieselbe Nachricht ablehnen}

  "7930254e09c2":
    sender: true
    says: {en: there is more to say than codes can, de: "mehr mitzuteilen ist, als Codes ausdrücken"}
  "9b11ef9ea894":
    sender: true
    says: {en: the sender has a check status for this series, de: der Absender einen Prüfstatus zu dieser Zeitreihe hat}
  "2690a324df92":
    sender: true
    says: {en: there is no data status of a grid time series for the operator, de: kein Datenstatus einer Netzzeitreihe für den NB vorliegt}
  "f6ece94cc972":
    sender: true
    says: {en: the report came too late, de: die Meldung zu spät kam}
  "86b9d5786948":
    sender: true
    says: {en: the report was for the wrong level of aggregation, de: die Meldung die falsche Aggregationsebene betraf}
  "8efc0324c0c8":
    sender: true
    says: {en: the sender can make a counter-proposal, de: der Absender einen Gegenvorschlag machen kann}
  "bc17aec00ea7":
    sender: true
    says: {en: there is a further reason, de: es einen weiteren Grund gibt}
  "caeb7d07936e":
    sender: true
    says: {en: the message belongs to an ordered change of a metering location, de: die Nachricht zu einer bestellten Änderung einer Messlokation gehört}
