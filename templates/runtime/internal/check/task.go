package check

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A task is work that a pattern leaves to do.
type task struct {
	// test, if set, passes a value that is in order.
	test  eval.Predicate
	value *store.Value
	id    mig.NodeID
	slot  mig.Slot

	// do is done unless the test has passed. After a false result, skip follows in place of next, which leaves out the tasks that it covers.
	do         work
	next, skip *task
	covers     int

	// Each kind of work needs some of these.
	op       *op
	use      *nodeUse
	field    *FieldUse
	question question
}

type work func(*Checker, *task) bool

// A question is an undecided objection that some work always raises, with that work's result.
type question struct {
	asker     work
	objection Objection
	at        place
	result    bool
}

func testOf(o *op, otherwise work) task {
	return task{test: o.test, value: o.value, id: o.id, slot: o.field.Slot, do: otherwise, op: o}
}

// chain links some tasks, and returns the first, or nil.
func chain(tasks []task) *task {
	at := func(i int) *task {
		if i == len(tasks) {
			return nil
		}
		return &tasks[i]
	}
	for i := range tasks {
		tasks[i].next, tasks[i].skip = at(i+1), at(i+1+tasks[i].covers)
	}
	return at(0)
}

// doWhole does an op, with all inside its node or field.
func doWhole(c *Checker, t *task) bool {
	c.run(t.op, t.op.skip.index)
	return true
}

func doAdmit(c *Checker, t *task) bool { return c.admit(t.use) }

func doAdmitRepeat(c *Checker, t *task) bool { return c.admitRepeat(t.use) }

func doNodeRules(c *Checker, t *task) bool {
	c.checkNodeRules(t.use)
	return true
}

func doCount(c *Checker, t *task) bool {
	c.checkCount(t.use)
	return true
}

func doPackages(c *Checker, t *task) bool {
	c.checkPackages(t.use.node, t.field)
	return true
}

// doField does all for a value, which leaves nothing to the tasks for its rules.
func doField(c *Checker, t *task) bool {
	c.checkField(t.op.item, t.op.field)
	return false
}

// doRules does a rule and those after it.
func doRules(c *Checker, t *task) bool {
	c.checkRules(t.op.item.Node, t.op.field, t.op.rules)
	return false
}

func doRuleIfDue(c *Checker, t *task) bool {
	o := t.op
	c.field = o.field.Slot
	c.scope.Focus(o.id, *o.value)
	return !o.when(c.scope) || o.test(c.scope) == calc.True || doRules(c, t)
}

// askAgain raises a task's question. Only its wording needs the conditions again.
func askAgain(c *Checker, t *task) bool {
	q := &t.question
	if slices.Contains(c.undecided, q.at) || c.sink.Shows(&q.objection) {
		return q.asker(c, t)
	}
	c.undecided = append(c.undecided, q.at)
	c.raise(&q.objection)
	return q.result
}
