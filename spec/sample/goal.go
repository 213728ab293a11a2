package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// goals holds a cell as predicates, so that one search serves cells and rules alike.
type goals struct {
	requires, allows, accepts spec.Or
	// count holds if the item comes as often as each clause that requires it wants, and as one of them allows.
	count spec.And
}

// undecidable stands for a condition that the message cannot decide, as it cannot decide a question about another.
var undecidable = spec.Other{Asks: spec.Found, Result: spec.Truth}

func (d *draft) goalsOf(cell *spec.Cell) *goals {
	if d.goals[cell] != nil {
		return d.goals[cell]
	}
	g := &goals{}
	var met spec.Or
	for _, clause := range cell.Clauses {
		applies, counts := predicateOf(clause.Presence, false), predicateOf(clause.Count, true)
		g.allows.Operands = append(g.allows.Operands, applies)
		g.accepts.Operands = append(g.accepts.Operands, predicateOf(clause.Whole, true))
		if met.Operands = append(met.Operands, counts); clause.Status.Requires() {
			g.requires.Operands = append(g.requires.Operands, applies)
			g.count.Operands = append(g.count.Operands, implies(predicateOf(clause.Counts, false), counts))
		}
	}
	g.count.Operands = append(g.count.Operands, met)
	d.goals[cell] = g
	return g
}

// predicateOf spells out a cell's expression, with or without the checks of its conditions.
func predicateOf(l *spec.Logic, checks bool) spec.Expr {
	if l == nil {
		return spec.And{}
	}
	var operands []spec.Expr
	for _, operand := range l.Operands {
		operands = append(operands, predicateOf(operand, checks))
	}
	switch l.Op {
	case grammar.And:
		return spec.And{Operands: operands}
	case grammar.Or:
		return spec.Or{Operands: operands}
	case grammar.Xor:
		return exactlyOne(operands)
	}
	if c := l.Use.Condition; c.SenderOnly || c.IsHint || c.Open {
		return undecidable
	}
	if operands = []spec.Expr{l.Use.When}; checks {
		operands = append(operands, l.Use.Check, predicateOf(l.Use.Means, true))
	}
	return spec.And{Operands: slices.DeleteFunc(operands, func(e spec.Expr) bool { return e == nil })}
}

func exactlyOne(operands []spec.Expr) spec.Expr {
	var cases spec.Or
	for i, operand := range operands {
		others := spec.Or{Operands: slices.Delete(slices.Clone(operands), i, i+1)}
		cases.Operands = append(cases.Operands, spec.And{Operands: []spec.Expr{operand, spec.Not{Operand: others}}})
	}
	return cases
}

func implies(premise, conclusion spec.Expr) spec.Expr {
	return spec.Or{Operands: []spec.Expr{conclusion, spec.Not{Operand: premise}}}
}

func ruleGoal(rule *spec.Rule) spec.Expr {
	if rule.When == nil {
		return rule.Check
	}
	return implies(rule.When, rule.Check)
}

// valueGoal joins what an element's own cell and its rules want of a value.
func (d *draft) valueGoal(f *reference.Field) spec.Expr {
	var goal spec.And
	if f.Cell != nil {
		goal.Operands = append(goal.Operands, d.goalsOf(f.Cell).accepts)
	}
	for _, rule := range f.Rules {
		goal.Operands = append(goal.Operands, ruleGoal(rule))
	}
	return goal
}

// selectorGoal holds if the selectors pick the use case. It is true for one that has a PID.
func (d *draft) selectorGoal() spec.Expr {
	var goal spec.And
	for _, selector := range d.edition.Selectors {
		if selector.PID == d.useCase.PID {
			return spec.And{Operands: append([]spec.Expr{selector.When}, goal.Operands...)}
		}
		goal.Operands = append(goal.Operands, spec.Not{Operand: selector.When})
	}
	return spec.And{}
}
