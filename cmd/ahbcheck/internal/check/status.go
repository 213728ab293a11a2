package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Status is the verdict on a file, a message or a transaction, as a person is told it.
type Status int

// The statuses, from best to worst.
const (
	Valid     Status = iota
	WrongSums        // is valid, but has a warning that its amounts do not add up
	Unchecked        // could not be read or checked to its end, and shows no fault so far
	Invalid
)

// IsUnchecked reports whether a finding says what could not be checked. It counts as an error, but is not the sender's fault.
func IsUnchecked(f *edifact.Finding) bool {
	return f.Code == edifact.CodeUnsupported || f.Code == edifact.CodeLimit
}

// Counts are the findings by what they mean to a person. Errors does not include those that are Unchecked.
type Counts struct{ Errors, Unchecked, Warnings, Undecided int }

func (c *Counts) add(more Counts) {
	*c = Counts{c.Errors + more.Errors, c.Unchecked + more.Unchecked, c.Warnings + more.Warnings, c.Undecided + more.Undecided}
}

func statusOfFinding(f *edifact.Finding) Status {
	switch {
	case IsUnchecked(f):
		return Unchecked
	case f.Severity == edifact.Error:
		return Invalid
	case f.Severity == edifact.Warning && f.Code == edifact.CodeTotal:
		return WrongSums
	}
	return Valid
}

// judge works out the statuses and counts, once the report is complete.
func (r *Result) judge() {
	var unsupported, limits int
	for i := range r.Report.Findings {
		f := &r.Report.Findings[i]
		if status := statusOfFinding(f); status > r.byMessage[f.Message] {
			if r.byMessage == nil {
				r.byMessage = map[int]Status{}
			}
			r.byMessage[f.Message], r.status = status, max(r.status, status)
		}
		switch f.Code {
		case edifact.CodeUnsupported:
			unsupported++
		case edifact.CodeLimit:
			limits++
		}
	}
	// Each message without a spec has one such finding, also past those that the report keeps.
	notKept := max(r.Messages.withoutSpec-unsupported, 0)
	unchecked := unsupported + notKept + limits
	r.Counts = Counts{r.Report.Errors - unchecked, unchecked, r.Report.Warnings, r.Report.Undecided}
	if r.Counts.Errors > 0 {
		r.status = Invalid
	}
	r.Messages.Unchecked = notKept
	for ordinal, status := range r.byMessage {
		if status == Unchecked && ordinal > 0 && ordinal <= r.Messages.Count {
			r.Messages.Unchecked++
		}
	}
	r.Messages.Invalid = r.Messages.notValid - r.Messages.Unchecked
	r.Transactions.excuse(func(message int) bool { return r.byMessage[message] == Unchecked })
}

// Status returns the verdict on the file.
func (r *Result) Status() Status {
	if r.Err != nil {
		return Unchecked
	}
	return r.status
}

// Undone reports whether the file could not be read, or holds a message for which there is no spec.
func (r *Result) Undone() bool {
	return r.Err != nil || slices.ContainsFunc(r.Report.Findings, func(f edifact.Finding) bool { return f.Code == edifact.CodeUnsupported })
}

// StatusOf returns the verdict on one of the file's messages.
func (r *Result) StatusOf(m Message) Status {
	switch status := r.byMessage[m.Ordinal]; {
	case m.Valid || status >= Unchecked:
		return status
	case lacksSpec(m.Verdict):
		return Unchecked
	}
	return Invalid
}

// statusOfTransaction returns the verdict on a part of a message.
func (r *Result) statusOfTransaction(t edifact.Transaction) Status {
	switch {
	case t.Valid:
		return Valid
	case r.byMessage[t.Message] == Unchecked:
		return Unchecked
	}
	return Invalid
}
