package codec

import (
	"cmp"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// useEnvelope makes the next message start an interchange with that envelope. An option's envelope goes before the first.
func (w *Writer) useEnvelope(envelope edifact.Envelope) {
	if w.opened {
		w.endInterchange()
	} else if w.config.Envelope != (edifact.Envelope{}) {
		return
	}
	w.envelope = envelope
}

// takesSyntax reports whether the next interchange can have separators of its own: UNA stands only first, or between UNZ and UNB.
func (w *Writer) takesSyntax() bool { return w.feed == nil || w.afterUNZ && !w.envelope.Absent }

// beginInterchange writes UNA and UNB, once the encoder has seen the first message's partners.
func (w *Writer) beginInterchange() {
	e, isFirst := &w.encoder, w.feed == nil
	var start []byte
	if !isFirst {
		start = []byte{'\n'}
	}
	if w.takesSyntax() && (!w.envelope.Absent || e.syntax != wire.UsualSyntax) {
		start = append(start, serviceString(e.syntax)...)
	}
	if isFirst {
		w.feed = engine.NewFeed(w.ctx, Schemas(w.known()), w.options, e.syntax, len(start), w.label)
	} else {
		w.feed.Skip(len(start), e.syntax)
	}
	if w.held, w.opened = append(w.held, start...), true; w.envelope.Absent {
		return
	}
	layout := e.layout
	if e.bridge != nil {
		layout = e.bridge.to
	}
	w.envelope = wire.Completed(w.envelope, e.sender, e.receiver)
	w.envelope.Application = cmp.Or(w.envelope.Application, layout.applicationOf(e.pid))
	header := &Encoder{syntax: e.syntax}
	header.use(envelopeLayout())
	encodeEnvelope(header, &w.envelope)
	w.check(header)
	w.segments = 0
}

// endInterchange writes UNZ.
func (w *Writer) endInterchange() {
	e := &w.encoder
	if !w.envelope.Absent {
		e.trailer("UNZ", strconv.Itoa(e.place), w.envelope.Reference)
		w.check(e)
	}
	w.opened, w.afterUNZ = false, !w.envelope.Absent
	e.place, e.references, e.sender, e.receiver, e.pid = 0, references{}, "", "", ""
}
