format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "3198963e736f":
    when: this SG3/AJT.4465 in (Z61, Z62) and this SG3/AJT.1082 = S_0109
  "51e3a6ae99a1":
    when: this SG3/AJT.4465 in (Z58, Z59, Z60) and this SG3/AJT.1082 = S_0109
  "d62621b28444":
    when: this SG3/AJT.4465 in (Z58, Z59, Z60, Z61, Z62) and this SG3/AJT.1082 = S_0109
  "00a4168d8dd1":
    when: this SG3/AJT.4465 in (A01, A02, A03, A04, A06, A07, A09, A12, A15) and this SG3/AJT.1082 = E_0504
  "a438fe387572": {when: this SG3/AJT.4465 = A07 and this SG3/AJT.1082 = E_0504}
  "b4f06653abc4": {when: this SG3/AJT.4465 = A02 and this SG3/AJT.1082 = E_0504}
  "a65676c24591":
    when: this SG3/AJT.4465 in (A01, A04, A06, A09, A12) and this SG3/AJT.1082 = E_0504
  "ed55f4de4d20":
    when: this SG3/AJT.4465 in (A05, A10, A11, A14) and this SG3/AJT.1082 = E_0504
  "ea7738fc964b": {when: this SG3/AJT.4465 = A03 and this SG3/AJT.1082 = E_0504}
  "aa0129cd414d": {when: this SG3/AJT.4465 = A15 and this SG3/AJT.1082 = E_0504}
  "36efe592f599": {when: this SG3/AJT.4465 = A99 and this SG3/AJT.1082 = S_0109}
  "a7efe01b7d4b": {when: this SG3/AJT.4465 = A07 and this SG3/AJT.1082 = E_1008}
  "2ae109e8f08e": {when: this SG3/AJT.4465 = A02 and this SG3/AJT.1082 = E_1008}
  "08ce57c8cb14":
    when: this SG3/AJT.4465 in (A01, A04, A06, A09) and this SG3/AJT.1082 = E_1008
  "4be225803ead": {when: this SG3/AJT.4465 = A03 and this SG3/AJT.1082 = E_1008}
  "b151f4184ac4": {when: this SG3/AJT.4465 = A15 and this SG3/AJT.1082 = E_1008}
  "062d1301110d":
    when: this SG3/AJT.4465 in (A05, A10, A11) and this SG3/AJT.1082 = E_1008
  "2b512b1d8f11":
    when: this SG3/AJT.4465 = A99 and this SG3/AJT.1082 in (E_0265, E_0271, E_0274, E_0516, E_0520, E_0567)
  "9bb25855cdd0":
    when: this SG3/AJT.4465 in (A01, A02, A03, A04, A06, A07, A09, A15) and this SG3/AJT.1082 = E_1008
  "f42c0425e10e":
    when: this SG3/AJT.4465 in (Z61, Z62) and this SG3/AJT.1082 = G_0089
  "ef43b9177474":
    when: this SG3/AJT.4465 in (Z58, Z59, Z60) and this SG3/AJT.1082 = G_0089
  "b6540e68f1b5":
    when: this SG3/AJT.4465 in (Z58, Z59, Z60, Z61, Z62) and this SG3/AJT.1082 = G_0089
  "622a1d51441c": {when: this SG3/AJT.4465 = A99 and this SG3/AJT.1082 = G_0089}

  # These only say what to enter.
  "b1fe408585a9": {hint: {en: the reference in UNB of the CONTRL, de: die Referenz im UNB der CONTRL}}
  "4533ec13bb0d": {hint: {en: the reference in UNB of the APERAK, de: die Referenz im UNB der APERAK}}
  # So does this, but as a hint it would demand the number of an APERAK after a CONTRL too.
  "4c228cd4f4e2":
    sender: true
    says: {en: the receipt was an APERAK, de: der Empfang per APERAK bestätigt wurde}
