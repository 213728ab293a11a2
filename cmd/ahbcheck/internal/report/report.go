// Package report prints the results of checks: as text, as a tree or as JSON.
package report

import (
	"context"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
)

// A Printer takes the results one by one, in the order of the files. Its errors are those of its output.
type Printer interface {
	// Needs says what the results must keep for it.
	Needs() check.Needs
	// File has written all that it has to say of a result when it returns.
	File(ctx context.Context, result *check.Result) error
	// Finish ends the report.
	Finish(summary *check.Summary) error
	// Close gives up any temporary files, also of a report that was not finished.
	Close()
}
