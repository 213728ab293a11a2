package diff

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// compareNodes compares a group or segment, and everything in it.
func (c *comparison) compareNodes(pair *nodePair) {
	items := itemPair{worlds.Item{Node: pair.before}, worlds.Item{Node: pair.after}}
	switch {
	case pair.before == nil:
		c.addLone(c.after, items.after, nodeKind(pair.after), c.describeNode(pair.after))
		return
	case pair.after == nil:
		c.addLone(c.before, items.before, nodeKind(pair.before), c.describeNode(pair.before))
		return
	case pair != c.root:
		c.compareStatus(items, pair.before.Status, pair.after.Status)
		c.compareRepeats(items, pair.before.Max, pair.after.Max)
		c.compareSharedRepeats(items)
		c.compareTransactions(items)
		c.compareName(items, "name", itemRenamed, pair.before.Name, pair.after.Name)
		c.compareName(items, "label", itemRelabelled, worlds.Label(pair.before), worlds.Label(pair.after))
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

func (c *comparison) describeNode(node *spec.Node) string {
	return c.Say(nodeSummary, node.Status, strconv.Itoa(node.Max))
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
	m := statusLetter
	effect := effectOf(!requires(before) && requires(after), requires(before) && !requires(after))
	switch effect {
	case Narrows:
		m = migRequires
	case Widens:
		m = migFrees
	}
	c.note(items, Change{Kind: "status", Effect: effect, Old: before, New: after, Example: c.Sentence(m, items.after.In(c.Language))})
}

func (c *comparison) compareRepeats(items itemPair, before, after int) {
	if before != after {
		c.note(items, c.repeatChange(items.after.In(c.Language), before, after))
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
		c.note(items, c.repeatChange(c.Say(allVariants, after.Tag), before.StandardMax, after.StandardMax))
	}
}

func (c *comparison) repeatChange(subject string, before, after int) Change {
	return Change{
		Kind: "repeats", Effect: effectOf(after < before, after > before), Old: strconv.Itoa(before), New: strconv.Itoa(after),
		Example: c.Sentence(mayOccur, subject, worlds.Times(c.Language, after), worlds.Times(c.Language, before)),
	}
}

func (c *comparison) compareName(items itemPair, kind string, renamed phrasing.Message, before, after string) {
	if !sameWords(before, after) {
		c.note(items, Change{Kind: kind, Effect: None, Old: before, New: after, Example: c.Sentence(renamed, items.after.In(c.Language))})
	}
}

// sameWords reports whether two names agree apart from case and punctuation. A name that is left out agrees with any.
func sameWords(a, b string) bool {
	folded := func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}
	return a == "" || b == "" || strings.Map(folded, a) == strings.Map(folded, b)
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
			m := mustFollow
			if is == 0 {
				m = anyOrder
			}
			c.note(itemPair{worlds.Item{Node: later.before}, worlds.Item{Node: later.after}}, Change{
				Kind: "order", Effect: effectOf(is != 0, was != 0),
				Example: c.Sentence(m, worlds.Label(later.after), worlds.Label(earlier.after)),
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
