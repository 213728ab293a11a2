package store

import "github.com/ahbgen/ahbgen/templates/runtime/internal/mig"

// manyRepeats is the count from which going through the repeats may take long enough to be cancelled.
const manyRepeats = 256

// A visit is a node whose repeats are being gone through, with the one at hand.
type visit struct {
	node   *mig.Node
	number int32
}

// EachRepeat puts each instance of a node that has come at hand in turn, until f returns false, and reports whether it never did.
// Of a streamed group there is only the latest.
func (s *Store) EachRepeat(n *mig.Node, f func() bool) bool {
	if s.Seen[n.ID].Count == 1 || n.Streamed {
		return f()
	}
	if s.Seen[n.ID].Count > manyRepeats && s.Interrupted != nil && s.Interrupted() {
		return false
	}
	before, depth := s.Items[n.ID].repeats.atHand, len(s.visits)
	number := s.Items[n.ID].repeats.first
	for ; number != 0; number = s.snapshots[number-1].next {
		s.load(n, number)
		s.visits = append(s.visits[:depth], visit{n, number})
		if !f() {
			break
		}
	}
	s.visits = s.visits[:depth]
	s.load(n, before)
	// A condition may have gone through a group from inside it, which has disturbed the visits there.
	for _, outer := range s.visits {
		if outer.node.IsInside(n) {
			s.load(outer.node, outer.number)
		}
	}
	return number == 0
}

// Each puts every instance that the steps lead to at hand in turn, until visit returns false.
// It reports whether it went through all, and none was missing or surplus by a fault.
func (s *Store) Each(steps []*mig.Node, visit func() bool) bool {
	exact := true
	for i, n := range steps {
		exact = exact && s.IsCountSound(n)
		switch count := s.Seen[n.ID].Count; {
		case count == 0:
			return exact
		case count > 1 && !n.Streamed:
			return s.EachRepeat(n, func() bool { return s.Each(steps[i+1:], visit) }) && exact
		}
	}
	return visit() && exact
}

// IsCountSound reports whether a node is neither missing nor repeated too often by a fault that has a finding of its own.
func (s *Store) IsCountSound(n *mig.Node) bool {
	seen := &s.Seen[n.ID]
	return !seen.Excess && (seen.Count > 0 || !n.Required && !seen.Excused)
}
