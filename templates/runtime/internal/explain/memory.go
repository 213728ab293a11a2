package explain

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// memory keeps what all findings about one row share, since a file tends to repeat its faults. The tables bound its size.
type memory struct {
	outlines map[*ahb.Cell]outline
	titles   map[*mig.Node]lang.Words
	meanings map[meaningKey]string
	hints    map[hintKey]string
}

// An outline holds the conditions of all clauses of a cell.
type outline struct {
	logic ahb.Logic
	// leaves lists them once each, in order.
	leaves []*ahb.Condition
}

type meaningKey struct {
	condition *ahb.Condition
	view      view
	speaker   lang.Speaker
}

type hintKey struct {
	fact    *eval.Fact
	speaker lang.Speaker
}

// remember returns the value for a key, and works it out only the first time.
func remember[K comparable, V any](known *map[K]V, key K, work func() V) V {
	value, isKnown := (*known)[key]
	if !isKnown {
		if value = work(); *known == nil {
			*known = map[K]V{}
		}
		(*known)[key] = value
	}
	return value
}

func (e *Explainer) title(n *mig.Node) string { return e.Word(remember(&e.titles, n, n.Title)) }

func (e *Explainer) howToSupply(fact *eval.Fact) string {
	return remember(&e.hints, hintKey{fact, e.Speaker}, func() string { return e.Say(fault.SupplyFact, fact.Name, e.Word(fact.Words)) })
}

func (m *memory) outlineOf(cell *ahb.Cell) outline {
	return remember(&m.outlines, cell, func() outline {
		var clauses ahb.AnyOf
		for _, clause := range cell.Clauses {
			if clause.If != nil {
				clauses = append(clauses, clause.If)
			}
		}
		return outline{clauses, appendLeaves(nil, clauses)}
	})
}

// appendLeaves adds the conditions of an expression that the list lacks.
func appendLeaves(list []*ahb.Condition, l ahb.Logic) []*ahb.Condition {
	if c, isLeaf := l.(*ahb.Condition); isLeaf {
		return appendNew(list, c)
	}
	for _, operand := range l.Operands() {
		list = appendLeaves(list, operand)
	}
	return list
}
