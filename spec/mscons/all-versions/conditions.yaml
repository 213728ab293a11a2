format: 2
sources:
  - Translated from BDEW's texts by ahbgen import. The named conditions are model-made.

conditions:
  split:
    when: exists /UNH
    doubt: not exists /UNH.0068
    says: {en: the message is a list or a part of one, de: die Nachricht eine Liste oder ein Teil davon ist}

  "0aad560a7fea": {sender: true}
  "3528e1c9978a": {when: /UNH.0070 = 1}
  "683410a3438c": {sender: true}
  "83942451b5f0": {when: /BGM.1001 = 7}
  "c94153de6283": {when: /BGM.1001 = Z28}
  "b4348e49e915": {when: /BGM.1001 = BK}
  "b02d1204b8e3": {when: /BGM.1001 = Z39}
  "edf59f0ce52e": {when: /BGM.1001 = Z41}
  "e2af26b9a9d5": {when: /BGM.1001 = Z42}
  "ce208405c9b0": {when: this SG10/QTY.6063 = 67}
  "7935f33661da": {when: this SG10/QTY.6063 = 220}
  "5fe903cfd7f8": {when: this SG10/QTY.6063 = 201}
  "16d1e574f2f6": {when: this SG10/QTY.6063 = 20}
  "e7b53ea6e50f": {when: this SG10/QTY.6063 = Z18}
  "272cc0ab74b8": {sender: true}
  "f389f1a60be1": {when: this SG9/PIA+5.7140 = SOL and this SG9/PIA+5.7143 = Z08}
  "06ca24f5f205": {when: this SG9/PIA+5.7140 = WID and this SG9/PIA+5.7143 = Z08}
  "bb792c55f65a": {when: this SG9/PIA+5.7140 = AUA and this SG9/PIA+5.7143 = Z08}
  "9ea71d193299": {when: this SG9/PIA+5.7140 = FPA and this SG9/PIA+5.7143 = Z08}
  "55a8681dae6a": {when: .2379 = 303}
  "761c6f92cef6": {when: exists RFF+AGK}
  "021f16bc7834": {when: /BGM.1001 = Z43}
  "44eecbd91382": {sender: true}
  "569305d0c5a5": {when: not exists this SG6/SG7/RFF+AGK}
  "75bc1acfece9": {when: not exists this SG6/LOC+172.3225}
  "361e5c1d2577": {when: .2379 = 102}
  "cddff840de2b": {sender: true}
  "2af5559dcffa":
    when: ask role(/SG2/NAD+MR.3039) = MGV
    says: {en: the receiver is in the role MGV, de: der Empfänger die Rolle MGV hat}
  "6c836ded74bd": {when: exists this SG6/SG7/RFF+AGK.1154}
  "b79ca653ae37": {sender: true}
  "88f939ee6a56": {sender: true}
  "4867d736adfb": {when: /BGM.1001 = Z69}
  "e444ecda34f2": {when: /BGM.1001 = Z27}
  "465ea54f47d3": {when: /BGM.1001 = 7}

  "6a771ece7ab1": {check: length(value) = 16}
  "4004896e161e": {check: length(value) <= 3}
  "6a2774bec505": {check: abs(value) < 10000}
  "4f61fac6a6b2": {check: decimals(value) <= 5}
