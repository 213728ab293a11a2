// Package lang puts sentences together in English or German. The sentences themselves stand in package fault.
package lang

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	// maxQuoted bounds a value inside a sentence, and maxListed the items of a list there.
	maxQuoted = 40
	maxListed = 12
)

// Words are a text in both languages. They may hold the placeholders {0}, {1} and so on.
type Words struct{ En, De string }

// Or fills the languages that the words lack from others.
func (w Words) Or(others Words) Words { return Words{cmp.Or(w.En, others.En), cmp.Or(w.De, others.De)} }

var (
	or        = Words{" or ", " oder "}
	and       = Words{" and ", " und "}
	more      = Words{"{0} more", "{0} weitere"}
	oneOfMore = Words{"one of {0} others", "einer von {0} weiteren Werten"}
)

// A Speaker puts words together in one language.
type Speaker edifact.Language

// Word picks the speaker's language, or else the other.
func (s Speaker) Word(words Words) string {
	if s.IsGerman() && words.De != "" || words.En == "" {
		return words.De
	}
	return words.En
}

// Say fills in the placeholders in one pass, so that a value is never taken for one.
func (s Speaker) Say(words Words, args ...string) string {
	text := s.Word(words)
	if len(args) == 0 {
		return text
	}
	size := len(text)
	for _, arg := range args {
		size += len(arg)
	}
	var out strings.Builder
	out.Grow(size)
	for {
		before, rest, found := strings.Cut(text, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		if index, width := placeholder(rest); width > 0 && index < len(args) {
			out.WriteString(args[index])
			text = rest[width:]
		} else {
			out.WriteByte('{')
			text = rest
		}
	}
}

// placeholder reads what follows an opening brace. The width is 0 unless that is a number and a closing brace.
func placeholder(text string) (index, width int) {
	const maxDigits = 3
	for ; width < min(len(text), maxDigits) && isDigit(text[width]); width++ {
		index = 10*index + int(text[width]-'0')
	}
	if width == 0 || width == len(text) || text[width] != '}' {
		return 0, 0
	}
	return index, width + 1
}

func isDigit(c byte) bool { return c-'0' < 10 }

// Quote shows a value of the message inside a sentence.
func Quote(value []byte) string { return QuoteText(Clip(value, maxQuoted)) }

// QuoteText leaves a plain code or number bare. Anything else is quoted, with control characters made visible.
func QuoteText(text string) string {
	if len(text) > maxQuoted+1 && utf8.RuneCountInString(text) > maxQuoted+1 {
		text = string([]rune(text)[:maxQuoted]) + "…"
	}
	isBare := text != ""
	for _, c := range text {
		switch {
		case '0' <= c && c <= '9', '@' <= c && c <= 'Z', c == '+', c == '-', c == '.', c == '_', unicode.IsLetter(c), unicode.IsDigit(c):
		case ' ' <= c && c <= '~' && c != '"' && c != '\\':
			isBare = false
		default:
			return strconv.Quote(text)
		}
	}
	if isBare {
		return text
	}
	return `"` + text + `"`
}

// Alternatives joins items with "or".
func (s Speaker) Alternatives(items []string) string { return s.list(items, or, oneOfMore) }

// Enumeration joins items with "and".
func (s Speaker) Enumeration(items []string) string { return s.list(items, and, more) }

func (s Speaker) list(items []string, joint, others Words) string {
	if len(items) > maxListed {
		rest := s.Say(others, strconv.Itoa(len(items)-maxListed+1))
		items = append(items[:maxListed-1:maxListed-1], rest)
	}
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + s.Word(joint) + items[last]
}

// Contract words alternatives that differ in a few words only as one: "the type is A, B or C".
func (s Speaker) Contract(alternatives []string, mostWords int) (string, bool) {
	if len(alternatives) < 2 {
		return strings.Join(alternatives, ""), true
	}
	first := strings.Fields(alternatives[0])
	before, after := len(first)-1, len(first)-1
	for _, alternative := range alternatives[1:] {
		words := strings.Fields(alternative)
		before = min(before, commonWords(first, words))
		after = min(after, commonWords(reversed(first), reversed(words)))
	}
	var middles []string
	for _, alternative := range alternatives {
		words := strings.Fields(alternative)
		if differing := len(words) - before - after; differing < 1 || differing > mostWords {
			return "", false
		}
		middles = append(middles, strings.Join(words[before:len(words)-after], " "))
	}
	return strings.Join(slices.Concat(first[:before], []string{s.Alternatives(middles)}, first[len(first)-after:]), " "), true
}

func commonWords(a, b []string) int {
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

func reversed(words []string) []string {
	words = slices.Clone(words)
	slices.Reverse(words)
	return words
}

// Labelled names a thing for a sentence, as in "transfer amount (MOA+12)". The German name
// stands in quotes after "die Angabe", which gives it the gender and the number that a spec does not.
func Labelled(name Words, label string) Words {
	return Words{cmp.Or(name.En, name.De) + " (" + label + ")", "„" + cmp.Or(name.De, name.En) + "“ (" + label + ")"}
}

// Clip converts a value of the message to UTF-8, and cuts it short.
func Clip(text []byte, most int) string {
	if len(text) > most {
		return scan.Decode(text[:most]) + "…"
	}
	return scan.Decode(text)
}
