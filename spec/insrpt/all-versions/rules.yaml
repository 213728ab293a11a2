format: 2
sources:
  - The hints of the AHB that are worded as rules. The predicates are model-made.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  # For a range whose repeat is called p.
  same-location: p/SG8/LOC+172.3225 = this SG7/SG8/LOC+172.3225

rules:
  # An end that is given as a day may include that day.
  period:
    at: [SG3/SG7/DTM+164.2380, SG3/SG7/DTM+292.2380]
    check: value > this SG7/DTM+163.2380 or .2379 = 102 and value = day(this SG7/DTM+163.2380)
    aperak: Z34
    says:
      en: The period ends at {value}, but must end after its start (DTM+163).
      de: Der Zeitraum endet {value}, muss aber nach seinem Beginn (DTM+163) enden.

  # Only the sender knows which package holds, but each has a status once, and a repair has both.
  status-repeated:
    at: SG3/SG7/STS+Z06.4405
    pids: [23008]
    check: not some earlier p in SG7 where same-location and p/STS+Z06.4405 = value
    severity: warning
    code: too-many
    keys: ["aeed504495f0", "2a68249b8c02", "5a027c327996"]
    says:
      en: The status {value} is given more than once for this location.
      de: Der Status {value} ist für diesen Meldepunkt mehrfach angegeben.
  repair-without-fault:
    at: SG3/SG7/STS+Z06.9013
    pids: [23008]
    when: value in (Z78, ZS1)
    check: some other p in SG7 where same-location and p/STS+Z06.4405 = Z10
    severity: warning
    keys: ["aeed504495f0"]
    says:
      en: The reason {value} reports a repair, but no other position gives the time of the fault at this location.
      de: Der Grund {value} meldet eine Behebung, doch keine andere Position nennt die Zeit der Störung an diesem Meldepunkt.
  fault-denied:
    at: SG3/SG7/STS+Z06.9013
    pids: [23008]
    when: value = ZB8
    check: not some other p in SG7 where same-location and p/STS+Z06.4405 = Z10
    severity: warning
    keys: ["8dc99a8fa90a"]
    says:
      en: The reason {value} says that no fault was found, but another position reports one at this location.
      de: Laut Grund {value} wurde keine Störung gefunden, doch eine andere Position meldet eine an diesem Meldepunkt.
