package codec

import (
	"context"
	"io"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// Convert writes a file again in other versions: those that an option names, or else the ones in force. It writes all or nothing.
func Convert(ctx context.Context, output io.Writer, input io.Reader, types []Type, options []edifact.Option) (*edifact.Report, error) {
	w := newSpooledWriter(ctx, output, types, slices.Concat([]edifact.Option{InVersion(types)}, options, []edifact.Option{edifact.As("")}))
	r := NewReader(ctx, input, types, append(slices.Clip(options), forSource))
	interchange := 0
	for m := range r.messages {
		if interchange != r.interchanges {
			interchange = r.interchanges
			w.useEnvelope(r.envelope)
		}
		_ = w.Write(m) // Close has the error
	}
	source, err := r.Report()
	if err == nil && !source.Valid() {
		err = &edifact.InvalidError{Report: source}
	}
	if err != nil {
		w.fail(err)
		return source, err
	}
	w.adoptDropped(source)
	return w.Close()
}

// forSource keeps from the file that is read the options that are meant for the one that is written.
// Strict is among them, or the warning that a version has ended would forbid leaving it.
func forSource(c *edifact.Config) {
	c.Strict = false
	c.OnFinding, c.OnSegment, c.OnRecord, c.OnTransaction, c.OnMessage = nil, nil, nil, nil, func(edifact.Verdict) {}
}

// adoptDropped reports what was lost in reading as lost in writing.
func (w *Writer) adoptDropped(source *edifact.Report) {
	if w.feed == nil {
		return
	}
	dropped := slices.DeleteFunc(source.Findings, func(f edifact.Finding) bool { return f.Rule != edifact.RuleDropped })
	w.feed.Adopt(dropped, source.Dropped)
}
