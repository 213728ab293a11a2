package check

import (
	"context"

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
