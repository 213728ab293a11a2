package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// transactionTag opens what BDEW calls a Vorgang, in all message types that have one.
const transactionTag = "IDE"

// A binding ties each mention of a phrase to one segment of the MIG, or to the groups around it.
type binding struct {
	segment    *spec.Node
	written    *grammar.PhraseSegment
	qualifiers []qualifier
	groups     map[*spec.Node][]qualifier // of the groups that the phrase names by their first segment
	anchor     *spec.Node                 // what is at hand; the path starts here
	explicit   bool                       // the phrase names the anchor
	inside     []*spec.Node               // the groups that follow a word such as "in"
	grouped    bool                       // the phrase names a group
}

// A site is what the mentions of a phrase point at: variants of one segment, seen from the place.
type site struct {
	binding
	nodes   []*spec.Node
	element string // empty if the phrase names none
}

// locate finds what mentions point at.
func (t *translator) locate(mentions []*grammar.PhraseMention) site {
	var at site
	var steps []*grammar.PhraseMention
	var owner *grammar.PhraseMention // the segment that the element belongs to
	var names, remarks []string
	for _, m := range flatten(mentions) {
		names, remarks = append(names, m.Name...), append(remarks, m.Remarks...)
		switch {
		case m.Element != "":
			t.need(at.element == "" && !m.Same && !m.Some)
			at.element = m.Element
		case m.Name == nil:
			steps = append(steps, m)
		}
		if m.Segment != nil && (at.element == "" || owner == nil) {
			owner = m
		}
	}
	if at.element == "" {
		owner = nil
	}
	bindings := t.bindings(steps, owner, false)
	if len(bindings) == 0 {
		bindings = t.bindings(steps, owner, true)
	}
	if !t.need(len(mentions) > 0 && len(bindings) > 0) {
		return at
	}
	t.merge(&at, nearest(bindings))
	t.need(at.isCalled(names) && at.explains(remarks))
	return at
}

// flatten puts a place in brackets behind its name.
func flatten(mentions []*grammar.PhraseMention) []*grammar.PhraseMention {
	var flat []*grammar.PhraseMention
	for _, m := range mentions {
		flat = append(flat, m)
		for i, inner := range flatten(m.Named) {
			step := *inner
			if i == 0 {
				step.Same, step.Some = m.Same, m.Some
			}
			flat = append(flat, &step)
		}
	}
	return flat
}

// bindings tries each named segment as the target, at each segment of the MIG. If none is named, it is the one at hand.
func (t *translator) bindings(steps []*grammar.PhraseMention, owner *grammar.PhraseMention, shifted bool) []binding {
	if !slices.ContainsFunc(steps, func(m *grammar.PhraseMention) bool { return m.Segment != nil }) {
		if t.place.Node.IsGroup() || slices.ContainsFunc(steps, func(m *grammar.PhraseMention) bool { return !isSegmentWord(m) }) {
			return nil
		}
		steps = append(slices.Clone(steps), &grammar.PhraseMention{Same: true, Segment: &grammar.PhraseSegment{Tag: t.place.Node.Tag}})
	}
	var found []binding
	for _, target := range steps {
		if target.Segment == nil || owner != nil && target != owner {
			continue
		}
		for _, node := range t.spec.Nodes {
			if node.IsGroup() {
				continue
			}
			if qualifiers, ok := t.fit(node, target.Segment, shifted); ok {
				b := binding{segment: node, written: target.Segment, qualifiers: qualifiers, groups: map[*spec.Node][]qualifier{}}
				if t.bind(&b, steps, target, shifted) {
					found = append(found, b)
				}
			}
		}
	}
	return found
}

func isSegmentWord(m *grammar.PhraseMention) bool {
	return m.Same && (strings.EqualFold(m.Whole, "Segment") || strings.EqualFold(m.Whole, "Segments"))
}

// bind ties the steps to the target's segment or its groups, and finds the anchor.
func (t *translator) bind(b *binding, steps []*grammar.PhraseMention, target *grammar.PhraseMention, shifted bool) bool {
	var someOf []*spec.Node
	for _, m := range steps {
		node := b.segment
		if m != target {
			node = t.around(b, m, shifted)
		}
		if node == nil {
			return false
		}
		b.grouped = b.grouped || node.IsGroup()
		if m.Inside && node.IsGroup() {
			b.inside = append(b.inside, node)
		}
		if node == b.segment && node != t.place.Node && opens(node) {
			node = node.Parent
		}
		switch {
		case m.Some:
			someOf = append(someOf, node)
		case (m.Same || m.Whole != "") && !t.atHand(node):
			return false
		case (m.Same || m.Whole != "") && (b.anchor == nil || node.Within(b.anchor)):
			b.anchor, b.explicit = node, true
		}
	}
	if b.anchor == nil {
		b.anchor = b.segment.Parent
		for !t.atHand(b.anchor) {
			b.anchor = b.anchor.Parent
		}
	}
	// "In einem" means any instance, which a path from inside one of them cannot see.
	return !slices.ContainsFunc(someOf, func(node *spec.Node) bool { return b.anchor.Within(node) })
}

