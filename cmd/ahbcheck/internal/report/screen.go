package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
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
	describe.Words
	out   *bufio.Writer
	style term.Style
}

func newScreen(w io.Writer, language say.Language) *screen {
	return &screen{describe.Words{Language: language}, bufio.NewWriter(w), term.StyleFor(w)}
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
	switch status {
	case check.Valid:
		return s.style.Green(s.Status(status))
	case check.WrongSums, check.Unchecked:
		return s.style.Yellow(s.Status(status))
	}
	return s.style.Red(s.Status(status))
}

func (s *screen) sentence(note *check.Note) string {
	tone := note.Severity
	if check.IsUnchecked(&note.Finding) {
		tone = edifact.Warning
	}
	return s.painted(tone, s.Label(&note.Finding)+":") + " " + term.Safe(note.Text)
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
	after = describe.Clip(after, max(excerptWidth-width(before)-width(marked), leastContext))
	if room := max(excerptWidth-width(marked)-width(after), leastContext); width(before) > room {
		before = "…" + string([]rune(before)[width(before)-room+1:])
	}
	return before, describe.Clip(marked, excerptWidth-width(before)-width(after)), after
}

func (s *screen) labelled(margin string, details []describe.Detail) {
	labelWidth := width(s.LongestLabel()) + len(": ")
	for _, d := range details {
		s.line(margin, s.faint(d.Label+":"), padding(d.Label+":", labelWidth), term.Safe(d.Text))
	}
}

func location(file string, line, column int) string {
	return fmt.Sprintf("%s:%d:%d", file, line, column)
}

func width(text string) int { return utf8.RuneCountInString(text) }

// padding returns the blanks that bring a text to a width, and at least one.
func padding(text string, to int) string { return strings.Repeat(" ", max(to-width(text), 1)) }
