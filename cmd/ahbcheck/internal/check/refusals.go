package check

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/generated/reply"
)

const (
	// mostAnswered bounds the interchanges that are looked at for one reply, and mostReplies the replies for one key.
	mostAnswered = 100
	mostReplies  = 100
)

// A Refusal is what a partner's reply holds against one interchange.
type Refusal struct {
	// Reference is that of the interchange, in [Result.Refuses]. Reply is the name of the reply's file.
	Reference, Reply string
	*reply.Feedback
}

// ReadRefusals sets [Result.Refuses], if the file is a CONTRL or APERAK. It reads the file again, and so needs [Needs.Segments].
func (r *Result) ReadRefusals(ctx context.Context) error {
	received, err := r.received(ctx)
	if received == nil {
		return err
	}
	receivers, err := r.inHeaders(ctx, positionReceiver)
	if err != nil {
		return err
	}
	receiver, references := cmp.Or(receivers...), received.References()
	for _, reference := range references[:min(len(references), mostAnswered)] {
		// The header alone is enough to learn the verdict and the reasons, if not their places.
		feedback, err := received.Locate(ctx, headerOf(receiver, reference), r.options...)
		if err == nil && feedback.Refused > 0 {
			r.Refuses = append(r.Refuses, Refusal{reference, r.Name, feedback})
		} else if err != nil && !errors.Is(err, reply.ErrUnrelated) {
			return err
		}
	}
	return nil
}

// Replies has the partners' replies among some files, by the key that they answer.
// It keeps only where they are, since a folder may hold any number.
type Replies map[Key][]input.File

// FindReplies reads no further into any other file than to its first UNH.
func FindReplies(ctx context.Context, files iter.Seq[input.File]) Replies {
	replies := Replies{}
	for file := range files {
		if ctx.Err() != nil {
			break
		}
		if received := replyIn(ctx, file); received != nil {
			for _, key := range Answered(received) {
				if known := replies[key]; len(known) < mostReplies && !slices.Contains(known, file) {
					replies[key] = append(known, file)
				}
			}
		}
	}
	return replies
}

// replyIn returns nil also for a file that can be read only once, or not at all. Checking it tells of the latter.
func replyIn(ctx context.Context, file input.File) *reply.Received {
	if !file.Repeatable() {
		return nil
	}
	received, _ := (&Result{Name: file.Name, file: file}).received(ctx)
	return received
}

// AddTo does [Result.AddReply] for the replies that name one of a file's keys.
func (replies Replies) AddTo(ctx context.Context, r *Result) error {
	if len(replies) == 0 || r.Err != nil {
		return nil
	}
	keys, err := r.Keys(ctx)
	if err != nil {
		return err
	}
	var files []input.File
	for _, key := range keys {
		for _, file := range replies[key] {
			if !slices.Contains(files, file) {
				files = append(files, file)
			}
		}
	}
	for _, file := range files {
		received := replyIn(ctx, file)
		if received == nil {
			continue
		}
		if _, err := r.AddReply(ctx, received, file.Name); err != nil && !errors.Is(err, reply.ErrUnrelated) {
			return err
		}
	}
	return nil
}

// received returns nil for a file that is no reply.
func (r *Result) received(ctx context.Context) (*reply.Received, error) {
	if r.Err != nil {
		return nil, nil
	}
	source, err := r.reopen(ctx)
	if err != nil {
		return nil, err
	}
	defer source.Close()
	received, _ := reply.Read(ctx, source) // the check has said what is wrong with a damaged one
	return received, ctx.Err()
}

// headerOf returns a UNB with no more than a reply needs to know it by.
func headerOf(sender, reference string) io.Reader {
	release := strings.NewReplacer("?", "??", "+", "?+", ":", "?:", "'", "?'")
	var latin1 []byte
	for _, c := range "UNB+UNOC:3+" + release.Replace(sender) + "+++" + release.Replace(reference) + "'" {
		latin1 = append(latin1, byte(c))
	}
	return bytes.NewReader(latin1)
}
