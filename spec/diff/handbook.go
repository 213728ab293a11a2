package diff

import (
	"slices"
	"strings"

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
			Example: "A handbook now applies. The other changes are those of the MIG and of the rules in prose."})
		return
	case after == nil:
		c.add(message, Change{Kind: "handbook", Effect: Widens, Old: before.Name,
			Example: "No handbook applies any more. The other changes are those of the MIG and of the rules in prose."})
		return
	}
	if pid := c.after.Spec.PID; pid != nil {
		message = worlds.Item{Node: pid.Segment, Element: pid}
	}
	for _, match := range align(before.PIDs, after.PIDs, func(a, b spec.PID) bool { return a.ID == b.ID }) {
		old, current := at(before.PIDs, match[0]), at(after.PIDs, match[1])
		switch {
		case old.ID == "":
			c.add(message, Change{Kind: "pid-added", Effect: Widens, PIDs: []string{current.ID}, New: current.ID,
				Example: sentence("messages of PID %s (%s) may now be sent.", current.ID, current.Name)})
		case current.ID == "":
			c.add(message, Change{Kind: "pid-removed", Effect: Narrows, PIDs: []string{old.ID}, Old: old.ID,
				Example: sentence("messages of PID %s (%s) may no longer be sent.", old.ID, old.Name)})
		case !sameWords(old.Name, current.Name):
			c.add(message, Change{Kind: "name", Effect: None, PIDs: []string{current.ID}, Old: old.Name, New: current.Name,
				Example: sentence("PID %s has a new name.", current.ID)})
		}
	}
}

// compareFacts finds the outside questions that have other answers, or that the message answers in another way.
func (c *comparison) compareFacts() {
	for _, before := range c.before.Spec.Facts {
		for _, after := range c.after.Spec.Facts {
			if old, current := describeFact(before), describeFact(after); before.Name == after.Name && old != current {
				c.add(worlds.Item{Node: c.root.after}, Change{Kind: "fact", Effect: None, Old: old, New: current,
					Example: sentence("the question %s is answered differently. Check the facts that you supply.", after.Name)})
			}
		}
	}
}

func describeFact(fact *spec.Fact) string {
	answers := slices.Sorted(slices.Values(fact.Answers))
	for i, answer := range answers {
		var codes []string
		for _, shown := range fact.Shown {
			if shown.Answer == answer {
				codes = append(codes, shown.Code)
			}
		}
		if len(codes) > 0 {
			answers[i] += " (" + fact.ShownBy + " = " + strings.Join(union(codes, nil), "/") + ")"
		}
	}
	return strings.Join(answers, ", ")
}
