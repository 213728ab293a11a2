package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A reportedDoubt is a place of the message at hand that has had its undecided finding.
type reportedDoubt struct {
	node  *node
	field *field
}

// object evaluates a predicate of which one result is a fault, and returns the severity of the finding that is due, if any.
func (r *run) object(p Predicate, fault Truth, n *node, f *field) edifact.Severity {
	r.asked = false
	return r.severityOf(p(&r.Scope), p, fault, n, f)
}

// severityOf makes a predicate's result an error, a warning where the fault hangs on a doubt, undecided, or nothing.
func (r *run) severityOf(result Truth, p Predicate, fault Truth, n *node, f *field) edifact.Severity {
	switch result {
	case fault:
		r.lenient = true
		certain := p(&r.Scope) == fault
		r.asked, r.lenient = false, false
		if certain {
			return edifact.Error
		}
		return edifact.Warning
	case Unknown:
		if r.isWorthAsking(p, fault, n, f) {
			return edifact.Undecided
		}
	}
	return ""
}

// isWorthAsking reports whether a predicate that came out unknown deserves a finding: it waits for
// an outside answer, some answer would make it a fault, and its place has had no such finding yet.
func (r *run) isWorthAsking(p Predicate, fault Truth, n *node, f *field) bool {
	place := reportedDoubt{n, f}
	if !r.asked || slices.Contains(r.reported, place) {
		return false
	}
	worth := r.question.fact == nil || len(r.question.fact.Answers) == 0 || slices.ContainsFunc(r.question.fact.Answers, func(answer string) bool {
		r.assumed = Answer(answer)
		return p(&r.Scope) != Not(fault)
	})
	r.assumed = ""
	if worth {
		r.reported = append(r.reported, place)
	}
	return worth
}
