package scan

import (
	"bytes"
	"unicode"
)

// open finds out how the file is packed and encoded.
func (s *Scanner) open() {
	s.stage = atStart
	s.unpack()
	if start := string(s.ahead(4)); start == "\xff\xfe\x00\x00" || start == "\x00\x00\xfe\xff" {
		s.fault(Fault{Kind: NotEDIFACT, Position: s.End(), Text: "UTF-32"})
	}
	s.detectUTF16()
	if isHeader(s.ahead(TagLength + 1)) {
		s.stage = inside
	}
}

// isHeader reports whether text is how a file without UNA begins.
func isHeader(text []byte) bool {
	return string(text) == "UNB+" || string(text) == "UNH+"
}

// checkHeader looks at each new character of a segment that may begin an
// interchange. It returns false if the segment is UNA, which it then consumes,
// or if the file does not begin like EDIFACT.
func (s *Scanner) checkHeader(d *draft) bool {
	switch {
	case string(s.text) == "UNA":
		s.reportWrap(d)
		s.readUNA(d.start)
		return false
	case isHeader(s.text):
		s.stage = inside
	case s.stage == atStart && !bytes.HasPrefix([]byte("UNB"), s.text) && string(s.text) != "UNH":
		s.refuse(d.start)
		return false
	}
	return true
}

// refuse reads on in a file that does not begin like EDIFACT, to say what it is.
func (s *Scanner) refuse(start Position) {
	// What is wrong with the encoding of such a file is beside the point.
	s.reported, s.doubt = ^uint32(0), Fault{}
	for len(s.text) < MaxSegment {
		c, _ := s.next()
		if c == endOfData {
			break
		}
		if c > unicode.MaxLatin1 {
			c = rune(s.Syntax.standIn())
		}
		if c != '\n' {
			s.text = append(s.text, byte(c))
		}
	}
	format := formatOf(s.text)
	if at := indexOfHeader(s.text); format == "" && at > 0 {
		s.fault(Fault{Kind: TextBefore, Position: start, Text: excerpt(bytes.TrimSpace(s.text[:at]))})
		return
	}
	s.fault(Fault{Kind: NotEDIFACT, Position: start, Text: format})
}

// indexOfHeader returns where EDIFACT seems to begin in text, or -1.
func indexOfHeader(text []byte) int {
	const unaLength = len("UNA:+.")
	for i := range text {
		rest := text[i:]
		if isHeader(rest[:min(len(rest), TagLength+1)]) {
			return i
		}
		if len(rest) >= unaLength && string(rest[:TagLength]) == "UNA" && !inTag[rest[TagLength]] {
			if mark := rest[unaLength-1]; mark == '.' || mark == ',' {
				return i
			}
		}
	}
	return -1
}
