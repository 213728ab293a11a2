package codec

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
	"sync"
	"time"
	"unicode"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// The fields of UNB, after its two fixed ones.
const (
	unbSender = iota + 2
	unbSenderQualifier
	unbReturnAddress
	unbReceiver
	unbReceiverQualifier
	unbRoutingAddress
	unbDay
	unbClock
	unbReference
	unbPassword
	unbPasswordQualifier
	unbApplication
	unbPriority
	unbAgreement
	unbTest
)

const (
	usualSeparators = ":+.? '"
	referenceLength = 14
	// UNB's time is in UTC and lacks this century.
	century = "20"
)

var usualSyntax = scan.Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}

var envelopeLayout = sync.OnceValue(func() *Layout {
	schema, unb := engine.Envelope()
	names := make([]Names, len(schema.Nodes))
	names[unb] = Names{Field: "Envelope", Elements: []string{
		unbSender: "Sender", unbSenderQualifier: "SenderQualifier", unbReturnAddress: "ReturnAddress",
		unbReceiver: "Receiver", unbReceiverQualifier: "ReceiverQualifier", unbRoutingAddress: "RoutingAddress",
		unbReference: "Reference", unbPassword: "Password", unbPasswordQualifier: "PasswordQualifier",
		unbApplication: "Application", unbPriority: "Priority", unbAgreement: "Agreement", unbTest: "Test",
	}}
	return &Layout{Schema: schema, Names: names}
})

// textsOf returns the fields of an envelope that stand in UNB as they are.
func textsOf(x *edifact.Envelope) [unbTest]*string {
	return [...]*string{
		unbSender: &x.Sender, unbSenderQualifier: &x.SenderQualifier, unbReturnAddress: &x.ReturnAddress,
		unbReceiver: &x.Receiver, unbReceiverQualifier: &x.ReceiverQualifier, unbRoutingAddress: &x.RoutingAddress,
		unbReference: &x.Reference, unbPassword: &x.Password, unbPasswordQualifier: &x.PasswordQualifier,
		unbApplication: &x.Application, unbPriority: &x.Priority, unbAgreement: &x.Agreement,
	}
}

func decodeEnvelope(d *Decoder, header *store.Item) edifact.Envelope {
	d.isFixed = func(_ mig.NodeID, field int) bool { return field < unbSender || field == unbTest }
	d.take(header)
	x := edifact.Envelope{Separators: separatorsOf(d.store.Syntax), Test: d.Text(header, unbTest) == "1"}
	for field, text := range textsOf(&x) {
		if text != nil {
			*text = d.Text(header, field)
		}
	}
	day := d.Text(header, unbDay)
	if stamp, ok := calendar.Parse([]byte(century+day+d.Text(header, unbClock)+"+00"), 303); ok && len(day) == len("YYMMDD") {
		x.Time = stamp.At.Time()
	} else {
		d.dropValue(header, unbDay)
		d.dropValue(header, unbClock)
	}
	return x
}

func encodeEnvelope(e *Encoder, x *edifact.Envelope) {
	_, unb := engine.Envelope()
	e.Segment(unb).Text(unbDay, x.Time.UTC().Format("060102")).Text(unbClock, x.Time.UTC().Format("1504"))
	for field, text := range textsOf(x) {
		if text != nil {
			e.Text(field, *text)
		}
	}
	if x.Test {
		e.Text(unbTest, "1")
	}
	e.Write()
}

// completed returns an envelope with its defaults, given the partners of the first message.
func completed(x edifact.Envelope, sender, receiver string) edifact.Envelope {
	x.Sender, x.Receiver = cmp.Or(x.Sender, sender), cmp.Or(x.Receiver, receiver)
	x.SenderQualifier = cmp.Or(x.SenderQualifier, qualifierOf(x.Sender))
	x.ReceiverQualifier = cmp.Or(x.ReceiverQualifier, qualifierOf(x.Receiver))
	if x.Time.IsZero() {
		x.Time = time.Now()
	}
	if x.Reference == "" {
		x.Reference = rand.Text()[:referenceLength]
	}
	return x
}

// qualifierOf names the issuer of an MP-ID.
func qualifierOf(id string) string {
	switch {
	case strings.HasPrefix(id, "99"):
		return "500"
	case strings.HasPrefix(id, "98"):
		return "502"
	}
	return "14"
}

func serviceString(x scan.Syntax) []byte {
	return []byte{'U', 'N', 'A', x.Component, x.Element, x.Decimal, x.Release, ' ', x.Terminator}
}

func separatorsOf(x scan.Syntax) string {
	if x == usualSyntax {
		return ""
	}
	return scan.Decode(serviceString(x)[len("UNA"):])
}

// syntaxOf returns the service characters that an envelope asks for, and fails for an envelope that no file can hold.
func syntaxOf(x edifact.Envelope) (scan.Syntax, error) {
	if year := x.Time.UTC().Year(); !x.Time.IsZero() && (year < 2000 || year > 2099) {
		return scan.Syntax{}, fmt.Errorf("edifact: the envelope's time is in %d, but UNB holds only the years 2000 to 2099", year)
	}
	if x.Separators == "" || x.Separators == usualSeparators {
		return usualSyntax, nil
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
