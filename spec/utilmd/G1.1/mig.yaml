format: 2
message: UTILMD
version: G1.1
sources:
  - BDEW's UTILMD MIG G1.1, imported from its XML as held in JoschaMetze/edifact_mapper.

stream: SG4
transactions:
  SG4:
    pid: SG4/SG6/RFF+Z13.1154
    number: SG4/IDE+24.7402
replies: {sector: Gas}

structure: |
  0010   3  UNH                    M M  1       1       0  Nachrichten-Kopfsegment
  0020   4  BGM                    M M  1       1       0  Beginn der Nachricht
  0030   5  DTM+137                M M  9       1       1  Nachrichtendatum
  0030   6  DTM+157                M D  9       1       1  Gültigkeit, Beginndatum
  0070      SG1                    C D  9       1       1  Referenz auf eine vorangegangene Anfrage
  0080   7  RFF+AAV                M M  1       1       1  Referenz auf eine vorangegangene Anfrage
  0100      SG2                    C R  99      1       1  MP-ID Absender
  0110   8  NAD+MS                 M M  1       1       1  MP-ID Absender
  0150      SG3                    C D  9       1       2  Kontaktinformationen
  0160   9  CTA                    M M  1       1       2  Ansprechpartner
  0170  10  COM                    C R  9       5       3  Kommunikationsverbindung
  0100      SG2                    C R  99      1       1  MP-ID Empfänger
  0110  11  NAD+MR                 M M  1       1       1  MP-ID Empfänger
  0180      SG4                    C R  99999   99999   1  Vorgangs-Identifikation
  0190  12  IDE+24                 M M  1       1       1  Vorgang
  0220  13  IMD                    C D  9       1       2  Identifikationslogik
  0230  14  DTM+76                 C D  99      1       2  Datum zum geplanten Leistungsbeginn
  0230  15  DTM+294                C D  99      1       2  Datum und Uhrzeit der Übergabe
  0230  16  DTM+92                 C D  99      1       2  Beginn zum
  0230  17  DTM+93                 C D  99      1       2  Ende zum
  0230  18  DTM+Z05                C D  99      1       2  Datum des bereits bestätigten Vertragsendes
  0230  19  DTM+157                C D  99      1       2  Änderung zum, Gültigkeit, Beginndatum
  0230  20  DTM+471                C D  99      1       2  Ende zum (nächstmöglichem Termin)
  0230  21  DTM+158                C D  99      1       2  Bilanzierungsbeginn
  0230  22  DTM+159                C D  99      1       2  Bilanzierungsende
  0230  23  DTM+Z01                C D  99      1       2  Kündigungsfrist des Vertrags
  0230  24  DTM+Z10                C D  99      1       2  Kündigungstermin des Vertrags
  0230  25  DTM+Z07                C D  99      1       2  Lieferbeginndatum in Bearbeitung
  0230  26  DTM+Z08                C D  99      1       2  Datum für nächste Bearbeitung
  0250  27  STS+7                  C D  9       1       2  Transaktionsgrund
  0250  28  STS+Z17                C D  9       1       2  Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung
  0250  29  STS+E01                C D  9       9       2  Status der Antwort
  0250  30  STS+Z35                C D  9       3       2  Status der Antwort des dritten Marktbeteiligten
  0250  31  STS+Z18                C D  9       1       2  Bilanzkreiszuordnung zur Marktlokation
  0280  32  FTX+ACB                C D  9       1       2  Bemerkung (Feld für allgemeine Hinweise)
  0280  33  FTX+ABO                C D  9       1       2  Beschreibung der Abweichung zur übermittelten Liste
  0280  34  FTX+ADM                C D  9       1       2  Information zum Zählerstand
  0290  35  AGR+9                  C D  9       2       2  Beauftragung oder Beendigung
  0320      SG5                    C D  999999  999999  2  Meldepunkt
  0330  36  LOC+172                M M  1       1       2  Meldepunkt
  0320      SG5                    C D  999999  999999  2  zukünftiger Meldepunkt
  0330  37  LOC+Z08                M M  1       1       2  zukünftiger Meldepunkt
  0350      SG6                    C D  99      1       2  Prüfidentifikator
  0360  38  RFF+Z13                M M  1       1       2  Prüfidentifikator
  0350      SG6                    C D  99      1       2  Referenz Vorgangsnummer (aus Anfragenachricht)
  0360  39  RFF+TN                 M M  1       1       2  Referenz Vorgangsnummer (aus Anfragenachricht)
  0350      SG6                    C D  99      1       2  Referenz auf zu stornierende Vorgangsnummer
  0360  40  RFF+ACW                M M  1       1       2  Referenz auf zu stornierende Vorgangsnummer
  0350      SG6                    C D  99      1       2  Referenz auf eine vorangegangene Anfrage
  0360  41  RFF+AAV                M M  1       1       2  Referenz auf eine vorangegangene Anfrage
  0350      SG6                    C D  99      1       2  Termine der Marktlokation
  0360  42  RFF+Z18                M M  1       1       2  Referenz auf die ID der Marktlokation für Termine der Marktlokation
  0370  43  DTM+155                C D  9       1       3  Start des Abrechnungsjahrs bei Marktlokationen mit Jahresleistungspreis
  0370  44  DTM+Z20                C D  9       1       3  Abrechnungsintervall des LF
  0370  45  DTM+Z21                C D  9       1       3  Termin der Netznutzungsabrechnung
  0370  46  DTM+Z09                C D  9       1       3  Nächste Netznutzungsabrechnung
  0370  47  DTM+Z22                C D  9       1       3  Netznutzungsabrechnungsintervall des NB
  0350      SG6                    C D  99      99      2  Termine der Messlokation
  0360  48  RFF+Z19                M M  1       1       2  Referenz auf die ID der Messlokation für Termine der Messlokation
  0370  49  DTM+752                C D  9       1       3  Turnusablesung des NB
  0410      SG8                    C D  99999   1       2  Daten der Marktlokation
  0420  50  SEQ+Z01                M M  1       1       2  Daten der Marktlokation
  0450      SG9                    C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460  51  QTY+31                 M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9                    C D  99      1       3  TUM Kundenwert
  0460  52  QTY+Y02                M M  1       1       3  TUM Kundenwert
  0450      SG9                    C D  99      1       3  Vorjahresverbrauch vom Lieferant
  0460  53  QTY+Z09                M M  1       1       3  Vorjahresverbrauch vom Lieferant
  0500      SG10                   C D  99      5       3  Bilanzkreis
  0510  54  CCI+Z19                M M  1       1       3  Bilanzkreis
  0520  55  CAV                    C D  99      1       4  Angabe der Priorisierung für GeLi Gas
  0500      SG10                   C D  99      2       3  Marktgebiet
  0510  56  CCI+Z21                M M  1       1       3  Marktgebiet
  0500      SG10                   C D  99      1       3  Druckebene der Marktlokation
  0510  57  CCI+++Y01              M M  1       1       3  Druckebene der Marktlokation
  0520  58  CAV                    C R  99      1       4  Druckebene der Marktlokation
  0500      SG10                   C D  99      1       3  Prognosegrundlage der Marktlokation
  0510  59  CCI+++ZC0              M M  1       1       3  Prognosegrundlage der Marktlokation
  0500      SG10                   C D  99      1       3  Bereits ausgetauschte Prognosegrundlage der Marktlokation
  0510  60  CCI+++ZB0              M M  1       1       3  Bereits ausgetauschte Prognosegrundlage der Marktlokation
  0500      SG10                   C D  99      1       3  Gruppenzuordnung (nach EnWG)
  0510  61  CCI+++Z15              M M  1       1       3  Gruppenzuordnung (nach EnWG)
  0500      SG10                   C D  99      1       3  Fallgruppenzuordnung
  0510  62  CCI+++Z17:GABi-RLMNEV  M M  1       1       3  Fallgruppenzuordnung
  0500      SG10                   C D  99      1       3  Netznutzung
  0510  63  CCI+++Z88              M M  1       1       3  Netznutzung
  0520  64  CAV+Z74                C R  99      1       4  Netznutzungsvertrag
  0520  65  CAV+Z73                C D  99      1       4  Zahlung der Netznutzung
  0520  66  CAV+ZB1                C D  99      1       4  Netznutzungsabrechnungsvariante
  0500      SG10                   C D  99      1       3  Betriebszustand der Marktlokation
  0510  67  CCI+Z42++ZB9           M M  1       1       3  Betriebszustand der Marktlokation
  0410      SG8                    C D  99999   99999   2  OBIS-Daten der Marktlokation
  0420  68  SEQ+Z02                M M  1       1       2  OBIS-Daten der Marktlokation
  0440  69  PIA+5                  C R  9       1       3  OBIS-Kennzahl der Marktlokation
  0500      SG10                   C D  99      1       3  Wertegranularität
  0510  70  CCI                    M M  1       1       3  Wertegranularität
  0520  71  CAV                    C R  99      1       4  Wertegranularität
  0410      SG8                    C D  99999   99999   2  Konzessionsabgabedaten
  0420  72  SEQ+Z07                M M  1       1       2  Konzessionsabgabedaten
  0430  73  RFF+Z10                C D  9       1       3  Referenz auf die OBIS-Kennzahl der Marktlokation
  0500      SG10                   C D  99      1       3  Konzessionsabgabe
  0510  74  CCI                    M M  1       1       3  Zuordnung Konzessionsabgabe
  0520  75  CAV                    C R  99      1       4  Konzessionsabgabe
  0410      SG8                    C D  99999   1       2  Gemeinderabatt
  0420  76  SEQ+Z12                M M  1       1       2  Gemeinderabatt
  0450      SG9                    C M  99      1       3  Gemeinderabatt
  0460  77  QTY+Z16                M M  1       1       3  Gemeinderabatt
  0410      SG8                    C D  99999   99999   2  Daten der Messlokation
  0420  78  SEQ+Z18                M M  1       1       2  Daten der Messlokation
  0430  79  RFF+Z19                C D  9       1       3  Referenz auf die ID der Messlokation
  0500      SG10                   C D  99      1       3  Zugeordnete Marktpartner
  0510  80  CCI+++ZB3              M M  1       1       3  Zugeordnete Marktpartner
  0520  81  CAV+Z91                C R  99      1       4  Messstellenbetreiber
  0520  82  CAV+ZF0                C R  99      1       4  Grundzuständiger Messstellenbetreiber
  0520  83  CAV+ZB4                C D  99      1       4  Messstellenbetreiber Alt
  0500      SG10                   C D  99      1       3  Gasqualität
  0510  84  CCI+++Y02              M M  1       1       3  Gasqualität
  0520  85  CAV                    C R  99      1       4  Gasqualität
  0500      SG10                   C D  99      1       3  Betriebszustand der Messlokation
  0510  86  CCI+++ZC1              M M  1       1       3  Betriebszustand der Messlokation
  0410      SG8                    C D  99999   99999   2  Erforderliches Messprodukt der Messlokation
  0420  87  SEQ+Z19                M M  1       1       2  Erforderliches Messprodukt der Messlokation
  0440  88  PIA+5                  C R  9       1       3  Erforderliches Messprodukt der Messlokation
  0410      SG8                    C D  99999   99999   2  Zähleinrichtungsdaten
  0420  89  SEQ+Z03                M M  1       1       2  Zähleinrichtungsdaten
  0430  90  RFF+Z19                C D  9       1       3  Referenz auf die ID einer Messlokation
  0500      SG10                   C D  99      1       3  Zähleinrichtung
  0510  91  CCI+++E13              M M  1       1       3  Zählertyp
  0520  92  CAV+NMG                C D  99      1       4  Zählertyp
  0520  93  CAV+:::G10             C D  99      1       4  Zählergröße
  0520  94  CAV+Z30                C R  99      1       4  Identifikation / Nummer des Gerätes
  0520  95  CAV+ZC0:::Z16          C D  99      1       4  Art der Volumenerfassung
  0500      SG10                   C D  99      1       3  Befestigungsart
  0510  96  CCI+++Z28              M M  1       1       3  Befestigungsart Zähleinrichtung
  0520  97  CAV                    C R  99      1       4  Befestigungsart Zähleinrichtung
  0500      SG10                   C D  99      1       3  Messwerterfassung an der Zähleinrichtung
  0510  98  CCI+++E12              M M  1       1       3  Messwerterfassung an der Zähleinrichtung
  0520  99  CAV                    C R  99      1       4  Messwerterfassung an der Zähleinrichtung
  0410      SG8                    C D  99999   99999   2  Messdatenregistriergerätedaten
  0420 100  SEQ+Z50                M M  1       1       2  Messdatenregistriergerätedaten
  0430 101  RFF+Z19                C D  9       9       3  Referenz auf die ID einer Messlokation
  0500      SG10                   C R  99      1       3  Messdatenregistriergerät
  0510 102  CCI                    M M  1       1       3  Messdatenregistriergerät
  0520 103  CAV+Z30                C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 104  CAV+ZC0                C D  99      1       4  Art der Volumenerfassung
  0410      SG8                    C D  99999   99999   2  Mengenumwerterdaten
  0420 105  SEQ+Z09                M M  1       1       2  Mengenumwerterdaten
  0430 106  RFF+MG                 C D  9       9       3  Referenz auf die Gerätenummer
  0500      SG10                   C D  99      1       3  Mengenumwerter
  0510 107  CCI                    M M  1       1       3  Mengenumwerter
  0520 108  CAV+Z30                C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 109  CAV+DMU                C D  99      1       4  Mengenumwertertyp
  0520 110  CAV+ZC0                C D  99      2       4  Art der Volumenerfassung
  0410      SG8                    C D  99999   99999   2  OBIS-Daten der Zähleinrichtung / Mengenumwerter
  0420 111  SEQ+Z20                M M  1       1       2  OBIS-Daten der Zähleinrichtung / Mengenumwerter
  0430 112  RFF+MG                 C D  9       1       3  Referenz auf die Gerätenummer
  0430 113  RFF+Z19                C D  9       1       3  Referenz auf die ID einer Messlokation
  0440 114  PIA+5                  C R  9       1       3  OBIS-Kennzahl der Zähleinrichtung / Mengenumwerter
  0500      SG10                   C D  99      1       3  Wertegranularität
  0510 115  CCI+++ZE4              M M  1       1       3  Wertegranularität
  0520 116  CAV                    C R  99      1       4  Wertegranularität
  0500      SG10                   C D  99      1       3  Vor- und Nachkommastellen des Zählwerks
  0510 117  CCI+++Z33              M M  1       1       3  Vor- und Nachkommastellen des Zählwerks
  0520 118  CAV                    C R  99      1       4  Vor- und Nachkommastellen des Zählwerks
  0500      SG10                   C D  99      1       3  Bezeichnung des Zählwerks auf dem Gerät
  0510 119  CCI+++Z63              M M  1       1       3  Bezeichnung des Zählwerks auf dem Gerät
  0410      SG8                    C D  99999   99999   2  Kommunikationseinrichtungsdaten
  0420 120  SEQ+Z05                M M  1       1       2  Kommunikationseinrichtungsdaten
  0430 121  RFF+MG                 C D  9       9       3  Referenz auf die Gerätenummer
  0500      SG10                   C D  99      1       3  Kommunikationseinrichtung
  0510 122  CCI                    M M  1       1       3  Kommunikationseinrichtung
  0520 123  CAV+Z30                C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 124  CAV+GSM                C D  99      1       4  Kommunikationseinrichtungstyp
  0410      SG8                    C D  99999   99999   2  Smartmeter-Gateway
  0420 125  SEQ+Z13                M M  1       1       2  Smartmeter-Gateway
  0500      SG10                   C R  99      1       3  Smartmeter-Gateway
  0510 126  CCI                    M M  1       1       3  Smartmeter-Gateway
  0520 127  CAV                    C R  99      1       4  Identifikation / Nummer des Gerätes
  0410      SG8                    C D  99999   1       2  Lastprofildaten
  0420 128  SEQ+Z35                M M  1       1       2  Lastprofildaten
  0500      SG10                   C R  99      1       3  Lastprofil
  0510 129  CCI+Z12                M M  1       1       3  Lastprofil
  0520 130  CAV                    C R  99      1       4  Lastprofil
  0500      SG10                   C D  99      1       3  Klimazone / Temperaturmessstelle
  0510 131  CCI+Z99                M M  1       1       3  Klimazone / Temperaturmessstelle
  0410      SG8                    C D  99999   1       2  Daten der Deklarationsliste
  0420 132  SEQ+Z26                M M  1       1       2  Daten der Deklarationsliste
  0500      SG10                   C R  99      1       3  Bilanzkreis
  0510 133  CCI+Z19                M M  1       1       3  Bilanzkreis
  0500      SG10                   C R  99      1       3  Fallgruppenzuordnung
  0510 134  CCI+++:GABi-RLMmT      M M  1       1       3  Fallgruppenzuordnung
  0570      SG12                   C D  99      1       2  Kunde des Lieferanten
  0580 135  NAD+Z09                M M  1       1       2  Kunde des Lieferanten
  0590 136  RFF+AVC                C D  9       1       3  Kundennummer beim Lieferanten
  0590 137  RFF+Z01                C D  9       1       3  Kundennummer beim Altlieferant
  0570      SG12                   C D  99      99      2  Korrespondenzanschrift des Kunden des Lieferanten
  0580 138  NAD+Z04                M M  1       1       2  Korrespondenzanschrift des Kunden des Lieferanten
  0570      SG12                   C D  99      1       2  Kunde des Messstellenbetreibers
  0580 139  NAD+Z07                M M  1       1       2  Kunde des Messstellenbetreibers
  0570      SG12                   C D  99      1       2  Korrespondenzanschrift des Kunden des Messstellenbetreibers
  0580 140  NAD+Z08                M M  1       1       2  Korrespondenzanschrift des Kunden des Messstellenbetreibers
  0570      SG12                   C D  99      1       2  Kunde des Netzbetreibers
  0580 141  NAD+Z25                M M  1       1       2  Kunde des Netzbetreibers
  0570      SG12                   C D  99      1       2  Korrespondenzanschrift des Kunden des Netzbetreibers
  0580 142  NAD+Z26                M M  1       1       2  Korrespondenzanschrift des Kunde des Netzbetreibers
  0570      SG12                   C D  99      1       2  Netzanschlusseigentümer
  0580 143  NAD+EO                 M M  1       1       2  Netzanschlusseigentümer
  0570      SG12                   C D  99      1       2  Hausverwalter
  0580 144  NAD+DDO                M M  1       1       2  Hausverwalter
  0570      SG12                   C D  99      99      2  Beteiligter Marktpartner MP-ID
  0580 145  NAD+VY                 M M  1       1       2  Beteiligter Marktpartner MP-ID
  0570      SG12                   C D  99      1       2  Marktlokationsanschrift
  0580 146  NAD+DP                 M M  1       1       2  Marktlokationsanschrift
  0570      SG12                   C D  99      1       2  Messlokationsadresse
  0580 147  NAD+Z03                M M  1       1       2  Messlokationsadresse
  0570      SG12                   C D  99      9       2  Name und Adresse für die Ablesekarte
  0580 148  NAD+Z05                M M  1       1       2  Name und Adresse für die Ablesekarte
  0590 149  RFF+Z19                C D  9       9       3  Referenz auf die ID einer Messlokation
  0670 150  UNT                    M M  1       1       0  Nachrichten-Endesegment

