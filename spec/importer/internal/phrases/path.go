package phrases

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// steps returns the labels of the groups between a binding's anchor and its segment, outermost first.
func (t *translator) steps(b binding) []string {
	var steps []string
	for group := b.segment.Parent; group != nil; group = group.Parent {
		if group != b.anchor && group.Within(b.anchor) {
			steps = append([]string{label(group.Tag, b.groups[group])}, steps...)
			continue
		}
		// A path cannot test the groups at hand, and a negation would not say whether it covers them.
		t.need(!slices.ContainsFunc(b.groups[group], func(q qualifier) bool { return !q.implied() && !q.namesVariant() }))
	}
	return steps
}

// repeats reports whether anything from node up to outer, which does not count, can occur more than once.
func repeats(node, outer *spec.Node) bool {
	for ; node != outer && node.Parent != nil; node = node.Parent {
		if node.Max > 1 {
			return true
		}
	}
	return false
}

// start returns the path up to the site's segment.
func (t *translator) start(at site) string {
	b := at.binding
	// What occurs only once reads the same from everywhere.
	if !b.explicit && !repeats(b.anchor, nil) && len(b.qualifiers) > 0 && len(at.nodes) == 1 && b.qualifiers[0].implied() {
		b.anchor = t.spec.Root
	}
	t.need(b.anchor == t.spec.Root || !t.passesPlace(at))
	prefix, steps := startAt(b.anchor), t.steps(b)
	if t.near {
		prefix, steps = "", slices.DeleteFunc(steps, func(step string) bool { return !strings.Contains(step, "+") })
	}
	return prefix + strings.Join(append(steps, ""), "/")
}

// passesPlace reports whether the phrase means other repeats or variants of something at hand.
// A path that starts with "this" would see only the one at hand.
func (t *translator) passesPlace(at site) bool {
	for _, node := range at.nodes {
		for ; node != at.anchor; node = node.Parent {
			if t.atHand(node) && (node.Max > 1 || len(at.nodes) > 1) {
				return true
			}
		}
	}
	return false
}

// paths returns a path to the site's segment for each combination of these qualifiers' codes.
func (t *translator) paths(at site, qualifiers []qualifier) []string {
	if t.failed {
		return nil
	}
	paths := labels(at.segment.Tag, qualifiers)
	t.need(len(paths) > 0)
	for i, label := range paths {
		switch {
		case at.anchor != at.segment:
			paths[i] = t.start(at) + label
		case t.near:
		case slices.ContainsFunc(qualifiers, func(q qualifier) bool { return !q.implied() }):
			paths[i] = "this " + label
		default:
			paths[i] = ""
		}
	}
	return paths
}

// ownLabels returns the labels that together stand for all repeats of a node, and for none of its variants.
func (t *translator) ownLabels(node *spec.Node) []string {
	all := labels(node.Tag, t.ownQualifiers(node))
	t.need(len(all) > 0)
	return all
}

func (t *translator) ownQualifiers(node *spec.Node) []qualifier {
	var own []qualifier
	for _, e := range node.Opener().Qualifiers {
		q := qualifier{element: e}
		for _, code := range e.Codes {
			q.codes = append(q.codes, code.Value)
		}
		if len(node.Variants()) > 1 && t.need(!e.Open) {
			own = append(own, q)
		}
	}
	return own
}

// startAt returns how a path starts at a group at hand.
func startAt(group *spec.Node) string {
	if group.Parent == nil {
		return "/"
	}
	return "this " + group.Tag + "/"
}

// count words the number of repeats of a node within its parent.
func (t *translator) count(node *spec.Node) string {
	counts := t.ownLabels(node)
	for i, label := range counts {
		counts[i] = "count(" + startAt(node.Parent) + label + ")"
	}
	return strings.Join(counts, " + ")
}

// onePath returns the path of the site's element, which must be a single value.
func (t *translator) onePath(at site) string {
	element := t.element(at)
	paths := t.paths(at, at.qualifiers)
	if t.failed || !t.need(len(paths) == 1) {
		return ""
	}
	path := paths[0] + suffix(element)
	t.need(t.near || t.single(path, element))
	return path
}

// element returns the element that the site names, or else its segment's only date or amount.
func (t *translator) element(at site) *spec.Element {
	if t.failed {
		return nil
	}
	fits := slices.DeleteFunc(at.segment.Values(), func(e *spec.Element) bool {
		return e.First != e || at.element != "" && e.ID != at.element || at.element == "" && e.Type == spec.Text
	})
	if !t.need(len(fits) == 1) {
		return nil
	}
	return fits[0]
}

// suffix returns the end of an element's path, such as ".1131#2".
func suffix(e *spec.Element) string { return strings.TrimPrefix(e.Path, e.Segment.Path) }

// oneOf words the test of a subject against codes.
func oneOf(subject string, codes []string, negated bool) string {
	switch {
	case len(codes) == 1 && negated:
		return subject + " != " + codes[0]
	case len(codes) == 1:
		return subject + " = " + codes[0]
	case negated:
		subject += " not"
	}
	return subject + " in (" + strings.Join(codes, ", ") + ")"
}

// anyOf joins tests of which one must hold or, if negated, none.
func anyOf(tests []string, negated bool) string {
	if negated {
		return "not " + strings.Join(tests, " and not ")
	}
	return strings.Join(tests, " or ")
}

var (
	bareCode = regexp.MustCompile(`^[A-Z\d][A-Z\d_]*$`)
	// A point before three digits may group thousands.
	plainNumber = regexp.MustCompile(`^[+-]?\d+(?:,\d+|\.\d\d?|\.\d{4,})?$`)
)

func unquote(text string) string { return strings.Trim(text, `"`) }

// codes returns the values of a phrase as literals of texts.
func (t *translator) codes(values []string) []string {
	codes := make([]string, len(values))
	for i, value := range values {
		codes[i] = unquote(value)
		isTag := slices.ContainsFunc(t.spec.Nodes, func(n *spec.Node) bool { return n.Tag == value })
		t.need(bareCode.MatchString(codes[i]) && !isTag)
	}
	return codes
}

// number returns a value of a phrase as the literal of a number.
func (t *translator) number(value string) string {
	t.need(plainNumber.MatchString(value))
	return strings.ReplaceAll(strings.TrimPrefix(value, "+"), ",", ".")
}
