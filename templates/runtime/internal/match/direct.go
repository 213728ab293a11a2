package match

import (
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
	// number is that of the last segment, and unsaved is 1 while the store has a repeat to save.
	number, unsaved int32
	// start stands in for the step that has led to the last segment before the direct reader took over.
	start step
	days  days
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
	m.patterns.isOn = true
	last := &c.start
	if m.store.Pattern != store.NoPattern {
		last = m.stepOf(m.store.Pattern)
	} else {
		last.item, last.state, last.likely = &m.items[m.last.ID], &m.states[m.last.ID], &m.noStep
	}
	m.noteUnsaved()
	m.startCopy(at)
	at = m.takeSteps(last, at)
	m.endCopy(at)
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
		if next.seen.Count|next.needsCare|c.unsaved == 0 {
			next.count()
		} else {
			m.standAt(last) // an instance that closes is checked by its pattern
			renews := next.node == m.stream && next.pattern != store.NoPattern
			if !renews || !m.renewDirectly(next, at) {
				if next = m.enterDirectly(next, at); next == nil {
					return at
				}
			}
		}
		it, start := next.item, at+c.shift
		c.number++
		it.Number, it.Start, it.Present, it.Faulty, it.Surplus = c.number, uint32(start), next.present, 0, false
		next.first.put(start)
		after := next.read(c, &next.piece, at+len(next.text))
		if after == 0 {
			if next, after = m.readAgain(last, next, at); next == nil {
				return at
			}
		}
		last, at = next, after
	}
	m.standAt(last)
	return at
}

// standAt notes the step that has been taken last, which the main loop keeps to itself.
func (m *Matcher) standAt(last *step) { m.last, m.store.Pattern = last.item.Node, last.pattern }

// readAgain takes a segment whose node has been entered, but whose values are not as its step expects.
// It returns another step that has read them, or else nil, and leaves them to the general reader.
func (m *Matcher) readAgain(last, failed *step, at int) (*step, int) {
	clear(failed.item.Values)
	if other, after := m.readAsChild(failed.parent, failed.item, failed, at); other != nil {
		if other.setSimple(failed.simple); last.pattern != store.NoPattern {
			last.likely = other
		}
		return other, after
	}
	m.last, m.store.Pattern = failed.item.Node, failed.parent
	m.entered = failed.node
	m.cursor.number--
	return nil, 0
}

// findStep returns the step for the next segment, or nil, and where that starts after any white space.
func (m *Matcher) findStep(last *step, at int) (*step, int) {
	w := m.cursor.window
	if w.Byte(at) <= ' ' {
		if at = w.SkipSpace(at, m.cursor.end); last.likely.fits(w.Word(at), w.Word(at+8)) {
			return last.likely, at
		}
	}
	first, second := w.Word(at), w.Word(at+8)
	if next := last.followers.stepFor(first, second); next != nil {
		last.likely = next
		return next, at
	}
	next := last.state.steps.stepFor(first, second)
	switch m.lackedStep = next == nil; {
	case next == nil:
	case last.pattern == store.NoPattern:
		last.likely = next
	case m.patterns.canGrow():
		return nil, at // so that the general reader learns the pattern
	}
	return next, at
}

func (m *Matcher) noteUnsaved() {
	if m.cursor.unsaved = 0; m.store.HasUnsaved() {
		m.cursor.unsaved = 1
	}
}

// startCopy notes that the store's text goes on with the window's, from a place on.
func (m *Matcher) startCopy(at int) {
	c := &m.cursor
	c.copied, c.shift = at, m.store.Continue(c.window.Position(at))-at
}

// endCopy makes the store's text end at a place in the window.
func (m *Matcher) endCopy(at int) {
	if c := &m.cursor; at > c.copied {
		m.copyUpTo(at)
	} else {
		m.store.Truncate(at + c.shift)
		c.copied = at
	}
}

func (m *Matcher) copyUpTo(to int) {
	c := &m.cursor
	m.store.Append(c.window.From(c.copied)[:to-c.copied])
	c.copied = to
}
