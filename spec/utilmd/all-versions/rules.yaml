format: 2
sources:
  - The terms and rules are model-made, from BDEW's handbooks for UTILMD.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

facts:
  # Asked of an article ID. The parameter is the BGM code of the partner's PRICAT.
  price-sheet:
    en: entry on the price sheet
    de: Eintrag auf dem Preisblatt
    asks:
      en: whether {value} is on the partner's price sheet
      de: ob {value} auf dem Preisblatt des Partners steht
    answers: [yes, no]
  # Asked of a product of chapter 6.1 of the list of configurations, then a slash, then a property, a value or a PID.
  product-property:
    en: fit of product and property
    de: Zulässigkeit der Produkteigenschaft
    asks:
      en: whether the product {before} can have the property {after}
      de: ob das Produkt {before} die Eigenschaft {after} haben kann
    answers: [yes, no]
  product-value:
    en: fit of product and value
    de: Zulässigkeit des Produktwerts
    asks:
      en: whether the product {before} can have the value {after}
      de: ob das Produkt {before} den Wert {after} haben kann
    answers: [yes, no]
  product-use:
    en: fit of product and PID
    de: Zulässigkeit des Produkts im Anwendungsfall
    asks:
      en: whether the product {before} can be ordered with PID {after}
      de: ob sich das Produkt {before} mit dem Prüfidentifikator {after} bestellen lässt
    answers: [yes, no]

