// Package mend gives a reading to the cells that would refuse valid messages if they were taken literally.
// Each reading allows more than its printed cell, and says why.
package mend

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A mender works through the rows of one edition.
type mender struct {
	log        *draft.Log
	conditions map[string]*spec.Condition
	added      []*spec.Condition
	// rows holds those of each element, its codes included.
	rows map[*spec.Element][]*spec.Row
}

// A target is a cell with its place.
type target struct {
	*spec.Row
	pid string
}

// A remedy changes a cell and returns the reason, or returns "" and leaves it alone.
type remedy func(target, *grammar.Cell) string

// Cells mends the cells that have no reading yet, and returns the named conditions that the readings need.
func Cells(edition *spec.Edition, conditions []*spec.Condition, log *draft.Log) []*spec.Condition {
	m := &mender{log: log, conditions: map[string]*spec.Condition{}, rows: map[*spec.Element][]*spec.Row{}}
	for _, c := range conditions {
		m.conditions[c.Key] = c
	}
	for _, row := range edition.Rows {
		m.rows[row.Element] = append(m.rows[row.Element], row)
	}
	for _, row := range edition.Rows {
		for _, pid := range edition.PIDs {
			if cell := row.Cells[pid.ID]; cell != nil && cell.Reading == "" && strings.Contains(cell.Printed, "[") {
				apply(target{row, pid.ID}, log, m.otherFormats, hintAlternatives, m.packageMinima, m.packageMaxima)
			}
		}
	}
	return m.added
}

func apply(at target, log *draft.Log, remedies ...remedy) {
	cell := at.Cells[at.pid]
	tree, err := grammar.ParseSpecCell(cmp.Or(cell.Reading, cell.Printed))
	if err != nil {
		return
	}
	for _, remedy := range remedies {
		if reason := remedy(at, tree); reason != "" {
			cell.Reading, cell.Reason = tree.String(), strings.TrimSpace(cell.Reason+" "+reason)
			log.Infof(cell.Position.File, cell.Position.Line, "%s is read as %s. %s", at.Path(), draft.Quote(cell.Reading), strings.TrimSuffix(reason, "."))
		}
	}
}

// codeCells returns the printed cells of an element's codes in a PID.
func (m *mender) codeCells(element *spec.Element, pid string) map[string]string {
	cells := map[string]string{}
	for _, row := range m.rows[element] {
		if cell := row.Cells[pid]; cell != nil && row.Code != "" {
			cells[row.Code] = cell.Printed
		}
	}
	return cells
}

// visit calls f for every part of a cell's expressions, the outer before the inner.
func visit(cell *grammar.Cell, f func(*grammar.Expr)) {
	for _, clause := range cell.Clauses {
		for _, part := range parts(clause.Expr) {
			f(part)
		}
	}
}

func parts(e *grammar.Expr) []*grammar.Expr {
	if e == nil {
		return nil
	}
	all := []*grammar.Expr{e}
	for _, operand := range e.Operands {
		all = append(all, parts(operand)...)
	}
	return all
}

func hasKey(e *grammar.Expr, wanted func(grammar.Key) bool) bool {
	return slices.ContainsFunc(parts(e), func(part *grammar.Expr) bool { return part.Op == grammar.Leaf && wanted(part.Key) })
}

func isChoice(e *grammar.Expr) bool { return e.Op == grammar.Xor || e.Op == grammar.Or }
