package diff

import (
	"cmp"
	"strings"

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
type shift struct{ tighter, looser excess }

func (s shift) effect() Effect { return effectOf(!s.tighter.empty(), !s.looser.empty()) }

// shiftOf compares two versions by a function that takes a stance, each time under the stricter one's answer codes.
func (c *comparison) shiftOf(pid string, before, after func(*worlds.Judge) stance) shift {
	return shift{
		tighter: c.exceeds(after(c.after.judge), before(c.before.borrowing), pid),
		looser:  c.exceeds(before(c.before.judge), after(c.after.borrowing), pid),
	}
}

// explain gives examples of a shift.
func (c *comparison) explain(s shift, item worlds.Item) string {
	var sentences []string
	name, value := item.String(), item.String()
	if item.Element != nil && item.Code == "" {
		value = "the " + cmp.Or(item.Element.Names.English, "value")
	}
	say := func(r region, subject, outcome string) {
		if r.empty() {
			return
		}
		cases := c.cases(r.set, r.possible)
		if subject != name && len(cases) > 0 && strings.Contains(cases[0], subject) {
			subject = "the value"
		}
		sentences = append(sentences, cases.leading(subject+" is "+outcome))
	}
	instead := func(r, before region, was string) string {
		if r.minus(before.set).empty() && !before.minus(r.set.Not()).empty() {
			return " instead of " + was
		}
		return ""
	}
	say(s.tighter.required, name, "now required"+instead(s.tighter.required, s.looser.forbidden, "forbidden"))
	say(s.tighter.forbidden, name, "now forbidden"+instead(s.tighter.forbidden, s.looser.required, "required"))
	// One cause suffices to refuse a value, whatever else is wrong with it.
	say(region{s.tighter.wrong.set, s.tighter.wrong.possible.Minus(s.tighter.wrongInBoth)}, value, "now refused")
	// What is now required is also allowed, and what is now forbidden is not required: that goes without saying.
	say(s.looser.forbidden.without(s.tighter.required), name, "now allowed")
	say(s.looser.required.without(s.tighter.forbidden), name, "no longer required")
	say(s.looser.wrong, value, "now accepted")
	return strings.Join(sentences, " ")
}

// judged records the change that a question finds, if any. Where the work is too much, it says so.
func (c *comparison) judged(at worlds.Item, change Change, question func(*Change) bool) {
	found := false
	switch finished := c.space.Answer(func() { found = question(&change) }); {
	case !finished:
		c.add(at, tooComplex(at, change))
	case found:
		c.add(at, change)
	}
}

// tooComplex assumes the worst of a change that could not be weighed.
func tooComplex(at worlds.Item, change Change) Change {
	change.Effect, change.Example = Both, sentence("%s has too many cases to go through, and was not compared.", at)
	return change
}
