package engine

import (
	"bytes"
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// maxScannedFields is the size of a record beyond which its values are put into a set.
const maxScannedFields = 32

// A Record says what other messages may read of this one.
type Record struct {
	Key    []*Path
	Fields []RecordField
}

// A RecordField is a named path from the top of the message, which may repeat.
type RecordField struct {
	Name string
	Path *Path
}

// Other is the message that was looked up last. Several rules in a row ask for the same one.
type Other struct {
	run    *run
	key    []byte // the type and the parts, each ended by NUL; empty if unknown
	found  Truth
	fields []edifact.RecordField
	set    map[edifact.RecordField]bool
}

func (o *Other) forget() { *o = Other{key: o.key[:0], found: Unknown} }

// Other looks up a message in the caller's ledger.
func (s *Scope) Other(messageType string, parts ...Text) *Other {
	r := s.run
	o := &r.other
	key := s.Key().Text(Text(messageType))
	for _, part := range parts {
		key = key.Text(knownText(part))
	}
	if key != nil && bytes.Equal(key, o.key) {
		return o
	}
	o.forget()
	if key == nil || r.config.Ledger == nil || r.stopped {
		return o
	}
	o.run, o.key = r, append(o.key, key...)
	decoded := make([]string, len(parts))
	for i, part := range parts {
		decoded[i] = part.decode()
	}
	record, found, err := r.config.Ledger.Find(r.ctx, messageType, decoded)
	if err != nil {
		r.fail(fmt.Errorf("looking up %s %q: %w", messageType, decoded, err))
		return o
	}
	if o.found = truthOf(found); found {
		o.fields = record.Fields
	}
	return o
}

// Found tests whether the ledger has the message.
func (o *Other) Found() Truth { return o.found }

// First tests whether no earlier segment has asked this about the same key.
func (o *Other) First() Truth {
	if len(o.key) == 0 || o.run.segment == nil {
		return Unknown
	}
	r := o.run
	if first, known := r.mentioned[string(o.key)]; known {
		return truthOf(first == r.segment.number)
	}
	if r.mentioned == nil {
		r.mentioned = map[string]int32{}
	}
	r.mentioned[string(o.key)] = r.segment.number
	return True
}

// Answer reads a field as text.
func (o *Other) Answer(name string) Answer {
	for _, field := range o.fields {
		if field.Name == name {
			return Answer(field.Value)
		}
	}
	return ""
}

// Number reads a field as a number.
func (o *Other) Number(name string) edifact.Decimal {
	if o.found != True {
		return edifact.Decimal{}
	}
	number, _ := edifact.ParseDecimal(string(o.Answer(name))) // what is no number stays unknown
	return number
}

// Date reads a field as a date.
func (o *Other) Date(name string) Date {
	if o.found != True {
		return Date{}
	}
	t, err := time.Parse(time.RFC3339, string(o.Answer(name)))
	return Date{calendar.Stamp{At: calendar.Instant(t.Unix())}, err == nil}
}

// HasText tests whether a text is among a field's values.
func (o *Other) HasText(name string, t Text) Truth {
	return o.has(name, t.decode(), len(t) > 0)
}

// HasNumber tests whether a number is among a field's values.
func (o *Other) HasNumber(name string, n edifact.Decimal) Truth {
	return o.has(name, n.Trim().String(), n.IsSet())
}

// HasDate tests whether a date is among a field's values.
func (o *Other) HasDate(name string, d Date) Truth {
	return o.has(name, recordTime(d), d.known)
}

func (o *Other) has(name, value string, known bool) Truth {
	if !known || o.Answer(name) == "" {
		return Unknown
	}
	wanted := edifact.RecordField{Name: name, Value: value}
	if len(o.fields) <= maxScannedFields {
		for _, field := range o.fields {
			if field == wanted {
				return True
			}
		}
		return False
	}
	if o.set == nil {
		o.set = make(map[edifact.RecordField]bool, len(o.fields))
		for _, field := range o.fields {
			o.set[field] = true
		}
	}
	return truthOf(o.set[wanted])
}

func recordTime(d Date) string { return time.Unix(int64(d.At), 0).UTC().Format(time.RFC3339) }

// collectRecord notes the record's values inside the streamed instance at hand, or those outside the group.
func (r *run) collectRecord(streamed bool) {
	for _, field := range r.plan.Record.Fields {
		if (field.Path.Steps[0] == r.plan.Stream) != streamed {
			continue
		}
		r.each(r.root, field.Path.Steps, func() bool {
			if value := r.at[field.Path.target()].recordValue(field.Path.Field); value != "" {
				r.record = append(r.record, edifact.RecordField{Name: field.Name, Value: value})
			}
			return true
		})
	}
}

func (it *Item) recordValue(field int) string {
	switch kind := it.node.fields[field].Kind; {
	case kind == KindNumber:
		return it.Number(field).String()
	case kind == KindDate && it.date(field).known:
		return recordTime(it.date(field))
	}
	return it.textOf(field).decode()
}

func (r *run) deliverRecord() {
	record := edifact.Record{Type: r.plan.Type}
	for _, path := range r.plan.Record.Key {
		part := r.Text(path)
		if len(part) == 0 {
			return // no other message can name it
		}
		record.Key = append(record.Key, part.decode())
	}
	streamed := r.record
	r.record = nil
	r.collectRecord(false)
	record.Fields = append(r.record, streamed...)
	r.config.OnRecord(record)
}
