package diff

import (
	"slices"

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
		if before.Coverage == after.Coverage && c.listSentence(before, after) == "" {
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
		change := Change{Kind: "list", PIDs: pids, Old: c.describeList(before, after), New: c.describeList(after, before)}
		switch finished := c.space.Answer(func() { c.weighList(&change, named, before, after) }); {
		case !finished:
			change = c.tooComplex(named.after, change)
		case c.listSentence(before, after) == "":
			change.Kind, change.Old, change.New = "coverage", c.Say(coverageWords[before.Coverage]), c.Say(coverageWords[after.Coverage])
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
		first.tell(Statement{Text: c.coverageSentence(first.Effect, names...)})
		first.at.Code, first.Lists = "", names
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
	var narrowing, widening []Statement
	nothing := region{c.space.None, c.space.None}
	same := excess{nothing, nothing, nothing, c.space.None}
	// Where only one list is closed, the cases would have to name every code that it lacks.
	was, is := before.Coverage == "closed", after.Coverage == "closed"
	collect := func(known []Statement, s shift, item worlds.Item, closing bool) []Statement {
		found := []Statement{{Text: c.coverageSentence(s.effect(), after.Name)}}
		if !closing {
			found, _ = c.explain(s, item, termPair{})
		}
		return append(known, filter(found, func(statement Statement) bool {
			return !slices.ContainsFunc(known, func(other Statement) bool { return other.String() == statement.String() })
		})...)
	}
	for _, pid := range change.PIDs {
		for _, items := range c.items {
			if !items.after.Node.Within(named.after.Node.Parent) || !c.comparable(items, pid) {
				continue
			}
			if tighter := c.byOwnList(c.after, items.after, named.after, pid); !tighter.empty() {
				affected, narrowing = append(affected, pid), collect(narrowing, shift{tighter: tighter, looser: same}, items.after, is && !was)
			}
			if looser := c.byOwnList(c.before, items.before, named.before, pid); !looser.empty() {
				affected, widening = append(affected, pid), collect(widening, shift{tighter: same, looser: looser}, items.after, was && !is)
			}
		}
	}
	outcome := []Statement{c.plain(onlyWarnings)}
	if change.Effect = effectOf(narrowing != nil, widening != nil); change.Effect != None {
		change.PIDs, outcome = union(affected, nil), slices.Concat(narrowing, widening)
	}
	change.tell(append([]Statement{{Text: c.listSentence(before, after)}}, outcome...)...)
	change.Meanings = c.answerMeanings(before, after)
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
