package engine

// streaming is what a run knows about the streamed group of the message at hand.
type streaming struct {
	// headerChecked says that the nodes before the group have been checked, except those that look ahead.
	headerChecked bool
	// closed says that the group was reported as forbidden or as too many, so that further instances are not checked.
	closed bool
	// The marks say how much was held before the first instance.
	textMark, shiftMark, itemMark int
}

// dropInstance frees the previous instance. It is kept until the next one opens, since the
// last instance gives a gap behind the group its position.
func (r *run) dropInstance() {
	m := &r.root.members[r.plan.stream.index]
	if m.count == 0 {
		r.textMark, r.shiftMark, r.itemMark = len(r.text), len(r.shifts), r.heldItems
		return
	}
	m.first, m.last = nil, nil
	r.store.release(r.plan.stream)
	r.text, r.shifts, r.heldItems = r.text[:r.textMark], r.shifts[:r.shiftMark], r.itemMark
}

// finishInstance checks an instance that has closed, and adds it to the tallies.
func (r *run) finishInstance(instance *Item) {
	stream := instance.node
	switch {
	case !r.settled:
		r.settle()
		r.checkHeader()
	case r.plan.PID != nil && r.plan.PID.Steps[0] == stream.id:
		r.pickPID()
	}
	if u := &r.usages[stream.id]; !r.closed {
		r.closed = !stream.LooksAhead && !r.admit(instance, u) || !r.checkInstance(instance, u)
	}
	r.addToTallies()
	if r.config.OnRecord != nil && r.plan.Record != nil {
		r.collectRecord(true)
	}
	if r.visitor != nil && !r.stopped {
		r.stopped = !r.visitor.Instance(r.plan.Schema, r.root, instance)
	}
}

// checkHeader checks what precedes the streamed group, so that its findings come first.
func (r *run) checkHeader() {
	r.headerChecked = true
	for _, n := range r.root.node.children[:r.plan.stream.slot] {
		if !n.LooksAhead {
			r.checkMember(r.root, n)
		}
	}
}

// checkRest checks all of the message that has not been checked while it streamed.
func (r *run) checkRest() {
	stream := r.plan.stream
	for _, n := range r.root.node.children {
		instance := r.root.members[n.index].first
		switch {
		case n == stream && instance != nil:
			if n.LooksAhead {
				r.admit(instance, &r.usages[n.id])
			}
		case !r.headerChecked || n.LooksAhead || n.index >= stream.slot:
			r.checkMember(r.root, n)
		}
	}
}
