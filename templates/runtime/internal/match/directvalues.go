package match

import (
	"math/bits"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// The readers of this file fill the empty item of a step from a segment that starts with its prefix.
// They return the place of its terminator, or 0 if the segment is not plain or breaks the MIG.

// readAmount reads a segment that holds a qualifier and a number.
func (c *cursor) readAmount(next *step, at int) int {
	it := next.item
	values := (*[2]store.Value)(it.Values)
	values[0] = next.qualifier.Moved(at + c.shift)
	it.Present = 0b11
	w, start, sign := c.window, at+next.prefixLength, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	// Nearly every amount has a few digits, the mark, and two more.
	whole, digits := leadingDigits(w.Word(start + sign))
	rest := uint32(w.Word(start+sign+digits)) ^ c.centsPattern
	if tens, ones := byte(rest>>8), byte(rest>>16); digits > 0 && rest&0xff0000ff == 0 && tens <= 9 && ones <= 9 && next.takesCents {
		length := sign + digits + len(".00")
		units := (100*whole + int64(10*tens+ones)) * int64(1-2*sign)
		values[1] = store.Value{Units: units, Info: store.WrittenAt(start+c.shift, length).WithScale(2)}
		return start + length
	}
	end := c.readNumber(&values[1], &it.Node.Fields[1], start)
	if c.window.Byte(end) != '\'' || end == start {
		return 0
	}
	return end
}

// readDate reads a segment that holds a qualifier, a date and its format, if the date is in UTC, as nearly all are.
func (c *cursor) readDate(next *step, at int) int {
	const digits, zone, format = len("CCYYMMDDHHMM"), len("?+00"), len("303")
	const ending = "?+00:303'"
	it := next.item
	values := (*[3]store.Value)(it.Values)
	text := (*[digits + len(ending)]byte)(c.window.From(at + next.prefixLength))
	if string(text[digits:]) != ending {
		return 0
	}
	stamp, ok := calendar.ParseUTC((*[digits]byte)(text[:]))
	if !ok {
		return 0
	}
	start := at + next.prefixLength + c.shift
	values[0] = next.qualifier.Moved(at + c.shift)
	values[1] = store.Value{Units: int64(calc.DateOf(stamp)), Info: store.WrittenAt(start, digits+zone) | store.Released}
	values[2] = store.Value{Units: next.utcFormat, Info: store.WrittenAt(start+digits+zone+1, format)}
	it.Present = 0b111
	return at + next.prefixLength + digits + len(ending) - 1
}

// readValues reads any other segment.
func (c *cursor) readValues(next *step, at int) int {
	it, w := next.item, c.window
	it.Present = 0
	if next.qualifier.Info != 0 {
		it.Values[0], it.Present = next.qualifier.Moved(at+c.shift), 1
	}
	place := next.place
	for at += next.prefixLength - 1; ; {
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
		if f == nil || f.Reading == mig.AsDate {
			return 0
		}
		it.Present |= f.Bit
		switch v := &it.Values[f.Index]; f.Reading {
		case mig.AsNumber:
			at = c.readNumber(v, f, at)
		case mig.AsCode, mig.AsShort:
			at = c.readCode(v, f, at)
		default:
			at = c.readText(v, f, at)
		}
	}
}

// The readers of single values return the place after the value. Where it breaks the MIG, they
// return that of its first byte, which is no separator and so makes the segment fail.

func (c *cursor) readText(v *store.Value, f *mig.Field, start int) int {
	w, end := c.window, start+1
	for w.IsData(w.Byte(end)) {
		end++
	}
	if !f.FitsLength(end-start) || f.LettersOnly {
		return start
	}
	*v = store.Value{Info: store.WrittenAt(start+c.shift, end-start)}
	return end
}

func (c *cursor) readCode(v *store.Value, f *mig.Field, start int) int {
	w, end, code := c.window, start, calc.Packed(0)
	for b := w.Byte(end); w.IsData(b); b = w.Byte(end) {
		code = code<<8 | calc.Packed(b)
		end++
	}
	index := 0
	if f.Reading == mig.AsCode {
		index = slices.Index(f.Packed, code)
	} else if !f.FitsLength(end-start) || f.LettersOnly {
		return start
	}
	if index == mig.Unlisted || end-start > calc.MaxPacked {
		return start
	}
	*v = store.Value{Units: store.CodeUnits(code, index), Info: store.WrittenAt(start+c.shift, end-start)}
	return end
}

func (c *cursor) readNumber(v *store.Value, f *mig.Field, start int) int {
	w, sign := c.window, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	units, digits := leadingDigits(w.Word(start + sign))
	end, scale := start+sign+digits, 0
	for ; calc.IsDigit(w.Byte(end)); end++ {
		units, digits = units*10+int64(w.Byte(end)-'0'), digits+1
	}
	if digits == 0 {
		return start
	}
	if w.Byte(end) == c.mark && calc.IsDigit(w.Byte(end+1)) {
		for end++; calc.IsDigit(w.Byte(end)); end++ {
			units, scale = units*10+int64(w.Byte(end)-'0'), scale+1
		}
	}
	if digits += scale; digits > calc.MaxUnitDigits || !f.FitsLength(digits) {
		return start
	}
	*v = store.Value{Units: units * int64(1-2*sign), Info: store.WrittenAt(start+c.shift, end-start).WithScale(scale)}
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
