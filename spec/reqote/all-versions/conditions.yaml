format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "f8ed648da4c8": {when: not exists /DTM+76}
  "5c121004af12": {when: /IMD.7081 = Z55}
  "1235033d9a78":
    when: .3155 in (TE, AL)
  "7b9fb6ef01f1":
    when: ask configuration(PIA+5.7140, "4.6.2", "Schwellwert") = yes
    says: {en: the product is triggered by a threshold, de: das Produkt durch einen Schwellwert ausgelöst wird}
  "d01f74de4cdc":
    check: value = ordinal(SG27)
    says: {en: number the positions from 1 without a gap, de: die Positionen ab 1 lückenlos zählen}

  "eee7788e1229":
    sender: true
    says: {en: the sender wants this product, de: der Absender dieses Produkt wünscht}
  "3e4b7a67cd17":
    sender: true
    says:
      en: the LF does not supply the location in the period wanted
      de: der LF die Lokation im gewünschten Zeitraum nicht beliefert
