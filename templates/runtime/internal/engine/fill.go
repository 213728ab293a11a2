package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A reader says how fill treats a field.
type reader uint8

const (
	readText reader = iota
	readLetters
	readNumber
	readCode
)

// maxUnitDigits is how many digits always fit into value.units.
const maxUnitDigits = 18

// fill copies a segment into an item and parses its values. It only marks what breaks the MIG:
// whether that is reported depends on the cells around it.
func (r *run) fill(it *Item, segment *scan.Segment) {
	n := it.node
	base := len(r.text)
	text := append(r.text, segment.Text...)
	var present, faulty uint64
	surplus := false
	for _, span := range segment.Values {
		index := n.fieldAt(span)
		if index < 0 {
			surplus = true
			continue
		}
		f, v := &n.fields[index], &it.values[index]
		content := segment.Text[span.Start:span.End]
		v.start = span.Start
		if span.Released {
			end := len(text)
			text = scan.Unescape(text, content, r.syntax.Release)
			content, v.start = text[end:], uint32(end-base)
		}
		v.length = uint16(len(content))
		present |= f.bit

		var fits bool
		switch f.reader {
		case readCode:
			v.detail = int16(f.codeIndex(content))
			fits = v.detail != unparsed || f.Open && f.fitsLength(len(content))
		case readNumber:
			digits := v.parseNumber(content, r.syntax.Decimal)
			fits = digits > 0 && f.fitsLength(digits)
		case readLetters:
			fits = f.fitsLength(len(content)) && !slices.ContainsFunc(content, isDigit)
		default:
			fits = f.fitsLength(len(content))
		}
		if !fits {
			faulty |= f.bit
		}
	}
	r.text = text
	it.text, it.written = text[base:], int32(len(segment.Text))
	it.present, it.faulty, it.surplus = present, faulty, surplus
	it.number, it.start = r.segmentNumber, segment.Start
	if len(segment.Shifts) > 0 || len(it.shifts) > 0 {
		r.keepShifts(it, segment.Shifts)
	}
	for _, f := range n.dates {
		it.parseDate(f)
	}
}

func (r *run) keepShifts(it *Item, shifts []scan.Shift) {
	base := len(r.shifts)
	r.shifts = append(r.shifts, shifts...)
	it.shifts = r.shifts[base:]
}

func (f *field) fitsLength(length int) bool { return length <= f.maxLength && length >= f.minLength }

func isDigit(c byte) bool { return c-'0' <= 9 }

// pack turns a code into a number that compares in one step. Beyond eight characters, only the last count.
func pack(code []byte) uint64 {
	var packed uint64
	for _, c := range code {
		packed = packed<<8 | uint64(c)
	}
	return packed
}

// codeIndex returns the place of a code in the MIG's list, or unparsed.
func (f *field) codeIndex(content []byte) int {
	packed := pack(content)
	for i, code := range f.packed {
		if code == packed && (len(content) < 8 || f.Codes[i].Value == string(content)) {
			return i
		}
	}
	return unparsed
}

// parseNumber returns the count of digits, or 0 if the text is no number.
func (v *value) parseNumber(text []byte, mark byte) (digits int) {
	negative := len(text) > 0 && text[0] == '-'
	if negative {
		text = text[1:]
	}
	var units int64
	scale := 0
	for i, c := range text {
		if isDigit(c) {
			units = units*10 + int64(c-'0')
			continue
		}
		if c != mark || scale > 0 || i == 0 || i == len(text)-1 {
			return 0
		}
		scale = len(text) - i - 1
	}
	if negative {
		units = -units
	}
	digits = len(text) - min(scale, 1)
	v.units, v.detail = units, int16(scale)
	if digits > maxUnitDigits {
		v.detail = unparsed
	}
	return digits
}

// dateFormat returns the format that the segment names for a date, or 0 if it names none that is allowed.
func (it *Item) dateFormat(date *field) int {
	f := date.format
	if it.present&^it.faulty&f.bit == 0 {
		return 0
	}
	if code := it.values[f.index].detail; f.reader == readCode && code != unparsed {
		return f.formats[code]
	}
	var format value
	if format.parseNumber(it.bytes(f.index), 0) != 3 {
		return 0
	}
	return int(format.units)
}

func (it *Item) parseDate(f *field) {
	if it.present&^it.faulty&f.bit == 0 {
		return
	}
	v, format := &it.values[f.index], it.dateFormat(f)
	stamp, ok := calendar.Parse(it.bytes(f.index), format)
	if ok {
		v.units, v.detail = int64(stamp.At)<<8|int64(uint8(stamp.Zone)), stamp.Clock
		return
	}
	v.detail = unparsed
	if calendar.Known(format) {
		it.faulty |= f.bit
	}
}
