package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Status is the verdict on a file.
type Status int

// The statuses, from best to worst.
const (
	Valid       Status = iota
	Invalid            // has an error
	Unsupported        // holds a message for which there is no spec
	Unreadable
)

// A Result is what came of one file.
type Result struct {
	Name string
	// Err says why the file could not be read. Everything else is then empty.
	Err      error
	Report   edifact.Report
	Messages Messages
	Verdicts Verdicts
	Rules    Tally

	Transactions Transactions

	options []edifact.Option
	// copy holds a stream that cannot be read a second time.
	copy *input.Spool
}

// Status returns the verdict.
func (r *Result) Status() Status {
	switch {
	case r.Err != nil:
		return Unreadable
	case r.Report.Valid():
		return Valid
	case slices.ContainsFunc(r.Report.Findings, func(f edifact.Finding) bool { return f.Code == edifact.CodeUnsupported }):
		return Unsupported
	}
	return Invalid
}

// Close gives up the result's temporary files.
func (r *Result) Close() {
	r.Verdicts.spool.Close()
	r.Transactions.spool.Close()
	if r.copy != nil {
		r.copy.Close()
	}
}

// A Note is a finding as a person reads it. An undecided one stands for all those of its rule,
// since one missing fact leaves the same question open in every message.
type Note struct {
	edifact.Finding
	// Repeats counts the later findings that it stands for, and Values are the first of their values that differ.
	Repeats int
	Values  []string
}

// Notes returns the kept findings in the order of the file.
func (r *Result) Notes() []Note {
	const mostValues = 5
	notes, firstOfRule := make([]Note, 0, len(r.Report.Findings)), map[string]int{}
	for _, f := range r.Report.Findings {
		first, seen := firstOfRule[f.Rule]
		if f.Severity != edifact.Undecided || !seen {
			if f.Severity == edifact.Undecided {
				firstOfRule[f.Rule] = len(notes)
			}
			notes = append(notes, Note{Finding: f})
			continue
		}
		note := &notes[first]
		note.Repeats++
		if f.Value != "" && f.Value != note.Value && len(note.Values) < mostValues && !slices.Contains(note.Values, f.Value) {
			note.Values = append(note.Values, f.Value)
		}
	}
	return notes
}

// A Summary adds up the results of a run.
type Summary struct {
	Files                       int
	ByStatus                    [Unreadable + 1]int
	Messages, InvalidMessages   int
	Errors, Warnings, Undecided int
	Rules                       Tally
}

// Add counts a result.
func (s *Summary) Add(r *Result) {
	s.Files++
	s.ByStatus[r.Status()]++
	s.Messages += r.Messages.Count
	s.InvalidMessages += r.Messages.Invalid
	s.Errors += r.Report.Errors
	s.Warnings += r.Report.Warnings
	s.Undecided += r.Report.Undecided
	s.Rules.merge(r.Rules)
}

// Worst returns the worst status of any file.
func (s *Summary) Worst() Status {
	worst := Unreadable
	for worst > Valid && s.ByStatus[worst] == 0 {
		worst--
	}
	return worst
}
