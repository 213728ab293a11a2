package match

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// count notes the first instance of the step's node.
func (s *step) count() { s.seen.Count, s.seen.Ordinal, s.opener.Count, s.opener.Ordinal = 1, 1, 1, 1 }

func haveCome(nodes []*store.Seen) bool {
	for _, seen := range nodes {
		if seen.Count == 0 {
			return false
		}
	}
	return true
}

// renewDirectly begins the next instance of the innermost stream, unless that needs more than the least work.
func (m *Matcher) renewDirectly(next *step, at int) bool {
	c, n, state := &m.cursor, next.node, next.ofNode
	if next.seen.Count >= n.Max || n.SharesMax || c.unsaved != 0 || m.halted || at+c.shift >= state.before.Text()+copyAhead {
		return false
	}
	if at > c.copied {
		m.copyUpTo(min(at+copyAhead, c.end))
	}
	if m.last != state.last || m.disturbed {
		m.noteExtent(n, state)
	}
	m.halted = !m.listener.Closed(n, state.reached.Last.End)
	m.store.Replace(&state.reached, &state.before)
	m.listener.Opened(n)
	return true
}

// enterDirectly enters the node of a step that starts at a place in the window. It returns the step to read with, or nil if it may not come now.
func (m *Matcher) enterDirectly(next *step, at int) *step {
	n := next.node
	if m.halted || !haveCome(next.after) {
		return nil
	}
	if next.pattern == store.NoPattern && m.replacesLast(n) {
		if next = m.resume(next, at); next == nil {
			return nil
		}
	}
	switch {
	case next.simple && next.seen.Count == 0 && m.cursor.unsaved == 0:
		next.count()
		m.store.NoteFilled(n)
		return next
	case n == m.stream && m.renewDirectly(next, at):
		return next
	case !m.hasOwnRoom(n) || n.SharesMax && !m.groupIsShort(n) && !m.variantsHaveRoom(n):
		return nil
	case !n.Streamed && (!m.stream.Streamed || n.IsInside(m.stream)): // so nothing closes that would need the text
		m.enter(n)
	default:
		m.endCopy(at)
		m.enter(n)
		m.startCopy(at)
	}
	m.noteUnsaved()
	return next
}

// groupIsShort reports whether a node's group has had too few segments for the variants to have used up their room.
func (m *Matcher) groupIsShort(n *mig.Node) bool {
	opener := n.Group.Opener().ID
	return m.seen[opener].Count > 0 && m.cursor.number-m.items[opener].Number < n.StandardMax
}
