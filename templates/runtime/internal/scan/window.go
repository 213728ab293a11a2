package scan

import "bytes"

// A Window lets a caller that knows what comes next read ordinary segments straight from the buffer.
type Window struct {
	// Text holds the bytes from the scanner's position up to and including a terminator.
	Text    []byte
	classes *[256]class
}

// IsData reports whether a byte stands for itself: it is no service character, and needs no decoding.
func (w Window) IsData(c byte) bool { return w.classes[c] == data }

// Window returns what may be read directly. That is nothing unless the file has the usual separators.
func (s *Scanner) Window() Window {
	usual := defaultSyntax
	usual.Decimal = s.Syntax.Decimal
	if s.stopped || s.stage != inside || s.encoding >= inUTF16LE || s.Syntax != usual {
		return Window{}
	}
	if read := s.base + int64(s.end); read != s.windowRead {
		s.windowRead = read
		s.windowEnd = s.base + int64(s.pos+bytes.LastIndexByte(s.buf[s.pos:s.end], usual.Terminator)+1)
	}
	return Window{s.buf[s.pos:max(s.pos, int(s.windowEnd-s.base))], &s.lexicon.classes}
}

// Skip passes over a segment at the start of a window's text, and returns where it began.
func (s *Scanner) Skip(length int) Position {
	start := s.End()
	s.pos += length
	return start
}

// SkipSpace passes over line ends and indentation at the start of a window's text, and returns the rest.
func (s *Scanner) SkipSpace(text []byte) []byte {
	from := s.pos
	s.skipSpace(from + len(text))
	return text[s.pos-from:]
}
