package explain

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// maxCasesTold bounds the alternatives that a sentence spells out.
const maxCasesTold = 2

// A view says which parts of the conditions count.
type view uint8

const (
	viewPresence view = iota // only what decides whether the item is due
	viewWhen                 // only what decides which branch applies
	viewWhole
)

// evaluate interprets a cell's expression, to find the conditions behind a result that compiled code has given.
// It reports false if the whole expression drops out of the view.
func (e *Explainer) evaluate(l ahb.Logic, v view) (result calc.Truth, counts bool) {
	if c, isLeaf := l.(*ahb.Condition); isLeaf {
		result = calc.True
		if c.When != nil && (c.Decides || v != viewPresence) {
			result, counts = c.When(e.scope), true
		}
		if c.Check != nil && v == viewWhole {
			result, counts = min(result, c.Check(e.scope)), true
		}
		return result, counts
	}
	results := make([]calc.Truth, 0, 16) // on the stack
	for _, operand := range l.Operands() {
		if t, ok := e.evaluate(operand, v); ok {
			results = append(results, t)
		}
	}
	switch l.(type) {
	case ahb.AllOf:
		result = slices.Min(append(results, calc.True))
	case ahb.OneOf:
		result = calc.One(results...)
	default:
		result = slices.Max(append(results, calc.False))
	}
	return result, len(results) > 0
}

func (e *Explainer) comesOut(l ahb.Logic, v view, want calc.Truth) bool {
	t, counts := e.evaluate(l, v)
	return counts && t == want
}

// reasons returns the clauses of the conditions that make an expression true.
func (e *Explainer) reasons(l ahb.Logic, v view) []string {
	if !e.comesOut(l, v, calc.True) {
		return nil
	}
	if c, isLeaf := l.(*ahb.Condition); isLeaf {
		if c.Lapsed {
			return nil
		}
		return []string{cmp.Or(e.phrase(c.Since), e.Word(c.Because))}
	}
	var reasons []string
	for _, operand := range l.Operands() {
		reasons = appendNew(reasons, e.reasons(operand, v)...)
		if _, all := l.(ahb.AllOf); !all && len(reasons) > 0 {
			break
		}
	}
	return reasons
}

// whyRequired returns ", because …" for a cell that requires its item under a condition.
func (e *Explainer) whyRequired(cell *ahb.Cell) string {
	if cell == nil || cell.Required {
		return ""
	}
	for _, clause := range cell.Clauses {
		if clause.Requires && clause.If != nil {
			if because := e.because(e.reasons(clause.If, viewPresence)); because != "" {
				return because
			}
		}
	}
	return ""
}

func (e *Explainer) because(reasons []string) string {
	if len(reasons) == 0 {
		return ""
	}
	return e.Say(fault.Because, strings.Join(reasons, e.Word(fault.And)))
}

// lacking returns the cases in which a false expression would be true, each as the clauses that do not hold yet.
// Of alternatives it takes those that lack the least.
func (e *Explainer) lacking(l ahb.Logic, v view) [][]string {
	if !e.comesOut(l, v, calc.False) {
		return nil
	}
	if c, isLeaf := l.(*ahb.Condition); isLeaf {
		return [][]string{{e.Word(c.Because)}}
	}
	// Where two sides of a ⊻ hold, a third would not help.
	if sides, ok := l.(ahb.OneOf); ok && slices.ContainsFunc(sides, func(side ahb.Logic) bool { return e.comesOut(side, v, calc.True) }) {
		return nil
	}
	_, all := l.(ahb.AllOf)
	var cases [][]string
	for _, operand := range l.Operands() {
		more := e.lacking(operand, v)
		switch {
		case len(more) == 0:
		case all && len(cases) > 0:
			for i := range cases {
				cases[i] = appendNew(slices.Clone(cases[i]), more[0]...)
			}
		case len(cases) == 0 || len(more[0]) < len(cases[0]):
			cases = more
		case len(more[0]) == len(cases[0]):
			cases = append(cases, more...)
		}
	}
	return cases
}

