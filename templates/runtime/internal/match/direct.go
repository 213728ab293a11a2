package match

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// The store's text is kept up to copyAhead bytes ahead, and closed instances stay in it until they take as much. Both save many short copies.
const copyAhead = 2 << 10

// A cursor is the state of direct reading.
type cursor struct {
	window *scan.Window
	end    int
	// copied is the place up to which the window's text is in the store's.
	// Adding shift to a place gives the index that it has there, or will have.
	copied, shift int
	mark          byte
	dialect       scan.Dialect
	// number is that of the last segment, and unsaved is 1 while the store has a repeat to save.
	number, unsaved int32
	// start stands in for the step that has led to the last segment before this stretch.
	start step
}

// MatchDirectly scans, matches and stores in one pass as many segments of the scanner's buffer as are written plainly,
// fit the MIG and come where they may. It takes the number of the last segment, and returns that of the last after these.
func (m *Matcher) MatchDirectly(scanner *scan.Scanner, number int32) int32 {
	if m.waiting.held || m.skipping != nil || m.Observe != nil {
		return number
	}
	w, at, end := scanner.Open()
	if at >= end {
		return number
	}
	c := &m.cursor
	c.window, c.end, c.mark, c.number = w, end, m.store.Syntax.Decimal, number
	c.dialect = w.Dialect()
	c.start.state, c.start.likely = &m.states[m.last.ID], &m.noStep
	m.noteUnsaved()
	m.startStretch(at)
	at = m.takeSteps(&c.start, at)
	m.endStretch(at)
	w.Close(at)
	return c.number
}

// takeSteps is the main loop. It returns the place of the first segment that it leaves.
func (m *Matcher) takeSteps(last *step, at int) int {
	c := &m.cursor
	for at < c.end {
		next := last.likely
		if !next.fits(c.window.Word(at), c.window.Word(at+8)) {
			if next, at = m.findStep(last, at); next == nil {
				break
			}
		}
		// Most segments are the first of their kind, and close nothing that needs attention.
		if next.seen.Count|next.blocked|c.unsaved == 0 {
			next.count()
		} else if !m.enterDirectly(last, next, at) {
			break
		}
		it, start := next.item, at+c.shift
		c.number++
		it.Number, it.Start, it.Present, it.Faulty, it.Surplus = c.number, uint32(start), next.present, 0, false
		*next.code.slot = next.code.value.Moved(start)
		for i := range next.moreCodes {
			*next.moreCodes[i].slot = next.moreCodes[i].value.Moved(start)
		}
		last = next
		after := next.read(c, next, at+next.prefixLength)
		if after == 0 {
			clear(last.item.Values)
			m.entered, c.number = last.item.Node, c.number-1
			break
		}
		at = after
	}
	m.last = last.state.item.Node
	return at
}

func (s *step) fits(first, second uint64) bool {
	return (first&s.masks[0]^s.words[0])|(second&s.masks[1]^s.words[1]) == 0
}

// count notes the first instance of the step's node.
func (s *step) count() { s.seen.Count, s.seen.Ordinal, s.opener.Count, s.opener.Ordinal = 1, 1, 1, 1 }

// findStep returns the step for the next segment, or nil, and where that starts after any white space.
func (m *Matcher) findStep(last *step, at int) (*step, int) {
	w := m.cursor.window
	if w.Byte(at) <= ' ' {
		at = w.SkipSpace(at, m.cursor.end)
	}
	next := last.state.stepFor(w.Word(at), w.Word(at+8))
	if m.lackedStep = next == nil; next != nil && next != last.likely {
		last.likely = next
	}
	return next, at
}

func (m *Matcher) noteUnsaved() {
	if m.cursor.unsaved = 0; m.store.HasUnsaved() {
		m.cursor.unsaved = 1
	}
}

// startStretch notes that the store's text goes on with the window's, from a place on.
func (m *Matcher) startStretch(at int) {
	c := &m.cursor
	c.copied, c.shift = at, m.store.Continue(c.window.Position(at))-at
}

// endStretch makes the store's text end at a place in the window.
func (m *Matcher) endStretch(at int) {
	if c := &m.cursor; at > c.copied {
		m.copyStretch(at)
	} else {
		m.store.Truncate(at + c.shift)
		c.copied = at
	}
}

func (m *Matcher) copyStretch(to int) {
	c := &m.cursor
	m.store.Append(c.window.From(c.copied)[:to-c.copied])
	c.copied = to
}

// stepFor returns the step whose prefix a text starts with, or nil. It moves the step forward, since files repeat themselves.
func (s *state) stepFor(first, second uint64) *step {
	for i, next := range s.steps {
		if next.fits(first, second) {
			if i > 0 {
				s.steps[i-1], s.steps[i] = next, s.steps[i-1]
			}
			return next
		}
	}
	return nil
}

func haveCome(nodes []*store.Seen) bool {
	for _, seen := range nodes {
		if seen.Count == 0 {
			return false
		}
	}
	return true
}

// enterDirectly takes a step that starts at a place in the window, if it may come now.
func (m *Matcher) enterDirectly(last, next *step, at int) bool {
	c, n := &m.cursor, next.node
	switch m.last = last.state.item.Node; {
	case m.halted || !haveCome(next.after):
		return false
	case n == m.stream && next.seen.Count < n.Max && !n.SharesMax && c.unsaved == 0 && at+c.shift < m.states[n.ID].before.Text()+copyAhead:
		if at > c.copied {
			m.copyStretch(min(at+copyAhead, c.end))
		}
		m.closeStream()
		m.renewStream(n)
		return true
	case next.simple && next.seen.Count == 0 && c.unsaved == 0:
		next.count()
		return true
	case !m.hasOwnRoom(n) || n.SharesMax && !m.groupIsShort(n) && !m.variantsHaveRoom(n):
		return false
	case !n.Streamed && (!m.stream.Streamed || n.IsInside(m.stream)): // so nothing closes that would need the text
		m.enter(n)
	default:
		m.endStretch(at)
		m.enter(n)
		m.startStretch(at)
	}
	m.noteUnsaved()
	return true
}

// groupIsShort reports whether a node's group has had too few segments for the variants to have used up their room.
func (m *Matcher) groupIsShort(n *mig.Node) bool {
	opener := n.Group.Opener().ID
	return m.seen[opener].Count > 0 && m.cursor.number-m.items[opener].Number < n.StandardMax
}
