// Package eval is what compiled conditions run on: it reads the store in three values, goes through
// repeats, adds up streams, and asks the caller what the message does not show.
package eval

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Predicate is a compiled condition or expression.
type Predicate func(*Scope) calc.Truth

// This is the slot of the value that is being judged.
const This = store.This

// A Scope is what compiled conditions see: the instance at hand of every node.
type Scope struct {
	// These two repeat the store's, since nearly every condition reads them.
	values []store.Value
	seen   []store.Seen

	store *store.Store
	world *World
	// focus is the node that is being judged.
	focus mig.NodeID
	// lenient makes doubtful conditions, and the answers that only the spec knows, unknown.
	lenient bool
	// read gathers the flags of all values that have been read, of which [store.Varies] also stands for whatever else may vary.
	read store.Info

	// OtherPackage, if set, tests whether a package offers a code for the field that is being judged.
	OtherPackage func() calc.Truth

	// messages counts those that the scope has begun, which tells an index that it is out of date.
	messages int
	indexes  map[*Index]*index
	recalls  [256]recall
	outside
	tallies
}

// New returns a scope on a store and on the world around its message.
func New(s *store.Store, world *World) *Scope {
	return &Scope{store: s, world: world, indexes: map[*Index]*index{}}
}

// Begin starts on the message that the store has been emptied for.
func (s *Scope) Begin(tallies []Tally) {
	s.values, s.seen = s.store.Values, s.store.Seen
	s.messages++
	s.Forget()
	s.tallies.begin(s.store.Slots, tallies)
}

// Focus says which node is being judged, and makes one of its values [This].
func (s *Scope) Focus(id mig.NodeID, v store.Value) { s.focus, s.values[This], s.asked = id, v, false }

// Watch starts to watch whether what is evaluated depends on more than the store's pattern.
func (s *Scope) Watch() { s.read = 0 }

// Varied reports whether it has, since Watch.
func (s *Scope) Varied() bool { return s.read&store.Varies != 0 }

// Vary notes that something has been read which the pattern does not fix. Each method that reads more than values,
// the presence of items and what holds for the whole interchange must call it.
func (s *Scope) Vary() { s.read = store.Varies }

// Exists tests for a group or segment.
func (s *Scope) Exists(id mig.NodeID) calc.Truth {
	if s.seen[id].Count > 0 {
		return calc.True
	}
	return s.absence(&s.store.Guide.Nodes[id])
}

// absence returns the truth of "it exists" for a node that has not come: false, or unknown if that is a fault with a finding of its own.
func (s *Scope) absence(n *mig.Node) calc.Truth {
	for s.seen[n.Parent].Count == 0 {
		n = n.Group
	}
	if n.Required || s.seen[n.ID].Excused {
		return calc.Unknown
	}
	return calc.False
}

// Has tests for a value in a field or its repeats.
func (s *Scope) Has(slot mig.Slot) calc.Truth {
	if s.values[slot].Info != 0 {
		return calc.True
	}
	f := s.store.Guide.Fields[slot]
	switch {
	case f == nil:
		return calc.Unknown
	case s.seen[f.Node.ID].Count == 0:
		return s.absence(f.Node)
	case s.store.Items[f.Node.ID].Present&f.Run != 0:
		return calc.True
	case f.Need == mig.Required:
		return calc.Unknown
	}
	return calc.False
}

// isRightlyAbsent reports whether a value that is not sound is simply not there.
func (s *Scope) isRightlyAbsent(slot mig.Slot) bool {
	if s.values[slot].Info != 0 || slot == This {
		return false
	}
	f := s.store.Guide.Fields[slot]
	if s.seen[f.Node.ID].Count > 0 {
		return f.Need != mig.Required
	}
	return s.absence(f.Node) == calc.False
}

// Decimals counts the digits after the decimal mark of a field's number.
func (s *Scope) Decimals(slot mig.Slot) calc.Whole {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return calc.Whole(v.Info.Scale())
	}
	return calc.UnknownWhole
}

