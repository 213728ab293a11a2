format: 2
sources:
  - The conditions and hints of BDEW's REMADV handbooks. The predicates are model-made.

conditions:
  "2839b5edfe58": {when: this SG7/AJT.4465 = 28}
  "d9a18d1589f9": {when: "this SG5/DOC.1001 in (389, Z25)", check: value = -this SG5/MOA+9.5004}
  "29356436c286": {when: "this SG5/DOC.1001 in (380, 457)", check: value = this SG5/MOA+9.5004}
  "44c0842d74cc": {when: "this SG7/AJT.4465 in (A01, A02) and this SG7/AJT.1082 = E_0505"}
  "41c57031e092": {when: "this SG7/AJT.4465 in (A32, A99) and this SG7/AJT.1082 = E_0503"}
  "fadd17b3c314": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0503}
  "33ca7a5bf419": {when: AJT.1082 = E_0406}
  "b79a6182b19e": {when: AJT.1082 = E_0407}
  "13596cb4a9a6":
    check: cluster(AJT.1082, value) = Kopfebene
    says: {en: be a code for the header, de: ein Code für die Kopfebene sein}
  "3a29b5784d76":
    check: cluster(AJT.1082, value) = Positionsebene
    says: {en: be a code for a position, de: ein Code für die Positionsebene sein}
  "485722b114cb":
    check: cluster(AJT.1082, value) = Summenebene
    says: {en: be a code for the totals, de: ein Code für die Summenebene sein}
  "0761da5eba99": {when: "this SG7/AJT.4465 in (A74, A75, A76, AC5)"}
  "f64706305794": {when: "this SG7/AJT.4465 in (A74, A75, A76)"}
  "966f2f6a6f9d": {when: "this SG7/AJT.4465 in (A02, A06, A16, A66, A67, A68, A69, A78, A90, A95, A96, AC3, AC4)"}
  "3e71938054d6": {when: "this SG7/AJT.4465 in (A02, A06, A16, A66, A67, A68, A69, A78, A90, A95, A96)"}
  "b36f3a013974": {when: "this SG12/AJT.4465 in (A51, A62, A82, AA1, AA6, AA7, AB8, AD6)"}
  # A27 means something else in E_0210, and AHB 1.0a asks for the reference only under E_0406 and E_0407.
  "3bb37ff67445":
    when: this SG12/AJT.4465 in (A27, A51, A62, A82, AA1, AA6, AA7, AB8, AD6)
    doubt: this SG12/AJT.4465 = A27 and this SG12/AJT.1082 not in (E_0406, E_0407)
  "735ebad05430": {when: "this SG12/AJT.4465 in (A27, A51, A62, A82, AA1, AA6, AA7, AB8, AB9, AD6)"}
  "d2e1d24fc1a8": {when: "this SG12/AJT.4465 in (A27, A51, A62, A82, AA1, AA6, AA7, AB8, AB9)"}
  "1ab84f027d46":
    when: this SG12/AJT.4465 in (A23, A26, A35, A36, A38, A46, A47, A48, A50, A58, A59, A61, A77, A84, A99)
  "6c080261fe2e": {when: AJT.1082 = S_0103}
  "a5edc550f3ac": {when: AJT.1082 = S_0104}
  "ebcdfc4f015c": {when: "this SG12/AJT.4465 in (A34, A39, AA2, AB2)"}
  "fc6260399806": {when: "this SG7/AJT.4465 in (A12, A75, A80, AE1)"}
  "82645c040a5e": {when: "this SG7/AJT.4465 in (A12, A75, A80)"}
  "7d843d7a57c0": {when: "this SG7/AJT.4465 in (A12, A80)"}
  "1f1cdeff17fa": {when: "SG12/AJT.4465 in (AA1, AA6, AA7, AB8, AB9)"}
  "5961205f39d2": {when: this SG7/AJT.4465 = AC1}
  "1264ca83d17d": {when: this SG7/AJT.1082 = E_0406}
  "4436c0a340ad": {when: this SG7/AJT.1082 = E_0407}
  "d52f1e1ac23f":
    when: this SG5/SG7/AJT.1082 in (E_0407, E_0568, E_0521, E_0517, E_0266)
    says:
      en: a reason for this invoice comes from E_0407, E_0568, E_0521, E_0517 or E_0266
      de: ein Grund zu dieser Rechnung aus E_0407, E_0568, E_0521, E_0517 oder E_0266 stammt
  # Printed for SG7 alone, but 33004 uses it too and has its reasons in SG12.
  "f422cf70bb59":
    when: this SG5/SG7/AJT.1082 = E_0407 or this SG5/SG10/SG12/AJT.1082 = E_0407
    says: {en: a reason for this invoice comes from E_0407, de: ein Grund zu dieser Rechnung aus E_0407 stammt}
  "4e40fbc94e13": {when: this SG12/AJT.4465 = 28}
  "bae56f3c05db": {when: AJT.1082 = E_0210}
  "1b95e90272f0": {when: AJT.1082 = E_0259}
  "65f6fdc71bda": {when: "this SG7/AJT.4465 in (A01, A05, A22, A23, A90, A96)"}
  "35b590bafea8": {when: "this SG7/AJT.4465 in (A05, A22, A23, A90, A96)"}
  "a09efba54774": {when: "this SG7/AJT.4465 in (A01, A05, A18, A19, A20, A90, A96)"}
  "1a5c5067a47c": {when: "this SG7/AJT.4465 in (A05, A18, A19, A20, A90, A96)"}
  "665404cae5e5": {when: this SG12/AJT.1082 = E_0406}
  "be7a086fd43d": {when: this SG12/AJT.1082 = E_0407}
  "c61bb048c462": {when: "this SG12/AJT.4465 in (A25, A31, A99, AF1)"}
  "81eb7f2c4065": {when: "this SG12/AJT.4465 in (A25, A99, AF1)"}
  "5512c7c56080": {when: "this SG12/AJT.4465 in (A25, A99)"}
  "70f39cc73592": {when: this SG12/AJT.1082 = E_0210}
  "3135e875bedd": {when: this SG12/AJT.1082 = E_0259}
  "30246ba45d05": {when: this SG7/AJT.4465 = A21}
  "03e4674230b3": {when: this SG7/AJT.1082 = E_0210}
  "0f2987a63987": {when: this SG7/AJT.1082 = E_0259}
  "35ea577f11f0": {when: "this SG7/AJT.4465 in (A08, A99) and this SG7/AJT.1082 = E_0459"}
  "3bceb2d8c8b9": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0459}
  "b77868239025": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0243}
  "727d303dd819": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0261}
  "b100198d8371": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_1007}
  "d4cd89868c1a": {when: "this SG7/AJT.4465 in (A01, A02) and this SG7/AJT.1082 = E_1009"}
  "14391eb45383": {when: this SG12/AJT.1082 = E_0264}
  "47ecd6bd9a34": {when: this SG12/AJT.1082 = E_0515}
  "af42dc2aa658": {when: this SG12/AJT.1082 = E_0519}
  "7d3b40329fa0": {when: this SG12/AJT.1082 = E_0266}
  "bdfc593ade99": {when: this SG12/AJT.1082 = E_0517}
  "8cf59f45c765": {when: this SG12/AJT.1082 = E_0521}
  "5755b2bc1a4f": {when: this SG12/AJT.4465 = A15}
  "9f157b2d6574": {when: this SG12/AJT.4465 = A99}
  "4e948307208d": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0518}
  "33b4cf5a9503": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0522}
  "65b5f5d8b42e": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0267}
  "714afdfe9dbd": {when: AJT.1082 = E_0264}
  "22d8412bd6ca": {when: AJT.1082 = E_0266}
  "57574a238287": {when: AJT.1082 = E_0515}
  "1c8e988ae82f": {when: AJT.1082 = E_0517}
  "37eb341239bc": {when: AJT.1082 = E_0519}
  "61c61fad41df": {when: AJT.1082 = E_0521}
  "45f3ca41329c": {when: this SG7/AJT.1082 = E_0264}
  "cea5e7fa8148": {when: this SG7/AJT.1082 = E_0515}
  "812a656b244c": {when: this SG7/AJT.1082 = E_0519}
  "0bfb595f12f0": {when: this SG7/AJT.1082 = E_0266}
  "bdb64dfecf4e": {when: this SG7/AJT.1082 = E_0517}
  "18a572d01396": {when: this SG7/AJT.1082 = E_0521}
  "70ac88ba985f": {when: "this SG7/AJT.4465 in (A05, A21, A22, A23, A90, A96, AE7)"}
  "39e87631da94": {when: "this SG7/AJT.4465 in (A21, A22, A23, A90, A96)"}
  "c25bb64c8d5e": {when: this SG7/AJT.4465 = A25}
  # The second text of each names SG7, but AHB 2.5c uses it in SG12 too. AHB 1.0 corrects it to the AJT at hand.
  "6763c9c6c3fa, bb647dda9ca7": {when: AJT.1082 = E_0566}
  "3347001299a6, b8d885a88d1c": {when: AJT.1082 = E_0568}
  "b52ac8473175": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0804}
  "62b40fc0316a": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0806}
  "b10857209295": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0569}
  "d559a73f5786": {when: "this SG7/AJT.1082 in (E_0503, E_1007)"}
  "360c9107eb4f": {when: this SG12/AJT.4465 = A27}
  "c1e11f94b29d":
    when: this SG5/SG10/SG12/AJT.1082 = E_0407
    says: {en: a reason for this invoice comes from E_0407, de: ein Grund zu dieser Rechnung aus E_0407 stammt}
  "4d1a5974f245":
    when: this SG5/SG10/SG12/AJT.1082 = E_0568
    says: {en: a reason for this invoice comes from E_0568, de: ein Grund zu dieser Rechnung aus E_0568 stammt}
  "46fa488c0e2a": {when: this SG7/AJT.4465 = A01}
  "960b287f39bd": {when: this SG12/AJT.1082 = E_0566}
  "3762583454de": {when: this SG12/AJT.1082 = E_0568}
  "f6fc13149d1a": {when: AJT.1082 = E_0270}
  "dc7493cb1d68": {when: AJT.1082 = E_0273}
  "ed458a62a4f3": {when: AJT.1082 = E_0276}
  "2d7ded9dc530": {when: AJT.1082 = E_0277}
  "06438384d66d": {when: "this SG7/AJT.4465 in (A01, A21, A22, A23, A90, A96)"}
  "3a96c85a2e6f": {when: this SG7/AJT.1082 = E_0270}
  "570dec6606ed": {when: this SG7/AJT.1082 = E_0273}
  "67c0e738805d": {when: this SG7/AJT.1082 = E_0276}
  "cb592976c6d4": {when: this SG7/AJT.1082 = E_0277}
  "d5f51ff761c4": {when: this SG12/AJT.1082 = E_0270}
  "11fb1d50730f": {when: this SG12/AJT.1082 = E_0273}
  "447404ecb99b": {when: this SG12/AJT.1082 = E_0276}
  "226bc9af9ead": {when: this SG12/AJT.1082 = E_0277}
  "39504f892650": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0272}
  "5bdcf262f39c": {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0275}
  "e1b61c130a55": {when: this SG7/AJT.4465 = A01}
  "9fb89b493a01": {when: "this SG7/AJT.4465 in (A08, A99) and this SG7/AJT.1082 = E_3038"}

  "4e717a3a6829": {hint: {en: the amount due of the invoice, de: der fällige Betrag der Rechnung}}
  "8497d2f71530":
    hint: {en: positive if the invoice's issuer is owed money, de: "positiv, wenn der Rechnungssteller Geld bekommt"}
  "6f672ad0fb8e": {hint: {en: recommended in a refusal, de: bei einer Abweisung empfohlen}}
  "6bb733c62da7": {hint: {en: when a COMDIS is refused, de: wenn eine COMDIS abgelehnt wird}}
  "5357309ef8c9": {hint: {en: the number of the refused invoice, de: die Nummer der abgelehnten Rechnung}}
  "9b15777ca1cc": {hint: {en: the number of the refused COMDIS, de: die Nummer der abgelehnten COMDIS}}
  "c4a88981bf0d": {hint: {en: the number of the paid invoice, de: die Nummer der bezahlten Rechnung}}
  "6b0f021aeee3, 4d262d242bda": {hint: {en: one invoice number per component, de: eine Rechnungsnummer je Komponente}}
  "b4f8ec631c45": {hint: {en: one for each faulty position, de: eine je fehlerhafter Position}}
  "3a8224276a9b": {hint: {en: the position's number in the invoice, de: die Nummer der Position in der Rechnung}}
  "ea0cdc91a9ea": {hint: {en: not the number of an instalment invoice, de: nicht die Nummer einer Abschlagsrechnung}}
  "290203b8a896": {hint: {en: one position of the offer per component, de: eine Angebotsposition je Komponente}}
  "2e14ad8c89bf": {hint: {en: the decision tree says what belongs here, de: der Entscheidungsbaum gibt den Inhalt vor}}

  "9730996c7937": {check: decimals(value) <= 2}

  recheck:
    when: this SG5/SG10/SG12/AJT.1082 = S_0104
    says: {en: a reason for this invoice comes from S_0104, de: ein Grund zu dieser Rechnung aus S_0104 stammt}
  reexamined:
    when: this SG5/SG10/SG12/AJT.1082 in (E_0266, E_0276, E_0277, E_0517, E_0521, S_0104)
    says:
      en: a reason for this invoice comes from E_0266, E_0276, E_0277, E_0517, E_0521 or S_0104
      de: ein Grund zu dieser Rechnung aus E_0266, E_0276, E_0277, E_0517, E_0521 oder S_0104 stammt
