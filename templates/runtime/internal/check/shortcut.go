package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxTasks bounds the memory of all shortcuts.
const maxTasks = 8192

// A stretch is a row of a plan's ops. Unless ends is 0, the rules and counts of that group follow.
type stretch struct {
	from *op
	to   int32
	ends mig.NodeID
}

// shortcuts holds what is left of the stretches for each pattern. Its memory serves the next interchange.
type shortcuts struct {
	byPattern []*shortcut
	all       []shortcut
	tasks     []task
}

// A shortcut is a stretch that has been folded.
type shortcut struct {
	stretch
	first *task
	// other is another of the same pattern.
	other *shortcut
}

// Forget drops what has been folded, since patterns hold for one interchange only.
func (s *shortcuts) Forget() { s.byPattern, s.all, s.tasks = s.byPattern[:0], s.all[:0], s.tasks[:0] }

// stretchOf returns the ops for a range of nodes.
func (p *plan) stretchOf(from, to mig.NodeID) stretch {
	return stretch{from: &p.ops[p.firstOp[from]], to: p.firstOp[to]}
}

// checkStretch checks a stretch, as far as the store's pattern leaves it open. What is in order costs no call but those of its conditions.
func (c *Checker) checkStretch(s stretch) {
	var found *shortcut
	if pattern := uint(c.store.Pattern); pattern < uint(len(c.byPattern)) {
		for found = c.byPattern[pattern]; found != nil && found.stretch != s; {
			found = found.other
		}
	}
	if found == nil {
		c.checkNewStretch(s)
		return
	}
	for t := found.first; t != nil; {
		if t.test != nil {
			scope := c.scope
			c.field = t.slot
			scope.Focus(t.id, *t.value)
			if t.test(scope) == calc.True {
				t = t.next
				continue
			}
		}
		if t.do(c, t) {
			t = t.next
		} else {
			t = t.skip
		}
	}
}

func (c *Checker) checkNewStretch(s stretch) {
	pattern := c.store.Pattern
	// Without a handbook one program serves all PIDs, and a known answer may depend on the PID.
	if pattern == store.NoPattern || c.program.PID == "" || len(c.tasks)+len(c.shortcuts.all) > maxTasks {
		c.run(s.from, s.to)
		if s.ends != 0 {
			c.checkEnd(&c.program.uses[s.ends])
		}
		return
	}
	for len(c.byPattern) <= int(pattern) {
		c.byPattern = append(c.byPattern, nil)
	}
	c.shortcuts.all = append(c.shortcuts.all, shortcut{s, c.fold(s), c.byPattern[pattern]})
	c.byPattern[pattern] = &c.shortcuts.all[len(c.shortcuts.all)-1]
}
