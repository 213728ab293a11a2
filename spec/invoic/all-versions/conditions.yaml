format: 2
sources:
  - The conditions and hints of BDEW's INVOIC handbooks. The predicates are model-made.

conditions:
  "afa2b3aed6bd": {sender: true, says: {en: the cancelled invoice had it, de: die stornierte Rechnung diese Angabe hatte}}
  "f7e2794eb5b9": {sender: true, says: {en: a device is leased, de: ein Gerät verpachtet wird}}
  "00234d74fa4e": {sender: true, says: {en: a device is sold, de: ein Gerät verkauft wird}}
  "2fdcccb66ec3": {sender: true, says: {en: the receiver owes the tax, de: der Empfänger die Steuer schuldet}}
  "b28559373ebb, 933757aafa09, 90fe27e7f505": {when: /SG2/NAD+MR.3207 != DE}
  "35c19ff3004a, 98d39f791ebd, 01599536e744": {when: /SG2/NAD+MR.3207 = DE}
  "0ffa6bdd2ff3":
    sender: true
    says: {en: the postcode is not a large customer's own, de: die Postleitzahl keinem Großkunden gehört}
  "19789804d917": {sender: true, says: {en: the price depends on time, de: der Preis von der Zeit abhängt}}
  "813ef2fff5b8": {when: not exists this SG26/DTM+203}
  "ded91368570e": {when: not exists this SG26/DTM+155 and not exists this SG26/DTM+156}
  "d796839dba0a": {sender: true, says: {en: a discount is given, de: ein Abschlag gewährt wird}}
  "718cb60e1e98": {when: exists this SG26/QTY+136}
  "6999846f1ece": {sender: true, says: {en: something was prepaid, de: etwas vorausbezahlt wurde}}
  "0b44c819fd0b": {when: this SG26/LIN.7140 = "9990001000748"}
  "0c66409e85ca": {sender: true, says: {en: the period was balanced, de: der Zeitraum bilanziert wurde}}
  "4b082db192e0": {sender: true, says: {en: the grid was used, de: das Netz genutzt wurde}}
  "9f24f44753ad": {when: exists /DTM+Z11}
  "19c611f990ae": {when: /IMD.7081 != WIM}
  "ac086b305139": {when: /IMD.7081 = WIM}
  "327d3f505940, 18153136b2d4": {when: /SG50/MOA+9.5004 >= 0}
  "20c1e9aaffea": {when: /SG50/MOA+9.5004 < 0}
  "5542cdf2159c": {sender: true, says: {en: there is one, de: es die Angabe gibt}}
  "f5ed13a4d6f6, 30b10fd0392b": {when: not exists .3124}
  # BDEW states neither the calendar nor whether the due date counts itself, so two days either way are in doubt.
  "0408da5be400":
    check: workdays(/DTM+137.2380, value) >= 10
    doubt: workdays(/DTM+137.2380, value) >= 8 and workdays(/DTM+137.2380, value) <= 12
    says:
      en: be at least 10 working days after the invoice date
      de: mindestens 10 Werktage nach dem Nachrichtendatum liegen
  "36a0c594dd62":
    check: workdays(/DTM+137.2380, value) <= 10 and day(value) >= day(/DTM+137.2380)
    doubt: day(value) < day(/DTM+137.2380) or workdays(/DTM+137.2380, value) >= 8 and workdays(/DTM+137.2380, value) <= 12
    says:
      en: be within 10 working days from the invoice date
      de: innerhalb von 10 Werktagen ab dem Nachrichtendatum liegen
  "f53fc4ca8f3e": {when: exists this SG26/SG39/ALC+A+:Z04}
  "54a64f748fd8": {when: exists this SG26/SG39/ALC+C}
  "043cea5d99b6": {sender: true, says: {en: a surcharge is made, de: ein Zuschlag erhoben wird}}
  # The German day counts. In UTC, the first day of 2016 starts in 2015.
  "3d45b15bf3bb, 30aa6731fa71, a8abcc863ddd":
    when: day(/DTM+155.2380) <= 2015-12-31
    doubt: day(/DTM+155.2380) = 2016-01-01
  "8c712a6e90f3, 6d447f21c8fd":
    when: ask role(/SG2/NAD+MR.3039) not in (MGV, KN)
    says:
      en: the receiver is neither a market area manager (MGV) nor a capacity user (KN)
      de: der Empfänger weder die Rolle MGV noch KN hat
  "365cace5803a, 2af5559dcffa":
    when: ask role(/SG2/NAD+MR.3039) = MGV
    says: {en: the receiver is a market area manager (MGV), de: der Empfänger die Rolle MGV hat}
  # In SG42 this is the discount at hand, and in SG50 that of any position.
  "a31c4db102a4": {when: exists ALC+A+:Z01}
  "a0b82302a863": {sender: true, says: {en: the original invoice had it, de: die Ursprungsrechnung diese Angabe hatte}}
  "b22de8128ffb":
    when: ask sector(/SG2/NAD+MR.3039) = Strom
    says: {en: the receiver is in the electricity sector, de: der Empfänger zur Sparte Strom gehört}
  # The German day counts. A period that ends as this day starts does not include it.
  "0986fe1bd0fa, 385cb9ea3e2c, 23d12524a51f":
    when: day(/DTM+156.2380) >= 2019-12-01
    doubt: day(/DTM+156.2380) = 2019-12-01
  "c015753483bf": {sender: true, says: {en: a delivery note was sent before, de: vorher ein Lieferschein gesendet wurde}}
  "71f6d5c6fb26":
    check: ask article(value) in (number, id, special)
    says:
      en: be an article number of this PID or an article ID
      de: eine Artikelnummer dieses Prüfidentifikators oder eine Artikel-ID sein
  "032b15585ac2": {when: /IMD.7081 = SOR}
  "ced6f427b8ac, c4804ac5bd58": {when: /DTM+155.2380 >= 2023-01-01}
  "ca22c42bf85d": {when: /IMD.7081 != ABS}
  "2e25b2ecfb40": {when: /IMD.7081 = Z43}
  "86d376190686": {when: /IMD.7081 = Z44}
  "3594b8bb0e8d": {when: "/IMD.7081 not in (Z43, Z44)"}
  "3c780c0d6ff9": {when: /IMD.7081 != SOR}
  "a2f3d3b370be, 637728fd36d1, 5d8fa7f98684": {when: this SG26/DTM+156.2380 <= 2023-01-01}
  "dda00a79a4df":
    when: ask sector(/SG2/NAD+MR.3039) = Gas
    says: {en: the receiver is in the gas sector, de: der Empfänger zur Sparte Gas gehört}
  "72f3173b98e4": {when: /IMD.7081 = Z45}
  "07a308f2b382": {when: "/IMD.7081 in (ABR, JVR, ZVR)"}
  "7c7c6355a0a8": {when: /IMD.7081 = ABS}
  "10161efbd56a, 89e7777afcca, bead365b751e": {when: /DTM+137.2380 >= 2023-01-01}
  "aafb1478eb53, 694739076b78": {when: /DTM+156.2380 <= 2023-01-01}
  "e3f31b3b3ce3": {when: exists this SG52/MOA+113}
  "c8ee74f00ce4": {when: this SG26/DTM+155.2380 >= 2023-01-01}
  "0268e14ed13d": {when: .2379 = 303}
  "af4f8f21b08e": {when: .2379 = 102}
  "c23c7d1510f0": {when: /DTM+156.2380 <= 2024-01-01}
  "c5229a84e378": {when: this SG26/DTM+155.2380 >= 2024-01-01}
  "c547d55ff083": {when: /IMD.7081 = KON}
  "44444f8f2306":
    check: ask article(value) = number
    says: {en: be an article number of this PID, de: eine Artikelnummer dieses Prüfidentifikators sein}
  "2f5ff7e98a9c":
    check: ask article(value) = id
    says: {en: be an article ID for invoices, de: eine Artikel-ID für Rechnungen sein}
  "cec1cb409e31":
    check: ask article(value) = special
    says: {en: be an article ID for special invoices, de: eine Artikel-ID für Sonderrechnungen sein}
  "3c32c3803c55": {when: /IMD.7081 != Z45}
  "1c04ee5b73f8": {when: /DTM+155.2380 >= 2024-01-01}
  "0319cdd93361":
    when: ask role(/SG2/NAD+MR.3039) = LF
    says: {en: the receiver is a supplier (LF), de: der Empfänger die Rolle LF hat}
  "15c07d2337ee": {when: /IMD.7081 = MSB}
  "04256be5e249":
    when: ask role(/SG2/NAD+MR.3039) = NB
    says: {en: the receiver is a grid operator (NB), de: der Empfänger die Rolle NB hat}
  "3c719fee2f6f": {when: this SG26/DTM+156.2380 <= 2024-01-01}
  # In SG26 these are about the position at hand, and on the header's LOC about any position.
  "db78dd1ca76a": {when: SG26/DTM+156.2380 <= 2024-01-01}
  "30196e0d4af7": {when: SG26/DTM+155.2380 >= 2024-01-01}
  # [78] to [83] print the code where the qualifier stands, which is always Z01. They mean element 7365.
  "478ceddf1eff": {when: not exists /GEI+Z01+Z08}
  "cb1e5af01ed8": {when: not exists /GEI+Z01+Z09}
  "1608eb2cc393": {when: not exists /GEI+Z01+Z01}
  "d190caf62a07": {when: not exists /GEI+Z01+Z04}
  "72fd5f5161d2": {when: not exists /GEI+Z01+Z05}
  "2e15446284da": {when: not exists /GEI+Z01+Z10}
  "748f3f4c1886": {when: "this SG39/ALC+C.5189 in (Z02, Z03, Z04)"}
  "a7437e139bf5": {when: .6411 = DAY}
  "302154b3174b": {when: ".6411 in (MON, ANN)"}
  "52043582ac64": {when: /IMD.7081 = TEC}
  "582d607f86fe": {when: /DTM+155.2380 >= 2026-01-01}
  "c03996d2228f": {check: value < 2027-01-01}

  "cfe4c9f4e72f": {hint: {en: the number of the ORDERS, de: die Nummer der ORDERS}}
  "2deb66da7b50": {hint: {en: the number of the MSCONS for balancing, de: die Nummer der MSCONS zur Bilanzierung}}
  "28c16b4b0944": {hint: {en: positive if the issuer is owed money, de: "positiv, wenn der Rechnungssteller Geld bekommt"}}
  "a7feb8c5b2ae": {hint: {en: positive if the receiver is owed money, de: "positiv, wenn der Empfänger Geld bekommt"}}
  "2fa3ccacce33": {hint: {en: the number of the SSQNOT, de: die Nummer der SSQNOT}}
  "1d026596d4ba, 17795f689d0e": {hint: {en: the number of the QUOTES, de: die Nummer der QUOTES}}
  "2bc627c15b00": {hint: {en: the market location's ID, de: die ID der Marktlokation}}
  "c74738fb6172": {hint: {en: the metering location's ID, de: die ID der Messlokation}}
  "dbdb45fe5ec4": {hint: {en: "the number of the ORDERS, for an NB or MSB", de: "die Nummer der ORDERS, bei NB oder MSB"}}
  "91954a0e2caa": {hint: {en: "the position's amount, net or with tax", de: "der Positionsbetrag, netto oder mit Steuer"}}
  "9053c02e02d1": {hint: {en: the base times the percentage, de: Bemessungsgrundlage mal Prozentsatz}}
  "831320f5269f": {hint: {en: the number of the delivery note (MSCONS), de: die Nummer des Lieferscheins (MSCONS)}}
  "90761a3ab3a6, 06d3f62b567f":
    hint: {en: the number of the original invoice, de: die Nummer der ursprünglichen Rechnung}
  "aa61659080a8": {hint: {en: the number of the PDF invoice, de: die Nummer der PDF-Rechnung}}
  "15e40cfd3512":
    hint:
      en: the day of the disconnection, the last attempt or the cancellation
      de: der Tag der Sperrung, des letzten Versuchs oder der Stornierung
  "038c073e45eb": {hint: {en: without cancelled instalment invoices, de: ohne stornierte Abschlagsrechnungen}}
  "f259983edab4": {hint: {en: an article ID from the price sheet, de: eine Artikel-ID des Preisblatts}}
  "b7cdccec57a5": {hint: {en: the number of the overdue invoice, de: die Nummer der überfälligen Rechnung}}
  "d94031de6e1c": {hint: {en: the grid location's ID, de: die ID der Netzlokation}}
  "f15a79ea3c69": {hint: {en: the controllable resource's ID, de: die ID der Steuerbaren Ressource}}
  "50411364d004": {hint: {en: the total of the instalment invoice, de: der Betrag der Abschlagsrechnung}}
  "d0c823b1dc5d": {hint: {en: the number that was sent by PARTIN, de: die per PARTIN gemeldete Nummer}}

  "d01f74de4cdc": {check: value = ordinal(SG26)}
  "f44ee6181485": {check: ordinal() <= 1, says: {en: occur only once, de: genau einmal vorkommen}}
  "a9a155baa018": {check: ordinal() <= 8, says: {en: occur at most 8 times, de: höchstens 8-mal vorkommen}}
