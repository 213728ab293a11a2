package explain

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// cite adds a cell to a finding and, on request, the outcome of each of its conditions.
func (e *Explainer) cite(f *edifact.Finding, cell *ahb.Cell, v view) {
	if cell == nil {
		return
	}
	f.Expression, f.Conditions, f.Hint = cell.Text, slices.Clone(cell.Keys), e.Word(cell.Hint)
	if !e.Trace {
		return
	}
	conditions := slices.Clip(e.outlineOf(cell).leaves)
	outcomes := make([]edifact.Outcome, 0, 16) // on the stack
	var atHand string
	if f.Value != "" {
		atHand = f.Tag + " " + f.Element + ": " + lang.QuoteText(f.Value)
	}
	for i := 0; i < len(conditions); i++ {
		c := conditions[i]
		// A condition whose When is false does not apply, whatever its check would demand.
		part := v
		if v == viewWhole && c.When != nil && c.When(e.scope) == calc.False {
			part = viewWhen
		}
		if result, counts := e.evaluate(c, part); counts {
			outcomes = append(outcomes, edifact.Outcome{Key: c.Key, Result: result.String(), Text: e.meaning(c, part), Values: e.valuesRead(c, atHand)})
			if c.Means != nil {
				conditions = appendLeaves(conditions, c.Means)
			}
		}
	}
	f.Trace = append(f.Trace, outcomes...)
}

// meaning words a condition on its own.
func (e *Explainer) meaning(c *ahb.Condition, v view) string {
	if c.Must.Values != nil && v == viewWhole {
		return e.wordMeaning(c, v)
	}
	return remember(&e.meanings, meaningKey{c, v, e.Speaker}, func() string { return e.wordMeaning(c, v) })
}

func (e *Explainer) wordMeaning(c *ahb.Condition, v view) string {
	switch {
	case c.Check == nil || v != viewWhole:
		return e.clause(c)
	case c.Must.Words == lang.Words{}:
		return e.Say(fault.MustHold, e.Say(fault.Meet, "["+c.Key+"]"))
	case c.When == nil:
		return e.Say(fault.MustHold, e.phrase(c.Must))
	}
	return e.Say(fault.For, e.Word(c.Because), e.phrase(c.Must))
}

// clause words a condition's When without a sentence around it. A German one has its verb last, and needs its conjunction.
func (e *Explainer) clause(c *ahb.Condition) string {
	return e.Say(fault.If, e.Word(c.Because))
}

func (e *Explainer) valuesRead(c *ahb.Condition, atHand string) []string {
	var values []string
	if c.Check != nil && atHand != "" {
		values = append(values, atHand)
	}
	for _, path := range c.Reads {
		read, from := e.store.Guide.Fields[path.To], &e.store.Guide.Nodes[path.From]
		found := e.samples.quoted(path)
		if mig.LastStream(read.Node.Below(from)) == nil {
			var now sample
			now.take(e.store, read, from)
			found = now.quoted()
		}
		if found == nil {
			found = []string{e.Word(fault.Absent)}
		}
		values = appendNew(values, read.Node.Label+" "+read.Number()+": "+strings.Join(found, ", "))
	}
	return values
}
