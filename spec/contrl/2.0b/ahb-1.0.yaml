format: 2
edition: 1.0
from: 2025-10-01
preceded: true
release: FV2604
sources:
  - BDEW's AHB 1.0 for CONTRL 2.0b, imported from sh-prog-edi/EdifactGenerator.
  - The days in force are inferred from file names in Hochfrequenz/edi_energy_mirror.

pids:
  Empfangsbestaetigung:
    name: Empfangsbestätigung
    when: UCI.0083 = 7
  Syntaxfehler-Nachricht:
    name: Syntaxfehlermeldung in der Nachricht
    when: UCI.0083 = 4 and not exists UCI.0085
  Syntaxfehler-Uebertragungsdatei:
    name: Syntaxfehlermeldung in der Übertragungsdatei
    when: UCI.0083 = 4 and exists UCI.0085

rows:
  UNH: Muss
  UNH.0062: X
  UNH.0065=CONTRL: X
  UNH.0052=D: X
  UNH.0054=3: X
  UNH.0051=UN: X
  UNH.0057=2.0b: X

  UCI: Muss
  UCI.0020: X
  UCI.0004: X
  UCI.0007=14, 500, 502: X
  UCI.0010: X
  UCI.0007#2=14, 500, 502: X
  UCI.0083=4:
    Syntaxfehler-Nachricht, Syntaxfehler-Uebertragungsdatei: X
  UCI.0083=7:
    Empfangsbestaetigung: X
  UCI.0085=2, 7, 12, 13, 16, 20, 21, 23, 25, 26, 28, 29, 32:
    Syntaxfehler-Uebertragungsdatei: X
  UCI.0013=UNA, UNB, UNZ:
    Syntaxfehler-Uebertragungsdatei: X
  UCI.0098:
    Syntaxfehler-Uebertragungsdatei: S [1]
  UCI.0104:
    Syntaxfehler-Uebertragungsdatei: S [1]

  SG1:
    Syntaxfehler-Nachricht: Muss
  SG1/UCM:
    Syntaxfehler-Nachricht: Muss
  SG1/UCM.0062:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0065=APERAK, COMDIS, IFTSTA, INSRPT, INVOIC, MSCONS, ORDCHG, ORDERS, ORDRSP, PARTIN, PRICAT:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0065=QUOTES, REMADV, REQOTE, UTILMD, UTILTS:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0052=D:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0054:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0051=UN:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0057:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0083=4:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0085:
    Syntaxfehler-Nachricht: S [2] ∨ [3]
  SG1/UCM.0085=12, 13, 16, 21, 22, 26, 28, 29, 39:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0013:
    Syntaxfehler-Nachricht: X [2] ∨ [3]
  SG1/UCM.0013=UNH, UNT:
    Syntaxfehler-Nachricht: X
  SG1/UCM.0098:
    Syntaxfehler-Nachricht: S [8] ∧ [1]
  SG1/UCM.0104:
    Syntaxfehler-Nachricht: S [8] ∧ [1]

  SG1/SG2:
    Syntaxfehler-Nachricht: Muss [9]
  SG1/SG2/UCS:
    Syntaxfehler-Nachricht: Muss
  SG1/SG2/UCS.0096:
    Syntaxfehler-Nachricht: X
  SG1/SG2/UCS.0085:
    Syntaxfehler-Nachricht: X [5]
  SG1/SG2/UCS.0085=13, 15, 16, 22, 35, 36:
    Syntaxfehler-Nachricht: X

  SG1/SG2/UCD:
    Syntaxfehler-Nachricht: Soll [6]
  SG1/SG2/UCD.0085=12, 13, 16, 19, 21, 22, 37, 38, 39, 40:
    Syntaxfehler-Nachricht: X
  SG1/SG2/UCD.0098:
    Syntaxfehler-Nachricht: M
  SG1/SG2/UCD.0104:
    Syntaxfehler-Nachricht: S [1]

  UNT: Muss
  UNT.0074: X
  UNT.0062: X

conditions:
  1: "f8945fd7cb29"
  2: "656aee4c9f42"
  3: "06dceb3c1553"
  5: "16d3b52b504c"
  6: "ba01c5fdb1d4"
  8: "b69250759c70"
  9: "dac4a5b8da7f"
