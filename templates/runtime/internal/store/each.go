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
	s.restore(n, before, depth)
	return number == 0
}

// restore ends the visits of a node, and puts at hand again what was so before them.
func (s *Store) restore(n *mig.Node, before int32, depth int) {
	s.visits = s.visits[:depth]
	s.load(n, before)
	// A condition may have gone through a group from inside it, which has disturbed the visits there.
	// Those before the latest visit of the group, or of one around it, belong to another of its repeats.
	for depth > 0 && s.visits[depth-1].node != n && !n.IsInside(s.visits[depth-1].node) {
		depth--
	}
	for _, outer := range s.visits[depth:] {
		if outer.node.IsInside(n) {
			s.load(outer.node, outer.number)
		}
	}
}

// A Handle names a repeat of a node, for as long as the instance of its group is held.
type Handle int32

// AppendHandles appends the handle of each step's repeat at hand.
func (s *Store) AppendHandles(handles []Handle, steps []*mig.Node) []Handle {
	for _, n := range steps {
		handles = append(handles, Handle(s.Items[n.ID].repeats.atHand))
	}
	return handles
}

// Visit puts the repeats with these handles at hand while f runs.
func (s *Store) Visit(steps []*mig.Node, handles []Handle, f func()) {
	for i, n := range steps {
		if s.Seen[n.ID].Count > 1 && !n.Streamed {
			before, depth := s.Items[n.ID].repeats.atHand, len(s.visits)
			s.load(n, int32(handles[i]))
			s.visits = append(s.visits, visit{n, int32(handles[i])})
			s.Visit(steps[i+1:], handles[i+1:], f)
			s.restore(n, before, depth)
			return
		}
	}
	f()
}

// Position returns the number of the segment with which the instance at hand of a node starts.
func (s *Store) Position(id mig.NodeID) int32 {
	it := &s.Items[id]
	if len(it.Values) > 0 {
		return it.Number
	}
	if opener := &s.Items[id+1]; s.Seen[id+1].Count > 0 && len(opener.Values) > 0 {
		return opener.Number
	}
	return it.FirstSegment().Number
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

// IsSingle reports whether the steps lead to exactly one instance, which is then at hand.
func (s *Store) IsSingle(steps []*mig.Node) bool {
	for _, n := range steps {
		if seen := &s.Seen[n.ID]; seen.Count != 1 || seen.Excess {
			return false
		}
	}
	return true
}

// IsCountSound reports whether a node is neither missing nor repeated too often by a fault that has a finding of its own.
func (s *Store) IsCountSound(n *mig.Node) bool {
	seen := &s.Seen[n.ID]
	return !seen.Excess && (seen.Count > 0 || !n.Required && !seen.Excused)
}
