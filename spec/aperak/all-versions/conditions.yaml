format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "d9ef4101eb11": {when: exists /SG3/CTA+IC}
  "ec19a7ce469c": {sender: true}
  "ef5ba4e996be": {when: this SG4/ERC.9321 = Z29}
  "146bd2d5212b": {sender: true}
  "314eb923d510": {when: this SG4/ERC.9321 = Z21}
  "eb0b1d6950c6": {when: this SG4/ERC.9321 = Z16}
  "c66e37c93ce5": {when: this SG4/ERC.9321 = Z35}
  "7388a99458b1": {when: this SG4/ERC.9321 = Z38}
  "3d77b19aa3a6": {when: this SG4/ERC.9321 = Z39}
  "66f702aec118": {when: this SG4/ERC.9321 = Z41}
  "3f5948a57a4e": {when: this SG4/ERC.9321 = Z40}
