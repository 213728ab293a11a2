format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "19c060b13c6f": {when: this SG27/IMD.7081 != Z09}
  "c87b49c9d699": {when: exists this SG27/SG28/CCI+++Z64}
  "57faff5f8068": {when: this SG28/CAV.7111 = EHZ}
  "87eb32021d01":
    when: this SG28/CAV.7111 in (MIW, MPW, MBW)
  "98473df11a4c, 9d1a711ebbc9": {when: /IMD.7081 = Z33}
  "95c2a43b2d29, cc1185aa5af2": {when: /IMD.7081 = Z34}
  "3b50469e38a8": {when: exists this SG27/SG28/CCI+++Z75}
  "5c2b7c7b3308": {when: this SG28/CAV.7111 = MME}
  "7f40b62c5530": {when: exists /SG1/RFF+AAV}
  "1c931f54c7e2": {when: exists this SG27/IMD++Z09}
  "355564fa80b6":
    check: ask article(value) = number
    says: {en: be an article number of this PID, de: eine Artikelnummer dieses Prüfidentifikators sein}
  "dc95de492ff1": {when: /IMD.7081 = Z07}
  "b87e45c62c51": {when: /IMD.7081 = Z08}
  "3e18c2a85dd8": {when: this SG31/PRI.5387 = Z01}
  "569aa533ad85": {when: this SG31/PRI.5387 = Z02}
  "22511c916b6d": {when: this SG31/PRI.5387 = Z03}
  "ab5a9c37af23": {when: not exists this SG31/RNG+Z03}
  "21a6e3a2c1ed": {when: not exists this SG31/RNG+Z04}
  "63182dd8ad36": {when: this SG27/LIN.7140 = 9990001000649}
  "29ff84a86316": {when: this SG27/LIN.7140 = 9990001000657}
  "8afd323b3e94": {when: this SG27/LIN.7140 = 9990001000665}
  "02ab4edb9150": {when: this SG27/LIN.7140 = 9990001000673}
  "928b56f35ea1": {when: this SG27/LIN.7140 = 9990001000772}
  "d3505ec49408": {when: this SG27/LIN.7140 = 9990001000780}
  "46f73b1a9c44":
    when: fixed-start and /DTM+203.2380 < 2024-01-01
    says: {en: the execution date (DTM+203) lies before 2024, de: das Ausführungsdatum (DTM+203) vor 2024 liegt}
  "7558067a962b":
    when: earliest-start and /DTM+469.2380 < 2024-01-01
    says: {en: the start (DTM+469) lies before 2024, de: das Startdatum (DTM+469) vor 2024 liegt}
  "f1da858f714e":
    when: fixed-start and /DTM+203.2380 >= 2024-01-01
    says: {en: the execution date (DTM+203) lies in 2024 or later, de: das Ausführungsdatum (DTM+203) im Jahr 2024 oder später liegt}
  "7454597693a7":
    when: earliest-start and /DTM+469.2380 >= 2024-01-01
    says: {en: the start (DTM+469) lies in 2024 or later, de: das Startdatum (DTM+469) im Jahr 2024 oder später liegt}
  "fdb3f28b6c0f":
    check: ask article-id(value, "3.5") = yes
    says:
      en: be an article ID for metering electricity (list of article IDs, chapter 3.5)
      de: eine Artikel-ID für den Messstellenbetrieb Strom sein (Liste der Artikel-IDs, Kapitel 3.5)
  "aa6a852e567b":
    when: ends(this SG27/PIA+Z02.7140, "01")
    says: {en: an article ID of the position ends in 01, de: eine Artikel-ID der Position auf 01 endet}
  "2a03fe2ccfc6":
    when: ends(this SG27/PIA+Z02.7140, "02")
    says: {en: an article ID of the position ends in 02, de: eine Artikel-ID der Position auf 02 endet}
  "797d9334391e":
    when: ends(this SG27/PIA+Z02.7140, "03")
    says: {en: an article ID of the position ends in 03, de: eine Artikel-ID der Position auf 03 endet}
  # Here the key also stands on DTM 2380, which holds a count of days, weeks or months.
  "f9303f9a3700":
    check: number(text(value)) >= 1 and decimals(number(text(value))) = 0
    doubt: number(text(value)) >= 1
    says: {en: be a whole number of at least 1, de: eine ganze Zahl ab 1 sein}
  "d01f74de4cdc":
    check: value = ordinal(SG27)
    says: {en: number the positions from 1 without a gap, de: die Positionen ab 1 lückenlos zählen}

  "2fd0133a34b7": {times: 1..3}
  "99f333a7a335": {times: 1..23}
  # One price. Where it must be per piece, the cells of the units see to that.
  "64e0a2266276, def75de55cd3": {times: 1}
  "4b24860456db":
    match: not (some earlier p in SG31 where p.6411 = PRI.6411)
    times: 2
    says:
      en: occur twice, once per piece (H87) and once per day (DAY)
      de: zweimal vorkommen, einmal je Stück (H87) und einmal je Tag (DAY)
  "ae8ed4c97944, ed19cf651170":
    each: PIA+Z02
    times: 1
    says: {en: occur once for each article ID of the position, de: einmal je Artikel-ID der Position vorkommen}
  # The second article ID can only be the flat charge for a failed change.
  "8218f71ac52d":
    match: .7140 != "9991000003030-01"
    times: 0..1
    says: {en: name only one article ID besides 9991000003030-01, de: neben 9991000003030-01 nur eine Artikel-ID nennen}
  "8816f23ee287":
    hint: {en: once for each product of the request, de: einmal je Produkt der Anfrage}

  "c71abe02768b":
    sender: true
    says: {en: the law or rights of others prevent the offer, de: Gesetze oder fremde Rechte das Angebot verhindern}
  "d2cacee47cf1":
    sender: true
    says: {en: the device bears a further number, de: das Gerät eine weitere Nummer trägt}
  "8e32a03bfccf":
    sender: true
    says: {en: the device bears a number, de: das Gerät eine Nummer trägt}
  "c88213836bcb":
    sender: true
    says: {en: the device belongs to someone else, de: das Gerät einem anderen gehört}
  "103b19fa4422":
    sender: true
    says:
      en: the offer covers several smart-metered locations of one user
      de: das Angebot mehrere Lokationen eines Nutzers mit iMS umfasst
  "01bbd432fa47":
    sender: true
    says: {en: the offer answers a REQOTE, de: das Angebot eine REQOTE beantwortet}
  "eef9e8bf9502":
    sender: true
    says: {en: the request had a start (DTM+469), de: die Anfrage ein Startdatum (DTM+469) enthielt}
  "fac013d18dd9":
    sender: true
    says: {en: the request had this product, de: die Anfrage dieses Produkt enthielt}
  "e7391e51e901":
    sender: true
    says: {en: the request was for values from the backend, de: Werte aus dem Backend angefragt wurden}
  "0a53eb5fba73":
    sender: true
    says: {en: the request was for values from the gateway, de: Werte aus dem Gateway angefragt wurden}
