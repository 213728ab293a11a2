package main

import (
	"errors"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/page"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/report"
	"github.com/ahbgen/ahbgen/generated/bdew"
)

type validateCommand struct {
	Format string `enum:"text,json,html" default:"text" placeholder:"text|json|html" help:"Text (the default), one line of JSON per file, or one HTML page."`
	checkFlags
	Paths []string `arg:"" name:"path" help:"Files or folders to check; - is standard input."`
}

func (v *validateCommand) Run(env *environment) error {
	b := batch{environment: env, flags: &v.checkFlags, paths: v.Paths}
	switch v.Format {
	case "json":
		b.breakageAside = len(v.as()) > 0
		b.printer = report.JSON(env.stdout, env.language, b.breakageAside)
	case "html":
		html := page.NewReport(env.stdout, env.language, bdew.Formats(), v.as())
		html.Replies, b.printer = check.FindReplies(env.ctx, b.files()), html
	default:
		b.printer = report.Text(env.stdout, env.language, v.as())
	}
	return b.run(env.ctx)
}

type showCommand struct {
	Format string   `enum:"text,html" default:"text" placeholder:"text|html" help:"Text (the default) or one HTML page."`
	Reply  []string `placeholder:"PATH" sep:"none" help:"Show what the partner's CONTRL or APERAK in this file or folder says, at the segments that it is about. May be repeated."`
	checkFlags
	Paths []string `arg:"" name:"path" help:"Files or folders to show; - is standard input."`
}

func (s *showCommand) Run(env *environment) error {
	b := batch{environment: env, flags: &s.checkFlags, paths: s.Paths, printer: report.Tree(env.stdout, env.language, s.as())}
	replies := &replyPrinter{environment: env, summaries: env.stdout}
	if s.Format == "html" {
		replies.summaries = env.stderr
		b.printer = page.NewReport(env.stdout, env.language, bdew.Formats(), s.as())
	}
	if err := verifyStdin(s.Paths, s.Reply, s.Invoices, []string{s.Facts}); err != nil {
		return errors.New(env.language.Cause(err))
	}
	if err := replies.read(s.Reply, s.Paths); err != nil {
		return err
	}
	replies.Printer, b.printer = b.printer, replies
	return replies.outcome(b.run(env.ctx))
}
