package codec

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A visitor turns the engine's calls into steps.
type visitor struct {
	decoder *Decoder
	reader  *Reader
	yield   func(*step) bool
	stopped bool
	step    step
	// layout is the one that the decoder is set to. The filler is nil unless the reader has the structs of another version.
	layout *Layout
	filler *filler
	// inEnvelope says that the reader's envelope is that of the messages to come.
	inEnvelope bool
}

func (v *visitor) Start(s *store.Store, findings *fault.List) {
	v.decoder.store, v.decoder.findings = s, findings
}

func (v *visitor) LeftOut(kind *fault.Kind, at fault.Spot) {
	v.decoder.findings.Report(kind, at, at.Tag.String())
}

func (v *visitor) Interchange(header *store.Item) bool {
	r := v.reader
	if v.inEnvelope = true; r.interchanges > 0 && r.keepsEnvelope {
		v.LeftOut(&fault.DroppedSegment, explain.At(header))
		return true
	}
	v.layout = nil
	r.interchanges++
	r.envelope = decodeEnvelope(v.decoder, header)
	return true
}

func (v *visitor) EndInterchange() {
	v.inEnvelope = v.reader.keepsEnvelope && v.reader.interchanges > 0
}

func (v *visitor) Head(schema *engine.Schema) {
	if v.use(schema); v.filler != nil {
		v.filler.readHead()
	}
}

func (v *visitor) Instance(schema *engine.Schema, instance *store.Item) bool {
	v.use(schema)
	if v.filler != nil {
		v.filler.readInstance(instance)
		return !v.stopped
	}
	if id := instance.Node.ID; id != v.layout.Stream && !(v.reader.passing == passParts && v.layout.Names[id].Repeats) {
		v.decoder.collect(instance)
		return true
	}
	v.step.instance = instance
	// The body of pass is written out here, since a yield may switch goroutines, after which each return is slow.
	v.stopped = !v.isReady() || !v.yield(&v.step)
	v.decoder.forgetInside(instance.Node)
	return !v.stopped
}

func (v *visitor) Message(schema *engine.Schema, verdict edifact.Verdict) bool {
	if schema == nil {
		if v.reader.passesSkipped {
			v.pass(&step{verdict: verdict})
		}
		return !v.stopped
	}
	if v.use(schema); v.filler != nil {
		v.pass(&step{verdict: verdict, filled: v.filler.finish()})
		return !v.stopped
	}
	v.step.instance, v.step.verdict = nil, verdict
	v.pass(&v.step)
	v.decoder.forgetInside(schema.Root())
	return !v.stopped
}

// Field implements [engine.FieldVisitor].
func (v *visitor) Field(at engine.Place) string {
	path, inEnvelope := envelopePath(at)
	var t Type
	if !inEnvelope {
		own, read := v.reader.typesOf(at.Schema)
		if t = read; own == read {
			path = t.layout().path(at)
		} else {
			path = bridgeOf(own, read).pathForward(at)
		}
	}
	if v.reader.rename != nil {
		return v.reader.rename(t, path)
	}
	return path
}

func (v *visitor) use(schema *engine.Schema) {
	if v.layout != nil && v.layout.Schema == schema {
		return
	}
	d := v.decoder
	own, read := v.reader.typesOf(schema)
	v.step.Type, v.layout, v.filler = own, own.layout(), nil
	if d.isFixed, d.collections = v.layout.isFixed, nil; own != read {
		v.filler = &filler{bridge: bridgeOf(own, read), decoder: d, kind: read, passing: v.reader.passing, pass: v.passFilled}
		return
	}
	for _, group := range v.layout.Collected {
		d.collections = append(d.collections, group.newCollection())
	}
}

func (v *visitor) passFilled(part any) { v.pass(&step{filled: v.filler.message, part: part}) }

// pass yields a step, unless the caller has had enough.
func (v *visitor) pass(s *step) { v.stopped = !v.isReady() || !v.yield(s) }

// isReady completes the envelope for a step, and reports whether the caller wants one.
func (v *visitor) isReady() bool {
	r := v.reader
	if !v.inEnvelope {
		v.inEnvelope = true
		r.interchanges++
		r.envelope = edifact.Envelope{Absent: true, Separators: separatorsOf(v.decoder.store.Syntax)}
	}
	// The caller may take long over each step, so the engine's own look at the context would come too seldom.
	return !v.stopped && r.ctx.Err() == nil
}
