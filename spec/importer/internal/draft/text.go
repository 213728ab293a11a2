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

// IsEnvelope reports whether a segment is UNB or UNZ, which a spec may have around its message.
func IsEnvelope(tag string) bool { return tag == "UNB" || tag == "UNZ" }

// IsService reports whether a segment belongs to the interchange and can stand in no spec.
func IsService(tag string) bool { return tag == "UNA" || tag == "UNG" || tag == "UNE" }

// IsPlaceholder reports whether a code of this name only stands for the codes of an outside list.
func IsPlaceholder(name string) bool { return Fold(name) == "beispielcode" }

// Cluster returns the name by which specs know a cluster of answer codes. A level of refusal goes by its last word:
// "Ablehnung auf Kopfebene" is Kopfebene.
func Cluster(text string) string {
	words := strings.Fields(text)
	if len(words) == 3 && strings.EqualFold(words[0]+" "+words[1], "Ablehnung auf") {
		words = words[2:]
	}
	if len(words) == 0 {
		return ""
	}
	first := []rune(strings.ToLower(words[0]))
	words[0] = strings.ToUpper(string(first[:1])) + string(first[1:])
	return strings.Join(words, " ")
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

// EditingMark matches what BDEW's editors leave in their texts, such as #kv# and ##alt##.
var EditingMark = regexp.MustCompile(`#+\pL+#+`)

// Unmarked returns a text tidied and without editing marks.
func Unmarked(text string) string { return Tidy(EditingMark.ReplaceAllString(text, " ")) }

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
