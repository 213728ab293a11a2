package match

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// parts is the memory of a step's pieces, which serves the next step in its place.
type parts struct {
	pieces []piece
	text   []byte
	values []fixedValue
}

// cutIntoPieces makes a step expect a segment byte for byte, but for the values that its pattern does not fix.
// It leaves the step without a reader if only the general one can take such a segment.
func (m *Matcher) cutIntoPieces(s *step, segment *scan.Segment) {
	if !hasOnlySeparatorsBetween(segment) {
		return
	}
	c := cutter{m: m, step: s, parts: &s.parts}
	c.pieces, c.values = c.pieces[:0], slices.Grow(c.values[:0], len(segment.Values))
	c.text = append(append(c.text[:0], segment.Text...), '\'')
	if c.cut(segment.Values, m.patterns.tree.Fixed(s.pattern)) {
		for i := range c.pieces[1:] {
			c.pieces[i].next = &c.pieces[i+1]
		}
		s.piece, s.present = c.pieces[0], s.item.Present
	}
}

type cutter struct {
	*parts
	m    *Matcher
	step *step
	// start is where the next piece begins in the text, and firstValue in the values.
	start, firstValue int
}

// cut reports whether the direct reader can take all values.
func (c *cutter) cut(spans []scan.Span, fixed uint64) bool {
	it := c.step.item
	for _, span := range spans {
		f := it.Node.FieldAt(span)
		if fixed&f.Bit != 0 {
			if !c.m.cursor.window.IsPlain(c.text[span.Start:span.End]) {
				return false
			}
			c.values = append(c.values, fixedValue{&it.Values[f.Index], it.Values[f.Index].Moved(-int(it.Start) - c.start)})
			continue
		}
		p := c.addPiece(int(span.Start))
		if c.start = int(span.End); f.DateFormat != nil {
			isRead := string(c.text[c.start:]) == ":"+utcCode+"'" && p.expectDate(f)
			p.format.value = p.format.value.Fixed()
			return isRead
		}
		p.expect(f)
	}
	if c.start < len(c.text)-1 {
		c.addPiece(len(c.text))
	}
	return true
}

func (c *cutter) addPiece(end int) *piece {
	c.pieces = append(c.pieces, c.m.newPiece(c.step.item, c.text[c.start:end], c.values[c.firstValue:]))
	c.start, c.firstValue = end, len(c.values)
	return &c.pieces[len(c.pieces)-1]
}

// hasOnlySeparatorsBetween reports whether a segment has nothing outside its tag and values that the scanner would have dropped.
func hasOnlySeparatorsBetween(segment *scan.Segment) bool {
	end := scan.TagLength
	isGap := func(to int) bool { return len(bytes.Trim(segment.Text[end:to], "+:")) == 0 }
	for _, span := range segment.Values {
		if !isGap(int(span.Start)) {
			return false
		}
		end = int(span.End)
	}
	return isGap(len(segment.Text))
}
