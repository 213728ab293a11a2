package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// Count stands in for the slot of a sum that only counts.
const Count Slot = 0

// Some tests whether where holds for an instance of a node within another that is at hand. A nil where holds for any.
func (s *Scope) Some(within, over NodeID, where Predicate) Truth {
	result := False
	complete := s.run.each(s.steps(within, over), func() bool {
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

// Sum adds up a field over the instances of a node for which where holds.
func (s *Scope) Sum(within, over NodeID, term Slot, where Predicate) edifact.Decimal {
	sum, first := Int(0), true
	complete := s.run.each(s.steps(within, over), func() bool {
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
func (s *Scope) summand(term Slot, where Predicate) edifact.Decimal {
	if where != nil {
		switch where(s) {
		case False:
			return Int(0)
		case Unknown:
			return edifact.Decimal{}
		}
	}
	if term == Count {
		return Int(1)
	}
	if s.values[term].info == 0 {
		return s.NumberOr(term, Int(0))
	}
	return s.Number(term)
}

func (s *Scope) steps(from, to NodeID) []*node {
	nodes := s.run.plan.nodes
	return nodes[to].chain[nodes[from].depth:]
}

// each puts every instance that the steps lead to at hand in turn, until visit returns false.
// It reports whether it went through all, and none was missing or surplus by a fault.
func (r *run) each(steps []*node, visit func() bool) bool {
	exact := true
	for i, n := range steps {
		s := &r.seen[n.id]
		exact = exact && !s.excess
		switch {
		case s.count == 0:
			return !n.required && !s.excused
		case s.count > 1 && n != r.plan.stream:
			return r.eachRepeat(n, func() bool { return r.each(steps[i+1:], visit) }) && exact
		}
	}
	return visit() && exact
}
