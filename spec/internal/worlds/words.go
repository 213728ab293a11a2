package worlds

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// Label returns the short name of a node: the last step of its path, such as MOA+12 or SG1+MS.
func Label(node *spec.Node) string {
	if node.Parent == nil {
		return "the message"
	}
	return node.Path[strings.LastIndex(node.Path, "/")+1:]
}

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

// functionNouns and functionClauses word the built-in functions. A digit after $ stands for that argument.
var (
	functionNouns = map[string]string{
		"abs": "$1 without its sign", "clock": "the time of day of $1", "cluster": "the cluster of $2", "day": "the day of $1",
		"decimals": "the number of decimals in $1", "divide": "$1 / $2", "length": "the length of $1",
		"message": "the message's number in the file", "number": "$1", "otherwise": "$1", "receiver": "the receiver in UNB",
		"round": "$1, rounded,", "sender": "the sender in UNB", "text": "$1", "trimmed": "$1 without trailing zeros",
		"workdays": "the number of working days from $1 to $2", "year": "the year of $1", "zone": "the offset from UTC of $1",
	}
	functionClauses = map[string][2]string{
		"checkdigit": {"$1 has the right check digit", "$1 has a wrong check digit"},
		"contains":   {"$1 contains $2", "$1 lacks $2"},
		"gs1":        {"$1 has the right GS1 check digit", "$1 has a wrong GS1 check digit"},
		"leap":       {"$1 to $2 touches a leap year", "$1 to $2 touches no leap year"},
		"shape":      {"$1 has the form $2", "$1 does not have the form $2"},
		"starts":     {"$1 starts with $2", "$1 does not start with $2"},
		"summer":     {"$1 falls in summer time", "$1 falls in winter time"},
	}
)

func (sc *scope) fill(pattern string, args []spec.Expr) string {
	var pairs []string
	for i, arg := range args {
		pairs = append(pairs, "$"+strconv.Itoa(i+1), sc.noun(arg))
	}
	return strings.NewReplacer(pairs...).Replace(pattern)
}

// noun words a value for an example.
func (sc *scope) noun(e spec.Expr) string {
	switch e := e.(type) {
	case spec.AtHand:
		return valueWords(sc.place().element)
	case spec.Value:
		return valueWords(e.Ref.Element)
	case spec.Literal:
		if e.Of == spec.Text {
			return strconv.Quote(e.Text)
		}
		return e.Text
	case spec.Negate:
		return "minus " + sc.noun(e.Operand)
	case spec.Arithmetic:
		return "(" + sc.noun(e.Left) + " " + e.Op + " " + sc.noun(e.Right) + ")"
	case spec.Ordinal:
		return "the repeat number of " + Label(e.Node)
	case spec.Sum:
		if e.Term == nil {
			return "the number of " + Label(e.Over.Target())
		}
		return "the sum of " + sc.noun(e.Term)
	case spec.Other:
		return lookupWords(e.Lookup) + "'s " + strconv.Quote(e.Field)
	case spec.Call:
		if pattern, ok := functionNouns[e.Function]; ok {
			return sc.fill(pattern, e.Args)
		}
	}
	return e.String()
}

func lookupWords(lookup *spec.Lookup) string {
	return "the " + cmp.Or(lookup.Words.English, lookup.Name)
}

// clauses words an opaque truth and its negation.
func (sc *scope) clauses(e spec.Expr) (yes, no string) {
	switch e := e.(type) {
	case spec.Call:
		if mask, ok := literalMask(e); ok {
			text, form := sc.noun(e.Args[0]), maskWords(mask)
			return text + " is " + form, text + " is not " + form
		}
		if patterns, ok := functionClauses[e.Function]; ok {
			return sc.fill(patterns[0], e.Args), sc.fill(patterns[1], e.Args)
		}
	case spec.Compare:
		yes, no = sc.noun(e.Left)+" equals "+sc.noun(e.Right), sc.noun(e.Left)+" differs from "+sc.noun(e.Right)
		if e.Within != nil {
			return yes + " within " + e.Within.Text, no + " by more than " + e.Within.Text
		}
		return yes, no
	case spec.Other:
		other := lookupWords(e.Lookup)
		switch e.Asks {
		case spec.Found:
			return other + " is known", other + " is not known"
		case spec.FirstMention:
			return other + " is named for the first time", other + " is named a second time"
		case spec.HasValue:
			return sc.noun(e.Value) + " is in " + sc.noun(e), sc.noun(e.Value) + " is not in " + sc.noun(e)
		}
	}
	return e.String() + " holds", e.String() + " does not hold"
}
