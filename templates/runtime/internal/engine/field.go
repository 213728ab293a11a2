package engine

import (
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// A field is a Field arranged for speed.
type field struct {
	*Field
	node  *node
	path  string
	names Words // for a sentence
	index int
	slot  Slot
	bit   uint64
	// composite has the bits of all fields at the same position, and run those of this field and its repeats.
	composite, run uint64

	reader      reader
	minLength   int
	maxLength   int
	lettersOnly bool
	packed      []Packed // the codes

	format *field // of a date: the field that names its format
}

func (n *node) addFields() {
	n.fields = make([]field, len(n.Fields))
	positions := 0
	for i := range n.Fields {
		n.fields[i] = newField(n, i)
		positions = max(positions, n.Fields[i].Position)
		n.stride = max(n.stride, n.Fields[i].Component, 1)
	}
	n.places = make([]*field, positions*n.stride)
	for i := range n.fields {
		f := &n.fields[i]
		n.places[(f.Position-1)*n.stride+f.componentIndex()] = f
		f.relate()
		if f.Qualifier {
			n.qualifiers = append(n.qualifiers, f)
		}
		if f.format != nil {
			n.dates = append(n.dates, f)
		}
	}
}

func newField(n *node, index int) field {
	f := field{Field: &n.Fields[index], node: n, index: index, slot: n.firstSlot + Slot(index), bit: 1 << index}
	f.path, f.names = n.Path+"."+f.ID, labelled(f.Name, n.Label+" "+f.number())
	length := strings.TrimLeft(f.Format, "an")
	class := strings.TrimSuffix(f.Format, length)
	f.maxLength, _ = strconv.Atoi(strings.TrimPrefix(length, ".."))
	if !strings.HasPrefix(length, "..") {
		f.minLength = f.maxLength
	}
	switch {
	case len(f.Codes) > 0:
		f.reader = readCode
	case f.Kind == KindNumber || class == "n":
		f.reader = readNumber
	case f.maxLength <= maxPacked:
		f.reader = readShort
	}
	f.lettersOnly = class == "a"
	for _, code := range f.Codes {
		f.packed = append(f.packed, pack([]byte(code.Value)))
	}
	return f
}

// relate ties a field to the others of its composite.
func (f *field) relate() {
	fields := f.node.fields
	for i := range fields {
		if other := &fields[i]; other.Position == f.Position {
			f.composite |= other.bit
			if f.Kind == KindDate && other.Kind == KindDateFormat {
				f.format, f.reader = other, readDate
			}
		}
	}
	f.run = f.bit
	for i := f.index + 1; i < len(fields) && fields[i].Repeat; i++ {
		f.run |= fields[i].bit
	}
}

func (f *field) componentIndex() int { return max(f.Component-1, 0) }

// number returns the element's number without the suffix that makes its path unique.
func (f *field) number() string {
	number, _, _ := strings.Cut(f.ID, "#")
	return number
}

// field returns the field in a place, or nil. Both numbers count from 0.
func (n *node) field(position, component int) *field {
	place := uint(position*n.stride + component)
	if component >= n.stride || place >= uint(len(n.places)) {
		return nil
	}
	return n.places[place]
}

func (n *node) fieldAt(span scan.Span) *field { return n.field(int(span.Element), int(span.Component)) }
