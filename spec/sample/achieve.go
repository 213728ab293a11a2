package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// A sequel judges the changes that a search has made, and may make more. If it returns false, the search takes them back and goes on.
type sequel = func() bool

func acceptAny() bool { return true }

// holds reports whether a predicate has the wanted result or is unknown, which gives no fault either.
func holds(p *reference.Place, e spec.Expr, want bool) bool {
	return p.Truth(e) != reference.TruthOf(!want)
}

// achieve goes through the ways to give a predicate the wanted result, until the sequel accepts one. If none is, nothing has changed.
func (d *draft) achieve(p *reference.Place, e spec.Expr, want bool, then sequel) bool {
	if holds(p, e, want) {
		return then()
	}
	// A later change may have spoiled what an earlier one achieved.
	done := func() bool { return holds(p, e, want) && then() }
	switch e := e.(type) {
	case spec.Not:
		return d.achieve(p, e.Operand, !want, then)
	case spec.Outer:
		return d.achieve(p.Outside(e.Up), e.Operand, want, then)
	case spec.And:
		return d.achieveOperands(p, e.Operands, want, want, done)
	case spec.Or:
		return d.achieveOperands(p, e.Operands, want, !want, done)
	case spec.Exists:
		return d.try(func() bool { return d.makeExist(p, e.Ref, want) && done() })
	case spec.Some:
		if want {
			return d.achieveSome(p, e, done)
		}
		repeats, _ := p.Range(e.Over, e.Among)
		return d.achieveNone(p, repeats, e.Where, done)
	}
	return d.achieveTest(p, e, func() bool { return holds(p, e, want) }, then)
}

// achieveTest changes what a comparison or function reads until that is enough: a count, a value, or the repeats that values are taken of.
func (d *draft) achieveTest(p *reference.Place, e spec.Expr, enough func() bool, then sequel) bool {
	done := func() bool { return enough() && then() }
	varyAny := func(parts *parts) bool {
		return slices.ContainsFunc(parts.variables, func(v variable) bool { return d.vary(v, parts, done) })
	}
	byCount := func(c count) bool {
		return c.sum.Term == nil && (d.raise(c, mostNewRepeats, enough, then) || d.lower(c, done))
	}
	byTerms := func(c count) bool {
		chosen, _ := c.place.Chosen(c.sum)
		return c.sum.Term != nil && (d.achieveOther(c, chosen, func() bool { return done() || varyAny(partsOf(p, e)) }) || d.lower(c, done))
	}
	parts := partsOf(p, e)
	return slices.ContainsFunc(parts.counts, byCount) || varyAny(parts) || slices.ContainsFunc(parts.counts, byTerms)
}

// achieveValue is achieve for a goal on the value at hand. It first looks for one value that meets the goal as a whole.
func (d *draft) achieveValue(p *reference.Place, goal spec.Expr, then sequel) bool {
	return d.varyOwn(p, goal, then) || d.achieve(p, goal, true, then)
}

// varyOwn goes through the values at hand that meet a goal.
func (d *draft) varyOwn(p *reference.Place, goal spec.Expr, then sequel) bool {
	own := variable{p.Segment, nil, p.Element}
	return d.vary(own, partsOf(p, goal), func() bool { return p.Segment.Get(p.Element) != "" && holds(p, goal, true) && then() })
}

// achieveOperands gives all operands the wanted result, or else one of them.
func (d *draft) achieveOperands(p *reference.Place, operands []spec.Expr, want, all bool, then sequel) bool {
	switch {
	case !all:
		return slices.ContainsFunc(operands, func(e spec.Expr) bool { return d.achieve(p, e, want, then) })
	case len(operands) == 0:
		return then()
	}
	return d.achieve(p, operands[0], want, func() bool { return d.achieveOperands(p, operands[1:], want, all, then) })
}

func (d *draft) makeExist(p *reference.Place, ref spec.Ref, want bool) bool {
	if !want {
		in, _ := p.Follow(ref)
		if ref.Element == nil {
			return d.remove(in)
		}
		return d.clear(in, ref.Element)
	}
	in := d.reach(p.AtHand(ref.From), ref.Steps)
	if in != nil && ref.Element != nil && in.Get(ref.Element) == "" {
		d.choose(in, d.useCase.Field(ref.Element))
	}
	return in != nil
}

// clear removes an element's value and those of its repeats, and reports whether there was one to remove.
func (d *draft) clear(segment *reference.Instance, e *spec.Element) bool {
	cleared := false
	for _, f := range d.useCase.Item(segment.Node).Fields {
		if f.Element == e || f.Element.First == e {
			cleared = d.set(segment, f.Element, "") || cleared
		}
	}
	return cleared
}

// achieveSome makes a test hold for a repeat that is there, or else for a new one.
func (d *draft) achieveSome(p *reference.Place, e spec.Some, then sequel) bool {
	fits := func(repeat *reference.Instance) bool { return d.achieve(p.Inside(repeat), e.Where, true, then) }
	repeats, _ := p.Range(e.Over, e.Among)
	return slices.ContainsFunc(repeats, fits) || d.addRepeat(p.AtHand(e.Over.From), e.Over.Steps, fits)
}

// achieveNone makes a test fail for each repeat, or removes that.
func (d *draft) achieveNone(p *reference.Place, repeats []*reference.Instance, where spec.Expr, then sequel) bool {
	if len(repeats) == 0 {
		return then()
	}
	inner, rest := p.Inside(repeats[0]), func() bool { return d.achieveNone(p, repeats[1:], where, then) }
	if holds(inner, where, false) {
		return rest()
	}
	return where != nil && d.achieve(inner, where, false, rest) || d.try(func() bool { return d.remove(repeats[0]) && rest() })
}

// addRepeat goes through the ways to add one more instance at the end of some steps: inside groups that are there, or in new ones.
func (d *draft) addRepeat(in *reference.Instance, steps []*spec.Node, then func(*reference.Instance) bool) bool {
	if in == nil || len(steps) == 0 {
		return false
	}
	return slices.ContainsFunc(in.Repeats(steps[0]), func(group *reference.Instance) bool { return d.addRepeat(group, steps[1:], then) }) ||
		d.try(func() bool {
			added := d.reach(d.add(in, steps[0], false), steps[1:])
			return added != nil && then(added)
		})
}

// vary goes through the values that the parts of a predicate suggest for a variable.
func (d *draft) vary(v variable, parts *parts, then sequel) bool {
	return d.try(func() bool {
		changes := len(d.undo)
		segment := d.reach(v.from, v.steps)
		if segment == nil || d.scope != nil && segment != d.scope {
			return false
		}
		if len(d.undo) > changes && then() {
			return true // the segment is new, and came with a value that will do
		}
		for _, value := range d.candidates(segment, v.element, parts) {
			if d.mayHold(segment, v.element, value) && d.try(func() bool { return d.set(segment, v.element, value) && then() }) {
				return true
			}
		}
		return false
	})
}
