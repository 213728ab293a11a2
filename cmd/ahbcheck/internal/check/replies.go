package check

import (
	"context"
	"slices"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
)

// AddReply makes the faults that a partner's reply reports in the file part of [Result.Notes]. They do not change the verdict.
// It reads the file again, and so needs [Needs.Segments].
func (r *Result) AddReply(ctx context.Context, received *reply.Received) (*reply.Feedback, error) {
	source, err := r.reopen()
	if err != nil {
		return nil, err
	}
	defer source.Close()
	feedback, err := received.Locate(ctx, source, r.options...)
	if err == nil {
		r.refused = append(r.refused, feedback.Findings...)
	}
	return feedback, err
}

// References returns those of the file's interchanges. It reads the file again, as [Result.AddReply] does.
func (r *Result) References(ctx context.Context) (references []string, err error) {
	const position = 5
	err = r.Entries(ctx, nil, func(e *Entry) bool {
		if e.Tag != "UNB" {
			return true
		}
		reference := ""
		if i := slices.IndexFunc(e.Values, func(v edifact.Value) bool { return v.Position == position && v.Component == 1 }); i >= 0 {
			reference = e.Values[i].Text
		}
		references = append(references, reference)
		return true
	})
	return references, err
}
