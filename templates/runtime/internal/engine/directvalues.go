package engine

import (
	"math/bits"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// The readers of this file fill an empty item from a segment that starts with the item's prefix.
// They return the place of its terminator, or 0 if the segment is not plain or breaks the MIG.

// readAmount reads a segment that holds a qualifier and a number.
func (c *cursor) readAmount(it *Item, at int) int {
	n, values := it.node, (*[2]value)(it.values)
	values[0] = n.prefixValue.at(at + c.shift)
	it.present = 0b11
	w, start, sign := c.window, at+n.prefixLength, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	// Nearly every amount has a few digits, the mark, and two more.
	whole, digits := leadingDigits(w.Word(start + sign))
	rest := uint32(w.Word(start+sign+digits)) ^ c.centsPattern
	if tens, ones := byte(rest>>8), byte(rest>>16); digits > 0 && rest&0xff0000ff == 0 && tens <= 9 && ones <= 9 && n.takesCents {
		length := sign + digits + len(".00")
		units := (100*whole + int64(10*tens+ones)) * int64(1-2*sign)
		values[1] = value{units, writtenAt(start+c.shift, length) | 2<<scaleShift}
		return start + length
	}
	end := c.readNumber(&values[1], &n.fields[1], start)
	if c.window.Byte(end) != '\'' || end == start {
		return 0
	}
	return end
}

// readDate reads a segment that holds a qualifier, a date and its format, if the date is in UTC, as nearly all are.
func (c *cursor) readDate(it *Item, at int) int {
	const digits, zone, format = len("CCYYMMDDHHMM"), len("?+00"), len("303")
	const ending = "?+00:303'"
	n, values := it.node, (*[3]value)(it.values)
	text := (*[digits + len(ending)]byte)(c.window.From(at + n.prefixLength))
	if string(text[digits:]) != ending {
		return 0
	}
	stamp, ok := calendar.ParseUTC((*[digits]byte)(text[:]))
	if !ok {
		return 0
	}
	start := at + n.prefixLength + c.shift
	values[0] = n.prefixValue.at(at + c.shift)
	values[1] = value{units: int64(dateOf(stamp)), info: writtenAt(start, digits+zone) | released}
	values[2] = value{units: n.utcFormat, info: writtenAt(start+digits+zone+1, format)}
	it.present = 0b111
	return at + n.prefixLength + digits + len(ending) - 1
}

// at returns a value of a prefix for the segment that starts at that index of the run's text.
func (v value) at(segment int) value {
	v.info += info(segment) << startShift
	return v
}

// readValues reads any other segment.
func (c *cursor) readValues(it *Item, at int) int {
	n, w := it.node, c.window
	it.present = 0
	if n.prefixValue.info != 0 {
		it.values[0], it.present = n.prefixValue.at(at+c.shift), 1
	}
	place := n.prefixPlace
	for at += n.prefixLength - 1; ; {
		switch w.Byte(at) {
		case '+':
			place = place.nextElement
		case ':':
			place = place.nextComponent
		case '\'':
			return at
		default:
			return 0
		}
		if at++; !w.IsData(w.Byte(at)) {
			continue
		}
		f := place.field
		if f == nil || f.reader == readDate {
			return 0
		}
		it.present |= f.bit
		switch v := &it.values[f.index]; f.reader {
		case readNumber:
			at = c.readNumber(v, f, at)
		case readCode, readShort:
			at = c.readCode(v, f, at)
		default:
			at = c.readText(v, f, at)
		}
	}
}

// The readers of single values return the place after the value. Where it breaks the MIG, they
// return that of its first byte, which is no separator and so makes the segment fail.

func (c *cursor) readText(v *value, f *field, start int) int {
	w, end := c.window, start+1
	for w.IsData(w.Byte(end)) {
		end++
	}
	if !f.fitsLength(end-start) || f.lettersOnly {
		return start
	}
	*v = value{info: writtenAt(start+c.shift, end-start)}
	return end
}

func (c *cursor) readCode(v *value, f *field, start int) int {
	w, end, code := c.window, start, Packed(0)
	for b := w.Byte(end); w.IsData(b); b = w.Byte(end) {
		code = code<<8 | Packed(b)
		end++
	}
	index := 0
	if f.reader == readCode {
		index = slices.Index(f.packed, code)
	} else if !f.fitsLength(end-start) || f.lettersOnly {
		return start
	}
	if index == unlisted || end-start > maxPacked {
		return start
	}
	*v = value{units: codeUnits(code, index), info: writtenAt(start+c.shift, end-start)}
	return end
}

func (c *cursor) readNumber(v *value, f *field, start int) int {
	w, sign := c.window, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	units, digits := leadingDigits(w.Word(start + sign))
	end, scale := start+sign+digits, 0
	for ; isDigit(w.Byte(end)); end++ {
		units, digits = units*10+int64(w.Byte(end)-'0'), digits+1
	}
	if digits == 0 {
		return start
	}
	if w.Byte(end) == c.mark && isDigit(w.Byte(end+1)) {
		for end++; isDigit(w.Byte(end)); end++ {
			units, scale = units*10+int64(w.Byte(end)-'0'), scale+1
		}
	}
	if digits += scale; digits > maxUnitDigits || !f.fitsLength(digits) {
		return start
	}
	*v = value{units: units * int64(1-2*sign), info: writtenAt(start+c.shift, end-start) | info(scale)<<scaleShift}
	return end
}

// leadingDigits returns the number that a word starts with, and its length. It has no branch
// that depends on that length, which a processor could not foresee.
func leadingDigits(word uint64) (number int64, digits int) {
	const eachByte = 0x0101010101010101
	word ^= '0' * eachByte
	digits = bits.TrailingZeros64((word|(word+6*eachByte))&(0xf0*eachByte)) / 8
	word <<= 64 - 8*uint(digits)
	word = (word*10 + word>>8) & 0x00ff00ff00ff00ff
	word = (word*100 + word>>16) & 0x0000ffff0000ffff
	return int64(uint32(word*10000 + word>>32)), digits
}
