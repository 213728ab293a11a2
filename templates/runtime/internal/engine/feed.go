package engine

import (
	"context"
	"fmt"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

var (
	sayUnwritableCharacter = Words{"The character {0} cannot be written: ISO 8859-1 has no such printable character.", "Das Zeichen {0} lässt sich nicht schreiben: ISO 8859-1 hat kein solches druckbares Zeichen."}
	sayUnreleasable        = Words{"The separator {0} cannot be written in a text, because the envelope names no release character.", "Das Trennzeichen {0} lässt sich in einem Text nicht schreiben, weil der Umschlag kein Freigabezeichen nennt."}
	sayTooManyValues       = Words{"There are {0} values, but the segment has room for {1}.", "Es gibt {0} Werte, das Segment hat aber nur Platz für {1}."}
	sayUnwritableSegment   = Words{"The segment would be longer than the limit of 64 KiB.", "Das Segment wäre länger als die Grenze von 64 KiB."}
)

// A Feed checks segments as they are written. It bypasses the scanner, which would have to guess their encoding.
type Feed struct {
	run     *run
	label   func(Place) string
	segment scan.Segment
	offset  int64
}

// NewFeed starts a run whose first segment stands at that offset. The label of a finding's place becomes its Field.
func NewFeed(ctx context.Context, schemas []*Schema, options []edifact.Option, syntax scan.Syntax, offset int, label func(Place) string) *Feed {
	f := &Feed{label: label, offset: int64(offset)}
	f.run = startRun(ctx, schemas, options, labelling{f})
	f.run.syntax = syntax
	return f
}

// Segment checks the next segment, which is in ISO 8859-1, lacks its terminator and is no longer than scan.MaxSegment.
func (f *Feed) Segment(text []byte) {
	r, s := f.run, &f.segment
	if r.stopped {
		return
	}
	s.Tag, s.Text, s.Values = scan.TagOf(string(text[:tagLength])), text, scan.Split(s.Values[:0], text, r.syntax)
	s.Start = f.position()
	f.offset += int64(len(text)) + 1
	r.consume(s)
	r.fail(r.ctx.Err())
}

func (f *Feed) position() scan.Position {
	return scan.Position{Offset: f.offset, Line: 1, Column: int32(f.offset + 1)}
}

// A Refusal says why a value cannot be written at all.
type Refusal struct {
	code  edifact.Code
	words Words
	args  []string
}

// RefuseCharacter is for a control character, or one that ISO 8859-1 lacks.
func RefuseCharacter(c rune) Refusal {
	return Refusal{edifact.CodeEncoding, sayUnwritableCharacter, []string{fmt.Sprintf("%#U", c)}}
}

// RefuseSeparator is for a separator that cannot be released.
func RefuseSeparator(c rune) Refusal {
	return Refusal{edifact.CodeSyntax, sayUnreleasable, []string{fmt.Sprintf("%#U", c)}}
}

// RefuseCount is for more repeats of an element than its segment has places.
func RefuseCount(count, most int) Refusal {
	return Refusal{edifact.CodeTooMany, sayTooManyValues, []string{strconv.Itoa(count), strconv.Itoa(most)}}
}

// RefuseLength is for a segment that no reader would take.
func RefuseLength() Refusal { return Refusal{code: edifact.CodeLimit, words: sayUnwritableSegment} }

// Refuse reports a value of the last segment as an error that cannot be ignored.
func (f *Feed) Refuse(at Place, why Refusal) {
	r := f.run
	finding := r.findingAt(r.spotOf(&f.segment), why.code, edifact.RuleUnwritable)
	finding.Field, finding.Text = f.label(at), r.say(why.words, why.args...)
	r.addFatal(finding)
}

// Valid reports whether there has been no error so far.
func (f *Feed) Valid() bool { return f.run.report.Valid() }

// Err returns the error of the context, the resolver or the ledger that has ended the run.
func (f *Feed) Err() error { return f.run.err }

// Finish ends the run, after which the feed must not be used. A complete file is checked for what it lacks.
func (f *Feed) Finish(complete bool) (*edifact.Report, error) {
	r := f.run
	if r.fail(r.ctx.Err()); complete && !r.stopped {
		r.endFile(f.position())
	}
	f.run = nil
	return r.finish()
}

// labelling is the visitor by which a run knows its feed.
type labelling struct{ feed *Feed }

func (labelling) Interchange(*Item) bool                       { return true }
func (labelling) Instance(*Schema, *Item, *Item) bool          { return true }
func (labelling) Message(*Schema, *Item, edifact.Verdict) bool { return true }

// label names the field that a finding is about, if the run checks structs.
func (r *run) label(f *edifact.Finding) {
	if v, ok := r.visitor.(labelling); ok {
		if at, found := r.locate(f); found {
			f.Field = v.feed.label(at)
		}
	}
}
