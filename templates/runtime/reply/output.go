package reply

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/journal"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// idLength is the room for an MP-ID.
const idLength = 35

// An output writes one reply to the end of the answer's text.
type output struct {
	reply Reply
	text  *journal.Journal
	// identifier is what UNH says of type and version.
	identifier         string
	messages, segments int
}

// newOutput starts a reply to the interchange at hand. It returns nil, and notes why, if there can be none.
func (f *follower) newOutput(messageType string, deadline time.Time) *output {
	schema := f.versions[messageType]
	if schema == nil {
		f.interchange.unbuilt = fmt.Errorf("%w: %s on %s", ErrNoVersion, messageType, f.today)
		return nil
	}
	reference, err := f.newReference()
	if !f.fail(err) {
		return nil
	}
	received := &f.interchange.envelope
	e := edifact.Envelope{
		Sender: clip(received.Receiver, idLength), SenderQualifier: wire.IssuerOf(received.Receiver, received.ReceiverQualifier).Qualifier,
		Receiver: clip(received.Sender, idLength), ReceiverQualifier: wire.IssuerOf(received.Sender, received.SenderQualifier).Qualifier,
		Time: inGermany(f.now.Truncate(time.Minute)), Reference: reference, Test: received.Test,
	}
	out := &output{text: &f.answer.text, identifier: identifierOf(schema)}
	out.reply = Reply{
		Type: messageType, Version: schema.Version, Envelope: e, FileName: fileName(messageType, &e), Deadline: deadline,
		text: out.text, start: out.text.Len(),
	}
	out.text.Add(headerOf(&e))
	return out
}

// headerOf returns the UNB of an envelope, none of whose values is longer than an ID.
func headerOf(e *edifact.Envelope) string {
	fields := wire.Fields()
	elements := make([]string, fields[wire.Test].Position)
	var components []string
	for index, text := range wire.Values(e) {
		field := &fields[index]
		components = append(components[:max(field.Component-1, 0)], fit(text, idLength))
		elements[field.Position-1] = composite(components...)
	}
	return segment("UNB", elements...)
}

func (f *follower) newReference() (string, error) {
	if f.Reference == nil {
		return wire.RandomReference(), nil
	}
	reference := f.Reference()
	if reference == "" || len(reference) > wire.ReferenceLength || strings.Trim(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") != "" {
		return "", fmt.Errorf("reply: the reference is %q, but must have 1 to %d capital letters, digits and dashes", reference, wire.ReferenceLength)
	}
	return reference, nil
}

func identifierOf(schema *engine.Schema) string {
	return composite(schema.Type, firstCode(schema, "UNH", "0052"), firstCode(schema, "UNH", "0054"), firstCode(schema, "UNH", "0051"), schema.Version)
}

func firstCode(schema *engine.Schema, segment, element string) string {
	for _, code := range codesOf(schema, segment, element) {
		return code.Value
	}
	return ""
}

// fileName leaves the place of the application reference empty. Nothing in a partner's ID can lead out of a folder.
func fileName(messageType string, e *edifact.Envelope) string {
	plain := func(c rune) rune {
		if c >= '0' && c <= '9' || c >= 'A' && c <= 'Z' || c >= 'a' && c <= 'z' {
			return c
		}
		return '-'
	}
	parts := []string{messageType, "", strings.Map(plain, e.Sender), strings.Map(plain, e.Receiver), e.Time.UTC().Format("20060102"), e.Reference}
	return strings.Join(parts, "_") + ".txt"
}

func (o *output) add(segments ...string) {
	for _, text := range segments {
		o.text.Add(text)
	}
	o.segments += len(segments)
}

func (o *output) beginMessage() {
	o.messages, o.segments = o.messages+1, 0
	o.add(segment("UNH", strconv.Itoa(o.messages), o.identifier))
}

func (o *output) endMessage() {
	o.add(segment("UNT", strconv.Itoa(o.segments+1), strconv.Itoa(o.messages)))
}

func (o *output) end() Reply {
	o.text.Add(segment("UNZ", strconv.Itoa(o.messages), o.reply.Envelope.Reference))
	o.reply.end = o.text.Len()
	return o.reply
}
