format: 1
message: INVOIC
version: 2.8e
sources:
  - BDEW's XML of INVOIC MIG 2.8e of 2025-04-01, as held in JoschaMetze/edifact_mapper. Its structure agrees with that of
    2.8d in Hochfrequenz/machine-readable_message-implementation-guide, and its formats with sh-prog-edi/EdifactGenerator.
  - The names of the codes are those of AHB 1.0b.
go: Invoice
en: invoice

pid: SG1/RFF+Z13.1154
date: DTM+137.2380
number: BGM.1004
sender: SG2/NAD+MS.3039
receiver: SG2/NAD+MR.3039
stream: SG26

structure: |
  0010  3  UNH      M M  1        1        0  Nachrichtenanfang
  0020  4  BGM      M M  1        1        0  Rechnungsnummer
  0030  5  DTM+137  M M  35       1        1  Nachrichtendatum
  0030  6  DTM+9    M R  35       1        1  Bearbeitungs-/Verarbeitungsdatum
  0030  7  DTM+155  M D  35       1        1  Abrechnungszeitraum Beginn
  0030  8  DTM+156  M D  35       1        1  Abrechnungszeitraum Ende
  0030  9  DTM+Z42  M D  35       1        1  vorläufiger Abrechnungszeitraum Beginn
  0030 10  DTM+Z43  M D  35       1        1  vorläufiger Abrechnungszeitraum Ende
  0030 11  DTM+203  M D  35       1        1  Ausführungsdatum
  0030 12  DTM+Z11  M D  35       1        1  Beginn Bilanzierung
  0030 13  DTM+Z12  M D  35       1        1  Ende Netznutzung
  0060 14  IMD      C R  1        1        0  Rechnungstyp
  0070 15  FTX+REG  C D  99       1        1  Meldeinformationen
  0090 16  GEI+Z01  C D  10       10       1  Spezifikation der Sonderrechnung
  0120     SG1      C R  99999    1        1  Prüfidentifikator
  0130 17  RFF+Z13  M M  1        1        1  Prüfidentifikator
  0120     SG1      C D  99999    1        1  Referenz auf Ursprungsrechnungsnummer
  0130 18  RFF+OI   M M  1        1        1  Referenz auf Ursprungsrechnungsnummer
  0140 19  DTM+171  C R  5        1        2  Referenzdatum
  0120     SG1      C D  99999    1        1  Referenz auf Nummer des zugehörigen Dokuments
  0130 20  RFF+ACE  M M  1        1        1  Referenz auf Nummer des zugehörigen Dokuments
  0120     SG1      C D  99999    1        1  Preise des Netzbetreibers
  0130 21  RFF+Z56  M M  1        1        1  Preise des Netzbetreibers
  0220     SG2      C R  99       1        1  Absender
  0230 22  NAD+MS   M M  1        1        1  Name und Anschrift des Nachrichtensenders
  0270     SG3      C R  9999     1        2  Steuernummer, Umsatzsteuernummer
  0280 23  RFF      M M  1        1        2  Steuernummer, Umsatzsteuernummer
  0330     SG5      C O  5        1        2  Ansprechpartner
  0340 24  CTA      M M  1        1        2  Ansprechpartner
  0350 25  COM      C R  5        5        3  Kommunikationsverbindung
  0220     SG2      C R  99       1        1  Empfänger
  0230 26  NAD+MR   M M  1        1        1  Name und Anschrift des Nachrichtenempfängers
  0270     SG3      C D  9999     1        2  Steuernummer, Umsatzsteuernummer
  0280 27  RFF      M M  1        1        2  Steuernummer, Umsatzsteuernummer
  0220     SG2      C D  99       1        1  Lieferanschrift
  0230 28  NAD+DP   M M  1        1        1  Adresse der Leistungserbringung
  0240 29  LOC+172  C R  25       1        2  Meldepunkt
  0220     SG2      C D  99       1        1  Netzbetreiberkonto
  0230 30  NAD+ZSH  M M  1        1        1  Netzbetreiberkontonummer
  0400     SG7      C R  99       1        1  Währung
  0410 31  CUX+2    M M  1        1        1  Währungsangaben
  0430     SG8      C R  10       1        1  Fälligkeitsdatum
  0440 32  PYT+3    M M  1        1        1  Zahlungsbedingungen
  0450 33  DTM+265  C R  5        1        2  Fälligkeitsdatum
  1090     SG26     C D  9999999  9999999  1  Rechnungspositionen
  1100 34  LIN      M M  1        1        1  Positionsdaten
  1150 35  QTY+47   C D  5        1        2  energetische Mengenangaben
  1150 36  QTY+136  C D  5        1        2  zeitliche Mengenangaben
  1150 37  QTY+Z17  C D  5        1        2  Korrekturfaktor
  1180 38  DTM+155  C D  35       1        2  Positionsbezogener Abrechnungszeitraum Beginn
  1180 39  DTM+156  C D  35       1        2  Positionsbezogener Abrechnungszeitraum Ende
  1180 40  DTM+203  C D  35       1        2  Ausführungsdatum
  1250     SG27     C R  99       1        2  Positionsnettobetrag
  1260 41  MOA+203  M M  1        1        2  Positionsnettobetrag
  1250     SG27     C D  99       1        2  Gesamtzu- oder abschlagsbetrag
  1260 42  MOA+131  M M  1        1        2  Gesamtzu- oder abschlagsbetrag
  1330     SG29     C D  25       1        2  Preis
  1340 43  PRI+CAL  M M  1        1        2  Preis
  1550     SG34     C R  99       1        2  Steuersatz (Position)
  1560 44  TAX+7    M M  1        1        2  Umsatzsteuer der Position
  1720     SG39     C D  30       2        2  Abschlag
  1730 45  ALC+A    M M  1        1        2  Abschlag
  1800     SG41     C R  1        1        3  Prozentangabe des Abschlags
  1810 46  PCD+3    M M  1        1        3  Prozentangabe des Abschlags
  1830     SG42     C D  2        1        3  Bemessungsgrundlage des Gemeinderabatts
  1840 47  MOA+25   M M  1        1        3  Bemessungsgrundlage des Gemeinderabatts
  1830     SG42     C D  2        1        3  Gemeinderabatt der Position
  1840 48  MOA+Z01  M M  1        1        3  Gemeinderabatt der Position
  1720     SG39     C D  30       3        2  Zuschlag
  1730 49  ALC+C    M M  1        1        2  Zuschlag
  1800     SG41     C D  1        1        3  Prozentangabe des Zuschlags
  1810 50  PCD+3    M M  1        1        3  Prozentangabe des Zuschlags
  2180 51  UNS      M M  1        1        0  Abschnitts-Kontrollsegment
  2200     SG50     M R  100      1        1  Rechnungsbetrag (inkl. USt.)
  2210 52  MOA+77   M M  1        1        1  Rechnungsbetrag
  2200     SG50     M D  100      20       1  Vorausbezahlter Betrag (inkl. USt.)
  2210 53  MOA+113  M M  1        1        1  Vorausbezahlter Betrag
  2220     SG51     C D  1        1        2  Referenz auf Vorgängerrechnung
  2230 54  RFF+AFL  M R  1        1        2  Referenz auf Vorgängerrechnung
  2240 55  DTM+3    C R  5        1        3  Datum der Vorgängerrechnung
  2200     SG50     M D  100      1        1  Gemeinderabatt
  2210 56  MOA+Z01  M M  1        1        1  Gemeinderabatt
  2200     SG50     M R  100      1        1  Fälliger Betrag (inkl. USt.)
  2210 57  MOA+9    M M  1        1        1  Fälliger Betrag
  2250     SG52     C R  10       10       1  Steuerangaben u. -mengen (Summen)
  2260 58  TAX+7    M M  1        1        1  Umsatzsteuer der Rechnung
  2270 59  MOA+113  C D  9        1        2  Vorausbezahlter Betrag (steuersatzbezogen)
  2270 60  MOA+115  C D  9        1        2  Vorausbezahlte Steuern (steuersatzbezogen)
  2270 61  MOA+125  C R  9        1        2  Besteuerungsgrundlage (steuersatzbezogen)
  2270 62  MOA+161  C R  9        1        2  Steuerbetrag (steuersatzbezogen)
  2330 63  UNT      M M  1        1        0  Nachrichtenende

