package sets

import (
	"maps"
	"slices"
)

// Variables returns the names of the variables that the set depends on, in order.
func (s *Set) Variables() []string {
	names := map[string]bool{}
	seen := map[*Set]bool{}
	var visit func(*Set)
	visit = func(s *Set) {
		if s.variable == "" || seen[s] {
			return
		}
		seen[s], names[s.variable] = true, true
		for _, b := range s.branches {
			visit(b.rest)
		}
	}
	visit(s)
	return slices.Sorted(maps.Keys(names))
}

// ForSome returns the assignments that are in the set for some values of the free variables.
func (s *Set) ForSome(free func(variable string) bool) *Set {
	done := map[*Set]*Set{}
	var project func(*Set) *Set
	project = func(s *Set) *Set {
		if s.variable == "" {
			return s
		}
		result, ok := done[s]
		switch {
		case ok:
		case free(s.variable):
			result = s.universe.None
			for _, b := range s.branches {
				result = result.Or(project(b.rest))
			}
		default:
			result = s.mapBranches(project)
		}
		done[s] = result
		return result
	}
	return project(s)
}

// ForAll returns the assignments that are in the set for all values of the free variables.
func (s *Set) ForAll(free func(variable string) bool) *Set { return s.Not().ForSome(free).Not() }

// Values returns the spans that the variable's values fill, over the whole set.
func (s *Set) Values(variable string) []Span {
	s = s.ForSome(func(other string) bool { return other != variable })
	if s == s.universe.All {
		return []Span{{Lowest, Highest}}
	}
	var spans []Span
	for i, b := range s.branches {
		if !b.rest.Empty() {
			spans = append(spans, Span{b.from, end(s.branches[i:])})
		}
	}
	return spans
}

// Size returns the number of nodes in the set's diagram, by which the work on it grows.
func (s *Set) Size() int {
	seen := map[*Set]bool{}
	var visit func(*Set)
	visit = func(set *Set) {
		if set.branches == nil || seen[set] {
			return
		}
		seen[set] = true
		for _, b := range set.branches {
			visit(b.rest)
		}
	}
	visit(s)
	return len(seen)
}
