package spec

import "slices"

// lift marks as [Outer] what a "where" reads of the repeats that its range takes out of hand.
// Only one repeat of a node is at hand at a time, so these parts must be worked out before the range begins.
func (r *resolver) lift(s syntax, over Ref, where Expr) (Expr, bool) {
	l := lifter{group: first(over.Steps, (*Node).repeats)}
	if where == nil || l.group == nil {
		return where, true
	}
	where = l.lift(where, []int{over.binds}, 1)
	if l.stuck != nil {
		r.fail(s, `this ranges over the repeats of %s, and can read only single values of the %s at hand; put "some" for its repeats outside`,
			l.group.Path, l.stuck.Label)
	}
	return where, l.stuck == nil
}

type lifter struct {
	group *Node // the outermost node whose repeat changes
	stuck *Node // a node of which more than single values are read
}

// lift rewrites a part that stands inside the ranges with these numbers, which is up levels deep.
func (l *lifter) lift(e Expr, inside []int, up int) Expr {
	inner := func(ref Ref) bool { return slices.Contains(inside, ref.of) }
	displaced := func(ref Ref) bool { return !inner(ref) && ref.From.Within(l.group) }
	refs := Reads(e)
	outer, isOuter := e.(Outer)
	switch {
	case !slices.ContainsFunc(refs, displaced):
		return e
	case isOuter && !slices.ContainsFunc(refs, inner):
		return Outer{outer.Operand, up}
	case isOuter:
		return Outer{l.lift(outer.Operand, inside, up-outer.Up), outer.Up}
	case !slices.ContainsFunc(refs, inner):
		return Outer{e, up}
	}
	ranges := rangesOf(e)
	starts := ranges
	if call, ok := e.(Call); ok && call.Function == "otherwise" {
		starts = Reads(call.Args[0]) // which must stay a path
	}
	if i := slices.IndexFunc(starts, displaced); i >= 0 {
		l.stuck = starts[i].From
	}
	within := slices.Concat(inside, each(ranges, func(over Ref) int { return over.binds }))
	return withParts(e, func(part Expr) Expr { return l.lift(part, within, up+min(len(ranges), 1)) })
}
