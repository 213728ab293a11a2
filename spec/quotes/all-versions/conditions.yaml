format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "19c060b13c6f": {when: this SG27/IMD.7081 != Z09}
  "c87b49c9d699": {when: exists this SG27/SG28/CCI+++Z64}
  "57faff5f8068": {when: this SG28/CAV.7111 = EHZ}
  "87eb32021d01":
    when: this SG28/CAV.7111 in (MIW, MPW, MBW)
  "01bbd432fa47": {sender: true}
  "98473df11a4c": {when: /IMD.7081 = Z33}
  "95c2a43b2d29": {when: /IMD.7081 = Z34}
  "3b50469e38a8": {when: exists this SG27/SG28/CCI+++Z75}
  "5c2b7c7b3308": {when: this SG28/CAV.7111 = MME}
  "4738bbec2290": {when: not exists /DTM+203}
  "3bd784d21c57": {when: not exists /DTM+469}
  "7f40b62c5530": {when: exists /SG1/RFF+AAV}
  "1c931f54c7e2": {when: exists this SG27/IMD++Z09}
  "355564fa80b6":
    check: ask article(value) = number
    says: {en: be an article number of this PID, de: eine Artikelnummer dieses Prüfidentifikators sein}
  "412011e5a389": {when: exists /SG27/LIN++Z64}
  "7a46adfde322": {when: exists /SG27/LIN++Z65}
  "b1ba39e8530b": {when: exists /SG27/LIN++Z66}
  "d72b130ea90f": {when: exists /SG27/LIN++Z67}
  "b8d6a3528919": {when: exists /SG27/LIN++Z68}
  "fac013d18dd9": {sender: true}
  "5ff5905f33d0":
    when: shape(/SG11/LOC+172.3225, "###########")
  "6dd77aa15509": {when: length(/SG11/LOC+172.3225) = 33}
  "aba58524999a":
    when: shape(/SG11/LOC+172.3225, "E%%%%%%%%%#")
  "46f73b1a9c44": {when: /DTM+203.2380 < 2024-01-01}
  "7558067a962b": {when: /DTM+469.2380 < 2024-01-01}
  "f1da858f714e": {when: /DTM+203.2380 >= 2024-01-01}
  "7454597693a7": {when: /DTM+469.2380 >= 2024-01-01}
  "dc95de492ff1": {when: /IMD.7081 = Z07}
  "b87e45c62c51": {when: /IMD.7081 = Z08}
  "9d1a711ebbc9": {when: /IMD.7081 = Z33}
  "cc1185aa5af2": {when: /IMD.7081 = Z34}
  "3e18c2a85dd8": {when: this SG31/PRI.5387 = Z01}
  "569aa533ad85": {when: this SG31/PRI.5387 = Z02}
  "22511c916b6d": {when: this SG31/PRI.5387 = Z03}
  "ab5a9c37af23": {when: not exists this SG31/RNG+Z03}
  "21a6e3a2c1ed": {when: not exists this SG31/RNG+Z04}
