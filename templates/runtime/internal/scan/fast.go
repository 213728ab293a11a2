package scan

import (
	"encoding/binary"
	"math/bits"
)

const (
	// window is how many bytes are marked at a time, and so the longest segment
	// that the fast path takes.
	window = 8 << 10
	// stride is how many marks one load yields, wherever in a byte they start.
	stride = 56
)

// markAhead marks the next window of the buffer, and reports whether that gives
// the fast path anything new to work on.
func (s *Scanner) markAhead() bool {
	if s.stage != inside || s.encoding >= inUTF16LE {
		return false
	}
	to := min(s.pos+window, s.end)
	if to <= s.marked || s.marked-s.pos > window/2 {
		return false
	}
	first, last := max(s.pos, s.marked)/8, to/8
	s.lexicon.mark(s.marks[first:last+1], s.buf[8*first:])
	// No mark may be seen beyond the window.
	s.marks[last] &= 1<<(to%8) - 1
	clear(s.marks[last+1:][:8])
	s.marked = to
	return true
}

// scanFast takes the next segment straight from the buffer, visiting only its
// marked bytes. It returns false, having scanned white space at most, unless the
// segment is an ordinary one that lies wholly within the marks.
func (s *Scanner) scanFast() bool {
	if !inTag[s.buf[uint16(s.pos)]] {
		s.skipSpace()
	}
	start := uint(uint16(s.pos))
	head := binary.BigEndian.Uint32(s.buf[start:])
	if !inTag[byte(head>>24)] || !inTag[byte(head>>16)] || !inTag[byte(head>>8)] ||
		s.lexicon.classes[byte(head)] != endsElement || Tag(head>>8) == tagUNZ || s.pos >= s.marked {
		return false
	}

	var count uint8
	value := Span{Start: tagLength + 1}
	for from := start + tagLength + 1; from < uint(s.marked); {
		// One stride cannot make a counter overflow.
		if count|value.Element|value.Component >= 128 {
			return false
		}
		marks := binary.LittleEndian.Uint64(s.marks[uint16(from)/8:]) >> (from % 8) & (1<<stride - 1)
		next := from + stride
		for marks != 0 {
			at := from + uint(bits.TrailingZeros64(marks))
			lowest := marks & -marks
			marks ^= lowest
			class := s.lexicon.classes[s.buf[uint16(at)]]
			if class == data {
				continue
			}
			if class >= releasesNext {
				if c := s.buf[uint16(at+1)]; class == odd || c < ' ' || c > '~' {
					return false
				}
				value.Released = true
				marks &^= lowest << 1
				next = max(next, at+2)
				continue
			}
			if value.End = uint32(at - start); value.End > value.Start {
				s.spans[count] = value
				count++
			}
			value.Start, value.Released = value.End+1, false
			switch class {
			case endsComponent:
				value.Component++
			case endsElement:
				value.Element, value.Component = value.Element+1, 0
			default:
				segment := &s.Segment
				segment.Tag, segment.Start = Tag(head>>8), s.End()
				segment.Text, segment.Values = s.buf[start:at:at], s.spans[:count]
				segment.Shifts = segment.Shifts[:0]
				s.pos = int(at + 1)
				return true
			}
		}
		from = next
	}
	return false
}

// skipSpace skips line ends and indentation within the marks. It leaves their
// last byte alone, which may be the first half of CRLF.
func (s *Scanner) skipSpace() {
	pos := s.pos
	for ; pos < s.marked-1; pos++ {
		c := s.buf[uint16(pos)]
		if c == '\r' && s.buf[uint16(pos+1)] == '\n' {
			pos++
		}
		if c == '\n' || c == '\r' {
			s.line, s.lineStart = s.line+1, pos+1
		} else if c != ' ' && (c != '\t' || c == s.Syntax.Terminator) {
			break
		}
	}
	s.pos = pos
}
