package engine

import "github.com/ahbgen/ahbgen/templates/runtime/internal/scan"

// An Item is an instance of a segment or group in the message at hand.
// Items are reused: none may be kept beyond the call that passed it.
type Item struct {
	node *node
	next *Item // the next repeat of the same node
	// ordinal counts the node's repeats from 1, and slotOrdinal those of all its variants together.
	ordinal, slotOrdinal int32

	// A segment's content. text holds the segment as written, then the values that had release characters.
	present, faulty uint64
	text            []byte
	values          []value
	written         int32
	surplus         bool // has a value in a place that the MIG does not use
	number          int32
	start           scan.Position
	shifts          []scan.Shift

	// A group's content.
	members []members
	first   *Item // its first segment
}

// members are the instances of one node inside one group.
type members struct {
	first, last *Item
	count       int32
	// excused says that a segment for this node was reported as misplaced, so that its absence is no second fault.
	excused bool
}

// A value is the parsed content of a field.
type value struct {
	// units is a number without its decimal mark, or a date's instant with its zone in the lowest byte.
	units  int64
	start  uint32
	length uint16
	// detail is a code's index, a number's scale or a date's clock; or else unparsed.
	detail int16
}

// unparsed marks an unlisted code, a number too long for units, or a date in a format that is not known.
const unparsed = -1

func (it *Item) bytes(field int) []byte {
	v := &it.values[field]
	return it.text[v.start : v.start+uint32(v.length)]
}

// firstSegment returns the item itself, or the segment that a group starts with.
func (it *Item) firstSegment() *Item {
	if it.node.isGroup() {
		return it.first
	}
	return it
}

// lastSegment returns the last segment of a group's members up to that slot, or nil.
func (it *Item) lastSegment(slot int) *Item {
	var last *Item
	for i, child := range it.node.children {
		candidate := it.members[i].last
		if child.slot > slot || candidate == nil {
			continue
		}
		if child.isGroup() {
			candidate = candidate.lastSegment(len(child.children))
		}
		if last == nil || candidate != nil && candidate.number > last.number {
			last = candidate
		}
	}
	return last
}

// A store hands out the items of one plan and takes them back in bulk.
type store struct {
	plan  *plan
	pools [][]*Item // by NodeID
	used  []int32   // by NodeID
	// at holds, by NodeID, the instance at hand.
	at []*Item
	// index repeats node.index by NodeID, which saves paths a pointer.
	index []uint16
}

func newStore(p *plan) *store {
	size := len(p.nodes)
	s := &store{plan: p, pools: make([][]*Item, size), used: make([]int32, size), at: make([]*Item, size), index: make([]uint16, size)}
	for id, n := range p.nodes {
		s.index[id] = uint16(n.index)
	}
	return s
}

func (s *store) take(n *node) *Item {
	used := s.used[n.id]
	if int(used) == len(s.pools[n.id]) {
		s.grow(n)
	}
	s.used[n.id] = used + 1
	it := s.pools[n.id][used]
	it.next = nil
	return it
}

func (s *store) grow(n *node) {
	it := &Item{node: n, values: make([]value, len(n.fields)), members: make([]members, len(n.children))}
	s.pools[n.id] = append(s.pools[n.id], it)
}

// release takes back all items of a node and of the nodes inside it.
func (s *store) release(n *node) { clear(s.used[n.id:n.end]) }
