package codec

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A visitor turns the engine's calls into steps.
type visitor struct {
	decoder *Decoder
	reader  *Reader
	yield   func(*step) bool
	stopped bool
	step    step
	// layout is the one that the decoder is set to.
	layout *Layout
}

func (v *visitor) Start(s *store.Store, findings *fault.List) {
	v.decoder.store, v.decoder.findings = s, findings
}

func (v *visitor) LeftOut(kind *fault.Kind, at fault.Spot) {
	v.decoder.findings.Report(kind, at, at.Tag.String())
}

func (v *visitor) Interchange(header *store.Item) bool {
	r := v.reader
	if r.hasEnvelope && r.keepsEnvelope {
		v.LeftOut(&fault.DroppedSegment, explain.At(header))
		return true
	}
	v.layout = nil
	r.envelope, r.hasEnvelope = decodeEnvelope(v.decoder, header), true
	return true
}

func (v *visitor) Instance(schema *engine.Schema, instance *store.Item) bool {
	v.use(schema)
	if id := instance.Node.ID; id != v.layout.Stream && !(v.reader.passesParts && v.layout.Names[id].Repeats) {
		v.decoder.collect(instance)
		return true
	}
	v.step.instance = instance
	return v.pass(instance.Node)
}

func (v *visitor) Message(schema *engine.Schema, verdict edifact.Verdict) bool {
	if schema == nil {
		return true
	}
	v.use(schema)
	v.step.instance, v.step.verdict = nil, verdict
	return v.pass(schema.Root())
}

func (v *visitor) use(schema *engine.Schema) {
	if v.layout != nil && v.layout.Schema == schema {
		return
	}
	d := v.decoder
	v.step.Type = typeOf(v.reader.types, schema)
	v.layout = v.step.layout()
	d.isFixed, d.collections = v.layout.isFixed, nil
	for _, group := range v.layout.Collected {
		d.collections = append(d.collections, group.newCollection())
	}
}

// pass yields the step, which ends an instance of a group or the message.
func (v *visitor) pass(ended *mig.Node) bool {
	r := v.reader
	if !r.hasEnvelope {
		r.envelope, r.hasEnvelope = edifact.Envelope{Absent: true, Separators: separatorsOf(v.decoder.store.Syntax)}, true
	}
	// The caller may take long over each step, so the engine's own look at the context would come too seldom.
	v.stopped = r.ctx.Err() != nil || !v.yield(&v.step)
	v.decoder.forgetInside(ended)
	return !v.stopped
}
