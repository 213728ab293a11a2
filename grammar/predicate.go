package grammar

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
	PredicateAsk                             // ask Text(Operands[0])
)

// A Predicate is a node of a predicate's syntax tree.
type Predicate struct {
	// Position is that of the operator if one stands between the operands, and else that of the first word.
	Position Position
	Kind     PredicateKind
	Text     string
	Path     *Path
	Operands []*Predicate
}

// ParsePredicate parses the text of a condition, rule or term. Its error is an *Error.
func ParsePredicate(text string) (*Predicate, error) {
	tokens, err := predicateTokens(text)
	if err != nil {
		return nil, err
	}
	syntax, err := parsePredicateTokens(tokens)
	if err != nil {
		return nil, err
	}
	var builder predicateBuilder
	tree := builder.or(syntax)
	if builder.err != nil {
		return nil, builder.err
	}
	return tree, nil
}
