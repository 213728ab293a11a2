package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/report"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/reply"
)

var (
	sayNoReply   = say.Phrase{EN: "is no complete CONTRL or APERAK", DE: "ist keine vollständige CONTRL oder APERAK"}
	sayUnrelated = say.Phrase{EN: "answers none of the files", DE: "beantwortet keine der Dateien"}
	sayFeedback  = say.Phrase{EN: "{0}: the partner's reply {1} accepts {2} and refuses {3}", DE: "{0}: Antwort des Partners in {1}: {2} angenommen, {3} abgelehnt"}
	sayMoreFault = say.Phrase{EN: "; further faults, not shown: {0}", DE: "; weitere Fehler, nicht angezeigt: {0}"}
)

// A receivedReply is a partner's CONTRL or APERAK, to be shown in the files that it answers.
type receivedReply struct {
	*reply.Received
	name     string
	answered []check.Key
	// asked says that --reply names it, and used that it answers one of the files.
	asked, used bool
}

// A replyPrinter adds what the partner says to the report on each file.
type replyPrinter struct {
	report.Printer
	*environment
	replies []*receivedReply
	// summaries takes a line for each reply to a file.
	summaries io.Writer
	refused   bool
}

// read takes the replies of --reply. Without any, a reply counts that is given with just one other file.
func (p *replyPrinter) read(named, paths []string) error {
	for file := range input.Walk(named) {
		received, err := p.readReply(file)
		if errors.Is(err, reply.ErrNoReply) {
			err = sayNoReply.Problem()
		}
		if err != nil {
			return fmt.Errorf("--reply: %s: %s", file.Name, p.language.Cause(err))
		}
		p.replies = append(p.replies, &receivedReply{Received: received, name: file.Name, answered: check.Answered(received), asked: true})
	}
	if len(named) > 0 || len(paths) != 2 {
		return nil
	}
	for _, path := range paths {
		if file := (input.File{Name: path}); file.Repeatable() {
			if received, err := p.readReply(file); err == nil { // any other is shown like all files
				p.replies = append(p.replies, &receivedReply{Received: received, name: path, answered: check.Answered(received)})
			}
		}
	}
	return nil
}

func (p *replyPrinter) readReply(file input.File) (*reply.Received, error) {
	content, err := file.Open(p.ctx, p.stdin)
	if err != nil {
		return nil, err
	}
	defer content.Close()
	return reply.Read(p.ctx, content)
}

func (p *replyPrinter) File(ctx context.Context, r *check.Result) error {
	candidates, err := p.candidates(ctx, r)
	if err != nil {
		return err
	}
	var lines []string
	for _, received := range candidates {
		feedback, err := r.AddReply(ctx, received.Received, received.name)
		if errors.Is(err, reply.ErrUnrelated) {
			continue
		} else if err != nil {
			return err
		}
		received.used, p.refused = true, p.refused || feedback.Refused > 0
		line := p.language.Say(sayFeedback, r.Name, received.name, p.language.Number(feedback.Accepted), p.language.Number(feedback.Refused))
		if feedback.Omitted > 0 {
			line += p.language.Say(sayMoreFault, p.language.Number(feedback.Omitted))
		}
		lines = append(lines, line)
	}
	err = p.Printer.File(ctx, r)
	for _, line := range lines {
		if err == nil {
			_, err = fmt.Fprintln(p.summaries, term.Safe(line))
		}
	}
	return err
}

// candidates returns the replies that may answer a file, since trying one costs a check of all of it.
func (p *replyPrinter) candidates(ctx context.Context, r *check.Result) ([]*receivedReply, error) {
	if r.Err != nil {
		return nil, nil
	}
	if len(p.replies) <= 1 {
		return p.replies, nil
	}
	sent, err := r.Keys(ctx)
	wasSent := func(key check.Key) bool { return slices.Contains(sent, key) }
	return slices.DeleteFunc(slices.Clone(p.replies), func(received *receivedReply) bool { return !slices.ContainsFunc(received.answered, wasSent) }), err
}

// outcome adds the replies to that of showing the files.
func (p *replyPrinter) outcome(shown error) error {
	if shown != nil && !errors.Is(shown, errFound) {
		return shown
	}
	unrelated := slices.DeleteFunc(p.replies, func(r *receivedReply) bool { return r.used || !r.asked })
	for _, received := range unrelated {
		p.complain("--reply: " + received.name + ": " + p.language.Say(sayUnrelated))
	}
	switch {
	case len(unrelated) > 0:
		return errReported
	case p.refused:
		return errFound
	}
	return shown
}
