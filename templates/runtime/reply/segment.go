package reply

import (
	"strings"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// segment returns a segment with its terminator. The elements are as they are sent: see [fit].
func segment(tag string, elements ...string) string { return tag + "+" + joined(elements, "+") + "'" }

func composite(components ...string) string { return joined(components, ":") }

// joined leaves out the empty parts at the end.
func joined(parts []string, separator string) string {
	for len(parts) > 0 && parts[len(parts)-1] == "" {
		parts = parts[:len(parts)-1]
	}
	return strings.Join(parts, separator)
}

// clip returns a text in printable characters of ISO 8859-1, no longer than that, and without blanks at its end.
func clip(text string, length int) string {
	text = edifact.Latin1(text)
	for i := range text {
		if length--; length < 0 {
			text = text[:i]
			break
		}
	}
	return strings.TrimRight(text, " ")
}

// fit returns any text as a value is sent: clipped, then released, and in the bytes of ISO 8859-1.
func fit(text string, length int) string {
	var last rune
	// A pair such as Ã¼ would make a reader take the whole reply for UTF-8.
	ungarbled := strings.Map(func(c rune) rune {
		if last >= 0xC2 && !utf8.RuneStart(byte(c)) {
			c = '?'
		}
		last = c
		return c
	}, clip(text, length))
	value, _ := wire.AppendText(nil, ungarbled, wire.UsualSyntax) // clip has left nothing to refuse
	return string(value)
}
