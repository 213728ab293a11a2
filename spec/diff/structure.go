package diff

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareNodes compares a group or segment, and everything in it.
func (c *comparison) compareNodes(pair *nodePair) {
	items := itemPair{worlds.Item{Node: pair.before}, worlds.Item{Node: pair.after}}
	switch {
	case pair.before == nil:
		c.addLone(c.after, items.after, nodeKind(pair.after), describeNode(pair.after))
		return
	case pair.after == nil:
		c.addLone(c.before, items.before, nodeKind(pair.before), describeNode(pair.before))
		return
	case pair != c.root:
		c.compareStatus(items, pair.before.Status, pair.after.Status)
		c.compareRepeats(items, pair.before.Max, pair.after.Max)
		c.compareSharedRepeats(items)
		c.compareTransactions(items)
		c.compareName(items, "name", pair.before.Name, pair.after.Name)
		c.compareName(items, "label", worlds.Label(pair.before), worlds.Label(pair.after))
	}
	c.compareCells(items)
	c.compareRules(items)
	c.compareOrder(pair)
	for _, fields := range pair.fields {
		c.compareFields(fields)
	}
	for _, child := range pair.children {
		c.compareNodes(child)
	}
}

func nodeKind(node *spec.Node) string {
	if node.IsGroup() {
		return "group"
	}
	return "segment"
}

func describeNode(node *spec.Node) string {
	return fmt.Sprintf("status %s, at most %d", node.Status, node.Max)
}

// addLone records a node or element that only one version has. What is inside it gives no further change.
func (c *comparison) addLone(v *version, item worlds.Item, kind, description string) {
	added := v == c.after
	change := Change{Kind: kind + "-removed", Old: description, PIDs: v.users(item)}
	pattern, tense := "%s may no longer be sent.", "was"
	if added {
		change.Kind, change.Old, change.New = kind+"-added", "", description
		pattern, tense = "%s is new.", "is"
	}
	change.Example = sentence(pattern, item)

	used := len(change.PIDs) > 0
	if item.Element == nil && item.Node.InEnvelope() {
		// Every file has these segments, so their rows only add demands.
		change.Effect = effectOf(used && added, used && !added)
		if change.Example = sentence("the handbook no longer has rows for %s.", item); added {
			change.Example = sentence("the handbook now has rows for %s.", item)
		}
		c.add(item, change)
		return
	}
	pid, when, required := c.firstDemand(v, item)
	change.Effect = effectOf(required || used && !added, required || used && added)
	switch {
	case required && len(change.PIDs) > 1 && !worlds.AlwaysDue(item):
		change.Example += " " + sentence("in %s it %s required%s.", pid, tense, when)
	case required:
		change.Example += " " + sentence("it %s required%s.", tense, when)
	case !used:
		change.Example += " " + sentence("it %s part of no PID.", tense)
	}
	c.add(item, change)
}

// firstDemand finds a PID of both versions that requires an item, and says when it does.
func (c *comparison) firstDemand(v *version, item worlds.Item) (pid, when string, required bool) {
	for _, pid := range c.common {
		if !v.judge.Uses(item, pid) {
			continue
		}
		required = worlds.AlwaysDue(item)
		finished := c.space.Answer(func() {
			due, place := c.space.Surely(v.judge.Demand(item, pid).Required), v.judge.Place(item, pid)
			possible := v.judge.Possible(item, pid, due, place).And(place)
			if !due.And(possible).Empty() {
				required, when = true, c.cases(due, possible).trailing()
			}
		})
		if required || !finished {
			return pid, when, true
		}
	}
	return "", "", false
}

// users returns the PIDs that have an item in either version.
func (c *comparison) users(items itemPair) []string {
	if items.after.Element != nil && items.after.Element.IsComposite() {
		items.before.Element, items.after.Element = nil, nil
	}
	return union(c.before.users(items.before), c.after.users(items.after))
}

// note records a change of the MIG, which concerns all PIDs that have the item.
func (c *comparison) note(items itemPair, change Change) {
	change.PIDs = c.users(items)
	c.add(items.after, change)
}

func requires(status string) bool { return status == "M" || status == "R" }

func (c *comparison) compareStatus(items itemPair, before, after string) {
	if before == after {
		return
	}
	pattern := "the status of %s has a new letter, and means the same."
	effect := effectOf(!requires(before) && requires(after), requires(before) && !requires(after))
	switch effect {
	case Narrows:
		pattern = "the MIG now requires %s."
	case Widens:
		pattern = "the MIG no longer requires %s."
	}
	c.note(items, Change{Kind: "status", Effect: effect, Old: before, New: after, Example: sentence(pattern, items.after)})
}

func (c *comparison) compareRepeats(items itemPair, before, after int) {
	if before != after {
		c.note(items, repeatChange(items.after.String(), before, after))
	}
}

// compareSharedRepeats compares how often a node's variants may occur together, where the standard limits that.
func (c *comparison) compareSharedRepeats(items itemPair) {
	before, after := items.before.Node, items.after.Node
	variants, own := after.Variants(), 0
	for _, variant := range variants {
		own += variant.Max
	}
	if variants[0] == after && before.StandardMax != after.StandardMax && own > min(before.StandardMax, after.StandardMax) {
		c.note(items, repeatChange(after.Tag+" in all its variants", before.StandardMax, after.StandardMax))
	}
}

func repeatChange(subject string, before, after int) Change {
	return Change{
		Kind: "repeats", Effect: effectOf(after < before, after > before), Old: strconv.Itoa(before), New: strconv.Itoa(after),
		Example: sentence("%s may now occur %s, instead of %s.", subject, times(after), times(before)),
	}
}

func times(n int) string {
	if n == 1 {
		return "once"
	}
	return fmt.Sprintf("%d times", n)
}

func (c *comparison) compareName(items itemPair, kind, before, after string) {
	if !sameWords(before, after) {
		c.note(items, Change{Kind: kind, Effect: None, Old: before, New: after, Example: sentence("%s has a new %s.", items.after, kind)})
	}
}

// compareOrder finds the members of a group that changed places. Variants have no order among themselves.
func (c *comparison) compareOrder(group *nodePair) {
	kept := filter(group.children, func(p *nodePair) bool { return p.before != nil && p.after != nil })
	for i, later := range kept {
		for _, earlier := range kept[:i] {
			was, is := precedence(earlier.before, later.before), precedence(earlier.after, later.after)
			if was == is {
				continue
			}
			pattern := "%s must now follow %s."
			if is == 0 {
				pattern = "%s and %s may now come in any order."
			}
			c.note(itemPair{worlds.Item{Node: later.before}, worlds.Item{Node: later.after}}, Change{
				Kind: "order", Effect: effectOf(is != 0, was != 0),
				Example: sentence(pattern, worlds.Label(later.after), worlds.Label(earlier.after)),
			})
			break
		}
	}
}

func precedence(a, b *spec.Node) int {
	if a.Counter == b.Counter && a.Tag == b.Tag {
		return 0
	}
	return cmp.Compare(a.ID, b.ID)
}
