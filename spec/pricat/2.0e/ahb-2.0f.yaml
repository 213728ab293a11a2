format: 2
edition: 2.0f
from: 2025-10-01
until: 2026-09-30
release: FV2604
sources:
  - BDEW's AHB 2.0f for PRICAT 2.0e, imported from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app.
  - The days in force are inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  27001: Übermittlung der Ausgleichsenergiepreise
  27002: Preisblatt MSB-Leistungen
  27003: Preisblatt NB-Leistungen

rows:
  UNH:
    27001: Muss [12]
    27002, 27003: Muss [14]
  UNH.0062: X
  UNH.0065=PRICAT: X
  UNH.0052=D: X
  UNH.0054=20B: X
  UNH.0051=UN: X
  UNH.0057=2.0e: X

  BGM: Muss
  BGM.1001=Z04:
    27001: X
  BGM.1001=Z32:
    27002: X [30] ⊻ ([36] ∧ [33])
  BGM.1001=Z54:
    27003: X
  BGM.1001=Z64, Z67, Z70:
    27003: X [492]
  BGM.1001=Z77, Z94:
    27002: X
  BGM.1004: X
  BGM.1373=11:
    27002: S [35]
    27003: S [8]

  DTM+492:
    27001: Muss
  DTM+492.2005=492:
    27001: X
  DTM+492.2380:
    27001: X
  DTM+492.2379=610:
    27001: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931] [494]
  DTM+137.2379=303: X

  DTM+157:
    27002, 27003: Muss
  DTM+157.2005=157:
    27002, 27003: X
  DTM+157.2380:
    27002: X [UB1] ∧ ([43] ⊻ [47] ⊻ [44] ⊻ [56])
    27003: X [UB1]
  DTM+157.2379=303:
    27002, 27003: X

  SG1+ACW:
    27002: Soll [1]
    27003: Soll [1] ∧ (([50] ∧ [52]) ⊻ [51])
  SG1/RFF+ACW:
    27002, 27003: Muss
  SG1/RFF+ACW.1153=ACW:
    27002, 27003: X
  SG1/RFF+ACW.1154:
    27002, 27003: X [504]

  SG1+Z56:
    27003: Muss [52] ∧ [64]
  SG1/RFF+Z56:
    27003: Muss
  SG1/RFF+Z56.1153=Z56:
    27003: X
  SG1/RFF+Z56.1154:
    27003: X

  SG1+Z13: Muss
  SG1/RFF+Z13: Muss
  SG1/RFF+Z13.1153=Z13: X
  SG1/RFF+Z13.1154=27001:
    27001: X
  SG1/RFF+Z13.1154=27002:
    27002: X
  SG1/RFF+Z13.1154=27003:
    27003: X

  SG2+MR: Muss
  SG2/NAD+MR: Muss
  SG2/NAD+MR.3035=MR: X
  SG2/NAD+MR.3039:
    27001, 27002: X [19]
    27003: X
  SG2/NAD+MR.3055=9, 293: X
  SG2/NAD+MR.3055=332:
    27003: X

  SG2+MS: Muss
  SG2/NAD+MS: Muss
  SG2/NAD+MS.3035=MS: X
  SG2/NAD+MS.3039:
    27001, 27002: X [19]
    27003: X
  SG2/NAD+MS.3055=9, 293: X
  SG2/NAD+MS.3055=332:
    27003: X

  SG2+MS/LOC+231:
    27001: Muss
  SG2+MS/LOC+231.3227=231:
    27001: X
  SG2+MS/LOC+231.3225:
    27001: X

  SG2+MS/SG4: Kann
  SG2+MS/SG4/CTA: Muss
  SG2+MS/SG4/CTA.3139=IC: X
  SG2+MS/SG4/CTA.3412: X

  SG2+MS/SG4/COM: Muss
  SG2+MS/SG4/COM.3148: X (([939][37]) ∨ ([940][38])) ∧ [519]
  SG2+MS/SG4/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG6:
    27001: Muss
    27002, 27003: Muss [9]
  SG6/CUX+2: Muss
  SG6/CUX+2.6347=2: X
  SG6/CUX+2.6345=EUR: X
  SG6/CUX+2.6343=8: X

  SG17+9:
    27001: Muss
    27002: Muss [9]
    27003: Muss [9] ∧ [27]
  SG17/PGI+9: Muss
  SG17/PGI+9.5379=9: X

  SG17+9/SG36: Muss
  SG17+9/SG36/LIN: Muss
  SG17+9/SG36/LIN.1082: X [911]
  SG17+9/SG36/LIN.7140:
    27001: X [941] ∧ [39]
    27002: X ([941] ([31] ∧ [32] ∧ [40])) ⊻ ([942] ([31] ∧ [33] ∧ [45])) ⊻ ([959] ([34] ∧ [46] ∧ ([68] ⊻ [69]))) ⊻ ([959] ([57] ∧ (([46] ∧ [70]) ⊻ [71])))
    27003: X [942] ∧ [41]
  SG17+9/SG36/LIN.7143=Z01:
    27001: X
    27002: X [31] ∧ [32]
  SG17+9/SG36/LIN.7143=Z09:
    27002: X ([31] ∧ [33]) ⊻ [34] ⊻ [57]
    27003: X

  SG17+9/SG36/PIA+1:
    27002: Muss [31] ∧ [32]
  SG17+9/SG36/PIA+1.4347=1:
    27002: X
  SG17+9/SG36/PIA+1.7140:
    27002: X
  SG17+9/SG36/PIA+1.7143=Z06:
    27002: X

  SG17+9/SG36/IMD:
    27002: Muss ([31] ∧ [32]) ⊻ ([57] ∧ [60] ∧ [61])
  SG17+9/SG36/IMD.7077=C:
    27002: X ([31] ∧ [6])
  SG17+9/SG36/IMD.7077=F:
    27002: X ([57] ∧ [60])
  SG17+9/SG36/IMD.7077=X:
    27002: X ([31] ∧ [7])
  SG17+9/SG36/IMD.7081=Z15, Z16, Z17, Z18, Z19, Z20, Z21, Z22, Z23, Z24, Z25, Z28, Z29, Z30, Z31, Z32:
    27002: X [4]
  SG17+9/SG36/IMD.7081=Z41:
    27002: X [5]
  SG17+9/SG36/IMD.7009:
    27002: M [2]
  SG17+9/SG36/IMD.7009=Z08, Z09, Z10, Z11:
    27002: X
  SG17+9/SG36/IMD.7008:
    27002: M [3] ⊻ ([62] ∧ [522])
  SG17+9/SG36/IMD.7008#2:
    27002: S [63]

  SG17+9/SG36/SG40:
    27001: Muss [53]
    27002: Muss ([520] ∧ [34]) ⊻ ([53] ∧ ([31] ⊻ [57]))
    27003: Muss [22] ∧ [53]
  SG17+9/SG36/SG40/PRI+CAL: Muss
  SG17+9/SG36/SG40/PRI+CAL.5125=CAL: X
  SG17+9/SG36/SG40/PRI+CAL.5118:
    27001: X [912] [502]
    27002: X [912] [513]
    27003: X ([946] [513]) ∧ (([968] [48]) ⊻ ([902] [49]))
  SG17+9/SG36/SG40/PRI+CAL.5284:
    27001: X [929] [503]
  SG17+9/SG36/SG40/PRI+CAL.6411=ANN:
    27002: X [31] ∧ [32]

  SG17+9/SG36/SG40/RNG+10:
    27002: Muss [57] ∧ [65] Soll [54] ∧ [34]
  SG17+9/SG36/SG40/RNG+10.6167=10:
    27002: X
  SG17+9/SG36/SG40/RNG+10.6411=H87, DAY:
    27002: X
  SG17+9/SG36/SG40/RNG+10.6411=KWH:
    27002: X [57]
  SG17+9/SG36/SG40/RNG+10.6162:
    27002: X ([909] ∧ [937]) (([521] ∧ [34]) ⊻ ([66] ∧ [57]))
  SG17+9/SG36/SG40/RNG+10.6152:
    27002: M (([34] ∧ [55]) ⊻ ([57] ∧ [67]))∧ [512] ([908] ∧ [937])

  SG17+9/SG36/SG40/DTM:
    27001: Muss
  SG17+9/SG36/SG40/DTM.2005=163, 164:
    27001: X
  SG17+9/SG36/SG40/DTM.2380:
    27001: X [931] [495]
  SG17+9/SG36/SG40/DTM.2379=303:
    27001: X

  SG17+Z01:
    27003: Muss [9] ∧ [26]
  SG17/PGI+Z01:
    27003: Muss
  SG17/PGI+Z01.5379=Z01:
    27003: X

  SG17+Z01/SG36:
    27003: Muss
  SG17+Z01/SG36/LIN:
    27003: Muss
  SG17+Z01/SG36/LIN.1082:
    27003: X [911]
  SG17+Z01/SG36/LIN.7140:
    27003: X ([948] ⊻ [949] ⊻ [957]) ∧ [42]
  SG17+Z01/SG36/LIN.7143=Z09:
    27003: X

  SG17+Z01/SG36/SG40:
    27003: Muss
  SG17+Z01/SG36/SG40/PRI+CAL:
    27003: Muss
  SG17+Z01/SG36/SG40/PRI+CAL.5125=CAL:
    27003: X
  SG17+Z01/SG36/SG40/PRI+CAL.5118:
    27003: X [946]

  SG17+Z01/SG36/SG40/RNG+10:
    27003: Muss [24]
  SG17+Z01/SG36/SG40/RNG+10.6167=10:
    27003: X
  SG17+Z01/SG36/SG40/RNG+10.6411=KWH:
    27003: X
  SG17+Z01/SG36/SG40/RNG+10.6162:
    27003: X ([926] [28] ⊻ [908] [29]) ∧ [72] ∧ [511]
  SG17+Z01/SG36/SG40/RNG+10.6152:
    27003: M [10] ∧ [512]

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "022a1d8924e0"
  2: "1ac40fdc759e"
  3: "460527474aca"
  4: "7bd8bc0a0e23"
  5: "45002f321983"
  6: "71341013be3f"
  7: "a6dd285dfb98"
  8: "715786b7b136"
  9: "3af6de098ac1"
  10: "9c09ed0090e0"
  12: "212c4ca39c78"
  14: "18f4872ebe1e"
  19: "a9100a12dfa1"
  22: "f9d85f7f08c4"
  24: "2fb71b011ec7"
  26: "8943006184e3"
  27: "03ddcf021a16"
  28: "3bc83848b051"
  29: "f1bb0c9891f6"
  30: "13525ce4d661"
  31: "92fd8a579623"
  32: "bd71ee5c0d19"
  33: "aca7872bcb94"
  34: "9ed6f307a5c4"
  35: "3a46d6749b19"
  36: "1de8fda05520"
  37: "390ecbfcec6b"
  38: "a899b632e9c4"
  39: "6442b9c251ef"
  40: "9d3acf3cbf1a"
  41: "ebcafa87906d"
  42: "09f9ca253c35"
  43: "ea7f3f74f660"
  44: "e04e2993a83a"
  45: "33ef0367b2d8"
  46: "9a4cbee74667"
  47: "ad99029738c2"
  48: "bb59ca345ec5"
  49: "1aea0080f258"
  50: "7d3fc9fcdd03"
  51: "64ec27d30969"
  52: "9ba295d38087"
  53: "69e31d07fd87"
  54: "b2410f23a627"
  55: "6ad2e6781d27"
  56: "89fdd4ca09f2"
  57: "bef231fe93e6"
  60: "028b394de490"
  61: "f711c8276ed4"
  62: "c13d8bbad1f5"
  63: "7fb9838324b8"
  64: "bcf0c08982b8"
  65: "281c636ba2d7"
  66: "654451321e88"
  67: "f15e6e94ab0e"
  68: "2c0e7d0ff795"
  69: "2fe11174084b"
  70: "f7e5c458a25f"
  71: "8413390c2cbb"
  72: "43f3b2c6e876"
  490: "f31e992877b1"
  491: "31ac30f1c50b"
  492: "caa39026cbfd"
  494: "f2d9d976e7b7"
  495: "220cf33ea17c"

  502: "322fb7cdc735"
  503: "b4d7e6c2ecc1"
  504: "044a9c1cb26a"
  511: "eb4f8ed63f6b"
  512: "8035c6e0c5c4"
  513: "9d13ee97c334"
  519: "cbddb51b0c86"
  520: "9e7171f3b33a"
  521: "3718faafae53"
  522: "f92e62e5301a"

  902: "243993916282"
  908: "f9303f9a3700"
  909: "d0ff79397b98"
  911: "d01f74de4cdc"
  912: "1a4d8ca2e3ba"
  926: "a41569f3bc2e"
  929: "42b903f5c84a"
  931: "75232dc50ac9"
  932: "3c35be6b59da"
  933: "b4fd9caf45e2"
  937: "41ddff0672f0"
  939: "0c4706d82a19"
  940: "4a51a2f66a7f"
  941: "b196e6a1c1e6"
  942: "da7df345b6b4"
  946: "e65f71a17a93"
  948: "6473e21e1ad2"
  949: "4f6efdd5478c"
  957: "f03be4348ea2"
  959: "09e21ede3bce"
  968: "e79c841d9705"

  1P: {}
