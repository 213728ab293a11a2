package match

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// resume returns the step of a pattern that renews a stream as a step without one does. That is the same step
// if there is no such pattern, or nil if the general reader should learn one.
func (m *Matcher) resume(next *step, at int) *step {
	anchor := m.states[next.node.ID].anchor
	if anchor == store.NoPattern {
		if m.isDueForAnchor(next.node) {
			return nil
		}
		return next
	}
	w := m.cursor.window
	if known := m.stepOf(anchor).children.stepFor(w.Word(at), w.Word(at+8)); known != nil && known.node == next.node {
		return known
	}
	if m.patterns.canGrow() {
		return nil
	}
	return next
}

// readAsChild fills an empty item by the step of one of a pattern's children, other than one that has failed. It returns nil if none fits.
func (m *Matcher) readAsChild(parent store.Pattern, it *store.Item, failed *step, at int) (child *step, after int) {
	if parent == store.NoPattern {
		return nil, 0
	}
	for _, s := range m.stepOf(parent).children {
		if s == failed || s.item != it {
			continue
		}
		if after := m.cursor.readPiece(&s.piece, at); after > 0 {
			it.Present = s.present
			return s, after
		}
		clear(it.Values)
	}
	return nil, 0
}

// fillByPattern is a faster Fill and extendPattern for UNH and UNT, which the direct reader leaves to the scanner. It fails if no pattern fits.
func (m *Matcher) fillByPattern(it *store.Item, segment *scan.Segment, number int32) bool {
	c, s := &m.cursor, m.store
	if s.Pattern == store.NoPattern {
		return false
	}
	at, isThere := c.window.Find(segment)
	if !isThere {
		return false
	}
	before := s.Mark()
	c.shift = before.Text() - at
	child, _ := m.readAsChild(s.Pattern, it, nil, at)
	if child == nil {
		return false
	}
	it.Number, it.Start, it.Faulty, it.Surplus = number, uint32(s.Continue(segment.Start)), 0, false
	s.Append(c.window.From(at)[:len(segment.Text)+1])
	s.Pattern = child.pattern
	return true
}