terms:
  # Of the transaction.
  reason: this SG4/STS+7.9013
  supplement: this SG4/STS+7.9013#2
  notice-ends: part(this SG4/DTM+Z01.2380, 4, 4)
  backdated: this SG4/DTM+92.2380 < date or this SG4/DTM+93.2380 < date
  answers-activation: this SG4/STS+E01.1131 in (E_0011, E_0015, E_0020, E_0024, E_0027, E_0034)
  answers-deactivation: this SG4/STS+E01.1131 in (E_0009, E_0010, E_0012, E_0018, E_0028, E_0035)
  standard-bundle: exists this SG4/SG8+Z78|ZD5/RFF+Z31
  only-standard-bundles: not exists this SG4/SG8+Z78|ZD5/RFF+Z39

  # Of the SG6 that declares a period.
  period-id: this SG6/RFF.1156
  period-kind: this SG6/RFF.1153

  # Of the SG6 with the billing date in gas, which is MMDD or two weeks as MMWWMMWW. The fourth week ends with its month.
  billing: text(this SG6/DTM+Z21.2380)
  billing-month: date(join(.2380, part(billing, 5, 6), "01"))
  billing-weeks-reach-start: >-
    days(billing-month, this SG4/DTM+92.2380) < 7 * part(billing, 7, 8)
    or ends(billing, "04") and addmonths(billing-month, 1) > this SG4/DTM+92.2380

  # Of the group at hand.
  period: either(this SEQ.1050, this LOC.3224, this SG12/RFF+Z46.1154, this SG6/RFF.1154)
  product: this SG8/PIA.7140
  market-location: this SG8/RFF+Z18.1154
  metering-location: this SG8/RFF+Z19.1154
  bundled-location: this SG8/RFF+Z32|Z18|Z19|Z37.1154
  gateway: this SG8/RFF+Z14.1154
  series-type: either(this SG8/SG10+15/CAV.7111, this SG4/SG8+Z01/SG10+15/CAV.7111)
  both-profiles: exists this SG8/SG10+++ZA6/CAV+E02 and exists this SG8/SG10+++ZA6/CAV+E14
  concession-fee: starts(product, "1-08-1", "1-08-2", "1-08-3", "1-08-4", "1-08-5")

  # Whose view the group at hand gives. With part, codes may be listed that only other groups can hold.
  expected-data: >-
    either(
    part(this SEQ.1229, 1, 3) in (Z80, Z82, Z85, Z87, Z89, Z92, Z94, Z96, Z99, ZA1, ZA3, ZA5, ZA7, ZA9, ZB1, ZB3, ZB5, ZB7, ZB9,
    ZC1, ZC3, ZC5, ZC7, ZC9, ZD1, ZD3, ZG4, ZG6, ZG8, ZH1, ZH3, ZH7),
    part(this SG12/NAD.3035, 1, 3) in (Z39, Z41, Z43, Z45, Z47, Z49, Z51, Z53, Z55, Z57, Z59),
    this SG6/RFF.1153 = Z51)

  # Of an SG8 that a range has named g.
  generates: exists g/SG10/CCI+Z30++Z06
  standard-profile: exists g/SG10+++ZA6/CAV+E02
  daily-profile: exists g/SG10+++ZA6/CAV+E14
  reference-profile: exists g/SG10+++ZA6/CAV+Z36
  operator: g/SG10+++ZB3/CAV+Z91.1131
  meter-number: g/SG10+++E13/CAV+Z30.7110
  concession-fee-of-other: starts(g/PIA.7140, "1-08-1", "1-08-2", "1-08-3", "1-08-4", "1-08-5")

  # What joins the group at hand to g, or to an SG5 named l. Two periods that are both absent are equal as texts.
  same-period: number(g.1050) = number(this SEQ.1050)
  period-of-location: text(l.3224) = text(this SEQ.1050)
  same-kind: g.1229 = this SEQ.1229
  same-location: g/RFF+Z18.1154 = market-location
  same-object: same-kind and g/RFF+Z33.1154 = this SG8/RFF+Z33.1154
  same-device: g/RFF+MG|Z14.1154 = this SG8/RFF+MG|Z14.1154
  same-bundle: g/RFF+Z33.1156 = this SG8/RFF+Z33.1156
  dated-location: g/RFF+Z18.1154 = this SG6/RFF.1154
  meter-with-gateway: meter-number = .1154 and exists g/RFF+Z14

  # Of two SG5 named l and m.
  listed-twice: m.3225 = l.3225 and text(m.3224) = text(l.3224)

  # Searches that several conditions share.
  flat-rate: some g in SG8+Z78|ZD5 where same-period and g/RFF.1154 = 9992000000018
  amount-at-location: some g in SG8+Z02 where same-location and obis(g/PIA.7140, "1-b:[1,2].9.e")
  curve-at-location: some g in SG8+Z02 where same-location and obis(g/PIA.7140, "1-b:[1,2].29.e")
  amount-in-period: some g in SG8+Z02|ZA1|ZA2 where same-period and same-kind and obis(g/PIA.7140, "1-b:[1,2].9.e")
  curve-in-period: some g in SG8+Z02|ZA1|ZA2 where same-period and same-kind and obis(g/PIA.7140, "1-b:[1,2].29.e")
  curve-product: some other g in SG8+Z27 where same-location and g/PIA.7140 = 9991000000078
  timed-product: some other g in SG8+Z27 where same-location and ask configuration(g/PIA.7140, "2.1.1") = yes

