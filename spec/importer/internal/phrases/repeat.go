package phrases

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// repeat words how often the item at hand may occur. That it occurs at all is said by the cell's status.
func (t *translator) repeat(r *grammar.PhraseRepeat) Result {
	item, ordinal := t.place.Node, "ordinal()"
	if opens(item) {
		item = item.Parent
		ordinal = "ordinal(" + item.Tag + ")"
	}
	times, err := strconv.Atoi(r.Count.Times)
	if !t.need(err == nil && times > 0 && t.place.Element == nil && item.Parent != nil && t.namesAll(r.Item, item)) {
		return Result{}
	}
	t.need(!repeats(item.Parent, t.per(r, item)))

	english, german := fmt.Sprintf("%d times", times), fmt.Sprintf("%d-mal", times)
	if times == 1 {
		english, german = "once", "einmal"
	}
	atMost := fmt.Sprintf("%s <= %d", ordinal, times)
	atLeast := func() string { return fmt.Sprintf("%s >= %d", t.count(item, ""), times) }
	switch relation := cmp.Or(r.Count.Relation, "="); {
	case relation == "<=":
		return Result{Check: atMost, Says: says("occur at most "+english, "höchstens "+german+" vorkommen")}
	case relation == "=" && times == 1:
		return Result{Check: atMost, Says: says("occur only once", "genau einmal vorkommen")}
	case relation == "=":
		return Result{Check: atMost + " and " + atLeast(), Says: says("occur exactly "+english, "genau "+german+" vorkommen")}
	case relation == ">=" && times == 1:
		return Result{Check: ordinal + " >= 1", Says: says("occur at least once", "mindestens einmal vorkommen")}
	}
	t.need(r.Count.Relation == ">=")
	return Result{Check: atLeast(), Says: says("occur at least "+english, "mindestens "+german+" vorkommen")}
}

// per returns the group in which the repeats are counted. Where the phrase names none, it is the message.
func (t *translator) per(r *grammar.PhraseRepeat, item *spec.Node) *spec.Node {
	per := slices.Concat(r.Per, r.PerAfter)
	t.need(r.Per == nil || r.PerAfter == nil && !r.PerInvoice)
	if len(per) == 0 || len(per) == 1 && per[0].Segment != nil && per[0].Segment.Tag == t.spec.Root.Opener().Tag {
		return t.spec.Root
	}
	for group := item.Parent; group != nil; group = group.Parent {
		if t.namesAll(per, group) {
			return group
		}
	}
	t.need(false)
	return nil
}

// namesAll reports whether the mentions are names of every repeat of the node, and nothing else.
func (t *translator) namesAll(mentions []*grammar.PhraseMention, node *spec.Node) bool {
	at := site{nodes: []*spec.Node{node.Opener()}}
	for _, m := range mentions {
		var qualifiers []qualifier
		var ok bool
		switch {
		case node.IsGroup():
			qualifiers, ok = t.names(m, node)
		case m.Segment != nil:
			qualifiers, ok = t.fit(node, m.Segment, false)
		default:
			ok = m.Group != "" && m.Group == node.Parent.Tag && len(mentions) > 1
		}
		if !ok || m.Inside || !at.explains(m.Remarks) || slices.ContainsFunc(qualifiers, func(q qualifier) bool { return !q.implied() }) {
			return false
		}
	}
	return true
}
