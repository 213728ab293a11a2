package codec

import (
	"bytes"
	"fmt"
	"slices"
	"sync"
	"unicode"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

const usualSeparators = ":+.? '"

var envelopeLayout = sync.OnceValue(func() *Layout {
	schema, unb := engine.Envelope()
	names := make([]Names, len(schema.Nodes))
	names[unb] = Names{Field: "Envelope", Elements: []string{
		wire.Sender: "Sender", wire.SenderQualifier: "SenderQualifier", wire.ReturnAddress: "ReturnAddress",
		wire.Receiver: "Receiver", wire.ReceiverQualifier: "ReceiverQualifier", wire.RoutingAddress: "RoutingAddress",
		wire.Reference: "Reference", wire.Password: "Password", wire.PasswordQualifier: "PasswordQualifier",
		wire.Application: "Application", wire.Priority: "Priority", wire.Agreement: "Agreement", wire.Test: "Test",
	}}
	return &Layout{Schema: schema, Names: names}
})

func decodeEnvelope(d *Decoder, header *store.Item) edifact.Envelope {
	d.isFixed = func(_ mig.NodeID, field int) bool { return field < wire.Sender || field == wire.Test }
	d.take(header)
	x := wire.Envelope(func(field int) string { return d.Text(header, field) })
	if x.Separators = separatorsOf(d.store.Syntax); x.Time.IsZero() {
		d.dropValue(header, wire.Day)
		d.dropValue(header, wire.Clock)
	}
	return x
}

func encodeEnvelope(e *Encoder, x *edifact.Envelope) {
	_, unb := engine.Envelope()
	e.Segment(unb)
	for field, text := range wire.Values(x) {
		e.Text(field, text)
	}
	e.Write()
}

func serviceString(x scan.Syntax) []byte {
	return []byte{'U', 'N', 'A', x.Component, x.Element, x.Decimal, x.Release, ' ', x.Terminator}
}

func separatorsOf(x scan.Syntax) string {
	if x == wire.UsualSyntax {
		return ""
	}
	return scan.Decode(serviceString(x)[len("UNA"):])
}

// syntaxOf returns the service characters that an envelope asks for, and fails for an envelope that no file can hold.
func syntaxOf(x edifact.Envelope) (scan.Syntax, error) {
	if err := wire.VerifyTime("edifact: the envelope's time", x.Time); err != nil && !x.Time.IsZero() {
		return scan.Syntax{}, err
	}
	if x.Separators == "" || x.Separators == usualSeparators {
		return wire.UsualSyntax, nil
	}
	// They are usable if the scanner reads them back.
	text := []byte("UNA")
	for _, c := range x.Separators {
		text = append(text, byte(min(c, unicode.MaxLatin1)))
	}
	scanner := new(scan.Scanner)
	scanner.Reset(bytes.NewReader(append(text, 'U', 'N', 'Z', text[len(text)-1])), nil)
	if !scanner.Scan() || separatorsOf(scanner.Syntax) != x.Separators {
		return scan.Syntax{}, fmt.Errorf("edifact: the envelope's separators %.20q are not six usable characters such as %q", x.Separators, usualSeparators)
	}
	return scanner.Syntax, nil
}

// envelopePath returns the Go path of a place in UNB, and whether it is one.
func envelopePath(at engine.Place) (string, bool) {
	layout := envelopeLayout()
	switch {
	case at.Schema == layout.Schema:
		return layout.path(at), true
	case at.Schema.UNB != nil && at.Node == at.Schema.UNB.ID:
		return layout.path(inEnvelope(at)), true
	}
	return "", false
}

// inEnvelope moves a place from the UNB that a MIG describes to the one that all files have.
func inEnvelope(at engine.Place) engine.Place {
	schema, unb := engine.Envelope()
	moved := engine.Place{Schema: schema, Node: unb, Field: -1}
	if at.Field >= 0 {
		own := &at.Schema.UNB.Fields[at.Field]
		moved.Field = slices.IndexFunc(schema.Nodes[unb].Fields, func(f mig.Field) bool {
			return f.Position == own.Position && f.Component == own.Component
		})
	}
	return moved
}
