package spec

import (
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/grammar"
)

// An Edition is one issue of the AHB, with everything that it inherits filled in.
type Edition struct {
	Position Position
	Name     string
	From     time.Time // the first day in force; zero if it applies only on request
	Until    time.Time // the last day in force, if its file states one; see [Spec.PeriodOf]
	// Preceded says that an earlier edition of the version is not in the spec.
	Preceded bool
	Sources  []string
	// Releases name the shared lists of answer codes that hold while it is in force.
	Releases []string
	PIDs     []PID
	// Selectors pick, in this order, the use cases that a message does not name by a PID.
	Selectors []Selector
	// Rows are in the MIG's order: a node, then its elements, each before its codes.
	Rows       []*Row
	Conditions []*Condition // in the order of their keys
	Doubts     Doubts

	// lists is nil unless the editions name different releases; see [Spec.ListsOf].
	lists []*List
}

// A PID (Prüfidentifikator) names a use case.
type PID struct{ ID, Name string }

// A Selector says which messages belong to a use case without a PID. Its name stands in for one.
type Selector struct {
	PID      string
	When     Expr
	WhenText string
}

// AnyCode is the code of the row for all values that have no row of their own in a PID.
const AnyCode = "*"

// A Row holds the cells of a node, of one of its elements, or of one code of that element.
type Row struct {
	Position Position
	Node     *Node
	Element  *Element // nil in a node's row
	Code     string   // empty except in a code's row
	// Cells has no entry for a PID that does not use the item. PIDs with the same cell share one *Cell.
	Cells map[string]*Cell
}

// Path returns the row's key, such as SG5/DOC.1001=380.
func (r *Row) Path() string {
	switch {
	case r.Element == nil:
		return r.Node.Path
	case r.Code == "":
		return r.Element.Path
	}
	return r.Element.Path + "=" + r.Code
}

// A Cell is a status expression, bound to its place.
type Cell struct {
	Position        Position
	Printed         string // with white space evened out; may be empty beside a reading
	Reading, Reason string
	// Review marks a reading that import could only guess, until a person has held it against the handbook.
	Review bool
	// ReadingPosition is where a level holds the reading. It is zero unless the reading is inherited.
	ReadingPosition Position

	// Keys are those of the printed cell in order, without hints and named keys.
	Keys  []string
	Hints []*Condition

	// Clauses are those that are checked: the reading's, if there is one.
	Clauses []Clause
	// PrintedClauses are those of the printed cell.
	PrintedClauses []Clause
	Packages       []Package
	// Counting says where and what the clauses' Count is about. It is nil if none of them has one.
	Counting *Counting
}

// Counting names what a cell's repetition keys count.
type Counting struct {
	// Node is the cell's node, or the group that it opens. Its repeats are counted once an instance of Per has ended.
	Node, Per *Node
	// Occurs tests whether there is one at all. If not, presence alone decides.
	Occurs Expr
}

// A Clause is a status with its condition. Hints are gone, and packages are replaced by their prerequisites.
// A nil *Logic is true.
type Clause struct {
	Status grammar.Status
	// Presence decides whether the item is due. Its leaves count with their When alone;
	// those that have none, or whose When reads the value at hand, have dropped out.
	Presence *Logic
	// Whole judges an item that is there. Its leaves count with When and Check.
	Whole *Logic
	// Count judges how often the item has come; see [Counting]. Only its leaves with Times have a Check.
	// Counts says whether the clause applies there: it is Count without those checks.
	Count, Counts *Logic
}

// A Package limits how often a code occurs while its prerequisite holds.
type Package struct {
	Key          string
	Min, Max     int // Max may be grammar.Unbounded
	Prerequisite *Logic
	// Counted is nil where the code is counted over the repeats of its segment, or of the group that this opens.
	Counted *Counted
}

// Counted tells how often a code comes where a package counts it, as seen from one of its segments.
type Counted struct {
	Earlier, All Expr // the counts before that segment, and in all
	First        Expr // tests whether the segment is the first that is counted over, whatever its code
}

// Logic is a cell's expression: a leaf, or two or more operands.
type Logic struct {
	Op       grammar.Op // Leaf, And (which juxtaposition has become), Xor or Or
	Operands []*Logic
	Use      *Use // of a leaf
}

// A Condition is the definition of a key, as the spec writes it.
type Condition struct {
	Position           Position
	Key                string
	Kind               grammar.KeyKind
	When, Check, Doubt string
	Means              string
	SenderOnly         bool
	Open               bool
	OpenText           string
	Hint, Says         Words
	Because            Words // for the premise, where Says is taken by the demand
	Fingerprint        string
	// If, Each, Match, Times and Per are as the spec writes them.
	If, Each, Match, Times, Per string
	// Counted is a package's list of that name, as one line of YAML.
	Counted string
	// IsHint says that the key decides nothing, whatever its number.
	IsHint bool
	// meaningPosition is where it is defined, in the handbook or in a level. It is zero for a fingerprint that no level defines.
	meaningPosition Position
	// Uses holds one entry for each distinct way in which the condition resolves. It is empty for hints, packages and unused keys.
	Uses []*Use

	// mayBeZero marks an open repetition key that leaves open whether its item is due: "once for each X" may mean never.
	mayBeZero bool
}

// LeavesPresenceOpen reports whether the condition is open and may decide whether its item is due, and not only judge one that is there.
func (c *Condition) LeavesPresenceOpen() bool {
	return c.mayBeZero || c.Open && c.Kind != grammar.Format && c.Kind != grammar.Repetition && c.Kind != grammar.Shared
}

// A Use is a condition with its paths resolved from a place. Places that resolve it alike share one *Use.
// A sender-only or open condition has no expressions and is unknown; see also [Condition.LeavesPresenceOpen].
type Use struct {
	Condition          *Condition
	Place              *Node  // the first place that resolves it this way
	When, Check, Doubt Expr   // each may be nil
	Means              *Logic // of a UB key, which counts as a check
	// Premise says that When is the key's "if", and Lapsed that it is the opposite: the leaf holds where the key drops out.
	Premise, Lapsed bool
	// Times is set if Check counts the item.
	Times *Times
}

// Times is what a repetition key demands, taken apart for a finding.
type Times struct {
	Min, Max int // Max may be grammar.Unbounded
	Counting Counting
	// Each holds the repeats that it is due for, and Match the counted ones that serve one of them. Each may be nil.
	Each, Match Expr
	// Surplus tests for too many, as against too few. It is nil without a Max.
	Surplus Expr
}

// Uses lists the conditions that the cell evaluates, those behind shared keys and packages included.
func (c *Cell) Uses() []*Use {
	var uses []*Use
	for _, clause := range c.Clauses {
		uses = append(uses, clause.Whole.Uses()...)
	}
	for _, p := range c.Packages {
		uses = append(uses, p.Prerequisite.Uses()...)
	}
	return uses
}

// Uses lists the conditions of an expression, which may be nil, and those that its shared keys stand for.
func (l *Logic) Uses() []*Use {
	switch {
	case l == nil:
		return nil
	case l.Use != nil:
		return append([]*Use{l.Use}, l.Use.Means.Uses()...)
	}
	return slices.Concat(each(l.Operands, (*Logic).Uses)...)
}
