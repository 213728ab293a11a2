format: 2
sources:
  - BDEW's decision trees that REMADV answers, from Hochfrequenz/machine-readable_entscheidungsbaumdiagramme (FV2404).
    No second source confirms them, so none is closed.
  - The G_, GS_ and S_ lists are those of 2026, from sh-prog-edi/EdifactGenerator, which drops numeric codes. Where a
    list has such codes, they come from hupe1980/mako or Fruitbowlsd/atlas-mvp.
  - No public data was found for the lists without coverage. The expiry dates of single codes are not recorded.
  - The cluster of A14 in E_0406 and E_0407 is inferred from the other releases.

lists:
  E_0210:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A26 A90
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A29 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0243:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0259:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A90
      Positionsebene: A12 A13 A14 A15 A16 A17 A25 A99
      Summenebene: A18 A19 A20 A21 A96
  E_0261:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0264:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0266:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0267:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0406:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A79 A80 A90 A95 AC7 AC8 AE0
        AE1
      Positionsebene: A20 A22 A23 A24 A25 A26 A27 A28 A31 A32 A33 A34 A35 A36 A37 A38 A39 A42 A43 A44 A45 A46 A47 A48
        A50 A51 A53 A54 A55 A56 A58 A59 A60 A61 A62 A63 A77 A81 A82 A83 A84 A85 A87 A88 A89 A99 AA1 AA2 AA3 AA4 AA6 AA7
        AA8 AA9 AB1 AB2 AB3 AB4 AB5 AB7 AB8 AC2 AC6 AC9 AD0 AD1 AD3 AD4 AD5 AD6 AD7 AD8 AD9 AE2 AE3 AE4 AE5
      Summenebene: A66 A67 A68 A69 A70 A71 A72 A73 A74 A75 A76 A78 A96 AC3 AC4 AC5
  E_0407:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A79 A80 A90 A95 AC1 AC7 AC8
        AE0 AE1
      Positionsebene: A20 A22 A23 A24 A25 A26 A27 A28 A31 A32 A33 A34 A35 A36 A37 A38 A39 A42 A43 A44 A45 A46 A47 A48
        A50 A51 A53 A54 A55 A56 A58 A59 A60 A61 A62 A63 A77 A81 A82 A83 A84 A85 A87 A88 A89 A99 AA1 AA2 AA3 AA4 AA6 AA7
        AA8 AA9 AB1 AB2 AB3 AB4 AB5 AB7 AB8 AC2 AC6 AC9 AD0 AD1 AD3 AD4 AD5 AD6 AD7 AD8 AD9 AE2 AE3 AE4 AE5
      Summenebene: A66 A67 A68 A69 A70 A71 A72 A73 A74 A75 A76 A78 A96 AC3 AC4 AC5
  E_0459:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0503:
    coverage: probable
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A24 A25 A26
        A27 A28 A29 A30 A31 A32 A33 A99
  E_0505:
    coverage: probable
    codes: A01 A02
  E_0506:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0515:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0517:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0518:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0519:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0521:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0522:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0566:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A13 A90 AE6 AE8 AE9 AF0
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A99 AF1 AF2
      Summenebene: A22 A23 A24 A96 AE7
  E_0568:
    coverage: probable
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A13 A90 AC1 AE6 AE8 AE9 AF0
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A99 AF1 AF2
      Summenebene: A22 A23 A24 A96 AE7
  E_0569:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0804:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_0806:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  E_1007:
    coverage: probable
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A99
  E_1009:
    coverage: probable
    codes: A01 A02
  E_1010:
    coverage: probable
    codes: A01 A02 A03 A04 A05 A06 A99
  G_0079:
    coverage: none
    codes: 5
  G_0080:
    coverage: proxy
    codes: 5 9 14 28 53 Z01 Z02 Z06 Z07 Z08 Z10 Z35 Z36 Z37 Z38 Z39 Z40 Z41 Z42 Z43 Z44 Z45
  G_0081:
    coverage: partial
    codes: Z01 Z02 Z03 Z04 Z06 Z07 Z08 Z10 Z33 Z40 Z43
  G_0083:
    coverage: proxy
    codes: 5 9 14 53 Z01 Z02 Z06 Z08 Z40 Z43
  G_0084:
    coverage: proxy
    codes: 5 9 14 53 Z01 Z02 Z06 Z08 Z40 Z43
  G_0085:
    coverage: proxy
    codes: 28 Z08 Z43
  G_0086:
    coverage: proxy
    codes: 28 Z08 Z43
  G_0087:
    coverage: none
  GS_002:
    coverage: partial
    codes: Z01 Z02 Z06 Z07 Z08 Z10 Z35 Z36 Z37 Z38 Z39 Z40 Z41 Z42 Z43 Z44 Z45
  S_0103:
    coverage: proxy
    codes: 5 9 28 Z01 Z02 Z03 Z06 Z07 Z10 Z33
  S_0104:
    coverage: partial
    codes: Z01 Z02 Z03 Z06 Z07 Z10 Z33
