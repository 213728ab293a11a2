package check

import "github.com/ahbgen/ahbgen/templates/runtime/internal/mig"

// progress says how far a streamed group has been checked within the instance of its parent.
type progress struct {
	// begun says that the head of the instance at hand has been checked, or else hidden.
	begun, hidden bool
	// refused says that the group was found to be forbidden or too many, which covers its further instances.
	refused bool
	// counts holds, for the packages on the group's first segment, the codes of all instances.
	counts map[mig.Slot]*codeCounts
}

// A plainInstance is one that needed only a row of ops. The next needs the same, unless something else has been checked in between.
type plainInstance struct {
	group   *mig.Node
	end     mig.NodeID
	stretch stretch
}

// restart notes that the head of a group's instance is about to be checked.
func (c *Checker) restart(group *mig.Node) {
	c.lastPlain.group = nil
	c.progress[group.ID].begun, c.progress[group.ID].hidden = true, false
	for _, stream := range group.Streams {
		c.progress[stream.ID] = progress{}
	}
}

// forgetProgress clears the streams at any depth of a group, since a message that breaks off leaves them begun.
func (c *Checker) forgetProgress(group *mig.Node) {
	for _, stream := range group.Streams {
		c.progress[stream.ID] = progress{}
		c.forgetProgress(stream)
	}
}

// CheckInstance checks a streamed instance that has closed. No node from end on has come in it.
func (c *Checker) CheckInstance(group *mig.Node, end mig.NodeID) {
	if last := &c.lastPlain; last.group == group && last.end == end {
		c.checkStretch(last.stretch)
		return
	}
	c.lastPlain.group = nil
	u, p, outer := &c.program.uses[group.ID], &c.progress[group.ID], &c.progress[group.Parent]
	if !outer.begun {
		c.checkHead(group.Group)
	}
	switch {
	case outer.hidden || p.refused:
	case p.begun:
		c.finishInstance(u, p)
	case u.plain:
		c.lastPlain = plainInstance{group, end, c.stretchOf(group.ID+1, max(end, u.dueEnd))}
		c.checkStretch(c.lastPlain.stretch)
	default:
		if p.refused = !c.admitEarly(u) || !c.admitRepeat(u); !p.refused {
			whole := c.stretchOf(group.ID+1, group.End)
			whole.ends = group.ID
			c.checkStretch(whole)
			c.countStreamedCodes(u, p)
		}
	}
	p.begun = false
}

// admitEarly is admit for a streamed group. If its cell looks ahead, that waits for the end of its parent.
func (c *Checker) admitEarly(u *nodeUse) bool {
	return u.node.Waits && u.cell != nil || c.admit(u)
}

// checkHead checks what precedes the streamed members of an open instance, so that it can hide them.
func (c *Checker) checkHead(group *mig.Node) {
	p, outer := &c.progress[group.ID], &c.progress[group.Parent]
	if !outer.begun {
		c.checkHead(group.Group)
	}
	c.restart(group)
	p.refused = p.refused || !outer.hidden && !c.admitEarly(&c.program.uses[group.ID])
	if p.hidden = outer.hidden || p.refused; !p.hidden {
		c.checkRanges(group.Head)
	}
}

// finishInstance checks an instance whose head and streamed members have been checked.
func (c *Checker) finishInstance(u *nodeUse, p *progress) {
	if p.refused = !c.admitRepeat(u); p.refused {
		return
	}
	c.checkRest(u.node)
	c.checkNodeRules(u)
	c.countStreamedCodes(u, p)
}

// checkRest checks what had to wait for the end of an instance, and what can only then be said of its streams.
func (c *Checker) checkRest(group *mig.Node) {
	for _, stream := range group.Streams {
		switch u, p := &c.program.uses[stream.ID], &c.progress[stream.ID]; {
		case c.seen[stream.ID].Count == 0 && u.mayBeDue:
			c.checkAbsent(u)
		case c.seen[stream.ID].Count == 0 || p.refused || u.cell == nil:
		case !stream.Waits || c.admit(u):
			for _, f := range u.packaged {
				c.checkLeastCounts(stream, f, p.counts[f.Slot])
			}
		}
	}
	c.checkRanges(group.Rest)
	c.checkCounts(&c.program.uses[group.ID])
}

func (c *Checker) checkRanges(ranges []mig.Range) {
	for _, nodes := range ranges {
		c.checkStretch(c.stretchOf(nodes.From, nodes.To))
	}
}
