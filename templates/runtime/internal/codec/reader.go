package codec

import (
	"cmp"
	"context"
	"io"
	"iter"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Reader reads one file, once.
type Reader struct {
	ctx     context.Context
	input   io.Reader
	types   []Type
	options []edifact.Option

	decoder  Decoder
	envelope edifact.Envelope
	// hasEnvelope says that it has been read, or that a message came without one.
	hasEnvelope bool
	// keepsEnvelope says that the result has room for the first one only.
	keepsEnvelope bool
	// passesParts makes a step of each instance of every streamed group that repeats, so that none is collected.
	passesParts bool

	started bool
	report  *edifact.Report
	err     error
}

// NewReader returns a reader of messages of those types.
func NewReader(ctx context.Context, input io.Reader, types []Type, options []edifact.Option) *Reader {
	return &Reader{ctx: ctx, input: input, types: types, options: options}
}

// Envelope returns the envelope of the message at hand.
func (r *Reader) Envelope() edifact.Envelope { return r.envelope }

// Report returns the findings, and why the file was not read to its end.
func (r *Reader) Report() (*edifact.Report, error) {
	if r.report == nil {
		return &edifact.Report{}, edifact.ErrUnfinished
	}
	return r.report, r.err
}

// Read reads a whole file. M must be able to hold a message of each type.
func Read[M edifact.Message](ctx context.Context, input io.Reader, types []Type, options []edifact.Option) (*edifact.Interchange[M], error) {
	r := NewReader(ctx, input, types, options)
	r.keepsEnvelope = true
	var messages []M
	for m := range Messages[M](r) {
		messages = append(messages, m)
	}
	return &edifact.Interchange[M]{Envelope: r.envelope, Messages: messages, Report: r.report}, r.err
}

// Messages yields each message whole.
func Messages[M edifact.Message](r *Reader) iter.Seq2[M, edifact.Verdict] {
	return func(yield func(M, edifact.Verdict) bool) {
		var m edifact.Message
		for s := range r.steps {
			if m == nil {
				m = s.newMessage()
			}
			if s.instance != nil {
				s.decodeInstance(&r.decoder, s.instance, s.addInstance(m))
				continue
			}
			r.decodeMessage(s, m)
			if !yield(m.(M), s.verdict) {
				return
			}
			m = nil
		}
	}
}

// decodeMessage fills a message, its streamed group aside, as far as it has come.
func (r *Reader) decodeMessage(s *step, m edifact.Message) {
	r.decodePart(s, s.layout().Schema.Root(), m)
}

// A step is an instance of a streamed group or, without one, the end of a message. It lasts until the next.
type step struct {
	Type
	instance *store.Item
	verdict  edifact.Verdict
}

// steps runs the engine over the file.
func (r *Reader) steps(yield func(*step) bool) {
	if r.started {
		return
	}
	r.started = true
	v := &visitor{decoder: &r.decoder, reader: r, yield: yield}
	r.report, r.err = engine.Visit(r.ctx, r.input, Schemas(r.types), r.options, v)
	if r.err == nil && v.stopped {
		r.err = cmp.Or(r.ctx.Err(), edifact.ErrUnfinished)
	}
}
