package mig

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// Unlisted is the index of a code that the MIG's list lacks.
const Unlisted = -1

// FieldLinks is what [Guide.Link] works out about a field.
type FieldLinks struct {
	Node  *Node
	Path  string
	Title lang.Words // for a sentence
	// Index is its place among the node's fields, and Bit stands for it in a set of these.
	Index int
	Bit   uint64
	// Composite has the bits of all fields at the same position, and Run those of this field and its repeats.
	Composite, Run uint64

	Reading              Reading
	MinLength, MaxLength int
	LettersOnly          bool
	Packed               []calc.Packed // the codes
	// DateFormat is, for a date, the field that names its format.
	DateFormat *Field
}

// A Reading says how a field's value is parsed.
type Reading uint8

// The ways to parse a value.
const (
	AsText  Reading = iota
	AsShort         // a text that conditions compare packed
	AsCode
	AsNumber
	AsDate
)

func (n *Node) linkFields() {
	for i := range n.Fields {
		n.Fields[i].link(n, i)
		n.stride = max(n.stride, n.Fields[i].Component, 1)
	}
	n.places = make([]*Field, n.Positions()*n.stride)
	for i := range n.Fields {
		f := &n.Fields[i]
		n.places[(f.Position-1)*n.stride+f.ComponentIndex()] = f
		if f.relate(); f.DateFormat != nil {
			n.Dates = append(n.Dates, f)
		}
	}
}

func (f *Field) link(n *Node, index int) {
	f.Node, f.Index, f.Bit = n, index, 1<<index
	f.Path, f.Title = n.Path+"."+f.ID, lang.Labelled(f.Called.Or(f.Name), n.Label+" "+f.Number())
	length := strings.TrimLeft(f.Format, "an")
	class := strings.TrimSuffix(f.Format, length)
	f.MaxLength, _ = strconv.Atoi(strings.TrimPrefix(length, ".."))
	if !strings.HasPrefix(length, "..") {
		f.MinLength = f.MaxLength
	}
	switch {
	case len(f.Codes) > 0:
		f.Reading = AsCode
	case f.Kind == KindNumber || class == "n":
		f.Reading = AsNumber
	case f.MaxLength <= calc.MaxPacked:
		f.Reading = AsShort
	}
	f.LettersOnly = class == "a"
	for _, code := range f.Codes {
		f.Packed = append(f.Packed, calc.Pack([]byte(code.Value)))
	}
}

// relate ties a field to the others of its composite.
func (f *Field) relate() {
	fields := f.Node.Fields
	for i := range fields {
		if other := &fields[i]; other.Position == f.Position {
			f.Composite |= other.Bit
			if f.Kind == KindDate && other.Kind == KindDateFormat {
				f.DateFormat, f.Reading = other, AsDate
			}
		}
	}
	f.Run = f.Bit
	for i := f.Index + 1; i < len(fields) && fields[i].Repeat; i++ {
		f.Run |= fields[i].Bit
	}
}

// ComponentIndex counts the field's place in its composite from 0.
func (f *Field) ComponentIndex() int { return max(f.Component-1, 0) }

// Number returns the element's number without the suffix that makes its path unique.
func (f *Field) Number() string {
	number, _, _ := strings.Cut(f.ID, "#")
	return number
}

// FitsLength reports whether the format allows that many characters or digits.
func (f *Field) FitsLength(length int) bool { return length <= f.MaxLength && length >= f.MinLength }

// CodeIndex returns the place of a code in the MIG's list, or Unlisted.
func (f *Field) CodeIndex(code []byte) int {
	if len(code) <= calc.MaxPacked {
		return slices.Index(f.Packed, calc.Pack(code))
	}
	return slices.IndexFunc(f.Codes, func(listed Code) bool { return listed.Value == string(code) })
}

// Positions counts a segment's elements up to the last that is used.
func (n *Node) Positions() int {
	if len(n.Fields) == 0 {
		return 0
	}
	return n.Fields[len(n.Fields)-1].Position
}

// Components counts the components of a segment's widest composite, up to the last that is used.
func (n *Node) Components() int { return n.stride }

// Field returns the field in a place, or nil. Both numbers count from 0.
func (n *Node) Field(position, component int) *Field {
	place := uint(position*n.stride + component)
	if component >= n.stride || place >= uint(len(n.places)) {
		return nil
	}
	return n.places[place]
}

// FieldAt returns the field that a value of a segment stands in, or nil.
func (n *Node) FieldAt(span scan.Span) *Field { return n.Field(int(span.Element), int(span.Component)) }
