package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/answers"
	"github.com/ahbgen/ahbgen/spec/internal/dates"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// checkCodes holds the codes of the handbook against those of the MIG.
func (l *linter) checkCodes() {
	inHandbook := map[*spec.Element][]string{}
	for _, row := range l.book.Edition.Rows {
		if row.Code == "" || row.Code == spec.AnyCode || len(row.Cells) == 0 {
			continue
		}
		inHandbook[row.Element] = append(inHandbook[row.Element], row.Code)
		listed := slices.ContainsFunc(row.Element.Codes, func(code spec.Code) bool { return code.Value == row.Code })
		if !listed && len(row.Element.Codes) > 0 {
			what := fault{Error, "unknown-code", "The MIG does not list this code."}
			if row.Element.Open {
				what.severity = Warning
			}
			l.report(spot{row.Position, row.Path()}, what, "")
		}
	}
	for _, node := range l.book.Spec.Nodes {
		for _, element := range node.Values() {
			l.checkDateFormats(element)
			var unused []string
			for _, code := range element.Codes {
				if used := inHandbook[element]; len(used) > 0 && !element.Free && !slices.Contains(used, code.Value) {
					unused = append(unused, code.Value)
				}
			}
			if len(unused) > 0 {
				text := fmt.Sprintf("No PID allows %s.", strings.Join(unused, ", "))
				l.report(spot{element.Position, element.Path}, fault{Note, "unused-code", text}, "")
			}
		}
	}
}

// checkReplyCodes finds the rules that name an error code which no reply can carry.
func checkReplyCodes(s *spec.Spec, found *findings) {
	for _, rule := range s.Rules {
		if rule.APERAK != "" && !pure.IsAPERAKCode(rule.APERAK) {
			text := fmt.Sprintf("The rule %s names %s, which is no error code of APERAK.", rule.Name, rule.APERAK)
			found.add(spot{position: rule.Position}, fault{Error, "unknown-reply", text}, "", "")
		}
	}
}

// checkDateFormats reports what the loader lets pass in a spec of format 1.
func (l *linter) checkDateFormats(date *spec.Element) {
	if date.DateFormat == nil {
		return
	}
	for _, code := range date.DateFormat.Codes {
		if !dates.Known(code.Value) {
			text := "In this element, " + dates.Complaint(code.Value) + "."
			l.report(spot{date.DateFormat.Position, date.DateFormat.Path}, fault{Error, "unknown-date-format", text}, "")
		}
	}
}

// checkLists finds the lists of answer codes that a predicate can be asked about and the spec lacks.
func (l *linter) checkLists() {
	for _, gap := range answers.Gaps(l.book.Spec, l.book.Edition) {
		text := fmt.Sprintf("The list %s is not in codes.yaml, so its answer codes are not checked. "+
			"Add it, with coverage none if its codes are not known.", gap.List)
		l.report(spot{gap.Position, gap.Element.Path + "=" + gap.List}, fault{Warning, "missing-list", text}, "")
	}
}

// checkConditions finds the conditions that no cell uses, and those that are not yet predicates.
func (l *linter) checkConditions() {
	used := l.usedKeys()
	for _, condition := range l.book.Edition.Conditions {
		at, key := spot{position: condition.Position}, "["+condition.Key+"]"
		switch {
		case !used[condition.Key] && len(condition.Uses) == 0:
			// BDEW lists packages and hints whether or not a message type uses them, and neither changes a verdict.
			severity := Warning
			if condition.Kind == grammar.Package || condition.IsHint {
				severity = Note
			}
			l.report(at, fault{severity, "unused-condition", "No cell uses " + key + "."}, "")
		case condition.Open:
			text := key + " has no predicate yet, and is unknown in every message."
			if condition.OpenText != "" {
				text = strings.TrimSuffix(text, ".") + ": " + condition.OpenText
			}
			l.report(at, fault{Warning, "open-condition", text}, "")
		}
	}
}

// usedKeys returns the keys that stand in a cell, printed or read, or in the meaning of another key.
func (l *linter) usedKeys() map[string]bool {
	texts := map[string]bool{}
	for _, row := range l.book.Edition.Rows {
		for _, cell := range row.Cells {
			texts[cell.Printed], texts[cell.Reading] = true, true
		}
	}
	for _, condition := range l.book.Edition.Conditions {
		texts["X "+condition.Means] = true
	}
	used := map[string]bool{}
	for text := range texts {
		if cell, err := grammar.ParseSpecCell(text); err == nil {
			for _, key := range cell.Keys() {
				used[key.Name] = true
			}
		}
	}
	return used
}
