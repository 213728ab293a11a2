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

// object evaluates a predicate of which one result is a fault, and returns the severity of the
// finding that is due: none, an error, a warning where the fault hangs on a doubt, or undecided.
func (r *run) object(p Predicate, fault Truth, n *node, f *field) edifact.Severity {
	r.question.asked = false
	switch p(&r.Scope) {
	case fault:
		r.question.asked, r.lenient = false, true
		certain := p(&r.Scope) == fault
		r.lenient = false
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
	if !r.question.asked || slices.Contains(r.reported, place) {
		return false
	}
	asked := r.question
	worth := asked.fact == nil || slices.ContainsFunc(asked.fact.Answers, func(answer string) bool {
		r.assumption = assumption{asked.fact, asked.subject, Answer(answer)}
		return p(&r.Scope) != Not(fault)
	})
	r.assumption, r.question = assumption{}, asked
	if worth {
		r.reported = append(r.reported, place)
	}
	return worth
}