// onlyIf words the cases in which a cell would allow its item. It is empty if two sides of a ⊻ hold together.
func (e *Explainer) onlyIf(cell *ahb.Cell, v view) string {
	var cases []string
	for _, clauses := range e.lacking(e.outlineOf(cell).logic, v) {
		cases = appendNew(cases, strings.Join(clauses, e.Word(fault.And)))
	}
	if merged, ok := e.Contract(cases, 1); ok {
		return merged
	}
	if len(cases) <= maxCasesTold+1 {
		return strings.Join(cases, e.Word(fault.OrIf))
	}
	return strings.Join(cases[:maxCasesTold], e.Word(fault.OrIf)) + e.Say(fault.OtherCase, strconv.Itoa(len(cases)-maxCasesTold))
}

// A shortfall is what a value lacks: one of the demands, which apply for these reasons.
type shortfall struct {
	demands []string
	reasons []string
	reply   string
	// general marks the demand of a shared key, which holds whatever the branch.
	general bool
}

// shortfallOf finds the failed checks in those branches of a false expression that apply.
func (e *Explainer) shortfallOf(l ahb.Logic) shortfall {
	c, isLeaf := l.(*ahb.Condition)
	if !e.comesOut(l, viewWhole, calc.False) || e.rulesOut(l) {
		return shortfall{}
	}
	switch {
	case isLeaf && c.Must.Words == lang.Words{}:
		return e.shortfallOf(c.Means)
	case isLeaf && c.Partners:
		return shortfall{demands: []string{e.phrase(c.Must)}, reply: c.APERAK, general: true}
	case isLeaf:
		return shortfall{[]string{e.phrase(c.Must)}, e.reasons(c, viewWhen), c.APERAK, c.Means != nil}
	}
	_, all := l.(ahb.AllOf)
	var result shortfall
	for _, operand := range l.Operands() {
		s := e.shortfallOf(operand)
		switch {
		case len(s.demands) == 0:
		case len(result.demands) == 0:
			result = s
			if all && !s.general && !e.standsAlone(operand, l) {
				result.reasons = appendNew(e.reasons(l, viewWhen), s.reasons...)
			}
		case !all:
			result.demands = appendNew(result.demands, s.demands...)
			result.reasons = slices.DeleteFunc(result.reasons, func(reason string) bool { return !slices.Contains(s.reasons, reason) })
		}
	}
	return result
}

// rulesOut reports whether an expression is false whatever the value is.
func (e *Explainer) rulesOut(l ahb.Logic) bool {
	switch l := l.(type) {
	case *ahb.Condition:
		return l.When != nil && l.When(e.scope) == calc.False
	case ahb.AllOf:
		return slices.ContainsFunc(l, e.rulesOut)
	}
	return !slices.ContainsFunc(l.Operands(), func(operand ahb.Logic) bool { return !e.rulesOut(operand) })
}

// standsAlone reports whether the other operands of a conjunction are no reason for a check,
// because they are alternatives that bring checks of their own.
func (e *Explainer) standsAlone(check, conjunction ahb.Logic) bool {
	return slices.ContainsFunc(conjunction.Operands(), func(other ahb.Logic) bool {
		_, isLeaf := check.(*ahb.Condition)
		return isLeaf && len(other.Operands()) > 0 && hasCheck(other)
	})
}

func hasCheck(l ahb.Logic) bool {
	c, isLeaf := l.(*ahb.Condition)
	return isLeaf && c.Check != nil || slices.ContainsFunc(l.Operands(), hasCheck)
}

func (e *Explainer) phrase(d ahb.Phrase) string {
	if d.Values == nil {
		return e.Word(d.Words)
	}
	return e.Say(d.Words, d.Values(e.scope, e.Speaker)...)
}

func appendNew[T comparable](list []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
