format: 1
edition: "1"
sources: [Invented for tests.]
pids:
  11001: Erste
  11002: Zweite

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=SAMPLE: X
  UNH.0057=1.0: X
  BGM: Muss
  BGM.1001=380, 389: X
  BGM.1001=457:
    11002: X
  BGM.1004: X
  RFF+Z13: Muss
  RFF+Z13.1153=Z13: X
  RFF+Z13.1154=11001:
    11001: X
  RFF+Z13.1154=11002:
    11002: X
  DTM+137: Muss [1]
  DTM+137.2005=137: X
  DTM+137.2380: X
  DTM+137.2379=303: X
  NAD: Muss
  NAD.3039: X
  NAD.3055=9, 293, 332: X
  SG1: Muss
  SG1/AJT: Muss
  SG1/AJT.4465: X
  SG1/AJT.1082=E_1: X
  SG1/AJT.1082=E_2: X [492]
  SG1/MOA: Soll [5]
  SG1/MOA.5004: X [930]
  SG1/FTX: Muss [2] ∧ [3] Kann
  SG1/FTX.4451=ABO, ACB: X
  SG1/FTX.4440: X
  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: {when: /BGM.1001 = 380}
  2: {when: "AJT.4465 in (A01, A02)"}
  3: {when: AJT.1082 = E_1}
  5: {sender: true, text: "0123456789ab"}
  492: {when: ask sector(/NAD.3039) = Strom}
  930: {check: decimals(value) <= 2}
