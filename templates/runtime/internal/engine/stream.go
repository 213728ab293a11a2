package engine

// streaming is what a run knows about the streamed group of the message at hand.
type streaming struct {
	instanceOpen bool
	// disturbed says that a misplaced segment may have left a mark anywhere in the instance.
	disturbed bool
	// reached is the last member that the closed instance may have filled, or else the group itself.
	reached *node
	// headerChecked says that the nodes before the group have been checked, except those that look ahead.
	headerChecked bool
	// closed says that the group was reported as forbidden or as too many, so that further instances are not checked.
	closed bool
	// beforeStream is how much was held before the first instance.
	beforeStream shelfMark
	// openerCodes counts, for the packages on the group's opener, the codes of all instances.
	openerCodes map[Slot]*codeCounts
	mixedPIDs
}

// beginInstance drops the previous instance. That is kept until now, since the last one gives a gap behind the group its position.
func (r *run) beginInstance(stream *node) {
	r.instanceOpen = true
	if !r.last.isInside(stream) {
		r.beforeStream, r.reached = r.mark(), stream // what came last is no instance, and must stay
	}
	r.cutBack(&r.beforeStream)
	r.disturbed = false
	clear(r.seen[stream.id+1 : r.reached.end])
	clear(r.values[stream.firstSlot:r.reached.endSlot])
}

// finishInstance checks the instance that has closed, and adds it to the tallies.
func (r *run) finishInstance() {
	stream := r.plan.stream
	r.instanceOpen, r.unescaped = false, r.unescaped[:0]
	if r.reached = r.last.reach; r.reached == nil || r.disturbed {
		r.reached = stream
	}
	switch {
	case !r.settled:
		r.settle()
		r.checkHeader()
	case r.plan.pidStreams:
		r.pickPID()
		r.noteLaterPID()
	}
	switch u := &r.program.usages[stream.id]; {
	case r.closed:
	case u.plain:
		r.checkNodes(stream.id+1, max(r.reached.end, u.dueEnd))
	default:
		r.closed = (!stream.LooksAhead || u.cell == nil) && !r.admit(stream, u) || !r.checkInstance(stream, u)
		if !r.closed {
			r.countOpenerCodes(u)
		}
	}
	r.addToTallies()
	if r.config.OnRecord != nil && r.plan.Record != nil {
		r.collectRecord(true)
	}
	if r.visitor != nil && !r.stopped {
		r.stopped = !r.visitor.Instance(r.plan.Schema, r.root, &r.items[stream.id])
	}
}

// checkHeader checks what precedes the streamed group, so that its findings come first.
func (r *run) checkHeader() {
	r.headerChecked = true
	r.checkTopLevel(r.plan.header)
}

// checkRest checks all of the message that has not been checked while it streamed.
func (r *run) checkRest() {
	stream := r.plan.stream
	if !r.headerChecked {
		r.checkNodes(1, r.root.node.end)
		return
	}
	if u := &r.program.usages[stream.id]; !r.closed && (!stream.LooksAhead || r.admit(stream, u)) {
		for _, f := range u.packaged {
			r.checkLeastCounts(stream, f, r.openerCodes[f.slot])
		}
	}
	r.checkTopLevel(r.plan.rest)
	r.checkWithLaterPIDs()
}

func (r *run) checkTopLevel(ranges []nodeRange) {
	r.checkingShared = r.plan.pidStreams
	for _, nodes := range ranges {
		r.checkNodes(nodes.from, nodes.to)
	}
	r.checkingShared = false
}

// A nodeRange is a row of top-level nodes with all inside them.
type nodeRange struct{ from, to NodeID }

// divideAtStream sorts the top-level nodes into those that can be checked before the streamed group and those that must wait.
func (p *plan) divideAtStream() {
	for _, member := range p.stream.children {
		for _, n := range p.nodes[p.stream.children[member.slot].id:member.end] {
			n.reach = member
		}
	}
	for _, n := range p.nodes[0].children {
		ranges := &p.rest
		if n.index < p.stream.slot && !n.LooksAhead {
			ranges = &p.header
		}
		switch last := len(*ranges) - 1; {
		case n == p.stream:
		case last >= 0 && (*ranges)[last].to == n.id:
			(*ranges)[last].to = n.end
		default:
			*ranges = append(*ranges, nodeRange{n.id, n.end})
		}
	}
}
