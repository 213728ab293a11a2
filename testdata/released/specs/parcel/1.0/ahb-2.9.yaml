format: 1
edition: 2.9
from: 2025-04-01
sources: [Invented.]
pids:
  90001: Versand
  90002: Schadensmeldung
rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=PARCEL: X
  UNH.0052=D: X
  UNH.0054=05A: X
  UNH.0051=UN: X
  UNH.0057=1.0: X
  BGM: Muss
  BGM.1004: X
  BGM.1001=389, 380: X
  DTM+137: Muss
  DTM+137.2005=137: X
  DTM+137.2380: X [931]
  DTM+137.2379=303: X
  DTM+155: Muss [1] Soll [2]
  DTM+155.2005=155: X
  DTM+155.2380: X [UB1]
  DTM+155.2379=303: X
  RFF+Z13: Muss
  RFF+Z13.1153=Z13: X
  RFF+Z13.1154=90001: {90001: X}
  RFF+Z13.1154=90002: {90002: X}
  GEI: Kann
  GEI.7365=Z01:
    90001, 90002: X [3]
  GEI.7365=Z99, Z08: X
  SG1+MS: Muss
  SG1/NAD+MS: Muss
  SG1/NAD+MS.3035=MS: X
  SG1/NAD+MS.3039: X [4]
  SG1/NAD+MS.3055=9, 293, 332: X
  SG1+MS/SG3: Kann
  SG1+MS/SG3/CTA: Muss
  SG1+MS/SG3/CTA.3139=IC: X
  SG1+MS/SG3/COM: Muss
  SG1+MS/SG3/COM.3148: X (([939][5]) ∨ ([940][6])) ∧ [501]
  SG1+MS/SG3/COM.3155=EM: X [1P0..1]
  SG1+MS/SG3/COM.3155=TE: X [2P1..n]
  SG1+MR: Muss
  SG1/NAD+MR: Muss
  SG1/NAD+MR.3035=MR: X
  SG1/NAD+MR.3039: X [492]
  SG1/NAD+MR.3055=9, 293, 332: X
  SG5: Muss [2000]
  SG5/LIN: Muss
  SG5/LIN.1082: X [911]
  SG5/LIN.7140: X [7] [950]
  SG5/MOA+9: Muss
  SG5/MOA+9.5025=9: X
  SG5/MOA+9.5004: X [930]
  SG5/MOA+12:
    90001:
      printed: Muss [1] ⊻ [8] [501]
      reading: Muss [1] Kann [heavy-parcel]
      reason: The printed cell forbids the surcharge on a heavy parcel.
    90002: {printed: "Muss [99]", reading: Kann, reason: The key is defined nowhere.}
  SG5/MOA+12.5025=12: X
  SG5/MOA+12.5004: X [930] (([1] ⊻ [492]) ⊻ [9])
  SG5/TAX: Muss
  SG5/TAX.5278: X
  SG5/SG9: {90002: "Muss [10]"}
  SG5/SG9/AJT: {90002: Muss}
  SG5/SG9/AJT.4465: {90002: "X [11]"}
  SG5/SG9/AJT.1082=E_0001, G_0002: {90002: X}
  SG5/SG9/FTX: {90002: "Muss [10] Kann"}
  SG5/SG9/FTX.4440: {90002: X}
  UNS: Muss
  UNS.0081=S: X
  SG20: Muss
  SG20/TAX: Muss
  SG20/TAX.5278: X
  SG20/MOA+125: Muss
  SG20/MOA+125.5025=125: X
  SG20/MOA+125.5004: X [930]
  UNT: Muss
  UNT.0074: X
  UNT.0062: X
conditions:
  1:
    when: BGM.1001 = 389
    says: {en: the parcels are returned, de: die Pakete zurückgehen}
    text: 9f2c41d07a3b
  2: {sender: true}
  3: {when: not some GEI where .7365 = Z08}
  4: {check: ask sector(value) = Strom}
  5: {when: .3155 = EM}
  6: {when: .3155 = TE}
  7: {open: Wenn der Artikel lieferbar ist}
  8: {when: exists this SG5/SG9}
  9:
    when: /BGM.1001 = 380
    check: value = round(MOA+9.5004 / 10, 2) within 0.01
    doubt: MOA+9.5004 < 0
  10: {when: this SG9/AJT.4465 = 28}
  11: {check: "cluster(.1082, value) = Paket"}
  12: {when: exists SG7}
  490: {when: summer(value)}
  492: {when: ask sector(/SG1/NAD+MR.3039) = Strom}
  501: {hint: {en: one address only, de: nur eine Adresse}}
  911: {check: value = ordinal(SG5)}
  930: {check: decimals(value) <= 2}
  931: {check: zone(value) = 0}
  932: {check: clock(value) = 2200}
  939: {check: 'contains(value, "@")'}
  940: {check: 'shape(value, "+#*")'}
  950: {open: "Format: Artikelnummer"}
  2000: {check: ordinal() <= 100}
  1P: {}
  2P: {means: "[492]"}
  UB1: {means: "[931] ∧ [932] [490]"}
  heavy-parcel: {when: heavy}
