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

// partsOf returns an expression's operands. Some may be nil.
func partsOf(e Expr) []Expr {
	switch e := e.(type) {
	case Some:
		return []Expr{e.Where}
	case Sum:
		parts := []Expr{e.Term, e.Where}
		for _, key := range e.Keys {
			parts = append(parts, key.Inner, key.Outer)
		}
		return parts
	case Not:
		return []Expr{e.Operand}
	case And:
		return e.Operands
	case Or:
		return e.Operands
	case Compare:
		if e.Within != nil {
			return []Expr{e.Left, e.Right, *e.Within}
		}
		return []Expr{e.Left, e.Right}
	case In:
		return []Expr{e.Operand}
	case Arithmetic:
		return []Expr{e.Left, e.Right}
	case Negate:
		return []Expr{e.Operand}
	case Call:
		return e.Args
	case Ask:
		return []Expr{e.Subject, e.ShownBy}
	case Other:
		return append(slices.Clone(e.Key), e.Value)
	}
	return nil
}

// freeRefs returns the paths in e that start at a node which e does not range over itself.
func freeRefs(e Expr) []Ref {
	var refs []Ref
	var over Ref
	switch e := e.(type) {
	case Value:
		return []Ref{e.Ref}
	case Exists:
		return []Ref{e.Ref}
	case Ordinal:
		return []Ref{{From: e.Node}}
	case Some:
		over, refs = e.Over, []Ref{e.Over}
	case Sum:
		over, refs = e.Over, []Ref{e.Over}
	}
	for _, part := range partsOf(e) {
		for _, ref := range freeRefs(part) {
			if !slices.Contains(over.Steps, ref.From) {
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
		var over Ref
		switch part := part.(type) {
		case Value:
			found = found || part.Ref.Element == element
		case Some:
			over = part.Over
		case Sum:
			over = part.Over
		}
		// Inside a range over the element's own segment or group, a path reads the other repeats too.
		return element != nil && !found && !slices.ContainsFunc(over.Steps, element.Segment.Within)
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
