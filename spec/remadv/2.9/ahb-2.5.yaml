format: 2
edition: 2.5
from: 2022-10-01
until: 2023-03-31
release: FV2210
sources:
  - BDEW's INVOIC/REMADV AHB 2.5 in the consolidated issue that came into force, as scraped in
    Hochfrequenz/machine-readable_anwendungshandbuecher (FV2210).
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
  UNH.0057=2.9: X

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
    33003, 33004: X [31]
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
    33003, 33004: X [31]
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
    33003: Muss [42]
    33004: Muss [42]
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
    33003: X (([14] ⊻ [16]) ∧ ([11] ⊻ [12]))
  SG5/SG7/AJT.1082=G_0079, G_0080, G_0081, G_0083, G_0084, G_0085, G_0086, G_0087, G_0088:
    33002: X [493]
  SG5/SG7/AJT.1082=GS_002, GS_004, GS_005:
    33002: X
  SG5/SG7/AJT.1082=S_0106, S_0107, S_0110, S_0111, E_0459, E_0503, E_0505, E_0506:
    33002: X [492]
  SG5/SG7/AJT.1082=E_0406, E_0407:
    33003: X

  SG5/SG7/RFF+AFL:
    33003: Muss [36]
  SG5/SG7/RFF+AFL.1153=AFL:
    33003: X
  SG5/SG7/RFF+AFL.1154:
    33003: X [536]

  SG5/SG7/FTX+ABO:
    33002: Muss ([2] ∨ [8] ∨ [9] ∨ [59]) Kann
    33003: Muss ((([40] ⊻ [41]) ∧ [22]) ⊻ ([41] ∧ [39])) Kann
  SG5/SG7/FTX+ABO.4451=ABO:
    33002, 33003: X
  SG5/SG7/FTX+ABO.4440:
    33002: X
    33003: X [522] ⊻ [530] ⊻ [531]

  SG5/SG7/FTX+Z14:
    33003: Muss [18] ∧ [529]
  SG5/SG7/FTX+Z14.4451=Z14:
    33003: X
  SG5/SG7/FTX+Z14.4440:
    33003: X [523]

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
    33004: X ([15] ∧ ([11] ⊻ [12])) ⊻ [33] ⊻ [34]
  SG5/SG10/SG12/AJT.1082=E_0406, E_0407, S_0103, S_0104:
    33004: X

  SG5/SG10/SG12/RFF:
    33004: Muss [26] ⊻ [35]
  SG5/SG10/SG12/RFF.1153=AFL:
    33004: X [26]
  SG5/SG10/SG12/RFF.1153=ACW:
    33004: X [35]
  SG5/SG10/SG12/RFF.1154:
    33004: X

  SG5/SG10/SG12/FTX+ABO:
    33004: Muss [28] ⊻ [43] Kann
  SG5/SG10/SG12/FTX+ABO.4451=ABO:
    33004: X
  SG5/SG10/SG12/FTX+ABO.4440:
    33004: X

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
  26: "735ebad05430"
  28: "1ab84f027d46"
  31: "a9100a12dfa1"
  33: "6c080261fe2e"
  34: "a5edc550f3ac"
  35: "ebcdfc4f015c"
  36: "82645c040a5e"
  39: "5961205f39d2"
  40: "1264ca83d17d"
  41: "4436c0a340ad"
  42: "f422cf70bb59"
  43: "4e40fbc94e13"
  59: "3bceb2d8c8b9"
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
  522: "3550ac6ba186"
  523: "6b0f021aeee3"
  525: "b4f8ec631c45"
  526: "3a8224276a9b"
  529: "722eb9d9f60f"
  530: "e2d12b26aecb"
  531: "7d85fbd18f43"
  533: "e993a6c9caff"
  534: "c9beb769a5b4"
  535: "8e6a21482ac1"
  536: "ea0cdc91a9ea"
  537: "869154fed7bc"

  926: "a41569f3bc2e"
  930: "9730996c7937"
  931: "75232dc50ac9"

  1P: {}
  2P: {means: "[492]"}
  3P: {means: "[493]"}
