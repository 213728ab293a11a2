format: 2
sources:
  - A hint of the AHB that is worded as a rule.

rules:
  version-rises:
    at: SG1/RFF+AGK.1056
    when: exists /SG1/RFF+ACW
    check: number(value) > number(/SG1/RFF+ACW.1056)
    severity: warning
    keys: ["51f60e63c9df"]
    says:
      en: The version {value} is not higher than the previous version (RFF+ACW).
      de: Die Version {value} ist nicht höher als die Vorgängerversion (RFF+ACW).
