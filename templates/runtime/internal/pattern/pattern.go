// Package pattern finds out what the messages of an interchange have in common.
//
// A pattern is a row of segments from the start of a message. It says which nodes have come, which of their fields
// have a value, and what those values are that have not been seen to vary. A listed code never varies: another code
// makes another pattern. Of a streamed group it has only the latest instance, as the store does.
//
// So all that is read from one pattern's fixed values comes out the same each time, and need be worked out only once.
package pattern

import (
	"iter"
	"math/bits"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxPatterns bounds a tree, and so all that others keep for each pattern.
const maxPatterns = 2048

// A Tree holds patterns, each of which adds one segment to its parent. The zero value is empty.
type Tree struct {
	patterns []pattern // by store.Pattern, from 1
	// samples has an entry for each node that has come.
	samples map[*mig.Node]sample
	texts   texts
}

type pattern struct {
	node *mig.Node // of its last segment
	// present, fixed and listed have the bits of the fields with a value, a fixed one, and a listed code.
	present, fixed, listed uint64
	// values has the fixed ones.
	values              row
	firstChild, sibling store.Pattern
}

// A sample has the first value of each field of a node, and a bit for each field that has since had another.
type sample struct {
	values row
	varied uint64
}

// Reset empties the tree. Its memory serves the next patterns.
func (t *Tree) Reset() {
	t.patterns = t.patterns[:0]
	clear(t.samples)
	t.texts.reset()
}

// IsFull reports whether the tree can grow no more.
func (t *Tree) IsFull() bool { return len(t.patterns) == maxPatterns || t.texts.isFull() }

// Root returns a new pattern without a parent, unless the tree is full. It stands for whatever the store holds now, for as long as that stays.
func (t *Tree) Root() store.Pattern {
	if t.IsFull() {
		return store.NoPattern
	}
	return t.add(pattern{})
}

func (t *Tree) add(p pattern) store.Pattern {
	t.patterns = append(t.patterns, p)
	return store.Pattern(len(t.patterns))
}

func (t *Tree) at(id store.Pattern) *pattern { return &t.patterns[id-1] }

// After returns the pattern of another with one more segment, and marks the segment's fixed values.
// There is none if the segment breaks the MIG, or if it is new and the tree is full.
func (t *Tree) After(parent store.Pattern, it *store.Item) (id store.Pattern, isNew bool) {
	if parent == store.NoPattern || it.Faulty != 0 || it.Surplus {
		return store.NoPattern, false
	}
	id = t.at(parent).firstChild
	for id != store.NoPattern && !t.takes(t.at(id), it) {
		id = t.at(id).sibling
	}
	if isNew = id == store.NoPattern; isNew {
		if t.IsFull() {
			return store.NoPattern, false
		}
		id = t.add(t.patternOf(it))
		t.adopt(parent, id)
	}
	// An amount is never marked, since an error makes it unknown to the checks that follow.
	for i := range each(t.at(id).fixed) {
		if it.Node.Fields[i].Kind != mig.KindNumber {
			it.Values[i] = it.Values[i].Fixed()
		}
	}
	return id, isNew
}

// adopt adds a child, and drops those that are outdated.
func (t *Tree) adopt(parent, child store.Pattern) {
	link := &t.at(parent).firstChild
	for *link != store.NoPattern {
		if t.IsOutdated(*link) {
			*link = t.at(*link).sibling
		} else {
			link = &t.at(*link).sibling
		}
	}
	*link = child
}

// Fixed has a bit for each field of a pattern's last segment whose value is fixed.
func (t *Tree) Fixed(id store.Pattern) uint64 { return t.at(id).fixed }

// IsOutdated reports whether a value that is fixed in a pattern's last segment has turned out to vary.
func (t *Tree) IsOutdated(id store.Pattern) bool {
	p := t.at(id)
	return p.fixed&^p.listed&t.samples[p.node].varied != 0
}

func (t *Tree) takes(p *pattern, it *store.Item) bool {
	if p.node != it.Node || p.present != it.Present {
		return false
	}
	for i := range each(p.fixed) {
		if string(t.texts.get(p.values, i)) != string(it.Written(i)) {
			return false
		}
	}
	return listedIn(it, p.present&^p.fixed) == 0
}

func (t *Tree) patternOf(it *store.Item) pattern {
	n := it.Node
	p := pattern{node: n, present: it.Present, listed: listedIn(it, it.Present), values: t.texts.newRow(len(n.Fields))}
	p.fixed = p.listed | p.present&^t.noteVaried(it, p.present&^p.listed)
	for _, date := range n.Dates {
		if p.present&^p.fixed&date.DateFormat.Bit != 0 { // the same digits may then mean another time
			p.fixed &^= date.Bit
		}
	}
	for i := range each(p.fixed) {
		t.texts.set(p.values, i, it.Written(i))
	}
	return p
}

// noteVaried holds some fields of a segment against its node's sample, and returns all that have varied so far.
func (t *Tree) noteVaried(it *store.Item, fields uint64) uint64 {
	s, isKnown := t.samples[it.Node]
	if !isKnown {
		s.values = t.texts.newRow(len(it.Values))
	}
	for i := range each(fields) {
		if first := t.texts.get(s.values, i); len(first) == 0 {
			t.texts.set(s.values, i, it.Written(i))
		} else if string(first) != string(it.Written(i)) {
			s.varied |= 1 << i
		}
	}
	if t.samples == nil {
		t.samples = map[*mig.Node]sample{}
	}
	t.samples[it.Node] = s
	return s.varied
}

// listedIn returns those of some fields that hold a listed code.
func listedIn(it *store.Item, fields uint64) (listed uint64) {
	for i := range each(fields) {
		if it.Node.Fields[i].Reading == mig.AsCode && it.Values[i].CodeIndex() != mig.Unlisted {
			listed |= 1 << i
		}
	}
	return listed
}

// each yields the indexes of a set of fields.
func each(fields uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for fields != 0 && yield(bits.TrailingZeros64(fields)) {
			fields &= fields - 1
		}
	}
}
