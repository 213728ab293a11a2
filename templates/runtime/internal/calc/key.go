package calc

import (
	"encoding/binary"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A Key is a row of values in a form that compares by its bytes. It is nil if one of them is unknown.
type Key []byte

// NewKey starts a key to look something up with.
func NewKey() Key { return make(Key, 0, 64) }

// Text adds a text to the key.
func (k Key) Text(t Text) Key {
	if k == nil || t == nil {
		return nil
	}
	return append(append(k, t...), 0)
}

// Number adds a number to the key.
func (k Key) Number(n edifact.Decimal) Key {
	if k == nil || !n.IsSet() {
		return nil
	}
	if whole, ok := n.Int64(); ok {
		return binary.BigEndian.AppendUint64(append(k, 0), uint64(whole))
	}
	k, _ = n.Trim().AppendText(k)
	return append(k, 0)
}

// Date adds a date to the key.
func (k Key) Date(d Date) Key {
	if k == nil || !d.Known() {
		return nil
	}
	return binary.BigEndian.AppendUint64(k, uint64(d.At()))
}
