package ahb

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A Count holds a cell as it judges how often its item has come, once an instance of Per has ended.
type Count struct {
	// Node is the item, or the group that it opens.
	Node, Per mig.NodeID
	Occurs    eval.Predicate
	Surplus   eval.Predicate // tests for too many; nil if there cannot be
	Clauses   []CountClause
}

// A CountClause is a clause without what can only be decided at the item.
type CountClause struct {
	Requires bool
	// Applies leaves the counts out, and Holds does not. Nil is true.
	Applies, Holds eval.Predicate
	If             Logic
}

// Holds judges the count. An item that is absent or forbidden passes, since that is a fault of its own.
// Any clause may allow the count, but one that requires the item also insists on its minimum.
func (c *Count) Holds(s *eval.Scope) calc.Truth {
	if c.Occurs(s) != calc.True {
		return calc.True
	}
	allowed, met, enough := calc.False, calc.False, calc.True
	for _, clause := range c.Clauses {
		applies, holds := s.Holds(clause.Applies), s.Holds(clause.Holds)
		if allowed, met = allowed.Or(applies), met.Or(holds); clause.Requires {
			enough = enough.And(calc.Not(applies).Or(holds))
		}
	}
	if allowed == calc.False {
		return calc.True
	}
	if enough != calc.True && c.Surplus != nil {
		enough = enough.Or(c.Surplus(s))
	}
	return met.And(enough)
}
