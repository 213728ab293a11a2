package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// judge evaluates a predicate of which one result is a fault, and returns the severity of the objection that is due, if any.
func (c *Checker) judge(p eval.Predicate, faulty calc.Truth, at place) edifact.Severity {
	if result := c.scope.Evaluate(p); result != calc.Not(faulty) {
		return c.severityOf(result, p, faulty, at)
	}
	return ""
}

// severityOf makes a predicate's result an error, a warning where the fault hangs on a doubt, undecided, or nothing.
func (c *Checker) severityOf(result calc.Truth, p eval.Predicate, faulty calc.Truth, at place) edifact.Severity {
	switch {
	case result == faulty && c.scope.Leniently(p) == faulty:
		return edifact.Error
	case result == faulty:
		return edifact.Warning
	case result == calc.Unknown && c.isWorthAsking(p, faulty, at):
		return edifact.Undecided
	}
	return ""
}

// isWorthAsking reports whether a predicate that came out unknown deserves an objection: it waits for
// an outside answer, some answer would make it a fault, and its place has had no such objection yet.
func (c *Checker) isWorthAsking(p eval.Predicate, faulty calc.Truth, at place) bool {
	switch _, asked := c.scope.Question(); {
	case !asked:
		return false
	case slices.Contains(c.undecided, at):
		c.scope.Vary() // since another transaction may not have had it
		return false
	case !c.scope.MayComeOut(p, faulty):
		return false
	}
	c.undecided = append(c.undecided, at)
	return true
}

func (c *Checker) checkNodeRules(u *nodeUse) {
	c.scope.Focus(u.node.ID, store.Value{})
	c.checkRules(u.node, nil, u.rules)
}

// checkRules goes through an item's rules in prose up to the first error, and reports whether all held.
// Of the lesser objections only the first is given, and it hides no error.
func (c *Checker) checkRules(n *mig.Node, f *FieldUse, rules []*ahb.Rule) bool {
	held := true
	for _, rule := range rules {
		if rule.When != nil && !rule.When(c.scope) {
			continue
		}
		result := c.scope.Evaluate(rule.Check)
		if result == calc.True {
			continue
		}
		severity := c.severityOfRule(rule, result, n, f)
		if severity == "" || slices.Contains(c.Ignored, rule.Name) || !held && severity != edifact.Error {
			continue
		}
		c.object(Objection{Kind: BrokenRule, Severity: severity, Node: n, Field: f, Rule: rule})
		if f != nil {
			c.distrust(severity, f)
		}
		if severity == edifact.Error {
			return false
		}
		held = false
	}
	return held
}

func (c *Checker) severityOfRule(rule *ahb.Rule, result calc.Truth, n *mig.Node, f *FieldUse) edifact.Severity {
	at := place{node: n}
	if f != nil {
		at = f.place()
	}
	isError := rule.Severity == edifact.Error
	switch {
	case result == calc.Unknown && isError && c.isWorthAsking(rule.Check, calc.False, at):
		return edifact.Undecided
	case result == calc.Unknown:
		return ""
	case isError && rule.Doubt != nil && rule.Doubt(c.scope) == calc.True, isError && !c.breaksForSure(rule):
		return edifact.Warning
	}
	return rule.Severity
}

// breaksForSure reports whether a rule is broken even without the answers that only the spec knows.
func (c *Checker) breaksForSure(rule *ahb.Rule) bool {
	return c.scope.Leniently(func(s *eval.Scope) calc.Truth {
		if rule.When != nil && !rule.When(s) {
			return calc.Unknown
		}
		return rule.Check(s)
	}) == calc.False
}
