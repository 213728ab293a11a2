package reports

import (
	"strings"
	"unicode"
)

// visible puts a text on one line, and replaces the characters that would steer a terminal or turn the line around.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// markdownText escapes whatever Markdown could take for markup or a link within a line.
func markdownText(text string) string {
	var b strings.Builder
	runes := []rune(visible(text))
	isWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	for i, r := range runes {
		inWord := isWord(i-1) && isWord(i+1)
		address := r == ':' && i+1 < len(runes) && runes[i+1] == '/' ||
			r == '.' && i >= 3 && strings.EqualFold(string(runes[i-3:i]), "www")
		if address || strings.ContainsRune("\\`*[]<>&|~#$@", r) || r == '_' && !inWord {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// markdownCode returns a code span that no text can end.
func markdownCode(text string) string {
	text = visible(text)
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}
