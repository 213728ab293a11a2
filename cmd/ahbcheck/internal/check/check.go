// Package check validates files and keeps, in bounded memory, what the reports need of each.
package check

import (
	"cmp"
	"context"
	"io"
	"slices"
	"sync/atomic"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Checker validates files, several at once if need be.
type Checker struct {
	Options []edifact.Option
	Stdin   io.Reader
	Needs   Needs

	bytesRead atomic.Int64
}

// Needs name what costs time or space, and is therefore kept only for the reports that use it.
type Needs struct {
	// AllVerdicts makes [Result.Verdicts], [Transactions.All] and [Result.Parts] work.
	AllVerdicts bool
	// AllFindings makes [Result.Rules] count beyond the findings that a report keeps.
	AllFindings bool
	// Segments makes [Result.Entries] work.
	Segments bool
}

// BytesRead says how far the checker has come.
func (c *Checker) BytesRead() int64 { return c.bytesRead.Load() }

// Check validates one file, with further options if any are given. The caller closes the result.
func (c *Checker) Check(ctx context.Context, file input.File, more ...edifact.Option) *Result {
	result := &Result{Name: file.Name, file: file, options: c.Options}
	if err := c.read(ctx, result, more); err != nil {
		result.Close()
		return &Result{Name: file.Name, Err: err}
	}
	return result
}

func (c *Checker) read(ctx context.Context, result *Result, more []edifact.Option) error {
	content, err := result.file.Open(ctx, c.Stdin)
	if err != nil {
		return err
	}
	defer content.Close()
	var source io.Reader = content
	if c.Needs.Segments && !result.file.Repeatable() {
		result.copy = new(input.Spool)
		source = io.TeeReader(source, result.copy)
	}
	if c.Needs.Segments {
		source = io.TeeReader(source, &result.digest)
	}
	return c.validate(ctx, countingReader{source, &c.bytesRead}, result, more)
}

func (c *Checker) validate(ctx context.Context, source io.Reader, result *Result, more []edifact.Option) error {
	result.Transactions.keepsAll = c.Needs.AllVerdicts
	options := slices.Concat(c.Options, more, []edifact.Option{edifact.OnTransaction(result.Transactions.add), edifact.OnMessage(func(verdict edifact.Verdict) {
		result.Messages.add(verdict)
		result.Transactions.endMessage(result.Messages.Count, verdict)
		if c.Needs.AllVerdicts {
			result.Verdicts.add(verdict)
		}
	})})
	if c.Needs.AllFindings {
		options = append(options, edifact.OnFinding(func(f edifact.Finding) { result.Rules.count(result.Name, &f) }))
	}
	report, err := bdew.Validate(ctx, source, options...)
	if err != nil {
		return err
	}
	result.Report = *report
	result.judge()
	if !c.Needs.AllFindings {
		for i := range report.Findings {
			result.Rules.count(result.Name, &report.Findings[i])
		}
	}
	return cmp.Or(result.Verdicts.err, result.Transactions.err)
}

type countingReader struct {
	io.Reader
	count *atomic.Int64
}

func (r countingReader) Read(buffer []byte) (int, error) {
	n, err := r.Reader.Read(buffer)
	r.count.Add(int64(n))
	return n, err
}
