format: 2
sources:
  - The predicates are model-made readings of BDEW's texts, the simple ones translated by ahbgen import.

conditions:
  "1ac40fdc759e": {when: this SG36/LIN.7140 = 9990001000813}
  "460527474aca": {when: this SG36/IMD.7077 = X}
  "7bd8bc0a0e23": {when: .7077 = C}
  "45002f321983": {when: .7077 = X}
  "71341013be3f": {when: this SG36/LIN.7140 = 9990001000798}
  "a6dd285dfb98": {when: this SG36/LIN.7140 != 9990001000798}
  "3af6de098ac1": {when: /BGM.1373 != 11}
  "2fb71b011ec7":
    when: shape(this SG36/LIN.7140, "#-##-#-########-##-#")
    says: {en: the article ID has the form n1-n2-n1-n8-n2-n1, de: die Artikel-ID die Form n1-n2-n1-n8-n2-n1 hat}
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
  "b196e6a1c1e6":
    check: shape(value, "#############")
    says: {en: be an article number of 13 digits, de: eine Artikelnummer aus 13 Ziffern sein}
  "69e31d07fd87": {times: 1}

  "212c4ca39c78, 18f4872ebe1e":
    check: unique(/BGM.1001)
    says: {en: open the interchange's only price sheet of its kind, de: das einzige Preisblatt seiner Art in der Übertragung einleiten}
  # Sheets from before 2026 name no operator, yet may have a predecessor.
  "7d3fc9fcdd03":
    when: /SG1/RFF+Z56.1154 = sender
    doubt: not exists /SG1/RFF+Z56
    says: {en: the prices are the sender's own, de: es die eigenen Preise des Absenders sind}

  # The first day of each kind of sheet.
  "ea7f3f74f660":
    if: /BGM.1001 = Z32 and shape(/SG17+9/SG36/LIN.7140, "#-##-#-###")
    because: {en: this price sheet for metering has article IDs, de: dieses Preisblatt des Messstellenbetriebs Artikel-IDs enthält}
    check: value >= 2024-01-01
  "ad99029738c2":
    if: /BGM.1001 = Z32 and shape(/SG17+9/SG36/LIN.7140, "#############")
    because: {en: this price sheet for metering has article numbers, de: dieses Preisblatt des Messstellenbetriebs Artikelnummern enthält}
    check: value < 2024-01-01
  "e04e2993a83a": {if: /BGM.1001 = Z77, check: value >= 2023-10-01}
  "89fdd4ca09f2": {if: /BGM.1001 = Z94, check: value >= 2025-10-01}

  # Articles.
  "bb59ca345ec5":
    when: reduction
    says: {en: the article is a reduction, de: der Artikel eine Reduzierung ist}
  "1aea0080f258":
    when: not reduction
    says: {en: the article is no reduction, de: der Artikel keine Reduzierung ist}
  "8413390c2cbb": {check: value = "9991000003030-01"}
  "6442b9c251ef":
    check: ask article-number(value, "MaBiS") = yes
    says: {en: be an article number for MaBiS, de: eine Artikelnummer für MaBiS sein}
  "9d3acf3cbf1a":
    check: ask article-number(value, "H") = yes
    says: {en: be an article number that is marked in column H of the list, de: eine in Spalte H der Liste markierte Artikelnummer sein}
  "ebcafa87906d, 09f9ca253c35":
    check: ask article-id(value, "PRICAT Codeverwendung") = yes
    says: {en: be an article ID for price sheets, de: eine Artikel-ID für Preisblätter sein}
  "f9d85f7f08c4":
    when: ask article-id(article, "PRICAT Preisangabe") = yes
    says: {en: the list gives the article a price, de: die Liste für den Artikel einen Preis vorsieht}
  "33ef0367b2d8":
    check: >-
      ask role(receiver) != NB and ask article-id(value, "Messstellenbetrieb Strom", "LF") = yes
      or ask role(receiver) = NB and ask article-id(value, "Messstellenbetrieb Strom", "NB") = yes
    says: {en: be an article ID for billing metering to the receiver's role, de: eine Artikel-ID für den Messstellenbetrieb gegenüber der Rolle des Empfängers sein}
  "9a4cbee74667":
    check: ask article-id(value, "Bestellprozesse beim MSB") = yes
    says: {en: be an article ID for orders to the metering operator, de: eine Artikel-ID für Bestellungen beim MSB sein}
  "028b394de490":
    when: ask configuration(stem, "Änderung an einer Lokation") = yes
    says: {en: the product is a change to a location, de: das Produkt eine Änderung an einer Lokation ist}
  "2c0e7d0ff795":
    check: ask configuration(stem, "Messprodukt-Code") = yes
    says: {en: start with the code of a metering product, de: mit dem Code eines Messprodukts beginnen}
  "2fe11174084b":
    check: ask configuration(stem, "Konfigurationsprodukt-Code") = yes
    says: {en: start with the code of a configuration product, de: mit dem Code eines Konfigurationsprodukts beginnen}
  "f7e5c458a25f":
    check: ask configuration(stem, "Produkt-Code") = yes
    says: {en: start with the code of a product, de: mit dem Code eines Produkts beginnen}

  # Zones, which may come in any order.
  "3bc83848b051":
    when: ends(article, "1")
    says: {en: the article ID ends in 1, de: die Artikel-ID auf 1 endet}
  "f1bb0c9891f6":
    when: number(part(article, -1, -1)) > 1
    says: {en: the article ID's last digit is above 1, de: die letzte Ziffer der Artikel-ID größer als 1 ist}
  "f711c8276ed4":
    when: suffix > 1
    says: {en: the article ID's suffix is above 01, de: die Endung der Artikel-ID größer als 01 ist}
  "281c636ba2d7":
    when: not ends(article, "-01")
    says: {en: the article ID's suffix is not 01, de: die Endung der Artikel-ID nicht 01 ist}
  "9c09ed0090e0":
    when: suffix < greatest(number(after(z/LIN.7140, "-")) for z in SG36 where before(z/LIN.7140, "-") = stem)
    says: {en: the article has a higher zone, de: der Artikel eine höhere Zone hat}
  "f15e6e94ab0e":
    when: some z in SG36 where before(z/LIN.7140, "-") = stem and number(after(z/LIN.7140, "-")) = suffix + 1
    says: {en: the article has a next zone, de: der Artikel eine nächste Zone hat}
  "6ad2e6781d27":
    when: .6162 < greatest(z/RNG+10.6162 for z in SG40)
    says: {en: the article has a higher zone, de: der Artikel eine höhere Zone hat}
  "43f3b2c6e876":
    check: number(part(article, -1, -1)) <= 1 or adjoins
    says: {en: equal the upper bound of another zone of the article, de: der Obergrenze einer anderen Zone des Artikels entsprechen}
  "654451321e88":
    check: suffix = 2 and value = 0 or suffix != 2 and adjoins
    says:
      en: be 0 for the suffix 02, and else equal the upper bound of another zone of the article
      de: bei der Endung 02 gleich 0 sein und sonst der Obergrenze einer anderen Zone des Artikels entsprechen

  "022a1d8924e0":
    sender: true
    says: {en: the sheet replaces an earlier one, de: das Preisblatt ein früheres ersetzt}
  "715786b7b136, 3a46d6749b19":
    sender: true
    says: {en: the sender does not use this kind of sheet, de: der Absender diese Art von Preisblatt nicht nutzt}
  "b2410f23a627":
    sender: true
    says: {en: the price has zones, de: der Preis Zonen hat}
  "7fb9838324b8":
    sender: true
    says: {en: the description needs more room, de: die Beschreibung mehr Platz braucht}
