package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/answer"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var sayNoInvoices = say.Phrase{EN: "--all-invoices needs --invoices", DE: "--all-invoices braucht --invoices"}

type replyCommand struct {
	answer.Flags
	Out         string   `placeholder:"DIR" help:"Write each reply to a new file in this folder, and list the files with their deadlines."`
	Ignore      []string `placeholder:"RULE" help:"Refuse nothing for these rules. May be repeated."`
	Facts       string   `placeholder:"FILE" help:"A table of what messages do not show, such as the sector and role of an MP-ID."`
	Invoices    []string `placeholder:"PATH" sep:"none" help:"The invoices that you have issued, for --all-invoices. May be repeated."`
	AllInvoices bool     `query:"-" help:"Refuse an advice that names an invoice which is not among --invoices."`
	Paths       []string `arg:"" name:"path" help:"Received files or folders; - is standard input."`
}

func (c *replyCommand) Run(env *environment) error {
	responder, err := c.Responder()
	if err == nil && c.AllInvoices && len(c.Invoices) == 0 {
		err = sayNoInvoices.Problem()
	}
	if err != nil {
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
	sink, own := answer.Printing(env.stdout), b.ownFiles()
	if env.replyList != nil {
		sink = answer.Listing(sink, env.replyList)
	}
	if c.Out != "" {
		err := os.MkdirAll(c.Out, 0o777)
		info, missing := os.Stat(c.Out)
		if err != nil || missing != nil {
			return fmt.Errorf("--out: %s: %s", c.Out, env.language.Cause(cmp.Or(err, missing)))
		}
		sink, own = answer.Saving(c.Out, env.stdout), append(own, info)
	}

	var result error
	for file := range input.Walk(c.Paths, own...) {
		err := env.withContent(file, func(content io.Reader) error { return answer.File(env.ctx, sink, content, responder, options...) })
		if env.ctx.Err() != nil {
			return env.ctx.Err()
		}
		if err != nil {
			env.complain(file.Name + ": " + env.language.Cause(err))
			result = errReported
		}
	}
	return result
}

// withContent passes the content of a file to use.
func (env *environment) withContent(file input.File, use func(io.Reader) error) error {
	switch {
	case file.Err != nil:
		return file.Err
	case file.Content != nil:
		return use(file.Content.Reader())
	case file.Name == input.Stdin:
		return use(env.stdin)
	}
	opened, err := os.Open(file.Name)
	if err != nil {
		return err
	}
	defer opened.Close()
	return use(opened)
}
