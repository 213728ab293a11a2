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

// valuesRead lists the elements that expressions read, each by a path that starts at a node at hand.
// What is read in a stream of the whole message is left out: its first few values would explain nothing.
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
			case spec.Pick:
				for _, from := range part.From {
					refs = append(refs, w.valuesRead(from)...)
				}
				return false
			}
			return true
		})
	}
	return refs
}

func (w *writer) valuesReadOver(over spec.Ref, exprs ...spec.Expr) []spec.Ref {
	if w.spec.Streams(over) && over.From == w.spec.Root {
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
