package engine

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// observe describes a segment to the caller. The item is nil if the segment has no place.
func (r *run) observe(segment *scan.Segment, it *Item) {
	described := edifact.Segment{
		Number: int(r.segmentNumber),
		Line:   int(segment.Start.Line), Column: int(segment.Start.Column), Offset: segment.Start.Offset,
		Tag: segment.Tag.String(), Text: scan.Decode(segment.Text),
	}
	if r.state == inMessage || r.state == inSkippedMessage {
		described.Message = r.messages
	}
	if r.state == inMessage {
		for _, f := range r.frames[1:] {
			n := f.item.node
			described.Groups = append(described.Groups, edifact.Group{Tag: n.Label, Name: r.word(n.Name), Opens: it != nil && f.item.first == it})
		}
	}
	if it != nil {
		described.Path, described.Name = it.node.Path, r.word(it.node.Name)
	}
	for _, span := range segment.Values {
		described.Values = append(described.Values, r.describe(segment, span, it))
	}
	r.config.OnSegment(described)
}

func (r *run) describe(segment *scan.Segment, span scan.Span, it *Item) edifact.Value {
	value := edifact.Value{
		Position: int(span.Element) + 1, Component: int(span.Component) + 1,
		Text: scan.Decode(scan.Unescape(nil, segment.Text[span.Start:span.End], r.syntax.Release)),
	}
	if it == nil || it.node.fieldAt(span) < 0 {
		return value
	}
	f := &it.node.fields[it.node.fieldAt(span)]
	value.Element, value.Name = f.number(), r.word(f.Name)
	if code := it.values[f.index].detail; f.reader == readCode && code != unparsed {
		value.Meaning = f.Codes[code].Name
	}
	if f.format != nil && it.date(f.index).known {
		value.Meaning = calendar.Text(it.date(f.index).At)
	}
	return value
}
