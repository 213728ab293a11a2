package main

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/report"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var sayNoRule = say.Phrase{EN: "warning: --ignore: there is no rule {0}", DE: "Warnung: --ignore: die Regel {0} gibt es nicht"}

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
	defer b.printer.Close()

	options, unreadable, err := b.options(ctx)
	if err != nil {
		return err
	}
	summary, err := b.check(ctx, options)
	switch {
	case err != nil:
		return err
	case summary.Undone > 0 || unreadable:
		return errReported
	case summary.Worst() >= check.Unchecked:
		return errFound
	}
	return nil
}

// options turns the flags into the library's options, and says whether a file of --invoices could not be read.
func (b *batch) options(ctx context.Context) (options []edifact.Option, unreadable bool, err error) {
	b.warnOfUnknownRules()
	options, err = b.flags.options(b.environment, b.paths)
	if err == nil && b.facts != nil {
		options = append(options, edifact.WithResolver(b.facts))
	}
	if err != nil || len(b.flags.Invoices) == 0 {
		return options, false, err
	}
	invoices := invoiceReader{batch: b}
	if err := invoices.read(ctx); err != nil {
		return nil, false, err
	}
	return append(options, edifact.Against(&invoices.archive)), invoices.unreadable, nil
}

func (b *batch) warnOfUnknownRules() {
	for _, rule := range b.flags.Ignore {
		if rule = strings.TrimSpace(rule); !bdew.HasRule(rule) {
			b.complain(b.language.Say(sayNoRule, strconv.Quote(rule)))
		}
	}
}

func (b *batch) check(ctx context.Context, options []edifact.Option) (*check.Summary, error) {
	checker := &check.Checker{Options: options, Stdin: b.stdin, Needs: b.printer.Needs()}
	var summary check.Summary
	err := b.eachResult(ctx, checker, func(result *check.Result) error {
		defer result.Close()
		printed, err := b.print(ctx, result)
		summary.Add(printed)
		return err
	})
	if err != nil {
		return nil, err
	}
	if err := b.printer.Finish(&summary); err != nil || !b.breakageAside {
		return &summary, err
	}
	return &summary, report.Breakage(b.stderr, b.language, &summary, b.flags.as())
}

// print reports on a file, and returns the result that counts: a file that changes under its report is not checked.
func (b *batch) print(ctx context.Context, result *check.Result) (*check.Result, error) {
	if result.Err != nil {
		b.complain(result.Name + ": " + b.language.Cause(result.Err))
	}
	err := b.printer.File(ctx, result)
	if errors.Is(err, check.ErrChanged) {
		return b.print(ctx, &check.Result{Name: result.Name, Err: err})
	}
	return result, err
}

// eachResult checks the files of a command line on all cores. Those of a request stay in its own goroutine,
// so that no work or temporary file outlasts it, and a panic cannot end the server.
func (b *batch) eachResult(ctx context.Context, checker *check.Checker, take func(*check.Result) error) error {
	if b.uploads == nil {
		results := input.Map(ctx, b.files(), func(file input.File) *check.Result { return checker.Check(ctx, file) })
		return collect(ctx, newProgress(b.environment, checker), results, take)
	}
	for _, file := range b.uploads {
		if err := cmp.Or(take(checker.Check(ctx, file)), ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}

func (b *batch) files() iter.Seq[input.File] {
	if b.uploads != nil {
		return slices.Values(b.uploads)
	}
	return input.Walk(b.paths, b.ownFiles()...)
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
