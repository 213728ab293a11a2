format: 2
sources:
  - BDEW's decision trees (EBD 4.2), on which Hochfrequenz/machine-readable_entscheidungsbaumdiagramme (FV2604) and
    sh-prog-edi/EdifactGenerator agree.
  - The G_, GS_ and S_ lists are from sh-prog-edi/EdifactGenerator, which drops numeric codes. Where a list has such codes,
    they come from hupe1980/mako or Fruitbowlsd/atlas-mvp.
  - No public data was found for the lists without coverage. The expiry dates of single codes are not recorded.

lists:
  E_0210:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A26 A90
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A29 A30 A31 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0243:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0259:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A90
      Positionsebene: A12 A13 A14 A15 A16 A17 A25 A99
      Summenebene: A18 A19 A20 A21 A96
  E_0261:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0264:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0266:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0267:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0270:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0272:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0273:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0275:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0276:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90 AC1
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0277:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90 AC1
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0406:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A79 A80 A90 A95 AC7 AC8 AE0
        AE1 AF3 AF4 AF5
      Positionsebene: A20 A22 A23 A24 A25 A26 A27 A28 A31 A32 A33 A34 A35 A36 A37 A38 A39 A42 A43 A44 A45 A46 A47 A48
        A50 A51 A53 A54 A55 A56 A58 A59 A60 A61 A62 A63 A77 A81 A82 A83 A84 A85 A87 A88 A89 A99 AA1 AA2 AA3 AA4 AA6 AA7
        AA8 AA9 AB1 AB2 AB3 AB4 AB5 AB7 AB8 AC2 AC6 AC9 AD0 AD1 AD3 AD4 AD5 AD6 AD7 AD8 AD9 AE2 AE3 AE4 AE5
      Summenebene: A66 A67 A68 A69 A70 A71 A72 A73 A74 A75 A76 A78 A96 AC3 AC4 AC5 AD2
  E_0407:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A79 A80 A90 A95 AC1 AC7 AC8
        AE0 AE1 AF3 AF4 AF5
      Positionsebene: A20 A22 A23 A24 A25 A26 A27 A28 A31 A32 A33 A34 A35 A36 A37 A38 A39 A42 A43 A44 A45 A46 A47 A48
        A50 A51 A53 A54 A55 A56 A58 A59 A60 A61 A62 A63 A77 A81 A82 A83 A84 A85 A87 A88 A89 A99 AA1 AA2 AA3 AA4 AA6 AA7
        AA8 AA9 AB1 AB2 AB3 AB4 AB5 AB7 AB8 AC2 AC6 AC9 AD0 AD1 AD3 AD4 AD5 AD6 AD7 AD8 AD9 AE2 AE3 AE4 AE5
      Summenebene: A66 A67 A68 A69 A70 A71 A72 A73 A74 A75 A76 A78 A96 AC3 AC4 AC5 AD2
  E_0459:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A99
  E_0503:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A24 A25 A26 A27
        A28 A29 A30 A31 A32 A33 A99
  E_0505:
    coverage: closed
    codes: A01 A02
  E_0506:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0515:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0517:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0518:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0519:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0521:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A25 A90
      Positionsebene: A09 A10 A11 A12 A13 A14 A15 A20 A99
      Summenebene: A21 A22 A23 A24 A96
  E_0522:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0566:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A13 A90 AE6 AE8 AE9 AF0
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A99 AF1 AF2
      Summenebene: A22 A23 A24 A96 AE7
  E_0568:
    coverage: closed
    clusters:
      Kopfebene: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A13 A90 AC1 AE6 AE8 AE9 AF0
      Positionsebene: A15 A17 A18 A20 A25 A27 A28 A99 AF1 AF2
      Summenebene: A22 A23 A24 A96 AE7
  E_0569:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0804:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0806:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_1007:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16 A17 A18 A19 A20 A21 A22 A23 A99
  E_1009:
    coverage: closed
    codes: A01 A02
  E_1010:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_3038:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A99
  G_0079:
    coverage: none
    codes: 28
  G_0080:
    coverage: probable
    codes: 5 9 14 28 53 Z01 Z02 Z06 Z07 Z08 Z10 Z35 Z36 Z37 Z38 Z39 Z40 Z41 Z42 Z43 Z44 Z45
  G_0081:
    coverage: partial
    codes: Z01 Z02 Z03 Z04 Z06 Z07 Z08 Z10 Z33 Z40 Z43
  G_0083:
    coverage: probable
    codes: 5 9 14 53 Z01 Z02 Z06 Z08 Z40 Z43
  G_0084:
    coverage: probable
    codes: 5 9 14 53 Z01 Z02 Z06 Z08 Z40 Z43
  G_0085:
    coverage: probable
    codes: 28 Z08 Z43
  G_0086:
    coverage: probable
    codes: 28 Z08 Z43
  GS_002:
    coverage: partial
    codes: Z01 Z02 Z06 Z07 Z08 Z10 Z35 Z36 Z37 Z38 Z39 Z40 Z41 Z42 Z43 Z44 Z45
  S_0103:
    coverage: probable
    codes: 5 9 28 Z01 Z02 Z03 Z06 Z07 Z10 Z33
  S_0104:
    coverage: partial
    codes: Z01 Z02 Z03 Z06 Z07 Z10 Z33

  E_0003:
    coverage: closed
    codes: A01 A02
  E_0004:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02
      Korrekturliste wegen Ablehnung: A03 A04 A05 A06
  E_0007:
    coverage: closed
    clusters:
      Abweisung: A01 A02 A03 A04
      Ablehnung: A05
      Zustimmung: A06
  E_0008:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0009:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04
      Zustimmung: A05
  E_0010:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05
      Zustimmung: A06
  E_0011:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12
      Zustimmung: A13
  E_0012:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05
      Zustimmung: A06
  E_0014:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02 A03
      Korrekturliste wegen Ablehnung: A04 A05 A06 A07
  E_0015:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10
      Zustimmung: A11
  E_0017:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02 A03
      Korrekturliste wegen Ablehnung: A04 A05 A06 A07
  E_0018:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05
      Zustimmung: A06
  E_0019:
    coverage: closed
    codes: A01
  E_0020:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11
      Zustimmung: A12
  E_0021:
    coverage: closed
    codes: A01
  E_0022:
    coverage: closed
    codes: A01 A02
  E_0023:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0024:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11
      Zustimmung: A12
  E_0025:
    coverage: closed
    codes: A01 A02 A03
  E_0026:
    coverage: closed
    codes: A03 A06
  E_0027:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09
      Zustimmung: A10
  E_0028:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05
      Zustimmung: A06
  E_0029:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0030:
    coverage: closed
    codes: A01
  E_0034:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11
      Zustimmung: A12
  E_0035:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05
      Zustimmung: A06
  E_0036:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0038:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0039:
    coverage: closed
    codes: A01
  E_0040:
    coverage: closed
    clusters:
      Abweisung: A01 A02 A03 A04
      Ablehnung: A05
      Zustimmung: A06
  E_0041:
    coverage: closed
    clusters:
      Abweisung: A01 A02 A03 A04
      Ablehnung: A05
      Zustimmung: A06
  E_0042:
    coverage: closed
    codes: A01 A02
  E_0043:
    coverage: partial
    codes: A01 A02 A04
  E_0047:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02 A03
      Korrekturliste wegen Ablehnung: A04 A05 A06 A07
  E_0049:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02
      Korrekturliste wegen Ablehnung: A03 A04 A05 A07
  E_0052:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02
      Korrekturliste wegen Ablehnung: A03 A04 A05 A06
  E_0053:
    coverage: closed
    codes: A03 A06
  E_0054:
    coverage: closed
    codes: A01 A02
  E_0055:
    coverage: partial
    codes: A01 A04
  E_0056:
    coverage: closed
    codes: A03 A06
  E_0057:
    coverage: closed
    codes: A01 A02
  E_0058:
    coverage: partial
    codes: A01 A04
  E_0059:
    coverage: closed
    codes: A03 A06
  E_0060:
    coverage: partial
    codes: A02
  E_0061:
    coverage: partial
    codes: A01 A04
  E_0062:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02
      Zustimmung: A03
  E_0063:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02
      Zustimmung: A03
  E_0064:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02
      Zustimmung: A03
  E_0065:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02 A03
      Zustimmung: A04
  E_0066:
    coverage: closed
    codes: A03 A06
  E_0067:
    coverage: closed
    codes: A01 A04
  E_0068:
    coverage: closed
    codes: A01
  E_0070:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01
      Korrekturliste wegen Ablehnung: A02 A03
  E_0071:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12
      Zustimmung: A13
  E_0072:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06
      Zustimmung: A07
  E_0073:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0074:
    coverage: closed
    codes: A01
  E_0075:
    coverage: closed
    codes: A03 A06
  E_0076:
    coverage: closed
    codes: A01 A02
  E_0077:
    coverage: partial
    codes: A01 A04
  E_0078:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12
      Zustimmung: A13
  E_0079:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06
      Zustimmung: A07
  E_0080:
    coverage: closed
    codes: A01 A02 A03 A04 A05
  E_0081:
    coverage: closed
    codes: A01
  E_0082:
    coverage: closed
    codes: A03 A06
  E_0083:
    coverage: closed
    codes: A01 A02
  E_0084:
    coverage: partial
    codes: A01 A04
  E_0093:
    coverage: closed
    clusters:
      Abweisung: A01 A02 A03 A04
      Ablehnung: A05
      Zustimmung: A06
  E_0096:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02
      Korrekturliste wegen Ablehnung: A03 A04 A05 A06
  E_0097:
    coverage: closed
    clusters:
      Ablehnung der gesamten Liste: A01 A02 A03
      Korrekturliste wegen Ablehnung: A04 A05 A06 A07
  E_0098:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02
      Zustimmung: A03
  E_0099:
    coverage: closed
    clusters:
      Abweisung: A01
      Ablehnung: A02
      Zustimmung: A03
  E_0100:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06
  E_0102:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A99
      Zustimmung: A06
  E_0103:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A99
      Zustimmung: A05
  E_0104:
    coverage: closed
    codes: A01
  E_0105:
    coverage: closed
    codes: A01
  E_0205:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06
  E_0206:
    coverage: closed
    clusters:
      Ablehnung: A01
      Zustimmung: A02
  E_0207:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10
  E_0208:
    coverage: closed
    codes: A01 A02 A03
  E_0209:
    coverage: closed
    clusters:
      Ablehnung: A01 A04
      Zustimmung: A02
  E_0218:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A05 A06 A07 A10 A13 A99
      Zustimmung: A09 A11 A12
  E_0220:
    coverage: partial
    clusters:
      Ablehnung: Z19
  E_0233:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A04
      Zustimmung: A03
  E_0249:
    coverage: closed
    clusters:
      Ablehnung: A01
      Zustimmung: A02
  E_0250:
    coverage: closed
    clusters:
      Ablehnung: A01 A03 A04
      Zustimmung: A02
  E_0252:
    coverage: closed
    clusters:
      Ablehnung: A02 A03 A04 A05 A06 A07
  E_0254:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04
      Zustimmung: A05
  E_0256:
    coverage: closed
    clusters:
      Ablehnung: A01 A04 A05 A06 A07 A08 A09 A10
      Zustimmung: A11
  E_0257:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03
      Zustimmung: A04
  E_0265:
    coverage: closed
    codes: A99
  E_0271:
    coverage: closed
    codes: A99
  E_0274:
    coverage: closed
    codes: A99
  E_0278:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A99
  E_0279:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A99
      Zustimmung: A06
  E_0281:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A99
  E_0283:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A99
      Zustimmung: A06
  E_0286:
    coverage: closed
    codes: A01 A02 A03 A99
  E_0408:
    coverage: closed
    codes: A01 A02
  E_0409:
    coverage: closed
    codes: A01 A02
  E_0410:
    coverage: closed
    codes: A01 A02
  E_0412:
    coverage: closed
    codes: A01 A02
  E_0415:
    coverage: closed
    codes: A01 A02
  E_0441:
    coverage: closed
    codes: A01
  E_0442:
    coverage: closed
    codes: A01 A02 A03 A04
  E_0443:
    coverage: closed
    codes: A01 A02 A03
  E_0456:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15 A16
      Zustimmung: A05
  E_0468:
    coverage: closed
    clusters:
      Zustimmung: A01 A03 A04
      Ablehnung: A02 A05 A06
  E_0470:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A10 A11 A12 A99
      Zustimmung: A08 A09
  E_0472:
    coverage: closed
    clusters:
      Gescheitert: A01 A02 A03 A04 A05 A06 A08
      Erfolgreich: A07
  E_0487:
    coverage: closed
    codes: A01
  E_0488:
    coverage: closed
    clusters:
      Zustimmung: A01 A04 A05
      Ablehnung: A02 A03
  E_0497:
    coverage: closed
    clusters:
      Ablehnung: A01 A04 A05 A06 A99
      Zustimmung: A03
  E_0499:
    coverage: closed
    clusters:
      Erfolgreich: A01
      Gescheitert: A02
  E_0501:
    coverage: closed
    clusters:
      Ablehnung: A01
  E_0504:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A15
  E_0510:
    coverage: closed
    clusters:
      Ablehnung: A01 A99
      Zustimmung: A02
  E_0511:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0512:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0513:
    coverage: closed
    clusters:
      Ablehnung: A99
  E_0516:
    coverage: closed
    codes: A99
  E_0520:
    coverage: closed
    codes: A99
  E_0523:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A08 A10 A11 A12 A13 A14 A15 A16 A18 A99
      Zustimmung: A17
  E_0524:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A99
  E_0526:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A04 A05 A06 A08 A99
      Zustimmung: A07
  E_0527:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A99
      Zustimmung: A03
  E_0528:
    coverage: closed
    clusters:
      Ablehnung: A01 A99
      Zustimmung: A02
  E_0529:
    coverage: closed
    clusters:
      Ablehnung: A01 A99
      Zustimmung: A02
  E_0531:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A99
  E_0533:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A04 A05 A06 A08 A99
      Zustimmung: A07
  E_0535:
    coverage: none
  E_0536:
    coverage: closed
    clusters:
      Ablehnung: A01 A99
      Zustimmung: A02
  E_0538:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A99
      Zustimmung: A03
  E_0539:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A99
      Zustimmung: A03
  E_0540:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A99
      Zustimmung: A03
  E_0544:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06
  E_0545:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06
  E_0546:
    coverage: closed
    codes: A02 A03 A05 A06
  E_0547:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06
  E_0548:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A99
  E_0549:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A99
  E_0550:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A99
  E_0551:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A12 A99
  E_0552:
    coverage: closed
    clusters:
      Ablehnung: A02 A03 A04
      Zustimmung: A05 A06
  E_0553:
    coverage: closed
    clusters:
      Ablehnung: A02 A03 A04
      Zustimmung: A05 A06
  E_0554:
    coverage: closed
    clusters:
      Ablehnung: A02 A03 A04
      Zustimmung: A05 A06
  E_0562:
    coverage: closed
    codes: A01 A02 A03 A04
  E_0563:
    coverage: closed
    codes: A01 A02 A03 A04
  E_0564:
    coverage: closed
    codes: A01 A02 A03 A04
  E_0565:
    coverage: closed
    codes: A01 A02 A03 A04
  E_0567:
    coverage: closed
    codes: A99
  E_0572:
    coverage: closed
    codes: A01 A02
  E_0573:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0574:
    coverage: partial
    codes: A03 A04 A05 A07 A13 A14 A15 A16 A17 A99
  E_0576:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0577:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0578:
    coverage: closed
    codes: A01 A02
  E_0583:
    coverage: closed
    codes: A01 A02
  E_0584:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0585:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0586:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0587:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0588:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0589:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0594:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A13 A14
  E_0595:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03 A21 A22 A23 A24 A25 A26 A27 A28 A29 A99
      Änderung der Daten: A02 A04 A05 A06 A20
  E_0603:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0604:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0605:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0606:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A99
  E_0607:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A05 A06 A09 A10 A21 A22 A23 A25 A26 A99
      Zustimmung: A11 A27
  E_0608:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A08 A10 A11 A12 A13 A14 A15 A16 A17 A19 A99
      Zustimmung: A09 A18
  E_0609:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A09 A21 A22 A23 A24 A25 A26 A28 A99
      Zustimmung: A10 A29
  E_0610:
    coverage: closed
    codes: A01 A02
  E_0611:
    coverage: closed
    codes: A01 A02
  E_0612:
    coverage: partial
    codes: A05 A06 A07 A08 A09 A10 A11 A12 A13 A14 A16 A17 A18 A19 A99
  E_0613:
    coverage: closed
    clusters:
      Keine Änderung der Daten: A01 A03
      Änderung der Daten: A02 A04 A05 A06
  E_0614:
    coverage: closed
    clusters:
      Ablehnung: A01 A04 A05 A06 A08 A10 A13 A14 A15 A16 A18 A99
      Zustimmung: A03 A09 A12 A17
  E_0615:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A05 A99
      Zustimmung: A09
  E_0616:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0618:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0619:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0620:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0622:
    coverage: closed
    clusters:
      Ablehnung: A02 A04 A05 A06 A07 A08 A09 A21 A24 A25 A27 A28 A29 A30 A31 A32 A34 A35 A37 A44 A45 A46 A47
  E_0623:
    coverage: closed
    clusters:
      Ablehnung: A50 A53 A54 A57 A99
      Zustimmung: A51 A55 A56 A58
  E_0624:
    coverage: closed
    clusters:
      Ablehnung: A30 A32 A33 A35 A39 A41 A43
      Zustimmung: A31 A34 A36 A38 A40 A42
  E_0626:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0627:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0628:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0629:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0630:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0632:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0633:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0634:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0635:
    coverage: closed
    clusters:
      Änderung der Daten: A01
      Keine Änderung der Daten: A02
  E_0639:
    coverage: closed
    codes: A01 A02
  E_0800:
    coverage: closed
    codes: A01 A02 A03
  E_0900:
    coverage: closed
    codes: A01
  E_0901:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04
      Zustimmung: A05
  E_0902:
    coverage: closed
    clusters:
      Zustimmung: A01
      Ablehnung: A02 A03
  E_0903:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04
      Zustimmung: A05
  E_1000:
    coverage: closed
    clusters:
      Ablehnung: A01 A02 A03 A04 A05 A06 A07 A10 A11 A12 A99
      Zustimmung: A08 A09
  E_1001:
    coverage: closed
    clusters:
      Zustimmung: A01 A04 A05
      Ablehnung: A02 A03
  E_1002:
    coverage: closed
    clusters:
      Ablehnung: A01
  E_1003:
    coverage: closed
    clusters:
      Gescheitert: A01 A02 A03 A04 A05 A06 A08
      Erfolgreich: A07
  E_1004:
    coverage: closed
    clusters:
      Ablehnung: A01 A04 A05 A06 A99
      Zustimmung: A03
  E_1005:
    coverage: closed
    clusters:
      Erfolgreich: A01
      Gescheitert: A02
  E_1006:
    coverage: closed
    clusters:
      Zustimmung: A01 A03 A04
      Ablehnung: A02 A05 A06
  E_1008:
    coverage: closed
    codes: A01 A02 A03 A04 A05 A06 A07 A08 A09 A10 A11 A15 A16
  E_1020:
    coverage: closed
    codes: A01
  E_3004:
    coverage: closed
    codes: A01 A02 A03
  GS_001:
    coverage: partial
    clusters:
      Ablehnung: E13 E17
  G_0001:
    coverage: partial
    clusters:
      Ablehnung: Z34
  G_0002:
    coverage: partial
    clusters:
      Zustimmung: E15
      Ablehnung: ZE0
  G_0003:
    coverage: partial
    clusters:
      Ablehnung: E14 Z14 ZE1
  G_0004:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0005:
    coverage: partial
    clusters:
      Ablehnung: A03 A04 E14 Z12 Z29 Z34
  G_0006:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  G_0007:
    coverage: partial
    clusters:
      Ablehnung: E14 E17 Z08 Z14
  G_0008:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01
  G_0009:
    coverage: partial
    clusters:
      Ablehnung: E17 Z08 Z09 Z12 Z14
  G_0010:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01
  G_0011:
    coverage: partial
    clusters:
      Ablehnung: A03 A04 A16 A17 E13 E14 E17 Z08 Z09 Z14 Z35 ZC5 ZE2
  G_0012:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z43 Z44
  G_0013:
    coverage: partial
    clusters:
      Zustimmung: E15 Z43 Z44
  G_0014:
    coverage: partial
    clusters:
      Ablehnung: E14 E17 Z08 Z09 Z14 Z30 ZI4 ZI6 ZI7
  G_0015:
    coverage: partial
    clusters:
      Ablehnung: Z15
  G_0016:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0019:
    coverage: partial
    clusters:
      Zustimmung: E15
      Ablehnung: E17 ZI4 ZI6 ZI7
  G_0022:
    coverage: partial
    clusters:
      Zustimmung: E15
    codes: ZJ5
  G_0023:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0025:
    coverage: partial
    clusters:
      Ablehnung: E13 E17 ZE2
      Zustimmung: E15
  G_0026:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0027:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0030:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0031:
    coverage: partial
    clusters:
      Ablehnung: ZG0
    codes: ZG2
  G_0034:
    coverage: partial
    codes: ZG2 ZG4
  G_0035:
    coverage: partial
    codes: ZG2
  G_0036:
    coverage: partial
    codes: ZJ5
  G_0038:
    coverage: partial
    codes: ZG2 ZG4
  G_0039:
    coverage: partial
    clusters:
      Ablehnung: ZG0
  G_0040:
    coverage: partial
    clusters:
      Ablehnung: ZG0
    codes: ZG2
  G_0043:
    coverage: partial
    clusters:
      Ablehnung: ZG0
    codes: ZG2
  G_0044:
    coverage: partial
    codes: ZG2
  G_0046:
    coverage: partial
    clusters:
      Ablehnung: ZD3 ZG0
  G_0047:
    coverage: partial
    codes: ZG2
  G_0048:
    coverage: partial
    clusters:
      Ablehnung: ZD3
  G_0049:
    coverage: partial
    clusters:
      Ablehnung: Z15
  G_0050:
    coverage: partial
    clusters:
      Ablehnung: Z15 Z21
  G_0051:
    coverage: partial
    clusters:
      Ablehnung: E11 Z12 Z29 Z34
  G_0052:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  G_0053:
    coverage: partial
    clusters:
      Ablehnung: E11 E17 Z09 Z29
    codes: ZB6
  G_0054:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  G_0055:
    coverage: partial
    codes: Z66
  G_0057:
    coverage: partial
    clusters:
      Ablehnung: E17 Z09
  G_0058:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01
  G_0059:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07
    codes: ZB4
  G_0060:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07
    codes: ZB5
  G_0061:
    coverage: partial
    clusters:
      Zustimmung: Z13
  G_0062:
    coverage: partial
    clusters:
      Ablehnung: Z15 Z17
  G_0063:
    coverage: partial
    clusters:
      Ablehnung: Z15 Z17
  G_0064:
    coverage: partial
    clusters:
      Zustimmung: Z13 Z14
  G_0065:
    coverage: partial
    clusters:
      Zustimmung: Z13 Z14
  G_0066:
    coverage: partial
    clusters:
      Ablehnung: Z54 Z55
  G_0067:
    coverage: partial
    clusters:
      Zustimmung: E15
  G_0068:
    coverage: partial
    clusters:
      Ablehnung: E13 E14 E17 Z08 Z09 Z14
  G_0069:
    coverage: partial
    clusters:
      Ablehnung: ZG0
    codes: ZG2
  G_0070:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  G_0071:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07 Z09
    codes: ZB6
  G_0072:
    coverage: partial
    clusters:
      Zustimmung: Z13 Z14
  G_0073:
    coverage: partial
    clusters:
      Ablehnung: Z22
  G_0074:
    coverage: partial
    clusters:
      Ablehnung: Z32
  G_0075:
    coverage: partial
    clusters:
      Ablehnung: Z19
  G_0077:
    coverage: partial
    codes: Z74 Z75 Z76 Z78 Z79 Z80 Z81 Z82 ZD7 ZD8
  G_0082:
    coverage: partial
    clusters:
      Ablehnung: Z15 Z21
  G_0089:
    coverage: partial
    codes: A99 Z58 Z59 Z60 Z61 Z62
  S_0054:
    coverage: partial
    clusters:
      Ablehnung: E11 Z12 Z29 Z34 ZC9
  S_0055:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  S_0056:
    coverage: partial
    clusters:
      Ablehnung: E11 E17 Z09 Z29 ZC9
    codes: ZB6
  S_0057:
    coverage: partial
    codes: Z66
  S_0059:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01
  S_0060:
    coverage: partial
    clusters:
      Ablehnung: E17 Z09
  S_0061:
    coverage: partial
    clusters:
      Zustimmung: Z13 Z14
  S_0062:
    coverage: partial
    clusters:
      Ablehnung: Z22
  S_0063:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  S_0064:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07 Z09
    codes: ZB6
  S_0065:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07
    codes: ZB4
  S_0066:
    coverage: partial
    clusters:
      Ablehnung: E17 Z07
    codes: ZB5
  S_0067:
    coverage: partial
    clusters:
      Zustimmung: Z13
  S_0068:
    coverage: partial
    clusters:
      Ablehnung: Z32
  S_0073:
    coverage: partial
    clusters:
      Ablehnung: Z19
  S_0074:
    coverage: partial
    clusters:
      Ablehnung: Z19
  S_0075:
    coverage: partial
    clusters:
      Ablehnung: Z19
  S_0076:
    coverage: partial
    clusters:
      Ablehnung: Z54 Z55
  S_0077:
    coverage: partial
    clusters:
      Ablehnung: Z54 Z55
  S_0078:
    coverage: partial
    clusters:
      Ablehnung: Z54 Z55
  S_0079:
    coverage: partial
    clusters:
      Ablehnung: Z54 Z55
  S_0080:
    coverage: partial
    clusters:
      Ablehnung: E13 E17
  S_0086:
    coverage: partial
    clusters:
      Zustimmung: E15
  S_0087:
    coverage: partial
    clusters:
      Ablehnung: E14 Z14 ZE1
  S_0090:
    coverage: partial
    clusters:
      Zustimmung: E15 Z01 Z44
  S_0091:
    coverage: partial
    clusters:
      Zustimmung: E15
  S_0092:
    coverage: partial
    clusters:
      Ablehnung: Z15 Z21
  S_0093:
    coverage: partial
    clusters:
      Zustimmung: Z13
  S_0108:
    coverage: none
  S_0109:
    coverage: partial
    codes: A01 A02 A13 A14 A15 A34 A99 Z58 Z60 Z61 Z62
