format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  no-address: {when: not exists /SG2/NAD+Z03, doubt: exists /SG2/NAD+Z03}
  undescribed: {when: not exists this SG2/NAD.3124, doubt: exists this SG2/NAD.3124}

  # AHB 1.1a lacks the text of this key, which AHB 1.1b supplies.
  "75, 75b3f333defd":
    sender: true
    says: {en: the value needs no counting time, de: der Wert keine Zählzeit braucht}

  "6c6911637d00, 8e5b768015b8": {when: not exists /SG2/LOC+172}
  "828cb6727dcf": {when: exists /IMD++Z11}
  "3d14a860d430": {when: exists /IMD++Z12}
  "c94153de6283": {when: /BGM.1001 = Z28}
  "1a8d2b1b7503": {when: exists /IMD++Z35}
  "4de02cb8d504":
    when: ask role(receiver) != NB
    says: {en: the receiver is not in the role NB, de: der Empfänger nicht die Rolle NB hat}
  "753bb43fd6dc": {when: exists /SG29/FTX+Z04|Z05}
  "bf81576fb3fe":
    when: ask role(sender) != MSB
    says: {en: the sender is not in the role MSB, de: der Absender nicht die Rolle MSB hat}
  "43d04c05b22f": {when: exists /SG29/IMD++Z46}
  "486dd9af9da9": {when: not exists /SG29/IMD++Z46}
  "69d64c959280": {when: /BGM.1001 = Z48}
  "3ed826605fe0": {when: exists this SG29/FTX+Z06}
  "30b10fd0392b": {when: not exists this SG2/NAD.3124}
  "166872c75656, 734a9d6ed711": {when: not exists /SG2/NAD+Z03}
  "a1c08609b9a8": {when: exists /SG29/FTX+Z08}
  "a519a427451b": {when: not exists this SG29/DTM+163}
  "fe1d7c758fb8": {when: not exists this SG29/DTM+7}
  "4edca7c611af": {when: not exists /SG2/NAD+Z23}
  "5024c0ae80cc": {when: .7059 = Z39}
  "b7ce59fe4703": {when: exists this SG29/FTX+Z09|Z10}
  "fc141e4ca115": {when: not exists /SG29/LIN++Z16}
  "a51ff0657ff6": {when: not exists /SG29/LIN++Z54}
  "1c43bf28c12e": {when: exists /SG29/FTX+Z10}
  "617f3ffc5c34":
    when: this SG29/FTX.4451 in (Z08, Z10)
  "f01d7e0a61c7":
    when: exists this SG29/SG30/CCI+++Z25
    says: {en: the device is a transformer, de: das Gerät ein Wandler ist}
  "1e2a2f7f6b22":
    when: not exists this SG29/SG30/CCI+++Z25
    says: {en: the device is no transformer, de: das Gerät kein Wandler ist}
  "4f2702a3062e":
    when: ask role(/SG2/NAD+VY.3039) = LF
    says: {en: the involved party (NAD+VY) is in the role LF, de: der Beteiligte (NAD+VY) die Rolle LF hat}
  "b03ed9622e45": {when: not exists /IMD++Z60}
  "5ff71fbfb5e8": {when: not exists /IMD++Z57}
  "569305d0c5a5": {when: not exists /SG2/SG3/RFF+AGK}
  "642b77b9010f": {when: exists this SG29/DTM+163}
  "db7fc6842858": {when: LIN.1229 = Z42}
  "a63ac3665a4e": {when: LIN.1229 = Z69}
  "3cf134d6ec9c": {when: LIN.1229 = Z70}
  "e11d9e212cce": {when: exists /SG29/LIN++Z64}
  "3f123c9e1aa1": {when: exists /SG29/LIN++Z65}
  "69150438dd21": {when: exists /SG29/LIN++Z66}
  "43dc3b794c00": {when: exists /SG29/LIN++Z67}
  "3c4981559dc6": {when: exists /SG29/LIN++Z68}
  "269f2ce138e2": {when: not exists /SG29/LIN++Z64}
  "84953a965002": {when: not exists /SG29/LIN++Z65}
  "fd2a73e8553a": {when: not exists /SG29/LIN++Z66}
  "9d82cb696da5": {when: not exists /SG29/LIN++Z67}
  "7194828462d4": {when: not exists /SG29/LIN++Z68}
  "0e36e0fbed97": {when: not exists this SG29/SG30/CAV+ZH9}
  "f404bcdd8685":
    when: exists /SG29++Z54/SG30+++ZA9 or exists /SG29++Z16/SG30+++ZA9
    says: {en: a product is meant for the ÜNB (CCI+++ZA9), de: ein Produkt für den ÜNB bestimmt ist (CCI+++ZA9)}
  "bc3903da6aca": {when: this SG29/SG30/CCI+Z37.7037 = ZD1}
  "9e16b52844b9": {when: this SG29/IMD.7081 = Z64}
  "d2b22de7785d": {when: exists /IMD++Z66}
  "8c28717c6270": {when: exists /IMD++Z67}
  "1020b4678f94": {when: not exists /IMD++Z66}
  "43d10d71fc91":
    when: ask sector(sender) = Gas
    says: {en: the sender is in the gas sector, de: der Absender zur Sparte Gas gehört}

  "ca4ed146a347":
    check: ordinal() <= 3
    says: {en: occur at most 3 times, de: höchstens 3-mal vorkommen}

  "636aafd9ac95": {when: exists this SG29/FTX+Z29}
  "120d3f8f92d9":
    when: exists this SG29/SG30 or exists this SG29/SG34 or exists this SG29/SG38
    says: {en: the position has a group below it, de: die Position eine Untergruppe hat}
  "453c2f85a6d6":
    when: exists this SG29/PIA or exists this SG29/IMD or exists this SG29/DTM or exists this SG29/FTX
    says: {en: the position has a segment besides LIN, de: die Position außer LIN ein Segment hat}
  "667eda2fc0c8":
    when: ask sector(receiver) != Gas or ask role(receiver) != MSB
    says: {en: the receiver is not an MSB for gas, de: der Empfänger kein MSB für Gas ist}
  # The numbers may run through all positions, or through those of one kind. Then each continues a run of its own.
  "d01f74de4cdc":
    check: >-
      value = count(earlier SG29) + 1
      or value = ordinal(SG29) and (value = 1
      or count(earlier p in SG29 where p.1082 = value - 1) > count(earlier p in SG29 where p.1082 = value))
    says: {en: number the positions from 1 without a gap, de: die Positionen ab 1 lückenlos zählen}

  # The products of a location, and the purposes of their values.
  "b75cba90b260": {when: exists /IMD++Z14+Z06}
  "8f611b84ed90": {when: exists /IMD++Z14+Z07}
  "03ca240d6862":
    when: ask configuration(product, "2.3.1") = yes
    says: {en: the product may have a counting time, de: das Produkt eine Zählzeit haben kann}
  "86e0645159a3":
    when: ask configuration(product, "2.1.1") = yes
    says: {en: the product may have a counting time, de: das Produkt eine Zählzeit haben kann}
  "7b938bdd4abe":
    when: ask configuration(product, "2", "Blindarbeit") = yes
    says: {en: the product measures reactive energy, de: das Produkt Blindarbeit misst}
  "3ec2810b6e67, be017d01f88a":
    when: product = 9991000000078
    says: {en: the product is the load profile 9991000000078, de: das Produkt der Lastgang 9991000000078 ist}
  "f76a98a27c4f":
    when: product = 9991000000086
    says: {en: the product is the monthly peak 9991000000086, de: das Produkt das Monatsmaximum 9991000000086 ist}
  "76f8000b5b19":
    when: other-load-profile
    says: {en: another position has the load profile 9991000000078, de: eine andere Position den Lastgang 9991000000078 hat}
  "878c45054808":
    when: not other-load-profile
    says: {en: no other position has the load profile 9991000000078, de: keine andere Position den Lastgang 9991000000078 hat}
  "a0772e472446":
    when: other-counting-time
    says: {en: another product may have a counting time, de: ein anderes Produkt eine Zählzeit haben kann}
  "704abef7597b":
    when: not other-counting-time
    says: {en: no other product may have a counting time, de: kein anderes Produkt eine Zählzeit haben kann}
  "912f10ef71e7":
    when: fallback()
    says: {en: no other code is possible here, de: hier kein anderer Code möglich ist}
  "2fc365a8df2d":
    when: /SG29++Z19/SG30/CCI+Z39.7059 = Z39
    says: {en: a product of a metering location has a counting time, de: ein Produkt einer Messlokation eine Zählzeit hat}
  "3c953364df77":
    check: ask configuration(value, "2.1") = yes
    says:
      en: be a product for a market location (list of configurations, chapter 2.1)
      de: ein Produkt für eine Marktlokation sein (Liste der Konfigurationen, Kapitel 2.1)
  "6e3cac6b98c9":
    check: ask configuration(value, "2.2") = yes
    says:
      en: be a product for a tranche (list of configurations, chapter 2.2)
      de: ein Produkt für eine Tranche sein (Liste der Konfigurationen, Kapitel 2.2)
  "66ab3d243d0d":
    check: ask configuration(value, "2.3") = yes
    says:
      en: be a product for a metering location (list of configurations, chapter 2.3)
      de: ein Produkt für eine Messlokation sein (Liste der Konfigurationen, Kapitel 2.3)
  "e2d6d00825b7":
    check: ask configuration(value, "2.4") = yes
    says:
      en: be a product for a network location (list of configurations, chapter 2.4)
      de: ein Produkt für eine Netzlokation sein (Liste der Konfigurationen, Kapitel 2.4)
  # Whether a purpose suits the product stands in the list only as prose, and is not asked.
  "88040763ea18":
    check: ask purpose(value, "2", "Lokation/NeLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says:
      en: be a purpose that the NB may have for a network location
      de: ein Verwendungszweck des NB für eine Netzlokation sein
  "7fdb9e91abc5":
    check: ask purpose(value, "2", "Lokation/NeLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says:
      en: be a purpose that the LF may have for a network location
      de: ein Verwendungszweck des LF für eine Netzlokation sein
  "5fc63fead42a":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says:
      en: be a purpose that the NB may have for a market location
      de: ein Verwendungszweck des NB für eine Marktlokation sein
  "bc52767f672e":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says:
      en: be a purpose that the LF may have for a market location
      de: ein Verwendungszweck des LF für eine Marktlokation sein
  "20291241361c":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/ÜNB") = yes
    says:
      en: be a purpose that the ÜNB may have for a market location
      de: ein Verwendungszweck des ÜNB für eine Marktlokation sein
  "79313aeebb7a":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says: {en: be a purpose that the NB may have for a tranche, de: ein Verwendungszweck des NB für eine Tranche sein}
  "e050270dbe52":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says: {en: be a purpose that the LF may have for a tranche, de: ein Verwendungszweck des LF für eine Tranche sein}
  "748a17fbd24d":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/ÜNB") = yes
    says: {en: be a purpose that the ÜNB may have for a tranche, de: ein Verwendungszweck des ÜNB für eine Tranche sein}

  # Changes to billing data.
  "405fd816b61a":
    check: ask configuration(value, "6.2") = yes
    says:
      en: be a change to billing data (list of configurations, chapter 6.2)
      de: eine Änderung von Abrechnungsdaten sein (Liste der Konfigurationen, Kapitel 6.2)
  "761261665739":
    when: ask configuration(product, "6.2", "Produkteigenschaft") = yes
    says: {en: the product has coded properties, de: das Produkt codierte Eigenschaften hat}
  "a8242e58529c":
    check: ask configuration(join(product, " ", value), "6.2", "Wertebereich") = yes
    says: {en: be a property of the product, de: eine Eigenschaft des Produkts sein}
  "5036e1c99355":
    check: ask configuration(join(product, " ", value), "6.2", "Wertedetails") = yes
    says: {en: be a value that the product allows, de: ein für das Produkt erlaubter Wert sein}
  "b27c7aa15d0e":
    when: exists this SG29/SG30/CAV+ZH9 and ask configuration(this SG29/SG30/CAV+ZH9.7110, "6.2", "Lieferant") = yes
    says: {en: the payment for feed-in goes to the supplier, de: die Einspeisevergütung an den Lieferanten geht}

  # Tranches and their suppliers. Only the references under NAD+DP count, or those under NAD+SU would justify themselves.
  "fcf6d16961af":
    when: exists /SG2+DP/SG3+Z20
    says: {en: the location (NAD+DP) names tranches, de: der Meldepunkt (NAD+DP) Tranchen nennt}
  "9e8eec8d1128":
    when: not exists /SG2+DP/SG3+Z20
    says: {en: the location (NAD+DP) names no tranche, de: der Meldepunkt (NAD+DP) keine Tranche nennt}
  "12d8e77585c6":
    when: exists /SG2+DP/SG3+Z59
    says: {en: the location (NAD+DP) names a customer's installation, de: der Meldepunkt (NAD+DP) eine Kundenanlage nennt}
  "4b59c6ab4dc6":
    when: not exists /SG2+DP/SG3+Z59
    says: {en: the location (NAD+DP) names no customer's installation, de: der Meldepunkt (NAD+DP) keine Kundenanlage nennt}
  # The text does not clearly forbid these positions where no tranche is named.
  "f3856051a991":
    each: t in /SG2+DP/SG3+Z20
    match: SG34/RFF+Z20.1154 = t.1154
    times: 1..n
    doubt: not exists /SG2+DP/SG3+Z20
    says: {en: occur at least once for each tranche of the location (NAD+DP), de: mindestens einmal je Tranche des Meldepunkts (NAD+DP) vorkommen}
  "84361c5c69fa":
    each: t in /SG2+DP/SG3+Z20
    match: SG3/RFF.1154 = t.1154
    times: 1
    says: {en: occur exactly once for each tranche of the location (NAD+DP), de: genau einmal je Tranche des Meldepunkts (NAD+DP) vorkommen}
  "36430ca85d5e": {times: 1}
  "29e8a9b1e046": {times: 2..n}
  "037736325921": {if: length(/SG2/LOC+172.3225) = 33, times: 1..n}

  # Counts that only the sender knows.
  "afa596893a03, bed52c97baf7":
    hint: {en: once for each tranche of the market location, de: einmal je Tranche der Marktlokation}
  "7be8ee9e5cc0, b8c4e3fc4d74":
    hint: {en: once for each product of each metering location, de: einmal je Produkt jeder Messlokation}
  "c6b81c29e6b7, f6c67ad97774":
    hint: {en: once for each product of the location, de: einmal je Produkt der Lokation}
  "7ab0a83292e9":
    hint: {en: as often as it takes to name all devices to be replaced, de: "so oft, bis alle zu tauschenden Geräte genannt sind"}
  "39144b955f2b":
    hint: {en: once for each position that is ordered from the offer, de: einmal je bestellter Position des Angebots}

  "847159bfa862":
    sender: true
    says: {en: the sender knows it, de: der Absender die Angabe kennt}
  "b523a471268d":
    sender: true
    says: {en: the supplier's counting times are to end, de: die Zählzeiten des Lieferanten enden sollen}
  "34f36a00e1ef":
    sender: true
    says: {en: the complaint is about this position, de: die Reklamation diese Position betrifft}
  "ab7e30ad06a4":
    sender: true
    says: {en: the tranche's configuration stays as it is, de: die Konfiguration der Tranche gleich bleibt}
  "721dd2457970":
    sender: true
    says: {en: the tranche is new or is configured anew, de: die Tranche neu ist oder neu konfiguriert wird}
  "8ccc879dce07":
    sender: true
    says: {en: a supplier is being assigned to a tranche, de: ein Lieferant einer Tranche zugeordnet wird}
  "9f9a0d0b3887":
    sender: true
    says:
      en: the location joins or leaves a customer's installation
      de: die Lokation in eine Kundenanlage wechselt oder sie verlässt
  "42ba2ac7eed8":
    sender: true
    says: {en: the NB wants a declaration of assignment, de: der NB eine Abtretungserklärung wünscht}
  "1cde6d8ed5bf":
    sender: true
    says:
      en: the case meets what the list demands for the product's value
      de: der Fall die Vorgabe der Liste zum Wert des Produkts erfüllt
  "30103d6ee254":
    sender: true
    says: {en: the offered device is a smart meter gateway, de: das angebotene Gerät ein Smart-Meter-Gateway ist}
