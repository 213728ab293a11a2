package engine

// streaming is what a run knows about the streamed group of the message at hand.
type streaming struct {
	instanceOpen bool
	// headerChecked says that the nodes before the group have been checked, except those that look ahead.
	headerChecked bool
	// closed says that the group was reported as forbidden or as too many, so that further instances are not checked.
	closed bool
	// beforeStream is how much was held before the first instance.
	beforeStream shelfMark
}

// beginInstance drops the previous instance. That is kept until now, since the last one gives a gap behind the group its position.
func (r *run) beginInstance(stream *node) {
	r.instanceOpen = true
	if r.seen[stream.id].count == 0 || r.last.id >= stream.end || r.last.id < stream.id {
		r.beforeStream = r.mark() // what came last is not an instance, and must stay
	}
	r.cutBack(&r.beforeStream)
	r.empty(stream)
}

// finishInstance checks the instance that has closed, and adds it to the tallies.
func (r *run) finishInstance() {
	stream := r.plan.stream
	r.instanceOpen, r.unescaped = false, r.unescaped[:0]
	switch {
	case !r.settled:
		r.settle()
		r.checkHeader()
	case r.plan.pidStreams:
		r.pickPID()
	}
	switch u := &r.usages[stream.id]; {
	case r.closed:
	case u.plain:
		r.checkNodes(stream.id+1, stream.end)
	default:
		r.closed = (!stream.LooksAhead || u.cell == nil) && !r.admit(stream, u) || !r.checkInstance(stream, u)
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
	for _, n := range r.root.node.children[:r.plan.stream.slot] {
		if !n.LooksAhead {
			r.checkNodes(n.id, n.end)
		}
	}
}

// checkRest checks all of the message that has not been checked while it streamed.
func (r *run) checkRest() {
	stream := r.plan.stream
	for _, n := range r.root.node.children {
		switch {
		case n == stream && r.seen[n.id].count > 0:
			if n.LooksAhead && !r.closed {
				r.admit(n, &r.usages[n.id])
			}
		case !r.headerChecked || n.LooksAhead || n.index >= stream.slot:
			r.checkNodes(n.id, n.end)
		}
	}
}
