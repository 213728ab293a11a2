package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// An Item is the instance of a node that is at hand. Each node has one Item, which its repeats
// take turns in, so that compiled conditions find every value in a fixed slot.
type Item struct {
	node   *node
	run    *run
	values []value // its part of the slots
	steps  []*step // what may follow a segment
	content
}

// content is what an item holds besides its values. It is valid only while the node has been seen.
type content struct {
	// present and faulty have a bit for each field that has a value, and whose value breaks the MIG.
	present, faulty uint64
	// text is where the segment starts in the run's text. It ends at the next terminator.
	text    uint32
	number  int32
	surplus bool // has a value in a place that the MIG does not use

	repeats repeats
}

// seen says how often a node has come in the instance of its parent that is at hand.
type seen struct {
	// ordinal tells which of them is at hand, from 1.
	count, ordinal int32
	// excused says that a segment for this node was reported as misplaced, so that its absence is no second fault.
	excused bool
	// excess says that it came too often.
	excess bool
}

// A store holds the slots of one plan.
type store struct {
	plan   *plan
	items  []Item // by NodeID
	seen   []seen // by NodeID
	values []value
}

func newStore(r *run, p *plan) *store {
	s := &store{plan: p, items: make([]Item, len(p.nodes)), seen: make([]seen, len(p.nodes)), values: make([]value, len(p.fields))}
	for id, n := range p.nodes {
		s.items[id] = Item{node: n, run: r, values: s.values[n.firstSlot:][:len(n.fields)]}
		for _, next := range n.successors {
			s.items[id].steps = append(s.items[id].steps, &step{next, &s.seen[next.node.id], &s.seen[next.segment.id], &s.items[next.segment.id]})
		}
	}
	return s
}

// empty forgets the content of a node's instance, but not that the node has been seen.
func (r *run) empty(n *node) {
	clear(r.seen[n.id+1 : n.end])
	clear(r.values[n.firstSlot:n.endSlot])
}

// bytes returns a value without its release characters.
func (r *run) bytes(v *value) []byte {
	written := r.text[v.info.start():][:v.info.length()]
	if v.info&released != 0 {
		return r.unescape(written)
	}
	return written
}

func (r *run) unescape(written []byte) []byte {
	if cap(r.unescaped)-len(r.unescaped) < len(written) {
		r.unescaped = make([]byte, 0, max(len(written), 4<<10)) // earlier results may still be in use
	}
	start := len(r.unescaped)
	r.unescaped = scan.Unescape(r.unescaped, written, r.syntax.Release)
	return r.unescaped[start:]
}

func (r *run) number(v *value) edifact.Decimal {
	if v.info&wide != 0 {
		return wideNumber(r.bytes(v))
	}
	return edifact.NewDecimal(v.units, v.info.scale())
}

func (it *Item) bytes(field int) []byte { return it.run.bytes(&it.values[field]) }

// written returns the segment as it is written.
func (it *Item) written() []byte { return scan.FirstSegment(it.run.text[it.text:], it.run.syntax) }

// Has reports whether a field holds a value, right or wrong.
func (it *Item) Has(field int) bool { return it.values[field].info != 0 }

func (it *Item) isUsable(field int) bool { return it.values[field].info&usable != 0 }

// usable returns a field's value, or nil if it is absent or breaks the MIG.
func (it *Item) usable(field int) []byte {
	if field >= len(it.values) || !it.isUsable(field) {
		return nil
	}
	return it.bytes(field)
}

// Number returns the value of a numeric field. It is absent if the field is, or if it breaks the MIG.
func (it *Item) Number(field int) edifact.Decimal {
	if !it.isUsable(field) {
		return edifact.Decimal{}
	}
	return it.run.number(&it.values[field])
}

func (it *Item) date(field int) Date {
	if !it.isUsable(field) {
		return 0
	}
	return Date(it.values[field].units)
}

// firstSegment returns the item itself, or the segment that a group starts with.
func (it *Item) firstSegment() *Item {
	r, id := it.run, it.node.id
	for id+1 < it.node.end && (r.plan.nodes[id].isGroup() || r.seen[id].count == 0) {
		id++
	}
	return &r.items[id]
}

// segmentBefore returns the last segment in a node's parent that stands no later than the node's variants, or nil.
func (r *run) segmentBefore(n *node) *Item {
	var last *Item
	for _, sibling := range n.parent.children {
		for id := sibling.id; id < sibling.end && sibling.slot <= n.slot; id++ {
			if it := &r.items[id]; r.seen[id].count > 0 && !it.node.isGroup() && (last == nil || it.number > last.number) {
				last = it
			}
		}
	}
	return last
}
