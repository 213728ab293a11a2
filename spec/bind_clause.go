package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
)

// clause derives from an expression as it is written what decides presence, what judges an item, and what counts it.
func (c *cellBinding) clause(status grammar.Status, written *Logic) Clause {
	clause := Clause{Status: status}
	clause.Presence = c.view(written, false, func(use *Use) *Use {
		if !decidesPresence(use, c.place.element) {
			return nil
		}
		return c.uncounted(use)
	})
	clause.Whole = c.view(written, true, c.uncounted)
	for _, use := range written.Uses() {
		if use.Times == nil {
			continue
		}
		if c.counting != nil && c.counting.Per != use.Times.Counting.Per {
			c.found.add(c.position, `the repetition keys of one cell must have the same "per"`)
		}
		c.counting = &use.Times.Counting
	}
	return clause
}

// count returns the part of an expression that can be decided where the item is counted, with the counts or without.
func (c *cellBinding) count(written *Logic, counts bool) *Logic {
	return c.view(written, true, func(use *Use) *Use {
		inside := func(ref Ref) bool { return !c.counting.Per.Within(ref.From) }
		switch {
		case use.Times != nil && counts:
			return use
		case !decidesPresence(use, nil) || slices.ContainsFunc(slices.Concat(Reads(use.When), Reads(use.Doubt)), inside):
			return nil
		case use.Check == nil:
			return use
		}
		return c.derived(use, false)
	})
}

// decidesPresence reports whether a condition can be decided without the item.
func decidesPresence(use *Use, element *Element) bool {
	switch condition := use.Condition; {
	case condition.Kind == grammar.Shared:
		return false
	case condition.SenderOnly, condition.IsHint, condition.LeavesPresenceOpen():
		return true
	case use.Times != nil && use.Times.Each != nil:
		return true
	}
	return use.When != nil && !use.Premise && !readsAtHand(use.When, element)
}

// uncounted returns a condition without its demand on the count, or nil if nothing else is left of it.
func (c *cellBinding) uncounted(use *Use) *Use {
	switch {
	case use.Times == nil:
		return use
	case !decidesPresence(use, nil):
		return nil
	}
	return c.derived(use, false)
}

// A derivation identifies a Use that is made of another: its When alone, or else the opposite of its "if".
type derivation struct {
	of     *Use
	lapsed bool
}

func (c *cellBinding) derived(use *Use, lapsed bool) *Use {
	how := derivation{use, lapsed}
	if c.derivations[how] == nil {
		made := &Use{Condition: use.Condition, Place: use.Place, When: use.When, Doubt: use.Doubt, Premise: use.Premise}
		if c.derivations[how], c.premises[made] = made, c.premises[use]; lapsed {
			made.When, made.Lapsed = negated(c.premises[use]), true
		}
	}
	return c.derivations[how]
}

// view keeps the leaves that pick returns, and spells out where those with an "if" drop out.
// Unless alternatives are strict, one side of a ⊻ is enough for a value, and wherever checks judge an item that is there.
func (c *cellBinding) view(written *Logic, judges bool, pick func(*Use) *Use) *Logic {
	return c.met(c.keep(written, judges, pick))
}

func (c *cellBinding) keep(l *Logic, judges bool, pick func(*Use) *Use) *Logic {
	if l == nil {
		return nil
	}
	if l.Op == grammar.Leaf {
		if use := pick(l.Use); use != nil {
			return &Logic{Op: grammar.Leaf, Use: use}
		}
		return nil
	}
	op, operands := l.Op, each(l.Operands, func(operand *Logic) *Logic { return c.keep(operand, judges, pick) })
	if op != grammar.And && !c.spec.StrictAlternatives {
		// An alternative of which nothing is left holds for now. What is left of the others may no longer tell them apart.
		if slices.Contains(operands, nil) {
			return nil
		}
		checks := judges && slices.ContainsFunc(l.Uses(), func(use *Use) bool { return use.Check != nil || use.Means != nil })
		if checks || c.place.element != nil || c.blurred[l] || !slices.EqualFunc(operands, l.Operands, sameSize) {
			op = grammar.Or
		}
	}
	return joinLogic(op, operands)
}

func sameSize(a, b *Logic) bool { return len(a.Uses()) == len(b.Uses()) }

// met returns an expression that holds where this one does, or has dropped out.
func (c *cellBinding) met(l *Logic) *Logic {
	switch {
	case !slices.ContainsFunc(l.Uses(), func(use *Use) bool { return use.Premise }):
		return l
	case l.Op == grammar.And:
		return joinLogic(grammar.And, each(l.Operands, c.met))
	}
	return joinLogic(grammar.Or, []*Logic{c.applied(l), c.lapsed(l)})
}

// applied returns an expression that holds where this one does, and has not dropped out.
func (c *cellBinding) applied(l *Logic) *Logic {
	switch {
	case l.Op == grammar.Leaf || !slices.ContainsFunc(l.Uses(), func(use *Use) bool { return use.Premise }):
		return l
	case l.Op != grammar.And:
		return joinLogic(grammar.Or, each(l.Operands, c.applied))
	case c.lapsed(l) == nil:
		return c.met(l)
	}
	return joinLogic(grammar.And, []*Logic{c.met(l), joinLogic(grammar.Or, each(l.Operands, c.applied))})
}

// lapsed returns an expression that holds where all keys of this one drop out, or nil if one of them never does.
func (c *cellBinding) lapsed(l *Logic) *Logic {
	if l.Op == grammar.Leaf {
		if !l.Use.Premise {
			return nil
		}
		return &Logic{Op: grammar.Leaf, Use: c.derived(l.Use, true)}
	}
	operands := each(l.Operands, c.lapsed)
	if slices.Contains(operands, nil) {
		return nil
	}
	return joinLogic(grammar.And, operands)
}
