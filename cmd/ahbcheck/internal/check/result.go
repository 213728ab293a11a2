package check

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Result is what came of one file.
type Result struct {
	Name string
	// Err says why the file could not be read. Everything else is then empty.
	Err      error
	Report   edifact.Report
	Counts   Counts
	Messages Messages
	Verdicts Verdicts
	Rules    Tally

	Transactions Transactions

	// Refuses has what the file refuses, if it is a partner's reply. RefusedIn has the replies that refuse some of it.
	Refuses, RefusedIn []Refusal

	status Status
	// refused holds the faults that the partner reports.
	refused []edifact.Finding
	// byMessage has the worst that the kept findings say of each message.
	byMessage map[int]Status

	file input.File
	// digest is that of the bytes that were checked, if they are to be read again.
	digest  digest
	options []edifact.Option
	// copy holds a stream that cannot be read a second time.
	copy *input.Spool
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
// Those that wait for a fact are kept apart from those that no fact would decide.
type Note struct {
	edifact.Finding
	// Repeats counts the later findings that it stands for, and Values are the first of their values that differ.
	Repeats int
	Values  []string
}

// Notes returns the kept findings in the order of the file.
func (r *Result) Notes() []Note {
	const mostValues = 5
	type kind struct{ rule, fact string }
	notes, firstOfRule := make([]Note, 0, len(r.Report.Findings)), map[kind]int{}
	for _, f := range r.Report.Findings {
		first, seen := firstOfRule[kind{f.Rule, f.Needs.Fact}]
		if f.Severity != edifact.Undecided || !seen {
			if f.Severity == edifact.Undecided {
				firstOfRule[kind{f.Rule, f.Needs.Fact}] = len(notes)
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
	for _, f := range r.refused {
		notes = append(notes, Note{Finding: f})
	}
	slices.SortStableFunc(notes, func(a, b Note) int { return cmp.Compare(a.Offset, b.Offset) })
	return notes
}
