package scan

import (
	"bytes"
	"unicode/utf16"
	"unicode/utf8"
)

// An encoding is what an interchange has proved to be saved in.
type encoding uint8

const (
	undecided encoding = iota // nothing so far tells UTF-8 from ISO 8859-1
	inLatin1
	inUTF8
	inUTF16LE
	inUTF16BE
)

const (
	endOfData rune = -1
	utf8Mark       = "\xef\xbb\xbf"
	// maxSequence is the length of a UTF-8 sequence with CRLF between all its bytes.
	maxSequence = 3*utf8.UTFMax - 2
)

func (s *Scanner) setEncoding(e encoding) {
	s.encoding = e
	s.setSyntax(s.Syntax)
}

// reportEncoding reports an encoding other than ISO 8859-1, unless the file has had one.
func (s *Scanner) reportEncoding(kind FaultKind, at Position) {
	s.faultOnce(kind, at)
	s.reported |= 1<<ByteOrderMark | 1<<UTF8 | 1<<UTF16
}

// detectUTF16 knows UTF-16 without a byte order mark, by the zero halves of its first two characters.
func (s *Scanner) detectUTF16() {
	switch b := s.ahead(4); {
	case len(b) == 4 && b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		s.setEncoding(inUTF16LE)
	case len(b) == 4 && b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		s.setEncoding(inUTF16BE)
	default:
		return
	}
	s.reportEncoding(UTF16, s.End())
}

// byteOrderMarks may begin each of several files that were joined.
var byteOrderMarks = [...]struct {
	bytes    string
	encoding encoding
	kind     FaultKind
}{{utf8Mark, inUTF8, ByteOrderMark}, {"\xff\xfe", inUTF16LE, UTF16}, {"\xfe\xff", inUTF16BE, UTF16}}

// followMark takes up the encoding that the bytes before an interchange name, and skips a byte order mark.
func (s *Scanner) followMark() {
	b := s.ahead(len(utf8Mark))
	if s.encoding >= inUTF16LE && bytes.HasPrefix(b, []byte("UN")) {
		s.setEncoding(undecided)
	}
	for _, mark := range byteOrderMarks {
		if bytes.HasPrefix(b, []byte(mark.bytes)) {
			s.reportEncoding(mark.kind, s.End())
			s.setEncoding(mark.encoding)
			s.skipMark(len(mark.bytes))
		}
	}
}

// endInterchange lets the next interchange have an encoding of its own.
func (s *Scanner) endInterchange() {
	s.stage, s.marked, s.doubt = afterUNZ, 0, Fault{}
	if s.encoding < inUTF16LE {
		s.setEncoding(undecided)
	}
}

// skipMark skips bytes that take up no column.
func (s *Scanner) skipMark(size int) {
	s.pos += size
	s.lineStart += size
}

// next scans one character and returns it with its position. Every kind of line
// end comes as one '\n'.
func (s *Scanner) next() (rune, Position) {
	at := s.End()
	if at.Offset > s.gapLimit {
		s.fault(Fault{Kind: LongGap, Position: at})
		return endOfData, at
	}
	if c := s.buf[s.pos]; ' ' <= c && c <= '~' && s.pos < s.end && s.encoding < inUTF16LE {
		s.pos++
		return rune(c), at
	}
	c, size := s.unit()
	switch {
	case c == endOfData:
		s.exhausted()
		return c, at
	case c == '\n' || c == '\r':
		s.pos += size
		if after, size := s.unit(); c == '\r' && after == '\n' {
			s.pos += size
		}
		s.line, s.lineStart = s.line+1, s.pos
		return '\n', at
	case c < utf8.RuneSelf || s.encoding == inLatin1:
	case s.encoding < inUTF16LE:
		return s.nextBeyondASCII(at), at
	case utf16.IsSurrogate(c):
		return s.nextSurrogate(c), at
	}
	s.pos += size
	s.lineStart += size - 1
	return c, at
}

// peek returns the next code unit, which is the next character if that is ASCII.
func (s *Scanner) peek() rune {
	c, _ := s.unit()
	return c
}

// unit returns the next code unit and its size, without scanning it.
func (s *Scanner) unit() (c rune, size int) {
	switch b := s.ahead(2); {
	case len(b) == 0:
		return endOfData, 0
	case s.encoding < inUTF16LE || len(b) == 1:
		return rune(b[0]), 1
	case s.encoding == inUTF16LE:
		return rune(b[1])<<8 | rune(b[0]), 2
	default:
		return rune(b[0])<<8 | rune(b[1]), 2
	}
}

// nextSurrogate scans a UTF-16 pair, or half of one.
func (s *Scanner) nextSurrogate(first rune) rune {
	s.pos += 2
	s.lineStart++
	c := utf16.DecodeRune(first, s.peek())
	if c != utf8.RuneError {
		s.skipMark(2)
	}
	return c
}

// nextBeyondASCII scans a UTF-8 sequence if the file has one here, and else one
// character of ISO 8859-1.
func (s *Scanner) nextBeyondASCII(at Position) rune {
	q := decodeUTF8(s.ahead(maxSequence))
	if s.encoding == undecided {
		s.settleEncoding(q, at)
	}
	if s.encoding != inUTF8 || q.proof == inLatin1 {
		if q.proof == undecided {
			// The rest of the sequence must not count as proof of ISO 8859-1.
			s.doubtEnd = at.Offset + int64(q.size)
		}
		s.pos++
		return rune(s.buf[s.pos-1])
	}
	s.pos++
	for end := s.pos + q.size - 1; s.pos < end; {
		if b := s.buf[s.pos]; b != '\r' && b != '\n' {
			s.skipMark(1)
			continue
		}
		s.faultOnce(Wrapped, s.End())
		if s.pos++; s.buf[s.pos-1] == '\n' || s.buf[s.pos] != '\n' {
			s.line, s.lineStart = s.line+1, s.pos
		}
	}
	return q.char
}
