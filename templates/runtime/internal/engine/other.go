package engine

import (
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// maxScannedFields is the size of a record beyond which its values are put into a set.
const maxScannedFields = 32

// Other is a message that has been looked up.
type Other struct {
	run    *run
	key    string // the type and the parts, each ended by NUL; empty if unknown
	found  Truth
	fields []edifact.RecordField
	set    map[edifact.RecordField]bool
}

var unknownOther = Other{found: Unknown}

// Other looks up a message in the caller's ledger.
func (s *Scope) Other(messageType string, parts ...Text) *Other {
	r := s.run
	key := NewKey().Text(Text(messageType))
	for _, part := range parts {
		key = key.Text(knownText(part))
	}
	if key == nil || r.config.Ledger == nil || r.stopped {
		return &unknownOther
	}
	for _, o := range r.others {
		if o != nil && o.key == string(key) {
			return o
		}
	}
	decoded := make([]string, len(parts))
	for i, part := range parts {
		decoded[i] = part.decode()
	}
	record, found, err := r.config.Ledger.Find(r.ctx, messageType, decoded)
	if err != nil {
		r.fail(fmt.Errorf("looking up %s %q: %w", messageType, decoded, err))
		return &unknownOther
	}
	o := &Other{run: r, key: string(key), found: truthOf(found)}
	if found {
		o.fields = record.Fields
	}
	copy(r.others[1:], r.others[:])
	r.others[0] = o
	return o
}

// Found tests whether the ledger has the message.
func (o *Other) Found() Truth { return o.found }

// First tests whether no earlier segment has asked this about the same key.
func (o *Other) First() Truth {
	if o.key == "" {
		return Unknown
	}
	r := o.run
	number := r.items[r.checking].firstSegment().number
	if first, known := r.mentioned[o.key]; known {
		return truthOf(first == number)
	}
	if r.mentioned == nil {
		r.mentioned = map[string]int32{}
	}
	r.mentioned[o.key] = number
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
		return 0
	}
	t, err := time.Parse(time.RFC3339, string(o.Answer(name)))
	if err != nil {
		return 0
	}
	return dateAt(calendar.Instant(t.Unix()))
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
	return o.has(name, recordTime(d), d.known())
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
