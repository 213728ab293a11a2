format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "e7b37b1424e6": {when: exists /SG5/STS+Z23+Z34}
  "a2d954a025a2": {when: not exists this SG8/RFF+Z19}
  "30b6e597e82d": {when: not exists this SG8/RFF+Z23}
  "a6df2b934de2": {when: exists this SG8/RFF+Z19}
  "d29b0e765ceb": {check: value != this SG8/SEQ+Z37.1050}
  "936cbfe45499": {when: this SG5/STS+Z36.4405 = Z45}
  "aee23974019a": {sender: true}
  "e59114fb2d4b": {when: this SG9/CAV+ZD4.7110 = Z26}
  "ce29ff3ea667": {when: this SG5/SG8+Z43/DTM+Z33.2379 = 303}
  "8cb0f20eff23": {when: .2379 = 303}
  "d914513241f0": {check: value >= this SG5/DTM+Z34.2380}
  "98c5289bdac8": {check: value <= this SG5/DTM+Z35.2380}
  "cbd706edae00": {when: .2379 = 401}
  "a3fe7c5c4fcc": {when: this SG5/SG8+Z43/DTM+Z33.2379 = 401}
  "d73051554076": {sender: true}
  "6c53d1200751": {when: exists this SG5/SG8/SEQ+Z42}
  "0ecf9fcac764":
    check: count(this SG5/SG8+Z69 where SG9+Z52/CCI.7037 = value) + count(this SG5/SG8+Z73 where SG9+Z52/CCI.7037 = value) = 1
    says: {en: differ from the others of its kind, de: sich von den anderen seiner Art unterscheiden}
  "59f18225657d":
    check: count(this SG5/SG8+Z70 where SG9/CCI.7037 = value) + count(this SG5/SG8+Z74 where SG9/CCI.7037 = value) = 1
    says: {en: differ from the others of its kind, de: sich von den anderen seiner Art unterscheiden}
  "22f1f6d87b0c":
    check: count(this SG5/SG8+Z42 where SG9/CCI.7037 = value) + count(this SG5/SG8+Z43 where SG9/CCI.7037 = value) = 1
    says: {en: differ from the others of its kind, de: sich von den anderen seiner Art unterscheiden}
  "bec0573b6036": {when: this SG5/SG8+Z73/DTM+Z44.2379 = 303}
  "044cb4389cda": {when: this SG5/SG8+Z73/DTM+Z44.2379 = 401}
  "4ef61fbf700b": {when: this SG5/SG8+Z74/DTM+Z45.2379 = 303}
  "84d95781bca0": {when: this SG5/SG8+Z74/DTM+Z45.2379 = 401}

  "24aaec569e78":
    check: value >= 1 and value <= 99999 and decimals(value) = 0
    doubt: decimals(value) > 0 and value >= 1 and value <= 99999
    says: {en: be a whole number from 1 to 99999, de: eine ganze Zahl von 1 bis 99999 sein}
  "3ff47324636f": {check: value != 1}
  "02c997f8ef52":
    check: shape(text(value), "####12312300+##")
    says: {en: be on 12-31 at 23:00, de: auf den 31.12. um 23:00 Uhr lauten}
  "65db2081f838": {check: value <= 100}
  "74f570afdad4": {check: clock(value) >= 0000}
  "6e19ae24a96f": {check: clock(value) <= 2359}
  "700e4dcf9eec": {check: value <= 1}
