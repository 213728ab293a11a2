package codec

import (
	"cmp"
	"iter"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
)

// Checked yields every message of a file with its verdict and its findings, also one without a spec.
func Checked[M edifact.Message](r *Reader) iter.Seq[edifact.Checked[M]] {
	return func(yield func(edifact.Checked[M]) bool) {
		var found gathered
		r.options = append(slices.Clip(r.options), found.listen)
		r.passesSkipped = true
		ordinal := 0
		for m, verdict := range r.messages {
			ordinal++
			checked := edifact.Checked[M]{
				Message: ordinal, Verdict: verdict, Envelope: r.envelope,
				Findings: found.strongest(), Omitted: found.omitted, Dropped: found.dropped, WrongSums: found.wrongSums, Transactions: found.transactions,
			}
			checked.Content, _ = m.(M)
			for i := range checked.Transactions {
				checked.Transactions[i].Valid = checked.Transactions[i].Valid && verdict.SharedErrors == 0
			}
			if found = (gathered{}); !yield(checked) {
				return
			}
		}
	}
}

// gathered holds what has been found in the message at hand.
type gathered struct {
	findings                    []edifact.Finding
	omitted, dropped, wrongSums int
	transactions                []edifact.Transaction
}

// listen is the option that fills it, beside whatever the caller listens to.
func (g *gathered) listen(c *edifact.Config) {
	onFinding, onTransaction := c.OnFinding, c.OnTransaction
	c.OnFinding = func(f edifact.Finding) {
		if g.add(f); onFinding != nil {
			onFinding(f)
		}
	}
	c.OnTransaction = func(t edifact.Transaction) {
		if g.transactions = append(g.transactions, t); onTransaction != nil {
			onTransaction(t)
		}
	}
}

func (g *gathered) add(f edifact.Finding) {
	if f.Message == 0 {
		return
	}
	if f.Rule == edifact.RuleDropped {
		g.dropped++
	}
	if f.Code == edifact.CodeTotal && f.Severity != edifact.Undecided {
		g.wrongSums++
	}
	if g.findings = append(g.findings, f); len(g.findings) == 2*edifact.MaxFindings {
		g.strongest()
	}
}

// strongest cuts the findings down to the most that are kept, and returns them in the order of the file.
func (g *gathered) strongest() []edifact.Finding {
	if surplus := len(g.findings) - edifact.MaxFindings; surplus > 0 {
		slices.SortStableFunc(g.findings, func(a, b edifact.Finding) int { return cmp.Compare(fault.Rank(b.Severity), fault.Rank(a.Severity)) })
		g.findings, g.omitted = g.findings[:edifact.MaxFindings], g.omitted+surplus
	}
	slices.SortStableFunc(g.findings, func(a, b edifact.Finding) int { return cmp.Compare(a.Offset, b.Offset) })
	return g.findings
}
