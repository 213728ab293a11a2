package match

import "github.com/ahbgen/ahbgen/templates/runtime/internal/scan"

// A rest is what has followed a step's prefix at one time, with its values. Many segments, such as a partner's address, come again and again.
type rest struct {
	text    []byte
	dialect scan.Dialect
	values  []fixedValue
	present uint64
	// misses counts the segments in a row that have had another rest. It wraps around, which gives the step a new chance.
	misses uint8
}

// patience is the count of misses after which a step stops keeping its rest.
const patience = 4

// readValues reads any segment that has no reader of its own.
func (c *cursor) readValues(next *step, start int) int {
	r, it := &next.rest, next.item
	if end := start + len(r.text); r.misses <= patience && end > start && end <= c.end &&
		string(c.window.From(start)[:len(r.text)]) == string(r.text) && r.dialect == c.dialect {
		for i := range r.values {
			*r.values[i].slot = r.values[i].value.Moved(start + c.shift)
		}
		it.Present, r.misses = r.present, 0
		return end
	}
	end := c.readFrom(it, next.place, start)
	if r.misses++; end > 0 && r.misses <= patience {
		c.keepRest(next, start, end)
	}
	return end
}

func (c *cursor) keepRest(next *step, start, end int) {
	r, it := &next.rest, next.item
	r.text, r.dialect = append(r.text[:0], c.window.From(start)[:end-start]...), c.dialect
	r.values, r.present = r.values[:0], it.Present
	for i := range it.Values {
		if (it.Present&^next.present)>>i&1 != 0 {
			r.values = append(r.values, fixedValue{&it.Values[i], it.Values[i].Moved(-start - c.shift)})
		}
	}
}
