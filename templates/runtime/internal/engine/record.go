package engine

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A Record says what other messages may read of this one.
type Record struct {
	Key    []mig.Slot
	Fields []RecordField
}

// A RecordField names a field, which may repeat.
type RecordField struct {
	Name string
	Slot mig.Slot
}

// collectRecord notes the record's values that would be dropped with the instance of a streamed group, or with the message.
func (r *run) collectRecord(group *mig.Node) {
	m := &r.message
	for _, field := range m.schema.Record.Fields {
		f := m.schema.Fields[field.Slot]
		if cmp.Or(mig.LastStream(f.Node.Chain), m.schema.Root()) != group {
			continue
		}
		r.store.Each(f.Node.Below(group), func() bool {
			if value := eval.RecordValue(&r.store.Items[f.Node.ID], f); value != "" {
				m.record = append(m.record, edifact.RecordField{Name: field.Name, Value: value})
			}
			return true
		})
	}
}

func (r *run) deliverRecord() {
	m := &r.message
	record := edifact.Record{Type: m.schema.Type}
	for _, slot := range m.schema.Record.Key {
		part := r.store.Usable(slot)
		if part == nil {
			return // no other message can name it
		}
		record.Key = append(record.Key, scan.Decode(part))
	}
	streamed := m.record
	m.record = nil
	r.collectRecord(m.schema.Root())
	record.Fields = append(m.record, streamed...)
	r.config.OnRecord(record)
}
