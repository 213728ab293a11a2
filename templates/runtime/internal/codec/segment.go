package codec

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// WriteIfSet ends a segment that is there only if it has a value.
func (e *Encoder) WriteIfSet() {
	if e.set != 0 {
		e.Write()
	}
}

// Write ends a segment, and fills in its fixed values.
func (e *Encoder) Write() {
	layout, node := e.layout, &e.layout.Schema.Nodes[e.node]
	tag := node.Label[:scan.TagLength]
	if tag == "UNH" {
		e.completeReference()
	}
	e.note(layout.Schema.Sender, &e.sender)
	e.note(layout.Schema.Receiver, &e.receiver)
	if layout.Applications != nil || e.bridge != nil {
		for _, slot := range layout.Schema.Transactions[0].PIDs {
			e.note(slot, &e.pid)
		}
	}
	if e.bridge != nil {
		if layout, node = e.bridge.to, e.cross(); node == nil {
			return
		}
	}

	start := len(e.text)
	e.text = append(e.text, tag...)
	position, component := 0, 1
	for i := range node.Fields {
		f := &node.Fields[i]
		if !e.has(i) && !e.fillFixed(layout, f) {
			continue
		}
		for ; position < f.Position; position, component = position+1, 1 {
			e.text = append(e.text, e.syntax.Element)
		}
		for ; component < f.Component; component++ {
			e.text = append(e.text, e.syntax.Component)
		}
		e.text = append(e.text, e.value(i)...)
	}
	if len(e.text)-start > maxSegment {
		e.refuse(e.longestField(), &fault.UnwritableSegment)
	}
	e.terminate(start)
}

func (e *Encoder) completeReference() {
	var own string
	if e.has(0) {
		own = e.get(0)
	}
	if e.reference = e.references.complete(own, e.place); own == "" {
		e.put(0, e.reference)
	}
}

// fillFixed sets an empty field if it has only one right value and belongs in the segment at hand, and reports whether it did.
func (e *Encoder) fillFixed(layout *Layout, f *mig.Field) bool {
	due := layout.isFixed(f.Node.ID, f.Index) && e.isDue(f.Node, f)
	if due {
		e.put(f.Index, f.Codes[0].Value)
	}
	return due
}

// isDue reports whether a fixed field belongs in the segment at hand.
func (e *Encoder) isDue(node *mig.Node, f *mig.Field) bool {
	if f.Need == mig.Required || f.Qualifier {
		return true
	}
	for i := range node.Fields {
		if node.Fields[i].Position == f.Position && e.has(i) {
			return true
		}
	}
	return false
}

func (e *Encoder) value(field int) []byte {
	return e.scratch[e.values[field].start:e.values[field].end]
}

// get returns a value that has been set, with stand-ins for what was refused.
func (e *Encoder) get(field int) string {
	return scan.Decode(scan.Unescape(nil, e.value(field), e.syntax.Release))
}

// note keeps the first value that a slot gets.
func (e *Encoder) note(slot mig.Slot, value *string) {
	if *value != "" || slot == 0 {
		return
	}
	if node, field := e.layout.Schema.FieldOf(slot); node == e.node && e.has(field) {
		*value = e.get(field)
	}
}

// longestField returns the field of the segment at hand that has the longest value, or -1 if these have crossed a bridge.
func (e *Encoder) longestField() int {
	longest, length := -1, 0
	if e.bridge != nil {
		return longest
	}
	for field := range maxFields {
		if e.has(field) && len(e.value(field)) > length {
			longest, length = field, len(e.value(field))
		}
	}
	return longest
}

// trailer writes UNT or UNZ. What is wrong with the reference has been refused at its header.
func (e *Encoder) trailer(tag, count, reference string) {
	start := len(e.text)
	e.text = append(append(append(e.text, tag...), e.syntax.Element), count...)
	e.text, _ = wire.AppendText(append(e.text, e.syntax.Element), trimmed(reference), e.syntax)
	e.terminate(start)
}

// terminate ends the segment that began at start, and cuts one that is too long to be checked.
func (e *Encoder) terminate(start int) {
	e.text = append(e.text[:min(len(e.text), start+maxSegment)], e.syntax.Terminator)
	e.ends = append(e.ends, len(e.text))
}
