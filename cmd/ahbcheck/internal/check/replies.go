package check

import (
	"context"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
)

// Positions in UNB.
const (
	positionReceiver  = 3
	positionReference = 5
)

// AddReply makes the faults that a partner's reply reports in the file part of [Result.Notes]. They do not change the verdict.
// It reads the file again, and so needs [Needs.Segments].
func (r *Result) AddReply(ctx context.Context, received *reply.Received, name string) (*reply.Feedback, error) {
	source, err := r.reopen(ctx)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	feedback, err := received.Locate(ctx, source, r.options...)
	if err != nil {
		return nil, err
	}
	if r.refused = append(r.refused, feedback.Findings...); feedback.Refused > 0 {
		r.RefusedIn = append(r.RefusedIn, Refusal{Reply: name, Feedback: feedback})
	}
	return feedback, nil
}

// A Key is as much of an interchange's reference as every reply to it repeats. Only a reply with a file's key can answer it.
type Key string

// keyOf replaces the characters that a reply cannot hold, and cuts what a CONTRL has no room for.
func keyOf(reference string) Key {
	const room = 14
	held := []rune(edifact.Latin1(reference))
	return Key(strings.TrimRight(string(held[:min(len(held), room)]), " "))
}

func keysOf(references []string) []Key {
	keys := make([]Key, len(references))
	for i, reference := range references {
		keys[i] = keyOf(reference)
	}
	return keys
}

// Answered returns the keys of the interchanges that a reply answers.
func Answered(received *reply.Received) []Key { return keysOf(received.References()) }

// Keys returns those of the file's interchanges. It reads the file again, as [Result.AddReply] does.
func (r *Result) Keys(ctx context.Context) ([]Key, error) {
	references, err := r.inHeaders(ctx, positionReference)
	return keysOf(references), err
}

// inHeaders returns what each UNB has at a position.
func (r *Result) inHeaders(ctx context.Context, position int) (texts []string, err error) {
	err = r.Entries(ctx, nil, func(e *Entry) bool {
		if e.Tag != "UNB" {
			return true
		}
		text := ""
		if i := slices.IndexFunc(e.Values, func(v edifact.Value) bool { return v.Position == position && v.Component == 1 }); i >= 0 {
			text = e.Values[i].Text
		}
		texts = append(texts, text)
		return true
	})
	return texts, err
}
