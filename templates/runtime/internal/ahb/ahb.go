// Package ahb holds the tables of a handbook: its rows, cells and conditions, and the rules in prose.
package ahb

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// An Edition is one issue of the AHB.
type Edition struct {
	Name string
	// From is the first day in force, as YYYY-MM-DD, or empty if no date picks the edition.
	From string
	// Until is the last day in force, or empty if none is known.
	Until    string
	PIDs     []edifact.UseCase
	Coverage edifact.Coverage
	// Selectors pick the use cases that have no PID.
	Selectors []Selector
	Rows      []Row
	Doubts    []Doubt
	// Lists are the answer codes of its release.
	Lists calc.Lists
}

// A Doubt marks a row, or its absence, as uncertain in some PIDs. A fault against it is only a warning.
type Doubt struct {
	// Item is as in a [Row]. With /* it stands for all inside a node too, and * stands for the message.
	Item string
	// PIDs are separated by blanks. None means all.
	PIDs string
}

// A Selector says which messages belong to a use case without a PID. Its name stands in for one.
type Selector struct {
	PID  string
	When eval.Predicate
}

// AnyCode is the code of the row for all values that have no row of their own.
const AnyCode = "*"

// A Row gives an item its cell in some PIDs. An item without a row is not part of a PID.
type Row struct {
	// Item is the path of a node or field, or of a field with =CODE.
	Item string
	Cell *Cell
	// PIDs are separated by blanks. None means all.
	PIDs string
}

// A Cell is a compiled status expression. The zero value is optional.
type Cell struct {
	Text string
	Keys []string
	Hint lang.Words
	// Reading says that the spec departs from the printed cell. If it cannot require the item, neither does the MIG.
	Reading bool

	Required   bool           // without a condition
	RequiredIf eval.Predicate // nil if never, or always
	AllowedIf  eval.Predicate // nil if always
	ValidIf    eval.Predicate // judges an item that is there; nil if AllowedIf says it all

	Packages []Package
	Count    *Count // nil without repetition keys
	// Clauses repeat the expression as data, to explain a finding.
	Clauses []Clause
}

// A Package limits how often a code occurs in the repeats of its segment.
type Package struct {
	Key      string
	Min, Max int            // Max is negative if there is none
	If       eval.Predicate // nil if always
	// Counted, if set, counts the code in another way.
	Counted *Counted
}

// Counted tells how often a code comes, as seen from one of the segments that are counted over.
type Counted struct {
	Earlier, All func(*eval.Scope) edifact.Decimal
	First        eval.Predicate // tests for the first of these segments
}

// A Clause is a status with its condition, which is nil if it has none.
type Clause struct {
	Requires bool
	If       Logic
}

// Logic is a *Condition, an AllOf, a OneOf or an AnyOf.
type Logic interface{ Operands() []Logic }

type (
	// AllOf is ∧.
	AllOf []Logic
	// OneOf is a chain of ⊻: exactly one.
	OneOf []Logic
	// AnyOf is ∨.
	AnyOf []Logic
)

// Operands implements [Logic].
func (l AllOf) Operands() []Logic { return l }

// Operands implements [Logic].
func (l OneOf) Operands() []Logic { return l }

// Operands implements [Logic].
func (l AnyOf) Operands() []Logic { return l }

// Operands implements [Logic].
func (*Condition) Operands() []Logic { return nil }

// A Condition is a key of the AHB with its explanation.
type Condition struct {
	Key string

	When    eval.Predicate
	Because lang.Words // When as a clause
	// Since is the same clause for when it is true, with the codes that the message has. It may be empty.
	Since Phrase
	// Decides says that When counts while the item's presence is decided.
	Decides bool
	// Lapsed says that When is true where the key drops out, which is no reason for anything.
	Lapsed bool

	Check eval.Predicate
	Must  Phrase // what Check wants, in words that follow "must"
	// Partners says that When only looks for what Must names anyway.
	Partners bool
	// Unmet names a partner for which Check fails. It may be empty. The first of its values that is known stands for {0}.
	Unmet Phrase
	// List names the list of answer codes in which Check looks the value up. It is nil if there is none.
	List func(*eval.Scope) calc.Text
	// Means is what a shared key stands for. It explains a fault where Must is empty.
	Means Logic
	// APERAK is the code with which a partner answers a failed Check. It is empty if none describes the fault.
	APERAK string

	Reads []mig.Path
}

// A Phrase is a part of a sentence that may show values of the message.
type Phrase struct {
	lang.Words
	// Values fills the placeholders {0}, {1} and so on. It may be nil.
	Values func(*eval.Scope, lang.Speaker) []string
}

// A Rule is a demand that BDEW states in prose.
type Rule struct {
	Name string
	// Item is the path of a node or field.
	Item string
	// PIDs are separated by blanks. None means all.
	PIDs string
	// NeedsLedger marks a rule that looks at another message.
	NeedsLedger bool

	When  func(*eval.Scope) bool // nil if always
	Check eval.Predicate
	Doubt eval.Predicate // nil if none

	Severity edifact.Severity
	Code     edifact.Code
	Keys     []string
	APERAK   string
	// Reads is set with APERAK, since that reply may quote what the check reads.
	Reads []mig.Path

	// Says is the whole sentence, in which {0} is the value at hand unless it has Values. Without it, the sentence is built from Must.
	Says Phrase
	Must Phrase
}

// MayRequire reports whether the cell requires its item, always or under a condition.
func (c *Cell) MayRequire() bool { return c.Required || c.RequiredIf != nil }

// Judgement returns the predicate that an item which is there must meet, or nil.
func (c *Cell) Judgement() eval.Predicate {
	if c.ValidIf != nil {
		return c.ValidIf
	}
	return c.AllowedIf
}
