package scan

import (
	"bytes"
	"slices"
	"unicode"
)

// Syntax holds the service characters, from UNA or the defaults. A blank as
// Release means that there is none. A line feed as Terminator stands for every
// kind of line end.
type Syntax struct{ Component, Element, Decimal, Release, Terminator byte }

const noRelease = ' '

var defaultSyntax = Syntax{Component: ':', Element: '+', Decimal: '.', Release: '?', Terminator: '\''}

func (x Syntax) releases(c byte) bool {
	return c == x.Release && c != noRelease
}

// isService reports whether c structures a segment.
func (x Syntax) isService(c byte) bool {
	return c == x.Component || c == x.Element || c == x.Terminator || x.releases(c)
}

// usable reports whether the service characters can be told from each other,
// and from tags and numbers.
func (x Syntax) usable() bool {
	chars := []byte{x.Component, x.Element, x.Decimal, x.Release, x.Terminator}
	for i, c := range chars {
		if inTag[c] || slices.Contains(chars[:i], c) {
			return false
		}
	}
	return !x.isService(' ') && (x.Decimal == '.' || x.Decimal == ',')
}

// standIn returns the byte that replaces a character which ISO 8859-1 lacks.
func (x Syntax) standIn() byte {
	c := byte('¿')
	for x.isService(c) {
		c++
	}
	return c
}

func (s *Scanner) setSyntax(x Syntax) {
	s.Syntax, s.marked = x, 0
	s.lexicon.build(x, s.encoding)
}

// readUNA reads the six characters after the tag UNA, which is in s.text.
func (s *Scanner) readUNA(start Position) {
	const length = len("UNA:+.? '")
	for len(s.text) < length {
		c, at := s.next()
		last := len(s.text) == length-1
		switch {
		case c == '\n' && !(last && s.segmentFollows()):
			if s.peek() != endOfData {
				s.faultOnce(Wrapped, at)
			}
		case last && isCurly(c):
			s.fault(Fault{Kind: Typographic, Position: at, Char: fromWindows(c)})
			return
		case c == endOfData || c > unicode.MaxLatin1:
			s.fault(Fault{Kind: BadUNA, Position: start, Text: excerpt(s.text)})
			return
		default:
			s.text = append(s.text, byte(c))
		}
	}
	c := s.text[TagLength:]
	x := Syntax{Component: c[0], Element: c[1], Decimal: c[2], Release: c[3], Terminator: c[5]}
	// A UNA that lacks its blank has the apostrophe one place early.
	if short := c[4] == '\'' && x.Terminator == '\n'; short || !x.usable() {
		s.fault(Fault{Kind: BadUNA, Position: start, Text: excerpt(bytes.TrimRight(s.text, "\n"))})
		return
	}
	s.stage = inside
	s.setSyntax(x)
}

// segmentFollows tells a line end that UNA declares as the terminator from one
// that wraps UNA just before its terminator. It skips white space.
func (s *Scanner) segmentFollows() bool {
	for {
		c := s.peek()
		if !isSpace(c) {
			return c == endOfData || c <= unicode.MaxLatin1 && inTag[c]
		}
		if c, _ = s.next(); c == endOfData {
			return true
		}
	}
}
