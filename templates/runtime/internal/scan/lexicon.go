package scan

import "encoding/binary"

// A class says what a byte means to the fast path.
type class uint8

const (
	endsElement class = iota
	endsComponent
	endsSegment
	releasesNext
	data
	odd // only the slow path can deal with it
)

// A lexicon is a Syntax in the form that the fast path needs.
type lexicon struct {
	classes [256]class
	// Two runs of bytes are certain to be data: one around the digits, one around
	// the letters. Each bound is kept as the word that, added to eight 7-bit
	// bytes, sets the top bit of those that reach the bound.
	bounds [4]uint64

	syntax Syntax // what it was built from
	latin1 bool
}

const (
	eachByte = 0x0101010101010101
	topBits  = 0x80 * eachByte
)

// asciiClasses and latin1Classes are the classes before any service character.
var asciiClasses, latin1Classes = func() (ascii, latin1 [256]class) {
	for c := range rune(256) {
		ascii[c], latin1[c] = data, data
		// The signs from 0xa0 are rare, and may be the second half of a garbled letter.
		if isControl(c) || 0xa0 <= c && c < 0xc0 {
			ascii[c], latin1[c] = odd, odd
		} else if c > '~' {
			ascii[c] = odd
		}
	}
	return ascii, latin1
}()

func (l *lexicon) build(x Syntax, e encoding) {
	latin1 := e == inLatin1
	if l.syntax == x && l.latin1 == latin1 {
		return
	}
	l.syntax, l.latin1, l.classes = x, latin1, asciiClasses
	if latin1 {
		l.classes = latin1Classes
	}
	digitsFrom, digitsTo, lettersTo := byte(' '+1), byte('A'), byte('~'+1)
	for i, c := range [...]byte{x.Element, x.Component, x.Terminator, x.Release} {
		if c == noRelease || c == '\n' || c > 0x7f && !latin1 {
			continue
		}
		l.classes[c] = endsElement + class(i)
		switch {
		case c < '0':
			digitsFrom = max(digitsFrom, c+1)
		case c < 'A':
			digitsTo = min(digitsTo, c)
		default:
			lettersTo = min(lettersTo, c)
		}
	}
	for i, bound := range [...]byte{digitsFrom, digitsTo, 'A', lettersTo} {
		l.bounds[i] = uint64(0x80-bound) * eachByte
	}
}

// mark sets one bit in marks for each byte of text that is outside both runs.
func (l *lexicon) mark(marks *[block / 8]byte, text *[block]byte) {
	a, b, c, d := l.bounds[0], l.bounds[1], l.bounds[2], l.bounds[3]
	word := func(at int) byte {
		const gather = 0x0002040810204081 // moves the top bit of each byte into the top byte
		bytes := binary.LittleEndian.Uint64(text[at:])
		low := bytes &^ topBits
		// A byte within a run has reached an odd number of bounds.
		within := (low + a) ^ (low + b) ^ (low + c) ^ (low + d)
		return byte((^within | bytes) & topBits * gather >> 56)
	}
	marks[0] = word(0)
	marks[1] = word(8)
	marks[2] = word(16)
	marks[3] = word(24)
	marks[4] = word(32)
	marks[5] = word(40)
	marks[6] = word(48)
	marks[7] = word(56)
}
