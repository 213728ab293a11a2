package codec

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
)

// flushSize is how much a Writer collects before it writes.
const flushSize = 32 << 10

// check takes an encoder's segments, and passes them through the engine.
func (w *Writer) check(e *Encoder) {
	if w.err != nil {
		return
	}
	start, refusals := 0, e.refusals
	for i, end := range e.ends {
		w.feed.Segment(e.text[start : end-1])
		for ; len(refusals) > 0 && refusals[0].segment == i; refusals = refusals[1:] {
			w.feed.Refuse(refusals[0].at, refusals[0].why, refusals[0].args...)
			w.refused = true
		}
		start = end
	}
	w.segments += len(e.ends)
	if w.mayWrite(w.feed.Valid()) {
		w.held = append(w.held, e.text...)
	}
	e.text, e.ends, e.refusals = e.text[:0], e.ends[:0], nil
	w.fail(w.feed.Err())
}

func (w *Writer) mayWrite(valid bool) bool { return valid || w.config.WriteInvalid && !w.refused }

// flush passes on what is held, if it is much, and returns the writer's error.
func (w *Writer) flush() error {
	output := w.output
	switch {
	case w.err != nil:
		return w.err
	case w.closed:
		return errClosed
	case w.spool != nil:
		output = w.spool
	case !w.mayWrite(w.feed.Valid()):
		w.abandon()
		w.fail(&edifact.InvalidError{Report: w.report})
		return w.err
	}
	if last := len(w.held) - 1; last >= flushSize {
		_, err := output.Write(w.held[:last])
		w.held = append(w.held[:0], w.held[last])
		w.fail(err)
	}
	return w.err
}

// fail ends the writer with an error, unless that is nil.
func (w *Writer) fail(err error) {
	if err != nil && w.err == nil {
		w.err = err
		w.abandon()
	}
}

// abandon ends the check where it stands.
func (w *Writer) abandon() {
	if w.feed != nil {
		w.report, _ = w.feed.Finish(false)
		w.feed = nil
	}
}

func (w *Writer) label(at engine.Place) string {
	t, layout := typeOf(w.types, at.Schema), envelopeLayout()
	switch {
	case t == nil:
	case at.Schema.UNB != nil && at.Node == at.Schema.UNB.ID:
		t, at = nil, inEnvelope(at)
	default:
		layout = t.layout()
	}
	if w.rename != nil {
		return w.rename(t, layout.path(at))
	}
	return layout.path(at)
}
