package eval

import (
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxScannedFields is the size of a record beyond which its values are put into a set.
const maxScannedFields = 32

// Other is a message that has been looked up.
type Other struct {
	scope  *Scope
	key    string // the type and the parts, each ended by NUL; empty if unknown
	found  calc.Truth
	fields []edifact.RecordField
	set    map[edifact.RecordField]bool
}

var unknownOther = Other{found: calc.Unknown}

// Other looks up a message in the caller's ledger.
func (s *Scope) Other(messageType string, parts ...calc.Text) *Other {
	s.Vary()
	key := calc.NewKey().Text(calc.Text(messageType))
	for _, part := range parts {
		key = key.Text(calc.KnownText(part))
	}
	if key == nil || s.world.Ledger == nil || s.failed {
		return &unknownOther
	}
	for _, o := range s.others {
		if o != nil && o.key == string(key) {
			return o
		}
	}
	decoded := make([]string, len(parts))
	for i, part := range parts {
		decoded[i] = part.Decode()
	}
	record, found, err := s.world.Ledger.Find(s.world.Context, messageType, decoded)
	if err != nil {
		s.fail(fmt.Errorf("looking up %s %q: %w", messageType, decoded, err))
		return &unknownOther
	}
	o := &Other{scope: s, key: string(key), found: calc.TruthOf(found)}
	if found {
		o.fields = record.Fields
	}
	copy(s.others[1:], s.others[:])
	s.others[0] = o
	return o
}

// Found tests whether the ledger has the message.
func (o *Other) Found() calc.Truth { return o.found }

// First tests whether no earlier segment has asked this about the same key.
func (o *Other) First() calc.Truth {
	if o.key == "" {
		return calc.Unknown
	}
	s := o.scope
	number := s.store.Items[s.focus].FirstSegment().Number
	if first, known := s.mentioned[o.key]; known {
		return calc.TruthOf(first == number)
	}
	if s.mentioned == nil {
		s.mentioned = map[string]int32{}
	}
	s.mentioned[o.key] = number
	return calc.True
}

// Answer reads a field as text.
func (o *Other) Answer(name string) calc.Answer {
	for _, field := range o.fields {
		if field.Name == name {
			return calc.Answer(field.Value)
		}
	}
	return ""
}

// Number reads a field as a number.
func (o *Other) Number(name string) edifact.Decimal {
	if o.found != calc.True {
		return edifact.Decimal{}
	}
	number, _ := edifact.ParseDecimal(string(o.Answer(name))) // what is no number stays unknown
	return number
}

// Date reads a field as a date.
func (o *Other) Date(name string) calc.Date {
	if o.found != calc.True {
		return 0
	}
	t, err := time.Parse(time.RFC3339, string(o.Answer(name)))
	if err != nil {
		return 0
	}
	return calc.DateAt(calendar.Instant(t.Unix()))
}

// HasText tests whether a text is among a field's values.
func (o *Other) HasText(name string, t calc.Text) calc.Truth {
	return o.has(name, t.Decode(), len(t) > 0)
}

// HasNumber tests whether a number is among a field's values.
func (o *Other) HasNumber(name string, n edifact.Decimal) calc.Truth {
	return o.has(name, n.Trim().String(), n.IsSet())
}

// HasDate tests whether a date is among a field's values.
func (o *Other) HasDate(name string, d calc.Date) calc.Truth {
	return o.has(name, recordTime(d), d.Known())
}

func (o *Other) has(name, value string, known bool) calc.Truth {
	if !known || o.Answer(name) == "" {
		return calc.Unknown
	}
	wanted := edifact.RecordField{Name: name, Value: value}
	if len(o.fields) <= maxScannedFields {
		for _, field := range o.fields {
			if field == wanted {
				return calc.True
			}
		}
		return calc.False
	}
	if o.set == nil {
		o.set = make(map[edifact.RecordField]bool, len(o.fields))
		for _, field := range o.fields {
			o.set[field] = true
		}
	}
	return calc.TruthOf(o.set[wanted])
}

func recordTime(d calc.Date) string { return time.Unix(int64(d.At()), 0).UTC().Format(time.RFC3339) }

// RecordValue returns the value at hand of a field in the form that a ledger's record has, or "" if it has none that is usable.
func RecordValue(it *store.Item, f *mig.Field) string {
	switch {
	case f.Kind == mig.KindNumber:
		return it.Decimal(f.Index).String()
	case f.Kind == mig.KindDate && it.Date(f.Index).Known():
		return recordTime(it.Date(f.Index))
	}
	return scan.Decode(it.Usable(f.Index))
}
