package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxTasks bounds the memory of all folds.
const maxTasks = 8192

// A stretch is a row of a plan's ops. Unless ends is 0, the rules and counts of that group follow.
type stretch struct {
	from *op
	to   int32
	ends mig.NodeID
}

// folds holds what is left of the stretches for each pattern. Its memory serves the next interchange.
type folds struct {
	byPattern []*folded
	folded    []folded
	tasks     []task
}

type folded struct {
	stretch
	first *task
	// other is another of the same pattern.
	other *folded
}

// Forget drops what has been folded, since patterns hold for one interchange only.
func (f *folds) Forget() { f.byPattern, f.folded, f.tasks = f.byPattern[:0], f.folded[:0], f.tasks[:0] }

// stretchOf returns the ops for a range of nodes.
func (p *plan) stretchOf(from, to mig.NodeID) stretch {
	return stretch{from: &p.ops[p.firstOp[from]], to: p.firstOp[to]}
}

// checkStretch checks a stretch, as far as the store's pattern leaves it open. What is in order costs no call but those of its conditions.
func (c *Checker) checkStretch(s stretch) {
	var f *folded
	if pattern := uint(c.store.Pattern); pattern < uint(len(c.byPattern)) {
		for f = c.byPattern[pattern]; f != nil && f.stretch != s; {
			f = f.other
		}
	}
	if f == nil {
		c.checkNewStretch(s)
		return
	}
	for t := f.first; t != nil; {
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
	// The program of the MIG alone serves all editions, whose lists of codes differ.
	if pattern == store.NoPattern || c.program.PID == "" || len(c.tasks)+len(c.folded) > maxTasks {
		if c.run(s.from, s.to); s.ends != 0 {
			c.checkEnd(&c.program.uses[s.ends])
		}
		return
	}
	for len(c.byPattern) <= int(pattern) {
		c.byPattern = append(c.byPattern, nil)
	}
	c.folded = append(c.folded, folded{s, c.fold(s), c.byPattern[pattern]})
	c.byPattern[pattern] = &c.folded[len(c.folded)-1]
}
