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

	packages []Package
	parts    int
	failed   bool
}

// A meaning identifies a Use.
type meaning struct {
	condition          *Condition
	when, check, doubt string
	means              string
	atHand             Type // if the expressions read "value"
}

// clauses returns nil if the text is empty or cannot be resolved.
func (c *cellBinding) clauses(text cellText) []Clause {
	if text.tree == nil {
		return nil
	}
	clauses := each(text.tree.Clauses, func(clause grammar.Clause) Clause {
		whole := c.logic(clause.Expr, text.in)
		return Clause{Status: clause.Status, Presence: presenceOf(whole, c.place.element), Whole: whole}
	})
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
	return joinLogic(op, each(e.Operands, func(operand *grammar.Expr) *Logic { return c.logic(operand, in) }))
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
	if condition.Kind == grammar.Hint {
		return nil
	}
	logic := c.logic(d.means, d.meansIn)
	if condition.Kind != grammar.Package || condition.Open {
		logic = c.use(condition, d, logic)
	}
	if condition.Kind == grammar.Package {
		limit := Package{Key: e.Key.Name, Min: e.Key.Min, Max: e.Key.Max, Prerequisite: logic}
		if !slices.ContainsFunc(c.packages, func(p Package) bool { return p.Key == limit.Key && p.Min == limit.Min && p.Max == limit.Max }) {
			c.packages = append(c.packages, limit)
		}
	}
	return logic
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
	key, sound := meaning{condition: condition, means: identify(means)}, true
	resolve := func(s syntax, presence bool, text *string) Expr {
		e := r.resolve(s, presence)
		if e == nil {
			sound = sound && s.Predicate == nil
			return nil
		}
		if *text = e.String(); has[AtHand](e) {
			key.atHand = c.place.element.Type
		}
		return e
	}
	use := &Use{
		Condition: condition, Place: c.place.node, Means: means,
		When: resolve(d.when, true, &key.when), Check: resolve(d.check, false, &key.check), Doubt: resolve(d.doubt, true, &key.doubt),
	}
	if c.charge(c.position, r.work); !sound {
		return nil
	}
	if c.found != nil {
		c.spec.fieldUses = append(c.spec.fieldUses, r.fields...)
	}
	if c.uses[key] == nil {
		c.uses[key] = use
	}
	return c.uses[key]
}

// identify returns a text that is equal for equal trees of interned uses.
func identify(l *Logic) string {
	if l == nil {
		return ""
	}
	return fmt.Sprintf("%d %p %v", l.Op, l.Use, each(l.Operands, identify))
}

// presenceOf keeps the leaves that can be decided without the item.
func presenceOf(whole *Logic, element *Element) *Logic {
	switch {
	case whole == nil:
		return nil
	case whole.Op != grammar.Leaf:
		return joinLogic(whole.Op, each(whole.Operands, func(l *Logic) *Logic { return presenceOf(l, element) }))
	}
	use := whole.Use
	switch condition := use.Condition; {
	case condition.Kind == grammar.Shared:
	case condition.SenderOnly, condition.LeavesPresenceOpen():
		return whole
	case use.When != nil && !readsAtHand(use.When, element):
		return whole
	}
	return nil
}
