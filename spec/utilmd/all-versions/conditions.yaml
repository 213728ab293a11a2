format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "68982918d287": {when: /UNH.0070 = 1}
  "363087a19403": {when: this SG4/STS+7.9013 != ZE4}
  "f9fbc8e70b23": {when: not exists this SG4/DTM+471}
  "2a40e6873f85": {sender: true}
  "ede2829e5137": {when: exists this SG4/STS+E01++Z34}
  "3ba59667602e": {when: exists this SG4/STS+E01++Z12}
  "ca881e0da25b": {sender: true}
  "5f6f2e36ab39": {when: not exists this SG4/DTM+93}
  "14e49bd09652": {when: exists this SG4/SG8+Z01/SG10/CCI+++ZC0}
  "c30f9832707c": {when: exists this SG6/DTM+Z21}
  "70fccfab797d": {when: exists this SG4/DTM+93}
  "7f3a1fa257fe": {sender: true}
  "f586269ca7f1": {when: /BGM.1001 = E03}
  "c71dab428047": {sender: true}
  "8acd07d9b138": {when: exists this SG4/STS+E01++E14}
  "d8d393b5f778": {when: .3055 = 293}
  "0e5a072c5eb2": {when: exists this SG4/DTM+158}
  "bb80a9e48bc7": {when: not exists this SG4/SG8+Z03/SG10/CAV+Z30}
  "ac212415eb6a": {when: this SG4/STS+7.9013 != E02}
  "34387035aad8": {when: this SG4/FTX+ABO.4441 = Z05}
  "1b029a831501": {when: exists this SG4/STS+E01++Z35}
  "69ca2f8a887d":
    when: this SG10/CAV.7111 in (TAS, TKS, SAS, KAS)
  "5fffd02da8ec": {sender: true}
  "a682b09ec92e": {when: not exists this SG4/SG5/LOC+172}
  "7ba30e820dac": {sender: true}
  "847159bfa862": {sender: true}
  "a79631ee08bb": {when: /BGM.1001 = Z26}
  "a1e9721394b4": {when: not exists this SG8/SG9/QTY+Y02}
  "9548bd6b6baa": {when: .2379 = 303}
  "c73bde2dd47e": {when: not exists this SG12/NAD.3124}
  "7b511d1a4b03": {when: exists this SG4/SG12/NAD+Z09}
  "f891957df16c": {when: this SG10/CAV+Z74.7110 = Z08}
  "964fa840e2d3": {when: exists .0068}
  "6375378df46f": {when: this SG4/IMD++Z36.7009 = Z12}
  "0838538ba515": {when: this SG4/IMD++Z36.7009 = Z13}
  "678e193e5c86": {sender: true}
  "6fb87c7a62dd": {when: not exists this SG4/STS+E01++A03 and not exists this SG4/STS+E01++A04}
  "5735da8b5185": {when: not exists this SG4/STS+E01++A03 and not exists this SG4/STS+E01++A17}
  "e0d053aa077c": {when: exists this SG4/STS+E01++A04}

  "82cec5ebfc76": {check: value <= 10}
  "8a35f0073dda":
    check: shape(value, "###########") and not starts(value, "0") and checkdigit(value) or shape(value, "@@###########%%%%%%%%%%%%%%%%%%%%")
    doubt: length(value) = 33
    says:
      en: be a MaLo-ID of 11 digits, not starting with 0, with a right check digit, or be a metering point ID of 2 letters, 11 digits and 20 capitals or digits
      de: eine MaLo-ID aus 11 Ziffern ohne führende 0 und mit richtiger Prüfziffer sein oder eine Zählpunktbezeichnung aus 2 Buchstaben, 11 Ziffern und 20 Großbuchstaben oder Ziffern sein

  "6565f1ae78d6": {sender: true}
  "5c14023e6d68": {when: this SG8/SEQ.1229 = Z98}
  "fda4548b5f77":
    when: this SG8/SEQ.1229 in (Z01, Z80, Z81)
  "7336da311ee1": {when: exists this SG4/STS+E01++A05 or exists this SG4/STS+E01++A99}
  "38240e9bc90b": {when: exists this SG4/STS+E01++A25 or exists this SG4/STS+E01++A99}
  "f5008be77f42": {sender: true}
  "75c4a44de8c4": {when: exists this SG4/STS+E01++A12 or exists this SG4/STS+E01++A13}
  "df82b0940bc2": {when: this SG8/SG10/CCI+Z01.7037 = Z82}
  "b93bb9f0709d":
    when: this SG8/SG10+15++Z21/CAV.7111 in (DBA, VZR, EGS, LGS, SLS, SES, TLS, TES, BIL, BIP, BIT, GAL, GAP, GAT, GEL, GEP, GET, SOL, SOP, SOT, WFL, WFP, WFT, WNL, WNP, WNT)
  "fdb8a75cd45b": {when: exists this SG4/STS+E01++A99}
  "be6937c53ad6": {when: exists this SG4/SG8/SG10/CCI+Z07++Z55 or exists this SG4/SG8/SG10/CCI+Z07++Z56}
  "22c8a21eaa18": {when: exists this SG4/SG8+Z01/SG10/CCI+Z30++Z06}
  "dd2dabaf436d": {when: exists this SG4/STS+E01++A06 or exists this SG4/STS+E01++A99}
  "10e1f0d1f7e2": {when: this SG8/SG10/CCI+Z45.7037 = ZD9}
  "b47e1e16bd40": {when: /BGM.1001 = Z90}
  "005e8936ebc7": {when: /BGM.1001 = Z89}
  "959039628b0f": {when: exists this SG4/STS+E01++A15 or exists this SG4/STS+E01++A99}
  "cc7af44e7499": {when: count(this SG4/SG8+ZH0) > 1}
  "8f7143a117a9": {when: count(this SG4/SG8+ZH0) > 2}
  "0c69c5007ca0": {when: count(this SG4/SG8+ZH0) > 3}
  "6606d40af675": {when: exists this SG4/STS+E01++A08 or exists this SG4/STS+E01++A16 or exists this SG4/STS+E01++A99}
  "ba6967712506": {when: exists this SG4/STS+E01++A57}
  "046d42b74be2":
    when: exists this SG8/SG10/CAV+TLS or exists this SG8/SG10/CAV+TES or exists this SG8/SG10/CAV+BIT or exists this SG8/SG10/CAV+GET or exists this SG8/SG10/CAV+GAT or exists this SG8/SG10/CAV+SOT or exists this SG8/SG10/CAV+WNT or exists this SG8/SG10/CAV+WFT or exists this SG8/SG10/CAV+WAT
  "f9c454ddac5e": {when: this SG8/SG9/QTY.6063 = 265}
  "0f367a8118ed": {when: this SG8/SG9/QTY.6063 = Z10}
  "02ff0cc37450":
    when: exists this SG4/SG8/SG10/CAV+LGS or exists this SG4/SG8/SG10/CAV+EGS or exists this SG4/SG8/SG10/CAV+BIL or exists this SG4/SG8/SG10/CAV+GEL or exists this SG4/SG8/SG10/CAV+GAL or exists this SG4/SG8/SG10/CAV+SOL or exists this SG4/SG8/SG10/CAV+WNL or exists this SG4/SG8/SG10/CAV+WFL or exists this SG4/SG8/SG10/CAV+WAL
  "2e4da55692da": {sender: true}
  "05d3a5fb243c": {sender: true}
  "f76cd1fed00a": {when: this SG8/SG10+++E13/CAV.7111 = EHZ}
  "930d7c582190": {when: .6063 = Z35}
  "01402d4ee384": {when: not exists this SG8/SG10/CAV+IVA}
  "93a28ab3de70":
    when: .6063 in (Z34, Z35)
  "8951d47018c0":
    when: this SG10/CAV.7111 in (MIW, MPW, MBW)
  "44f20ab0f042": {when: this SG4/STS+7.9013 = ZX3}
  "e47bfd1435d8": {when: this SG4/STS+7.9013 = ZAN}
  "bea21870c8a7": {when: this SG4/STS+7.9013 = ZX2}
  "1efd0093b3aa": {when: not exists this SG4/FTX+Z28}
  "b9b65eced650": {when: not exists this SG4/FTX+Z27}
  "0ed05d18f1f8": {when: exists this SG4/FTX+Z17}
  "88f4e278e63a": {when: this SG4/STS+7.9013 != Z33 or this SG4/STS+7.9013#2 != ZZB}
  "8a22b6b541f6": {when: exists this SG4/SG5/LOC+Z21}
  "c88939cfe8b1": {sender: true}
  "ec35516585a4": {when: exists this SG4/SG5/LOC+Z18}
  "8b11f1bc06fe": {when: .6063 = Z46}
  "1b58ba631391": {when: not exists /SG4+Z01/STS+E01}
  "df104d7ce922": {when: this SG4/STS+7.9013 = E03}
  "0527d5660efc":
    when: this SG4/STS+7.9013 in (E06, Z39, ZC6, ZC7, ZT6, ZT7)
  "c5904e6e8682": {when: exists this SG4/SG5/LOC+Z19}
  "c266c388a1aa": {when: exists this SG8/SG10+++E13/CAV+MME}
  "8711458a4b0c": {when: exists this SG4/SG6/RFF+Z49}
  "fdfd4e7479c9": {when: exists this SG4/SG12/NAD+Z65}
  "422ffde0d556": {when: exists this SG4/SG8+Z98/SG10+++ZA6/CAV+E14}
  "97acc377496a": {when: this SG8/SG10+++Z83/CAV.7111 = Z52}
  "6c0089b8a1a3": {when: exists this SG4/SG8/SG10+++Z83/CAV+Z53}
  "95f92e78ea4e": {when: this SG8/SG10/CCI+6.7037 = ZA8}
  "c0725b9c0588": {when: this SG8/SG10/CCI+6.7037 = ZA9}
  "4eeeccb610c9": {sender: true}
  "5f08b642b6c6":
    when: ask role(/SG2/NAD+MS.3039) = BIKO
    says: {en: the sender is in the role BIKO, de: der Absender die Rolle BIKO hat}
  "30e2a53db562": {check: value = AUA}
  "26ca3c5c6425": {sender: true}
  "b7fd166115c0": {when: exists this SG8/RFF+Z37}
  "5f5a865a4441": {when: exists this SG4/SG5/LOC+Z22}
  "d65d3c899afc": {when: exists this SG4/SG5/LOC+Z18}
  "b1ea09d06d1f": {when: not exists this SG4/SG5/LOC+Z15}
  "1069329274ce": {when: exists this SG4/SG5/LOC+Z20}
  "c4ff255a7a0d": {when: not exists this SG4/SG5/LOC+Z20}
  "7951f1e8b1c1": {when: not exists this SG4/SG8/SEQ+Z15 and not exists this SG4/SG8/SEQ+ZE7}
  "48d22293611e": {when: /BGM.1001 = E03}
  "20bc41f7a3f0": {when: not exists this SG4/SG8/SEQ+Z08}
  "f9944cf4afd8": {when: not exists this SG4/SG8/SEQ+Z21}
  "8926355b231b": {when: exists this SG4/SG8/SEQ+Z22}
  "e3519e05629c": {when: exists this SG4/SG8/SEQ+Z24}
  "f1a662770f45": {when: not exists this SG4/SG5/LOC+Z22}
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
  "39b4eda6637f": {sender: true}
  "10b6b09521bd": {when: this SG8/SG10+++ZB4/CAV.7111 = ZF1}
  "661676763096": {when: exists this SG4/SG5/LOC+Z17}
  "cd74b4b241be": {when: this SG8/SG10+++E13/CAV.7111 = MME}
  "24368c2421bd": {when: not exists this SG4/SG5/LOC+Z16}
  "d4311f39e660": {when: not exists this SG4/SG5/LOC+Z21}
  "b549035341ba": {when: not exists this SG4/SG5/LOC+Z17}
  "7402eab1095b":
    when: exists this SG4/STS+E01++A04 or exists this SG4/STS+E01++A05 or exists this SG4/STS+E01++A13 or exists this SG4/STS+E01++A14
  "bb164eeba78f": {when: exists this SG4/STS+E01++A45}
  "1141fa21097f":
    when: exists this SG4/STS+E01++A03 or exists this SG4/STS+E01++A09 or exists this SG4/STS+E01++A12 or exists this SG4/STS+E01++A17
  "28355f06345d": {when: exists this SG4/STS+E01++A06}
  "78717fe3e3a0":
    check: cluster(STS.1131, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "6e178851a6b2":
    check: cluster(STS.1131, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "84406fca3112": {when: exists this SG4/STS+E01++A05 or exists this SG4/STS+E01++A14}
  "dce33d5fb8c1":
    when: exists this SG4/SG8/SG10/CAV+TES or exists this SG4/SG8/SG10/CAV+BIT or exists this SG4/SG8/SG10/CAV+GET or exists this SG4/SG8/SG10/CAV+GAT or exists this SG4/SG8/SG10/CAV+SOT or exists this SG4/SG8/SG10/CAV+WNT or exists this SG4/SG8/SG10/CAV+WFT or exists this SG4/SG8/SG10/CAV+WAT
  "965eb2098626": {sender: true}
  "c57a4af1f840": {when: this SG8/SG10+15++Z21/CAV.7111 = AUS}
  "b49fa84fe81a": {when: this SG8/SG10+15++Z21/CAV.7111 != AUS}
  "d23a05717cf9": {when: exists this SG4/SG8/SG10+15++Z21/CAV+AUS or exists this SG4/SG8/SG10+15++Z21/CAV+AU1}
  "975f09aec6d6": {when: this SG8/SG10/CCI+Z37.7037 = ZD1}
  "75b3f333defd": {sender: true}
  "d0a9c9423cc8": {when: exists this SG8/RFF+Z14}
  "f720b302bb45": {when: exists this SG8/SG10/CCI+Z39}
  "0322854fb78e": {when: exists this SG4/STS+E01++A04 or exists this SG4/STS+E01++A23}
  "4b871bf21dfc": {when: .1153 = Z35}
  "93f0189230f7": {when: .1153 = Z34}
  "576548585cab": {when: not exists this SG8/PIA+5}
  "cf0c0c2599ed": {when: not exists this SG8/SG10/CCI+11}
  "912c2da9e8b8": {when: exists this SG8/SG10/CCI+Z17}
  "5a183926e438": {when: exists this SG8/SG10/CCI+Z50}
  "d1e2b42d77e8": {when: exists this SG8/SG10/CCI+Z56}
  "5985e1a12383": {when: .1153 = Z32}
  "7b222db524ad": {when: .1153 = Z18}
  "c8f4de66229e": {when: .1153 = Z19}
  "387a197e7078": {when: .1153 = Z37}
  "3f946213415e": {when: exists this SG10/CAV+ZG8}
  "8fbd0fa8498f": {when: this SG10/CCI+Z61.7037 = ZF9}
  "2631de733ef4": {when: exists this SG8/RFF+Z38}
  "9a3a06047964": {when: exists this SG8/RFF+Z32}
  "6e621a6392d3": {when: exists this SG8/SG10/CAV+ZG8}
  "f3a44d8a935c": {when: exists this SG8/SG10/CAV+ZH0}
  "623434031cba": {when: exists this SG8/SG10/CAV+ZH1}

  "e7fae3270589":
    check: shape(value, "#-##-#")
    says: {en: "have the form n1-n2-n1, in digits", de: die Form n1-n2-n1 aus Ziffern haben}

  "3113dc31b55a":
    check: count(this SG4/SG5+Z21) >= 2
    says: {en: occur at least 2 times, de: mindestens 2-mal vorkommen}
  "854f260815ec":
    check: ordinal() <= 2
    says: {en: occur at most 2 times, de: höchstens 2-mal vorkommen}

  "308ea662fe0b": {when: .2379 = 106}

  "40cc4a4c1e14": {when: exists this SG4/STS+E01++A05}
  "74bf1828d4a0": {when: exists this SG4/STS+E01++A25}
  "bd9893e8d4f4": {when: exists this SG4/STS+E01++A15}
  "4102eafa62de": {when: this SG4/STS+7.9013 = Z33}
  "326a4da904ed": {when: this SG8/SG10+Z63/CAV.7111 = ZH7}
  "b2accb45bdf0": {when: exists this SG8/SG10+++ZA6/CAV+E14}
  "9bf6a2be3f18": {when: this SG8/SG10/CCI+Z30.7037 = Z07}
  "04a67c643951":
    when: this SG4/STS+7.9013 in (E06, Z39, ZC6, ZC7, ZT6, ZT7, Z02, ZZD)
  "447e7c26eef1": {when: exists this SG4/SG8+Z01/SG10/CCI+Z30++Z07}
