package match

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A date in UTC has this format code, and this length as it is written.
const utcCode, utcLength = "303", len("CCYYMMDDHHMM?+00")

// shortDigits is how many digits a word holds beside a decimal mark.
const shortDigits = 7

// The readers of segments fill the item of a step from what follows its prefix.
// They return the place after the terminator, or 0 if the segment is not plain or breaks the MIG.

// readNothing is for a prefix that is the whole segment.
func (*cursor) readNothing(_ *step, after int) int { return after }

// readAmount reads a segment that goes on with a number. Nearly all fit a word, and are read without a loop.
func (c *cursor) readAmount(next *step, start int) int {
	w, sign := c.window, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	first := start + sign
	word := w.Word(first) ^ '0'*eachByte
	others := nonDigits(word)
	whole := bits.TrailingZeros64(others|1<<63) / 8
	digits, end := whole, first+whole
	if w.Byte(end) == c.mark {
		digits = bits.TrailingZeros64(others&(others-1)|1<<63)/8 - 1
		fraction := ^uint64(0) << (8 * whole & 63)
		if word, end = word&^fraction|word>>8&fraction, first+digits+1; digits <= whole {
			whole = 0
		}
	}
	b := w.Byte(end)
	if whole == 0 || b != '\'' && b != ':' && b != '+' {
		next.item.Present &^= next.place.field.Bit
		return c.readFrom(next.item, next.place, start)
	}
	negative := -int64(sign)
	*next.value = store.Value{Units: (numberOf(word, digits) ^ negative) - negative, Info: store.WrittenAt(start+c.shift, end-start).WithScale(digits - whole)}
	if b == '\'' {
		return end + 1
	}
	return c.readFrom(next.item, next.place.after(b), end+1)
}

// readDate reads a segment that goes on with a date and its format, if the date is in UTC, as nearly all are.
func (c *cursor) readDate(next *step, start int) int {
	const digits, ending = len("CCYYMMDDHHMM"), "?+00:" + utcCode + "'"
	text := (*[digits + len(ending)]byte)(c.window.From(start))
	hour, minute, ok := calendar.ParseClock([4]byte(text[8:]))
	if !ok || string(text[digits:]) != ending {
		return 0
	}
	if day := binary.LittleEndian.Uint64(text[:]); day != next.day || next.midnight == 0 {
		midnight, ok := calendar.ParseDay(day)
		if !ok {
			return 0
		}
		next.day, next.midnight = day, calc.DateAt(midnight)
	}
	*next.value = store.Value{Units: int64(next.midnight.WithClock(hour, minute)), Info: store.WrittenAt(start+c.shift, utcLength) | store.Released}
	*next.format = next.utc.Moved(start + c.shift)
	return start + len(text)
}

// readID reads a segment that ends with one text. Most are numbers of documents or locations, which are read a word at a time.
func (c *cursor) readID(next *step, start int) int {
	w, end := c.window, start
	others := nonID(w.Word(end))
	for ; others == 0; others = nonID(w.Word(end)) {
		end += 8
	}
	end += bits.TrailingZeros64(others) / 8
	f := next.place.field
	if w.Byte(end) != '\'' || end == start || !f.FitsLength(end-start) {
		return c.readValues(next, start)
	}
	*next.value = store.Value{Info: store.WrittenAt(start+c.shift, end-start)}
	next.item.Present |= f.Bit
	return end + 1
}

// readFrom reads the rest of a segment, from the start of a place.
func (c *cursor) readFrom(it *store.Item, place *place, at int) int {
	for w := c.window; ; at++ {
		b := w.Byte(at)
		if w.IsData(b) {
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
			b = w.Byte(at)
		}
		switch b {
		case '\'':
			return at + 1
		case '+':
			place = place.nextElement
		case ':':
			place = place.nextComponent
		default:
			return 0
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
	if !c.isPlainText(f, start, end) {
		return start
	}
	*v = store.Value{Info: store.WrittenAt(start+c.shift, end-start)}
	return end
}

// isPlainText reports whether a text fits its field by its length alone, and has no trailing blank to drop.
func (c *cursor) isPlainText(f *mig.Field, start, end int) bool {
	return f.FitsLength(end-start) && !f.LettersOnly && c.window.Byte(end-1) != ' '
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
	} else if !c.isPlainText(f, start, end) {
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
	units, digits, end, scale := int64(0), 0, start+sign, 0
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

const eachByte = 0x0101010101010101

// nonDigits has one bit for each byte of a word that is above 9.
func nonDigits(word uint64) uint64 {
	return (word | (word&(0x7f*eachByte) + 0x76*eachByte)) & (0x80 * eachByte)
}

// nonID has one bit for each byte of a word that is no letter or digit of ASCII, nor one of the signs next to these that are always data.
func nonID(word uint64) uint64 {
	low := word & (0x7f * eachByte)
	digits := (low + (0x80-',')*eachByte) &^ (low + (0x80-':')*eachByte)
	letters := (low + (0x80-'@')*eachByte) &^ (low + eachByte)
	return (word | ^(digits | letters)) & (0x80 * eachByte)
}

// numberOf returns the number that the first digits of a word make. It has no branch that depends on their count, which a processor could not foresee.
func numberOf(word uint64, digits int) int64 {
	word <<= (64 - 8*uint(digits)) & 63
	word = (word*10 + word>>8) & 0x00ff00ff00ff00ff
	word = (word*100 + word>>16) & 0x0000ffff0000ffff
	return int64(uint32(word*10000 + word>>32))
}
