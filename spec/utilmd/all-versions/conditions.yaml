format: 2
sources:
  - The meanings of BDEW's texts for electricity and gas. The predicates are model-made; rules.yaml declares their terms.

conditions:
  # Plain tests for a segment or a code, and formats.
  "68982918d287": {when: /UNH.0070 = 1}
  "363087a19403": {when: reason != ZE4}
  "f9fbc8e70b23": {when: not exists this SG4/DTM+471}
  "ede2829e5137": {when: exists this SG4/STS+E01++Z34}
  "3ba59667602e": {when: exists this SG4/STS+E01++Z12}
  "5f6f2e36ab39": {when: not exists this SG4/DTM+93}
  "14e49bd09652":
    when: exists this SG4/SG8+Z01/SG10/CCI+++ZC0
    says: {en: the forecast rests on values (CCI+++ZC0), de: die Prognose auf Werten beruht (CCI+++ZC0)}
  "c30f9832707c": {when: exists this SG6/DTM+Z21}
  "70fccfab797d": {when: exists this SG4/DTM+93}
  "f586269ca7f1, 48d22293611e": {when: /BGM.1001 = E03}
  "8acd07d9b138": {when: exists this SG4/STS+E01++E14}
  "d8d393b5f778": {when: .3055 = 293}
  "0e5a072c5eb2": {when: exists this SG4/DTM+158}
  "bb80a9e48bc7":
    when: not exists this SG4/SG8+Z03/SG10/CAV+Z30
    says: {en: no meter number is given (CAV+Z30), de: keine Zählernummer angegeben ist (CAV+Z30)}
  "ac212415eb6a": {when: reason != E02}
  "34387035aad8": {when: this SG4/FTX+ABO.4441 = Z05}
  "1b029a831501": {when: exists this SG4/STS+E01++Z35}
  "69ca2f8a887d":
    when: this SG10/CAV.7111 in (TAS, TKS, SAS, KAS)
  "a682b09ec92e": {when: not exists this SG4/SG5/LOC+172}
  "a79631ee08bb": {when: /BGM.1001 = Z26}
  "a1e9721394b4": {when: not exists this SG8/SG9/QTY+Y02}
  "9548bd6b6baa": {when: .2379 = 303}
  "c73bde2dd47e": {when: not exists this SG12/NAD.3124}
  "7b511d1a4b03":
    when: exists this SG4/SG12/NAD+Z09
    says: {en: the customer is named (NAD+Z09), de: der Kunde genannt ist (NAD+Z09)}
  "f891957df16c": {when: this SG10/CAV+Z74.7110 = Z08}
  "964fa840e2d3": {when: exists .0068}
  "6375378df46f": {when: this SG4/IMD++Z36.7009 = Z12}
  "0838538ba515": {when: this SG4/IMD++Z36.7009 = Z13}
  "6fb87c7a62dd": {when: not exists this SG4/STS+E01++A03 and not exists this SG4/STS+E01++A04}
  "5735da8b5185": {when: not exists this SG4/STS+E01++A03 and not exists this SG4/STS+E01++A17}
  "e0d053aa077c": {when: exists this SG4/STS+E01++A04}
  "82cec5ebfc76": {check: value <= 10}
  "8a35f0073dda":
    check: >-
      shape(value, "###########") and not starts(value, "0") and checkdigit(value) or shape(value, "@@###########%%%%%%%%%%%%%%%%%%%%")
    doubt: length(value) = 33
    says:
      en: be a MaLo-ID of 11 digits, not starting with 0, with a right check digit, or be a metering point ID of 2 letters, 11 digits and 20 capitals or digits
      de: eine MaLo-ID aus 11 Ziffern ohne führende 0 und mit richtiger Prüfziffer sein oder eine Zählpunktbezeichnung aus 2 Buchstaben, 11 Ziffern und 20 Großbuchstaben oder Ziffern sein
  "5c14023e6d68":
    when: this SG8/SEQ.1229 = Z98
    says: {en: the data are informative (SEQ+Z98), de: die Daten informativ sind (SEQ+Z98)}
  "fda4548b5f77":
    when: this SG8/SEQ.1229 in (Z01, Z80, Z81)
    says: {en: the data are not merely informative, de: die Daten nicht nur informativ sind}
  "7336da311ee1": {when: exists this SG4/STS+E01++A05|A99}
  "38240e9bc90b": {when: exists this SG4/STS+E01++A25|A99}
  "75c4a44de8c4": {when: exists this SG4/STS+E01++A12|A13}
  "b93bb9f0709d":
    when: >-
      this SG8/SG10+15++Z21/CAV.7111 in (DBA, VZR, EGS, LGS, SLS, SES, TLS, TES, BIL, BIP, BIT, GAL, GAP, GAT, GEL, GEP, GET, SOL, SOP,
      SOT, WFL, WFP, WFT, WNL, WNP, WNT)
  "fdb8a75cd45b": {when: exists this SG4/STS+E01++A99}
  "be6937c53ad6":
    when: exists this SG4/SG8/SG10/CCI+Z07++Z55 or exists this SG4/SG8/SG10/CCI+Z07++Z56
    says: {en: the type of profile is Z55 or Z56, de: der Profiltyp Z55 oder Z56 ist}
  "dd2dabaf436d": {when: exists this SG4/STS+E01++A06|A99}
  "10e1f0d1f7e2": {when: this SG8/SG10/CCI+Z45.7037 = ZD9}
  "b47e1e16bd40": {when: /BGM.1001 = Z90}
  "005e8936ebc7": {when: /BGM.1001 = Z89}
  "959039628b0f": {when: exists this SG4/STS+E01++A15|A99}
  "8f7143a117a9": {when: count(this SG4/SG8+ZH0) > 2}
  "0c69c5007ca0": {when: count(this SG4/SG8+ZH0) > 3}
  "6606d40af675": {when: exists this SG4/STS+E01++A08|A16|A99}
  "ba6967712506": {when: exists this SG4/STS+E01++A57}
  "f9c454ddac5e": {when: this SG8/SG9/QTY.6063 = 265}
  "0f367a8118ed": {when: this SG8/SG9/QTY.6063 = Z10}
  "f76cd1fed00a": {when: this SG8/SG10+++E13/CAV.7111 = EHZ}
  "930d7c582190": {when: .6063 = Z35}
  "01402d4ee384": {when: not exists this SG8/SG10/CAV+IVA}
  "93a28ab3de70":
    when: .6063 in (Z34, Z35)
  "8951d47018c0":
    when: this SG10/CAV.7111 in (MIW, MPW, MBW)
  "44f20ab0f042": {when: reason = ZX3}
  "e47bfd1435d8": {when: reason = ZAN}
  "bea21870c8a7": {when: reason = ZX2}
  "1efd0093b3aa": {when: not exists this SG4/FTX+Z28}
  "b9b65eced650": {when: not exists this SG4/FTX+Z27}
  "0ed05d18f1f8": {when: exists this SG4/FTX+Z17}
  "88f4e278e63a":
    when: reason != Z33 or supplement != ZZB
    says: {en: the transaction reason (STS+7) does not have Z33 with the supplement ZZB, de: der Transaktionsgrund (STS+7) nicht Z33 mit der Ergänzung ZZB hat}
  "8a22b6b541f6": {when: exists this SG4/SG5/LOC+Z21}
  "ec35516585a4, d65d3c899afc": {when: exists this SG4/SG5/LOC+Z18}
  "8b11f1bc06fe": {when: .6063 = Z46}
  "1b58ba631391": {when: not exists /SG4+Z01/STS+E01}
  "df104d7ce922": {when: reason = E03}
  "c5904e6e8682": {when: exists this SG4/SG5/LOC+Z19}
  "c266c388a1aa": {when: exists this SG8/SG10+++E13/CAV+MME}
  "8711458a4b0c":
    when: exists this SG4/SG6/RFF+Z49
    says: {en: there is a period with valid data (RFF+Z49), de: es einen Zeitraum mit gültigen Daten gibt (RFF+Z49)}
  "fdfd4e7479c9":
    when: exists this SG4/SG12/NAD+Z65
    says: {en: the customer is named for information (NAD+Z65), de: der Kunde informativ genannt ist (NAD+Z65)}
  "422ffde0d556":
    when: exists this SG4/SG8+Z98/SG10+++ZA6/CAV+E14
    says: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
  "97acc377496a":
    when: this SG8/SG10+++Z83/CAV.7111 = Z52
    says: {en: the metering is smart (CAV+Z52), de: intelligent gemessen wird (CAV+Z52)}
  "95f92e78ea4e":
    when: this SG8/SG10/CCI+6.7037 = ZA8
    says: {en: the grid operator aggregates (CCI+6++ZA8), de: der Netzbetreiber aggregiert (CCI+6++ZA8)}
  "c0725b9c0588":
    when: this SG8/SG10/CCI+6.7037 = ZA9
    says: {en: the TSO aggregates (CCI+6++ZA9), de: der ÜNB aggregiert (CCI+6++ZA9)}
  "5f08b642b6c6":
    when: ask role(/SG2/NAD+MS.3039) = BIKO
    says: {en: the sender is in the role BIKO, de: der Absender die Rolle BIKO hat}
  "30e2a53db562": {check: value = AUA}
  "b7fd166115c0":
    when: exists this SG8/RFF+Z37
    says: {en: the location is a technical resource (RFF+Z37), de: die Lokation eine technische Ressource ist (RFF+Z37)}
  "b1ea09d06d1f": {when: not exists this SG4/SG5/LOC+Z15}
  "1069329274ce": {when: exists this SG4/SG5/LOC+Z20}
  "c4ff255a7a0d": {when: not exists this SG4/SG5/LOC+Z20}
  "7951f1e8b1c1":
    when: not exists this SG4/SG8/SEQ+Z15 and not exists this SG4/SG8/SEQ+ZE7
    says: {en: there are no tranche data, de: es keine Daten einer Tranche gibt}
  "20bc41f7a3f0":
    when: not exists this SG4/SG8/SEQ+Z08
    says: {en: there is no family of profiles (SEQ+Z08), de: es keine Profilschar gibt (SEQ+Z08)}
  "f9944cf4afd8":
    when: not exists this SG4/SG8/SEQ+Z21
    says: {en: there is no profile (SEQ+Z21), de: es kein Profil gibt (SEQ+Z21)}
  "8926355b231b": {when: exists this SG4/SG8/SEQ+Z22}
  "e3519e05629c": {when: exists this SG4/SG8/SEQ+Z24}
  "12b6123339de": {when: /DTM+137.2380 < 2026-04-01}
  "940769d11951": {when: /DTM+137.2380 >= 2026-04-01}
  "73427448f46d": {when: /BGM.1001 = Z88}
  "4052bf1beeeb": {when: not exists this SG8/RFF+Z14}
  "c570b4f9c5d4":
    when: this SG8/SG10+++ZB4/CAV.7111 in (Z95, Z96)
  "6afcc4793568":
    when: this SG8/SG10+++ZB4/CAV.7111 in (Z95, Z96, Z97, Z99, ZA1, ZA3, ZA4, ZG7)
  "4a762820627f":
    when: this SG8/SG10+++ZB4/CAV.7111 in (Z97, Z98, Z99, ZA0, ZA1, ZA2, ZA3, ZA6, ZG7)
  "e447e28ed378":
    when: this SG8/SG10+++ZB4/CAV.7111 in (Z95, Z97, Z98, Z99, ZA1, ZA2, ZA3, ZA4, ZA5, ZA6)
  "43d4854b1079":
    when: this SG8/SG10+++ZB4/CAV.7111 in (Z96, ZA0, ZG7)
  "10b6b09521bd": {when: this SG8/SG10+++ZB4/CAV.7111 = ZF1}
  "661676763096": {when: exists this SG4/SG5/LOC+Z17}
  "cd74b4b241be": {when: this SG8/SG10+++E13/CAV.7111 = MME}
  "24368c2421bd": {when: not exists this SG4/SG5/LOC+Z16}
  "d4311f39e660": {when: not exists this SG4/SG5/LOC+Z21}
  "b549035341ba": {when: not exists this SG4/SG5/LOC+Z17}
  "7402eab1095b": {when: exists this SG4/STS+E01++A04|A05|A13|A14}
  "bb164eeba78f": {when: exists this SG4/STS+E01++A45}
  "1141fa21097f": {when: exists this SG4/STS+E01++A03|A09|A12|A17}
  "28355f06345d": {when: exists this SG4/STS+E01++A06}
  "78717fe3e3a0":
    check: cluster(STS.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "6e178851a6b2":
    check: cluster(STS.1131, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "84406fca3112": {when: exists this SG4/STS+E01++A05|A14}
  "c57a4af1f840": {when: this SG8/SG10+15++Z21/CAV.7111 = AUS}
  "b49fa84fe81a": {when: this SG8/SG10+15++Z21/CAV.7111 != AUS}
  "975f09aec6d6": {when: this SG8/SG10/CCI+Z37.7037 = ZD1}
  "d0a9c9423cc8":
    when: exists this SG8/RFF+Z14
    says: {en: the register is a gateway's (RFF+Z14), de: das Zählwerk zu einem Gateway gehört (RFF+Z14)}
  "f720b302bb45": {when: exists this SG8/SG10/CCI+Z39}
  "0322854fb78e": {when: exists this SG4/STS+E01++A04|A23}
  "4b871bf21dfc": {when: .1153 = Z35}
  "93f0189230f7": {when: .1153 = Z34}
  "912c2da9e8b8":
    when: exists this SG8/SG10/CCI+Z17
    says: {en: the resource consumes (CCI+Z17), de: die Ressource verbraucht (CCI+Z17)}
  "5a183926e438":
    when: exists this SG8/SG10/CCI+Z50
    says: {en: the resource generates (CCI+Z50), de: die Ressource erzeugt (CCI+Z50)}
  "d1e2b42d77e8":
    when: exists this SG8/SG10/CCI+Z56
    says: {en: the resource stores energy (CCI+Z56), de: die Ressource Energie speichert (CCI+Z56)}
  "5985e1a12383": {when: .1153 = Z32}
  "7b222db524ad": {when: .1153 = Z18}
  "c8f4de66229e": {when: .1153 = Z19}
  "387a197e7078": {when: .1153 = Z37}
  "3f946213415e":
    when: exists this SG10/CAV+ZG8
    says: {en: the resource falls under § 14a EnWG (CAV+ZG8), de: die Ressource unter § 14a EnWG fällt (CAV+ZG8)}
  "8fbd0fa8498f": {when: this SG10/CCI+Z61.7037 = ZF9}
  "2631de733ef4": {when: exists this SG8/RFF+Z38}
  "9a3a06047964": {when: exists this SG8/RFF+Z32}
  "6e621a6392d3":
    when: exists this SG8/SG10/CAV+ZG8
    says: {en: the resource falls under § 14a EnWG (CAV+ZG8), de: die Ressource unter § 14a EnWG fällt (CAV+ZG8)}
  "f3a44d8a935c":
    when: exists this SG8/SG10/CAV+ZH0
    says: {en: the resource dates from 2024 or later (CAV+ZH0), de: die Ressource ab 2024 in Betrieb ging (CAV+ZH0)}
  "623434031cba":
    when: exists this SG8/SG10/CAV+ZH1
    says: {en: the resource dates from before 2024 (CAV+ZH1), de: die Ressource vor 2024 in Betrieb ging (CAV+ZH1)}
  "e7fae3270589":
    check: shape(value, "#-##-#")
    says: {en: "have the form n1-n2-n1, in digits", de: die Form n1-n2-n1 aus Ziffern haben}
  "308ea662fe0b": {when: .2379 = 106}
  "40cc4a4c1e14": {when: exists this SG4/STS+E01++A05}
  "74bf1828d4a0": {when: exists this SG4/STS+E01++A25}
  "bd9893e8d4f4": {when: exists this SG4/STS+E01++A15}
  "4102eafa62de": {when: reason = Z33}
  "326a4da904ed": {when: this SG8/SG10+Z63/CAV.7111 = ZH7}
  "b2accb45bdf0":
    when: exists this SG8/SG10+++ZA6/CAV+E14
    says: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
  "9bf6a2be3f18":
    when: this SG8/SG10/CCI+Z30.7037 = Z07
    says: {en: the market location consumes, de: die Marktlokation verbraucht}

  # The message and its transactions.
  # The head of a list cannot see what follows it, so two rules check this, or the cell of SG4+24.
  "c282e6865739": {hint: {}}
  "453c2f85a6d6":
    when: exists this SG4/SG8+Z15
    says: {en: there are tranche data to give, de: es Daten der Tranche anzugeben gibt}

  # Reasons. In electricity, STS+7 holds the reason, its supplement and the reason for a time limit.
  "f8e50ec8cf57":
    when: reason in (ZG9, ZH1, ZH2)
  "1f5f2330e559":
    when: reason not in (ZG9, ZH1, ZH2)
  "0d2728b03e99":
    when: this SG4/STS+7.9013#3 in (E01, E03)
    says: {en: the transaction reason (STS+7) gives a reason for a time limit, de: der Transaktionsgrund (STS+7) einen Grund für eine Befristung nennt}
  "5b887e111b87": {when: reason = Z33}
  # The text prints a zero for the letter O.
  "f43756fe7c70": {when: reason = ZAO}
  "f433175be9b4": {when: reason != ZG5}
  "40367bf77403": {when: reason = ZC8}
  "d0d845b3d945": {when: reason = ZH1}
  "47754bc8b67a":
    when: reason = E03 and supplement = ZW8
    says: {en: the transaction reason (STS+7) has E03 with the supplement ZW8, de: der Transaktionsgrund (STS+7) E03 mit der Ergänzung ZW8 hat}
  "c2afa616f959":
    when: reason = E03 and supplement = ZW9
    says: {en: the transaction reason (STS+7) has E03 with the supplement ZW9, de: der Transaktionsgrund (STS+7) E03 mit der Ergänzung ZW9 hat}
  "8d572e0270fd":
    when: reason = E03 and supplement = ZX0
    says: {en: the transaction reason (STS+7) has E03 with the supplement ZX0, de: der Transaktionsgrund (STS+7) E03 mit der Ergänzung ZX0 hat}
  "7416cd7b6884":
    when: reason = E03 and supplement = ZX1
    says: {en: the transaction reason (STS+7) has E03 with the supplement ZX1, de: der Transaktionsgrund (STS+7) E03 mit der Ergänzung ZX1 hat}
  "51d7d6b13dac":
    when: supplement = ZAP
    says: {en: the transaction reason (STS+7) has the supplement ZAP, de: der Transaktionsgrund (STS+7) die Ergänzung ZAP hat}
  "cf4fcba842e5, a8d57404eced":
    when: supplement in (ZW4, ZAP)
    says: {en: the transaction reason (STS+7) has the supplement ZW4 or ZAP, de: der Transaktionsgrund (STS+7) die Ergänzung ZW4 oder ZAP hat}
  "4d55fafa45ac":
    when: supplement = ZW0
    says: {en: the transaction reason (STS+7) has the supplement ZW0, de: der Transaktionsgrund (STS+7) die Ergänzung ZW0 hat}
  "a514129dbed2":
    when: supplement = ZW1
    says: {en: the transaction reason (STS+7) has the supplement ZW1, de: der Transaktionsgrund (STS+7) die Ergänzung ZW1 hat}
  "e355bfe43dd0":
    when: supplement = ZW2
    says: {en: the transaction reason (STS+7) has the supplement ZW2, de: der Transaktionsgrund (STS+7) die Ergänzung ZW2 hat}
  "01e8f1b7c0fa":
    when: supplement = ZW3
    says: {en: the transaction reason (STS+7) has the supplement ZW3, de: der Transaktionsgrund (STS+7) die Ergänzung ZW3 hat}
  "2b6b7c1b8a27":
    when: supplement = ZW4
    says: {en: the transaction reason (STS+7) has the supplement ZW4, de: der Transaktionsgrund (STS+7) die Ergänzung ZW4 hat}
  "497aaa3e63fe":
    when: supplement = ZW5
    says: {en: the transaction reason (STS+7) has the supplement ZW5, de: der Transaktionsgrund (STS+7) die Ergänzung ZW5 hat}
  "678d90ebe627":
    when: supplement = ZW7
    says: {en: the transaction reason (STS+7) has the supplement ZW7, de: der Transaktionsgrund (STS+7) die Ergänzung ZW7 hat}
  "354be7996691":
    when: supplement = ZW8
    says: {en: the transaction reason (STS+7) has the supplement ZW8, de: der Transaktionsgrund (STS+7) die Ergänzung ZW8 hat}
  "574376d8d291":
    when: supplement = ZX1
    says: {en: the transaction reason (STS+7) has the supplement ZX1, de: der Transaktionsgrund (STS+7) die Ergänzung ZX1 hat}
  "cbfc37280e95": {when: exists this SG4/STS+Z17}
  "1fef024e476f, 0527d5660efc":
    when: reason in (E06, Z39, ZC6, ZC7, ZT6, ZT7)
  "c5bb40d40d1b, 04a67c643951":
    when: reason in (E06, Z39, ZC6, ZC7, ZT6, ZT7, Z02, ZZD)

  # Answers.
  "fa05c64c47cc": {when: not exists this SG4/STS+E01++Z01}
  "7e12e13c1d81": {when: not exists this SG4/STS+E01++ZC9}
  "afeb0dce9c9b": {when: exists this SG4/STS+E01++A05|A06|A14|A15}
  "7b271b19f8a8": {when: exists this SG4/STS+E01++A50}
  "a87dcf34f9f2": {when: exists this SG4/STS+E01++ZC5}
  "2b0fe94f6cba": {when: exists this SG4/STS+E01++ZG2}
  "fe689a2ceb81":
    when: not (exists this SG4/STS+E01++A04:E_0017 or exists this SG4/STS+E01++A03:E_0052)
    says: {en: the answer does not add a market location, de: die Antwort keine Marktlokation ergänzt}
  "faaca9e7f33e":
    when: not (exists this SG4/STS+E01++A06:E_0017 or exists this SG4/STS+E01++A05:E_0052)
    says: {en: the answer does not drop a market location, de: die Antwort keine Marktlokation streicht}
  "f9208c581255":
    when: not (exists this SG4/STS+E01++A03:E_0096 or exists this SG4/STS+E01++A04:E_0097)
    says: {en: the answer is neither A03 of E_0096 nor A04 of E_0097, de: die Antwort weder A03 aus E_0096 noch A04 aus E_0097 ist}
  "6af6c9d73da7":
    when: not (exists this SG4/STS+E01++A04:E_0047|E_0014 or exists this SG4/STS+E01++A03:E_0049|E_0004)
    says:
      en: the answer is neither A04 of E_0047 or E_0014 nor A03 of E_0049 or E_0004
      de: die Antwort weder A04 aus E_0047 oder E_0014 noch A03 aus E_0049 oder E_0004 ist
  "52a84ee0161a":
    when: some s in STS+E01 where cluster(s.1131, s.9013) = Zustimmung
    says: {en: the answer is an approval, de: die Antwort eine Zustimmung ist}
  "916e5fce3e75":
    check: cluster(.1131, value) = Ablehnung and value != A30
    says: {en: be a code of its list's cluster Ablehnung other than A30, de: ein Code seiner Liste aus dem Cluster Ablehnung außer A30 sein}
  "ec9e64544710":
    check: cluster(.1131, value) = Ablehnung and value != A41
    says: {en: be a code of its list's cluster Ablehnung other than A41, de: ein Code seiner Liste aus dem Cluster Ablehnung außer A41 sein}
  "e9af1193e0b0":
    check: listed(.1131, value)
    doubt: not closed(.1131)
    says: {en: be a code of the list G_0009, de: ein Code der Liste G_0009 sein}
  "c724d96ca068, 65ec37878641":
    check: not some s in STS+E01 where s.1131 != .1131
    says: {en: name the same list as the other answers of the transaction, de: dieselbe Liste nennen wie die anderen Antworten des Vorgangs}
  # The list of the answer shows what was requested, though no cell ties the two together.
  "bde4e2c3301c":
    when: not answers-deactivation
    doubt: answers-deactivation
    says: {en: the request was an activation, de: die Anfrage eine Aktivierung war}
  "4b8ac63f9cfd":
    when: not answers-activation
    doubt: answers-activation
    says: {en: the request was a deactivation, de: die Anfrage eine Deaktivierung war}
  "6dc575fa3392":
    when: this SG4/STS+E01.1131 != E_0103
    doubt: this SG4/STS+E01.1131 = E_0103
    says: {en: the request was an assignment, de: die Anfrage eine Zuordnung war}
  "5fe1703bb45e":
    when: this SG4/STS+E01.1131 != E_0102
    doubt: this SG4/STS+E01.1131 = E_0102
    says: {en: the request ended an assignment, de: die Anfrage eine Zuordnung beendet hat}
  # Which periods there are, only the request shows.
  "0dc86c91f9fe":
    check: not some earlier s in STS+E01 where s.9012 = .9012
    says: {en: occur only once for each period, de: je Zeitraum nur einmal vorkommen}

  # Dates.
  "37950f9c071d":
    when: notice-ends = T
    says: {en: the notice runs to a fixed date, de: die Kündigungsfrist zu einem festen Termin läuft}
  "203befa9fc1f":
    when: notice-ends in (T, R)
    says: {en: the notice runs to a fixed date or is rolling, de: die Kündigungsfrist zu einem festen Termin oder rollierend läuft}
  "a333dd58ca90":
    when: notice-ends in (M, Q, H, J)
    says:
      en: the notice runs to the end of a month, quarter, half-year or year
      de: die Kündigungsfrist zum Ende eines Monats, Quartals, Halbjahres oder Jahres läuft
  "9a5bd95bd1ed":
    check: monthday(.2380) = 1 and germanclock(.2380) = 0
    says: {en: be midnight in Germany on the first of a month, de: "auf einen Monatsersten, 0 Uhr deutscher Zeit, lauten"}
  "e39dd8872a65": {check: value = this SG4/DTM+157.2380}
  "a088c1e445d3": {check: value = this SG4/DTM+92.2380}
  "98c188e46249": {check: value = this SG4/DTM+93.2380}
  "3350347cb05a": {check: value < this SG9/DTM+159.2380}
  "fdba9864d863": {check: value > this SG9/DTM+158.2380}
  # The text does not say from when on a date counts as past.
  "b952a3192953":
    when: backdated
    doubt: not backdated
    says: {en: the supply starts or ends in the past, de: die Lieferung rückwirkend beginnt oder endet}
  # Of weeks around New Year, it is not said which year is meant.
  "7449370053cd":
    if: exists this SG6/DTM+Z21 and exists this SG4/DTM+92
    check: >-
      this SG6/DTM+Z21.2379 = 106 and date(join(.2380, billing)) >= day(this SG4/DTM+92.2380) or this SG6/DTM+Z21.2379 = 104 and
      billing-weeks-reach-start
    doubt: this SG6/DTM+Z21.2379 = 104 and part(billing, 5, 6) < part(billing, 1, 2)
    says:
      en: name a year in which the billing date (DTM+Z21) does not lie before the start (DTM+92)
      de: ein Jahr nennen, in dem der Abrechnungstermin (DTM+Z21) nicht vor dem Beginn (DTM+92) liegt

  # Periods. Z49 and Z53, Z48 and Z55, Z47 and Z54 are three series, each numbered from 1.
  # The text asks for a period that fits, without saying that it must be of the same series.
  "001936261574":
    check: >-
      (some p in SG6+Z49 where p.1156 = value)
      or expected-data and (some p in SG6+Z48 where p.1156 = value)
      or not expected-data and (some p in SG6+Z47 where p.1156 = value)
    doubt: some p in SG6+Z47|Z48 where p.1156 = value
    says:
      en: be the ID of a period with such data (RFF+Z49 for valid, Z48 for expected and Z47 for stored data)
      de: die ID eines Zeitraums mit solchen Daten sein (RFF+Z49 für gültige, Z48 für erwartete und Z47 für gespeicherte)
  "950e4078d306":
    if: .1153 in (Z49, Z53)
    check: value = count(earlier SG6+Z49|Z53) + 1
    because: {en: the period has valid data or none, de: der Zeitraum gültige oder keine Daten hat}
    says: {en: "number the periods with valid or no data (RFF+Z49 and Z53) in their order, from 1", de: die Zeiträume mit gültigen oder keinen Daten (RFF+Z49 und Z53) der Reihe nach ab 1 zählen}
  "ec8befa61f59":
    when: .1153 in (Z48, Z55)
    check: value = count(earlier SG6+Z48|Z55) + 1
    because: {en: this is an expected period, de: dies ein erwarteter Zeitraum ist}
    says: {en: "number the expected periods (RFF+Z48 and Z55) in their order, from 1", de: die erwarteten Zeiträume (RFF+Z48 und Z55) der Reihe nach ab 1 zählen}
  "9a489d4d9525":
    when: .1153 in (Z47, Z54)
    check: value = count(earlier SG6+Z47|Z54) + 1
    because: {en: this is a stored period, de: dies ein gespeicherter Zeitraum ist}
    says: {en: "number the stored periods (RFF+Z47 and Z54) in their order, from 1", de: die gespeicherten Zeiträume (RFF+Z47 und Z54) der Reihe nach ab 1 zählen}
  "a500c77fdf8f":
    when: period-id = 1
    check: .2380 <= nextday(date)
    because: {en: this is the first period, de: dies der erste Zeitraum ist}
    says: {en: lie no later than the midnight after the message date, de: spätestens auf die Mitternacht nach dem Nachrichtendatum lauten}
  "00b0ac4cae96":
    when: period-id = 1
    check: .2380 = nextday(date)
    because: {en: this is the first period, de: dies der erste Zeitraum ist}
    says: {en: be the midnight after the message date, de: auf die Mitternacht nach dem Nachrichtendatum lauten}
  "a1da317d90b0":
    when: period-kind in (Z49, Z53) and period-id != 1
    check: some p in SG6+Z49|Z53 where p.1156 = period-id - 1 and p/DTM+Z26.2380 = .2380
    because: {en: this is not the first period, de: dies nicht der erste Zeitraum ist}
    says: {en: equal the end of the period before, de: dem Ende des vorigen Zeitraums entsprechen}
  "8fc7e0ed3c49":
    when: period-kind in (Z48, Z55) and period-id != 1
    check: some p in SG6+Z48|Z55 where p.1156 = period-id - 1 and p/DTM+Z26.2380 = .2380
    because: {en: this is a later one of the expected periods, de: dies ein späterer der erwarteten Zeiträume ist}
    says: {en: equal the end of the expected period before, de: dem Ende des vorigen erwarteten Zeitraums entsprechen}
  "a4a2d9d8a069":
    when: period-kind in (Z47, Z54) and period-id != 1
    check: some p in SG6+Z47|Z54 where p.1156 = period-id - 1 and p/DTM+Z26.2380 = .2380
    because: {en: this is a later one of the stored periods, de: dies ein späterer der gespeicherten Zeiträume ist}
    says: {en: equal the end of the stored period before, de: dem Ende des vorigen gespeicherten Zeitraums entsprechen}
  "01a080e53e36":
    when: period-kind in (Z49, Z53) and period-id < greatest(p.1156 for p in SG6+Z49|Z53)
    says: {en: a later period follows, de: ein späterer Zeitraum folgt}
  "c8605cea2a4f":
    when: period-kind in (Z48, Z55) and period-id < greatest(p.1156 for p in SG6+Z48|Z55)
    says: {en: this is an expected period and a later one follows, de: auf diesen erwarteten Zeitraum ein späterer folgt}
  "a079c89e49f8":
    when: period-kind in (Z47, Z54) and period-id < greatest(p.1156 for p in SG6+Z47|Z54)
    says: {en: this is a stored period and a later one follows, de: auf diesen gespeicherten Zeitraum ein späterer folgt}
  "edfc0a1e9e14":
    when: period = least(p.1156 for p in SG6+Z49)
    says: {en: the group belongs to the oldest period with valid data, de: die Gruppe zum ältesten Zeitraum mit gültigen Daten gehört}
  "1d5f72557ef5":
    when: some p in SG6+Z47|Z48|Z49 where p.1156 = period and p/DTM+Z25.2380 >= 2023-01-01
    says: {en: the period starts in 2023 or later, de: der Zeitraum 2023 oder später beginnt}
  "1eb3148cee96":
    each: p in SG6+Z49
    match: period = p.1156
    times: 1
    because: {en: there is a period with valid data (RFF+Z49), de: es einen Zeitraum mit gültigen Daten gibt (RFF+Z49)}
    says:
      en: occur exactly once for each period with valid data (RFF+Z49)
      de: je Zeitraum mit gültigen Daten (RFF+Z49) genau einmal vorkommen
  "216604d93ad1":
    each: p in SG6+Z49
    match: period = p.1156
    times: 1..n
    because: {en: there is a period with valid data (RFF+Z49), de: es einen Zeitraum mit gültigen Daten gibt (RFF+Z49)}
    says:
      en: occur at least once for each period with valid data (RFF+Z49)
      de: je Zeitraum mit gültigen Daten (RFF+Z49) mindestens einmal vorkommen
  valid-period:
    when: exists this SG4/SG6+Z49
    says: {en: there is a period with valid data (RFF+Z49), de: es einen Zeitraum mit gültigen Daten gibt (RFF+Z49)}
  no-valid-period:
    when: not exists this SG4/SG6+Z49
    says: {en: no period has valid data, de: kein Zeitraum gültige Daten hat}
  no-billing-year:
    when: period = least(p.1156 for p in SG6+Z49) and not some p in SG6+Z50 where exists p/DTM+Z09
    says: {en: no other period has it, de: kein anderer Zeitraum die Angabe hat}

  # Product packages.
  "5123498e53b6, 0fe52a1ce2e5":
    check: some g in SG8+Z79 where number(g.1050) = number(value)
    says: {en: be the ID of a product package (SEQ+Z79), de: die ID eines Produktpakets (SEQ+Z79) sein}
  "9c046fefe6e5, cc7af44e7499": {when: count(this SG4/SG8+ZH0) > 1}
  "9cb4d9956229": {when: count(this SG4/SG8+ZH0) = 5}
  "efb4c7fec719, f02c810581f0":
    when: this SG4/SG8+Z79/SG10/CAV+ZH9.7110 != 9991000002933
    says: {en: no product asks for a dormant market location, de: kein Produkt eine ruhende Marktlokation verlangt}
  "db56a37df05a":
    when: this SG4/SG8+Z79/SG10/CAV+ZH9.7110 = 9991000002420
    says: {en: a product asks for the market premium, de: ein Produkt die Marktprämie verlangt}
  # Here 1050 holds the ID of the package.
  "e2a817016ef5, af39eaf3735a":
    each: g in SG8+Z79
    match: period = number(g.1050)
    times: 1
    says: {en: occur exactly once for each product package (SEQ+Z79), de: je Produktpaket (SEQ+Z79) genau einmal vorkommen}

  # Locations and their bundles.
  "a4b5cc65fafe":
    check: not some l in SG5+Z16 where l.3225 != value
    says: {en: be the same in each market location (LOC+Z16) of the transaction, de: bei jeder Marktlokation (LOC+Z16) des Vorgangs gleich sein}
  "77f078726e21": {when: exists this SG4/SG5+Z15 and not exists this SG4/SG8+Z24}
  "aaab61a3b08c": {when: exists this SG4/SG5+Z15 and not exists this SG4/SG8+Z22}
  "a499381e6901":
    when: some l in SG5+172 where shape(l.3225, "###########")
    says: {en: the location ID (LOC+172) names a market location, de: der Meldepunkt (LOC+172) eine Marktlokation nennt}
  "03e5af194216, 56385ce29e59":
    when: some l in SG5+172 where length(l.3225) = 33
    says: {en: the location ID (LOC+172) names a metering location, de: der Meldepunkt (LOC+172) eine Messlokation nennt}
  "e38d9034416f":
    when: count(this SG4/SG8+Z78|ZC7|ZC8|ZD5) > 1
    says: {en: there are several location bundles, de: es mehrere Lokationsbündel gibt}
  # An expected and a stored bundle may or may not count as two.
  "3b02df5f4a88":
    when: >-
      count(b in SG8+Z78 where b.1050 = number(period)) > 1 or count(b in SG8+ZC7 where b.1050 = number(period)) > 1 or count(b in
      SG8+ZC8 where b.1050 = number(period)) > 1
    doubt: count(SG8+ZC7) > 0 and count(SG8+ZC8) > 0
    says: {en: the period has several location bundles, de: der Zeitraum mehrere Lokationsbündel hat}
  "c04f94ceb7c3": {when: .1153 = Z31}
  "b6be3996ca7f":
    when: standard-bundle
    says: {en: a standard location bundle is named (RFF+Z31), de: ein standardisiertes Lokationsbündel genannt ist (RFF+Z31)}
  "2416a3822abc":
    when: standard-bundle
    check: some b in SG8+Z78 where b.1050 = number(period) and exists b/RFF+Z31
    because: {en: the location bundle is a standard one (RFF+Z31), de: das Lokationsbündel standardisiert ist (RFF+Z31)}
    says:
      en: belong to a period with a standard location bundle (RFF+Z31)
      de: zu einem Zeitraum mit standardisiertem Lokationsbündel (RFF+Z31) gehören
  # This and the next are decided for all periods at once, as are the counts that they choose between.
  "392e7bd0e615, 5f5a865a4441": {when: exists this SG4/SG5/LOC+Z22}
  "ce713c84b94e, f1a662770f45": {when: not exists this SG4/SG5/LOC+Z22}
  "1e4d321995d9":
    when: some b in SG8+Z78 where exists b/RFF+Z31 and b/RFF.1154 != 9992000000018
    check: some b in SG8+Z78 where b.1050 = number(period) and exists b/RFF+Z31 and b/RFF.1154 != 9992000000018
    because: {en: a location bundle is metered, de: ein Lokationsbündel gemessen wird}
    says: {en: belong to a period whose location bundle is metered, de: "zu einem Zeitraum gehören, dessen Lokationsbündel gemessen wird"}
  "7a47cb20c55e":
    when: exists this SG4/SG8+Z78/RFF+Z39
    check: some b in SG8+Z78 where b.1050 = number(period) and exists b/RFF+Z39
    because: {en: a location bundle is no standard one (RFF+Z39), de: ein Lokationsbündel nicht standardisiert ist (RFF+Z39)}
    says: {en: belong to a period without a standard location bundle, de: zu einem Zeitraum ohne standardisiertes Lokationsbündel gehören}
  each-metered-period:
    each: b in SG8+Z78 where b/RFF.1154 != 9992000000018
    match: period = number(b.1050)
    times: 1..n
    because: {en: a location bundle is metered, de: ein Lokationsbündel gemessen wird}
    says:
      en: occur at least once for each period whose location bundle is metered
      de: je Zeitraum mit gemessenem Lokationsbündel mindestens einmal vorkommen
  "11450fbe6e0b":
    when: not flat-rate
    doubt: flat-rate and count(b in SG8+Z78|ZD5 where b.1050 = number(period)) > 1
    says: {en: the location bundle of the period is metered, de: das Lokationsbündel des Zeitraums gemessen wird}
  "249589ff8705": {when: not exists this SG8/RFF+Z33.1156}
  "c44c48260890": {when: exists this SG8/RFF+Z33.1156}
  # This and the next only pick the code, so they cannot require the segment.
  "062f325d82b5":
    when: exists this SG8/RFF+Z34
    check: .1153 = Z34
    because: {en: it names an upstream metering location, de: die Angabe eine vorgelagerte Messlokation nennt}
    says: {en: have the code Z34, de: den Code Z34 haben}
  "910f857ae936":
    when: exists this SG8/RFF+Z35
    check: .1153 = Z35
    because: {en: it names an upstream grid location, de: die Angabe eine vorgelagerte Netzlokation nennt}
    says: {en: have the code Z35, de: den Code Z35 haben}
  "be5439d38ce7":
    when: some other g in SG8+Z58|ZC9|ZD0|ZD6 where same-object
    says: {en: another location has the same object code, de: eine weitere Lokation denselben Objektcode hat}
  "b5ad81ca63de":
    when: some other g in SG8+Z58|ZC9|ZD0|ZD6 where same-object and same-bundle
    says: {en: another location of the bundle has the same object code, de: eine weitere Lokation des Bündels denselben Objektcode hat}
  "0c720cf8e6d5, 1db3bbf04a0e":
    when: some other g in SG8+Z58|ZC9|ZD0|ZD6 where same-object and same-period
    says:
      en: another location has the same object code in this period
      de: eine weitere Lokation in diesem Zeitraum denselben Objektcode hat
  "6596bc4cd40d":
    when: some other g in SG8+Z58|ZC9|ZD0|ZD6 where same-object and same-bundle and same-period
    says:
      en: another location of the bundle has the same object code in this period
      de: eine weitere Lokation des Bündels in diesem Zeitraum denselben Objektcode hat
  "60b4f14fda4d": {if: this SG8/RFF+Z33.1154 != 9992000001256, times: 1}
  # This and the one for dormant locations compare texts, since only some kinds of IDs are numbers.
  "bf681723b17c":
    if: only-standard-bundles
    each: l in SG5+Z16|Z17|Z20
    match: bundled-location = text(l.3225)
    times: 1..n
    because: {en: the location bundle is a standard one (RFF+Z31), de: das Lokationsbündel standardisiert ist (RFF+Z31)}
    says:
      en: occur for each market location, metering location and technical resource
      de: für jede Marktlokation, Messlokation und technische Ressource vorkommen
  "62b60080f9e0":
    if: only-standard-bundles and exists this SG4/SG5+Z18
    each: l in SG5+Z18
    match: bundled-location = l.3225
    times: 1..n
    because: {en: a standard location bundle has a grid location, de: ein standardisiertes Lokationsbündel eine Netzlokation hat}
    says: {en: occur for each grid location, de: für jede Netzlokation vorkommen}
  "477095810f64":
    if: only-standard-bundles
    each: l in SG5+Z17|Z20|Z22
    match: bundled-location = text(l.3225)
    times: 1..n
    because: {en: the location bundle is a standard one (RFF+Z31), de: das Lokationsbündel standardisiert ist (RFF+Z31)}
    says:
      en: occur for each dormant market location, metering location and technical resource
      de: für jede ruhende Marktlokation, Messlokation und technische Ressource vorkommen

  # Groups for each location. Where locations have periods, each period counts apart. One listed twice may have two groups.
  "a5f47b777cc6, 3aba6c4ce35c":
    each: l in SG5+Z16
    match: market-location = l.3225 and period-of-location
    times: 1
    doubt: some l in SG5+Z16 where some other m in SG5+Z16 where listed-twice
    says: {en: occur exactly once for each market location (LOC+Z16), de: je Marktlokation (LOC+Z16) genau einmal vorkommen}
  "bbf2a0730505":
    each: l in SG5+Z16
    match: market-location = l.3225
    times: 1..n
    says: {en: occur at least once for each market location (LOC+Z16), de: je Marktlokation (LOC+Z16) mindestens einmal vorkommen}
  "687ab88ae37d, f0277163411b":
    each: l in SG5+Z17
    match: metering-location = l.3225 and period-of-location
    times: 1
    doubt: some l in SG5+Z17 where some other m in SG5+Z17 where listed-twice
    says: {en: occur exactly once for each metering location (LOC+Z17), de: je Messlokation (LOC+Z17) genau einmal vorkommen}
  "d94449cb3857":
    each: l in SG5+Z17
    match: metering-location = l.3225
    times: 1..n
    says: {en: occur at least once for each metering location (LOC+Z17), de: je Messlokation (LOC+Z17) mindestens einmal vorkommen}
  "d293a1ca1669":
    each: l in SG5+172 where length(l.3225) = 33
    match: metering-location = l.3225
    times: 1
    because: {en: there is a metering location, de: es eine Messlokation gibt}
    says: {en: occur exactly once for each metering location (LOC+172), de: je Messlokation (LOC+172) genau einmal vorkommen}
  "6b3a913f96ee":
    each: g in SG8+ZF3
    match: metering-location = g/RFF+Z19.1154
    times: 1..n
    because: {en: there is a metering location, de: es eine Messlokation gibt}
    says: {en: occur at least once for each metering location (SEQ+ZF3), de: je Messlokation (SEQ+ZF3) mindestens einmal vorkommen}
  "dc7d4a2c8107":
    each: g in SG8+Z18
    match: metering-location = g/RFF+Z19.1154
    times: 1..n
    says: {en: occur at least once for each metering location (SEQ+Z18), de: je Messlokation (SEQ+Z18) mindestens einmal vorkommen}
  "bb737db82a6b":
    each: l in SG5+Z21
    match: this SG8/RFF+Z20.1154 = l.3225 and period-of-location
    times: 1
    says: {en: occur exactly once for each tranche (LOC+Z21), de: je Tranche (LOC+Z21) genau einmal vorkommen}
  "5c8981cd659f":
    each: l in SG5+Z21
    match: this SG8/RFF+Z20.1154 = l.3225
    times: 1..n
    says: {en: occur at least once for each tranche (LOC+Z21), de: je Tranche (LOC+Z21) mindestens einmal vorkommen}
  "263cec227221":
    each: l in SG5+Z18
    match: this SG8/RFF+Z32.1154 = l.3225 and period-of-location
    times: 1
    doubt: some l in SG5+Z18 where some other m in SG5+Z18 where listed-twice
    says: {en: occur exactly once for each grid location (LOC+Z18), de: je Netzlokation (LOC+Z18) genau einmal vorkommen}
  "98a289fc7bd4":
    each: l in SG5+Z20
    match: this SG8/RFF+Z37.1154 = l.3225 and period-of-location
    times: 1
    doubt: some l in SG5+Z20 where some other m in SG5+Z20 where listed-twice
    says: {en: occur exactly once for each technical resource (LOC+Z20), de: je technischer Ressource (LOC+Z20) genau einmal vorkommen}
  "cf4f7d11835c":
    each: l in SG5+Z19
    match: this SG8/RFF+Z38.1154 = l.3225 and period-of-location
    times: 1
    doubt: some l in SG5+Z19 where some other m in SG5+Z19 where listed-twice
    says: {en: occur exactly once for each controllable resource (LOC+Z19), de: je steuerbarer Ressource (LOC+Z19) genau einmal vorkommen}
  "82762001c746": {each: SG5+Z15, times: 1}

  # Fixed counts.
  "2206fac5b246, 13d7b30a406f, 93d0b1b08fdc, 4e83fac53ee5": {times: 1, per: SG4}
  "d67ee9d24b03": {times: 2, per: SG4}
  "854f260815ec": {times: 0..2, per: SG4}
  "3113dc31b55a": {times: 2..n}
  # These two stand together, each for one ID, and it is not said whether they add up.
  "cdaf0d362840, b8ffdbac4a96": {times: 1..2}
  "a71e4edd8542, 4fdf37c4d123, 6fb6d1f4e2de": {times: 1, per: SG8}
  "7751e19aa350": {times: 2, per: SG8}
  "64f2732b5503":
    match: .1229 = Z98
    times: 1
    says: {en: occur exactly once with the informative data (SEQ+Z98), de: genau einmal mit den informativen Daten (SEQ+Z98) vorkommen}
  "401aba3206b2":
    when: series-type = NZR
    times: 2
    per: SG4
    because: {en: the series type is NZR, de: der Zeitreihentyp NZR ist}
  "4fc20c8e4638": {when: exists this SG8/SG10/CAV+MIW|MPW|MUW, times: 2..n}
  "b27b6679d197": {when: exists this SG8/SG10/CAV+MBW, times: 1}
  "9e1ea95a7a63":
    check: not some earlier g in SG8+Z18|ZF3 where exists g/SG10/CCI+Z01++Z82
    says: {en: be Z82 for one metering location only, de: nur bei einer Messlokation Z82 sein}

  # The data of a market location.
  "397d418167d7":
    when: exists this SG4/SG8+Z01|Z98/SG10/CCI+++ZC0
    says: {en: the forecast rests on values (CCI+++ZC0), de: die Prognose auf Werten beruht (CCI+++ZC0)}
  "f5d2c4aa0225":
    when: exists this SG8/SG10/CCI+++ZA6
    says: {en: the forecast rests on profiles (CCI+++ZA6), de: die Prognose auf Profilen beruht (CCI+++ZA6)}
  "e69d8b755c35":
    when: exists this SG4/SG8+Z01/SG10/CCI+++ZA6
    says: {en: the forecast rests on profiles (CCI+++ZA6), de: die Prognose auf Profilen beruht (CCI+++ZA6)}
  "18b9664d8ca7":
    when: both-profiles
    says: {en: both a standard profile (CAV+E02) and one by daily parameters (CAV+E14) are used, de: sowohl ein Standardprofil (CAV+E02) als auch ein tagesparameterabhängiges (CAV+E14) verwendet wird}
  "6762040b197b":
    when: not both-profiles
    says: {en: a standard profile (CAV+E02) and one by daily parameters (CAV+E14) are not both used, de: ein Standardprofil (CAV+E02) und ein tagesparameterabhängiges (CAV+E14) nicht zugleich verwendet werden}
  "4e90213d2cf8":
    when: exists this SG8/SG10+++ZA6/CAV+E14|Z36
    says: {en: the profile depends on daily parameters (CAV+E14 or Z36), de: das Profil von Tagesparametern abhängt (CAV+E14 oder Z36)}
  "bf82ea8165c9":
    when: exists this SG8/SG10+++ZA6/CAV+Z36
    says: {en: reference metering is used (CAV+Z36), de: eine Referenzmessung verwendet wird (CAV+Z36)}
  "9f7defa767da, 8356e19ff294":
    when: exists this SG8/SG10+++ZA6/CAV+E02
    says: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
  "0b9af45eaa62":
    when: exists this SG4/SG8+Z01|Z98/SG10+++ZA6/CAV+E02
    says: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
  "12f25129aa8d":
    when: exists this SG4/SG8+Z01|Z98/SG10+++ZA6/CAV+Z36
    says: {en: reference metering is used (CAV+Z36), de: eine Referenzmessung verwendet wird (CAV+Z36)}
  "5919411bad67": {when: this SG8/SG9/QTY.6063 = Z08}
  "046d42b74be2, 210dc496a01f":
    when: series-type in (TLS, TES, BIT, GET, GAT, SOT, WNT, WFT, WAT)
    says: {en: the series type depends on daily parameters, de: der Zeitreihentyp von Tagesparametern abhängt}
  "dce33d5fb8c1":
    when: series-type in (TES, BIT, GET, GAT, SOT, WNT, WFT, WAT)
    says:
      en: the series type is one for generation by daily parameters
      de: der Zeitreihentyp einer für tagesparameterabhängige Einspeisung ist
  "d8edf6f29d5b":
    when: series-type in (SLS, SES, BIP, GEP, GAP, SOP, WNP, WFP, WAP)
    says: {en: the series type is one for standard profiles, de: der Zeitreihentyp einer für Standardprofile ist}
  "02ff0cc37450":
    when: series-type in (LGS, EGS, BIL, GEL, GAL, SOL, WNL, WFL, WAL)
    says: {en: the series type is one for load curves, de: der Zeitreihentyp einer für Lastgänge ist}
  "d621316950a3, bbcdca590dbf":
    when: exists this SG8/SG10+++E03/CAV+E06
    says: {en: the voltage is low (CAV+E06), de: Niederspannung angegeben ist (CAV+E06)}
  "8b8f45758fe1":
    when: exists this SG8/SG10+++E03/CAV+E05
    says: {en: the voltage is medium (CAV+E05), de: Mittelspannung angegeben ist (CAV+E05)}
  "fdfb0219d3f2":
    when: exists this SG8/SG10+++E03/CAV+E04
    says: {en: the voltage is high (CAV+E04), de: Hochspannung angegeben ist (CAV+E04)}
  "d8a10c785af6":
    when: exists this SG8/SG10/CCI+Z30++Z06
    says: {en: the market location generates, de: die Marktlokation erzeugt}
  "f53f8374dd40":
    when: exists this SG8/SG10/CCI+Z22++Z91
    says: {en: the energy is sold with the market premium (CCI+Z22++Z91), de: die Energie mit Marktprämie veräußert wird (CCI+Z22++Z91)}
  # For this and the next: an answer that adds a market location has no SEQ+Z01, and so does not show the direction.
  "57e25af7d61a":
    when: either(this SG8/SG10/CCI+Z30.7037, this SG4/SG8+Z01/SG10/CCI+Z30.7037) = Z07
    doubt: not exists this SG4/SG8+Z01 and exists this SG4/SG8+Z29
    says: {en: the market location consumes, de: die Marktlokation verbraucht}
  "447e7c26eef1":
    when: exists this SG4/SG8+Z01/SG10/CCI+Z30++Z07
    doubt: not exists this SG4/SG8+Z01 and exists this SG4/SG8+Z29
    says: {en: the market location consumes, de: die Marktlokation verbraucht}
  "6c0089b8a1a3":
    when: either(this SG8/SG10+++Z83/CAV.7111, this SG4/SG8+Z01/SG10+++Z83/CAV.7111) = Z53
    says: {en: the metering is not smart (CAV+Z53), de: nicht intelligent gemessen wird (CAV+Z53)}
  "e7ad38de854e":
    when: some g in SG8+Z01 where same-location and exists g/SG10/CCI+Z30++Z07
    says: {en: the market location consumes, de: die Marktlokation verbraucht}
  # Inside an SG10 it picks a package, and means the location that the SG8 refers to.
  "22c8a21eaa18":
    when: either(exists this SG10 and some g in SG8+Z01 where same-location and generates, some g in SG8+Z01 where generates)
    says: {en: the market location generates, de: die Marktlokation erzeugt}
  "4938bc5f4f04":
    when: some g in SG8+Z01 where generates
    check: some g in SG8+Z01 where same-location and generates
    because: {en: a market location generates, de: eine Marktlokation erzeugt}
    says: {en: refer to a market location that generates, de: auf eine erzeugende Marktlokation verweisen}
  # The key beside it on the kind of meter does not say which location it means.
  "bb5134f1717b":
    when: some g in SG8+Z01 where dated-location and exists g/SG10/CCI+++ZA6
    doubt: >-
      some g in SG8+Z01 where dated-location and exists g/SG10/CCI+++ZA6 and not exists g/SG10+++Z83/CAV+Z53 and exists this
      SG4/SG8+Z01/SG10+++Z83/CAV+Z53
    says: {en: the market location is forecast by profiles, de: die Marktlokation nach Profilen prognostiziert wird}
  "a46300216ec1":
    when: some g in SG8+Z01 where dated-location and exists g/SG10+++Z83/CAV+Z53
    says: {en: the market location has no smart metering system, de: die Marktlokation kein intelligentes Messsystem hat}
  # A tranche names its market location in RFF+Z16, whatever the texts say.
  "1558e169f591, 4341d7b5e068":
    when: not some g in SG8+Z15|ZE7 where g/RFF+Z16.1154 = market-location
    says: {en: the market location has no tranches, de: die Marktlokation keine Tranchen hat}
  "3c541b48ba3b":
    when: not some g in SG8+Z15|ZE7 where g/RFF+Z16.1154 = market-location and same-period
    says: {en: the market location has no tranches in this period, de: die Marktlokation in diesem Zeitraum keine Tranchen hat}
  "1f610f02cd5b":
    when: not some g in SG8+Z01 where same-period and exists g/SG10/CCI+6++ZA9
    says: {en: the TSO does not aggregate in this period, de: der ÜNB in diesem Zeitraum nicht aggregiert}
  "875043801333":
    when: some g in SG8+Z01 where operator != sender
    says:
      en: the sender is not the meter operator of a market location
      de: der Absender nicht der Messstellenbetreiber einer Marktlokation ist
  "9c4fe76d0156":
    when: some g in SG8+Z01|Z98 where operator != receiver
    says:
      en: the receiver is not the meter operator of a market location
      de: der Empfänger nicht der Messstellenbetreiber einer Marktlokation ist
  each-not-of-sender:
    each: g in SG8+Z01 where operator != sender
    match: same-location
    times: 1..n
    because:
      en: the sender is not the meter operator of a market location
      de: der Absender nicht der Messstellenbetreiber einer Marktlokation ist
    says:
      en: occur for each market location whose meter operator is not the sender
      de: für jede Marktlokation vorkommen, deren Messstellenbetreiber nicht der Absender ist
  each-not-of-receiver:
    each: g in SG8+Z01|Z98 where operator != receiver
    match: same-location
    times: 1..n
    because:
      en: the receiver is not the meter operator of a market location
      de: der Empfänger nicht der Messstellenbetreiber einer Marktlokation ist
    says:
      en: occur for each market location whose meter operator is not the receiver
      de: für jede Marktlokation vorkommen, deren Messstellenbetreiber nicht der Empfänger ist
  "a2412e99875b": {when: count(this SG4/SG8+Z01/SG10+Z19) > 1}
  "c85a9e33a251": {when: count(this SG4/SG8+Z01/SG10+Z19) > 2}
  "b6bc6b3aa257": {when: count(this SG4/SG8+Z01/SG10+Z19) > 3}
  "a44849b459a1": {when: count(this SG4/SG8+Z01/SG10+Z19) = 5}

  # Profiles. "when" asks whether any market location needs the group, and "check" whether this one does.
  "4cdf8608c9bf":
    when: some g in SG8+Z01 where standard-profile
    check: some g in SG8+Z01 where same-period and standard-profile
    because: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
    says: {en: belong to a period with a standard profile (CAV+E02), de: zu einem Zeitraum mit Standardprofil (CAV+E02) gehören}
  "52aaebf65907":
    when: some g in SG8+Z01 where daily-profile
    check: some g in SG8+Z01 where same-period and daily-profile
    because: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
    says:
      en: belong to a period with a profile by daily parameters (CAV+E14)
      de: zu einem Zeitraum mit tagesparameterabhängigem Profil (CAV+E14) gehören
  "8b74a2189a39":
    when: some g in SG8+Z01 where reference-profile
    check: some g in SG8+Z01 where same-period and reference-profile
    because: {en: reference metering is used (CAV+Z36), de: eine Referenzmessung verwendet wird (CAV+Z36)}
    says: {en: belong to a period with reference metering (CAV+Z36), de: zu einem Zeitraum mit Referenzmessung (CAV+Z36) gehören}
  "e28b6eda867c":
    when: some g in SG8+Z01 where standard-profile
    check: some g in SG8+Z01 where same-location and standard-profile
    because: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
    says:
      en: refer to a market location with a standard profile (CAV+E02)
      de: auf eine Marktlokation mit Standardprofil (CAV+E02) verweisen
  "6062c51980af":
    when: some g in SG8+Z01 where daily-profile
    check: some g in SG8+Z01 where same-location and daily-profile
    because: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
    says:
      en: refer to a market location with a profile by daily parameters (CAV+E14)
      de: auf eine Marktlokation mit tagesparameterabhängigem Profil (CAV+E14) verweisen
  "2fa3ffdd38b2, 41979df042ba":
    each: g in SG8+Z01 where standard-profile
    match: same-period
    times: 1
    because: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
    says:
      en: occur exactly once for each period with a standard profile (CAV+E02)
      de: je Zeitraum mit Standardprofil (CAV+E02) genau einmal vorkommen
  "7f4ee1287874, 31b633fb5a36":
    each: g in SG8+Z01 where daily-profile
    match: same-period
    times: 1
    because: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
    says:
      en: occur exactly once for each period with a profile by daily parameters (CAV+E14)
      de: je Zeitraum mit tagesparameterabhängigem Profil (CAV+E14) genau einmal vorkommen
  "fd32de349c29, 3505d92ad5fb":
    each: g in SG8+Z01 where reference-profile
    match: same-period
    times: 1
    because: {en: reference metering is used (CAV+Z36), de: eine Referenzmessung verwendet wird (CAV+Z36)}
    says:
      en: occur exactly once for each period with reference metering (CAV+Z36)
      de: je Zeitraum mit Referenzmessung (CAV+Z36) genau einmal vorkommen
  each-standard-profile:
    each: g in SG8+Z01 where standard-profile
    match: same-location
    times: 1..n
    because: {en: a standard profile is used (CAV+E02), de: ein Standardprofil verwendet wird (CAV+E02)}
    says:
      en: occur for each market location with a standard profile (CAV+E02)
      de: für jede Marktlokation mit Standardprofil (CAV+E02) vorkommen
  each-daily-profile:
    each: g in SG8+Z01 where daily-profile
    match: same-location
    times: 1..n
    because: {en: a profile by daily parameters is used (CAV+E14), de: ein tagesparameterabhängiges Profil verwendet wird (CAV+E14)}
    says:
      en: occur for each market location with a profile by daily parameters (CAV+E14)
      de: für jede Marktlokation mit tagesparameterabhängigem Profil (CAV+E14) vorkommen
  "8ea518b46166":
    when: not exists this SG4/SG8+Z38
    says: {en: there is no reference profile (SEQ+Z38), de: es kein Referenzprofil gibt (SEQ+Z38)}
  "8f82b6d87ac3":
    when: this SG8/PIA+Z01.7143 in (Z04, Z05)
  "684273b35d1e": {when: this SG4/SG8+Z35/SG10+Z12/CAV.3055 = 293}
  "81f91889250c": {when: this SG4/SG8+Z35/SG10+Z12/CAV.3055 != 293}

  # Articles.
  "dbf92150935d, d89f29c2ac0a":
    when: concession-fee
    says: {en: the article is a concession fee (1-08-1 to 1-08-5), de: der Artikel eine Konzessionsabgabe ist (1-08-1 bis 1-08-5)}
  "d3db25989e11":
    when: count(g in SG8+Z45 where same-period and concession-fee-of-other) > 1
    says: {en: the period has several concession fees, de: der Zeitraum mehrere Konzessionsabgaben hat}
  "6e0040f64859":
    when: count(g in SG8+ZE1 where concession-fee-of-other) > 1
    says: {en: there are several concession fees, de: es mehrere Konzessionsabgaben gibt}
  "add9bf27d433":
    when: product in ("1-02-0-017", "1-02-0-018")
  "fbf7fe98ce3c": {when: product = "1-02-0-002"}
  "6d625b562d1b":
    when: product in ("1-02-0-002", "1-02-0-003", "1-02-0-004")
  "ef52743aac8b":
    when: >-
      (some g in SG8+Z45 where same-period and g/PIA.7140 = "1-02-0-017") and (some g in SG8+Z45 where same-period and g/PIA.7140 =
      "1-02-0-018")
    says: {en: the period has both 1-02-0-017 and 1-02-0-018, de: der Zeitraum sowohl 1-02-0-017 als auch 1-02-0-018 hat}
  "a98e5ba16ebc":
    when: >-
      (some g in SG8+Z45 where same-period and g/PIA.7140 = "1-02-0-002") and (some g in SG8+Z45 where same-period and g/PIA.7140 in
      ("1-02-0-003", "1-02-0-004"))
    says: {en: the period has 1-02-0-002 beside 1-02-0-003 or 1-02-0-004, de: der Zeitraum 1-02-0-002 neben 1-02-0-003 oder 1-02-0-004 hat}
  "cb278465e06e":
    when: starts(product, "1-06")
  "f7da397bdcc1": {when: this SG8/PIA.4347 = Z02}
  "a946f57a8f2f": {when: .6063 = Z37}
  "14d81f59a743":
    when: starts(value, "1-01", "1-03", "1-05")
  "42d5c3b538c9":
    when: starts(value, "1-07-1", "1-07-2", "1-10-1", "1-10-2", "1-10-4", "1-10-5", "1-10-6", "1-10-7", "1-10-8", "1-10-9", "1-11-1")
  "d49831928224":
    when: starts(value, "1-02", "1-04", "1-06", "1-09")
  "8f59c980bc00":
    when: >-
      value in ("1-01-6-005", "1-01-9-001", "1-01-9-002", "1-07-3-001", "1-08-1-001", "1-08-3-001", "1-08-4-001", "1-08-4-002",
      "1-08-4-003", "1-08-4-004", "1-10-3-001")
  "987417012e68":
    when: starts(value, "1-08-3-")
  "ed0f24f0186a":
    when: starts(value, "1-08-1-", "1-08-2-", "1-08-4-", "1-08-5-")
  "c8ab3d1387fb":
    when: shape(.7140, "#-##-#")
    says: {en: the ID has the form n1-n2-n1, de: die ID die Form n1-n2-n1 hat}
  "ad6ff510e3cf":
    when: shape(.7140, "#-##-#-###")
    says: {en: the ID has the form n1-n2-n1-n3, de: die ID die Form n1-n2-n1-n3 hat}
  "c9ec97ca179c":
    when: shape(.7140, "#-##-#-########")
    says: {en: the ID has the form n1-n2-n1-n8, de: die ID die Form n1-n2-n1-n8 hat}
  "f04d0d12c29f":
    when: shape(.7140, "#-##-#-########-##")
    says: {en: the ID has the form n1-n2-n1-n8-n2, de: die ID die Form n1-n2-n1-n8-n2 hat}
  "8158c67b76b6":
    when: starts(.7140, "1-08-1", "1-08-4")
  "b1be3ad8d9d8":
    when: starts(.7140, "1-08-2", "1-08-5")

  # OBIS codes. In electricity, the measure 6 is a peak, 8 a meter reading, 9 an amount of energy and 29 a load curve.
  "f703d96c25f2":
    when: obis(product, "1-b:[1,2].8.e")
  "b02d338cd307":
    when: obis(product, "1-b:1.9.e")
  "e35501720cd6":
    when: obis(product, "1-b:2.9.e")
  "6f6b09f6f25e":
    when: obis(product, "1-b:[1-8].8.e")
  "560d5fdec8fe":
    when: obis(product, "1-b:c.8.e")
    says: {en: the OBIS code is that of a meter reading, de: die OBIS-Kennzahl die eines Zählerstands ist}
  "e4b547d742b5":
    when: obis(product, "1-b:c.8.[1-62]")
    says: {en: the OBIS code is that of a meter reading with a tariff, de: die OBIS-Kennzahl die eines Zählerstands mit Tarif ist}
  "d52a18ecd88f":
    when: obis(product, "1-b:c.9.[1-62]")
    says: {en: the OBIS code is that of an amount of energy with a tariff, de: die OBIS-Kennzahl die einer Energiemenge mit Tarif ist}
  "135b44bfb7a8":
    when: count(g in SG8+Z02|ZE3 where obis(g/PIA.7140, "1-b:c.9.e")) > 1
    says: {en: there are several OBIS codes for amounts of energy, de: es mehrere OBIS-Kennzahlen für Energiemengen gibt}
  "fca15c0ed01b":
    when: count(g in SG8+Z02|ZA1|ZA2|ZE3 where same-period and same-kind and obis(g/PIA.7140, "1-b:c.9.e")) > 1
    says: {en: the period has several OBIS codes for amounts of energy, de: der Zeitraum mehrere OBIS-Kennzahlen für Energiemengen hat}
  "1d4c3879bf69":
    when: obis(product, "1-b:[1,2].29.e")
    says: {en: the OBIS code is that of an active load curve, de: die OBIS-Kennzahl die eines Wirklastgangs ist}
  "95b8506d5075":
    when: obis(product, "1-b:[1,2].9.e")
    says: {en: the OBIS code is that of an amount of active energy, de: die OBIS-Kennzahl die einer Wirkarbeitsmenge ist}
  "4b1ab1a30291":
    when: obis(product, "1-b:[1,2].6.e")
    says: {en: the OBIS code is that of an active peak, de: die OBIS-Kennzahl die eines Wirkleistungsmaximums ist}
  "aa9083fe2732":
    when: obis(product, "1-b:[3-8].d.e")
    says: {en: the OBIS code is one for reactive energy, de: die OBIS-Kennzahl eine für Blindarbeit ist}
  "1c54bb09b6d8":
    when: amount-at-location
    says:
      en: the market location has an OBIS code for an amount of active energy
      de: die Marktlokation eine OBIS-Kennzahl für eine Wirkarbeitsmenge hat
  "a4ef6f139bd4":
    when: not amount-at-location
    says:
      en: the market location has no OBIS code for an amount of active energy
      de: die Marktlokation keine OBIS-Kennzahl für eine Wirkarbeitsmenge hat
  "ac16e1a2919e":
    when: curve-at-location
    says:
      en: the market location has an OBIS code for an active load curve
      de: die Marktlokation eine OBIS-Kennzahl für einen Wirklastgang hat
  "9492d9b1d461":
    when: not curve-at-location
    says:
      en: the market location has no OBIS code for an active load curve
      de: die Marktlokation keine OBIS-Kennzahl für einen Wirklastgang hat
  "e6f0d5a12690":
    when: amount-in-period
    says:
      en: the period has an OBIS code for an amount of active energy
      de: der Zeitraum eine OBIS-Kennzahl für eine Wirkarbeitsmenge hat
  "d6bdc7e8ee43":
    when: curve-in-period
    says: {en: the period has an OBIS code for an active load curve, de: der Zeitraum eine OBIS-Kennzahl für einen Wirklastgang hat}
  # The texts of this and the next are cut off in the source, so they give no error.
  "1cb0805f20ce":
    when: not amount-in-period
    doubt: not amount-in-period
    says:
      en: the period has no OBIS code for an amount of active energy
      de: der Zeitraum keine OBIS-Kennzahl für eine Wirkarbeitsmenge hat
  "63ab99bb48f2":
    when: not curve-in-period
    doubt: not curve-in-period
    says: {en: the period has no OBIS code for an active load curve, de: der Zeitraum keine OBIS-Kennzahl für einen Wirklastgang hat}
  "3cbc3cd17936":
    when: fallback()
    says: {en: no other purpose applies, de: kein anderer Verwendungszweck zutrifft}
  "0cdaf5a57058":
    when: obis(product, "7-0:33.86.0")
  "f38f53cde771":
    when: obis(product, "7-b:[1-6].0.0", "7-b:[3,6].[1,2].0", "7-b:[11-16].2.0")
    says: {en: the OBIS code is that of a meter reading, de: die OBIS-Kennzahl die eines Zählerstands ist}
  "aa3fbacff441":
    each: g in SG8+Z02 where obis(g/PIA.7140, "7-20:99.33.17", "7-0:33.86.0")
    match: this SG8/RFF+Z10.1154 = g/PIA.7140
    times: 1
    because: {en: the OBIS code 7-20:99.33.17 or 7-0:33.86.0 is given, de: die OBIS-Kennzahl 7-20:99.33.17 oder 7-0:33.86.0 angegeben ist}
    says:
      en: occur exactly once for each of the OBIS codes 7-20:99.33.17 and 7-0:33.86.0 that is given
      de: je angegebener OBIS-Kennzahl 7-20:99.33.17 und 7-0:33.86.0 genau einmal vorkommen

  # Products.
  "a682253bc797": {when: exists this SG8/PIA+5}
  "7abfde3d2371, 48bcd4547f10, 04f73f116848, 576548585cab": {when: not exists this SG8/PIA+5}
  "29a25280bd90, fd4d207968b6, ce5e36db724e, cf0c0c2599ed": {when: not exists this SG8/SG10/CCI+11}
  "349a2cfa81d0, d19a5acfccf5": {when: product = 9991000000721}
  "7c84938f8766": {when: product = 9991000000078}
  "e3ff725a212e": {when: product = 9991000000086}
  "9061bcae7a7e": {when: .7059 = Z39}
  "70dd85a7610d":
    when: curve-product
    says:
      en: another product of the market location is the active load curve
      de: ein anderes Produkt der Marktlokation der Wirklastgang ist
  "63dd4bb82b87":
    when: not curve-product
    says:
      en: no other product of the market location is the active load curve
      de: kein anderes Produkt der Marktlokation der Wirklastgang ist

  # Devices.
  "4a222f54105a":
    when: some g in SG8+Z03|ZF5 where not exists g/RFF+Z14
    says: {en: a meter has no gateway, de: ein Zähler kein Gateway hat}
  # It stands only beside the key on meters without a gateway.
  "75f131c01b89":
    each: g in SG8+Z03|ZF5 where not exists g/RFF+Z14
    match: this SG8/RFF+MG.1154 = meter-number
    times: 1..n
    because: {en: a meter has no gateway, de: ein Zähler kein Gateway hat}
    says: {en: occur for each meter without a gateway, de: für jeden Zähler ohne Gateway vorkommen}
  "f57eda791022":
    each: g in SG8+Z03|ZF5 where exists g/RFF+Z14
    match: >-
      gateway = g/RFF+Z14.1154
      and count(r in SG8+Z20|ZF6 where r/RFF+Z14.1154 = gateway) >= count(m in SG8+Z03|ZF5 where m/RFF+Z14.1154 = gateway)
    times: 1..n
    doubt: exists this SG4/SG8+Z03|ZF5/RFF+Z14 and not exists this SG4/SG8+Z13|ZG0
    because: {en: a meter has a gateway, de: ein Zähler ein Gateway hat}
    says:
      en: occur for each gateway at least as often as meters refer to it
      de: für jedes Gateway mindestens so oft vorkommen, wie Zähler darauf verweisen
  "bc8655eecd49":
    each: g in SG8+Z03
    match: this SG8/RFF+MG.1154 = meter-number
    times: 1..n
    says: {en: occur for each meter, de: für jeden Zähler vorkommen}
  "e58881764e25":
    each: g in SG8+Z09
    match: this SG8/RFF+Z11.1154 = g/SG10/CAV+Z30.7110
    times: 1..n
    says: {en: occur for each volume converter, de: für jeden Mengenumwerter vorkommen}
  unnamed-device:
    when: reason = E02 and some g in SG8+Z20 where not exists g/RFF
    says: {en: the device of a new installation has no number yet, de: das Gerät einer Neuanlage noch keine Nummer hat}
  "5197c4edb5af":
    each: SG8+Z13|ZG0
    times: 1
    because: {en: there is a gateway, de: es ein Gateway gibt}
    says: {en: occur exactly once for each gateway, de: je Gateway genau einmal vorkommen}
  "15f0a009a900":
    each: SG8+Z13
    times: 1
    says: {en: occur exactly once for each gateway, de: je Gateway genau einmal vorkommen}
  # This and the next do not say whether the registers of a gateway count too.
  "f30a6148dc4d":
    when: some other g in SG8+Z20 where same-device
    doubt: exists this SG8/RFF+Z14
    says: {en: the device has another register, de: das Gerät ein weiteres Zählwerk hat}
  "d4ddefd6164c":
    when: some other g in SG8+Z20 where same-period and same-device
    doubt: exists this SG8/RFF+Z14
    says: {en: the device has another register in this period, de: das Gerät in diesem Zeitraum ein weiteres Zählwerk hat}
  "2b3c69268958":
    when: some other g in SG8+Z20 where g/RFF+MG|Z11.1154 = this SG8/RFF+MG|Z11.1154
    says: {en: the device has another register, de: das Gerät ein weiteres Zählwerk hat}
  "8e7fd2108add":
    when: not some g in SG8+Z03|ZF5 where meter-with-gateway
    says: {en: the meter has no gateway, de: der Zähler kein Gateway hat}
  "031b4cd13444":
    when: >-
      not (this SEQ.1229 = Z20 and (some g in SG8+Z03 where same-period and meter-with-gateway) or this SEQ.1229 = ZA5 and (some g in
      SG8+ZA3 where same-period and meter-with-gateway) or this SEQ.1229 = ZA6 and (some g in SG8+ZA4 where same-period and
      meter-with-gateway))
    says: {en: the meter has no gateway in this period, de: der Zähler in diesem Zeitraum kein Gateway hat}
  "09f9034b3632":
    when: not some g in SG8+Z09 where g/RFF+MG.1154 = .1154
    says: {en: the meter has no volume converter, de: der Zähler keinen Mengenumwerter hat}
  # Only the length is certain.
  "240419618ea2":
    check: shape(value, "%@@@%%########")
    doubt: length(value) = 14
    says: {en: be a device number of 14 characters as in DIN 43863-5, de: eine Gerätenummer aus 14 Zeichen nach DIN 43863-5 sein}
  "ab6f4694045e, df82b0940bc2": {when: this SG8/SG10/CCI+Z01.7037 = Z82}
  "91b6215aadcd":
    when: exists this SG10/CAV+ZE5
    says: {en: the use is e-mobility (CAV+ZE5), de: die Verbrauchsart E-Mobilität ist (CAV+ZE5)}
  "028237192329":
    when: exists this SG10/CAV+Z65
    says: {en: the use is heating or cooling (CAV+Z65), de: die Verbrauchsart Wärme oder Kälte ist (CAV+Z65)}
  "5dcf8db7d679":
    when: exists this SG10/CAV+ZH1
    says: {en: the resource dates from before 2024 (CAV+ZH1), de: die Ressource vor 2024 in Betrieb ging (CAV+ZH1)}
  "d820e72a8dd1":
    when: exists this SG8/SG10/CAV+ZH5
    says: {en: the resource has changed to the new model (CAV+ZH5), de: die Ressource ins neue Modell gewechselt ist (CAV+ZH5)}

  # Time series.
  "d23a05717cf9":
    when: this SG4/SG8+Z24/SG10+15/CAV.7111 in (AUS, AU1)
    says: {en: the series type is AUS or AU1, de: der Zeitreihentyp AUS oder AU1 ist}
  "04d45a52c8b9":
    when: exists this SG10/CAV+E06
    says: {en: the voltage is low (CAV+E06), de: Niederspannung angegeben ist (CAV+E06)}
  "6f5c48ccde21":
    when: exists this SG10/CAV+E05
    says: {en: the voltage is medium (CAV+E05), de: Mittelspannung angegeben ist (CAV+E05)}
  "4fc0d951b7e2":
    when: exists this SG10/CAV+E04
    says: {en: the voltage is high (CAV+E04), de: Hochspannung angegeben ist (CAV+E04)}
  "e5dc4ab8e2b2": {when: exists this SG8/SG10+6++ZA9/CAV+ZG3}

  # Questions on lists that the message does not hold.
  "381f841dfa09":
    when: ask postcodes(.3207) = yes
    says: {en: the country has postcodes, de: das Land Postleitzahlen hat}
  "4b4888916099":
    when: some c in SG8+Z24/SG10+15/CAV where c.7111 not in (AUS, AU1) and ask time-series-type(c.7111, "EEG") = yes
    says: {en: the series is an EEG transfer series other than AU1, de: die Zeitreihe eine EEG-Überführungszeitreihe außer AU1 ist}
  # Whether all codes that are needed are there, only the sender knows.
  "a52003b147ad, 7687984d5999, 1dafcf025331":
    check: ask obis(value, "3") = yes
    says: {en: be an OBIS code for electricity from BDEW's list, de: eine OBIS-Kennzahl für Strom aus der Liste des BDEW sein}
  "ab43527ceb58, 7cc91e479cc6":
    check: ask obis(value, "4") = yes
    says: {en: be an OBIS code for gas from BDEW's list, de: eine OBIS-Kennzahl für Gas aus der Liste des BDEW sein}
  "9da29385ab78":
    check: ask article-id(value, "UTILMD/Codeverwendung") = yes
    says: {en: be an article ID that BDEW's list allows in UTILMD, de: "eine Artikel-ID sein, die die Liste des BDEW in UTILMD erlaubt"}
  "75254e0ae2d8":
    when: ask article-id(product, "UTILMD/Preisangabe") = yes
    says: {en: BDEW's list asks for a price for the article, de: die Liste des BDEW für den Artikel einen Preis verlangt}
  "e3e8afcfa7e5":
    check: ask price-sheet(value, "Z32") = yes
    says: {en: be on the meter operator's price sheet, de: auf dem Preisblatt des Messstellenbetreibers stehen}
  "e08d0d5eab92":
    check: ask price-sheet(value, "Z70") = yes
    says: {en: be on the grid operator's price sheet, de: auf dem Preisblatt des Netzbetreibers stehen}
  "15ee8f1d4d7e":
    check: ask configuration(value, "2.1") = yes
    says: {en: be a standard product for market locations, de: ein Standard-Messprodukt für Marktlokationen sein}
  "d59935595f78":
    check: ask configuration(value, "2.2") = yes
    says: {en: be a standard product for tranches, de: ein Standard-Messprodukt für Tranchen sein}
  "35a789a2388a":
    check: ask configuration(value, "2.3") = yes
    says: {en: be a standard product for metering locations, de: ein Standard-Messprodukt für Messlokationen sein}
  "b85587804edc":
    check: ask configuration(value, "3") = yes
    says: {en: be a standard product for gas, de: ein Standard-Messprodukt für Gas sein}
  "7831c0c42f02":
    check: ask configuration(value, "4.2") = yes
    says: {en: be a product for power curves, de: ein Produkt für Leistungskurven sein}
  "ef9a94a30923":
    when: ask configuration(product, "2.1.1") = yes
    says: {en: the product can have a counting time, de: das Produkt eine Zählzeit haben kann}
  "37b9b5f7654f":
    when: ask configuration(product, "2.3.1") = yes
    says: {en: the product can have a counting time, de: das Produkt eine Zählzeit haben kann}
  "d13b09dc257b":
    when: timed-product
    says:
      en: another product of the market location can have a counting time
      de: ein anderes Produkt der Marktlokation eine Zählzeit haben kann
  "f0f9dd9aa358":
    when: not timed-product
    says:
      en: no other product of the market location can have a counting time
      de: kein anderes Produkt der Marktlokation eine Zählzeit haben kann
  "4ed472789731":
    when: some g in SG8+Z79 where ask configuration(g/PIA.7140, "6", "9991000002272") = yes
    says:
      en: a product can make the supplier the payee for the feed-in
      de: ein Produkt den Lieferanten zum Empfänger der Vergütung machen kann
  "92bb96e87852":
    when: ask configuration(product, "6.1", "Code der Produkteigenschaft") = yes
    says: {en: the product has properties, de: das Produkt Eigenschaften hat}
  "257b2e1ef982":
    when: ask configuration(product, "6.1", "Wertedetails für Position") = yes
    says: {en: the product needs a value, de: das Produkt einen Wert braucht}
  "0a17d7d0d0d2":
    check: ask product-property(join(product, "/", value)) = yes
    says: {en: be a property that the product can have, de: "eine Eigenschaft sein, die das Produkt haben kann"}
  "75699cdec5b9":
    check: ask product-value(join(product, "/", value)) = yes
    says: {en: be a value that the product can have, de: "ein Wert sein, den das Produkt haben kann"}
  "593f958c26a4":
    check: ask product-use(join(value, "/", this SG4/SG6/RFF+Z13.1154)) = yes
    says:
      en: be a product that can be ordered with this PID
      de: ein Produkt sein, das sich mit diesem Prüfidentifikator bestellen lässt
  "680a2a517bfc, 015ba0d2c488":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says: {en: be a purpose that the NB can have for a MaLo, de: ein Verwendungszweck des NB für eine MaLo sein}
  "1fadb20939c8, 12742bc8a204":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says: {en: be a purpose that the LF can have for a MaLo, de: ein Verwendungszweck des LF für eine MaLo sein}
  "6eb1d4c8dc07, 4c038b9a6a1a":
    check: ask purpose(value, "2", "Lokation/MaLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/ÜNB") = yes
    says: {en: be a purpose that the ÜNB can have for a MaLo, de: ein Verwendungszweck des ÜNB für eine MaLo sein}
  "febcbb38fe9c, a41c640a0323":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says: {en: be a purpose that the NB can have for a tranche, de: ein Verwendungszweck des NB für eine Tranche sein}
  "f0c04aefafc3, 632ef7852cc7":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says: {en: be a purpose that the LF can have for a tranche, de: ein Verwendungszweck des LF für eine Tranche sein}
  "a01a280fc838, 2ae6d0540daf":
    check: ask purpose(value, "2", "Lokation/Tranche") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/ÜNB") = yes
    says: {en: be a purpose that the ÜNB can have for a tranche, de: ein Verwendungszweck des ÜNB für eine Tranche sein}
  "d415334df474":
    check: ask purpose(value, "2", "Lokation/NeLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/NB") = yes
    says: {en: be a purpose that the NB can have for a NeLo, de: ein Verwendungszweck des NB für eine NeLo sein}
  "3b993be6ca3c":
    check: ask purpose(value, "2", "Lokation/NeLo") = yes and ask purpose(value, "2", "Verwendbar für Marktrolle/LF") = yes
    says: {en: be a purpose that the LF can have for a NeLo, de: ein Verwendungszweck des LF für eine NeLo sein}

  # Keys that only describe, and counts that the sender alone knows.
  "68caf8ad6c1a": {hint: {en: the ID of a period of the request, de: die ID eines Zeitraums aus der Anfrage}}
  "92fb217e76b5": {hint: {en: the body of an X.509 certificate, de: der Körper eines X.509-Zertifikats}}
  "9366c9ac6d45": {hint: {en: at least once for each period of the request, de: mindestens einmal je Zeitraum der Anfrage}}
  "cc45b5557a1f, 06b3d7ab2c7b": {hint: {en: once for each dormant market location, de: einmal je ruhender Marktlokation}}
  "c5b892058a4f":
    hint:
      en: once for each location or tranche that the supplier disputes
      de: einmal je Lokation oder Tranche, der der Lieferant widerspricht
  "d80a6193d3a1, 2967b3d64885": {hint: {en: once for each location or tranche in the sum, de: einmal je Lokation oder Tranche in der Summe}}
  "52bce062a6b4": {hint: {en: once for each time series in the sum, de: einmal je Zeitreihe in der Summe}}
  "36268929f4c1, 2206a853f311":
    hint: {en: once for each sum that includes the market location, de: "einmal je Summe, in die die Marktlokation eingeht"}
  # Together they ask for RFF+Z47 or Z54, which a rule checks.
  "34a4c4b946cc, 6c0da8386d2c": {hint: {}}

  # Known only to the sender.
  "2365505a2afd": {sender: true, says: {en: the message is split, de: die Nachricht aufgeteilt ist}}
  "8356439cf437":
    sender: true
    says: {en: this is the last part of a split message, de: dies der letzte Teil einer aufgeteilten Nachricht ist}
  "6565f1ae78d6": {sender: true, says: {en: the clearing of data needs it, de: das Datenclearing es erfordert}}
  "2a40e6873f85, 847159bfa862": {sender: true, says: {en: it is known, de: die Angabe bekannt ist}}
  "54a4cfd12752": {sender: true, says: {en: the energy is sold with the market premium, de: die Energie mit Marktprämie veräußert wird}}
  "c8c07c90231b": {sender: true, says: {en: the installation is not new, de: es keine Neuanlage ist}}
  "f5008be77f42": {sender: true, says: {en: it is corrected, de: die Angabe korrigiert wird}}
  "836e011ea925": {sender: true, says: {en: the registration or change is limited in time, de: die Anmeldung oder Änderung befristet ist}}
  "b099ad2596ed": {sender: true, says: {en: the object has an ID, de: das Objekt eine ID hat}}
  "87d1b09dd6b3": {sender: true, says: {en: there is more to say about the profile, de: es zum Profil mehr zu sagen gibt}}
  "21c3c0ce9b6e": {sender: true, says: {en: the series sums up a balancing area, de: die Zeitreihe ein Bilanzierungsgebiet summiert}}
  "fac9ba3af090": {sender: true, says: {en: a value in it changes, de: sich ein Wert darin ändert}}
  "2e4da55692da": {sender: true, says: {en: a counting time was ordered, de: eine Zählzeit bestellt wurde}}
  "05d3a5fb243c":
    sender: true
    says: {en: the grid operator needs a declaration of assignment, de: der Netzbetreiber eine Abtretungserklärung braucht}
  "a5a1efdc538a, 5fffd02da8ec, 26ca3c5c6425, 66caa57b123a": {sender: true, says: {en: the location has it, de: die Lokation es hat}}
  "7ba30e820dac, 678e193e5c86": {sender: true, says: {en: the request had it, de: die Anfrage es enthielt}}
  "f5172e7c2d98, 1be7507c03a1": {sender: true, says: {en: values from the gateway were ordered, de: Werte aus dem Gateway bestellt wurden}}
  "d42d3e292530": {sender: true, says: {en: values at thresholds were ordered, de: Werte bei Schwellwerten bestellt wurden}}
  "41fefa038121": {sender: true, says: {en: the product 9991000001498 was ordered, de: das Produkt 9991000001498 bestellt wurde}}
  "3e828fd16d2d": {sender: true, says: {en: the product 9991000000739 was ordered, de: das Produkt 9991000000739 bestellt wurde}}
  "1568a81fcd59": {sender: true, says: {en: a direct CLS channel was ordered, de: ein direkter CLS-Kanal bestellt wurde}}
  "c88939cfe8b1": {sender: true, says: {en: the market location has an address, de: die Marktlokation eine Anschrift hat}}
  "298d651b55e5": {sender: true, says: {en: data protection allows it, de: der Datenschutz es erlaubt}}
  "3945ed85fc38": {sender: true, says: {en: the assignment changes within the month, de: sich die Zuordnung im Monat ändert}}
  "4eeeccb610c9":
    sender: true
    says:
      en: the location is at most three years old and has smart metering
      de: die Lokation höchstens drei Jahre alt ist und intelligent gemessen wird
  "5e3b071d6409": {sender: true, says: {en: the market location takes part in redispatch, de: die Marktlokation am Redispatch teilnimmt}}
  "2f28fdbc134f": {sender: true, says: {en: the market location stays in service, de: die Marktlokation in Betrieb bleibt}}
  "22d73dc5cae1": {sender: true, says: {en: the market location is shut down, de: die Marktlokation stillgelegt wird}}
  "39b4eda6637f": {sender: true, says: {en: a MaBiS metering point is active in the month, de: im Monat ein MaBiS-Zählpunkt aktiv ist}}
  "965eb2098626": {sender: true, says: {en: the market location has a reference profile, de: die Marktlokation ein Referenzprofil hat}}
  "55ffcacee316": {sender: true, says: {en: reactive energy is metered in the period, de: im Zeitraum Blindarbeit gemessen wird}}
  "75b3f333defd": {sender: true, says: {en: the value needs no counting time, de: der Wert keine Zählzeit braucht}}
  "ca881e0da25b": {sender: true, says: {en: the contract has been terminated already, de: der Vertrag schon gekündigt ist}}
  "7f3a1fa257fe": {sender: true, says: {en: the location is balanced, de: die Lokation bilanziert wird}}
  "c71dab428047": {sender: true, says: {en: the request named an end of balancing, de: die Anfrage ein Bilanzierungsende nannte}}
  "77504cd27652": {sender: true, says: {en: the supplier means to send a meter reading, de: der Lieferant einen Zählerstand senden will}}
  "4cc9c6584737": {sender: true, says: {en: market areas overlap, de: sich Marktgebiete überlappen}}
  "994ac5e2e654": {sender: true, says: {en: the forecast uses a customer value, de: die Prognose einen Kundenwert verwendet}}
  "416cb3de41d6":
    sender: true
    says: {en: the supplier knows of a lower concession fee, de: der Lieferant von einer niedrigeren Konzessionsabgabe weiß}
  "afec0ef66339": {sender: true, says: {en: the supplier knows the amount of the fee, de: der Lieferant die Höhe der Abgabe kennt}}
  "4c5d8d6625c2": {sender: true, says: {en: the receiver is the present supplier, de: der Empfänger der aktuelle Lieferant ist}}
