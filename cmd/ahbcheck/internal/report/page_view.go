package report

import (
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// The views are what the templates of a section see.
type (
	headingView struct {
		Anchor, Title, Class, Status, Detail string
		Notes                                []noteView
	}
	entryView struct {
		Groups []groupView
		Depth  int
		Number int
		// Class is the severity of the first note.
		Class, Tag, Name, Text string
		Values                 []valueView
		Notes                  []noteView
	}
	groupView struct {
		edifact.Group
		Depth int
	}
	valueView struct {
		edifact.Value
		Class edifact.Severity
	}
	noteView struct {
		*check.Note
		Anchor, Place string
		Details       []detail
	}
)

func (s *section) fileView(notes []check.Note) headingView {
	r, p := s.result, s.page
	view := headingView{Anchor: s.id, Title: r.Name, Class: statusClasses[r.Status()], Status: p.status(r.Status()), Detail: join(" · ", p.fileCounts(r), p.content(r))}
	for i := range notes {
		note := noteView{Note: &notes[i], Anchor: s.noteAnchor(i), Place: p.place(&notes[i], r)}
		view.Notes = append(view.Notes, note)
		if key := (check.RuleKey{Severity: note.Severity, Rule: note.Rule}); p.firstOfRule[key] == "" {
			p.firstOfRule[key] = note.Anchor
		}
	}
	return view
}

func (s *section) messageView(ordinal int) headingView {
	m, found := s.result.Messages.Find(ordinal)
	m.Ordinal = ordinal
	view := headingView{Anchor: s.anchorOf(ordinal), Title: s.page.message(m)}
	if found {
		view.Class, view.Status, view.Detail = statusClasses[statusOf(m)], s.page.status(statusOf(m)), s.page.kind(m.Verdict)
	}
	return view
}

// entryView names the groups that open here, and after a gap all that enclose the segment.
func (s *section) entryView(e *check.Entry, afterGap bool) entryView {
	view := entryView{Depth: len(e.Groups), Number: e.Number, Tag: e.Tag, Name: s.page.segmentName(e), Text: clip(e.Text, mostCharactersShown)}
	for depth, group := range e.Groups {
		if group.Opens || afterGap {
			view.Groups = append(view.Groups, groupView{group, depth})
		}
	}
	room := mostCharactersShown
	for _, value := range e.Values {
		class := e.Marks(value)
		value.Name, value.Text = s.page.valueName(value), clip(value.Text, max(room, 1))
		room -= len(value.Text)
		view.Values = append(view.Values, valueView{value, class})
	}
	for i := range e.Notes {
		note := &e.Notes[i]
		view.Notes = append(view.Notes, noteView{Note: note, Anchor: s.noteAnchor(s.notes), Details: s.page.details(note, s.result)})
		s.notes++
	}
	if len(e.Notes) > 0 {
		view.Class = string(e.Notes[0].Severity)
	}
	return view
}
