package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// A Scope is what compiled conditions see: the instance at hand of every node.
type Scope struct {
	values []value // by Slot
	seen   []seen  // by NodeID
	items  []Item  // by NodeID
	// lenient makes doubtful conditions unknown.
	lenient bool
	run     *run
}

// Exists tests for a group or segment.
func (s *Scope) Exists(id NodeID) Truth {
	if s.seen[id].count > 0 {
		return True
	}
	return s.absence(id)
}

// absence returns the truth of "it exists" for a node that has not come: false, or unknown if that is a fault with a finding of its own.
func (s *Scope) absence(id NodeID) Truth {
	links := s.run.plan.links
	for s.seen[links[id].parent].count == 0 {
		id = links[id].parent
	}
	if links[id].required || s.seen[id].excused {
		return Unknown
	}
	return False
}

// Has tests for a value in a field or its repeats.
func (s *Scope) Has(slot Slot) Truth {
	if s.values[slot].info != 0 {
		return True
	}
	f := s.run.plan.fields[slot]
	switch {
	case f == nil:
		return Unknown
	case s.seen[f.node.id].count == 0:
		return s.absence(f.node.id)
	case s.items[f.node.id].present&f.run != 0:
		return True
	case f.Need == Required:
		return Unknown
	}
	return False
}

// isRightlyAbsent reports whether a value that is not sound is simply not there.
func (s *Scope) isRightlyAbsent(slot Slot) bool {
	if s.values[slot].info != 0 || slot == This {
		return false
	}
	owner := s.run.plan.owners[slot]
	if s.seen[owner.parent].count > 0 {
		return !owner.required
	}
	return s.absence(owner.parent) == False
}

// Decimals counts the digits after the decimal mark of a field's number.
func (s *Scope) Decimals(slot Slot) Whole {
	if v := &s.values[slot]; v.info&sound != 0 {
		return Whole(v.info.scale())
	}
	return unknownWhole
}

// Code reads a field that holds a code or a short text.
func (s *Scope) Code(slot Slot) Packed {
	if v := &s.values[slot]; v.info&sound != 0 {
		return v.code()
	}
	if s.isRightlyAbsent(slot) {
		return 0
	}
	return unknownCode
}

// Text reads a field as text.
func (s *Scope) Text(slot Slot) Text {
	if v := &s.values[slot]; v.info&sound != 0 {
		return s.run.bytes(v)
	}
	if s.isRightlyAbsent(slot) {
		return Text{}
	}
	return nil
}

// Number reads a field as a number.
func (s *Scope) Number(slot Slot) edifact.Decimal {
	v := &s.values[slot]
	if v.info&(sound|wide) == sound {
		return edifact.NewDecimal(v.units, v.info.scale())
	}
	return s.unusualNumber(v)
}

func (s *Scope) unusualNumber(v *value) edifact.Decimal {
	if v.info&sound == 0 {
		return edifact.Decimal{}
	}
	return s.run.number(v)
}

// NumberOr reads a field as a number, and gives another where it is rightly absent.
func (s *Scope) NumberOr(slot Slot, otherwise edifact.Decimal) edifact.Decimal {
	if s.isRightlyAbsent(slot) {
		return otherwise
	}
	return s.Number(slot)
}

// Date reads a field as a date.
func (s *Scope) Date(slot Slot) Date {
	if v := &s.values[slot]; v.info&sound != 0 {
		return Date(v.units)
	}
	return 0
}

// Ordinal tells which repeat of a node is at hand.
func (s *Scope) Ordinal(id NodeID) Whole { return Whole(s.seen[id].ordinal) }

// Doubts reports whether a condition must count as unknown, because a fault is being tested for certainty.
func (s *Scope) Doubts(doubt Predicate) bool { return s.lenient && doubt(s) == True }

// Sender is the sender's ID in UNB.
func (s *Scope) Sender() Text { return knownText(s.run.sender) }

// Receiver is the receiver's ID in UNB.
func (s *Scope) Receiver() Text { return knownText(s.run.receiver) }

// Message tells which message of the interchange is at hand.
func (s *Scope) Message() Whole { return Whole(s.run.enclosed) }
