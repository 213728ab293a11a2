package store

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	// maxHeld limits what is held at once: a message outside its streamed groups, and one instance of each of these.
	// It has room for the 999,999 segments that UNT can count, even where none of them is streamed.
	maxHeld = 512 << 20
	// These sizes need only be about right.
	savedItemSize, valueSize, shiftSize = 64, 16, 24
)

// repeats links the snapshots of a node that has come more than once. Its numbers count from 1.
type repeats struct{ first, last, atHand int32 }

// A snapshot is one repeat of a node, with all inside it: a range of saved items, and where their values start.
type snapshot struct {
	items, itemsEnd, values int32
	ordinal, next           int32
}

type savedItem struct {
	content Content
	seen    Seen
	id      mig.NodeID
}

// saved keeps the text of a message, and the repeats that are not at hand. A node that comes only once has no snapshot.
type saved struct {
	snapshots   []snapshot
	savedItems  []savedItem
	savedValues []Value
	// text holds the segments as they are written, and shifts where in the file each stretch of it stands.
	text   []byte
	shifts []scan.Shift
}

// A Mark is how much a store held at one time.
type Mark struct{ snapshots, items, values, text, shifts int }

// Mark returns how much is held now.
func (s *saved) Mark() Mark {
	return Mark{len(s.snapshots), len(s.savedItems), len(s.savedValues), len(s.text), len(s.shifts)}
}

// Text returns how long the text was.
func (m *Mark) Text() int { return m.text }

func (s *saved) cutBack(m *Mark) {
	s.dropRepeats(m)
	s.DropText(m)
}

func (s *saved) dropRepeats(m *Mark) {
	if len(s.snapshots) > m.snapshots {
		s.snapshots, s.savedItems, s.savedValues = s.snapshots[:m.snapshots], s.savedItems[:m.items], s.savedValues[:m.values]
	}
}

// DropText drops the text since a mark.
func (s *saved) DropText(m *Mark) { s.text, s.shifts = s.text[:m.text], s.shifts[:m.shifts] }

// Truncate drops text that has been appended in advance.
func (s *saved) Truncate(length int) { s.text = s.text[:length] }

// Continue notes that the text goes on with what stands at a position in the file, and returns the index that this will have.
func (s *saved) Continue(at scan.Position) int {
	s.shifts = append(s.shifts, scan.Shift{At: uint32(len(s.text)), Position: at})
	return len(s.text)
}

// Append adds segments, as they are written, to the text.
func (s *saved) Append(text []byte) { s.text = append(s.text, text...) }

// IsFull reports whether the limit on memory has been passed.
func (s *Store) IsFull() bool {
	return len(s.savedItems)*savedItemSize+len(s.savedValues)*valueSize+len(s.text)+len(s.shifts)*shiftSize > cmp.Or(s.Limit, maxHeld)
}

// Capacity returns about how many bytes the store keeps for the next message.
func (s *saved) Capacity() int {
	return cap(s.savedItems)*savedItemSize + cap(s.text) + cap(s.shifts)*shiftSize
}

// save saves the instance at hand as the node's latest repeat.
func (s *Store) save(n *mig.Node) {
	repeat := snapshot{items: int32(len(s.savedItems)), values: int32(len(s.savedValues)), ordinal: s.Seen[n.ID].Count}
	for id := n.ID; id < n.End; id++ {
		if s.Seen[id] == (Seen{}) {
			continue
		}
		s.savedItems = append(s.savedItems, savedItem{s.Items[id].Content, s.Seen[id], id})
		s.savedValues = append(s.savedValues, s.Items[id].Values...)
	}
	repeat.itemsEnd = int32(len(s.savedItems))
	s.snapshots = append(s.snapshots, repeat)

	number, list := int32(len(s.snapshots)), &s.Items[n.ID].repeats
	if repeat.ordinal == 1 {
		list.first = number
	} else {
		s.snapshots[list.last-1].next = number
	}
	list.last, list.atHand = number, number
}

// load puts a repeat at hand.
func (s *Store) load(n *mig.Node, number int32) {
	list, own := s.Items[n.ID].repeats, s.Seen[n.ID]
	if list.atHand == number {
		return
	}
	s.empty(n)
	repeat := &s.snapshots[number-1]
	values := s.savedValues[repeat.values:]
	for i := repeat.items; i < repeat.itemsEnd; i++ {
		item := &s.savedItems[i]
		it := &s.Items[item.id]
		it.Content, s.Seen[item.id] = item.content, item.seen
		values = values[copy(it.Values, values):]
	}
	list.atHand, own.Ordinal = number, repeat.ordinal
	s.Items[n.ID].repeats, s.Seen[n.ID] = list, own
}

// HasUnsaved reports whether a repeat is still being filled, and must be saved when the message leaves it.
func (s *Store) HasUnsaved() bool { return len(s.unsaved) > 0 }

// Leave saves the last repeat of each node that the message leaves by going on to this one.
func (s *Store) Leave(next *mig.Node) {
	for last := len(s.unsaved) - 1; last >= 0 && !next.IsInside(s.unsaved[last]); last-- {
		s.save(s.unsaved[last])
		s.unsaved = s.unsaved[:last]
	}
}
