package engine

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	// maxValueShown lets the longest legal value through, and maxContextShown bounds an excerpt on each side of it.
	maxValueShown   = 512
	maxContextShown = 100
)

const tagLength = 3

// A spot is a segment that a finding points into, with the part of its text that is meant.
type spot struct {
	tag      scan.Tag
	number   int32
	start    scan.Position
	shifts   []scan.Shift
	text     []byte
	from, to int
}

func (r *run) spotOf(segment *scan.Segment) spot {
	return spot{tag: segment.Tag, number: r.segmentNumber, start: segment.Start, shifts: segment.Shifts, text: segment.Text, to: len(segment.Text)}
}

func (it *Item) spot() spot {
	it = it.firstSegment()
	r, text := it.run, it.written()
	at := spot{tag: it.node.tag, number: it.number, text: text, to: len(text)}
	after, _ := slices.BinarySearchFunc(r.shifts, it.text+1, func(shift scan.Shift, index uint32) int { return cmp.Compare(shift.At, index) })
	base := r.shifts[after-1]
	at.start = scan.Advance(base.Position, r.text[base.At:it.text])
	for _, shift := range r.shifts[after:] {
		if shift.At > it.text+uint32(len(text)) {
			break
		}
		at.shifts = append(at.shifts, scan.Shift{At: shift.At - it.text, Position: shift.Position})
	}
	return at
}

// spans splits a stored segment again. Only findings need to know where its values were written.
func (r *run) spans(it *Item) []scan.Span {
	r.splitValues = scan.Split(r.splitValues[:0], it.written(), r.syntax)
	return r.splitValues
}

// fieldSpot marks a field's value, or for an absent one the end of the value before it.
func (r *run) fieldSpot(it *Item, f *field) spot {
	at := it.spot()
	at.from, at.to = tagLength, tagLength
	for _, span := range r.spans(it) {
		position, component := int(span.Element)+1, int(span.Component)
		switch {
		case position == f.Position && component == f.componentIndex():
			at.from, at.to = int(span.Start), int(span.End)
		case position < f.Position || position == f.Position && component < f.componentIndex():
			at.from, at.to = int(span.End), int(span.End)
		}
	}
	return at
}

// findingAt starts a finding.
func (r *run) findingAt(at spot, code edifact.Code, rule string) edifact.Finding {
	position := scan.Locate(at.start, at.shifts, at.from)
	f := edifact.Finding{
		Code: code, Rule: rule, Segment: int(at.number),
		Line: int(position.Line), Column: int(position.Column), Offset: position.Offset,
	}
	if r.state == inMessage || r.state == inSkippedMessage {
		f.Message = r.messages
	}
	if at.text != nil {
		f.Excerpt = at.excerpt()
	}
	if before := f.Excerpt.Before; len(before) >= tagLength && scan.TagOf(before[:tagLength]) == at.tag {
		f.Tag = before[:tagLength] // saves an allocation
	} else if at.tag != 0 {
		f.Tag = at.tag.String()
	}
	return f
}

func (at spot) excerpt() edifact.Excerpt {
	if len(at.text) <= maxContextShown {
		if text := scan.Decode(at.text); len(text) == len(at.text) {
			return edifact.Excerpt{Before: text[:at.from], Marked: text[at.from:at.to], After: text[at.to:]}
		}
	}
	return edifact.Excerpt{
		Before: clipStart(at.text[:at.from], maxContextShown),
		Marked: clip(at.text[at.from:at.to], maxContextShown),
		After:  clip(at.text[at.to:], maxContextShown),
	}
}

// fieldFinding starts a finding about a field.
func (r *run) fieldFinding(it *Item, f *field, code edifact.Code) edifact.Finding {
	finding := r.findingAt(r.fieldSpot(it, f), code, f.path)
	finding.Element = f.number()
	if written := it.bytes(f.index); string(written) == finding.Excerpt.Marked {
		finding.Value = finding.Excerpt.Marked
	} else {
		finding.Value = clip(written, maxValueShown)
	}
	return finding
}

func clip(text []byte, most int) string {
	if len(text) > most {
		return scan.Decode(text[:most]) + "…"
	}
	return scan.Decode(text)
}

func clipStart(text []byte, most int) string {
	if len(text) > most {
		return "…" + scan.Decode(text[len(text)-most:])
	}
	return scan.Decode(text)
}
