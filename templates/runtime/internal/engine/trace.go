package engine

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// maxValuesTraced bounds the repeats of one path that a trace shows.
const maxValuesTraced = 5

// cite adds a cell to a finding, with the outcome of each of its conditions.
func (r *run) cite(f *edifact.Finding, cell *Cell, v view) {
	if cell == nil {
		return
	}
	f.Expression, f.Conditions, f.Hint = cell.Text, slices.Clone(cell.Keys), r.word(cell.Hint)
	asked := r.question
	conditions := leaves(cell.logic())
	for i := 0; i < len(conditions); i++ {
		c := conditions[i]
		if result, counts := r.evaluate(c, v); counts {
			f.Trace = append(f.Trace, edifact.Outcome{Key: c.Key, Result: result.String(), Text: r.meaning(c, v), Values: r.valuesRead(c)})
			if c.Means != nil {
				conditions = appendNew(conditions, leaves(c.Means)...)
			}
		}
	}
	r.question = asked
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

func (r *run) valuesRead(c *Condition) []string {
	var values []string
	if r.field != nil && c.Check != nil && r.segment.Has(r.field.index) {
		values = append(values, r.field.node.Label+" "+r.field.number()+": "+quote(r.segment.bytes(r.field.index)))
	}
	for _, path := range c.Reads {
		var found []string
		target := r.plan.nodes[path.target()]
		r.each(r.at[path.From], path.Steps, func() bool {
			if it := r.at[target.id]; it.Has(path.Field) {
				found = append(found, quote(it.bytes(path.Field)))
			}
			return len(found) < maxValuesTraced
		})
		if found == nil {
			found = []string{r.word(sayAbsent)}
		}
		values = appendNew(values, target.Label+" "+target.fields[path.Field].number()+": "+strings.Join(found, ", "))
	}
	return values
}
