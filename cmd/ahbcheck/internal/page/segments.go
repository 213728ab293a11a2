package page

import (
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// leadingSegments are shown of a file while there is room, and around a finding so many before and after.
	leadingSegments = 1000
	segmentsBefore  = 6
	segmentsAfter   = 3

	// No segment of a MIG comes near these; they bound what damaged ones add to the page.
	mostCharactersShown = 3000
	mostValuesShown     = 50
	// deepest is the last level that the styles indent.
	deepest = 5
)

// segments renders a file's segments with their names: its first ones, and those near findings.
type segments struct {
	fragment
	report *Report
	result *check.Result
	// findings are those that have not come yet, in the order of the file.
	findings []*findingView
	// room is that for all segments, and leads says that there is some for the leading ones.
	room  int
	leads bool
	// isFirst says that no other file has taken any of it.
	isFirst bool

	// crowded says that something was left out for the sake of other files, and cutShort that the file was not read to its end.
	crowded, cutShort bool
	// read counts the entries so far, and shown is the last that was shown.
	read, shown int
	// recent holds the last few entries that were not shown, and after counts those still due behind a finding.
	recent []*check.Entry
	after  int
	// message is that of the last entry shown.
	message int
}

type (
	messageView struct {
		Title, Detail string
		Badge         badge
	}
	entryView struct {
		Groups []groupView
		Depth  int
		Number int
		// Class is that of the first finding.
		Class, Tag, Name, Text string
		Values                 []valueView
		Findings               []*findingView
	}
	groupView struct {
		edifact.Group
		Depth int
	}
	valueView struct {
		edifact.Value
		Class edifact.Severity
	}
)

func (p *Report) newSegments(r *check.Result, findings []*findingView) *segments {
	s := &segments{fragment: fragment{templates: p.templates}, report: p, result: r, findings: findings}
	if rankOf(r) == rankClean {
		s.used, s.room, s.leads = &p.used.cleanSegments, roomForCleanSegments, true
	} else {
		s.used, s.room, s.leads = &p.used.segments, roomForSegments, p.used.segments < roomForLeadingSegments
	}
	s.crowded, s.isFirst = !s.leads, *s.used == 0
	return s
}

// take shows an entry if it leads the file or lies near a finding.
func (s *segments) take(e *check.Entry) {
	if s.read++; *s.used >= s.room {
		s.crowded = !s.isFirst
		return
	}
	if len(e.Values) > mostValuesShown {
		e.Values = slices.Clone(e.Values[:mostValuesShown])
	}
	switch {
	case len(e.Notes) > 0:
		for i, earlier := range s.recent {
			s.show(earlier, s.read-len(s.recent)+i)
		}
		s.recent, s.after = s.recent[:0], segmentsAfter
	case s.leads && s.read <= leadingSegments, s.after > 0 && !opensNextEntry(e):
		s.after = max(s.after-1, 0)
	default:
		if s.after = 0; len(s.recent) == segmentsBefore {
			s.recent = slices.Delete(s.recent, 0, 1)
		}
		s.recent = append(s.recent, e)
		return
	}
	s.show(e, s.read)
}

// opensNextEntry tells the start of the next invoice or Vorgang, whose number would mislead next to a finding.
func opensNextEntry(e *check.Entry) bool { return len(e.Groups) > 0 && e.Groups[0].Opens }

// show renders the entry that came as the nth.
func (s *segments) show(e *check.Entry, nth int) {
	skipped := nth - s.shown - 1
	if s.shown = nth; skipped > 0 {
		render(&s.fragment, "gap", skipped)
	}
	if e.Message != s.message && e.Message > 0 {
		render(&s.fragment, "message", s.messageView(e.Message))
	}
	s.message = e.Message
	render(&s.fragment, "segment", s.entryView(e, skipped > 0))
}

func (s *segments) finish() {
	switch {
	case s.shown == 0:
	case s.cutShort:
		render(&s.fragment, "gap", 0)
	case s.read > s.shown:
		render(&s.fragment, "gap", s.read-s.shown)
	}
}

func (s *segments) messageView(ordinal int) messageView {
	m, found := s.result.Messages.Find(ordinal)
	m.Ordinal = ordinal
	view := messageView{Title: s.report.Message(m)}
	if found {
		view.Badge, view.Detail = s.report.badge(s.result.StatusOf(m)), s.report.Kind(m.Verdict)
	}
	return view
}

// entryView names the groups that open here, and after a gap all that enclose the segment.
func (s *segments) entryView(e *check.Entry, afterGap bool) entryView {
	view := entryView{
		Depth: min(len(e.Groups), deepest), Number: e.Number, Tag: e.Tag,
		Name: s.report.SegmentName(e), Text: describe.Clip(e.Text, mostCharactersShown),
	}
	for depth, group := range e.Groups {
		if group.Opens || afterGap {
			view.Groups = append(view.Groups, groupView{group, min(depth, deepest)})
		}
	}
	room := mostCharactersShown
	for _, value := range e.Values {
		class := e.Marks(value)
		value.Name, value.Text = s.report.ValueName(e, value), describe.Clip(value.Text, max(room, 1))
		room -= len(value.Text)
		view.Values = append(view.Values, valueView{value, class})
	}
	view.Findings, s.findings = s.findings[:len(e.Notes)], s.findings[len(e.Notes):]
	for _, finding := range slices.Backward(view.Findings) {
		finding.InMessage, view.Class = true, finding.Badge.Class
	}
	return view
}
