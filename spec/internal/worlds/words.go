package worlds

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// Label returns the short name of a node: the last step of its path, such as MOA+12 or SG1+MS.
func Label(node *spec.Node) string { return wording.Label(node) }

// String names the item for use in an English sentence.
func (item Item) String() string { return item.In(phrasing.English) }

// In names the item for use in a sentence.
func (item Item) In(l phrasing.Language) string {
	switch {
	case item.Node != nil && item.Node.Parent == nil:
		return l.Say(theMessage)
	case item.Element == nil:
		return Label(item.Node)
	case item.Code == "":
		return elementWords(item.Element)
	case item.Code == spec.AnyCode:
		return l.Say(otherValueIn, elementWords(item.Element))
	}
	return l.Say(codeIn, item.Code, elementWords(item.Element))
}

// Subject names the item as that which must meet a demand.
func (item Item) Subject(l phrasing.Language) string {
	if item.Element == nil || item.Code != "" {
		return item.In(l)
	}
	switch name := ElementName(l, item.Element); {
	case name == "":
		return l.Say(valueIn, elementWords(item.Element))
	case item.Element.Names.Gloss.Words != "":
		return l.Say(theNamed, name) + " (" + elementWords(item.Element) + ")"
	default:
		return l.Say(theNamed, name)
	}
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

// elementWords gives an element's place, with #2 for the second of its number in the segment.
func elementWords(element *spec.Element) string {
	return Label(element.Segment) + " " + strings.TrimPrefix(element.Path, element.Segment.Path+".")
}

// ElementName returns the words for what an element holds, or nothing. BDEW's own names for elements are too general,
// so in German the element that a segment is about takes the segment's.
func ElementName(l phrasing.Language, element *spec.Element) string {
	name := l.Say(element.Names.Words)
	if name == "" && l == phrasing.German && element.Names.Gloss.Main {
		return cmp.Or(element.Segment.Names.German, element.Segment.Name)
	}
	return name
}

// valueWords names an element that a case reads. A name that was written for it alone suffices. Any other comes with
// the element's segment, which has its group in front if its label stands elsewhere too.
func (s *Space) valueWords(element *spec.Element) string {
	if known, ok := s.elementWords[element]; ok {
		return known
	}
	segment, root := element.Segment, element.Segment
	for root.Parent != nil {
		root = root.Parent
	}
	words, name := elementWords(element), ElementName(s.language, element)
	if segment.Parent != root && anyNode(root, func(n *spec.Node) bool { return n != segment && n.Label == segment.Label }) {
		words = Label(segment.Parent) + " " + words
	}
	namesake := func(other *spec.Element) bool {
		return other.First != element.First && ElementName(s.language, other) == name
	}
	switch {
	case name != "" && element.Names.Gloss.Words == "" && !anyNode(root, func(n *spec.Node) bool { return slices.ContainsFunc(n.Values(), namesake) }):
		words = s.language.Say(theNamed, name)
	case name != "" || s.language == phrasing.German: // in German a code follows at once, and would run into a bare place
		words = s.language.Say(theNamed, cmp.Or(name, element.Name)) + " (" + words + ")"
	}
	s.elementWords[element] = words
	return words
}

func anyNode(node *spec.Node, fits func(*spec.Node) bool) bool {
	return fits(node) || slices.ContainsFunc(node.Children, func(child *spec.Node) bool { return anyNode(child, fits) })
}

func (j *Judge) factWords(fact *spec.Fact, subject *spec.Element) string {
	name := cmp.Or(j.language.Say(fact.Words), fact.Name)
	switch subject {
	case nil:
		return j.language.Say(theNamed, name)
	case j.book.Spec.Sender:
		return j.language.Say(sendersFact, name)
	case j.book.Spec.Receiver:
		return j.language.Say(receiversFact, name)
	}
	return j.language.Say(factOf, name, j.valueWords(subject))
}

func (s *Space) voice(sc *scope) wording.Voice {
	return wording.Voice{Element: s.valueWords, AtHand: sc.place().element}
}

// noun words a value for a case.
func (s *Space) noun(sc *scope, e spec.Expr) string { return s.language.Say(s.voice(sc).Noun(e)) }

// clauses words a truth and its negation.
func (s *Space) clauses(sc *scope, e spec.Expr) (yes, no string) {
	if call, ok := e.(spec.Call); ok && s.language == phrasing.English {
		if mask, ok := literalMask(call); ok {
			text, form := s.noun(sc, call.Args[0]), wording.Mask(mask)
			return s.language.Say(is, text, form), s.language.Say(isNot, text, form)
		}
	}
	return s.language.Say(s.voice(sc).Clause(e, true)), s.language.Say(s.voice(sc).Clause(e, false))
}

// Times words a count as in "occurs 3 times".
func Times(l phrasing.Language, n int) string {
	if n == 1 {
		return l.Say(once)
	}
	return l.Say(multipleTimes, strconv.Itoa(n))
}

// literalMask returns the mask of a call of shape.
func literalMask(call spec.Call) (string, bool) {
	if call.Function != "shape" {
		return "", false
	}
	mask, ok := call.Args[1].(spec.Literal)
	return mask.Text, ok
}
