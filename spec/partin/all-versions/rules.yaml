format: 2
sources:
  - A hint of the AHB that is worded as a rule.
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

rules:
  # Both times stand in one value. Hours that end at 0000 last until midnight.
  period:
    at: SG4+SU/SG12+Z40/DTM.2380
    check: number(part(text(value), 5, 8)) > number(part(text(value), 1, 4)) or ends(text(value), "0000")
    aperak: Z34
    says:
      en: The hours {value} do not end after they start.
      de: Die Zeitspanne {value} endet nicht nach ihrem Beginn.

  version-rises:
    at: SG1/RFF+AGK.1056
    when: exists /SG1/RFF+ACW
    check: number(value) > number(/SG1/RFF+ACW.1056)
    severity: warning
    keys: ["51f60e63c9df"]
    says:
      en: The version {value} is not higher than the previous version (RFF+ACW).
      de: Die Version {value} ist nicht höher als die Vorgängerversion (RFF+ACW).
