package spec

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
)

// A cellBinding resolves one cell's text at one place.
type cellBinding struct {
	*binder
	place    place
	position Position
	// found is nil for the printed cell beside a reading. That one reports nothing, and adds to no condition's Uses.
	found *faults

	code string // of a code's row

	packages []Package
	counting *Counting
	// blurred holds the alternatives that have lost a hint, which may be all that told them apart.
	blurred map[*Logic]bool
	parts   int
	failed  bool
}

// A meaning identifies a Use.
type meaning struct {
	condition    *Condition
	exprs, means string
	atHand       Type // if the expressions read "value"
}

// clauses returns nil if the text is empty or cannot be resolved.
func (c *cellBinding) clauses(text cellText) []Clause {
	if text.tree == nil {
		return nil
	}
	c.blurred = map[*Logic]bool{}
	var clauses []Clause
	written := each(text.tree.Clauses, func(clause grammar.Clause) *Logic { return c.logic(clause.Expr, text.in) })
	for i, clause := range text.tree.Clauses {
		clauses = append(clauses, c.clause(clause.Status, written[i]))
	}
	for i := range clauses {
		if c.counting != nil {
			clauses[i].Count, clauses[i].Counts = c.count(written[i], true), c.count(written[i], false)
		}
	}
	if c.charge(c.position, c.parts); c.failed {
		return nil
	}
	return clauses
}

// logic returns nil for an expression of which nothing is left.
func (c *cellBinding) logic(e *grammar.Expr, in source) *Logic {
	if e == nil {
		return nil
	}
	if c.parts++; c.parts > maxParts {
		c.found.add(c.position, `the cell has more than %d parts once each "means" is spelled out`, maxParts)
		c.failed = true
		return nil
	}
	if e.Op == grammar.Leaf {
		return c.leaf(e, in)
	}
	op := e.Op
	if op == grammar.Then {
		op = grammar.And
	}
	operands := each(e.Operands, func(operand *grammar.Expr) *Logic { return c.logic(operand, in) })
	if op == grammar.And || c.spec.StrictAlternatives || c.failed || !slices.ContainsFunc(operands, func(l *Logic) bool { return l != nil }) {
		return joinLogic(op, operands)
	}
	for i, operand := range e.Operands {
		if operands[i] == nil {
			if operands[i] = c.openAlternative(operand); operands[i] == nil {
				return nil
			}
		}
	}
	logic := joinLogic(op, operands)
	c.blurred[logic] = slices.ContainsFunc(leaves(e), c.isHint)
	return logic
}

func (c *cellBinding) isHint(leaf *grammar.Expr) bool { return c.conditions[leaf.Key.Name].IsHint }

// openAlternative returns an unknown leaf for an alternative that is a hint, since only the sender knows whether that applies.
// For a package without a prerequisite, which always applies, it returns nil.
func (c *cellBinding) openAlternative(e *grammar.Expr) *Logic {
	keys := leaves(e)
	if slices.ContainsFunc(keys, func(leaf *grammar.Expr) bool { return !c.isHint(leaf) }) {
		return nil
	}
	key := meaning{condition: c.conditions[keys[0].Key.Name]}
	if c.uses[key] == nil {
		c.uses[key] = &Use{Condition: key.condition, Place: c.place.node}
	}
	return &Logic{Op: grammar.Leaf, Use: c.uses[key]}
}

// joinLogic drops the nil operands, and the operator unless two are left.
func joinLogic(op grammar.Op, operands []*Logic) *Logic {
	operands = slices.DeleteFunc(operands, func(l *Logic) bool { return l == nil })
	switch len(operands) {
	case 0:
		return nil
	case 1:
		return operands[0]
	}
	return &Logic{Op: op, Operands: operands}
}

