package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareLists compares the lists of answer codes. One that comes or goes with the code that names it gives no change
// of its own.
func (c *comparison) compareLists() {
	var names []string
	for _, list := range slices.Concat(c.before.lists(), c.after.lists()) {
		names = append(names, list.Name)
	}
	var coverages []listChange
	for _, name := range union(names, nil) {
		before, after := c.before.list(name), c.after.list(name)
		if before.Coverage == after.Coverage && listSentence(before, after) == "" {
			continue
		}
		for _, change := range c.listChanges(before, after) {
			if change.Kind == "coverage" {
				coverages = append(coverages, change)
			} else {
				c.add(change.at, change.Change)
			}
		}
	}
	c.addCoverages(coverages)
}

// listChanges weighs a changed list at each place that names it. Places where it has no effect count only if all are such.
func (c *comparison) listChanges(before, after *spec.List) []listChange {
	var changes []listChange
	for _, named := range c.items {
		pids := filter(c.common, func(pid string) bool { return named.after.Code == after.Name && c.comparable(named, pid) })
		if len(pids) == 0 {
			continue
		}
		change := Change{Kind: "list", PIDs: pids, Old: describeList(before, after), New: describeList(after, before)}
		switch finished := c.space.Answer(func() { c.weighList(&change, named, before, after) }); {
		case !finished:
			change = tooComplex(named.after, change)
		case listSentence(before, after) == "":
			change.Kind, change.Old, change.New = "coverage", coverageWords[before.Coverage], coverageWords[after.Coverage]
		}
		changes = append(changes, listChange{named.after, change})
	}
	if effective := filter(changes, func(change listChange) bool { return change.Effect != None }); len(effective) > 0 {
		return effective
	}
	return changes
}

// A listChange is a change at the code that names a list.
type listChange struct {
	at worlds.Item
	Change
}

// addCoverages records the lists that kept their codes, and changed only in how much the spec knows of them.
// Those that did so alike are one change.
func (c *comparison) addCoverages(changes []listChange) {
	for len(changes) > 0 {
		first := changes[0]
		var names []string
		changes = slices.DeleteFunc(changes, func(other listChange) bool {
			alike := other.at.Element == first.at.Element && other.Old == first.Old && other.New == first.New && other.Effect == first.Effect
			if alike {
				names, first.PIDs = append(names, other.at.Code), union(first.PIDs, other.PIDs)
			}
			return alike
		})
		first.Example, first.at.Code = coverageSentence(first.Effect, names...), ""
		c.add(first.at, first.Change)
	}
}

// list returns the one of that name, or an empty one.
func (v *version) list(name string) *spec.List {
	if i := slices.IndexFunc(v.lists(), func(list *spec.List) bool { return list.Name == name }); i >= 0 {
		return v.lists()[i]
	}
	return &spec.List{Name: name, Coverage: "none"}
}

// weighList finds the effect of a changed list in the change's PIDs, by judging each version with both lists.
func (c *comparison) weighList(change *Change, named itemPair, before, after *spec.List) {
	var affected []string
	var narrowing, widening string
	nothing := region{c.space.None, c.space.None}
	same := excess{nothing, nothing, nothing, c.space.None}
	for _, pid := range change.PIDs {
		for _, items := range c.items {
			if !items.after.Node.Within(named.after.Node.Parent) || !c.comparable(items, pid) {
				continue
			}
			tighter := c.explain(shift{c.byOwnList(c.after, items.after, named.after, pid), same}, items.after)
			looser := c.explain(shift{same, c.byOwnList(c.before, items.before, named.before, pid)}, items.after)
			if tighter != "" || looser != "" {
				affected = append(affected, pid)
			}
			narrowing, widening = cmp.Or(narrowing, tighter), cmp.Or(widening, looser)
		}
	}
	change.Effect = effectOf(narrowing != "", widening != "")
	// Where only one list is closed, an example would have to name every code that it lacks.
	switch was, is := before.Coverage == "closed", after.Coverage == "closed"; {
	case is && !was && narrowing != "":
		narrowing = coverageSentence(Narrows, after.Name)
	case was && !is && widening != "":
		widening = coverageSentence(Widens, after.Name)
	}
	outcome := "That affects at most warnings."
	if change.Effect != None {
		change.PIDs, outcome = union(affected, nil), strings.TrimSpace(narrowing+" "+widening)
	}
	change.Example = listSentence(before, after) + " " + outcome
}

// byOwnList returns the errors that a version gives under its own list, but would not under the other's.
func (c *comparison) byOwnList(v *version, item, named worlds.Item, pid string) excess {
	of := func(judge *worlds.Judge) stance {
		demand, inUse := judge.Demand(item, pid), judge.There(named)
		return stance{judge, item, worlds.Demand{
			Required: demand.Required.And(inUse), Forbidden: demand.Forbidden.And(inUse),
			Wrong: demand.Wrong.Or(judge.Breaches(item, pid)).And(inUse),
		}}
	}
	return c.exceeds(of(v.judge), of(v.borrowing), pid)
}
