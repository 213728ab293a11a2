package mend

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// periodID is in the name of the elements by which a group refers to a period, folded.
const periodID = "zeitraumid"

// packageMinima drops the minima where codes are counted in a segment that comes only once, although a package demands
// one code and offers another. Such a package spans several groups.
func (m *mender) packageMinima(at target, cell *grammar.Cell) string {
	hasMinimum := slices.ContainsFunc(cell.Keys(), func(key grammar.Key) bool { return key.Min > 0 })
	if !hasMinimum || at.Code == "" || draft.Opened(at.Node).Max > 1 || !m.sharesDemandedPackage(at) {
		return ""
	}
	visit(cell, func(e *grammar.Expr) { e.Key.Min = 0 })
	return "The segment comes once in its group, so the package's minimum can only be meant across several groups."
}

func (m *mender) sharesDemandedPackage(at target) bool {
	codes, demanded := map[string]int{}, map[string]bool{}
	for _, printed := range m.codeCells(at.Element, at.pid) {
		cell, err := grammar.ParseCell(printed)
		if err != nil {
			continue
		}
		for _, key := range cell.Keys() {
			codes[key.Name]++
			if demanded[key.Name] = demanded[key.Name] || key.Min > 0; demanded[key.Name] && codes[key.Name] > 1 {
				return true
			}
		}
	}
	return false
}

// packageMaxima lifts the limit on an optional code that opens a group which refers to a period.
func (m *mender) packageMaxima(at target, cell *grammar.Cell) string {
	limited := func(key grammar.Key) bool {
		return key.Kind == grammar.Package && key.Min == 0 && key.Max != grammar.Unbounded
	}
	group := draft.Opened(at.Node)
	if !slices.ContainsFunc(cell.Keys(), limited) || !group.IsGroup() || group.Max == 1 || !m.refersToPeriod(group, at.pid) {
		return ""
	}
	visit(cell, func(e *grammar.Expr) {
		if limited(e.Key) {
			e.Key.Max = grammar.Unbounded
		}
	})
	return "The group refers to a period, so the package's limit holds for each period and not in total."
}

func (m *mender) refersToPeriod(group *spec.Node, pid string) bool {
	for _, segment := range group.Children {
		for _, element := range draft.Elements(segment) {
			used := slices.ContainsFunc(m.rows[element], func(row *spec.Row) bool { return row.Cells[pid] != nil })
			if used && strings.Contains(draft.Fold(element.Name), periodID) {
				return true
			}
		}
	}
	return false
}
