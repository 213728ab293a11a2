package scan

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// evidenceRange is how far the scanner looks ahead to settle the encoding.
const evidenceRange = bufferSize / 2

// A sequence is what some bytes beyond ASCII are in UTF-8.
type sequence struct {
	char rune
	size int
	// proof is the encoding that they prove. Without one, they are valid in both.
	proof encoding
}

// decodeUTF8 decodes the sequence that b starts with, across line breaks. What is no sequence proves ISO 8859-1.
// A sequence proves UTF-8 if it stands for a character of ISO 8859-1 or holds a byte that is illegal there.
func decodeUTF8(b []byte) sequence {
	var q sequence
	joined := make([]byte, 0, utf8.UTFMax)
	for ; q.size < min(len(b), maxSequence) && !utf8.FullRune(joined); q.size++ {
		if c := b[q.size]; c != '\r' && c != '\n' {
			joined = append(joined, c)
			if isControl(rune(c)) {
				q.proof = inUTF8
			}
		}
	}
	c, n := utf8.DecodeRune(joined)
	if n <= 1 {
		return sequence{rune(b[0]), 1, inLatin1}
	}
	if q.char = c; c <= unicode.MaxLatin1 {
		q.proof = inUTF8
	}
	return q
}

// isSensible reports whether someone may have meant a sequence's bytes as ISO 8859-1, as with "ß«" but not "Å¡".
// It takes the byte before them and the text after them.
func (q sequence) isSensible(before byte, after []byte) bool {
	const joiners, marks = "\u00a0\u00ad´·", "«»²³®©"
	var buffer [utf8.UTFMax]byte
	pair := utf8.AppendRune(buffer[:0], q.char)
	first, last := rune(pair[0]), rune(pair[len(pair)-1])
	switch {
	case q.proof != undecided:
		return q.proof == inLatin1
	case strings.ContainsRune("ß×Ø", first):
		return true
	case len(pair) == 2 && isSmallLetter(before):
		return false // a capital in the middle of a word
	case strings.ContainsRune("ÖÜÉ", first):
		return true // UTF-8 has only rare scripts there
	case first != 'Ä' && len(pair) != 3, !strings.ContainsRune(joiners+marks, rune(pair[1])):
		return false
	}
	after = bytes.TrimLeft(after, "\r\n")
	return strings.ContainsRune(joiners, last) || strings.ContainsRune(marks, last) && (len(after) == 0 || !isSmallLetter(after[0]))
}

func isSmallLetter(c byte) bool { return 'a' <= c && c <= 'z' }

// settleEncoding draws the conclusion from the sequence ahead. Where that proves nothing, the rest of the interchange may;
// failing that, it passes as ISO 8859-1 and is reported only if the interchange turns out to be UTF-8 after all.
func (s *Scanner) settleEncoding(q sequence, at Position) {
	if at.Offset < s.doubtEnd {
		return
	}
	var before byte
	if len(s.text) > 0 {
		before = s.text[len(s.text)-1]
	}
	verdict := q.proof
	if verdict == undecided && (s.doubt.Kind == 0 || !q.isSensible(before, s.ahead(2 * maxSequence)[q.size:])) {
		verdict = evidence(before, s.ahead(evidenceRange), s.Syntax)
	}
	if verdict == undecided {
		if s.doubt.Kind == 0 {
			s.doubt = Fault{Kind: Unencodable, Position: at, Char: q.char}
		}
		return
	}
	if s.setEncoding(verdict); verdict == inUTF8 {
		s.reportEncoding(UTF8, at)
		if s.doubt.Kind != 0 {
			s.fault(s.doubt)
		}
	}
}

// evidence returns the encoding that the first telling character of b proves, up to the end of the interchange.
// Without such a one, a sequence that makes no sense in ISO 8859-1 speaks for UTF-8.
func evidence(before byte, b []byte, x Syntax) encoding {
	trailer, verdict := []byte{'U', 'N', 'Z', x.Element}, undecided
	// A sequence that the end of the range cuts short proves nothing.
	for i, end := 0, min(len(b), evidenceRange-maxSequence); i < end; i++ {
		if b[i] >= utf8.RuneSelf {
			q := decodeUTF8(b[i:])
			if q.proof != undecided {
				return q.proof
			}
			if !q.isSensible(before, b[i+q.size:]) {
				verdict = inUTF8
			}
			i += q.size - 1
		} else if before == x.Terminator && bytes.HasPrefix(b[i:], trailer) {
			break
		}
		if b[i] == x.Terminator || b[i] != '\r' && b[i] != '\n' && (before != x.Terminator || !isSpace(rune(b[i]))) {
			before = b[i]
		}
	}
	return verdict
}

// FindGarbled returns where a text in ISO 8859-1 has the bytes that UTF-8 has for a character, and that character.
// The place is -1 if it has none.
func FindGarbled(text []byte) (at int, meant rune) {
	const firstLead = 0xc2
	for i := 1; i < len(text); i++ {
		if text[i] >= firstLead {
			if q := decodeUTF8(text[i:]); !q.isSensible(text[i-1], text[i+q.size:]) {
				return i, q.char
			}
		}
	}
	return -1, 0
}
