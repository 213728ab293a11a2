package wire

import (
	"unicode"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// UsualSyntax is that of a file without UNA.
var UsualSyntax = scan.Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}

const (
	// StandIn takes the place of a refused character, so that the rest can be checked.
	StandIn = 'x'
	// NoRune says that no character was refused.
	NoRune rune = -1
)

// IsWritable reports whether a file can hold a character.
func IsWritable(c rune) bool { return ' ' <= c && c <= '~' || '\u00a0' <= c && c <= unicode.MaxLatin1 }

// AppendText appends text in ISO 8859-1 with its separators released. It returns the first character that it had to replace, or [NoRune].
func AppendText(dst []byte, text string, x scan.Syntax) (_ []byte, bad rune) {
	bad = NoRune
	releases := x.Release != ' '
	for _, c := range text {
		b := byte(c)
		separates := b == x.Component || b == x.Element || b == x.Terminator || b == x.Release && releases
		switch {
		case !IsWritable(c) || separates && !releases:
			if b = StandIn; bad == NoRune {
				bad = c
			}
		case separates:
			dst = append(dst, x.Release)
		}
		dst = append(dst, b)
	}
	return dst, bad
}
