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

// shortDigits is how many digits a word holds.
const shortDigits = 8

// These readers take the value that follows the text of a piece, and then the rest of the segment.
// They return the place after the terminator, or 0 if the segment is not plain or breaks the MIG.

// readAny reads a value that has no reader of its own.
func (c *cursor) readAny(p *piece, start int) int {
	if p.place != nil {
		if p.field != nil {
			p.item.Present &^= p.field.Bit // until it has come
		}
		return c.readFrom(p.item, p.place, start)
	}
	if !c.window.IsData(c.window.Byte(start)) {
		return 0
	}
	end := c.readValue(p.value, p.field, start)
	if p.field.Reading == mig.AsCode && p.value.CodeIndex() != mig.Unlisted { // which makes another pattern
		return 0
	}
	return c.readOn(p, end)
}

// readAmount reads a number. Nearly all have digits that fit a word, and are read without a loop.
func (c *cursor) readAmount(p *piece, start int) int {
	w, sign := c.window, 0
	if w.Byte(start) == '-' {
		sign = 1
	}
	first := start + sign
	word := w.Word(first) ^ '0'*eachByte
	whole := countDigits(word)
	digits, end := whole, first+whole
	if w.Byte(end) == c.mark {
		fraction := ^uint64(0) << (8 * whole & 63)
		word = word&^fraction | (w.Word(first+1)^'0'*eachByte)&fraction
		if digits = countDigits(word); digits <= whole || whole == shortDigits {
			return c.readAny(p, start)
		}
		end = first + digits + 1
	}
	b := w.Byte(end)
	if whole == 0 || b != '\'' && b != ':' && b != '+' {
		return c.readAny(p, start)
	}
	negative := -int64(sign)
	*p.value = store.Value{Units: (numberOf(word, digits) ^ negative) - negative, Info: store.WrittenAt(start+c.shift, end-start).WithScale(digits - whole)}
	if b == '\'' && p.next == nil {
		return end + 1
	}
	return c.readOn(p, end)
}

// readDate reads a date and its format, if the date is in UTC, as nearly all are.
func (c *cursor) readDate(p *piece, start int) int {
	const digits, ending = len("CCYYMMDDHHMM"), "?+00:" + utcCode + "'"
	text := (*[digits + len(ending)]byte)(c.window.From(start))
	hour, minute, ok := calendar.ParseClock([4]byte(text[8:]))
	if !ok || string(text[digits:]) != ending {
		return 0
	}
	written := binary.LittleEndian.Uint64(text[:])
	known := c.days.roomFor(written)
	if known.written != written || known.midnight == 0 {
		return c.readNewDay(p, start, written)
	}
	stored := start + c.shift
	*p.value = store.Value{Units: int64(known.midnight.WithClock(hour, minute)), Info: store.WrittenAt(stored, utcLength) | store.Released}
	p.format.put(stored)
	return start + len(text)
}

func (c *cursor) readNewDay(p *piece, start int, written uint64) int {
	midnight, ok := calendar.ParseDay(written)
	if !ok {
		return 0
	}
	*c.days.roomFor(written) = day{written, calc.DateAt(midnight)}
	return c.readDate(p, start)
}

// days keeps the days that have been read, since a file has few.
type days [1 << dayBits]day

const dayBits = 10

// A day is as it is written, with its start.
type day struct {
	written  uint64
	midnight calc.Date
}

func (d *days) roomFor(written uint64) *day {
	const scatter = 0x9e3779b97f4a7c15
	return &d[bits.RotateLeft64(written, 32)*scatter>>(64-dayBits)]
}

// readID reads a text. Most are names, or numbers of documents or locations, which are read a word at a time.
func (c *cursor) readID(p *piece, start int) int {
	w, end := c.window, start
	others := nonID(w.Word(end))
	for ; others == 0; others = nonID(w.Word(end)) {
		end += 8
	}
	end += bits.TrailingZeros64(others) / 8
	b := w.Byte(end)
	if w.IsData(b) || end == start || !p.field.FitsLength(end-start) {
		return c.readAny(p, start)
	}
	*p.value = store.Value{Info: store.WrittenAt(start+c.shift, end-start)}
	if b == '\'' && p.next == nil {
		return end + 1
	}
	return c.readOn(p, end)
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
			at = c.readValue(&it.Values[f.Index], f, at)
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

func (c *cursor) readValue(v *store.Value, f *mig.Field, start int) int {
	switch f.Reading {
	case mig.AsNumber:
		return c.readNumber(v, f, start)
	case mig.AsCode, mig.AsShort:
		return c.readCode(v, f, start)
	}
	return c.readText(v, f, start)
}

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
	switch {
	case end-start > calc.MaxPacked && f.Reading == mig.AsCode:
		code, index = calc.TooLong, f.CodeIndex(w.From(start)[:end-start])
	case f.Reading == mig.AsCode:
		index = slices.Index(f.Packed, code)
	}
	isText := f.Reading == mig.AsShort || index == mig.Unlisted && (f.Open || f.Free)
	if isText && !c.isPlainText(f, start, end) || !isText && index == mig.Unlisted {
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

// countDigits counts the first bytes of a word that are below 10.
func countDigits(word uint64) int {
	// A carry can only spoil the bytes after one that is no digit.
	return bits.TrailingZeros64((word|(word+0x76*eachByte))&(0x80*eachByte)) / 8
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
