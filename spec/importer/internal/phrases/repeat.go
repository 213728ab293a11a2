package phrases

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// repeat words how often the item at hand may occur. That it occurs at all is said by the cell's status.
func (t *translator) repeat(r *grammar.Phrase) Result {
	item, ordinal := counted(t.place.Node), "ordinal()"
	if item != t.place.Node {
		ordinal = "ordinal(" + item.Tag + ")"
	}
	count := r.Parts[0]
	times, err := strconv.Atoi(count.Text)
	if !t.need(err == nil && times > 0 && t.place.Element == nil && item.Parent != nil && t.namesAll(r.Mentions, item)) {
		return Result{}
	}
	// A transaction repeats its data for each period, so "once in it" can hold only within each of those groups.
	per := t.per(r.Parts[1:], item)
	t.need(!repeats(item.Parent, per) || times == 1 && per != nil && per.Opener().Tag == transactionTag)

	english, german := fmt.Sprintf("%d times", times), fmt.Sprintf("%d-mal", times)
	if times == 1 {
		english, german = "once", "einmal"
	}
	atMost := fmt.Sprintf("%s <= %d", ordinal, times)
	atLeast := func() string { return fmt.Sprintf("%s >= %d", t.count(item), times) }
	switch relation := cmp.Or(count.Relation, "="); {
	case relation == "<=":
		return Result{Check: atMost, Says: says("occur at most "+english, "höchstens "+german+" vorkommen")}
	case relation == "=" && times == 1:
		return Result{Check: atMost, Says: says("occur only once", "genau einmal vorkommen")}
	case relation == "=":
		return Result{Check: atMost + " and " + atLeast(), Says: says("occur exactly "+english, "genau "+german+" vorkommen")}
	case relation == ">=" && times == 1:
		return Result{Check: ordinal + " >= 1", Says: says("occur at least once", "mindestens einmal vorkommen")}
	}
	t.need(count.Relation == ">=")
	return Result{Check: atLeast(), Says: says("occur at least "+english, "mindestens "+german+" vorkommen")}
}

// per returns the group in which the repeats are counted. Where the phrase names none, it is the message.
func (t *translator) per(scopes []*grammar.Phrase, item *spec.Node) *spec.Node {
	var per []*grammar.PhraseMention
	if t.need(len(scopes) <= 1) && len(scopes) == 1 {
		per = scopes[0].Mentions
	}
	if len(per) == 0 || len(per) == 1 && per[0].Segment != nil && per[0].Segment.Tag == draft.HeaderTag {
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
			qualifiers, ok = t.names(m, node, true)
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
