package engine

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A waitingSegment is a copy of a segment whose place is in doubt.
type waitingSegment struct {
	scan.Segment
	number int32
	held   bool
}

func (w *waitingSegment) hold(segment *scan.Segment, number int32) {
	w.Tag, w.Start = segment.Tag, segment.Start
	w.Text = append(w.Text[:0], segment.Text...)
	w.Values = append(w.Values[:0], segment.Values...)
	w.Shifts = append(w.Shifts[:0], segment.Shifts...)
	w.number, w.held = number, true
}

// recover places the waiting segment so that one fault gives one error: either something before it
// is missing, or it is itself astray. The next segment, if there is one, tells which.
func (r *run) recover(next *scan.Segment) {
	segment, number := &r.waiting.Segment, r.segmentNumber
	r.waiting.held, r.segmentNumber = false, r.waiting.number
	defer func() { r.segmentNumber = number }()

	nextFitsHere := next != nil && r.fitsPlainly(next)
	member := r.findHeadless(segment)
	if member != nil && (next == nil || nextFitsHere || !member.mayPrecede(next) || r.variantsAhead(segment.Tag) != nil) {
		member = nil
	}
	target, _ := r.find(segment)
	if target != nil && (!target.isQualified(segment) || nextFitsHere && !target.mayPrecede(next)) {
		target = nil
	}
	switch {
	case member != nil && (target == nil || r.isDue(member.parent) && member.id < target.id):
		if r.begin(member.parent, segment) {
			r.seen[member.parent.opener().id] = seen{}
		}
		r.place(member, segment)
	case target != nil:
		r.place(target, segment)
	default:
		r.reject(segment)
	}
}

func (r *run) fitsPlainly(segment *scan.Segment) bool {
	n, skips := r.find(segment)
	return n != nil && !skips && n.isQualified(segment) && (r.hasRoom(n) || r.isGhostly(n))
}

func (n *node) accepts(segment *scan.Segment) bool {
	return n.tag == segment.Tag && n.isQualified(segment)
}

// mayPrecede reports whether a segment can follow an instance of this node without a gap.
func (n *node) mayPrecede(segment *scan.Segment) bool {
	for n = n.opener(); n.parent != nil; n = n.parent {
		var gap *node
		for _, later := range n.ahead() {
			switch {
			case gap != nil && later.slot > gap.slot:
				return false
			case later.accepts(segment):
				return true
			case later.required && later.slot > n.slot:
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
func (r *run) findHeadless(segment *scan.Segment) *node {
	for open := r.last; open.parent != nil; open = open.parent {
		for _, group := range open.ahead() {
			if !group.isGroup() || !r.hasRoom(group) {
				continue
			}
			for _, member := range group.children[1:] {
				if member.accepts(segment) {
					return member
				}
			}
		}
	}
	return nil
}

// reject reports a segment that has no place, and excuses the absence of what it was probably meant to be.
func (r *run) reject(segment *scan.Segment) {
	r.disturbed = true
	meant := r.excuse(func(n *node) bool { return n.accepts(segment) })
	var variants []*node
	if meant == nil {
		variants = r.variantsAhead(segment.Tag)
		meant = r.excuse(func(n *node) bool { return slices.Contains(variants, n) })
	}
	if r.wants(edifact.Error, ruleOrder) {
		r.reportUnexpected(segment, meant, variants)
	}
	r.dropSegment(segment)
	if r.config.OnSegment != nil {
		r.observe(segment, nil, nil)
	}
	if len(variants) > 0 && meant != nil && meant.isGroup() {
		r.ghost, r.last = meant, meant.opener()
	}
}

// excuse marks the absent members that fit in the innermost open group that has any, and returns the first of them.
func (r *run) excuse(fits func(*node) bool) *node {
	var first *node
	for group := r.last.parent; group != nil && first == nil; group = group.parent {
		for _, n := range group.children {
			if s := &r.seen[n.id]; s.count == 0 && fits(n) && !r.isGhostly(n) {
				s.excused = true
				first = cmp.Or(first, n)
			}
		}
	}
	return first
}

// variantsAhead returns the nearest variants with that tag that the message has not yet passed.
func (r *run) variantsAhead(tag scan.Tag) []*node {
	for open := r.last; open.parent != nil; open = open.parent {
		var variants []*node
		for _, n := range open.ahead() {
			switch {
			case n.tag == tag && n.hasVariants && (variants == nil || variants[0].slot == n.slot):
				variants = append(variants, n)
			case variants != nil:
				return variants
			case r.isDue(n) && !n.hasVariants:
				return nil
			}
		}
		if variants != nil {
			return variants
		}
	}
	return nil
}

func (r *run) reportUnexpected(segment *scan.Segment, meant *node, variants []*node) {
	f := r.findingAt(r.spotOf(segment), edifact.CodeUnexpected, ruleOrder)
	f.Reply = r.reply("15")
	tag := segment.Tag.String()
	switch {
	case len(variants) > 0:
		var labels []string
		for _, variant := range variants {
			labels = append(labels, variant.opener().Label)
		}
		f.Text = r.say(sayNoVariant, tag, r.alternatives(labels))
	case meant != nil:
		f.Text = r.say(sayOutOfOrder, r.nodeName(meant))
	default:
		f.Text = r.say(sayNoPlace, tag, r.plan.Type+" "+r.plan.Version)
	}
	r.add(edifact.Error, f)
}