rules:
  period:
    at: [SG4/DTM+93.2380, SG4+24/DTM+93.2380]
    check: value > this SG4/DTM+92.2380
    aperak: Z34
  balancing-period:
    at: [SG4/DTM+159.2380, SG4+24/DTM+159.2380]
    check: value > this SG4/DTM+158.2380
    aperak: Z34
  partner-period:
    at: SG4+24/SG6+Z22/DTM+Z16.2380
    check: value > this SG6/DTM+Z15.2380
    aperak: Z34
  data-period:
    at: SG4+24/SG6+Z47/DTM+Z26.2380
    check: value > this SG6/DTM+Z25.2380
    aperak: Z34
  quantity-period:
    at: [SG4+24/SG8+Z23/SG9+79/DTM+164.2380, SG4+24/SG8+Z25/SG9/DTM+164.2380]
    check: value > this SG9/DTM+163.2380
    aperak: Z34
  share-period:
    at:
      - SG4+24/SG8+Z47/SG9+Z36/DTM+159.2380
      - SG4+24/SG8+Z47/SG9+Z45/DTM+159.2380
      - SG4+24/SG8+Z72/SG9+Z45/DTM+159.2380
      - SG4+24/SG8+Z48/SG9+Z07/DTM+159.2380
      - SG4+24/SG8+Z49/SG9+Z07/DTM+159.2380
    check: value > this SG9/DTM+158.2380
    aperak: Z34

  # Most cells ask for a cluster, which a closed list decides. The others leave the code free.
  answer-code:
    at: [SG4+Z01/STS.9013, SG4+24/STS+E01.9013, SG4/STS+E01.9013]
    when: closed(.1131)
    check: listed(.1131, value)
    severity: warning
    code: code
  # The keys "for each location" count only the groups that name one.
  unlisted-location:
    at:
      - SG4+24/SG8+Z51/RFF+Z32.1154
      - SG4+24/SG8+Z01/RFF+Z18.1154
      - SG4+24/SG8+Z15/RFF+Z20.1154
      - SG4+24/SG8+Z52/RFF+Z37.1154
      - SG4+24/SG8+Z62/RFF+Z38.1154
      - SG4+24/SG8+Z18/RFF+Z19.1154
      - SG4/SG8+Z18/RFF+Z19.1154
    when: exists this SG4/SG5
    check: some l in SG5 where text(l.3225) = text(value)
    severity: warning
    says:
      en: The data are for the location {value}, which the transaction does not name (LOC).
      de: Die Daten gelten für die Lokation {value}, die der Vorgang nicht nennt (LOC).
  # Without BDEW's list, the form and the medium of an OBIS code can still be told.
  obis-electricity:
    at: [SG4+24/SG8+Z02/PIA+5.7140, SG4+24/SG8+Z17/PIA+5.7140, SG4+24/SG8+Z20/PIA+5.7140]
    check: obis(value, "1-b:c.d.e")
    severity: warning
    says:
      en: "{value} is no OBIS code for electricity, such as 1-1:1.8.0."
      de: "{value} ist keine OBIS-Kennzahl für Strom wie 1-1:1.8.0."
  obis-gas:
    at: [SG4/SG8+Z02/PIA+5.7140, SG4/SG8+Z20/PIA+5.7140]
    check: obis(value, "7-b:c.d.e")
    severity: warning
    says:
      en: "{value} is no OBIS code for gas, such as 7-20:3.0.0."
      de: "{value} ist keine OBIS-Kennzahl für Gas wie 7-20:3.0.0."
  stored-period:
    at: SG4+24/SG6/RFF+Z13
    when: /BGM.1001 = Z88 and exists this SG4/SG6+Z48|Z55
    check: exists this SG4/SG6+Z47|Z54
    code: missing
    keys: ["34a4c4b946cc", "6c0da8386d2c"]
    says:
      en: A clearing of data needs a period for what is stored (RFF+Z47 or RFF+Z54).
      de: Ein Datenclearing braucht einen Zeitraum für den gespeicherten Stand (RFF+Z47 oder RFF+Z54).
  # In the other answers to a list, the cell of SG4+24 says the same as these two.
  refused-list:
    at: SG4/IDE+24
    pids: [55067, 55196, 55224]
    check: not exists /SG4+Z01/STS
    code: not-allowed
    keys: ["c282e6865739"]
    says:
      en: A list that is answered as a whole, with an answer (STS+E01) in its head, must not have transactions.
      de: Eine Liste, die im Kopf (STS+E01) als Ganzes beantwortet wird, darf keine Vorgänge haben.
  unanswered-list:
    at: UNT
    pids: [55067, 55196, 55224]
    check: exists /SG4+Z01/STS or exists /SG4+24
    code: missing
    keys: ["c282e6865739"]
    says:
      en: A list without transactions must have an answer (STS+E01) in its head.
      de: Eine Liste ohne Vorgänge muss eine Antwort (STS+E01) im Kopf haben.
