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
}

// readDirectly takes as many segments as it can from the scanner's buffer.
func (r *run) readDirectly() {
	w, at, end := r.scanner.Open()
	if at >= end {
		return
	}
	c := &r.cursor
	*c = cursor{window: w, copied: at, shift: len(r.text) - at, mark: r.syntax.Decimal}
	for at < end {
		word := w.Word(at)
		if byte(word) <= ' ' {
			r.copyText(at)
			at = w.SkipSpace(at, end)
			c.copied, c.shift, word = at, len(r.text)-at, w.Word(at)
		}
		next := r.last.successorFor(word)
		if next == nil || !r.enterDirectly(next, at) {
			break
		}
		it := &r.items[next.segment.id]
		var after int
		switch next.form {
		case formAmount:
			after = c.readAmount(it, at)
		case formDate:
			after = c.readDate(it, at)
		default:
			after = c.readValues(it, at)
		}
		if after == 0 {
			clear(it.values)
			r.entered = next.segment
			break
		}
		r.segmentNumber++
		it.number, it.start, it.faulty, it.surplus = r.segmentNumber, w.Position(at), 0, false
		it.text, it.textEnd, it.shifts, it.shiftsEnd = uint32(at+c.shift), uint32(after+c.shift), 0, 0
		at = after + 1
	}
	r.copyText(at)
	w.Close(at)
}

// copyText brings the run's text up to a place in the window.
func (r *run) copyText(to int) {
	c := &r.cursor
	r.text = append(r.text, c.window.From(c.copied)[:to-c.copied]...)
	c.copied = to
}

// successorFor returns the successor whose prefix a text starts with, or nil.
func (n *node) successorFor(word uint64) *successor {
	for i := range n.successors {
		if next := &n.successors[i]; word&next.mask == next.word {
			return next
		}
	}
	return nil
}

// enterDirectly enters a successor that starts at a place in the window, if it may come now.
func (r *run) enterDirectly(next *successor, at int) bool {
	seen := r.seen
	for _, id := range next.after {
		if seen[id].count == 0 {
			return false
		}
	}
	n := next.node
	// Most segments are the first of their kind and close nothing that needs attention.
	if s := &seen[n.id]; s.count == 0 && next.simple && len(r.unsaved) == 0 {
		opener := &seen[next.segment.id]
		s.count, s.ordinal, opener.count, opener.ordinal = 1, 1, 1, 1
		r.last = next.segment
		return true
	}
	if r.stopped || !r.hasRoom(n) {
		return false
	}
	r.copyText(at)
	r.enter(n)
	r.last, r.cursor.shift = next.segment, len(r.text)-at
	return true
}
