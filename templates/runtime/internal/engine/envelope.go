package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// The nodes of the envelope.
const (
	nodeUNB mig.NodeID = iota + 1
	nodeUNZ
)

// The slots of the envelope.
const (
	atCharacterSet mig.Slot = iota + 1
	atSyntaxVersion
	atSender
	atSenderIssuer
	atReturnAddress
	atReceiver
	atReceiverIssuer
	atRoutingAddress
	atDay
	atClock
	atReference
	atPassword
	atPasswordKind
	atApplication
	atPriority
	atAgreement
	atTest
	atMessageCount
	atClosingReference
)

// The fields of UNZ, and of UNT.
const (
	fieldCount = iota
	fieldReference
)

var partnerQualifiers = []mig.Code{{Value: "14", Name: "GS1"}, {Value: "500", Name: "BDEW"}, {Value: "501", Name: "EASEE-gas"}, {Value: "502", Name: "DVGW"}, {Value: "ZZZ", Name: "ETSO"}}

// envelope holds the layouts of UNB and UNZ, which all message types share.
var envelope = Schema{Guide: mig.Guide{Nodes: []mig.Node{
	{},
	nodeUNB: {Path: "UNB", Label: "UNB", Counter: "1", Max: 1, Name: lang.Words{En: "interchange header", De: "Nutzdaten-Kopfsegment"}, Fields: []mig.Field{
		{Slot: atCharacterSet, ID: "0001", Position: 1, Component: 1, Name: lang.Words{En: "character set", De: "Syntax-Kennung"}, Format: "a4", Need: mig.Required, Codes: []mig.Code{{Value: "UNOC", Name: "ISO 8859-1"}}},
		{Slot: atSyntaxVersion, ID: "0002", Position: 1, Component: 2, Name: lang.Words{En: "syntax version", De: "Syntax-Versionsnummer"}, Format: "n1", Need: mig.Required, Codes: []mig.Code{{Value: "3"}}},
		{Slot: atSender, ID: "0004", Position: 2, Component: 1, Name: lang.Words{En: "sender", De: "Absenderbezeichnung"}, Format: "an..35", Need: mig.Required},
		{Slot: atSenderIssuer, ID: "0007", Position: 2, Component: 2, Name: lang.Words{En: "issuer of the sender's ID", De: "Codeliste des Absenders"}, Format: "an..4", Need: mig.Required, Codes: partnerQualifiers},
		{Slot: atReturnAddress, ID: "0008", Position: 2, Component: 3, Name: lang.Words{En: "return address", De: "Adresse für Rückleitung"}, Format: "an..14"},
		{Slot: atReceiver, ID: "0010", Position: 3, Component: 1, Name: lang.Words{En: "receiver", De: "Empfängerbezeichnung"}, Format: "an..35", Need: mig.Required},
		{Slot: atReceiverIssuer, ID: "0007#2", Position: 3, Component: 2, Name: lang.Words{En: "issuer of the receiver's ID", De: "Codeliste des Empfängers"}, Format: "an..4", Need: mig.Required, Codes: partnerQualifiers},
		{Slot: atRoutingAddress, ID: "0014", Position: 3, Component: 3, Name: lang.Words{En: "routing address", De: "Weiterleitungsadresse"}, Format: "an..14"},
		{Slot: atDay, ID: "0017", Position: 4, Component: 1, Name: lang.Words{En: "day of preparation", De: "Datum der Erstellung"}, Format: "n6", Need: mig.Required},
		{Slot: atClock, ID: "0019", Position: 4, Component: 2, Name: lang.Words{En: "time of preparation", De: "Uhrzeit der Erstellung"}, Format: "n4", Need: mig.Required},
		{Slot: atReference, ID: "0020", Position: 5, Name: lang.Words{En: "interchange reference", De: "Datenaustauschreferenz"}, Format: "an..14", Need: mig.Required},
		{Slot: atPassword, ID: "0022", Position: 6, Component: 1, Name: lang.Words{En: "receiver's reference", De: "Referenz des Empfängers"}, Format: "an..14", Need: mig.WithComposite},
		{Slot: atPasswordKind, ID: "0025", Position: 6, Component: 2, Name: lang.Words{En: "kind of receiver's reference", De: "Art der Referenz des Empfängers"}, Format: "an2"},
		{Slot: atApplication, ID: "0026", Position: 7, Name: lang.Words{En: "application reference", De: "Anwendungsreferenz"}, Format: "an..14"},
		{Slot: atPriority, ID: "0029", Position: 8, Name: lang.Words{En: "priority", De: "Verarbeitungspriorität"}, Format: "a1", Codes: []mig.Code{{Value: "A"}}},
		{Slot: atAgreement, ID: "0032", Position: 10, Name: lang.Words{En: "agreement", De: "Austauschvereinbarungskennung"}, Format: "an..35"},
		{Slot: atTest, ID: "0035", Position: 11, Name: lang.Words{En: "test flag", De: "Test-Kennzeichen"}, Format: "n1", Codes: []mig.Code{{Value: "1", Name: "Test"}}},
	}},
	nodeUNZ: {Path: "UNZ", Label: "UNZ", Counter: "2", Max: 1, Name: lang.Words{En: "interchange trailer", De: "Nutzdaten-Endesegment"}, Fields: []mig.Field{
		{Slot: atMessageCount, ID: "0036", Position: 1, Name: lang.Words{En: "count of messages", De: "Datenaustauschzähler"}, Format: "n..6", Need: mig.Required},
		{Slot: atClosingReference, ID: "0020", Position: 2, Name: lang.Words{En: "interchange reference", De: "Datenaustauschreferenz"}, Format: "an..14", Need: mig.Required},
	}},
}}}

// Envelope returns the schema and the node of UNB.
func Envelope() (*Schema, mig.NodeID) { return &envelope, nodeUNB }
