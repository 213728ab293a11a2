package diff

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareHandbooks finds the PIDs that come or go, or a whole handbook that does.
func (c *comparison) compareHandbooks() {
	message := worlds.Item{Node: c.root.after}
	before, after := c.before.Edition, c.after.Edition
	switch {
	case before == nil && after == nil:
		return
	case before == nil:
		c.add(message, Change{Kind: "handbook", Effect: Narrows, New: after.Name,
			Example: c.Sentence(handbookNew)})
		return
	case after == nil:
		c.add(message, Change{Kind: "handbook", Effect: Widens, Old: before.Name,
			Example: c.Sentence(handbookGone)})
		return
	}
	if places := c.after.Spec.PIDPlaces(); len(places) == 1 {
		message = worlds.Item{Node: places[0].Segment, Element: places[0]}
	}
	for _, match := range align(before.PIDs, after.PIDs, func(a, b spec.PID) bool { return a.ID == b.ID }) {
		old, current := at(before.PIDs, match[0]), at(after.PIDs, match[1])
		switch {
		case old.ID == "":
			c.add(message, Change{Kind: "pid-added", Effect: Widens, PIDs: []string{current.ID}, New: current.ID,
				Example: c.Sentence(pidNew, current.ID, current.Name)})
		case current.ID == "":
			c.add(message, Change{Kind: "pid-removed", Effect: Narrows, PIDs: []string{old.ID}, Old: old.ID,
				Example: c.Sentence(pidGone, old.ID, old.Name)})
		case selector(before, old.ID) != selector(after, current.ID):
			c.add(message, Change{Kind: "selector", Effect: Both, PIDs: []string{current.ID},
				Old: selector(before, old.ID), New: selector(after, current.ID),
				Example: c.Sentence(selectorMoved, current.ID)})
		case !sameWords(old.Name, current.Name):
			c.add(message, Change{Kind: "name", Effect: None, PIDs: []string{current.ID}, Old: old.Name, New: current.Name,
				Example: c.Sentence(pidRenamed, current.ID)})
		}
	}
}

// selector returns the resolved predicate that picks a use case, or "" if a PID does.
func selector(edition *spec.Edition, pid string) string {
	for _, s := range edition.Selectors {
		if s.PID == pid {
			return s.When.String()
		}
	}
	return ""
}

// compareTransactions finds the groups that become, or cease to be, the unit of a verdict.
func (c *comparison) compareTransactions(items itemPair) {
	if old, current := c.describeTransaction(c.before.Spec, items.before.Node), c.describeTransaction(c.after.Spec, items.after.Node); old != current {
		c.note(items, Change{Kind: "transaction", Effect: None, Old: old, New: current,
			Example: c.Sentence(transactionMoved, items.after.In(c.Language))})
	}
}

func (c *comparison) describeTransaction(s *spec.Spec, group *spec.Node) string {
	i := slices.IndexFunc(s.Transactions, func(t *spec.Transaction) bool { return t.Group == group })
	if i < 0 {
		return ""
	}
	text := c.Say(aTransaction)
	if number := s.Transactions[i].Number; number != nil {
		text = c.Say(numberedBy, text, number.Segment.Tag+" "+number.ID)
	}
	for _, included := range s.Transactions[i].Includes {
		text = c.Say(including, text, worlds.Label(included))
	}
	return text
}
