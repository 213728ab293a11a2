package fault

import (
	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	// MaxValueShown lets the longest legal value through.
	MaxValueShown = 512
	// maxContextShown bounds an excerpt on each side of the value.
	maxContextShown = 100
)

// A Spot is where a finding points.
type Spot struct {
	// Segment may have only a Start and a Tag, where there is no text to show.
	scan.Segment
	// Number counts the segment within its message.
	Number int32
	// From and To bound the part of the segment's text that is meant.
	From, To int
	// WholeFile says that the finding belongs to no message, wherever it shows.
	WholeFile bool

	// Rule is the path of the row that is concerned.
	Rule    string
	Element string
	// Position counts the segment's elements from 1, and Component those of a composite. Each is 0 if none is meant.
	Position, Component int
	Value               []byte
}

// At points at a whole segment.
func At(segment *scan.Segment, number int32) Spot {
	return Spot{Segment: *segment, Number: number, To: len(segment.Text)}
}

// AtGap points at a place where a segment with that tag is missing.
func AtGap(position scan.Position, tag scan.Tag, number int32) Spot {
	return Spot{Segment: scan.Segment{Start: position, Tag: tag}, Number: number}
}

// locate fills in where a finding is.
func (at *Spot) locate(f *edifact.Finding) {
	position := scan.Locate(at.Start, at.Shifts, at.From)
	f.Line, f.Column, f.Offset = int(position.Line), int(position.Column), position.Offset
	if !at.WholeFile {
		f.Segment = int(at.Number)
	}
	if at.Text != nil {
		f.Excerpt = at.excerpt()
	}
	// Parts of the excerpt save an allocation each.
	if before := f.Excerpt.Before; len(before) >= scan.TagLength && scan.TagOf(before[:scan.TagLength]) == at.Tag {
		f.Tag = before[:scan.TagLength]
	} else {
		f.Tag = at.Tag.String()
	}
	if f.Value = f.Excerpt.Marked; string(at.Value) != f.Value {
		f.Value = lang.Clip(at.Value, MaxValueShown)
	}
	if f.Element = at.Element; at.Position > 0 {
		f.Position, f.Component = at.Position+1, at.Component // CONTRL counts the tag too
	}
}

func (at *Spot) excerpt() edifact.Excerpt {
	if len(at.Text) <= maxContextShown {
		if text := scan.Decode(at.Text); len(text) == len(at.Text) {
			return edifact.Excerpt{Before: text[:at.From], Marked: text[at.From:at.To], After: text[at.To:]}
		}
	}
	before := scan.Decode(at.Text[max(0, at.From-maxContextShown):at.From])
	if at.From > maxContextShown {
		before = "…" + before
	}
	return edifact.Excerpt{
		Before: before,
		Marked: lang.Clip(at.Text[at.From:at.To], maxContextShown),
		After:  lang.Clip(at.Text[at.To:], maxContextShown),
	}
}
