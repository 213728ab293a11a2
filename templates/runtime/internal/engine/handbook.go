package engine

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// A Predicate is a compiled condition or expression.
type Predicate func(*Scope) Truth

// An Edition is one issue of the AHB.
type Edition struct {
	Name string
	// From is the first day in force, as YYYY-MM-DD, or empty if no date picks the edition.
	From     string
	PIDs     []edifact.UseCase
	Coverage edifact.Coverage
	Rows     []Row
}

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
	Hint Words
	// Reading says that the spec departs from the printed cell. If it cannot require the item, neither does the MIG.
	Reading bool

	Required   bool      // without a condition
	RequiredIf Predicate // nil if never, or always
	AllowedIf  Predicate // nil if always
	ValidIf    Predicate // judges an item that is there; nil if AllowedIf says it all

	Packages []Package
	// Clauses repeat the expression as data, to explain a finding.
	Clauses []Clause
}

// A Package limits how often a code occurs in the repeats of its segment.
type Package struct {
	Key      string
	Min, Max int       // Max is negative if there is none
	If       Predicate // nil if always
}

// A Clause is a status with its condition, which is nil if it has none.
type Clause struct {
	Requires bool
	If       Logic
}

// Logic is a *Condition, an AllOf, a OneOf or an AnyOf.
type Logic interface{ operands() []Logic }

type (
	// AllOf is ∧.
	AllOf []Logic
	// OneOf is a chain of ⊻: exactly one.
	OneOf []Logic
	// AnyOf is ∨.
	AnyOf []Logic
)

func (l AllOf) operands() []Logic    { return l }
func (l OneOf) operands() []Logic    { return l }
func (l AnyOf) operands() []Logic    { return l }
func (*Condition) operands() []Logic { return nil }

// A Condition is a key of the AHB with its explanation.
type Condition struct {
	Key string

	When    Predicate
	Because Words // When as a clause
	// Since is the same clause for when it is true, with the codes that the message has. It may be empty.
	Since Phrase
	// Decides says that When counts while the item's presence is decided.
	Decides bool

	Check Predicate
	Must  Phrase // what Check wants, in words that follow "must"
	// Means is what a shared key stands for. It explains a fault where Must is empty.
	Means Logic
	// APERAK is the code with which a partner answers a failed Check.
	APERAK string

	Reads []Path
}

// A Phrase is a part of a sentence that may show values of the message.
type Phrase struct {
	Words
	// Values fills the placeholders {0}, {1} and so on. It may be nil.
	Values func(*Scope) []string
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

	When  func(*Scope) bool // nil if always
	Check Predicate
	Doubt Predicate // nil if none

	Severity edifact.Severity
	Code     edifact.Code
	Keys     []string
	APERAK   string

	// Says is the whole sentence. Without it, the sentence is built from Must.
	Says Phrase
	Must Phrase
}
