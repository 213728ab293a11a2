format: 2
edition: 2.5-printed
extends: 2.5
sources:
  - BDEW's INVOIC/REMADV AHB 2.5 as printed on 2022-04-29.
  - FTX+Z14 has a row for each of its five texts there. They differ only in hints, and the first stands for all.

rows:
  SG5/RFF+ACW:
    33002: Soll [510]
    33003:
      printed: Muss [12]
      reading: Muss [dispute]
      reason: "[12] speaks of its own AJT, and this segment has none. Any AJT of the invoice counts."
    33004:
      printed: Muss [12]
      reading: Muss [dispute] Kann [recheck]
      reason: Any AJT of the invoice counts for [12]. S_0104 also answers a COMDIS, so the reference is allowed there.

  SG5/SG7:
    33002: Muss
    33003: Muss [517] ⊻ [518] ⊻ [519] ⊻ [520] ⊻ [521] ⊻ [535]
  SG5/SG7/RFF+AFL:
    33003: Muss [18] ⊻ [36]
  SG5/SG7/RFF+AFL.1154:
    33003: X

  SG5/SG7/FTX+ABO:
    33002: Muss ([2] ∨ [8] ∨ [9]) Kann
    33003: Muss (([11] ⊻ [12]) ∧ [22]) Kann

  SG5/SG7/FTX+Z14:
    33003: Muss [18]
  SG5/SG7/FTX+Z14.4440:
    33003: X [529] ∧ [523]

  SG5/SG10/SG12:
    33004:
      printed: Muss ([37] ∧ [533]) ⊻ ([38] ∧ [534])
      reading: Muss
      reason: The cell forbids the group for most answer codes, by testing an AJT inside it. The MIG requires the group.
  SG5/SG10/SG12/FTX+ABO:
    33004: Muss [28]

conditions:
  9: "fadd17b3c314"
  18: "f64706305794"
  22: "3e71938054d6"
  26: "d2e1d24fc1a8"
  36: "7d843d7a57c0"
  37: "1f1cdeff17fa"
  38:
    when: SG12/AJT.4465 in (A34, A39, AA2, AB2)
    text: "ebcdfc4f015c"

  522: "62846d8b0c86"
  523: "4d262d242bda"
  529: "04252d4ada67"
  533: "b4ed37a99667"
  534: "f30c79f82e8e"

  # [12], read from the invoice rather than from one AJT.
  dispute:
    when: this SG5/SG7/AJT.1082 = E_0407 or this SG5/SG10/SG12/AJT.1082 = E_0407
    says: {en: a reason for this invoice comes from E_0407, de: ein Grund zu dieser Rechnung aus E_0407 stammt}