// atHand reports whether node encloses the place. A group is not at hand while its own presence is decided.
func (t *translator) atHand(node *spec.Node) bool {
	return t.place.Node.Within(node) && (node != t.place.Node || t.place.Element != nil || node.Parent == nil)
}

// around returns the target's segment or the group around it that a step names, or nil.
func (t *translator) around(b *binding, m *grammar.PhraseMention, shifted bool) *spec.Node {
	if isSegmentWord(m) || m.Segment != nil && m.Segment.Tag == b.segment.Tag && m.Segment.Qualifiers == nil {
		return b.segment
	}
	for group := b.segment.Parent; group != nil; group = group.Parent {
		if group.Opener() == b.segment && m.Segment != nil {
			continue
		}
		if qualifiers, ok := t.names(m, group, shifted); ok {
			if qualifiers != nil && b.groups[group] != nil {
				return nil
			}
			b.groups[group] = append(b.groups[group], qualifiers...)
			return group
		}
	}
	return nil
}

// names reports whether a mention can mean the group, and with which qualifiers of its first segment.
func (t *translator) names(m *grammar.PhraseMention, group *spec.Node, shifted bool) ([]qualifier, bool) {
	switch word := strings.ToLower(m.Whole); {
	case m.Segment != nil && group.Parent != nil:
		qualifiers, ok := t.fit(group.Opener(), m.Segment, false)
		if !ok && shifted {
			qualifiers, ok = t.fit(group.Opener(), m.Segment, true)
		}
		// Alternatives may name several variants, which one step must then stand for.
		for i := range qualifiers {
			qualifiers[i].codes = m.Segment.Qualifiers[i].Codes
		}
		return qualifiers, ok
	case word == "nachricht":
		return nil, group.Parent == nil && !m.Some
	case word == "vorgang" || word == "vorgangs":
		return nil, group.Opener().Tag == transactionTag
	case word == "sg" || word == "segmentgruppe":
		return nil, m.Same && group.Parent != nil && group == t.place.Node.Parent
	}
	return nil, m.Group != "" && m.Group == group.Tag
}

// nearest keeps the bindings that a reader would think of: those whose codes the MIG lists,
// then the header's if the phrase names no group, then those of the innermost group at hand.
func nearest(bindings []binding) []binding {
	prefer := func(better func(binding) bool) {
		if slices.ContainsFunc(bindings, better) {
			bindings = slices.DeleteFunc(bindings, func(b binding) bool { return !better(b) })
		}
	}
	prefer(func(b binding) bool {
		return len(b.qualifiers) > 0 && lists(b.qualifiers[0].element, b.qualifiers[0].codes[0])
	})
	prefer(func(b binding) bool { return !b.grouped && b.segment.Parent.Parent == nil })
	innermost := bindings[0].anchor
	for _, b := range bindings {
		if b.anchor.Within(innermost) {
			innermost = b.anchor
		}
	}
	prefer(func(b binding) bool { return b.anchor == innermost })
	return bindings
}

// merge joins bindings that one path can stand for. Together they must account for every code of the phrase.
func (t *translator) merge(at *site, bindings []binding) {
	at.binding = bindings[0]
	at.qualifiers = slices.Clone(at.qualifiers)
	for _, b := range bindings {
		at.nodes = append(at.nodes, b.segment)
		if !t.need(b.written == at.written && slices.Equal(t.steps(b), t.steps(at.binding))) {
			return
		}
		for i, q := range b.qualifiers {
			first := at.qualifiers[i].element
			t.need(q.element.Index == first.Index && q.element.Component == first.Component)
		}
	}
	for i, w := range at.written.Qualifiers {
		for _, code := range w.Codes {
			t.need(slices.ContainsFunc(bindings, func(b binding) bool { return slices.Contains(b.qualifiers[i].codes, code) }))
		}
		at.qualifiers[i].codes = w.Codes
	}
}
