format: 2
sources:
  - BDEW's texts, translated by ahbgen import and completed. The predicates are model-made.

conditions:
  "d9ef4101eb11": {when: exists /SG3/CTA+IC}
  "ef5ba4e996be": {when: this SG4/ERC.9321 = Z29}
  "314eb923d510": {when: this SG4/ERC.9321 = Z21}
  "eb0b1d6950c6": {when: this SG4/ERC.9321 = Z16}
  "c66e37c93ce5": {when: this SG4/ERC.9321 = Z35}
  "7388a99458b1": {when: this SG4/ERC.9321 = Z38}
  "3d77b19aa3a6": {when: this SG4/ERC.9321 = Z39}
  "66f702aec118": {when: this SG4/ERC.9321 = Z41}
  "3f5948a57a4e": {when: this SG4/ERC.9321 = Z40}
  "09b645d01c01": {when: not exists this SG4/SG5/RFF+TN}

  "ec19a7ce469c":
    sender: true
    says: {en: there is faulty content to quote, de: es einen fehlerhaften Inhalt zu zitieren gibt}
  "264f29c49b32":
    sender: true
    says: {en: the error needs more words, de: der Fehler weitere Worte braucht}
  "146bd2d5212b":
    sender: true
    says: {en: the error lies within a transaction, de: der Fehler in einem Vorgang liegt}
  "f36aeb82848b":
    sender: true
    says: {en: the acknowledged message has transactions, de: die anerkannte Nachricht Vorgänge hat}
