package lint

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// faults returns those of an item in a PID, with its reading taken into account.
func (l *linter) faults(item worlds.Item, pid string) []fault {
	faults := l.checked.inspect(item, pid)
	cell := l.checked.Cell(item, pid)
	if l.book.Printed || cell == nil || cell.Reading == "" || cell.Printed == "" || changesPackages(cell) {
		return faults
	}
	differs := l.departure(item, pid, cell)
	if !l.checked.possible(item, pid, differs).And(differs).Empty() {
		return faults
	}

	// A reading that repeats a faulty cell records the decision to check it as it stands.
	faults = l.printed.inspect(item, pid)
	if slices.ContainsFunc(faults, func(f fault) bool { return f.severity != Note }) {
		for i := range faults {
			faults[i].severity = Note
		}
		return faults
	}
	// One that regroups the clauses, brings a condition of its own, or would differ with other codes still explains something.
	ownCondition := slices.ContainsFunc(worlds.Leaves(cell), func(leaf *spec.Logic) bool {
		return !slices.Contains(cell.Keys, leaf.Use.Condition.Key)
	})
	if ownCondition || !differs.Empty() || len(cell.Clauses) != len(cell.PrintedClauses) {
		return append(faults, fault{Note, "needless-reading", "The reading gives the same verdicts as the printed cell."})
	}
	return append(faults, fault{Warning, "needless-reading",
		"The reading means the same as the printed cell, which has no fault. Remove it."})
}

// changesPackages reports whether a reading gives a package another range, which says nothing about a single item.
func changesPackages(cell *spec.Cell) bool {
	printed, err := grammar.ParseSpecCell(cell.Printed)
	return err == nil && slices.ContainsFunc(cell.Packages, func(p spec.Package) bool {
		return !slices.Contains(printed.Keys(), grammar.Key{Name: p.Key, Kind: grammar.Package, Min: p.Min, Max: p.Max})
	})
}

// departure returns the worlds in which a reading and its printed cell demand different things.
func (l *linter) departure(item worlds.Item, pid string, cell *spec.Cell) *sets.Set {
	read, printed := l.checked.Weigh(item, cell.Clauses), l.printed.Weigh(item, cell.PrintedClauses)
	if item.Code == "" && worlds.AlwaysDue(item) && l.checked.Overrides(item, pid) {
		// The reading excuses an item that the MIG requires, which a printed cell cannot do.
		printed.Required = printed.Forbidden.Not()
	}
	return read.Differs(printed)
}

// checkReviews finds the readings that import has guessed and nobody has confirmed.
func (l *linter) checkReviews() {
	for _, row := range l.book.Edition.Rows {
		for _, pid := range l.book.Edition.PIDs {
			if cell := row.Cells[pid.ID]; cell != nil && cell.Review {
				text := "The reading " + cell.Reading + " is a guess. Hold it against the handbook, and remove its mark. " + cell.Reason
				l.report(spot{cell.Position, row.Path()}, fault{Warning, "unreviewed", text}, pid.ID)
			}
		}
	}
}
