package spec

import "slices"

// Waits reports whether a node can only be judged once its group has closed: it follows a stream there, or looks ahead into one.
func (n *Node) Waits() bool {
	return n.looksAhead || n.Parent != nil && !n.Streamed && !n.inHeadOf(n.Parent)
}

// markLookingAhead finds the nodes whose cells or rules read a streamed group, or what follows it, from before or at its start.
func (s *Spec) markLookingAhead() {
	for _, edition := range s.Editions {
		for _, row := range edition.Rows {
			marked := map[*Cell]bool{}
			for _, cell := range row.Cells {
				if marked[cell] {
					continue
				}
				marked[cell] = true
				for _, use := range cell.Uses() {
					row.Node.markIfLookingAhead(use.When, use.Check, use.Doubt)
				}
			}
		}
	}
	for _, rule := range s.Rules {
		rule.Node.markIfLookingAhead(rule.When, rule.Check, rule.Doubt)
	}
}

func (n *Node) markIfLookingAhead(exprs ...Expr) {
	for member := n; member.Parent != nil; member = member.Parent {
		group := member.Parent
		// Of a streamed group only its own cell counts: its content cannot read what follows it.
		if member.inHeadOf(group) || member.Streamed && member == n {
			member.looksAhead = member.looksAhead || slices.ContainsFunc(exprs, func(e Expr) bool { return readsBeyondHead(e, group) })
		}
	}
}

// readsBeyondHead reports whether an expression reads a member of a group that is streamed, or that does not precede those that are.
func readsBeyondHead(e Expr, group *Node) bool {
	return group.firstStream() != nil && slices.ContainsFunc(Reads(e), func(ref Ref) bool {
		target := ref.Target()
		return group.Within(ref.From) && target != group && target.Within(group) && !target.inHeadOf(group)
	})
}
