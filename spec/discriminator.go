package spec

import "slices"

// A Discriminator tells which segments with a node's tag belong to it rather than to one of its variants.
type Discriminator struct {
	// Tests must all hold. Those of the label's qualifiers come first.
	Tests []PlaceTest
	// Fallback says that the tests also hold for segments of another variant, which then goes first.
	Fallback bool
}

// A PlaceTest says what a segment may hold in one place.
type PlaceTest struct {
	// Index and Component give the place, as in [Element].
	Index, Component int
	Codes            []string
	// Absent says that the place may be empty. Without codes, it must be.
	Absent bool
}

// Holds reports whether the test lets a value pass, which is "" for an empty place.
func (t PlaceTest) Holds(value string) bool {
	return value == "" && t.Absent || slices.Contains(t.Codes, value)
}

// discriminatorOf starts with a segment's qualifiers, and adds a test for each variant whose segments would pass those.
// It adds no more than that, so that a stray value in a segment is reported as such, and does not cost it its place.
func discriminatorOf(segment *Node, variants []*Node) Discriminator {
	d := Discriminator{Tests: segment.qualifierTests()}
	for _, other := range variants {
		if other == segment || other.Tag != segment.Tag || slices.ContainsFunc(d.Tests, other.neverPasses) {
			continue
		}
		if test, found := segment.testAgainst(other); found {
			d.Tests = append(d.Tests, test)
		} else if other.goesBefore(segment) {
			d.Fallback = true
		}
	}
	return d
}

// goesBefore reports whether a segment's qualifiers settle it against another: that one
// cannot hold them, or has no qualifier itself and lists none of their codes.
func (n *Node) goesBefore(other *Node) bool {
	return slices.ContainsFunc(n.qualifierTests(), func(test PlaceTest) bool {
		return other.neverPasses(test) || len(other.Qualifiers) == 0 && !slices.ContainsFunc(test.Codes, other.valueAt(test.Index, test.Component).lists)
	})
}

// TellsFrom reports whether the element's codes, as its segment's qualifier, would settle that segment against a variant.
// Where the variant could hold them too, it is the fallback, and must do without a qualifier.
func (e *Element) TellsFrom(variant *Node) (tells, fallback bool) {
	test := PlaceTest{Index: e.Index, Component: e.Component, Codes: e.codeValues()}
	unlabelled := Node{Layout: variant.Layout}
	if unlabelled.neverPasses(test) {
		return len(e.Codes) > 0, false
	}
	tells = !slices.ContainsFunc(test.Codes, variant.valueAt(e.Index, e.Component).lists)
	return tells, tells
}

func (n *Node) qualifierTests() []PlaceTest {
	return each(n.Qualifiers, func(e *Element) PlaceTest {
		codes := e.codeValues()
		if named := n.labelCode(e.Index, e.Component); !e.lists(named) {
			codes = append(codes, named)
		}
		return PlaceTest{Index: e.Index, Component: e.Component, Codes: codes}
	})
}

// neverPasses reports whether every right segment of this node fails a test.
func (n *Node) neverPasses(test PlaceTest) bool {
	for _, own := range n.qualifierTests() {
		if own.Index == test.Index && own.Component == test.Component {
			return !slices.ContainsFunc(own.Codes, test.Holds)
		}
	}
	element := n.valueAt(test.Index, test.Component)
	return !test.Absent && !slices.ContainsFunc(test.Codes, func(code string) bool { return element != nil && element.refuses(code) == "" })
}

// testAgainst looks at the places of another segment's qualifiers for a test that only this one passes.
func (n *Node) testAgainst(other *Node) (PlaceTest, bool) {
	for _, qualifier := range other.Qualifiers {
		test := PlaceTest{Index: qualifier.Index, Component: qualifier.Component, Absent: true}
		if own := n.valueAt(test.Index, test.Component); own != nil {
			if !own.closed() {
				continue
			}
			test.Codes = own.codeValues()
		}
		if other.neverPasses(test) {
			return test, true
		}
	}
	return PlaceTest{}, false
}
