package mend

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Overlap reads each ⊻ of a row's cells as ∨, for PIDs in which two of its sides can hold together.
func Overlap(row *spec.Row, pids []string, log *draft.Log) {
	for _, pid := range pids {
		apply(target{row, pid}, log, func(_ target, cell *grammar.Cell) string {
			visit(cell, func(e *grammar.Expr) {
				if e.Op == grammar.Xor {
					e.Op = grammar.Or
				}
			})
			return "Two sides of the ⊻ can hold together, so one that holds is enough."
		})
	}
}

// hintAlternatives allows what a hint describes as one of several alternatives. If it dropped out, the others would be the rule.
func hintAlternatives(at target, cell *grammar.Cell) string {
	reason := ""
	for i, clause := range cell.Clauses {
		rest, changed := withoutOpenChoices(clause.Expr)
		switch {
		case !changed:
			continue
		case clause.Status.Requires() && (at.Element == nil || at.Code != "" || !draft.AlwaysFilled(at.Element)):
			if cell.Clauses[len(cell.Clauses)-1].Expr != nil {
				cell.Clauses = append(cell.Clauses, grammar.Clause{Status: grammar.Kann, Expr: rest})
			}
		case rest == nil && i < len(cell.Clauses)-1:
			continue // only the last status may be bare
		default:
			cell.Clauses[i].Expr = rest
		}
		reason = "One alternative is only a hint, so nothing shows that it does not hold."
	}
	return reason
}

// withoutOpenChoices returns what is left of an expression without the choices between hints and other keys.
func withoutOpenChoices(e *grammar.Expr) (rest *grammar.Expr, changed bool) {
	if e == nil || e.Op == grammar.Leaf {
		return e, false
	}
	decides := func(e *grammar.Expr) bool {
		return hasKey(e, func(key grammar.Key) bool { return key.Kind != grammar.Hint })
	}
	rest = &grammar.Expr{Op: e.Op}
	for _, operand := range e.Operands {
		kept, inner := withoutOpenChoices(operand)
		if isChoice(e) && decides(e) && !decides(kept) {
			return nil, true
		}
		if changed = changed || inner; kept != nil {
			rest.Operands = append(rest.Operands, kept)
		}
	}
	switch len(rest.Operands) {
	case 0:
		return nil, changed
	case 1:
		return rest.Operands[0], changed
	}
	return rest, changed
}

var formatTest = regexp.MustCompile(`^\.([0-9]{4}) = (\w+)$`)

// otherFormats keeps a date's cell from refusing the formats that the PID lists beside those that its conditions name.
func (m *mender) otherFormats(at target, cell *grammar.Cell) string {
	if at.Element == nil || at.Element.DateFormat == nil || len(cell.Clauses) != 1 {
		return ""
	}
	formats, whole := at.Element.DateFormat, cell.Clauses[0].Expr
	tested := map[string]bool{}
	testsFormat := func(key grammar.Key) bool {
		c := m.conditions[key.Name]
		if c == nil || c.Check != "" {
			return false
		}
		test := formatTest.FindStringSubmatch(c.When)
		if test == nil || test[1] != formats.ID {
			return false
		}
		tested[test[2]] = true
		return true
	}
	if named := slices.DeleteFunc(cell.Keys(), func(key grammar.Key) bool { return !testsFormat(key) }); len(named) == 0 {
		return ""
	}
	others := m.codeCells(formats, at.pid)
	if maps.DeleteFunc(others, func(format, _ string) bool { return tested[format] }); len(others) == 0 {
		return ""
	}
	other := m.formatKey(formats, slices.Sorted(maps.Keys(others)))
	cell.Clauses[0].Expr = &grammar.Expr{Op: grammar.Or, Operands: []*grammar.Expr{whole, other}}
	if isChoice(whole) {
		// An alternative that names no format is the one for the others.
		if i := slices.IndexFunc(whole.Operands, func(e *grammar.Expr) bool { return !hasKey(e, testsFormat) }); i >= 0 {
			whole.Operands[i] = &grammar.Expr{Op: grammar.And, Operands: []*grammar.Expr{whole.Operands[i], other}}
			cell.Clauses[0].Expr = whole
		}
	}
	return "The condition on the format says when the rules for a time apply, and the table lists another format too."
}

// formatKey returns a key that holds where a date has one of these formats.
func (m *mender) formatKey(element *spec.Element, formats []string) *grammar.Expr {
	key := grammar.Key{Name: "format-" + strings.ToLower(strings.Join(formats, "-")), Kind: grammar.Named}
	if m.conditions[key.Name] == nil {
		when := "." + element.ID + " = " + formats[0]
		if len(formats) > 1 {
			when = "." + element.ID + " in (" + strings.Join(formats, ", ") + ")"
		}
		m.conditions[key.Name] = &spec.Condition{Key: key.Name, Kind: key.Kind, When: when}
		m.added = append(m.added, m.conditions[key.Name])
	}
	return &grammar.Expr{Op: grammar.Leaf, Key: key}
}
