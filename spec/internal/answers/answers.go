// Package answers finds the lists of answer codes that a message may name and a spec does not have.
package answers

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// A Gap is a code that names a list which the spec lacks. Predicates can say nothing about that list's codes.
type Gap struct {
	List     string
	Element  *spec.Element // that names the list
	Position spec.Position // of the code's row, or else of the element
}

// Gaps returns those of an edition, or of the MIG alone if the edition is nil, in the order of the message.
func Gaps(s *spec.Spec, edition *spec.Edition) []Gap {
	naming := namingElements(s, edition)
	var gaps []Gap
	for _, node := range s.Nodes {
		for _, element := range node.Values() {
			if naming[element] {
				gaps = append(gaps, nameable(element, edition)...)
			}
		}
	}
	return slices.DeleteFunc(gaps, func(gap Gap) bool {
		return slices.ContainsFunc(s.ListsOf(edition), func(list *spec.List) bool { return list.Name == gap.List })
	})
}

// nameable returns the codes that some PID allows in an element. An element's own cell allows all that the MIG lists.
func nameable(element *spec.Element, edition *spec.Edition) []Gap {
	var own, listed []Gap
	for _, code := range element.Codes {
		listed = append(listed, Gap{code.Value, element, element.Position})
	}
	if edition == nil {
		return listed
	}
	used := false
	for _, row := range edition.Rows {
		if row.Element != element || len(row.Cells) == 0 {
			continue
		}
		if used = true; row.Code != "" {
			own = append(own, Gap{row.Code, element, row.Position})
		}
	}
	if used && own == nil {
		return listed
	}
	return own
}

// namingElements returns the elements whose value a rule or condition takes for the name of a list.
func namingElements(s *spec.Spec, edition *spec.Edition) map[*spec.Element]bool {
	naming := map[*spec.Element]bool{}
	search := func(atHand *spec.Element, predicates ...spec.Expr) {
		for _, predicate := range predicates {
			spec.Walk(predicate, func(e spec.Expr) bool {
				if call, ok := e.(spec.Call); ok && slices.Contains([]string{"listed", "closed", "cluster"}, call.Function) {
					switch name := call.Args[0].(type) {
					case spec.Value:
						naming[name.Ref.Element] = true
					case spec.AtHand:
						naming[atHand] = true
					}
				}
				return true
			})
		}
	}
	for _, rule := range s.Rules {
		search(rule.Element, rule.When, rule.Check, rule.Doubt)
	}
	if edition == nil {
		return naming
	}
	for _, row := range edition.Rows {
		for _, cell := range row.Cells {
			for _, clause := range cell.Clauses {
				eachUse(clause.Whole, func(use *spec.Use) { search(row.Element, use.When, use.Check, use.Doubt) })
			}
		}
	}
	return naming
}

func eachUse(logic *spec.Logic, visit func(*spec.Use)) {
	if logic == nil {
		return
	}
	if logic.Use != nil {
		visit(logic.Use)
		eachUse(logic.Use.Means, visit)
	}
	for _, operand := range logic.Operands {
		eachUse(operand, visit)
	}
}
