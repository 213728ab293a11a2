package diff

import (
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// A stance is what one version demands of an item in a PID.
type stance struct {
	judge *worlds.Judge
	item  worlds.Item
	worlds.Demand
}

// A region is a set of worlds, among those that the stricter version allows in all other respects.
type region struct{ set, possible *sets.Set }

func (r region) empty() bool { return r.set.And(r.possible).Empty() }

func (r region) minus(set *sets.Set) region { return region{r.set.Minus(set), r.possible} }

// without leaves out what has been said of another region. Nothing is said of an empty one.
func (r region) without(said region) region {
	if said.empty() {
		return r
	}
	return r.minus(said.set)
}

// An excess holds the worlds in which one stance gives an error and another does not.
type excess struct {
	required, forbidden, wrong region
	// wrongInBoth holds the worlds in which both refuse the value.
	wrongInBoth *sets.Set
}

func (e excess) empty() bool { return e.required.empty() && e.forbidden.empty() && e.wrong.empty() }

// exceeds returns where one stance is stricter than another.
func (c *comparison) exceeds(strict, lax stance, pid string) excess {
	surely := c.space.Surely
	within := func(set, there *sets.Set) region {
		if set.Empty() {
			return region{set, set}
		}
		place := strict.judge.Place(strict.item, pid).Or(lax.judge.Place(lax.item, pid)).And(there)
		return region{set, strict.judge.Possible(strict.item, pid, set, place).And(place)}
	}

	required := surely(strict.Required).Minus(surely(lax.Required))
	if worlds.AlwaysDue(strict.item) && worlds.AlwaysDue(lax.item) {
		// Where a cell forbade what the MIG requires, there was no valid message that could now fail.
		required = required.Minus(surely(lax.Forbidden))
	}
	forbidden := surely(strict.Forbidden).Minus(surely(lax.Forbidden))
	if element := (worlds.Item{Node: lax.item.Node, Element: lax.item.Element}); lax.judge.Cell(element, pid) != nil {
		// A code is forbidden wherever the cell of its element says so.
		forbidden = forbidden.Minus(surely(lax.judge.Demand(element, pid).Forbidden))
	}
	wrong, refused, there := surely(strict.Wrong), surely(lax.refusal(pid)), strict.judge.There(strict.item)
	e := excess{within(required, c.space.All), within(forbidden, there), within(wrong.Minus(refused), there), wrong.And(refused)}
	if !e.wrong.empty() {
		e.wrong.possible = e.wrong.possible.And(c.passedInBoth(strict, lax, pid))
	}
	return e
}

// refusal returns the worlds in which the item, if it is there, gives an error for any reason.
func (s stance) refusal(pid string) *sets.Set {
	return s.Wrong.Or(s.Forbidden).Or(s.judge.Demand(s.item, pid).Wrong).Or(s.judge.Breaches(s.item, pid))
}

// passedInBoth returns the worlds that pass the checks on which both stances insist. An example need not repeat those.
func (c *comparison) passedInBoth(a, b stance, pid string) *sets.Set {
	surely := c.space.Surely
	passed := surely(a.judge.Breaches(a.item, pid)).And(surely(b.judge.Breaches(b.item, pid))).Not()
	refused := a.judge.There(a.item).Implies(surely(a.refusal(pid)).And(surely(b.refusal(pid))))
	for _, leaf := range worlds.Leaves(a.judge.Cell(a.item, pid)) {
		if failed := surely(a.judge.Holds(a.item, leaf, true).Not()); failed.Minus(refused).Empty() {
			passed = passed.Minus(failed)
		}
	}
	return passed
}

// A shift is what the new version refuses and the old did not, and the reverse.
type shift struct {
	tighter, looser excess
	// moot says that the new version is also looser for partners whom the PID no longer has.
	moot bool
}

func (s shift) effect() Effect { return effectOf(!s.tighter.empty(), !s.looser.empty()) }

// shiftOf compares two versions by a function that takes a stance, each time under the stricter one's answer codes.
func (c *comparison) shiftOf(pid string, before, after func(*worlds.Judge) stance) shift {
	current := after(c.after.borrowing)
	s := shift{
		tighter: c.exceeds(after(c.after.judge), before(c.before.borrowing), pid),
		looser:  c.exceeds(before(c.before.judge), current, pid),
	}
	// Nothing is gained by a partner whom the PID now excludes, as when it ends for gas.
	for _, r := range []*region{&s.looser.required, &s.looser.forbidden, &s.looser.wrong} {
		if !r.empty() {
			r.possible = r.possible.And(c.after.judge.Partners(current.item, pid, r.set))
			s.moot = s.moot || r.empty()
		}
	}
	return s
}

// judged records the change that a question finds, if any. Where the work is too much, it says so.
func (c *comparison) judged(at worlds.Item, change Change, question func(*Change) bool) {
	found := false
	switch finished := c.space.Answer(func() { found = question(&change) }); {
	case !finished:
		c.add(at, c.tooComplex(at, change))
	case found:
		c.add(at, change)
	}
}

// tooComplex assumes the worst of a change that could not be weighed. One that only could not be described keeps its effect.
func (c *comparison) tooComplex(at worlds.Item, change Change) Change {
	m := tooManyToList
	if change.Effect == "" || change.Effect == None {
		change.Effect, m = Both, tooManyCases
	}
	change.tell(c.plain(m, at.In(c.Language)))
	return change
}
