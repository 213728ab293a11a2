package reply

import (
	"crypto/rand"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/journal"
)

// The lengths of an MP-ID, and of the reference of an interchange or message.
const idLength, referenceLength = 35, 14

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
		Sender: clip(received.Receiver, idLength), SenderQualifier: issuerOf(received.Receiver, received.ReceiverQualifier).qualifier,
		Receiver: clip(received.Sender, idLength), ReceiverQualifier: issuerOf(received.Sender, received.SenderQualifier).qualifier,
		Time: inGermany(f.now.Truncate(time.Minute)), Reference: reference, Test: received.Test,
	}
	out := &output{text: &f.answer.text, identifier: identifierOf(schema)}
	out.reply = Reply{
		Type: messageType, Version: schema.Version, Envelope: e, FileName: fileName(messageType, &e), Deadline: deadline,
		text: out.text, start: out.text.Len(),
	}
	header := []string{
		"UNOC:3", composite(fit(e.Sender, idLength), e.SenderQualifier), composite(fit(e.Receiver, idLength), e.ReceiverQualifier),
		e.Time.UTC().Format("060102:1504"), reference,
	}
	if e.Test {
		header = append(header, "", "", "", "", "", "1")
	}
	out.text.Add(segment("UNB", header...))
	return out
}

func (f *follower) newReference() (string, error) {
	if f.Reference == nil {
		return rand.Text()[:referenceLength], nil
	}
	reference := f.Reference()
	if reference == "" || len(reference) > referenceLength || strings.Trim(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-") != "" {
		return "", fmt.Errorf("reply: the reference is %q, but must have 1 to %d capital letters, digits and dashes", reference, referenceLength)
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
