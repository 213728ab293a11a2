format: 1
edition: 1.0a
from: 2026-04-01
sources:
  - BDEW's REMADV AHB 1.0a of 2025-10-01, as extracted in sh-prog-edi/EdifactGenerator, checked against the AHB's text and
    against BDEW's XML in JoschaMetze/edifact_mapper.
  - The cells of SG7 FTX+ABO, SG12 RFF and SG12 FTX rest on sh-prog-edi/EdifactGenerator alone.
  - The first day in force is inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  33001: Bestätigung
  33002: Abweisung
  33003: Abweisung Kopf und Summe
  33004: Abweisung Position

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=REMADV: X
  UNH.0052=D: X
  UNH.0054=05A: X
  UNH.0051=UN: X
  UNH.0057=2.9e: X

  BGM: Muss
  BGM.1001=239:
    33002, 33003, 33004: X
  BGM.1001=481:
    33001: X
  BGM.1004: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931]
  DTM+137.2379=303: X

  RFF+Z13: Muss
  RFF+Z13.1153=Z13: X
  RFF+Z13.1154=33001:
    33001: X
  RFF+Z13.1154=33002:
    33002: X
  RFF+Z13.1154=33003:
    33003: X
  RFF+Z13.1154=33004:
    33004: X

  SG1+MS: Muss
  SG1/NAD+MS: Muss
  SG1/NAD+MS.3035=MS: X
  SG1/NAD+MS.3039:
    33001, 33002: X
    33003, 33004: X [45]
  SG1/NAD+MS.3055=9, 293: X
  SG1/NAD+MS.3055=332:
    33001, 33002: X

  SG1+MS/SG3:
    33001: Kann
    33002, 33003, 33004: Kann [503]
  SG1+MS/SG3/CTA: Muss
  SG1+MS/SG3/CTA.3139=IC: X
  SG1+MS/SG3/CTA.3412: X

  SG1+MS/SG3/COM: Muss
  SG1+MS/SG3/COM.3148: X (([939][89]) ∨ ([940][90])) ∧ [549]
  SG1+MS/SG3/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG1+MR: Muss
  SG1/NAD+MR: Muss
  SG1/NAD+MR.3035=MR: X
  SG1/NAD+MR.3039:
    33001, 33002: X
    33003, 33004: X [45]
  SG1/NAD+MR.3055=9, 293: X
  SG1/NAD+MR.3055=332:
    33001, 33002: X

  SG4: Muss
  SG4/CUX+2: Muss
  SG4/CUX+2.6347=2: X
  SG4/CUX+2.6345=EUR: X
  SG4/CUX+2.6343=11: X

  SG5: Muss
  SG5/DOC: Muss
  SG5/DOC.1001=380, 389, 457, Z25: X
  SG5/DOC.1004:
    33001: X [515]
    33002, 33003, 33004: X [511]

  SG5/MOA+9: Muss
  SG5/MOA+9.5025=9: X
  SG5/MOA+9.5004: X [930] [501]

  SG5/MOA+12: Muss
  SG5/MOA+12.5025=12: X
  SG5/MOA+12.5004:
    33001: X [930] ([3] ⊻ [4])
    33002, 33003, 33004: X [926]

  SG5/DTM+137: Muss
  SG5/DTM+137.2005=137: X
  SG5/DTM+137.2380: X [931]
  SG5/DTM+137.2379=303: X

  SG5/RFF+ACW:
    33002: Soll [510]
    33003:
      printed: Muss [42]
      reading: Muss [42] Kann [recheck]
      reason: E_0276 and E_0277 also answer a COMDIS, so the reference is allowed there.
    33004:
      printed: Muss [98] ⊻ [99]
      reading: Muss [98] ∨ [99] Kann [reexamined]
      reason: One invoice may use both lists, and the cell leaves out others that also answer a COMDIS.
  SG5/RFF+ACW.1153=ACW:
    33002, 33003, 33004: X
  SG5/RFF+ACW.1154:
    33002, 33003, 33004: X [512]

  SG5/SG7:
    33002: Muss
    33003: Muss [517] ⊻ [518] ⊻ [519] ⊻ [520] ⊻ [521] ⊻ [535] ⊻ [537]
  SG5/SG7/AJT:
    33002, 33003: Muss
  SG5/SG7/AJT.4465:
    33002: X
    33003: X ([14] ⊻ [16]) ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ [75] ⊻ [76] ⊻ [77] ⊻ [78] ⊻ [79] ⊻ [80] ⊻ [91] ⊻ [92] ⊻ [105] ⊻ [106] ⊻ [107] ⊻ [108])
  SG5/SG7/AJT.1082=E_0210, E_0264, E_0266, E_0406, E_0270, E_0273, E_0276, E_0277, E_0407, E_0515, E_0517, E_0519:
    33003: X
  SG5/SG7/AJT.1082=E_0521, E_0566, E_0568:
    33003: X
  SG5/SG7/AJT.1082=E_0243, E_0261, E_0267, E_0272, E_0275, E_0459, E_0503, E_0505, E_0506, E_0518, E_0522, E_0569:
    33002: X [492]
  SG5/SG7/AJT.1082=E_0259:
    33002: X [492]
    33003: X
  SG5/SG7/AJT.1082=E_0804, GS_002:
    33002: X
  SG5/SG7/AJT.1082=E_0806, E_1007, E_1009, E_1010, E_3038, G_0079, G_0080, G_0081, G_0083, G_0084, G_0085, G_0086:
    33002: X [493]

  SG5/SG7/RFF+AFL:
    33003: Muss ([36] ∧ ([11] ⊻ [12])) ⊻ ([88] ∧ ([105] ⊻ [106] ⊻ [107] ⊻ [108]))
  SG5/SG7/RFF+AFL.1153=AFL:
    33003: X
  SG5/SG7/RFF+AFL.1154:
    33003: X [536]

  SG5/SG7/FTX+ABO:
    33002: Muss ([2] ∨ [8] ∨ [9] ∨ [59] ∨ [60] ∨ [61] ∨ [62] ∨ [63] ∨ [72] ∨ [73] ∨ [74] ∨ [93] ∨ [94] ∨ [95] ∨ [121] ∨ ([96] ∧ [100]) ∨ [118] ∨ [119]) Kann
    33003: Muss ((([40] ⊻ [41]) ∧ [22]) ⊻ (([41] ⊻ [102] ⊻ [112] ⊻ [113]) ∧ [39]) ⊻ ([49] ∧ [57]) ⊻ ([50] ∧ [58])) ⊻ (([81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ [85] ⊻ [86] ⊻ [101] ⊻ [102]) ∧ [87]) ⊻ (([84] ⊻ [85] ⊻ [86]) ∧ ([120] ⊻ [88])) ⊻ (([110] ⊻ [111] ⊻ [112] ⊻ [113]) ∧ [109]) Kann
  SG5/SG7/FTX+ABO.4451=ABO:
    33002, 33003: X
  SG5/SG7/FTX+ABO.4440:
    33002, 33003: X [548]

  SG5/SG7/FTX+Z14:
    33003: Muss [18] ∧ [529]
  SG5/SG7/FTX+Z14.4451=Z14:
    33003: X
  SG5/SG7/FTX+Z14.4440:
    33003: X [523]

  SG5/SG7/FTX+Z16:
    33003: Muss [56] ∧ ([57] ⊻ [81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ [85] ⊻ [86] ⊻ [105] ⊻ [106] ⊻ [107] ⊻ [108]) ∧ [544]
  SG5/SG7/FTX+Z16.4451=Z16:
    33003: X
  SG5/SG7/FTX+Z16.4440:
    33003: X [538]

  SG5/SG10:
    33004: Muss [525]
  SG5/SG10/DLI:
    33004: Muss
  SG5/SG10/DLI.1073=1:
    33004: X
  SG5/SG10/DLI.1082:
    33004: X [526]

  SG5/SG10/SG12:
    33004: Muss [533] ⊻ [534]
  SG5/SG10/SG12/AJT:
    33004: Muss
  SG5/SG10/SG12/AJT.4465:
    33004: X ([15] ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ [75] ⊻ [76] ⊻ [77] ⊻ [78] ⊻ [79] ⊻ [80] ⊻ [91] ⊻ [92] ⊻ [105] ⊻ [106] ⊻ [107] ⊻ [108])) ⊻ [33] ⊻ [34]
  SG5/SG10/SG12/AJT.1082=E_0210, E_0259, E_0264, E_0266, E_0270, E_0273, E_0276, E_0277, E_0406, E_0407, E_0515, E_0517:
    33004: X
  SG5/SG10/SG12/AJT.1082=E_0519, E_0521, E_0566, E_0568, S_0103, S_0104:
    33004: X

  SG5/SG10/SG12/RFF:
    33004: Muss [26] ⊻ [35] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] ⊻ [64] ⊻ [67] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) ⊻ ([97] ∧ ([51] ⊻ [52]))
  SG5/SG10/SG12/RFF.1153=AFL:
    33004: X [26] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] ⊻ [64] ⊻ [67] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) ⊻ ([97] ∧ ([51] ⊻ [52]))
  SG5/SG10/SG12/RFF.1153=ACW:
    33004: X [35]
  SG5/SG10/SG12/RFF.1154:
    33004: X

  SG5/SG10/SG12/FTX+ABO:
    33004: Muss [43] ⊻ ([28] ∧ ([51] ⊻ [52])) ⊻ ([53] ∧ ([54] ⊻ [55] ⊻ [103] ⊻ [104])) ⊻ ([71] ∧ ([64] ⊻ [65] ⊻ [66] ⊻ [67] ⊻ [68] ⊻ [69] ⊻ [114] ⊻ [115] ⊻ [116] ⊻ [117])) Kann
  SG5/SG10/SG12/FTX+ABO.4451=ABO:
    33004: X
  SG5/SG10/SG12/FTX+ABO.4440:
    33004: X [548]

  UNS: Muss
  UNS.0081=S: X

  MOA+12: Muss
  MOA+12.5025=12: X
  MOA+12.5004:
    33001: X [930] [502]
    33002, 33003, 33004: X [926]

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  2: {when: this SG7/AJT.4465 = 28, text: "2839b5edfe58"}
  3:
    when: this SG5/DOC.1001 in (389, Z25)
    check: value = -this SG5/MOA+9.5004
    text: "d9a18d1589f9"
  4:
    when: this SG5/DOC.1001 in (380, 457)
    check: value = this SG5/MOA+9.5004
    text: "29356436c286"
  8:
    when: this SG7/AJT.4465 in (A01, A02) and this SG7/AJT.1082 = E_0505
    text: "44c0842d74cc"
  9:
    when: this SG7/AJT.4465 in (A32, A99) and this SG7/AJT.1082 = E_0503
    text: "41c57031e092"
  11: {when: AJT.1082 = E_0406, text: "33ca7a5bf419"}
  12: {when: AJT.1082 = E_0407, text: "b79a6182b19e"}
  14:
    check: cluster(AJT.1082, value) = Kopfebene
    says: {en: be a code for the header, de: ein Code für die Kopfebene sein}
    text: "13596cb4a9a6"
  15:
    check: cluster(AJT.1082, value) = Positionsebene
    says: {en: be a code for a position, de: ein Code für die Positionsebene sein}
    text: "3a29b5784d76"
  16:
    check: cluster(AJT.1082, value) = Summenebene
    says: {en: be a code for the totals, de: ein Code für die Summenebene sein}
    text: "485722b114cb"
  18:
    when: this SG7/AJT.4465 in (A74, A75, A76, AC5)
    text: "0761da5eba99"
  22:
    when: this SG7/AJT.4465 in (A02, A06, A16, A66, A67, A68, A69, A78, A90, A95, A96, AC3, AC4)
    text: "966f2f6a6f9d"
  26:
    when: this SG12/AJT.4465 in (A51, A62, A82, AA1, AA6, AA7, AB8, AD6)
    text: "b36f3a013974"
  28:
    when: this SG12/AJT.4465 in (A23, A26, A35, A36, A38, A46, A47, A48, A50, A58, A59, A61, A77, A84, A99)
    text: "1ab84f027d46"
  33: {when: AJT.1082 = S_0103, text: "6c080261fe2e"}
  34: {when: AJT.1082 = S_0104, text: "a5edc550f3ac"}
  35:
    when: this SG12/AJT.4465 in (A34, A39, AA2, AB2)
    text: "ebcdfc4f015c"
  36:
    when: this SG7/AJT.4465 in (A12, A75, A80, AE1)
    text: "fc6260399806"
  39: {when: this SG7/AJT.4465 = AC1, text: "5961205f39d2"}
  40: {when: this SG7/AJT.1082 = E_0406, text: "1264ca83d17d"}
  41: {when: this SG7/AJT.1082 = E_0407, text: "4436c0a340ad"}
  42:
    when: this SG5/SG7/AJT.1082 in (E_0407, E_0568, E_0521, E_0517, E_0266)
    says:
      en: a reason for this invoice comes from E_0407, E_0568, E_0521, E_0517 or E_0266
      de: ein Grund zu dieser Rechnung aus E_0407, E_0568, E_0521, E_0517 oder E_0266 stammt
    text: "d52f1e1ac23f"
  43: {when: this SG12/AJT.4465 = 28, text: "4e40fbc94e13"}
  45:
    check: ask sector(value) = Strom
    says: {en: belong to the electricity sector, de: zur Sparte Strom gehören}
    text: "a9100a12dfa1"
  47: {when: AJT.1082 = E_0210, text: "bae56f3c05db"}
  48: {when: AJT.1082 = E_0259, text: "1b95e90272f0"}
  49:
    when: this SG7/AJT.4465 in (A01, A05, A22, A23, A90, A96)
    text: "65f6fdc71bda"
  50:
    when: this SG7/AJT.4465 in (A01, A05, A18, A19, A20, A90, A96)
    text: "a09efba54774"
  51: {when: this SG12/AJT.1082 = E_0406, text: "665404cae5e5"}
  52: {when: this SG12/AJT.1082 = E_0407, text: "be7a086fd43d"}
  53:
    when: this SG12/AJT.4465 in (A25, A31, A99, AF1)
    text: "c61bb048c462"
  54: {when: this SG12/AJT.1082 = E_0210, text: "70f39cc73592"}
  55: {when: this SG12/AJT.1082 = E_0259, text: "3135e875bedd"}
  56: {when: this SG7/AJT.4465 = A21, text: "30246ba45d05"}
  57: {when: this SG7/AJT.1082 = E_0210, text: "03e4674230b3"}
  58: {when: this SG7/AJT.1082 = E_0259, text: "0f2987a63987"}
  59:
    when: this SG7/AJT.4465 in (A08, A99) and this SG7/AJT.1082 = E_0459
    text: "35ea577f11f0"
  60: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0243, text: "b77868239025"}
  61: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0261, text: "727d303dd819"}
  62: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_1007, text: "b100198d8371"}
  63:
    when: this SG7/AJT.4465 in (A01, A02) and this SG7/AJT.1082 = E_1009
    text: "d4cd89868c1a"
  64: {when: this SG12/AJT.1082 = E_0264, text: "14391eb45383"}
  65: {when: this SG12/AJT.1082 = E_0515, text: "47ecd6bd9a34"}
  66: {when: this SG12/AJT.1082 = E_0519, text: "af42dc2aa658"}
  67: {when: this SG12/AJT.1082 = E_0266, text: "7d3b40329fa0"}
  68: {when: this SG12/AJT.1082 = E_0517, text: "bdfc593ade99"}
  69: {when: this SG12/AJT.1082 = E_0521, text: "8cf59f45c765"}
  70: {when: this SG12/AJT.4465 = A15, text: "5755b2bc1a4f"}
  71: {when: this SG12/AJT.4465 = A99, text: "9f157b2d6574"}
  72: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0518, text: "4e948307208d"}
  73: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0522, text: "33b4cf5a9503"}
  74: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0267, text: "65b5f5d8b42e"}
  75: {when: AJT.1082 = E_0264, text: "714afdfe9dbd"}
  76: {when: AJT.1082 = E_0266, text: "22d8412bd6ca"}
  77: {when: AJT.1082 = E_0515, text: "57574a238287"}
  78: {when: AJT.1082 = E_0517, text: "1c8e988ae82f"}
  79: {when: AJT.1082 = E_0519, text: "37eb341239bc"}
  80: {when: AJT.1082 = E_0521, text: "61c61fad41df"}
  81: {when: this SG7/AJT.1082 = E_0264, text: "45f3ca41329c"}
  82: {when: this SG7/AJT.1082 = E_0515, text: "cea5e7fa8148"}
  83: {when: this SG7/AJT.1082 = E_0519, text: "812a656b244c"}
  84: {when: this SG7/AJT.1082 = E_0266, text: "0bfb595f12f0"}
  85: {when: this SG7/AJT.1082 = E_0517, text: "bdb64dfecf4e"}
  86: {when: this SG7/AJT.1082 = E_0521, text: "18a572d01396"}
  87:
    when: this SG7/AJT.4465 in (A05, A21, A22, A23, A90, A96, AE7)
    text: "70ac88ba985f"
  88: {when: this SG7/AJT.4465 = A25, text: "c25bb64c8d5e"}
  89: {when: .3155 = EM, text: "390ecbfcec6b"}
  90:
    when: .3155 in (TE, FX, AJ, AL)
    text: "a899b632e9c4"
  91: {when: AJT.1082 = E_0566, text: "6763c9c6c3fa"}
  92: {when: AJT.1082 = E_0568, text: "3347001299a6"}
  93: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0804, text: "b52ac8473175"}
  94: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0806, text: "62b40fc0316a"}
  95: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0569, text: "b10857209295"}
  96:
    when: this SG7/AJT.1082 in (E_0503, E_1007)
    text: "d559a73f5786"
  97: {when: this SG12/AJT.4465 = A27, text: "360c9107eb4f"}
  98:
    when: this SG5/SG10/SG12/AJT.1082 = E_0407
    says: {en: a reason for this invoice comes from E_0407, de: ein Grund zu dieser Rechnung aus E_0407 stammt}
    text: "c1e11f94b29d"
  99:
    when: this SG5/SG10/SG12/AJT.1082 = E_0568
    says: {en: a reason for this invoice comes from E_0568, de: ein Grund zu dieser Rechnung aus E_0568 stammt}
    text: "4d1a5974f245"
  100: {when: this SG7/AJT.4465 = A01, text: "46fa488c0e2a"}
  101: {when: this SG7/AJT.1082 = E_0566, text: "bb647dda9ca7"}
  102: {when: this SG7/AJT.1082 = E_0568, text: "b8d885a88d1c"}
  103: {when: this SG12/AJT.1082 = E_0566, text: "960b287f39bd"}
  104: {when: this SG12/AJT.1082 = E_0568, text: "3762583454de"}
  105: {when: AJT.1082 = E_0270, text: "f6fc13149d1a"}
  106: {when: AJT.1082 = E_0273, text: "dc7493cb1d68"}
  107: {when: AJT.1082 = E_0276, text: "ed458a62a4f3"}
  108: {when: AJT.1082 = E_0277, text: "2d7ded9dc530"}
  109:
    when: this SG7/AJT.4465 in (A01, A21, A22, A23, A90, A96)
    text: "06438384d66d"
  110: {when: this SG7/AJT.1082 = E_0270, text: "3a96c85a2e6f"}
  111: {when: this SG7/AJT.1082 = E_0273, text: "570dec6606ed"}
  112: {when: this SG7/AJT.1082 = E_0276, text: "67c0e738805d"}
  113: {when: this SG7/AJT.1082 = E_0277, text: "cb592976c6d4"}
  114: {when: this SG12/AJT.1082 = E_0270, text: "d5f51ff761c4"}
  115: {when: this SG12/AJT.1082 = E_0273, text: "11fb1d50730f"}
  116: {when: this SG12/AJT.1082 = E_0276, text: "447404ecb99b"}
  117: {when: this SG12/AJT.1082 = E_0277, text: "226bc9af9ead"}
  118: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0272, text: "39504f892650"}
  119: {when: this SG7/AJT.4465 = A99 and this SG7/AJT.1082 = E_0275, text: "5bdcf262f39c"}
  120: {when: this SG7/AJT.4465 = A01, text: "e1b61c130a55"}
  121:
    when: this SG7/AJT.4465 in (A08, A99) and this SG7/AJT.1082 = E_3038
    text: "9fb89b493a01"
  492:
    when: ask sector(/SG1/NAD+MR.3039) = Strom
    says: {en: the receiver is in the electricity sector, de: der Empfänger zur Sparte Strom gehört}
    text: "caa39026cbfd"
  493:
    when: ask sector(/SG1/NAD+MR.3039) = Gas
    says: {en: the receiver is in the gas sector, de: der Empfänger zur Sparte Gas gehört}
    text: "0dc4bdd3d4c9"

  501: {hint: {en: the amount due of the invoice, de: der fällige Betrag der Rechnung}, text: "4e717a3a6829"}
  502:
    hint: {en: positive if the invoice's issuer is owed money, de: "positiv, wenn der Rechnungssteller Geld bekommt"}
    text: "8497d2f71530"
  503: {hint: {en: recommended in a refusal, de: bei einer Abweisung empfohlen}, text: "6f672ad0fb8e"}
  510: {hint: {en: when a COMDIS is refused, de: wenn eine COMDIS abgelehnt wird}, text: "6bb733c62da7"}
  511: {hint: {en: the number of the refused invoice, de: die Nummer der abgelehnten Rechnung}, text: "5357309ef8c9"}
  512: {hint: {en: the number of the refused COMDIS, de: die Nummer der abgelehnten COMDIS}, text: "9b15777ca1cc"}
  515: {hint: {en: the number of the paid invoice, de: die Nummer der bezahlten Rechnung}, text: "c4a88981bf0d"}
  517: {text: "8347e32096cc"}
  518: {text: "65a0cbd745f0"}
  519: {text: "ff6018c1e3fe"}
  520: {text: "d38895f22ba2"}
  521: {text: "ab00238fa5ce"}
  523: {hint: {en: one invoice number per component, de: eine Rechnungsnummer je Komponente}, text: "6b0f021aeee3"}
  525: {hint: {en: one for each faulty position, de: eine je fehlerhafter Position}, text: "b4f8ec631c45"}
  526: {hint: {en: the position's number in the invoice, de: die Nummer der Position in der Rechnung}, text: "3a8224276a9b"}
  529: {text: "722eb9d9f60f"}
  533: {text: "363d18ffd450"}
  534: {text: "c9beb769a5b4"}
  535: {text: "8e6a21482ac1"}
  536: {hint: {en: not the number of an instalment invoice, de: nicht die Nummer einer Abschlagsrechnung}, text: "ea0cdc91a9ea"}
  537: {text: "869154fed7bc"}
  538: {hint: {en: one position of the offer per component, de: eine Angebotsposition je Komponente}, text: "290203b8a896"}
  544: {text: "a49ced6bd15d"}
  548:
    hint: {en: the decision tree says what belongs here, de: der Entscheidungsbaum gibt den Inhalt vor}
    text: "2e14ad8c89bf"
  549: {hint: {en: a single address or number, de: nur eine Adresse oder Nummer}, text: "cbddb51b0c86"}

  926: {check: value = 0, text: "a41569f3bc2e"}
  930: {check: decimals(value) <= 2, text: "9730996c7937"}
  931:
    check: zone(value) = 0
    says: {en: "be in UTC, with the zone +00", de: in UTC mit der Zone +00 angegeben sein}
    text: "75232dc50ac9"
  939:
    check: contains(value, "@") and contains(value, ".")
    says: {en: contain an @ and a point, de: ein @ und einen Punkt enthalten}
    text: "0c4706d82a19"
  940:
    check: shape(value, "+#*")
    says: {en: be a + followed by digits only, de: aus einem + und danach nur Ziffern bestehen}
    text: "4a51a2f66a7f"

  1P: {}
  2P: {means: "[492]"}
  3P: {means: "[493]"}

  recheck:
    when: this SG5/SG7/AJT.1082 in (E_0276, E_0277)
    says:
      en: a reason for this invoice comes from E_0276 or E_0277
      de: ein Grund zu dieser Rechnung aus E_0276 oder E_0277 stammt
  reexamined:
    when: this SG5/SG10/SG12/AJT.1082 in (E_0266, E_0276, E_0277, E_0517, E_0521, S_0104)
    says:
      en: a reason for this invoice comes from E_0266, E_0276, E_0277, E_0517, E_0521 or S_0104
      de: ein Grund zu dieser Rechnung aus E_0266, E_0276, E_0277, E_0517, E_0521 oder S_0104 stammt
