package checks

import "github.com/ahbgen/ahbgen/spec"

// contains reports whether an expression, which may be nil, has a part that matches.
func contains(e spec.Expr, matches func(spec.Expr) bool) bool {
	found := false
	spec.Walk(e, func(part spec.Expr) bool {
		found = found || matches(part)
		return !found
	})
	return found
}

// is reports whether an expression has that type.
func is[T spec.Expr](e spec.Expr) bool {
	_, ok := e.(T)
	return ok
}

// refOf returns the path that an expression follows, if it follows one itself.
func refOf(e spec.Expr) (spec.Ref, bool) {
	switch e := e.(type) {
	case spec.Value:
		return e.Ref, true
	case spec.Exists:
		return e.Ref, true
	case spec.Some:
		return e.Over, true
	case spec.Sum:
		return e.Over, true
	}
	return spec.Ref{}, false
}

// usesOf lists the conditions that a cell evaluates, those behind shared keys and packages included.
func usesOf(cell *spec.Cell) []*spec.Use {
	var uses []*spec.Use
	for _, clause := range cell.Clauses {
		uses = appendUses(uses, clause.Whole)
	}
	for _, p := range cell.Packages {
		uses = appendUses(uses, p.Prerequisite)
	}
	return uses
}

func appendUses(uses []*spec.Use, l *spec.Logic) []*spec.Use {
	switch {
	case l == nil:
		return uses
	case l.Use != nil:
		return appendUses(append(uses, l.Use), l.Use.Means)
	}
	for _, operand := range l.Operands {
		uses = appendUses(uses, operand)
	}
	return uses
}

// valuesRead lists the elements that expressions read, each by a path that starts at a node at hand.
// What is read inside the streamed group from outside it is gone by then, and left out.
func (w *writer) valuesRead(exprs ...spec.Expr) []spec.Ref {
	var refs []spec.Ref
	for _, e := range exprs {
		spec.Walk(e, func(part spec.Expr) bool {
			switch part := part.(type) {
			case spec.Value:
				refs = append(refs, part.Ref)
			case spec.Some:
				refs = append(refs, w.valuesReadOver(part.Over, part.Where)...)
				return false
			case spec.Sum:
				refs = append(refs, w.valuesReadOver(part.Over, part.Term, part.Where)...)
				return false
			}
			return true
		})
	}
	return refs
}

func (w *writer) valuesReadOver(over spec.Ref, exprs ...spec.Expr) []spec.Ref {
	if w.spec.Streams(over) {
		return nil
	}
	refs := w.valuesRead(exprs...)
	for i, ref := range refs {
		for depth, step := range over.Steps {
			if step == ref.From {
				steps := append(over.Steps[:depth+1:depth+1], ref.Steps...)
				refs[i] = spec.Ref{From: over.From, Steps: steps, Element: ref.Element}
			}
		}
	}
	return refs
}
