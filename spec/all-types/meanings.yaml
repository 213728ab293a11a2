format: 2
sources:
  - What the answer codes of REMADV mean, in a few model-made words. They follow the decision trees and code lists of BDEW
    from FV2310 to FV2610.
  - No texts were found for earlier releases, so it is inferred that a code meant the same there.
  - The codes 5, 9, 14, 28 and 53 are inferred to mean what they do in REMADV MIG 2.6.

meanings:
  - en: supplier never served the location in this period
    de: Lieferant war im Zeitraum nie zuständig
    codes: {A01: E_0406 E_0407, A04: E_0210, A26: E_0503}
  - en: supplier served the location for only part of the period
    de: Lieferant war nicht durchgehend zuständig
    codes: {A02: E_0406 E_0407}
  - en: someone else has to pay this invoice
    de: ein anderer muss diese Rechnung zahlen
    codes: {A03: E_0406 E_0407}
  - en: grid operator never served the location in this period
    de: Netzbetreiber war im Zeitraum nie zuständig
    codes: {A04: E_0406 E_0407 E_0566 E_0568}
  - en: grid operator served the location for only part of the period
    de: Netzbetreiber war nicht durchgehend zuständig
    codes: {A05: E_0406 E_0407}
  - en: metering operator never served the location in this period
    de: Messstellenbetreiber war im Zeitraum nie zuständig
    codes: {A04: E_0259, AE9: E_0566 E_0568}
  - en: metering operator served the location for only part of the period
    de: Messstellenbetreiber war nicht durchgehend zuständig
    codes: {AF0: E_0566 E_0568}
  - en: details that VAT law requires are missing or wrong
    de: Pflichtangaben zur Umsatzsteuer fehlen oder sind falsch
    codes:
      A01: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0503 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568 E_1007
      A06: E_0406 E_0407
      A07: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038
  - en: invoice is postdated
    de: Rechnung ist vordatiert
    codes:
      A02: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0503 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568 E_1007
      A07: E_0406 E_0407
      Z43: GS_002 G_0080 G_0081 G_0083 G_0084 G_0085 G_0086
  - en: invoiced before the service was complete
    de: abgerechnet, bevor die Leistung erbracht war
    codes:
      A03: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A08: E_0406 E_0407
      A33: E_0503
  - en: duplicate invoice number
    de: Rechnungsnummer doppelt vergeben
    codes:
      A03: E_0503 E_1007
      A05: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521
      A06: E_0210 E_0243 E_0259 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0566 E_0568 E_0569 E_0804
        E_0806 E_1010 E_3038
      A09: E_0406 E_0407
      Z08: GS_002 G_0080 G_0081 G_0083 G_0084 G_0085 G_0086
  - en: due date too early
    de: Fälligkeit zu früh
    codes:
      A05: E_0503 E_1007
      A07: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521
      A09: E_0210 E_0259 E_0566 E_0568
      A10: E_0406 E_0407
  - en: due date too late
    de: Fälligkeit zu spät
    codes: {A06: E_0503 E_1007, A11: E_0406 E_0407}
  - en: period was billed before
    de: Zeitraum schon einmal berechnet
    codes:
      A07: E_0210 E_0259 E_0566 E_0568
      A12: E_0406 E_0407
      A25: E_0270 E_0273 E_0276 E_0277
      A27: E_0406 E_0407 E_0503
      AE1: E_0406 E_0407
  - en: delivery note missing
    de: Lieferschein fehlt
    codes: {A13: E_0406 E_0407}
  - en: delivery note cancelled
    de: Lieferschein zurückgenommen
    codes: {A14: E_0406 E_0407}
  - en: refusal of the delivery note still stands
    de: Ablehnung des Lieferscheins besteht fort
    codes: {A15: E_0406 E_0407}
  - en: delivery note covers only part of the period
    de: Lieferschein deckt den Zeitraum nur teilweise
    codes: {A16: E_0406 E_0407}
  - en: kind of invoice differs from the agreed billing
    de: Rechnungsart weicht von der Vereinbarung ab
    codes: {A17: E_0406 E_0407}
  - en: no valid price sheet at hand
    de: gültiges Preisblatt fehlt
    codes:
      A08: E_0270 E_0273 E_0276 E_0277 E_0503 E_0515 E_0517 E_0519 E_0521 E_1007
      A10: E_0210 E_0566 E_0568
      A18: E_0406 E_0407 E_0503 E_1007
      A25: E_0503
      AF4: E_0406 E_0407
  - en: kind of invoice not allowed
    de: Rechnungsart unzulässig
    codes: {A19: E_0406 E_0407}
  - en: position not split at the start of 2023
    de: Position nicht zum Jahresbeginn 2023 geteilt
    codes: {A20: E_0406 E_0407}
  - en: article numbers not allowed here
    de: Artikelnummern hier unzulässig
    codes: {A22: E_0406 E_0407}
  - en: miscalculated
    de: falsch gerechnet
    codes:
      A04: E_0503 E_1007
      A17: E_0259
      A20: E_0210 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A23: E_0406 E_0407
  - en: wrong VAT rate
    de: falscher Umsatzsteuersatz
    codes:
      A07: E_0503 E_1007
      A12: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521
      A13: E_0259
      A15: E_0210 E_0566 E_0568
      A24: E_0406 E_0407
  - en: position ends too late for the billing period
    de: Position endet zu spät für den Abrechnungszeitraum
    codes: {A14: E_0259, A17: E_0210 E_0566 E_0568, A25: E_0406 E_0407}
  - en: position starts before the billing period
    de: Position beginnt vor dem Abrechnungszeitraum
    codes: {A15: E_0259, A18: E_0210 E_0566 E_0568, A81: E_0406 E_0407, A83: E_0406 E_0407}
  - en: implausible instalment
    de: Abschlag unplausibel
    codes: {A26: E_0406 E_0407}
  - en: invalid article number
    de: ungültige Artikelnummer
    codes: {A28: E_0406 E_0407}
  - en: article not allowed in this kind of invoice
    de: Artikel in dieser Rechnungsart unzulässig
    codes:
      A31: E_0406 E_0407
      A42: E_0406 E_0407
      A43: E_0406 E_0407
      A53: E_0406 E_0407
      A54: E_0406 E_0407
      AF2: E_0566 E_0568
  - en: surcharge or discount differs from the master data
    de: Zu- oder Abschlag weicht von den Stammdaten ab
    codes: {A32: E_0406 E_0407, A44: E_0406 E_0407, A55: E_0406 E_0407}
  - en: quantity differs from the delivery note
    de: Menge weicht vom Lieferschein ab
    codes:
      A33: E_0406 E_0407
      A45: E_0406 E_0407
      A56: E_0406 E_0407
      AD4: E_0406 E_0407
      AD9: E_0406 E_0407
      AE2: E_0406 E_0407
      AE3: E_0406 E_0407
      AE4: E_0406 E_0407
      AE5: E_0406 E_0407
  - en: energy quantities missing, and already asked for
    de: Energiemengen fehlen und sind schon angemahnt
    codes: {A34: E_0406 E_0407}
  - en: wrong price
    de: falscher Preis
    codes:
      A35: E_0406 E_0407
      A36: E_0406 E_0407
      A47: E_0406 E_0407
      A48: E_0406 E_0407
      A58: E_0406 E_0407
      A59: E_0406 E_0407
  - en: price was never announced
    de: Preis wurde nie mitgeteilt
    codes: {A37: E_0406 E_0407, A60: E_0406 E_0407, AC2: E_0406 E_0407}
  - en: wrong rate for a statutory levy
    de: falscher Satz für eine gesetzliche Umlage
    codes: {A38: E_0406 E_0407, A50: E_0406 E_0407, A61: E_0406 E_0407}
  - en: meter values missing or wrong, and already asked for
    de: Messwerte fehlen oder sind falsch, schon angemahnt
    codes: {A39: E_0406 E_0407, AA2: E_0406 E_0407, AB2: E_0406 E_0407}
  - en: article applies to only part of the position's period
    de: Artikel gilt nur für einen Teil des Positionszeitraums
    codes: {A46: E_0406 E_0407, A77: E_0406 E_0407, A84: E_0406 E_0407, AF1: E_0566 E_0568}
  - en: netted positions cover a period that was billed before
    de: saldierte Positionen betreffen einen schon berechneten Zeitraum
    codes: {A51: E_0406 E_0407, A62: E_0406 E_0407}
  - en: wrong positions of monthly invoices reversed, or wrong usage hours
    de: falsche Rücknahme aus Monatsrechnungen oder falsche Benutzungsdauer
    codes: {A63: E_0406 E_0407}
  - en: tax base differs from the positions of that rate
    de: Steuerbasis weicht von den Positionen des Satzes ab
    codes:
      A19: E_0259
      A22: E_0210 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A66: E_0406 E_0407
  - en: wrong prepaid amount for a tax rate
    de: Vorauszahlung zu einem Steuersatz falsch
    codes: {A67: E_0406 E_0407, AC3: E_0406 E_0407}
  - en: wrong prepaid tax
    de: vorausbezahlte Steuer falsch
    codes: {A68: E_0406 E_0407, AC4: E_0406 E_0407}
  - en: wrong tax amount
    de: Steuerbetrag falsch
    codes:
      A20: E_0259
      A23: E_0210 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A69: E_0406 E_0407
  - en: wrong invoice total
    de: Gesamtbetrag falsch
    codes:
      A21: E_0259
      A24: E_0210 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A70: E_0406 E_0407
  - en: wrong amount due
    de: Zahlbetrag falsch
    codes: {A71: E_0406 E_0407}
  - en: wrong total of the municipal discount
    de: Gemeinderabatt falsch summiert
    codes: {A72: E_0406 E_0407}
  - en: wrong prepaid amount
    de: Vorauszahlung falsch
    codes: {A73: E_0406 E_0407, Z04: G_0081}
  - en: paid instalment invoices not named
    de: bezahlte Abschläge nicht genannt
    codes: {A74: E_0406 E_0407}
  - en: an instalment was offset before
    de: ein Abschlag ist schon verrechnet
    codes: {A75: E_0406 E_0407}
  - en: an instalment is offset that was never accepted
    de: ein nie bestätigter Abschlag wird verrechnet
    codes: {A76: E_0406 E_0407}
  - en: an expected article is missing
    de: ein erwarteter Artikel fehlt
    codes: {A78: E_0406 E_0407}
  - en: special invoice dated before 2023
    de: Sonderrechnung vor 2023 datiert
    codes: {A79: E_0406 E_0407}
  - en: an earlier special invoice has settled this
    de: schon mit früherer Sonderrechnung berichtigt
    codes: {A80: E_0406 E_0407}
  - en: instalment periods overlap too much
    de: Abschlagszeiträume überschneiden sich zu stark
    codes: {A82: E_0406 E_0407}
  - en: master data behind the position is disputed
    de: Stammdaten zur Position strittig
    codes: {A85: E_0406 E_0407}
  - en: positions of this article cannot be netted
    de: Positionen dieses Artikels nicht saldierbar
    codes: {A87: E_0406 E_0407, AA9: E_0406 E_0407}
  - en: netted positions lie before 2023
    de: saldierte Positionen liegen vor 2023
    codes: {A88: E_0406 E_0407, AB1: E_0406 E_0407}
  - en: netted positions do not match their counterpart
    de: saldierte Positionen passen nicht zu ihrem Gegenstück
    codes: {A89: E_0406 E_0407}
  - en: other fault in the header
    de: anderer Fehler im Rechnungskopf
    codes:
      A90: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0406 E_0407 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
  - en: special invoice is disputed
    de: Sonderrechnung wird beanstandet
    codes: {A95: E_0406 E_0407}
  - en: other fault in the totals
    de: anderer Fehler in den Summen
    codes:
      A96: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0406 E_0407 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
      A99: E_1007
  - en: other fault in a position
    de: anderer Fehler in einer Position
    codes:
      A99: E_0210 E_0259 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0406 E_0407 E_0515 E_0517 E_0519 E_0521 E_0566 E_0568
  - en: positions of monthly invoices not all reversed
    de: Positionen aus Monatsrechnungen unvollständig zurückgenommen
    codes: {AA1: E_0406 E_0407}
  - en: peak and energy from before the change of supplier are missing
    de: Höchstleistung und Menge vor dem Lieferantenwechsel fehlen
    codes: {AA3: E_0406 E_0407, AB3: E_0406 E_0407}
  - en: connection user changed within the netted period
    de: Anschlussnutzer hat im saldierten Zeitraum gewechselt
    codes: {AA4: E_0406 E_0407, AB4: E_0406 E_0407}
  - en: power was billed in a monthly invoice
    de: Leistung schon in einer Monatsrechnung berechnet
    codes: {AA6: E_0406 E_0407, AB8: E_0406 E_0407}
  - en: concession fee was billed in a monthly invoice
    de: Konzessionsabgabe schon in einer Monatsrechnung berechnet
    codes: {AA7: E_0406 E_0407, AD6: E_0406 E_0407}
  - en: peak power differs from the delivery note
    de: Höchstleistung weicht vom Lieferschein ab
    codes: {AA8: E_0406 E_0407, AC6: E_0406 E_0407}
  - en: wrong article
    de: falscher Artikel
    codes: {AB5: E_0406 E_0407, AB7: E_0406 E_0407}
  - en: some paid instalments are left out
    de: bezahlte Abschläge unvollständig aufgeführt
    codes: {AC5: E_0406 E_0407}
  - en: instalment invoice misses its deadline
    de: Abschlagsrechnung nicht fristgerecht
    codes: {AC7: E_0406 E_0407}
  - en: payment is due in arrears, not in advance
    de: Zahlung wird vorab statt nachträglich verlangt
    codes: {AC8: E_0406 E_0407}
  - en: concession fee for special contracts was not agreed
    de: Konzessionsabgabe für Sonderverträge nicht vereinbart
    codes: {AC9: E_0406 E_0407, AD1: E_0406 E_0407}
  - en: concession fee for both tariff and special contract
    de: Konzessionsabgabe zugleich für Tarif und Sondervertrag
    codes: {AD0: E_0406 E_0407}
  - en: flat reduction under § 14a EnWG miscalculated
    de: Pauschale nach § 14a EnWG falsch verrechnet
    codes: {AD2: E_0406 E_0407}
  - en: wrong concession fee
    de: Konzessionsabgabe falsch
    codes: {AD3: E_0406 E_0407, AD7: E_0406 E_0407}
  - en: paid concession fees not fully reversed
    de: bezahlte Konzessionsabgabe unvollständig zurückgenommen
    codes: {AD5: E_0406 E_0407}
  - en: concession fee billed twice
    de: Konzessionsabgabe zweimal berechnet
    codes: {AD8: E_0406 E_0407}
  - en: invoiced while the delivery note could still be answered
    de: abgerechnet, während die Frist zum Lieferschein noch lief
    codes: {AE0: E_0406 E_0407}
  - en: former grid operator's prices not taken as the basis
    de: Preise des früheren Netzbetreibers nicht zugrunde gelegt
    codes: {AF3: E_0406 E_0407}
  - en: a price differs from the former grid operator's
    de: ein Preis weicht von dem des früheren Netzbetreibers ab
    codes: {AF5: E_0406 E_0407}
  - en: still refused, since objections remain
    de: weiter abgelehnt, da Einwände bleiben
    codes: {A01: E_0505 E_1009, A25: E_0266 E_0517 E_0521, AC1: E_0276 E_0277 E_0407 E_0568}
  - en: still refused, for further faults
    de: weiter abgelehnt, wegen zusätzlicher Fehler
    codes: {A02: E_0505 E_1009}
  - en: payment refused for the reason given
    de: Zahlung aus dem genannten Grund verweigert
    codes: {A05: E_0210 E_0259 E_0566 E_0568, A32: E_0503}
  - en: a refund is not possible here
    de: Erstattung hier nicht möglich
    codes: {A06: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521, A08: E_0210 E_0259 E_0566 E_0568}
  - en: billing of metering was not agreed for this location
    de: Abrechnung der Messung für diese Lokation nicht vereinbart
    codes: {A11: E_0210}
  - en: billing of metering does not apply to this period
    de: Abrechnung der Messung gilt nicht für diesen Zeitraum
    codes: {A13: E_0210 E_0566 E_0568}
  - en: refers to an outdated offer
    de: verweist auf ein überholtes Angebot
    codes: {A12: E_0210}
  - en: refers to an outdated order
    de: verweist auf eine überholte Bestellung
    codes: {A11: E_0259}
  - en: an expected position is missing
    de: eine erwartete Position fehlt
    codes:
      A18: E_0259
      A21: E_0210 E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521
      AE7: E_0566 E_0568
  - en: wrong billing period
    de: Abrechnungszeitraum falsch
    codes: {A25: E_0210 E_0259 E_0566 E_0568}
  - en: several offers billed in one invoice
    de: mehrere Angebote in einer Rechnung
    codes: {A26: E_0210}
  - en: price sheets cover only part of the position's period
    de: Preisblätter decken den Positionszeitraum nur teilweise
    codes: {A27: E_0210 E_0566 E_0568}
  - en: price not as on the price sheet
    de: Preis nicht wie im Preisblatt
    codes:
      A11: E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521
      A12: E_0503 E_1007
      A15: E_0503 E_1007
      A17: E_0503 E_1007
      A22: E_0503 E_1007
      A28: E_0210 E_0566 E_0568
      A31: E_0503
  - en: price not as agreed
    de: Preis nicht wie vereinbart
    codes: {A11: E_0264 E_0266, A16: E_0259, A29: E_0210}
  - en: position not covered by the accepted offer
    de: Position vom bestätigten Angebot nicht gedeckt
    codes: {A12: E_0259, A30: E_0210}
  - en: offer covers the article for only part of the period
    de: Angebot deckt den Artikel nur für einen Teil des Zeitraums
    codes: {A31: E_0210}
  - en: invoice to cancel is unknown
    de: Ursprungsrechnung unbekannt
    codes: {A01: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038}
  - en: invoice was cancelled before
    de: Ursprungsrechnung ist schon storniert
    codes: {A02: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038}
  - en: kind of invoice differs from the original
    de: Rechnungsart weicht vom Original ab
    codes: {A03: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038}
  - en: period or day of service differs from the original
    de: Zeitraum oder Leistungstag weicht vom Original ab
    codes: {A04: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038}
  - en: an amount differs from the original
    de: ein Betrag weicht vom Original ab
    codes: {A05: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038}
  - en: other reason
    de: anderer Grund
    codes:
      28: G_0079 G_0080 G_0085 G_0086 S_0103
      A99: E_0243 E_0261 E_0267 E_0272 E_0275 E_0459 E_0503 E_0506 E_0518 E_0522 E_0569 E_0804 E_0806 E_1010 E_3038
  - en: offer to take over the devices was not accepted
    de: Angebot zur Geräteübernahme nicht angenommen
    codes: {A10: E_0259}
  - en: nothing was ordered
    de: keine Bestellung dazu
    codes: {A04: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: article was not ordered
    de: Artikel nicht bestellt
    codes: {A09: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: service was not carried out
    de: Leistung nicht erbracht
    codes: {A10: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: position's period differs from the header's
    de: Zeitraum der Position weicht vom Rechnungskopf ab
    codes: {A13: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: article billed twice in this invoice
    de: Artikel in dieser Rechnung doppelt
    codes: {A14: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: article was billed in an earlier invoice
    de: Artikel schon in früherer Rechnung berechnet
    codes: {A15: E_0264 E_0266 E_0270 E_0273 E_0276 E_0277 E_0515 E_0517 E_0519 E_0521}
  - en: instalment is already part of an accepted invoice
    de: Abschlag steckt schon in einer bestätigten Rechnung
    codes: {A08: E_0459 E_3038}
  - en: disconnection order unknown
    de: Sperrauftrag unbekannt
    codes: {A09: E_0503 E_1007}
  - en: disconnection was billed before
    de: Sperrung schon einmal berechnet
    codes: {A10: E_0503 E_1007}
  - en: wrong article for a cancelled disconnection
    de: falscher Artikel für eine stornierte Sperrung
    codes: {A11: E_0503 E_1007}
  - en: wrong article for disconnecting and reconnecting
    de: falscher Artikel für Sperrung und Entsperrung
    codes: {A13: E_0503 E_1007, A14: E_0503 E_1007}
  - en: wrong article for a failed disconnection
    de: falscher Artikel für eine gescheiterte Sperrung
    codes: {A16: E_0503 E_1007}
  - en: overdue invoice unknown
    de: überfällige Rechnung unbekannt
    codes: {A19: E_0503 E_1007}
  - en: wrong article for late-payment costs
    de: falscher Artikel für Verzugskosten
    codes: {A20: E_0503 E_1007}
  - en: no ground for late-payment costs
    de: kein Anlass für Verzugskosten
    codes: {A21: E_0503 E_1007}
  - en: unreasonable price
    de: Preis unangemessen
    codes: {A23: E_0503 E_1007}
  - en: billing of reactive energy was not agreed
    de: Berechnung von Blindarbeit nicht verabredet
    codes: {A24: E_0503}
  - en: meter values for checking are missing
    de: Messwerte zum Prüfen fehlen
    codes: {A28: E_0503}
  - en: wrong quantity of reactive energy
    de: Blindarbeit falsch bemessen
    codes: {A29: E_0503}
  - en: wrong article for reactive energy
    de: falscher Artikel für Blindarbeit
    codes: {A30: E_0503}
  - en: billing period starts before 2024
    de: Abrechnungszeitraum beginnt vor 2024
    codes: {AE6: E_0566 E_0568}
  - en: no smart metering system in this period
    de: kein intelligentes Messsystem im Zeitraum
    codes: {AE8: E_0566 E_0568}
  - en: reactive energy does not apply to gas
    de: Blindarbeit gibt es bei Gas nicht
    codes: {A24: E_1007}
  - en: billing does not start with the contract
    de: Abrechnung beginnt nicht mit dem Vertrag
    codes: {Z01: GS_002 G_0080 G_0081 G_0083 G_0084 S_0103 S_0104}
  - en: billing does not end with the contract
    de: Abrechnung endet nicht mit dem Vertrag
    codes: {Z02: GS_002 G_0080 G_0081 G_0083 G_0084 S_0103 S_0104}
  - en: article was not agreed
    de: Artikel ohne Vereinbarung
    codes: {Z06: GS_002 G_0080 G_0081 G_0083 G_0084 S_0103 S_0104}
  - en: values for grid use are missing
    de: Werte zur Netznutzung fehlen
    codes: {Z07: GS_002 G_0080 G_0081 S_0103 S_0104}
  - en: wrong values for grid use
    de: Werte zur Netznutzung falsch
    codes: {Z10: GS_002 G_0080 G_0081 S_0103 S_0104}
  - en: wrong start of balancing
    de: Bilanzierung beginnt an anderem Tag
    codes: {Z35: GS_002 G_0080}
  - en: wrong end of grid use
    de: Netznutzung endet an anderem Tag
    codes: {Z36: GS_002 G_0080}
  - en: balanced quantity was not sent
    de: Bilanzierungsmenge nicht erhalten
    codes: {Z37: GS_002 G_0080}
  - en: wrong balanced quantity
    de: Bilanzierungsmenge stimmt nicht
    codes: {Z38: GS_002 G_0080}
  - en: grid use has not been billed yet
    de: Netznutzung noch nicht berechnet
    codes: {Z39: GS_002 G_0080}
  - en: reverse charge wrongly applied or left out
    de: Steuerschuldumkehr zu Unrecht angewandt oder unterlassen
    codes: {Z40: GS_002 G_0080 G_0081 G_0083 G_0084}
  - en: allocation list was not sent
    de: Allokationsliste nicht erhalten
    codes: {Z41: GS_002 G_0080}
  - en: wrong excess or shortfall
    de: Mengendifferenz stimmt nicht
    codes: {Z42: GS_002 G_0080}
  - en: balancing period differs from that of the quantity
    de: Bilanzierungszeitraum passt nicht zur gemeldeten Menge
    codes: {Z44: GS_002 G_0080}
  - en: tax treatment is disputed
    de: steuerliche Einordnung strittig
    codes: {Z45: GS_002 G_0080}
  - en: wrong instalment amount
    de: Abschlagshöhe stimmt nicht
    codes: {Z03: G_0081 S_0103 S_0104}
  - en: time quantity exceeds the position's period
    de: Zeitmenge übersteigt den Positionszeitraum
    codes: {Z33: G_0081 S_0103 S_0104}
  - en: wrong price or way of calculating
    de: Preis oder Berechnungsweise stimmt nicht
    codes: {5: G_0079 G_0080 G_0083 G_0084 S_0103}
  - en: wrong period within the contract's term
    de: Zeitraum innerhalb der Vertragslaufzeit stimmt nicht
    codes: {9: G_0080 G_0083 G_0084 S_0103}
  - en: location unknown
    de: Lokation nicht bekannt
    codes: {14: G_0080 G_0083 G_0084}
  - en: invoice was received before
    de: Rechnung schon einmal erhalten
    codes: {53: G_0080 G_0083 G_0084}
