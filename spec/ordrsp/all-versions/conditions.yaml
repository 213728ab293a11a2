format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "83942451b5f0": {when: /BGM.1001 = 7}
  "83aed7f3a520": {when: /SG2/AJT.4465 = A09 and /SG2/AJT.1082 = E_0470}
  "a66d29ea2f06":
    check: cluster(AJT.1082, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "dd722513580c":
    check: cluster(AJT.1082, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
  "d36839996e43": {when: exists /IMD++Z01}
  "5fd263f24dcf": {when: exists /IMD++Z02}
  "cc146434c3c6": {when: exists /IMD++Z03}
  "f9c506cbbe70": {when: /BGM.1001 = Z51}
  "a5aa24819b6d": {when: /BGM.1001 = Z52}
  "46039e535998": {when: this SG2/AJT.4465 = A05 and this SG2/AJT.1082 = E_0470}
  "7267217e81c6": {when: this SG2/AJT.4465 = A99}
  "aa908fd4a460":
    when: this SG2/AJT.4465 in (A02, A03) and this SG2/AJT.1082 = E_0488
  "2084f37e4f7b": {when: exists /SG8/CUX+2}
  "9d513645ad3d":
    check: value in (ZB4, ZB5)
  "6bc0b93b9315":
    check: value in (E17, Z07)
  "33bdf502a076": {when: /SG2/AJT.4465 = ZB5}
  "1d5d411f5438":
    when: this SG2/AJT.4465 in (A02, A03) and this SG2/AJT.1082 = E_1001
  "e2f6f9573a01": {when: this SG2/AJT.4465 = A05 and this SG2/AJT.1082 = E_1000}
  "458c3e1bcbc5": {when: /SG2/AJT.4465 = A09 and /SG2/AJT.1082 = E_1000}
  "bbb74c36aa1f": {when: /SG2/AJT.4465 = A06 and /SG2/AJT.1082 = E_0552}
  "efa912034810": {when: /SG2/AJT.4465 = A06 and /SG2/AJT.1082 = E_0553}
  "c6e8434ffa13": {when: /SG2/AJT.4465 = A06 and /SG2/AJT.1082 = E_0554}
  "9e7c8a0faebb":
    when: /SG2/AJT.4465 in (A02, A03, A06, A07, A10, A11) and /SG2/AJT.1082 = E_0548
  "c670fb6e9d0a":
    when: /SG2/AJT.4465 in (A02, A03, A06, A07, A10, A11) and /SG2/AJT.1082 = E_0549
  "750b8dee8137":
    when: /SG2/AJT.4465 in (A02, A03, A06, A07) and /SG2/AJT.1082 = E_0550
  "6acadbd7984b":
    when: /SG2/AJT.4465 in (A02, A03, A06, A07, A10, A11) and /SG2/AJT.1082 = E_0551
  "1519c333b10d":
    when: /SG2/AJT.4465 in (A01, A02, A03) and /SG2/AJT.1082 = E_0544
  "ee359943d9ab":
    when: /SG2/AJT.4465 in (A01, A02, A03) and /SG2/AJT.1082 = E_0545
  "bd31d39f4be9":
    when: /SG2/AJT.4465 in (A02, A03) and /SG2/AJT.1082 = E_0546
  "d8744e7df268":
    when: /SG2/AJT.4465 in (A01, A02, A03) and /SG2/AJT.1082 = E_0547
  "9df9b4604243": {when: this SG2/AJT.4465 = A04 and this SG2/AJT.1082 = E_0552}
  "8cb7c4e0e007": {when: this SG2/AJT.4465 = A04 and this SG2/AJT.1082 = E_0553}
  "a4798947892f": {when: this SG2/AJT.4465 = A04 and this SG2/AJT.1082 = E_0554}
  "b9b65eced650": {when: not exists this SG27/FTX+Z27}
  "1efd0093b3aa": {when: not exists this SG27/FTX+Z28}
  "25123a5981ae": {when: /SG2/AJT.4465 = A04 and /SG2/AJT.1082 = E_0279}
  "1d22ea3fe674": {when: /SG2/AJT.4465 = A04 and /SG2/AJT.1082 = E_0283}
  "fbbc96183662": {when: /SG2/AJT.4465 = A05 and /SG2/AJT.1082 = E_0279}
  "49320d5d0251": {when: /SG2/AJT.4465 = A05 and /SG2/AJT.1082 = E_0283}
  "e05aa3c756d5": {when: /BGM.1001 = Z93}
  "af823d9d5156": {when: /BGM.1001 = Z12}

  "907a62447d92": {sender: true}
