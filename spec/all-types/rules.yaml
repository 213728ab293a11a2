format: 2
sources:
  - The rules on MP-IDs are those of BDEW's Allgemeine Festlegungen, as cited by sh-prog-edi/EdifactGenerator and
    hupe1980/mako.

facts:
  sector:
    en: sector
    de: Sparte
    asks: {en: "the sector of {value}", de: "zu welcher Sparte {value} gehört"}
    answers: [Strom, Gas]
    shown: {by: 3055, codes: {293: Strom, 332: Gas}}
  role:
    en: market role
    de: Marktrolle
    asks: {en: "the market role of {value}", de: "welche Marktrolle {value} hat"}
    answers: [LF, NB, MSB, MGV, KN, UENB, BIKO, BKV, ESA, EIV, BTR, DP, RB]
  # number: an article number that this PID allows. id: an article ID for invoices. special: one for special invoices only.
  article:
    en: listing
    de: Artikelart
    asks: {en: "how the lists of articles list {value}", de: "wie {value} in den Artikellisten geführt wird"}
    answers: [number, id, special, none]

  # BDEW's other lists. Without parameters, yes says that the list has the code. Parameters name a chapter, and a column or
  # its value, as the condition cites them; yes then says that the code stands in that chapter and is marked so.
  article-id:
    en: entry in the list of article IDs
    de: Eintrag in der Liste der Artikel-IDs
    asks: {en: "whether {value} is in the list of article IDs", de: "ob {value} in der Liste der Artikel-IDs steht"}
    answers: [yes, no]
  article-number:
    en: entry in the list of article numbers
    de: Eintrag in der Liste der Artikelnummern
    asks: {en: "whether {value} is in the list of article numbers", de: "ob {value} in der Liste der Artikelnummern steht"}
    answers: [yes, no]
  configuration:
    en: entry in the list of configurations
    de: Eintrag in der Liste der Konfigurationen
    asks: {en: "whether {value} is in the list of configurations", de: "ob {value} in der Liste der Konfigurationen steht"}
    answers: [yes, no]
  obis:
    en: entry in the list of OBIS codes
    de: Eintrag in der Liste der OBIS-Kennzahlen
    asks: {en: "whether {value} is in the list of OBIS codes", de: "ob {value} in der Liste der OBIS-Kennzahlen steht"}
    answers: [yes, no]
  location-bundle:
    en: entry in the list of location bundles
    de: Eintrag in der Liste der Lokationsbündel
    asks: {en: "whether {value} is in the list of location bundles", de: "ob {value} in der Liste der Lokationsbündel steht"}
    answers: [yes, no]
  purpose:
    en: entry in the list of purposes
    de: Eintrag in der Liste der Verwendungszwecke
    asks: {en: "whether {value} is in the list of purposes", de: "ob {value} in der Liste der Verwendungszwecke steht"}
    answers: [yes, no]
  time-series-type:
    en: entry in the list of time series types
    de: Eintrag in der Liste der Zeitreihentypen
    asks: {en: "whether {value} is in the list of time series types", de: "ob {value} in der Liste der Zeitreihentypen steht"}
    answers: [yes, no]
  temperature-provider:
    en: entry in the list of temperature providers
    de: Eintrag in der Liste der Temperaturanbieter
    asks: {en: "whether {value} is in the list of temperature providers", de: "ob {value} in der Liste der Temperaturanbieter steht"}
    answers: [yes, no]
  # Asked of a country code.
  postcodes:
    en: use of postcodes
    de: Verwendung von Postleitzahlen
    asks: {en: "whether the country {value} has postcodes", de: "ob das Land {value} Postleitzahlen hat"}
    answers: [yes, no]

rules:
  envelope-sender:
    at: sender
    check: value = sender()
    code: envelope
  envelope-receiver:
    at: receiver
    check: value = receiver()
    code: envelope

  # No cell gives the MP-ID a format, and some of BDEW's own examples have a wrong check digit.
  mp-id-form:
    at: [sender, receiver]
    check: shape(value, "#############")
    severity: warning
    says:
      en: The MP-ID {value} does not consist of 13 digits.
      de: Die MP-ID {value} besteht nicht aus 13 Ziffern.
  # The codes are read as numbers, since a guide for one sector lacks the other's.
  mp-id-check-digit:
    at: [sender, receiver]
    when: number(.3055) = 293 or number(.3055) = 332
    check: checkdigit(value)
    severity: warning
    says:
      en: The MP-ID {value} has a wrong check digit.
      de: Die MP-ID {value} hat eine falsche Prüfziffer.
  gln-check-digit:
    at: [sender, receiver]
    when: .3055 = 9
    check: gs1(value)
    severity: warning
    says:
      en: The GLN {value} has a wrong check digit.
      de: Die GLN {value} hat eine falsche Prüfziffer.
