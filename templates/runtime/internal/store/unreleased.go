package store

import (
	"bytes"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// These bound the search for a cut text: the values of its segment, and the separators in it.
const (
	maxValuesSearched = 48
	maxCuts           = 4
)

// A Cut is a text that separators have split, because they lack their release character.
type Cut struct {
	Field *mig.Field
	// Start and End bound the whole text in its segment.
	Start, End uint32
	// Separator is the first one in it.
	Separator byte
}

// Unreleased explains a segment's surplus values, if it can, by a text whose separators push all that follows out of its place.
// It demands that the segment would fit the MIG if they were released. Of several such texts it prefers one with a blank at the cut.
func (it *Item) Unreleased() (cut Cut, found bool) {
	if !it.Surplus || !it.isCut {
		return Cut{}, false
	}
	return findCut(it.Node, it.Segment())
}

func findCut(n *mig.Node, segment *scan.Segment) (cut Cut, found bool) {
	spans, text := segment.Values, segment.Text
	if len(spans) == 0 || len(spans) > maxValuesSearched {
		return Cut{}, false
	}
	// A phone number starts with the separator.
	if first := spans[0]; first.Element == 1 && first.Start == scan.TagLength+2 && text[first.Start]-'0' < 10 {
		spans = append([]scan.Span{{Start: first.Start - 1, End: first.Start - 1}}, spans...)
	}
	for i, span := range spans {
		f := n.FieldAt(span)
		if f == nil {
			break
		}
		if f.Reading != mig.AsText && f.Reading != mig.AsDate {
			continue
		}
		for last := i + 1; last < min(len(spans), i+1+maxCuts) && areNeighbours(text, spans[last-1], spans[last]); last++ {
			if int(spans[last].End-span.Start) > f.MaxLength || !fitsBehind(n, text, span, spans[last:]) {
				continue
			}
			if final := len(spans) - 1; last < final && fitsBehind(n, text, span, spans[i:final]) {
				break // all is in its place, and there is just a value too many at the end
			}
			separator := spans[i+1].Start - 1
			if hasBlank := text[separator-1] == ' ' || text[separator+1] == ' '; !found || hasBlank {
				cut, found = Cut{f, span.Start, spans[last].End, text[separator]}, true
			}
			break
		}
	}
	return cut, found
}

// areNeighbours reports whether only one separator stands between two values, apart from the first one's trailing blanks.
func areNeighbours(text []byte, first, second scan.Span) bool {
	return len(bytes.TrimLeft(text[first.End:second.Start], " ")) == 1
}

// fitsBehind reports whether the values after the first would fit their fields if the first ended the value at home.
func fitsBehind(n *mig.Node, text []byte, home scan.Span, spans []scan.Span) bool {
	end := spans[0]
	for _, span := range spans[1:] {
		position, component := int(span.Element)-int(end.Element)+int(home.Element), int(span.Component)
		if span.Element == end.Element {
			component += int(home.Component) - int(end.Component)
		}
		f, value := n.Field(position, component), text[span.Start:span.End]
		switch {
		case f == nil, f.Reading == mig.AsCode && !f.Open && !f.Free && f.CodeIndex(value) == mig.Unlisted:
			return false
		case f.Reading != mig.AsNumber && !span.Released && len(value) > f.MaxLength:
			return false
		}
	}
	return true
}
