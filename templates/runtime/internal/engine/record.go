package engine

import (
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A Record says what other messages may read of this one.
type Record struct {
	Key    []Slot
	Fields []RecordField
}

// A RecordField names a field, which may repeat.
type RecordField struct {
	Name string
	Slot Slot
}

func recordTime(d Date) string { return time.Unix(int64(d.at()), 0).UTC().Format(time.RFC3339) }

// collectRecord notes the record's values inside the streamed instance at hand, or those outside the group.
func (r *run) collectRecord(streamed bool) {
	for _, field := range r.plan.Record.Fields {
		f := r.plan.fields[field.Slot]
		if (f.node.chain[0] == r.plan.stream) != streamed {
			continue
		}
		r.each(f.node.chain, func() bool {
			if value := r.recordValue(f); value != "" {
				r.record = append(r.record, edifact.RecordField{Name: field.Name, Value: value})
			}
			return true
		})
	}
}

// recordValue returns a field's value in the form of a record, or "" if it has none that is usable.
func (r *run) recordValue(f *field) string {
	switch it := &r.items[f.node.id]; {
	case f.Kind == KindNumber:
		return it.Number(f.index).String()
	case f.Kind == KindDate && it.date(f.index).known():
		return recordTime(it.date(f.index))
	default:
		return scan.Decode(it.usable(f.index))
	}
}

func (r *run) deliverRecord() {
	record := edifact.Record{Type: r.plan.Type}
	for _, slot := range r.plan.Record.Key {
		f := r.plan.fields[slot]
		part := r.items[f.node.id].usable(f.index)
		if part == nil {
			return // no other message can name it
		}
		record.Key = append(record.Key, scan.Decode(part))
	}
	streamed := r.record
	r.record = nil
	r.collectRecord(false)
	record.Fields = append(r.record, streamed...)
	r.config.OnRecord(record)
}
