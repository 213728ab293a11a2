format: 2
message: UTILMD
version: S2.1
sources:
  - BDEW's UTILMD MIG S2.1, rebuilt from the text of BDEW's PDF, and imported.

stream: SG4+24
transactions:
  SG4+Z01:
    pid: SG4+Z01/SG6/RFF+Z13.1154
    number: SG4/IDE+Z01.7402
    includes: SG4+24
  SG4+24:
    pid: SG4+24/SG6/RFF+Z13.1154
    number: SG4/IDE+24.7402
replies: {sector: Strom}

structure: |
  0010   3  UNH           M M  1       1       0  Nachrichten-Kopfsegment
  0020   4  BGM           M M  1       1       0  Beginn der Nachricht
  0030   5  DTM+137       M M  9       1       1  Nachrichtendatum
  0030   6  DTM+157       M D  9       1       1  Gültigkeit, Beginndatum
  0070      SG1           C D  9       1       1  Referenz auf eine vorangegangene Anfrage
  0080   7  RFF+AAV       M M  1       1       1  Referenz auf eine vorangegangene Anfrage
  0100      SG2           C R  99      1       1  MP-ID Absender
  0110   8  NAD+MS        M M  1       1       1  MP-ID Absender
  0150      SG3           C O  9       1       2  Kontaktinformationen
  0160   9  CTA           M M  1       1       2  Ansprechpartner
  0170  10  COM           C R  9       5       3  Kommunikationsverbindung
  0100      SG2           C R  99      1       1  MP-ID Empfänger
  0110  11  NAD+MR        M M  1       1       1  MP-ID Empfänger
  0180      SG4           C D  99999   1       1  Identifikation einer Liste
  0190  12  IDE+Z01       M M  1       1       1  Identifikation einer Liste
  0250  13  STS           C D  9       1       2  Status der Antwort
  0320      SG5           C D  999999  1       2  MaBiS-Zählpunkt
  0330  14  LOC+Z15       M M  1       1       2  MaBiS-Zählpunkt
  0350      SG6           C R  99      1       2  Prüfidentifikator
  0360  15  RFF+Z13       M M  1       1       2  Prüfidentifikator
  0350      SG6           C D  99      1       2  Referenz auf eine Liste
  0360  16  RFF+TN        M M  1       1       2  Referenzangaben
  0410      SG8           C D  99999   1       2  Daten der Summenzeitreihe
  0420  17  SEQ           M M  1       1       2  Daten der Summenzeitreihe
  0430  18  RFF+AUU       C D  9       1       3  Versionsangabe der Summenzeitreihe
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510  19  CCI           M R  1       1       3  Bilanzkreis
  0180      SG4           C D  99999   99999   1  Vorgangs-Identifikation
  0190  20  IDE+24        M M  1       1       1  Vorgang
  0230  21  DTM+76        C D  99      1       2  Datum zum geplanten Leistungsbeginn
  0230  22  DTM+294       C D  99      1       2  Datum und Uhrzeit der Übergabe
  0230  23  DTM+92        C D  99      1       2  Beginn zum
  0230  24  DTM+93        C D  99      1       2  Ende zum
  0230  25  DTM+Z05       C D  99      1       2  Datum des bereits bestätigten Vertragsendes
  0230  26  DTM+157       C D  99      1       2  Änderung zum, Gültigkeit, Beginndatum
  0230  27  DTM+471       C D  99      1       2  Ende zum (nächstmöglichen Termin)
  0230  28  DTM+158       C D  99      1       2  Bilanzierungsbeginn
  0230  29  DTM+159       C D  99      1       2  Bilanzierungsende
  0230  30  DTM+154       C D  99      1       2  ÜT der Lieferanmeldung des LFN
  0230  31  DTM+Z01       C D  99      1       2  Kündigungsfrist des Vertrags
  0230  32  DTM+Z10       C D  99      1       2  Kündigungstermin des Vertrags
  0230  33  DTM+Z07       C D  99      1       2  Lieferbeginndatum in Bearbeitung
  0230  34  DTM+Z08       C D  99      1       2  Datum für nächste Bearbeitung
  0230  35  DTM+206       C D  99      1       2  Geräteausbaudatum
  0250  36  STS+7         C D  9       1       2  Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung
  0250  37  STS+E01       C D  9       9       2  Status der Antwort
  0250  38  STS+Z35       C D  9       9       2  Status der Antwort des dritten Marktbeteiligten
  0280  39  FTX+ACB       C D  9       1       2  Bemerkung (Feld für allgemeine Hinweise)
  0280  40  FTX+Z01       C D  9       1       2  Profilbeschreibung
  0280  41  FTX+Z17       C D  9       1       2  Zieladresse URI
  0280  42  FTX+Z27       C D  9       1       2  IP-Adresse des Absenders
  0280  43  FTX+Z28       C D  9       1       2  IP-Range des Absenders
  0280  44  FTX+Z24       C D  9       1       2  Zertifikatsaussteller (Issuer)
  0280  45  FTX+Z23       C D  9       1       2  Zertifikatsnutzer (Subject)
  0280  46  FTX+Z18       C D  9       1       2  IP-Adresse für das CLS-Device
  0280  47  FTX+Z13       C D  9       1       2  Link zur Abtretungserklärung / Vollmacht vom Kunden
  0290  48  AGR+9         C D  9       2       2  Beauftragung oder Beendigung
  0320      SG5           C D  999999  999999  2  Netzlokation
  0330  49  LOC+Z18       M M  1       1       2  Netzlokation
  0320      SG5           C D  999999  999999  2  Marktlokation
  0330  50  LOC+Z16       M M  1       1       2  Marktlokation
  0320      SG5           C D  999999  999999  2  Ruhende Marktlokation
  0330  51  LOC+Z22       M M  1       1       2  Ruhende Marktlokation
  0320      SG5           C D  999999  999999  2  Technische Ressource
  0330  52  LOC+Z20       M M  1       1       2  Technische Ressource
  0320      SG5           C D  999999  999999  2  Steuerbare Ressource
  0330  53  LOC+Z19       M M  1       1       2  Steuerbare Ressource
  0320      SG5           C D  999999  999999  2  Tranche
  0330  54  LOC+Z21       M M  1       1       2  Tranche
  0320      SG5           C D  999999  999999  2  Messlokation
  0330  55  LOC+Z17       M M  1       1       2  Messlokation
  0320      SG5           C D  999999  999999  2  MaBiS-Zählpunkt
  0330  56  LOC+Z15       M M  1       1       2  MaBiS-Zählpunkt
  0350      SG6           C D  99      1       2  Prüfidentifikator
  0360  57  RFF+Z13       M M  1       1       2  Prüfidentifikator
  0350      SG6           C D  99      1       2  Referenz Vorgangsnummer (aus Anfragenachricht)
  0360  58  RFF+TN        M M  1       1       2  Referenz Vorgangsnummer (aus Anfragenachricht)
  0350      SG6           C D  99      1       2  Referenz auf zu stornierende Vorgangsnummer
  0360  59  RFF+ACW       M M  1       1       2  Referenz auf zu stornierende Vorgangsnummer
  0350      SG6           C D  99      1       2  Referenz auf eine vorangegangene Anfrage
  0360  60  RFF+AAV       M M  1       1       2  Referenz auf eine vorangegangene Anfrage
  0350      SG6           C D  99      1       2  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0360  61  RFF+Z42       M M  1       1       2  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung
  0350      SG6           C D  99      99      2  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0360  62  RFF+Z43       M M  1       1       2  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung
  0350      SG6           C D  99      1       2  Informativ zur Umsetzung geplantes Produktpaket
  0360  63  RFF+Z60       M M  1       1       2  Informativ zur Umsetzung geplantes Produktpaket
  0350      SG6           C D  99      1       2  Prozessual ausgetauschte Termine aus Sicht der beteiligten Marktrolle
  0360  64  RFF+Z22       M M  1       1       2  Referenz auf die Marktlokation / Tranche
  0370  65  DTM+Z15       C D  9       1       3  Bilanzierungsbeginn aus Daten der beteiligten Marktrolle
  0370  66  DTM+Z16       C D  9       1       3  Bilanzierungsende aus Daten der beteiligten Marktrolle
  0350      SG6           C D  99      99      2  Verwendungszeitraum der Daten
  0360  67  RFF+Z47       M M  1       1       2  Verwendungszeitraum der Daten
  0370  68  DTM+Z25       C D  9       1       3  Verwendung der Daten ab
  0370  69  DTM+Z26       C D  9       1       3  Verwendung der Daten bis
  0350      SG6           C D  99      99      2  Termine der Marktlokation
  0360  70  RFF+Z50       M M  1       1       2  Termine der Marktlokation
  0370  71  DTM+752       C D  9       1       3  Turnusablesung des MSB
  0370  72  DTM+Z21       C D  9       1       3  Termin der Netznutzungsabrechnung
  0370  73  DTM+Z09       C D  9       1       3  Nächste Netznutzungsabrechnung
  0370  74  DTM+Z22       C D  9       1       3  Netznutzungsabrechnungsintervall des NB
  0410      SG8           C D  99999   99999   2  Referenz auf die Lokationsbündelstruktur
  0420  75  SEQ+Z78       M M  1       1       2  Referenz auf die Lokationsbündelstruktur
  0430  76  RFF           C R  9       1       3  Referenz auf die Lokationsbündelstruktur
  0410      SG8           C D  99999   99999   2  Zuordnung Lokation zum Objektcode des Lokationsbündels
  0420  77  SEQ+Z58       M M  1       1       2  Zuordnung Lokation zum Objektcode des Lokationsbündels
  0430  78  RFF+Z32       C R  9       1       3  Referenz auf die ID der Netzlokation / Marktlokation / Messlokation / Technischen Ressource
  0430  79  RFF+Z33       C R  9       1       3  Referenz auf den Objektcode in der Lokationsbündelstruktur
  0430  80  RFF+Z34       C D  9       9       3  Referenz auf die ID der vorgelagerten Netzlokation / Messlokation
  0430  81  RFF+Z16       C D  9       2       3  Referenz auf die der Technischen Ressource zugeordneten Marktlokation
  0410      SG8           C D  99999   99999   2  Bestandteil eines Produktpakets
  0420  82  SEQ+Z79       M M  1       1       2  Bestandteil eines Produktpakets
  0440  83  PIA+5         C R  9       1       3  Erforderliches Produkt
  0500      SG10          C R  99      1       3  Produkteigenschaft
  0510  84  CCI           M R  1       1       3  Produkteigenschaft
  0520  85  CAV+ZH9       C D  99      1       4  Code der Produkteigenschaft
  0520  86  CAV+ZV4       C D  99      1       4  Wertedetails zum Produkt
  0410      SG8           C D  99999   5       2  Priorisierung erforderliches Produktpaket
  0420  87  SEQ+ZH0       M M  1       1       2  Priorisierung erforderliches Produktpaket
  0500      SG10          C R  99      1       3  Priorisierung erforderliches Produktpaket
  0510  88  CCI           M R  1       1       3  Umsetzungsgradvorgabe des Produktpakets
  0520  89  CAV           C D  99      1       4  Priorisierung erforderliches Produktpaket
  0410      SG8           C D  99999   99999   2  Daten der Netzlokation
  0420  90  SEQ+Z51       M M  1       1       2  Daten der Netzlokation
  0430  91  RFF+Z32       C D  9       1       3  Referenz auf die ID der Netzlokation
  0500      SG10          C D  99      1       3  Steuerkanal
  0510  92  CCI+++ZF2     M M  1       1       3  Steuerkanal
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510  93  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520  94  CAV           C R  99      1       4  Messstellenbetreiber
  0410      SG8           C D  99999   99999   2  Abrechnungsdaten der Netzlokation
  0420  95  SEQ+Z71       M M  1       1       2  Abrechnungsdaten der Netzlokation
  0440  96  PIA+Z02       C D  9       1       3  Artikel-ID
  0500      SG10          C D  99      1       3  Abrechnung Blindarbeit
  0510  97  CCI+Z45       M M  1       1       3  Abrechnung Blindarbeit
  0520  98  CAV           C D  99      1       4  Zahler der Blindarbeit
  0500      SG10          C D  99      1       3  Zahlung der Blindarbeit durch Lieferanten
  0510  99  CCI+Z46       M M  1       1       3  Zahlung der Blindarbeit durch Lieferanten
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Netzlokation
  0420 100  SEQ+Z57       M M  1       1       2  OBIS-Daten der Netzlokation
  0430 101  RFF+Z32       C D  9       1       3  Referenz auf die ID der Netzlokation
  0440 102  PIA+5         C R  9       1       3  OBIS-Kennzahl der Netzlokation
  0500      SG10          C D  99      1       3  Produkt-Daten für Netzbetreiber relevant
  0510 103  CCI+++ZA8     M M  1       1       3  Produkt-Daten für Netzbetreiber relevant
  0520 104  CAV           C R  99      1       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  Produkt-Daten für Lieferant relevant
  0510 105  CCI+++ZA7     M M  1       1       3  Produkt-Daten für Lieferant relevant
  0520 106  CAV           C R  99      2       4  Verwendungszweck der Werte
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Netzlokation
  0420 107  SEQ+Z60       M M  1       1       2  Produkt-Daten der Netzlokation
  0430 108  RFF+Z32       C D  9       1       3  Referenz auf die ID der Netzlokation
  0440 109  PIA+5         C D  9       1       3  Produkt-Daten der Netzlokation
  0500      SG10          C D  99      1       3  Details zum Produkt der Netzlokation
  0510 110  CCI+11++ZF6   M M  1       1       3  Details zum Produkt der Netzlokation
  0500      SG10          C D  99      1       3  Zugeordnete Leistungskurvendefinition
  0510 111  CCI+Z53       M M  1       1       3  Zugeordnete Leistungskurvendefinition
  0500      SG10          C D  99      1       3  Auftraggebender Marktpartner
  0510 112  CCI+++ZB3     M M  1       1       3  Auftraggebender Marktpartner
  0520 113  CAV           C D  99      1       4  Auftraggebender Marktpartner
  0500      SG10          C D  99      2       3  Produkt-Daten für Marktrolle relevant
  0510 114  CCI+++ZA7     M M  1       1       3  Produkt-Daten für Marktrolle relevant
  0410      SG8           C D  99999   99999   2  Daten der Marktlokation
  0420 115  SEQ+Z01       M M  1       1       2  Daten der Marktlokation
  0430 116  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0450      SG9           C D  99      1       3  Arbeit / Leistung für tagesparameterabhängige Marktlokation
  0460 117  QTY+Z10       M M  1       1       3  Arbeit / Leistung für tagesparameterabhängige Marktlokation
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 118  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Energiemenge
  0460 119  QTY+Z07       M M  1       1       3  Tatsächlich bilanzierte Energiemenge
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Ausfallarbeit
  0460 120  QTY+Z32       M M  1       1       3  Tatsächlich bilanzierte Ausfallarbeit
  0450      SG9           C D  99      1       3  Vorjahresverbrauch vom Lieferant
  0460 121  QTY+Z09       M M  1       1       3  Vorjahresverbrauch vom Lieferant
  0500      SG10          C D  99      1       3  Lieferrichtung
  0510 122  CCI+Z30++Z06  M M  1       1       3  Lieferrichtung
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510 123  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520 124  CAV+Z89       C D  99      1       4  Lieferant
  0520 125  CAV+Z90       C D  99      1       4  Übertragungsnetzbetreiber
  0520 126  CAV+Z91       C D  99      1       4  Messstellenbetreiber
  0500      SG10          C D  99      1       3  Regelzone
  0510 127  CCI+Z18       M M  1       1       3  Regelzone
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 128  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 129  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Verbrauchsaufteilung für temperaturabhängige Marktlokation
  0510 130  CCI+++E17     M M  1       1       3  Verbrauchsaufteilung für temperaturabhängige Marktlokation
  0520 131  CAV           C R  99      1       4  Verbrauchsaufteilung für temperaturabhängige Marktlokation
  0500      SG10          C D  99      2       3  Zeitreihentyp
  0510 132  CCI+15++Z21   M M  1       1       3  Zeitreihentyp
  0520 133  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Spannungsebene der Marktlokation
  0510 134  CCI+++E03     M M  1       1       3  Spannungsebene der Marktlokation
  0520 135  CAV+E03       C R  99      1       4  Spannungsebene der Marktlokation
  0520 136  CAV+E07       C D  99      1       4  Umspannung der Marktlokation
  0500      SG10          C D  99      1       3  Messtechnische Einordnung der Marktlokation
  0510 137  CCI+++Z83     M M  1       1       3  Messtechnische Einordnung der Marktlokation
  0520 138  CAV           C R  99      1       4  Messtechnische Einordnung der Marktlokation
  0500      SG10          C D  99      1       3  Aggregationsverantwortung in MaBiS
  0510 139  CCI+6++ZA8    M M  1       1       3  Aggregationsverantwortung in MaBiS
  0500      SG10          C D  99      1       3  Bereits ausgetauschte Aggregationsverantwortung in MaBiS
  0510 140  CCI+Z31++ZA8  M M  1       1       3  Bereits ausgetauschte Aggregationsverantwortung in MaBiS
  0500      SG10          C D  99      1       3  Prognosegrundlage der Marktlokation
  0510 141  CCI+++ZC0     M M  1       1       3  Prognosegrundlage der Marktlokation
  0520 142  CAV           C D  99      2       4  Details der Prognosegrundlage
  0500      SG10          C D  99      1       3  Art der erzeugenden Marktlokation
  0510 143  CCI+++Z34     M M  1       1       3  Art der erzeugenden Marktlokation
  0520 144  CAV           C R  99      1       4  Art der erzeugenden Marktlokation
  0500      SG10          C D  99      1       3  Gruppenzuordnung (nach EnWG)
  0510 145  CCI+++Z15     M M  1       1       3  Gruppenzuordnung (nach EnWG)
  0500      SG10          C D  99      1       3  Netznutzung
  0510 146  CCI+++Z88     M M  1       1       3  Netznutzung
  0520 147  CAV+Z74       C R  99      1       4  Netznutzungsvertrag
  0520 148  CAV+Z73       C D  99      1       4  Zahlung der Netznutzung
  0520 149  CAV+ZA7       C D  99      1       4  Grundlage der Lieferscheinprüfung
  0500      SG10          C D  99      1       3  Empfänger der Vergütung zur Einspeisung
  0510 150  CCI+++Z89     M M  1       1       3  Empfänger der Vergütung zur Einspeisung
  0520 151  CAV           C R  99      1       4  Empfänger der Vergütung zur Einspeisung
  0500      SG10          C D  99      1       3  Veräußerungsform der erzeugenden Marktlokation
  0510 152  CCI+Z22++Z90  M M  1       1       3  Veräußerungsform der erzeugenden Marktlokation
  0500      SG10          C D  99      1       3  Land der Förderung
  0510 153  CCI+Z23       M M  1       1       3  Land der Förderung
  0500      SG10          C D  99      1       3  Status der Fernsteuerbarkeit
  0510 154  CCI+Z24++Z96  M M  1       1       3  Status der Fernsteuerbarkeit
  0500      SG10          C D  99      1       3  Versorgungsart der Marktlokation
  0510 155  CCI+Z36++ZC9  M M  1       1       3  Versorgungsart der Marktlokation
  0500      SG10          C D  99      1       3  Betriebszustand der Marktlokation
  0510 156  CCI+Z42++ZB9  M M  1       1       3  Betriebszustand der Marktlokation
  0500      SG10          C D  99      1       3  Abwicklungsmodell
  0510 157  CCI+ZA2++ZE9  M M  1       1       3  Abwicklungsmodell
  0500      SG10          C D  99      1       3  Paket-ID
  0510 158  CCI+Z67       M M  1       1       3  Paket-ID
  0410      SG8           C D  99999   1       2  Daten der Marktlokation der beteiligten Marktrolle
  0420 159  SEQ+Z29       M M  1       1       2  Daten der Marktlokation der beteiligten Marktrolle
  0430 160  RFF+Z18       C R  9       1       3  Referenz auf die ID der Marktlokation
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 161  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Energiemenge
  0460 162  QTY+Z07       M M  1       1       3  Tatsächlich bilanzierte Energiemenge
  0500      SG10          C D  99      1       3  Regelzone
  0510 163  CCI+Z18       M M  1       1       3  Regelzone
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 164  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 165  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      2       3  Zeitreihentyp
  0510 166  CCI+15++Z21   M M  1       1       3  Zeitreihentyp
  0520 167  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Aggregationsverantwortung in MaBiS
  0510 168  CCI+6++ZA8    M M  1       1       3  Aggregationsverantwortung in MaBiS
  0500      SG10          C D  99      1       3  Prognosegrundlage der Marktlokation
  0510 169  CCI+++ZC0     M M  1       1       3  Prognosegrundlage der Marktlokation
  0520 170  CAV           C D  99      2       4  Details der Prognosegrundlage
  0410      SG8           C D  99999   99999   2  Netznutzungsabrechnungsdaten der Marktlokation
  0420 171  SEQ+Z45       M M  1       1       2  Netznutzungsabrechnungsdaten der Marktlokation
  0440 172  PIA+Z02       C D  9       1       3  Gruppenartikel-ID / Artikel-ID
  0450      SG9           C D  99      1       3  Anzahl in der NNA abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID
  0460 173  QTY+Z38       M M  1       1       3  Anzahl in der NNA abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID
  0450      SG9           C R  99      1       3  Gemeinderabatt
  0460 174  QTY+Z16       M M  1       1       3  Gemeinderabatt
  0450      SG9           C R  99      1       3  Zuschlag oder Abschlag
  0460 175  QTY+Z34       M M  1       1       3  Zuschlag oder Abschlag
  0450      SG9           C D  99      1       3  Daten der Singulär genutzten Betriebsmittel
  0460 176  QTY+Z33       M M  1       1       3  Menge der Singulär genutzten Betriebsmittel
  0500      SG10          C D  99      1       3  Preisangabe für Singulär genutzte Betriebsmittel
  0510 177  CCI+Z44++ZD8  M M  1       1       3  Preisangabe für Singulär genutzte Betriebsmittel
  0500      SG10          C D  99      1       3  Zugeordnete Zählzeitdefinition
  0510 178  CCI+Z39       M M  1       1       3  Zugeordnete Zählzeitdefinition
  0500      SG10          C D  99      99      3  Zugeordnetes Zählzeitregister
  0510 179  CCI+Z38       M M  1       1       3  Zugeordnetes Zählzeitregister
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510 180  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520 181  CAV           C R  99      1       4  Netzbetreiber
  0410      SG8           C D  99999   99999   2  Messstellenbetriebsabrechnungsdaten der Marktlokation
  0420 182  SEQ+Z76       M M  1       1       2  Messstellenbetriebsabrechnungsdaten der Marktlokation
  0440 183  PIA           C R  9       1       3  Gruppenartikel-ID / Artikel-ID
  0450      SG9           C D  99      1       3  Anzahl in der Messstellenbetriebsabrechnung abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID
  0460 184  QTY+Z38       M M  1       1       3  Anzahl in der Messstellenbetriebsabrechnung abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID
  0450      SG9           C D  99      1       3  Abschlag
  0460 185  QTY+Z35       M M  1       1       3  Abschlag
  0410      SG8           C D  99999   99999   2  Erforderliches Messprodukt der Marktlokation
  0420 186  SEQ+Z27       M M  1       1       2  Erforderliches Messprodukt der Marktlokation
  0430 187  RFF+Z18       C R  9       1       3  Referenz auf die ID der Marktlokation
  0440 188  PIA+5         C R  9       1       3  Erforderliches Messprodukt der Marktlokation
  0500      SG10          C D  99      1       3  Zugeordnete Zählzeitdefinition
  0510 189  CCI+Z39       M M  1       1       3  Zugeordnete Zählzeitdefinition
  0500      SG10          C D  99      1       3  Messprodukt für Netzbetreiber relevant
  0510 190  CCI+++ZA8     M M  1       1       3  Messprodukt für Netzbetreiber relevant
  0520 191  CAV           C R  99      2       4  Verwendungszweck des Wertes
  0500      SG10          C D  99      1       3  Messprodukt für Lieferant relevant
  0510 192  CCI+++ZA7     M M  1       1       3  Messprodukt für Lieferant relevant
  0520 193  CAV           C R  99      3       4  Verwendungszweck des Wertes
  0500      SG10          C D  99      1       3  Messprodukt für Übertragungsnetzbetreiber relevant
  0510 194  CCI+++ZA9     M M  1       1       3  Messprodukt für Übertragungsnetzbetreiber relevant
  0520 195  CAV           C R  99      2       4  Verwendungszweck des Wertes
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Marktlokation
  0420 196  SEQ+Z02       M M  1       1       2  OBIS-Daten der Marktlokation
  0430 197  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0440 198  PIA+5         C R  9       1       3  OBIS-Kennzahl der Marktlokation
  0500      SG10          C D  99      1       3  Wertegranularität
  0510 199  CCI+++ZE4     M M  1       1       3  Wertegranularität
  0520 200  CAV           C R  99      1       4  Wertegranularität
  0500      SG10          C D  99      1       3  Zugeordnete Zählzeitdefinition
  0510 201  CCI+Z39       M M  1       1       3  Zugeordnete Zählzeitdefinition
  0500      SG10          C D  99      1       3  Zugeordnetes Zählzeitregister
  0510 202  CCI+Z38       M M  1       1       3  Zugeordnetes Zählzeitregister
  0500      SG10          C D  99      1       3  OBIS Daten für Netzbetreiber relevant
  0510 203  CCI+++ZA8     M M  1       1       3  OBIS Daten für Netzbetreiber relevant
  0520 204  CAV           C R  99      2       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  OBIS Daten für Lieferant relevant
  0510 205  CCI+++ZA7     M M  1       1       3  OBIS Daten für Lieferant relevant
  0520 206  CAV           C R  99      3       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  OBIS Daten für Übertragungsnetzbetreiber relevant
  0510 207  CCI+++ZA9     M M  1       1       3  OBIS Daten für Übertragungsnetzbetreiber relevant
  0520 208  CAV           C R  99      2       4  Verwendungszweck der Werte
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Marktlokation
  0420 209  SEQ+Z59       M M  1       1       2  Produkt-Daten der Marktlokation
  0430 210  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0440 211  PIA+5         C D  9       1       3  Produkt-Daten der Marktlokation
  0500      SG10          C D  99      1       3  Details zum Produkt der Marktlokation
  0510 212  CCI+11++ZF6   M M  1       1       3  Details zum Produkt der Marktlokation
  0500      SG10          C D  99      1       3  Zugeordnete Definition
  0510 213  CCI+Z53       M M  1       1       3  Zugeordnete Definition
  0500      SG10          C D  99      2       3  Produkt-Daten für Marktrolle relevant
  0510 214  CCI+++ZA8     M M  1       1       3  Produkt-Daten für Marktrolle relevant
  0410      SG8           C D  99999   99999   2  Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation
  0420 215  SEQ+Z44       M M  1       1       2  Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation
  0430 216  RFF+Z10       C R  9       9       3  Referenz auf die OBIS-Kennzahl der Marktlokation
  0500      SG10          C R  99      1       3  Verbrauchsart und Nutzung der OBIS-Kennzahl
  0510 217  CCI           M M  1       1       3  Verbrauchsart und Nutzung an der OBIS-Kennzahl der Marktlokation
  0520 218  CAV+Z64       C R  99      5       4  Verbrauchsart
  0520 219  CAV+Z62       C R  99      1       4  Unterbrechbarkeit
  0520 220  CAV+Z56       C D  99      1       4  Wärme-/Kältenutzung
  0520 221  CAV+ZE6       C D  99      1       4  Art der E-Mobilität
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Marktlokation der beteiligten Marktrolle
  0420 222  SEQ+Z30       M M  1       1       2  OBIS-Daten der Marktlokation der beteiligten Marktrolle
  0440 223  PIA+5         C R  9       1       3  OBIS-Kennzahl der Marktlokation
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Marktlokation des NB
  0420 224  SEQ+Z40       M M  1       1       2  Produkt-Daten der Marktlokation des NB
  0440 225  PIA+5         C D  9       1       3  Produktidentifikation der Marktlokation
  0410      SG8           C D  99999   99999   2  Daten der Tranche
  0420 226  SEQ+Z15       M M  1       1       2  Daten der Tranche
  0430 227  RFF+Z20       C D  9       1       3  Referenz auf die ID der Tranche
  0430 228  RFF+Z16       C D  9       1       3  Referenz auf die Marktlokation der Tranche
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Energiemenge
  0460 229  QTY+Z07       M M  1       1       3  Tatsächlich bilanzierte Energiemenge
  0450      SG9           C D  99      1       3  Tranchengröße
  0460 230  QTY+11        M M  1       1       3  Prozentualer Anteil der Tranche an der erzeugenden Marktlokation
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510 231  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520 232  CAV           C R  99      1       4  Lieferant
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 233  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Empfänger der Vergütung zur Einspeisung
  0510 234  CCI+++Z89     M M  1       1       3  Empfänger der Vergütung zur Einspeisung
  0520 235  CAV           C R  99      1       4  Empfänger der Vergütung zur Einspeisung
  0500      SG10          C D  99      1       3  Basis zur Bildung der Tranchengröße
  0510 236  CCI+Z37++ZD1  M M  1       1       3  Basis zur Bildung der Tranchengröße
  0410      SG8           C D  99999   99999   2  Daten der Tranche der beteiligten Marktrolle
  0420 237  SEQ+Z31       M M  1       1       2  Daten der Tranche der beteiligten Marktrolle
  0500      SG10          C R  99      1       3  Bilanzkreis
  0510 238  CCI           M M  1       1       3  Bilanzkreis
  0410      SG8           C D  99999   99999   2  Erforderliches Messprodukt der Tranche
  0420 239  SEQ+Z16       M M  1       1       2  Erforderliches Messprodukt der Tranche
  0430 240  RFF+Z20       C R  9       1       3  Referenz auf die ID der Tranche
  0440 241  PIA+5         C R  9       1       3  Erforderliches Messprodukt der Tranche
  0500      SG10          C D  99      1       3  Messprodukt für Netzbetreiber relevant
  0510 242  CCI+++ZA8     M M  1       1       3  Werte für Netzbetreiber relevant
  0520 243  CAV           C R  99      2       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  Messprodukt für Lieferant relevant
  0510 244  CCI+++ZA7     M M  1       1       3  Werte für Lieferant relevant
  0520 245  CAV           C R  99      2       4  Verwendungszweck der Werte
  0500      SG10          C R  99      1       3  Messprodukt für Übertragungsnetzbetreiber relevant
  0510 246  CCI+++ZA9     M M  1       1       3  Werte für Übertragungsnetzbetreiber relevant
  0520 247  CAV           C R  99      2       4  Verwendungszweck der Werte
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Tranche
  0420 248  SEQ+Z17       M M  1       1       2  OBIS-Daten der Tranche
  0430 249  RFF+Z20       C D  9       1       3  Referenz auf die ID einer Tranche
  0440 250  PIA+5         C R  9       1       3  OBIS-Kennzahl der Tranche
  0500      SG10          C D  99      1       3  OBIS Daten für Netzbetreiber relevant
  0510 251  CCI+++ZA8     M M  1       1       3  OBIS Daten für Netzbetreiber relevant
  0520 252  CAV           C R  99      2       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  OBIS Daten für Lieferant relevant
  0510 253  CCI+++ZA7     M M  1       1       3  OBIS Daten für Lieferant relevant
  0520 254  CAV           C R  99      2       4  Verwendungszweck der Werte
  0500      SG10          C D  99      1       3  OBIS Daten für Übertragungsnetzbetreiber relevant
  0510 255  CCI+++ZA9     M M  1       1       3  OBIS Daten für Übertragungsnetzbetreiber relevant
  0520 256  CAV           C R  99      2       4  Verwendungszweck der Werte
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Tranche der beteiligten Marktrolle
  0420 257  SEQ+Z32       M M  1       1       2  OBIS-Daten der Tranche der beteiligten Marktrolle
  0440 258  PIA+5         C R  9       1       3  OBIS-Kennzahl der Tranche
  0410      SG8           C D  99999   99999   2  Daten der Technischen Ressource
  0420 259  SEQ+Z52       M M  1       1       2  Daten der Technischen Ressource
  0430 260  RFF+Z37       C D  9       1       3  Referenz auf die ID der Technischen Ressource
  0430 261  RFF+Z34       C D  9       9       3  Referenz auf die ID der vorgelagerten Messlokation
  0430 262  RFF+Z16       C D  9       2       3  Referenz auf die der Technischen Ressource zugeordneten Marktlokation
  0430 263  RFF+Z38       C D  9       1       3  Referenz auf die der Technischen Ressource zugeordneten Steuerbaren Ressource
  0430 264  RFF+Z32       C D  9       1       3  Referenz auf die der Technischen Ressource zugeordneten Netzlokation
  0450      SG9           C D  99      1       3  Nennleistung (Aufnahme)
  0460 265  QTY+Z43       M M  1       1       3  Nennleistung (Aufnahme)
  0450      SG9           C D  99      1       3  Nennleistung (Abgabe)
  0460 266  QTY+Z44       M M  1       1       3  Nennleistung (Abgabe)
  0450      SG9           C D  99      1       3  Speicherkapazität
  0460 267  QTY+Z42       M M  1       1       3  Speicherkapazität
  0500      SG10          C R  99      1       3  Art und Nutzung der Technischen Ressource
  0510 268  CCI+Z17       M M  1       1       3  Art und Nutzung der Technischen Ressource
  0520 269  CAV+Z64       C D  99      5       4  Verbrauchsart
  0520 270  CAV+Z56       C D  99      1       4  Wärme-/Kältenutzung
  0520 271  CAV+ZE6       C D  99      1       4  Art der E-Mobilität
  0520 272  CAV+ZF5       C D  99      1       4  Erzeugungsart
  0520 273  CAV+ZF7       C D  99      1       4  Speicherart
  0520 274  CAV+ZG8       C D  99      1       4  Kategorie der verbrauchenden Technischen Ressource
  0520 275  CAV+ZH0       C D  99      1       4  Inbetriebsetzungsdatum der verbrauchenden Technischen Ressource nach § 14a EnWG
  0520 276  CAV+ZH2       C D  99      1       4  Einordnung der verbrauchenden Technischen Ressource nach § 14a EnWG mit Inbetriebsetzung vor
  0500      SG10          C D  99      1       3  Information zu weiteren technischen Einrichtungen
  0510 277  CCI+Z63       M M  1       1       3  Information zu weiteren technischen Einrichtungen
  0520 278  CAV           C R  99      1       4  Information zu weiteren technischen Einrichtungen
  0410      SG8           C D  99999   99999   2  Daten der Steuerbaren Ressource
  0420 279  SEQ+Z62       M M  1       1       2  Daten der Steuerbaren Ressource
  0430 280  RFF+Z38       C D  9       1       3  Referenz auf die ID der Steuerbaren Ressource
  0500      SG10          C D  99      1       3  Steuerkanal
  0510 281  CCI+Z49       M M  1       1       3  Steuerkanal
  0520 282  CAV           C R  99      1       4  Leistungsbeschreibung des Steuerkanals
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510 283  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520 284  CAV           C R  99      1       4  Messstellenbetreiber
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Steuerbaren Ressource
  0420 285  SEQ+Z61       M M  1       1       2  Produkt-Daten der Steuerbaren Ressource
  0430 286  RFF+Z38       C D  9       1       3  Referenz auf die ID der Steuerbaren Ressource
  0440 287  PIA+5         C R  9       1       3  Produkt-Daten der Steuerbaren Ressource
  0500      SG10          C R  99      1       3  Zugeordnete Definition
  0510 288  CCI+Z52       M M  1       1       3  Zugeordnete Definition
  0500      SG10          C D  99      1       3  Auftraggebender Marktpartner
  0510 289  CCI+++ZB3     M M  1       1       3  Auftraggebender Marktpartner
  0520 290  CAV           C D  99      1       4  Auftraggebender Marktpartner
  0500      SG10          C D  99      2       3  Produkt-Daten für Marktrolle relevant
  0510 291  CCI+++ZA8     M M  1       1       3  Produkt-Daten für Marktrolle relevant
  0410      SG8           C D  99999   99999   2  Daten der Messlokation
  0420 292  SEQ+Z18       M M  1       1       2  Daten der Messlokation
  0430 293  RFF+Z19       C D  9       1       3  Referenz auf die ID der Messlokation
  0430 294  RFF+Z16       C D  9       9       3  Referenz auf die der Messlokation zugeordneten Marktlokation
  0430 295  RFF+Z05       C D  9       1       3  Abrechnung des Messstellenbetriebs über NNE
  0500      SG10          C D  99      1       3  Zugeordnete Marktpartner
  0510 296  CCI+++ZB3     M M  1       1       3  Zugeordnete Marktpartner
  0520 297  CAV+Z91       C D  99      1       4  Messstellenbetreiber
  0520 298  CAV+ZF0       C D  99      1       4  Grundzuständiger Messstellenbetreiber
  0520 299  CAV+ZB4       C D  99      1       4  Messstellenbetreiber Alt
  0500      SG10          C D  99      1       3  Spannungsebene der Messlokation
  0510 300  CCI+++E04     M M  1       1       3  Spannungsebene der Messlokation
  0520 301  CAV           C R  99      1       4  Spannungsebene der Messlokation
  0500      SG10          C D  99      1       3  Verwendungsumfang
  0510 302  CCI+Z01++Z82  M M  1       1       3  Verwendungsumfang
  0500      SG10          C D  99      1       3  Betriebszustand der Messlokation
  0510 303  CCI+Z32++ZC1  M M  1       1       3  Betriebszustand der Messlokation
  0410      SG8           C D  99999   99999   2  Erforderliches Messprodukt der Messlokation
  0420 304  SEQ+Z19       M M  1       1       2  Erforderliches Messprodukt der Messlokation
  0430 305  RFF+Z19       C R  9       1       3  Referenz auf die ID einer Messlokation
  0430 306  RFF+Z18       C D  9       9       3  Referenz auf die ID einer Marktlokation
  0440 307  PIA+5         C R  9       1       3  Erforderliches Messprodukt der Messlokation
  0500      SG10          C R  99      1       3  Weitere Beschreibung erforderliches Messprodukt
  0510 308  CCI+Z35       M M  1       1       3  Weitere Beschreibung erforderliches Messprodukt
  0520 309  CAV+ZC9       C R  99      1       4  Notwendigkeit einer zweiten Messung
  0520 310  CAV+Z88       C R  99      1       4  Werteübermittlung an den NB aufgrund weiterem Verwendungszweck
  0500      SG10          C D  99      1       3  Zugeordnete Zählzeitdefinition
  0510 311  CCI+Z39       M M  1       1       3  Zugeordnete Zählzeitdefinition
  0410      SG8           C D  99999   99999   2  Zähleinrichtungsdaten
  0420 312  SEQ+Z03       M M  1       1       2  Zähleinrichtungsdaten
  0430 313  RFF+Z19       C D  9       1       3  Referenz auf die ID einer Messlokation
  0430 314  RFF+Z14       C D  9       1       3  Referenz auf das Smartmeter-Gateway
  0500      SG10          C D  99      1       3  Zähleinrichtung
  0510 315  CCI+++E13     M M  1       1       3  Zählertyp
  0520 316  CAV+AHZ       C D  99      1       4  Zählertyp
  0520 317  CAV+Z30       C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 318  CAV+ETZ       C D  99      1       4  Registeranzahl
  0520 319  CAV+ERZ       C D  99      1       4  Energierichtung
  0520 320  CAV+Z58       C D  99      1       4  Fernschaltung der Zähleinrichtung
  0500      SG10          C D  99      1       3  Befestigungsart
  0510 321  CCI+++Z28     M M  1       1       3  Befestigungsart Zähleinrichtung
  0520 322  CAV           C R  99      1       4  Befestigungsart Zähleinrichtung
  0500      SG10          C D  99      1       3  Messwerterfassung an der Zähleinrichtung
  0510 323  CCI+++E12     M M  1       1       3  Messwerterfassung an der Zähleinrichtung
  0520 324  CAV           C R  99      1       4  Messwerterfassung an der Zähleinrichtung
  0410      SG8           C D  99999   99999   2  OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway
  0420 325  SEQ+Z20       M M  1       1       2  OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway
  0430 326  RFF+MG        C R  9       1       3  Referenz auf die Gerätenummer
  0430 327  RFF+Z19       C D  9       1       3  Referenz auf die ID einer Messlokation
  0430 328  RFF+Z18       C D  9       9       3  Referenz auf die ID einer Marktlokation
  0430 329  RFF+AGK       C D  9       1       3  Konfigurations-ID
  0440 330  PIA+5         C R  9       1       3  OBIS-Kennzahl der Zähleinrichtung / Smartmeter-Gateway
  0500      SG10          C D  99      1       3  Wertegranularität
  0510 331  CCI+++ZE4     M M  1       1       3  Wertegranularität
  0520 332  CAV           C R  99      1       4  Wertegranularität
  0500      SG10          C D  99      1       3  Zugeordnete Zählzeitdefinition
  0510 333  CCI+Z39       M M  1       1       3  Zugeordnete Zählzeitdefinition
  0500      SG10          C D  99      1       3  Zugeordnetes Zählzeitregister
  0510 334  CCI+Z38       M M  1       1       3  Zugeordnetes Zählzeitregister
  0500      SG10          C D  99      1       3  Vor- und Nachkommastellen des Zählwerks
  0510 335  CCI+11++Z33   M M  1       1       3  Vor- und Nachkommastellen des Zählwerks
  0520 336  CAV           C R  99      1       4  Vor- und Nachkommastellen des Zählwerks
  0500      SG10          C D  99      1       3  Bezeichnung des Zählwerks auf dem Gerät
  0510 337  CCI+++Z63     M M  1       1       3  Bezeichnung des Zählwerks auf dem Gerät
  0500      SG10          C D  99      1       3  Schwachlastfähigkeit
  0510 338  CCI+Z10++Z59  M M  1       1       3  Schwachlastfähigkeit
  0410      SG8           C D  99999   99999   2  Wandlerdaten
  0420 339  SEQ+Z04       M M  1       1       2  Wandlerdaten
  0430 340  RFF+MG        C D  9       9       3  Referenz auf die Gerätenummer
  0500      SG10          C D  99      1       3  Wandler
  0510 341  CCI           M M  1       1       3  Wandler
  0520 342  CAV+Z30       C D  99      3       4  Identifikation / Nummer des Gerätes
  0520 343  CAV           C D  99      1       4  Wandlertyp und Faktor
  0410      SG8           C D  99999   99999   2  Kommunikationseinrichtungsdaten
  0420 344  SEQ+Z05       M M  1       1       2  Kommunikationseinrichtungsdaten
  0430 345  RFF+MG        C D  9       9       3  Referenz auf die Gerätenummer
  0500      SG10          C D  99      1       3  Kommunikationseinrichtung
  0510 346  CCI           M M  1       1       3  Kommunikationseinrichtung
  0520 347  CAV+Z30       C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 348  CAV+GSM       C D  99      1       4  Kommunikationseinrichtungstyp
  0410      SG8           C D  99999   99999   2  Daten der technischen Steuereinrichtung
  0420 349  SEQ+Z06       M M  1       1       2  Daten der technischen Steuereinrichtung
  0430 350  RFF+MG        C D  9       9       3  Referenz auf die Gerätenummer
  0500      SG10          C D  99      1       3  Technische Steuereinrichtung
  0510 351  CCI           M M  1       1       3  Technische Steuereinrichtung
  0520 352  CAV+Z30       C R  99      1       4  Identifikation / Nummer des Gerätes
  0520 353  CAV+RSU       C D  99      1       4  Technische Steuereinrichtungstyp
  0410      SG8           C D  99999   99999   2  Smartmeter-Gateway
  0420 354  SEQ+Z13       M M  1       1       2  Smartmeter-Gateway
  0500      SG10          C R  99      1       3  Smartmeter-Gateway
  0510 355  CCI           M M  1       1       3  Smartmeter-Gateway
  0520 356  CAV           C R  99      1       4  Identifikation / Nummer des Gerätes
  0410      SG8           C D  99999   99999   2  Daten der Steuerbox
  0420 357  SEQ+Z14       M M  1       1       2  Daten der Steuerbox
  0430 358  RFF+Z14       C D  9       1       3  Referenz auf das Smartmeter-Gateway
  0430 359  RFF+Z18       C D  9       9       3  Referenz auf die ID der Marktlokation
  0500      SG10          C R  99      1       3  Steuerbox
  0510 360  CCI           M M  1       1       3  Steuerbox
  0520 361  CAV           C R  99      1       4  Identifikation / Nummer des Gerätes
  0410      SG8           C D  99999   99999   2  Profildaten
  0420 362  SEQ+Z21       M M  1       1       2  Profildaten
  0430 363  RFF+Z12       C D  9       1       3  Versionsangabe des Profils
  0430 364  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0500      SG10          C D  99      1       3  Profiltyp
  0510 365  CCI+Z07       M M  1       1       3  Profiltyp
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 366  CCI+Z02       M M  1       1       3  Normiertes Profil
  0520 367  CAV           C R  99      1       4  Normiertes Profil
  0500      SG10          C D  99      1       3  Normierungsfaktor
  0510 368  CCI+Z06       M M  1       1       3  Normierungsfaktor
  0500      SG10          C D  99      99      3  Bilanzierungsgebiet
  0510 369  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0410      SG8           C D  99999   1       2  Profildaten der beteiligten Marktrolle
  0420 370  SEQ+Z33       M M  1       1       2  Profildaten der beteiligten Marktrolle
  0500      SG10          C R  99      1       3  Normiertes Profil
  0510 371  CCI           M M  1       1       3  Normiertes Profil
  0520 372  CAV           C R  99      1       4  Normiertes Profil
  0410      SG8           C D  99999   99999   2  Profilschardaten
  0420 373  SEQ+Z08       M M  1       1       2  Profilschardaten
  0430 374  RFF+Z12       C D  9       1       3  Versionsangabe des Profils
  0430 375  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0440 376  PIA+Z01       C D  9       1       3  Berechnung Tagesmitteltemperatur
  0450      SG9           C D  99      1       3  Anteil A der äquivalenten Tagesmitteltemperatur
  0460 377  QTY+Z11       M M  1       1       3  Anteil A
  0450      SG9           C D  99      1       3  Anteil B der äquivalenten Tagesmitteltemperatur
  0460 378  QTY+Z12       M M  1       1       3  Anteil B
  0450      SG9           C D  99      1       3  Anteil C der äquivalenten Tagesmitteltemperatur
  0460 379  QTY+Z13       M M  1       1       3  Anteil C
  0450      SG9           C D  99      1       3  Anteil D der äquivalenten Tagesmitteltemperatur
  0460 380  QTY+Z14       M M  1       1       3  Anteil D
  0450      SG9           C D  99      1       3  Begrenzungstemperatur
  0460 381  QTY+Z15       M M  1       1       3  Begrenzungstemperatur
  0500      SG10          C D  99      1       3  Profiltyp
  0510 382  CCI+Z07++Z38  M M  1       1       3  Profiltyp
  0500      SG10          C D  99      1       3  Profilschar
  0510 383  CCI+++Z12     M M  1       1       3  Profilschar
  0520 384  CAV           C R  99      1       4  Profilschar
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 385  CCI+Z03++E01  M M  1       1       3  Normiertes Profil
  0520 386  CAV           C R  99      1       4  Normiertes Profil
  0500      SG10          C D  99      1       3  Normierungsfaktor
  0510 387  CCI+Z06++Z35  M M  1       1       3  Normierungsfaktor
  0500      SG10          C D  99      1       3  Begrenzungskonstante
  0510 388  CCI+Z11++Z61  M M  1       1       3  Begrenzungskonstante
  0500      SG10          C D  99      1       3  Klimazone / Temperaturmessstelle
  0510 389  CCI+Z99       M M  1       1       3  Klimazone / Temperaturmessstelle
  0500      SG10          C D  99      99      3  Bilanzierungsgebiet
  0510 390  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0410      SG8           C D  99999   99999   2  Referenzprofildaten
  0420 391  SEQ+Z38       M M  1       1       2  Referenzprofildaten
  0430 392  RFF+Z12       C D  9       1       3  Versionsangabe des Profils
  0430 393  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0500      SG10          C D  99      1       3  Profiltyp
  0510 394  CCI+Z07       M M  1       1       3  Profiltyp
  0500      SG10          C D  99      1       3  Referenzprofil
  0510 395  CCI+Z05       M M  1       1       3  Referenzprofil
  0520 396  CAV           C R  99      1       4  Referenzprofil
  0500      SG10          C D  99      1       3  Normierungsfaktor
  0510 397  CCI+Z06       M M  1       1       3  Normierungsfaktor
  0500      SG10          C D  99      99      3  Bilanzierungsgebiet
  0510 398  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0410      SG8           C D  99999   99999   2  Daten der Summenzeitreihe
  0420 399  SEQ+Z22       M M  1       1       2  Daten der Summenzeitreihe
  0430 400  RFF+AVE       C D  9       1       3  Referenz auf die ID der Summenzeitreihe
  0430 401  RFF+AUU       C D  9       1       3  Versionsangabe der Summenzeitreihe
  0500      SG10          C D  99      1       3  Bezeichnung der Summenzeitreihe
  0510 402  CCI+++ZB4     M M  1       1       3  Bezeichnung der Summenzeitreihe
  0520 403  CAV           C R  99      1       4  Bezeichnung der Summenzeitreihe
  0500      SG10          C D  99      1       3  Verantwortliche Marktrolle für Summenzeitreihe
  0510 404  CCI+6++ZA8    M M  1       1       3  Verantwortliche Marktrolle für Summenzeitreihe
  0500      SG10          C D  99      1       3  Regelzone
  0510 405  CCI+Z18       M M  1       1       3  Regelzone
  0500      SG10          C D  99      2       3  Bilanzierungsgebiet
  0510 406  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 407  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Zeitreihentyp
  0510 408  CCI+15++Z21   M M  1       1       3  Zeitreihentyp
  0520 409  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Bezugszeitraum der Summenzeitreihe
  0510 410  CCI+++ZB6     M M  1       1       3  Bezugszeitraum der Summenzeitreihe
  0520 411  CAV           C R  99      1       4  Bezugszeitraum der Summenzeitreihe
  0500      SG10          C D  99      1       3  Spannungsebene der Summenzeitreihe
  0510 412  CCI+++ZB5     M M  1       1       3  Spannungsebene der Summenzeitreihe
  0520 413  CAV+E03       C R  99      1       4  Spannungsebene der Summenzeitreihe
  0520 414  CAV+E07       C D  99      1       4  Umspannung
  0500      SG10          C D  99      1       3  Datenstatus zur Zeitreihe für Bilanzkreissummen
  0510 415  CCI+Z25++Z01  M M  1       1       3  Datenstatus zur Zeitreihe für Bilanzkreissummen
  0500      SG10          C D  99      1       3  Zuordnungs Regel des ZP der NGZ zur NZR
  0510 416  CCI+Z48++ZE7  M M  1       1       3  Zuordnungs Regel des ZP der NGZ zur NZR
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Summenzeitreihe
  0420 417  SEQ+Z23       M M  1       1       2  Produkt-Daten der Summenzeitreihe
  0440 418  PIA+5         C R  9       1       3  Produktidentifikation der Summenzeitreihe
  0450      SG9           C D  99      1       3  Energiemenge
  0460 419  QTY+79        M M  1       1       3  Energiemenge
  0470 420  DTM+163       C R  9       1       4  Beginn Messperiode
  0470 421  DTM+164       C R  9       1       4  Ende Messperiode
  0450      SG9           C D  99      1       3  Korrekturfaktor
  0460 422  QTY+Z17       M M  1       1       3  Korrekturfaktor
  0410      SG8           C D  99999   99999   2  Daten der Überführungszeitreihe
  0420 423  SEQ+Z24       M M  1       1       2  Daten der Überführungszeitreihe
  0430 424  RFF+AUU       C D  9       1       3  Versionsangabe der Zeitreihe
  0500      SG10          C R  99      1       3  Überführungszeitreihentyp
  0510 425  CCI+15        M M  1       1       3  Überführungszeitreihentyp
  0520 426  CAV           C R  99      1       4  Überführungszeitreihentyp
  0500      SG10          C D  99      1       3  Regelzone
  0510 427  CCI+Z18       M M  1       1       3  Regelzone
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 428  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzkreis-an
  0510 429  CCI+Z28       M M  1       1       3  Bilanzkreis-an
  0500      SG10          C D  99      1       3  Bilanzkreis-von
  0510 430  CCI+Z29       M M  1       1       3  Bilanzkreis-von
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 431  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Datenstatus zur Überführungszeitreihe
  0510 432  CCI+Z25       M M  1       1       3  Datenstatus zur Überführungszeitreihe
  0410      SG8           C D  99999   99999   2  Produkt-Daten der Überführungszeitreihe
  0420 433  SEQ+Z25       M M  1       1       2  Produkt-Daten der Überführungszeitreihe
  0440 434  PIA+5         C R  9       1       3  Produktidentifikation der Überführungszeitreihe
  0450      SG9           C D  99      1       3  Energiemenge
  0460 435  QTY+79        M M  1       1       3  Energiemenge
  0470 436  DTM+163       C R  9       1       4  Beginn Messperiode
  0470 437  DTM+164       C R  9       1       4  Ende Messperiode
  0410      SG8           C D  99999   1       2  Datenstand des ÜNB
  0420 438  SEQ+Z47       M M  1       1       2  Datenstand des ÜNB
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 439  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C R  99      1       3  Energiemenge DZÜ Anteil
  0460 440  QTY+Z36       M M  1       1       3  Energiemenge DZÜ Anteil
  0470 441  DTM+158       C R  9       1       4  Bilanzierungsbeginn
  0470 442  DTM+159       C R  9       1       4  Bilanzierungsende
  0450      SG9           C D  99      1       3  Zu bilanzierende Energiemenge
  0460 443  QTY+Z45       M M  1       1       3  Zu bilanzierende Energiemenge
  0470 444  DTM+158       C R  9       1       4  Bilanzierungsbeginn
  0470 445  DTM+159       C R  9       1       4  Bilanzierungsende
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 446  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 447  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Zeitreihentyp
  0510 448  CCI+15        M M  1       1       3  Zeitreihentyp
  0520 449  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 450  CCI+Z02       M M  1       1       3  Normiertes Profil
  0520 451  CAV           C R  99      1       4  Normiertes Profil
  0500      SG10          C R  99      1       3  Aggregationsverantwortung in MaBiS
  0510 452  CCI+6         M M  1       1       3  Aggregationsverantwortung in MaBiS
  0520 453  CAV           C R  99      1       4  Betriebssituation der Lokation
  0410      SG8           C D  99999   99999   2  Datenstand des NB
  0420 454  SEQ+Z72       M M  1       1       2  Datenstand des NB
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 455  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C D  99      1       3  Zu bilanzierende Energiemenge
  0460 456  QTY+Z45       M M  1       1       3  Zu bilanzierende Energiemenge
  0470 457  DTM+158       C R  9       1       4  Bilanzierungsbeginn
  0470 458  DTM+159       C R  9       1       4  Bilanzierungsende
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 459  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 460  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Zeitreihentyp
  0510 461  CCI+15        M M  1       1       3  Zeitreihentyp
  0520 462  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 463  CCI+Z02       M M  1       1       3  Normiertes Profil
  0520 464  CAV           C R  99      1       4  Normiertes Profil
  0500      SG10          C R  99      1       3  Aggregationsverantwortung in MaBiS
  0510 465  CCI+6         M M  1       1       3  Aggregationsverantwortung in MaBiS
  0520 466  CAV           C R  99      1       4  Betriebssituation der Lokation
  0410      SG8           C D  99999   99      2  Abgerechnete Daten der Bilanzkreissummenzeitreihe
  0420 467  SEQ+Z48       M M  1       1       2  Abgerechnete Daten der Bilanzkreissummenzeitreihe
  0430 468  RFF+AVE       C D  9       1       3  Referenz auf die ID der Bilanzkreissummenzeitreihe
  0430 469  RFF+AUU       C D  9       1       3  Versionsangabe der Summenzeitreihe
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 470  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Energiemenge
  0460 471  QTY+Z07       M M  1       1       3  Tatsächlich bilanzierte Energiemenge
  0470 472  DTM+158       C R  9       1       4  Bilanzierungsbeginn
  0470 473  DTM+159       C R  9       1       4  Bilanzierungsende
  0500      SG10          C D  99      1       3  Bilanzkreis
  0510 474  CCI+Z19       M M  1       1       3  Bilanzkreis
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 475  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Zeitreihentyp
  0510 476  CCI+15        M M  1       1       3  Zeitreihentyp
  0520 477  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 478  CCI+Z02       M M  1       1       3  Normiertes Profil
  0520 479  CAV           C R  99      1       4  Normiertes Profil
  0410      SG8           C D  99999   99      2  Abgerechnete Daten der Bilanzierungsgebietssummenzeitreihe
  0420 480  SEQ+Z49       M M  1       1       2  Abgerechnete Daten der Bilanzierungsgebietssummenzeitreihe
  0430 481  RFF+AVE       C D  9       1       3  Referenz auf die ID der Bilanzierungsgebietssummenzeitreihe
  0430 482  RFF+AUU       C D  9       1       3  Versionsangabe der Summenzeitreihe
  0450      SG9           C D  99      1       3  Veranschlagte Jahresmenge gesamt
  0460 483  QTY+31        M M  1       1       3  Veranschlagte Jahresmenge gesamt
  0450      SG9           C D  99      1       3  Tatsächlich bilanzierte Energiemenge
  0460 484  QTY+Z07       M M  1       1       3  Tatsächlich bilanzierte Energiemenge
  0470 485  DTM+158       C R  9       1       4  Bilanzierungsbeginn
  0470 486  DTM+159       C R  9       1       4  Bilanzierungsende
  0500      SG10          C D  99      1       3  Bilanzierungsgebiet
  0510 487  CCI+Z20       M M  1       1       3  Bilanzierungsgebiet
  0500      SG10          C D  99      1       3  Zeitreihentyp
  0510 488  CCI+15        M M  1       1       3  Zeitreihentyp
  0520 489  CAV           C R  99      1       4  Zeitreihentyp
  0500      SG10          C D  99      1       3  Normiertes Profil
  0510 490  CCI+Z02       M M  1       1       3  Normiertes Profil
  0520 491  CAV           C R  99      1       4  Normiertes Profil
  0410      SG8           C D  99999   99999   2  Daten des Kunden des Lieferanten
  0420 492  SEQ+Z75       M M  1       1       2  Daten des Kunden des Lieferanten
  0500      SG10          C R  99      1       3  Grundlage zur Verringerung der Umlagen nach EnFG
  0510 493  CCI           M M  1       1       3  Grundlage zur Verringerung der Umlagen nach EnFG
  0520 494  CAV           C D  99      5       4  Grund der Privilegierung nach EnFG
  0570      SG12          C D  99      99      2  Kunde des Lieferanten
  0580 495  NAD+Z09       M M  1       1       2  Kunde des Lieferanten
  0590 496  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 497  RFF+AVC       C D  9       1       3  Kundennummer beim Lieferanten
  0590 498  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0570      SG12          C D  99      99      2  Korrespondenzanschrift des Kunden des Lieferanten
  0580 499  NAD+Z04       M M  1       1       2  Korrespondenzanschrift des Kunden des Lieferanten
  0590 500  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 501  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0570      SG12          C D  99      99      2  Kunde des Messstellenbetreibers
  0580 502  NAD+Z07       M M  1       1       2  Kunde des Messstellenbetreibers
  0590 503  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 504  RFF+Z19       C D  9       1       3  Referenz auf die ID der Messlokation
  0570      SG12          C D  99      99      2  Korrespondenzanschrift des Kunden des Messstellenbetreibers
  0580 505  NAD+Z08       M M  1       1       2  Korrespondenzanschrift des Kunden des Messstellenbetreibers
  0590 506  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0570      SG12          C D  99      99      2  Kunde des Netzbetreibers
  0580 507  NAD+Z25       M M  1       1       2  Kunde des Netzbetreibers
  0590 508  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 509  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0570      SG12          C D  99      99      2  Korrespondenzanschrift des Kunden des Netzbetreibers
  0580 510  NAD+Z26       M M  1       1       2  Korrespondenzanschrift des Kunden des Netzbetreibers
  0590 511  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 512  RFF+Z18       C D  9       1       3  Referenz auf die ID der Marktlokation
  0570      SG12          C D  99      99      2  Anschlussnehmer
  0580 513  NAD+EO        M M  1       1       2  Anschlussnehmer
  0590 514  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0570      SG12          C D  99      99      2  Hausverwalter
  0580 515  NAD+DDO       M M  1       1       2  Hausverwalter
  0590 516  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0570      SG12          C D  99      99      2  Beteiligter Marktpartner MP-ID
  0580 517  NAD+VY        M M  1       1       2  Beteiligter Marktpartner MP-ID
  0590 518  RFF           C D  9       9       3  Referenz auf die ID einer Marktlokation / Tranche
  0570      SG12          C D  99      99      2  Marktlokationsanschrift
  0580 519  NAD+DP        M M  1       1       2  Marktlokationsanschrift
  0590 520  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0570      SG12          C D  99      99      2  Messlokationsadresse
  0580 521  NAD+Z03       M M  1       1       2  Messlokationsadresse
  0590 522  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 523  RFF+Z19       C D  9       1       3  Referenz auf die ID einer Messlokation
  0570      SG12          C D  99      99      2  Name und Adresse für die Ablesekarte
  0580 524  NAD+Z05       M M  1       1       2  Name und Adresse für die Ablesekarte
  0590 525  RFF+Z46       C D  9       1       3  Referenz auf Zeitraum.ID
  0590 526  RFF+Z19       C D  9       9       3  Referenz auf die ID einer Messlokation
  0670 527  UNT           M M  1       1       0  Nachrichten-Endesegment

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
                                  | S2.1 "Versionsnummer der zugrundeliegenden BDEW-Nachrichtenbeschreibung"
      0068    C an..35  D an..35  "Allgemeine Zuordnungs-Referenz"
      S010    C         D         "Status der Übermittlung"
        0070  M n..2    M n..2    "Übermittlungsfolgenummer"
        0073  C a1      D a1      "Erste und letzte Übermittlung"                C "Beginn"  F "Ende"

  BGM:
    layout: |
      C002    C         R         "Dokumenten-/ Nachrichtenname"
        1001  C an..3   R an..3   "Dokumentenname, Code"
                                  | E01 "Anmeldungen"
                                  | E02 "Abmeldungen"
                                  | E03 "Änderungsmeldungen"
                                  | Z14 "Stammdaten der Markt- oder Messlokation"
                                  | E35 "Kündigung"
                                  | E44 "Informationsmeldung"
                                  | E40 "Bilanzkreiszuordnungsliste"
                                  | Z05 "Clearingliste"
                                  | Z07 "Aktivierung/ Deaktivierung von MaBiS-ZP"
                                  | Z17 "Zuordnungsermächtigung"
                                  | Z18 "Profildefinition"
                                  | Z37 "DZÜ-Liste"
                                  | Z40 "Aufforderung"
                                  | Z71 "Zuordnung ZP der NGZ zur NZR"
                                  | Z88 "Anfrage Datenclearing"
                                  | Z89 "Zuordnung zur Lokation"
                                  | Z90 "Beendigung der Zuordnung zur Lokation"
      C106    C         R         "Dokumenten-/ Nachrichten-Identifikation"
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
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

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
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"
                                  | 332 "DE, DVGW Service & Consult GmbH"

  SG4/IDE+Z01:
    layout: |
      7495    M an..3   M an..3   "Objekt, Qualifier"  Z01 "Liste"
      C206    C         R         "Identifikationsnummer"
        7402  M an..35  M an..35  "Listennummer"

  SG4+Z01/STS:
    layout: |
      C601    C         R         "Statuskategorie"
        9015  M an..3   M an..3   "Statuskategorie, Code"  E01 "Status der Antwort"
      C555    C         N         "Status"
        4405  M an..3   N         "Status, Code"
      C556    C         R         "Statusanlaß"
        9013  M an..3   M an..3   "Code des Prüfschritts"
        1131  C an..17  R an..17  "Codeliste, Code"
                                  | E_0004 "EBD Nr. E_0004"
                                  | E_0014 "EBD Nr. E_0014"
                                  | E_0017 "EBD Nr. E_0017"
                                  | E_0039 "EBD Nr. E_0039"
                                  | E_0047 "EBD Nr. E_0047"
                                  | E_0049 "EBD Nr. E_0049"
                                  | E_0052 "EBD Nr. E_0052"
                                  | E_0068 "EBD Nr. E_0068"
                                  | E_0070 "EBD Nr. E_0070"
                                  | E_0096 "EBD Nr. E_0096"
                                  | E_0097 "EBD Nr. E_0097"
                                  | E_0104 "EBD Nr. E_0104"
                                  | E_0105 "EBD Nr. E_0105"

  SG4+Z01/SG5/LOC+Z15:
    layout: |
      3227    M an..3   M an..3  "Ortsangabe, Qualifier"  Z15 "MaBiS-Zählpunkt"
      C517    C         R        "Ortsangabe"
        3225  C an..35  R an33   "Identifikator"

  SG4+Z01/SG6/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 55065 "MaBiS / Lieferantenclearingliste"
                                 | 55066 "MaBiS / Korrekturliste zu Lieferantenclearingliste"
                                 | 55067 "MaBiS / Bilanzkreiszuordnungsliste"
                                 | 55069 "MaBiS / Clearingliste DZR"
                                 | 55070 "MaBiS / Clearingliste BAS"
                                 | 55073 "MaBiS / Übermittlung der Profildefinitionen"
                                 | 55195 "MaBiS / Bilanzierungsgebietsclearingliste"
                                 | 55196 "MaBiS / Antwort auf die Bilanzierungsgebietsclearingliste"
                                 | 55201 "Redispatch / LF-AACL"
                                 | 55202 "Redispatch / Korrekturliste LF-AACL"
                                 | 55223 "MaBiS / DZÜ Liste"
                                 | 55224 "MaBiS / Antwort auf DZÜ Liste"

  SG4+Z01/SG6/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4+Z01/SG8/SEQ:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z22 "Daten der Summenzeitreihe"

  SG4+Z01/SG8/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version der Zeitreihe"

  SG4+Z01/SG8/SG10/CCI:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4/IDE+24:
    layout: |
      7495    M an..3   M an..3   "Objekt, Qualifier"  24 "Transaktion"
      C206    C         R         "Identifikationsnummer"
        7402  M an..35  M an..35  "Vorgangsnummer"

  SG4+24/DTM+76:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 76 "Lieferdatum/-zeit, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+294:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 294 "Datum/Zeit der Übergabe, geplant"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+92:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 92 "Datum Vertragsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+93:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  93 "Datum Vertragsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+Z05:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z05 "gegenüber Kunde bestätigtes Kündigungsdatum"
                                  | Z06 "gegenüber Lieferant bestätigtes Kündigungsdatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+157:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 157 "Gültigkeit, Beginndatum"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+471:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 471 "Ende zum (nächstmöglichem Termin)"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+154:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 154 "Annahmedatum eines Dokument"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         102 "CCYYMMDD"

  SG4+24/DTM+Z01:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z01 "Kündigungsfrist"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         Z01 "ZZRB"

  SG4+24/DTM+Z10:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  Z10 "Kündigungstermin"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"
                                  | 106 "MMDD"
                                  | 303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+Z07:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z07 "Lieferbeginndatum in Bearbeitung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+Z08:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z08 "Datum für nächste Bearbeitung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/DTM+206:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  206 "Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/STS+7:
    layout: |
      C601    C        R        "Statuskategorie"
        9015  M an..3  M an..3  "Statuskategorie, Code"  7 "Transaktionsgrund"
      C555    C        N        "Status"
        4405  M an..3  N        "Status, Code"
      C556    C        R        "Statusanlaß"
        9013  M an..3  M an..3  "Transaktionsgrund"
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
                                | Z41 "Ende der ESV ohne Folgelieferung"
                                | ZC6 "EoG aus Bilanzkreisschließung"
                                | ZC7 "EoG aufgrund Erlöschen der Zuordnungsermächtigung"
                                | ZC8 "Beendigung der Zuordnung"
                                | ZD9 "Beendigung wegen Rückzuordnungsmeldung"
                                | ZG5
                                | ZG6 "Beendigung der Zuordnung aufgrund EEG 2014 §38"
                                | ZG9 "Aufhebung einer zukünftigen Zuordnung wegen Auszug des Kunden"
                                | ZH0
                                | ZH1 "Aufhebung einer zukünftigen Zuordnung wegen Stilllegung"
                                | ZH2 "Aufhebung einer zukünftigen Zuordnung wegen aufgehobenem Vertragsverhältnis"
                                | ZE3 "Stammdatenänderung"
                                | ZJ4 "Übernahme aufgrund nicht erfolgtem iMS-Einbau"
                                | ZP3 "Stammdaten"
                                | ZP4 "Werte"
                                | ZQ7 "Abmeldung wg. fehl. Zuordnungsermächtigung"
                                | ZR9 "Kündigung aufgrund Vertrag mit Anschlussnehmer"
                                | ZT0 "Abmeldung wegen fehl. Zuordnungsermächtigung aufgrund Änderung ZRT"
                                | ZT4 "Ende wegen Kündigung durch LF"
                                | ZT5 "Ende wegen Kündigung durch Kunde/LFN"
                                | ZT6 "EoG wegen Kündigung durch LF"
                                | ZT7 "EoG wegen Kündigung durch Kunde/LFN"
                                | ZU1 "Änderung von MSB Abrechnungsdaten"
                                | ZX2 "Abrechnungsdaten BK-Abrechnung erzeugender Malo"
                                | ZX3 "Abrechnungsdaten BK-Abrechnung verbrauchender MaLo"
                                | ZX4 "Abrechnungsdaten NNA"
                                | ZX5 "Änderung Blindabrechnungsdaten der NeLo"
                                | ZX6 "Änderung Daten der MaLo"
                                | ZX7 "Änderung Daten der MeLo"
                                | ZX8 "Änderung Daten der NeLo"
                                | ZX9 "Änderung Daten der SR"
                                | ZY0 "Änderung Daten der TR"
                                | ZY1 "Änderung Daten der Tranche"
                                | ZY2 "Änderung der Lokationsbündelstruktur"
                                | ZY4 "Antwort auf GDA an MSB"
                                | ZY5 "Antwort auf GDA (Strom an Gas)"
                                | ZY6 "Antwort auf GDA erzeugende MaLo"
                                | ZY7 "Antwort auf GDA verbrauchende MaLo"
                                | ZY9 "Daten auf individuelle Bestellung"
                                | ZAM "Stammdaten BK-Treue"
                                | ZAN "Korrektur Abrechnungsdaten BK-Abrechnung verbrauchender MaLo"
                                | ZAO "Korrektur Abrechnungsdaten BK-Abrechnung erzeugender MaLo"
                                | ZZA "Änderung Paket-ID der MaLo"
                                | ZZD "Übergangsversorgung"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Transaktionsgrundergänzung"
                                | ZW0 "Geschäftsvorfall 1 (Anmeldung 100%)"
                                | ZW1 "Geschäftsvorfall 2"
                                | ZW2 "Geschäftsvorfall 3"
                                | ZW3 "Erzeugende Marktlokation"
                                | ZW4 "Verbrauchende Marktlokation"
                                | ZW5 "Tranche"
                                | ZW6 "Pauschale Marktlokation"
                                | ZW7 "Gemessene Marktlokation"
                                | ZW8 "Fall 1"
                                | ZW9 "Fall 2"
                                | ZX0 "Fall 3"
                                | ZX1 "Fall 4"
                                | ZAP "ruhende Marktlokation"
                                | ZZB "Stilllegung incl. Stilllegung MaLo"
                                | ZZC "Stilllegung excl. Stilllegung MaLo"
      C556    C        D        "Statusanlaß"
        9013  M an..3  M an..3  "Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung"
                                | E01 "Ein-/Auszug (Umzug)"
                                | E03 "Wechsel"

  SG4+24/STS+E01:
    layout: |
      C601    C          R         "Statuskategorie"
        9015  M an..3    M an..3   "Statuskategorie, Code"  E01 "Status der Antwort"
      C555    C          N         "Status"
        4405  M an..3    N         "Status, Code"
      C556    C          R         "Statusanlaß"
        9013  M an..3    M an..3   "Code des Prüfschritts"
        1131  C an..17   R an..17  "Codeliste, Code"
                                   | E_0004 "EBD Nr. E_0004"
                                   | E_0009 "EBD Nr. E_0009"
                                   | E_0010 "EBD Nr. E_0010"
                                   | E_0011 "EBD Nr. E_0011"
                                   | E_0012 "EBD Nr. E_0012"
                                   | E_0014 "EBD Nr. E_0014"
                                   | E_0015 "EBD Nr. E_0015"
                                   | E_0017 "EBD Nr. E_0017"
                                   | E_0018 "EBD Nr. E_0018"
                                   | E_0020 "EBD Nr. E_0020"
                                   | E_0024 "EBD Nr. E_0024"
                                   | E_0027 "EBD Nr. E_0027"
                                   | E_0028 "EBD Nr. E_0028"
                                   | E_0034 "EBD Nr. E_0034"
                                   | E_0035 "EBD Nr. E_0035"
                                   | E_0047 "EBD Nr. E_0047"
                                   | E_0049 "EBD Nr. E_0049"
                                   | E_0052 "EBD Nr. E_0052"
                                   | E_0070 "EBD Nr. E_0070"
                                   | E_0071 "EBD Nr. E_0071"
                                   | E_0072 "EBD Nr. E_0072"
                                   | E_0078 "EBD Nr. E_0078"
                                   | E_0079 "EBD Nr. E_0079"
                                   | E_0096 "EBD Nr. E_0096"
                                   | E_0097 "EBD Nr. E_0097"
                                   | E_0102 "EBD Nr. E_0102"
                                   | E_0103 "EBD Nr. E_0103"
                                   | E_0408 "EBD Nr. E_0408"
                                   | E_0409 "EBD Nr. E_0409"
                                   | E_0410 "EBD Nr. E_0410"
                                   | E_0412 "EBD Nr. E_0412"
                                   | E_0415 "EBD Nr. E_0415"
                                   | E_0510 "EBD Nr. E_0510"
                                   | E_0511 "EBD Nr. E_0511"
                                   | E_0512 "EBD Nr. E_0512"
                                   | E_0513 "EBD Nr. E_0513"
                                   | E_0572 "EBD Nr. E_0572"
                                   | E_0574 "EBD Nr. E_0574"
                                   | E_0578 "EBD Nr. E_0578"
                                   | E_0583 "EBD Nr. E_0583"
                                   | E_0603 "EBD Nr. E_0603"
                                   | E_0604 "EBD Nr. E_0604"
                                   | E_0605 "EBD Nr. E_0605"
                                   | E_0606 "EBD Nr. E_0606"
                                   | E_0607 "EBD Nr. E_0607"
                                   | E_0608 "EBD Nr. E_0608"
                                   | E_0609 "EBD Nr. E_0609"
                                   | E_0610 "EBD Nr. E_0610"
                                   | E_0611 "EBD Nr. E_0611"
                                   | E_0612 "EBD Nr. E_0612"
                                   | E_0614 "EBD Nr. E_0614"
                                   | E_0615 "EBD Nr. E_0615"
                                   | E_0622 "EBD Nr. E_0622"
                                   | E_0623 "EBD Nr. E_0623"
                                   | E_0624 "EBD Nr. E_0624"
                                   | E_0639 "EBD Nr. E_0639"
                                   | S_0054 "Codeliste Strom Nr. S_0054"
                                   | S_0055 "Codeliste Strom Nr. S_0055"
                                   | S_0056 "Codeliste Strom Nr. S_0056"
                                   | S_0059 "Codeliste Strom Nr. S_0059"
                                   | S_0060 "Codeliste Strom Nr. S_0060"
                                   | S_0063 "Codeliste Strom Nr. S_0063"
                                   | S_0064 "Codeliste Strom Nr. S_0064"
                                   | S_0086 "Codeliste Strom Nr. S_0086"
                                   | S_0087 "Codeliste Strom Nr. S_0087"
                                   | S_0090 "Codeliste Strom Nr. S_0090"
                                   | S_0091 "Codeliste Strom Nr. S_0091"
        3055  C an..3    N         "Verantwortliche Stelle für die Codepflege, Code"
        9012  C an..256  D n..6    "Zeitraum-ID aus der Änderungsmeldung des Verantwortlichen"

  SG4+24/STS+Z35:
    layout: |
      C601    C          R         "Statuskategorie"
        9015  M an..3    M an..3   "Statuskategorie, Code"  Z35 "Status der Antwort des dritten Marktbeteiligten"
      C555    C          N         "Status"
        4405  M an..3    N         "Status, Code"
      C556    C          R         "Statusanlaß"
        9013  M an..3    M an..3   "Code des Prüfschritts"
        1131  C an..17   R an..17  "Codeliste, Code"        E_0624 "EBD Nr. E_0624"
      C556    C          D         "Statusanlaß"
        9013  M an..3    M an..3   "Betroffene Lokation"    ZW5 "Tranche"  ZW3 "Erzeugende Marktlokation"
        1131  C an..17   N         "Codeliste, Code"
        3055  C an..3    N         "Verantwortliche Stelle für die Codepflege, Code"
        9012  C an..256  R n11     "Referenz auf ID der Marktlokation / Tranche"

  SG4+24/FTX+ACB:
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

  SG4+24/FTX+Z01:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z01 "Profilbeschreibung"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Text für weitere Beschreibung"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+24/FTX+Z17:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z17 "Zieladresse URI"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zieladresse URI"

  SG4+24/FTX+Z27:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z27 "IP-Adresse des Absenders"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zieladresse URI"

  SG4+24/FTX+Z28:
    layout: |
      4451      M an..3    M an..3    "Textbezug, Qualifier"  Z28 "IP-Range des Absenders"
      4453      C an..3    N          "Textfunktion, Code"
      C107      C          N          "Text-Referenz"
        4441    M an..17   N          "Freier Text, Code"
      C108      C          R          "Text"
        4440    M an..512  M an..512  "untere Grenze der IP-Range des Absenders"
        4440#2  C an..512  R an..512  "obere Grenze der IP-Range des Absenders"

  SG4+24/FTX+Z24:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z24 "Aussteller (Issuer)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zertifikatsaussteller"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+24/FTX+Z23:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z23 "Zertifikatsnutzer (Subject)"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Zertifikatsnutzer"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+24/FTX+Z18:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z18 "IP-Adresse für das CLS-Device"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          N          "Text-Referenz"
        4441  M an..17   N          "Freier Text, Code"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+24/FTX+Z13:
    layout: |
      4451    M an..3    M an..3    "Textbezug, Qualifier"  Z13 "Internetseite"
      4453    C an..3    N          "Textfunktion, Code"
      C107    C          R          "Text-Referenz"
        4441  M an..17   M an..17   "Passwort"
      C108    C          R          "Text"
        4440  M an..512  M an..512  "Link zur Abtretungserklärung / Vollmacht vom Kunden"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"
        4440  C an..512  D an..512  "Freier Text"

  SG4+24/AGR+9:
    layout: |
      C543    C        R        "Art der Vereinbarung, Identifikation"
        7431  M an..3  M an..3  "Vereinbarung, Qualifier"     9 "Vertrag"
        7433  C an..3  R an..3  "Art der Vereinbarung, Code"
                                | Z04 "Vertrag zwischen AN und MSB"
                                | Z06 "Vertragsbeendigung liegt vor"

  SG4+24/SG5/LOC+Z18:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z18 "Netzlokation"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R an11   "ID der Netzlokation"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z16:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z16 "Marktlokation"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R n11    "ID der Marktlokation"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z22:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z22 "Ruhende Marktlokation"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R n11    "ID der ruhenden Marktlokation"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z20:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z20 "Technische Ressource"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R an11   "ID der Technischen Ressource"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z19:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z19 "Steuerbare Ressource"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R an11   "ID der Steuerbaren Ressource"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z21:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z21 "Tranche"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R n11    "ID der Tranche"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z17:
    layout: |
      3227    M an..3    M an..3  "Ortsangabe, Qualifier"  Z17 "Messlokation"
      C517    C          R        "Ortsangabe"
        3225  C an..35   R an33   "ID der Messlokation"
        1131  C an..17   N        "Codeliste, Code"
        3055  C an..3    N        "Verantwortliche Stelle für die Codepflege, Code"
        3224  C an..256  D n..6   "Zeitraum-ID"

  SG4+24/SG5/LOC+Z15:
    layout: |
      3227    M an..3   M an..3  "Ortsangabe, Qualifier"  Z15 "MaBiS-Zählpunkt"
      C517    C         R        "Ortsangabe"
        3225  C an..35  R an33   "Identifikator"

  SG4+24/SG6/RFF+Z13:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z13 "Prüfidentifikator"
        1154  C an..70  R n5     "Prüfidentifikator"
                                 | 55001 "GPKE / Anmeldung verbrauchende MaLo"
                                 | 55002 "GPKE / Bestätigung Anmeldung verbrauchende MaLo"
                                 | 55003 "GPKE / Ablehnung Anmeldung verbrauchende MaLo"
                                 | 55004 "GPKE / Abmeldung"
                                 | 55005 "GPKE / Bestätigung Abmeldung"
                                 | 55006 "GPKE / Ablehnung Abmeldung"
                                 | 55007 "GPKE / Abmeldung / Beendigung der Zuordnung vom NB"
                                 | 55008 "GPKE / Bestätigung Abmeldung vom NB"
                                 | 55009 "GPKE / Ablehnung Abmeldung vom NB"
                                 | 55010 "GPKE / Abmeldeanfrage des NB"
                                 | 55011 "GPKE / Bestätigung Abmeldeanfrage"
                                 | 55012 "GPKE / Ablehnung Abmeldeanfrage"
                                 | 55013 "GPKE / Anmeldung EoG"
                                 | 55014 "GPKE / Bestätigung EoG Anmeldung"
                                 | 55015 "GPKE / Ablehnung EoG Anmeldung"
                                 | 55016 "GPKE / Kündigung beim alten Lieferanten"
                                 | 55017 "GPKE / Bestätigung Kündigung"
                                 | 55018 "GPKE / Ablehnung Kündigung"
                                 | 55022 "GPKE / Anfrage nach Stornierung"
                                 | 55023 "GPKE / Bestätigung Anfrage Stornierung"
                                 | 55024 "GPKE / Ablehnung Anfrage Stornierung"
                                 | 55035 "GPKE / Antwort auf GDA zu verbrauchender MaLo"
                                 | 55036 "GPKE / Informationsmeldung über existierende Zuordnung"
                                 | 55037 "GPKE / Informationsmeldung zur Beendigung der Zuordnung"
                                 | 55038 "GPKE / Informationsmeldung zur Aufhebung einer zuk. Zuordnung"
                                 | 55039 "WiM Strom / Kündigung MSB"
                                 | 55040 "WiM Strom / Bestätigung Kündigung MSB"
                                 | 55041 "WiM Strom / Ablehnung Kündigung MSB"
                                 | 55042 "WiM Strom / Anmeldung MSB"
                                 | 55043 "WiM Strom / Bestätigung Anmeldung MSB"
                                 | 55044 "WiM Strom / Ablehnung Anmeldung MSB"
                                 | 55051 "WiM Strom / Ende MSB"
                                 | 55052 "WiM Strom / Bestätigung Ende MSB"
                                 | 55053 "WiM Strom / Ablehnung Ende MSB"
                                 | 55060 "WiM Strom / Antwort auf die MSB GDA"
                                 | 55062 "MaBiS / Aktivierung von MaBiS-ZP"
                                 | 55063 "MaBiS / Deaktivierung von MaBiS-ZP"
                                 | 55064 "MaBiS / Antwort auf Aktivierung / Deaktivierung von MaBiS-ZP"
                                 | 55071 "MaBiS / Aktivierung der Zuordnungsermächtigung"
                                 | 55072 "MaBiS / Deaktivierung der Zuordnungsermächtigung"
                                 | 55074 "HKNR / Stammdaten auf eine ORDERS"
                                 | 55075 "HKNR / Stammdaten aufgrund einer Änderung"
                                 | 55076 "HKNR / Antwort auf Stammdatenänderung"
                                 | 55077 "GPKE / Anmeldung erzeugende Marktlokation"
                                 | 55078 "GPKE / Bestätigung Anmeldung erzeugende Marktlokation"
                                 | 55080 "GPKE / Ablehnung Anmeldung erzeugende Marktlokation"
                                 | 55095 "GPKE / Antwort auf GDA zu erzeugender MaLo"
                                 | 55109 "GPKE / Änderung Daten der MaLo vom LF an NB"
                                 | 55110 "GPKE / Änderung Daten der MaLo vom LF an MSB"
                                 | 55126 "GPKE / Abrechnungsdaten Bilanzkreisabrechnung verbrauchender MaLo an LF"
                                 | 55136 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom MSB an LF"
                                 | 55137 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom NB an LF"
                                 | 55156 "GPKE / Rückmeldung/Anfrage Abrechnungsdaten Bilanzkreisabrechnung verbrauchender MaLo vom LF"
                                 | 55168 "WiM Strom / Verpflichtungsanfrage / Aufforderung"
                                 | 55169 "WiM Strom / Bestätigung Verpflichtungsanfrage"
                                 | 55170 "WiM Strom / Ablehnung Verpflichtungsanfrage"
                                 | 55173 "GPKE / Änderung der Lokationsbündelstruktur NB an MSB"
                                 | 55175 "GPKE / Änderung der Lokationsbündelstruktur NB an LF"
                                 | 55177 "GPKE / Rückmeldung / Anfrage der Lokationsbündelstruktur MSB an NB"
                                 | 55180 "GPKE / Rückmeldung / Anfrage der Lokationsbündelstruktur LF an NB"
                                 | 55194 "GPKE / Antwort auf die MSB Gas GDA"
                                 | 55197 "Redispatch / Aktivierung ZP tägliche AAÜZ"
                                 | 55198 "Redispatch / Deaktivierung tägliche AAÜZ"
                                 | 55199 "Redispatch / Aktivierung ZP LF-AASZR"
                                 | 55200 "Redispatch / Deaktivierung ZP LF-AASZR"
                                 | 55203 "Redispatch / Aktivierung ZP monatliche AAÜZ"
                                 | 55204 "Redispatch / Antwort auf Aktivierung ZP"
                                 | 55205 "Redispatch / Weiterleitung Aktivierung ZP"
                                 | 55206 "Redispatch / Deaktivierung ZP monatliche AAÜZ"
                                 | 55207 "Redispatch / Antwort auf Deaktivierung ZP"
                                 | 55208 "Redispatch / Weiterleitung Deaktivierung ZP"
                                 | 55209 "Redispatch / Aktivierung ZP monatliche AAÜZ"
                                 | 55210 "Redispatch / Antwort auf Aktivierung ZP"
                                 | 55211 "Redispatch / Weiterleitung Aktivierung ZP"
                                 | 55212 "Redispatch / Deaktivierung ZP monatliche AAÜZ"
                                 | 55213 "Redispatch / Antwort auf Deaktivierung ZP"
                                 | 55214 "Redispatch / Weiterleitung Deaktivierung ZP"
                                 | 55218 "GPKE / Abrechnungsdaten Netznutzungsabrechnung"
                                 | 55220 "GPKE / Rückmeldung/Anfrage Abrechnungsdaten Netznutzungsabrechnung"
                                 | 55225 "GPKE / Änderung Abrechnung Blindarbeit vom NB"
                                 | 55227 "GPKE / Rückmeldung / Anfrage Abrechnung Blindarbeit an NB"
                                 | 55230 "GPKE / Änderung Abrechnung Blindarbeit vom LF"
                                 | 55232 "GPKE / Rückmeldung / Anfrage Abrechnung Blindarbeit an LF"
                                 | 55235 "MaBiS / Zuordnung ZP der NGZ zur NZR"
                                 | 55236 "MaBiS / Beendigung Zuordnung ZP der NGZ zur NZR"
                                 | 55237 "MaBiS / Antwort auf Zuordnung / Beendigung Zuordnung ZP der NGZ zur NZR"
                                 | 55238 "E-Mob / Anmeldung in Modell 2"
                                 | 55239 "E-Mob / Antwort auf Anmeldung in Modell 2"
                                 | 55240 "E-Mob / Beendigung der Zuordnung zur Marktlokation"
                                 | 55241 "E-Mob / Antwort auf Beendigung der Zuordnung zur Marktlokation"
                                 | 55242 "E-Mob / Abmeldung aus dem Modell 2"
                                 | 55243 "E-Mob / Antwort auf Abmeldung aus dem Modell 2"
                                 | 55553 "GPKE / Stammdaten auf individuelle Bestellung"
                                 | 55555 "GPKE / Anfrage Stammdaten auf individuelle Bestellung"
                                 | 55557 "GPKE / Änderung von MSB Abrechnungsdaten"
                                 | 55559 "GPKE / Rückmeldung / Anfrage von MSB Abrechnungsdaten"
                                 | 55600 "GPKE / Anmeldung neue verbrauchende Marktlokation"
                                 | 55601 "GPKE / Anmeldung neue erzeugende Marktlokation"
                                 | 55602 "GPKE / Bestätigung Anmeldung neue verbrauchende Marktlokation"
                                 | 55603 "GPKE / Bestätigung Anmeldung neue erzeugende Marktlokation"
                                 | 55604 "GPKE / Ablehnung Anmeldung neue verbrauchende Marktlokation"
                                 | 55605 "GPKE / Ablehnung Anmeldung neue erzeugende Marktlokation"
                                 | 55607 "GPKE / Ankündigung Zuordnung / Zuordnung des LF zur erz. MaLo/ Tranche"
                                 | 55608 "GPKE / Bestätigung Zuordnung des LF zur erz. MaLo/ Tranche"
                                 | 55609 "GPKE / Ablehnung Zuordnung des LF zur erz. MaLo/ Tranche"
                                 | 55611 "GPKE / Beendigung der Zuordnung des MSB zur MaLo / MeLo"
                                 | 55613 "GPKE / Abrechnungsdaten Bilanzkreisabrechnung verbrauchender MaLo an ÜNB"
                                 | 55614 "GPKE / Rückmeldung / Anfrage Abrechnungsdaten Bilanzkreisabrechnung verbrauchender MaLo vom ÜNB"
                                 | 55615 "GPKE / Änderung Daten der NeLo vom NB an LF"
                                 | 55616 "GPKE / Änderung Daten der MaLo vom NB an LF"
                                 | 55617 "GPKE / Änderung Daten der TR vom NB an LF"
                                 | 55618 "GPKE / Änderung Daten der SR vom NB an LF"
                                 | 55619 "GPKE / Änderung Daten der Tranche vom NB an LF"
                                 | 55620 "GPKE / Änderung Daten der MeLo von NB an LF"
                                 | 55621 "GPKE / Rückmeldung / Anfrage Daten zur NeLo vom LF an NB"
                                 | 55622 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom LF an NB"
                                 | 55623 "GPKE / Rückmeldung / Anfrage Daten der TR vom LF an NB"
                                 | 55624 "GPKE / Rückmeldung / Anfrage Daten der SR vom LF an NB"
                                 | 55625 "GPKE / Rückmeldung / Anfrage Daten der Tranche vom LF an NB"
                                 | 55626 "GPKE / Rückmeldung / Anfrage Daten der MeLo vom LF an NB"
                                 | 55627 "GPKE / Änderung Daten der NeLo vom NB an MSB"
                                 | 55628 "GPKE / Änderung Daten der MaLo vom NB an MSB"
                                 | 55629 "GPKE / Änderung Daten der TR vom NB an MSB"
                                 | 55630 "GPKE / Änderung Daten der SR vom NB an MSB"
                                 | 55632 "GPKE / Änderung Daten der MeLo vom NB an MSB"
                                 | 55633 "GPKE / Rückmeldung / Anfrage Daten zur NeLo vom MSB an NB"
                                 | 55634 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom MSB an NB"
                                 | 55635 "GPKE / Rückmeldung / Anfrage Daten der TR vom MSB an NB"
                                 | 55636 "GPKE / Rückmeldung / Anfrage Daten der SR vom MSB an NB"
                                 | 55638 "GPKE / Rückmeldung / Anfrage Daten der MeLo vom MSB an NB"
                                 | 55639 "GPKE / Änderung Daten der NeLo vom MSB an NB"
                                 | 55640 "GPKE / Änderung Daten der MaLo vom MSB an NB"
                                 | 55641 "GPKE / Änderung Daten der SR vom MSB an NB"
                                 | 55642 "GPKE / Änderung Daten der Tranche vom MSB an NB"
                                 | 55643 "GPKE / Änderung Daten der MeLo vom MSB an NB"
                                 | 55644 "GPKE / Rückmeldung / Anfrage Daten der NeLo vom NB an MSB"
                                 | 55645 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom NB an MSB"
                                 | 55646 "GPKE / Rückmeldung / Anfrage Daten der SR vom NB an MSB"
                                 | 55647 "GPKE / Rückmeldung / Anfrage Daten der Tranche vom NB an MSB"
                                 | 55648 "GPKE / Rückmeldung / Anfrage Daten der MeLo vom NB an MSB"
                                 | 55649 "GPKE / Änderung Daten der NeLo vom MSB an LF"
                                 | 55650 "GPKE / Änderung Daten der MaLo vom MSB an LF"
                                 | 55651 "GPKE / Änderung Daten der SR vom MSB an LF"
                                 | 55652 "GPKE / Änderung Daten der Tranche vom MSB an LF"
                                 | 55653 "GPKE / Änderung Daten der MeLo vom MSB an LF"
                                 | 55654 "GPKE / Rückmeldung / Anfrage Daten der NeLo vom LF an MSB"
                                 | 55655 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom LF an MSB"
                                 | 55656 "GPKE / Rückmeldung / Anfrage Daten der SR vom LF an MSB"
                                 | 55657 "GPKE / Rückmeldung / Anfrage Daten der Tranche vom LF an MSB"
                                 | 55658 "GPKE / Rückmeldung / Anfrage Daten der MeLo vom LF an MSB"
                                 | 55659 "GPKE / Änderung Daten der NeLo vom MSB an wMSB"
                                 | 55660 "GPKE / Änderung Daten der MaLo vom MSB an wMSB"
                                 | 55661 "GPKE / Änderung Daten der SR vom MSB an wMSB"
                                 | 55662 "GPKE / Änderung Daten der Tranche vom MSB an wMSB"
                                 | 55663 "GPKE / Änderung Daten der MeLo vom MSB an wMSB"
                                 | 55664 "GPKE / Rückmeldung / Anfrage Daten der NeLo vom wMSB an MSB"
                                 | 55665 "GPKE / Rückmeldung / Anfrage Daten der MaLo wMSB an MSB"
                                 | 55666 "GPKE / Rückmeldung / Anfrage Daten der SR vom wMSB an MSB"
                                 | 55667 "GPKE / Rückmeldung / Anfrage Daten der Tranche vom wMSB an MSB"
                                 | 55669 "GPKE / Rückmeldung / Anfrage Daten der MeLo vom wMSB an MSB"
                                 | 55670 "GPKE / Stammdaten Bilanzkreistreue"
                                 | 55671 "GPKE / Rückmeldung auf Stammdaten Bilanzkreistreue"
                                 | 55672 "GPKE / Abrechnungsdaten Bilanzkreisabrechnung erzeugender MaLo an LF"
                                 | 55673 "GPKE / Rückmeldung / Anfrage Abrechnungsdaten Bilanzkreisabrechnung erzeugender MaLo vom LF"
                                 | 55674 "GPKE / Abrechnungsdaten Bilanzkreisabrechnung erzeugender MaLo an ÜNB"
                                 | 55675 "GPKE / Rückmeldung / Anfrage Abrechnungsdaten Bilanzkreisabrechnung erzeugender MaLo vom ÜNB"
                                 | 55684 "GPKE / Änderung Daten der MaLo vom MSB an ÜNB"
                                 | 55685 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom ÜNB an MSB"
                                 | 55686 "GPKE / Änderung Daten der Tranche vom MSB an ÜNB"
                                 | 55687 "GPKE / Rückmeldung / Anfrage Daten der Tranche vom ÜNB an MSB"
                                 | 55688 "GPKE / Änderung Daten der MaLo vom NB an ÜNB"
                                 | 55689 "GPKE / Rückmeldung / Anfrage Daten der MaLo vom ÜNB an NB"
                                 | 55690 "NBW / Lokationsbündelstruktur und DB"
                                 | 55691 "GPKE / Änderung Paket-ID der MaLo"
                                 | 55692 "GPKE / Rückmeldung / Anfrage Paket-ID der MaLo"

  SG4+24/SG6/RFF+TN:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  TN "Transaktions-Referenznummer"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4+24/SG6/RFF+ACW:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  ACW "Referenznummer einer vorangegangenen Nachricht"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4+24/SG6/RFF+AAV:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AAV "Nummer der Anfrage"
        1154  C an..70  R an..70  "Vorgangsnummer"

  SG4+24/SG6/RFF+Z42:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | Z42 "Referenznummer der Nachricht der betroffenen Antwort auf Bestellung (Bestellbestätigung)"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4+24/SG6/RFF+Z43:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | Z43 "Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung (Bestellbestätigung)"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4+24/SG6/RFF+Z60:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z60 "Informativ zur Umsetzung geplantes Produktpaket"
        1154  C an..70  R n..10  "Zur Umsetzung geplantes Produktpaket"

  SG4+24/SG6/RFF+Z22:
    layout: |
      C506    M        M        "Referenz"
        1153  M an..3  M an..3  "Referenz, Qualifier"  Z22 "Beteiligte Marktrolle"

  SG4+24/SG6+Z22/DTM+Z15:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z15 "\"Bilanzierungsbeginn\" aus Daten der beteiligten Marktrolle"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG6+Z22/DTM+Z16:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z16 "\"Bilanzierungsende\" aus Daten der beteiligten Marktrolle"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG6/RFF+Z47:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Qualität des Zeitraums"
                                 | Z47 "Im System vorhandene Daten"
                                 | Z48 "Erwartete Daten"
                                 | Z49 "Gültige Daten"
                                 | Z53 "Keine Daten"
                                 | Z54 "Im System keine Daten vorhanden"
                                 | Z55 "Keine Daten erwartet"
        1154  C an..70  N        "Referenz, Identifikation"
        1156  C an..6   D n..6   "Zeitraum-ID"

  SG4+24/SG6+Z47/DTM+Z25:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z25 "Verwendung der Daten ab"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG6+Z47/DTM+Z26:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z26 "Verwendung der Daten bis"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG6/RFF+Z50:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"
                                 | Z50 "Termindaten der Marktlokation"
                                 | Z51 "Erwartete Termindaten der Marktlokation"
                                 | Z52 "Im System vorhandene Termindaten der Marktlokation"
        1154  C an..70  D n..11  "ID der Marktlokation / Referenz auf Zeitraum-ID"

  SG4+24/SG6+Z50/DTM+752:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  752 "Turnusablesung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  104 "MMWW-MMWW"  106 "MMDD"

  SG4+24/SG6+Z50/DTM+Z21:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z21 "Termin der Netznutzungsabrechnung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"  106 "MMDD"  104 "MMWW-MMWW"

  SG4+24/SG6+Z50/DTM+Z09:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z09 "Nächste Netznutzungsabrechnung"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         602 "CCYY"

  SG4+24/SG6+Z50/DTM+Z22:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | Z22 "Netznutzungsabrechnungs- bzw. Einspeisevergütungsintervall des NB"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         802 "Monat"

  SG4+24/SG8/SEQ+Z78:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z78 "Referenz auf die Lokationsbündelstruktur"
                                 | ZC7 "Erwartete Referenz auf die Lokationsbündelstruktur"
                                 | ZC8 "Im System vorhandene Referenz auf die Lokationsbündelstruktur"
                                 | ZD5 "Informative Referenz auf die Lokationsbündelstruktur"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z78/RFF:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"
                                 | Z31 "Lokationsbündelstruktur"
                                 | Z39 "Keine standardisierte Lokationsbündelstruktur vorhanden"
        1154  C an..70  D n13    "ID der Lokationsbündelstruktur"
        1156  C an..6   D an..6  "Fortlaufende Nummer eines Lokationsbündels im Geschäftsvorfall"

  SG4+24/SG8/SEQ+Z58:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z58 "Zuordnung Lokation zum Objektcode des Lokationsbündels"
                                 | ZC9 "Erwartete Zuordnung Lokation zum Objektcode des Lokationsbündels"
                                 | ZD0 "Im System vorhandene Zuordnung Lokation zum Objektcode des Lokationsbündels"
                                 | ZD6 "Informative Zuordnung Lokation zum Objektcode des Lokationsbündels"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z58/RFF+Z32:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | Z32 "Netzlokation"
                                  | Z18 "Marktlokation"
                                  | Z19 "Messlokation"
                                  | Z37 "Technische Ressource"
        1154  C an..70  R an..33  "ID einer Lokation"

  SG4+24/SG8+Z58/RFF+Z33:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z33 "Objektcode der Lokation in der Lokationsbündelstruktur"
        1154  C an..70  R n13    "Objekt Code"
        1156  C an..6   D an..6  "Fortlaufende Nummer eines Lokationsbündels im Geschäftsvorfall"

  SG4+24/SG8+Z58/RFF+Z34:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"
                                  | Z34 "vorgelagerte Messlokation"
                                  | Z35 "vorgelagerte Netzlokation"
        1154  C an..70  R an..33  "ID einer Lokation"

  SG4+24/SG8+Z58/RFF+Z16:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z16 "zugeordnete Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG8/SEQ+Z79:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"  Z79 "Bestandteil eines Produktpakets"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n1     "Produktpaket-ID"

  SG4+24/SG8+Z79/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z11 "Produkt"

  SG4+24/SG8+Z79/SG10/CCI:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z66 "Produkteigenschaft"

  SG4+24/SG8+Z79/SG10/CAV+ZH9:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZH9 "Code der Produkteigenschaft"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n13    "Code der Produkteigenschaft"

  SG4+24/SG8+Z79/SG10/CAV+ZV4:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZV4 "Wertedetails zum Produkt"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Merkmalswert"

  SG4+24/SG8/SEQ+ZH0:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"  ZH0 "Priorisierung erforderliches Produktpaket"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n1     "Referenz auf Produktpaket-ID"

  SG4+24/SG8+ZH0/SG10/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"               Z65 "Umsetzungsgradvorgabe des Produktpakets"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         N        "Merkmalsbeschreibung"
        7037  M an..17  N        "Merkmal, Code"
      4051    C an..3   R an..3  "Relevanz für Zuordnung des LF"  Z01 "Produktpaket ist vollumfänglich umzusetzen"  Z02

  SG4+24/SG8+ZH0/SG10/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Priorität"
                                | Z75 "1. Priorität"
                                | Z76 "2. Priorität"
                                | Z77 "3. Priorität"
                                | Z78 "4. Priorität"
                                | Z79 "5. Priorität"

  SG4+24/SG8/SEQ+Z51:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z51 "Daten der Netzlokation"
                                 | ZA9 "Erwartete Daten der Netzlokation"
                                 | ZB0 "Im System vorhandene Daten der Netzlokation"
                                 | ZD7 "Informative Daten der Netzlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z51/RFF+Z32:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z32 "Netzlokation"
        1154  C an..70  R an11   "ID der Netzlokation"

  SG4+24/SG8+Z51/SG10/CCI+++ZF2:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z49 "Steuerkanal"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZF2 "Kein Steuerkanal vorhanden"  ZF3 "Steuerkanal vorhanden"

  SG4+24/SG8+Z51/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z51/SG10+++ZB3/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"                                    Z91 "MSB"
        1131  C an..17  R n13    "MP-ID"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Eigenschaft des Messstellenbetreiber an der Lokation"
                                 | Z39 "Grundzuständiger Messstellenbetreiber"
                                 | Z40 "Wettbewerblicher Messstellenbetreiber"
                                 | Z41 "Auffangmessstellenbetreiber"

  SG4+24/SG8/SEQ+Z71:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z71 "Abrechnungsdaten der Netzlokation"
                                 | ZD8 "Informative Abrechnungsdaten der Netzlokation"
                                 | ZH1 "Erwartete Abrechnungsdaten der Netzlokation"
                                 | ZH2 "Im System vorhandene Abrechnungsdaten der Netzlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z71/PIA+Z02:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z09 "Artikel-ID"  Z10 "Gruppenartikel-ID"

  SG4+24/SG8+Z71/SG10/CCI+Z45:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z45 "Abrechnung der Blindarbeit"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZD9 "Abrechnung findet statt"  ZE0 "Abrechnung findet nicht statt"

  SG4+24/SG8+Z71/SG10+Z45/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZE4 "Zahler der Blindarbeit"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z36 "Anschlussnutzer"
                                 | Z37 "Lieferant"
                                 | Z38 "Zahler der Blindarbeit noch nicht festgelegt"

  SG4+24/SG8+Z71/SG10/CCI+Z46:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z46 "Zahlung der Blindarbeit durch Lieferanten"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZE1 "Zahlung der Blindarbeit durch Lieferanten mit Anschlussnutzer vereinbart"
                                 | ZE2

  SG4+24/SG8/SEQ+Z57:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z57 "OBIS-Daten der Netzlokation"
                                 | ZA7 "Erwartete OBIS-Daten der Netzlokation"
                                 | ZA8 "Im System vorhandene OBIS-Daten der Netzlokation"
                                 | ZD9 "Informative OBIS-Daten der Netzlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z57/RFF+Z32:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z32 "Netzlokation"
        1154  C an..70  R an11   "ID der Netzlokation"

  SG4+24/SG8+Z57/PIA+5:
    layout: |
      4347    M an..3   M n1      "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..13  "OBIS-Kennzahl der Netzlokation"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z57/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"

  SG4+24/SG8+Z57/SG10+++ZA8/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  ZD1 "Blindarbeitabrechnung / Betriebsführung"

  SG4+24/SG8+Z57/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"

  SG4+24/SG8+Z57/SG10+++ZA7/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z47 "Endkundenabrechnung"
                                | ZD1 "Blindarbeitabrechnung / Betriebsführung"

  SG4+24/SG8/SEQ+Z60:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z60 "Produkt-Daten der Netzlokation"
                                 | ZE0 "Informative Produkt-Daten der Netzlokation"
                                 | ZG8 "Erwartete Produkt-Daten der NeLo"
                                 | ZG9 "Im System vorhandene Produkt-Daten der NeLo"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z60/RFF+Z32:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z32 "Netzlokation"
        1154  C an..70  R an11   "ID einer Netzlokation"

  SG4+24/SG8+Z60/PIA+5:
    layout: |
      4347    M an..3   M n1     "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Konfigurationsprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z12 "Konfigurationsprodukt"

  SG4+24/SG8+Z60/SG10/CCI+11++ZF6:
    layout: |
      7059    C an..3   R n2     "Klassentyp, Code"  11 "Produkt"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZF6 "Kein Produkt zugeordnet"

  SG4+24/SG8+Z60/SG10/CCI+Z53:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Leistungskurvendefinition"

  SG4+24/SG8+Z60/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z60/SG10+++ZB3/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z88 "NB"  Z89 "LF"
        1131  C an..17  R n13    "MP-ID"

  SG4+24/SG8+Z60/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"  ZA8 "NB"

  SG4+24/SG8/SEQ+Z01:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z01 "Daten der Marktlokation"
                                 | Z80 "Erwartete Daten der Marktlokation"
                                 | Z81 "Im System vorhandene Daten der Marktlokation"
                                 | Z98 "Informative Daten der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z01/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG8+Z01/SG9/QTY+Z10:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"
                                 | Z10 "Leistung der Marktlokation"
                                 | 265 "Veranschlagte Jahresmenge Gesamt/Jahresverbrauchsprognose für spezifische Arbeit für tagesparameterabhängige Marktlokation"
                                 | Z08 "Angepasste elektrische Arbeit nach Anhang D der VDN-Richtlinie \"Lastprofile für unterbrechbare Verbrauchseinrichtungen\""
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..3  "Maßeinheit, Code"
                                 | Z16 "kWh/K (Kilowatt-Stunde/Kelvin)"
                                 | KWH "Kilowattstunde"
                                 | KWT "Kilowatt"

  SG4+24/SG8+Z01/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z01/SG9/QTY+Z07:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z07 "Tatsächlich bilanzierte Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z01/SG9/QTY+Z32:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z32 "Tatsächlich bilanzierte Ausfallarbeit"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z01/SG9/QTY+Z09:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z09 "Vorjahresverbrauch"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z01/SG10/CCI+Z30++Z06:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z30 "Lieferrichtung"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Lieferrichtung"    Z06 "Erzeugung"  Z07 "Verbrauch"

  SG4+24/SG8+Z01/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z01/SG10+++ZB3/CAV+Z89:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z89 "LF"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8+Z01/SG10+++ZB3/CAV+Z90:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z90 "ÜNB"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8+Z01/SG10+++ZB3/CAV+Z91:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"                                    Z91 "MSB"
        1131    C an..17  R an..17  "MP-ID"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  D an..3   "Eigenschaft des Messstellenbetreiber an der Lokation"
                                    | Z39 "Grundzuständiger Messstellenbetreiber"
                                    | Z40 "Wettbewerblicher Messstellenbetreiber"
                                    | Z41 "Auffangmessstellenbetreiber"
        7110#2  C an..35  D an..3   "Art der Leistungserbringung"
                                    | Z19 "Auf vertraglicher Grundlage gegenüber Anschlussnutzer / Anschlussnehmer"
                                    | Z20 "In der Ausübung der Weiterverpflichtung durch den gMSB"

  SG4+24/SG8+Z01/SG10/CCI+Z18:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z18 "Regelzone"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Regelzone"

  SG4+24/SG8+Z01/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z01/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z01/SG10/CCI+++E17:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | E17 "Verbrauchsaufteilung (in %) für temperaturabhängige Marktlokation"

  SG4+24/SG8+Z01/SG10+++E17/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z22 "Verbrauchsaufteilung in %"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R n..35  "Verbrauchsaufteilung in %"

  SG4+24/SG8+Z01/SG10/CCI+15++Z21:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z01/SG10+15++Z21/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z01/SG10/CCI+++E03:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  E03 "Spannungsebene der Marktlokation"

  SG4+24/SG8+Z01/SG10+++E03/CAV+E03:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Spannungsebene der Marktlokation"
                                | E03 "Höchstspannung"
                                | E04 "Hochspannung"
                                | E05 "Mittelspannung"
                                | E06 "Niederspannung"

  SG4+24/SG8+Z01/SG10+++E03/CAV+E07:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Umspannung der Marktlokation"
                                | E07 "Hös/HS Umspannung"
                                | E08 "HS/MS Umspannung"
                                | E09 "MS/NS Umspannung"

  SG4+24/SG8+Z01/SG10/CCI+++Z83:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z83 "Messtechnische Einordnung der Marktlokation"

  SG4+24/SG8+Z01/SG10+++Z83/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z52 "iMS"  Z53 "kME / mME"  Z68 "keine Messung"

  SG4+24/SG8+Z01/SG10/CCI+6++ZA8:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  6 "Verantwortlicher"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZA8 "NB"  ZA9 "ÜNB"

  SG4+24/SG8+Z01/SG10/CCI+Z31++ZA8:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z31 "Bereits ausgetauschte Aggregationsverantwortung in MaBiS"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZA8 "NB"  ZA9 "ÜNB"

  SG4+24/SG8+Z01/SG10/CCI+++ZC0:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZC0 "Prognose auf Basis von Werten"
                                 | ZA6 "Prognose auf Basis von Profilen"

  SG4+24/SG8+Z01/SG10+++ZC0/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Prognosegrundlage der Marktlokation"
                                | E02 "SLP/SEP"
                                | E14 "TLP/TEP"
                                | Z36 "TEP mit Referenzmessung"

  SG4+24/SG8+Z01/SG10/CCI+++Z34:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z34 "Art der erzeugenden Marktlokation"

  SG4+24/SG8+Z01/SG10+++Z34/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z33 "EEG-Marktlokation ohne DV-Pflicht"
                                | Z34 "KWKG-Marktlokation ohne DV-Pflicht"
                                | Z35 "sonstige Marktlokation"
                                | Z37 "EEG-Marktlokation mit DV-Pflicht"
                                | Z46 "KWKG-Marktlokation mit DV-Pflicht"

  SG4+24/SG8+Z01/SG10/CCI+++Z15:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z15 "Haushaltskunde gem. EnWG"  Z18 "Kein Haushaltskunde gem. EnWG"

  SG4+24/SG8+Z01/SG10/CCI+++Z88:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z88 "Netznutzung"

  SG4+24/SG8+Z01/SG10+++Z88/CAV+Z74:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z74 "Netznutzungsvertrag"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z08 "Direkter Vertrag zwischen Kunden und NB"
                                 | Z09 "Vertrag zwischen Lieferanten und NB"

  SG4+24/SG8+Z01/SG10+++Z88/CAV+Z73:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z73 "Zahlung der Netznutzung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"        Z10 "Kunde"  Z11 "Lieferant"

  SG4+24/SG8+Z01/SG10+++Z88/CAV+ZA7:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZA7 "Grundlage für Lieferscheinprüfung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"
                                 | Z12 "In der Marktkommunikation ausgetauschte Daten"
                                 | Z13 "Abweichend vertraglich mit Anschlussnutzer vereinbarte Grundlage"

  SG4+24/SG8+Z01/SG10/CCI+++Z89:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z89 "Empfänger der Vergütung"

  SG4+24/SG8+Z01/SG10+++Z89/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   N        "Merkmalswert, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Empfänger der Vergütung zur Einspeisung"  Z10 "Kunde"  Z11 "Lieferant"

  SG4+24/SG8+Z01/SG10/CCI+Z22++Z90:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z22 "Gesetzliche Kategorie"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Merkmal, Code"
                                 | Z90 "EEG-Veräußerungsform: Ausfallvergütung"
                                 | Z91 "EEG-Veräußerungsform: Marktprämie"
                                 | Z92 "Veräußerungsform ohne gesetzliche Vergütung"
                                 | Z94 "KWKG-Vergütung"

  SG4+24/SG8+Z01/SG10/CCI+Z23:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"                                 Z23 "Land der Förderung"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Land der Förderung"
        1131  C an..17  R a..4    "Codeliste, Code"  LAND "EDI@Energy Codeliste der europäischen Ländercodes"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG4+24/SG8+Z01/SG10/CCI+Z24++Z96:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"              Z24 "Status der Fernsteuerbarkeit"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Status der Fernsteuerbarkeit"
                                 | Z96
                                 | Z97 "Marktlokation ist technisch fernsteuerbar"
                                 | Z98

  SG4+24/SG8+Z01/SG10/CCI+Z36++ZC9:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z36 "Versorgungsart der Marktlokation"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZC9 "Ersatzversorgung"  ZD0 "Grundversorgung"  ZE3 "Ersatzbelieferung"

  SG4+24/SG8+Z01/SG10/CCI+Z42++ZB9:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z42 "Betriebszustand der Marktlokation"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZB9 "Marktlokation gesperrt"  ZD3 "Marktlokation im Regelbetrieb"

  SG4+24/SG8+Z01/SG10/CCI+ZA2++ZE9:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  ZA2 "Abwicklungsmodell"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZE9 "Modell 1 \"Bilanzierung an der Marktlokation\""
                                 | ZF0 "Modell 2 \"Bilanzierung im Bilanzierungsgebiet (BG) des LPB\""

  SG4+24/SG8+Z01/SG10/CCI+Z67:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z67 "Paket-ID"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an11   "Merkmal, Code"

  SG4+24/SG8/SEQ+Z29:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z29 "Daten der Marktlokation der beteiligten Marktrolle"

  SG4+24/SG8+Z29/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z29/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z29/SG9/QTY+Z07:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z07 "Tatsächlich bilanzierte Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z29/SG10/CCI+Z18:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z18 "Regelzone"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Regelzone"

  SG4+24/SG8+Z29/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z29/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z29/SG10/CCI+15++Z21:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z29/SG10+15++Z21/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z29/SG10/CCI+6++ZA8:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  6 "Verantwortlicher"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZA8 "NB"  ZA9 "ÜNB"

  SG4+24/SG8+Z29/SG10/CCI+++ZC0:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZC0 "Prognose auf Basis von Werten"
                                 | ZA6 "Prognose auf Basis von Profilen"

  SG4+24/SG8+Z29/SG10+++ZC0/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Prognosegrundlage der Marktlokation"
                                | E02 "SLP/SEP"
                                | E14 "TLP/TEP"
                                | Z36 "TEP mit Referenzmessung"

  SG4+24/SG8/SEQ+Z45:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z45 "Netznutzungsabrechnungsdaten der Marktlokation"
                                 | Z82 "Erwartete Netznutzungsabrechnungsdaten der Marktlokation"
                                 | Z83 "Im System vorhandene Netznutzungsabrechnungsdaten der Marktlokation"
                                 | Z84 "Differenz-Netznutzungsabrechnungsdaten der Marktlokation"
                                 | Z96 "Erwartete Differenz-Netznutzungsabrechnungsdaten der Marktlokation"
                                 | Z97 "Im System vorhandene Differenz-Netznutzungsabrechnungsdaten der Marktlokation"
                                 | ZE1 "Informative Netznutzungsabrechnungsdaten der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z45/PIA+Z02:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      Z02 "Gruppenartikel-ID / Artikel-ID"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z09 "Artikel-ID"  Z10 "Gruppenartikel-ID"

  SG4+24/SG8+Z45/SG9/QTY+Z38:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"
                                 | Z38 "Anzahl der abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..3  "Maßeinheit, Code"  H87 "Stück"

  SG4+24/SG8+Z45/SG9/QTY+Z16:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z16 "Gemeinderabatt"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG4+24/SG8+Z45/SG9/QTY+Z34:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z34 "Zuschlag"  Z35 "Abschlag"  Z37 "Kein Zu-/Abschlag"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG4+24/SG8+Z45/SG9/QTY+Z33:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z33 "Singulär genutzte Betriebsmittel"
        6060  M an..35  M n..35  "Menge"

  SG4+24/SG8+Z45/SG10/CCI+Z44++ZD8:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z44 "Berechnungspreis"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZD8 "Tag"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7036  C an..35  R n..35  "Preis, Betrag"

  SG4+24/SG8+Z45/SG10/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z39 "Code der Zählzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG4+24/SG8+Z45/SG10/CCI+Z38:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z38 "Code des Zählzeitregisters"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code des Zählzeitregisters"

  SG4+24/SG8+Z45/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z45/SG10+++ZB3/CAV:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z88 "NB"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8/SEQ+Z76:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z76 "Messstellenbetriebsabrechnungsdaten der Marktlokation"
                                 | ZC5 "Erwartete Messstellenbetriebsabrechnungsdaten der Marktlokation"
                                 | ZC6 "Im System vorhandene Messstellenbetriebsabrechnungsdaten der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z76/PIA:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      Z02 "Gruppenartikel-ID / Artikel-ID"  Z03
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  D an..35  "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z09 "Artikel-ID"

  SG4+24/SG8+Z76/SG9/QTY+Z38:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"
                                 | Z38 "Anzahl der abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..3  "Maßeinheit, Code"  H87 "Stück"

  SG4+24/SG8+Z76/SG9/QTY+Z35:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z35 "Abschlag"  Z46 "kein Abschlag"
        6060  M an..35  M n..35  "Menge"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG4+24/SG8/SEQ+Z27:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z27 "Erforderliches Messprodukt der Marktlokation"
                              | ZE2 "Informative Erforderliches Messprodukt der Marktlokation"

  SG4+24/SG8+Z27/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z27/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Messprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z11 "Produkt"

  SG4+24/SG8+Z27/SG10/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z39 "Code der Zählzeitdefinition"
                                 | Z41 "Keine Zählzeit für Messprodukt erforderlich"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG4+24/SG8+Z27/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"

  SG4+24/SG8+Z27/SG10+++ZA8/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z84 "Netznutzungsabrechnung"
                                | Z85 "Bilanzkreisabrechnung"
                                | Z86 "Mehrmindermengenabrechnung"
                                | Z92 "Übermittlung an das HKNR"
                                | ZE1

  SG4+24/SG8+Z27/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"

  SG4+24/SG8+Z27/SG10+++ZA7/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z84 "Netznutzungsabrechnung"
                                | Z85 "Bilanzkreisabrechnung"
                                | Z86 "Mehrmindermengenabrechnung"
                                | Z47 "Endkundenabrechnung"
                                | ZE1

  SG4+24/SG8+Z27/SG10/CCI+++ZA9:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA9 "ÜNB"

  SG4+24/SG8+Z27/SG10+++ZA9/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z85 "Bilanzkreisabrechnung"
                                | ZB5 "Zur Ermittlung der Ausgeglichenheit von Bilanzkreisen"

  SG4+24/SG8/SEQ+Z02:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z02 "OBIS-Daten der Marktlokation"
                                 | ZA1 "Erwartete OBIS-Daten der Marktlokation"
                                 | ZA2 "Im System vorhandene OBIS-Daten der Marktlokation"
                                 | ZE3 "Informative OBIS-Daten der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z02/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z02/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Marktlokation"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z02/SG10/CCI+++ZE4:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZE4 "Wertegranularität"

  SG4+24/SG8+Z02/SG10+++ZE4/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZD9 "Jährlich"
                                | ZE8 "Halbjährlich"
                                | ZE9 "Quartalsweise"
                                | ZB7 "Monatlich"

  SG4+24/SG8+Z02/SG10/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z39 "Code der Zählzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG4+24/SG8+Z02/SG10/CCI+Z38:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z38 "Code des Zählzeitregisters"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code des Zählzeitregisters"

  SG4+24/SG8+Z02/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"

  SG4+24/SG8+Z02/SG10+++ZA8/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z84 "Netznutzungsabrechnung"
                                | Z85 "Bilanzkreisabrechnung"
                                | Z86 "Mehrmindermengenabrechnung"
                                | Z92 "Übermittlung an das HKNR"
                                | ZE1

  SG4+24/SG8+Z02/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"

  SG4+24/SG8+Z02/SG10+++ZA7/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z84 "Netznutzungsabrechnung"
                                | Z85 "Bilanzkreisabrechnung"
                                | Z86 "Mehrmindermengenabrechnung"
                                | Z47 "Endkundenabrechnung"
                                | ZE1

  SG4+24/SG8+Z02/SG10/CCI+++ZA9:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA9 "ÜNB"

  SG4+24/SG8+Z02/SG10+++ZA9/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z85 "Bilanzkreisabrechnung"
                                | ZB5 "Zur Ermittlung der Ausgeglichenheit von Bilanzkreisen"

  SG4+24/SG8/SEQ+Z59:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z59 "Produkt-Daten der Marktlokation"
                                 | ZB5 "Erwartete Produkt-Daten der Marktlokation"
                                 | ZB6 "Im System vorhandene Produkt-Daten der Marktlokation"
                                 | ZE4 "Informative Produkt-Daten der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z59/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z59/PIA+5:
    layout: |
      4347    M an..3   M n1     "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z12 "Konfigurationsprodukt"

  SG4+24/SG8+Z59/SG10/CCI+11++ZF6:
    layout: |
      7059    C an..3   R n2     "Klassentyp, Code"  11 "Produkt"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZF6 "Kein Produkt zugeordnet"

  SG4+24/SG8+Z59/SG10/CCI+Z53:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Definition"

  SG4+24/SG8+Z59/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"  ZA7 "LF"

  SG4+24/SG8/SEQ+Z44:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z44 "Verbrauchsart und Nutzung der OBIS-Kennzahl an der Marktlokation"
                                 | ZD1 "Erwartete Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation"
                                 | ZD2 "Im System vorhandene Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation"
                                 | ZE5 "Informative Verbrauchsart und Nutzung der OBIS-Kennzahl an der Marktlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z44/RFF+Z10:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z10 "OBIS-Kennzahl"
        1154  C an..70  R an..70  "OBIS-Kennzahl"

  SG4+24/SG8+Z44/SG10/CCI:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z17 "Stromverbrauchsart"

  SG4+24/SG8+Z44/SG10/CAV+Z64:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Verbrauchsart"
                                | Z64 "Kraft/Licht"
                                | Z65 "Wärme/Kälte"
                                | ZE5 "E-Mobilität"
                                | ZA8 "Straßenbeleuchtung"
                                | ZB3 "Steuerung Wärmeabgabe"

  SG4+24/SG8+Z44/SG10/CAV+Z62:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Unterbrechbarkeit"
                                | Z62 "unterbrechbare Verbrauchseinrichtung"
                                | Z63 "nicht-unterbrechbare Verbrauchseinrichtung"

  SG4+24/SG8+Z44/SG10/CAV+Z56:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Wärmenutzung"
                                | Z56 "Speicherheizung"
                                | Z57 "Wärmepumpe (unspezifiziert)"
                                | Z61 "Direktheizung"
                                | ZV5 "Wärmepumpe (Wärme und Kälte)"
                                | ZV6 "Wärmepumpe (Kälte)"
                                | ZV7 "Wärmepumpe (Wärme)"

  SG4+24/SG8+Z44/SG10/CAV+ZE6:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Art der E-Mobilität"  ZE6 "Wallbox"  Z87 "E-Mobilitätsladesäule"  ZE7 "Ladepark"

  SG4+24/SG8/SEQ+Z30:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z30 "OBIS-Daten der Marktlokation der beteiligten Marktrolle"

  SG4+24/SG8+Z30/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Marktlokation"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8/SEQ+Z40:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z40 "Produkt-Daten der Marktlokation des NB"
                                 | ZD3 "Erwartete Produkt-Daten der Marktlokation des NB"
                                 | ZD4 "Im System vorhandene Produkt-Daten der Marktlokation des NB"
                                 | ZE6 "Informative Produkt-Daten der Marktlokation des NB"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z40/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produkt-/Leistungsnummer"                 AUA "Ausfallarbeit"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z08 "Medium"

  SG4+24/SG8/SEQ+Z15:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z15 "Daten der Tranche"
                                 | Z94 "Erwartete Daten der Tranche"
                                 | Z95 "Im System vorhandene Daten der Tranche"
                                 | ZE7 "Informative Daten der Tranche"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z15/RFF+Z20:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z20 "Tranche"
        1154  C an..70  R n11    "ID der Tranche"

  SG4+24/SG8+Z15/RFF+Z16:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z16 "zugeordnete Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG8+Z15/SG9/QTY+Z07:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z07 "Tatsächlich bilanzierte Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z15/SG9/QTY+11:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  11 "Aufteilungsmenge"
        6060  M an..35  M n..35  "Mengenangabe in %"
        6411  C an..8   R an..2  "Maßeinheit, Code"  P1 "Prozent"

  SG4+24/SG8+Z15/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z15/SG10+++ZB3/CAV:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z89 "LF"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8+Z15/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z15/SG10/CCI+++Z89:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z89 "Empfänger der Vergütung"

  SG4+24/SG8+Z15/SG10+++Z89/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   N        "Merkmalswert, Code"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Empfänger der Vergütung zur Einspeisung"  Z10 "Kunde"  Z11 "Lieferant"

  SG4+24/SG8+Z15/SG10/CCI+Z37++ZD1:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z37 "Basis zur Bildung der Tranchengröße"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZD1 "Prozentual"
                                 | ZD2 "Aufteilungsfaktor auf Basis von Referenzenträger/installierter Leistung"

  SG4+24/SG8/SEQ+Z31:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z31 "Daten der Tranche der beteiligten Marktrolle"

  SG4+24/SG8+Z31/SG10/CCI:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8/SEQ+Z16:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z16 "Erforderliches Produkt der Tranche"
                              | ZE8 "Informative Erforderliches Produkt der Tranche"

  SG4+24/SG8+Z16/RFF+Z20:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z20 "Tranche"
        1154  C an..70  R n11    "ID einer Tranche"

  SG4+24/SG8+Z16/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Messprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z11 "Produkt"

  SG4+24/SG8+Z16/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"

  SG4+24/SG8+Z16/SG10+++ZA8/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z85 "Bilanzkreisabrechnung"  Z92 "Übermittlung an das HKNR"

  SG4+24/SG8+Z16/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"

  SG4+24/SG8+Z16/SG10+++ZA7/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z85 "Bilanzkreisabrechnung"  Z47 "Endkundenabrechnung"

  SG4+24/SG8+Z16/SG10/CCI+++ZA9:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA9 "ÜNB"

  SG4+24/SG8+Z16/SG10+++ZA9/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z85 "Bilanzkreisabrechnung"
                                | ZB5 "Zur Ermittlung der Ausgeglichenheit von Bilanzkreisen"

  SG4+24/SG8/SEQ+Z17:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z17 "OBIS-Daten der Tranche"
                                 | Z99 "Erwartete OBIS-Daten der Tranche"
                                 | ZA0 "Im System vorhandene OBIS-Daten der Tranche"
                                 | ZE9 "Informative OBIS-Daten der Tranche"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z17/RFF+Z20:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z20 "Tranche"
        1154  C an..70  R n11    "ID einer Tranche"

  SG4+24/SG8+Z17/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Tranche"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z17/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"

  SG4+24/SG8+Z17/SG10+++ZA8/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z85 "Bilanzkreisabrechnung"  Z92 "Übermittlung an das HKNR"

  SG4+24/SG8+Z17/SG10/CCI+++ZA7:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA7 "LF"

  SG4+24/SG8+Z17/SG10+++ZA7/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  Z85 "Bilanzkreisabrechnung"  Z47 "Endkundenabrechnung"

  SG4+24/SG8+Z17/SG10/CCI+++ZA9:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA9 "ÜNB"

  SG4+24/SG8+Z17/SG10+++ZA9/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | Z85 "Bilanzkreisabrechnung"
                                | ZB5 "Zur Ermittlung der Ausgeglichenheit von Bilanzkreisen"

  SG4+24/SG8/SEQ+Z32:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z32 "OBIS-Daten der Tranche der beteiligten Marktrolle"

  SG4+24/SG8+Z32/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Tranche"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8/SEQ+Z52:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z52 "Daten der Technischen Ressource"
                                 | ZF0 "Informative Daten der Technischen Ressource"
                                 | ZG4 "Erwartete Daten der Technischen Ressource"
                                 | ZG5 "Im System vorhandene Daten der Technischen Ressource"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z52/RFF+Z37:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z37 "Technische Ressource"
        1154  C an..70  R an11   "ID der Technischen Ressource"

  SG4+24/SG8+Z52/RFF+Z34:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z34 "vorgelagerte Messlokation"
        1154  C an..70  R an33   "ID einer Lokation"

  SG4+24/SG8+Z52/RFF+Z16:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z16 "zugeordnete Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG8+Z52/RFF+Z38:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z38 "Steuerbare Ressource"
        1154  C an..70  R an11   "ID der Steuerbaren Ressource"

  SG4+24/SG8+Z52/RFF+Z32:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z32 "Netzlokation"
        1154  C an..70  R an11   "ID der Netzlokation"

  SG4+24/SG8+Z52/SG9/QTY+Z43:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z43 "Nennleistung (Aufnahme)"
        6060  M an..35  M n..9   "Menge"
        6411  C an..8   R a3     "Maßeinheit, Code"  KWT "Kilowatt"

  SG4+24/SG8+Z52/SG9/QTY+Z44:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z44 "Nennleistung (Abgabe)"
        6060  M an..35  M n..9   "Menge"
        6411  C an..8   R a3     "Maßeinheit, Code"  KWT "Kilowatt"

  SG4+24/SG8+Z52/SG9/QTY+Z42:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z42 "Speicherkapazität"
        6060  M an..35  M n..15  "Menge"
        6411  C an..8   R a3     "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z52/SG10/CCI+Z17:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z17 "Stromverbrauchsart"  Z50 "Stromerzeugungsart"  Z56 "Speicher"

  SG4+24/SG8+Z52/SG10+Z17/CAV+Z64:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Verbrauchsart"
                                | Z64 "Kraft/Licht"
                                | Z65 "Wärme/Kälte"
                                | ZE5 "E-Mobilität"
                                | ZA8 "Straßenbeleuchtung"

  SG4+24/SG8+Z52/SG10+Z17/CAV+Z56:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Wärmenutzung"
                                | Z56 "Speicherheizung"
                                | Z57 "Wärmepumpe (unspezifiziert)"
                                | Z61 "Direktheizung"
                                | ZV5 "Wärmepumpe (Wärme und Kälte)"
                                | ZV6 "Wärmepumpe (Kälte)"
                                | ZV7 "Wärmepumpe (Wärme)"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZE6:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Art der E-Mobilität"  ZE6 "Wallbox"  Z87 "E-Mobilitätsladesäule"  ZE7 "Ladepark"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZF5:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Erzeugungsart"
                                | ZF5 "Solar"
                                | ZF6 "Wind"
                                | ZG0 "Gas"
                                | ZG1 "Wasser"
                                | ZG5 "Sonstige Erzeugungsart"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZF7:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZF7 "Wasserstoffspeicher"
                                | ZF8 "Pumpspeicher"
                                | ZF9 "Batteriespeicher"
                                | ZG6 "Sonstige Speicherart"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZG8:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Kategorie der verbrauchenden Technischen Ressource"
                                | ZG8 "Technischen Ressource fällt unter § 14a EnWG"
                                | ZG9 "Technischen Ressource fällt nicht unter § 14a EnWG"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZH0:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Inbetriebsetzungsdatum der verbrauchenden Technischen Ressource nach § 14a EnWG"
                                | ZH0 "Inbetriebsetzung der TR nach 2023"
                                | ZH1 "Inbetriebsetzung der TR vor 2024"

  SG4+24/SG8+Z52/SG10+Z17/CAV+ZH2:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZH2 "Wechselmöglichkeit in das § 14a EnWG-Modell gem. Festlegung BK6-22-300 einmalig noch möglich"
                                | ZH3 "Wechselmöglichkeit in das § 14a EnWG-Modell gem. Festlegung BK6-22-300 nicht möglich"
                                | ZH4 "Befristet im alten § 14a EnWG-Modell bis 2028 ohne Wechselmöglichkeit"
                                | ZH5

  SG4+24/SG8+Z52/SG10/CCI+Z63:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z63 "Information zu weiteren technischen Einrichtungen"

  SG4+24/SG8+Z52/SG10+Z63/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZH7 "Weitere technische Einrichtungen vorhanden"
                                | ZH8 "Keine weitere technische Einrichtung vorhanden"

  SG4+24/SG8/SEQ+Z62:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z62 "Daten der Steuerbaren Ressource"
                                 | ZB1 "Erwartete Daten der Steuerbaren Ressource"
                                 | ZB2 "Im System vorhandene Daten der Steuerbaren Ressource"
                                 | ZF1 "Informative Daten der Steuerbaren Ressource"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z62/RFF+Z38:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z38 "Steuerbare Ressource"
        1154  C an..70  R an11   "ID der Steuerbaren Ressource"

  SG4+24/SG8+Z62/SG10/CCI+Z49:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z49 "Steuerkanal"

  SG4+24/SG8+Z62/SG10+Z49/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZF2 "Leistungsbeschreibung des Steuerkanals"
        1131  C an..17  R an..3  "Codeliste, Code"     Z14 "An/Aus"  Z15 "Gestuft"

  SG4+24/SG8+Z62/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z62/SG10+++ZB3/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"                                    Z91 "MSB"
        1131  C an..17  R n13    "MP-ID"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Eigenschaft des Messstellenbetreiber an der Lokation"
                                 | Z39 "Grundzuständiger Messstellenbetreiber"
                                 | Z40 "Wettbewerblicher Messstellenbetreiber"
                                 | Z41 "Auffangmessstellenbetreiber"

  SG4+24/SG8/SEQ+Z61:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z61 "Produkt-Daten der Steuerbaren Ressource"
                                 | ZB3 "Erwartete Produkt-Daten der Steuerbaren Ressource"
                                 | ZB4 "Im System vorhandene Produkt-Daten der Steuerbaren Ressource"
                                 | ZF2 "Informative Produkt-Daten der Steuerbaren Ressource"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z61/RFF+Z38:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z38 "Steuerbare Ressource"
        1154  C an..70  R an11   "ID einer Steuerbaren Ressource"

  SG4+24/SG8+Z61/PIA+5:
    layout: |
      4347    M an..3   M n1     "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n13    "Konfigurationsprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z12 "Konfigurationsprodukt"

  SG4+24/SG8+Z61/SG10/CCI+Z52:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z52 "Code der Schaltzeitdefinition"
                                 | Z53 "Code der Leistungskurvendefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Definition"

  SG4+24/SG8+Z61/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z61/SG10+++ZB3/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z88 "NB"  Z89 "LF"
        1131  C an..17  R n13    "MP-ID"

  SG4+24/SG8+Z61/SG10/CCI+++ZA8:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZA8 "NB"  ZA7 "LF"

  SG4+24/SG8/SEQ+Z18:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z18 "Daten der Messlokation"
                                 | ZG6 "Erwartete Daten der Messlokation"
                                 | ZG7 "Im System vorhandene Daten der Messlokation"
                                 | ZF3 "Informative Daten der Messlokation"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z18/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID der Messlokation"

  SG4+24/SG8+Z18/RFF+Z16:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z16 "zugeordnete Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG8+Z18/RFF+Z05:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z05 "Abrechnung des Messstellenbetriebs über NNE"
        1154  C an..70  R an..70  "Abrechnung über NNE (Ja/Nein)"

  SG4+24/SG8+Z18/SG10/CCI+++ZB3:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB3 "Zugeordneter Marktpartner"

  SG4+24/SG8+Z18/SG10+++ZB3/CAV+Z91:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"                                    Z91 "MSB"
        1131    C an..17  R an..17  "MP-ID"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..3   "Eigenschaft des Messstellenbetreiber an der Lokation"
                                    | Z39 "Grundzuständiger Messstellenbetreiber"
                                    | Z40 "Wettbewerblicher Messstellenbetreiber"
                                    | Z41 "Auffangmessstellenbetreiber"
        7110#2  C an..35  D an..3   "Art der Leistungserbringung"
                                    | Z19 "Auf vertraglicher Grundlage gegenüber Anschlussnutzer / Anschlussnehmer"
                                    | Z20 "In der Ausübung der Weiterverpflichtung durch den gMSB"

  SG4+24/SG8+Z18/SG10+++ZB3/CAV+ZF0:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZF0 "gMSB"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8+Z18/SG10+++ZB3/CAV+ZB4:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  ZB4 "MSBA"
        1131  C an..17  R an..17  "MP-ID"

  SG4+24/SG8+Z18/SG10/CCI+++E04:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  E04 "Spannungsebene der Messlokation"

  SG4+24/SG8+Z18/SG10+++E04/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Spannungsebene der Messlokation"
                                | E03 "Höchstspannung"
                                | E04 "Hochspannung"
                                | E05 "Mittelspannung"
                                | E06 "Niederspannung"

  SG4+24/SG8+Z18/SG10/CCI+Z01++Z82:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"   Z01 "Verwendungsumfang"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Verwendungsumfang"
                                 | Z82 "ID der prozessual behandelten Messlokation"
                                 | Z81 "ID der Messlokation im Lokationsbündel"

  SG4+24/SG8+Z18/SG10/CCI+Z32++ZC1:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z32 "Betriebszustand der Messlokation"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZC1  ZC2  ZC3 "Messlokation im Regelbetrieb"

  SG4+24/SG8/SEQ+Z19:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"
                              | Z19 "Erforderliches Produkt der Messlokation"
                              | ZF4 "Informative Erforderliches Produkt der Messlokation"

  SG4+24/SG8+Z19/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG4+24/SG8+Z19/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z19/PIA+5:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R n..13  "Messprodukt-Code"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"  Z11 "Produkt"

  SG4+24/SG8+Z19/SG10/CCI+Z35:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z35 "Beschreibung erforderlicher Wert"

  SG4+24/SG8+Z19/SG10+Z35/CAV+ZC9:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  ZC9 "Zweite Messung für Vergleichsmessung erforderlich"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"        Z06 "vorhanden"  Z07 "nicht vorhanden"

  SG4+24/SG8+Z19/SG10+Z35/CAV+Z88:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z88 "NB"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Merkmalswert"        Z06 "vorhanden"  Z07 "nicht vorhanden"

  SG4+24/SG8+Z19/SG10/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z39 "Code der Zählzeitdefinition"
                                 | Z41 "Keine Zählzeit für Messprodukt erforderlich"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG4+24/SG8/SEQ+Z03:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z03 "Zähleinrichtungsdaten"
                                 | ZA3 "Erwartete Zähleinrichtungsdaten"
                                 | ZA4 "Im System vorhandene Zähleinrichtungsdaten"
                                 | ZF5 "Informative Zähleinrichtungsdaten"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z03/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  D an..70  "ID einer Messlokation"

  SG4+24/SG8+Z03/RFF+Z14:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z14 "Smartmeter-Gateway"
        1154  C an..70  R an..70  "Identifikation / Nummer des Smartmeter-Gateways"

  SG4+24/SG8+Z03/SG10/CCI+++E13:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  E13 "Zählertyp"

  SG4+24/SG8+Z03/SG10+++E13/CAV+AHZ:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"
                                 | AHZ "analoger Haushaltszähler (Drehstrom)"
                                 | WSZ "analoger Wechselstromzähler"
                                 | LAZ "Lastgangzähler"
                                 | MAZ "Maximumzähler"
                                 | MME "moderne Messeinrichtung nach MsbG"
                                 | EHZ "elektronischer Haushaltszähler"
                                 | IVA "Individuelle Abstimmung (Sonderausstattung)"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D an..3  "Zählertyp"
                                 | Z01 "EDL40"
                                 | Z02 "EDL21"
                                 | Z03 "sonstiger EHZ"
                                 | Z04 "Standard"
                                 | Z05 "MeDa-Zähler"

  SG4+24/SG8+Z03/SG10+++E13/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4+24/SG8+Z03/SG10+++E13/CAV+ETZ:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"  ETZ "Eintarif"  ZTZ "Zweitarif"  NTZ "Mehrtarif"

  SG4+24/SG8+Z03/SG10+++E13/CAV+ERZ:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Energierichtung"  ERZ "Einrichtungszähler"  ZRZ "Zweirichtungszähler"

  SG4+24/SG8+Z03/SG10+++E13/CAV+Z58:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   R an..3  "Merkmalswert, Code"  Z58 "Fernschaltung der Zähleinrichtung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..3  "Merkmalswert"        Z06 "vorhanden"  Z07 "nicht vorhanden"

  SG4+24/SG8+Z03/SG10/CCI+++Z28:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z28 "Befestigungsart Zähleinrichtung"

  SG4+24/SG8+Z03/SG10+++Z28/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Befestigungsart"
                                | BKE "Stecktechnik (Befestigungs- und Kontaktierungseinrichtung)"
                                | DPA "3-Dreipunktaufhängung"
                                | HUT "Hutschiene"

  SG4+24/SG8+Z03/SG10/CCI+++E12:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  E12 "Messwerterfassung an der Zähleinrichtung"

  SG4+24/SG8+Z03/SG10+++E12/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Messwerterfassung"  AMR "fernauslesbare Zähler"  MMR "manuell ausgelesene Zähler"

  SG4+24/SG8/SEQ+Z20:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z20 "OBIS-Daten der Zähleinrichtung"
                                 | ZA5 "Erwartete OBIS-Daten der Zähleinrichtung"
                                 | ZA6 "Im System vorhandene OBIS-Daten der Zähleinrichtung"
                                 | ZF6 "Informative OBIS-Daten der Zähleinrichtung"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z20/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"  Z14 "Smartmeter-Gateway"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4+24/SG8+Z20/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG4+24/SG8+Z20/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z20/RFF+AGK:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AGK "Anwendungsreferenznummer"
        1154  C an..70  R an..70  "Referenz, Identifikation"

  SG4+24/SG8+Z20/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "OBIS-Kennzahl der Zähleinrichtung"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z20/SG10/CCI+++ZE4:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZE4 "Wertegranularität"

  SG4+24/SG8+Z20/SG10+++ZE4/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZD9 "Jährlich"
                                | ZE8 "Halbjährlich"
                                | ZE9 "Quartalsweise"
                                | ZB7 "Monatlich"

  SG4+24/SG8+Z20/SG10/CCI+Z39:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z39 "Code der Zählzeitdefinition"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         D        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code der Zählzeitdefinition"

  SG4+24/SG8+Z20/SG10/CCI+Z38:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z38 "Code des Zählzeitregisters"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Code des Zählzeitregisters"

  SG4+24/SG8+Z20/SG10/CCI+11++Z33:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  11 "Produkt"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z33 "Vor- und Nachkommastellen des Zählwerkes"

  SG4+24/SG8+Z20/SG10+11++Z33/CAV:
    layout: |
      C889      M         M        "Merkmalswert"
        7111    C an..3   N        "Merkmalswert, Code"
        1131    C an..17  N        "Codeliste, Code"
        3055    C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R n..35  "Angabe der Vorkommastelle"
        7110#2  C an..35  R n..35  "Angabe der Nachkommastelle"

  SG4+24/SG8+Z20/SG10/CCI+++Z63:
    layout: |
      7059    C an..3   N         "Klassentyp, Code"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..3   "Merkmal, Code"  Z63 "Lokale Kennzeichnung zu Kontrollzwecken"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7036  C an..35  R an..35  "Bezeichnung des Zählwerks auf dem Gerät"

  SG4+24/SG8+Z20/SG10/CCI+Z10++Z59:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"      Z10 "Schwachlastfähigkeit"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Schwachlastfähigkeit"  Z59 "Nicht-Schwachlast fähig"  Z60 "Schwachlast fähig"

  SG4+24/SG8/SEQ+Z04:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z04 "Wandlerdaten"
                                 | ZB9 "Erwartete Wandlerdaten"
                                 | ZC0 "Im System vorhandene Wandlerdaten"
                                 | ZF7 "Informative Wandlerdaten"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z04/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4+24/SG8+Z04/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z25 "Wandler"

  SG4+24/SG8+Z04/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4+24/SG8+Z04/SG10/CAV:
    layout: |
      C889    M         M        "Merkmalswert"
        7111  C an..3   D an..3  "Merkmalswert, Code"
                                 | MIW "Messwandlersatz Strom"
                                 | MPW "Kombimesswandlersatz (Strom und Spannung)"
                                 | MBW "Blockstromwandler"
                                 | MUW "Messwandlersatz Spannung"
        1131  C an..17  N        "Codeliste, Code"
        3055  C an..3   N        "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  D n..35  "Wandlerfaktor"

  SG4+24/SG8/SEQ+Z05:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z05 "Kommunikationseinrichtungsdaten"
                                 | ZB7 "Erwartete Kommunikationseinrichtungsdaten"
                                 | ZB8 "Im System vorhandene Kommunikationseinrichtungsdaten"
                                 | ZF8 "Informative Kommunikationseinrichtungsdaten"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z05/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4+24/SG8+Z05/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z26 "Kommunikationseinrichtung"

  SG4+24/SG8+Z05/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4+24/SG8+Z05/SG10/CAV+GSM:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Kommunikationseinrichtungstyp"
                                | GSM "GSM/GPRS/UMTS-Kom.-Einr."
                                | ETH "Ethernet-Kom.-Einricht. LAN/WLAN"
                                | PLC "PLC-Kom.-Einrichtung"
                                | PST "Festnetz-Kom.-Einricht. TAE"
                                | DSL "DSL-Kom.Einr."
                                | LTE "LTE-Kom.-Einr."

  SG4+24/SG8/SEQ+Z06:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z06 "Daten der technischen Steuereinrichtung"
                                 | ZC1 "Erwartete Daten der technischen Steuereinrichtung"
                                 | ZC2 "Im System vorhandene Daten der technischen Steuereinrichtung"
                                 | ZF9 "Informative Daten der technischen Steuereinrichtung"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z06/RFF+MG:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  MG "Gerätenummer des Zählers"
        1154  C an..70  R an..70  "Gerätenummer"

  SG4+24/SG8+Z06/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z27 "Technische Steuereinrichtung"

  SG4+24/SG8+Z06/SG10/CAV+Z30:
    layout: |
      C889      M         M         "Merkmalswert"
        7111    C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131    C an..17  N         "Codeliste, Code"
        3055    C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110    C an..35  R an..35  "Gerätenummer"
        7110#2  C an..35  D an..35  "Merkmalswert"

  SG4+24/SG8+Z06/SG10/CAV+RSU:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Steuereinrichtungstyp"  RSU "Rundsteuerempfänger"  TSU "Tarifschaltuhr"

  SG4+24/SG8/SEQ+Z13:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z13 "Smartmeter-Gateway"
                                 | ZC3 "Erwartetes Smartmeter-Gateway"
                                 | ZC4 "Im System vorhandenes Smartmeter-Gateway"
                                 | ZG0 "Informative Smartmeter-Gateway"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z13/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z75 "Smartmeter-Gateway"

  SG4+24/SG8+Z13/SG10/CAV:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Gerätenummer"

  SG4+24/SG8/SEQ+Z14:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z14 "Steuerbox"
                                 | ZH3 "Erwartete Daten der Steuerbox"
                                 | ZH4 "Im System vorhandene Daten der Steuerbox"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z14/RFF+Z14:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z14 "Smartmeter-Gateway"
        1154  C an..70  R an..70  "Identifikation / Nummer des Smartmeter-Gateways"

  SG4+24/SG8+Z14/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z14/SG10/CCI:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z76 "Steuerbox"

  SG4+24/SG8+Z14/SG10/CAV:
    layout: |
      C889    M         M         "Merkmalswert"
        7111  C an..3   R an..3   "Merkmalswert, Code"  Z30 "Gerätenummer"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   N         "Verantwortliche Stelle für die Codepflege, Code"
        7110  C an..35  R an..35  "Gerätenummer"

  SG4+24/SG8/SEQ+Z21:
    layout: |
      1229    C an..3   R an..3   "Handlung, Code"
                                  | Z21 "Profildaten"
                                  | Z85 "Erwartete Profildaten"
                                  | Z86 "Im System vorhandene Profildaten"
                                  | ZG1 "Informative Profildaten"
      C286    C         D         "Information über eine Folge"
        1050  M an..10  M an..10  "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z21/RFF+Z12:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z12 "Referenz auf ein Profil"
        1154  C an..70  R an..70  "Version des Profils"

  SG4+24/SG8+Z21/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z21/SG10/CCI+Z07:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z07 "Profiltyp"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | Z38 "Gewerbe allgemein"
                                 | Z39 "Gewerbe werktags 8 - 18 Uhr"
                                 | Z40 "Gewerbe mit starkem bis überwiegendem Verbrauch in den Abendstunden"
                                 | Z41 "Gewerbe durchlaufend"
                                 | Z42 "Gewerbe Laden/Friseur"
                                 | Z43 "Gewerbe Bäckerei mit Backstube"
                                 | Z44 "Gewerbe Wochenendbetrieb"
                                 | Z45 "Landwirtschaftsbetriebe allgemein"
                                 | Z46 "Landwirtschaftsbetriebe mit Milchwirtschaft/Nebenerwerbs-Tierzucht"
                                 | Z47 "Landwirtschaft ohne Milchvieh"
                                 | Z48 "Haushalt"
                                 | Z49 "Bandlast"
                                 | Z50 "unterbrechbare Verbrauchseinrichtung"
                                 | Z51 "Heizwärmespeicher"
                                 | Z52 "Straßenbeleuchtung"
                                 | Z53 "Photovoltaik-Marktlokation"
                                 | Z54 "Blockheizkraftwerk"
                                 | Z55 "sonstige verbrauchende Marktlokation"
                                 | Z56 "sonstige erzeugende Marktlokation"
                                 | ZC6 "E-Mobilität Ladepunkt im öffentlichen Bereich"
                                 | ZC7 "E-Mobilität Ladepunkt eines Haushalts"
                                 | ZC8 "E-Mobilität Ladepunkt eines Gewerbes"

  SG4+24/SG8+Z21/SG10/CCI+Z02:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"  Z04 "Standardeinspeiseprofil"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Verfahren"         E01 "synthetisches Verfahren"  Z10 "analytisches Verfahren"

  SG4+24/SG8+Z21/SG10+Z02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8+Z21/SG10/CCI+Z06:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"   Z06 "Normierungsfaktor"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Normierungsfaktor"  Z35 "1.000.000 kWh/a"  Z37 "1.000.000 kW"

  SG4+24/SG8+Z21/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8/SEQ+Z33:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z33 "Profildaten der beteiligten Marktrolle"

  SG4+24/SG8+Z33/SG10/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Verfahren"         E01 "synthetisches Verfahren"

  SG4+24/SG8+Z33/SG10/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8/SEQ+Z08:
    layout: |
      1229    C an..3   R an..3   "Handlung, Code"
                                  | Z08 "Profilschardaten"
                                  | Z87 "Erwartete Profilschardaten"
                                  | Z88 "Im System vorhandene Profilschardaten"
                                  | ZG2 "Informative Profilschardaten"
      C286    C         D         "Information über eine Folge"
        1050  M an..10  M an..10  "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z08/RFF+Z12:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z12 "Referenz auf ein Profil"
        1154  C an..70  R an..70  "Version des Profils"

  SG4+24/SG8+Z08/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z08/PIA+Z01:
    layout: |
      4347    M an..3   M an..3  "Produkt-/Erzeugnisnummer, Qualifier"      Z01 "Berechnung Tagesmitteltemperatur"
      C212    M         M        "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  N        "Produkt-/Leistungsnummer"
        7143  C an..3   R an..3  "Art der Produkt-/ Leistungsnummer, Code"
                                 | Z03 "24h-Mittelwert"
                                 | Z04 "vom Anbieter zur Verfügung gestellte, äquivalente Tagesmitteltemperatur"
                                 | Z05 "Äquivalente Tagesmitteltemperatur"

  SG4+24/SG8+Z08/SG9/QTY+Z11:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z11 "Anteil A"
        6060  M an..35  M n..5   "Anteil A in %"

  SG4+24/SG8+Z08/SG9/QTY+Z12:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z12 "Anteil B"
        6060  M an..35  M n..5   "Anteil B in %"

  SG4+24/SG8+Z08/SG9/QTY+Z13:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z13 "Anteil C"
        6060  M an..35  M n..5   "Anteil C in %"

  SG4+24/SG8+Z08/SG9/QTY+Z14:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z14 "Anteil D"
        6060  M an..35  M n..5   "Anteil D in %"

  SG4+24/SG8+Z08/SG9/QTY+Z15:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z15 "Bezugstemperatur"
        6060  M an..35  M n..35  "Temperatur in °C"

  SG4+24/SG8+Z08/SG10/CCI+Z07++Z38:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z07 "Profiltyp"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | Z38 "Gewerbe allgemein"
                                 | Z39 "Gewerbe werktags 8 - 18 Uhr"
                                 | Z40 "Gewerbe mit starkem bis überwiegendem Verbrauch in den Abendstunden"
                                 | Z41 "Gewerbe durchlaufend"
                                 | Z42 "Gewerbe Laden/Friseur"
                                 | Z43 "Gewerbe Bäckerei mit Backstube"
                                 | Z44 "Gewerbe Wochenendbetrieb"
                                 | Z45 "Landwirtschaftsbetriebe allgemein"
                                 | Z46 "Landwirtschaftsbetriebe mit Milchwirtschaft/Nebenerwerbs-Tierzucht"
                                 | Z47 "Landwirtschaft ohne Milchvieh"
                                 | Z48 "Haushalt"
                                 | Z49 "Bandlast"
                                 | Z50 "unterbrechbare Verbrauchseinrichtung"
                                 | Z51 "Heizwärmespeicher"
                                 | Z52 "Straßenbeleuchtung"
                                 | Z53 "Photovoltaik-Marktlokation"
                                 | Z54 "Blockheizkraftwerk"
                                 | Z55 "sonstige verbrauchende Marktlokation"
                                 | Z56 "sonstige erzeugende Marktlokation"

  SG4+24/SG8+Z08/SG10/CCI+++Z12:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  Z12 "Profilschar"

  SG4+24/SG8+Z08/SG10+++Z12/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code der Profilschar"

  SG4+24/SG8+Z08/SG10/CCI+Z03++E01:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"
                                 | Z03 "tagesparameterabhängiges Lastprofil"
                                 | Z05 "tagesparameterabhängiges Einspeiseprofil"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Verfahren"         E01 "synthetisches Verfahren"  Z10 "analytisches Verfahren"

  SG4+24/SG8+Z08/SG10+Z03++E01/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8+Z08/SG10/CCI+Z06++Z35:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"   Z06 "Normierungsfaktor"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Normierungsfaktor"  Z35 "1.000.000 kWh/a"  Z36 "300 kWh/K"  Z37 "1.000.000 kW"

  SG4+24/SG8+Z08/SG10/CCI+Z11++Z61:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"      Z11 "Begrenzungskonstante"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Begrenzungskonstante"  Z61 "0"  Z62 "1"

  SG4+24/SG8+Z08/SG10/CCI+Z99:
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

  SG4+24/SG8+Z08/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8/SEQ+Z38:
    layout: |
      1229    C an..3   R an..3   "Handlung, Code"
                                  | Z38 "Referenzprofildaten"
                                  | Z89 "Erwartete Referenzprofildaten"
                                  | Z90 "Im System vorhandene Referenzprofildaten"
                                  | ZG3 "Informative Referenzprofildaten"
      C286    C         D         "Information über eine Folge"
        1050  M an..10  M an..10  "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z38/RFF+Z12:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z12 "Referenz auf ein Profil"
        1154  C an..70  R an..70  "Version des Profils"

  SG4+24/SG8+Z38/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID einer Marktlokation"

  SG4+24/SG8+Z38/SG10/CCI+Z07:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z07 "Profiltyp"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | Z53 "Photovoltaik-Marktlokation"
                                 | Z56 "sonstige erzeugende Marktlokation"

  SG4+24/SG8+Z38/SG10/CCI+Z05:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z05 "tagesparameterabhängiges Einspeiseprofil"

  SG4+24/SG8+Z38/SG10+Z05/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Referenzprofils"

  SG4+24/SG8+Z38/SG10/CCI+Z06:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"   Z06 "Normierungsfaktor"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Normierungsfaktor"  Z35 "1.000.000 kWh/a"  Z37 "1.000.000 kW"

  SG4+24/SG8+Z38/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8/SEQ+Z22:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z22 "Daten der Summenzeitreihe"

  SG4+24/SG8+Z22/RFF+AVE:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  AVE "Meldepunkt"
        1154  C an..70  R an33   "ID der Summenzeitreihe"

  SG4+24/SG8+Z22/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version der Zeitreihe"

  SG4+24/SG8+Z22/SG10/CCI+++ZB4:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB4 "Bezeichnung der Summenzeitreihe"

  SG4+24/SG8+Z22/SG10+++ZB4/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Bezeichnung der Summenzeitreihe"
                                | Z95 "BG-SZR (Kategorie B)"
                                | Z96 "BG-SZR (Kategorie C)"
                                | Z97 "BK-SZR (Kategorie A)"
                                | Z98 "BK-SZR (Kategorie B) auf Ebene Regelzone"
                                | Z99 "BK-SZR (Kategorie B) auf Ebene Bilanzierungsgebiet"
                                | ZA0 "BK-SZR (Kategorie C)"
                                | ZA1 "LF-SZR (Kategorie A)"
                                | ZA2 "LF-SZR (Kategorie B) auf Ebene Regelzone"
                                | ZA3 "LF-SZR (Kategorie B) auf Ebene Bilanzierungsgebiet"
                                | ZA4 "Deltazeitreihenübertrag (DZÜ)"
                                | ZA5 "Netzzeitreihe (NZR)"
                                | ZA6 "Abrechnungssummenzeitreihe"
                                | ZF1 "Netzgangzeitreihe (NGZ)"
                                | ZG7 "BK-SZR (eMob, täglich)"

  SG4+24/SG8+Z22/SG10/CCI+6++ZA8:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  6 "Verantwortlicher"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an..3  "Marktrolle"        ZA8 "NB"  ZA9 "ÜNB"  ZB7 "BIKO"

  SG4+24/SG8+Z22/SG10/CCI+Z18:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z18 "Regelzone"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Regelzone"

  SG4+24/SG8+Z22/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z22/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z22/SG10/CCI+15++Z21:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z22/SG10+15++Z21/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z22/SG10/CCI+++ZB6:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB6 "Bezugszeitraum der Summenzeitreihe"

  SG4+24/SG8+Z22/SG10+++ZB6/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Bezugszeitraum der Summenzeitreihe"  Z94 "Monat"  Z93 "Tag"

  SG4+24/SG8+Z22/SG10/CCI+++ZB5:
    layout: |
      7059    C an..3   N        "Klassentyp, Code"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"  ZB5 "Spannungsebene der Summenzeitreihe"

  SG4+24/SG8+Z22/SG10+++ZB5/CAV+E03:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Spannungsebene der Summenzeitreihe"
                                | E03 "Höchstspannung"
                                | E04 "Hochspannung"
                                | E05 "Mittelspannung"
                                | E06 "Niederspannung"

  SG4+24/SG8+Z22/SG10+++ZB5/CAV+E07:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Umspannung"  E07 "Hös/HS Umspannung"  E08 "HS/MS Umspannung"  E09 "MS/NS Umspannung"

  SG4+24/SG8+Z22/SG10/CCI+Z25++Z01:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"                                 Z25 "Datenstatus zur Zeitreihe"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Datenstatus zur Zeitreihe für Bilanzkreissummen"
                                 | Z01 "Abrechnungsdaten"
                                 | Z03 "Abgerechnete Daten"
                                 | Z04 "Abrechnungsdaten Korrektur-BKA"
                                 | ZA5 "Abgerechnete Daten Korrektur-BKA"

  SG4+24/SG8+Z22/SG10/CCI+Z48++ZE7:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"                         Z48 "Zuordnungsregel des ZP der NGZ zur NZR"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Zuordnungs Regel des ZP der NGZ zur NZR"  ZE7  ZE8

  SG4+24/SG8/SEQ+Z23:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z23 "Produkt-Daten der Summenzeitreihe"

  SG4+24/SG8+Z23/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produktidentifikation der Summenzeitreihe"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z08 "Medium"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z23/SG9/QTY+79:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  79 "Energiemenge summiert (Summenwert, Bilanzsumme)"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z23/SG9+79/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z23/SG9+79/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z23/SG9/QTY+Z17:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z17 "Korrekturfaktor"
        6060  M an..35  M n..35  "Korrekturfaktor"

  SG4+24/SG8/SEQ+Z24:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z24 "Daten der Überführungszeitreihe"

  SG4+24/SG8+Z24/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version der Zeitreihe"

  SG4+24/SG8+Z24/SG10/CCI+15:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z24/SG10+15/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Überführungszeitreihentyps"

  SG4+24/SG8+Z24/SG10/CCI+Z18:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z18 "Regelzone"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  R an..17  "Regelzone"

  SG4+24/SG8+Z24/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z24/SG10/CCI+Z28:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z28 "Bilanzkreis \"an\""
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z24/SG10/CCI+Z29:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z29 "Bilanzkreis \"von\""
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z24/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z24/SG10/CCI+Z25:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"                       Z25 "Datenstatus zur Zeitreihe"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Datenstatus zur Überführungszeitreihe"
                                 | Z01 "Abrechnungsdaten"
                                 | Z03 "Abgerechnete Daten"
                                 | Z04 "Abrechnungsdaten Korrektur-BKA"
                                 | ZA5 "Abgerechnete Daten Korrektur-BKA"

  SG4+24/SG8/SEQ+Z25:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z25 "Produkt-Daten der Überführungszeitreihe"

  SG4+24/SG8+Z25/PIA+5:
    layout: |
      4347    M an..3   M an..3   "Produkt-/Erzeugnisnummer, Qualifier"      5 "Produktidentifikation"
      C212    M         M         "Waren-/Leistungsnummer, Identifikation"
        7140  C an..35  R an..35  "Produktidentifikation der Überführungszeitreihe"
        7143  C an..3   R an..3   "Art der Produkt-/ Leistungsnummer, Code"  Z08 "Medium"  SRW "OBIS-Kennzahl"

  SG4+24/SG8+Z25/SG9/QTY+79:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  79 "Energiemenge summiert (Summenwert, Bilanzsumme)"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z25/SG9/DTM+163:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 163 "Verarbeitung, Beginndatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z25/SG9/DTM+164:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 164 "Verarbeitung, Endedatum/-zeit"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8/SEQ+Z47:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z47 "Datenstand des ÜNB"

  SG4+24/SG8+Z47/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z47/SG9/QTY+Z36:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z36 "Energiemenge: DZÜ-Anteil"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z47/SG9+Z36/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z47/SG9+Z36/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z47/SG9/QTY+Z45:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z45 "Zu bilanzierende Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z47/SG9+Z45/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z47/SG9+Z45/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z47/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z47/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z47/SG10/CCI+15:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z47/SG10+15/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z47/SG10/CCI+Z02:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"  Z04 "Standardeinspeiseprofil"

  SG4+24/SG8+Z47/SG10+Z02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8+Z47/SG10/CCI+6:
    layout: |
      7059    C an..3   R n1     "Klassentyp, Code"  6 "Verantwortlicher"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZA8 "NB"  ZA9 "ÜNB"

  SG4+24/SG8+Z47/SG10+6/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZG3 "Lokation im Regelbetrieb"
                                | ZG4 "Lokation außerhalb des Regelbetriebs (Stilllegung)"

  SG4+24/SG8/SEQ+Z72:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z72 "Datenstand des NB"

  SG4+24/SG8+Z72/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M n2     "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R a3     "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z72/SG9/QTY+Z45:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z45 "Zu bilanzierende Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R a3     "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z72/SG9+Z45/DTM+158:
    layout: |
      C507    M         M       "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M n3    "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  158 "Bilanzierungsbeginn"
        2380  C an..35  R an15  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R n3    "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z72/SG9+Z45/DTM+159:
    layout: |
      C507    M         M       "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M n3    "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an15  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R n3    "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z72/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an16   "Bilanzkreis"

  SG4+24/SG8+Z72/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  R an16   "Bilanzierungsgebiet"

  SG4+24/SG8+Z72/SG10/CCI+15:
    layout: |
      7059    C an..3   R n2     "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z72/SG10+15/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z72/SG10/CCI+Z02:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"  Z04 "Standardeinspeiseprofil"

  SG4+24/SG8+Z72/SG10+Z02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8+Z72/SG10/CCI+6:
    layout: |
      7059    C an..3   R n1     "Klassentyp, Code"  6 "Verantwortlicher"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     ZA8 "NB"  ZA9 "ÜNB"

  SG4+24/SG8+Z72/SG10+6/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZG3 "Lokation im Regelbetrieb"
                                | ZG4 "Lokation außerhalb des Regelbetriebs (Stilllegung)"

  SG4+24/SG8/SEQ+Z48:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z48 "Abgerechnete Daten der Bilanzkreissummenzeitreihe des ÜNB"

  SG4+24/SG8+Z48/RFF+AVE:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  AVE "Meldepunkt"
        1154  C an..70  R an33   "ID der Summenzeitreihe"

  SG4+24/SG8+Z48/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version der Zeitreihe"

  SG4+24/SG8+Z48/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z48/SG9/QTY+Z07:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z07 "Tatsächlich bilanzierte Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z48/SG9+Z07/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z48/SG9+Z07/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z48/SG10/CCI+Z19:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z19 "Bilanzkreis"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzkreis"

  SG4+24/SG8+Z48/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z48/SG10/CCI+15:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z48/SG10+15/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z48/SG10/CCI+Z02:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"  Z04 "Standardeinspeiseprofil"

  SG4+24/SG8+Z48/SG10+Z02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8/SEQ+Z49:
    layout: |
      1229  C an..3  R an..3  "Handlung, Code"  Z49 "Abgerechnete Daten der Bilanzierungsgebietssummenzeitreihe des ÜNB"

  SG4+24/SG8+Z49/RFF+AVE:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  AVE "Meldepunkt"
        1154  C an..70  R an33   "ID der Summenzeitreihe"

  SG4+24/SG8+Z49/RFF+AUU:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AUU "Referenz auf eine Zeitreihe"
        1154  C an..70  R an..70  "Version der Zeitreihe"

  SG4+24/SG8+Z49/SG9/QTY+31:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  31 "Veranschlagte Jahresmenge Gesamt"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z49/SG9/QTY+Z07:
    layout: |
      C186    M         M        "Mengenangaben"
        6063  M an..3   M an..3  "Menge, Qualifier"  Z07 "Tatsächlich bilanzierte Energiemenge"
        6060  M an..35  M n..35  "Mengenangabe"
        6411  C an..8   R an..3  "Maßeinheit, Code"  KWH "Kilowattstunde"

  SG4+24/SG8+Z49/SG9+Z07/DTM+158:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"
                                  | 158 "Bilanzierungsbeginn"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z49/SG9+Z07/DTM+159:
    layout: |
      C507    M         M         "Datum/Uhrzeit/Zeitspanne"
        2005  M an..3   M an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier"  159 "Bilanzierungsende"
        2380  C an..35  R an..35  "Datum oder Uhrzeit oder Zeitspanne, Wert"
        2379  C an..3   R an..3   "Datums- oder Uhrzeit- oder Zeitspannen-Format, Code"         303 "CCYYMMDDHHMMZZZ"

  SG4+24/SG8+Z49/SG10/CCI+Z20:
    layout: |
      7059    C an..3   R an..3   "Klassentyp, Code"  Z20 "Bilanzierungsgebiet"
      C502    C         N         "Einzelheiten zu Maßangaben"
        6313  C an..3   N         "Gemessene Dimension, Code"
      C240    C         R         "Merkmalsbeschreibung"
        7037  M an..17  M an..17  "Bilanzierungsgebiet"

  SG4+24/SG8+Z49/SG10/CCI+15:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  15 "Struktur"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"     Z21 "Summenzeitreihentyp"

  SG4+24/SG8+Z49/SG10+15/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Zeitreihentyps"

  SG4+24/SG8+Z49/SG10/CCI+Z02:
    layout: |
      7059  C an..3  R an..3  "Klassentyp, Code"  Z02 "Standardlastprofil"  Z04 "Standardeinspeiseprofil"

  SG4+24/SG8+Z49/SG10+Z02/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Code des Normierten Profils"

  SG4+24/SG8/SEQ+Z75:
    layout: |
      1229    C an..3   R an..3  "Handlung, Code"
                                 | Z75 "Daten des Kunden des Lieferanten"
                                 | Z92 "Erwartete Daten des Kunden des Lieferanten"
                                 | Z93 "Im System vorhandene Daten des Kunden des Lieferanten"
      C286    C         D        "Information über eine Folge"
        1050  M an..10  M n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG8+Z75/SG10/CCI:
    layout: |
      7059    C an..3   R an..3  "Klassentyp, Code"  Z61 "Grundlage zur Verringerung der Umlagen nach EnFG"
      C502    C         N        "Einzelheiten zu Maßangaben"
        6313  C an..3   N        "Gemessene Dimension, Code"
      C240    C         R        "Merkmalsbeschreibung"
        7037  M an..17  M an..3  "Merkmal, Code"
                                 | ZF9 "Kunde erfüllt die Voraussetzung nach EnFG"
                                 | ZG0 "Kunde erfüllt nicht die Voraussetzung nach EnFG"
                                 | ZG1

  SG4+24/SG8+Z75/SG10/CAV:
    layout: |
      C889    M        M        "Merkmalswert"
        7111  C an..3  R an..3  "Merkmalswert, Code"
                                | ZU5 "§ 21 EnFG Stromspeicher und Verlustenergie"
                                | ZU6 "§ 22 EnFG elektrisch angetriebene Wärmepumpen"
                                | ZU7 "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen"
                                | ZU8 "§ 24 EnFG Herstellung von Grünen Wasserstoff"
                                | ZU9 "§§ 30 - 35 EnFG stromkostenintensive Unternehmen"
                                | ZV0 "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen"
                                | ZV1 "§ 37 EnFG Schienenbahnen"
                                | ZV2 "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr"
                                | ZV3 "§ 39 EnFG Landstromanlagen"

  SG4+24/SG12/NAD+Z09:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z09 "Kunde des LF"
                                  | Z47 "Erwarteter Kunde des LF"
                                  | Z48 "Im System vorhandener Kunde des LF"
                                  | Z65 "Informativer Kunde des LF"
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

  SG4+24/SG12+Z09/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z09/RFF+AVC:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  AVC "Kundennummer beim Lieferanten"
        1154  C an..70  R an..70  "Kundennummer beim LF"

  SG4+24/SG12+Z09/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG12/NAD+Z04:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z04 "Korrespondenzanschrift des Kunden des LF"
                                  | Z49 "Erwartete Korrespondenzanschrift des Kunden des LF"
                                  | Z50 "Im System vorhandene Korrespondenzanschrift des Kunden des LF"
                                  | Z66 "Informative Korrespondenzanschrift des Kunden des LF"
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

  SG4+24/SG12+Z04/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z04/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG12/NAD+Z07:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z07 "Kunde des MSB"
                                  | Z39 "Erwarteter Kunde des MSB"
                                  | Z40 "Im System vorhandener Kunde des MSB"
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

  SG4+24/SG12+Z07/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z07/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID der Messlokation"

  SG4+24/SG12/NAD+Z08:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z08 "Korrespondenzanschrift des Kunden des MSB"
                                  | Z41 "Erwartete Korrespondenzanschrift des Kunden des MSB"
                                  | Z42 "Im System vorhandene Korrespondenzanschrift des Kunden des MSB"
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

  SG4+24/SG12+Z08/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12/NAD+Z25:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z25 "Kunde des NB"
                                  | Z51 "Erwarteter Kunde des Netzbetreibers"
                                  | Z52 "Im System vorhandener Kunde des Netzbetreibers"
                                  | Z67 "Informativer Kundenname des NB"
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

  SG4+24/SG12+Z25/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z25/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG12/NAD+Z26:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z26 "Korrespondenzanschrift des Kunden des NB"
                                  | Z53 "Erwartete Korrespondenzanschrift des Kunden des Netzbetreibers"
                                  | Z54 "Im System vorhandene Korrespondenzanschrift des Kunden des Netzbetreibers"
                                  | Z68 "Informative Korrespondenzanschrift des Kunde des NB"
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

  SG4+24/SG12+Z26/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z26/RFF+Z18:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"
        1154  C an..70  R n11    "ID der Marktlokation"

  SG4+24/SG12/NAD+EO:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | EO  "Anschlussnehmer"
                                  | Z55 "Erwarteter Anschlussnehmer"
                                  | Z56 "Im System vorhandener Anschlussnehmer"
                                  | Z69 "Informative Daten des Anschlussnehmers"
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

  SG4+24/SG12+EO/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12/NAD+DDO:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | DDO "Hausverwalter"
                                  | Z57 "Erwarteter Hausverwalter"
                                  | Z58 "Im System vorhandener Hausverwalter"
                                  | Z70 "Informative Daten des Hausverwalters"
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

  SG4+24/SG12+DDO/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12/NAD+VY:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"                           VY "andere zugehörige Partei"
      C082    C         R         "Identifikation des Beteiligten"
        3039  M an..35  M an..35  "MP-ID"
        1131  C an..17  N         "Codeliste, Code"
        3055  C an..3   R an..3   "Verantwortliche Stelle für die Codepflege, Code"
                                  | 9   "GS1"
                                  | 293 "DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.)"

  SG4+24/SG12+VY/RFF:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z18 "Marktlokation"  Z20 "Tranche"
        1154  C an..70  R n11    "ID einer Marktlokation / Tranche"

  SG4+24/SG12/NAD+DP:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | DP  "Lieferanschrift"
                                  | Z59 "Erwartete Marktlokationsanschrift"
                                  | Z60 "Im System vorhandene Marktlokationsanschrift"
                                  | Z63 "Informative Marktlokationsanschrift"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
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

  SG4+24/SG12+DP/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12/NAD+Z03:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z03 "Messlokationsadresse"
                                  | Z43 "Erwartete Messlokationsadresse"
                                  | Z44 "Im System vorhandene Messlokationsadresse"
                                  | Z64 "Informative Messlokationsadresse"
      C082    C         N         "Identifikation des Beteiligten"
        3039  M an..35  N         "Beteiligter, Identifikation"
      C058    C         D         "Name und Anschrift"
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

  SG4+24/SG12+Z03/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z03/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  SG4+24/SG12/NAD+Z05:
    layout: |
      3035    M an..3   M an..3   "Beteiligter, Qualifier"
                                  | Z05 "Name und Adresse für die Ablesekarte"
                                  | Z45 "Erwarteter Name und Adresse für die Ablesekarte"
                                  | Z46 "Im System vorhandener Name und Adresse für die Ablesekarte"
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

  SG4+24/SG12+Z05/RFF+Z46:
    layout: |
      C506    M         M        "Referenz"
        1153  M an..3   M an..3  "Referenz, Qualifier"  Z46 "Referenz auf Zeitraum-ID"
        1154  C an..70  R n..6   "Referenz auf Zeitraum-ID"

  SG4+24/SG12+Z05/RFF+Z19:
    layout: |
      C506    M         M         "Referenz"
        1153  M an..3   M an..3   "Referenz, Qualifier"  Z19 "Messlokation"
        1154  C an..70  R an..70  "ID einer Messlokation"

  UNT:
    layout: |
      0074  M n..6    M n..6    "Anzahl der Segmente in einer Nachricht"
      0062  M an..14  M an..14  "Nachrichten-Referenznummer"
