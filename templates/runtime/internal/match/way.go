package match

import "github.com/ahbgen/ahbgen/templates/runtime/internal/mig"

// A way is what find passes between a segment and a node.
type way struct {
	// required are the variants that must have come, and alike the variants that have the node's tag.
	required, alike []*mig.Node
	leavesStream    bool
}

// find goes the way that the matcher's find goes. It fails at a required node that cannot have come.
func (w *way) find(from, to *mig.Node) bool {
	*w = way{required: w.required[:0], alike: w.alike[:0]}
	for open := from; open.Group != nil; open = open.Group {
		w.leavesStream = w.leavesStream || open.Streamed
		isLast := open.Group == to.Group
		for _, n := range open.Ahead() {
			if isLast && n.Rank > to.Rank {
				break
			}
			if n.Tag == to.Tag && n.HasVariants() {
				w.alike = append(w.alike, n)
			}
			switch {
			case !n.Required || n == open || isLast && n.Rank == to.Rank:
			case n.Rank == open.Rank:
				w.required = append(w.required, n)
			default:
				return false
			}
		}
		if isLast {
			return true
		}
	}
	return false
}
