package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// observe describes a segment to the caller. Its item is nil if it was not kept. The node is the
// segment's own or the group that it opens, and nil if it has no place.
func (r *run) observe(segment *scan.Segment, it *Item, n *node) {
	described := edifact.Segment{
		Number: int(r.segmentNumber),
		Line:   int(segment.Start.Line), Column: int(segment.Start.Column), Offset: segment.Start.Offset,
		Tag: segment.Tag.String(), Text: scan.Decode(segment.Text),
	}
	if r.state == inMessage || r.state == inSkippedMessage {
		described.Message = r.messages
	}
	if r.state == inMessage {
		for _, group := range r.last.parent.chain {
			described.Groups = append(described.Groups, edifact.Group{Tag: group.Label, Name: r.word(group.Name), Opens: group == n})
		}
	}
	if n != nil {
		n = n.opener()
		described.Path, described.Name = n.Path, r.word(n.Name)
	}
	for _, span := range segment.Values {
		described.Values = append(described.Values, r.describe(segment, span, it, n))
	}
	r.config.OnSegment(described)
}

func (r *run) describe(segment *scan.Segment, span scan.Span, it *Item, n *node) edifact.Value {
	value := edifact.Value{
		Position: int(span.Element) + 1, Component: int(span.Component) + 1,
		Text: scan.Decode(scan.Unescape(nil, segment.Text[span.Start:span.End], r.syntax.Release)),
	}
	if n == nil || n.fieldAt(span) == nil {
		return value
	}
	f := n.fieldAt(span)
	value.Element, value.Name = f.number(), r.word(f.Name)
	if code := f.codeIndex(segment.Text[span.Start:span.End]); code != unlisted {
		value.Meaning = f.Codes[code].Name
	}
	if f.format != nil && it != nil && it.date(f.index).known() {
		value.Meaning = calendar.Text(it.date(f.index).at())
	}
	return value
}
