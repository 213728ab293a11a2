package worlds

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// Label returns the short name of a node: the last step of its path, such as MOA+12 or SG1+MS.
func Label(node *spec.Node) string { return wording.Label(node) }

// String names the item for use in a sentence.
func (item Item) String() string {
	switch {
	case item.Element == nil:
		return Label(item.Node)
	case item.Code == "":
		return elementWords(item.Element)
	case item.Code == spec.AnyCode:
		return "any other value in " + elementWords(item.Element)
	}
	return "code " + item.Code + " in " + elementWords(item.Element)
}

var operators = map[grammar.Op]string{grammar.And: " ∧ ", grammar.Xor: " ⊻ ", grammar.Or: " ∨ "}

// Logic prints part of a cell as it is checked, that is, without its hints.
func Logic(logic *spec.Logic) string {
	if logic.Use != nil && logic.Use.Lapsed {
		return "[" + logic.Use.Condition.Key + "] drops out"
	}
	if logic.Use != nil {
		return "[" + logic.Use.Condition.Key + "]"
	}
	parts := make([]string, len(logic.Operands))
	for i, operand := range logic.Operands {
		if parts[i] = Logic(operand); operand.Use == nil {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, operators[logic.Op])
}

func elementWords(element *spec.Element) string { return Label(element.Segment) + " " + element.ID }

// valueWords names an element that an example reads: in English if no other has that name, and else by its segment,
// with the group in front if the segment's label stands elsewhere too.
func valueWords(element *spec.Element) string {
	segment, root := element.Segment, element.Segment
	for root.Parent != nil {
		root = root.Parent
	}
	namesake := func(other *spec.Element) bool {
		return other.First != element.First && other.Names.English == element.Names.English
	}
	switch {
	case element.Names.English != "" && !anyNode(root, func(n *spec.Node) bool { return slices.ContainsFunc(n.Values(), namesake) }):
		return "the " + element.Names.English
	case segment.Parent != root && anyNode(root, func(n *spec.Node) bool { return n != segment && n.Label == segment.Label }):
		return Label(segment.Parent) + " " + elementWords(element)
	}
	return elementWords(element)
}

func anyNode(node *spec.Node, fits func(*spec.Node) bool) bool {
	return fits(node) || slices.ContainsFunc(node.Children, func(child *spec.Node) bool { return anyNode(child, fits) })
}

func factWords(fact *spec.Fact, subject *spec.Element) string {
	words := "the " + cmp.Or(fact.Words.English, fact.Name)
	if subject != nil {
		words += " of " + valueWords(subject)
	}
	return words
}

func (sc *scope) voice() wording.Voice {
	return wording.Voice{Element: valueWords, AtHand: sc.place().element}
}

// noun words a value for an example.
func (sc *scope) noun(e spec.Expr) string { return sc.voice().Noun(e).English }

// clauses words an opaque truth and its negation.
func (sc *scope) clauses(e spec.Expr) (yes, no string) {
	if call, ok := e.(spec.Call); ok {
		if mask, ok := literalMask(call); ok {
			text, form := sc.noun(call.Args[0]), wording.Mask(mask)
			return text + " is " + form, text + " is not " + form
		}
	}
	return sc.voice().Clause(e, true).English, sc.voice().Clause(e, false).English
}

// literalMask returns the mask of a call of shape.
func literalMask(call spec.Call) (string, bool) {
	if call.Function != "shape" {
		return "", false
	}
	mask, ok := call.Args[1].(spec.Literal)
	return mask.Text, ok
}
