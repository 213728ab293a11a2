package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
)

// These methods check some ops, and meanwhile list as tasks what must be done again for the same pattern.
// Work that has raised no objection and has read nothing that varies will never do either, and is left out.

// fold checks a stretch, and returns the first of its tasks, or nil.
func (c *Checker) fold(s stretch) *task {
	start := len(c.tasks)
	c.foldOps(s.from, s.to)
	if s.ends != 0 {
		c.foldEnd(&c.program.uses[s.ends])
	}
	return chain(c.tasks[start:])
}

func (c *Checker) foldOps(o *op, end int32) {
	for o.index < end {
		switch {
		case o.kind == rareOp && !noneHasCome(o.rare):
			o = o.next
			continue
		case o.kind == valueOp && o.value.Info != 0:
			c.foldValue(o)
		case (o.kind == plainOp || o.kind == nodeOp) && o.seen.Count == 1 && o.admits():
			c.foldNode(o)
		default:
			c.try(task{do: doWhole, op: o})
		}
		o = o.skip
	}
}

// try does a task, and lists it unless the pattern settles it. It returns the task's result.
func (c *Checker) try(t task) bool {
	raised, undecided := c.raised, len(c.undecided)
	c.tasks = append(c.tasks, t)
	listed := &c.tasks[len(c.tasks)-1]
	c.scope.Watch()
	result := listed.do(c, listed)
	if c.scope.Varied() {
		return result
	}
	switch objections, questions := c.raised-raised, len(c.undecided)-undecided; {
	case objections == 0 && questions == 0:
		c.tasks = c.tasks[:len(c.tasks)-1]
	case objections == 1 && questions == 1 && c.objection.Severity == edifact.Undecided:
		listed.do, listed.question = askAgain, question{t.do, c.objection, c.undecided[undecided], result}
	}
	return result
}

// foldNode is checkPresent for a node that has come once.
func (c *Checker) foldNode(o *op) {
	u, start := o.use, len(c.tasks)
	if !c.try(task{do: doAdmit, use: u}) || !c.try(task{do: doAdmitRepeat, use: u}) {
		c.tasks = append(c.tasks[:start], task{do: doWhole, op: o})
		return
	}
	content := len(c.tasks)
	c.foldOps(o.next, o.skip.index)
	c.foldEnd(u)
	for _, f := range u.packaged {
		c.try(task{do: doPackages, use: u, field: f})
	}
	c.coverRest(start, content)
}

// foldEnd is checkEnd.
func (c *Checker) foldEnd(u *nodeUse) {
	c.try(task{do: doNodeRules, use: u})
	for _, counted := range u.counted {
		c.try(task{do: doCount, use: counted})
	}
}

// foldValue checks a value. If that is in order but varies, it lists only those of its tests that read what varies.
func (c *Checker) foldValue(o *op) {
	start, raised := len(c.tasks), c.raised
	c.try(task{do: doWhole, op: o})
	if len(c.tasks) == start || c.raised > raised {
		return
	}
	result, varies := c.probe(o)
	if result != calc.True {
		return
	}
	if c.tasks = c.tasks[:start]; varies {
		c.tasks = append(c.tasks, testOf(o, doField))
	}
	for rule := o.next; rule.kind == ruleOp; rule = rule.next {
		c.foldRule(rule)
	}
	c.coverRest(start, len(c.tasks))
}

func (c *Checker) foldRule(o *op) {
	t := testOf(o, doRules)
	c.scope.Watch()
	applies := o.when == nil || o.when(c.scope)
	switch {
	case c.scope.Varied():
		t = task{do: doRuleIfDue, op: o}
	case !applies:
		return
	}
	if applies {
		if result, varies := c.probe(o); result == calc.True && !varies {
			return
		}
	}
	c.tasks = append(c.tasks, t)
}

// probe evaluates an op's test on the value in focus.
func (c *Checker) probe(o *op) (result calc.Truth, varies bool) {
	c.scope.Watch()
	return c.scope.Holds(o.test), c.scope.Varied()
}

// coverRest makes each of some tasks, where it fails, skip all that have been listed after it.
func (c *Checker) coverRest(from, to int) {
	for i := from; i < to; i++ {
		c.tasks[i].covers = len(c.tasks) - i - 1
	}
}
