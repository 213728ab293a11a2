package codec

import (
	"cmp"
	"context"
	"io"
	"iter"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/choice"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Reader reads one file, once.
type Reader struct {
	ctx     context.Context
	input   io.Reader
	types   []Type
	others  []Type // those that an option has added to the one type of a version's package
	options []edifact.Option
	// rename changes the Field of findings, if it is not nil. The type is nil for the envelope.
	rename func(t Type, path string) string

	decoder  Decoder
	envelope edifact.Envelope
	// interchanges counts the envelopes so far. Messages that stand outside any count as one more.
	interchanges int
	// keepsEnvelope says that the result has room for the first one only.
	keepsEnvelope bool
	passing       passing
	// passesSkipped makes a step of each message without a spec too.
	passesSkipped bool

	started bool
	report  *edifact.Report
	err     error
}

// A passing says which instances a reader's caller takes one by one, and not in the slices of their holders.
type passing uint8

const (
	passNone   passing = iota
	passStream         // those of the layout's Stream
	passParts          // those of every streamed group that repeats
)

func (p passing) includes(layout *Layout, id mig.NodeID) bool {
	return p == passStream && id == layout.Stream || p == passParts && layout.Names[id].Repeats && layout.Schema.Nodes[id].Streamed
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
		return &edifact.Report{Unfinished: true}, edifact.ErrUnfinished
	}
	return r.report, r.err
}

// Read reads a whole file. M must be able to hold a message of each type.
func Read[M edifact.Message](ctx context.Context, input io.Reader, types []Type, options []edifact.Option) (*edifact.Interchange[M], error) {
	r := NewReader(ctx, input, types, options)
	r.keepsEnvelope = true
	file := new(edifact.Interchange[M])
	for m, verdict := range r.messages {
		file.Messages, file.Verdicts = append(file.Messages, m.(M)), append(file.Verdicts, verdict)
	}
	file.Envelope, file.Report = r.envelope, r.report
	return file, r.err
}

// Messages yields each message whole.
func Messages[M edifact.Message](r *Reader) iter.Seq2[M, edifact.Verdict] {
	return func(yield func(M, edifact.Verdict) bool) {
		r.messages(func(m edifact.Message, verdict edifact.Verdict) bool { return yield(m.(M), verdict) })
	}
}

// messages yields each message whole, and nil for a skipped one.
func (r *Reader) messages(yield func(edifact.Message, edifact.Verdict) bool) {
	var m edifact.Message
	for s := range r.steps {
		if m == nil {
			m = s.message()
		}
		if s.instance != nil {
			s.decodeInstance(&r.decoder, s.instance, s.addInstance(m))
			continue
		}
		if r.decodeMessage(s, m); !yield(m, s.verdict) {
			return
		}
		m = nil
	}
}

// decodeMessage fills a message, its streamed group aside, as far as it has come.
func (r *Reader) decodeMessage(s *step, m edifact.Message) {
	if s.Type != nil {
		r.decodePart(s, s.layout().Schema.Root(), m)
	}
}

// A step is an instance of a streamed group or, without one, the end of a message. It lasts until the next.
type step struct {
	// Type is nil if there is nothing to decode: the message has no spec, or is of another version and comes ready-made.
	Type
	instance *store.Item
	verdict  edifact.Verdict
	// filled and part are the ready-made message and instance.
	filled edifact.Message
	part   any
}

func (s *step) endsMessage() bool { return s.instance == nil && s.part == nil }

// message returns the struct for the message that the step is the first of.
func (s *step) message() edifact.Message {
	if s.Type == nil {
		return s.filled
	}
	return s.newMessage()
}

// typesOf returns the type of a message's own version, and the one whose structs it is read into.
func (r *Reader) typesOf(schema *engine.Schema) (own, read Type) {
	if own = typeOf(r.types, schema); own != nil {
		return own, own
	}
	if r.others == nil {
		var config edifact.Config
		for _, option := range r.options {
			option(&config)
		}
		r.others = choice.Of(&config).Read.(*catalog).types // or the engine would not know the schema
	}
	return typeOf(r.others, schema), r.types[0]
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
	r.report.Unfinished = r.report.Unfinished || r.err != nil
}
