package diff

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// exampleRoom is after how many characters a sentence stops giving further examples.
const exampleRoom = 120

// sentence formats a text and gives it a capital.
func sentence(format string, args ...any) string {
	text := fmt.Sprintf(format, args...)
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}

func plural(n int, one, several string) string {
	if n == 1 {
		return one
	}
	return several
}

// sameWords reports whether two names agree apart from case and punctuation. A name that is left out agrees with any.
func sameWords(a, b string) bool {
	letters := func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}
	return a == "" || b == "" || strings.Map(letters, a) == strings.Map(letters, b)
}

// cases are phrases that describe a set of worlds. There are none for all worlds.
type cases []string

func (c *comparison) cases(set, possible *sets.Set) cases {
	phrases, more := c.space.Examples(set, possible, exampleRoom)
	if more {
		phrases = append(phrases, "in further cases")
	}
	return phrases
}

// leading returns sentences in which the first case stands before a statement, and the others follow it.
func (cs cases) leading(statement string) string {
	switch len(cs) {
	case 0:
		return sentence("%s.", statement)
	case 1:
		return sentence("%s, %s.", cs[0], statement)
	}
	return sentence("%s, %s. The same holds %s.", cs[0], statement, cs[1:].joined("and"))
}

// trailing returns the cases as the end of a sentence.
func (cs cases) trailing() string {
	if len(cs) == 0 {
		return ""
	}
	return " " + cs.joined("or")
}

// joined sets the cases apart by semicolons where they have parts of their own.
func (cs cases) joined(conjunction string) string {
	if text := strings.Join(cs, " "); strings.Contains(text, ",") || strings.Contains(text, " and ") {
		return strings.Join(cs, "; "+conjunction+" ")
	}
	return worlds.Series(cs, conjunction)
}
