package engine

// An op is one step of checking a message: a node, or a field of the segment before it that needs more than two masks.
// A PID's ops stand in the MIG's order, so that one loop can run through all that is in order, without calls.
type op struct {
	// A plain node that has come once needs no call. Any other is checked as a whole, and the loop goes on at skip.
	id              NodeID
	plain, mayBeDue bool
	slot            Slot
	skip            int32
	// mask has the bits of the fields whose presence is settled, and want those that must be there. Both are 0 for a group.
	mask, want uint64
	usage      *usage
	field      *fieldUsage // nil for a node
	judge      Predicate   // if that is all there is to check of a field
}

// A program holds all that one PID says.
type program struct {
	usages []usage // by NodeID
	ops    []op
	// firstOp is indexed by NodeID, and has one more entry for the end.
	firstOp []int32
}

func newProgram(usages []usage) *program {
	p := &program{usages: usages}
	for id := range usages {
		u := &usages[id]
		p.firstOp = append(p.firstOp, int32(len(p.ops)))
		node := op{id: NodeID(id), plain: u.plain, mayBeDue: u.mayBeDue, usage: u}
		if len(u.fields) > 0 {
			node.mask, node.want = u.required|^u.allowed, u.required
		}
		p.ops = append(p.ops, node)
		for _, f := range u.judged {
			field := op{id: NodeID(id), slot: f.slot, field: f}
			if !f.judgesCodes && !f.Open && len(f.rules) == 0 {
				field.judge = f.judge
			}
			p.ops = append(p.ops, field)
		}
	}
	p.firstOp = append(p.firstOp, int32(len(p.ops)))
	for id := range usages {
		p.ops[p.firstOp[id]].skip = p.firstOp[usages[id].end]
	}
	return p
}

// checkNodes checks a range of nodes whose parents are at hand.
func (r *run) checkNodes(from, to NodeID) { r.runOps(r.program.firstOp[from], r.program.firstOp[to]) }

// checkContent checks the instance of a node that is at hand.
func (r *run) checkContent(n *node) {
	first := r.program.firstOp[n.id]
	if o := &r.program.ops[first]; o.admits(&r.items[n.id]) {
		r.runOps(first+1, o.skip)
	} else {
		r.checkFaultySegment(&r.items[n.id], o.usage)
	}
}

// admits reports whether a segment fits the MIG, and has the fields that the PID requires and no others. A group always does.
func (o *op) admits(it *Item) bool { return it.present&o.mask^o.want|it.faulty == 0 && !it.surplus }

func (r *run) runOps(from, to int32) {
	ops := r.program.ops[:to]
	for i := int(from); i < len(ops); {
		o := &ops[i]
		i++
		if o.field != nil {
			switch v := r.values[o.slot]; {
			case v.info == 0:
				if it := &r.items[o.id]; o.field.demands != nil || o.field.isNeeded(it) {
					r.checkAbsentField(it, o.field)
				}
			case o.judge != nil:
				r.values[This], r.checking, r.asked = v, o.id, false
				if result := o.judge(&r.Scope); result != True {
					r.checkValue(&r.items[o.id], o.field, result)
				}
			case o.field.freeCodes>>uint(v.codeIndex())&1 == 0:
				r.checkField(&r.items[o.id], o.field)
			}
			continue
		}
		switch count := r.seen[o.id].count; {
		case count == 1 && o.plain && o.admits(&r.items[o.id]):
			continue
		case count > 0:
			r.checkPresent(r.plan.nodes[o.id], o.usage)
		case o.mayBeDue:
			r.checkAbsent(r.plan.nodes[o.id], o.usage.cell)
		}
		i = int(o.skip)
	}
}
