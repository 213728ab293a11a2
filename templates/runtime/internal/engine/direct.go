package engine

import "github.com/ahbgen/ahbgen/templates/runtime/internal/scan"

// This file and directvalues.go are the fast way through a message. They scan, match and fill in one pass over
// the bytes, for segments that are written plainly, fit the MIG and come where they may. They report nothing:
// at any other segment they stop, and the scanner, match and fill, which define the behaviour, take over.

// A cursor is the state of direct reading.
type cursor struct {
	window *scan.Window
	// copied is the place up to which the window's text is in the run's.
	// Adding shift to a later place gives the index that it will have there.
	copied, shift int
	mark          byte
	// centsPattern is the mark, two zeros and the terminator, as a word.
	centsPattern uint32
}

// readDirectly takes as many segments as it can from the scanner's buffer.
func (r *run) readDirectly() {
	w, at, end := r.scanner.Open()
	if at >= end {
		return
	}
	c := &r.cursor
	c.window, c.mark = w, r.syntax.Decimal
	c.centsPattern = uint32(c.mark) | '0'<<8 | '0'<<16 | '\''<<24
	r.startStretch(at)
	last := &r.items[r.last.id]
	for at < end {
		word := w.Word(at)
		if byte(word) <= ' ' {
			at = w.SkipSpace(at, end)
			word = w.Word(at)
		}
		next := last.stepFor(word)
		if next == nil {
			break
		}
		// Most segments are the first of their kind, and close nothing that needs attention.
		if next.seen.count == 0 && next.simple && len(r.unsaved) == 0 && r.haveCome(next.after) {
			next.seen.count, next.seen.ordinal, next.opener.count, next.opener.ordinal = 1, 1, 1, 1
		} else if r.last = last.node; !r.enterDirectly(next, at) {
			break
		}
		last = next.item
		last.number, last.text, last.faulty, last.surplus = r.segmentNumber+1, uint32(at+c.shift), 0, false
		terminator := next.read(c, last, at)
		if terminator == 0 {
			clear(last.values)
			r.entered = last.node
			break
		}
		r.segmentNumber++
		at = terminator + 1
	}
	r.last = last.node
	r.copyStretch(at)
	w.Close(at)
}

// startStretch notes that the run's text goes on with the window's, from a place on.
func (r *run) startStretch(at int) {
	c := &r.cursor
	c.copied, c.shift = at, len(r.text)-at
	r.shifts = append(r.shifts, scan.Shift{At: uint32(len(r.text)), Position: c.window.Position(at)})
}

// copyStretch brings the run's text up to a place in the window.
func (r *run) copyStretch(to int) {
	c := &r.cursor
	r.text = append(r.text, c.window.From(c.copied)[:to-c.copied]...)
}

// A step is a successor, tied to the slots of one run.
type step struct {
	successor
	seen, opener *seen
	item         *Item
}

// stepFor returns the step whose prefix a text starts with, or nil. It moves the step forward, since files repeat themselves.
func (it *Item) stepFor(word uint64) *step {
	for i, next := range it.steps {
		if word&next.mask == next.word {
			if i > 0 {
				it.steps[i-1], it.steps[i] = next, it.steps[i-1]
			}
			return next
		}
	}
	return nil
}

func (r *run) haveCome(ids []NodeID) bool {
	for _, id := range ids {
		if r.seen[id].count == 0 {
			return false
		}
	}
	return true
}

// enterDirectly enters a successor that starts at a place in the window, if it may come now.
func (r *run) enterDirectly(next *step, at int) bool {
	if r.stopped || !r.haveCome(next.after) || !r.hasRoom(next.node) {
		return false
	}
	r.copyStretch(at)
	r.enter(next.node)
	r.startStretch(at)
	return true
}
