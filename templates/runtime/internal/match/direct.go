package match

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A cursor is the state of direct reading.
type cursor struct {
	window *scan.Window
	// copied is the place up to which the window's text is in the store's.
	// Adding shift to a later place gives the index that it will have there.
	copied, shift int
	mark          byte
	// centsPattern is the mark, two zeros and the terminator, as a word.
	centsPattern uint32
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
	c.window, c.mark = w, m.store.Syntax.Decimal
	c.centsPattern = uint32(c.mark) | '0'<<8 | '0'<<16 | '\''<<24
	m.startStretch(at)
	last := &m.states[m.last.ID]
	for at < end {
		word := w.Word(at)
		if byte(word) <= ' ' {
			at = w.SkipSpace(at, end)
			word = w.Word(at)
		}
		next := last.stepFor(word)
		if next == nil {
			if last.hasSteps {
				break
			}
			m.findSteps(last)
			continue
		}
		// Most segments are the first of their kind, and close nothing that needs attention.
		if next.seen.Count == 0 && next.simple && !m.store.HasUnsaved() && m.haveCome(next.after) {
			next.seen.Count, next.seen.Ordinal, next.opener.Count, next.opener.Ordinal = 1, 1, 1, 1
		} else if m.last = last.item.Node; !m.enterDirectly(next, at) {
			break
		}
		last = next.state
		it := next.item
		it.Number, it.Start, it.Faulty, it.Surplus = number+1, uint32(at+c.shift), 0, false
		terminator := next.read(c, next, at)
		if terminator == 0 {
			clear(it.Values)
			m.entered = it.Node
			break
		}
		number++
		at = terminator + 1
	}
	m.last = last.item.Node
	m.copyStretch(at)
	w.Close(at)
	return number
}

// startStretch notes that the store's text goes on with the window's, from a place on.
func (m *Matcher) startStretch(at int) {
	c := &m.cursor
	c.copied, c.shift = at, m.store.Continue(c.window.Position(at))-at
}

// copyStretch brings the store's text up to a place in the window.
func (m *Matcher) copyStretch(to int) {
	c := &m.cursor
	m.store.Append(c.window.From(c.copied)[:to-c.copied])
}

// stepFor returns the step whose prefix a text starts with, or nil. It moves the step forward, since files repeat themselves.
func (s *state) stepFor(word uint64) *step {
	for i, next := range s.steps {
		if word&next.mask == next.word {
			if i > 0 {
				s.steps[i-1], s.steps[i] = next, s.steps[i-1]
			}
			return next
		}
	}
	return nil
}

func (m *Matcher) haveCome(ids []mig.NodeID) bool {
	for _, id := range ids {
		if m.seen[id].Count == 0 {
			return false
		}
	}
	return true
}

// enterDirectly takes a step that starts at a place in the window, if it may come now.
func (m *Matcher) enterDirectly(next *step, at int) bool {
	if m.halted || !m.haveCome(next.after) || !m.hasRoom(next.node) {
		return false
	}
	m.copyStretch(at)
	m.enter(next.node)
	m.startStretch(at)
	return true
}
