format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  "10747af9ffdf": {when: not exists /DTM+203}
  "7fd4d89959a3": {when: not exists /DTM+469}
  "f8ed648da4c8": {when: not exists /DTM+76}
  "b6708e15cfc2": {when: not exists /SG1/RFF+Z41}
  "870a9837a56b": {when: exists /SG1/RFF+Z41}
  "5c121004af12": {when: /IMD.7081 = Z55}
  "412011e5a389": {when: exists /SG27/LIN++Z64}
  "7a46adfde322": {when: exists /SG27/LIN++Z65}
  "b1ba39e8530b": {when: exists /SG27/LIN++Z66}
  "d72b130ea90f": {when: exists /SG27/LIN++Z67}
  "b8d6a3528919": {when: exists /SG27/LIN++Z68}
  "5ff5905f33d0":
    when: shape(/SG11/LOC+172.3225, "###########")
  "6dd77aa15509": {when: length(/SG11/LOC+172.3225) = 33}
  "aba58524999a":
    when: shape(/SG11/LOC+172.3225, "E%%%%%%%%%#")
  "1235033d9a78":
    when: .3155 in (TE, AL)
