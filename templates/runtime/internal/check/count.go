package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// checkCounts judges the repetition keys that count within the instance of a group that has ended.
func (c *Checker) checkCounts(group *nodeUse) {
	for _, u := range group.counted {
		n := &c.store.Guide.Nodes[u.cell.Count.Node]
		severity := c.judge(u.countHolds, calc.False, place{node: n})
		if severity == "" {
			continue
		}
		objection := Objection{Kind: WrongCount, Severity: severity, Node: n, Cell: u.cell}
		steps := n.Below(group.node)
		if mig.LastStream(steps) != nil {
			objection.Within = group.node
			c.object(objection)
			continue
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
}
