package scan

import (
	"math"
	"sort"
	"unicode/utf8"
)

// A Position is a place in the file as it was saved; for gzip, as unpacked.
// LF, CRLF and CR each end a line.
type Position struct {
	Offset       int64 // in bytes, from 0
	Line, Column int32 // from 1; Column counts characters
}

// A Tag is the three letters that name a segment, packed big-endian.
type Tag uint32

// TagOf packs a segment's name. It returns 0 unless name has three bytes.
func TagOf(name string) Tag {
	if len(name) != TagLength {
		return 0
	}
	return Tag(name[0])<<16 | Tag(name[1])<<8 | Tag(name[2])
}

// String returns the three letters, or "" for the zero Tag.
func (t Tag) String() string {
	if t == 0 {
		return ""
	}
	return string([]byte{byte(t >> 16), byte(t >> 8), byte(t)})
}

// TagLength is how many letters a tag has.
const TagLength = 3

// The tags of the segments that frame an interchange and its messages.
const (
	UNB Tag = 'U'<<16 | 'N'<<8 | 'B'
	UNH Tag = 'U'<<16 | 'N'<<8 | 'H'
	UNT Tag = 'U'<<16 | 'N'<<8 | 'T'
	UNZ Tag = 'U'<<16 | 'N'<<8 | 'Z'
)

// IsService reports whether the tag is UNB, UNH, UNT or UNZ.
func (t Tag) IsService() bool {
	return t>>8 == UNB>>8 && (t == UNB || t == UNH || t == UNT || t == UNZ)
}

// A Span locates a value that is not empty in a segment's Text. Trailing blanks are no part of it.
type Span struct {
	Start, End uint32
	// Element 0 is the first after the tag, and Component counts from 0.
	// Both saturate at 255.
	Element, Component uint8
	Released           bool // the value holds release characters
}

// A Shift says that Text[At] stands at Position. A segment has shifts only
// where its text and the file do not map byte for byte: after a wrapped line,
// and in UTF-8 or UTF-16.
type Shift struct {
	At       uint32
	Position Position
}

// A Segment is one segment of a file. Its slices are valid until the next Scan.
type Segment struct {
	Tag Tag
	// Text is in ISO 8859-1 and runs from the tag up to but without the
	// terminator. Release characters are kept and line breaks removed.
	Text   []byte
	Values []Span
	Start  Position
	Shifts []Shift
}

// ValueAt returns a value as it is written, or nil. Both places count from 0.
func (s *Segment) ValueAt(element, component int) []byte {
	for _, span := range s.Values {
		if int(span.Element) == element && int(span.Component) == component {
			return s.Text[span.Start:span.End]
		}
	}
	return nil
}

// CopyFrom makes s a copy of another segment that outlasts the next Scan.
func (s *Segment) CopyFrom(other *Segment) {
	s.Tag, s.Start = other.Tag, other.Start
	s.Text = append(s.Text[:0], other.Text...)
	s.Values = append(s.Values[:0], other.Values...)
	s.Shifts = append(s.Shifts[:0], other.Shifts...)
}

// Locate returns the position of Text[at] in a segment with the given start
// and shifts. With at = len(Text), that is the position of the terminator.
func Locate(start Position, shifts []Shift, at int) Position {
	if n := sort.Search(len(shifts), func(i int) bool { return int(shifts[i].At) > at }); n > 0 {
		start, at = shifts[n-1].Position, at-int(shifts[n-1].At)
	}
	return start.plus(at)
}

// plus returns the position n one-byte characters further along the line.
func (p Position) plus(n int) Position {
	return Position{Offset: p.Offset + int64(n), Line: p.Line, Column: p.Column + int32(n)}
}

// Split appends the values of a segment's Text to dst.
func Split(dst []Span, text []byte, syntax Syntax) []Span {
	value := Span{Start: TagLength + 1}
	for at := int(value.Start); at < len(text); at++ {
		switch c := text[at]; {
		case c == syntax.Element:
			dst = appendValue(dst, value)
			value = Span{Start: uint32(at + 1), Element: successor(value.Element)}
			continue
		case c == syntax.Component:
			dst = appendValue(dst, value)
			value = Span{Start: uint32(at + 1), Element: value.Element, Component: successor(value.Component)}
			continue
		case syntax.releases(c):
			value.Released, at = true, min(at+1, len(text)-1)
		}
		if text[at] != ' ' {
			value.End = uint32(at + 1)
		}
	}
	return appendValue(dst, value)
}

func appendValue(dst []Span, value Span) []Span {
	if value.End > value.Start {
		return append(dst, value)
	}
	return dst
}

func successor(n uint8) uint8 {
	return min(n, math.MaxUint8-1) + 1
}

// Unescape appends value to dst without its release characters.
func Unescape(dst, value []byte, release byte) []byte {
	for i := 0; i < len(value); i++ {
		if value[i] == release && release != noRelease && i+1 < len(value) {
			i++
		}
		dst = append(dst, value[i])
	}
	return dst
}

// Decode converts ISO 8859-1 to UTF-8.
func Decode(latin1 []byte) string {
	for i, c := range latin1 {
		if c < utf8.RuneSelf {
			continue
		}
		text := append(make([]byte, 0, 2*len(latin1)-i), latin1[:i]...)
		for _, c := range latin1[i:] {
			text = utf8.AppendRune(text, rune(c))
		}
		return string(text)
	}
	return string(latin1)
}

// FirstSegment returns a text up to its first terminator that is not released.
func FirstSegment(text []byte, syntax Syntax) []byte {
	for i := 0; i < len(text); i++ {
		if text[i] == syntax.Terminator {
			return text[:i]
		}
		if text[i] == syntax.Release && syntax.Release != noRelease {
			i++
		}
	}
	return text
}
