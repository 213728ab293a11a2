package reply

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// interchange is what is known of a received interchange, or of messages that stand in none.
type interchange struct {
	hasHeader, hasTrailer bool
	headerOffset          int64
	envelope              edifact.Envelope
	// senderAgency and receiverAgency are the issuers of the two IDs, as NAD names them. Each is empty unless a message does.
	senderAgency, receiverAgency string

	firstMessage, messages int
	// types lists the first two different types of its messages.
	types []string
	// sector is the one that the version of its first message serves, and urgent says that some message has the short deadlines.
	sector Sector
	urgent bool

	// fault is the first in the envelope, and unnamed the first in a message that a CONTRL cannot name.
	fault, unnamed *syntaxFault
	unchecked      bool
	whyUnchecked   string
	// unbuilt says why a reply that may be due was not built.
	unbuilt error
}

// valueOf returns a value of a segment as text. Both places count from 1.
func valueOf(segment *scan.Segment, syntax scan.Syntax, position, component int) string {
	return strings.TrimRight(scan.Decode(scan.Unescape(nil, segment.ValueAt(position-1, component-1), syntax.Release)), " ")
}

func (x *interchange) readHeader(header *scan.Segment, syntax scan.Syntax) {
	x.hasHeader, x.headerOffset = true, header.Start.Offset
	x.envelope = wire.Envelope(func(index int) string {
		field := &wire.Fields()[index]
		return valueOf(header, syntax, field.Position, max(field.Component, 1))
	})
}

// isAddressable reports whether a reply could name the interchange and its partners.
func (x *interchange) isAddressable() bool {
	return fit(x.envelope.Sender, idLength) != "" && fit(x.envelope.Receiver, idLength) != "" && fit(x.envelope.Reference, wire.ReferenceLength) != ""
}

func (x *interchange) count(m *message) {
	if x.messages++; len(x.types) < 2 && !slices.Contains(x.types, m.messageType) {
		x.types = append(x.types, m.messageType)
	}
	if m.schema == nil {
		return
	}
	if x.urgent = x.urgent || m.schema.Replies.Urgent; x.messages == 1 {
		x.sector = Sector(m.schema.Replies.Sector)
	}
}

// readParties notes the issuers of the partners' IDs from the first message that names them as UNB does.
func (x *interchange) readParties(schema *engine.Schema, s *store.Store) {
	if x.senderAgency == "" {
		x.senderAgency = agencyAt(schema, s, schema.Sender, x.envelope.Sender)
	}
	if x.receiverAgency == "" {
		x.receiverAgency = agencyAt(schema, s, schema.Receiver, x.envelope.Receiver)
	}
}

// agencies returns the issuers of the two IDs, as NAD names them.
func (x *interchange) agencies() (sender, receiver string) {
	e := &x.envelope
	return cmp.Or(x.senderAgency, wire.IssuerOf(e.Sender, e.SenderQualifier).Agency),
		cmp.Or(x.receiverAgency, wire.IssuerOf(e.Receiver, e.ReceiverQualifier).Agency)
}

func agencyAt(schema *engine.Schema, s *store.Store, slot mig.Slot, id string) string {
	if slot == 0 || string(s.Usable(slot)) != id {
		return ""
	}
	for _, field := range schema.Fields[slot].Node.Fields {
		if agency := string(s.Usable(field.Slot)); field.ID == "3055" && wire.IsAgency(agency) {
			return agency
		}
	}
	return ""
}

// A prefix keeps the start of what is written to it.
type prefix []byte

func (p *prefix) Write(data []byte) (int, error) {
	const most = 1024
	*p = append(*p, data[:min(len(data), most-len(*p))]...)
	return len(data), nil
}

// salvageHeader reads UNB and UNH with the usual separators where a bad UNA has ended the check, so that the sender can be told.
func (x *interchange) salvageHeader(start prefix) {
	at := bytes.Index(start, []byte("UNB+"))
	if x.hasHeader || x.fault == nil || x.fault.tag != "UNA" || at < 0 {
		return
	}
	scanner := new(scan.Scanner)
	if scanner.Reset(bytes.NewReader(start[at:]), nil); !scanner.Scan() {
		return
	}
	if x.readHeader(&scanner.Segment, scanner.Syntax); scanner.Scan() && scanner.Segment.Tag == scan.UNH {
		m := readMessage(nil, &scanner.Segment, scanner.Syntax)
		x.count(&m)
	}
}

// needsNoReply reports whether the interchange holds nothing but CONTRL messages.
func (x *interchange) needsNoReply() bool { return len(x.types) == 1 && x.types[0] == fault.CONTRL }

// message is what is known of the received message at hand.
type message struct {
	schema                                   *engine.Schema // nil if there is no spec for it
	reference, messageType, release, version string
	// whole is the verdict on a message that is one transaction.
	whole edifact.Transaction
}

func readMessage(schema *engine.Schema, header *scan.Segment, syntax scan.Syntax) message {
	value := func(position, component int) string { return valueOf(header, syntax, position, component) }
	return message{schema: schema, reference: value(1, 1), messageType: value(2, 1), release: value(2, 3), version: value(2, 5)}
}

// hasParts reports whether the message consists of Vorgänge.
func (m *message) hasParts() bool { return m.schema.Transactions[0].Group != 0 }

// rule returns the rule in prose with that name, or nil.
func (m *message) rule(name string) *ahb.Rule {
	if m.schema == nil {
		return nil
	}
	for i := range m.schema.Rules {
		if rule := &m.schema.Rules[i]; rule.Name == name {
			return rule
		}
	}
	return nil
}

// nodeAt returns the node that a path of a node or field names, or nil.
func nodeAt(schema *engine.Schema, path string) *mig.Node {
	ofField := path[:max(strings.LastIndexByte(path, '.'), 0)]
	for id := 1; id < len(schema.Nodes); id++ {
		if n := &schema.Nodes[id]; n.Path == path || n.Path == ofField {
			return n
		}
	}
	return nil
}

// codesOf returns the codes of an element of a segment, which are nil if the schema lacks it.
func codesOf(schema *engine.Schema, segment, element string) []mig.Code {
	for id := range schema.Nodes {
		if n := &schema.Nodes[id]; n.Label == segment {
			for i := range n.Fields {
				if n.Fields[i].ID == element {
					return n.Fields[i].Codes
				}
			}
		}
	}
	return nil
}

// lists reports whether a schema lists a code for an element of a segment.
func lists(schema *engine.Schema, segment, element, code string) bool {
	return slices.ContainsFunc(codesOf(schema, segment, element), func(c mig.Code) bool { return c.Value == code })
}
