format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "83aed7f3a520": {when: /SG2/AJT.4465 = A09 and /SG2/AJT.1082 = E_0470}
  "a66d29ea2f06":
    check: cluster(AJT.1082, value) = Zustimmung
    says: {en: be a code of its list's cluster Zustimmung, de: ein Code seiner Liste aus dem Cluster Zustimmung sein}
  "dd722513580c":
    check: cluster(AJT.1082, value) = Ablehnung
    says: {en: be a code of its list's cluster Ablehnung, de: ein Code seiner Liste aus dem Cluster Ablehnung sein}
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
  "799ac756532d": {when: /SG2/AJT.4465 = Z07}

  "fc2f759276f0":
    sender: true
    says: {en: the NB can estimate the price, de: der NB den Preis schätzen kann}
  "08e0626d359b":
    sender: true
    says: {en: the order had IMD++Z60, de: die Bestellung IMD++Z60 enthielt}
  "a6248f3e40ef":
    sender: true
    says: {en: the order was for values from the gateway, de: Werte aus dem Gateway bestellt wurden}
  "907a62447d92":
    sender: true
    says: {en: the offered device is a smart meter gateway, de: das angebotene Gerät ein Smart-Meter-Gateway ist}
  "40a8712b406f":
    sender: true
    says: {en: the complaint was about the overview of counting times, de: die Übersicht der Zählzeiten reklamiert wurde}
  "a375983a3545":
    sender: true
    says: {en: the complaint was about rolled-out counting times, de: ausgerollte Zählzeiten reklamiert wurden}
  "5b9be9b07d6f":
    sender: true
    says: {en: the complaint was about the overview of switching times, de: die Übersicht der Schaltzeiten reklamiert wurde}
  "d3b881836d99":
    sender: true
    says: {en: the complaint was about rolled-out switching times, de: ausgerollte Schaltzeiten reklamiert wurden}
  "3aa959d725d8":
    sender: true
    says: {en: the complaint was about the overview of power curves, de: die Übersicht der Leistungskurven reklamiert wurde}
  "87cf0dced2e7":
    sender: true
    says: {en: the complaint was about rolled-out power curves, de: ausgerollte Leistungskurven reklamiert wurden}

  # These only say what to enter.
  "079722ce3344, 23b3a4a72fd8, 5f53b676e322":
    hint: {en: the number of the transaction in that UTILTS, de: die Nummer des Vorgangs in jener UTILTS}
  "e5f7df9a2881, ed8b0560e98a, fa5528ab8e11":
    hint: {en: the document number of that UTILTS, de: die Nummer des Dokuments jener UTILTS}
