package diff

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// addLone records a node or element that only one version has. What is inside it gives no further change.
func (c *comparison) addLone(v *version, item worlds.Item, kind, description string) {
	added := v == c.after
	change := Change{Kind: kind + "-removed", Old: description, PIDs: v.users(item)}
	first, envelope, unused := c.plain(itemGone, item.In(c.Language)), envelopeRowsGone, wasUnused
	if added {
		change.Kind, change.Old, change.New = kind+"-added", "", description
		first, envelope, unused = c.novelty(item), envelopeRowsNew, isUnused
	}

	used := len(change.PIDs) > 0
	if item.Element == nil && item.Node.InEnvelope() {
		// Every file has these segments, so their rows only add demands.
		change.Effect, change.Example = effectOf(used && added, used && !added), c.Sentence(envelope, item.In(c.Language))
		c.add(item, change)
		return
	}
	var terms []pidTerms
	required := false
	for _, pid := range filter(change.PIDs, func(pid string) bool { return slices.Contains(c.common, pid) }) {
		due, is := c.whenRequired(v, item, pid)
		switch required = required || is; {
		case added && is:
			terms = append(terms, pidTerms{pid, c.Say(isRequired), trailing, due})
		case added:
			if p, cases := c.whenAllowed(item, pid, only); len(cases) > 0 {
				terms = append(terms, pidTerms{pid, c.Say(isAllowed), p, cases})
			}
		case is && len(due) > 0:
			terms = append(terms, pidTerms{pid: pid, claim: c.Say(wasPartlyDue)})
		case is:
			terms = append(terms, pidTerms{pid: pid, claim: c.Say(wasRequired)})
		}
	}
	statements := append([]Statement{first}, c.byPID(terms, len(change.PIDs))...)
	if !used {
		statements = append(statements, c.plain(unused))
	}
	change.Effect = effectOf(required || used && !added, required || used && added)
	change.tell(statements...)
	change.Meanings = c.citedMeanings(item, change.PIDs, change.Example)
	c.add(item, change)
}

// novelty says that an item is new. An element comes with its position, since its number may stand in the segment several times.
func (c *comparison) novelty(item worlds.Item) Statement {
	element := item.Element
	if element == nil {
		return c.plain(itemNew, item.In(c.Language))
	}
	place := elementPlace
	if element.Composite != nil {
		place = componentPlace
	}
	return c.plain(elementNew, item.In(c.Language), c.Say(place, strconv.Itoa(element.Index+1), strconv.Itoa(element.Component+1)))
}

// pidTerms say in which cases a claim holds for one PID.
type pidTerms struct {
	pid, claim string
	pattern    pattern
	cases      []string
}

// byPID makes one statement of the terms that are the same, and names its PIDs unless they are all of so many.
func (c *comparison) byPID(terms []pidTerms, all int) []Statement {
	var pids grouping[string]
	termsOf := map[string]pidTerms{}
	for _, t := range terms {
		key := c.claim(t.claim, t.pattern, t.cases).String()
		pids.add(key, t.pid)
		termsOf[key] = t
	}
	var statements []Statement
	for _, key := range pids.keys {
		t := termsOf[key]
		if len(pids.values[key]) < all {
			t.claim = c.Say(inPIDs, t.claim, c.And(pids.values[key]))
		}
		statements = append(statements, c.claim(t.claim, t.pattern, t.cases))
	}
	return statements
}

// whenRequired reports whether a PID ever requires an item, and in which cases. There are none if it always does.
func (c *comparison) whenRequired(v *version, item worlds.Item, pid string) (cases []string, required bool) {
	required = worlds.AlwaysDue(item)
	finished := c.space.Answer(func() {
		due, place := c.space.Surely(v.judge.Demand(item, pid).Required), v.judge.Place(item, pid)
		if r := (region{due, v.judge.Possible(item, pid, due, place).And(place)}); !r.empty() {
			required, cases = true, c.phrases(r, v.judge.Terms(item, pid))
		}
	})
	return cases, required || !finished
}

// whenAllowed returns the cases in which the new version allows an item or, if that is shorter, those in which it does not.
func (c *comparison) whenAllowed(item worlds.Item, pid string, allowing pattern) (p pattern, cases []string) {
	judge := c.after.judge
	c.space.Answer(func() {
		forbidden, place := c.space.Surely(judge.Demand(item, pid).Forbidden), judge.Place(item, pid).And(judge.There(item))
		possible, terms := judge.Possible(item, pid, forbidden, place).And(place), judge.Terms(item, pid)
		if forbidden.And(possible).Empty() {
			return
		}
		p, cases = allowing, c.phrases(region{forbidden.Not(), possible}, terms)
		others := c.phrases(region{forbidden, possible}, terms)
		if len(others) > 0 && len(c.claim("", excepting, others).String()) < len(c.claim("", p, cases).String()) {
			p, cases = excepting, others
		}
	})
	return p, cases
}
