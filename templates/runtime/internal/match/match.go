// Package match gives each segment of a message its place in the MIG, and puts it into the store.
//
// There are two readers. The general one takes segments from the scanner and defines the behaviour. The direct one
// (direct.go) reads plain segments straight from the bytes, reports nothing, and leaves every other to the general one.
// Both keep the store's pattern up to date (patterns.go), by which the direct one knows most of a segment beforehand.
package match

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Listener learns how a message unfolds.
type Listener interface {
	// Opened passes a streamed group whose next instance has begun.
	Opened(group *mig.Node)
	// Closed passes a streamed group whose instance is complete. No node from end on has come in it. A false result asks for a halt.
	Closed(group *mig.Node, end mig.NodeID) bool
	// LeftOut passes a segment that is not stored.
	LeftOut(Misfit)
}

// A Misfit is a segment that is left out, with all that belongs to it.
type Misfit struct {
	Cause   Cause
	Segment *scan.Segment
	Number  int32
	// Node is the node that it is for, or was probably meant for. It may be nil.
	Node *mig.Node
	// Variants are those with its tag, if it has the qualifiers of none of them.
	Variants []*mig.Node
}

// A Cause says why a segment is left out.
type Cause uint8

// The causes.
const (
	NoPlace      Cause = iota
	TooMany            // the first instance beyond the MIG's maximum
	StillTooMany       // a later one
	StoreFull          // the limit on memory; the matcher takes no more of the message
)

// A Matcher matches one message at a time.
type Matcher struct {
	// Observe, if set, is passed each segment with its item and its node, or the group that it opens. Each may be nil.
	Observe func(segment *scan.Segment, number int32, it *store.Item, n *mig.Node)

	store    *store.Store
	listener Listener
	items    []store.Item
	seen     []store.Seen

	position
	waiting waitingSegment
	// known holds the states of each guide that has been used, and states those of the present one, by NodeID.
	known    map[*mig.Guide][]state
	states   []state
	cursor   cursor
	patterns patterns
	// way and prefixes are room for learning a step.
	way      way
	prefixes []prefix
	// noStep fits no text, and unusedSlot takes what a step without a code writes.
	noStep     step
	unusedSlot store.Value
}

// position says where in the MIG a message stands.
type position struct {
	// last is the node of the last segment that found a place. The groups around it are open.
	last *mig.Node
	// stream is the innermost streamed group with an instance that has not closed, or the root.
	stream *mig.Node
	// skipping is an open group whose members are matched but not kept, since it has been reported as a whole.
	skipping *mig.Node
	// entered is a node that the direct reader has entered and then left to the general one.
	entered *mig.Node
	// lackedStep says that the direct reader has stopped at the next segment, since it knew no step for it.
	lackedStep bool
	// disturbed says that a segment was left out, after which last no longer tells how far an instance was filled.
	disturbed    bool
	full, halted bool
}

// A state is what a matcher keeps for one node.
type state struct {
	item *store.Item
	// steps are what the direct reader lets follow a segment.
	steps steps
	// first is the first place of a segment, once a step leads to it.
	first *place
	// Of a streamed group: what was held before its first instance, and what the closed one may have filled, which has ended with last.
	before  store.Mark
	reached store.Extent
	last    *mig.Node
	// anchor is the pattern of what was held before its first instance.
	anchor store.Pattern
	// beforeVariants is, for the first of some variants, what was held before their streamed instances began to take turns.
	beforeVariants store.Mark
}

// New returns a matcher that fills a store.
func New(s *store.Store, listener Listener) *Matcher {
	m := &Matcher{store: s, listener: listener, known: map[*mig.Guide][]state{}}
	m.noStep.fitsNothing()
	return m
}

