format: 2
sources:
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  # Which of the two dates counts. If both are missing, both count and are unknown, so that this gives one error.
  fixed-start: exists /DTM+203 or not exists /DTM+469
  earliest-start: exists /DTM+469 or not exists /DTM+203

rules:
  period:
    at: DTM+472.2380
    check: value > /DTM+469.2380
    aperak: Z34

  # The key counts only the other article IDs.
  flat-charge-repeated:
    at: [SG27++Z19/PIA+Z02, SG27++Z55/PIA+Z02, SG27++Z56/PIA+Z02]
    when: .7140 = "9991000003030-01"
    check: not some earlier p in PIA+Z02 where p.7140 = .7140
    code: too-many
    keys: ["8218f71ac52d"]
    says:
      en: The position names the flat charge 9991000003030-01 more than once.
      de: Die Position nennt die Pauschale 9991000003030-01 mehrfach.
