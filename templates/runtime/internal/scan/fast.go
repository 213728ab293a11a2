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
	// block is how many bytes are marked in one step.
	block = 64
)

// markAhead marks the next window of the buffer, and reports whether that gives
// the fast path anything new to work on.
func (s *Scanner) markAhead() bool {
	if s.stopped || s.stage != inside || s.encoding >= inUTF16LE {
		return false
	}
	to := min(max(s.pos, s.marked)+s.reach, s.pos+window, s.end)
	if to <= s.marked || s.marked-s.pos > window/2 {
		return false
	}
	s.reach = min(2*s.reach, window)
	for at := max(s.pos, s.marked) &^ (block - 1); at <= to; at += block {
		s.lexicon.mark((*[block / 8]byte)(s.marks[at/8:]), (*[block]byte)(s.buf[at:]))
	}
	last := to / 8
	// No mark may be seen beyond the window.
	s.marks[last] &= 1<<(to%8) - 1
	clear(s.marks[last+1:][:8])
	s.marked = to
	return true
}

// Scan advances to the next segment. It returns false at the end of the file,
// after a fatal fault, and when the reader fails.
//
// Scan itself is the fast path, which saves a call for each segment. It takes an
// ordinary segment that lies wholly within the marks straight from the buffer,
// visiting only its marked bytes. Before a detour, it scans white space at most.
func (s *Scanner) Scan() bool {
	if !inTag[s.buf[uint16(s.pos)]] {
		s.skipSpace(s.marked)
	}
	start := uint(uint16(s.pos))
	head := binary.BigEndian.Uint32(s.buf[start:])
	if !inTag[byte(head>>24)] || !inTag[byte(head>>16)] || !inTag[byte(head>>8)] ||
		s.lexicon.classes[byte(head)] != endsElement || Tag(head>>8) == UNZ || s.pos >= s.marked {
		return s.detour()
	}

	// The value under way is kept in scalars: the compiler would keep a Span in
	// memory, which is much slower.
	var count uint8
	var place uint32 // element | component<<8 | released
	const nextComponent, released = 1 << 8, 1 << 16
	valueStart := start + TagLength + 1
	for from := valueStart; from < uint(s.marked); from += stride {
		// One stride cannot make a counter overflow.
		if (uint32(count)|place)&0x8080 != 0 {
			return s.detour()
		}
		marks := binary.LittleEndian.Uint64(s.marks[uint16(from)/8:]) >> (from % 8) & (1<<stride - 1)
		for ; marks != 0; marks &= marks - 1 {
			at := from + uint(bits.TrailingZeros64(marks))
			class := s.lexicon.classes[s.buf[uint16(at)]]
			if class > endsSegment {
				next := s.lexicon.classes[s.buf[uint16(at+1)]]
				if class == data && (next > endsSegment || s.buf[uint16(at)] != ' ') {
					continue
				}
				// That leaves a blank at the end of a value, an odd byte, or a release.
				if c := s.buf[uint16(at+1)]; class != releasesNext || next > releasesNext || c < ' ' || c > '~' {
					return s.detour()
				}
				place |= released
				// Drop the mark of the released byte, or start the next stride after it.
				marks &^= (marks & -marks) << 1
				if at == from+stride-1 {
					from++
				}
				continue
			}
			if at > valueStart {
				span := &s.spans[count]
				span.Start, span.End = uint32(valueStart-start), uint32(at-start)
				span.Element, span.Component, span.Released = uint8(place), uint8(place>>8), place >= released
				count++
			}
			valueStart = at + 1
			switch class {
			case endsSegment:
				segment := &s.Segment
				segment.Tag, segment.Start = Tag(head>>8), s.End()
				segment.Text, segment.Values = s.buf[start:at], s.spans[:count]
				segment.Shifts = segment.Shifts[:0]
				s.pos = int(valueStart)
				return true
			case endsElement:
				place = uint32(uint8(place)) + 1
			default:
				place = uint32(uint16(place)) + nextComponent
			}
		}
	}
	return s.detour()
}

// skipSpace skips line ends and indentation before a limit. It leaves the
// last byte alone, which may be the first half of CRLF.
func (s *Scanner) skipSpace(limit int) {
	pos := s.pos
	for ; pos < limit-1; pos++ {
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