segments:
  UNH:
    layout: |
      0062    M an..14  M an..14  "Nachrichten-Referenznummer"
      S009    M         M         "Nachrichten-Kennung"
        0065  M an..6   M an..6   "Nachrichtentyp-Kennung"                       UTILMD "Netzanschluss-Stammdaten"
        0052  M an..3   M an..3   "Versionsnummer des Nachrichtentyps"           D "Entwurfs-Version"
        0054  M an..3   M an..3   "Freigabenummer des Nachrichtentyps"           11A "Ausgabe 2011 - A"
        0051  M an..2   M an..2   "Verwaltende Organisation"                     UN "UN/CEFACT"
        0057  C an..6   R an..6   "Anwendungscode der zuständigen Organisation"
                                  | G1.1 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"
      0068    C an..35  D an..35  "Allgemeine Zuordnungs-Referenz"
      S010    C         D         "Status der Übermittlung"
        0070  M n..2    M n..2    "Übermittlungsfolgenummer"
        0073  C a1      D a1      "Erste und letzte Übermittlung"                C "Beginn"  F "Ende"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/Nachrichtenname"
        1001  C an..3   R an..3   "Kategorie"
                                  | E01 "Anmeldungen"
                                  | E02 "Abmeldungen"
                                  | E03 "Änderungsmeldungen"
                                  | E06 "Bestandsliste"
                                  | Z14 "Stammdaten der Markt- oder Messlokation"
                                  | E35 "Kündigung"
                                  | E44 "Informationsmeldung"
                                  | Z02 "Deklarationsliste (nur für den Leitfaden zur GABi)"
                                  | Z22 "Netzbetreiberwechsel"
                                  | Z26 "Vorläufige Meldung zur Marktraumumstellung"
                                  | Z40 "Aufforderung"
      C106    C         R         "Dokumenten-/Nachrichten-Identifikation"
        1004  C an..70  R an..35  "Dokumentennummer"

  DTM+137:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 137 "Dokumenten-/Nachrichtendatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         610 "CCYYMM"

  SG1/RFF+AAV:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAV "Nummer der Anfrage"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG2/NAD+MS:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  MS "Dokumenten-/Nachrichtenaussteller bzw. -absender"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG2+MS/SG3/CTA:
    layout: |
      3139    C an..3    R an..3   "Funktion des Ansprechpartners, Code"  IC "Informationskontakt"
      C056    C          R         "Kontaktangaben"
        3413  C an..17   N         "Kontakt, Nummer"
        3412  C an..256  R an..35  "Name vom Ansprechpartner"

  SG2+MS/SG3/COM:
    layout: |
      C076    M          M          "Kommunikationsverbindung"
        3148  M an..512  M an..512  "Nummer / Adresse"
        3155  M an..3    M an..3    "Art des Kommunikationsmittels, Code"
                                    | EM "Elektronische Post"
                                    | FX "Telefax"
                                    | TE "Telefon"
                                    | AJ "weiteres Telefon"
                                    | AL "Handy"

  SG2/NAD+MR:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           MR "Nachrichtenempfänger"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 332 "DE, DVGW Service & Consult GmbH"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG4/IDE+24:
    layout: |
      7495    M an..3   M an..3   "Objekt, Qualifier"  24 "Transaktion"
      C206    C         R         "Identifikationsnummer"
        7402  M an..35  M an..35  "Vorgangsnummer"

  SG4/IMD:
    layout: |
      7077    C an..3   N        "Beschreibungsformat, Code"
      C272    C         R        "Produkt/Leistung"
        7081  C an..3   R an..3  "Produkt/Leistung, Code"  Z36 "Identifikationslogik"
      C273    C         R        "Produkt-/Leistungsbeschreibung"
        7009  C an..17  R an..3  "Identifikationslogik"    Z12 "Marktlokations-ID"  Z13 "Alle Identifikationsdaten"

  SG4/DTM+76:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 76 "Lieferdatum/-zeit, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+294:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 294 "Datum/Zeit der Übergabe, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+92:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 92 "Datum Vertragsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+93:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  93 "Datum Vertragsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+Z05:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z05 "gegenüber Kunde bestätigtes Kündigungsdatum"
                                  | Z06 "gegenüber Lieferant bestätigtes Kündigungsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+471:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 471 "Ende zum (nächstmöglichem Termin)"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+Z01:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z01 "Kündigungsfrist"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         Z01 "ZZRB"

  SG4/DTM+Z10:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z10 "Kündigungstermin"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 106 "MMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+Z07:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z07 "Lieferbeginndatum in Bearbeitung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/DTM+Z08:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z08 "Datum für nächste Bearbeitung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/STS+7:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  7 "Transaktionsgrund"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"
                                | E01 "Ein-/Auszug (Umzug)"
                                | E02 "Einzug in Neuanlage"
                                | E03 "Wechsel"
                                | E05 "Stornierung"
                                | E06 "Ersatzbelieferung"
                                | Z02 "Kündigung Lieferantenrahmenvertrag"
                                | Z15 "Zusätzlicher Datensatz"
                                | Z26 "Information über existierende Zuordnung"
                                | Z33 "Auszug wegen Stilllegung"
                                | Z36 "EoG aus Ein-/Auszug (Umzug)"
                                | Z37 "EoG wegen Einzug in Neuanlage"
                                | Z39 "EoG aus vorübergehendem Anschluss"
                                | Z40 "Geschäftsdatenanfrage"
                                | Z41 "Ende der ESV ohne Folgelieferung"
                                | Z69 "Wiederinbetriebnahme"
                                | ZC6 "EoG aus Bilanzkreisschließung"
                                | ZC7 "EoG aufgrund Erlöschen der Zuordnungsermächtigung"
                                | ZC8 "Beendigung der Zuordnung"
                                | ZG9 "Aufhebung einer zukünftigen Zuordnung wegen Auszug des Kunden"
                                | ZH0
                                | ZH1 "Aufhebung einer zukünftigen Zuordnung wegen Stilllegung"
                                | ZH2 "Aufhebung einer zukünftigen Zuordnung wegen aufgehobenem Vertragsverhältnis"
                                | ZD0 "Fehlerkorrektur"
                                | ZD2 "Lieferbeginn und Abmeldung aus der Ersatzversorgung"
                                | ZE3 "Stammdatenänderung"
                                | ZE4 "Weggefallene Markt- bzw. Messlokation"
                                | ZE5 "Initialmeldung"
                                | ZE6 "Nicht bila.rel. Änderung vom LF"
                                | ZE7 "Nicht bila.rel. Änderung vom NB"
                                | ZE8 "Änderung vom MSB mit Abhängigkeiten"
                                | ZE9 "Bila.rel. Änderung vom LF"
                                | ZF0 "Bila.rel. Änderung vom NB mit Abhängigkeiten"
                                | ZF3 "Nicht bila.rel. Anfrage an LF"
                                | ZF4 "Nicht bila.rel. Anfrage an NB"
                                | ZF5 "Anfrage an MSB mit Abhängigkeiten"
                                | ZF6 "Bila.rel. Anfrage an LF"
                                | ZF7 "Bila.rel. Anfrage an NB ohne Abhängigkeiten"
                                | ZF8 "Bila.rel. Anfrage an NB mit Abhängigkeiten"
                                | ZG7 "Änderung vom MSB ohne Abhängigkeiten"
                                | ZG8 "Anfrage an MSB ohne Abhängigkeiten"
                                | ZI9 "Änderung der komplexen Marktlokationsstruktur"
                                | ZJ0 "Anfrage der Lokationsbündelstruktur"
                                | ZJ1 "Anfrage der komplexen Marktlokationsstruktur"
                                | ZP3 "Stammdaten"
                                | ZR9 "Kündigung aufgrund Vertrag mit Anschlussnehmer"
                                | ZT4 "Ende wegen Kündigung durch LF"
                                | ZT5 "Ende wegen Kündigung durch Kunde/LFN"
                                | ZT6 "EoG wegen Kündigung durch LF"
                                | ZT7 "EoG wegen Kündigung durch Kunde/LFN"
                                | ZZD "Übergangsversorgung"

  SG4/STS+Z17:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z17 "Transaktionsgrundergänzung für befristete Anmeldung"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Statusanlass, Code"     E01 "Ein-/Auszug (Umzug)"  E03 "Wechsel"

  SG4/STS+E01:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  E01 "Status der Antwort"
      C555    C         N         "Status"
        4405  M an..3   N         "Status, Code"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | GS_001 "Codeliste Gas und Strom Nr. GS_001"
                                  | G_0002 "Codeliste Gas Nr. G_0002"
                                  | G_0003 "Codeliste Gas Nr. G_0003"
                                  | G_0004 "Codeliste Gas Nr. G_0004"
                                  | G_0005 "Codeliste Gas Nr. G_0005"
                                  | G_0006 "Codeliste Gas Nr. G_0006"
                                  | G_0007 "Codeliste Gas Nr. G_0007"
                                  | G_0008 "Codeliste Gas Nr. G_0008"
                                  | G_0009 "Codeliste Gas Nr. G_0009"
                                  | G_0010 "Codeliste Gas Nr. G_0010"
                                  | G_0011 "Codeliste Gas Nr. G_0011"
                                  | G_0012 "Codeliste Gas Nr. G_0012"
                                  | G_0013 "Codeliste Gas Nr. G_0013"
                                  | G_0014 "Codeliste Gas Nr. G_0014"
                                  | G_0016 "Codeliste Gas Nr. G_0016"
                                  | G_0018 "Codeliste Gas Nr. G_0018"
                                  | G_0019 "Codeliste Gas Nr. G_0019"
                                  | G_0022 "Codeliste Gas Nr. G_0022"
                                  | G_0023 "Codeliste Gas Nr. G_0023"
                                  | G_0025 "Codeliste Gas Nr. G_0025"
                                  | G_0026 "Codeliste Gas Nr. G_0026"
                                  | G_0027 "Codeliste Gas Nr. G_0027"
                                  | G_0030 "Codeliste Gas Nr. G_0030"
                                  | G_0031 "Codeliste Gas Nr. G_0031"
                                  | G_0032 "Codeliste Gas Nr. G_0032"
                                  | G_0033 "Codeliste Gas Nr. G_0033"
                                  | G_0034 "Codeliste Gas Nr. G_0034"
                                  | G_0035 "Codeliste Gas Nr. G_0035"
                                  | G_0036 "Codeliste Gas Nr. G_0036"
                                  | G_0038 "Codeliste Gas Nr. G_0038"
                                  | G_0039 "Codeliste Gas Nr. G_0039"
                                  | G_0040 "Codeliste Gas Nr. G_0040"
                                  | G_0042 "Codeliste Gas Nr. G_0042"
                                  | G_0043 "Codeliste Gas Nr. G_0043"
                                  | G_0044 "Codeliste Gas Nr. G_0044"
                                  | G_0045 "Codeliste Gas Nr. G_0045"
                                  | G_0046 "Codeliste Gas Nr. G_0046"
                                  | G_0047 "Codeliste Gas Nr. G_0047"
                                  | G_0048 "Codeliste Gas Nr. G_0048"
                                  | G_0051 "Codeliste Gas Nr. G_0051"
                                  | G_0052 "Codeliste Gas Nr. G_0052"
                                  | G_0053 "Codeliste Gas Nr. G_0053"
                                  | G_0054 "Codeliste Gas Nr. G_0054"
                                  | G_0057 "Codeliste Gas Nr. G_0057"
                                  | G_0058 "Codeliste Gas Nr. G_0058"
                                  | G_0067 "Codeliste Gas Nr. G_0067"
                                  | G_0068 "Codeliste Gas Nr. G_0068"
                                  | G_0069 "Codeliste Gas Nr. G_0069"
                                  | G_0070 "Codeliste Gas Nr. G_0070"
                                  | G_0071 "Codeliste Gas Nr. G_0071"

  SG4/STS+Z35:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  Z35 "Status der Antwort des dritten Marktbeteiligten"
      C555    C         N         "Status"
        4405  M an..3   N         "Status, Code"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"        G_0009 "Codeliste Gas Nr. G_0009"

  SG4/STS+Z18:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  Z18 "Bilanzkreiszuordnung zur Marktlokation"
      C555    C        R        "Status"
        4405  M an..3  M an..3  "Status, Code"           Z13 "gescheitert"  Z14 "erfolgreich"

  SG4/FTX+ACB:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  ACB "Zusätzliche Informationen (für allgemeine Hinweise)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Text für allgemeine Information"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4/FTX+ABO:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"                  ABO "Information über Abweichung"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          R          "Text-Referenz"
        4441  M an..17   M an..3    "Text für Beschreibung der Abweichung"
                                    | Z03 "Ergänzte Marktlokation"
                                    | Z05 "Änderung vorhanden"
      C108    C          D          "Text"
        4440  M an..512  M an..512  "Text für Erläuterung der Abweichung"

  SG4/FTX+ADM:
    layout: |
      4451    M an..3   M an..3  "Textbezug, Qualifier"         ADM "Information zum Zählerstand"
      4453    C an..3   N        "Textfunktion, Code"
      C107    C         R        "Text-Referenz"
        4441  M an..17  M an..3  "Information zum Zählerstand"  Z01

  SG4/AGR+9:
    layout: |
      C543    C        R        "Art der Vereinbarung, Identifikation"
        7431  M an..3  M an..3  "Vereinbarung, Qualifier"       9 "Vertrag"
        7433  C an..3  R an..3  "Beauftragung oder Beendigung"
                                | Z04 "Vertrag zwischen AN und MSB"
                                | Z06 "Vertragsbeendigung liegt vor"

  SG4/SG5/LOC+172:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  172 "Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG4/SG5/LOC+Z08:
    layout: |
      3227    M an..3   M an..3   "Ortsangabe, Qualifier"  Z08 "zukünftiger Meldepunkt"
      C517    C         R         "Ortsangabe"
        3225  C an..35  R an..35  "Identifikator"

  SG4/SG6/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 44001 "GeLi Gas / Anmeldung NN"
                                 | 44002 "GeLi Gas / Bestätigung Anmeldung"
                                 | 44003 "GeLi Gas / Ablehnung Anmeldung"
                                 | 44004 "GeLi Gas / Abmeldung NN"
                                 | 44005 "GeLi Gas / Bestätigung Abmeldung"
                                 | 44006 "GeLi Gas / Ablehnung Abmeldung"
                                 | 44007 "GeLi Gas / Abmeldung NN vom NB"
                                 | 44008 "GeLi Gas / Bestätigung Abmeldung vom NB"
                                 | 44009 "GeLi Gas / Ablehnung Abmeldung vom NB"
                                 | 44010 "GeLi Gas / Abmeldeanfrage des NB"
                                 | 44011 "GeLi Gas / Bestätigung Abmeldeanfrage"
                                 | 44012 "GeLi Gas / Ablehnung Abmeldeanfrage"
                                 | 44013 "GeLi Gas / Anmeldung EoG"
                                 | 44014 "GeLi Gas / Bestätigung EoG Anmeldung"
                                 | 44015 "GeLi Gas / Ablehnung EoG Anmeldung"
                                 | 44016 "GeLi Gas / Kündigung beim alten Lieferanten"
                                 | 44017 "GeLi Gas / Bestätigung Kündigung"
                                 | 44018 "GeLi Gas / Ablehnung Kündigung"
                                 | 44019 "GeLi Gas / Bestandsliste zugeordnete Marktlokationen"
                                 | 44020 "GeLi Gas / Änderungsmeldung zur Bestandsliste"
                                 | 44021 "GeLi Gas / Antwort auf Änderungsmeldung zur Bestandsliste"
                                 | 44022 "GeLi Gas / Anfrage nach Stornierung"
                                 | 44023 "GeLi Gas / Bestätigung Anfrage Stornierung"
                                 | 44024 "GeLi Gas / Ablehnung Anfrage Stornierung"
                                 | 44035 "GeLi Gas / Antwort auf die Geschäftsdatenanfrage"
                                 | 44036 "GeLi Gas / Informationsmeldung über existierende Zuordnung"
                                 | 44037 "GeLi Gas / Informationsmeldung zur Beendigung der Zuordnung"
                                 | 44038 "GeLi Gas / Informationsmeldung zur Aufhebung einer zuk. Zuordnung"
                                 | 44039 "WiM Gas / Kündigung MSB"
                                 | 44040 "WiM Gas / Bestätigung Kündigung MSB"
                                 | 44041 "WiM Gas / Ablehnung Kündigung MSB"
                                 | 44042 "WiM Gas / Anmeldung MSB"
                                 | 44043 "WiM Gas / Bestätigung Anmeldung MSB"
                                 | 44044 "WiM Gas / Ablehnung Anmeldung MSB"
                                 | 44051 "WiM Gas / Ende MSB"
                                 | 44052 "WiM Gas / Bestätigung Ende MSB"
                                 | 44053 "WiM Gas / Ablehnung Ende MSB"
                                 | 44060 "WiM Gas / Antwort auf die MSB Geschäftsdatenanfrage"
                                 | 44096 "TSIMSG / Deklarationsliste an MGV"
                                 | 44097 "TSIMSG / Deklarationsliste an BKV"
                                 | 44101 "NBW Gas / Stammdaten zur Messlokation"
                                 | 44102 "NBW Gas / Aktualisierte Stammdaten zur Messlokation"
                                 | 44103 "NBW Gas / Stammdaten zur verbrauchenden Marktlokation"
                                 | 44104 "NBW Gas / Aktualisierte Stammdaten zur verbrauchenden Marktlokation"
                                 | 44105 "NBW Gas / Ablehnung auf Stammdaten zur verbrauchenden Marktlokation"
                                 | 44109 "SDÄ Gas / Nicht bila.rel. Änderung vom LF an NB"
                                 | 44111 "SDÄ Gas / Antwort auf Änderung vom LF AG an AF"
                                 | 44112 "SDÄ Gas / Nicht bila.rel. Änderung vom NB an LF"
                                 | 44113 "SDÄ Gas / Nicht bila.rel. Änderung vom NB an MSB"
                                 | 44115 "SDÄ Gas / Antwort auf Änderung vom NB AG an NB"
                                 | 44116 "SDÄ Gas / Änderung vom MSB an NB"
                                 | 44117 "SDÄ Gas / Änderung vom MSB NB an LF"
                                 | 44119 "SDÄ Gas / Antwort auf Änderung vom MSB AG an AF"
                                 | 44120 "SDÄ Gas / Bila.rel. Änderung vom LF an NB"
                                 | 44121 "SDÄ Gas / Antwort auf bila.rel. Änderung vom LF NB an LF"
                                 | 44123 "SDÄ Gas / Bila.rel. Änderung vom NB mit Abhängigkeiten NB an LF / MSB"
                                 | 44124 "SDÄ Gas / Antwort auf bila.rel. Änderung vom NB mit Abhängigkeiten AG an NB"
                                 | 44137 "SDÄ Gas / Nicht bila.rel. Anfrage an LF NB [Berechtigt] an LF"
                                 | 44138 "SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an LF LF an NB"
                                 | 44139 "SDÄ Gas / Nicht bila.rel. Anfrage an NB LF an NB"
                                 | 44140 "SDÄ Gas / Nicht bila.rel. Anfrage an NB MSB an NB"
                                 | 44142 "SDÄ Gas / Antwort auf nicht bila.rel. Anfrage an NB NB an AF"
                                 | 44143 "SDÄ Gas / Anfrage an MSB mit Abhängigkeiten LF an NB"
                                 | 44145 "SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten NB an AF"
                                 | 44146 "SDÄ Gas / Ablehnung der Anfrage an MSB mit Abhängigkeiten NB an AF"
                                 | 44147 "SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Verteiler] an MSB"
                                 | 44148 "SDÄ Gas / Anfrage an MSB mit Abhängigkeiten NB [Berechtigt] an MSB"
                                 | 44149 "SDÄ Gas / Antwort auf Anfrage an MSB mit Abhängigkeiten MSB an NB"
                                 | 44150 "SDÄ Gas / Bila.rel. Anfrage an LF NB an LF"
                                 | 44151 "SDÄ Gas / Antwort auf bila.rel. Anfrage an LF LF an NB"
                                 | 44152 "SDÄ Gas / Ablehnung der bila.rel. Anfrage an LF LF an NB"
                                 | 44156 "SDÄ Gas / Bila.rel. Anfrage an NB mit Abhängigkeiten"
                                 | 44157 "SDÄ Gas / Antwort auf bila.rel. Anfrage an NB mit Abhängigkeiten"
                                 | 44159 "SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten MSB an NB"
                                 | 44160 "SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten NB an LF / MSB"
                                 | 44161 "SDÄ Gas / Änderung vom MSB ohne Abhängigkeiten AG an AF"
                                 | 44162 "SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten von LF / MSB an NB"
                                 | 44163 "SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB"
                                 | 44164 "SDÄ Gas / Ablehnung auf Anfrage an MSB ohne Abhängigkeiten LF / MSB an NB"
                                 | 44165 "SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Verteiler] an MSB"
                                 | 44166 "SDÄ Gas / Anfrage an MSB ohne Abhängigkeiten NB [Berechtigter] an MSB"
                                 | 44167 "SDÄ Gas / Antwort auf Anfrage an MSB ohne Abhängigkeiten MSB an NB"
                                 | 44168 "WiM Gas / Verpflichtungsanfrage / Aufforderung"
                                 | 44169 "WiM Gas / Bestätigung Verpflichtungsanfrage"
                                 | 44170 "WiM Gas / Ablehnung Verpflichtungsanfrage"
                                 | 44172 "SDÄ Gas / Anfrage an MSB mit Abhängigkeit MSB an NB"
                                 | 44175 "SDÄ Gas / Änderung der Marktlokationsstruktur NB an LF"
                                 | 44176 "SDÄ Gas / Antwort auf Änderung der Marktlokationsstruktur LF an NB"
                                 | 44180 "SDÄ Gas / Anfrage der komplexen Marktlokationsstruktur LF an NB"
                                 | 44181 "SDÄ Gas / Antwort auf Anfrage der komplexen Marktlokationsstruktur NB an LF"
                                 | 44182 "SDÄ Gas / Ablehnung der Anfrage der komplexen Marktlokationsstruktur NB an LF"

  SG4/SG6/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4/SG6/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4/SG6/RFF+AAV:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAV "Nummer der Anfrage"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4/SG6/RFF+Z18:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  D an..70  "ID der Marktlokation"

  SG4/SG6+Z18/DTM+155:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 155 "Rechnungsperiode, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4/SG6+Z18/DTM+Z20:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z20 "Abrechnungsintervall des LF"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         802 "Monat"

  SG4/SG6+Z18/DTM+Z21:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z21 "Termin der Netznutzungsabrechnung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  106 "MMDD"  104 "MMWW-MMWW"

  SG4/SG6+Z18/DTM+Z09:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z09 "Nächste Netznutzungsabrechnung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         602 "CCYY"

  SG4/SG6+Z18/DTM+Z22:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z22 "Netznutzungsabrechnungs- bzw. Einspeisevergütungsintervall des NB"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         802 "Monat"

  SG4/SG6/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  D an..70  "ID der Messlokation"

  SG4/SG6+Z19/DTM+752:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  752 "Turnusablesung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  104 "MMWW-MMWW"  106 "MMDD"

  SG4/SG8/SEQ+Z01:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z01 "Daten der Marktlokation"

  SG4/SG8+Z01/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4/SG8+Z01/SG9/QTY+Y02:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Y02 "Kundenwert"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4/SG8+Z01/SG9/QTY+Z09:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z09 "Vorjahresverbrauch"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4/SG8+Z01/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4/SG8+Z01/SG10+Z19/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z75 "1. Priorität"
                                | Z76 "2. Priorität"
                                | Z77 "3. Priorität"
                                | Z78 "4. Priorität"
                                | Z79 "5. Priorität"

  SG4/SG8+Z01/SG10/CCI+Z21:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z21 "Marktgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Marktgebiet"

  SG4/SG8+Z01/SG10/CCI+++Y01:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Y01 "Druckebene der Marktlokation"

  SG4/SG8+Z01/SG10+++Y01/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Druckebene der Marktlokation"  Y01 "Hochdruck"  Y02 "Mitteldruck"  Y03 "Niederdruck"

  SG4/SG8+Z01/SG10/CCI+++ZC0:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZC0 "Prognose auf Basis von Werten"
                                 | ZA6 "Prognose auf Basis von Profilen"

  SG4/SG8+Z01/SG10/CCI+++ZB0:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZB0 "Prognose auf Basis von Werten gültig"
                                 | ZB1 "Prognose auf Basis von Profilen gültig"

  SG4/SG8+Z01/SG10/CCI+++Z15:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Gruppenzuordnung"  Z15 "Haushaltskunde gem. EnWG"  Z18 "Kein Haushaltskunde gem. EnWG"

  SG4/SG8+Z01/SG10/CCI+++Z17:GABi-RLMNEV:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..3   "Merkmal, Code"         Z17 "Fallgruppenzuordnung nach GABi Gas"
        1131  C an..17  R an..17  "Fallgruppenzuordnung"
                                  | GABi-RLMNEV
                                  | GABi-RLMmT  "RLM-Kunde in Tagesregime - Exit"
                                  | GABi-RLMoT  "RLM-Kunde im Stundenregime - Exit"
                                  | GABi-SLPana "SLP-Kunden analytisches Verfahren - Exit"
                                  | GABi-SLPsyn "SLP-Kunden synthetisches Verfahren - Exit"

  SG4/SG8+Z01/SG10/CCI+++Z88:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z88 "Netznutzung"

  SG4/SG8+Z01/SG10+++Z88/CAV+Z74:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z74 "Netznutzungsvertrag"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z08 "Direkter Vertrag zwischen Kunden und NB"
                                 | Z09 "Vertrag zwischen Lieferanten und NB"

  SG4/SG8+Z01/SG10+++Z88/CAV+Z73:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z73 "Zahlung der Netznutzung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"        Z10 "Kunde"  Z11 "Lieferant"

  SG4/SG8+Z01/SG10+++Z88/CAV+ZB1:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZB1 "Netznutzungsabrechnungsvariante"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"        Z14 "Arbeitspreis/Grundpreis"  Z15 "Arbeitspreis/Leistungspreis"

  SG4/SG8+Z01/SG10/CCI+Z42++ZB9:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z42 "Betriebszustand der Marktlokation"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZB9 "Marktlokation gesperrt"  ZD3 "Marktlokation im Regelbetrieb"

  SG4/SG8/SEQ+Z02:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z02 "OBIS-Daten der Marktlokation"

  SG4/SG8+Z02/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M         "Art der Messwerte (OBIS-Kennzahlen)"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Marktlokation"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4/SG8+Z02/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Wertegranularität"  ZE4 "Wertegranularität"

  SG4/SG8+Z02/SG10/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Wertegranularität"
                                | ZD9 "Jährlich"
                                | ZE8 "Halbjährlich"
                                | ZE9 "Quartalsweise"
                                | ZB7 "Monatlich"

  SG4/SG8/SEQ+Z07:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z07 "Konzessionsabgabedaten"

  SG4/SG8+Z07/RFF+Z10:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z10 "OBIS-Kennzahl"
        1154  C an..70  R an..70  "OBIS-Kennzahl"

  SG4/SG8+Z07/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z08 "Konzessionsabgabe"

  SG4/SG8+Z07/SG10/CAV:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  KAS  SA  SAS  TA  TAS  TK  TKS
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  D n..35   "Konzessionsabgabe in Euro/kWh"
        7110#2  C an..35  D an..35  "Gebührenkategorie der Konzessionsabgabe"

  SG4/SG8/SEQ+Z12:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z12 "Gemeinderabatt"

  SG4/SG8+Z12/SG9/QTY+Z16:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z16 "Gemeinderabatt"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG4/SG8/SEQ+Z18:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z18 "Daten der Messlokation"

  SG4/SG8+Z18/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID der Messlokation"

  SG4/SG8+Z18/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4/SG8+Z18/SG10+++ZB3/CAV+Z91:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"           Z91 "MSB"
        1131  C an..17  R an..17  "MP-ID"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..3   "Art der Leistungserbringung"
                                  | Z19 "Auf vertraglicher Grundlage gegenüber Anschlussnutzer / Anschlussnehmer"
                                  | Z20 "In der Ausübung der Weiterverpflichtung durch den gMSB"

  SG4/SG8+Z18/SG10+++ZB3/CAV+ZF0:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZF0 "gMSB"
        1131  C an..17  R an..17  "MP-ID"

  SG4/SG8+Z18/SG10+++ZB3/CAV+ZB4:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZB4 "MSBA"
        1131  C an..17  R an..17  "MP-ID"

  SG4/SG8+Z18/SG10/CCI+++Y02:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Y02 "Gasqualität"

  SG4/SG8+Z18/SG10+++Y02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Gasqualität"  Y04 "H-Gas"  Y05 "L-Gas"

  SG4/SG8+Z18/SG10/CCI+++ZC1:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z32 "Betriebszustand der Messlokation"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZC1  ZC2  ZC3 "Messlokation im Regelbetrieb"

  SG4/SG8/SEQ+Z19:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z19 "Erforderliches Produkt der Messlokation"

  SG4/SG8+Z19/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Messprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/Leistungsnummer, Code"  Z11 "Produkt"

  SG4/SG8/SEQ+Z03:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z03 "Zähleinrichtungsdaten"

  SG4/SG8+Z03/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  D an..70  "ID einer Messlokation"

  SG4/SG8+Z03/SG10/CCI+++E13:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  E13 "Zählertyp"

  SG4/SG8+Z03/SG10+++E13/CAV+NMG:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"
                                 | NMG "neue Messeinrichtung Gas nach MsbG"
                                 | DKZ "Drehkolbengaszähler"
                                 | BGZ "Balgengaszähler"
                                 | TRZ "Turbinenradgaszähler"
                                 | UGZ "Ultraschallgaszähler"
                                 | WGZ "Wirbelgaszähler"
                                 | EHZ "elektronischer Haushaltszähler"
                                 | IVA "Individuelle Abstimmung (Sonderausstattung)"
        1131  C an..17  N        "Codeliste, Code"

  SG4/SG8+Z03/SG10+++E13/CAV+:::G10:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   N         "Merkmalswert, Code"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Zählergröße"
                                  | G10    "Gaszähler G10"
                                  | G100   "Gaszähler G100"
                                  | G1000  "Gaszähler G1000"
                                  | G10000 "Gaszähler G10000"
                                  | G12500 "Gaszähler G12500"
                                  | G16    "Gaszähler G16"
                                  | G160   "Gaszähler G160"
                                  | G1600  "Gaszähler G1600"
                                  | G16000 "Gaszähler G16000"
                                  | G2.5   "Gaszähler G2.5"
                                  | G25    "Gaszähler G25"
                                  | G250   "Gaszähler G250"
                                  | G2500  "Gaszähler G2500"
                                  | G350   "Gaszähler G350"
                                  | G4     "Gaszähler G4"
                                  | G40    "Gaszähler G40"
                                  | G400   "Gaszähler G400"
                                  | G4000  "Gaszähler G4000"
                                  | G6     "Gaszähler G6"
                                  | G65    "Gaszähler G65"
                                  | G650   "Gaszähler G650"
                                  | G6500  "Gaszähler G6500"

  SG4/SG8+Z03/SG10+++E13/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4/SG8+Z03/SG10+++E13/CAV+ZC0:::Z16:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"        ZC0 "Art der Volumenerfassung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Art der Volumenerfassung"  Z16 "Hochfrequenzsonde"

  SG4/SG8+Z03/SG10/CCI+++Z28:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z28 "Befestigungsart Zähleinrichtung"

  SG4/SG8+Z03/SG10+++Z28/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Befestigungsart"  Z31 "Einstutzen-Zähler"  Z32 "Zweistutzen-Zähler"

  SG4/SG8+Z03/SG10/CCI+++E12:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  E12 "Messwerterfassung an der Zähleinrichtung"

  SG4/SG8+Z03/SG10+++E12/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Messwerterfassung"  AMR "fernauslesbare Zähler"  MMR "manuell ausgelesene Zähler"

  SG4/SG8/SEQ+Z50:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z50 "Messdatenregistriergerätedaten"

  SG4/SG8+Z50/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG4/SG8+Z50/SG10/CCI:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Merkmal, Code"  E13 "Zählertyp"

  SG4/SG8+Z50/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4/SG8+Z50/SG10/CAV+ZC0:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"        ZC0 "Art der Volumenerfassung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Art der Volumenerfassung"  Z16 "Hochfrequenzsonde"

  SG4/SG8/SEQ+Z09:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z09 "Mengenumwerter-Daten"

  SG4/SG8+Z09/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4/SG8+Z09/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z64 "Mengenumwerter"

  SG4/SG8+Z09/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4/SG8+Z09/SG10/CAV+DMU:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | DMU "Dichtemengenumwerter"
                                | TMU "Temperaturmengenumwerter"
                                | ZMU "Zustandsmengenumwerter"

  SG4/SG8+Z09/SG10/CAV+ZC0:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"        ZC0 "Art der Volumenerfassung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Art der Volumenerfassung"
                                 | Z17 "Kennlinienkorrektur"
                                 | Z18 "Schleichmengenunterdrückung"

  SG4/SG8/SEQ+Z20:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z20 "OBIS-Daten der Zähleinrichtung"

  SG4/SG8+Z20/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | MG  "Gerätenummer des Zählers"
                                  | Z11 "Gerätenummer des Mengenumwerters"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4/SG8+Z20/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG4/SG8+Z20/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"     5 "Produktidentifikation"
      C212    M         M         "Art der Messwerte (OBIS-Kennzahlen)"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Zähleinrichtung"
        7143  C an..3   R an..3   "Art der Produkt-/Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4/SG8+Z20/SG10/CCI+++ZE4:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Wertegranularität"  ZE4 "Wertegranularität"

  SG4/SG8+Z20/SG10+++ZE4/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Wertegranularität"
                                | ZD9 "Jährlich"
                                | ZE8 "Halbjährlich"
                                | ZE9 "Quartalsweise"
                                | ZB7 "Monatlich"

  SG4/SG8+Z20/SG10/CCI+++Z33:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  11 "Produkt"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z33 "Vor- und Nachkommastellen des Zählwerkes"

  SG4/SG8+Z20/SG10+++Z33/CAV:
    layout: |
      C889      M         M        "Merkmalswert"
        7111    C an..3   N        "Merkmalswert, Code"
        1131    C an..17  N        "Codeliste, Code"
        3055    C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R n..35  "Angabe der Vorkommastelle"
        7110#2  C an..35  R n..35  "Angabe der Nachkommastelle"

  SG4/SG8+Z20/SG10/CCI+++Z63:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..3   "Merkmal, Code"  Z63 "Lokale Kennzeichnung zu Kontrollzwecken"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7036  C an..35  R an..35  "Bezeichnung des Zählwerks auf dem Gerät"

  SG4/SG8/SEQ+Z05:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z05 "Kommunikationseinrichtungsdaten"

  SG4/SG8+Z05/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4/SG8+Z05/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z26 "Kommunikationseinrichtung"

  SG4/SG8+Z05/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4/SG8+Z05/SG10/CAV+GSM:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Kommunikationseinrichtungstyp"
                                | GSM "GSM/GPRS/UMTS-Kom.-Einr."
                                | ETH "Ethernet-Kom.-Einricht. LAN/WLAN"
                                | PLC "PLC-Kom.-Einrichtung"
                                | PST "Festnetz-Kom.-Einricht. TAE"
                                | DSL "DSL-Kom.Einr."
                                | LTE "LTE-Kom.-Einr."

  SG4/SG8/SEQ+Z13:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z13 "Smartmeter-Gateway"

  SG4/SG8+Z13/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z75 "Smartmeter-Gateway"

  SG4/SG8+Z13/SG10/CAV:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Gerätenummer"

  SG4/SG8/SEQ+Z35:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z35 "Lastprofildaten"

  SG4/SG8+Z35/SG10/CCI+Z12:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z12 "Lastprofil"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Verfahren"         E01 "synthetisches Verfahren"  Z10 "analytisches Verfahren"

  SG4/SG8+Z35/SG10+Z12/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Code des Lastprofils"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   R an..3  "Verantwortliche Stelle für die Codepflege, Code"
                                 | 89  "Vergeben vom Händler (hier Netzbetreiber)"
                                 | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG4/SG8+Z35/SG10/CCI+Z99:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"                                 Z99  ZA0
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "ID Klimazone / Temperaturmessstelle"
        1131  C an..17  D an..17  "Dienstanbieter"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 89  "Vergeben vom Händler (hier Netzbetreiber)"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG4/SG8/SEQ+Z26:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z26 "Daten der Deklarationsliste"

  SG4/SG8+Z26/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Bilanzkreis"

  SG4/SG8+Z26/SG10/CCI+++:GABi-RLMmT:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..3   "Merkmal, Code"         Z17 "Fallgruppenzuordnung nach GABi Gas"
        1131  C an..17  R an..17  "Fallgruppenzuordnung"
                                  | GABi-RLMmT  "RLM-Kunde in Tagesregime - Exit"
                                  | GABi-RLMoT  "RLM-Kunde im Stundenregime - Exit"
                                  | GABi-SLPana "SLP-Kunden analytisches Verfahren - Exit"
                                  | GABi-SLPsyn "SLP-Kunden synthetisches Verfahren - Exit"

  SG4/SG12/NAD+Z09:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z09 "Kunde des LF"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name, (Vorname) oder Firmenname des Anschlussnutzers i.d.R. der Letztverbraucher"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG4/SG12+Z09/RFF+AVC:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AVC "Kundennummer beim Lieferanten"
        1154  C an..70  R an..70  "Kundennummer beim LF"

  SG4/SG12+Z09/RFF+Z01:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z01 "Kundennummer beim Altlieferanten"
        1154  C an..70  R an..70  "Kundennummer beim LFA"

  SG4/SG12/NAD+Z04:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z04 "Korrespondenzanschrift des Kunden des LF"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+Z07:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z07 "Kunde des MSB"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name, (Vorname) oder Firmenname des Anschlussnutzers i.d.R. der Letztverbraucher"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG4/SG12/NAD+Z08:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z08 "Korrespondenzanschrift des Kunden des MSB"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+Z25:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      Z25 "Kunde des NB"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         N         "Name und Anschrift"
        3124  M an..35  N         "Zeile für Name und Anschrift"
      C080    C         R         "Name, (Vorname) oder Firmenname des Anschlussnutzers i.d.R. der Letztverbraucher"
        3036  M an..70  M an..70  "Name"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3036  C an..70  D an..70  "Beteiligter"
        3045  C an..3   R an..3   "Format für den Namen des Beteiligten, Code"
                                  | Z01 "Struktur von Personennamen"
                                  | Z02 "Struktur der Firmenbezeichnung"

  SG4/SG12/NAD+Z26:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z26 "Korrespondenzanschrift des Kunden des NB"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+EO:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      EO "Anschlussnehmer"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+DDO:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                      DDO "Location manager"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+VY:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           VY "andere zugehörige Partei"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG4/SG12/NAD+DP:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  DP "Lieferanschrift"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Beschreibung Zusatzinformation zur Identifizierung"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..70  N         "Beteiligter"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+Z03:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z03 "Messlokationsadresse"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Beschreibung Zusatzinformation zur Identifizierung"
        3124  M an..35  M an..35  "Zusatzinformation zur Identifizierung"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
        3124  C an..35  D an..35  "Zeile für Name und Anschrift"
      C080    C         N         "Name des Beteiligten"
        3036  M an..70  N         "Beteiligter"
      C059    C         D         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  R an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12/NAD+Z05:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"  Z05 "Name und Adresse für die Ablesekarte"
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
      C059    C         R         "Straße"
        3042  M an..35  M an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
        3042  C an..35  D an..35  "Straße und Hausnummer oder Postfach"
      3164    C an..35  R an..35  "Ort"
      C819    C         N         "Land-Untereinheit, Einzelheiten"
        3229  C an..9   N         "Land-Untereinheit, Nummer"
      3251    C an..17  D an..17  "Postleitzahl"
      3207    C an..3   R an..3   "Ländername, Code"

  SG4/SG12+Z05/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
