package grammar

import (
	"strings"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// A PredicateKind says what a node of a predicate's syntax tree is.
type PredicateKind uint8

// The kinds of node. Each comment gives the form and the fields that hold its parts.
const (
	PredicateWord       PredicateKind = iota // Text: a term, a lookup's field or a literal, which only the spec can tell
	PredicateQuoted                          // "Text"
	PredicatePath                            // Path
	PredicateOr                              // Operands[0] or Operands[1] or …
	PredicateAnd                             // Operands[0] and Operands[1] and …
	PredicateNot                             // not Operands[0]; also around != and "not in"
	PredicateSome                            // some Operands[0] where Operands[1]
	PredicateExists                          // exists Operands[0]
	PredicateCompare                         // Operands[0] Text Operands[1], perhaps within Operands[2]
	PredicateIn                              // Operands[0] in (Operands[1], …)
	PredicateInField                         // Operands[0] in Operands[1]
	PredicateArithmetic                      // Operands[0] Text Operands[1]
	PredicateNegate                          // -Operands[0]
	PredicateCall                            // Text(Operands[0], …)
	PredicateWhere                           // Operands[0] where Operands[1], as an argument
	PredicateAsk                             // ask Text(Operands[0], …)
	PredicateAll                             // all Operands[0] have Operands[1]; the first may be a PredicateWhere
	PredicateRange                           // Text Variable in Operands[0], where Text is "other", "earlier" or empty
	PredicateFor                             // Operands[0] for Operands[1], as an argument; the second may be a PredicateWhere
)

// A Predicate is a node of a predicate's syntax tree.
type Predicate struct {
	// Position is that of the operator if one stands between the operands, and else that of the first word.
	Position Position
	Kind     PredicateKind
	Text     string
	Path     *Path
	Operands []*Predicate
	Variable string // the name that a range gives to its repeat, if any
}

// ParsePredicate parses the text of a condition, rule or term. Its error is an *Error.
func ParsePredicate(text string) (*Predicate, error) {
	tokens, err := predicateTokens(text)
	if err != nil {
		return nil, err
	}
	return predicateTree(tokens, predicateParser(), (*predicateBuilder).or)
}

// ParseRange parses a range that stands alone, such as "x in SG6 where p". Its error is an *Error.
func ParseRange(text string) (*Predicate, error) {
	tokens, err := predicateTokens(text)
	if err != nil {
		return nil, err
	}
	if len(tokens) > 1 && tokens[1].Value == "in" && predicateTermName.MatchString(tokens[0].Value) {
		tokens[0].Type = predicateSymbols["Variable"]
	}
	return predicateTree(tokens, rangeParser(), (*predicateBuilder).selection)
}

func predicateTree[T any](tokens []lexer.Token, parser *participle.Parser[T], build func(*predicateBuilder, *T) *Predicate) (*Predicate, error) {
	syntax, err := parsePredicateTokens(parser, tokens)
	if err != nil {
		return nil, err
	}
	var builder predicateBuilder
	tree := build(&builder, syntax)
	if builder.err != nil {
		return nil, builder.err
	}
	return tree, nil
}

// VariablePath reads a word such as x/RFF+Z18.1154 or x.1050 as the name of a variable and a path from there.
// The name is empty for a word of another form. Its error is an *Error.
func (p *Predicate) VariablePath() (name string, path *Path, err error) {
	parts := predicateVariablePath.FindStringSubmatch(p.Text)
	if p.Kind != PredicateWord || parts == nil {
		return "", nil, nil
	}
	rest := strings.TrimPrefix(parts[2], "/")
	path, err = parsePathAt(rest, pathAdvance(p.Position, strings.TrimSuffix(p.Text, rest)), false)
	return parts[1], path, err
}
