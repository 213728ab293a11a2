package match

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// place stores a segment as an instance of a node whose group is open. It returns nil if the segment is left out.
func (m *Matcher) place(n *mig.Node, segment *scan.Segment, number int32) *store.Item {
	var it *store.Item
	if m.begin(n, segment, number) {
		it = &m.items[n.Opener().ID]
		if !segment.Tag.IsService() || !m.fillByPattern(it, segment, number) {
			it.Fill(segment, number)
			m.extendPattern(n, segment)
		}
	}
	m.last = n.Opener()
	if m.Observe != nil {
		m.Observe(segment, number, it, n)
	}
	return it
}

// begin starts an instance of a node, unless it is one too many or stands in such a one.
func (m *Matcher) begin(n *mig.Node, segment *scan.Segment, number int32) bool {
	if m.isSkipped(n) || m.full {
		return false
	}
	m.skipping = nil
	if m.hasRoom(n) {
		m.enter(n)
		return true
	}
	m.skipping, m.disturbed = n, true
	m.losePattern()
	cause := StillTooMany
	if seen := &m.seen[n.ID]; m.store.IsFull() {
		cause, m.full = StoreFull, true
	} else if !seen.Excess {
		cause, seen.Excess = TooMany, true
	}
	m.listener.LeftOut(Misfit{Cause: cause, Segment: segment, Number: number, Node: n})
	return false
}

// hasRoom reports whether the MIG, and the limit on memory, allow one more instance of a node.
func (m *Matcher) hasRoom(n *mig.Node) bool {
	return m.hasOwnRoom(n) && (!n.SharesMax || m.variantsHaveRoom(n))
}

func (m *Matcher) hasOwnRoom(n *mig.Node) bool {
	count := m.seen[n.ID].Count
	return count < n.Max && (count == 0 || m.replacesLast(n) || !m.store.IsFull())
}

func (m *Matcher) variantsHaveRoom(n *mig.Node) bool {
	var count int32
	for _, variant := range n.Variants {
		count += m.seen[variant.ID].Count
	}
	return count < n.StandardMax
}

// replacesLast reports whether a new instance of a node takes the memory of the one before it.
func (m *Matcher) replacesLast(n *mig.Node) bool {
	return n.Streamed && m.last.IsInside(n) && m.seen[n.ID].Count > 0
}

// enter makes a new, empty instance of a node the one at hand.
func (m *Matcher) enter(n *mig.Node) {
	if m.store.HasUnsaved() {
		m.store.Leave(n)
	}
	for m.stream.Streamed && !n.IsInside(m.stream) {
		m.closeStream()
	}
	if !n.Streamed {
		m.store.Add(n)
		return
	}
	// An instance is dropped only now, since the last one gives a gap behind its group a position.
	state := &m.states[n.ID]
	if !m.replacesLast(n) {
		m.switchTo(n)
		state.before, state.reached, state.last = m.store.Mark(), m.store.ExtentOf(n, n), nil
		// Where variants take turns, a pattern would only grow.
		if state.anchor = m.store.Pattern; m.seen[n.ID].Count > 0 {
			state.anchor = store.NoPattern
		}
	} else if m.isDueForAnchor(n) {
		state.anchor = m.newRoot()
	}
	m.store.DropText(&state.before)
	m.store.Replace(&state.reached, &state.before)
	m.stream, m.store.Pattern = n, state.anchor
	m.listener.Opened(n)
}

// switchTo bounds what streamed variants leave behind when they take turns, since each replaces only an instance of its own.
func (m *Matcher) switchTo(n *mig.Node) {
	start := &m.states[n.Variants[0].ID].beforeVariants
	if n.Max > 1 && slices.ContainsFunc(n.Variants, func(variant *mig.Node) bool { return variant.Max > 1 && m.replacesLast(variant) }) {
		m.store.Thin(n.Variants, start)
	} else {
		*start = m.store.Mark()
	}
}

// closeStream completes the innermost streamed instance.
func (m *Matcher) closeStream() {
	group := m.stream
	state := &m.states[group.ID]
	m.noteExtent(group, state)
	m.stream = group.Group
	if !m.listener.Closed(group, state.reached.Last.End) {
		m.halted = true
	}
}

// noteExtent works out how far the instance of a streamed group has come, by its last segment.
func (m *Matcher) noteExtent(group *mig.Node, state *state) {
	reached := group
	if chain := m.last.Chain; !m.disturbed && len(chain) > len(group.Chain) {
		reached = chain[len(group.Chain)].LastVariant
	}
	if state.last = m.last; state.reached.Last != reached {
		state.reached = m.store.ExtentOf(group, reached)
	}
}
