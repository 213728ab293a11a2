format: 2
edition: 2.5b
from: 2023-10-01
until: 2024-04-02
release: FV2310
sources:
  - BDEW's INVOIC/REMADV AHB 2.5b, as scraped in Hochfrequenz/machine-readable_anwendungshandbuecher (FV2310), the only
    source of its cells. Codes that the scrape merges into one row are split.
  - The edition's name and days are inferred from file names in Hochfrequenz/edi_energy_mirror.
  - The readings are model-made.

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
  UNH.0057=2.9b: X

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
  SG1+MS/SG3/COM.3148: X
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
    33001: X [930] ([3] ∨ [4])
    33002, 33003, 33004: X [926]

  SG5/DTM+137: Muss
  SG5/DTM+137.2005=137: X
  SG5/DTM+137.2380: X [931]
  SG5/DTM+137.2379=303: X

  SG5/RFF+ACW:
    33002: Soll [510]
    33003:
      printed: Muss [42]
      reading: Muss [42] Kann [disputed]
      reason: E_0266, E_0517 and E_0521 also answer a COMDIS, so the reference is allowed there. AHB 2.5c adds them.
    33004:
      printed: Muss [42]
      reading: Muss [42] Kann [reexamined]
      reason: Other lists also answer a COMDIS, so the reference is allowed there.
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
    33003: X ([14] ⊻ [16]) ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ [75] ⊻ [76] ⊻ [77] ⊻ [78] ⊻ [79] ⊻ [80])
  SG5/SG7/AJT.1082=G_0079, G_0080, G_0081, G_0083, G_0084, G_0085, G_0086, G_0087, G_0088, E_1007:
    33002: X [493]
  SG5/SG7/AJT.1082=GS_002, GS_004, GS_005:
    33002: X
  SG5/SG7/AJT.1082=E_0406, E_0407, E_0210, E_0259, E_0264, E_0266, E_0515, E_0517, E_0519, E_0521:
    33003: X
  SG5/SG7/AJT.1082=E_0459, E_0503, E_0505, E_0506, E_0243, E_0261, E_0267, E_0518, E_0522:
    33002: X [492]
  SG5/SG7/AJT.1082=E_1009, E_1010:
    33002: X [493]

  SG5/SG7/RFF+AFL:
    33003: Muss [36] ∧ ([11] ⊻ [12])
  SG5/SG7/RFF+AFL.1153=AFL:
    33003: X
  SG5/SG7/RFF+AFL.1154:
    33003: X [536]

  SG5/SG7/FTX+ABO:
    33002: Muss ([2] ∨ [8] ∨ [9] ∨ [59] ∨ [60] ∨ [61] ∨ [62] ∨ [63] ∨ [72] ∨ [73] ∨ [74]) Kann
    33003: Muss ((([40] ⊻ [41]) ∧ [22]) ⊻ ([41] ∧ [39]) ⊻ ([49] ∧ [57]) ⊻ ([50] ∧ [58])) ⊻ (([81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ [85] ⊻ [86]) ∧ [87]) ⊻ (([84] ⊻ [85] ⊻ [86]) ∧ [88]) Kann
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
    33003: Muss [56] ∧ ([57] ⊻ [81] ⊻ [82] ⊻ [83] ⊻ [84] ⊻ [85] ⊻ [86]) ∧ [544]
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
    33004: X ([15] ∧ ([11] ⊻ [12] ⊻ [47] ⊻ [48] ⊻ [75] ⊻ [76] ⊻ [77] ⊻ [78] ⊻ [79] ⊻ [80])) ⊻ [33] ⊻ [34]
  SG5/SG10/SG12/AJT.1082=E_0406, E_0407, E_0210, E_0259, S_0103, S_0104, E_0264, E_0266, E_0515, E_0517:
    33004: X
  SG5/SG10/SG12/AJT.1082=E_0519, E_0521:
    33004: X

  SG5/SG10/SG12/RFF:
    33004: Muss [26] ⊻ [35] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] ⊻ [64] ⊻ [67])) ⊻ ([97] ∧ ([51] ⊻ [52]))
  SG5/SG10/SG12/RFF.1153=AFL:
    33004: X [26] ⊻ ([70] ∧ ([65] ⊻ [68] ⊻ [66] ⊻ [69] ⊻ [64] ⊻ [67])) ⊻ ([97] ∧ ([51] ⊻ [52]))
  SG5/SG10/SG12/RFF.1153=ACW:
    33004: X [35]
  SG5/SG10/SG12/RFF.1154:
    33004: X

  SG5/SG10/SG12/FTX+ABO:
    33004: Muss [43] ⊻ ([28] ∧ ([51] ⊻ [52])) ⊻ ([53] ∧ ([54] ⊻ [55])) ⊻ ([71] ∧ ([64] ⊻ [65] ⊻ [66] ⊻ [67] ⊻ [68] ⊻ [69])) Kann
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
  2: "2839b5edfe58"
  3: "d9a18d1589f9"
  4: "29356436c286"
  8: "44c0842d74cc"
  9: "41c57031e092"
  11: "33ca7a5bf419"
  12: "b79a6182b19e"
  14: "13596cb4a9a6"
  15: "3a29b5784d76"
  16: "485722b114cb"
  18: "0761da5eba99"
  22: "966f2f6a6f9d"
  26: "b36f3a013974"
  28: "1ab84f027d46"
  33: "6c080261fe2e"
  34: "a5edc550f3ac"
  35: "ebcdfc4f015c"
  36: "fc6260399806"
  39: "5961205f39d2"
  40: "1264ca83d17d"
  41: "4436c0a340ad"
  42: "f422cf70bb59"
  43: "4e40fbc94e13"
  45: "a9100a12dfa1"
  47: "bae56f3c05db"
  48: "1b95e90272f0"
  49: "35b590bafea8"
  50: "1a5c5067a47c"
  51: "665404cae5e5"
  52: "be7a086fd43d"
  53: "5512c7c56080"
  54: "70f39cc73592"
  55: "3135e875bedd"
  56: "30246ba45d05"
  57: "03e4674230b3"
  58: "0f2987a63987"
  59: "3bceb2d8c8b9"
  60: "b77868239025"
  61: "727d303dd819"
  62: "b100198d8371"
  63: "d4cd89868c1a"
  64: "14391eb45383"
  65: "47ecd6bd9a34"
  66: "af42dc2aa658"
  67: "7d3b40329fa0"
  68: "bdfc593ade99"
  69: "8cf59f45c765"
  70: "5755b2bc1a4f"
  71: "9f157b2d6574"
  72: "4e948307208d"
  73: "33b4cf5a9503"
  74: "65b5f5d8b42e"
  75: "714afdfe9dbd"
  76: "22d8412bd6ca"
  77: "57574a238287"
  78: "1c8e988ae82f"
  79: "37eb341239bc"
  80: "61c61fad41df"
  81: "45f3ca41329c"
  82: "cea5e7fa8148"
  83: "812a656b244c"
  84: "0bfb595f12f0"
  85: "bdb64dfecf4e"
  86: "18a572d01396"
  87: "39e87631da94"
  88: "c25bb64c8d5e"
  97: "360c9107eb4f"
  492: "caa39026cbfd"
  493: "0dc4bdd3d4c9"

  501: "4e717a3a6829"
  502: "8497d2f71530"
  503: "6f672ad0fb8e"
  510: "6bb733c62da7"
  511: "5357309ef8c9"
  512: "9b15777ca1cc"
  515: "c4a88981bf0d"
  517: "8347e32096cc"
  518: "65a0cbd745f0"
  519: "ff6018c1e3fe"
  520: "d38895f22ba2"
  521: "ab00238fa5ce"
  523: "6b0f021aeee3"
  525: "b4f8ec631c45"
  526: "3a8224276a9b"
  529: "722eb9d9f60f"
  533: "363d18ffd450"
  534: "c9beb769a5b4"
  535: "8e6a21482ac1"
  536: "ea0cdc91a9ea"
  537: "869154fed7bc"
  538: "290203b8a896"
  544: "48d2e6faf45a"
  548: "2e14ad8c89bf"

  926: "a41569f3bc2e"
  930: "9730996c7937"
  931: "75232dc50ac9"

  1P: {}

  disputed:
    when: this SG5/SG7/AJT.1082 in (E_0266, E_0517, E_0521)
    says:
      en: a reason for this invoice comes from E_0266, E_0517 or E_0521
      de: ein Grund zu dieser Rechnung aus E_0266, E_0517 oder E_0521 stammt
  reexamined:
    when: this SG5/SG10/SG12/AJT.1082 in (E_0266, E_0517, E_0521, S_0104)
    says:
      en: a reason for this invoice comes from E_0266, E_0517, E_0521 or S_0104
      de: ein Grund zu dieser Rechnung aus E_0266, E_0517, E_0521 oder S_0104 stammt
