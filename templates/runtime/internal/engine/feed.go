package engine

import (
	"context"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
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
	r := startRun(ctx, schemas, options, nil)
	r.store.Syntax, r.findings.Writing = syntax, true
	r.findings.Label = func(f edifact.Finding) string {
		if at, found := r.locate(&f); found {
			return label(at)
		}
		return ""
	}
	return &Feed{run: r, label: label, offset: int64(offset)}
}

// Segment checks the next segment, which is in ISO 8859-1, lacks its terminator and is no longer than scan.MaxSegment.
func (f *Feed) Segment(text []byte) {
	r, s := f.run, &f.segment
	if r.stopped {
		return
	}
	s.Tag, s.Text, s.Values = scan.TagOf(string(text[:scan.TagLength])), text, scan.Split(s.Values[:0], text, r.store.Syntax)
	s.Start = f.position()
	f.offset += int64(len(text)) + 1
	if at, meant := scan.FindGarbled(text); at >= 0 {
		r.noteScanned(scan.Fault{Kind: scan.Garbled, Position: scan.Locate(s.Start, nil, at), Char: meant})
	}
	r.consume(s)
	r.fail(r.world.Context.Err())
}

func (f *Feed) position() scan.Position {
	return scan.Position{Offset: f.offset, Line: 1, Column: int32(f.offset + 1)}
}

// Refuse reports a value of the last segment that cannot be written at all.
func (f *Feed) Refuse(at Place, why *fault.Kind, args ...string) {
	finding := f.run.findings.New(why, f.run.at(&f.segment), args...)
	finding.Field = f.label(at)
	f.run.findings.AddFatal(finding)
}

// Lose reports a part of a struct that the version being written cannot hold.
func (f *Feed) Lose(at Place, why *fault.Kind, title lang.Words, version string) {
	if findings := &f.run.findings; findings.Count(why.Severity, why.Rule) {
		finding := findings.New(why, fault.AtGap(f.position(), 0, 0), findings.Word(title), version)
		finding.Field = f.label(at)
		findings.Add(why.Severity, finding)
	}
}

// Adopt takes over the warnings about what was dropped in reading the file that is written again. Not all may have been kept.
func (f *Feed) Adopt(kept []edifact.Finding, count int) {
	for i := range count {
		if f.run.findings.Count(edifact.Warning, edifact.RuleDropped) && i < len(kept) {
			f.run.findings.Add(edifact.Warning, kept[i])
		}
	}
}

// Skip passes over that many bytes between two interchanges, the second of which has that syntax.
func (f *Feed) Skip(bytes int, syntax scan.Syntax) {
	f.offset, f.run.store.Syntax = f.offset+int64(bytes), syntax
}

// Valid reports whether there has been no error so far.
func (f *Feed) Valid() bool { return f.run.findings.Errors() == 0 }

// Err returns the error of the context, the resolver or the ledger that has ended the run.
func (f *Feed) Err() error { return f.run.err }

// Finish ends the run, after which the feed must not be used. A complete file is checked for what it lacks.
func (f *Feed) Finish(complete bool) (*edifact.Report, error) {
	r := f.run
	if r.fail(r.world.Context.Err()); complete && !r.stopped {
		r.endFile(f.position())
	}
	f.run = nil
	return r.finish()
}
