package engine

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// maxValuesTraced bounds the repeats of one path that a trace shows.
const maxValuesTraced = 5

// cite adds a cell to a finding and, on request, the outcome of each of its conditions.
func (r *run) cite(f *edifact.Finding, cell *Cell, v view) {
	if cell == nil {
		return
	}
	f.Expression, f.Conditions, f.Hint = cell.Text, slices.Clone(cell.Keys), r.word(cell.Hint)
	if !r.config.Trace {
		return
	}
	asked, question := r.asked, r.question
	conditions := leaves(cell.logic())
	for i := 0; i < len(conditions); i++ {
		c := conditions[i]
		// A condition whose When is false does not apply, whatever its check would demand.
		part := v
		if v == viewWhole && c.When != nil && c.When(&r.Scope) == False {
			part = viewWhen
		}
		if result, counts := r.evaluate(c, part); counts {
			f.Trace = append(f.Trace, edifact.Outcome{Key: c.Key, Result: result.String(), Text: r.meaning(c, part), Values: r.valuesRead(f, c)})
			if c.Means != nil {
				conditions = appendNew(conditions, leaves(c.Means)...)
			}
		}
	}
	r.asked, r.question = asked, question
}

// meaning words a condition on its own.
func (r *run) meaning(c *Condition, v view) string {
	switch {
	case c.Check == nil || v != viewWhole:
		return r.clause(c)
	case c.Must.Words == Words{}:
		return r.say(sayMustHold, r.say(sayMeet, "["+c.Key+"]"))
	case c.When == nil:
		return r.say(sayMustHold, r.phrase(c.Must))
	}
	return r.say(sayFor, r.word(c.Because), r.phrase(c.Must))
}

// clause words a condition's When without a sentence around it. A German one has its verb last, and needs its conjunction.
func (r *run) clause(c *Condition) string {
	return r.word(Words{"if ", "wenn "}) + r.word(c.Because)
}

func (r *run) valuesRead(f *edifact.Finding, c *Condition) []string {
	var values []string
	if c.Check != nil && f.Value != "" {
		values = append(values, f.Tag+" "+f.Element+": "+quoteText(f.Value))
	}
	for _, path := range c.Reads {
		var found []string
		read := r.plan.fields[path.To]
		r.each(r.steps(path.From, read.node.id), func() bool {
			if v := &r.values[path.To]; v.info != 0 {
				found = append(found, quote(r.bytes(v)))
			}
			return len(found) < maxValuesTraced
		})
		if found == nil {
			found = []string{r.word(sayAbsent)}
		}
		values = appendNew(values, read.node.Label+" "+read.number()+": "+strings.Join(found, ", "))
	}
	return values
}
