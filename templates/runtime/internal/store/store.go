// Package store holds as much of a message as the checks still need.
//
// Each node of the MIG has one [Item], and each field one slot, so that compiled conditions find every value
// at a constant index. The instance that is in them is said to be at hand. Earlier repeats of a node are
// saved, and put at hand again in turn; those of a streamed group are dropped instead.
package store

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A Store holds one message at a time. Its memory serves the next.
type Store struct {
	*Slots
	Syntax scan.Syntax
	// Interrupted, if set, is asked before a long loop.
	Interrupted func() bool
	// Limit, if set, replaces the usual limit on memory.
	Limit int
	// Pattern is that of all the segments in the store.
	Pattern Pattern

	// known holds the slots of each guide that has been used.
	known []*Slots
	saved
	// unsaved holds the open nodes whose latest repeat is not saved yet, the innermost last.
	unsaved []*mig.Node
	// filled holds the members that have come in the open instance of a wide group.
	filled  []*mig.Node
	visits  []visit
	scratch []byte
	segment scan.Segment
}

// A Pattern numbers a row of segments, within one interchange. Whenever the store has the same one, it holds the same nodes,
// fields and listed codes, and the same values but for those that are marked as varying. Only the counts of streamed groups may differ.
type Pattern int32

// NoPattern is for segments that are not known to be like others.
const NoPattern Pattern = 0

// Slots hold the instances at hand of one guide's nodes.
type Slots struct {
	Guide  *mig.Guide
	Items  []Item  // by NodeID
	Seen   []Seen  // by NodeID
	Values []Value // by Slot
}

// Seen says how often a node has come in the instance of its group that is at hand.
type Seen struct {
	// Ordinal tells which of them is at hand, from 1.
	Count, Ordinal int32
	// Excused says that a segment for this node was reported as misplaced, so that its absence is no second fault.
	Excused bool
	// Excess says that it came too often.
	Excess bool
}

// Begin empties the store for a message of that guide.
func (s *Store) Begin(guide *mig.Guide) {
	if s.Slots == nil || s.Guide != guide {
		s.Slots = s.slotsOf(guide)
	}
	s.empty(guide.Root())
	s.Seen[0], s.Pattern = Seen{Count: 1, Ordinal: 1}, NoPattern
	s.cutBack(&Mark{})
	s.unsaved, s.visits, s.scratch = s.unsaved[:0], s.visits[:0], s.scratch[:0]
}

func (s *Store) slotsOf(guide *mig.Guide) *Slots {
	for _, slots := range s.known {
		if slots.Guide == guide {
			return slots
		}
	}
	guide.Link()
	slots := &Slots{guide, make([]Item, len(guide.Nodes)), make([]Seen, len(guide.Nodes)), make([]Value, len(guide.Fields))}
	for id := range guide.Nodes {
		n := &guide.Nodes[id]
		slots.Items[id] = Item{Node: n, store: s, Values: slots.Values[n.FirstSlot:][:len(n.Fields)]}
	}
	s.known = append(s.known, slots)
	return slots
}

// empty forgets the content of a node's instance, but not that the node has been seen.
func (s *Store) empty(n *mig.Node) {
	clear(s.Seen[n.ID+1 : n.End])
	clear(s.Values[n.FirstSlot:n.EndSlot])
}

// Add puts a new, empty instance of a node at hand. The one before it is saved.
func (s *Store) Add(n *mig.Node) {
	seen := &s.Seen[n.ID]
	if seen.Count > 0 {
		if seen.Count == 1 {
			s.save(n)
		}
		s.unsaved = append(s.unsaved, n)
		s.empty(n)
	} else {
		s.NoteFilled(n)
	}
	seen.Count++
	seen.Ordinal = seen.Count
	if n.IsGroup() {
		s.Seen[n.ID+1] = Seen{Count: 1, Ordinal: 1}
	}
}

// NoteFilled must follow the first instance of a node, if that is counted by another way than Add.
func (s *Store) NoteFilled(n *mig.Node) {
	if n.Group.Wide {
		s.filled = append(s.filled, n)
	}
}

// An Extent is the part of the slots that an instance of a streamed group has filled.
type Extent struct {
	// Last is the last member that it may have filled, or the group itself if that is not known.
	Last *mig.Node

	wide         bool
	group, first *Seen
	seen         []Seen
	values       []Value
}

