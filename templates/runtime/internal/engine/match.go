package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// matching says where in the MIG a message stands.
type matching struct {
	// last is the node of the last segment that found a place. The groups around it are open.
	last *node
	// ghost is an open group whose members are matched but not kept, since it has been reported as a whole.
	ghost *node
	// entered is a node that the direct reader has entered and then left to the scanner.
	entered *node
}

// ahead returns the node's variants and the members of its parent that follow them. An opener cannot come again.
func (n *node) ahead() []*node { return n.parent.children[max(n.slot, 1):] }

// find returns the first node that can take a segment from where the message stands, or nil.
// It also says whether the way there passes a node that is due.
func (r *run) find(segment *scan.Segment) (found *node, skips bool) {
	for open := r.last; open.parent != nil; open = open.parent {
		var gap *node
		for _, n := range open.ahead() {
			if n.tag == segment.Tag && (!n.hasVariants || n.isQualified(segment)) {
				return n, skips || gap != nil && gap.slot < n.slot
			}
			if gap == nil && r.isDue(n) {
				gap = n
			}
		}
		skips = skips || gap != nil
	}
	return nil, skips
}

// isDue reports whether the MIG requires a member of an open group that has not come.
func (r *run) isDue(n *node) bool { return n.required && r.seen[n.id] == seen{} && !r.isGhostly(n) }

func (r *run) isGhostly(n *node) bool { return r.ghost != nil && n.isInside(r.ghost) }

// isQualified reports whether a segment has the qualifiers of this node.
func (n *node) isQualified(segment *scan.Segment) bool {
	for _, f := range n.qualifiers {
		if f.codeIndex(valueAt(segment, f.Position-1, f.componentIndex())) == unlisted {
			return false
		}
	}
	return true
}

// valueAt returns a value as it is written, or nil. Both places count from 0.
func valueAt(segment *scan.Segment, position, component int) []byte {
	for _, span := range segment.Values {
		if int(span.Element) == position && int(span.Component) == component {
			return segment.Text[span.Start:span.End]
		}
	}
	return nil
}

// match gives a segment of the message its place. One that does not plainly fit waits for the next, which shows what went wrong.
func (r *run) match(segment *scan.Segment) {
	if n := r.entered; n != nil {
		r.entered = nil
		r.fill(&r.items[n.id], segment)
		return
	}
	if r.waiting.held {
		if r.recover(segment); r.state != inMessage {
			return
		}
	}
	if n, skips := r.find(segment); n != nil && !skips {
		r.place(n, segment)
		return
	}
	r.waiting.hold(segment, r.segmentNumber)
}

// place stores a segment as an instance of a node whose parent is open.
func (r *run) place(n *node, segment *scan.Segment) {
	var it *Item
	if r.begin(n, segment) {
		it = &r.items[n.opener().id]
		r.fill(it, segment)
	}
	r.last = n.opener()
	if r.config.OnSegment != nil {
		r.observe(segment, it, n)
	}
}

// begin starts an instance of a node, unless it is one too many or stands in such a one.
func (r *run) begin(n *node, segment *scan.Segment) bool {
	if r.isGhostly(n) {
		return false
	}
	r.ghost = nil
	if r.hasRoom(n) {
		r.enter(n)
		return true
	}
	r.ghost = n
	r.dropSegment(segment)
	if s := &r.seen[n.id]; r.held() > maxHeld {
		f := r.findingAt(r.spotOf(segment), edifact.CodeLimit, ruleLimit)
		f.Text, f.Reply = r.say(sayTooMuchHeld), r.reply("16")
		r.addFatal(f)
		r.state = inSkippedMessage
	} else if !s.excess {
		s.excess = true
		if r.wants(edifact.Error, n.Path) {
			r.reportTooMany(n, segment)
		}
	}
	return false
}

// hasRoom reports whether the MIG, and the limit on memory, allow one more instance of a node.
func (r *run) hasRoom(n *node) bool {
	count := r.seen[n.id].count
	if count >= n.max || count > 0 && n != r.plan.stream && r.held() > maxHeld {
		return false
	}
	for _, rival := range n.rivals {
		count += r.seen[rival].count
	}
	return n.rivals == nil || int(count) < n.StandardMax
}

// enter makes a new, empty instance of a node the one at hand.
func (r *run) enter(n *node) {
	if len(r.unsaved) > 0 {
		r.saveOpenRepeats(n)
	}
	if n.depth == 1 && r.instanceOpen {
		r.finishInstance()
	}
	s := &r.seen[n.id]
	switch {
	case n == r.plan.stream:
		r.beginInstance(n)
	case s.count > 0:
		if s.count == 1 {
			r.save(n)
		}
		r.unsaved = append(r.unsaved, n)
		r.empty(n)
	}
	s.count++
	s.ordinal = s.count
	if n.isGroup() {
		r.seen[n.id+1] = seen{count: 1, ordinal: 1}
	}
}