segments:
  UNH:
    en: message header
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       INVOIC "Rechnung"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           06A "Ausgabe 2006 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"  2.8e
    elements:
      0062: {go: Reference, en: message reference}
      0065: {en: message type}
      0052: {en: directory version}
      0054: {en: directory release}
      0051: {en: controlling agency}
      0057: {en: version of the guide}

  BGM:
    en: beginning of the message
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | 380 "Handelsrechnung"
                                  | 389 "Selbst ausgestellte Rechnung"
                                  | 457 "Storno für Belastung"
                                  | Z25 "Storno für selbst ausgestellte Rechnung (Gutschrift im Gutschriftsverfahren)"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..35  R an..35  "Dokumentennummer"
      1225    C an..3   R an..3   "Nachrichtenfunktion, Code"  7 "Duplikat"  9 "Original"
    elements:
      1001:
        go: Kind
        type: DocumentKind
        en: kind of invoice
        de: Rechnungsart
        codes: {380: Commercial, 389: SelfBilled, 457: Cancellation, Z25: SelfBilledCancellation}
      1004: {go: Number, en: invoice number, de: Rechnungsnummer}
      1225: {go: Function, type: Function, en: message function, de: Nachrichtenfunktion, codes: {7: Duplicate, 9: Original}}

  DTM+137:
    en: invoice date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: invoice date, de: Nachrichtendatum}
      2379: {en: date format}

  DTM+9:
    en: processing date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | 9 "Bearbeitungs-/Verarbeitungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: ProcessingDate, en: processing date, de: Bearbeitungsdatum}
      2379: {en: date format}

  DTM+155:
    en: start of the billing period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  155 "Rechnungsperiode, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodStart, en: start of the billing period, de: Beginn des Abrechnungszeitraums}
      2379: {en: date format}

  DTM+156:
    en: end of the billing period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  156 "Rechnungsperiode, Endedatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodEnd, en: end of the billing period, de: Ende des Abrechnungszeitraums}
      2379: {en: date format}

  DTM+Z42:
    en: start of the provisional period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z42 "vorläufiger Abrechnungszeitraum Beginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: ProvisionalStart, en: start of the provisional period, de: Beginn des vorläufigen Abrechnungszeitraums}
      2379: {en: date format}

  DTM+Z43:
    en: end of the provisional period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z43 "vorläufiger Abrechnungszeitraum Ende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: ProvisionalEnd, en: end of the provisional period, de: Ende des vorläufigen Abrechnungszeitraums}
      2379: {en: date format}

  DTM+203:
    en: execution date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  303 "CCYYMMDDHHMMZZZ"  102 "CCYYMMDD"
    elements:
      2005: {en: qualifier}
      2380: {go: ExecutionDate, en: execution date, de: Ausführungsdatum}
      2379:
        go: ExecutionDateFormat
        type: DateFormat
        en: format of the execution date
        de: Format des Ausführungsdatums
        codes: {303: Minute, 102: Day}

  DTM+Z11:
    en: start of balancing
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z11 "Beginndatum Bilanzierung zugeordnete Periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: BalancingStart, en: start of balancing, de: Beginn der Bilanzierung}
      2379: {en: date format}

  DTM+Z12:
    en: end of grid usage
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"
                                  | Z12 "Ende Netznutzung zugeordnete Periode"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: GridUsageEnd, en: end of grid usage, de: Ende der Netznutzung}
      2379: {en: date format}

  IMD:
    en: invoice type
    layout: |
      7077    C an..3   N         "Beschreibungsformat, Code"
      C272    C         R         "Produkt/Leistung"
        7081  C an..3   R an..3   "Produkt/Leistung, Code"
                                  | ABR "Abschlussrechnung"
                                  | ABS "Abschlagsrechnung"
                                  | JVR "Turnusrechnung"
                                  | MVR "Monatsrechnung"
                                  | WIM "Rechnung für WiM"
                                  | ZVR "Zwischenrechnung"
                                  | 13I "Integrierte 13. Rechnung"
                                  | 13R "13. Rechnung"
                                  | MMM "Mehr-/Mindermengenabrechnung"
                                  | MSB "Rechnung für Messstellenbetrieb"
                                  | NAP "Kapazitätsrechnung"
                                  | Z43 "Rechnung für Sperren und Wiederinbetriebnahme"
                                  | Z44 "Verzugskostenrechnung"
                                  | Z45 "Blindarbeitrechnung"
                                  | SOR "Sonderrechnung"
                                  | KON "Abrechnung von Konfigurationen (Universalbestellprozess)"
                                  | TEC "Abrechnung von Technik"
      C273    C         D         "Produkt-/Leistungsbeschreibung"
        7009  C an..17  R an..17  "Produkt-/Leistungsbeschreibung, Code"  Z06 "Erzeugung"  Z07 "Verbrauch"
    elements:
      7081:
        go: Type
        type: InvoiceType
        en: invoice type
        de: Rechnungstyp
        codes:
          ABR: Final
          ABS: Instalment
          JVR: Periodic
          MVR: Monthly
          WIM: WiM
          ZVR: Interim
          13I: IntegratedThirteenth
          13R: Thirteenth
          MMM: Imbalance
          MSB: Metering
          NAP: Capacity
          Z43: Disconnection
          Z44: LatePayment
          Z45: ReactiveEnergy
          SOR: Special
          KON: Configuration
          TEC: Equipment
      7009:
        go: Direction
        type: Direction
        en: energy direction
        de: Energierichtung
        codes: {Z06: Generation, Z07: Consumption}

  FTX+REG:
    go: ReverseCharge
    en: reverse charge note
    layout: |
      4451    M an..3   M an..3   "Textbezug, Qualifier"  REG "Meldeinformationen"
      4453    C an..3   N         "Textfunktion, Code"
      C107    C         R         "Text-Referenz"
        4441  M an..17  M an..17  "Freier Text, Code"
                                  | RCH "Reverse Charge gemäß §13b UStG / Steuerschuldnerschaft des Leistungsempfängers"
    elements:
      4451: {en: qualifier}
      4441: {en: note code}

  GEI+Z01:
    go: SpecialReasons
    type: SpecialReason
    en: reason for the special invoice
    layout: |
      9649    M an..3  M an..3  "Verarbeitungsinformation, Qualifier"  Z01 "Art der Sonderrechnung"
      C012    C        R        "Verarbeitungsindikator"
        7365  C an..3  R an..3  "Verarbeitungsindikator, Code"
                                | Z01 "Konzessionsabgabe (Testat)"
                                | Z02 "Individuelle Vereinbarung für atypische und energieintensive Netznutzung"
                                | Z03 "Individuelle Vereinbarung für singuläre Netznutzung"
                                | Z04 "KWKG-Umlage"
                                | Z05 "Offshore-Netzumlage"
                                | Z06 "§ 19 StromNEV-Umlage"
                                | Z07 "§18 AbLaV"
                                | Z08 "Konzessionsabgabe (Wechsel auf Lastgangmessung)"
                                | Z09 "Privilegierung nach EnFG"
                                | Z10 "Konzessionsabgabe (weitergeleitete Mengen)"
    elements:
      9649: {en: qualifier}
      7365:
        go: Kind
        type: SpecialKind
        en: kind of special invoice
        de: Art der Sonderrechnung
        codes:
          Z01: ConcessionCertificate
          Z02: AtypicalUsage
          Z03: SingularUsage
          Z04: CHPLevy
          Z05: OffshoreLevy
          Z06: StromNEVLevy
          Z07: AbLaVLevy
          Z08: ConcessionLoadMetering
          Z09: EnFGPrivilege
          Z10: ConcessionForwarded

  SG1+Z13: {en: PID}
  SG1/RFF+Z13:
    en: PID
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"       Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Referenz, Identifikation"
                                 | 31001 "Abschlagsrechnung"
                                 | 31002 "NN-Rechnung"
                                 | 31003 "WiM-Rechnung"
                                 | 31004 "Stornorechnung"
                                 | 31005 "MMM-Rechnung"
                                 | 31006 "MMM-selbst ausgestellte Rechnung"
                                 | 31007 "Aggregierte MMM-Rechnung"
                                 | 31008 "Aggregierte MMM-selbst ausgestellte Rechnung"
                                 | 31009 "MSB-Rechnung"
                                 | 31010 "Kapazitätsrechnung"
                                 | 31011 "Rechnung sonstige Leistung"
    elements:
      1153: {en: qualifier}
      1154:
        go: PID
        type: PID
        en: PID
        de: Prüfidentifikator
        codes:
          31001: Instalment
          31002: GridUsage
          31003: WiM
          31004: Cancellation
          31005: Imbalance
          31006: SelfBilledImbalance
          31007: AggregatedImbalance
          31008: SelfBilledAggregatedImbalance
          31009: Metering
          31010: Capacity
          31011: OtherService

  SG1+OI: {go: Original, type: InvoiceReference, en: reference to the original invoice}
  SG1/RFF+OI:
    en: reference to the original invoice
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  OI "Ursprungsrechnungsnummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: Number, en: number of the original invoice, de: Nummer der Ursprungsrechnung}

  SG1+OI/DTM+171:
    en: date of the original invoice
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  171 "Referenzdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the original invoice, de: Datum der Ursprungsrechnung}
      2379: {en: date format}

  SG1+ACE: {en: reference to the related document}
  SG1/RFF+ACE:
    en: reference to the related document
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACE "Nummer des zugehörigen Dokuments"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: RelatedDocument, en: number of the related document, de: Nummer des zugehörigen Dokuments}

  SG1+Z56: {en: grid operator whose prices apply}
  SG1/RFF+Z56:
    en: grid operator whose prices apply
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z56 "Preise des Netzbetreibers"
        1154  C an..70  R an..35  "MP-ID"
    elements:
      1153: {en: qualifier}
      1154: {go: GridOperator, en: grid operator's MP-ID, de: MP-ID des Netzbetreibers}

  SG2+MS: {go: Sender, type: Sender, en: sender}
  SG2/NAD+MS:
    en: sender
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Beteiligten"
        3036  M an..35  M an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: sender's MP-ID, de: MP-ID des Absenders}
      3055:
        go: Agency
        type: Agency
        en: issuer of the sender's MP-ID
        de: Vergabestelle der MP-ID des Absenders
        codes: {9: GS1, 293: BDEW, 332: DVGW}
      3036: {go: Name, en: name of the sender, de: Name des Absenders}
      3045:
        go: NameKind
        type: NameKind
        en: kind of the sender's name
        de: Namensformat des Absenders
        codes: {Z01: Person, Z02: Company}
      3042: {go: Street, en: street of the sender, de: Straße des Absenders}
      3164: {go: City, en: city of the sender, de: Ort des Absenders}
      3251: {go: Postcode, en: postcode of the sender, de: Postleitzahl des Absenders}
      3207: {go: Country, en: country of the sender, de: Land des Absenders}

  SG2+MS/SG3: {go: TaxID, type: TaxID, en: sender's tax number}
  SG2+MS/SG3/RFF:
    en: sender's tax number
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  VA "Umsatzsteuernummer"  FC "Steuernummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153:
        go: Kind
        type: TaxIDKind
        en: kind of the sender's tax number
        de: Art der Steuernummer des Absenders
        codes: {VA: VAT, FC: National}
      1154: {go: Number, en: sender's tax number, de: Steuernummer des Absenders}

  SG2+MS/SG5: {go: Contact, type: Contact, en: contact}
  SG2+MS/SG5/CTA:
    en: contact
    layout: |
      3139    C an..3   R an..3   "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C         R         "Kontaktangaben"
        3413  C an..17  N         "Kontakt, Nummer"
        3412  C an..35  R an..35  "Kontakt"
    elements:
      3139: {en: function of the contact}
      3412: {go: Name, en: name of the contact, de: Name des Ansprechpartners}

  SG2+MS/SG5/COM:
    go: Channels
    type: Channel
    en: contact channel
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Kommunikationsadresse, Identifikation"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"
    elements:
      3148: {go: Address, en: contact address, de: Kommunikationsadresse}
      3155:
        go: Kind
        type: ChannelKind
        en: kind of channel
        de: Kommunikationsweg
        codes: {EM: Email, FX: Fax, TE: Phone, AJ: OtherPhone, AL: Mobile}

  SG2+MR: {go: Receiver, type: Receiver, en: receiver}
  SG2/NAD+MR:
    en: receiver
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name des Beteiligten"
        3036  M an..35  M an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3036  C an..35  D an..35  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"
    elements:
      3035: {en: qualifier}
      3039: {go: ID, en: receiver's MP-ID, de: MP-ID des Empfängers}
      3055:
        go: Agency
        type: Agency
        en: issuer of the receiver's MP-ID
        de: Vergabestelle der MP-ID des Empfängers
        codes: {9: GS1, 293: BDEW, 332: DVGW}
      3036: {go: Name, en: name of the receiver, de: Name des Empfängers}
      3045:
        go: NameKind
        type: NameKind
        en: kind of the receiver's name
        de: Namensformat des Empfängers
        codes: {Z01: Person, Z02: Company}
      3042: {go: Street, en: street of the receiver, de: Straße des Empfängers}
      3164: {go: City, en: city of the receiver, de: Ort des Empfängers}
      3251: {go: Postcode, en: postcode of the receiver, de: Postleitzahl des Empfängers}
      3207: {go: Country, en: country of the receiver, de: Land des Empfängers}

  SG2+MR/SG3: {go: TaxID, type: TaxID, en: receiver's tax number}
  SG2+MR/SG3/RFF:
    en: receiver's tax number
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  VA "Umsatzsteuernummer"  FC "Steuernummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153:
        go: Kind
        type: TaxIDKind
        en: kind of the receiver's tax number
        de: Art der Steuernummer des Empfängers
        codes: {VA: VAT, FC: National}
      1154: {go: Number, en: receiver's tax number, de: Steuernummer des Empfängers}

  SG2+DP: {go: Location, type: Location, en: location}
  SG2/NAD+DP:
    en: address of the location
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  DP "Lieferanschrift"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..35  N         "Beteiligter"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl, Code"
      3207    C an..3   R an..3   "Ländername, Code"
    elements:
      3035: {en: qualifier}
      3124: {go: Description, en: description of the location, de: Zusatzinformation zur Lieferanschrift}
      3042: {go: Street, en: street of the location, de: Straße der Lieferanschrift}
      3164: {go: City, en: city of the location, de: Ort der Lieferanschrift}
      3251: {go: Postcode, en: postcode of the location, de: Postleitzahl der Lieferanschrift}
      3207: {go: Country, en: country of the location, de: Land der Lieferanschrift}

  SG2+DP/LOC+172:
    en: location ID
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Ortsangabe, Nummer"
    elements:
      3227: {en: qualifier}
      3225: {go: ID, en: location ID, de: ID des Meldepunkts}

  SG2+ZSH: {en: grid account}
  SG2/NAD+ZSH:
    en: grid account
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  ZSH "Netzkonto"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "Beteiligter, Identifikation"
    elements:
      3035: {en: qualifier}
      3039: {go: GridAccount, en: number of the grid account, de: Netzkontonummer}

  SG7: {en: currency}
  SG7/CUX+2:
    en: currency
    layout: |
      C504    C        R        "Währungsangaben"
        6347  M an..3  M an..3  "Währungsverwendung, Qualifier"  2 "Referenzwährung"
        6345  C an..3  R an..3  "Währung, Code"                  EUR "Euro"
        6343  C an..3  R an..3  "Währung, Qualifier"             4 "Währung der Rechnung"
    elements:
      6347: {en: qualifier}
      6345: {en: currency}
      6343: {en: use of the currency}

  SG8: {en: payment term}
  SG8/PYT+3:
    en: payment term
    layout: |
      4279  M an..3  M an..3  "Zahlungsbedingung, Qualifier"  3 "Fixdatum"
    elements:
      4279: {en: qualifier}

  SG8/DTM+265:
    en: due date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  265 "Fälligkeitsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: DueDate, en: due date, de: Fälligkeitsdatum}
      2379: {en: date format}

  SG26: {go: Positions, type: Position, en: position}
  SG26/LIN:
    en: position
    layout: |
      1082    C an..6   R n..6    "Positionsnummer"
      1229    C an..3   N         "Handlung, Code"
      C212    C         R         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  Z01 "Artikelnummer"  Z09 "Artikel-ID"
    elements:
      1082: {go: Number, type: Text, en: position number}
      7140: {go: Article, en: article, de: Artikel}
      7143:
        go: ArticleKind
        type: ArticleKind
        en: kind of article code
        de: Art der Artikelangabe
        codes: {Z01: Number, Z09: ID}

  SG26/QTY+47:
    en: quantity
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  47 "Berechnete (fakturierte) Menge"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..8  "Maßeinheit, Code"
                                 | KWH "Kilowattstunde"
                                 | KWT "Kilowatt"
                                 | KVR "kilovar"
                                 | K3  "kilovolt ampere reactive hour"
                                 | H87 "Stück"
    elements:
      6063: {en: qualifier}
      6060: {go: Quantity, en: quantity}
      6411:
        go: Unit
        type: Unit
        en: unit of the quantity
        de: Maßeinheit
        codes: {KWH: KilowattHour, KWT: Kilowatt, KVR: Kilovar, K3: KilovarHour, H87: Piece}

  SG26/QTY+136:
    en: time quantity
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  136 "Erreichte Menge in dem Zeitintervall"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..8  "Maßeinheit, Code"  DAY "Tag"  MON "Monat"  ANN "Jahr"
    elements:
      6063: {en: qualifier}
      6060: {go: Duration, en: time quantity, de: Zeitliche Menge}
      6411:
        go: DurationUnit
        type: TimeUnit
        en: unit of the time quantity
        de: Zeiteinheit
        codes: {DAY: Day, MON: Month, ANN: Year}

  SG26/QTY+Z17:
    en: correction factor
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z17 "Korrekturfaktor"
        6060  M an..35  M n..35  "Menge"
    elements:
      6063: {en: qualifier}
      6060: {go: Factor, en: correction factor, de: Korrekturfaktor}

  SG26/DTM+155:
    en: start of the position's period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  155 "Rechnungsperiode, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodStart, en: start of the position's period, de: Beginn des Positionszeitraums}
      2379: {en: date format}

  SG26/DTM+156:
    en: end of the position's period
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  156 "Rechnungsperiode, Endedatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: PeriodEnd, en: end of the position's period, de: Ende des Positionszeitraums}
      2379: {en: date format}

  SG26/DTM+203:
    en: position's execution date
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  203 "Ausführungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  303 "CCYYMMDDHHMMZZZ"  102 "CCYYMMDD"
    elements:
      2005: {en: qualifier}
      2380: {go: ExecutionDate, en: position's execution date, de: Ausführungsdatum}
      2379:
        go: ExecutionDateFormat
        type: DateFormat
        en: format of the position's execution date
        de: Format des Ausführungsdatums
        codes: {303: Minute, 102: Day}

  SG26/SG27+203: {en: net amount}
  SG26/SG27/MOA+203:
    en: net amount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  203 "Positionsbetrag (ohne USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Net, en: net amount, de: Positionsnettobetrag}

  SG26/SG27+131: {en: total of surcharges and discounts}
  SG26/SG27/MOA+131:
    en: total of surcharges and discounts
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  131 "Gesamtzu- oder abschlagsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Adjustment, en: total of surcharges and discounts, de: Gesamtzu- oder abschlagsbetrag}

  SG26/SG29: {en: price}
  SG26/SG29/PRI+CAL:
    en: price
    layout: |
      C509    C        R        "Preisinformation"
        5125  M an..3  M an..3  "Preis, Qualifier"  CAL "Berechnungspreis"
        5118  C n..15  R n..15  "Preis, Betrag"
        5375  C an..3  N        "Preisart, Code"
        5387  C an..3  N        "Preisart, Code"
        5284  C n..9   N        "Einzelpreisbasis, Menge"
        6411  C an..8  D an..8  "Maßeinheit, Code"  DAY "Tag"  MON "Monat"  ANN "Jahr"
    elements:
      5125: {en: qualifier}
      5118: {go: Price, en: price, de: Preis}
      6411:
        go: PricePer
        type: TimeUnit
        en: time base of the price
        de: Zeitbasis des Preises
        codes: {DAY: Day, MON: Month, ANN: Year}

  SG26/SG34: {en: tax of the position}
  SG26/SG34/TAX+7:
    en: tax of the position
    layout: |
      5283    M an..3   M an..3  "Zoll-/Steuer-/Gebührenfunktion, Qualifier"  7 "Steuer"
      C241    C         R        "Zoll-/Steuer-/Gebührenart"
        5153  C an..3   R an..3  "Zoll-/Steuer-/Gebühren-Art, Code"           VAT "Umsatzsteuer"
      C533    C         N        "Verrechnungseinzelheiten von Zoll/Steuer/Gebühren"
        5289  M an..6   N        "Zoll-/Steuer-/Gebührenkonto, Code"
      5286    C an..15  N        "Zoll-/Steuer-/Gebühren, Veranlagungsbasis, Menge"
      C243    C         R        "Zoll-/Steuer-/Gebühren"
        5279  C an..7   N        "Zoll-/Steuer-/Gebührenrate, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        5278  C an..17  R n..17  "Zoll-/Steuer-/Gebührenrate"
      5305    C an..3   R an..3  "Zoll-/Steuer-/Gebührenkategorie, Code"
                                 | S  "Einheitssatz (Standard)"
                                 | O  "nicht steuerbar"
                                 | AE "Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers"
    elements:
      5283: {en: qualifier}
      5153: {en: kind of tax}
      5278: {go: TaxRate, en: tax rate of the position, de: Steuersatz}
      5305:
        go: TaxCategory
        type: TaxCategory
        en: tax category of the position
        de: Steuerkategorie
        codes: {S: Standard, O: NotTaxable, AE: ReverseCharge}

  SG26/SG39+A: {go: Discounts, type: Discount, en: discount}
  SG26/SG39/ALC+A:
    en: discount
    layout: |
      5463    M an..3   M an..3  "Zu- oder Abschlag, Qualifier"  A "Abschlag"
      C552    C         R        "Zu-/Abschlagsinformation"
        1230  C an..35  N        "Zu- oder Abschlag, Nummer"
        5189  C an..3   R an..3  "Zu- oder Abschlag, Code"
                                 | Z01 "Gemeinderabatt nach Konzessionsabgabenverordnung"
                                 | Z04 "Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung"
    elements:
      5463: {en: qualifier}
      5189:
        go: Kind
        type: DiscountKind
        en: kind of discount
        de: Art des Abschlags
        codes: {Z01: Municipal, Z04: IndividualCharge}

  SG26/SG39+A/SG41: {en: percentage of the discount}
  SG26/SG39+A/SG41/PCD+3:
    en: percentage of the discount
    layout: |
      C501    M        M        "Prozentangaben"
        5245  M an..3  M an..3  "Prozentsatz, Qualifier"  3 "Zu- oder Abschlag"
        5482  C n..10  R n..10  "Prozentsatz"
    elements:
      5245: {en: qualifier}
      5482: {go: Percent, en: percentage of the discount}

  SG26/SG39+A/SG42+25: {en: base of the municipal discount}
  SG26/SG39+A/SG42/MOA+25:
    en: base of the municipal discount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  25 "Zu-/Abschlagsbasis"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Base, en: base of the municipal discount, de: Bemessungsgrundlage des Gemeinderabatts}

  SG26/SG39+A/SG42+Z01: {en: municipal discount of the position}
  SG26/SG39+A/SG42/MOA+Z01:
    en: municipal discount of the position
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z01 "Gemeinderabatt"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: municipal discount of the position, de: Gemeinderabatt der Position}

  SG26/SG39+C: {go: Surcharges, type: Surcharge, en: surcharge}
  SG26/SG39/ALC+C:
    en: surcharge
    layout: |
      5463    M an..3   M an..3  "Zu- oder Abschlag, Qualifier"  C "Zuschlag"
      C552    C         R        "Zu-/Abschlagsinformation"
        1230  C an..35  N        "Zu- oder Abschlag, Nummer"
        5189  C an..3   R an..3  "Zu- oder Abschlag, Code"
                                 | Z02 "Umspannungszuschlag"
                                 | Z03 "allein genutzte Betriebsmittel nach § 19, Absatz 3 Stromnetzentgeltverordnung"
                                 | Z04 "Anpassung nach § 19, Absatz 2 Stromnetzentgeltverordnung"
                                 | Z05 "Anpassung Pauschale Netzentgeltreduzierung nach § 14a EnWG auf Höhe der NNE"
    elements:
      5463: {en: qualifier}
      5189:
        go: Kind
        type: SurchargeKind
        en: kind of surcharge
        de: Art des Zuschlags
        codes: {Z02: Transformation, Z03: SoleUse, Z04: IndividualCharge, Z05: FlatReduction}

  SG26/SG39+C/SG41: {en: percentage of the surcharge}
  SG26/SG39+C/SG41/PCD+3:
    en: percentage of the surcharge
    layout: |
      C501    M        M        "Prozentangaben"
        5245  M an..3  M an..3  "Prozentsatz, Qualifier"  3 "Zu- oder Abschlag"
        5482  C n..10  R n..10  "Prozentsatz"
    elements:
      5245: {en: qualifier}
      5482: {go: Percent, en: percentage of the surcharge}

  UNS:
    en: section separator
    layout: |
      0081  M a1  M a1  "Abschnittskennung, codiert"  S "Trennung von Positions- und Summenteil"
    elements:
      0081: {en: section code}

  SG50+77: {en: invoice total}
  SG50/MOA+77:
    en: invoice total
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  77 "Rechnungsbetrag"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Total, en: invoice total, de: Rechnungsbetrag}

  SG50+113: {go: Prepayments, type: Prepayment, en: prepayment}
  SG50/MOA+113:
    en: prepaid amount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  113 "Vorausbezahlter Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: prepaid amount, de: Vorausbezahlter Betrag}

  SG50+113/SG51: {go: Invoice, type: InvoiceReference, en: reference to the earlier invoice}
  SG50+113/SG51/RFF+AFL:
    en: reference to the earlier invoice
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AFL "Zugehörige Rechnungen"
        1154  C an..70  R an..70  "Referenz, Identifikation"
    elements:
      1153: {en: qualifier}
      1154: {go: Number, en: number of the earlier invoice, de: Nummer der Vorgängerrechnung}

  SG50+113/SG51/DTM+3:
    en: date of the earlier invoice
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier"  3 "Rechnungsdatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"          303 "CCYYMMDDHHMMZZZ"
    elements:
      2005: {en: qualifier}
      2380: {go: Date, en: date of the earlier invoice, de: Datum der Vorgängerrechnung}
      2379: {en: date format}

  SG50+Z01: {en: municipal discount}
  SG50/MOA+Z01:
    en: municipal discount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  Z01 "Gemeinderabatt"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: MunicipalDiscount, en: municipal discount, de: Gemeinderabatt}

  SG50+9: {en: amount due}
  SG50/MOA+9:
    en: amount due
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  9 "Fälliger Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Due, en: amount due, de: Fälliger Betrag}

  SG52: {go: Taxes, type: Tax, en: tax summary}
  SG52/TAX+7:
    en: tax summary
    layout: |
      5283    M an..3   M an..3  "Zoll-/Steuer-/Gebührenfunktion, Qualifier"  7 "Steuer"
      C241    C         R        "Zoll-/Steuer-/Gebührenart"
        5153  C an..3   R an..3  "Zoll-/Steuer-/Gebühren-Art, Code"           VAT "Umsatzsteuer"
      C533    C         N        "Verrechnungseinzelheiten von Zoll/Steuer/Gebühren"
        5289  M an..6   N        "Zoll-/Steuer-/Gebührenkonto, Code"
      5286    C an..15  N        "Zoll-/Steuer-/Gebühren, Veranlagungsbasis, Menge"
      C243    C         R        "Zoll-/Steuer-/Gebühren"
        5279  C an..7   N        "Zoll-/Steuer-/Gebührenrate, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        5278  C an..17  R n..17  "Zoll-/Steuer-/Gebührenrate"
      5305    C an..3   R an..3  "Zoll-/Steuer-/Gebührenkategorie, Code"
                                 | S  "Einheitssatz (Standard)"
                                 | O  "nicht steuerbar"
                                 | AE "Reverse Charge / Steuerschuldnerschaft des Leistungsempfängers"
    elements:
      5283: {en: qualifier}
      5153: {en: kind of tax}
      5278: {go: Rate, en: tax rate, de: Steuersatz}
      5305:
        go: Category
        type: TaxCategory
        en: tax category
        de: Steuerkategorie
        codes: {S: Standard, O: NotTaxable, AE: ReverseCharge}

  SG52/MOA+113:
    en: amount prepaid at this rate
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  113 "Vorausbezahlter Betrag (inkl. USt.)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Prepaid, en: amount prepaid at this rate, de: Vorausbezahlter Betrag zum Steuersatz}

  SG52/MOA+115:
    en: prepaid tax
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  115 "Vorausbezahlte Steuern (USt.-Anteil des vorausbezahlten Betrages)"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: PrepaidTax, en: prepaid tax, de: Vorausbezahlte Steuer}

  SG52/MOA+125:
    en: tax base
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  125 "Besteuerungsgrundlage"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Base, en: tax base, de: Besteuerungsgrundlage}

  SG52/MOA+161:
    en: tax amount
    layout: |
      C516    M        M        "Geldbetrag"
        5025  M an..3  M an..3  "Geldbetrag, Qualifier"  161 "Steuer-/Gebühren-/Abgabebetrag"
        5004  C n..35  R n..35  "Geldbetrag"
    elements:
      5025: {en: qualifier}
      5004: {go: Amount, en: tax amount, de: Steuerbetrag}

  UNT:
    en: message trailer
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
    elements:
      0074: {en: number of segments}
      0062: {en: message reference}
