package match

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A waitingSegment is a copy of a segment whose place is in doubt.
type waitingSegment struct {
	scan.Segment
	number int32
	held   bool
}

// Resolve places a waiting segment so that one fault gives one error: either something before it
// is missing, or it is itself astray. The next segment, if there is one, tells which.
func (m *Matcher) Resolve(next *scan.Segment) {
	if !m.waiting.held {
		return
	}
	m.waiting.held = false
	m.losePattern()
	segment, number := &m.waiting.Segment, m.waiting.number

	nextFitsHere := next != nil && m.fitsPlainly(next)
	member := m.findHeadless(segment)
	if member != nil && (next == nil || nextFitsHere || !mayPrecede(member, next) || m.variantsAhead(segment.Tag) != nil) {
		member = nil
	}
	target, _ := m.find(segment)
	if target != nil && (!target.Accepts(segment) || nextFitsHere && !mayPrecede(target, next)) {
		target = nil
	}
	if target == nil {
		target = m.likeliestTransaction(segment.Tag, next)
	}
	switch {
	case member != nil && (target == nil || m.isDue(member.Group) && member.ID < target.ID):
		if m.begin(member.Group, segment, number) {
			m.seen[member.Group.Opener().ID] = store.Seen{}
		}
		m.place(member, segment, number)
	case target != nil:
		m.place(target, segment, number)
	default:
		m.reject(segment, number)
	}
}

// likeliestTransaction returns the transaction that a segment with a wrong qualifier was meant to open, or nil.
// It must open one, or all that follows would be blamed on the transaction before it.
func (m *Matcher) likeliestTransaction(tag scan.Tag, next *scan.Segment) *mig.Node {
	var likeliest *mig.Node
	for _, n := range m.variantsAhead(tag) {
		if n.Transaction && m.hasRoom(n) && (next == nil || mayPrecede(n, next)) && (likeliest == nil || n.Max > likeliest.Max) {
			likeliest = n
		}
	}
	return likeliest
}

func (m *Matcher) fitsPlainly(segment *scan.Segment) bool {
	n, skips := m.find(segment)
	return n != nil && !skips && n.Accepts(segment) && (m.hasRoom(n) || m.isSkipped(n))
}

// mayPrecede reports whether a segment can follow an instance of a node without a gap.
func mayPrecede(n *mig.Node, segment *scan.Segment) bool {
	for n = n.Opener(); n.Group != nil; n = n.Group {
		var gap *mig.Node
		for _, later := range n.Ahead() {
			switch {
			case gap != nil && later.Rank > gap.Rank:
				return false
			case later.Accepts(segment):
				return true
			case later.Required && later.Rank > n.Rank:
				gap = later
			}
		}
		if gap != nil {
			return false
		}
	}
	return false
}

// findHeadless returns a member for the segment in a group that could begin here, had its opener come.
func (m *Matcher) findHeadless(segment *scan.Segment) *mig.Node {
	for open := m.last; open.Group != nil; open = open.Group {
		for _, group := range open.Ahead() {
			if !group.IsGroup() || !m.hasRoom(group) {
				continue
			}
			for _, member := range group.Members[1:] {
				if claims(member, segment) {
					return member
				}
			}
		}
	}
	return nil
}

// reject leaves out a segment that has no place, and excuses the absence of what it was probably meant to be.
func (m *Matcher) reject(segment *scan.Segment, number int32) {
	m.disturbed = true
	meant := m.excuse(func(n *mig.Node) bool { return claims(n, segment) })
	var variants []*mig.Node
	if meant == nil {
		variants = m.variantsAhead(segment.Tag)
		meant = m.excuse(func(n *mig.Node) bool { return slices.Contains(variants, n) })
	}
	m.listener.LeftOut(Misfit{NoPlace, segment, number, meant, variants})
	if m.Observe != nil {
		m.Observe(segment, number, nil, nil)
	}
	if len(variants) > 0 && meant != nil && meant.IsGroup() {
		m.skipping, m.last = meant, meant.Opener()
	}
}

// excuse marks the absent members that fit in the innermost open group that has any, and returns the first of them.
func (m *Matcher) excuse(fits func(*mig.Node) bool) *mig.Node {
	var first *mig.Node
	for group := m.last.Group; group != nil && first == nil; group = group.Group {
		for _, n := range group.Members {
			if seen := &m.seen[n.ID]; seen.Count == 0 && fits(n) && !m.isSkipped(n) {
				seen.Excused = true
				first = cmp.Or(first, n)
			}
		}
	}
	return first
}

// variantsAhead returns the nearest variants with that tag that the message has not yet passed.
func (m *Matcher) variantsAhead(tag scan.Tag) []*mig.Node {
	for open := m.last; open.Group != nil; open = open.Group {
		for _, n := range open.Ahead() {
			switch {
			case n.Tag == tag && n.HasVariants():
				return n.Variants
			case m.isDue(n) && !n.HasVariants():
				return nil
			}
		}
	}
	return nil
}
