package edifact

import (
	"strings"
	"unicode"
)

// plainForms holds what stands in for the characters of findings, and of ordinary typing, that ISO 8859-1 lacks.
var plainForms = map[rune]string{
	'„': `"`, '“': `"`, '”': `"`, '‚': "'", '‘': "'", '’': "'", '‹': "<", '›': ">",
	'‐': "-", '‑': "-", '–': "-", '—': "-", '−': "-", '•': "·", '…': "...", '€': "EUR", 'ẞ': "SS",
	'∧': "&", '∨': "|", '⊻': "^", '≤': "<=", '≥': ">=", '≠': "<>", '→': "->",
	'Ĳ': "IJ", 'ĳ': "ij", 'Œ': "OE", 'œ': "oe", 'Ș': "S", 'ș': "s", 'Ț': "T", 'ț': "t",
}

// baseLetters has one for each letter of Unicode's block Latin Extended-A, which starts at firstExtended.
const (
	firstExtended = 'Ā'
	baseLetters   = "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL" +
		"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
)

// Latin1 returns a text that a file can hold, such as a finding's text for an FTX. Typographic quotes, dashes and the like
// get their plain forms, and the common Latin letters that ISO 8859-1 lacks their base letters ("Yılmaz" becomes "Yilmaz").
// Line breaks and tabs become blanks, and any other character that it cannot print becomes "?".
// The result is an ordinary Go string, and may be longer than the text.
func Latin1(text string) string {
	var plain strings.Builder
	plain.Grow(len(text))
	for _, c := range text {
		switch {
		case c <= unicode.MaxLatin1 && !unicode.IsControl(c):
			plain.WriteRune(c)
		case unicode.IsSpace(c):
			plain.WriteByte(' ')
		case plainForms[c] != "":
			plain.WriteString(plainForms[c])
		case c >= firstExtended && int(c-firstExtended) < len(baseLetters):
			plain.WriteByte(baseLetters[c-firstExtended])
		default:
			plain.WriteByte('?')
		}
	}
	return plain.String()
}
