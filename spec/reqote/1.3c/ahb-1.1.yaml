format: 2
edition: 1.1
from: 2025-10-01
release: FV2604
sources:
  - BDEW's AHB 1.1 for REQOTE 1.3c, imported from Hochfrequenz's ahb-tabellen, as held in adriansprk/conuti-maco-app.
  - The readings are model-made.
  - The first day in force is that of the MIG, inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  35001: Anforderung Angebot Geräteübernahme
  35002: Anfrage Rechnungsabwicklung MSB über LF
  35003: Anfrage von Werten für ESA
  35004: Anfrage einer Konfiguration
  35005: Anfrage Angebot Änderung Technik

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=REQOTE: X
  UNH.0052=D: X
  UNH.0054=10A: X
  UNH.0051=UN: X
  UNH.0057=1.3c: X

  BGM: Muss
  BGM.1001=311:
    35001: X
  BGM.1001=Z29:
    35002: X
  BGM.1001=Z57:
    35003: X
  BGM.1001=Z74:
    35004: X [36]
  BGM.1001=Z82:
    35004: X [35]
  BGM.1001=Z93:
    35005: X
  BGM.1004: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931] [494]
  DTM+137.2379=303: X

  DTM+76:
    35001, 35003: Muss
    35004: Muss [16]
  DTM+76.2005=76:
    35001, 35003, 35004: X
  DTM+76.2380:
    35001: X [UB3]
    35003: X [931]
    35004: X [UB1]
  DTM+76.2379=303:
    35001, 35003, 35004: X

  DTM+203:
    35002: Muss [2]
  DTM+203.2005=203:
    35002: X
  DTM+203.2380:
    35002: X [UB1]
  DTM+203.2379=303:
    35002: X

  DTM+469:
    35002: Muss [1]
    35005: Muss
  DTM+469.2005=469:
    35002, 35005: X
  DTM+469.2380:
    35002: X [UB1]
    35005: X [UB1] [520]
  DTM+469.2379=303:
    35002, 35005: X

  DTM+472:
    35005: Muss
  DTM+472.2005=472:
    35005: X
  DTM+472.2380:
    35005: X [UB1] [521]
  DTM+472.2379=303:
    35005: X

  IMD:
    35004: Muss
  IMD.7081=Z55, Z64:
    35004: X

  FTX+ACB:
    35003: Kann
  FTX+ACB.4451=ACB:
    35003: X
  FTX+ACB.4440:
    35003: X

  FTX+Z13:
    35005: Soll [35] ∧ [53]
  FTX+Z13.4451=Z13:
    35005: X
  FTX+Z13.4441:
    35005: X
  FTX+Z13.4440:
    35005: X

  SG1+Z13: Muss
  SG1/RFF+Z13: Muss
  SG1/RFF+Z13.1153=Z13: X
  SG1/RFF+Z13.1154=35001:
    35001: X
  SG1/RFF+Z13.1154=35002:
    35002: X
  SG1/RFF+Z13.1154=35003:
    35003: X
  SG1/RFF+Z13.1154=35004:
    35004: X
  SG1/RFF+Z13.1154=35005:
    35005: X

  SG1+Z41:
    35004: Muss [15]
  SG1/RFF+Z41:
    35004: Muss
  SG1/RFF+Z41.1153=Z41:
    35004: X
  SG1/RFF+Z41.1154:
    35004: X [507]

  SG1+Z42:
    35004: Muss [18]
  SG1/RFF+Z42:
    35004: Muss
  SG1/RFF+Z42.1153=Z42:
    35004: X
  SG1/RFF+Z42.1154:
    35004: X [508]

  SG1+Z43:
    35004: Muss [18]
  SG1/RFF+Z43:
    35004: Muss
  SG1/RFF+Z43.1153=Z43:
    35004: X
  SG1/RFF+Z43.1154:
    35004: X [509]

  SG11+DDM:
    35004: Muss [17]
  SG11/NAD+DDM:
    35004: Muss
  SG11/NAD+DDM.3035=DDM:
    35004: X
  SG11/NAD+DDM.3039:
    35004: X [10]
  SG11/NAD+DDM.3055=9, 293:
    35004: X

  SG11+MS: Muss
  SG11/NAD+MS: Muss
  SG11/NAD+MS.3035=MS: X
  SG11/NAD+MS.3039:
    35001: X
    35002, 35003, 35004, 35005: X [10]
  SG11/NAD+MS.3055=9, 293: X
  SG11/NAD+MS.3055=332:
    35001: X

  SG11+MS/SG14:
    35001, 35002, 35003, 35004: Muss
    35005: Kann
  SG11+MS/SG14/CTA: Muss
  SG11+MS/SG14/CTA.3139=IC: X
  SG11+MS/SG14/CTA.3412:
    35001: X [500]
    35002: X [501]
    35003, 35004, 35005: X

  SG11+MS/SG14/COM: Muss
  SG11+MS/SG14/COM.3148: X (([939] [39]) ∨ ([940] [40])) ∧ [514]
  SG11+MS/SG14/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG11+MR: Muss
  SG11/NAD+MR: Muss
  SG11/NAD+MR.3035=MR: X
  SG11/NAD+MR.3039:
    35001: X
    35002, 35003, 35004, 35005: X [10]
  SG11/NAD+MR.3055=9, 293: X
  SG11/NAD+MR.3055=332:
    35001: X

  SG11+DP: Muss
  SG11/NAD+DP: Muss
  SG11/NAD+DP.3035=DP: X

  SG11+DP/LOC+172: Muss
  SG11+DP/LOC+172.3227=172: X
  SG11+DP/LOC+172.3225:
    35001: X [951] [503]
    35002: X [950] [502]
    35003: X ([950] [502]) ⊻ ([951] [503]) ⊻ ([950] [504]) ⊻ ([960] [510])
    35004: X ([950] [502] ∧ ([20] ∨ [22])) ⊻ ([951] [503] ∧ ([22] ∨ [23])) ⊻ ([960] [510] ∧ ([20] ∨ [21] ∨ [22])) ⊻ ([961] [511] ∧ ([19] ∨ [20] ∨ [21]))
    35005: X ([951] [503]) ⊻ ([961] [511]) ⊻ ([960] [510])

  SG11+DP/SG12+Z18:
    35005: Muss [44]
  SG11+DP/SG12/RFF+Z18:
    35005: Muss
  SG11+DP/SG12/RFF+Z18.1153=Z18:
    35005: X
  SG11+DP/SG12/RFF+Z18.1154:
    35005: X [950]

  SG11+DP/SG12+Z37:
    35005: Muss [2067] ∧ ([45] ⊻ [27])
  SG11+DP/SG12/RFF+Z37:
    35005: Muss
  SG11+DP/SG12/RFF+Z37.1153=Z37:
    35005: X
  SG11+DP/SG12/RFF+Z37.1154:
    35005: X [922] [517]

  SG11+Z09:
    35005: Muss [35] ∧ [518]
  SG11/NAD+Z09:
    35005: Muss
  SG11/NAD+Z09.3035=Z09:
    35005: X

  SG11+Z09/SG14:
    35005: Muss
  SG11+Z09/SG14/CTA:
    35005:
      printed: Mus
      reading: Muss
      reason: The table's cell is misprinted.
  SG11+Z09/SG14/CTA.3139=IC:
    35005: X
  SG11+Z09/SG14/CTA.3412:
    35005: X

  SG11+Z09/SG14/COM:
    35005: Muss
  SG11+Z09/SG14/COM.3148:
    35005: X (([939] [39]) ∨ ([940] [52])) ∧ [514]
  SG11+Z09/SG14/COM.3155=EM, TE, AL:
    35005: X [1P0..1]

  SG27:
    35001, 35002: Muss [2005]
  SG27/LIN:
    35001, 35002: Muss
  SG27/LIN.1082:
    35001, 35002: X [903]

  SG27++Z64:
    35004: Soll [24] ∧ [2060] ∧ [28]
  SG27/LIN++Z64:
    35004: Muss
  SG27/LIN++Z64.1082:
    35004: X [903]
  SG27/LIN++Z64.1229=Z64:
    35004: X

  SG27++Z64/PIA+5:
    35004: Muss
  SG27++Z64/PIA+5.4347=5:
    35004: X
  SG27++Z64/PIA+5.7140:
    35004: X [29]
  SG27++Z64/PIA+5.7143=Z11:
    35004: X

  SG27++Z64/SG28:
    35004: Muss
  SG27++Z64/SG28/CCI:
    35004: Muss
  SG27++Z64/SG28/CCI.7059=Z52:
    35004: X
  SG27++Z64/SG28/CCI.7037:
    35004: X

  SG27++Z65:
    35004: Soll [24] ∧ [2061] ∧ ([25] ⊻ [27] ⊻ [28])
  SG27/LIN++Z65:
    35004: Muss
  SG27/LIN++Z65.1082:
    35004: X [903]
  SG27/LIN++Z65.1229=Z65:
    35004: X

  SG27++Z65/PIA+5:
    35004: Muss
  SG27++Z65/PIA+5.4347=5:
    35004: X
  SG27++Z65/PIA+5.7140:
    35004: X [30]
  SG27++Z65/PIA+5.7143=Z11:
    35004: X

  SG27++Z65/SG28:
    35004: Muss
  SG27++Z65/SG28/CCI:
    35004: Muss
  SG27++Z65/SG28/CCI.7059=Z53:
    35004: X
  SG27++Z65/SG28/CCI.7037:
    35004: X

  SG27++Z66:
    35004: Soll [24] ∧ [2062] ∧ ([27] ⊻ [28])
  SG27/LIN++Z66:
    35004: Muss
  SG27/LIN++Z66.1082:
    35004: X [903]
  SG27/LIN++Z66.1229=Z66:
    35004: X

  SG27++Z66/PIA+5:
    35004: Muss
  SG27++Z66/PIA+5.4347=5:
    35004: X
  SG27++Z66/PIA+5.7140:
    35004: X [31]
  SG27++Z66/PIA+5.7143=Z11:
    35004: X

  SG27++Z67:
    35003: Soll [24] ∧ [2063]
    35004: Soll [24] ∧ [2063] ∧ ([25] ⊻ [26] ⊻ [27])
  SG27/LIN++Z67:
    35003, 35004: Muss
  SG27/LIN++Z67.1082:
    35003, 35004: X [903]
  SG27/LIN++Z67.1229=Z67:
    35003, 35004: X

  SG27++Z67/PIA+5:
    35003, 35004: Muss
  SG27++Z67/PIA+5.4347=5:
    35003, 35004: X
  SG27++Z67/PIA+5.7140:
    35003: X [41]
    35004: X [32]
  SG27++Z67/PIA+5.7143=Z11:
    35003, 35004: X

  SG27++Z68:
    35003: Soll [24] ∧ [2064]
    35004: Soll [24] ∧ [2064] ∧ [26]
  SG27/LIN++Z68:
    35003, 35004: Muss
  SG27/LIN++Z68.1082:
    35003, 35004: X [903]
  SG27/LIN++Z68.1229=Z68:
    35003, 35004: X

  SG27++Z68/PIA+5:
    35003, 35004: Muss
  SG27++Z68/PIA+5.4347=5:
    35003, 35004: X
  SG27++Z68/PIA+5.7140:
    35003: X [42]
    35004: X [33]
  SG27++Z68/PIA+5.7143=Z11:
    35003, 35004: X

  SG27++Z68/FTX+Z17:
    35003, 35004: Muss [512]
  SG27++Z68/FTX+Z17.4451=Z17:
    35003, 35004: X
  SG27++Z68/FTX+Z17.4440:
    35003, 35004: X [515]
  SG27++Z68/FTX+Z17.4440#2:
    35003, 35004: X [516]

  SG27++Z68/FTX+Z24:
    35003, 35004: Muss [512]
  SG27++Z68/FTX+Z24.4451=Z24:
    35003, 35004: X
  SG27++Z68/FTX+Z24.4440:
    35003, 35004: X [967]

  SG27++Z68/FTX+Z23:
    35003, 35004: Muss [512]
  SG27++Z68/FTX+Z23.4451=Z23:
    35003, 35004: X
  SG27++Z68/FTX+Z23.4440:
    35003, 35004: X [967]

  SG27++Z68/SG28+Z54:
    35004: Muss
  SG27++Z68/SG28/CCI+Z54:
    35004: Muss
  SG27++Z68/SG28/CCI+Z54.7059=Z54:
    35004: X
  SG27++Z68/SG28/CCI+Z54.7037=ZF7, ZF8:
    35004: X

  SG27++Z68/SG28+Z60:
    35003: Muss [2066] ∧ [43]
    35004: Muss [2065] ∧ [38]
  SG27++Z68/SG28/CCI+Z60:
    35003, 35004: Muss
  SG27++Z68/SG28/CCI+Z60.7059=Z60:
    35003, 35004: X
  SG27++Z68/SG28/CCI+Z60.7037:
    35003, 35004: X [37]
  SG27++Z68/SG28/CCI+Z60.7036:
    35003, 35004: X [906] ∧ [962]
  SG27++Z68/SG28/CCI+Z60.7036#2:
    35003, 35004: X [906] ∧ [962]

  SG27++Z19:
    35005: Muss [2068] ∧ [26]
  SG27/LIN++Z19:
    35005: Muss
  SG27/LIN++Z19.1082:
    35005: X [911]
  SG27/LIN++Z19.1229=Z19:
    35005: X

  SG27++Z19/PIA+5:
    35005: Muss
  SG27++Z19/PIA+5.4347=5:
    35005: X
  SG27++Z19/PIA+5.7140:
    35005: X [47] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
  SG27++Z19/PIA+5.7143=Z11:
    35005: X

  SG27++Z55:
    35005: Muss [2068] ∧ [27]
  SG27/LIN++Z55:
    35005: Muss
  SG27/LIN++Z55.1082:
    35005: X [911]
  SG27/LIN++Z55.1229=Z55:
    35005: X

  SG27++Z55/PIA+5:
    35005: Muss
  SG27++Z55/PIA+5.4347=5:
    35005: X
  SG27++Z55/PIA+5.7140:
    35005: X [50] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
  SG27++Z55/PIA+5.7143=Z11:
    35005: X

  SG27++Z56:
    35005: Muss [2068] ∧ [28]
  SG27/LIN++Z56:
    35005: Muss
  SG27/LIN++Z56.1082:
    35005: X [911]
  SG27/LIN++Z56.1229=Z56:
    35005: X

  SG27++Z56/PIA+5:
    35005: Muss
  SG27++Z56/PIA+5.4347=5:
    35005: X
  SG27++Z56/PIA+5.7140:
    35005: X [51] ∧ (([35] ∧ [49]) ⊻ ([36] ∧ [48]))
  SG27++Z56/PIA+5.7143=Z11:
    35005: X

  UNS: Muss
  UNS.0081=S: X

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "10747af9ffdf"
  2: "7fd4d89959a3"
  10: "d5a7de403ca6"
  15: "f8ed648da4c8"
  16: "b6708e15cfc2"
  17: "870a9837a56b"
  18: "5c121004af12"
  19: "412011e5a389"
  20: "7a46adfde322"
  21: "b1ba39e8530b"
  22: "d72b130ea90f"
  23: "b8d6a3528919"
  24: "eee7788e1229"
  25: "5ff5905f33d0"
  26: "6dd77aa15509"
  27: "aba58524999a"
  28: "566da078d8ab"
  29: "e509b26fc559"
  30: "e156ede7781a"
  31: "b512ce8939ae"
  32: "c248b72bab31"
  33: "69ae27b6873d"
  35: "dd70cce93555"
  36: "3b11ef5fbb6d"
  37: "3506d121c472"
  38: "e29693da3cad"
  39: "390ecbfcec6b"
  40: "a899b632e9c4"
  41: "960cb0041ce7"
  42: "907c8cacb7a1"
  43: "7b9fb6ef01f1"
  44: "eee45dc3d1f6"
  45: "566da078d8ab"
  47: "1bdd418397bb"
  48: "5459b359bc5c"
  49: "4e9d423da322"
  50: "74ddfa225e95"
  51: "179359508be2"
  52: "1235033d9a78"
  53: "3e4b7a67cd17"
  490: "f31e992877b1"
  491: "31ac30f1c50b"
  492: "caa39026cbfd"
  493: "0dc4bdd3d4c9"
  494: "4f029d0c994b"

  500: "5c8db1945bc7"
  501: "5807563d0499"
  502: "2bc627c15b00"
  503: "c74738fb6172"
  504: "5efc8a98614e"
  507: "f2f90570a53f"
  508: "6f0424507918"
  509: "9a40d5d494c9"
  510: "d94031de6e1c"
  511: "f15a79ea3c69"
  512: "d29e53180360"
  514: "cbddb51b0c86"
  515: "f6d736dccd55"
  516: "8108761fac7e"
  517: "0fbf60541d04"
  518: "70923a291d6d"
  520: "95fbcc74caa7"
  521: "c76a302aed8f"

  903: "f2931e9bdcb5"
  906: "4d91a65486c5"
  911: "d01f74de4cdc"
  922: "f32f91fb5769"
  931: "75232dc50ac9"
  932: "3c35be6b59da"
  933: "b4fd9caf45e2"
  934: "6f8824cf0096"
  935: "f5afe21896cf"
  939: "0c4706d82a19"
  940: "4a51a2f66a7f"
  950: "4efccb96ff19"
  951: "bcffbad81f4a"
  960: "16b3b6d310e4"
  961: "5668bd7dbaef"
  962: "b08b875e82b8"
  967: "92fb217e76b5"

  2005: "d5624eb48e0b"
  2060: "516f5c9d0622"
  2061: "8dc5b76219bf"
  2062: "20a299260903"
  2063: "c5212316b59a"
  2064: "da3bb0e162a1"
  2065: "891556e6d72d"
  2066: "1457da03b95d"
  2067: "efccbb011077"
  2068: "b797d1c497b8"

  1P: {}
