package pattern

// maxText bounds the bytes of all values that a tree keeps.
const maxText = 256 << 10

// texts keeps values as they are written.
type texts struct {
	spans []span
	bytes []byte
}

type span struct{ start, end int32 }

// A row is room for the values of one segment, by the index of their field.
type row int

func (t *texts) reset() { t.spans, t.bytes = t.spans[:0], t.bytes[:0] }

func (t *texts) isFull() bool { return len(t.bytes) > maxText }

func (t *texts) newRow(fields int) row {
	t.spans = append(t.spans, make([]span, fields)...)
	return row(len(t.spans) - fields)
}

func (t *texts) set(r row, field int, value []byte) {
	t.spans[int(r)+field] = span{int32(len(t.bytes)), int32(len(t.bytes) + len(value))}
	t.bytes = append(t.bytes, value...)
}

// get returns a value, which is empty unless it has been set.
func (t *texts) get(r row, field int) []byte {
	s := t.spans[int(r)+field]
	return t.bytes[s.start:s.end]
}
