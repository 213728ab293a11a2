package lang

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// IsGerman reports whether dates and amounts take their German form.
func (s Speaker) IsGerman() bool { return edifact.Language(s) == edifact.German }

// Amount writes a number in the speaker's way: 1190.00 is 1.190,00 in German.
// A whole number stays as it is, since it may be a position's or a year.
func (s Speaker) Amount(number string) string {
	mark := strings.IndexAny(number, ".,")
	if !s.IsGerman() || mark < 0 {
		return number
	}
	var out strings.Builder
	out.Grow(len(number) + mark/3)
	for i := range mark {
		if i > 0 && isDigit(number[i-1]) && (mark-i)%3 == 0 {
			out.WriteByte('.')
		}
		out.WriteByte(number[i])
	}
	out.WriteByte(',')
	out.WriteString(number[mark+1:])
	return out.String()
}

// Time writes a day or time that is given as 2026-09-30 or 2026-09-30 06:00 in the speaker's way.
func (s Speaker) Time(text string) string {
	const day = len("2006-01-02")
	if !s.IsGerman() || len(text) < day || text[4] != '-' {
		return text
	}
	var unit string
	if len(text) > day {
		unit = " Uhr"
	}
	return text[8:day] + "." + text[5:7] + "." + text[:4] + text[day:] + unit
}

// germanForms rewrites the dates of a message by their patterns. Each letter stands for a character of the value, from a for the first.
var germanForms = map[string]string{
	"CCYYMM":            "ef.abcd",
	"CCYYMMDD":          "gh.ef.abcd",
	"CCYYMMDDHHMM":      "gh.ef.abcd ij:kl",
	"CCYYMMDDHHMMSS":    "gh.ef.abcd ij:kl:mn",
	"CCYYMMDDHHMMZZZ":   "gh.ef.abcd ij:kl UTCmno",
	"CCYYMMDDHHMMSSZZZ": "gh.ef.abcd ij:kl:mn UTCopq",
	"HHMM":              "ab:cd",
	"MMDD":              "cd.ab.",
}

// Written shows a sound date of the message: in English as it stands there, and in German as 05.06.2023 22:00 UTC.
func (s Speaker) Written(date []byte, pattern string) string {
	if !s.IsGerman() || len(date) != len(pattern) || germanForms[pattern] == "" {
		return Quote(date)
	}
	text := []byte(germanForms[pattern])
	for i, c := range text {
		if c >= 'a' {
			text[i] = date[c-'a']
		}
	}
	return strings.TrimSuffix(string(text), "+00")
}
