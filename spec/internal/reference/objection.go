package reference

import "github.com/ahbgen/ahbgen/spec"

// Severity says how grave an objection is.
type Severity uint8

// The severities. Only an error makes a message invalid.
const (
	None Severity = iota
	Warning
	Error
)

func (s Severity) String() string { return [...]string{"none", "warning", "error"}[s] }

// A Kind says what an objection is about, in words that follow the item's path.
type Kind string

// The kinds of objections.
const (
	Missing    Kind = "is missing"
	Forbidden  Kind = "is not allowed"
	Malformed  Kind = "breaks the MIG"
	Refused    Kind = "fails its cell"
	Unlisted   Kind = "has a code that the MIG does not list"
	WrongCount Kind = "comes too seldom or too often"
	TooSeldom  Kind = "has a code too seldom"
	TooOften   Kind = "has a code too often"
	BrokenRule Kind = "breaks a rule"
	NoUseCase  Kind = "names no use case"
)

// An Objection is a fault that the interpreter has found.
type Objection struct {
	Kind     Kind
	Severity Severity
	Node     *spec.Node
	Element  *spec.Element // nil if the node as a whole is meant
	// Place is where it was judged. That is the group around a node that is missing, forbidden or counted.
	Place *Place

	// Each of these is set if it is to blame.
	Cell    *spec.Cell
	Rule    *spec.Rule
	Package *spec.Package
	Code    string

	// byGuide says that the MIG itself requires what is missing.
	byGuide bool
}

// Path returns the path of the item.
func (o Objection) Path() string {
	if o.Element != nil {
		return o.Element.Path
	}
	return o.Node.Path
}

// Name returns what a finding calls its rule: the name of a rule in prose, or the path of a row.
func (o Objection) Name() string {
	if o.Rule != nil {
		return o.Rule.Name
	}
	return o.Path()
}
