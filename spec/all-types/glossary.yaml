# English words for BDEW's names. Go names and JSON keys follow from them, so a released entry must not change.
# What stands in brackets is for findings only. See "Names" in docs/spec-format.md.
format: 2
sources: [The names are those of BDEW's MIGs. The words for them are model-made.]

# The first of these that can vary is the value that its segment is about.
main: [2380, 6060, 5004, 5118, 1154, 3225, 7140, 4405, 9013, 4440, 7111, 7037, CAV.1131, CCI.1131, 7110, 7081]

general:
  AJT.1082: Codeliste
  Abschnittskennung, codiert: Abschnittskennung
  Aktion, codiert: Aktion
  Anwendungsfehler, Code: Fehlercode
  Art der Produkt-/ Leistungsnummer, Code: Art der Nummer
  Art der Produkt-/Leistungsnummer, Code: Art der Nummer
  Art der Vereinbarung, Code: Art der Vereinbarung
  Art des Kommunikationsmittels, Code: Kommunikationsweg
  Beschreibungsformat, Code: Form der Beschreibung
  Beteiligter, Identifikation: ID
  Beteiligter, Qualifier: Rolle
  Beteiligter: Name
  Bezeichnung: ID
  Codeliste, Code: Codeliste
  Datum oder Uhrzeit oder Zeitspanne, Wert: Zeitangabe
  Datums- oder Uhrzeit- oder Zeitspannen-Format, Code: Datumsformat
  Datums- oder Uhrzeit- oder Zeitspannen-Funktion, Qualifier: Art der Zeitangabe
  Datums- oder Uhrzeits- oder Zeitspannen-Funktion, Qualifier: Art der Zeitangabe
  Dokumentenname, Code: Art des Dokuments
  Dokumentenstatus, Code: Status des Dokuments
  Dokumentenzeile-Aktion, Code: Aktion
  Einzelpreisbasis, Menge: Preisbasis
  Equipment, Qualifier: Art des Geräts
  Format für den Namen des Beteiligten, Code: Art des Namens
  Freier Text, Code: Code
  Freier Text: Text
  Funktion des Ansprechpartners, Code: Funktion
  Geldbetrag, Qualifier: Art des Betrags
  Geldbetrag: Betrag
  Handlung, Code: Art
  Identifikator: ID
  Klassentyp, Code: Art des Merkmals
  Kommunikationsadresse, Identifikation: Nummer oder Adresse
  Kommunikationsadresse, Qualifier: Kommunikationsweg
  Ländername, Code: Land
  MP-ID: MP-ID
  Maßeinheit, Code: Einheit
  Menge, Qualifier: Art der Menge
  Merkmal, Code: Merkmal
  Merkmalswert, Code: Code
  Merkmalswert: Wert
  Nachrichtenfunktion, Code: Funktion der Nachricht
  Objekt, Qualifier: Art des Objekts
  Objektidentifikation, Qualifier: Art der Nummer
  Ort: Ort
  Ortsangabe, Nummer: ID
  Ortsangabe, Qualifier: Art des Orts
  Postleitzahl, Code: Postleitzahl
  Postleitzahl: Postleitzahl
  Preis, Betrag: Preis
  Preis, Qualifier: Art des Preises
  Preisart, Code: Preisart
  Produkt-/Erzeugnisnummer, Qualifier: Zweck der Nummer
  Produkt-/Leistungsbeschreibung, Code: Code der Beschreibung
  Produkt-/Leistungsbeschreibung: Beschreibung
  Produkt-/Leistungsnummer: Artikel
  Produkt/Leistung, Code: Code
  Produktgruppen-Art, Code: Art der Produktgruppe
  Prozentsatz, Qualifier: Art des Prozentsatzes
  Referenz, Identifikation: Nummer
  Referenz, Qualifier: Art der Referenz
  Service-Segmentbezeichner, codiert: Service-Segment
  Status, Code: Status
  Statusanlass, Code: Grund
  Statusanlaß, Code: Grund
  Statuskategorie, Code: Art des Status
  Straße und Hausnummer oder Postfach: Straße oder Postfach
  Syntax-Fehler, codiert: Fehlercode
  Teilnehmerbezeichnung, Qualifier: Vergabestelle der MP-ID
  Textbezug, Qualifier: Art des Texts
  Verantwortliche Stelle für die Codepflege, Code: Vergabestelle
  Verarbeitungsinformation, Qualifier: Art der Angabe
  Vereinbarung, Qualifier: Gegenstand der Vereinbarung
  Wertebereich, Qualifier: Art des Wertebereichs
  Wertebereichsgrenze, obere: Obergrenze
  Wertebereichsgrenze, untere: Untergrenze
  Währung, Code: Währung
  Währung, Qualifier: Zweck der Währung
  Währungsverwendung, Qualifier: Art der Währung
  Zahlungsbedingung, Qualifier: Art der Bedingung
  Zoll-/Steuer-/Gebühren-Art, Code: Steuerart
  Zoll-/Steuer-/Gebührenfunktion, Qualifier: Art der Abgabe
  Zu- oder Abschlag, Qualifier: Art

elements:
  "0001": syntax
  "0002": syntax version
  "0004": sender
  "0007": {en: sender agency, type: Agency}
  "0007#2": {en: receiver agency, type: Agency}
  "0010": receiver
  "0013": {en: service segment, type: ServiceSegment, codes: values}
  "0017": date
  "0019": time
  "0020": reference
  "0026": application (reference)
  "0035": test (indicator)
  "0036": message count
  "0051": controlling agency
  "0052": directory version
  "0054": {en: directory release, codes: values}
  "0057": version
  "0062": reference
  "0065": {en: type, type: CheckedType, codes: values}
  "0068": common reference
  "0070": {en: part number, type: Text}
  "0073": {en: part position, type: PartPosition}
  "0081": section code
  "0083": {en: action, type: Action}
  "0085": {en: error (code), type: SyntaxError}
  "0096": {en: position, type: Text}
  "0098": {en: element position, type: Text}
  "0104": {en: component position, type: Text}
  1001: {en: kind, type: DocumentKind}
  1004: number
  1056: {en: version, type: Text}
  1082: {en: (position) number, type: Text}
  1131: {en: (code) list, type: List, codes: values}
  1131#2: second (code) list
  1131#3: third (code) list
  1153: kind
  1154: {en: ID, type: Text}
  1225: {en: (message) function, type: Function}
  1229: kind
  1373: {en: (document) status, type: DocumentStatus}
  1490: {en: (transaction) number, type: Text}
  1496: {en: (position) number, type: Text}
  2005: kind
  2379: {en: format, type: DateFormat}
  2380: date
  3035: role
  3036: name
  3039: ID
  3042: street
  3045: {en: name kind, type: NameKind}
  3055: {en: agency, type: Agency}
  3124: description
  3139: function
  3148: address
  3155: {en: kind, type: ChannelKind}
  3164: city
  3192: holder
  3192#2: holder continued
  3194: IBAN
  3207: country
  3223: source
  3225: ID
  3227: kind
  3251: postcode
  3412: name
  3432: bank
  3433: BIC
  4051: completeness
  4347: kind
  4405: status
  4440: text
  4441: kind
  4451: kind
  5004: amount
  5025: kind
  5118: amount
  5125: kind
  5284: base (quantity)
  5379: kind
  5387: kind
  6060: quantity
  6063: kind
  6152: maximum
  6162: minimum
  6167: kind
  6343: use
  6345: code
  6347: kind
  6411: {en: unit, type: Unit}
  7008: text
  7008#2: (description) text continued
  7009: detail
  7036: value
  7037: code
  7059: kind
  7077: form
  7081: code
  7110: value
  7111: code
  7140: {en: product, type: Text}
  7143: kind
  7402: number
  7405: kind
  7431: kind
  7433: kind
  7495: kind
  8053: kind
  8260: {en: (transaction) number, type: Text}
  9012: {en: period ID, type: Text}
  9013: {en: reason, type: Text}
  9015: category
  9321: code
  AJT.1082: {en: (code) list, type: List, codes: values}
  BGM.1001: {en: (message) kind, type: MessageKind}
  BGM.1004: (document) number
  CAV.1131: {en: ID, type: Text}
  CAV+Z30.7110#2: (device number) continued
  CCI.1131: code
  IDE+24.7402: (transaction) number
  LIN.7140: {en: article, type: Text}
  LIN.7143: {en: article kind, type: ArticleKind}
  PIA+Z02.7140: {en: ID, type: Text}
  RFF+Z13.1154: {en: PID, type: PID, codes: values}
  Angabe der Nachkommastelle: {en: after point, type: Text}
  Angabe der Vorkommastelle: {en: before point, type: Text}
  APN-Name: name
  Art der Leistungserbringung: basis
  Beschreibung Zählzeitdefinitionstyp: description
  Betroffene Lokation: location kind
  Code des Prüfschritts: (answer) code
  Common Name des Zertifikats: common name
  Datenaustauschreferenz der referenzierten Datei: interchange
  Dienstanbieter: provider
  Eigenschaft des Messstellenbetreiber an der Lokation: role
  Endpunkt-Adresse GWA-Admin-Service: admin service (endpoint)
  Endpunkt-Adresse GWA-Management: management (endpoint)
  Endpunkt-Adresse GWA-NTP: NTP (endpoint)
  Gebührenkategorie der Konzessionsabgabe: category
  Gericht: court
  Handelsregister-Nummer: number
  ID der Marktlokation / Referenz auf Zeitraum-ID: {en: (location or period) ID, type: Text}
  Konzessionsabgabe in Euro/kWh: rate
  Messprodukt-Position-Code: product
  Nachrichten-/Vorgangsnummer: number
  obere Grenze der IP-Range des Absenders: end
  oberer Schwellwert: upper (limit)
  Password: password
  Passwort: password
  Produktpaket-ID: {en: package ID, type: Text}
  Rechenschrittidentifikator: {en: step ID, type: Text}
  Referenz auf ID der Marktlokation / Tranche: {en: location ID, type: Text}
  Referenz auf Produktpaket-ID: {en: package ID, type: Text}
  Referenz auf Zeitraum-ID: {en: period ID, type: Text}
  Seriennummer des Zertifikats: serial number
  Transaktionsgrundergänzung: detail
  Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung: (transaction reason) for end
  untere Grenze der IP-Range des Absenders: start
  unterer Schwellwert: lower (limit)
  URI der Sub-CA: (URI of the certificate) authority
  User: user
  Verfahren: method
  Verwendungszweck LF: {en: supplier purpose code, alone: true}
  Verwendungszweck NB: {en: grid operator purpose code, alone: true}
  Verwendungszweck ÜNB: {en: TSO purpose code, alone: true}
  Wandlerfaktor: {en: factor, alone: true}
  Zeilennummer: {en: line, type: Text}
  Zeitraum-ID: {en: period ID, type: Text}
  Zeitraum-ID aus der Übermittlung der Berechnungsformel: {en: period ID, type: Text}
  Zieladresse URI IPv4 für die Bereitstellung der Werte: (target URI for IP) v4
  Zieladresse URI IPv6 für die Bereitstellung der Werte: (target URI for IP) v6
  FTX+ACD.4440#3: receipt interchange
  FTX+ACD.4440#4: receipt number
  FTX+ACD.4441: type
  CAV+AHZ.7110: detail
  CAV+:::G10.7110: {en: value, codes: values}

nodes:
  Abgerechnete Daten der Bilanzierungsgebietssummenzeitreihe: settled area series
  Abgerechnete Daten der Bilanzkreissummenzeitreihe: settled group series
  Ablesedatum: reading date
  Abonnement: subscription
  Abrechnung Blindarbeit: reactive energy billing
  Abrechnung des Messstellenbetriebs über NNE: metering billed with grid usage
  Abrechnungsdaten der Netzlokation: grid location billing
  Abrechnungsintervall des LF: supplier billing interval
  Abschlag: discount
  Abschnitts-Kontrollsegment: section separator
  Abweisung der Summenzeitreihe: series rejection
  Abweisung Statusmeldung/-änderung: status rejection
  Abwicklungsmodell: settlement model
  Adresse für Treffpunkt: {en: meeting address, type: Address}
  Aggregationsverantwortung in MaBiS: aggregator (in MaBiS)
  Allgemeine Information (Feld für allgemeine Hinweise): remark
  Änderung zum, Gültigkeit, Beginndatum: change date
  Änderungsmöglichkeit der Konfiguration im SMGW: changeability
  Angabe der Priorisierung für GeLi Gas: rank
  Angaben zum Wertebereich: range
  angeforderter Betrag: claimed amount
  Anschlussnehmer: connection owner
  Ansicht des Senders: sender view
  Ansprechpartner: contact
  Ansprechpartner Abrechnungsprozesse: {en: billing department, type: Department}
  Ansprechpartner beim Kunden: customer contact
  Ansprechpartner beim Nachrichtenabsender: sender contact
  Ansprechpartner Bewegungsdaten: {en: readings department, type: Department}
  Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement: {en: balancing department, type: Department}
  Ansprechpartner Einspeiseprozesse: {en: feed-in department, type: Department}
  Ansprechpartner Kündigungsprozess: {en: termination department, type: Department}
  Ansprechpartner MMMA Prozesse: {en: imbalance department, type: Department}
  Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung der Anschlussnutzung: {en: disconnection department, type: Department}
  Ansprechpartner Rahmenverträge: {en: contracts department, type: Department}
  Ansprechpartner Stammdatenprozesse: {en: master data department, type: Department}
  Ansprechpartner Technischer Netzanschluss für Neuanlagen und Anlagenumbau: {en: grid connection department, type: Department}
  Ansprechpartner Übertragungsweg / Datenaustausch: {en: data exchange department, type: Department}
  Ansprechpartner Wechselprozesse: {en: switching department, type: Department}
  Ansprechpartner zum Gegenvorschlag bzw. zur Korrekturanforderung: contact (for the counterproposal)
  Ansprechpartner, der den Gegenvorschlag ablehnt: contact (who refuses the counterproposal)
  Anteil A: share A (of the equivalent temperature)
  Anteil A der äquivalenten Tagesmitteltemperatur: share A (of the equivalent temperature)
  Anteil B: share B (of the equivalent temperature)
  Anteil B der äquivalenten Tagesmitteltemperatur: share B (of the equivalent temperature)
  Anteil C: share C (of the equivalent temperature)
  Anteil C der äquivalenten Tagesmitteltemperatur: share C (of the equivalent temperature)
  Anteil D: share D (of the equivalent temperature)
  Anteil D der äquivalenten Tagesmitteltemperatur: share D (of the equivalent temperature)
  Antwortkategorie: answer
  Antwortstatus: answer
  Anzahl in der Messstellenbetriebsabrechnung abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID: (billed) quantity
  Anzahl in der NNA abzurechenden Positionen der Gruppenartikel-ID / Artikel-ID: (billed) quantity
  APN-Kommunikationsdaten: APN
  APN-Kommunikationsdaten-Zugriffsparameter: APN access
  Arbeit / Leistung für tagesparameterabhängige Marktlokation: temperature-dependent quantity
  Art der E-Mobilität: e-mobility kind
  Art der erzeugenden Marktlokation: generation category
  Art der Volumenerfassung: volume recording
  Art und Nutzung der technischen Einrichtung: usage (of the equipment)
  Art und Nutzung der Technischen Ressource: usage (of the technical resource)
  Artikel-ID: article ID
  Aufteilungsfaktor Energiemenge: split factor
  Auftraggebender Marktpartner: ordering party
  Auftragstatus Entsperren: reconnection
  Auftragstatus Sperren: disconnection
  Ausführungs- / Änderungszeitpunkt: change time
  Ausführungsdatum: execution date
  Bankverbindung: bank account
  Basis zur Bildung der Tranchengröße: tranche basis
  Baujahr/Jahr des In Verkehrs bringen: year (of manufacture)
  Bearbeitungsstatus: processing
  Beauftragung oder Beendigung: agreement
  Befestigungsart: mounting
  Befestigungsart Zähleinrichtung: mounting
  Beginn der Nachricht: (beginning of the message)
  Beginn des Geräte-Status: start (of the device status)
  Beginn des Zeitintervalls: start (of the period)
  Beginn des Zeitraums: start (of the period)
  Beginn Messperiode: start (of the period)
  Beginn Messperiode Übertragungszeitraum: start (of the period)
  Beginn Zeitraum für Wertanfrage: start (of the period)
  Beginn zum: start (date)
  Begrenzungskonstante: limit constant
  Begrenzungstemperatur: limit temperature
  Begründung der Korrektheit: justification
  Begründung Richtigkeit mit Angabe einer Nachrichtenreferenz: evidence
  Begründung Richtigkeit mit Angabe von Freitext: explanation
  Bemerkung (Feld für allgemeine Hinweise): remark
  Berechnung Tagesmitteltemperatur: temperature method
  Bereits ausgetauschte Aggregationsverantwortung in MaBiS: previous aggregator
  Bereits ausgetauschte Prognosegrundlage der Marktlokation: previous forecast basis
  Beschreibung der Abweichung zur übermittelten Liste: deviation
  Beschreibung der Reklamation der Konfiguration: complaint
  Beschreibung der Reklamation von Werten und Definitionen: complaint
  Besondere Sachverhalte zur Sperrung (nicht pauschal im Preisblatt abgebildet): special circumstances
  Bestandteil des Rechenschritts: step operand
  Bestandteil eines Produktpakets: package item
  Bestellbarkeit der Zählzeitdefinition: orderability
  Bestellung: order status
  Bestellung Zählzeitdefinition: time-of-use order
  Beteiligter Marktpartner MP-ID: {en: involved partner, type: Partner}
  Betrachtungszeitintervall: period (under review)
  Betriebssituation der Lokation: operating state
  Betriebszustand der Marktlokation: operating state
  Betriebszustand der Messlokation: operating state
  Bezeichnung der Summenzeitreihe: {en: category (of the sum series), type: SeriesCategory}
  Bezeichnung des Zählwerks auf dem Gerät: register label
  Bezugszeitraum der Summenzeitreihe: reference period
  Bilanzierungsbeginn: balancing start
  Bilanzierungsbeginn aus Daten der beteiligten Marktrolle: balancing start
  Bilanzierungsende: balancing end
  Bilanzierungsende aus Daten der beteiligten Marktrolle: balancing end
  Bilanzierungsgebiet: balancing area
  Bilanzierungsgebiet/Regelzone: area
  Bilanzierungsmonat: balancing month
  Bilanzkreis: balancing group
  Bilanzkreis für Strom: balancing group
  Bilanzkreis-an: to balancing group
  Bilanzkreis-von: from balancing group
  Bilanzkreiszuordnung zur Marktlokation: balancing group assignment
  CNI-LOC-CNT-SG15: transaction
  Code der Definition: definition code
  Code der Leistungskurvendefinition: code (of the definition)
  Code der Produkteigenschaft: code (of the property)
  Code der Schaltzeitdefinition: code (of the definition)
  Code der Zählzeitdefinition: code (of the definition)
  Code des Zählzeitregister: code (of the definition)
  CTA-COM: contact
  Daten der Deklarationsliste: declaration
  Daten der Marktlokation: market location
  Daten der Marktlokation der beteiligten Marktrolle: partner market location
  Daten der Messlokation: metering location
  Daten der Netzlokation: grid location
  Daten der Singulär genutzten Betriebsmittel: sole use quantity
  Daten der Steuerbaren Ressource: controllable resource
  Daten der Steuerbox: control box
  Daten der Summenzeitreihe: sum series
  Daten der technischen Einrichtungen: equipment
  Daten der Technischen Ressource: technical resource
  Daten der technischen Steuereinrichtung: control device
  Daten der Tranche: tranche
  Daten der Tranche der beteiligten Marktrolle: partner tranche
  Daten der Überführungszeitreihe: transfer series
  Daten des Kunden des Lieferanten: customer detail
  Datenelement-Fehleranzeige: element error
  Datenstand des NB: grid operator record
  Datenstand des ÜNB: TSO record
  Datenstatus zur Summenzeitreihe: data status
  Datenstatus zur Überführungszeitreihe: data status
  Datenstatus zur Zeitreihe für Bilanzkreissummen: data status
  Datum des bereits bestätigten Vertragsendes: confirmed end (of the contract)
  Datum für nächste Bearbeitung: next processing date
  Datum und Uhrzeit der Übergabe: handover time
  Datum zum geplanten Leistungsbeginn: planned start
  Datum/Uhrzeit/Zeitspanne: date
  Details der Prognosegrundlage: forecast detail
  Details zu den OBIS-Daten der Netzlokation: (note that there is) no product
  Details zum Produkt der Marktlokation: (note that there is) no product
  Details zum Produkt der Netzlokation: (note that there is) no product
  Details zum Produkt der Steuerbaren Ressource: (note that there is) no product
  Dokument-/Nachricht-Einzelheiten: document
  Dokumentendatum: date (of the message)
  Dokumentennummer der referenzierten Nachricht: document number
  Druckebene der Marktlokation: pressure level
  Eichgültigkeitsdauer bis: calibration end
  Einordnung der verbrauchenden Technischen Ressource nach § 14a EnWG mit Inbetriebsetzung vor: section 14a model
  Einzelheiten zu einer Anpassung/Änderung: answer
  Empfänger der Vergütung zur Einspeisung: payee (of the feed-in)
  Empfänger-ID: receiver
  Ende des Geräte-Status: end (of the device status)
  Ende des Zeitintervalls: end (of the period)
  Ende des Zeitraums: end (of the period)
  Ende des Zustands: expected end (of the state)
  Ende Messperiode: end (of the period)
  Ende Messperiode Übertragungszeitraum: end (of the period)
  Ende Zeitraum für Wertanfrage: end (of the period)
  Ende zum: end (date)
  Ende zum (nächstmöglichem Termin): earliest end
  Ende zum (nächstmöglichen Termin): earliest end
  Endedatum oder Zeitpunkt: end (date)
  Endpunkt-Adresse (IP:Port): endpoint
  Energieflussrichtung: direction (of the energy)
  Energiemenge: energy
  Energiemenge der Markt- bzw. Netzlokation: result
  Energiemenge DZÜ Anteil: delta energy
  Energierichtung: directionality
  Erforderliche Zeitspanne zur Einrichtung der Übermittlung von Werten ab Bestellung: setup time
  Erforderliches Messprodukt der Marktlokation: required market location product
  Erforderliches Messprodukt der Messlokation: required metering location product
  Erforderliches Messprodukt der Tranche: required tranche product
  Erforderliches Messprodukt für Werte nach Typ 2 aus Backend: backend product
  Erforderliches Produkt: (required) product
  Erforderliches Produkt Abrechnungsdaten: billing product
  Erforderliches Produkt Ad-hoc-Steuerkanal: control channel product
  Erforderliches Produkt der Marktlokation: market location product
  Erforderliches Produkt der Messlokation: metering location product
  Erforderliches Produkt der Netzlokation: grid location product
  Erforderliches Produkt der Steuerbaren Ressource: controllable resource product
  Erforderliches Produkt der Tranche: tranche product
  Erforderliches Produkt Konfigurationserlaubnis für Werte nach Typ 2 aus SMGW: gateway product
  Erforderliches Produkt Leistungskurvendefinitionen: power curve product
  Erforderliches Produkt Schaltzeitdefinitionen: switching time product
  Erklärung zur Fernsteuerbarkeit nach § 10b EEG: remote control declaration
  Ermittlung des Leistungsmaximums bei atypischer Netznutzung: peak load window
  Erreichbarkeit: office hours
  Erreichbarkeit an Werktagen: office hours
  Ersatzwertbildungsverfahren: substitution method
  Ersteinbau iMS Planungsstatus: smart meter rollout
  Ersteinbau mME Planungsstatus: modern meter rollout
  Erzeugungsart: generation kind
  Fallgruppenzuordnung: case group
  Faxnummer: fax (number)
  Fehlerbeschreibung: description
  Fehlercode: {en: (error) code, type: ErrorCode}
  Fernschaltung der Zähleinrichtung: remote switching
  Firmware-Version: {en: firmware version, type: Text}
  Freier Text: text
  Frühester Zeitpunkt: earliest date
  Gasqualität: gas quality
  Gegenvorschlag: counterproposal
  Gemeinderabatt: municipal discount
  geplanter Behebungszeitpunkt: planned repair (time)
  Geräteart: device kind
  Geräteausbaudatum: removal date
  Gerätenummer: device number
  Gerätestatus: device status
  Gericht und Handelsregister-Nummer: trade register
  Gestörte Messlokation: {en: faulty metering location ID, type: Reference}
  Grund der Anforderung: reason (for the request)
  Grund der Ersatzwertbildung: substitution reason
  Grund der Privilegierung nach EnFG: privilege reason
  Grund des Angebots: reason (for the quote)
  Grundlage der Energiemenge: energy basis
  Grundlage der Lieferscheinprüfung: delivery note basis
  Grundlage zur Verringerung der Umlagen nach EnFG: levy reduction
  Grundzuständiger Messstellenbetreiber: default meter operator
  Gruppenartikel-ID / Artikel-ID: article
  Gruppenzuordnung (nach EnWG): customer group
  Gültig ab: valid from (date)
  Gültig Ab: valid from (date)
  Gültigkeit, Beginndatum: valid from (date)
  Gültigkeit, Beginndatum Profilschar: valid from (date)
  Gültigkeitsbeginn: valid from (date)
  Gültigkeitsbeginn der ausgerollten Definition: schedule start
  Gültigkeitsdauer (Bindungsfrist des Angebots): validity
  Gültigkeitsende der ausgerollten Definition: schedule end
  Häufigkeit der Übermittlung: frequency
  Hausverwalter: property manager
  Hersteller-Typbezeichnung: {en: manufacturer type, type: Text}
  Herstellernummer: serial number
  Höchstbetrag (netto) der Kosten einer Sperrung: maximum cost
  ID der Redispatch-Maßnahme: redispatch ID
  Identifikation / Nummer des Gerätes: device number
  Identifikation einer Liste: list head
  Identifikationsangabe: (location)
  Identifikationslogik: identification (method)
  Inbetriebsetzungsdatum der verbrauchenden Technischen Ressource nach § 14a EnWG: commissioning
  Information über Entsperrauftrag: reconnection notice
  Information zu technischen Einrichtungen: equipment presence
  Information zu weiteren technischen Einrichtungen: further equipment
  Information zum Zählerstand: reading note
  Information zur fehlerhaften Nachricht: faulty message
  Informationen zum fehlerhaften Vorgang: faulty transaction
  Informativ zur Umsetzung geplantes Produktpaket: planned package (ID)
  Internetseite (URL): website
  IP-Adresse des Absenders: sender IP (address)
  IP-Adresse für das CLS-Device: CLS device IP (address)
  IP-Range des Absenders: sender IP range
  IP-Version: {en: IP version, type: Text}
  Kategorie der verbrauchenden Technischen Ressource: section 14a category
  Klimazone / Temperaturmessstelle: weather source
  Kommunikationseinrichtung: communication device
  Kommunikationseinrichtungsdaten: communication device
  Kommunikationseinrichtungstyp: {en: type, type: CommunicationType}
  Kommunikationsverbindung: (contact) channel
  Konfigurations-ID: configuration ID
  Kontaktdaten des Kunden: contact (of the customer)
  Kontaktinformation: contact
  Kontaktinformationen: contact
  Konzessionsabgabe: concession fee
  Konzessionsabgabedaten: concession fee
  Korrekturfaktor: correction factor
  Korrekturgrund: correction reason
  Korrespondenzanschrift des Kunde des Netzbetreibers: grid customer address
  Korrespondenzanschrift des Kunden des Lieferanten: customer address
  Korrespondenzanschrift des Kunden des Messstellenbetreibers: metering customer address
  Korrespondenzanschrift des Kunden des Netzbetreibers: grid customer address
  Kunde des Lieferanten: customer
  Kunde des Messstellenbetreibers: metering customer
  Kunde des Netzbetreibers: grid customer
  Kundenanlage nach §20 Abs.1d EnWG: customer installation
  Kundennummer beim Altlieferant: old customer number
  Kundennummer beim Lieferanten: customer number
  Kündigungsfrist des Vertrags: notice period
  Kündigungstermin des Vertrags: notice date
  Land der Förderung: subsidy country
  Lastprofil: profile
  Lastprofildaten: standard load profile
  Leistungsbeschreibung des Steuerkanals: control mode
  Leistungsbeschreibung Konfiguration: configuration (change)
  Leistungskurvenänderungszeitpunkt: change time
  Leistungskurvendefinition: power curve definition
  Leistungsperiode: peak period
  Letztverbraucher: end consumer
  lfd. Position: series
  Liefer-, bzw. Bezugsort: location
  Lieferant: supplier
  Lieferant der Lokation: supplier (of the location)
  Lieferbeginndatum in Bearbeitung: pending start
  Lieferrichtung: direction (of the energy)
  Lieferschein: delivery note
  LIN-PIA-IMD-DTM-STS-MOA-QTY-MEA-GIN-RFF-FTX-SG8: position
  Link zur Abtretungserklärung / Vollmacht vom Kunden: power of attorney
  LOC-DTM: (metering point and period)
  MaBiS-Zählpunkt: {en: MaBiS point ID, type: Reference}
  MaBiS-ZP: MaBiS point ID
  Marktgebiet: market area
  Marktlokation: {en: market location ID, type: LocationID}
  Marktlokation, Messlokation, Tranche bzw. Ressource: location
  Marktlokationsadresse: {en: market location address, type: Address}
  Marktlokationsanschrift: market location address
  Mathematischer Operator: operator
  Meldepunkt: location ID
  Meldung: transaction
  Menge: quantity
  Menge der Singulär genutzten Betriebsmittel: quantity (in sole use)
  Mengen- und Statusangaben: value
  Mengenangaben: quantity
  Mengenumwerter: volume converter
  Mengenumwerterdaten: volume converter
  Mengenumwertertyp: {en: type, type: ConverterType}
  Messdatenregistriergerät: data logger
  Messdatenregistriergerätedaten: data logger
  Messlokation: {en: metering location ID, type: LocationID}
  Messlokationsadresse: metering location address
  Messprodukt für Lieferant relevant: supplier purpose
  Messprodukt für Netzbetreiber relevant: grid operator purpose
  Messprodukt für Übertragungsnetzbetreiber relevant: TSO purpose
  Messstellenbetreiber: meter operator
  Messstellenbetreiber Alt: old meter operator
  Messstellenbetreiber an der Messlokation: meter operator
  Messstellenbetriebsabrechnungsdaten der Marktlokation: metering billing
  Messtechnische Einordnung der Marktlokation: metering class
  Messwerterfassung: reading method
  Messwerterfassung an der Zähleinrichtung: reading method
  Mindestbetrag (netto) der Kosten einer Sperrung: minimum cost
  Modem-Kennung IMSI: {en: IMSI, type: Text}
  MP-ID Absender: sender
  MP-ID des Eigentümers der Liste der Zählzeitdefinitionen: {en: list owner, type: Partner}
  MP-ID des NB des Vorgangs der Anmeldung nach WiM: {en: grid operator, type: Partner}
  MP-ID Empfänger: receiver
  MSB der Marktlokation: meter operator
  MSB-Wechselstatus: meter operator change
  Nachrichtenantwort: message error
  Nachrichtendatum: date (of the message)
  Nachrichtennummer der Anfrage: request number
  Nachrichtennummer der Anfrage/Bestellung: request number
  Nächste Netznutzungsabrechnung: next billing (of grid usage)
  NAD-GEI-LOC-QTY-QVR-RFF-FTX-SG9: (name and address)
  Name und Adresse: (name and address)
  Name und Adresse des Unternehmens: company
  Name und Adresse für die Ablesekarte: reading card address
  Name und Anschrift: (name and address)
  Name und Anschrift Ansprechpartner Abrechnungsprozesse: {en: billing department, type: Department}
  Name und Anschrift Ansprechpartner Bilanzierungsprozesse / Bilanzkreismanagement: {en: balancing department, type: Department}
  Name und Anschrift Ansprechpartner Einspeiseprozesse: {en: feed-in department, type: Department}
  Name und Anschrift Ansprechpartner Kündigungsprozess: {en: termination department, type: Department}
  Name und Anschrift Ansprechpartner MMMA-Prozesse: {en: imbalance department, type: Department}
  Name und Anschrift Ansprechpartner Prozesse zur Unterbrechung und Wiederherstellung der Anschlussnutzung: {en: disconnection department, type: Department}
  Name und Anschrift Ansprechpartner Rahmenverträge: {en: contracts department, type: Department}
  Name und Anschrift Ansprechpartner Stammdatenprozesse: {en: master data department, type: Department}
  Name und Anschrift Ansprechpartner Technischer Netzanschluss für Neuanlagen und Anlagenumbau: {en: grid connection department, type: Department}
  Name und Anschrift Ansprechpartner Übertragungsweg / Datenaustausch: {en: data exchange department, type: Department}
  Name und Anschrift Ansprechpartner Wechselprozesse: {en: switching department, type: Department}
  Name und Anschrift Bewegungsdaten: {en: readings department, type: Department}
  Name und Lieferadresse für Altgeräte: return address
  Nennleistung (Abgabe): rated output
  Nennleistung (Aufnahme): rated input
  Netzanschlusseigentümer: connection owner
  Netzbetreiber: grid operator
  Netzbetreiberindividuelle Artikel-ID: (group of the own articles of the grid operator)
  Netzlokation: {en: grid location ID, type: LocationID}
  Netznutzung: grid usage
  Netznutzungsabrechnungsdaten der Marktlokation: grid usage billing
  Netznutzungsabrechnungsintervall des NB: billing interval
  Netznutzungsabrechnungsvariante: billing variant
  Netznutzungsvertrag: {en: contract (for grid usage), type: GridUsageContract}
  Normiertes Profil: {en: standard profile, type: BalancedProfile}
  Normierungsfaktor: scaling factor
  Notwendigkeit einer zweiten Messung: second measurement
  Nutzdaten-Endesegment: interchange trailer
  Nutzdaten-Kopfsegment: interchange header
  Nutzungszeitpunkt: usage time
  oberer Schwellwert: upper threshold
  OBIS Daten für Lieferant relevant: supplier purpose
  OBIS Daten für Netzbetreiber relevant: grid operator purpose
  OBIS Daten für Übertragungsnetzbetreiber relevant: TSO purpose
  OBIS-Daten der Marktlokation: market location register
  OBIS-Daten der Marktlokation der beteiligten Marktrolle: partner market location register
  OBIS-Daten der Netzlokation: grid location register
  OBIS-Daten der Tranche: tranche register
  OBIS-Daten der Tranche der beteiligten Marktrolle: partner tranche register
  OBIS-Daten der Zähleinrichtung / Mengenumwerter: meter register
  OBIS-Daten der Zähleinrichtung / Smartmeter-Gateway: meter register
  OBIS-Kennzahl: OBIS code
  OBIS-Kennzahl der Marktlokation: OBIS code
  OBIS-Kennzahl der Netzlokation: OBIS code
  OBIS-Kennzahl der Tranche: OBIS code
  OBIS-Kennzahl der Zähleinrichtung / Mengenumwerter: OBIS code
  OBIS-Kennzahl der Zähleinrichtung / Smartmeter-Gateway: OBIS code
  OBIS-Kennzahl für Werte nach Typ 2 Backend: OBIS code
  Operator / Operation: operator
  Ortsangabe des AHB-Fehlers: fault location
  Paket-ID: package ID
  PGI-SG36: (product group)
  Plausibilisierungshinweis: plausibility note
  Positionsdaten: position
  Positionsnummer aus dem Angebot: quote position
  Positionsteil: position
  Preisangabe: price
  Preisangabe für Singulär genutzte Betriebsmittel: sole use price
  Preisangabe zur Position: {en: estimate, type: Estimate}
  Preisangaben: price
  Preise des Netzbetreibers: grid operator (whose prices apply)
  Preisschlüsselstamm: price key
  Priorisierung erforderliches Produktpaket: priority
  Privilegierte Energiemenge: privileged energy
  Produkt-/Leistungsbeschreibung: service
  Produkt-Daten der Marktlokation: market location product
  Produkt-Daten der Marktlokation des NB: grid operator product
  Produkt-Daten der Netzlokation: grid location product
  Produkt-Daten der Steuerbaren Ressource: controllable resource product
  Produkt-Daten der Summenzeitreihe: sum series product
  Produkt-Daten der Überführungszeitreihe: transfer series product
  Produkt-Daten für Lieferant relevant: supplier purpose
  Produkt-Daten für Marktrolle relevant: relevant role
  Produkt-Daten für Netzbetreiber relevant: grid operator purpose
  Produktbeschreibung: description
  Produkteigenschaft: property (of the product)
  Produktgruppen-Information: (product group)
  Produktidentifikation: OBIS code
  Produktidentifikation der Summenzeitreihe: product
  Produktidentifikation der Überführungszeitreihe: product
  Profilbeschreibung: profile description
  Profildaten: profile
  Profildaten der beteiligten Marktrolle: partner profile
  Profilgruppe: profile group
  Profilschar: profile family
  Profilschardaten: profile family
  Profiltyp: profile type
  Prognosegrundlage: forecast basis
  Prognosegrundlage der Marktlokation: forecast basis
  Prozentualer Anteil der Tranche an der erzeugenden Marktlokation: tranche share
  Prozessual ausgetauschte Termine aus Sicht der beteiligten Marktrolle: partner dates
  Prüfidentifikator: PID
  Prüfidentifiktor: PID
  Prüfstatus Antwort auf Summenzeitreihen: series answer
  Prüfstatus zur Summenzeitreihe: series check
  Referenz: related document
  Referenz Angebotsnummer: quote number
  Referenz auf Anfrage bzw. früheren Vorgang: request
  Referenz auf das Smartmeter-Gateway: gateway number
  Referenz auf den Objektcode in der Lokationsbündelstruktur: object code
  Referenz auf den Preisschlüsselstamm: price key
  Referenz auf die Artikel-ID: article ID
  Referenz auf die Bestellung: order number
  Referenz auf die der Messlokation zugeordneten Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die der Technischen Ressource zugeordneten Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die der Technischen Ressource zugeordneten Netzlokation: {en: grid location ID, type: Reference}
  Referenz auf die der Technischen Ressource zugeordneten Steuerbaren Ressource: {en: controllable resource ID, type: Reference}
  Referenz auf die der Technischen Ressource zugeordneten Tranche: {en: tranche ID, type: Reference}
  Referenz auf die Gerätenummer: related device
  Referenz auf die ID der Bilanzierungsgebietssummenzeitreihe: series ID
  Referenz auf die ID der Bilanzkreissummenzeitreihe: series ID
  Referenz auf die ID der Lokation: {en: location, type: LocationReference}
  Referenz auf die ID der Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die ID der Marktlokation der Kundenanlage: installation location ID
  Referenz auf die ID der Marktlokation für Termine der Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die ID der Messlokation: {en: metering location ID, type: Reference}
  Referenz auf die ID der Messlokation für Termine der Messlokation: {en: metering location ID, type: Reference}
  Referenz auf die ID der Netzlokation: {en: grid location ID, type: Reference}
  Referenz auf die ID der Netzlokation / Marktlokation / Messlokation / Technischen Ressource: location ID
  Referenz auf die ID der Steuerbaren Ressource: {en: controllable resource ID, type: Reference}
  Referenz auf die ID der Summenzeitreihe: series ID
  Referenz auf die ID der Technischen Ressource: {en: technical resource ID, type: Reference}
  Referenz auf die ID der Tranche: {en: tranche ID, type: Reference}
  Referenz auf die ID der vorgelagerten Messlokation: {en: upstream metering location ID, type: Reference}
  Referenz auf die ID der vorgelagerten Netzlokation / Messlokation: upstream location
  Referenz auf die ID einer Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die ID einer Marktlokation / Tranche: {en: location ID, type: LocationReference}
  Referenz auf die ID einer Messlokation: {en: metering location ID, type: Reference}
  Referenz auf die ID einer Tranche: {en: tranche ID, type: Reference}
  Referenz auf die Lokationsbündelstruktur: location bundle
  Referenz auf die Marktlokation: {en: market location ID, type: Reference}
  Referenz auf die Marktlokation / Tranche: location ID
  Referenz auf die Marktlokation der Tranche: {en: market location ID, type: Reference}
  Referenz auf die OBIS-Kennzahl der Marktlokation: OBIS code (of the market location)
  Referenz auf eine Liste: related list
  Referenz auf eine vorangegangene Anfrage: request number
  Referenz auf eine Zählzeitdefinition: definition code
  Referenz auf eine Zeitraum-ID: period ID
  Referenz auf einen Rechenschritt: step ID
  Referenz auf einen veröffentlichten Preiskatalog: price list
  Referenz auf ID der Marktlokation: {en: market location ID, type: Reference}
  Referenz auf ID der Messlokation: {en: metering location ID, type: Reference}
  Referenz auf ID der Steuerbaren Ressource: {en: controllable resource ID, type: Reference}
  Referenz auf ID der Technischen Ressource: {en: technical resource ID, type: Reference}
  Referenz auf ID der Tranche: {en: tranche ID, type: Reference}
  Referenz auf ID weiterer Marktlokationen: {en: market location ID, type: Reference}
  Referenz auf Redispatch-Maßnahme: redispatch ID
  Referenz auf Reklamation: complaint number
  Referenz auf veröffentlichte Preisliste: price list
  Referenz auf vorherige Stammdatenmeldung des MSB: master data message
  Referenz auf Zeitraum.ID: period ID
  Referenz auf zu stornierende Vorgangsnummer: cancelled transaction
  Referenz der Anfrage: request number
  Referenz der Anfrage/Bestellung: request number
  Referenz der Anfrage/Bestellung/Stornierung: request number
  Referenz des Vorgangs der Anfrage/Bestellung: request transaction
  Referenz einer vorangegangenen Nachricht: related message
  Referenz Nachrichtennummer: related message
  Referenz Vorgangsnummer: related transaction
  Referenz Vorgangsnummer (aus Anfragenachricht): related transaction
  Referenz Vorgangsnummer (aus Berechnungsformel): related transaction
  Referenz-Vorgangsnummer (aus Berechnungsformel): related transaction
  Referenzangaben: (reference)
  Referenzdatum: date (of the reference)
  Referenziertes Angebot / Anfrage: request
  Referenznummer der Nachricht: message reference
  Referenznummer der Nachricht der betroffenen Antwort auf Bestellung: answer message
  Referenznummer des Vorgangs: related transaction
  Referenznummer des Vorgangs der Anmeldung nach WiM: registration transaction
  Referenznummer des Vorgangs der betroffenen Antwort auf Bestellung: answer transaction
  Referenznummer/-version mit Datum: interchange
  Referenzprofil: reference profile
  Referenzprofildaten: reference profile
  Regelzone: control area
  Register: register code
  Register der Zählzeitdefinition: register
  Registeranzahl: tariff count
  Reklamation von normierten Profilen bzw. Profilscharen: profile complaint
  Ruhende Marktlokation: {en: dormant market location ID, type: LocationID}
  Schalthandlung an der Lokation: switch action
  Schaltzeitänderungszeitpunkt: change time
  Schaltzeitdefinition: switching time definition
  Schwachlastfähigkeit: off-peak capability
  Schwellwerte: threshold
  Segment-Fehleranzeige: segment error
  Sender-ID: sender
  Sendungsdaten: transaction
  Sendungspositionseinzelheiten: note
  SIM-Karten-Nr: {en: SIM number, type: Text}
  Smartmeter-Gateway: gateway
  Spannungsebene der Marktlokation: voltage level
  Spannungsebene der Messlokation: voltage level
  Spannungsebene der Summenzeitreihe: voltage level
  Speicherart: storage kind
  Speicherkapazität: storage capacity
  Start des Abrechnungsjahrs bei Marktlokationen mit Jahresleistungspreis: billing year start
  Startdatum oder Zeitpunkt: start (date)
  Status der Antwort: answer
  Status der Antwort des dritten Marktbeteiligten: third party answer
  Status der Ausfallarbeit: curtailment
  Status der Berechnungsformel: formula status
  Status der Fernsteuerbarkeit: remote control
  Status der Nutzung von Definitionen: definition use
  Status des Fahrplananteils: schedule share
  Status des Gegenvorschlags der Ausfallarbeit: curtailment counterproposal
  Status des Gegenvorschlags des Fahrplananteils: schedule counterproposal
  Status des Lieferscheins: delivery note status
  Status des Umbaus der Messlokation: conversion
  Status zum Angebot oder Anfrage: quote status
  Status zur Erklärung zur Fernsteuerbarkeit nach § 10b EEG: remote control declaration
  Statusveränderungszeitpunkt: status time
  Steuerbare Ressource: {en: controllable resource ID, type: LocationID}
  Steuerbox: control box
  Steuerkanal: control channel
  Steuernummer, Umsatzsteuernummer: tax ID
  Tatsächlich bilanzierte Ausfallarbeit: balanced curtailment
  Tatsächlich bilanzierte Energiemenge: balanced energy
  Technische Ressource: {en: technical resource ID, type: LocationID}
  Technische Steuereinrichtung: control device
  Technische Steuereinrichtungstyp: {en: type, type: ControlType}
  Termin der Netznutzungsabrechnung: billing date
  Termine der Marktlokation: market location dates
  Termine der Messlokation: metering location dates
  TK-Provider: {en: telecom provider, type: Text}
  Tranche: {en: tranche ID, type: LocationID}
  Tranchengröße: tranche share
  Transaktionsgrund: (transaction) reason
  Transaktionsgrund / Ergänzung / Transaktionsgrund befristete Anmeldung: (transaction) reason
  Transaktionsgrundergänzung für Lieferende bei befristeter Anmeldung: reason for end
  TUM Kundenwert: customer value
  Turnusablesung des MSB: regular reading
  Turnusablesung des NB: regular reading
  Turnusauslesungsstatus: reading status
  Überführungszeitreihentyp: series type
  Übermittelbarkeit der ausgerollten Leistungskurvendefinition: transmissibility
  Übermittelbarkeit der ausgerollten Schaltzeitdefinition: transmissibility
  Übermittelbarkeit der ausgerollten Zählzeitdefinition: transmissibility
  Übertragungsdatei-Antwort: (answer to the interchange)
  Übertragungsnetzbetreiber: TSO
  UCM-SG2: message error
  UCS-UCD: segment error
  Umsetzungsgradvorgabe des Produktpakets: completeness
  Umspannung: transformation level
  Umspannung der Marktlokation: transformation level
  ÜNB der Marktlokation: TSO
  Unterbrechbarkeit: interruptibility
  Unternehmensinformationen: company
  unverbindliche Mengenangabe: estimated quantity
  ÜT der Lieferanmeldung des LFN: registration day
  Veranschlagte Jahresmenge gesamt: annual forecast
  Verantwortliche Marktrolle für Summenzeitreihe: responsible role
  Veräußerungsform der erzeugenden Marktlokation: marketing form
  verbindliche Mengenangabe: binding quantity
  Verbrauchsart: consumption kind
  Verbrauchsart und Nutzung an der OBIS-Kennzahl der Marktlokation: usage
  Verbrauchsart und Nutzung der OBIS-Kennzahl der Marktlokation: register usage
  Verbrauchsaufteilung für temperaturabhängige Marktlokation: consumption split
  Vergütungsverpflichtung nach EEG bzw. KWKG: payment obligation
  Verlustfaktor Leitung: line loss factor
  Verlustfaktor Trafo: transformer loss factor
  verschobener Abmeldetermin: postponed end
  Version / Gültig Ab: (version and start)
  Versionsangabe: version
  Versionsangabe der betrachteten Summenzeitreihe: (series) version
  Versionsangabe der Summenzeitreihe: (series) version
  Versionsangabe der Zeitreihe: (series) version
  Versionsangabe des Profils: (profile) version
  Versionsangabe marktlokationsscharfe Allokationsliste Gas (MMMA): version
  Versionsnummer: version
  Versorgungsart der Marktlokation: supply kind
  Verwendung der Daten ab: valid from (date)
  Verwendung der Daten bis: valid until (date)
  Verwendungsumfang: scope (of use)
  Verwendungszeitraum der Daten: period (of the data)
  Verwendungszweck: purpose
  Verwendungszweck der Werte: purpose
  Verwendungszweck des Wertes: purpose
  Vollmacht des Kunden: power of attorney
  Vor- und Nachkommastellen des Zählwerks: digits
  Vorgang: transaction
  Vorgängerversion: previous version
  Vorgangs-Identifikation: transaction
  Vorgangsnummer der Anfrage/Bestellung: request transaction
  Vorjahresverbrauch vom Lieferant: previous consumption
  Währungsangaben: currency
  WakeUp Port: wake-up port
  Wandler: transformer
  Wandlerdaten: transformer
  Wandlertyp und Faktor: {en: type (of the transformer), type: TransformerType}
  Wärme-/Kältenutzung: heating kind
  Weitere Beschreibung erforderliches Messprodukt: (details of the product)
  Wert- und Erfassungsangaben zum Objekt: (values of the location)
  Werte für Lieferant relevant: supplier purpose
  Werte für Netzbetreiber relevant: grid operator purpose
  Werte für Übertragungsnetzbetreiber relevant: TSO purpose
  Wertedetails zum Produkt: value (of the product)
  Wertegranularität: granularity
  Werteübermittlung an den NB aufgrund weiterem Verwendungszweck: further purpose
  Zähleinrichtung: meter
  Zähleinrichtung/Energierichtung: directionality
  Zähleinrichtung/Tarifanzahl: tariff count
  Zähleinrichtung/Zählergröße (Gas): {en: (meter) size, type: MeterSize}
  Zähleinrichtung/Zählertyp: {en: type, type: MeterType}
  Zähleinrichtungsdaten: meter
  Zählendes Register: active register
  Zahler der Blindarbeit: {en: payer (of the reactive energy), type: ReactiveEnergyPayer}
  Zählergröße: {en: (meter) size, type: MeterSize}
  Zählertyp: {en: type, type: MeterType}
  Zahlung der Blindarbeit durch Lieferanten: supplier payment
  Zahlung der Netznutzung: {en: payer (of the grid usage), type: GridUsagePayer}
  Zählzeitänderungszeitpunkt: change time
  Zählzeitdefinition: time-of-use definition
  Zählzeitdefinitionstyp: {en: type, type: TimeOfUseType}
  Zeitpunkt: time
  Zeitpunkt der Statusvergabe: status time
  Zeitpunkt für Wertanfrage: time
  Zeitreihentyp: series type
  Zertifikatsaussteller (Issuer): certificate issuer
  Zertifikatsinformationen: certificate
  Zertifikatsnutzer (Subject): certificate subject
  Zieladresse URI: target URI
  Zonenintervallgrenzen: zone
  Zu bilanzierende Energiemenge: energy to balance
  Zugeordnete Definition: definition
  Zugeordnete Leistungskurvendefinition: power curve code
  Zugeordnete Leistungskurvendefinitionen: power curve code
  Zugeordnete Marktpartner: (partners)
  Zugeordnete Schaltzeitdefinition: switching time code
  Zugeordnete Zählzeitdefinition: time-of-use code
  Zugeordnetes Zählzeitregister: register code
  zukünftiger Meldepunkt: {en: future location ID, type: Reference}
  Zuordnung Konzessionsabgabe: concession fee
  Zuordnung Lokation zum Objektcode des Lokationsbündels: bundle member
  Zuordnungs Regel des ZP der NGZ zur NZR: direction rule
  Zusätzliche Produktidentifikation: additional product
  Zuschlag oder Abschlag: adjustment

codes:
  # By value, where the MIG has no short name.
  0085=7: wrong receiver
  0085=29: wrong count
  1131=GABi-RLMNEV: nomination substitute
  2379=802: months
  2379=803: weeks
  2379=804: days
  4051=Z02: in part
  4347=Z03: not billed
  4405=Z34: on request
  4405=Z38: no start reading
  4405=Z39: no end reading
  4451=Z08: implausible overview
  4451=Z21: values not as ordered
  7037=Z96: impossible
  7037=Z98: by supplier
  7037=ZC1: locked
  7037=ZC2: disconnected
  7037=ZE2: not agreed
  7037=ZE7: same
  7037=ZE8: opposite
  7037=ZG1: not applicable
  7059=Z99: station
  7059=ZA0: climate zone
  7111=KAS: special agreement
  7111=SA: special contract
  7111=SAS: special contract other price
  7111=TA: tariff
  7111=TAS: tariff other price
  7111=TK: cooking
  7111=TKS: cooking other price
  7111=ZB0: no separate off-peak
  7111=ZE1: none
  7111=ZH5: switched
  7081=Z19: interruptible
  9013=ZG5: revoked under EEG
  9013=ZH0: revoked for earlier supplier
  9013=ZT8: no past value
  9321=Z17: sender not assigned
  9321=Z18: receiver not assigned
  9321=Z25: sender not assigned to tuple
  9321=Z26: receiver not assigned to tuple
  9321=Z27: too many digits
  9321=Z31: rejected
  9321=Z37: sender not allowed
  9321=Z44: property differs

  "0": zero
  "1": one
  "1. Priorität": first
  "1.000.000 kW": million kilowatts
  "1.000.000 kWh/a": million kilowatt hours
  "2. Priorität": second
  "24h-Mittelwert": daily mean
  "3-Dreipunktaufhängung": three-point
  "3. Priorität": third
  "300 kWh/K": 300 kilowatt hours per kelvin
  "4. Priorität": fourth
  "5. Priorität": fifth
  Abbestellung Messprodukt mit Zählzeitdefinition des LF: cancel product
  Abbestellung Zählzeitdefinition: cancel definition
  abgelehnt: refused
  Abgerechnete Daten: settled
  Abgerechnete Daten Korrektur-BKA: correction settled
  Abgrenzung: delimitation
  Abgrenzung von Energiemengen: energy delimitation
  Ablehnung (kein Vertragsverhältnis mehr vorhanden): no contract
  Ablehnung wg. Fristüberschreitung: too late
  Abmeldung wegen fehl. Zuordnungsermächtigung aufgrund Änderung ZRT: no authorisation for series type
  Abmeldung wg. fehl. Zuordnungsermächtigung: no authorisation
  Abmeldungen: deregistration
  Abrechnung des Messstellenbetriebs vom MSB an den LF: metering billing
  Abrechnung findet nicht statt: not billed
  Abrechnung findet statt: billed
  Abrechnungsbrennwert und Zustandszahl: calorific value
  Abrechnungsdaten: to settle
  Abrechnungsdaten BK-Abrechnung erzeugender Malo: generation balancing data
  Abrechnungsdaten BK-Abrechnung verbrauchender MaLo: consumption balancing data
  Abrechnungsdaten Korrektur-BKA: correction to settle
  Abrechnungsdaten NNA: grid usage billing data
  Abrechnungssummenzeitreihe: settlement
  Abschlag: discount
  Abweichend vertraglich mit Anschlussnutzer vereinbarte Grundlage: contract
  Addition: add
  Aktivierung Konfiguration in der derzeit ruhenden Marktlokation: from dormant
  Aktivierung/ Deaktivierung von MaBiS-ZP: MaBiS activation
  Alle Identifikationsdaten: by all data
  Allokationsliste (MMMA): allocation list
  An/Aus: on off
  analoger Haushaltszähler (Drehstrom): three-phase
  analoger Wechselstromzähler: single-phase
  analytisches Verfahren: analytic
  Änderung: change
  Änderung Blindabrechnungsdaten der NeLo: reactive billing change
  Änderung Daten der MaLo: market location change
  Änderung Daten der MeLo: metering location change
  Änderung Daten der NeLo: grid location change
  Änderung Daten der SR: controllable resource change
  Änderung Daten der TR: technical resource change
  Änderung Daten der Tranche: tranche change
  Änderung der Berechnung: calculation changed
  Änderung der Daten: changed
  Änderung der komplexen Marktlokationsstruktur: complex location change
  Änderung der Lokationsbündelstruktur: bundle change
  Änderung der Technik der Lokation: equipment change
  Änderung Gerätekonfiguration: device configuration change
  Änderung im Lokationsbündel: bundle change
  Änderung individueller Konfiguration: individual configuration change
  Änderung Konfiguration: configuration change
  Änderung Paket-ID der MaLo: package ID change
  Änderung Prognosegrundlage: forecast basis change
  Änderung Tarifschaltzeiten: tariff times changed
  Änderung vom MSB mit Abhängigkeiten: dependent change from meter operator
  Änderung vom MSB ohne Abhängigkeiten: change from meter operator
  Änderung von MSB Abrechnungsdaten: metering billing change
  Änderung vorhanden: changed
  Änderungsmeldungen: change
  Anerkennungsmeldung: acknowledgement
  Anfrage: request
  Anfrage an MSB mit Abhängigkeiten: dependent request to meter operator
  Anfrage an MSB ohne Abhängigkeiten: request to meter operator
  Anfrage Datenclearing: clearing request
  Anfrage der komplexen Marktlokationsstruktur: complex location request
  Anfrage der Lokationsbündelstruktur: bundle request
  Angabe für Lieferschein: delivery note
  Angebot: quote
  Angebot auf Basis Preisblatt: price list
  Angebotsnummer: quote
  "Angepasste elektrische Arbeit nach Anhang D der VDN-Richtlinie \"Lastprofile für unterbrechbare Verbrauchseinrichtungen\"": adjusted energy
  Anmeldungen: registration
  Anschlussnutzer: connection user
  Antwort auf Anfrage: answer
  Antwort auf GDA (Strom an Gas): data for gas
  Antwort auf GDA an MSB: data for meter operator
  Antwort auf GDA erzeugende MaLo: generation data
  Antwort auf GDA verbrauchende MaLo: consumption data
  Antwort des Dritten: third party answer
  Anwendungssystemfehlermeldung: error
  Anzahl der übermittelten Codes überschreitet Paketdefinition: too many codes
  Äquivalente Tagesmitteltemperatur: equivalent
  Arbeitspreis/Grundpreis: base price
  Arbeitspreis/Leistungspreis: capacity price
  Artikel-ID: ID
  Artikelnummer: number
  auch außerhalb der Arbeitszeit: any time
  Auf vertraglicher Grundlage gegenüber Anschlussnutzer / Anschlussnehmer: contract
  Auffangmessstellenbetreiber: fallback
  Aufforderung: instruction
  Aufforderung zur Angebotsabgabe (Anfrage): request for quote
  Aufhebung einer zukünftigen Zuordnung wegen aufgehobenem Vertragsverhältnis: revoked for ended contract
  Aufhebung einer zukünftigen Zuordnung wegen Auszug des Kunden: revoked for move
  Aufhebung einer zukünftigen Zuordnung wegen Stilllegung: revoked for decommissioning
  Aufteilung: split
  Aufteilung auf Technische Ressourcen: by resource
  Aufteilungsfaktor auf Basis von Referenzenträger/installierter Leistung: installed capacity
  Ausgerollte Definition fehlt: missing schedule
  Ausgerollte Definition ist unplausibel: implausible schedule
  Ausgerollte Leistungskurvendefinition: power curve schedule
  Ausgerollte Schaltzeitdefinition: switching time schedule
  Ausgerollte Zählzeitdefinition: time-of-use schedule
  Ausgleichsenergiepreis: balancing energy
  Austausch des Ersatzwertes: substitute replaced
  Auszug wegen Stilllegung: decommissioning
  Balgengaszähler: diaphragm
  Bandlast: base load
  Batteriespeicher: battery
  Baujahr/Jahr des in Verkehrs bringens: placed on market
  BDEW OBIS-ähnliche Kennzahl: OBIS-like
  Beantragungsnummer: order
  beendet: ended
  Beendigung der Zuordnung: assignment ended
  Beendigung der Zuordnung aufgrund EEG 2014 §38: ended under EEG
  Beendigung der Zuordnung zur Lokation: assignment end
  Beendigung einer Konfiguration: configuration end
  Beendigung Konfiguration aufgrund Überführung der Marktlokation zu ruhender Marktlokation: to dormant
  Beendigung wegen Rückzuordnungsmeldung: reassigned
  Befristet im alten § 14a EnWG-Modell bis 2028 ohne Wechselmöglichkeit: old until 2028
  Beginn: first
  Begründung: justification
  Beibehaltung der bisherigen Messtechnik: equipment kept
  Belastungsanzeige: debit note
  Berechnungsformel: formula
  Berechnungsformel angefügt: attached
  Berechnungsformel besitzt keine Rechenoperation: no operation
  Berechnungsformel nicht erforderlich: not required
  bereits eingerichtet / umgesetzt: already done
  Berücksichtigung Störmengenzählwerk: fault register
  Bestandsliste: inventory
  bestätigt: confirmed
  Bestellung Änderung Abrechnungsdaten: billing data change
  Bestellung einer Konfiguration: configuration order
  Bestellung eines Angebots Änderung der Technik der Lokation: equipment quote
  Bestellung eines Angebots einer Konfiguration: configuration quote
  Bestellung eines Angebots einer Konfiguration durch den LF: supplier configuration quote
  Betriebspreis: operation
  Bewegungsdaten im Kalenderjahr vor Lieferbeginn: previous year
  BG-SZR (Kategorie B): area B
  BG-SZR (Kategorie C): area C
  BIKO: balancing coordinator
  Bila.rel. Änderung vom LF: balancing change from supplier
  Bila.rel. Änderung vom NB mit Abhängigkeiten: dependent balancing change from grid operator
  Bila.rel. Anfrage an LF: balancing request to supplier
  Bila.rel. Anfrage an NB mit Abhängigkeiten: dependent balancing request to grid operator
  Bila.rel. Anfrage an NB ohne Abhängigkeiten: balancing request to grid operator
  Bilanzierte Menge (MMMA): balanced quantity
  Bilanzierung Netzabschnitt: grid section balance
  Bilanzierungsgebiet: balancing area
  Bilanzkoordinator: balancing coordinator
  Bilanzkreis für erzeugende Marktlokation EEG: EEG generation
  Bilanzkreis für erzeugende Marktlokation KWKG: KWKG generation
  Bilanzkreis für sonstige erzeugende Marktlokation: other generation
  Bilanzkreis für verbrauchende Marktlokation: consumption
  Bilanzkreisabrechnung: balancing
  Bilanzkreisverantwortlicher: balance responsible
  Bilanzkreiszuordnungsliste: balancing group list
  BK-SZR (eMob, täglich): group e-mobility
  BK-SZR (Kategorie A): group A
  BK-SZR (Kategorie B) auf Ebene Bilanzierungsgebiet: group B by balancing area
  BK-SZR (Kategorie B) auf Ebene Regelzone: group B by control area
  BK-SZR (Kategorie C): group C
  Blindarbeitabrechnung / Betriebsführung: reactive energy
  Blockheizkraftwerk: CHP
  Blockstromwandler: block current
  Brennwertkorrektur: calorific value
  CCYYMM: month
  CCYYMMDD: day
  CCYYMMDDHHMMZZZ: minute
  Clearingliste: clearing list
  Code (aus der Liste einer codepflegenden Organisation): code
  Code der Leistungskurvendefinition: power curve
  Code der Schaltzeitdefinition: switching time
  Code der Zählzeitdefinition: time-of-use
  Code nicht aus erlaubtem Wertebereich: wrong code
  Daten auf individuelle Bestellung: ordered data
  Datenbearbeitungsfehler: processing error
  Datenelement zu kurz: too short
  Datenelement zu lang: too long
  DE, BDEW (Bundesverband der Energie- und Wasserwirtschaft e.V.): BDEW
  DE, DVGW (Deutsche Vereinigung des Gas- und Wasserfaches e.V.): DVGW
  DE, DVGW Service & Consult GmbH: DVGW
  Definitionen werden nicht verwendet: unused
  Definitionen werden verwendet: used
  Deklarationsliste (nur für den Leitfaden zur GABi): declaration list
  Deltazeitreihenübertrag (DZÜ): delta transfer
  Dichtemengenumwerter: density
  Diese Ebene und alle tieferen Ebenen zurückgewiesen: rejected
  Direkter Vertrag MSB - AN: connection user contract
  Direkter Vertrag MSB - ANN: connection owner contract
  Direkter Vertrag zwischen Kunden und NB: customer
  Direktheizung: direct heating
  Dividend: dividend
  Divisor: divisor
  Dokument nicht verfügbar: unavailable
  Drehkolbengaszähler: rotary
  DSL-Kom.Einr.: DSL
  Duplikat gefunden: duplicate
  DZÜ-Liste: delta list
  E-Mail: email
  E-Mobilität: e-mobility
  E-Mobilität Ladepunkt eines Gewerbes: business charging
  E-Mobilität Ladepunkt eines Haushalts: home charging
  E-Mobilität Ladepunkt im öffentlichen Bereich: public charging
  E-Mobilitätsladesäule: charging station
  EDL21: EDL21
  EDL40: EDL40
  EEG-Marktlokation mit DV-Pflicht: EEG direct marketing
  EEG-Marktlokation ohne DV-Pflicht: EEG
  EEG-Überführungszeitreihe: EEG transfer series
  "EEG-Veräußerungsform: Ausfallvergütung": fallback tariff
  "EEG-Veräußerungsform: Marktprämie": market premium
  Ein-/Auszug (Umzug): move
  einmalig zu übermittelnde ausgerollte Definition: once
  Einrichtung Konfiguration aufgrund Zuordnung LF: supplier configuration
  Einrichtungspreis: setup
  Einrichtungszähler: one-way
  Einstutzen-Zähler: single pipe
  Eintarif: single
  Einzug in Neuanlage: new connection
  elektronisch nicht übermittelbar: not electronic
  elektronisch übermittelbar: electronic
  Elektronische Post: email
  elektronischer Haushaltszähler: electronic
  Ende: last
  Ende Abo: end
  Ende der ESV ohne Folgelieferung: substitute supply ended
  Ende wegen Kündigung durch Kunde/LFN: terminated by customer
  Ende wegen Kündigung durch LF: terminated by supplier
  Endkundenabrechnung: customer billing
  Energie in Schwachlastzeiten im Zusammenhang mit Schwachlast-Konzessionsabgabe separat erfassen: separate off-peak
  Energiemenge aus dem ungepairten Zeitintervall: unpaired period
  Energiemenge Einzelwert: energy
  Energiemenge in ungemessenem Zeitintervall: unmetered period
  Energiemenge summiert (Summenwert, Bilanzsumme): sum
  Energiemenge und Leistungsmaximum: energy and peak
  Energieserviceanbieter: energy service provider
  EnFG Informationen: EnFG
  Entsperrung: reconnection
  EoG aufgrund Erlöschen der Zuordnungsermächtigung: default supply after lost authorisation
  EoG aus Bilanzkreisschließung: default supply after group closure
  EoG aus Ein-/Auszug (Umzug): default supply after move
  EoG aus vorübergehendem Anschluss: default supply for temporary connection
  EoG wegen Einzug in Neuanlage: default supply for new connection
  EoG wegen Kündigung durch Kunde/LFN: default supply after customer termination
  EoG wegen Kündigung durch LF: default supply after supplier termination
  erfolgreich: succeeded
  Erforderliche Angabe für diesen Anwendungsfall fehlt: missing data
  Ergänzte Marktlokation: added
  Ersatzbelieferung: replacement delivery
  Ersatzversorgung: substitute
  Ersatzwert: substitute
  Ersatzwertbildungsverfahren gemäß Angaben auf Ebene der Messlokation: see metering location
  Erwartete Daten: expected
  Erwartete Termindaten der Marktlokation: expected
  Erzeugende Marktlokation: generation
  Erzeugung: generation
  Ethernet-Kom.-Einricht. LAN/WLAN: ethernet
  Faktor: factor
  Fall 1: case 1
  Fall 2: case 2
  Fall 3: case 3
  Fall 4: case 4
  Falscher Wandlerfaktor: wrong transformer factor
  Fehlende Ziffer vor dem Dezimalzeichen: missing digit
  Fehlender Wert: missing
  Fehlerbeschreibung (Freier Text): fault
  Fehlerhafte Ablesung: misreading
  Fehlerkorrektur: correction
  Fehlt: missing
  fernauslesbare Zähler: remote
  Fertigstellungsdatum/-zeit: completion
  festgestellte Störung: fault found
  Festnetz-Kom.-Einricht. TAE: landline
  Format nicht eingehalten: wrong format
  Freier Text: text
  Gas: gas
  Gasbeschaffenheitsdaten: gas properties
  gegenüber Kunde bestätigtes Kündigungsdatum: to customer
  gegenüber Lieferant bestätigtes Kündigungsdatum: to supplier
  Gemessene Marktlokation: metered
  geplant: planned
  Gerät arbeitet außerhalb der Betriebsbedingungen: out of range
  Gerätenummer des Mengenumwerters: volume converter
  Gerätenummer des Zählers: meter
  Gerätenummer zum angegebenen Zeitintervall / Zeitpunkt an der Messlokation nicht bekannt: unknown device
  Geräteübernahme: device takeover
  Gerätewechsel: device change
  Gerätewechselabsicht: device change intent
  Geschäftsdatenanfrage: data request
  Geschäftsvorfall 1 (Anmeldung 100%): business case 1
  Geschäftsvorfall 2: business case 2
  Geschäftsvorfall 3: business case 3
  Geschäftsvorfall für Objekt mit der Eigenschaft nicht erlaubt: not allowed for object
  Geschäftsvorfallinterne Referenzierung fehlerhaft: broken reference
  gescheitert: failed
  gestört: faulty
  gestörte Werte: disturbed values
  Gestuft: stepped
  Gewerbe allgemein: business
  Gewerbe Bäckerei mit Backstube: bakery
  Gewerbe durchlaufend: business continuous
  Gewerbe Laden/Friseur: shop
  Gewerbe mit starkem bis überwiegendem Verbrauch in den Abendstunden: business evening
  Gewerbe werktags 8 - 18 Uhr: business daytime
  Gewerbe Wochenendbetrieb: business weekend
  GPKE Meldung(en): GPKE
  Grund der Ersatzwertbildung gemäß Angaben auf Ebene der Messlokation: see metering location
  Grundlage POG-Ermittlung: price cap basis
  Grundversorgung: basic
  Grundzuständiger Messstellenbetreiber: default operator
  Gruppenartikel-ID: group ID
  Gruppenartikel-ID / Artikel-ID: billed
  GS1: GS1
  GSM/GPRS/UMTS-Kom.-Einr.: GSM
  Gültige Daten: valid
  H-Gas: high calorific
  Halbjährlich: half-yearly
  Haltewert: held value
  Handelsrechnung: commercial invoice
  Handy: mobile
  Haushalt: household
  Haushaltskunde gem. EnWG: household
  Heizwärmespeicher: storage heating
  HHMM: time of day
  Historische Messwerte: history
  Hochdruck: high
  Hochlastzeitfenster: peak
  Hochspannung: high
  Höchstspannung: extra high
  Hös/HS Umspannung: extra high to high
  HS/MS Umspannung: high to medium
  Hutschiene: rail
  ID der Messlokation im Lokationsbündel: bundle
  ID der prozessual behandelten Messlokation: process
  ID unbekannt: unknown ID
  IFTSTA: IFTSTA
  Im System keine Daten vorhanden: none stored
  Im System vorhandene Daten: stored
  Im System vorhandene Termindaten der Marktlokation: stored
  Impulswertigkeit nicht ausreichend: pulse value
  iMS: smart
  In der Ausübung der Weiterverpflichtung durch den gMSB: continued operation
  In der Marktkommunikation ausgetauschte Daten: exchanged data
  Inbetriebsetzung der TR nach 2023: after 2023
  Inbetriebsetzung der TR vor 2024: before 2024
  Individuelle Abstimmung (Sonderausstattung): special
  Individuelles Angebot: individual
  Information über existierende Zuordnung: existing assignment
  Informationsmeldung: information
  Initialmeldung: initial
  innerhalb der Arbeitszeit: in working hours
  Interpolation: interpolation
  INVOIC: INVOIC
  Jahr: year
  Jährlich: yearly
  jährlich zu übermittelnde ausgerollte Definition: yearly
  Kalibrierung: calibration
  Kauf: purchase
  kein Abschlag: none
  Kein Haushaltskunde gem. EnWG: non-household
  Kein Steuerkanal vorhanden: absent
  Kein Zu-/Abschlag: none
  kein Zugang: no access
  keine Änderung der Daten: unchanged
  Keine Daten: no data
  Keine Daten erwartet: none expected
  keine Messung: unmetered
  Keine standardisierte Lokationsbündelstruktur vorhanden: non-standard
  keine Störung feststellbar: no fault found
  Keine technische Einrichtung vorhanden: absent
  keine Verwendung des Hochlastzeitfensters: unused
  Keine weitere technische Einrichtung vorhanden: absent
  Keine Zählzeit für Messprodukt erforderlich: none
  Kennlinienkorrektur: curve correction
  kilovolt ampere (reactive): kilovar
  kilovolt ampere reactive hour: kilovar hour
  kilowatt: kilowatt
  Kilowatt: kilowatt
  kilowatt hour: kilowatt hour
  Kilowattstunde: kilowatt hour
  kME / mME: conventional or modern
  Kombimesswandlersatz (Strom und Spannung): combined
  Kommunikationseinrichtung: communication device
  Kommunikationsstörung: communication fault
  Konfiguration unverändert: unchanged
  Konfiguration wirkt nicht: no effect
  Konfiguration wirkt teilweise: partial effect
  Konfigurations-ID zum angegebenen Zeitintervall / Zeitpunkt nicht bekannt: unknown configuration
  Konsistenz- und Synchronprüfung: consistency check
  Korrektur Abrechnungsdaten BK-Abrechnung erzeugender MaLo: generation balancing correction
  Korrektur Abrechnungsdaten BK-Abrechnung verbrauchender MaLo: consumption balancing correction
  Kraft/Licht: power and light
  Kunde: customer
  Kunde erfüllt die Voraussetzung nach EnFG: eligible
  Kunde erfüllt nicht die Voraussetzung nach EnFG: ineligible
  Kundenselbstablesung: customer reading
  Kündigung: termination
  Kündigung aufgrund Vertrag mit Anschlussnehmer: owner contract
  Kündigung Lieferantenrahmenvertrag: framework contract ended
  kWh/K (Kilowatt-Stunde/Kelvin): kilowatt hour per kelvin
  KWKG-Marktlokation mit DV-Pflicht: KWKG direct marketing
  KWKG-Marktlokation ohne DV-Pflicht: KWKG
  KWKG-Vergütung: KWKG
  L-Gas: low calorific
  Ladepark: charging park
  Landwirtschaft ohne Milchvieh: other farm
  Landwirtschaftsbetriebe allgemein: farm
  Landwirtschaftsbetriebe mit Milchwirtschaft/Nebenerwerbs-Tierzucht: dairy farm
  Lastgang Marktlokation, Tranche: load profile
  Lastgangdaten: load profile
  Lastgangzähler: load profile
  Leerstand: vacancy
  Leistung an der Lokation an: on
  Leistung an der Lokation aus: off
  Leistung der Marktlokation: power
  Leistungskurvendefinition: power curve
  LF: supplier
  LF-SZR (Kategorie A): supplier A
  LF-SZR (Kategorie B) auf Ebene Bilanzierungsgebiet: supplier B by balancing area
  LF-SZR (Kategorie B) auf Ebene Regelzone: supplier B by control area
  Lieferanschrift: delivery
  Lieferant: supplier
  Lieferbeginn und Abmeldung aus der Ersatzversorgung: leaving substitute supply
  Lieferdatum/-zeit, geplant: planned delivery
  Lieferschein: delivery note
  Lieferschein Arbeits- / Leistungspreis: capacity price delivery note
  Lieferschein Grund- / Arbeitspreis: base price delivery note
  Lieferung, geplant: delivery planned
  liegt nicht vor: absent
  liegt vor: present
  Lokation außerhalb des Regelbetriebs (Stilllegung): decommissioned
  Lokation im Regelbetrieb: regular
  Lokationsbündelstruktur: standard
  LTE-Kom.-Einr.: LTE
  MaBiS Meldung(en): MaBiS
  manuell ausgelesene Zähler: manual
  Marktgebietsverantwortlicher: market area manager
  Marktlokation: market location
  Marktlokation gesperrt: disconnected
  Marktlokation im Regelbetrieb: regular
  Marktlokation ist technisch fernsteuerbar: possible
  Marktlokation Kundenanlage: customer installation
  Marktlokations-ID: by ID
  Maximumzähler: maximum demand
  MeDa-Zähler: MeDa
  Medium: medium
  Mehrmindermengenabrechnung: imbalance billing
  Mehrtarif: multiple
  Meldepunkt: metering point
  Mengenumwerter: volume converter
  Mengenumwertung unvollständig: incomplete conversion
  Messdatenregistriergerät: data logger
  Messeinrichtung gestört/defekt: meter faulty
  Messlokation: metering location
  Messlokation im Regelbetrieb: regular
  Messstellenbetreiber: meter operator
  Messwandlersatz Spannung: voltage
  Messwandlersatz Strom: current
  Messwert unplausibel: implausible
  Messwertnachbildung aus geeichten Werten: from calibrated values
  Messwertnachbildung aus nicht geeichten Werten: from uncalibrated values
  Meter pro Sekunde: metre per second
  Mittagspause (= Ausschluss der Verfügbarkeit): lunch break
  Mitteldruck: medium
  mittels Berechnungsformel: formula
  Mittelspannung: medium
  MMDD: month and day
  MMWW-MMWW: week range
  "Modell 1 \"Bilanzierung an der Marktlokation\"": market location
  "Modell 2 \"Bilanzierung im Bilanzierungsgebiet (BG) des LPB\"": charge point operator
  moderne Messeinrichtung nach MsbG: modern
  Monat: month
  Monatlich: monthly
  MS/NS Umspannung: medium to low
  MSCONS: MSCONS
  MSCONS, die eine INVOIC unterstützt: invoice support
  Nachtspeicherheizung: night storage
  NB: grid operator
  Netzausfall: grid outage
  Netzbetreiber: grid operator
  Netzbetreiberwechsel: grid operator change
  Netzgangzeitreihe (NGZ): grid profile
  Netzlokation: grid location
  Netznutzungsabrechnung: grid usage billing
  Netzzeitreihe (NZR): grid
  neue Messeinrichtung Gas nach MsbG: modern gas
  Neukonfiguration: new configuration
  Nicht bila.rel. Änderung vom LF: change from supplier
  Nicht bila.rel. Änderung vom NB: change from grid operator
  Nicht bila.rel. Anfrage an LF: request to supplier
  Nicht bila.rel. Anfrage an NB: request to grid operator
  Nicht steuerbar nach § 10b EEG: not controllable
  Nicht unterstützt an dieser Position: misplaced
  Nicht verwendbarer Wert: unusable
  nicht vorhanden: absent
  Nicht-Schwachlast fähig: incapable
  nicht-unterbrechbare Verbrauchseinrichtung: uninterruptible
  Niederdruck: low
  Niederspannung: low
  normiertes Profil: standard profile
  normiertes Profil/Profilschar: profile
  Nummer der Anfrage: request
  Nutzungsüberlassung: lease
  OBIS-Kennzahl: OBIS
  OBIS-Kennzahl zum angegebenen Zeitintervall / Zeitpunkt am Objekt nicht bekannt: unknown OBIS code
  Objekt im IT-System nicht eindeutig: object ambiguous
  Objekt im IT-System nicht gefunden: object not found
  Objekt nicht mehr im Netzgebiet: object left grid
  ohne Abo: none
  ORDCHG: ORDCHG
  ORDERS: ORDERS
  Original: original
  Pauschale Marktlokation: flat rate
  Photovoltaik-Marktlokation: solar
  Plausibel wg. Kontrollablesung: control reading
  Plausibel wg. Kundenhinweis: customer note
  PLC-Kom.-Einrichtung: PLC
  POG bei erzeugender Marktlokation > 100 kW mit iMS: generation over 100 kW
  "POG bei erzeugender Marktlokation ]15 kW; 30 kW] mit iMS": generation to 30 kW
  "POG bei erzeugender Marktlokation ]30 kW; 100 kW] mit iMS": generation to 100 kW
  "POG bei erzeugender Marktlokation ]7 kW; 15 kW] mit iMS": generation to 15 kW
  POG bei Marktlokation mit mME: modern meter
  POG bei optionaler Ausstattung mit iMS von Neuanlagen von erzeugender Marktlokation: optional generation
  POG bei verbrauchender Marktlokation > 100.000 kWh/a mit iMS: consumption over 100 MWh
  "POG bei verbrauchender Marktlokation [0 kWh/a; 2.000 kWh/a] mit iMS": consumption to 2 MWh
  "POG bei verbrauchender Marktlokation ]10.000 kWh/a; 20.000 kWh/a] mit iMS": consumption to 20 MWh
  "POG bei verbrauchender Marktlokation ]2.000 kWh/a; 3.000 kWh/a] mit iMS": consumption to 3 MWh
  "POG bei verbrauchender Marktlokation ]20.000 kWh/a; 50.000 kWh/a] mit iMS": consumption to 50 MWh
  "POG bei verbrauchender Marktlokation ]3.000 kWh/a; 4.000 kWh/a] mit iMS": consumption to 4 MWh
  "POG bei verbrauchender Marktlokation ]4.000 kWh/a; 6.000 kWh/a] mit iMS": consumption to 6 MWh
  "POG bei verbrauchender Marktlokation ]50.000 kWh/a; 100.000 kWh/a] mit iMS": consumption to 100 MWh
  "POG bei verbrauchender Marktlokation ]6.000 kWh/a; 10.000 kWh/a] mit iMS": consumption to 10 MWh
  Positivwert: positive value
  Preisblatt Blindarbeit: reactive energy
  Preisblatt Konfigurationen: configurations
  Preisblatt Messstellenbetrieb: metering
  Preisblatt Netznutzung ohne gemeindespezifische Konzessionsabgaben: grid usage
  "Preisblatt Netznutzung: Gemeindespezifische Konzessionsabgaben": concession fees
  Preisblatt Sperren / Entsperren und Verzugskosten: disconnection and late payment
  Preisblatt Technik: equipment
  PRICAT: PRICAT
  Produktions-/Herstellungsdatum: production
  Produktpaket ist vollumfänglich umzusetzen: whole
  Profilbezeichnung: profile
  Profildefinition: profile definition
  Profilerstellung: profile
  Profilschar: profile family
  Prognose auf Basis von Profilen: profiles
  Prognose auf Basis von Profilen gültig: profiles
  Prognose auf Basis von Werten: values
  Prognose auf Basis von Werten gültig: values
  Prognosewert: forecast
  Prozentual: percent
  Prozessdatenbericht: process data
  Prüfbericht: report
  Pumpspeicher: pumped
  Quartalsweise: quarterly
  Realer Zählerüberlauf geprüft: overflow checked
  Rechenwert: calculated
  Redispatch Ausfallarbeitssummenzeitreihe: curtailment sum series
  Redispatch Ausfallarbeitsüberführungszeitreihe: curtailment transfer series
  Redispatch EEG-Überführungszeitreihe aufgrund Ausfallarbeit: EEG curtailment series
  Redispatch Einzelzeitreihe Ausfallarbeit: curtailment series
  Redispatch Meldung(en): redispatch
  Redispatch tägliche Ausfallarbeitsüberführungszeitreihe: daily curtailment series
  Redispatch Übermittlung von meteorologischen Daten: weather data
  Referenzen stimmen nicht überein: reference mismatch
  Referenziertes Geschäftsvorfall-Tupel nicht vorhanden: unknown transaction
  Referenznummer einer vorangegangenen Nachricht: message
  Regelzone: control area
  Reklamation der Übersicht der Definitionen oder einer Definition: definition complaint
  Reklamation einer Konfiguration: configuration complaint
  Reklamation Profil/Profilschar: profile complaint
  Reklamation von Werten: value complaint
  Reparatur ohne Gerätewechsel: repaired
  RLM-Kunde im Stundenregime - Exit: hourly metered
  RLM-Kunde in Tagesregime - Exit: daily metered
  ruhende Marktlokation: dormant
  Rundsteuerempfänger: ripple receiver
  Schaltzeitdefinition: switching time
  Schleichmengenunterdrückung: creep suppression
  Schwachlast fähig: capable
  Schwachlastzeitfenster: off-peak
  Segment- bzw. Segmentgruppenwiederholbarkeit überschritten: too many repeats
  selbstständige Änderungsmöglichkeit erforderlich: required
  selbstständige Änderungsmöglichkeit nicht erforderlich: not required
  SLP-Kunden analytisches Verfahren - Exit: analytic profile
  SLP-Kunden synthetisches Verfahren - Exit: synthetic profile
  SLP/SEP: standard profile
  Smartmeter-Gateway: gateway
  Solar: solar
  sonstige erzeugende Marktlokation: other generation
  Sonstige Erzeugungsart: other
  sonstige Marktlokation: other
  Sonstige Speicherart: other
  sonstige verbrauchende Marktlokation: other consumption
  sonstiger EHZ: other
  sonstiger Zählzeitdefinitionstyp: other
  Spannungsausfall: voltage loss
  Speicher: storage
  Speicherheizung: storage heating
  Sperrung: disconnection
  Stammdaten: master data
  Stammdaten BK-Treue: balancing fidelity data
  Stammdaten der Markt- oder Messlokation: location master data
  Stammdaten der Marktlokation: market location master data
  Stammdaten der Messlokation: metering location master data
  Stammdatenänderung: master data change
  Standard: standard
  Standardeinspeiseprofil: standard feed-in
  Standardlastprofil: standard load
  Start Abo: start
  Statistische Methode: statistics
  Statusinformationen: status
  Stecktechnik (Befestigungs- und Kontaktierungseinrichtung): plug-in
  Steuerbar nach § 10b EEG: controllable
  Steuerbox: control box
  Steuerkanal vorhanden: present
  Steuernummer: national
  Steuerung Wärmeabgabe: heat control
  Stilllegung excl. Stilllegung MaLo: without market location
  Stilllegung incl. Stilllegung MaLo: with market location
  Stornierung: cancellation
  Storno: cancellation
  Störung / Defekt Messeinrichtung: meter defect
  Störungsbehebung nicht möglich: not repairable
  störungsfrei: working
  Straßenbeleuchtung: street lighting
  Stromerzeugungsart: generation
  Stromverbrauchsart: consumption
  Struktur der Firmenbezeichnung: company
  Struktur von Personennamen: person
  Stück: piece
  Subtraktion: subtract
  Syntax-Version oder -ebene nicht unterstützt: unsupported syntax
  synthetisches Verfahren: synthetic
  Tag: day
  tagesparameterabhängiges Einspeiseprofil: temperature feed-in
  tagesparameterabhängiges Lastprofil: temperature load
  Tägliche Summenzeitreihe: daily sum series
  Tarifschaltgerät defekt: tariff switch defect
  Tarifschaltuhr: time switch
  Tarifstufe 0: tariff 0
  Tarifstufe 1: tariff 1
  Tarifstufe 2: tariff 2
  Tarifstufe 3: tariff 3
  Tarifstufe 4: tariff 4
  Tarifstufe 5: tariff 5
  Tarifstufe 6: tariff 6
  Tarifstufe 7: tariff 7
  Tarifstufe 8: tariff 8
  Tarifstufe 9: tariff 9
  Technische Einrichtungen vorhanden: present
  Technische Ressource: technical resource
  Technische Steuereinrichtung: control device
  Technischen Ressource fällt nicht unter § 14a EnWG: not covered
  Technischen Ressource fällt unter § 14a EnWG: covered
  Teilstrukturiert (Code und Text): code and text
  Teilweiser Wechsel technischer Einrichtungen: partial device change
  Telefax: fax
  Telefon: phone
  Temperaturmengenumwerter: temperature
  TEP mit Referenzmessung: reference profile
  Termindaten der Marktlokation: valid
  Test-Kennzeichen nicht unterstützt: test not supported
  Tiefere Ebene leer: empty
  TLP/TEP: temperature profile
  Tranche: tranche
  Transaktions-Referenznummer: transaction
  Transaktionspreis: transaction
  Turbinenradgaszähler: turbine
  Überführungszeitreihe: transfer series
  Übergangsversorgung: transitional supply
  Übermittlung an das HKNR: origin register
  Übermittlung von Werten an ESA: ESA values
  Übernahme aufgrund nicht erfolgtem iMS-Einbau: smart meter not installed
  Übersicht der Definition fehlt: missing overview
  Übersicht Leistungskurvendefinitionen: power curve overview
  Übersicht Schaltzeitdefinitionen: switching time overview
  Übersicht Zählzeitdefinitionen: time-of-use overview
  Übertragung bestätigt (keine Syntaxfehler): acknowledged
  Übertragungsnetzbetreiber: TSO
  Uhrzeit gestellt /Synchronisation: clock set
  Ultraschallgaszähler: ultrasonic
  Umbau der Messlokation: rebuilt
  Umgangs- und Korrekturmengen: bypass quantity
  Umsatzsteuernummer: VAT
  ÜNB: TSO
  Unbekannter Absender der Übertragungsdatei: unknown sender
  Ungültige Dezimalbeschreibung: invalid decimal
  Ungültige Zeichenart: wrong character type
  Ungültige(s) Service-Zeichen: invalid service character
  Ungültige(s) Zeichen: invalid character
  Ungültiger Wert: invalid value
  Unsicherheit Messung: uncertain measurement
  unterbrechbare Verbrauchseinrichtung: interruptible
  UTILMD: UTILMD
  Veranschlagte Jahresmenge Gesamt/Jahresverbrauchsprognose für spezifische Arbeit für tagesparameterabhängige Marktlokation: specific energy
  Verarbeitung, Beginndatum/-zeit: start
  Verarbeitung, Endedatum/-zeit: end
  Veräußerungsform ohne gesetzliche Vergütung: unsubsidised
  Verbrauch: consumption
  Verbrauchende Marktlokation: consumption
  Verfügbarkeit Dienstag: Tuesday
  Verfügbarkeit Donnerstag: Thursday
  Verfügbarkeit Freitag: Friday
  Verfügbarkeit Mittwoch: Wednesday
  Verfügbarkeit Montag: Monday
  Vergangenheitswerte für TEP mit Referenzmessung: reference history
  Vergeben vom Händler (hier Netzbetreiber): grid operator
  Vergleichsmessung (geeicht): calibrated comparison
  Vergleichsmessung (nicht geeicht): uncalibrated comparison
  vermutete Störung: fault suspected
  Vertrag zwischen AN und MSB: contract
  Vertrag zwischen Lieferanten und NB: supplier
  Vertragsbeendigung liegt vor: termination
  Verwendung des Hochlastzeitfensters: used
  Verwendung von Werten des Störmengenzählwerks: fault register
  vom Anbieter zur Verfügung gestellte, äquivalente Tagesmitteltemperatur: provided equivalent
  vorgelagerte Messlokation: metering location
  vorgelagerte Netzlokation: grid location
  vorhanden: present
  Vorläufige Meldung zur Marktraumumstellung: gas conversion
  Vorläufiger Wert: provisional
  Vorschlagswert: proposed
  Wahrer Wert: actual
  Wallbox: wallbox
  Wandler: transformer
  Wärme/Kälte: heating and cooling
  Wärmepumpe: heat pump
  Wärmepumpe (Kälte): cooling heat pump
  Wärmepumpe (unspezifiziert): heat pump
  Wärmepumpe (Wärme und Kälte): reversible heat pump
  Wärmepumpe (Wärme): heating heat pump
  Wartungsarbeiten an eichrechtskonformen Messgeräten: compliant meter maintenance
  Wartungsarbeiten an geeichtem Messgerät: calibrated meter maintenance
  Wasser: hydro
  Wasserstoffspeicher: hydrogen
  Watt pro Quadratmeter: watt per square metre
  Wechsel: switch
  Wechsel auf iMS: smart meter
  Wechsel sämtlicher technischen Einrichtungen: full device change
  Wechselereignis: switch
  Wechselmöglichkeit in das § 14a EnWG-Modell gem. Festlegung BK6-22-300 einmalig noch möglich: may switch
  Wechselmöglichkeit in das § 14a EnWG-Modell gem. Festlegung BK6-22-300 nicht möglich: cannot switch
  Weggefallene Markt- bzw. Messlokation: location removed
  Weitere technische Einrichtungen vorhanden: present
  weiteres Telefon: other phone
  Weiterverpflichtung zum Betrieb der Messlokation: continued operation
  Wert auf Basis der modernen Messeinrichtung: modern meter
  Werte: values
  Werte fehlen im angegebenen Zeitintervall: missing values
  Werte nach Typ 2: type 2 values
  Werte zu hoch im angegebenen Zeitintervall: too high
  Werte zu niedrig im angegebenen Zeitintervall: too low
  Werteermittlung: value determination
  Wettbewerblicher Messstellenbetreiber: competitive
  widersprochen: objected
  Wiederinbetriebnahme: recommissioning
  WiM Meldung(en): WiM
  Wind: wind
  Wirbelgaszähler: vortex
  Z-Zahl-Korrektur: z number
  Zähleinrichtung: meter
  Zahler der Blindarbeit noch nicht festgelegt: undecided
  Zählerstand zum Beginn der angegebenen Energiemenge vorhanden und kommuniziert: start reading
  Zählerstand zum Ende der angegebenen Energiemenge vorhanden und kommuniziert: end reading
  Zählerstände: meter readings
  Zahlung der Blindarbeit durch Lieferanten mit Anschlussnutzer vereinbart: agreed
  Zählzeitdefinition: time-of-use
  Zählzeitdefinition ist bestellbar: orderable
  Zählzeitdefinition ist nicht bestellbar: not orderable
  Zeichen ungültig als Service-Zeichen: unusable service character
  Zeitangabe unplausibel: implausible time
  Zeitintervall negativ oder Null: empty period
  Zeitreihe akzeptiert: accepted
  Zeitreihe nicht akzeptiert: not accepted
  Zeitreihe unvollständig: incomplete series
  Zeitreihen im Rahmen der Bilanzkreisabrechnung: balancing series
  Zu viele Bestandteile: too many parts
  Zu viele Segment-Wiederholungen: too many segments
  Zu viele Segmentgruppen-Wiederholungen: too many groups
  zugestimmt: agreed
  Zuordnung ZP der NGZ zur NZR: grid series assignment
  Zuordnung zur Lokation: assignment
  Zuordnungs-Tupel unbekannt: unknown tuple
  Zuordnungsermächtigung: assignment authorisation
  Zur Ermittlung der Ausgeglichenheit von Bilanzkreisen: balance check
  Zusatzleistung: extra
  Zusätzlicher Datensatz: additional record
  Zuschlag: surcharge
  Zustandsmengenumwerter: state
  Zustimmung ohne Korrekturen: approved
  Zweirichtungszähler: two-way
  Zweistutzen-Zähler: two pipe
  Zweitarif: dual
  Zwischenablesung: interim reading
  "§ 21 EnFG Stromspeicher und Verlustenergie": storage and losses
  "§ 22 EnFG elektrisch angetriebene Wärmepumpen": heat pumps
  "§ 23 EnFG Umlageerhebung bei Anlagen zur Verstromung von Kuppelgasen": by-product gas
  "§ 24 EnFG Herstellung von Grünen Wasserstoff": green hydrogen
  "§ 36 EnFG Herstellung von Wasserstoff in stromkostenintensiven Unternehmen": energy-intensive hydrogen
  "§ 37 EnFG Schienenbahnen": railways
  "§ 38 EnFG elektrische betriebene Bussen im Linienverkehr": electric buses
  "§ 39 EnFG Landstromanlagen": shore power
  "§§ 25 - 27 EnFG Herstellung von Grünen Wasserstoff": green hydrogen
  "§§ 30 - 35 EnFG stromkostenintensive Unternehmen": energy-intensive
