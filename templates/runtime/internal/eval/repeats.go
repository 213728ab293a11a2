package eval

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// Count stands in for the slot of a sum that only counts.
const Count mig.Slot = 0

// Some tests whether where holds for an instance of a node within another that is at hand. A nil where holds for any.
func (s *Scope) Some(within, over mig.NodeID, where Predicate) calc.Truth {
	steps, result := s.steps(within, over), calc.False
	if len(steps) == 1 && s.seen[over].Count > 0 && where == nil {
		return calc.True
	}
	if s.store.IsSingle(steps) {
		return s.Holds(where)
	}
	complete := s.store.Each(steps, func() bool {
		if where == nil {
			result = calc.True
		} else {
			result = max(result, where(s))
		}
		return result != calc.True
	})
	if !complete {
		return max(result, calc.Unknown)
	}
	return result
}

// Which returns a field of the first instance for which where holds, or nil. It is for findings, and uses no index.
func (s *Scope) Which(within, over mig.NodeID, field mig.Slot, where Predicate) (value calc.Text) {
	s.Some(within, over, func(s *Scope) calc.Truth {
		holds := where(s)
		if holds == calc.True {
			value = s.Text(field)
		}
		return holds
	})
	return value
}

// Sum adds up a field over the instances of a node for which where holds.
func (s *Scope) Sum(within, over mig.NodeID, term mig.Slot, where Predicate) edifact.Decimal {
	steps, sum, first := s.steps(within, over), calc.Int(0), true
	if len(steps) == 1 && term == Count && where == nil && !steps[0].Streamed && s.store.IsCountSound(steps[0]) {
		return calc.Int(int64(s.seen[over].Count))
	}
	if s.store.IsSingle(steps) {
		return s.summand(term, where)
	}
	complete := s.store.Each(steps, func() bool {
		if summand := s.summand(term, where); first {
			sum, first = summand, false
		} else {
			sum = sum.Add(summand)
		}
		return true
	})
	if !complete {
		return edifact.Decimal{}
	}
	return sum
}

// summand returns what the instance at hand adds to a sum.
func (s *Scope) summand(term mig.Slot, where Predicate) edifact.Decimal {
	if where != nil {
		switch where(s) {
		case calc.False:
			return calc.Int(0)
		case calc.Unknown:
			return edifact.Decimal{}
		}
	}
	if term == Count {
		return calc.Int(1)
	}
	if s.values[term].Info == 0 {
		return s.NumberOr(term, calc.Int(0))
	}
	return s.Number(term)
}

func (s *Scope) steps(from, to mig.NodeID) []*mig.Node {
	nodes := s.store.Guide.Nodes
	return nodes[to].Below(&nodes[from])
}
