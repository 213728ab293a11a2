package checks

import (
	"slices"
	"strings"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// editionsByRank puts the edition in force first, so that its conditions and cells get the plain names.
func (w *writer) editionsByRank() []*spec.Edition {
	return slices.SortedStableFunc(slices.Values(w.spec.Editions), func(a, b *spec.Edition) int { return b.From.Compare(a.From) })
}

// compileHandbooks returns the fields of each edition's table, except for its lists.
func (w *writer) compileHandbooks() map[*spec.Edition]emit.Fields {
	handbooks := map[*spec.Edition]emit.Fields{}
	for _, w.edition = range w.editionsByRank() {
		handbooks[w.edition] = w.editionFields(w.edition)
	}
	return handbooks
}

// writeHandbooks writes a file of rows for each edition, and returns the names of their variables in the spec's order.
func (w *writer) writeHandbooks(handbooks map[*spec.Edition]emit.Fields) []jen.Code {
	names := make([]jen.Code, len(w.spec.Editions))
	for _, edition := range w.editionsByRank() {
		name := w.names.Claim("ahb" + emit.Camel(edition.Name))
		names[slices.Index(w.spec.Editions, edition)] = jen.Id(name)

		f := w.pkg.File(strings.ToLower(name) + ".go")
		f.Add(emit.Doc(name + " is edition " + edition.Name + " of the AHB."))
		f.Var().Id(name).Op("=").Add(w.pkg.AHB("Edition")).Add(emit.Lines(handbooks[edition].Set("Lists", w.listsOf(edition))...))
	}
	return names
}

func (w *writer) editionFields(edition *spec.Edition) emit.Fields {
	fields := withPeriod(emit.Fields{}.Text("Name", edition.Name), w.spec.PeriodOf(edition))
	var pids, selectors, rows, doubts []jen.Code
	for _, doubt := range edition.Doubts {
		doubts = append(doubts, jen.Values(emit.Fields{}.Text("Item", doubt.Path()).Text("PIDs", strings.Join(doubt.PIDs, " "))...))
	}
	for _, selector := range edition.Selectors {
		when := w.predicate("", emit.Doc(selector.WhenText), jen.Return(w.expr(selector.When)))
		selectors = append(selectors, jen.Values(emit.Fields{}.Text("PID", selector.PID).Set("When", when)...))
	}
	for _, pid := range edition.PIDs {
		pids = append(pids, jen.Values(emit.Fields{}.Text("PID", pid.ID).Text("Name", pid.Name)...))
	}
	for i, row := range edition.Rows {
		literals := w.rowLiterals(edition, row)
		if i > 0 && len(literals) > 0 && row.Node != edition.Rows[i-1].Node && !edition.Rows[i-1].Node.IsGroup() {
			literals[0] = jen.Line().Add(literals[0])
		}
		rows = append(rows, literals...)
	}
	return fields.Set("Coverage", w.pkg.Edifact("Coverage").Values(coverageOf(edition)...)).
		Set("PIDs", jen.Index().Add(w.pkg.Edifact("UseCase")).Add(emit.Lines(pids...))).
		Set("Selectors", emit.Slice(w.pkg.AHB("Selector"), selectors)).
		Set("Rows", jen.Index().Add(w.pkg.AHB("Row")).Add(emit.Lines(rows...))).
		Set("Doubts", emit.Slice(w.pkg.AHB("Doubt"), doubts))
}

// withPeriod adds those ends of a time in force that are known.
func withPeriod(fields emit.Fields, period spec.Period) emit.Fields {
	written := func(day time.Time) string {
		if day.IsZero() {
			return ""
		}
		return day.Format(time.DateOnly)
	}
	return fields.Text("From", written(period.From)).Text("Until", written(period.Until))
}

// rowLiterals returns a line for each distinct cell of a row.
func (w *writer) rowLiterals(edition *spec.Edition, row *spec.Row) []jen.Code {
	var cells []string
	pids := map[string][]string{}
	for _, pid := range edition.PIDs {
		if cell := row.Cells[pid.ID]; cell != nil {
			name := w.cell(cell, row, pid.ID)
			if pids[name] == nil {
				cells = append(cells, name)
			}
			pids[name] = append(pids[name], pid.ID)
		}
	}
	var literals []jen.Code
	for _, name := range cells {
		fields := emit.Fields{}.Text("Item", row.Path()).Set("Cell", address(name))
		if len(pids[name]) < len(edition.PIDs) {
			fields = fields.Text("PIDs", strings.Join(pids[name], " "))
		}
		literals = append(literals, jen.Values(fields...))
	}
	return literals
}

// coverageOf counts the requirement conditions in use by what decides them.
func coverageOf(edition *spec.Edition) emit.Fields {
	asks := func(use *spec.Use) bool { return contains(use.When, is[spec.Ask]) || contains(use.Check, is[spec.Ask]) }
	var message, facts, sender, open int
	for _, c := range edition.Conditions {
		switch {
		case c.Kind != grammar.Requirement || len(c.Uses) == 0:
		case c.Open:
			open++
		case c.SenderOnly:
			sender++
		case slices.ContainsFunc(c.Uses, asks):
			facts++
		default:
			message++
		}
	}
	return emit.Fields{}.Int("Message", message).Int("Facts", facts).Int("Sender", sender).Int("Open", open)
}
