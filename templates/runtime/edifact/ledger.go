package edifact

import (
	"context"
	"slices"
	"strings"
	"sync"
)

// A Ledger finds the messages that another one refers to. [Archive] is one; a database can be another.
type Ledger interface {
	// Find returns the record of that type and key, if there is one. An error ends the check.
	Find(ctx context.Context, messageType string, key []string) (record Record, found bool, err error)
}

// A Record holds what other messages may check against one message. Its spec declares the key and the fields.
type Record struct {
	Type string
	Key  []string
	// Fields has one entry per value, so a name may repeat. A field without an entry is unknown.
	Fields []RecordField
}

// A RecordField is a value of a record: a code or text, a number with a decimal point, or a time in RFC 3339.
type RecordField struct{ Name, Value string }

// An Archive is a [Ledger] in memory. The zero value is empty, and it is safe for concurrent use.
type Archive struct {
	mutex   sync.RWMutex
	records map[string][]RecordField
}

// Add stores a record, without trailing blanks. If its key is known already, the fields on which the two disagree become unknown.
func (a *Archive) Add(record Record) {
	key := string(appendKey(nil, record.Type, record.Key))
	fields := slices.Clone(record.Fields)
	for i := range fields {
		fields[i].Value = strings.TrimRight(fields[i].Value, " ")
	}

	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.records == nil {
		a.records = map[string][]RecordField{}
	}
	if earlier, known := a.records[key]; known {
		fields = agreed(earlier, fields)
	}
	a.records[key] = fields
}

// Len returns the number of records.
func (a *Archive) Len() int {
	a.mutex.RLock()
	defer a.mutex.RUnlock()
	return len(a.records)
}

// Find implements [Ledger]. The caller must not change the record's fields.
func (a *Archive) Find(_ context.Context, messageType string, key []string) (Record, bool, error) {
	var buffer [128]byte
	a.mutex.RLock()
	defer a.mutex.RUnlock()
	fields, found := a.records[string(appendKey(buffer[:0], messageType, key))]
	if !found {
		return Record{}, false, nil
	}
	return Record{Type: messageType, Key: key, Fields: fields}, true, nil
}

// appendKey joins the parts with a control character, which no valid value holds.
func appendKey(dst []byte, messageType string, key []string) []byte {
	dst = append(dst, messageType...)
	for _, part := range key {
		dst = append(append(dst, 0), strings.TrimRight(part, " ")...)
	}
	return dst
}

// agreed returns the fields of b whose name has the same values in a.
func agreed(a, b []RecordField) []RecordField {
	inA, inB := valuesByName(a), valuesByName(b)
	same := map[string]bool{}
	for name, values := range inB {
		same[name] = slices.Equal(inA[name], values)
	}
	return slices.DeleteFunc(b, func(field RecordField) bool { return !same[field.Name] })
}

func valuesByName(fields []RecordField) map[string][]string {
	values := map[string][]string{}
	for _, field := range fields {
		value := field.Value
		if number, err := ParseDecimal(value); err == nil && strings.Contains(value, ".") {
			value = number.Trim().String()
		}
		values[field.Name] = append(values[field.Name], value)
	}
	return values
}
