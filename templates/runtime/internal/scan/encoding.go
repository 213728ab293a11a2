package scan

import (
	"bytes"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// An encoding is what the file has proved to be saved in.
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
	// evidenceRange is how far the scanner looks ahead to settle the encoding.
	evidenceRange = bufferSize / 2
)

func (s *Scanner) setEncoding(e encoding) {
	s.encoding = e
	s.setSyntax(s.Syntax)
}

// detectUTF16 knows UTF-16 by its byte order mark, or by the zero halves of its
// first two characters.
func (s *Scanner) detectUTF16() {
	b, start := s.ahead(4), s.End()
	switch {
	case bytes.HasPrefix(b, []byte("\xff\xfe")):
		s.setEncoding(inUTF16LE)
		s.skipMark(2)
	case bytes.HasPrefix(b, []byte("\xfe\xff")):
		s.setEncoding(inUTF16BE)
		s.skipMark(2)
	case len(b) == 4 && b[0] != 0 && b[1] == 0 && b[2] != 0 && b[3] == 0:
		s.setEncoding(inUTF16LE)
	case len(b) == 4 && b[0] == 0 && b[1] != 0 && b[2] == 0 && b[3] != 0:
		s.setEncoding(inUTF16BE)
	default:
		return
	}
	s.faultOnce(UTF16, start)
}

// skipUTF8Mark skips a byte order mark, which may begin each of several files
// that were joined.
func (s *Scanner) skipUTF8Mark() {
	if s.encoding >= inUTF16LE || string(s.ahead(len(utf8Mark))) != utf8Mark {
		return
	}
	if s.encoding != inUTF8 {
		s.faultOnce(ByteOrderMark, s.End())
		s.setEncoding(inUTF8)
	}
	s.skipMark(len(utf8Mark))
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
		s.fault(Fault{Kind: TooLarge, Position: at})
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
	c, size, proof := decodeUTF8(s.ahead(maxSequence))
	if s.encoding == undecided {
		s.settleEncoding(c, proof, at)
	}
	if s.encoding != inUTF8 || proof == inLatin1 {
		if proof == undecided {
			// The rest of the sequence must not count as proof of ISO 8859-1.
			s.doubtEnd = at.Offset + int64(size)
		}
		s.pos++
		return rune(s.buf[s.pos-1])
	}
	s.pos++
	for end := s.pos + size - 1; s.pos < end; {
		if b := s.buf[s.pos]; b != '\r' && b != '\n' {
			s.skipMark(1)
			continue
		}
		s.faultOnce(Wrapped, s.End())
		if s.pos++; s.buf[s.pos-1] == '\n' || s.buf[s.pos] != '\n' {
			s.line, s.lineStart = s.line+1, s.pos
		}
	}
	return c
}

// settleEncoding draws the conclusion from a character c beyond ASCII. Where c
// proves nothing, the file ahead may; failing that, c passes as ISO 8859-1 and
// is reported only if the file turns out to be UTF-8 after all.
func (s *Scanner) settleEncoding(c rune, proof encoding, at Position) {
	if at.Offset < s.doubtEnd {
		return
	}
	if proof == undecided && s.doubt.Kind == 0 {
		if proof = evidence(s.ahead(evidenceRange)); proof == undecided {
			s.doubt = Fault{Kind: Unencodable, Position: at, Char: c}
		}
	}
	if proof != undecided {
		s.setEncoding(proof)
	}
	if proof == inUTF8 {
		s.faultOnce(UTF8, at)
		if s.doubt.Kind != 0 {
			s.fault(s.doubt)
		}
	}
}

// evidence returns the encoding that the first telling character of b proves.
func evidence(b []byte) encoding {
	// A sequence that the end of the range cuts short proves nothing.
	end := min(len(b), evidenceRange-maxSequence)
	for i := 0; i < end; i++ {
		if b[i] >= utf8.RuneSelf {
			_, size, proof := decodeUTF8(b[i:min(i+maxSequence, len(b))])
			if proof != undecided {
				return proof
			}
			i += size - 1
		}
	}
	return undecided
}

// decodeUTF8 decodes the sequence that b starts with, across line breaks, and
// says which encoding it proves. What is no sequence proves ISO 8859-1. A
// sequence proves UTF-8 if it stands for a character of ISO 8859-1 or holds a
// byte that is illegal there. Others, such as "ß«", are plausible in both.
func decodeUTF8(b []byte) (c rune, size int, proof encoding) {
	sequence := make([]byte, 0, utf8.UTFMax)
	for ; size < len(b) && !utf8.FullRune(sequence); size++ {
		if b[size] != '\r' && b[size] != '\n' {
			sequence = append(sequence, b[size])
			if isControl(rune(b[size])) {
				proof = inUTF8
			}
		}
	}
	c, n := utf8.DecodeRune(sequence)
	switch {
	case n <= 1:
		return rune(b[0]), 1, inLatin1
	case c <= unicode.MaxLatin1:
		return c, size, inUTF8
	}
	return c, size, proof
}
