format: 1
edition: 1.0b
from: 2026-10-01
sources:
  - BDEW's INVOIC AHB 1.0b, as extracted in sh-prog-edi/EdifactGenerator in August 2026, checked against BDEW's XML of AHB
    1.0a in JoschaMetze/edifact_mapper.
  - What differs from 1.0a, with [90], [527], [903] and [2000], rests on sh-prog-edi/EdifactGenerator alone. The rows of UNT
    are inferred.
  - The keys UB1 to UB3 and those that they use come from BDEW's Allgemeine Festlegungen, by way of
    Hochfrequenz/xml-fundamend-python and Hochfrequenz/ahbicht.
  - The first day in force is inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  31001: Abschlagsrechnung
  31002: NN-Rechnung
  31003: WiM-Rechnung
  31004: Stornorechnung
  31005: MMM-Rechnung
  31006: MMM-selbst ausgestellte Rechnung
  31007: Aggregierte MMM-Rechnung
  31008: Aggregierte MMM-selbst ausgestellte Rechnung
  31009: MSB-Rechnung
  31010: Kapazitätsrechnung
  31011: Rechnung sonstige Leistung

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=INVOIC: X
  UNH.0052=D: X
  UNH.0054=06A: X
  UNH.0051=UN: X
  UNH.0057=2.8e: X

  BGM: Muss
  BGM.1001=380:
    31001, 31002, 31003, 31005, 31007, 31009, 31010, 31011: X
  BGM.1001=389:
    31006, 31008: X
  BGM.1001=457, Z25:
    31004: X
  BGM.1004:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31011: X
    31010: X [517]
  BGM.1225=7, 9: X

  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31011: X [931]
    31010: X [931] ∧ [90]
  DTM+137.2379=303: X

  DTM+9: Muss
  DTM+9.2005=9: X
  DTM+9.2380: X [931]
  DTM+9.2379=303: X

  DTM+155:
    31002, 31005, 31006, 31007, 31008, 31009, 31010: Muss
    31003: Soll [2]
    31004: Muss [18] ∧ [44] ∧ [49] Soll [19] ∧ [1]
    31011: Muss [53]
  DTM+155.2005=155:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  DTM+155.2380:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31011: X [UB3]
    31009: X [UB1]
    31010: X [UB2]
  DTM+155.2379=303:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X

  DTM+156:
    31002, 31005, 31006, 31007, 31008, 31009, 31010: Muss
    31003: Soll [2]
    31004: Muss [18] ∧ [44] ∧ [49] Soll [19] ∧ [1]
    31011: Muss [53]
  DTM+156.2005=156:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  DTM+156.2380:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31011: X [UB3]
    31009: X [UB1]
    31010: X [UB2]
  DTM+156.2379=303:
    31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X

  DTM+Z42:
    31001: Muss
    31004: Muss [55]
  DTM+Z42.2005=Z42:
    31001, 31004: X
  DTM+Z42.2380:
    31001, 31004: X [UB3]
  DTM+Z42.2379=303:
    31001, 31004: X

  DTM+Z43:
    31001: Muss
    31004: Muss [55]
  DTM+Z43.2005=Z43:
    31001, 31004: X
  DTM+Z43.2380:
    31001, 31004: X [UB3]
  DTM+Z43.2379=303:
    31001, 31004: X

  DTM+203:
    31003: Soll [3]
    31004: Muss [47] Soll [19] ∧ [1]
    31011: Muss [47]
  DTM+203.2005=203:
    31003, 31004, 31011: X
  DTM+203.2380:
    31003: X [931]
    31004: X ([931] [60]) ⊻ [61]
    31011: X [518]
  DTM+203.2379=303:
    31003: X
    31004: X [19]
  DTM+203.2379=102:
    31004: X [47]
    31011: X

  DTM+Z11:
    31005, 31006: Soll [15]
  DTM+Z11.2005=Z11:
    31005, 31006: X
  DTM+Z11.2380:
    31005, 31006: X [UB3]
  DTM+Z11.2379=303:
    31005, 31006: X

  DTM+Z12:
    31005, 31006: Soll [16]
  DTM+Z12.2005=Z12:
    31005, 31006: X
  DTM+Z12.2380:
    31005, 31006: X [UB3]
  DTM+Z12.2379=303:
    31005, 31006: X

  IMD: Muss
  IMD.7081=ABR, JVR, MVR, ZVR, 13I:
    31002, 31004: X
  IMD.7081=ABS:
    31001, 31004: X
  IMD.7081=WIM:
    31003, 31004: X
  IMD.7081=13R:
    31002, 31004: X [493] ∨ [57]
  IMD.7081=MMM:
    31004, 31005, 31006, 31007, 31008: X
  IMD.7081=MSB:
    31004, 31009: X [72] ∨ [76]
  IMD.7081=NAP:
    31004: X [493]
    31010: X
  IMD.7081=Z43, Z44:
    31004, 31011: X
  IMD.7081=Z45:
    31004, 31011: X [492]
  IMD.7081=SOR:
    31002, 31004: X [492] ∧ [56]
  IMD.7081=KON, TEC:
    31004, 31009: X
  IMD.7009=Z06, Z07:
    31005, 31006: X

  FTX+REG: Soll [4]
  FTX+REG.4451=REG: X
  FTX+REG.4441=RCH: X

  GEI+Z01:
    31002: Muss [41]
  GEI+Z01.9649=Z01:
    31002: X
  GEI+Z01.7365=Z01:
    31002: X [78] ∧ [83]
  GEI+Z01.7365=Z02, Z03, Z06, Z07:
    31002: X
  GEI+Z01.7365=Z04, Z05:
    31002: X [79]
  GEI+Z01.7365=Z08:
    31002: X [80] ∧ [83]
  GEI+Z01.7365=Z09:
    31002: X [81] ∧ [82]
  GEI+Z01.7365=Z10:
    31002: X [78] ∧ [80]

  SG1+Z13: Muss
  SG1/RFF+Z13: Muss
  SG1/RFF+Z13.1153=Z13: X
  SG1/RFF+Z13.1154=31001:
    31001: X
  SG1/RFF+Z13.1154=31002:
    31002: X
  SG1/RFF+Z13.1154=31003:
    31003: X
  SG1/RFF+Z13.1154=31004:
    31004: X
  SG1/RFF+Z13.1154=31005:
    31005: X
  SG1/RFF+Z13.1154=31006:
    31006: X
  SG1/RFF+Z13.1154=31007:
    31007: X
  SG1/RFF+Z13.1154=31008:
    31008: X
  SG1/RFF+Z13.1154=31009:
    31009: X
  SG1/RFF+Z13.1154=31010:
    31010: X
  SG1/RFF+Z13.1154=31011:
    31011: X

  SG1+OI:
    31002: Muss [41]
    31004: Muss
    31011: Muss [48]
  SG1/RFF+OI:
    31002, 31004, 31011: Muss
  SG1/RFF+OI.1153=OI:
    31002: X
    31004: X [515]
    31011: X [521]
  SG1/RFF+OI.1154:
    31002, 31004, 31011: X

  SG1+OI/DTM+171:
    31002, 31004, 31011: Muss
  SG1+OI/DTM+171.2005=171:
    31002, 31004, 31011: X
  SG1+OI/DTM+171.2380:
    31002: X
    31004, 31011: X [931]
  SG1+OI/DTM+171.2379=303:
    31002, 31004, 31011: X

  SG1+ACE:
    31002: Muss [492] ∧ [36] ∧ [50] Soll [492] ∧ [37] ∧ [516] ∧ [50]
    31003, 31007, 31008: Muss
    31005, 31006: Muss [17]
    31009: Muss [66] ∨ ([73] ∧ [72]) ∨ [87]
    31011: Muss [47]
  SG1/RFF+ACE:
    31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: Muss
  SG1/RFF+ACE.1153=ACE:
    31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X
  SG1/RFF+ACE.1154:
    31002: X [514]
    31003, 31011: X [501]
    31005, 31006: X [502]
    31007, 31008: X [507]
    31009: X ([66] ∧ [501]) ⊻ ([73] ∧ [508]) ⊻ ([87] ∧ [501])

  SG1+Z56:
    31002: Muss [88] ∧ [492]
  SG1/RFF+Z56:
    31002: Muss
  SG1/RFF+Z56.1153=Z56:
    31002: X
  SG1/RFF+Z56.1154:
    31002: X

  SG2+MS: Muss
  SG2/NAD+MS: Muss
  SG2/NAD+MS.3035=MS: X
  SG2/NAD+MS.3039:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31011: X
    31009: X [45]
    31010:
      printed: X [493]
      reading: X [gas]
      reason: On an MP-ID, [493] restricts that ID, as [46] of AHB 2.5 does. It does not ask for the ID to be left out.
  SG2/NAD+MS.3055=9: X
  SG2/NAD+MS.3055=293:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X
  SG2/NAD+MS.3055=332:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31010, 31011: X
  SG2/NAD+MS.3036: X
  SG2/NAD+MS.3045=Z01, Z02:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31011: X
    31010:
      printed: ""
      reading: K
      reason: The handbook leaves out an element that the MIG requires, so it may be sent or not.
  SG2/NAD+MS.3042: S [7]
  SG2/NAD+MS.3164: M
  SG2/NAD+MS.3251: X
  SG2/NAD+MS.3207: X

  SG2+MS/SG3: Muss
  SG2+MS/SG3/RFF: Muss [527]
  SG2+MS/SG3/RFF.1153=VA: X
  SG2+MS/SG3/RFF.1153=FC: X [6]
  SG2+MS/SG3/RFF.1154: X

  SG2+MS/SG5: Kann
  SG2+MS/SG5/CTA: Muss
  SG2+MS/SG5/CTA.3139=IC: X
  SG2+MS/SG5/CTA.3412: X

  SG2+MS/SG5/COM: Muss
  SG2+MS/SG5/COM.3148: X (([939] [74]) ⊻ ([940] [75])) ∧ [524]
  SG2+MS/SG5/COM.3155=EM, FX, TE, AJ, AL: X [1P0..1]

  SG2+MR: Muss
  SG2/NAD+MR: Muss
  SG2/NAD+MR.3035=MR: X
  SG2/NAD+MR.3039:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31011: X
    31009: X [45]
    31010:
      printed: X [493]
      reading: X [gas]
      reason: On an MP-ID, [493] restricts that ID, as [46] of AHB 2.5 does. It does not ask for the ID to be left out.
  SG2/NAD+MR.3055=9: X
  SG2/NAD+MR.3055=293:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X
  SG2/NAD+MR.3055=332:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31010, 31011: X
  SG2/NAD+MR.3036: X
  SG2/NAD+MR.3045=Z01, Z02:
    31001, 31002, 31003, 31004, 31005, 31006, 31007, 31008, 31009, 31011: X
    31010:
      printed: ""
      reading: K
      reason: The handbook leaves out an element that the MIG requires, so it may be sent or not.
  SG2/NAD+MR.3042: S [7]
  SG2/NAD+MR.3164: M
  SG2/NAD+MR.3251: X
  SG2/NAD+MR.3207: X

  SG2+MR/SG3:
    31001, 31002, 31003, 31004, 31005, 31007, 31009, 31010, 31011: Muss [5] ∧ [527] Soll [4] ∧ [527]
    31006, 31008: Muss [527]
  SG2+MR/SG3/RFF: Muss
  SG2+MR/SG3/RFF.1153=VA: X
  SG2+MR/SG3/RFF.1153=FC: X [6]
  SG2+MR/SG3/RFF.1154: X

  SG2+DP:
    31001, 31002, 31003, 31005, 31006, 31009, 31011: Muss
    31004: Muss [30]
  SG2/NAD+DP:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: Muss
  SG2/NAD+DP.3035=DP:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X
  SG2/NAD+DP.3124:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: K
  SG2/NAD+DP.3042:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: S [22] M [23]
  SG2/NAD+DP.3164:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: M
  SG2/NAD+DP.3251:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X
  SG2/NAD+DP.3207:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X

  SG2+DP/LOC+172:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: Muss
  SG2+DP/LOC+172.3227=172:
    31001, 31002, 31003, 31004, 31005, 31006, 31009, 31011: X
  SG2+DP/LOC+172.3225:
    31001, 31002, 31005, 31006: X [950] [509]
    31003: X [951] [510]
    31004, 31009: X ([950] [509]) ⊻ ([951] [510]) ⊻ ([960] [522]) ⊻ ([961] [523])
    31011: X ([950] [509] ∧ ([64] ∨ [70])) ∨ ([960] [522] ∧ [71] ∧ [53])

  SG2+ZSH:
    31004: Muss [31]
    31007, 31008: Muss
  SG2/NAD+ZSH:
    31004, 31007, 31008: Muss
  SG2/NAD+ZSH.3035=ZSH:
    31004, 31007, 31008: X
  SG2/NAD+ZSH.3039:
    31004, 31007, 31008: X

  SG7: Muss
  SG7/CUX+2: Muss
  SG7/CUX+2.6347=2: X
  SG7/CUX+2.6345=EUR: X
  SG7/CUX+2.6343=4: X

  SG8: Muss
  SG8/PYT+3: Muss
  SG8/PYT+3.4279=3: X

  SG8/DTM+265: Muss
  SG8/DTM+265.2005=265: X
  SG8/DTM+265.2380:
    31001, 31002, 31003: X [UB1] ∧ (([493] ∧ [20] ∧ [24]) ⊻ ([493] ∧ [21] ∧ [25]) ⊻ [492])
    31004, 31009, 31010, 31011: X [UB1]
    31005: X (([UB1] ∧ [20] ∧ [24]) ⊻ ([UB1] ∧ [21] ∧ [25]))
    31006, 31008: X [UB1] ∧ [25]
    31007: X [UB1] ∧ [24]
  SG8/DTM+265.2379=303: X

  SG26:
    31001: Muss [2000]
    31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/LIN:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/LIN.1082:
    31001: X [903]
    31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X [911]
  SG26/LIN.7140:
    31001, 31003, 31005, 31006, 31007, 31008, 31009, 31010: X [40]
    31002: X ([50] ∧ ([67] ⊻ [68])) ⊻ ([41] ∧ ([67] ⊻ [68] ⊻ [69]))
    31011: X [520]
  SG26/LIN.7143=Z01:
    31001, 31003, 31005, 31006, 31007, 31008, 31010: X
    31002: X [493] ⊻ ([492] ∧ [51])
    31009: X [77]
  SG26/LIN.7143=Z09:
    31002: X [492] ∧ [59]
    31009: X [65] ∨ [66] ∨ [87]
    31011: X

  SG26/QTY+47:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: Muss
  SG26/QTY+47.6063=47:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X
  SG26/QTY+47.6060:
    31001, 31003, 31009: X [902] ∧ [906]
    31002: X [910] ∧ [906]
    31005, 31006, 31007, 31008, 31011: X [902] ∧ [937]
  SG26/QTY+47.6411=KWH:
    31002, 31005, 31006, 31007, 31008: X
  SG26/QTY+47.6411=KWT:
    31002: X
  SG26/QTY+47.6411=KVR:
    31002: X [492] ∧ [51]
  SG26/QTY+47.6411=K3:
    31002: X [492] ∧ [51]
    31011: X
  SG26/QTY+47.6411=H87:
    31001, 31002, 31003, 31009, 31011: X

  SG26/QTY+136:
    31002, 31003, 31009: Soll [8]
  SG26/QTY+136.6063=136:
    31002, 31003, 31009: X
  SG26/QTY+136.6060:
    31002, 31003, 31009: X [908] [85] ⊻ [914] [86]
  SG26/QTY+136.6411=DAY:
    31002, 31003, 31009: X
  SG26/QTY+136.6411=MON, ANN:
    31002: X [51] ∨ [493]
    31003: X
    31009: X [64]

  SG26/QTY+Z17:
    31005: Muss [14]
  SG26/QTY+Z17.6063=Z17:
    31005: X
  SG26/QTY+Z17.6060:
    31005: X [927]

  SG26/DTM+155:
    31001, 31002, 31005, 31006, 31007, 31008, 31010: Muss
    31003, 31009: Muss [9]
    31011: Muss [53]
  SG26/DTM+155.2005=155:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  SG26/DTM+155.2380:
    31001, 31002, 31003, 31005, 31006, 31009, 31010: X [UB3]
    31007, 31008: X [UB2]
    31011: X [UB1]
  SG26/DTM+155.2379=303:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X

  SG26/DTM+156:
    31001, 31002, 31005, 31006, 31007, 31008, 31010: Muss
    31003, 31009: Muss [9]
    31011: Muss [53]
  SG26/DTM+156.2005=156:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  SG26/DTM+156.2380:
    31001, 31002, 31003, 31005, 31006, 31009, 31010: X [UB3]
    31007, 31008: X [UB2]
    31011: X [UB1]
  SG26/DTM+156.2379=303:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X

  SG26/DTM+203:
    31003, 31009: Muss [10]
    31011: Muss [47]
  SG26/DTM+203.2005=203:
    31003, 31009, 31011: X
  SG26/DTM+203.2380:
    31003, 31009: X [931]
    31011: X [518]
  SG26/DTM+203.2379=303:
    31003, 31009: X
  SG26/DTM+203.2379=102:
    31011: X

  SG26/SG27+203:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/SG27/MOA+203:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/SG27/MOA+203.5025=203:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  SG26/SG27/MOA+203.5004:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X [930]

  SG26/SG27+131:
    31002:
      printed: Muss [26] ⊻ [27]
      reading: Muss [26] ∨ [27]
      reason: A position with both a discount and a surcharge has a total too. AHB 2.5 has ∨.
  SG26/SG27/MOA+131:
    31002: Muss
  SG26/SG27/MOA+131.5025=131:
    31002: X
  SG26/SG27/MOA+131.5004:
    31002: X [930]

  SG26/SG29:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: Muss
  SG26/SG29/PRI+CAL:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: Muss
  SG26/SG29/PRI+CAL.5125=CAL:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31011: X
  SG26/SG29/PRI+CAL.5118:
    31001, 31003, 31005, 31006, 31007, 31008, 31009: X [912]
    31002, 31011: X [946]
  SG26/SG29/PRI+CAL.6411=DAY:
    31002, 31003: X [12]
    31009: X [12] ∧ [65]
  SG26/SG29/PRI+CAL.6411=MON:
    31002: X [12] ∧ ([51] ∨ [493])
    31003: X [12]
  SG26/SG29/PRI+CAL.6411=ANN:
    31002: X [12] ∧ ([51] ∨ [493])
    31003: X [12]
    31009: X [12] ∧ [77]

  SG26/SG34:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/SG34/TAX+7:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: Muss
  SG26/SG34/TAX+7.5283=7:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  SG26/SG34/TAX+7.5153=VAT:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X
  SG26/SG34/TAX+7.5278:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X [902] ∧ [930]
  SG26/SG34/TAX+7.5305=S, O, AE:
    31001, 31002, 31003, 31005, 31006, 31007, 31008, 31009, 31010, 31011: X

  SG26/SG39+A:
    31002: Soll [11]
  SG26/SG39/ALC+A:
    31002: Muss
  SG26/SG39/ALC+A.5463=A:
    31002: X
  SG26/SG39/ALC+A.5189=Z01, Z04:
    31002: X

  SG26/SG39+A/SG41:
    31002: Muss
  SG26/SG39+A/SG41/PCD+3:
    31002: Muss
  SG26/SG39+A/SG41/PCD+3.5245=3:
    31002: X
  SG26/SG39+A/SG41/PCD+3.5482:
    31002: X [914] ∧ [930]

  SG26/SG39+A/SG42+25:
    31002: Muss [32]
  SG26/SG39+A/SG42/MOA+25:
    31002: Muss
  SG26/SG39+A/SG42/MOA+25.5025=25:
    31002: X
  SG26/SG39+A/SG42/MOA+25.5004:
    31002: X [930] [512]

  SG26/SG39+A/SG42+Z01:
    31002: Muss [32]
  SG26/SG39+A/SG42/MOA+Z01:
    31002: Muss
  SG26/SG39+A/SG42/MOA+Z01.5025=Z01:
    31002: X
  SG26/SG39+A/SG42/MOA+Z01.5004:
    31002: X [930] [513]

  SG26/SG39+C:
    31002: Soll [28]
  SG26/SG39/ALC+C:
    31002: Muss
  SG26/SG39/ALC+C.5463=C:
    31002: X
  SG26/SG39/ALC+C.5189=Z02:
    31002: X [29]
  SG26/SG39/ALC+C.5189=Z03, Z04:
    31002: X
  SG26/SG39/ALC+C.5189=Z05:
    31002: X [525]

  SG26/SG39+C/SG41:
    31002: Muss [84]
  SG26/SG39+C/SG41/PCD+3:
    31002: Muss
  SG26/SG39+C/SG41/PCD+3.5245=3:
    31002: X
  SG26/SG39+C/SG41/PCD+3.5482:
    31002: X [914] ∧ [930]

  UNS: Muss
  UNS.0081=S: X

  SG50+77: Muss
  SG50/MOA+77: Muss
  SG50/MOA+77.5025=77: X
  SG50/MOA+77.5004:
    31001, 31002, 31003, 31004, 31009, 31010, 31011: X [930]
    31005, 31007: X [930] [503]
    31006, 31008: X [930] [504]

  SG50+113:
    31002: Soll [13] ∧ [519]
    31004: Soll [34]
    31010: Soll [13]
  SG50/MOA+113:
    31002, 31004, 31010: Muss
  SG50/MOA+113.5025=113:
    31002, 31004, 31010: X
  SG50/MOA+113.5004:
    31002: X [930] ∧ [526]
    31004, 31010: X [930]

  SG50+113/SG51:
    31002: Soll [22] ∧ (([492] ∧ [42]) ⊻ ([493] ∧ [88])) ∧ [54]
    31010: Muss
  SG50+113/SG51/RFF+AFL:
    31002, 31010: Muss
  SG50+113/SG51/RFF+AFL.1153=AFL:
    31002, 31010: X
  SG50+113/SG51/RFF+AFL.1154:
    31002, 31010: X

  SG50+113/SG51/DTM+3:
    31002, 31010: Muss
  SG50+113/SG51/DTM+3.2005=3:
    31002, 31010: X
  SG50+113/SG51/DTM+3.2380:
    31002: X
    31010: X [931]
  SG50+113/SG51/DTM+3.2379=303:
    31002, 31010: X

  SG50+Z01:
    31002: Muss [32]
    31004: Soll [34]
  SG50/MOA+Z01:
    31002, 31004: Muss
  SG50/MOA+Z01.5025=Z01:
    31002, 31004: X
  SG50/MOA+Z01.5004:
    31002, 31004: X [930]

  SG50+9: Muss
  SG50/MOA+9: Muss
  SG50/MOA+9.5025=9: X
  SG50/MOA+9.5004: X [930]

  SG52: Muss
  SG52/TAX+7: Muss
  SG52/TAX+7.5283=7: X
  SG52/TAX+7.5153=VAT: X
  SG52/TAX+7.5278: X [902] ∧ [930]
  SG52/TAX+7.5305=S, O, AE: X

  SG52/MOA+113:
    31002, 31010: Soll [13]
    31004: Soll [34]
  SG52/MOA+113.5025=113:
    31002, 31004, 31010: X
  SG52/MOA+113.5004:
    31002, 31004, 31010: X [930]

  SG52/MOA+115:
    31002, 31004, 31010: Muss [58]
  SG52/MOA+115.5025=115:
    31002, 31004, 31010: X
  SG52/MOA+115.5004:
    31002, 31004, 31010: X [930]

  SG52/MOA+125: Muss
  SG52/MOA+125.5025=125: X
  SG52/MOA+125.5004: X [930]

  SG52/MOA+161: Muss
  SG52/MOA+161.5025=161: X
  SG52/MOA+161.5004: X [930]

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1:
    sender: true
    says: {en: the cancelled invoice had it, de: die stornierte Rechnung diese Angabe hatte}
    text: "afa2b3aed6bd"
  2: {sender: true, says: {en: a device is leased, de: ein Gerät verpachtet wird}, text: "f7e2794eb5b9"}
  3: {sender: true, says: {en: a device is sold, de: ein Gerät verkauft wird}, text: "00234d74fa4e"}
  4: {sender: true, says: {en: the receiver owes the tax, de: der Empfänger die Steuer schuldet}, text: "2fdcccb66ec3"}
  5: {when: /SG2/NAD+MR.3207 != DE, text: "b28559373ebb"}
  6: {when: /SG2/NAD+MR.3207 = DE, text: "35c19ff3004a"}
  7:
    sender: true
    says: {en: the postcode is not a large customer's own, de: die Postleitzahl keinem Großkunden gehört}
    text: "0ffa6bdd2ff3"
  8: {sender: true, says: {en: the price depends on time, de: der Preis von der Zeit abhängt}, text: "19789804d917"}
  9: {when: not exists this SG26/DTM+203, text: "813ef2fff5b8"}
  10: {when: not exists this SG26/DTM+155 and not exists this SG26/DTM+156, text: "ded91368570e"}
  11: {sender: true, says: {en: a discount is given, de: ein Abschlag gewährt wird}, text: "d796839dba0a"}
  12: {when: exists this SG26/QTY+136, text: "718cb60e1e98"}
  13: {sender: true, says: {en: something was prepaid, de: etwas vorausbezahlt wurde}, text: "6999846f1ece"}
  14: {when: this SG26/LIN.7140 = "9990001000748", text: "0b44c819fd0b"}
  15: {sender: true, says: {en: the period was balanced, de: der Zeitraum bilanziert wurde}, text: "0c66409e85ca"}
  16: {sender: true, says: {en: the grid was used, de: das Netz genutzt wurde}, text: "4b082db192e0"}
  17: {when: exists /DTM+Z11, text: "9f24f44753ad"}
  18: {when: /IMD.7081 != WIM, text: "19c611f990ae"}
  19: {when: /IMD.7081 = WIM, text: "ac086b305139"}
  20: {when: /SG50/MOA+9.5004 >= 0, text: "327d3f505940"}
  21: {when: /SG50/MOA+9.5004 < 0, text: "20c1e9aaffea"}
  22: {sender: true, says: {en: there is one, de: es die Angabe gibt}, text: "5542cdf2159c"}
  23: {when: not exists .3124, text: "f5ed13a4d6f6"}
  # BDEW states neither the calendar nor whether the due date counts itself, so two days either way are in doubt.
  24:
    check: workdays(/DTM+137.2380, value) >= 10
    doubt: workdays(/DTM+137.2380, value) >= 8 and workdays(/DTM+137.2380, value) <= 12
    says: {en: be at least 10 working days after the invoice date, de: mindestens 10 Werktage nach dem Nachrichtendatum liegen}
    text: "0408da5be400"
  25:
    check: workdays(/DTM+137.2380, value) <= 10 and day(value) >= day(/DTM+137.2380)
    doubt: day(value) < day(/DTM+137.2380) or workdays(/DTM+137.2380, value) >= 8 and workdays(/DTM+137.2380, value) <= 12
    says: {en: be within 10 working days from the invoice date, de: innerhalb von 10 Werktagen ab dem Nachrichtendatum liegen}
    text: "36a0c594dd62"
  26:
    when: exists this SG26/SG39/ALC+A+:Z04
    text: "f53fc4ca8f3e"
  27: {when: exists this SG26/SG39/ALC+C, text: "54a64f748fd8"}
  28: {sender: true, says: {en: a surcharge is made, de: ein Zuschlag erhoben wird}, text: "043cea5d99b6"}
  # The German day counts. In UTC, the first day of 2016 starts in 2015.
  29: {when: day(/DTM+155.2380) <= 2015-12-31, doubt: day(/DTM+155.2380) = 2016-01-01, text: "3d45b15bf3bb"}
  30:
    when: ask role(/SG2/NAD+MR.3039) not in (MGV, KN)
    says:
      en: the receiver is neither a market area manager (MGV) nor a capacity user (KN)
      de: der Empfänger weder die Rolle MGV noch KN hat
    text: "8c712a6e90f3"
  31:
    when: ask role(/SG2/NAD+MR.3039) = MGV
    says: {en: the receiver is a market area manager (MGV), de: der Empfänger die Rolle MGV hat}
    text: "365cace5803a"
  # In SG42 this is the discount at hand, and in SG50 that of any position.
  32:
    when: exists ALC+A+:Z01
    text: "a31c4db102a4"
  34:
    sender: true
    says: {en: the original invoice had it, de: die Ursprungsrechnung diese Angabe hatte}
    text: "a0b82302a863"
  # The German day counts. A period that ends as this day starts does not include it.
  36: {when: day(/DTM+156.2380) >= 2019-12-01, doubt: day(/DTM+156.2380) = 2019-12-01, text: "0986fe1bd0fa"}
  37:
    sender: true
    says: {en: a delivery note was sent before, de: vorher ein Lieferschein gesendet wurde}
    text: "c015753483bf"
  40:
    check: ask article(value) in (number, id, special)
    says:
      en: be an article number of this PID or an article ID
      de: eine Artikelnummer dieses Prüfidentifikators oder eine Artikel-ID sein
    text: "71f6d5c6fb26"
  41: {when: /IMD.7081 = SOR, text: "032b15585ac2"}
  42: {when: /DTM+155.2380 >= 2023-01-01, text: "ced6f427b8ac"}
  44: {when: /IMD.7081 != ABS, text: "ca22c42bf85d"}
  45:
    check: ask sector(value) = Strom
    says: {en: belong to the electricity sector, de: zur Sparte Strom gehören}
    text: "a9100a12dfa1"
  47: {when: /IMD.7081 = Z43, text: "2e25b2ecfb40"}
  48: {when: /IMD.7081 = Z44, text: "86d376190686"}
  49:
    when: /IMD.7081 not in (Z43, Z44)
    text: "3594b8bb0e8d"
  50: {when: /IMD.7081 != SOR, text: "3c780c0d6ff9"}
  51: {when: this SG26/DTM+156.2380 <= 2023-01-01, text: "a2f3d3b370be"}
  53: {when: /IMD.7081 = Z45, text: "72f3173b98e4"}
  54:
    when: /IMD.7081 in (ABR, JVR, ZVR)
    text: "07a308f2b382"
  55: {when: /IMD.7081 = ABS, text: "7c7c6355a0a8"}
  56: {when: /DTM+137.2380 >= 2023-01-01, text: "10161efbd56a"}
  57: {when: /DTM+156.2380 <= 2023-01-01, text: "aafb1478eb53"}
  58: {when: exists this SG52/MOA+113, text: "e3f31b3b3ce3"}
  59: {when: this SG26/DTM+155.2380 >= 2023-01-01, text: "c8ee74f00ce4"}
  60: {when: .2379 = 303, text: "0268e14ed13d"}
  61: {when: .2379 = 102, text: "af4f8f21b08e"}
  64: {when: /DTM+156.2380 <= 2024-01-01, text: "c23c7d1510f0"}
  65: {when: this SG26/DTM+155.2380 >= 2024-01-01, text: "c5229a84e378"}
  66: {when: /IMD.7081 = KON, text: "c547d55ff083"}
  67:
    check: ask article(value) = number
    says: {en: be an article number of this PID, de: eine Artikelnummer dieses Prüfidentifikators sein}
    text: "44444f8f2306"
  68:
    check: ask article(value) = id
    says: {en: be an article ID for invoices, de: eine Artikel-ID für Rechnungen sein}
    text: "2f5ff7e98a9c"
  69:
    check: ask article(value) = special
    says: {en: be an article ID for special invoices, de: eine Artikel-ID für Sonderrechnungen sein}
    text: "cec1cb409e31"
  70: {when: /IMD.7081 != Z45, text: "3c32c3803c55"}
  71: {when: /DTM+155.2380 >= 2024-01-01, text: "1c04ee5b73f8"}
  72:
    when: ask role(/SG2/NAD+MR.3039) = LF
    says: {en: the receiver is a supplier (LF), de: der Empfänger die Rolle LF hat}
    text: "0319cdd93361"
  73: {when: /IMD.7081 = MSB, text: "15c07d2337ee"}
  74: {when: .3155 = EM, text: "390ecbfcec6b"}
  75:
    when: .3155 in (TE, FX, AJ, AL)
    text: "a899b632e9c4"
  76:
    when: ask role(/SG2/NAD+MR.3039) = NB
    says: {en: the receiver is a grid operator (NB), de: der Empfänger die Rolle NB hat}
    text: "04256be5e249"
  77: {when: this SG26/DTM+156.2380 <= 2024-01-01, text: "3c719fee2f6f"}
  # [78] to [83] print the code where the qualifier stands, which is always Z01. They mean element 7365.
  78: {when: not exists /GEI+Z01+Z08, text: "478ceddf1eff"}
  79: {when: not exists /GEI+Z01+Z09, text: "cb1e5af01ed8"}
  80: {when: not exists /GEI+Z01+Z01, text: "1608eb2cc393"}
  81: {when: not exists /GEI+Z01+Z04, text: "d190caf62a07"}
  82: {when: not exists /GEI+Z01+Z05, text: "72fd5f5161d2"}
  83: {when: not exists /GEI+Z01+Z10, text: "2e15446284da"}
  84:
    when: this SG39/ALC+C.5189 in (Z02, Z03, Z04)
    text: "748f3f4c1886"
  85: {when: .6411 = DAY, text: "a7437e139bf5"}
  86:
    when: .6411 in (MON, ANN)
    text: "302154b3174b"
  87: {when: /IMD.7081 = TEC, text: "52043582ac64"}
  88: {when: /DTM+155.2380 >= 2026-01-01, text: "582d607f86fe"}
  90: {check: value < 2027-01-01, text: "c03996d2228f"}
  490:
    when: summer(value)
    says: {en: the date lies in German summer time, de: der Zeitpunkt in der Sommerzeit liegt}
    text: "f31e992877b1"
  491:
    when: not summer(value)
    says: {en: the date lies in German winter time, de: der Zeitpunkt in der Winterzeit liegt}
    text: "31ac30f1c50b"
  492:
    when: ask sector(/SG2/NAD+MR.3039) = Strom
    says: {en: the receiver is in the electricity sector, de: der Empfänger zur Sparte Strom gehört}
    text: "caa39026cbfd"
  493:
    when: ask sector(/SG2/NAD+MR.3039) = Gas
    says: {en: the receiver is in the gas sector, de: der Empfänger zur Sparte Gas gehört}
    text: "0dc4bdd3d4c9"

  501: {hint: {en: the number of the ORDERS, de: die Nummer der ORDERS}, text: "cfe4c9f4e72f"}
  502: {hint: {en: the number of the MSCONS for balancing, de: die Nummer der MSCONS zur Bilanzierung}, text: "2deb66da7b50"}
  503:
    hint: {en: positive if the issuer is owed money, de: "positiv, wenn der Rechnungssteller Geld bekommt"}
    text: "28c16b4b0944"
  504:
    hint: {en: positive if the receiver is owed money, de: "positiv, wenn der Empfänger Geld bekommt"}
    text: "a7feb8c5b2ae"
  507: {hint: {en: the number of the SSQNOT, de: die Nummer der SSQNOT}, text: "2fa3ccacce33"}
  508: {hint: {en: the number of the QUOTES, de: die Nummer der QUOTES}, text: "1d026596d4ba"}
  509: {hint: {en: the market location's ID, de: die ID der Marktlokation}, text: "2bc627c15b00"}
  510: {hint: {en: the metering location's ID, de: die ID der Messlokation}, text: "c74738fb6172"}
  512:
    hint: {en: "the position's amount, net or with tax", de: "der Positionsbetrag, netto oder mit Steuer"}
    text: "91954a0e2caa"
  513: {hint: {en: the base times the percentage, de: Bemessungsgrundlage mal Prozentsatz}, text: "9053c02e02d1"}
  514: {hint: {en: the number of the delivery note (MSCONS), de: die Nummer des Lieferscheins (MSCONS)}, text: "831320f5269f"}
  515: {hint: {en: the number of the original invoice, de: die Nummer der ursprünglichen Rechnung}, text: "90761a3ab3a6"}
  516: {text: "89862ca43d34"}
  517: {hint: {en: the number of the PDF invoice, de: die Nummer der PDF-Rechnung}, text: "aa61659080a8"}
  518:
    hint:
      en: the day of the disconnection, the last attempt or the cancellation
      de: der Tag der Sperrung, des letzten Versuchs oder der Stornierung
    text: "15e40cfd3512"
  519: {hint: {en: without cancelled instalment invoices, de: ohne stornierte Abschlagsrechnungen}, text: "038c073e45eb"}
  520: {hint: {en: an article ID from the price sheet, de: eine Artikel-ID des Preisblatts}, text: "f259983edab4"}
  521: {hint: {en: the number of the overdue invoice, de: die Nummer der überfälligen Rechnung}, text: "b7cdccec57a5"}
  522: {hint: {en: the grid location's ID, de: die ID der Netzlokation}, text: "d94031de6e1c"}
  523: {hint: {en: the controllable resource's ID, de: die ID der Steuerbaren Ressource}, text: "f15a79ea3c69"}
  524: {hint: {en: a single address or number, de: nur eine Adresse oder Nummer}, text: "cbddb51b0c86"}
  525: {text: "f922d87c4322"}
  526: {hint: {en: the total of the instalment invoice, de: der Betrag der Abschlagsrechnung}, text: "50411364d004"}
  527: {hint: {en: the number that was sent by PARTIN, de: die per PARTIN gemeldete Nummer}, text: "d0c823b1dc5d"}

  902: {check: value >= 0, text: "243993916282"}
  903: {check: value = 1, text: "f2931e9bdcb5"}
  906: {check: decimals(value) <= 3, doubt: decimals(value) > 3 and decimals(trimmed(value)) <= 3, text: "4d91a65486c5"}
  908:
    check: value >= 1 and decimals(value) = 0
    doubt: decimals(value) > 0 and value >= 1
    says: {en: be a whole number of at least 1, de: eine ganze Zahl ab 1 sein}
    text: "f9303f9a3700"
  910: {check: value < 0 or value >= 0, says: {en: be a number, de: eine Zahl sein}, text: "8045744b5e9d"}
  911: {check: value = ordinal(SG26), text: "d01f74de4cdc"}
  912: {check: decimals(value) <= 6, doubt: decimals(value) > 6 and decimals(trimmed(value)) <= 6, text: "1a4d8ca2e3ba"}
  914: {check: value > 0, text: "6e873c15fb80"}
  927:
    check: value = -1 and decimals(value) = 0
    doubt: decimals(value) > 0 and value = -1
    says: {en: be -1, de: "-1 sein"}
    text: "f62ab821a472"
  930: {check: decimals(value) <= 2, doubt: decimals(value) > 2 and decimals(trimmed(value)) <= 2, text: "9730996c7937"}
  931:
    check: zone(value) = 0
    says: {en: "be in UTC, with the zone +00", de: in UTC mit der Zone +00 angegeben sein}
    text: "75232dc50ac9"
  932: {check: clock(value) = 2200, says: {en: "be at 22:00", de: "auf 22:00 Uhr lauten"}, text: "3c35be6b59da"}
  933: {check: clock(value) = 2300, says: {en: "be at 23:00", de: "auf 23:00 Uhr lauten"}, text: "b4fd9caf45e2"}
  934: {check: clock(value) = 0400, says: {en: "be at 04:00", de: "auf 04:00 Uhr lauten"}, text: "6f8824cf0096"}
  935: {check: clock(value) = 0500, says: {en: "be at 05:00", de: "auf 05:00 Uhr lauten"}, text: "f5afe21896cf"}
  937:
    check: decimals(value) = 0
    doubt: decimals(value) > 0 and decimals(trimmed(value)) = 0
    says: {en: have no decimals, de: ohne Nachkommastellen sein}
    text: "41ddff0672f0"
  939:
    check: contains(value, "@") and contains(value, ".")
    says: {en: contain an @ and a point, de: ein @ und einen Punkt enthalten}
    text: "0c4706d82a19"
  940:
    check: shape(value, "+#*")
    says: {en: be a + followed by digits only, de: aus einem + und danach nur Ziffern bestehen}
    text: "4a51a2f66a7f"
  946: {check: decimals(value) <= 11, doubt: decimals(value) > 11 and decimals(trimmed(value)) <= 11, text: "e65f71a17a93"}
  950:
    check: shape(value, "###########") and not starts(value, "0") and checkdigit(value)
    says:
      en: be a MaLo-ID of 11 digits, not starting with 0, with a right check digit
      de: eine MaLo-ID aus 11 Ziffern ohne führende 0 und mit richtiger Prüfziffer sein
    text: "4efccb96ff19"
  # Only the length is certain.
  951:
    check: shape(value, "@@###########%%%%%%%%%%%%%%%%%%%%")
    doubt: length(value) = 33
    says:
      en: be a metering point ID of 2 letters, 11 digits and 20 capitals or digits
      de: eine Zählpunktbezeichnung aus 2 Buchstaben, 11 Ziffern und 20 Großbuchstaben oder Ziffern sein
    text: "bcffbad81f4a"
  960:
    check: shape(value, "E%%%%%%%%%#") and checkdigit(value)
    says:
      en: be a NeLo-ID of E, 9 capitals or digits and a right check digit
      de: eine NeLo-ID aus E, 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein
    text: "16b3b6d310e4"
  961:
    check: shape(value, "C%%%%%%%%%#") and checkdigit(value)
    says:
      en: be an SR-ID of C, 9 capitals or digits and a right check digit
      de: eine SR-ID aus C, 9 Großbuchstaben oder Ziffern und richtiger Prüfziffer sein
    text: "5668bd7dbaef"
  2000: {check: ordinal() <= 1, says: {en: occur only once, de: genau einmal vorkommen}, text: "f44ee6181485"}

  1P: {}

  UB1:
    means: ([931] ∧ [932] [490]) ⊻ ([931] ∧ [933] [491])
    says:
      en: be midnight in Germany, written in UTC (22:00 in summer, 23:00 in winter)
      de: 0 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein (22:00 im Sommer, 23:00 im Winter)
  UB2:
    means: ([931] ∧ [934] [490]) ⊻ ([931] ∧ [935] [491])
    says:
      en: be 06:00 in Germany, written in UTC (04:00 in summer, 05:00 in winter)
      de: 6 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein (04:00 im Sommer, 05:00 im Winter)
  UB3:
    means: ([931] ∧ [932] [492] ∧ [490]) ⊻ ([931] ∧ [933] [492] ∧ [491]) ⊻ ([931] ∧ [934] [493] ∧ [490]) ⊻ ([931] ∧ [935] [493] ∧ [491])
    says:
      en: be midnight in Germany for electricity and 06:00 for gas, written in UTC
      de: bei Strom 0 Uhr und bei Gas 6 Uhr deutscher Zeit entsprechen und in UTC geschrieben sein

  gas: {check: ask sector(value) = Gas, says: {en: belong to the gas sector, de: zur Sparte Gas gehören}}
