package engine

import "github.com/ahbgen/ahbgen/templates/runtime/internal/scan"

// A frame is an open group.
type frame struct {
	item *Item
	// slot is the index of the first member that the next segment may belong to. It is never the opener's.
	slot int
	// repeats counts the instances of all variants in that slot.
	repeats int32
	// ghost marks a group that was opened only to take in the members of a misplaced segment.
	ghost bool
}

// find returns the first node that can take a segment from where the message stands, or nil.
// It also says whether the way there passes a node that the MIG requires and that has not come.
func (r *run) find(segment *scan.Segment) (found *node, skips bool) {
	for depth := len(r.frames) - 1; depth >= 0; depth-- {
		f := &r.frames[depth]
		children := f.item.node.children
		members := f.item.members[:len(children)]
		gap := len(children)
		for i := f.slot; i < len(children); i++ {
			child := children[i]
			if child.tag == segment.Tag && (!child.hasVariants || child.isQualified(segment)) {
				return child, skips || gap < child.slot
			}
			if child.required && members[i].count == 0 && !members[i].excused && !f.ghost {
				gap = min(gap, i)
			}
		}
		skips = skips || gap < len(children)
	}
	return nil, skips
}

// isQualified reports whether a segment has the qualifiers of this node.
func (n *node) isQualified(segment *scan.Segment) bool {
	for _, f := range n.qualifiers {
		if f.codeIndex(valueAt(segment, f.Position-1, f.componentIndex())) == unparsed {
			return false
		}
	}
	return true
}

// valueAt returns a value as it is written, or nil. Both places count from 0.
func valueAt(segment *scan.Segment, position, component int) []byte {
	for _, span := range segment.Values {
		if int(span.Element) == position && int(span.Component) == component {
			return segment.Text[span.Start:span.End]
		}
	}
	return nil
}

// match gives a segment of the message its place. One that does not plainly fit waits for the next, which shows what went wrong.
func (r *run) match(segment *scan.Segment) {
	if r.waiting.held {
		r.recover(segment)
	}
	if n, skips := r.find(segment); n != nil && !skips {
		r.place(n, segment)
		return
	}
	r.waiting.hold(segment, r.segmentNumber)
}

// place stores a segment as an instance of a node whose parent is open.
func (r *run) place(n *node, segment *scan.Segment) {
	if len(r.frames) > n.depth {
		r.closeGroups(n.depth)
	}
	if n.isGroup() {
		r.openGroup(n)
		n = n.children[0]
	}
	it := r.attach(n)
	r.fill(it, segment)
	for depth := len(r.frames) - 1; depth >= 0 && r.frames[depth].item.first == nil; depth-- {
		r.frames[depth].item.first = it
	}
	if r.config.OnSegment != nil {
		r.observe(segment, it)
	}
}

// attach adds an instance of a node to the innermost open group.
func (r *run) attach(n *node) *Item {
	it := r.store.take(n)
	r.heldItems++
	f := &r.frames[len(r.frames)-1]
	if n.slot > f.slot {
		f.slot, f.repeats = n.slot, 0
	}
	it.slotOrdinal = 1
	if n.index > 0 {
		f.repeats++
		it.slotOrdinal = f.repeats
	}
	m := &f.item.members[n.index]
	if m.first == nil {
		m.first = it
	} else {
		m.last.next = it
	}
	m.last = it
	m.count++
	it.ordinal = m.count
	return it
}

func (r *run) openGroup(n *node) {
	if n == r.plan.stream {
		r.dropInstance()
	}
	r.push(r.attach(n), r.frames[len(r.frames)-1].ghost)
}

func (r *run) push(group *Item, ghost bool) {
	clear(group.members)
	group.first = nil
	r.frames = append(r.frames, frame{item: group, slot: 1, ghost: ghost})
}

// closeGroups closes the innermost groups until depth of them are left, the message included.
func (r *run) closeGroups(depth int) {
	if depth == 1 && len(r.frames) > 1 && r.frames[1].item.node == r.plan.stream && !r.frames[1].ghost {
		r.finishInstance(r.frames[1].item)
	}
	r.frames = r.frames[:depth]
}
