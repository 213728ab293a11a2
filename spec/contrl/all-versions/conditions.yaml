format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "b69250759c70": {when: exists this SG1/UCM.0013}
  "dac4a5b8da7f": {when: not exists this SG1/UCM.0013}

  # These speak of the faulty file, which a CONTRL does not contain.
  "f8945fd7cb29":
    sender: true
    says: {en: the sender can tell the place, de: der Absender die Stelle nennen kann}
  "656aee4c9f42":
    sender: true
    says: {en: the error is in UNH, de: der Fehler im UNH liegt}
  "06dceb3c1553":
    sender: true
    says: {en: the error is in UNT, de: der Fehler im UNT liegt}
  "16d3b52b504c":
    sender: true
    says: {en: the error concerns a whole segment or group, de: der Fehler ein ganzes Segment oder eine Gruppe betrifft}
  "ba01c5fdb1d4":
    sender: true
    says: {en: the error concerns an element, de: der Fehler ein Datenelement betrifft}
