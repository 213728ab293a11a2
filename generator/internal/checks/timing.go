package checks

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// nodesLookingAhead finds the top-level nodes that cannot be checked before the streamed group has ended.
// For that group itself, only its own cell counts: the loader keeps its content from looking ahead.
func (w *writer) nodesLookingAhead() map[*spec.Node]bool {
	ahead := map[*spec.Node]bool{}
	stream := w.spec.Stream
	if stream == nil {
		return ahead
	}
	note := func(n *spec.Node, exprs ...spec.Expr) {
		top := n
		for top.Parent != w.spec.Root {
			top = top.Parent
		}
		if (top.ID < stream.ID || n == stream) && slices.ContainsFunc(exprs, w.readsAhead) {
			ahead[top] = true
		}
	}
	for _, edition := range w.spec.Editions {
		for _, row := range edition.Rows {
			for _, cell := range row.Cells {
				for _, use := range usesOf(cell) {
					note(row.Node, use.When, use.Check, use.Doubt)
				}
			}
		}
	}
	for _, rule := range w.spec.Rules {
		note(rule.Node, rule.When, rule.Check, rule.Doubt)
	}
	return ahead
}

func (w *writer) readsAhead(e spec.Expr) bool {
	return contains(e, func(part spec.Expr) bool {
		ref, reads := refOf(part)
		return reads && ref.From == w.spec.Root && len(ref.Steps) > 0 && ref.Steps[0].ID >= w.spec.Stream.ID
	})
}
