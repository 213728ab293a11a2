package match

import (
	"bytes"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// maxPrefix is what two words hold.
const maxPrefix = 16

// A prefix is the start of a segment up to one of its values, or up to its end. It holds only listed codes and separators.
type prefix struct {
	text []byte
	// codes counts its values, and next is the value that follows.
	codes int
	next  scan.Span
	// isWhole says that the terminator follows instead.
	isWhole bool
}

// appendPrefixes appends the prefixes of a segment that is an instance of a node, the shortest first.
func appendPrefixes(all []prefix, n *mig.Node, segment *scan.Segment) []prefix {
	if segment.Tag.IsService() || len(segment.Values) == 0 {
		return all
	}
	// Blanks, released or not, may stand outside any value.
	longest := maxPrefix
	if blank := slices.Index(segment.Text, ' '); blank >= 0 {
		longest = min(longest, blank)
	}
	for i, span := range segment.Values {
		if int(span.Start) > longest {
			return all
		}
		all = append(all, prefix{text: segment.Text[:span.Start], codes: i, next: span})
		f := n.FieldAt(span)
		if f == nil || f.Reading != mig.AsCode || span.Released || f.CodeIndex(segment.Text[span.Start:span.End]) == mig.Unlisted {
			return all
		}
	}
	if len(segment.Text) < longest {
		all = append(all, prefix{text: segment.Text, codes: len(segment.Values), isWhole: true})
	}
	return all
}

// starts reports whether a text, which may have its terminator, begins with the prefix.
func (p prefix) starts(text []byte) bool {
	rest, found := bytes.CutPrefix(text, p.text)
	return found && (!p.isWhole || string(rest) == "'")
}

// covers reports whether the prefix shows what stands in the place that a test looks at.
func (p prefix) covers(test mig.Test) bool {
	position, component := test.Position-1, max(test.Component-1, 0)
	return p.isWhole || position < int(p.next.Element) || position == int(p.next.Element) && component < int(p.next.Component)
}

// tellsApart reports whether the prefix of a segment shows, for each of some nodes, whether that accepts it.
func (p prefix) tellsApart(nodes []*mig.Node, segment *scan.Segment) bool {
	isOpen := func(test mig.Test) bool { return !p.covers(test) }
	refuses := func(test mig.Test) bool { return p.covers(test) && !test.Holds(segment) }
	return !slices.ContainsFunc(nodes, func(n *mig.Node) bool {
		return slices.ContainsFunc(n.Tests, isOpen) && !slices.ContainsFunc(n.Tests, refuses)
	})
}
