// Package term prints to terminals: users' text only as text, and colour only where it is wanted.
package term

import (
	"io"
	"os"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/term"
)

// Safe returns text with control characters, bidi and other invisible format characters, line separators and invalid
// bytes written as Go escapes, so that it can neither steer a terminal nor forge a line.
func Safe(text string) string {
	var safe strings.Builder
	copied := 0
	for offset := 0; offset < len(text); {
		r, size := utf8.DecodeRuneInString(text[offset:])
		if r == utf8.RuneError && size == 1 || unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp) {
			quoted := strconv.QuoteToASCII(text[offset : offset+size])
			safe.WriteString(text[copied:offset])
			safe.WriteString(quoted[1 : len(quoted)-1])
			copied = offset + size
		}
		offset += size
	}
	if copied == 0 {
		return text
	}
	return safe.String() + text[copied:]
}

// IsTerminal reports whether w is a terminal that understands control sequences.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

// Style colours text. The zero value leaves it plain. It does not make the text [Safe].
type Style struct{ colour bool }

// StyleFor returns a style that colours only if w is a terminal and NO_COLOR is not set.
func StyleFor(w io.Writer) Style { return Style{os.Getenv("NO_COLOR") == "" && IsTerminal(w)} }

// Bold emphasises text.
func (s Style) Bold(text string) string { return s.paint("1", text) }

// Dim makes text recede.
func (s Style) Dim(text string) string { return s.paint("2", text) }

// Red colours an error.
func (s Style) Red(text string) string { return s.paint("31", text) }

// Green colours a success.
func (s Style) Green(text string) string { return s.paint("32", text) }

// Yellow colours a warning.
func (s Style) Yellow(text string) string { return s.paint("33", text) }

// Cyan colours a remark.
func (s Style) Cyan(text string) string { return s.paint("36", text) }

func (s Style) paint(code, text string) string {
	if !s.colour || text == "" {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}
