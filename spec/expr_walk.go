package spec

import "slices"

// Walk visits e and every expression in it, parents first. Where visit returns false, it skips that one's parts.
// A nil e is not visited.
func Walk(e Expr, visit func(Expr) bool) {
	if e != nil && visit(e) {
		for _, part := range partsOf(e) {
			Walk(part, visit)
		}
	}
}

// partsOf returns an expression's operands.
func partsOf(e Expr) []Expr {
	var parts []Expr
	withParts(e, func(part Expr) Expr {
		parts = append(parts, part)
		return part
	})
	return parts
}

// withParts returns a copy of an expression in which change has replaced each operand.
func withParts(e Expr, change func(Expr) Expr) Expr {
	one := func(part Expr) Expr {
		if part == nil {
			return nil
		}
		return change(part)
	}
	switch e := e.(type) {
	case Some:
		e.Where = one(e.Where)
		return e
	case Sum:
		e.Term, e.Where = one(e.Term), one(e.Where)
		e.Keys = each(e.Keys, func(key SumKey) SumKey { return SumKey{one(key.Inner), one(key.Outer)} })
		return e
	case Pick:
		return Pick{e.Which, each(e.From, func(from Sum) Sum { return withParts(from, change).(Sum) })}
	case Outer:
		return Outer{one(e.Operand), e.Up}
	case Not:
		return Not{one(e.Operand)}
	case And:
		return And{each(e.Operands, one)}
	case Or:
		return Or{each(e.Operands, one)}
	case Compare:
		if e.Left, e.Right = one(e.Left), one(e.Right); e.Within != nil {
			one(*e.Within)
		}
		return e
	case In:
		return In{one(e.Operand), e.Codes}
	case Arithmetic:
		return Arithmetic{e.Op, one(e.Left), one(e.Right)}
	case Negate:
		return Negate{one(e.Operand)}
	case Call:
		return Call{e.Function, each(e.Args, one), e.Result}
	case Ask:
		return Ask{e.Fact, one(e.Subject), one(e.ShownBy)}
	case Other:
		e.Key, e.Value = each(e.Key, one), one(e.Value)
		return e
	}
	return e
}

// rangesOf returns the paths that e itself ranges over.
func rangesOf(e Expr) []Ref {
	switch e := e.(type) {
	case Some:
		return []Ref{e.Over}
	case Sum:
		return []Ref{e.Over}
	case Pick:
		return each(e.From, func(from Sum) Ref { return from.Over })
	}
	return nil
}

// Reads returns the paths in e that start at a repeat which e does not range over itself.
func Reads(e Expr) []Ref {
	switch e := e.(type) {
	case Value:
		return []Ref{e.Ref}
	case Exists:
		return []Ref{e.Ref}
	case Ordinal:
		return []Ref{{From: e.Node, of: e.of}}
	}
	ranges := rangesOf(e)
	refs := slices.Clone(ranges)
	for _, part := range partsOf(e) {
		for _, ref := range Reads(part) {
			if !slices.ContainsFunc(ranges, func(over Ref) bool { return over.binds == ref.of }) {
				refs = append(refs, ref)
			}
		}
	}
	return refs
}

// has reports whether a T stands anywhere in e.
func has[T Expr](e Expr) bool {
	found := false
	Walk(e, func(part Expr) bool {
		_, is := part.(T)
		found = found || is
		return !found
	})
	return found
}

// readsAtHand reports whether e reads the element at hand, as "value" or by a path.
func readsAtHand(e Expr, element *Element) bool {
	found := has[AtHand](e)
	Walk(e, func(part Expr) bool {
		// Inside a range over the element's own segment or group, a path reads the other repeats too.
		value, isValue := part.(Value)
		found = found || isValue && value.Ref.Element == element && value.Ref.of == 0
		return element != nil && !found
	})
	return found
}

// allOf joins truths with "and". It skips nil, and returns nil if none is left.
func allOf(truths ...Expr) Expr {
	var operands []Expr
	for _, truth := range truths {
		operands = append(operands, conjuncts(truth)...)
	}
	return joined(operands, And{operands})
}

// anyOf joins truths with "or", like allOf.
func anyOf(truths ...Expr) Expr {
	var operands []Expr
	for _, truth := range truths {
		if or, ok := truth.(Or); ok {
			operands = append(operands, or.Operands...)
		} else if truth != nil {
			operands = append(operands, truth)
		}
	}
	return joined(operands, Or{operands})
}

func joined(operands []Expr, all Expr) Expr {
	switch len(operands) {
	case 0:
		return nil
	case 1:
		return operands[0]
	}
	return all
}

func conjuncts(e Expr) []Expr {
	switch e := e.(type) {
	case nil:
		return nil
	case And:
		return e.Operands
	}
	return []Expr{e}
}
