package codec

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/choice"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/spool"
)

var (
	errClosed    = errors.New("edifact: the writer is closed")
	errNoMessage = errors.New("edifact: there is no message to write")
	errNotBegun  = errors.New("edifact: no message has been begun")
	errNotEnded  = errors.New("edifact: the last message has not been ended")
)

// A Writer writes one interchange, and checks each segment before it leaves. Its first error ends it.
// Until it is closed, its output lacks the last terminator, so that no reader takes it for complete.
type Writer struct {
	ctx     context.Context
	output  io.Writer
	types   []Type
	options []edifact.Option
	config  edifact.Config
	// spool holds everything back until the end, if it is not nil. Errors are then collected, and not only the first.
	spool *spool.Spool
	// rename changes the Field of findings, if it is not nil. The type is nil for the envelope.
	rename func(t Type, path string) string

	feed    *engine.Feed
	encoder Encoder
	held    []byte
	refused bool

	// kind and message are those at hand, or nil between messages.
	kind     Type
	message  edifact.Message
	messages int
	segments int // of the message at hand
	// envelope is that of the interchange at hand, and opened says that its start has been written.
	envelope edifact.Envelope
	opened   bool
	// afterUNZ says that the interchange before it had an envelope.
	afterUNZ bool

	closed bool
	report *edifact.Report
	err    error
}

// NewWriter returns a writer that streams messages of those types.
func NewWriter(ctx context.Context, output io.Writer, types []Type, options []edifact.Option) *Writer {
	w := &Writer{ctx: ctx, output: output, types: types, options: options, report: &edifact.Report{}}
	for _, option := range options {
		option(&w.config)
	}
	w.envelope = w.config.Envelope
	return w
}

// newSpooledWriter returns a writer that writes all or nothing.
func newSpooledWriter(ctx context.Context, output io.Writer, types []Type, options []edifact.Option) *Writer {
	w := NewWriter(ctx, output, types, options)
	w.spool = new(spool.Spool)
	return w
}

// WriteAll writes an interchange, or nothing if it is invalid.
func WriteAll[M edifact.Message](ctx context.Context, output io.Writer, types []Type, messages []M, options []edifact.Option) (*edifact.Report, error) {
	w := newSpooledWriter(ctx, output, types, options)
	for _, m := range messages[min(1, len(messages)):] {
		if t := w.typeOfMessage(m); t != nil {
			w.encoder.references.reserve(referenceOf(t, m))
		}
	}
	for _, m := range messages {
		_ = w.Write(m) // Close has the error
	}
	return w.Close()
}

// Validate checks a message as if it were written.
func Validate(ctx context.Context, types []Type, m edifact.Message, options []edifact.Option) (*edifact.Report, error) {
	report, err := WriteAll(ctx, io.Discard, types, []edifact.Message{m}, options)
	if invalid := (*edifact.InvalidError)(nil); errors.As(err, &invalid) && invalid.Report == report {
		err = nil
	}
	return report, err
}

// Write writes a whole message. If it is invalid, none of it leaves.
func (w *Writer) Write(m edifact.Message) error {
	w.begin(m)
	return w.End()
}

// Begin writes a message up to the end of its streamed group.
func (w *Writer) Begin(m edifact.Message) error {
	w.begin(m)
	return w.flush()
}

// Add writes an instance of the streamed group, given as a pointer.
func (w *Writer) Add(instance any) error {
	if w.expect(true) {
		w.add(instance)
	}
	return w.flush()
}

// End writes the rest of the message that was begun.
func (w *Writer) End() error {
	if w.expect(true) {
		w.kind.encodeTail(&w.encoder, w.message)
		w.encoder.trailer("UNT", strconv.Itoa(w.segments+len(w.encoder.ends)+1), w.encoder.reference)
		w.check(&w.encoder)
		w.kind, w.message = nil, nil
	}
	return w.flush()
}

// Close completes the interchange if it may be written. Further calls return the same.
func (w *Writer) Close() (*edifact.Report, error) {
	if !w.closed && w.expect(false) {
		w.fail(w.complete())
	}
	w.closed = true
	return w.report, w.err
}

func (w *Writer) complete() error {
	if w.messages == 0 {
		return errNoMessage
	}
	if w.endInterchange(); w.err != nil {
		return w.err
	}
	report, err := w.feed.Finish(true)
	w.feed, w.report = nil, report
	switch {
	case err != nil:
		return err
	case !w.mayWrite(report.Valid()):
		return &edifact.InvalidError{Report: report}
	case w.spool != nil:
		if _, err := w.spool.WriteTo(w.output); err != nil {
			return err
		}
	}
	_, err = w.output.Write(w.held)
	return err
}

// expect reports whether the writer can go on, inside a message or between two.
func (w *Writer) expect(inside bool) bool {
	switch {
	case w.closed:
	case inside && w.kind == nil:
		w.fail(errNotBegun)
	case !inside && w.kind != nil:
		w.fail(errNotEnded)
	}
	return w.err == nil && !w.closed
}

func (w *Writer) begin(m edifact.Message) {
	if !w.expect(false) || !w.pickType(m) {
		return
	}
	e := &w.encoder
	if !w.opened && w.takesSyntax() {
		var err error
		e.syntax, err = syntaxOf(w.envelope)
		w.fail(err)
	}
	e.use(w.kind.layout())
	if e.writeOver(w.pickBridge()); w.err != nil {
		return
	}
	w.messages, w.segments = w.messages+1, 0
	e.place++
	w.kind.encodeHead(e, m)
	w.drain()
	for instance := range w.kind.instances(m) {
		if w.err != nil {
			return
		}
		if w.add(instance); w.spool != nil {
			_ = w.flush() // the error is kept
		}
	}
}

func (w *Writer) pickType(m edifact.Message) bool {
	if w.kind, w.message = w.typeOfMessage(m), m; w.kind == nil {
		w.fail(fmt.Errorf("edifact: the message (%T) is nil, or of no type of this library", m))
	}
	return w.kind != nil
}

func (w *Writer) typeOfMessage(m edifact.Message) Type {
	if i := slices.IndexFunc(w.types, func(t Type) bool { return t.owns(m) }); i >= 0 {
		return w.types[i]
	}
	return nil
}

// pickBridge returns the bridge to the version in which the message at hand is to be written, or nil if that is its own.
func (w *Writer) pickBridge() *bridge {
	all, ok := choice.Of(&w.config).Write.(*catalog)
	if !ok {
		return nil
	}
	written, err := all.pick(w.kind, w.message, &w.envelope)
	if w.fail(err); err != nil || written == w.kind {
		return nil
	}
	return bridgeOf(w.kind, written)
}

// known returns the types that the check may meet.
func (w *Writer) known() []Type {
	chosen := choice.Of(&w.config)
	for _, versions := range []choice.Catalog{chosen.Write, chosen.Read} {
		if all, ok := versions.(*catalog); ok {
			return all.types
		}
	}
	return w.types
}

// drain checks what the encoder holds, after the envelope if that has not been written yet.
func (w *Writer) drain() {
	if !w.opened && w.err == nil {
		w.beginInterchange()
	}
	w.check(&w.encoder)
}

func (w *Writer) add(instance any) {
	w.encoder.ordinals[w.kind.layout().Stream]++
	w.kind.encodeInstance(&w.encoder, instance)
	w.check(&w.encoder)
}
