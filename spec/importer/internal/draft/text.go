package draft

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/ahbgen/ahbgen/grammar"
)

// The shapes of the names that tables hold.
var (
	GroupTag   = regexp.MustCompile(`^SG[0-9]{1,3}$`)
	SegmentTag = regexp.MustCompile(`^[A-Z]{3}$`)
	ElementID  = regexp.MustCompile(`^[0-9]{4}$`)
	PID        = regexp.MustCompile(`^[0-9]{5}$`)
	Version    = regexp.MustCompile(`^[A-Z]?[0-9]{1,2}\.[0-9]{1,2}[a-z]?$`)
)

// IsEnvelope reports whether a segment belongs to the interchange, which no spec describes.
func IsEnvelope(tag string) bool {
	return tag == "UNA" || tag == "UNB" || tag == "UNG" || tag == "UNE" || tag == "UNZ"
}

// Tidy puts a text on one line, with single blanks and whole umlauts, and without invisible characters.
func Tidy(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || unicode.IsControl(r):
			return ' '
		case !unicode.IsGraphic(r):
			return -1
		}
		return r
	}, norm.NFC.String(text))), " ")
}

// Fold reduces a name to its letters and digits in lower case, since scraping breaks and hyphenates words.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Quote shows a piece of input in a note, cut to a readable length.
func Quote(text string) string {
	const most = 120
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return strconv.Quote(text)
}

// List shows several names in a note, and counts those that are too many to read.
func List(names []string) string {
	const most = 12
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:most], ", "), len(names)-most)
	}
	return strings.Join(names, ", ")
}

// Fits reports whether a code has a format.
func Fits(code string, format grammar.ValueFormat) bool {
	length, digits := utf8.RuneCountInString(code), len(code)-len(strings.Map(dropDigit, code))
	return (length == format.Length || !format.Exact && length < format.Length) &&
		(format.Class != "n" || digits == length) && (format.Class != "a" || digits == 0)
}

func dropDigit(r rune) rune {
	if '0' <= r && r <= '9' {
		return -1
	}
	return r
}
