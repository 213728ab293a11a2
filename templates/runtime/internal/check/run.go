package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// run is the main loop. What is in order costs no call but those of its conditions.
func (c *Checker) run(o *op, end int32) {
	for o.index < end {
		for o.kind == plainOp && o.seen.Count == 1 && o.admits() {
			if o = o.next; o.index >= end {
				return
			}
		}
		switch o.kind {
		case plainOp, nodeOp:
			if o.seen.Count > 0 {
				c.checkPresent(o.use)
			} else if o.use.mayBeDue && (o.test == nil || o.test(c.scope) != calc.False) {
				c.checkAbsent(o.use)
			}
		case valueOp:
			if o.value.Info == 0 {
				c.checkIfDue(o.item, o.field)
				break
			}
			c.field = o.field.Slot
			c.scope.Focus(o.id, *o.value)
			if o.test != nil {
				if result := o.test(c.scope); result != calc.True && !c.checkValue(o.item, o.field, result) {
					break
				}
			}
			for o = o.next; o.kind == ruleOp; o = o.next {
				if (o.when == nil || o.when(c.scope)) && o.test(c.scope) != calc.True {
					c.checkRules(o.item.Node, o.field, o.rules)
					o = o.skip
					break
				}
			}
			continue
		case codeOp:
			if o.value.Info == 0 {
				c.checkIfDue(o.item, o.field)
			} else if o.field.freeCodes>>uint(o.value.CodeIndex())&1 == 0 {
				c.checkField(o.item, o.field)
			}
		case foreignOp:
			c.checkForeign()
		default:
			if !noneHasCome(o.rare) || o.test != nil && o.test(c.scope) != calc.False {
				o = o.next
				continue
			}
		}
		o = o.skip
	}
}

func (c *Checker) checkForeign() {
	for _, n := range c.store.Filled() {
		if u := &c.program.uses[n.ID]; u.cell == nil {
			c.admit(u)
		}
	}
}

func noneHasCome(nodes []*store.Seen) bool {
	var count int32
	for _, seen := range nodes {
		count |= seen.Count
	}
	return count == 0
}

func (c *Checker) checkIfDue(it *store.Item, f *FieldUse) {
	if f.demands != nil || f.isNeeded(it) {
		c.checkAbsentField(it, f)
	}
}
