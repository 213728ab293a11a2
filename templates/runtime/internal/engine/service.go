package engine

// The nodes of serviceSchema.
const (
	nodeUNB NodeID = iota + 1
	nodeUNZ
)

// The fields of UNB that the engine reads.
const (
	fieldSender    = 2
	fieldReceiver  = 5
	fieldDay       = 8
	fieldClock     = 9
	fieldReference = 10
)

// The fields of UNZ, and of UNT.
const (
	fieldCount = iota
	fieldTrailerReference
)

var partnerQualifiers = []Code{{"14", "GS1"}, {"500", "BDEW"}, {"501", "EASEE-gas"}, {"502", "DVGW"}, {"ZZZ", "ETSO"}}

// serviceSchema holds the layouts of the envelope, which all message types share.
var serviceSchema = Schema{Nodes: []Node{
	{},
	nodeUNB: {Path: "UNB", Label: "UNB", Counter: "1", Max: 1, Name: Words{"interchange header", "Nutzdaten-Kopfsegment"}, Fields: []Field{
		{ID: "0001", Position: 1, Component: 1, Name: Words{"character set", "Syntax-Kennung"}, Format: "a4", Need: Required, Codes: []Code{{"UNOC", "ISO 8859-1"}}},
		{ID: "0002", Position: 1, Component: 2, Name: Words{"syntax version", "Syntax-Versionsnummer"}, Format: "n1", Need: Required, Codes: []Code{{"3", ""}}},
		{ID: "0004", Position: 2, Component: 1, Name: Words{"sender", "Absenderbezeichnung"}, Format: "an..35", Need: Required},
		{ID: "0007", Position: 2, Component: 2, Name: Words{"issuer of the sender's ID", "Codeliste des Absenders"}, Format: "an..4", Need: Required, Codes: partnerQualifiers},
		{ID: "0008", Position: 2, Component: 3, Name: Words{"return address", "Adresse für Rückleitung"}, Format: "an..14"},
		{ID: "0010", Position: 3, Component: 1, Name: Words{"receiver", "Empfängerbezeichnung"}, Format: "an..35", Need: Required},
		{ID: "0007#2", Position: 3, Component: 2, Name: Words{"issuer of the receiver's ID", "Codeliste des Empfängers"}, Format: "an..4", Need: Required, Codes: partnerQualifiers},
		{ID: "0014", Position: 3, Component: 3, Name: Words{"routing address", "Weiterleitungsadresse"}, Format: "an..14"},
		{ID: "0017", Position: 4, Component: 1, Name: Words{"day of preparation", "Datum der Erstellung"}, Format: "n6", Need: Required},
		{ID: "0019", Position: 4, Component: 2, Name: Words{"time of preparation", "Uhrzeit der Erstellung"}, Format: "n4", Need: Required},
		{ID: "0020", Position: 5, Name: Words{"interchange reference", "Datenaustauschreferenz"}, Format: "an..14", Need: Required},
		{ID: "0022", Position: 6, Component: 1, Name: Words{"receiver's reference", "Referenz des Empfängers"}, Format: "an..14", Need: WithComposite},
		{ID: "0025", Position: 6, Component: 2, Name: Words{"kind of receiver's reference", "Art der Referenz des Empfängers"}, Format: "an2"},
		{ID: "0026", Position: 7, Name: Words{"application reference", "Anwendungsreferenz"}, Format: "an..14"},
		{ID: "0029", Position: 8, Name: Words{"priority", "Verarbeitungspriorität"}, Format: "a1", Codes: []Code{{"A", ""}}},
		{ID: "0032", Position: 10, Name: Words{"agreement", "Austauschvereinbarungskennung"}, Format: "an..35"},
		{ID: "0035", Position: 11, Name: Words{"test flag", "Test-Kennzeichen"}, Format: "n1", Codes: []Code{{"1", "Test"}}},
	}},
	nodeUNZ: {Path: "UNZ", Label: "UNZ", Counter: "2", Max: 1, Name: Words{"interchange trailer", "Nutzdaten-Endesegment"}, Fields: []Field{
		{ID: "0036", Position: 1, Name: Words{"count of messages", "Datenaustauschzähler"}, Format: "n..6", Need: Required},
		{ID: "0020", Position: 2, Name: Words{"interchange reference", "Datenaustauschreferenz"}, Format: "an..14", Need: Required},
	}},
}}
