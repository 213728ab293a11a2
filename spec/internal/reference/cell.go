package reference

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// A view says whether conditions count with their checks, or only with what decides presence.
type view bool

const (
	presence view = false
	whole    view = true
)

// logic evaluates a cell's expression, of which nil is true.
func (p *Place) logic(l *spec.Logic, v view) Truth {
	if l == nil {
		return True
	}
	if l.Op == grammar.Leaf {
		return p.condition(l.Use, v)
	}
	var count [True + 1]int
	for _, operand := range l.Operands {
		count[p.logic(operand, v)]++
	}
	switch {
	case l.Op == grammar.And && count[False] > 0, l.Op == grammar.Xor && count[True] > 1:
		return False
	case l.Op == grammar.Or && count[True] > 0:
		return True
	case count[Unknown] > 0:
		return Unknown
	}
	return TruthOf(count[True] > 0)
}

func (p *Place) condition(use *spec.Use, v view) Truth {
	switch c := use.Condition; {
	case c.SenderOnly || c.IsHint || c.Open:
		return Unknown
	case p.lenient && use.Doubt != nil && p.Truth(use.Doubt) == True:
		return Unknown
	case v == presence:
		return p.Truth(use.When)
	}
	return min(p.Truth(use.When), p.Truth(use.Check), p.logic(use.Means, whole))
}

func mayRequire(cell *spec.Cell) bool {
	return slices.ContainsFunc(cell.Clauses, func(c spec.Clause) bool { return c.Status.Requires() })
}

// Requires tests whether a cell demands its item.
func (p *Place) Requires(cell *spec.Cell) Truth {
	due := False
	for _, clause := range cell.Clauses {
		if clause.Status.Requires() {
			due = max(due, p.logic(clause.Presence, presence))
		}
	}
	return due
}

// Allows tests whether a cell lets its item be there at all.
func (p *Place) Allows(cell *spec.Cell) Truth {
	allowed := False
	for _, clause := range cell.Clauses {
		allowed = max(allowed, p.logic(clause.Presence, presence))
	}
	return allowed
}

// Accepts tests whether a cell is content with the item at hand.
func (p *Place) Accepts(cell *spec.Cell) Truth {
	accepted := False
	for _, clause := range cell.Clauses {
		accepted = max(accepted, p.logic(clause.Whole, whole))
	}
	return accepted
}

// acceptsCount tests how often a cell's item has come in the group at hand. One that is absent or forbidden is a fault of its own.
// Any clause may allow the count, but one that requires the item also insists on its minimum.
func (p *Place) acceptsCount(cell *spec.Cell) Truth {
	allowed, met, enough, surplus := False, False, True, False
	for _, clause := range cell.Clauses {
		applies, holds := p.logic(clause.Counts, presence), p.logic(clause.Count, whole)
		if allowed, met = max(allowed, applies), max(met, holds); clause.Status.Requires() {
			enough = min(enough, max(not(applies), holds))
		}
		for _, use := range clause.Count.Uses() {
			if use.Times != nil && use.Times.Surplus != nil {
				surplus = max(surplus, min(p.Truth(use.When), p.Truth(use.Times.Surplus)))
			}
		}
	}
	if allowed == False || p.Truth(cell.Counting.Occurs) != True {
		return True
	}
	return min(met, max(enough, surplus))
}

// severity tests a cell, and says how grave it is if the result is the faulty one: a warning where that hangs on a doubt.
func (p *Place) severity(test func(*Place, *spec.Cell) Truth, cell *spec.Cell, faulty Truth) Severity {
	if test(p, cell) != faulty {
		return None
	}
	lenient := *p
	if lenient.lenient = true; test(&lenient, cell) != faulty {
		return Warning
	}
	return Error
}
