format: 2
message: IFTSTA
version: 2.1
sources:
  - BDEW's IFTSTA MIG 2.1 was not at hand. This one is inferred from MIG 2.0g, the handbook's tables and their field formats.
  - A status that these do not show is D, and codes that have gone out of use are still listed.

structure: |
  0010   1  UNH      M M  1      1      0  Nachrichten-Kopfsegment
  0020   2  BGM      M M  1      1      0  Beginn der Nachricht
  0030   3  DTM+137  C R  9      1      1  Dokumentendatum
  0050      SG1      C R  9      1      1  MP-ID Empfänger
  0060   4  NAD+MR   M M  1      1      1  MP-ID Empfänger
  0050      SG1      C R  9      1      1  MP-ID Absender
  0060   5  NAD+MS   M M  1      1      1  MP-ID Absender
  0160      SG4      C D  99999  99999  1  EQD-NAD-DTM-FTX-MEA-DIM-SEL-RFF-TPL-TMD-SG5-SG6-SG7-SG8-SG10-SG12-SG13
  0170   6  EQD+Z01  M M  1      1      1  Einzelheiten zu Equipment
  0240   7  RFF+Z13  C R  999    1      2  Prüfidentifikator
  0240   8  RFF+AUU  C R  999    1      2  Versionsangabe der betrachteten Summenzeitreihe
  0300      SG6      C R  9      1      2  LOC-DTM
  0310   9  LOC+172  M M  1      1      2  Meldepunkt
  0320  10  DTM+492  C R  9      1      3  Betrachtungszeitintervall
  0320  11  DTM+334  C R  9      1      3  Zeitpunkt der Statusvergabe
  0330      SG7      C D  99     1      2  Prüfstatus Antwort auf Summenzeitreihen
  0340  12  STS+Z01  M M  1      1      2  Prüfstatus Antwort auf Summenzeitreihen
  0330      SG7      C D  99     1      2  Abweisung der Summenzeitreihe
  0340  13  STS+Z02  M M  1      1      2  Abweisung der Summenzeitreihe
  0330      SG7      C D  99     1      2  Prüfstatus zur Summenzeitreihe
  0340  14  STS+Z03  M M  1      1      2  Prüfstatus zur Summenzeitreihe
  0330      SG7      C D  99     1      2  Datenstatus zur Summenzeitreihe
  0340  15  STS+Z04  M M  1      1      2  Datenstatus zur Summenzeitreihe
  0330      SG7      C D  99     1      2  Abweisung Statusmeldung/-änderung
  0340  16  STS+Z13  M M  1      1      2  Abweisung Statusmeldung/-änderung
  0560      SG14     C D  99999  99999  1  CNI-LOC-CNT-SG15
  0570  17  CNI      M M  1      1      1  Sendungsdaten
  0580  18  LOC+172  C D  9      1      2  Meldepunkt
  0600      SG15     M D  99     1      2  MSB-Wechselstatus
  0610  19  STS+Z10  M M  1      1      2  MSB-Wechselstatus
  0620  20  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  21  RFF+ACW  C D  999    1      3  Referenz Nachrichtennummer
  0620  22  RFF+ADY  C D  999    1      3  Referenz Vorgangsnummer
  0620  23  RFF+TN   C D  999    1      3  Referenz Vorgangsnummer (aus Anfragenachricht)
  0630  24  DTM      C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  0730      SG17     C D  9      1      3  Messstellenbetreiber an der Messlokation
  0740  25  NAD+DEB  M M  1      1      3  Messstellenbetreiber an der Messlokation
  0600      SG15     M D  99     1      2  Status des Umbaus der Messlokation
  0610  26  STS+Z15  M M  1      1      2  Status des Umbaus der Messlokation
  0620  27  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630  28  DTM+293  C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  29  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  30  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Turnusauslesungsstatus
  0610  31  STS+Z12  M M  1      1      2  Turnusauslesungsstatus
  0620  32  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630  33  DTM+7    C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  0600      SG15     M D  99     1      2  Ersteinbau iMS Planungsstatus
  0610  34  STS+Z19  M M  1      1      2  Ersteinbau iMS Planungsstatus
  0620  35  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  36  RFF+AVE  C D  999    1      3  Referenz auf die Marktlokation
  0620  37  RFF+ACW  C D  999    1      3  Referenz Nachrichtennummer
  0620  38  RFF+ADY  C D  999    1      3  Referenz Vorgangsnummer
  0620  39  RFF+Z17  C D  999    1      3  Referenz auf den Preisschlüsselstamm
  0620  40  RFF+Z45  C D  999    1      3  Referenz auf die Artikel-ID
  0630  41  DTM+76   C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  0600      SG15     M D  99     1      2  Ersteinbau mME Planungsstatus
  0610  42  STS+Z24  M M  1      1      2  Ersteinbau mME Planungsstatus
  0620  43  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  44  RFF+AVE  C R  999    1      3  Referenz auf die Marktlokation
  0630  45  DTM+469  C D  9      1      3  Beginn des Zeitintervalls
  0630  46  DTM+472  C D  9      1      3  Ende des Zeitintervalls
  0600      SG15     M D  99     1      2  Gerätestatus
  0610  47  STS+Z26  M M  1      1      2  Gerätestatus
  0620  48  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630  49  DTM+293  C R  9      1      3  Datum/Uhrzeit/Zeitspanne
  0600      SG15     M D  99     1      2  Status zum Angebot oder Anfrage
  0610  50  STS+Z20  M M  1      1      2  Status zum Angebot oder Anfrage
  0620  51  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  52  RFF+AAG  C R  999    1      3  Referenziertes Angebot / Anfrage
  0630  53  DTM+469  C D  9      1      3  Frühester Zeitpunkt
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  54  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  55  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Bestellung
  0610  56  STS+Z21  M M  1      1      2  Bestellung
  0620  57  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  58  RFF+AGI  C R  999    1      3  Referenz auf die Bestellung
  0630  59  DTM+93   C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  0630  60  DTM+334  C D  9      1      3  Statusveränderungszeitpunkt
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  61  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  62  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Status des Lieferscheins
  0610  63  STS+Z25  M M  1      1      2  Status des Lieferscheins
  0620  64  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  65  RFF+ACW  C R  999    1      3  Lieferschein
  0660      SG16     C D  99     99     3  Ansicht des Senders
  0670  66  EFI      M M  1      1      3  Ansicht des Senders
  0710  67  DTM+163  C D  9      1      4  Beginn Messperiode
  0710  68  DTM+164  C D  9      1      4  Ende Messperiode
  0710  69  DTM+306  C D  9      1      4  Leistungsperiode
  0720  70  QTY      C R  9      1      4  Menge
  0600      SG15     M D  99     1      2  Status der Ausfallarbeit
  0610  71  STS+Z27  M M  1      1      2  Status der Ausfallarbeit
  0620  72  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  73  RFF+ACW  C R  999    1      3  Referenzangaben
  0620  74  RFF+ACE  C D  999    1      3  Gegenvorschlag
  0730      SG17     C D  9      1      3  Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
  0740  75  NAD+PK   M M  1      1      3  Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
  0750      SG18     C R  9      1      4  Ansprechpartner
  0760  76  CTA      M M  1      1      4  Ansprechpartner
  0770  77  COM      C R  9      4      5  Kommunikationsverbindung
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  78  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  79  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Status des Fahrplananteils
  0610  80  STS+Z28  M M  1      1      2  Status des Fahrplananteils
  0620  81  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  82  RFF+ACW  C R  999    1      3  Referenzangaben
  0620  83  RFF+ACE  C D  999    1      3  Gegenvorschlag
  0730      SG17     C D  9      1      3  Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
  0740  84  NAD+PK   M M  1      1      3  Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung
  0750      SG18     C R  9      1      4  Ansprechpartner
  0760  85  CTA      M M  1      1      4  Ansprechpartner
  0770  86  COM      C R  9      4      5  Kommunikationsverbindung
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  87  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  88  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Status des Gegenvorschlags der Ausfallarbeit
  0610  89  STS+Z29  M M  1      1      2  Status des Gegenvorschlags der Ausfallarbeit
  0620  90  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  91  RFF+ACW  C R  999    1      3  Referenzangaben
  0730      SG17     C D  9      1      3  Ansprechpartner, der den Gegenvorschlag ablehnt
  0740  92  NAD+PK   M M  1      1      3  Ansprechpartner, der den Gegenvorschlag ablehnt
  0750      SG18     C R  9      1      4  Ansprechpartner
  0760  93  CTA      M M  1      1      4  Ansprechpartner
  0770  94  COM      C R  9      4      5  Kommunikationsverbindung
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050  95  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090  96  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Status des Gegenvorschlags des Fahrplananteils
  0610  97  STS+Z30  M M  1      1      2  Status des Gegenvorschlags des Fahrplananteils
  0620  98  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620  99  RFF+ACW  C R  999    1      3  Referenzangaben
  0730      SG17     C D  9      1      3  Ansprechpartner, der den Gegenvorschlag ablehnt
  0740 100  NAD+PK   M M  1      1      3  Ansprechpartner, der den Gegenvorschlag ablehnt
  0750      SG18     C R  9      1      4  Ansprechpartner
  0760 101  CTA      M M  1      1      4  Ansprechpartner
  0770 102  COM      C R  9      4      5  Kommunikationsverbindung
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050 103  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090 104  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Auftragstatus Sperren
  0610 105  STS+Z37  M M  1      1      2  Auftragstatus Sperren
  0620 106  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630 107  DTM+293  C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050 108  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090 109  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Auftragstatus Entsperren
  0610 110  STS+Z38  M M  1      1      2  Auftragstatus Entsperren
  0620 111  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630 112  DTM+293  C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050 113  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090 114  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Information über Entsperrauftrag
  0610 115  STS+Z39  M M  1      1      2  Information über Entsperrauftrag
  0620 116  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630 117  DTM+293  C D  9      1      3  Datum/Uhrzeit/Zeitspanne
  0600      SG15     M D  99     1      2  Grund der Privilegierung nach EnFG
  0610 118  STS+Z41  M M  1      1      2  Grund der Privilegierung nach EnFG
  0620 119  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0630 120  DTM+273  C R  9      1      3  Datum/Uhrzeit/Zeitspanne
  0660      SG16     C R  99     1      3  Privilegierte Energiemenge
  0670 121  EFI      M M  1      1      3  Privilegierte Energiemenge
  0710 122  DTM+163  C R  9      1      4  Beginn des Zeitraums
  0710 123  DTM+164  C R  9      1      4  Ende des Zeitraums
  0720 124  QTY+136  C R  9      1      4  Menge
  0730      SG17     C R  9      1      3  Letztverbraucher
  0740 125  NAD+Z09  M M  1      1      3  Name und Anschrift
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050 126  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090 127  FTX+ACB  C R  9      1      4  Freier Text
  0600      SG15     M D  99     1      2  Bearbeitungsstatus
  0610 128  STS+Z43  M M  1      1      2  Bearbeitungsstatus
  0620 129  RFF+Z13  C R  999    1      3  Prüfidentifikator
  0620 130  RFF+ACW  C R  999    1      3  Referenzangaben
  1040      SG25     C D  9999   1      3  Sendungspositionseinzelheiten
  1050 131  GID      M M  1      1      3  Sendungspositionseinzelheiten
  1090 132  FTX+ACB  C R  9      1      4  Freier Text
  1250 133  UNT      M M  1      1      0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       IFTSTA "Multimodaler Statusbericht"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           18A "Ausgabe 2018 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | 2.1 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | Z03 "MaBiS Meldung(en)"
                                  | Z09 "WiM Meldung(en)"
                                  | Z33 "GPKE Meldung(en)"
                                  | Z49 "Redispatch Meldung(en)"
                                  | Z72 "Beendigung einer Konfiguration"
                                  | Z73 "Bestellung einer Konfiguration"
                                  | Z86 "EnFG Informationen"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..70  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG1/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG1/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG4/EQD+Z01:
    layout: |
      8053    M an..3   M an..3  "Equipment, Qualifier"  Z01 "Laufende Nummer"
      C237    C         R        "Equipment, Identifikation"
        8260  C an..17  R n..17  "Vorgangsnummer"

  SG4/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21000 "MaBiS / Statusmeldung vom LF an NB/ÜNB"
                                 | 21001 "MaBiS / Statusmeldung vom NB an NB"
                                 | 21002 "MaBiS / Abweisung vom BIKO an NB/ÜNB"
                                 | 21003 "MaBiS / Statusmeldung vom BIKO an NB/ÜNB"
                                 | 21004 "MaBiS / Statusmeldung vom BIKO an BKV/NB"
                                 | 21005 "MaBiS / Statusmeldung vom BKV/NB an BIKO"

  SG4/RFF+AUU:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an17   "Version der Summenzeitreihe"

  SG4/SG6/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG4/SG6/DTM+492:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 492 "Bilanzierungsdatum, -zeit, -periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         610 "CCYYMM"

  SG4/SG6/DTM+334:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 334 "Statusveränderung, Datum/Zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         304 "CCYYMMDDHHMMSSZZZ"

  SG4/SG7/STS+Z01:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z01 "Prüfstatus Antwort auf Summenzeitreihen"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z07 "Zeitreihe akzeptiert"  Z08 "Zeitreihe nicht akzeptiert"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0007 "EBD Nr. E_0007"
                                  | E_0040 "EBD Nr. E_0040"
                                  | E_0041 "EBD Nr. E_0041"
                                  | E_0093 "EBD Nr. E_0093"

  SG4/SG7/STS+Z02:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z02 "Abweisung der Summenzeitreihe"
      C555    C         N         "Status"
        4405  M an..3   N         "Status, Code"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0007 "EBD Nr. E_0007"
                                  | E_0008 "EBD Nr. E_0008"
                                  | E_0023 "EBD Nr. E_0023"
                                  | E_0029 "EBD Nr. E_0029"
                                  | E_0036 "EBD Nr. E_0036"
                                  | E_0038 "EBD Nr. E_0038"
                                  | E_0040 "EBD Nr. E_0040"
                                  | E_0041 "EBD Nr. E_0041"
                                  | E_0062 "EBD Nr. E_0062"
                                  | E_0063 "EBD Nr. E_0063"
                                  | E_0064 "EBD Nr. E_0064"
                                  | E_0065 "EBD Nr. E_0065"
                                  | E_0073 "EBD Nr. E_0073"
                                  | E_0080 "EBD Nr. E_0080"
                                  | E_0093 "EBD Nr. E_0093"
                                  | E_0098 "EBD Nr. E_0098"
                                  | E_0099 "EBD Nr. E_0099"

  SG4/SG7/STS+Z03:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z03 "Prüfstatus zur Summenzeitreihe"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z07 "Zeitreihe akzeptiert"  Z08 "Zeitreihe nicht akzeptiert"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0062 "EBD Nr. E_0062"
                                  | E_0063 "EBD Nr. E_0063"
                                  | E_0064 "EBD Nr. E_0064"
                                  | E_0065 "EBD Nr. E_0065"
                                  | E_0098 "EBD Nr. E_0098"
                                  | E_0099 "EBD Nr. E_0099"

  SG4/SG7/STS+Z04:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z04 "Datenstatus zur Summenzeitreihe"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0026 "EBD Nr. E_0026"
                                  | E_0042 "EBD Nr. E_0042"
                                  | E_0043 "EBD Nr. E_0043"
                                  | E_0053 "EBD Nr. E_0053"
                                  | E_0054 "EBD Nr. E_0054"
                                  | E_0055 "EBD Nr. E_0055"
                                  | E_0056 "EBD Nr. E_0056"
                                  | E_0057 "EBD Nr. E_0057"
                                  | E_0058 "EBD Nr. E_0058"
                                  | E_0059 "EBD Nr. E_0059"
                                  | E_0060 "EBD Nr. E_0060"
                                  | E_0061 "EBD Nr. E_0061"
                                  | E_0066 "EBD Nr. E_0066"
                                  | E_0067 "EBD Nr. E_0067"
                                  | E_0075 "EBD Nr. E_0075"
                                  | E_0076 "EBD Nr. E_0076"
                                  | E_0077 "EBD Nr. E_0077"
                                  | E_0082 "EBD Nr. E_0082"
                                  | E_0083 "EBD Nr. E_0083"
                                  | E_0084 "EBD Nr. E_0084"

  SG4/SG7/STS+Z13:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z13 "Abweisung Statusmeldung/-änderung"
      C555    C         N         "Status"
        4405  M an..3   N         "Status, Code"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0019 "EBD Nr. E_0019"
                                  | E_0021 "EBD Nr. E_0021"
                                  | E_0025 "EBD Nr. E_0025"
                                  | E_0030 "EBD Nr. E_0030"
                                  | E_0074 "EBD Nr. E_0074"
                                  | E_0081 "EBD Nr. E_0081"

  SG14/CNI:
    layout: |
      1490  C n..5  R n..5  "Vorgangsnummer"

  SG14/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG14/SG15/STS+Z10:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z10 "MSB-Wechsel nach MsbG"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"  Z13 "gescheitert"  Z14 "erfolgreich"  209 "Lieferung, geplant"
      C556    C         D         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
                                  | E17 "Ablehnung wg. Fristüberschreitung"
                                  | ZI1 "Wechsel auf iMS"
                                  | ZI2 "Beibehaltung der bisherigen Messtechnik"
        1131  C an..17  D an..17  "Codeliste, Code"
                                  | G_0055 "Codeliste Gas Nr. G_0055"
                                  | S_0057 "Codeliste Strom Nr. S_0057"

  SG14/SG15+Z10/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21007 "WiM / Statusmeldung (Planungszeitpunkt) vom NB an MSBA"
                                 | 21009 "WiM / Statusmeldung (gescheitert) vom MSBN an NB"
                                 | 21010 "WiM / Statusmeldung (erfolgreich) vom MSBN an NB"
                                 | 21011 "WiM / Statusmeldung (MSB/Scheitermeldung) vom NB an MSBN / MSBA / LF"
                                 | 21012 "WiM / Statusmeldung (erfolgreich) vom NB an MSBN"
                                 | 21013 "WiM / Statusmeldung (gescheitert) vom NB an MSBN / MSBA / LF"
                                 | 21015 "WiM / Informationsmeldung (erfolgreich) vom NB an MSBA"
                                 | 21018 "WiM / Statusmeldung vom NB an MSBA"

  SG14/SG15+Z10/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG14/SG15+Z10/RFF+ADY:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  ADY "Mitteilungsnummer"
        1154  C an..70  R n..5   "Referenz, Identifikation"

  SG14/SG15+Z10/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..35  "Vorgangsnummer"

  SG14/SG15+Z10/DTM:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
                                  | 76  "Lieferdatum/-zeit, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z10/SG17/NAD+DEB:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           DEB "Messstellenbetreiber"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG14/SG15/STS+Z15:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z15 "Messstellenumbau"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z13 "gescheitert"  Z14 "erfolgreich"
      C556    C         D         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"  Z74 "kein Zugang"  Z75 "Kommunikationsstörung"
        1131  C an..17  D an..17  "Codeliste, Code"        E_0286 "EBD Nr. E_0286"

  SG14/SG15+Z15/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21024 "WiM / Statusmeldung (erfolgreich) vom MSB an LF"
                                 | 21025 "WiM / Statusmeldung (gescheitert) vom MSB an LF"
                                 | 21026 "WiM / Statusmeldung (erfolgreich) vom MSB an NB"
                                 | 21027 "WiM / Statusmeldung (gescheitert) vom MSB an NB / MSB"

  SG14/SG15+Z15/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z15/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z15/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"

  SG14/SG15/STS+Z12:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z12 "Ab-/Auslesung"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z13 "gescheitert"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        G_0077 "Codeliste Gas Nr. G_0077"

  SG14/SG15+Z12/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21028 "WiM / Informationsmeldung vom MSB an NB"

  SG14/SG15+Z12/DTM+7:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 7 "Gültigkeitsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15/STS+Z19:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z19 "Ersteinbau iMS"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z17 "geplant"  Z30 "zugestimmt"  Z31 "widersprochen"
      C556    C         D         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0233 "EBD Nr. E_0233"

  SG14/SG15+Z19/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21029 "WiM / Vorabinformation"
                                 | 21030 "WiM / Zustimmung iMS-Ersteinbau"
                                 | 21031 "WiM / Bestandsschutz / Eigenausbau iMS"

  SG14/SG15+Z19/RFF+AVE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AVE "Meldepunkt"
        1154  C an..70  R an..70  "ID einer Marktlokation"

  SG14/SG15+Z19/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG14/SG15+Z19/RFF+ADY:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  ADY "Mitteilungsnummer"
        1154  C an..70  R n..5   "Referenz, Identifikation"

  SG14/SG15+Z19/RFF+Z17:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z17 "Preisschlüsselstamm"
        1154  C an..70  R an..35  "Code des Preisschlüsselstamms"

  SG14/SG15+Z19/RFF+Z45:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z45 "Referenz auf die Artikel-ID"
        1154  C an..70  R an..35  "Artikel-ID"

  SG14/SG15+Z19/DTM+76:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 76 "Lieferdatum/-zeit, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         102 "CCYYMMDD"

  SG14/SG15/STS+Z24:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z24 "Ersteinbau mME"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"           Z17 "geplant"

  SG14/SG15+Z24/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21029 "WiM / Vorabinformation"

  SG14/SG15+Z24/RFF+AVE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AVE "Meldepunkt"
        1154  C an..70  R an..70  "ID einer Marktlokation"

  SG14/SG15+Z24/DTM+469:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 469 "Startdatum oder -zeitpunkt, frühestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z24/DTM+472:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 472 "Endedatum oder -zeitpunkt, spätestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15/STS+Z26:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z26 "Gerätestatus"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"           Z35 "ausgebaut"

  SG14/SG15+Z26/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21036 "WiM / Gerätestatus"

  SG14/SG15+Z26/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15/STS+Z20:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z20 "Status des referenzierten Dokuments"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0205 "EBD Nr. E_0205"
                                  | E_0207 "EBD Nr. E_0207"
                                  | E_0208 "EBD Nr. E_0208"
                                  | E_0252 "EBD Nr. E_0252"
                                  | E_0524 "EBD Nr. E_0524"
                                  | E_0531 "EBD Nr. E_0531"
                                  | E_0278 "EBD Nr. E_0278"
                                  | E_0281 "EBD Nr. E_0281"

  SG14/SG15+Z20/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21032 "WiM / Angebotsablehnung (LF an MSB)"
                                 | 21033 "WiM, GPKE / Anfrageablehnung (MSB an ESA / LF / NB)"

  SG14/SG15+Z20/RFF+AAG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAG "Angebotsnummer"  AAV "Nummer der Anfrage"
        1154  C an..70  R an..70  "Dokumenten-/Vorgangsnummer der Bezugsnachricht"

  SG14/SG15+Z20/DTM+469:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 469 "Startdatum oder -zeitpunkt, frühestes/r"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z20/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z20/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z21:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z21 "Bestellung"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"
                                  | 105 "beendet"
                                  | Z13 "gescheitert"
                                  | Z14 "erfolgreich"
                                  | Z17 "geplant"
                                  | Z30 "zugestimmt"
                                  | Z32 "abgelehnt"
                                  | Z42 "Antwort des Dritten"
                                  | Z43 "bestätigt"
                                  | Z44 "bereits eingerichtet / umgesetzt"
      C556    C         D         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  D an..17  "Codeliste, Code"
                                  | E_0526 "EBD Nr. E_0526"
                                  | E_0528 "EBD Nr. E_0528"
                                  | E_0529 "EBD Nr. E_0529"
                                  | E_0535 "EBD Nr. E_0535"
                                  | E_0536 "EBD Nr. E_0536"

  SG14/SG15+Z21/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 21042 "WiM / Umsetzungsstatus der Bestellung"
                                 | 21043 "GPKE / Bestellungsantwort / -mitteilung"
                                 | 21044 "GPKE / Bestellungsbeendigung"

  SG14/SG15+Z21/RFF+AGI:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGI "Beantragungsnummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG14/SG15+Z21/DTM+93:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  93 "Datum Vertragsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z21/DTM+334:
    layout: |
      C507    M         M        "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3  "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                 | 334 "Statusveränderung, Datum/Zeit"
        2380  C an..35  R an15   "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3  "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z21/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z21/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z25:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z25 "Status des Lieferscheins"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z30 "zugestimmt"  Z31 "widersprochen"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0456 "EBD Nr. E_0456"

  SG14/SG15+Z25/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21035 "GPKE / Rückmeldung auf Lieferschein"

  SG14/SG15+Z25/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z25/SG16/EFI:
    layout: |
      C077    M          M          "Datei, Identifikation"
        1508  C an..35   N          "Dateiname"
        7008  C an..256  R an..256  "Produkt-/Leistungsbeschreibung"  Z01 "Ansicht des Senders"

  SG14/SG15+Z25/SG16/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z25/SG16/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z25/SG16/DTM+306:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  306 "Leistungsperiode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         610 "CCYYMM"

  SG14/SG15+Z25/SG16/QTY:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"
                                 | Z20 "Tarifstufe 0"
                                 | Z21 "Tarifstufe 1"
                                 | Z22 "Tarifstufe 2"
                                 | Z23 "Tarifstufe 3"
                                 | Z24 "Tarifstufe 4"
                                 | Z25 "Tarifstufe 5"
                                 | Z26 "Tarifstufe 6"
                                 | Z27 "Tarifstufe 7"
                                 | Z28 "Tarifstufe 8"
                                 | Z29 "Tarifstufe 9"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..8  "Maßeinheit, Code"
                                 | KWH "kilowatt hour"
                                 | KWT "kilowatt"
                                 | K3  "kilovolt ampere reactive hour"
                                 | K5  "kilovolt ampere (reactive)"

  SG14/SG15/STS+Z27:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z27 "Status der Ausfallarbeit"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z30 "zugestimmt"  Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0900 "EBD Nr. E_0900"  E_0902 "EBD Nr. E_0902"

  SG14/SG15+Z27/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21037 "RD / NB-Bewertung"  21038 "RD / BTR-Bewertung"

  SG14/SG15+Z27/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z27/RFF+ACE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACE "Nummer des zugehörigen Dokuments"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG14/SG15+Z27/SG17/NAD+PK:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  PK "Ansprechpartner"

  SG14/SG15+Z27/SG17/SG18/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG14/SG15+Z27/SG17/SG18/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / E-Mail Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG14/SG15+Z27/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Positionsnummer"

  SG14/SG15+Z27/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z28:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z28 "Status des Fahrplananteils"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z30 "zugestimmt"  Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0902 "EBD Nr. E_0902"

  SG14/SG15+Z28/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21037 "RD / NB-Bewertung"

  SG14/SG15+Z28/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z28/RFF+ACE:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACE "Nummer des zugehörigen Dokuments"
        1154  C an..70  R an..35  "Referenz, Identifikation"

  SG14/SG15+Z28/SG17/NAD+PK:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  PK "Ansprechpartner"

  SG14/SG15+Z28/SG17/SG18/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG14/SG15+Z28/SG17/SG18/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / E-Mail Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG14/SG15+Z28/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Positionsnummer"

  SG14/SG15+Z28/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z29:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z29 "Status des Gegenvorschlags der Ausfallarbeit"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z30 "zugestimmt"  Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0901 "EBD Nr. E_0901"  E_0903 "EBD Nr. E_0903"

  SG14/SG15+Z29/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21037 "RD / NB-Bewertung"  21038 "RD / BTR-Bewertung"

  SG14/SG15+Z29/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z29/SG17/NAD+PK:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  PK "Ansprechpartner"

  SG14/SG15+Z29/SG17/SG18/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG14/SG15+Z29/SG17/SG18/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / E-Mail Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG14/SG15+Z29/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Positionsnummer"

  SG14/SG15+Z29/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z30:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z30 "Status des Gegenvorschlags des Fahrplananteils"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z30 "zugestimmt"  Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        E_0903 "EBD Nr. E_0903"

  SG14/SG15+Z30/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21038 "RD / BTR-Bewertung"

  SG14/SG15+Z30/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z30/SG17/NAD+PK:
    layout: |
      3035  M an..3  M an..3  "Beteiligter, Qualifier"  PK "Ansprechpartner"

  SG14/SG15+Z30/SG17/SG18/CTA:
    layout: |
      3139    C an..3    R an..3    "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R          "Kontaktangaben"
        3413  C an..17   N          "Kontakt, Nummer"
        3412  C an..256  R an..256  "Kontakt"

  SG14/SG15+Z30/SG17/SG18/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / E-Mail Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG14/SG15+Z30/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Positionsnummer"

  SG14/SG15+Z30/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z37:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z37 "Auftragsstatus Sperren"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z13 "gescheitert"  Z14 "erfolgreich"  Z32 "abgelehnt"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0472 "EBD Nr. E_0472"
                                  | E_0501 "EBD Nr. E_0501"
                                  | E_1002 "EBD Nr. E_1002"
                                  | E_1003 "EBD Nr. E_1003"

  SG14/SG15+Z37/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21039 "GPKE, Awh Sperrp. Gas / Auftragsstatus (Sperren)"

  SG14/SG15+Z37/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z37/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z37/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z38:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z38 "Auftragsstatus Entsperren"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z13 "gescheitert"  Z14 "erfolgreich"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0487 "EBD Nr. E_0487"
                                  | E_0499 "EBD Nr. E_0499"
                                  | E_1005 "EBD Nr. E_1005"
                                  | E_1020 "EBD Nr. E_1020"

  SG14/SG15+Z38/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21039 "GPKE, Awh Sperrp. Gas / Auftragsstatus (Sperren)"

  SG14/SG15+Z38/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z38/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z38/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z39:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z39 "Information über Entsperrauftrag"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"           Z17 "geplant"

  SG14/SG15+Z39/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21040 "GPKE, Awh Sperrp. Gas / Information über Entsperrauftrag"

  SG14/SG15+Z39/DTM+293:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 293 "Fertigstellungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15/STS+Z41:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z41 "Grund der Privilegierung nach EnFG"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"

  SG14/SG15+Z41/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21045 "GPKE / Privilegierungsinformation nach EnFG"

  SG14/SG15+Z41/DTM+273:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 273 "Gültigkeitszeitspanne"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         602 "CCYY"

  SG14/SG15+Z41/SG16/EFI:
    layout: |
      C077    M          M          "Datei, Identifikation"
        1508  C an..35   N          "Dateiname"
        7008  C an..256  R an..256  "Produkt-/Leistungsbeschreibung"  Z02 "Privilegierte Energiemenge"

  SG14/SG15+Z41/SG16/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z41/SG16/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG14/SG15+Z41/SG16/QTY+136:
    layout: |
      C186    M         M         "Mengenangaben"
        6063  M an..3   M an..3   "Menge, Qualifier"  136 "Erreichte Menge in dem Zeitintervall"
        6060  M an..35  M an..35  "Menge"
        6411  C an..8   R an..8   "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG14/SG15+Z41/SG17/NAD+Z09:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z09 "Kunde des LF"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Beteiligten"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG14/SG15+Z41/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Positionsnummer"

  SG14/SG15+Z41/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG14/SG15/STS+Z43:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z43 "Veränderungsstatus der Daten"
      C555    C         R         "Status"
        4405  M an..3   M an..3   "Status, Code"           Z47 "Änderung der Daten"  Z48 "keine Änderung der Daten"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  C an..17  "Codeliste, Code"
                                  | E_0573 "EBD Nr. E_0573"
                                  | E_0576 "EBD Nr. E_0576"
                                  | E_0577 "EBD Nr. E_0577"
                                  | E_0584 "EBD Nr. E_0584"
                                  | E_0585 "EBD Nr. E_0585"
                                  | E_0586 "EBD Nr. E_0586"
                                  | E_0587 "EBD Nr. E_0587"
                                  | E_0588 "EBD Nr. E_0588"
                                  | E_0589 "EBD Nr. E_0589"
                                  | E_0595 "EBD Nr. E_0595"
                                  | E_0613 "EBD Nr. E_0613"
                                  | E_0616 "EBD Nr. E_0616"
                                  | E_0618 "EBD Nr. E_0618"
                                  | E_0619 "EBD Nr. E_0619"
                                  | E_0620 "EBD Nr. E_0620"
                                  | E_0626 "EBD Nr. E_0626"
                                  | E_0627 "EBD Nr. E_0627"
                                  | E_0628 "EBD Nr. E_0628"
                                  | E_0629 "EBD Nr. E_0629"
                                  | E_0630 "EBD Nr. E_0630"
                                  | E_0632 "EBD Nr. E_0632"
                                  | E_0633 "EBD Nr. E_0633"
                                  | E_0634 "EBD Nr. E_0634"
                                  | E_0635 "EBD Nr. E_0635"

  SG14/SG15+Z43/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"    21047 "GPKE / Bearbeitungsstandsmeldung"

  SG14/SG15+Z43/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..35  "Referenznummer"

  SG14/SG15+Z43/SG25/GID:
    layout: |
      1496  C an..6  R n1  "Sendungsposition"

  SG14/SG15+Z43/SG25/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          C          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"
        4440  C an..512  C an..512  "Freier Text"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
