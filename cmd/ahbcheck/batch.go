package main

import (
	"context"
	"io/fs"
	"os"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/report"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A batch checks the files of one command line and prints the results.
type batch struct {
	*environment
	flags   *checkFlags
	paths   []string
	printer report.Printer
	// breakageAside sends the summary of --as to standard error, for a format that has no room for it.
	breakageAside bool
}

func (b *batch) run(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	options, unreadable, err := b.options(ctx)
	if err != nil {
		return err
	}
	summary, err := b.check(ctx, options)
	switch {
	case err != nil:
		return err
	case summary.Worst() > check.Invalid || unreadable:
		return errReported
	case summary.Worst() == check.Invalid:
		return errFound
	}
	return nil
}

// options turns the flags into the library's options, and says whether a file of --invoices could not be read.
func (b *batch) options(ctx context.Context) (options []edifact.Option, unreadable bool, err error) {
	options, err = b.flags.options(b.environment, b.paths)
	if err != nil || len(b.flags.Invoices) == 0 {
		return options, false, err
	}
	invoices := invoiceReader{batch: b}
	if err := invoices.read(ctx); err != nil {
		return nil, false, err
	}
	return append(options, edifact.Against(&invoices.archive)), invoices.unreadable, nil
}

func (b *batch) check(ctx context.Context, options []edifact.Option) (*check.Summary, error) {
	checker := &check.Checker{Options: options, Stdin: b.stdin, Needs: b.printer.Needs()}
	results := input.Map(ctx, input.Walk(b.paths, b.ownFiles()...), func(file input.File) *check.Result {
		return checker.Check(ctx, file)
	})
	var summary check.Summary
	err := collect(ctx, newProgress(b.environment, checker), results, func(result *check.Result) error {
		defer result.Close()
		if result.Err != nil {
			b.complain(result.Name + ": " + b.language.Cause(result.Err))
		}
		summary.Add(result)
		return b.printer.File(ctx, result)
	})
	if err != nil {
		return nil, err
	}
	if err := b.printer.Finish(&summary); err != nil || !b.breakageAside {
		return &summary, err
	}
	return &summary, report.Breakage(b.stderr, b.language, &summary, b.flags.As)
}

// ownFiles are those that may lie in a folder without being messages: the facts, and the report being written.
func (b *batch) ownFiles() []fs.FileInfo {
	var own []fs.FileInfo
	if info, err := os.Stat(b.flags.Facts); err == nil {
		own = append(own, info)
	}
	if file, ok := b.stdout.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			own = append(own, info)
		}
	}
	return own
}

// collect passes the results to take, and shows progress while it waits for them.
func collect[Result any](ctx context.Context, p *progress, results <-chan Result, take func(Result) error) error {
	ticker := time.NewTicker(progressInterval)
	defer ticker.Stop()
	defer p.clear()
	for {
		select {
		case result, more := <-results:
			if !more || ctx.Err() != nil {
				return ctx.Err()
			}
			p.clear()
			if err := take(result); err != nil {
				return err
			}
			p.advance()
		case now := <-ticker.C:
			p.tick(now)
		case <-ctx.Done():
			return ctx.Err()
		}
	}
}
