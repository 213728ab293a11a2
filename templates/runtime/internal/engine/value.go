package engine

import (
	"bytes"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// A Slot is the place of a field's value. Slots count the fields of all nodes in order, from 1.
type Slot uint16

// This is the slot that holds a copy of the value at hand.
const This Slot = 0

// A value is the parsed content of a field. The zero value is absent.
// It is two whole words, since a processor stalls when it loads what was just stored in smaller pieces.
type value struct {
	// units is a number without its decimal mark, a Date, or a Packed code below its index in the MIG's list.
	units int64
	info  info
}

// info holds, from the top, where a value is written in the run's text, its length there, a number's scale, and flags.
type info uint64

const startShift, lengthShift, scaleShift = 32, 16, 8

const (
	present  info = 1 << iota
	usable        // fits the MIG
	sound         // is usable and has had no error, so that conditions may rely on it
	released      // is written with release characters
	wide          // is a number too long for units

	wellFormed = present | usable | sound
)

// writtenAt returns the info of a well-formed value.
func writtenAt(start, length int) info {
	return info(start)<<startShift | info(length)<<lengthShift | wellFormed
}

func (i info) start() int  { return int(i >> startShift) }
func (i info) length() int { return int(uint16(i >> lengthShift)) }
func (i info) scale() int  { return int(uint8(i >> scaleShift)) }

// Packed is a code of up to six characters, which compares in one step. It is 0 if rightly absent.
type Packed uint64

const (
	maxPacked  = 6
	packedBits = 8 * maxPacked
	// tooLong stands for any longer value, and unknownCode for one that is not known.
	tooLong     Packed = 1<<packedBits - 1
	unknownCode Packed = 1 << packedBits

	// unlisted is the index of a code that the MIG's list lacks.
	unlisted = -1
	// maxUnitDigits is how many digits always fit into value.units.
	maxUnitDigits = 18
)

func pack(code []byte) Packed {
	if len(code) > maxPacked {
		return tooLong
	}
	var packed Packed
	for _, c := range code {
		packed = packed<<8 | Packed(c)
	}
	return packed
}

// Is tests for a code.
func (p Packed) Is(code Packed) Truth {
	if p == unknownCode {
		return Unknown
	}
	return truthOf(p == code)
}

// Either tests for one of two codes, without a branch that a processor could not foresee.
func (p Packed) Either(a, b Packed) Truth {
	if p == unknownCode {
		return Unknown
	}
	return truthOf(p == a) | truthOf(p == b)
}

// In tests for one of the codes.
func (p Packed) In(codes ...Packed) Truth {
	if p == unknownCode {
		return Unknown
	}
	for _, code := range codes {
		if p == code {
			return True
		}
	}
	return False
}

func codeUnits(code Packed, index int) int64 { return int64(index)<<packedBits | int64(code) }

func (v *value) code() Packed { return Packed(v.units) & tooLong }

func (v *value) codeIndex() int { return int(v.units >> packedBits) }

func isDigit(c byte) bool { return c-'0' <= 9 }

// scanNumber reads as much of a text as is a number. Without one, digits is 0.
func scanNumber(text []byte, mark byte) (units int64, scale, digits, length int) {
	sign := 0
	if len(text) > 0 && text[0] == '-' {
		sign = 1
	}
	i := sign
	for ; i < len(text) && isDigit(text[i]); i++ {
		units = units*10 + int64(text[i]-'0')
	}
	digits = i - sign
	if digits > 0 && i+1 < len(text) && text[i] == mark && isDigit(text[i+1]) {
		for i++; i < len(text) && isDigit(text[i]); i++ {
			units = units*10 + int64(text[i]-'0')
		}
		scale = i - sign - digits - 1
	}
	return units * int64(1-2*sign), scale, digits + scale, i
}

// parseNumber returns the count of digits, or 0 if the text is no number.
func (v *value) parseNumber(text []byte, mark byte) int {
	units, scale, digits, length := scanNumber(text, mark)
	if length < len(text) {
		return 0
	}
	v.units, v.info = units, v.info|info(uint8(scale))<<scaleShift
	if digits > maxUnitDigits {
		v.info |= wide
	}
	return digits
}

// wideNumber parses a well-formed number with any decimal mark.
func wideNumber(text []byte) edifact.Decimal {
	number, _ := edifact.ParseDecimal(string(bytes.Map(func(c rune) rune {
		if c != '-' && (c < '0' || c > '9') {
			return '.'
		}
		return c
	}, text)))
	return number
}

// parseDate reports whether the text is a date in that format, or the format is not known. Then the date is unknown.
func (v *value) parseDate(text []byte, format int) bool {
	v.units = 0
	stamp, ok := calendar.Parse(text, format)
	if ok {
		v.units = int64(dateOf(stamp))
	}
	return ok || !calendar.Known(format)
}
