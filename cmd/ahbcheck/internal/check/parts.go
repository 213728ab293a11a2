package check

import (
	"iter"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// A Part is something in a file that has a verdict: a message, or one of the transactions that a message consists of.
type Part struct {
	Message Message
	// Transaction is zero for the message itself.
	Transaction edifact.Transaction
	Status      Status
}

// Parts yields each message, followed by its transactions.
func (r *Result) Parts() iter.Seq2[Part, error] {
	return func(yield func(Part, error) bool) {
		next, stop := iter.Pull2(r.Transactions.All())
		defer stop()
		t, tErr, more := next()
		for m, err := range r.Verdicts.all() {
			if !yield(Part{Message: m, Status: r.StatusOf(m)}, err) {
				return
			}
			for ; more && t.Message <= m.Ordinal; t, tErr, more = next() {
				if !yield(Part{m, t, r.statusOfTransaction(t)}, tErr) {
					return
				}
			}
		}
	}
}
