package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A plan is a program arranged so that one loop can run through it. It points straight into one checker's store.
type plan struct {
	program *Program
	ops     []op
	// firstOp is indexed by NodeID, and has one more entry for the end.
	firstOp []int32
}

// An op is one step of a plan. It only tells whether all is in order, and leaves the rest to the checker's other methods.
type op struct {
	kind opKind
	id   mig.NodeID
	// index is its place in the plan.
	index int32
	// next is the op that follows it, and skip the first that is not about its node or field.
	next, skip *op

	seen *store.Seen
	item *store.Item
	// mask has the bits of the fields whose presence is settled, and want those that must be there. Both are 0 for a group.
	mask, want uint64
	use        *nodeUse

	value *store.Value
	field *FieldUse
	// test is what may require a node, what judges a value, or a rule's check.
	test eval.Predicate
	when func(*eval.Scope) bool
	// rules are the field's, from this one on.
	rules []*ahb.Rule
	// rare says how often the nodes have come.
	rare []*store.Seen
}

type opKind uint8

const (
	plainOp opKind = iota // a node that, if it has come once, needs no look beyond the ops that follow
	valueOp               // a field whose codes, if it has any, are all allowed
	ruleOp                // a rule on the field of the valueOp before it
	codeOp                // any other field that needs more than the two masks
	nodeOp                // any other node
	rareOp                // passes over members in a row that are never due, if none has come
)

// admits reports whether a segment fits the MIG, and has the fields that the PID requires and no others. A group always does.
func (o *op) admits() bool {
	return o.item.Present&o.mask^o.want|o.item.Faulty == 0 && !o.item.Surplus
}

// follow puts a program in force.
func (c *Checker) follow(program *Program) {
	if c.plan != nil && c.program == program {
		return
	}
	if c.plan = c.plans[program]; c.plan == nil {
		c.plan = newPlan(program, c.store.Slots)
		c.plans[program] = c.plan
	}
}

func newPlan(program *Program, slots *store.Slots) *plan {
	p := &plan{program: program}
	// ends holds, for the ops of nodes, where the nodes end.
	ends := map[int]mig.NodeID{}
	covered := make([]bool, len(program.uses))
	for id := range program.uses {
		p.firstOp = append(p.firstOp, int32(len(p.ops)))
		u := &program.uses[id]
		if u.isHidden {
			continue
		}
		if rare := program.rareFrom(u.node); len(rare) > 0 && !covered[id] {
			guard := op{kind: rareOp}
			for _, n := range rare {
				guard.rare, covered[n.ID], ends[len(p.ops)] = append(guard.rare, &slots.Seen[n.ID]), true, n.End
			}
			p.ops = append(p.ops, guard)
		}
		ends[len(p.ops)] = u.node.End
		p.addNode(u, slots)
	}
	p.firstOp, p.ops = append(p.firstOp, int32(len(p.ops))), append(p.ops, op{index: int32(len(p.ops))})
	p.link(ends)
	return p
}

// rareFrom returns the members in a row from a node on that are never due, if that is worth an op.
func (p *Program) rareFrom(first *mig.Node) []*mig.Node {
	const least, most = 2, 64
	var rare []*mig.Node
	for id := first.ID; int(id) < len(p.uses) && len(rare) < most; id = p.uses[id].node.End {
		u := &p.uses[id]
		if u.mayBeDue || id == 0 || u.node.Group != first.Group || u.node.Streamed {
			break
		}
		rare = append(rare, u.node)
	}
	if len(rare) < least {
		return nil
	}
	return rare
}

func (p *plan) link(ends map[int]mig.NodeID) {
	for i := len(p.ops) - 2; i >= 0; i-- {
		o := &p.ops[i]
		o.index, o.next, o.skip = int32(i), &p.ops[i+1], &p.ops[i+1]
		if end, isNode := ends[i]; isNode {
			o.skip = &p.ops[p.firstOp[end]]
		} else if o.next.kind == ruleOp {
			o.skip = o.next.skip
		}
	}
}

func (p *plan) addNode(u *nodeUse, slots *store.Slots) {
	id := u.node.ID
	node := op{kind: nodeOp, id: id, use: u, seen: &slots.Seen[id], item: &slots.Items[id]}
	if u.plain {
		node.kind = plainOp
	}
	if len(u.fields) > 0 {
		node.mask, node.want = u.required|^u.allowed, u.required
	}
	if u.mayBeDue && !u.cell.Required {
		node.test = u.cell.RequiredIf
	}
	p.ops = append(p.ops, node)
	for i := range u.fields {
		if f := &u.fields[i]; f.needsJudging() {
			p.addField(op{kind: codeOp, id: id, item: node.item, value: &slots.Values[f.Slot], field: f})
		}
	}
}

func (p *plan) addField(o op) {
	f := o.field
	if f.judgesCodes || f.Open {
		p.ops = append(p.ops, o)
		return
	}
	o.kind, o.test = valueOp, f.judge
	p.ops = append(p.ops, o)
	for i, rule := range f.rules {
		o.kind, o.when, o.test, o.rules = ruleOp, rule.When, rule.Check, f.rules[i:]
		p.ops = append(p.ops, o)
	}
}

// checkNodes checks a range of nodes whose groups are at hand.
func (c *Checker) checkNodes(from, to mig.NodeID) { c.run(&c.ops[c.firstOp[from]], c.firstOp[to]) }

// run is the main loop. What is in order costs no call but those of its conditions.
func (c *Checker) run(o *op, end int32) {
ops:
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
		default:
			for _, seen := range o.rare {
				if seen.Count > 0 {
					o = o.next
					continue ops
				}
			}
		}
		o = o.skip
	}
}

func (c *Checker) checkIfDue(it *store.Item, f *FieldUse) {
	if f.demands != nil || f.isNeeded(it) {
		c.checkAbsentField(it, f)
	}
}
