package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec/builtin"
)

// A Join is the "where" of a range, taken apart so that the repeats can be indexed once and then looked up.
type Join struct {
	// Filter is the same whoever asks. It may be nil.
	Filter Expr
	// Keys are the equalities between a repeat and what lies outside. Their Outer values are read before the range begins.
	Keys []SumKey
	// Through, if it has steps, leads from the repeat to those of its parts that the Inner values are read from. Having picks among them.
	Through Ref
	Having  Expr
	// Guard does not read the repeat, and is decided before the range begins. Rest must be tested for each repeat. Both may be nil.
	Guard, Rest Expr
	// Unequal is set if Rest says no more than that this key differs.
	Unequal *SumKey
}

// Join takes apart the "where" of a range that does not stream.
func (e Sum) Join() Join { return joiner{[]Ref{e.Over}}.split(e.Where) }

// A joiner holds a range and, while a test of its parts is taken apart, the range over these.
type joiner struct{ ranges []Ref }

func (j joiner) split(where Expr) Join {
	var join Join
	for _, test := range conjuncts(where) {
		if key, ok := j.key(test); ok {
			join.Keys = append(join.Keys, key)
			continue
		}
		switch {
		case !j.varies(test):
			join.Filter = allOf(join.Filter, test)
		case !j.readsRepeat(test):
			join.Guard = allOf(join.Guard, j.outside(test, 0))
		case !j.goThrough(&join, test):
			join.Rest = allOf(join.Rest, test)
		}
	}
	if not, ok := join.Rest.(Not); ok {
		if key, ok := j.key(not.Operand); ok {
			join.Unequal = &key
		}
	}
	return join
}

// goThrough takes the keys out of a test for some part of the repeat, and reports whether that left nothing to test for each.
func (j joiner) goThrough(join *Join, test Expr) bool {
	some, ok := test.(Some)
	if !ok || len(j.ranges) > 1 || join.Through.Steps != nil || some.Among.Self != nil || some.Over.of != j.ranges[0].binds {
		return false
	}
	inner := joiner{[]Ref{j.ranges[0], some.Over}}.split(some.Where)
	if inner.Rest != nil {
		return false
	}
	join.Through, join.Having = some.Over, inner.Filter
	join.Keys, join.Guard = append(join.Keys, inner.Keys...), allOf(join.Guard, inner.Guard)
	return true
}

func (j joiner) key(test Expr) (SumKey, bool) {
	if equal, ok := test.(Compare); ok && equal.Op == "=" && equal.Within == nil {
		for _, key := range []SumKey{{equal.Left, equal.Right}, {equal.Right, equal.Left}} {
			if j.readsRepeat(key.Inner) && !j.varies(key.Inner) && !j.readsRepeat(key.Outer) && j.varies(key.Outer) {
				return SumKey{key.Inner, j.outside(key.Outer, 0)}, true
			}
		}
	}
	return SumKey{}, false
}

func (j joiner) isOwn(ref Ref) bool {
	return slices.ContainsFunc(j.ranges, func(over Ref) bool { return over.binds == ref.of })
}

func (j joiner) readsRepeat(e Expr) bool {
	return slices.ContainsFunc(Reads(e), j.isOwn) || isRelative(e)
}

// varies reports whether e may come out differently for one repeat, depending on who asks.
func (j joiner) varies(e Expr) bool {
	lifted := has[Outer](e)
	asks := false
	Walk(e, func(part Expr) bool {
		call, _ := part.(Call)
		asks = asks || builtin.Named(call.Function).Varies
		return true
	})
	return asks || has[AtHand](e) || has[Ask](e) || has[Other](e) || isRelative(e) ||
		slices.ContainsFunc(Reads(e), func(ref Ref) bool { return !j.isOwn(ref) && (lifted || !j.ranges[0].From.Within(ref.From)) })
}

// isRelative reports whether e has a range with "other" or "earlier".
func isRelative(e Expr) bool {
	found := false
	Walk(e, func(part Expr) bool {
		switch part := part.(type) {
		case Some:
			found = found || part.Among.Self != nil
		case Sum:
			found = found || part.Among.Self != nil
		case Pick:
			found = found || part.From[0].Among.Self != nil
		}
		return !found
	})
	return found
}

// outside moves a part out of the ranges. It stands in depth ranges of its own.
func (j joiner) outside(e Expr, depth int) Expr {
	outer, ok := e.(Outer)
	switch {
	case !ok:
		return withParts(e, func(part Expr) Expr { return j.outside(part, depth+min(len(rangesOf(e)), 1)) })
	case outer.Up <= depth:
		return Outer{j.outside(outer.Operand, depth-outer.Up), outer.Up}
	}
	if outer.Up = max(outer.Up-len(j.ranges), depth); outer.Up == 0 {
		return outer.Operand
	}
	return outer
}
