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
	for _, list := range slices.Concat(c.before.Spec.Lists, c.after.Spec.Lists) {
		names = append(names, list.Name)
	}
	var coverages []listChange
	for _, name := range union(names, nil) {
		before, after := c.before.list(name), c.after.list(name)
		change := Change{Kind: "list", Old: describeList(before, after), New: describeList(after, before)}
		naming := filter(c.items, func(items itemPair) bool {
			return items.after.Code == name && slices.ContainsFunc(c.common, func(pid string) bool { return c.comparable(items, pid) })
		})
		if change.Old == change.New || len(naming) == 0 {
			continue
		}
		at := naming[0].after
		switch finished := c.space.Answer(func() { c.weighList(&change, naming) }); {
		case !finished:
			c.add(at, tooComplex(at, change))
		case change.Old == coverageOf(before) && change.New == coverageOf(after):
			coverages = append(coverages, listChange{at, change})
		default:
			c.add(at, change)
		}
	}
	c.addCoverages(coverages)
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
		pattern := "the spec rates its knowledge of %s differently, which affects at most warnings."
		switch first.Effect {
		case Narrows:
			pattern = "the spec now knows all codes of %s, so any other is an error."
		case Widens:
			pattern = "the spec no longer knows all codes of %s, so any other is at most a warning."
		}
		first.Kind, first.Example, first.at.Code = "coverage", sentence(pattern, worlds.Series(names, "and")), ""
		c.add(first.at, first.Change)
	}
}

func coverageOf(list *spec.List) string { return "coverage " + list.Coverage }

// list returns the one of that name, or an empty one.
func (v *version) list(name string) *spec.List {
	if i := slices.IndexFunc(v.Spec.Lists, func(list *spec.List) bool { return list.Name == name }); i >= 0 {
		return v.Spec.Lists[i]
	}
	return &spec.List{Name: name, Coverage: "none"}
}

// describeList gives a list's coverage, and the codes that the other list lacks or has in another cluster.
func describeList(list, other *spec.List) string {
	var codes []string
	for _, answer := range list.Codes {
		switch {
		case slices.Contains(other.Codes, answer):
		case answer.Cluster == "":
			codes = append(codes, answer.Code)
		default:
			codes = append(codes, answer.Code+" ("+answer.Cluster+")")
		}
	}
	if len(codes) == 0 {
		return coverageOf(list)
	}
	return coverageOf(list) + ", with " + strings.Join(union(codes, nil), ", ")
}

// weighList finds the effect of a changed list, by judging each version with both of them. The list is in use where
// one of the naming items is.
func (c *comparison) weighList(change *Change, naming []itemPair) {
	var users, affected []string
	var narrowing, widening string
	for _, named := range naming {
		for _, pid := range c.common {
			if !c.comparable(named, pid) {
				continue
			}
			users = append(users, pid)
			for _, items := range c.items {
				if !items.after.Node.Within(named.after.Node.Parent) || !c.comparable(items, pid) {
					continue
				}
				nothing := region{c.space.None, c.space.None}
				same := excess{nothing, nothing, nothing, c.space.None}
				tighter := c.explain(shift{c.byOwnList(c.after, items.after, named.after, pid), same}, items.after)
				looser := c.explain(shift{same, c.byOwnList(c.before, items.before, named.before, pid)}, items.after)
				if tighter != "" || looser != "" {
					affected = append(affected, pid)
				}
				narrowing, widening = cmp.Or(narrowing, tighter), cmp.Or(widening, looser)
			}
		}
	}
	change.Effect = effectOf(narrowing != "", widening != "")
	change.PIDs, change.Example = union(affected, nil), strings.TrimSpace(narrowing+" "+widening)
	if change.Effect == None {
		change.PIDs, change.Example = union(users, nil), sentence("the list %s changed, which affects at most warnings.", naming[0].after.Code)
	}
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
