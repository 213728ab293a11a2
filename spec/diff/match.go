package diff

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// A nodePair is one group or segment in both versions. One side is nil if only the other has it.
type nodePair struct {
	before, after *spec.Node
	children      []*nodePair
	fields        []fieldPair
}

// A field is an element that is in use, with its repeats, or a composite.
type field []*spec.Element

type fieldPair struct{ before, after field }

// An itemPair is one item in both versions.
type itemPair struct{ before, after worlds.Item }

// likenesses are the ways to recognize a node among the other version's, from the surest to the loosest.
var likenesses = []func(a, b *spec.Node) bool{
	func(a, b *spec.Node) bool {
		return worlds.Label(a) == worlds.Label(b) && a.Opener().Label == b.Opener().Label && a.Counter == b.Counter
	},
	func(a, b *spec.Node) bool {
		return worlds.Label(a) == worlds.Label(b) && a.Opener().Label == b.Opener().Label
	},
	func(a, b *spec.Node) bool { return a.Tag == b.Tag && a.Counter == b.Counter && shareQualifier(a, b) },
	func(a, b *spec.Node) bool { return worlds.Label(a) == worlds.Label(b) && !a.IsGroup() },
	func(a, b *spec.Node) bool {
		return a.Tag == b.Tag && a.Counter == b.Counter && (unqualified(a) || unqualified(b))
	},
	func(a, b *spec.Node) bool { return a.IsGroup() && shareQualifier(a, b) },
}

func unqualified(node *spec.Node) bool { return len(node.Opener().Qualifiers) == 0 }

// shareQualifier reports whether one segment could carry the qualifiers of both nodes.
func shareQualifier(a, b *spec.Node) bool {
	if unqualified(a) && unqualified(b) {
		return true
	}
	for _, nodes := range [][2]*spec.Node{{a, b}, {b, a}} {
		for _, qualifier := range nodes[0].Opener().Qualifiers {
			if !slices.ContainsFunc(nodes[1].Opener().Values(), func(other *spec.Element) bool {
				own := codeValues(qualifier)
				return samePlace(qualifier, other) && len(minus(own, codeValues(other))) < len(own)
			}) {
				return false
			}
		}
	}
	return true
}

func codeValues(element *spec.Element) []string {
	var values []string
	for _, code := range element.Codes {
		values = append(values, code.Value)
	}
	return values
}

func samePlace(a, b *spec.Element) bool {
	return a.ID == b.ID && a.Index == b.Index && a.Component == b.Component
}

// matchNodes pairs everything inside two nodes, and tells the space.
func matchNodes(space *worlds.Space, before, after *spec.Node) *nodePair {
	pair := &nodePair{before: before, after: after}
	if before == nil || after == nil {
		return pair
	}
	space.SameNode(before, after)
	alike := make([]func(a, b *spec.Node) bool, len(likenesses))
	for i, likeness := range likenesses {
		alike[i] = func(a, b *spec.Node) bool {
			return a.IsGroup() == b.IsGroup() && a.Opener().Tag == b.Opener().Tag && likeness(a, b)
		}
	}
	for _, match := range align(before.Children, after.Children, alike...) {
		pair.children = append(pair.children, matchNodes(space, at(before.Children, match[0]), at(after.Children, match[1])))
	}
	old, current := fields(before), fields(after)
	for _, match := range align(old, current, func(a, b field) bool { return samePlace(a[0], b[0]) }) {
		fields := fieldPair{at(old, match[0]), at(current, match[1])}
		if fields.before != nil && fields.after != nil {
			space.SameElement(fields.before[0], fields.after[0])
		}
		pair.fields = append(pair.fields, fields)
	}
	return pair
}

// fields returns those of a segment, each composite before its components.
func fields(segment *spec.Node) []field {
	var all []field
	var composite *spec.Element
	for _, element := range segment.Values() {
		if element.Composite != nil && element.Composite != composite {
			composite = element.Composite
			all = append(all, field{composite})
		}
		if last := len(all) - 1; last >= 0 && all[last][0] == element.First {
			all[last] = append(all[last], element)
		} else {
			all = append(all, field{element})
		}
	}
	return all
}

// align pairs the indices of two lists, by the first test under which two values fit only each other. The pairs are in
// the second list's order. A value without a partner is paired with -1, and stays behind its predecessor.
func align[T any](before, after []T, tests ...func(a, b T) bool) [][2]int {
	partner := slices.Repeat([]int{-1}, len(after))
	taken := make([]bool, len(before))
	for _, alike := range tests {
		fitsBefore, fitsAfter := make([]int, len(before)), make([][]int, len(after))
		for j := range after {
			for i := range before {
				if partner[j] < 0 && !taken[i] && alike(before[i], after[j]) {
					fitsBefore[i]++
					fitsAfter[j] = append(fitsAfter[j], i)
				}
			}
		}
		for j, fits := range fitsAfter {
			if len(fits) == 1 && fitsBefore[fits[0]] == 1 {
				partner[j], taken[fits[0]] = fits[0], true
			}
		}
	}
	var pairs [][2]int
	addRemoved := func(from int) {
		for i := from; i < len(before) && !taken[i]; i++ {
			pairs = append(pairs, [2]int{i, -1})
		}
	}
	addRemoved(0)
	for j, i := range partner {
		pairs = append(pairs, [2]int{i, j})
		if i >= 0 {
			addRemoved(i + 1)
		}
	}
	return pairs
}

// at returns a list's value, or the zero value for the index -1.
func at[T any](list []T, i int) (value T) {
	if i >= 0 {
		value = list[i]
	}
	return value
}
