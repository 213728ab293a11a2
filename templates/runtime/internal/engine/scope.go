package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// A Scope is what compiled conditions see: the message around the place being checked.
type Scope struct {
	// at holds the instance at hand of each node, and index each node's place among its siblings.
	at    []*Item
	index []uint16
	// segment and field hold the value at hand. Both are nil in the cell or rule of a node.
	segment *Item
	field   *field
	// lenient makes doubtful conditions unknown.
	lenient bool
	run     *run
}

// walk follows a path to the first instance of its node. Where there is none, it returns the truth
// of "it exists": false, or unknown if its absence is a fault that has its own finding.
func (s *Scope) walk(p *Path) (*Item, Truth) {
	it := s.at[p.From]
	for _, step := range p.Steps {
		next := it.members[s.index[step]].first
		if next == nil {
			return nil, it.absence(int(s.index[step]))
		}
		it = next
	}
	return it, True
}

func (it *Item) absence(member int) Truth {
	if it.node.children[member].required || it.members[member].excused {
		return Unknown
	}
	return False
}

// Exists tests for a group or segment.
func (s *Scope) Exists(p *Path) Truth {
	_, exists := s.walk(p)
	return exists
}

// Has tests for a value in a field or its repeats.
func (s *Scope) Has(p *Path) Truth {
	it, exists := s.walk(p)
	if it == nil {
		return exists
	}
	f := &it.node.fields[p.Field]
	if it.present&f.run == 0 && f.Need == Required {
		return Unknown
	}
	return truthOf(it.present&f.run != 0)
}

// Text reads a field as text.
func (s *Scope) Text(p *Path) Text {
	it, exists := s.walk(p)
	if it != nil {
		return it.textOf(p.Field)
	}
	if exists == Unknown {
		return nil
	}
	return Text{}
}

// Number reads a field as a number.
func (s *Scope) Number(p *Path) edifact.Decimal {
	if it, _ := s.walk(p); it != nil {
		return it.Number(p.Field)
	}
	return edifact.Decimal{}
}

// NumberOr reads a field as a number, and gives another where it is rightly absent.
func (s *Scope) NumberOr(p *Path, otherwise edifact.Decimal) edifact.Decimal {
	if s.Has(p) == False {
		return otherwise
	}
	return s.Number(p)
}

// Date reads a field as a date.
func (s *Scope) Date(p *Path) Date {
	if it, _ := s.walk(p); it != nil {
		return it.date(p.Field)
	}
	return Date{}
}

// ThisText is the value at hand as text.
func (s *Scope) ThisText() Text { return s.segment.textOf(s.field.index) }

// ThisNumber is the value at hand as a number.
func (s *Scope) ThisNumber() edifact.Decimal { return s.segment.Number(s.field.index) }

// ThisDate is the value at hand as a date.
func (s *Scope) ThisDate() Date { return s.segment.date(s.field.index) }

// Ordinal tells which repeat of a node is at hand.
func (s *Scope) Ordinal(id NodeID) edifact.Decimal { return Int(int64(s.at[id].ordinal)) }

// Doubts reports whether a condition must count as unknown, because a fault is being tested for certainty.
func (s *Scope) Doubts(doubt Predicate) bool { return s.lenient && doubt(s) == True }

// Sender is the sender's ID in UNB.
func (s *Scope) Sender() Text { return knownText(s.run.sender) }

// Receiver is the receiver's ID in UNB.
func (s *Scope) Receiver() Text { return knownText(s.run.receiver) }

// Message tells which message of the interchange is at hand.
func (s *Scope) Message() edifact.Decimal { return Int(int64(s.run.enclosed)) }

// Some tests whether where holds for an instance of the path's node. A nil where holds for any.
func (s *Scope) Some(p *Path, where Predicate) Truth {
	result := False
	complete := s.each(s.at[p.From], p.Steps, func() bool {
		if where == nil {
			result = True
		} else {
			result = max(result, where(s))
		}
		return result != True
	})
	if !complete {
		return max(result, Unknown)
	}
	return result
}

// Sum adds up a field over the instances of a node for which where holds. With a nil term it counts them.
func (s *Scope) Sum(p, term *Path, where Predicate) edifact.Decimal {
	sum := Int(0)
	complete := s.each(s.at[p.From], p.Steps, func() bool {
		sum = sum.Add(s.summand(term, where))
		return true
	})
	if !complete {
		return edifact.Decimal{}
	}
	return sum
}

// summand returns what the instance at hand adds to a sum.
func (s *Scope) summand(term *Path, where Predicate) edifact.Decimal {
	if where != nil {
		switch where(s) {
		case False:
			return Int(0)
		case Unknown:
			return edifact.Decimal{}
		}
	}
	if term == nil {
		return Int(1)
	}
	if number := s.Number(term); number.IsSet() {
		return number
	}
	return s.NumberOr(term, Int(0))
}

// each puts every instance that the steps lead to at hand in turn, until visit returns false.
// It reports whether it went through all, and none was missing or surplus by a fault.
func (s *Scope) each(from *Item, steps []NodeID, visit func() bool) bool {
	if len(steps) == 0 {
		return visit()
	}
	id := steps[0]
	member := int(s.index[id])
	it := from.members[member].first
	if it == nil {
		return from.absence(member) == False
	}
	before, complete := s.at[id], true
	for ; it != nil && complete; it = it.next {
		s.at[id] = it
		complete = int(it.ordinal) <= it.node.Max && s.each(it, steps[1:], visit)
	}
	s.at[id] = before
	return complete
}
