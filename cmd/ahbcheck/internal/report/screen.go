package report

import (
	"bufio"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	indent = "    "
	// excerptWidth keeps an excerpt on one line of a terminal, where the carets meet it.
	excerptWidth = 72
)

// A screen writes lines of text. A failed write shows when it is flushed.
type screen struct {
	words
	out   *bufio.Writer
	style term.Style
}

func newScreen(w io.Writer, language say.Language) *screen {
	return &screen{words{language}, bufio.NewWriter(w), term.StyleFor(w)}
}

// line writes parts that are safe already.
func (s *screen) line(margin string, parts ...string) {
	s.out.WriteString(margin)
	for _, part := range parts {
		s.out.WriteString(part)
	}
	s.out.WriteByte('\n')
}

func (s *screen) bold(text string) string  { return s.style.Bold(term.Safe(text)) }
func (s *screen) faint(text string) string { return s.style.Dim(term.Safe(text)) }

func (s *screen) painted(severity edifact.Severity, text string) string {
	switch text = term.Safe(text); severity {
	case edifact.Error:
		return s.style.Red(text)
	case edifact.Warning:
		return s.style.Yellow(text)
	case edifact.Undecided:
		return s.style.Cyan(text)
	}
	return text
}

func (s *screen) paintedStatus(status check.Status) string {
	if status == check.Valid {
		return s.style.Green(s.status(status))
	}
	return s.style.Red(s.status(status))
}

func (s *screen) sentence(note *check.Note) string {
	return s.painted(note.Severity, s.Severity(note.Severity)+":") + " " + term.Safe(note.Text)
}

// excerpt writes the segment, and carets below the value or where one is missing.
func (s *screen) excerpt(margin string, note *check.Note) {
	if note.Excerpt == (edifact.Excerpt{}) {
		return
	}
	before, marked, after := fit(term.Safe(note.Excerpt.Before), term.Safe(note.Excerpt.Marked), term.Safe(note.Excerpt.After))
	s.line(margin, before, marked, after)
	s.line(margin, strings.Repeat(" ", width(before)), s.painted(note.Severity, strings.Repeat("^", max(width(marked), 1))))
}

// fit shortens an excerpt to its width: first what follows the mark, then what precedes it, and last the mark.
func fit(before, marked, after string) (string, string, string) {
	const leastContext = 10
	after = clip(after, max(excerptWidth-width(before)-width(marked), leastContext))
	if room := max(excerptWidth-width(marked)-width(after), leastContext); width(before) > room {
		before = "…" + string([]rune(before)[width(before)-room+1:])
	}
	return before, clip(marked, excerptWidth-width(before)-width(after)), after
}

func (s *screen) labelled(margin string, details []detail) {
	labelWidth := width(s.Say(sayAnswer)) + len(": ")
	for _, d := range details {
		s.line(margin, s.faint(d.Label+":"), padding(d.Label+":", labelWidth), term.Safe(d.Text))
	}
}

func width(text string) int { return utf8.RuneCountInString(text) }

// padding returns the blanks that bring a text to a width, and at least one.
func padding(text string, to int) string { return strings.Repeat(" ", max(to-width(text), 1)) }
