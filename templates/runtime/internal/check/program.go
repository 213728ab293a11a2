package check

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Program holds all that one use case says, arranged so that one loop can run through it.
type Program struct {
	// PID is empty for the program of the MIG alone.
	PID string

	uses []nodeUse // by NodeID
	ops  []op
	// firstOp is indexed by NodeID, and has one more entry for the end.
	firstOp []int32
	// doubts holds the items of the uncertain rows.
	doubts map[string]bool
}

// An op is one step of a program: a node, or a field of the segment before it that needs more than two masks.
type op struct {
	// A plain node that has come once needs no call. Any other is checked as a whole, and the loop goes on at skip.
	id              mig.NodeID
	plain, mayBeDue bool
	slot            mig.Slot
	skip            int32
	// mask has the bits of the fields whose presence is settled, and want those that must be there. Both are 0 for a group.
	mask, want uint64
	use        *nodeUse
	field      *FieldUse      // nil for a node
	judge      eval.Predicate // if that is all there is to check of a field
}

// admits reports whether a segment fits the MIG, and has the fields that the PID requires and no others. A group always does.
func (o *op) admits(it *store.Item) bool {
	return it.Present&o.mask^o.want|it.Faulty == 0 && !it.Surplus
}

// NewProgram arranges the rows and rules that hold for a PID. The guide must be linked.
func NewProgram(guide *mig.Guide, pid string, rows []ahb.Row, rules []*ahb.Rule) *Program {
	cells := map[string]*ahb.Cell{}
	for i := range rows {
		if row := &rows[i]; holdsFor(row.PIDs, pid) {
			cells[row.Item] = row.Cell
		}
	}
	return newProgram(guide, pid, cells, rules)
}

// GuideProgram arranges the checks of the MIG alone, and the rules that hold for all PIDs.
func GuideProgram(guide *mig.Guide, rules []*ahb.Rule) *Program {
	optional, required := &ahb.Cell{}, &ahb.Cell{Required: true}
	cells := map[string]*ahb.Cell{}
	for id := range guide.Nodes {
		n := &guide.Nodes[id]
		if cells[n.Path] = optional; n.Required {
			cells[n.Path] = required
		}
		for i := range n.Fields {
			cells[n.Fields[i].Path] = optional
		}
	}
	return newProgram(guide, "", cells, rules)
}

func holdsFor(pids, pid string) bool {
	for listed := range strings.SplitSeq(pids, " ") {
		if listed == pid || listed == "" {
			return true
		}
	}
	return false
}

func newProgram(guide *mig.Guide, pid string, cells map[string]*ahb.Cell, rules []*ahb.Rule) *Program {
	rulesAt := map[string][]*ahb.Rule{}
	for _, rule := range rules {
		if holdsFor(rule.PIDs, pid) {
			rulesAt[rule.Item] = append(rulesAt[rule.Item], rule)
		}
	}
	p := &Program{PID: pid, uses: usesOf(guide, cells, rulesAt)}
	for id := range p.uses {
		p.firstOp = append(p.firstOp, int32(len(p.ops)))
		p.addOps(&p.uses[id])
	}
	p.firstOp = append(p.firstOp, int32(len(p.ops)))
	for i := range p.ops {
		p.ops[i].skip = p.firstOp[guide.Nodes[p.ops[i].id].End]
	}
	return p
}

func (p *Program) addOps(u *nodeUse) {
	if u.isHidden {
		return
	}
	node := op{id: u.node.ID, plain: u.plain, mayBeDue: u.mayBeDue, use: u}
	if len(u.fields) > 0 {
		node.mask, node.want = u.required|^u.allowed, u.required
	}
	p.ops = append(p.ops, node)
	for i := range u.fields {
		if f := &u.fields[i]; f.needsJudging() {
			field := op{id: u.node.ID, slot: f.Slot, field: f}
			if !f.judgesCodes && !f.Open && len(f.rules) == 0 {
				field.judge = f.judge
			}
			p.ops = append(p.ops, field)
		}
	}
}