// ExtentOf returns the extent of a group's members up to and including the last.
func (s *Store) ExtentOf(group, last *mig.Node) Extent {
	return Extent{
		Last: last, wide: group.Wide && last != group, group: &s.Seen[group.ID], first: &s.Seen[group.ID+1],
		seen: s.Seen[group.ID+1 : last.End], values: s.Values[group.FirstSlot:last.EndSlot],
	}
}

// Replace is Add for a streamed group. It drops the instance before, and the repeats since the mark.
func (s *Store) Replace(before *Extent, since *Mark) {
	s.dropRepeats(since)
	if before.wide {
		s.emptyFilled(before.Last.Group)
	} else {
		clear(before.seen)
		clear(before.values)
	}
	s.scratch, s.filled = s.scratch[:0], s.filled[:0]
	before.group.Count++
	before.group.Ordinal, before.first.Count, before.first.Ordinal = before.group.Count, 1, 1
}

// Filled returns the members that have come in the latest instance of a wide group, apart from its first segment.
func (s *Store) Filled() []*mig.Node { return s.filled }

// emptyFilled empties those members of a wide group that have come.
func (s *Store) emptyFilled(group *mig.Node) {
	s.empty(group.Opener())
	for _, n := range s.filled {
		s.Seen[n.ID] = Seen{}
		s.empty(n)
	}
}

// Thin drops the closed instances of some streamed variants since a mark, once they take much room.
// It keeps the first segment of each variant's latest, which a later finding may point at.
func (s *Store) Thin(variants []*mig.Node, since *Mark) {
	const much = 256 << 10
	if len(s.text)-since.text < much {
		return
	}
	type opener struct {
		group   *mig.Node
		segment scan.Segment
		number  int32
	}
	var kept []opener
	for _, group := range variants {
		if first := s.Items[group.ID].FirstSegment(); group.Streamed && s.Seen[group.ID].Count > 0 && int(first.Start) >= since.text {
			kept = append(kept, opener{group: group, number: first.Number})
			kept[len(kept)-1].segment.CopyFrom(first.Segment())
		}
	}
	s.cutBack(since)
	for _, k := range kept {
		s.empty(k.group)
		s.Seen[k.group.Opener().ID] = Seen{Count: 1, Ordinal: 1}
		s.Items[k.group.Opener().ID].Fill(&k.segment, k.number)
	}
}

// Written returns a value as it is written.
func (s *Store) Written(v *Value) []byte { return s.text[v.Info.start():][:v.Info.length()] }

// Bytes returns a value without its release characters.
func (s *Store) Bytes(v *Value) []byte {
	if v.Info&Released != 0 {
		return s.unescape(s.Written(v))
	}
	return s.Written(v)
}

func (s *Store) unescape(written []byte) []byte {
	return scan.Unescape(s.Scratch(len(written)), written, s.Syntax.Release)
}

// Scratch returns empty room for that many bytes, which is valid until a streamed instance is replaced.
func (s *Store) Scratch(size int) []byte {
	if cap(s.scratch)-len(s.scratch) <= size {
		s.scratch = make([]byte, 0, max(size, 4<<10)) // earlier results may still be in use
	}
	start := len(s.scratch)
	s.scratch = s.scratch[:start+size]
	return s.scratch[start : start : start+size]
}

// Number returns a value that has been read as a number.
func (s *Store) Number(v *Value) edifact.Decimal {
	if v.Info&Wide != 0 {
		return calc.ParseNumber(s.Bytes(v), s.Syntax.Decimal)
	}
	return edifact.NewDecimal(v.Units, v.Info.Scale())
}

// Usable returns the value in a slot, or nil if it is absent or breaks the MIG. Slot 0 stands for no field.
func (s *Store) Usable(slot mig.Slot) []byte {
	if v := &s.Values[slot]; slot != 0 && v.Info&Usable != 0 {
		return s.Bytes(v)
	}
	return nil
}

// SegmentBefore returns the last segment in a node's group that stands no later than the node's variants, or nil.
func (s *Store) SegmentBefore(n *mig.Node) *Item {
	var last *Item
	for id := n.Group.Members[0].ID; id < n.LastVariant.End; id++ {
		if it := &s.Items[id]; s.Seen[id].Count > 0 && !it.Node.IsGroup() && (last == nil || it.Number > last.Number) {
			last = it
		}
	}
	return last
}
