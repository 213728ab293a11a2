package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/answer"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/reply"
)

var (
	sayNoInvoices     = say.Phrase{EN: "--all-invoices needs --invoices", DE: "--all-invoices braucht --invoices"}
	sayNotAllInvoices = say.Phrase{
		EN: "--invoices changes no reply without --all-invoices; add that if these are all the invoices that you have issued",
		DE: "--invoices ändert ohne --all-invoices keine Antwort; geben Sie es mit an, wenn dies alle von Ihnen gestellten Rechnungen sind",
	}
	sayLate = say.Phrase{EN: "the {0} is late; it was due by {1}", DE: "die {0} ist verspätet; die Frist endete {1}"}
)

type replyCommand struct {
	answer.Flags
	Out         string   `placeholder:"DIR" help:"Write each reply to a new file in this folder, and list each with its deadline, the file that it answers, and whether it refuses."`
	Ignore      []string `placeholder:"RULE" help:"Refuse nothing for these rules. May be repeated."`
	Facts       string   `placeholder:"FILE" help:"A table of what messages do not show, such as the sector and role of an MP-ID."`
	Invoices    []string `placeholder:"PATH" sep:"none" help:"The invoices that you have issued. Needs --all-invoices. May be repeated."`
	AllInvoices bool     `query:"-" help:"Refuse an advice that names an invoice which is not among --invoices."`
	Paths       []string `arg:"" name:"path" help:"Received files or folders; - is standard input."`
}

func (c *replyCommand) Run(env *environment) error {
	responder, err := c.Responder()
	if err = cmp.Or(err, c.verifyInvoices()); err != nil {
		return errors.New(env.language.Cause(err))
	}
	responder.CompleteLedger = c.AllInvoices

	b := batch{environment: env, flags: &checkFlags{Ignore: c.Ignore, Facts: c.Facts, Invoices: c.Invoices}, paths: c.Paths}
	options, unreadable, err := b.options(env.ctx)
	if err != nil {
		return err
	}
	if unreadable {
		return errReported // an invoice in that file must not pass for unknown
	}
	own := b.ownFiles()
	if c.Out != "" {
		err := os.MkdirAll(c.Out, 0o777)
		info, missing := os.Stat(c.Out)
		if err != nil || missing != nil {
			return fmt.Errorf("--out: %s: %s", c.Out, env.language.Cause(cmp.Or(err, missing)))
		}
		own = append(own, info)
	}

	var result error
	for file := range input.Walk(c.Paths, own...) {
		content, err := file.Open(env.ctx, env.stdin)
		if err == nil {
			err = answer.File(env.ctx, c.sinkFor(env, file.Name), content, responder, options...)
			content.Close()
		}
		if env.ctx.Err() != nil {
			return env.ctx.Err()
		}
		if errors.Is(err, answer.ErrNoSector) {
			env.missingFlag = "sector"
		}
		if err != nil {
			env.complain(file.Name + ": " + env.language.Cause(err))
			result = errReported
		}
	}
	return result
}

// verifyInvoices demands both flags or neither. Of all faults against an invoice, only an unknown one has a code of APERAK.
func (c *replyCommand) verifyInvoices() error {
	switch given := len(c.Invoices) > 0; {
	case c.AllInvoices && !given:
		return sayNoInvoices.Problem()
	case given && !c.AllInvoices:
		return sayNotAllInvoices.Problem()
	}
	return nil
}

// sinkFor returns what takes the replies to a file, and warns of those that are late.
func (c *replyCommand) sinkFor(env *environment, name string) answer.Sink {
	sink := answer.Printing(env.stdout)
	if c.Out != "" {
		sink = answer.Saving(c.Out, name, env.stdout)
	} else if env.replyList != nil {
		sink = answer.Listing(sink, env.replyList)
	}
	return func(r reply.Reply) error {
		if r.Envelope.Time.After(r.Deadline) {
			env.complain(name + ": " + env.language.Say(sayLate, r.Type, r.Deadline.Format(time.RFC3339)))
		}
		return sink(r)
	}
}
