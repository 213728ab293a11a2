package align

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Selectors works out what picks each use case of a message type without PIDs, from what tells their tables apart in
// the head of the message: best a code, and else an element that only one of them has.
func (g *Guide) Selectors(columns []*draft.Column) ([]spec.Selector, error) {
	var head []*spec.Element
	for _, node := range g.spec.Root.Children {
		if node.Streamed || node.Tag == draft.TrailerTag {
			break
		}
		if node.Max == 1 && !node.InEnvelope() {
			head = append(head, draft.Elements(node)...)
		}
	}
	var selectors []spec.Selector
	for _, column := range columns {
		var tests []string
		for _, other := range columns {
			if other == column {
				continue
			}
			test := difference(head, column, other)
			if test == "" {
				return nil, fmt.Errorf("%s: the MIG has no %s+%s for a PID, and nothing in the head of the message tells this use case from that of %s",
					column.File, draft.PIDTag, draft.PIDQualifier, other.File)
			}
			if !slices.Contains(tests, test) {
				tests = append(tests, test)
			}
		}
		if tests == nil {
			tests = []string{"exists " + draft.HeaderTag}
		}
		selectors = append(selectors, spec.Selector{PID: column.PID.ID, WhenText: strings.Join(tests, " and ")})
	}
	return selectors, nil
}

// difference returns a test that every message of one use case passes and none of the other's, or "".
func difference(head []*spec.Element, column, other *draft.Column) string {
	for _, element := range head {
		own, others := codesIn(column, element), codesIn(other, element)
		if !demands(column, element) || len(own) == 0 || len(others) == 0 || slices.ContainsFunc(own, func(code string) bool { return slices.Contains(others, code) }) {
			continue
		}
		if len(own) == 1 {
			return element.Path + " = " + own[0]
		}
		return element.Path + " in (" + strings.Join(own, ", ") + ")"
	}
	for _, element := range head {
		switch {
		case demands(column, element) && !hasRows(other, element):
			return "exists " + element.Path
		case demands(other, element) && !hasRows(column, element):
			return "not exists " + element.Path
		}
	}
	return ""
}

func codesIn(column *draft.Column, element *spec.Element) []string {
	var codes []string
	for _, code := range element.Codes {
		if column.Cells[itemOf(element, code.Value)] != nil {
			codes = append(codes, code.Value)
		}
	}
	return codes
}

// demands reports whether a use case needs an element of the top level without any condition.
func demands(column *draft.Column, element *spec.Element) bool {
	plain := func(item draft.Item) bool {
		cell := column.Cells[item]
		return cell != nil && cell.Reading == "" && slices.Contains([]string{"X", "M", "Muss"}, cell.Printed)
	}
	if own := itemOf(element, ""); column.Cells[own] != nil {
		return plain(draft.Item{Node: element.Segment}) && plain(own)
	}
	return plain(draft.Item{Node: element.Segment}) && slices.ContainsFunc(element.Codes, func(code spec.Code) bool { return plain(itemOf(element, code.Value)) })
}