func (c *cellBinding) leaf(e *grammar.Expr, in source) *Logic {
	condition, d := c.defined(e, in, c.found), c.book.definitions[e.Key.Name]
	if condition == nil || c.unsound["["+e.Key.Name+"]"] || c.place.node == nil || c.exhausted() {
		c.failed = true
		return nil
	}
	if condition.IsHint {
		return nil
	}
	logic := c.logic(d.means, d.meansIn)
	if condition.Kind == grammar.Shared {
		logic = c.view(logic, true, c.uncounted)
	}
	if condition.Kind != grammar.Package || condition.Open {
		logic = c.use(condition, d, logic)
	}
	if condition.Kind == grammar.Package {
		limit := Package{Key: e.Key.Name, Min: e.Key.Min, Max: e.Key.Max, Prerequisite: c.view(logic, false, c.uncounted), Counted: c.counted(d)}
		if !slices.ContainsFunc(c.packages, func(p Package) bool { return p.Key == limit.Key && p.Min == limit.Min && p.Max == limit.Max }) {
			c.packages = append(c.packages, limit)
		}
	}
	return logic
}

// counted returns how a package counts the code of this cell, if the spec says so.
func (c *cellBinding) counted(d *definition) *Counted {
	i := slices.IndexFunc(d.counted, func(w writtenCount) bool { return w.covers(c.spec.Root, c.place.node) })
	if i < 0 || c.code == "" {
		return nil
	}
	r := c.resolverAt(c.place, c.found)
	counted := r.counted(d.counted[i], c.code)
	c.charge(c.position, r.work)
	return counted
}

// use returns the leaf for a condition at this place.
func (c *cellBinding) use(condition *Condition, d *definition, means *Logic) *Logic {
	if d.means != nil && means == nil {
		return nil
	}
	at := keyAt{condition.Key, c.place}
	use := c.usesAt[at]
	if use == nil {
		if use = c.resolve(condition, d, means); use == nil {
			c.failed = true
			return nil
		}
	}
	if c.found != nil {
		if c.usesAt[at] = use; !slices.Contains(condition.Uses, use) {
			use.Place, condition.Uses = c.place.node, append(condition.Uses, use)
		}
	}
	return &Logic{Op: grammar.Leaf, Use: use}
}

func (c *cellBinding) resolve(condition *Condition, d *definition, means *Logic) *Use {
	r := c.resolverAt(c.place, c.found)
	use, sound := &Use{Condition: condition, Place: c.place.node, Means: means, Premise: condition.If != ""}, true
	resolve := func(s syntax, presence bool) Expr {
		e := r.resolve(s, presence)
		sound = sound && (e != nil || s.Predicate == nil)
		return e
	}
	switch {
	case d.times != nil:
		sound = r.times(d, use)
	case use.Premise:
		use.When, use.Check, use.Doubt = resolve(d.premise, false), resolve(d.check, false), resolve(d.doubt, true)
	default:
		use.When, use.Check, use.Doubt = resolve(d.when, true), resolve(d.check, false), resolve(d.doubt, true)
	}
	if c.charge(c.position, r.work); !sound {
		return nil
	}
	if c.found != nil {
		c.spec.fieldUses = append(c.spec.fieldUses, r.fields...)
	}
	if c.premises[use] = use.When; use.Times != nil {
		use.When = allOf(use.When, use.Times.Each)
	}
	return c.intern(use)
}

// intern returns the one Use with that meaning.
func (c *cellBinding) intern(use *Use) *Use {
	exprs := []Expr{use.When, use.Check, use.Doubt}
	key := meaning{condition: use.Condition, exprs: fmt.Sprintf("%q", exprs), means: identify(use.Means)}
	if slices.ContainsFunc(exprs, has[AtHand]) {
		key.atHand = c.place.element.Type
	}
	switch known := c.uses[key]; {
	case known == nil:
		c.uses[key] = use
	case slices.ContainsFunc(exprs, isOften): // what is fast here is fast at the other places too
		known.When, known.Check, known.Doubt = use.When, use.Check, use.Doubt
	}
	return c.uses[key]
}

func isOften(e Expr) bool {
	often := false
	Walk(e, func(part Expr) bool {
		some, _ := part.(Some)
		sum, _ := part.(Sum)
		often = often || some.Often || sum.Often
		return !often
	})
	return often
}

// identify returns a text that is equal for equal trees of interned uses.
func identify(l *Logic) string {
	if l == nil {
		return ""
	}
	return fmt.Sprintf("%d %p %v", l.Op, l.Use, each(l.Operands, identify))
}
