format: 2
sources:
  - The keys that BDEW's handbooks share across message types. The predicates are model-made.

conditions:
  "a9100a12dfa1, d5a7de403ca6":
    check: ask sector(value) = Strom
    says: {en: belong to the electricity sector, de: zur Sparte Strom gehören}
  "390ecbfcec6b": {when: .3155 = EM}
  "a899b632e9c4": {when: ".3155 in (TE, FX, AJ, AL)"}
  "490, f31e992877b1":
    when: summer(value)
    says: {en: the date lies in German summer time, de: der Zeitpunkt in der Sommerzeit liegt}
  "491, 31ac30f1c50b":
    when: not summer(value)
    says: {en: the date lies in German winter time, de: der Zeitpunkt in der Winterzeit liegt}
  "492, caa39026cbfd, 74ded8c88294, b22de8128ffb":
    when: ask sector(receiver) = Strom
    says: {en: the receiver is in the electricity sector, de: der Empfänger zur Sparte Strom gehört}
  "493, 0dc4bdd3d4c9, 06608c9114ff, dda00a79a4df":
    when: ask sector(receiver) = Gas
    says: {en: the receiver is in the gas sector, de: der Empfänger zur Sparte Gas gehört}
  "4f029d0c994b, f2d9d976e7b7":
    sender: true
    says: {en: the document was made no earlier, de: das Dokument nicht früher erstellt wurde}
  "5542cdf2159c, abbf85019e72":
    sender: true
    says: {en: there is one, de: es die Angabe gibt}
  "bba753bce3af":
    check: ask role(value) = MSB
    says: {en: belong to the role MSB, de: zur Rolle MSB gehören}
  "ff5f14f144c3":
    check: ask role(value) = NB
    says: {en: belong to the role NB, de: zur Rolle NB gehören}
  "70afc77a0c89, 83686bb54b43":
    when: ask role(receiver) = BKV
    says: {en: the receiver is in the role BKV, de: der Empfänger die Rolle BKV hat}
  "1fdc38287bc7, ae94df7f4602":
    when: ask role(receiver) = ESA
    says: {en: the receiver is in the role ESA, de: der Empfänger die Rolle ESA hat}
  "02ea12c435eb, 0d1502f51da1, 13525ce4d661, 64ac1ddfa259, 71b7635b6961":
    when: ask role(receiver) = LF
    says: {en: the receiver is in the role LF, de: der Empfänger die Rolle LF hat}
  "1073424ffd8f, 4589aab9dbd9, 62c929500519, 6f12feb5f22a, 9db125a05837":
    when: ask role(receiver) = MSB
    says: {en: the receiver is in the role MSB, de: der Empfänger die Rolle MSB hat}
  "033f0f2b9ab3, 1184c2e6741f, 1de8fda05520, 60e0f27c4682, 85648c37c642, e62c6642d6f6":
    when: ask role(receiver) = NB
    says: {en: the receiver is in the role NB, de: der Empfänger die Rolle NB hat}
  "03e84a6ca860, 0ba061475a02, f05110d47815, f64624a9c65c":
    when: ask role(receiver) = UENB
    says: {en: the receiver is in the role ÜNB, de: der Empfänger die Rolle ÜNB hat}
  "3f6b479cb700, 454507217d8b, 603c05697db5, 961cb9d7667f, dd70cce93555":
    when: ask role(sender) = LF
    says: {en: the sender is in the role LF, de: der Absender die Rolle LF hat}
  "1ba53c5795d4, 3ecd0a73e0e9, 87592bb4b9c9, 97ee55cb4265, 983e7c556294, b94386b754c0":
    when: ask role(sender) = MSB
    says: {en: the sender is in the role MSB, de: der Absender die Rolle MSB hat}
  "2ae941795e82, 3b11ef5fbb6d, 56d03d1bc1b0, 69ee38a2f1f0, 6b7452844059, 783195b02608, 90bd81726b68":
    when: ask role(sender) = NB
    says: {en: the sender is in the role NB, de: der Absender die Rolle NB hat}
  "1c55be4d81a0, 5c05de41009b, ea2a084d9b90":
    when: ask role(sender) = UENB
    says: {en: the sender is in the role ÜNB, de: der Absender die Rolle ÜNB hat}

  "cbddb51b0c86": {hint: {en: a single address or number, de: nur eine Adresse oder Nummer}}

  "902, 243993916282": {check: value >= 0}
  "903, f2931e9bdcb5": {check: value = 1}
  "906, 4d91a65486c5": {check: decimals(value) <= 3, doubt: decimals(value) > 3 and decimals(trimmed(value)) <= 3}
  "908, f9303f9a3700":
    check: value >= 1 and decimals(value) = 0
    doubt: decimals(value) > 0 and value >= 1
    says: {en: be a whole number of at least 1, de: eine ganze Zahl ab 1 sein}
  "910, 8045744b5e9d": {check: value < 0 or value >= 0, says: {en: be a number, de: eine Zahl sein}}
  "912, 1a4d8ca2e3ba": {check: decimals(value) <= 6, doubt: decimals(value) > 6 and decimals(trimmed(value)) <= 6}
  "914, 6e873c15fb80": {check: value > 0}
  "926, a41569f3bc2e": {check: value = 0}
  "927, f62ab821a472":
    check: value = -1 and decimals(value) = 0
    doubt: decimals(value) > 0 and value = -1
    says: {en: be -1, de: "-1 sein"}
  "930, 9730996c7937": {check: decimals(value) <= 2, doubt: decimals(value) > 2 and decimals(trimmed(value)) <= 2}
  "931, 75232dc50ac9":
    check: zone(value) = 0
    says: {en: "be in UTC, with the zone +00", de: in UTC mit der Zone +00 angegeben sein}
  "932, 3c35be6b59da": {check: clock(value) = 2200, says: {en: be at 22:00, de: auf 22:00 Uhr lauten}}
  "933, b4fd9caf45e2": {check: clock(value) = 2300, says: {en: be at 23:00, de: auf 23:00 Uhr lauten}}
  "934, 6f8824cf0096": {check: clock(value) = 0400, says: {en: be at 04:00, de: auf 04:00 Uhr lauten}}
  "935, f5afe21896cf": {check: clock(value) = 0500, says: {en: be at 05:00, de: auf 05:00 Uhr lauten}}
  "937, 41ddff0672f0":
    check: decimals(value) = 0
    doubt: decimals(value) > 0 and decimals(trimmed(value)) = 0
    says: {en: have no decimals, de: ohne Nachkommastellen sein}
  "939, 0c4706d82a19":
    check: contains(value, "@") and contains(value, ".")
    says: {en: contain an @ and a point, de: ein @ und einen Punkt enthalten}
  "940, 4a51a2f66a7f":
    check: shape(value, "+#*")
    says: {en: be a + followed by digits only, de: aus einem + und danach nur Ziffern bestehen}
  "946, e65f71a17a93": {check: decimals(value) <= 11, doubt: decimals(value) > 11 and decimals(trimmed(value)) <= 11}
  "950, 4efccb96ff19":
    check: shape(value, "###########") and not starts(value, "0") and checkdigit(value)
    says:
      en: be a MaLo-ID of 11 digits, not starting with 0, with a right check digit
      de: eine MaLo-ID aus 11 Ziffern ohne führende 0 und mit richtiger Prüfziffer sein
  # Only the length is certain.
  "951, bcffbad81f4a":
    check: shape(value, "@@###########%%%%%%%%%%%%%%%%%%%%")
    doubt: length(value) = 33
    says:
      en: be a metering point ID of 2 letters, 11 digits and 20 capitals or digits
      de: eine Zählpunktbezeichnung aus 2 Buchstaben, 11 Ziffern und 20 Großbuchstaben oder Ziffern sein
  "960, 16b3b6d310e4":
    check: shape(value, "E%%%%%%%%%#") and checkdigit(value)
    says:
      en: be a NeLo-ID of E, 9 capitals or digits and a right check digit
      de: eine NeLo-ID aus E, 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein
  "961, 5668bd7dbaef":
    check: shape(value, "C%%%%%%%%%#") and checkdigit(value)
    says:
      en: be an SR-ID of C, 9 capitals or digits and a right check digit
      de: eine SR-ID aus C, 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein
  "09e21ede3bce":
    check: shape(value, "#############-##")
    says: {en: "have the form n13-n2, in digits", de: die Form n13-n2 aus Ziffern haben}
  "da7df345b6b4":
    check: shape(value, "#-##-#-###")
    says: {en: "have the form n1-n2-n1-n3, in digits", de: die Form n1-n2-n1-n3 aus Ziffern haben}
  "f03be4348ea2":
    check: shape(value, "#-##-#-########")
    says: {en: "have the form n1-n2-n1-n8, in digits", de: die Form n1-n2-n1-n8 aus Ziffern haben}
  "6473e21e1ad2":
    check: shape(value, "#-##-#-########-##")
    says: {en: "have the form n1-n2-n1-n8-n2, in digits", de: die Form n1-n2-n1-n8-n2 aus Ziffern haben}
  "f32f91fb5769":
    check: shape(value, "D%%%%%%%%%#") and checkdigit(value)
    says:
      en: be a TR-ID of D, 9 capitals or digits and a right check digit
      de: eine TR-ID aus D, 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein
  "d0ff79397b98":
    check: value >= 0 and decimals(value) = 0
    doubt: decimals(value) > 0 and value >= 0
    says: {en: be a whole number of at least 0, de: eine ganze Zahl ab 0 sein}
  "b08b875e82b8":
    check: abs(value) < 1000000
    says: {en: have at most 6 digits before the decimal mark, de: höchstens 6 Vorkommastellen haben}
  "76f6a8435f15": {check: decimals(value) <= 4, doubt: decimals(value) > 4 and decimals(trimmed(value)) <= 4}
  "1b533ab0fb31": {check: value < 100}
  "220cf33ea17c": {check: value <= date}

  "06ec62e5b7c9, 516f5c9d0622, bcb034d30bbf, 10f74ae716a6, 20a299260903, 3adc17c02b70, 8dc5b76219bf, a5dad8f22285, c5212316b59a, c6446e8c0a6f, da3bb0e162a1, f4463511125d":
    check: ordinal() <= 1
    says: {en: occur at most once, de: höchstens einmal vorkommen}
  "14d2e6781f5f, 1ca27a951599, 399001e8b7fb, d5624eb48e0b, f0a2e9c27790":
    check: ordinal() <= 1
    says: {en: occur only once, de: genau einmal vorkommen}

  UB1:
    means: ([931] ∧ [932] [490]) ⊻ ([931] ∧ [933] [491])
    says:
      en: be midnight in Germany, written in UTC (22:00 in summer, 23:00 in winter)
      de: 0 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein (22:00 im Sommer, 23:00 im Winter)
  UB2:
    means: ([931] ∧ [934] [490]) ⊻ ([931] ∧ [935] [491])
    says:
      en: be 06:00 in Germany, written in UTC (04:00 in summer, 05:00 in winter)
      de: 6 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein (04:00 im Sommer, 05:00 im Winter)
  UB3:
    means: ([931] ∧ [932] [492] ∧ [490]) ⊻ ([931] ∧ [933] [492] ∧ [491]) ⊻ ([931] ∧ [934] [493] ∧ [490]) ⊻ ([931] ∧ [935] [493] ∧ [491])
    says:
      en: be midnight in Germany for electricity and 06:00 for gas, written in UTC
      de: bei Strom 0 Uhr und bei Gas 6 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein

  "gas, 544646b74968, 3a037b06e0bd": {check: ask sector(value) = Gas, says: {en: belong to the gas sector, de: zur Sparte Gas gehören}}

  # Requests, offers, orders and their answers.
  "83942451b5f0": {when: /BGM.1001 = 7}
  "e05aa3c756d5": {when: /BGM.1001 = Z93}
  "af823d9d5156, e2127f786a7d": {when: /BGM.1001 = Z12}
  "ef6c51065ead, f9c506cbbe70": {when: /BGM.1001 = Z51}
  "300ded3ac0fc, a5aa24819b6d": {when: /BGM.1001 = Z52}
  "4b2d6bb4f4cf, d36839996e43": {when: exists /IMD++Z01}
  "5fd263f24dcf, c666b8642598": {when: exists /IMD++Z02}
  "68bf0a6316b8, cc146434c3c6": {when: exists /IMD++Z03}
  "10747af9ffdf, 4738bbec2290": {when: not exists /DTM+203}
  "3bd784d21c57, 7fd4d89959a3, ac8844de98bd": {when: not exists /DTM+469}
  "870a9837a56b": {when: exists /SG1/RFF+Z41}
  "b6708e15cfc2": {when: not exists /SG1/RFF+Z41}
  "412011e5a389": {when: exists /SG27/LIN++Z64}
  "7a46adfde322": {when: exists /SG27/LIN++Z65}
  "b1ba39e8530b": {when: exists /SG27/LIN++Z66}
  "d72b130ea90f": {when: exists /SG27/LIN++Z67}
  "b8d6a3528919": {when: exists /SG27/LIN++Z68}
  # The shape of an ID tells its kind. The check digit is left to the format keys, so that a typo forbids no group.
  "5ff5905f33d0, d0a395a8c796":
    when: shape(LOC+172.3225, "###########")
    says: {en: the location ID (LOC+172) names a market location, de: der Meldepunkt (LOC+172) eine Marktlokation nennt}
  "5a11161df097, 6dd77aa15509":
    when: length(LOC+172.3225) = 33
    says: {en: the location ID (LOC+172) names a metering location, de: der Meldepunkt (LOC+172) eine Messlokation nennt}
  "aba58524999a, d27b728250ac":
    when: shape(LOC+172.3225, "E%%%%%%%%%%")
    says: {en: the location ID (LOC+172) names a network location, de: der Meldepunkt (LOC+172) eine Netzlokation nennt}
  "566da078d8ab, dc923ac9a2ae":
    when: shape(LOC+172.3225, "C%%%%%%%%%%")
    says: {en: the location ID (LOC+172) names a controllable resource, de: der Meldepunkt (LOC+172) eine steuerbare Ressource nennt}
  "b010125007c1":
    when: ask postcodes(.3207) = yes
    says: {en: the country has postcodes, de: das Land Postleitzahlen hat}
  "e509b26fc559":
    check: ask configuration(value, "4.1") = yes
    says:
      en: be a product for switching times (list of configurations, chapter 4.1)
      de: ein Produkt für Schaltzeiten sein (Liste der Konfigurationen, Kapitel 4.1)
  "e156ede7781a":
    check: ask configuration(value, "4.2") = yes
    says:
      en: be a product for power curves (list of configurations, chapter 4.2)
      de: ein Produkt für Leistungskurven sein (Liste der Konfigurationen, Kapitel 4.2)
  "b512ce8939ae":
    check: ask configuration(value, "4.3") = yes
    says:
      en: be a product for ad hoc control (list of configurations, chapter 4.3)
      de: ein Produkt zur Ad-hoc-Steuerung sein (Liste der Konfigurationen, Kapitel 4.3)
  "69ae27b6873d":
    check: ask configuration(value, "4.4") = yes
    says:
      en: be a product for values from the gateway (list of configurations, chapter 4.4)
      de: ein Produkt für Werte aus dem Gateway sein (Liste der Konfigurationen, Kapitel 4.4)
  "c248b72bab31":
    check: ask configuration(value, "4.5") = yes
    says:
      en: be a product for values from the backend (list of configurations, chapter 4.5)
      de: ein Produkt für Werte aus dem Backend sein (Liste der Konfigurationen, Kapitel 4.5)
  "960cb0041ce7, a54eba2cea90":
    check: ask configuration(value, "4.6.1") = yes
    says:
      en: be a product for values from the backend (list of configurations, chapter 4.6.1)
      de: ein Produkt für Werte aus dem Backend sein (Liste der Konfigurationen, Kapitel 4.6.1)
  "907c8cacb7a1, c373dae73ec5":
    check: ask configuration(value, "4.6.2") = yes
    says:
      en: be a product for values from the gateway (list of configurations, chapter 4.6.2)
      de: ein Produkt für Werte aus dem Gateway sein (Liste der Konfigurationen, Kapitel 4.6.2)
  "3506d121c472":
    check: ask configuration(value, "4.7") = yes
    says:
      en: be a code for a kind of values (list of configurations, chapter 4.7)
      de: ein Code für eine Art von Werten sein (Liste der Konfigurationen, Kapitel 4.7)
  "1bdd418397bb":
    check: ask configuration(value, "7", "Messlokation") = yes
    says:
      en: be a change to a metering location (list of configurations, chapter 7)
      de: eine Änderung an einer Messlokation sein (Liste der Konfigurationen, Kapitel 7)
  "74ddfa225e95":
    check: ask configuration(value, "7", "Netzlokation") = yes
    says:
      en: be a change to a network location (list of configurations, chapter 7)
      de: eine Änderung an einer Netzlokation sein (Liste der Konfigurationen, Kapitel 7)
  "179359508be2":
    check: ask configuration(value, "7", "Steuerbare Ressource") = yes
    says:
      en: be a change to a controllable resource (list of configurations, chapter 7)
      de: eine Änderung an einer steuerbaren Ressource sein (Liste der Konfigurationen, Kapitel 7)
  "5459b359bc5c":
    check: ask configuration(value, "7", "NB") = yes
    says:
      en: be a change that an NB may order (list of configurations, chapter 7)
      de: eine vom NB bestellbare Änderung sein (Liste der Konfigurationen, Kapitel 7)
  "4e9d423da322":
    check: ask configuration(value, "7", "LF") = yes
    says:
      en: be a change that an LF may order (list of configurations, chapter 7)
      de: eine vom LF bestellbare Änderung sein (Liste der Konfigurationen, Kapitel 7)
  "852f53a34b41, eee45dc3d1f6":
    when: some p in LIN++Z19 where ask configuration(p/PIA+5.7140, "7", "weitere Energieflussrichtung") = yes
    says: {en: a position asks for a further direction of flow, de: eine Position eine weitere Energieflussrichtung verlangt}
  "ca508797ae7c, e29693da3cad":
    when: ask configuration(PIA+5.7140, "4.4", "Schwellwert") = yes
    says: {en: the product is triggered by a threshold, de: das Produkt durch einen Schwellwert ausgelöst wird}
  "1457da03b95d, 891556e6d72d, de77dd0623f2":
    hint: {en: once for each kind of values with a threshold, de: einmal je Art von Werten mit Schwellwert}
  "086fd27bad60, efccbb011077":
    hint: {en: once for each technical resource that is to be assigned, de: einmal je zuzuordnender technischer Ressource}
  "b797d1c497b8, cdc0cfa1efd9":
    hint: {en: once for each product that is wanted, de: einmal je gewünschtem Produkt}
  "92fb217e76b5":
    hint: {en: "taken from an X.509 certificate, which is not checked", de: "aus einem X.509-Zertifikat, das nicht geprüft wird"}
