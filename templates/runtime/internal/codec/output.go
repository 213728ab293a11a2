package codec

import (
	"errors"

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
	losses := w.reportLosses(e.losses, 0)
	for i, end := range e.ends {
		w.feed.Segment(e.text[start : end-1])
		losses = w.reportLosses(losses, i+1)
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
	e.text, e.ends, e.refusals, e.losses = e.text[:0], e.ends[:0], nil, nil
	w.fail(w.feed.Err())
}

// reportLosses reports those that are due once that many segments have been checked, and returns the rest.
func (w *Writer) reportLosses(losses []loss, segments int) []loss {
	for ; len(losses) > 0 && losses[0].after <= segments; losses = losses[1:] {
		w.feed.Lose(losses[0].at, losses[0].why, losses[0].title, w.encoder.bridge.to.title())
	}
	return losses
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
		w.report.Unfinished = w.report.Unfinished || !isInvalid(err)
	}
}

func isInvalid(err error) bool {
	var invalid *edifact.InvalidError
	return errors.As(err, &invalid) && !invalid.Report.Valid()
}

// abandon ends the check where it stands.
func (w *Writer) abandon() {
	if w.feed != nil {
		w.report, _ = w.feed.Finish(false)
		w.feed = nil
	}
}

// label returns the Go path of a place, in the struct that was given.
func (w *Writer) label(at engine.Place) string {
	t := w.kind
	path, inEnvelope := envelopePath(at)
	switch b := w.encoder.bridge; {
	case inEnvelope:
		t = nil
	case t == nil:
		return ""
	case at.Schema == t.layout().Schema:
		path = t.layout().path(at)
	case b != nil && at.Schema == b.to.Schema:
		path = b.pathBack(at)
	default: // it is checked as another version than it is written in
		path = bridgeOf(t, typeOf(w.known(), at.Schema)).pathBack(at)
	}
	if w.rename != nil {
		return w.rename(t, path)
	}
	return path
}
