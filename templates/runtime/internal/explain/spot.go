package explain

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// At points at a stored segment, or at the first of a group. Like the other spots, it is valid until the next is made.
func At(it *store.Item) fault.Spot {
	first := it.FirstSegment()
	at := fault.At(first.Segment(), first.Number)
	at.Rule = it.Node.Path
	return at
}

// AtField points at a field's value or, for an absent one, at the end of the value before it.
func AtField(it *store.Item, f *mig.Field) fault.Spot {
	at := At(it)
	at.Rule, at.Element, at.Position, at.Component, at.Value = f.Path, f.Number(), f.Position, f.Component, it.Bytes(f.Index)
	at.From, at.To = scan.TagLength, scan.TagLength
	for _, span := range at.Values {
		position, component := int(span.Element)+1, int(span.Component)
		switch {
		case position == f.Position && component == f.ComponentIndex():
			at.From, at.To = int(span.Start), int(span.End)
		case position < f.Position || position == f.Position && component < f.ComponentIndex():
			at.From, at.To = int(span.End), int(span.End)
		}
	}
	return at
}

// AtSpan narrows a spot to a value that has no field. Only a separator in its element shows that to be a composite.
func AtSpan(at fault.Spot, span scan.Span, release byte) fault.Spot {
	at.From, at.To, at.Position = int(span.Start), int(span.End), int(span.Element)+1
	if slices.ContainsFunc(at.Values, func(other scan.Span) bool { return other.Element == span.Element && other.Component > 0 }) {
		at.Component = int(span.Component) + 1
	}
	at.Value = scan.Unescape(nil, at.Text[at.From:at.To], release)
	return at
}

// atGap points at the place where a node is missing.
func (e *Explainer) atGap(n *mig.Node) fault.Spot {
	var at fault.Spot
	if before := e.store.SegmentBefore(n); before != nil {
		at = At(before)
		at.From = at.To
	} else {
		at = At(&e.store.Items[n.Parent]) // a group that lacks its opener
		at.To, at.Number = 0, at.Number-1
	}
	at.Tag, at.Rule = n.Tag, n.Path
	return at
}
