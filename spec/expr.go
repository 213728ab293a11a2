package spec

import "time"

// A Type is what an expression yields.
type Type uint8

// The types of the predicate language.
const (
	Text Type = iota
	Number
	Date
	Truth
)

// An Expr is a predicate, or part of one, with its paths resolved and its types checked.
// Terms are expanded, and every repeat is spelled out as a Some or a Sum.
type Expr interface {
	Type() Type
	// String prints the expression in a canonical form, with full paths. Equal strings have equal meanings.
	String() string
}

// A Ref leads from a node at hand down to a node or element.
type Ref struct {
	// From is the root, a group or segment that encloses the place, or a step of an enclosing Some or Sum.
	From    *Node
	Steps   []*Node  // each a child of the one before; may be empty
	Element *Element // nil for the node itself

	// While a predicate is resolved, these number the range whose repeat From is, and the one that goes through Steps. The place is 0.
	of, binds int
}

// Target returns the node that the path ends at.
func (r Ref) Target() *Node {
	if len(r.Steps) == 0 {
		return r.From
	}
	return r.Steps[len(r.Steps)-1]
}

type (
	// A Literal is a code, text, number or date.
	Literal struct {
		Of   Type
		Text string    // as written, without quotes
		Time time.Time // of a date: the German wall clock, held as UTC
	}

	// AtHand is the value of the element whose cell or rule this is.
	AtHand struct{ Of Type }

	// A Value reads an element. None of its steps repeats.
	Value struct{ Ref Ref }

	// Exists tests for a node or element. None of its steps repeats.
	Exists struct{ Ref Ref }

	// Some holds if Where does for one instance of the node that Over leads to. Inside Where, all steps are at hand.
	Some struct {
		Over  Ref
		Where Expr // nil for any instance
		Among Among
		// Often says that it is asked for many repeats within one instance of Over.From.
		Often bool
	}

	// A Sum adds up Term over the instances of the node that Over leads to. A count has no Term.
	Sum struct {
		Over  Ref
		Term  Expr // nil, or a value of the repeat
		Where Expr // may be nil
		// Keys holds, for a sum over the streamed group, the equalities of "where" that reach outside it.
		Keys  []SumKey
		Among Among
		Often bool // as in Some
	}

	// A Pick chooses one of the Terms of its ranges. It is unknown if there is none.
	Pick struct {
		Which Choice
		From  []Sum // one for each variant that the path fits
	}

	// Outer stands inside a range for what was so before it began. It reads a repeat that the range takes out of hand.
	Outer struct {
		Operand Expr
		Up      int // how many of the ranges around it it steps out of, from 1
	}

	// A SumKey picks the instances whose Inner value equals the Outer one.
	SumKey struct{ Inner, Outer Expr }

	// Not negates a truth.
	Not struct{ Operand Expr }

	// And holds if all of its operands do.
	And struct{ Operands []Expr }

	// Or holds if one of its operands does.
	Or struct{ Operands []Expr }

	// Compare relates two values of one type. Op is one of = < <= > >=, since != becomes Not.
	// A text that is compared with a literal becomes In.
	Compare struct {
		Op          string
		Left, Right Expr
		Within      *Literal // the tolerance of = on numbers, or nil
	}

	// In tests a text against codes.
	In struct {
		Operand Expr
		Codes   []string
	}

	// Arithmetic applies one of + - * to two numbers. Division is the function divide(a, b, places).
	Arithmetic struct {
		Op          string
		Left, Right Expr
	}

	// Negate changes a number's sign.
	Negate struct{ Operand Expr }

	// Ordinal tells which repeat of a node at hand this is.
	Ordinal struct {
		Node *Node
		of   int // as in Ref
	}

	// A Call applies a built-in function.
	Call struct {
		Function string
		Args     []Expr
		Result   Type
	}

	// Ask is the answer to an outside question, a text.
	Ask struct {
		Fact    *Fact
		Subject Expr // a Value, AtHand or a text
		ShownBy Expr // the Value whose code may answer, or nil
	}

	// Other is a question about another message.
	Other struct {
		Lookup *Lookup
		Key    []Expr
		Asks   OtherQuestion
		Field  string // of ReadField and HasValue
		Value  Expr   // of HasValue
		Result Type
	}
)

// Among narrows a range by the repeat that is at hand outside it. The zero value leaves all.
type Among struct {
	// Self is the node at hand: the one ranged over, or a variant of it. It is left out.
	Self *Node
	// Earlier also leaves out the repeats that follow it.
	Earlier bool
}

// A Choice says which value a Pick takes.
type Choice string

// The choices, named as in a predicate.
const (
	Least    Choice = "least"
	Greatest Choice = "greatest"
	Previous Choice = "previous" // that of the last repeat
)

// An OtherQuestion says what an Other wants to know.
type OtherQuestion uint8

// The questions about another message.
const (
	Found        OtherQuestion = iota // found(lookup)
	FirstMention                      // first(lookup)
	ReadField                         // lookup.field, typed by its context
	HasValue                          // value in lookup.field
)
