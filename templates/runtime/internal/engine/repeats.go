package engine

import "github.com/ahbgen/ahbgen/templates/runtime/internal/scan"

// The limit on what a run holds at once: the repeats of a message outside its streamed group, and of one instance of that group.
const (
	maxHeld = 16 << 20
	// These sizes need only be about right.
	savedItemSize, valueSize, shiftSize = 64, 16, 24
)

const manyRepeats = 256

// repeats links the snapshots of a node that has come more than once. Its numbers count from 1.
type repeats struct{ first, last, atHand int32 }

// A snapshot is one repeat of a node, with all inside it: a range of saved items, and where their values start.
type snapshot struct {
	items, itemsEnd, values int32
	ordinal, next           int32
}

type savedItem struct {
	content
	seen seen
	id   NodeID
}

// A shelf keeps the repeats that are not at hand. A node that comes only once never gets here.
type shelf struct {
	snapshots   []snapshot
	savedItems  []savedItem
	savedValues []value
	// text holds the segments as they are written, and shifts where in the file each stretch of it stands.
	text   []byte
	shifts []scan.Shift
}

// A shelfMark is the extent of a shelf at one time.
type shelfMark struct{ snapshots, items, values, text, shifts int }

func (s *shelf) mark() shelfMark {
	return shelfMark{len(s.snapshots), len(s.savedItems), len(s.savedValues), len(s.text), len(s.shifts)}
}

func (s *shelf) cutBack(m *shelfMark) {
	if len(s.snapshots) > m.snapshots {
		s.snapshots, s.savedItems, s.savedValues = s.snapshots[:m.snapshots], s.savedItems[:m.items], s.savedValues[:m.values]
	}
	s.text, s.shifts = s.text[:m.text], s.shifts[:m.shifts]
}

func (s *shelf) held() int {
	return len(s.savedItems)*savedItemSize + len(s.savedValues)*valueSize + len(s.text) + len(s.shifts)*shiftSize
}

func (s *shelf) capacity() int {
	return cap(s.savedItems)*savedItemSize + cap(s.text) + cap(s.shifts)*shiftSize
}

// save puts the instance at hand on the shelf, as the node's latest repeat.
func (r *run) save(n *node) {
	s := snapshot{items: int32(len(r.savedItems)), values: int32(len(r.savedValues)), ordinal: r.seen[n.id].count}
	for id := n.id; id < n.end; id++ {
		if r.seen[id] == (seen{}) {
			continue
		}
		r.savedItems = append(r.savedItems, savedItem{r.items[id].content, r.seen[id], id})
		r.savedValues = append(r.savedValues, r.items[id].values...)
	}
	s.itemsEnd = int32(len(r.savedItems))
	r.snapshots = append(r.snapshots, s)

	number, list := int32(len(r.snapshots)), &r.items[n.id].repeats
	if s.ordinal == 1 {
		list.first = number
	} else {
		r.snapshots[list.last-1].next = number
	}
	list.last, list.atHand = number, number
}

// load puts a repeat at hand.
func (r *run) load(n *node, number int32) {
	list, own := r.items[n.id].repeats, r.seen[n.id]
	if list.atHand == number {
		return
	}
	r.empty(n)
	s := &r.snapshots[number-1]
	values := r.savedValues[s.values:]
	for i := s.items; i < s.itemsEnd; i++ {
		saved := &r.savedItems[i]
		it := &r.items[saved.id]
		it.content, r.seen[saved.id] = saved.content, saved.seen
		values = values[copy(it.values, values):]
	}
	list.atHand, own.ordinal = number, s.ordinal
	r.items[n.id].repeats, r.seen[n.id] = list, own
}

// saveOpenRepeats saves the last repeat of each node that the message leaves by going on to this one.
func (r *run) saveOpenRepeats(next *node) {
	for last := len(r.unsaved) - 1; last >= 0 && !next.isInside(r.unsaved[last]); last-- {
		r.save(r.unsaved[last])
		r.unsaved = r.unsaved[:last]
	}
}

// A visit is a node whose repeats are being gone through, with the one at hand.
type visit struct {
	node   *node
	number int32
}

// eachRepeat puts each instance of a node that has come at hand in turn, until f returns false, and reports whether it never did.
// Of the streamed group there is only one.
func (r *run) eachRepeat(n *node, f func() bool) bool {
	if r.seen[n.id].count == 1 || n == r.plan.stream {
		return f()
	}
	// A condition may go through all repeats for each of them, which takes long enough to be cancelled.
	if r.seen[n.id].count > manyRepeats {
		if r.fail(r.ctx.Err()); r.err != nil {
			return false
		}
	}
	before, depth := r.items[n.id].repeats.atHand, len(r.visits)
	number := r.items[n.id].repeats.first
	for ; number != 0; number = r.snapshots[number-1].next {
		r.load(n, number)
		r.visits = append(r.visits[:depth], visit{n, number})
		if !f() {
			break
		}
	}
	r.visits = r.visits[:depth]
	r.load(n, before)
	// A condition may have gone through a group from inside it, which has disturbed the visits there.
	for _, outer := range r.visits {
		if outer.node.isInside(n) {
			r.load(outer.node, outer.number)
		}
	}
	return number == 0
}
