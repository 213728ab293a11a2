package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// checkCounts judges the repetition keys that count within the instance of a group that has ended.
func (c *Checker) checkCounts(group *nodeUse) {
	for _, u := range group.counted {
		c.checkCount(u)
	}
}

func (c *Checker) checkCount(u *nodeUse) {
	n, within := c.program.uses[u.cell.Count.Node].node, c.program.uses[u.cell.Count.Per].node
	severity := c.judge(u.countHolds, calc.False, place{node: n})
	if severity == "" {
		return
	}
	objection := Objection{Kind: WrongCount, Severity: severity, Node: n, Cell: u.cell}
	steps := n.Below(within)
	if mig.LastStream(steps) != nil {
		objection.Within = within
		c.object(objection)
		return
	}
	last := int32(0)
	c.store.Each(steps, func() bool {
		last = c.store.Position(n.ID)
		return true
	})
	c.store.Each(steps, func() bool {
		if c.store.Position(n.ID) == last {
			c.object(objection)
		}
		return true
	})
}