// Sign reads a field as a whole number that has the sign of its value.
func (s *Scope) Sign(slot mig.Slot) calc.Whole {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return calc.Whole(v.Units)
	}
	return calc.UnknownWhole
}

// Code reads a field that holds a code or a short text.
func (s *Scope) Code(slot mig.Slot) calc.Packed {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return v.Code()
	}
	if s.isRightlyAbsent(slot) {
		return 0
	}
	return calc.UnknownCode
}

// Text reads a field as text.
func (s *Scope) Text(slot mig.Slot) calc.Text {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return s.store.Bytes(v)
	}
	if s.isRightlyAbsent(slot) {
		return calc.Text{}
	}
	return nil
}

// Number reads a field as a number.
func (s *Scope) Number(slot mig.Slot) edifact.Decimal {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&(store.Sound|store.Wide) == store.Sound {
		return edifact.NewDecimal(v.Units, v.Info.Scale())
	}
	return s.unusualNumber(v)
}

func (s *Scope) unusualNumber(v *store.Value) edifact.Decimal {
	if v.Info&store.Sound == 0 {
		return edifact.Decimal{}
	}
	return s.store.Number(v)
}

// Compare relates the numbers in two fields. It is faster than reading each.
func (s *Scope) Compare(left, right mig.Slot) calc.Order {
	if a, b, ok := s.comparableUnits(left, right); ok {
		return calc.CompareUnits(a, b)
	}
	return calc.Compare(s.Number(left), s.Number(right))
}

// CompareNegated is Compare with the right number negated.
func (s *Scope) CompareNegated(left, right mig.Slot) calc.Order {
	if a, b, ok := s.comparableUnits(left, right); ok {
		return calc.CompareUnits(a, -b)
	}
	return calc.Compare(s.Number(left), s.Number(right).Neg())
}

func (s *Scope) comparableUnits(left, right mig.Slot) (a, b int64, ok bool) {
	x, y := &s.values[left], &s.values[right]
	s.read |= x.Info | y.Info
	return x.Units, y.Units, x.Info.SharesScale(y.Info)
}

// NumberOr reads a field as a number, and gives another where it is rightly absent.
func (s *Scope) NumberOr(slot mig.Slot, otherwise edifact.Decimal) edifact.Decimal {
	if s.values[slot].Info == 0 && s.isRightlyAbsent(slot) {
		return otherwise
	}
	return s.Number(slot)
}

// Join is one text followed by another, valid for as long as the innermost streamed instance.
func (s *Scope) Join(first, second calc.Text) calc.Text {
	if first == nil || second == nil {
		return nil
	}
	return append(append(s.store.Scratch(len(first)+len(second)), first...), second...)
}

// NumberOf reads a text as a number, which is unknown if it is none.
func (s *Scope) NumberOf(t calc.Text) edifact.Decimal {
	return calc.ParseNumber(t, s.store.Syntax.Decimal)
}

// Date reads a field as a date.
func (s *Scope) Date(slot mig.Slot) calc.Date {
	v := &s.values[slot]
	if s.read |= v.Info; v.Info&store.Sound != 0 {
		return calc.Date(v.Units)
	}
	return 0
}

// Ordinal tells which repeat of a node is at hand.
func (s *Scope) Ordinal(id mig.NodeID) calc.Whole {
	s.Vary()
	return calc.Whole(s.seen[id].Ordinal)
}

// Fallback tests that no other package offers a code.
func (s *Scope) Fallback() calc.Truth {
	if s.OtherPackage == nil {
		return calc.Unknown
	}
	return calc.Not(s.OtherPackage())
}

// Doubts reports whether a condition must count as unknown, because a fault is being tested for certainty.
func (s *Scope) Doubts(doubt Predicate) bool { return s.lenient && doubt(s) == calc.True }

// Leniently evaluates a predicate with its doubtful conditions unknown, and without the [Known] answers.
func (s *Scope) Leniently(p Predicate) calc.Truth {
	s.lenient = true
	result := p(s)
	s.asked, s.lenient = false, false
	return result
}
