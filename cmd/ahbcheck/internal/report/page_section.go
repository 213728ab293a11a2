package report

import (
	"context"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// leadingSegments are shown of a file while the page has room, and around a finding so many before and after.
	leadingSegments = 300
	segmentsBefore  = 4
	segmentsAfter   = 2
	// mostPartsRead bounds the time for naming segments and values; it is enough for a million usual segments.
	// Later findings are shown with their excerpts alone.
	mostPartsRead = 4_000_000

	// No segment of a MIG comes near these; they bound what damaged ones add to the page.
	mostCharactersShown = 3000
	mostValuesShown     = 50
)

// A section writes the part of the page that shows one file. The zero value stands for a file that has none.
type section struct {
	page   *Page
	result *check.Result
	id     string
	// whole says that there is room for the leading segments.
	whole bool

	err      error
	cutShort bool
	// read counts the entries so far, and parts also their values; shown is the last entry that was shown.
	read, parts, shown int
	// recent holds the last few entries that were not shown, and after counts those still due behind a finding.
	recent []*check.Entry
	after  int
	// notes counts those that have been shown, and wanted those whose segments are looked for.
	notes, wanted int
	// message is that of the last entry shown, and messages are those with a heading.
	message  int
	messages map[int]bool
}

// anchorOf returns where to look for a message.
func (s *section) anchorOf(ordinal int) string {
	if s.messages[ordinal] {
		return s.id + "-m" + strconv.Itoa(ordinal)
	}
	return s.id
}

func (s *section) noteAnchor(index int) string { return s.id + "-" + strconv.Itoa(index+1) }

func (s *section) write(ctx context.Context) error {
	notes := s.result.Notes()
	s.messages = map[int]bool{}
	emit(s, "file", s.fileView(notes))

	// A finding on a limit lies at the end of something huge, and no segment is worth the way there.
	for s.wanted = len(notes); s.wanted > 0 && notes[s.wanted-1].Code == edifact.CodeLimit; {
		s.wanted--
	}
	if err := s.result.Entries(ctx, notes, s.visit); err != nil {
		return err
	}
	if s.cutShort {
		emit(s, "gap", 0)
	} else if s.read > s.shown {
		emit(s, "gap", s.read-s.shown)
	}
	for i := s.notes; i < len(notes); i++ {
		emit(s, "entry", s.entryView(&check.Entry{Notes: notes[i : i+1]}, false))
	}
	emit(s, "file-end", s.page.omitted(s.result))
	return s.err
}

// visit takes entries until nothing more is due.
func (s *section) visit(e *check.Entry) bool {
	s.parts += 1 + len(e.Values)
	isDue := s.isLeading() || s.after > 0 || s.notes < s.wanted || len(e.Notes) > 0
	if s.cutShort = !isDue || s.parts > mostPartsRead || s.page.sections.Len() >= roomForErrors; s.cutShort {
		return false
	}
	if len(e.Values) > mostValuesShown {
		e.Values = slices.Clone(e.Values[:mostValuesShown])
	}
	s.take(e)
	return s.err == nil
}

func (s *section) isLeading() bool { return s.whole && s.read < leadingSegments }

// take shows an entry if it leads the file or lies near a finding.
func (s *section) take(e *check.Entry) {
	leading := s.isLeading()
	s.read++
	switch {
	case len(e.Notes) > 0:
		for i, earlier := range s.recent {
			s.show(earlier, s.read-len(s.recent)+i)
		}
		s.recent, s.after = s.recent[:0], segmentsAfter
	case leading || s.after > 0:
		s.after = max(s.after-1, 0)
	default:
		if len(s.recent) == segmentsBefore {
			s.recent = slices.Delete(s.recent, 0, 1)
		}
		s.recent = append(s.recent, e)
		return
	}
	s.show(e, s.read)
}

// show writes the entry that came as the nth.
func (s *section) show(e *check.Entry, nth int) {
	skipped := nth - s.shown - 1
	if s.shown = nth; skipped > 0 {
		emit(s, "gap", skipped)
	}
	if e.Message != s.message && e.Message > 0 {
		s.messages[e.Message] = true
		emit(s, "message", s.messageView(e.Message))
	}
	s.message = e.Message
	emit(s, "entry", s.entryView(e, skipped > 0))
}

func emit[View any](s *section, name string, view View) {
	if s.err == nil {
		s.err = s.page.templates.ExecuteTemplate(&s.page.sections, name, view)
	}
}
