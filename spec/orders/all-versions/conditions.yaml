format: 2
sources:
  - Translated from BDEW's texts by ahbgen import.

conditions:
  no-address: {when: not exists /SG2/NAD+Z03, doubt: exists /SG2/NAD+Z03}
  undescribed: {when: not exists this SG2/NAD.3124, doubt: exists this SG2/NAD.3124}

  # AHB 1.1a lacks the text of this key, which AHB 1.1b supplies.
  "75, 75b3f333defd": {sender: true}

  "68bf0a6316b8": {when: exists /IMD++Z03}
  "83942451b5f0": {when: /BGM.1001 = 7}
  "847159bfa862": {sender: true}
  "6c6911637d00": {when: not exists /SG2/LOC+172}
  "828cb6727dcf": {when: exists /IMD++Z11}
  "3d14a860d430": {when: exists /IMD++Z12}
  "c94153de6283": {when: /BGM.1001 = Z28}
  "1a8d2b1b7503": {when: exists /IMD++Z35}
  "4b2d6bb4f4cf": {when: exists /IMD++Z01}
  "c666b8642598": {when: exists /IMD++Z02}
  "4de02cb8d504":
    when: ask role(/SG2/NAD+MR.3039) != NB
    says: {en: the receiver is not in the role NB, de: der Empfänger nicht die Rolle NB hat}
  "753bb43fd6dc": {when: exists /SG29/FTX+Z04 or exists /SG29/FTX+Z05}
  "bf81576fb3fe":
    when: ask role(/SG2/NAD+MS.3039) != MSB
    says: {en: the sender is not in the role MSB, de: der Absender nicht die Rolle MSB hat}
  "43d04c05b22f": {when: exists /SG29/IMD++Z46}
  "486dd9af9da9": {when: not exists /SG29/IMD++Z46}
  "69d64c959280": {when: /BGM.1001 = Z48}
  "3ed826605fe0": {when: exists this SG29/FTX+Z06}
  "ac8844de98bd": {when: not exists /DTM+469}
  "30b10fd0392b": {when: not exists this SG2/NAD.3124}
  "166872c75656": {when: not exists /SG2/NAD+Z03}
  "a1c08609b9a8": {when: exists /SG29/FTX+Z08}
  "a519a427451b": {when: not exists this SG29/DTM+163}
  "fe1d7c758fb8": {when: not exists this SG29/DTM+7}
  "4edca7c611af": {when: not exists /SG2/NAD+Z23}
  "734a9d6ed711": {when: not exists /SG2/NAD+Z03}
  "5024c0ae80cc": {when: .7059 = Z39}
  "b7ce59fe4703": {when: exists this SG29/FTX+Z09 or exists this SG29/FTX+Z10}
  "fc141e4ca115": {when: not /SG29/LIN.1229 = Z16}
  "a51ff0657ff6": {when: not /SG29/LIN.1229 = Z54}
  "1c43bf28c12e": {when: exists /SG29/FTX+Z10}
  "617f3ffc5c34":
    when: this SG29/FTX.4451 in (Z08, Z10)
  "f01d7e0a61c7": {when: exists this SG29/SG30/CCI+++Z25}
  "1e2a2f7f6b22": {when: not exists this SG29/SG30/CCI+++Z25}
  "4f2702a3062e":
    when: ask role(/SG2/NAD+VY.3039) = LF
    says: {en: the party in NAD+VY is in the role LF, de: der Beteiligte in NAD+VY die Rolle LF hat}
  "b03ed9622e45": {when: not exists /IMD++Z60}
  "5ff71fbfb5e8": {when: not exists /IMD++Z57}
  "569305d0c5a5": {when: not exists /SG2/SG3/RFF+AGK}
  "8e5b768015b8": {when: not exists /SG2/LOC+172}
  "642b77b9010f": {when: exists this SG29/DTM+163}
  "db7fc6842858": {when: LIN.1229 = Z42}
  "a63ac3665a4e": {when: LIN.1229 = Z69}
  "3cf134d6ec9c": {when: LIN.1229 = Z70}
  "e11d9e212cce": {when: exists /SG29/LIN++Z64}
  "3f123c9e1aa1": {when: exists /SG29/LIN++Z65}
  "69150438dd21": {when: exists /SG29/LIN++Z66}
  "43dc3b794c00": {when: exists /SG29/LIN++Z67}
  "3c4981559dc6": {when: exists /SG29/LIN++Z68}
  "b6708e15cfc2": {when: not exists /SG1/RFF+Z41}
  "870a9837a56b": {when: exists /SG1/RFF+Z41}
  "269f2ce138e2": {when: not exists /SG29/LIN++Z64}
  "84953a965002": {when: not exists /SG29/LIN++Z65}
  "fd2a73e8553a": {when: not exists /SG29/LIN++Z66}
  "9d82cb696da5": {when: not exists /SG29/LIN++Z67}
  "7194828462d4": {when: not exists /SG29/LIN++Z68}
  "0e36e0fbed97": {when: not exists this SG29/SG30/CAV+ZH9}
  "f404bcdd8685": {when: exists /SG29/SG30/CCI+++ZA9}
  "8ccc879dce07": {sender: true}
  "bc3903da6aca": {when: this SG29/SG30/CCI+Z37.7037 = ZD1}
  "9e16b52844b9": {when: this SG29/IMD.7081 = Z64}
  "d2b22de7785d": {when: exists /IMD++Z66}
  "8c28717c6270": {when: exists /IMD++Z67}
  "1020b4678f94": {when: not exists /IMD++Z66}
  "e05aa3c756d5": {when: /BGM.1001 = Z93}
  "e2127f786a7d": {when: /BGM.1001 = Z12}
  "43d10d71fc91":
    when: ask sector(/SG2/NAD+MS.3039) = Gas
    says: {en: the sender is in the gas sector, de: der Absender zur Sparte Gas gehört}

  "ca4ed146a347":
    check: ordinal() <= 3
    says: {en: occur at most 3 times, de: höchstens 3-mal vorkommen}

  "636aafd9ac95": {when: exists this SG29/FTX+Z29}
