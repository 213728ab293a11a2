package engine

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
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
func (r *run) evaluate(l Logic, v view) (result Truth, counts bool) {
	if c, isLeaf := l.(*Condition); isLeaf {
		result = True
		if c.When != nil && (c.Decides || v != viewPresence) {
			result, counts = c.When(&r.Scope), true
		}
		if c.Check != nil && v == viewWhole {
			result, counts = min(result, c.Check(&r.Scope)), true
		}
		return result, counts
	}
	var results []Truth
	for _, operand := range l.operands() {
		if t, ok := r.evaluate(operand, v); ok {
			results = append(results, t)
		}
	}
	switch l.(type) {
	case AllOf:
		result = slices.Min(append(results, True))
	case OneOf:
		result = One(results...)
	default:
		result = slices.Max(append(results, False))
	}
	return result, len(results) > 0
}

func (r *run) comesOut(l Logic, v view, want Truth) bool {
	t, counts := r.evaluate(l, v)
	return counts && t == want
}

// reasons returns the clauses of the conditions that make an expression true.
func (r *run) reasons(l Logic, v view) []string {
	if !r.comesOut(l, v, True) {
		return nil
	}
	if c, isLeaf := l.(*Condition); isLeaf {
		return []string{cmp.Or(r.phrase(c.Since), r.word(c.Because))}
	}
	var reasons []string
	for _, operand := range l.operands() {
		reasons = appendNew(reasons, r.reasons(operand, v)...)
		if _, all := l.(AllOf); !all && len(reasons) > 0 {
			break
		}
	}
	return reasons
}

// whyRequired returns ", because …" for a cell that requires its item under a condition.
func (r *run) whyRequired(cell *Cell) string {
	if cell == nil || cell.Required {
		return ""
	}
	for _, clause := range cell.Clauses {
		if clause.Requires && clause.If != nil {
			if because := r.because(r.reasons(clause.If, viewPresence)); because != "" {
				return because
			}
		}
	}
	return ""
}

func (r *run) because(reasons []string) string {
	if len(reasons) == 0 {
		return ""
	}
	return r.say(sayBecause, strings.Join(reasons, r.word(sayAnd)))
}

// lacking returns the cases in which a false expression would be true, each as the clauses that do not hold yet.
// Of alternatives it takes those that lack the least.
func (r *run) lacking(l Logic, v view) [][]string {
	if !r.comesOut(l, v, False) {
		return nil
	}
	if c, isLeaf := l.(*Condition); isLeaf {
		return [][]string{{r.word(c.Because)}}
	}
	// Where two sides of a ⊻ hold, a third would not help.
	if sides, ok := l.(OneOf); ok && slices.ContainsFunc(sides, func(side Logic) bool { return r.comesOut(side, v, True) }) {
		return nil
	}
	_, all := l.(AllOf)
	var cases [][]string
	for _, operand := range l.operands() {
		more := r.lacking(operand, v)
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
func (r *run) onlyIf(cell *Cell, v view) string {
	var cases []string
	for _, clauses := range r.lacking(cell.logic(), v) {
		cases = appendNew(cases, strings.Join(clauses, r.word(sayAnd)))
	}
	if merged, ok := r.contract(cases, 1); ok {
		return merged
	}
	if len(cases) <= maxCasesTold+1 {
		return strings.Join(cases, r.word(sayOrIf))
	}
	return strings.Join(cases[:maxCasesTold], r.word(sayOrIf)) + r.say(sayOtherCase, strconv.Itoa(len(cases)-maxCasesTold))
}

// logic joins the conditions of all clauses.
func (c *Cell) logic() Logic {
	var clauses AnyOf
	for _, clause := range c.Clauses {
		if clause.If != nil {
			clauses = append(clauses, clause.If)
		}
	}
	return clauses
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
func (r *run) shortfallOf(l Logic) shortfall {
	c, isLeaf := l.(*Condition)
	if !r.comesOut(l, viewWhole, False) || r.rulesOut(l) {
		return shortfall{}
	}
	switch {
	case isLeaf && c.Must.Words == Words{}:
		return r.shortfallOf(c.Means)
	case isLeaf:
		return shortfall{[]string{r.phrase(c.Must)}, r.reasons(c, viewWhen), c.APERAK, c.Means != nil}
	}
	_, all := l.(AllOf)
	var result shortfall
	for _, operand := range l.operands() {
		s := r.shortfallOf(operand)
		switch {
		case len(s.demands) == 0:
		case len(result.demands) == 0:
			result = s
			if all && !s.general && !r.standsAlone(operand, l) {
				result.reasons = appendNew(r.reasons(l, viewWhen), s.reasons...)
			}
		case !all:
			result.demands = appendNew(result.demands, s.demands...)
			result.reasons = slices.DeleteFunc(result.reasons, func(reason string) bool { return !slices.Contains(s.reasons, reason) })
		}
	}
	return result
}

// rulesOut reports whether an expression is false whatever the value is.
func (r *run) rulesOut(l Logic) bool {
	switch l := l.(type) {
	case *Condition:
		return l.When != nil && l.When(&r.Scope) == False
	case AllOf:
		return slices.ContainsFunc(l, r.rulesOut)
	}
	return !slices.ContainsFunc(l.operands(), func(operand Logic) bool { return !r.rulesOut(operand) })
}

// standsAlone reports whether the other operands of a conjunction are no reason for a check,
// because they are alternatives that bring checks of their own.
func (r *run) standsAlone(check, conjunction Logic) bool {
	return slices.ContainsFunc(conjunction.operands(), func(other Logic) bool {
		_, isLeaf := check.(*Condition)
		return isLeaf && len(other.operands()) > 0 && slices.ContainsFunc(leaves(other), func(c *Condition) bool { return c.Check != nil })
	})
}

func (r *run) phrase(d Phrase) string {
	if d.Values == nil {
		return r.word(d.Words)
	}
	return r.say(d.Words, d.Values(&r.Scope)...)
}

// leaves lists the conditions of an expression once each, in order.
func leaves(l Logic) []*Condition {
	if c, isLeaf := l.(*Condition); isLeaf {
		return []*Condition{c}
	}
	var all []*Condition
	for _, operand := range l.operands() {
		all = appendNew(all, leaves(operand)...)
	}
	return all
}

func appendNew[T comparable](list []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
