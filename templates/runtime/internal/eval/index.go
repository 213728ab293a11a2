package eval

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// An Index sorts the repeats of a node by a key, so that a join need not go through them for each repeat that asks.
// It is built when it is first asked within an instance of Within.
type Index struct {
	Within, Over mig.NodeID
	// Level is the node on the way to Over whose repeats "other" and "earlier" tell apart. 0 stands for Over.
	Level mig.NodeID
	Where Predicate // nil for all
	// Key, if set, appends the repeat's key. With Through, the repeat has a key for each of these parts that Having holds for.
	Key     func(*Scope, calc.Key) calc.Key
	Through mig.NodeID
	Having  Predicate
	// Value, if set, gives what Fold keeps.
	Value func(*Scope) calc.Value
	Fold  calc.Fold
}

// An index holds the repeats within one instance. Its memory serves the next.
type index struct {
	*Index
	steps []*mig.Node
	// message and position name that instance.
	message  int
	position int32
	// visiting counts the searches that are going through the entries.
	visiting int

	entries []entry // by key, and then in the message's order
	keys    []byte
	handles []store.Handle
	// values holds, for each entry, the summary of those with its key up to it. It is empty without a Value.
	values []calc.Summary
	// spoiled says that a repeat or its key could not be read.
	spoiled bool
	// read is what its making has added to the scope's.
	read store.Info
}

type entry struct {
	keyStart, keyEnd int32
	handles          int32 // where they start
	value            int32 // its index in values
	position         int32
	// sure counts the entries with its key, up to it, that certainly belong.
	sure    int32
	belongs calc.Truth
}

func (x *index) key(e entry) []byte { return x.keys[e.keyStart:e.keyEnd] }

// indexOf returns the index for the instance at hand.
func (s *Scope) indexOf(definition *Index) *index {
	x, position := s.indexes[definition], s.store.Position(definition.Within)
	if x != nil && x.message == s.messages && x.position == position {
		s.read |= x.read
		return x
	}
	if x == nil || x.visiting > 0 {
		x = &index{Index: definition}
		s.indexes[definition] = x
	}
	x.steps, x.message, x.position = s.steps(x.Within, x.Over), s.messages, position
	x.entries, x.keys, x.handles, x.values, x.spoiled = x.entries[:0], slices.Grow(x.keys[:0], 1), x.handles[:0], x.values[:0], false
	readBefore, asks := s.read, s.asks
	s.Watch()
	complete := s.store.Each(x.steps, func() bool {
		x.addRepeat(s)
		return true
	})
	if s.asks != asks { // which only the first to use the index does
		s.Vary()
	}
	x.read, s.read = s.read, s.read|readBefore
	x.spoiled = x.spoiled || !complete
	if len(x.entries) > 1 {
		x.sort()
	}
	x.sumUp()
	return x
}

// Holds evaluates a predicate, of which nil is true.
func (s *Scope) Holds(p Predicate) calc.Truth {
	if p == nil {
		return calc.True
	}
	return p(s)
}

func (x *index) addRepeat(s *Scope) {
	e := entry{belongs: s.Holds(x.Where), handles: int32(len(x.handles)), position: s.store.Position(x.Over)}
	if e.belongs == calc.False {
		return
	}
	if x.handles = s.store.AppendHandles(x.handles, x.steps); x.Level != 0 {
		e.position = s.store.Position(x.Level)
	}
	if x.Through == 0 {
		x.addEntry(s, e)
		return
	}
	complete := s.store.Each(s.steps(x.Over, x.Through), func() bool {
		part := e
		if part.belongs = e.belongs.And(s.Holds(x.Having)); part.belongs != calc.False {
			x.addEntry(s, part)
		}
		return true
	})
	x.spoiled = x.spoiled || !complete
}

func (x *index) addEntry(s *Scope, e entry) {
	if e.keyStart = int32(len(x.keys)); x.Key != nil {
		keys := x.Key(s, x.keys)
		if keys == nil {
			x.spoiled = true
			return
		}
		x.keys = keys
	}
	if e.keyEnd, e.value = int32(len(x.keys)), int32(len(x.values)); x.Value != nil {
		x.values = append(x.values, calc.Summarize(e.belongs, x.Fold, x.Value(s), e.position))
	}
	x.entries = append(x.entries, e)
}

// sort orders the entries.
func (x *index) sort() {
	slices.SortFunc(x.entries, func(a, b entry) int {
		if order := bytes.Compare(x.key(a), x.key(b)); order != 0 {
			return order
		}
		if a.handles != b.handles {
			return int(a.handles - b.handles)
		}
		return int(b.belongs) - int(a.belongs)
	})
	// A repeat counts once, however many of its parts have a key.
	x.entries = slices.CompactFunc(x.entries, func(a, b entry) bool { return a.handles == b.handles && bytes.Equal(x.key(a), x.key(b)) })
}

// sumUp works out, for each entry, what those with its key up to it come to.
func (x *index) sumUp() {
	for i := range x.entries {
		e := &x.entries[i]
		if e.belongs == calc.True {
			e.sure = 1
		}
		if i == 0 || !bytes.Equal(x.key(*e), x.key(x.entries[i-1])) {
			continue
		}
		if e.sure += x.entries[i-1].sure; x.Value != nil {
			x.values[e.value] = x.values[x.entries[i-1].value].With(x.values[e.value])
		}
	}
}
