format: 2
sources:
  - The predicates are model-made readings of BDEW's texts, the simple ones translated by ahbgen import.

conditions:
  split:
    when: exists /UNH
    doubt: not exists /UNH.0068
    says: {en: the message is a list or a part of one, de: die Nachricht eine Liste oder ein Teil davon ist}
  first-value:
    when: ordinal(SG10) = 1
    says: {en: this is the first value of the position, de: dies der erste Wert der Position ist}

  "3528e1c9978a": {when: /UNH.0070 = 1}
  "83942451b5f0": {when: /BGM.1001 = 7}
  "c94153de6283": {when: /BGM.1001 = Z28}
  "b4348e49e915": {when: /BGM.1001 = BK}
  "b02d1204b8e3": {when: /BGM.1001 = Z39}
  "edf59f0ce52e": {when: /BGM.1001 = Z41}
  "e2af26b9a9d5": {when: /BGM.1001 = Z42}
  "ce208405c9b0": {when: this SG10/QTY.6063 = 67}
  "7935f33661da": {when: this SG10/QTY.6063 = 220}
  "5fe903cfd7f8": {when: this SG10/QTY.6063 = 201}
  "16d1e574f2f6": {when: this SG10/QTY.6063 = 20}
  "e7b53ea6e50f": {when: this SG10/QTY.6063 = Z18}
  "f389f1a60be1": {when: this SG9/PIA+5.7140 = SOL and this SG9/PIA+5.7143 = Z08}
  "06ca24f5f205": {when: this SG9/PIA+5.7140 = WID and this SG9/PIA+5.7143 = Z08}
  "bb792c55f65a": {when: this SG9/PIA+5.7140 = AUA and this SG9/PIA+5.7143 = Z08}
  "9ea71d193299": {when: this SG9/PIA+5.7140 = FPA and this SG9/PIA+5.7143 = Z08}
  "55a8681dae6a": {when: .2379 = 303}
  "761c6f92cef6": {when: exists RFF+AGK}
  "021f16bc7834": {when: /BGM.1001 = Z43}
  "569305d0c5a5": {when: not exists this SG6/SG7/RFF+AGK}
  "75bc1acfece9": {when: not exists this SG6/LOC+172.3225}
  "361e5c1d2577": {when: .2379 = 102}
  "2af5559dcffa":
    when: ask role(/SG2/NAD+MR.3039) = MGV
    says: {en: the receiver is in the role MGV, de: der Empfänger die Rolle MGV hat}
  "6c836ded74bd": {when: exists this SG6/SG7/RFF+AGK.1154}
  "4867d736adfb": {when: /BGM.1001 = Z69}
  "e444ecda34f2": {when: /BGM.1001 = Z27}
  "465ea54f47d3": {when: /BGM.1001 = 7}

  "6a771ece7ab1": {check: length(value) = 16}
  "4004896e161e": {check: length(value) <= 3}
  "6a2774bec505":
    check: abs(value) < 10000
    says: {en: have at most 4 digits before the decimal mark, de: höchstens 4 Vorkommastellen haben}
  "4f61fac6a6b2": {check: decimals(value) <= 5, doubt: decimals(value) > 5 and decimals(trimmed(value)) <= 5}
  "d9a6aa2c86a8": {check: capitals(value)}

  "96b62c54d579": {times: 1..3}
  "ae5eeaebb555": {times: 2..3}
  "b86e749a470b": {times: 2, per: SG9}

  # The kind of location shows in the length of its ID. Its form is left to the format keys.
  "5637eedf9b5a, b115038e3ae3":
    when: some SG6+172/LOC+172 where exists .3225 and length(.3225) = 11
    says: {en: the location's ID has the 11 characters of a market location, de: die ID des Meldepunkts die 11 Stellen einer Marktlokation hat}
  "405ab36ea494, cd359f6360db":
    when: some SG6+172/LOC+172 where exists .3225 and length(.3225) = 33
    says: {en: the location's ID has the 33 characters of a metering location, de: die ID des Meldepunkts die 33 Stellen einer Messlokation hat}
  "5b4ab219ee2f":
    when: ask role(receiver) = RB
    says: {en: the receiver keeps the register of guarantees of origin (role RB), de: der Empfänger das Herkunftsnachweisregister führt (Rolle RB)}

  # Each position is judged by its own OBIS code.
  "65a44ba2fd5d":
    when: gas-factor
    says: {en: the position holds a calorific value or state number, de: die Position einen Brennwert oder eine Zustandszahl enthält}
  "94a00011d7e6":
    when: not gas-factor
    says: {en: the position holds neither a calorific value nor a state number, de: die Position weder Brennwert noch Zustandszahl enthält}
  "af63ba780935":
    when: obis(product, "1-b:9.99.0")
  "7d099ad2c725":
    when: not obis(product, "1-b:9.99.0")
  "840e09a6c227":
    when: obis(product, "1-1:1.9.0")
  "2b03041c446a":
    when: not obis(product, "1-1:1.9.0")
  "cccd6b31590e":
    when: obis(product, "1-b:[1,3,4].6.0", "1-66:[13,14].6.0")
  "a5f001c6e110":
    when: obis(product, "1-b:1.9.e", "1-b:[3,4].9.0", "1-66:[13,14].9.0")
  "6143c8be7f91":
    when: obis(product, "1-66:[13,14].[6,9].0")
  "0f7492f15ffd":
    when: not obis(product, "1-66:[13,14].[6,9].0")
  "b9206fe3a0cf":
    when: obis(product, "7-b:99.41.16")
  "d94006ce992b":
    when: obis(product, "7-b:99.[41,42].16")
  "c5f49f2505f8":
    when: obis(product, "7-0:52.0.22")
  "d173cadce590":
    when: obis(product, "7-b:70.16.[16,20,22]")
  "c938bdca16bc":
    when: obis(product, "7-b:70.18.[16,20,22]")
  "de2a537c69c4":
    when: obis(product, "7-0:52.0.22", "7-b:53.0.16", "7-b:55.0.[16,20,22]")
  "b881f5c475f7":
    when: obis(product, "7-0:33.86.0")
  "a623b3c38b23":
    when: obis(product, "7-0:33.47.0")
  # Whichever of the two comes later is at fault.
  "ef665ac3b88f":
    check: not (gas-energy and (some earlier SG9 where gas-factor)) and not (gas-factor and (some earlier SG9 where gas-energy))
    says:
      en: not bring an energy amount (7-0:33.86.0) and a calorific value or state number into one message
      de: so gewählt sein, dass Energiemenge (7-0:33.86.0) und Brennwert oder Zustandszahl nicht in einer Nachricht stehen

  # Values are streamed, so "in this position" looks at the value at hand and those before it. Of two that clash, the later is at fault.
  "23f3ca41a380":
    when: not (some this SG10/STS+10 where .4405 = Z36) and not some earlier v in SG10 where exists v/STS+10+Z36
    says: {en: the position has no status Z36, de: die Position keinen Status Z36 hat}
  "25aad62fce07":
    when: not (some this SG10/STS+10 where .4405 = Z37) and not some earlier v in SG10 where exists v/STS+10+Z37
    says: {en: the position has no status Z37, de: die Position keinen Status Z37 hat}
  "a18029970e3a":
    when: not (some this SG10/STS+10 where .4405 = Z38) and not some earlier v in SG10 where exists v/STS+10+Z38
    says: {en: the position has no status Z38, de: die Position keinen Status Z38 hat}
  "1dc001247223":
    when: not (some this SG10/STS+10 where .4405 = Z39) and not some earlier v in SG10 where exists v/STS+10+Z39
    says: {en: the position has no status Z39, de: die Position keinen Status Z39 hat}
  "699c93581d3b":
    when: ordinal(SG10) = 1 or this SG10/DTM+163.2380 <= least(v/DTM+163.2380 for earlier v in SG10)
    says: {en: no period before it starts earlier, de: kein Zeitraum davor früher beginnt}
  "6b15050b926a":
    when: ordinal(SG10) = 1 or this SG10/DTM+164.2380 >= greatest(v/DTM+164.2380 for earlier v in SG10)
    says: {en: no period before it ends later, de: kein Zeitraum davor später endet}
  "bd54ed7e905b":
    when: periods
    says: {en: the position's values have a start, de: die Werte der Position einen Beginn haben}
  "df35641a569b":
    when: not periods
    says: {en: no value of the position has a start, de: kein Wert der Position einen Beginn hat}
  "707e63517297":
    when: not exists this SG10/DTM+7 and not some earlier v in SG10 where exists v/DTM+7
    says: {en: no value of the position has a usage time, de: kein Wert der Position einen Nutzungszeitpunkt hat}

  # A month of 28 to 30 days that starts in a longer one may or may not count.
  "0dc3937f1a21":
    when: months(first-start, last-end) >= 1
    doubt: months(first-start, last-end) < 1 and days(first-start, last-end) >= 28
    says: {en: the values span a month or more, de: die Werte mindestens einen Monat umfassen}
  # A reading date without a time falls to the next condition.
  "71077a76545a":
    if: exists this SG10/DTM+60 or this SG10/DTM+9.2379 = 303
    check: (not exists this SG10/DTM+60 or near-change) and (this SG10/DTM+9.2379 != 303 or near-reading)
    says:
      en: lie less than a day from the time of the reading or change
      de: weniger als einen Tag vom Zeitpunkt der Ablesung oder Änderung entfernt sein
  # These two compare days as they are written, in UTC. Where the German day would pass, a fault is a warning.
  "89ccd010b96c":
    if: this SG10/DTM+9.2379 = 102
    check: abs(days(this SG10/DTM+9.2380, date(part(text(value), 1, 8)))) <= 1
    doubt: abs(days(this SG10/DTM+9.2380, value)) <= 1
    says: {en: lie at most one day from the reading date, de: höchstens einen Tag vom Ablesedatum entfernt sein}
  "f23c61ca6013":
    check: day(value) <= date(part(text(date), 1, 8))
    doubt: day(value) = day(date)
    says: {en: not lie after the day of the message, de: spätestens auf den Tag der Nachricht fallen}

  "0aad560a7fea":
    sender: true
    says: {en: the values were ordered, de: die Werte bestellt wurden}
  "683410a3438c":
    sender: true
    says: {en: the reference is to an order, de: sich die Referenz auf eine Bestellung bezieht}
  "2365505a2afd":
    sender: true
    says: {en: the list is split, de: die Liste aufgeteilt ist}
  "b7c16ed2c9ed":
    sender: true
    says: {en: this is the last part of a split list, de: dies der letzte Teil einer aufgeteilten Liste ist}
  "272cc0ab74b8":
    sender: true
    says: {en: the gas quality was switched, de: die Gasqualität umgestellt wurde}
  "44eecbd91382":
    sender: true
    says: {en: there are notes on plausibility, de: es Hinweise zur Plausibilität gibt}
  "e0593ca05a95":
    sender: true
    says: {en: the value corrects an earlier one, de: der Wert einen früheren korrigiert}
  "f4cc2fadd4e5":
    sender: true
    says: {en: the meter was read without being changed, de: der Zähler ohne Änderung abgelesen wurde}
  "7e379cfb9485":
    sender: true
    says: {en: the meter or its setup was changed, de: der Zähler oder seine Einstellung geändert wurde}
  "cddff840de2b":
    sender: true
    says: {en: the amount corrects a smart meter's value, de: die Menge den Wert eines iMS korrigiert}
  "b79ca653ae37":
    sender: true
    says: {en: the value belongs to an instant, de: der Wert zu einem Zeitpunkt gehört}
  "88f939ee6a56":
    sender: true
    says: {en: the value belongs to a period, de: der Wert zu einem Zeitraum gehört}
