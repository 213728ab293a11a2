package sample

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// A way is one kind of change that may meet an objection. It goes through its changes until the sequel accepts one.
type way func(then sequel) bool

// ways returns the kinds of change that may meet an objection, the most direct first. The last is to drop what it lies in.
func (d *draft) ways(o reference.Objection) []way {
	var ways []way
	switch {
	case o.Kind == reference.NoUseCase:
		return []way{d.toAchieve(o.Place, d.selectorGoal(), true)}
	case o.Package != nil:
		ways = d.waysForPackage(o)
	case o.Element != nil:
		ways = d.waysForElement(o)
	default:
		ways = d.waysForNode(o)
	}
	return append(ways, func(then sequel) bool {
		for in := o.Place.Repeat; in != nil; in = in.Parent {
			if repeating(in.Node) == in.Node && d.try(func() bool { return d.remove(in) && then() }) {
				return true
			}
		}
		return false
	})
}

func (d *draft) toAchieve(p *reference.Place, goal spec.Expr, want bool) way {
	return func(then sequel) bool { return d.achieve(p, goal, want, then) }
}

// by returns the way that is one change.
func by(change func() bool) way { return func(then sequel) bool { return change() && then() } }

func (d *draft) waysForNode(o reference.Objection) []way {
	p := o.Place
	switch {
	case o.Rule != nil:
		return []way{d.toAchieve(p, ruleGoal(o.Rule), true)}
	case o.Cell == nil:
		return nil
	}
	switch goals := d.goalsOf(o.Cell); o.Kind {
	case reference.Missing:
		return []way{by(func() bool { return d.add(p.Repeat, o.Node, false) != nil }), d.toAchieve(p, goals.requires, false)}
	case reference.Forbidden:
		return []way{by(func() bool { return d.remove(p.Repeat.Repeats(o.Node)...) }), d.toAchieve(p, goals.allows, true)}
	case reference.WrongCount:
		return []way{d.toAchieve(p, goals.count, true), d.toAchieve(p, o.Cell.Counting.Occurs, false)}
	default:
		return []way{d.toAchieve(p, goals.accepts, true)}
	}
}

func (d *draft) waysForElement(o reference.Objection) []way {
	p, e, f := o.Place, o.Element, d.useCase.Field(o.Element)
	if o.Kind == reference.Missing {
		ways := []way{by(func() bool { return d.choose(p.Segment, f) || p.Segment.Get(e) != "" }), d.toOtherCode(p)}
		if o.Cell != nil {
			return append(ways, d.toAchieve(p, d.goalsOf(o.Cell).requires, false))
		}
		return ways
	}
	goal := d.valueGoal(f)
	if o.Cell != nil && o.Cell != f.Cell {
		goal = d.goalsOf(o.Cell).accepts
	}
	ways := []way{d.toOtherCode(p), func(then sequel) bool { return d.achieveValue(p, goal, then) }}
	removal := by(func() bool { return d.clear(p.Segment, e) })
	if d.isAllowed(p.Segment, f) {
		return append(ways, removal)
	}
	return slices.Insert(ways, 0, removal)
}

// toOtherCode gives the element at hand each code that its own cell does not refuse.
func (d *draft) toOtherCode(p *reference.Place) way {
	return func(then sequel) bool {
		return slices.ContainsFunc(d.codes(p.Segment, p.Element), func(code string) bool {
			cell, _ := d.useCase.Field(p.Element).Code(code)
			return d.try(func() bool {
				return d.set(p.Segment, p.Element, code) && (cell == nil || p.Accepts(cell) != reference.False) && then()
			})
		})
	}
}

func (d *draft) waysForPackage(o reference.Objection) []way {
	p := o.Place
	lapse := d.toAchieve(p, spec.And{Operands: []spec.Expr{predicateOf(o.Package.Prerequisite, true), d.goalsOf(o.Cell).allows}}, false)
	switch counted := o.Package.Counted; {
	case o.Kind == reference.TooOften:
		return []way{d.toOtherCode(p), by(func() bool { return d.remove(p.Segment) }), lapse}
	case counted != nil:
		least := spec.Literal{Of: spec.Number, Text: strconv.Itoa(o.Package.Min)}
		return []way{d.toAchieve(p, spec.Compare{Op: ">=", Left: counted.All, Right: least}, true), lapse}
	}
	n := repeating(o.Node)
	giveCode := func(in *reference.Instance) bool {
		segment := in.Find(o.Node)
		return segment.Get(o.Element) == o.Code || d.set(segment, o.Element, o.Code)
	}
	another := func() bool {
		in := d.add(p.AtHand(n.Parent), n, false)
		return in != nil && giveCode(in)
	}
	return []way{by(func() bool { return giveCode(p.Segment) }), by(another), lapse}
}
