package grammar

import (
	"strconv"
	"strings"
)

// Status is the word that opens a clause.
type Status uint8

// The statuses of an AHB.
const (
	Muss Status = iota // required; also written M
	Soll               // required if the sender has the data; also written S
	Kann               // optional; also written K
	X                  // an element to fill or a code to use; also the old leading O and U
)

// Requires reports whether a true clause with this status makes its item mandatory.
func (s Status) Requires() bool { return s == Muss || s == X }

// String returns the status as BDEW writes it in full.
func (s Status) String() string {
	switch s {
	case Muss:
		return "Muss"
	case Soll:
		return "Soll"
	case Kann:
		return "Kann"
	case X:
		return "X"
	}
	return "Status(" + strconv.Itoa(int(s)) + ")"
}

// Cell is one cell of an AHB table, such as "Muss [2] Kann".
type Cell struct{ Clauses []Clause }

// Clause is a status and the condition under which it applies.
type Clause struct {
	Status Status
	Expr   *Expr // nil for a bare status, which always applies
}

// String returns the cell in canonical form, which parses to the same tree.
func (c *Cell) String() string {
	words := make([]string, 0, 2*len(c.Clauses))
	for _, clause := range c.Clauses {
		words = append(words, clause.Status.String())
		if clause.Expr != nil {
			words = append(words, clause.Expr.String())
		}
	}
	return strings.Join(words, " ")
}

// Keys returns the cell's distinct keys in order of first use.
func (c *Cell) Keys() []Key {
	var keys []Key
	seen := map[Key]bool{}
	var collect func(*Expr)
	collect = func(e *Expr) {
		if e.Op == Leaf && !seen[e.Key] {
			seen[e.Key] = true
			keys = append(keys, e.Key)
		}
		for _, operand := range e.Operands {
			collect(operand)
		}
	}
	for _, clause := range c.Clauses {
		if clause.Expr != nil {
			collect(clause.Expr)
		}
	}
	return keys
}

// Op says how an [Expr] joins its operands.
type Op uint8

// The operators, from the tightest binding to the loosest.
const (
	Leaf Op = iota // no operator: a single key
	Then           // juxtaposition
	And            // ∧, formerly U
	Xor            // ⊻, formerly X; a chain means exactly one
	Or             // ∨, formerly O; also typed as V
)

var opSeparators = [...]string{Then: " ", And: " ∧ ", Xor: " ⊻ ", Or: " ∨ "}

// Expr is a condition: a key, or two or more operands joined by one operator.
//
// A chain of one operator is one node. A chain in brackets keeps its own node, since "([1] ⊻ [2]) ⊻ [3]" does not mean
// "[1] ⊻ [2] ⊻ [3]".
type Expr struct {
	Op       Op
	Operands []*Expr  // none in a Leaf
	Key      Key      // of a Leaf
	Position Position // of the first key
}

// String returns the expression in canonical form, which parses to the same tree. Like BDEW, it brackets mixed
// operators even where their binding would do, unless that could nest deeper than the limit.
func (e *Expr) String() string {
	var b strings.Builder
	e.write(&b, e.height() <= maxDepth)
	return b.String()
}

func (e *Expr) write(b *strings.Builder, clarify bool) {
	if e.Op == Leaf {
		b.WriteString(e.Key.String())
		return
	}
	for i, operand := range e.Operands {
		if i > 0 {
			b.WriteString(opSeparators[e.Op])
		}
		needed := operand.Op >= e.Op
		helpful := clarify && operand.Op != Leaf && e.Op > And
		if needed || helpful {
			b.WriteByte('(')
			operand.write(b, clarify)
			b.WriteByte(')')
		} else {
			operand.write(b, clarify)
		}
	}
}

func (e *Expr) height() int {
	height := 0
	for _, operand := range e.Operands {
		height = max(height, operand.height()+1)
	}
	return height
}
