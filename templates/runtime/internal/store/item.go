package store

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// An Item is the instance of a node that is at hand.
type Item struct {
	Node   *mig.Node
	Values []Value // its part of the slots
	Content
	store *Store
}

// Content is what an item holds besides its values. It is valid only while the node has been seen.
type Content struct {
	// Present and Faulty have a bit for each field that has a value, and whose value breaks the MIG or cannot be held against it.
	Present, Faulty uint64
	// Start is where the segment starts in the store's text. It ends at the next terminator.
	Start uint32
	// Number counts the segment within its message.
	Number  int32
	Surplus bool // has a value in a place that the MIG does not use
	isCut   bool // with Surplus: a text that separators have split explains that

	repeats repeats
}

// Fill copies a segment into the empty item and parses the values. It only marks what breaks
// the MIG: whether that is reported depends on the cells around it.
func (it *Item) Fill(segment *scan.Segment, number int32) {
	s := it.store
	it.Present, it.Faulty, it.Surplus = 0, 0, false
	it.Number, it.Start = number, uint32(s.Continue(segment.Start))
	for _, shift := range segment.Shifts {
		s.shifts = append(s.shifts, scan.Shift{At: it.Start + shift.At, Position: shift.Position})
	}
	s.text = append(append(s.text, segment.Text...), s.Syntax.Terminator)

	for _, span := range segment.Values {
		f := it.Node.FieldAt(span)
		if f == nil {
			it.Surplus = true
			continue
		}
		v := &it.Values[f.Index]
		*v = Value{Info: WrittenAt(int(it.Start+span.Start), int(span.End-span.Start))}
		content := segment.Text[span.Start:span.End]
		if span.Released {
			v.Info, content = v.Info|Released, s.unescape(content)
		}
		it.Present |= f.Bit
		if !v.parse(f, content, s.Syntax.Decimal) {
			it.spoil(f)
		}
	}
	if it.Surplus {
		_, it.isCut = findCut(it.Node, segment)
	}
	for _, f := range it.Node.Dates {
		if it.IsUsable(f.Index) {
			it.parseDate(f)
		}
	}
}

func (it *Item) spoil(f *mig.Field) {
	it.Faulty |= f.Bit
	it.Values[f.Index].Info &^= Usable | Sound
}

// parseDate reads a date in the format that its segment names. It stays unknown unless that is a format of instants.
func (it *Item) parseDate(f *mig.Field) {
	v, code := &it.Values[f.Index], it.Usable(f.DateFormat.Index)
	v.Units = 0
	switch format := calendar.FormatOf(code); {
	case code == nil:
	case format == nil:
		it.Faulty |= f.Bit // but usable, since it may well be right
	case format.Fits != nil:
		if !format.Fits(it.Bytes(f.Index)) {
			it.spoil(f)
		}
	default:
		if stamp, ok := calendar.Parse(it.Bytes(f.Index), format.Number); ok {
			v.Units = int64(calc.DateOf(stamp))
		} else {
			it.spoil(f)
		}
	}
}

// AdoptFirstCode lets the value of a coded field pass as the first code that the MIG lists for it.
func (it *Item) AdoptFirstCode(f *mig.Field) {
	if f != nil && f.Reading == mig.AsCode && it.Has(f.Index) {
		v := &it.Values[f.Index]
		it.Faulty &^= f.Bit
		v.Units, v.Info = CodeUnits(f.Packed[0], 0), v.Info|wellFormed
	}
}

// Has reports whether a field holds a value, right or wrong.
func (it *Item) Has(field int) bool { return it.Values[field].Info != 0 }

// IsUsable reports whether a field holds a value that fits the MIG.
func (it *Item) IsUsable(field int) bool { return it.Values[field].Info&Usable != 0 }

// Written returns a field's value as it is written.
func (it *Item) Written(field int) []byte { return it.store.Written(&it.Values[field]) }

// Bytes returns a field's value without its release characters.
func (it *Item) Bytes(field int) []byte { return it.store.Bytes(&it.Values[field]) }

// Usable returns a field's value, or nil if it is absent or breaks the MIG.
func (it *Item) Usable(field int) []byte {
	if field >= len(it.Values) || !it.IsUsable(field) {
		return nil
	}
	return it.Bytes(field)
}

// Decimal returns the value of a numeric field. It is absent if the field is, or if it breaks the MIG.
func (it *Item) Decimal(field int) edifact.Decimal {
	if !it.IsUsable(field) {
		return edifact.Decimal{}
	}
	return it.store.Number(&it.Values[field])
}

// Date returns the value of a date, which is unknown if it is absent or breaks the MIG.
func (it *Item) Date(field int) calc.Date {
	if !it.IsUsable(field) {
		return 0
	}
	return calc.Date(it.Values[field].Units)
}

// FirstSegment returns the item itself, or the segment that a group starts with.
func (it *Item) FirstSegment() *Item {
	s, id := it.store, it.Node.Opener().ID
	for id+1 < it.Node.End && (s.Items[id].Node.IsGroup() || s.Seen[id].Count == 0) {
		id++
	}
	return &s.Items[id]
}

// Segment returns a segment as the scanner gave it, valid until the next call. Only findings need to know where its values were written.
func (it *Item) Segment() *scan.Segment {
	s := it.store
	segment := &s.segment
	segment.Tag, segment.Text = it.Node.Tag, scan.FirstSegment(s.text[it.Start:], s.Syntax)
	segment.Values, segment.Shifts = scan.Split(segment.Values[:0], segment.Text, s.Syntax), nil
	after, _ := slices.BinarySearchFunc(s.shifts, it.Start+1, func(shift scan.Shift, index uint32) int { return cmp.Compare(shift.At, index) })
	base := s.shifts[after-1]
	segment.Start = scan.Advance(base.Position, s.text[base.At:it.Start])
	for _, shift := range s.shifts[after:] {
		if shift.At > it.Start+uint32(len(segment.Text)) {
			break
		}
		segment.Shifts = append(segment.Shifts, scan.Shift{At: shift.At - it.Start, Position: shift.Position})
	}
	return segment
}
