package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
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
	plainOp   opKind = iota // a node that, if it has come once, needs no look beyond the ops that follow
	valueOp                 // a field whose codes, if it has any, are all allowed
	ruleOp                  // a rule on the field of the valueOp before it
	codeOp                  // any other field that needs more than the two masks
	nodeOp                  // any other node
	rareOp                  // passes over members in a row, if none has come and none is due
	foreignOp               // objects to the members of a wide group that are no part of the use case, which have no ops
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
	if c.plan, c.lastPlain.group = c.plans[program], nil; c.plan == nil {
		c.plan = newPlan(program, c.store.Slots)
		c.plans[program] = c.plan
	}
}

func newPlan(program *Program, slots *store.Slots) *plan {
	p := &plan{program: program}
	// ends holds, by the index of an op that is about nodes, where these end.
	ends := map[int]mig.NodeID{}
	var guarded []*mig.Node
	for id := range program.uses {
		p.firstOp = append(p.firstOp, int32(len(p.ops)))
		u := &program.uses[id]
		if u.isHidden {
			continue
		}
		if group := u.node.Group; id > 0 && group.Wide {
			if u.node.ID == group.Opener().End {
				p.ops = append(p.ops, op{kind: foreignOp})
			}
			if u.cell == nil {
				continue
			}
		}
		if !slices.Contains(guarded, u.node) {
			if rare, dueIf := program.rareFrom(u.node); len(rare) > 1 {
				guarded, ends[len(p.ops)] = append(guarded, rare...), rare[len(rare)-1].End
				p.addGuard(rare, dueIf, slots)
			}
		}
		ends[len(p.ops)] = u.node.End
		p.addNode(u, slots)
	}
	p.firstOp, p.ops = append(p.firstOp, int32(len(p.ops))), append(p.ops, op{index: int32(len(p.ops))})
	p.link(ends)
	return p
}

func (p *plan) addGuard(rare []*mig.Node, dueIf eval.Predicate, slots *store.Slots) {
	guard := op{kind: rareOp, test: dueIf}
	for _, n := range rare {
		guard.rare = append(guard.rare, &slots.Seen[n.ID])
	}
	p.ops = append(p.ops, guard)
}

// rareFrom returns the members in a row from a node on that are never due, or else due by one and the same condition.
func (p *Program) rareFrom(first *mig.Node) (rare []*mig.Node, dueIf eval.Predicate) {
	var cell *ahb.Cell
	isUsed := false
	for id := first.ID; int(id) < len(p.uses) && id > 0; id = p.uses[id].node.End {
		u := &p.uses[id]
		if u.node.Group != first.Group || u.node.Streamed || u.node.Waits != first.Waits || u.node.InEnvelope() || u.node == first.Group.Opener() {
			break
		}
		if u.cell == nil && first.Group.Wide {
			continue
		}
		if u.mayBeDue {
			if u.cell.Required || cell != nil && cell != u.cell {
				break
			}
			cell, dueIf = u.cell, u.cell.RequiredIf
		}
		// If one has come, each costs an op. So a long row holds only those that the use case lacks, which a valid message never has.
		const long = 10
		if isUsed = isUsed || u.cell != nil; isUsed && len(rare) >= long {
			break
		}
		rare = append(rare, u.node)
	}
	return rare, dueIf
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
