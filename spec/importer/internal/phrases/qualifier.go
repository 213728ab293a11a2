package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// A qualifier holds the codes that a phrase asks for in an element, as far as the element can hold them.
type qualifier struct {
	element *spec.Element
	codes   []string
}

// implied reports whether every such segment has the code.
func (q qualifier) implied() bool {
	e := q.element
	always := slices.Contains(e.Segment.Qualifiers, e) || e.Required() && (e.Composite == nil || e.Composite.Required())
	return always && !e.Open && len(e.Codes) == 1
}

// namesVariant reports whether the codes tell a group from its variants. BDEW then often names just one of its codes.
func (q qualifier) namesVariant() bool {
	segment := q.element.Segment
	return slices.Contains(segment.Qualifiers, q.element) && len(segment.Parent.Variants()) > 1
}

// fit returns the qualifiers of written, placed in a segment, and whether the segment can have them.
// With shifted, codes that the written position cannot hold go to the only element that lists them,
// since BDEW often leaves out a separator.
func (t *translator) fit(segment *spec.Node, written *grammar.PhraseSegment, shifted bool) ([]qualifier, bool) {
	if written.Tag != segment.Tag && (written.Tag != segment.Parent.Tag || !opens(segment)) {
		return nil, false
	}
	var placed []qualifier
	for _, w := range written.Qualifiers {
		q := qualifier{element: valueAt(segment, w.Index, w.Component)}
		q.codes = slices.DeleteFunc(slices.Clone(w.Codes), func(code string) bool { return !holds(q.element, code) })
		others := listing(segment, q.element, w.Codes)
		switch {
		case slices.Contains(w.Codes, written.Tag): // two segments with a slash between them
			return nil, false
		case len(q.codes) == 0 && shifted && len(others) == 1 && !hasChoice(segment, q.element):
			q = qualifier{others[0], w.Codes}
		case len(q.codes) == 0:
			return nil, false
		case len(written.Qualifiers) == 1 && q.implied() && len(others) > 0 && !hasChoice(segment, q.element):
			// Taken literally, the code says nothing. It means the other element if that one's cell asks.
			t.need(slices.Contains(others, t.place.Element))
			q = qualifier{others[0], w.Codes}
		}
		if slices.ContainsFunc(placed, func(other qualifier) bool { return other.element == q.element }) {
			return nil, false
		}
		placed = append(placed, q)
	}
	return placed, true
}

func opens(segment *spec.Node) bool {
	return segment.Parent != nil && segment.Parent.Parent != nil && segment.Parent.Opener() == segment
}

// hasChoice reports whether the element's code tells something. A code that it lacks is then wrong, not misplaced.
func hasChoice(segment *spec.Node, element *spec.Element) bool {
	if element != nil && len(element.Codes) > 1 {
		return true
	}
	hasVariants := len(segment.Variants()) > 1 || opens(segment) && len(segment.Parent.Variants()) > 1
	return hasVariants && slices.Contains(segment.Qualifiers, element)
}

func valueAt(segment *spec.Node, index, component int) *spec.Element {
	for _, e := range segment.Values() {
		if e.Index == index && e.Component == component {
			return e
		}
	}
	return nil
}

// listing returns the elements that list all codes, apart from one, and from the formats of dates.
func listing(segment *spec.Node, except *spec.Element, codes []string) []*spec.Element {
	values := segment.Values()
	return slices.DeleteFunc(segment.Values(), func(e *spec.Element) bool {
		namesFormat := slices.ContainsFunc(values, func(date *spec.Element) bool { return date.DateFormat == e })
		return e == except || namesFormat || slices.ContainsFunc(codes, func(code string) bool { return !lists(e, code) })
	})
}

func lists(e *spec.Element, code string) bool {
	return slices.ContainsFunc(e.Codes, func(c spec.Code) bool { return c.Value == code })
}

func holds(e *spec.Element, code string) bool {
	if e == nil || e.Type == spec.Number && isNoNumber(code) {
		return false
	}
	return lists(e, code) || (len(e.Codes) == 0 || e.Open) && len(code) <= e.Format.Length
}

// maxLabels bounds the combinations of alternatives that one segment may stand for.
const maxLabels = 64

// labels spells out a tag with each combination of its qualifiers' codes, as a message writes them.
func labels(tag string, qualifiers []qualifier) []string {
	qualifiers = slices.SortedFunc(slices.Values(qualifiers), func(a, b qualifier) int {
		return (a.element.Index-b.element.Index)*maxLabels + a.element.Component - b.element.Component
	})
	all := []string{tag}
	index, component := -1, 0
	for _, q := range qualifiers {
		if q.element.Index > index {
			component = 0
		}
		separators := strings.Repeat("+", q.element.Index-index) + strings.Repeat(":", q.element.Component-component)
		index, component = q.element.Index, q.element.Component
		if len(all)*len(q.codes) > maxLabels {
			return nil
		}
		var longer []string
		for _, start := range all {
			for _, code := range q.codes {
				longer = append(longer, start+separators+code)
			}
		}
		all = longer
	}
	return all
}

// label spells out a tag with all of its qualifiers' codes at once.
func label(tag string, qualifiers []qualifier) string {
	joined := make([]qualifier, len(qualifiers))
	for i, q := range qualifiers {
		joined[i] = qualifier{q.element, []string{strings.Join(q.codes, "|")}}
	}
	return labels(tag, joined)[0]
}
