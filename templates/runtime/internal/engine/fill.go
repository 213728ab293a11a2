package engine

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A reader says how a field's value is parsed.
type reader uint8

const (
	readText  reader = iota
	readShort        // a text that conditions compare as a Packed
	readCode
	readNumber
	readDate
)

// fill copies a segment into its empty item and parses the values. It only marks what breaks
// the MIG: whether that is reported depends on the cells around it.
func (r *run) fill(it *Item, segment *scan.Segment) {
	n := it.node
	it.present, it.faulty, it.surplus = 0, 0, false
	it.number, it.text = r.segmentNumber, uint32(len(r.text))
	r.shifts = append(r.shifts, scan.Shift{At: it.text, Position: segment.Start})
	for _, shift := range segment.Shifts {
		r.shifts = append(r.shifts, scan.Shift{At: it.text + shift.At, Position: shift.Position})
	}
	r.text = append(append(r.text, segment.Text...), r.syntax.Terminator)

	for _, span := range segment.Values {
		f := n.fieldAt(span)
		if f == nil {
			it.surplus = true
			continue
		}
		v := &it.values[f.index]
		*v = value{info: writtenAt(int(it.text+span.Start), int(span.End-span.Start))}
		content := segment.Text[span.Start:span.End]
		if span.Released {
			v.info, content = v.info|released, r.unescape(content)
		}
		it.present |= f.bit
		if !f.parse(v, content, r.syntax.Decimal) {
			it.spoil(f)
		}
	}
	for _, f := range n.dates {
		it.parseDate(f)
	}
}

// parse reads a value, a date aside, and reports whether it fits the MIG.
func (f *field) parse(v *value, content []byte, mark byte) bool {
	switch f.reader {
	case readCode:
		v.units = codeUnits(pack(content), f.codeIndex(content))
		return v.codeIndex() != unlisted || f.Open && f.fitsLength(len(content))
	case readNumber:
		digits := v.parseNumber(content, mark)
		return digits > 0 && f.fitsLength(digits)
	}
	v.units = int64(pack(content))
	return f.fitsLength(len(content)) && !(f.lettersOnly && slices.ContainsFunc(content, isDigit))
}

func (it *Item) spoil(f *field) {
	it.faulty |= f.bit
	it.values[f.index].info &^= usable | sound
}

func (f *field) fitsLength(length int) bool { return length <= f.maxLength && length >= f.minLength }

// codeIndex returns the place of a code in the MIG's list, or unlisted.
func (f *field) codeIndex(content []byte) int {
	if len(content) <= maxPacked {
		return slices.Index(f.packed, pack(content))
	}
	return slices.IndexFunc(f.Codes, func(code Code) bool { return code.Value == string(content) })
}

// dateFormat returns the format that the segment names for a date, or 0 if it names none that is allowed.
func (it *Item) dateFormat(date *field) int {
	written := it.usable(date.format.index)
	format, _, digits, _ := scanNumber(written, 0)
	if digits != len(written) {
		return 0
	}
	return int(format)
}

func (it *Item) parseDate(f *field) {
	if it.isUsable(f.index) && !it.values[f.index].parseDate(it.bytes(f.index), it.dateFormat(f)) {
		it.spoil(f)
	}
}