// Begin starts on the message that the store has been emptied for, with its UNH.
func (m *Matcher) Begin(header *scan.Segment) {
	s := m.store
	if m.states == nil || m.states[0].item != &s.Items[0] {
		m.items, m.seen, m.states = s.Items, s.Seen, m.statesOf(s.Slots)
	}
	root := s.Guide.Root()
	m.position, m.waiting.held = position{stream: root}, false
	s.Pattern = m.patternOfMessage()
	m.place(root.Members[0], header, 1)
}

func (m *Matcher) statesOf(slots *store.Slots) []state {
	if m.known[slots.Guide] == nil {
		states := make([]state, len(slots.Items))
		for id := range states {
			states[id].item = &slots.Items[id]
		}
		m.known[slots.Guide] = states
	}
	return m.known[slots.Guide]
}

// Match gives a segment its place. One that does not plainly fit waits for the next, which shows what went wrong.
func (m *Matcher) Match(segment *scan.Segment, number int32) {
	if n := m.entered; n != nil {
		m.entered = nil
		m.items[m.last.ID].Fill(segment, number)
		m.extendPattern(n, segment)
		return
	}
	lackedStep := m.lackedStep
	m.lackedStep = false
	if m.Resolve(segment); m.full {
		return
	}
	if n, skips := m.find(segment); n != nil && !skips {
		if lackedStep {
			m.learn(n, segment)
		}
		before, last := m.store.Pattern, m.last
		m.place(n, segment, number)
		m.learnTransition(before, last, n, segment)
		return
	}
	m.waiting.CopyFrom(segment)
	m.waiting.number, m.waiting.held = number, true
}

// End closes all that is open. The trailer is UNT, or nil if it has not come. It returns its item, if it has one.
func (m *Matcher) End(trailer *scan.Segment, number int32) *store.Item {
	root := m.store.Guide.Root()
	for m.store.Leave(root); m.stream != root; {
		m.closeStream()
	}
	if trailer == nil {
		return nil
	}
	return m.place(root.Members[len(root.Members)-1], trailer, number)
}

// Abandon leaves the store fit to be read, where a message breaks off at a position. No stream is closed.
func (m *Matcher) Abandon(at scan.Position, number int32) {
	if n := m.entered; n != nil { // whose segment never came
		m.items[n.Opener().ID].Fill(&scan.Segment{Start: at}, number)
	}
	m.store.Leave(m.store.Guide.Root())
}

// OpenGroups returns the groups around the last segment that found a place, the outermost first.
func (m *Matcher) OpenGroups() []*mig.Node { return m.last.Group.Chain }

// Skipping returns the node whose latest instance is being left out, or nil.
func (m *Matcher) Skipping() *mig.Node { return m.skipping }

// find returns the first node that can take a segment from where the message stands, or nil.
// It also says whether the way there passes a node that is due.
func (m *Matcher) find(segment *scan.Segment) (found *mig.Node, skips bool) {
	for open := m.last; open.Group != nil; open = open.Group {
		var gap *mig.Node
		for _, n := range open.Ahead() {
			if n.Tag == segment.Tag && (!n.HasVariants() || claims(n, segment)) {
				return n, skips || gap != nil && gap.Rank < n.Rank
			}
			if gap == nil && m.isDue(n) {
				gap = n
			}
		}
		skips = skips || gap != nil
	}
	return nil, skips
}

// claims reports whether a segment belongs to this node rather than to one of its variants.
func claims(n *mig.Node, segment *scan.Segment) bool {
	goesFirst := func(variant *mig.Node) bool { return !variant.Fallback && variant.Accepts(segment) }
	return n.Accepts(segment) && !(n.Fallback && slices.ContainsFunc(n.Variants, goesFirst))
}

// isDue reports whether the MIG requires a member of an open group that has not come.
func (m *Matcher) isDue(n *mig.Node) bool {
	return n.Required && m.seen[n.ID] == store.Seen{} && !m.isSkipped(n)
}

func (m *Matcher) isSkipped(n *mig.Node) bool { return m.skipping != nil && n.IsInside(m.skipping) }
