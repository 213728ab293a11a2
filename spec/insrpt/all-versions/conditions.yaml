format: 2
sources:
  - The predicates are model-made readings of BDEW's texts, the simple ones translated by ahbgen import.

conditions:
  "6db754a9441b": {when: this SG7/STS+Z06.4405 = Z10 and this SG7/STS+Z06.9013 = ZC1}
  "670894367e99": {when: this SG7/STS+Z06.4405 = Z10}
  "cb961097e8ac": {when: .4405 = Z09}
  "28af38f233b2": {when: .4405 = Z10}
  "90c61304bac4": {when: .2379 = 303}
  "60fa91a84a81":
    when: not some other p in SG7 where same-location and exists p/DTM+9
    says:
      en: no other position gives a time of finding for this location
      de: keine andere Position zu diesem Meldepunkt einen Zeitpunkt der Feststellung nennt

  "54e90b933736":
    sender: true
    says: {en: the customer reported the fault, de: der Kunde die Störung gemeldet hat}
  "8dc99a8fa90a":
    sender: true
    says: {en: no fault was found, de: keine Störung gefunden wurde}
  "92a48cc0f5e8":
    sender: true
    says: {en: the metering operator could not mend the fault, de: der MSB die Störung nicht beheben konnte}
  "a3a5b01798a4":
    sender: true
    says: {en: the metering operator mended the fault, de: der MSB die Störung behoben hat}
