package match

import (
	"bytes"
	"encoding/binary"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A piece is a part of a segment: a text that is known beforehand, and perhaps one value that is not.
type piece struct {
	// words and masks hold the start of the text, as its first bytes would be loaded.
	words, masks [2]uint64
	text         []byte
	// first and more are the values in the text.
	first fixedValue
	more  []fixedValue

	// read takes all after the first value. Where that is readMore, afterText takes what follows the text, if anything does.
	read, afterText reader
	field           *mig.Field
	value           *store.Value
	// format is that of a date, as if the date began the store's text.
	format fixedValue

	// next is the piece that must follow. Without one the segment ends, unless a place is set: from there on anything may come.
	next  *piece
	place *place
	item  *store.Item
}

// A reader takes a segment from the end of a piece's text on. It returns the place after the terminator, or 0 if the segment is not as expected.
type reader func(c *cursor, p *piece, at int) int

// A fixedValue is a value as if its text began the store's text, with its slot.
type fixedValue struct {
	slot  *store.Value
	value store.Value
}

func (v *fixedValue) put(start int) { *v.slot = v.value.Moved(start) }

// newPiece returns a piece that ends its segment.
func (m *Matcher) newPiece(it *store.Item, text []byte, values []fixedValue) piece {
	p := piece{text: text, first: fixedValue{slot: &m.unusedSlot}, item: it}
	if len(values) > 0 {
		p.first, p.more = values[0], values[1:]
	}
	p.setReader(nil)
	var start, mask [maxPrefix]byte
	for i := range copy(start[:], text) {
		mask[i] = 0xff
	}
	for i := range p.words {
		p.words[i], p.masks[i] = binary.LittleEndian.Uint64(start[8*i:]), binary.LittleEndian.Uint64(mask[8*i:])
	}
	return p
}

// fitsNothing makes a piece that no text starts with.
func (p *piece) fitsNothing() { p.words, p.masks = [2]uint64{1}, [2]uint64{} }

func (p *piece) fits(first, second uint64) bool {
	return (first&p.masks[0]^p.words[0])|(second&p.masks[1]^p.words[1]) == 0
}

// expect makes a value of a field follow the text, and picks its reader.
func (p *piece) expect(f *mig.Field) {
	switch p.field, p.value = f, &p.item.Values[f.Index]; {
	case f.Reading == mig.AsNumber && f.FitsLength(1) && f.FitsLength(shortDigits):
		p.setReader((*cursor).readAmount)
	case f.Reading == mig.AsText && !f.LettersOnly:
		p.setReader((*cursor).readID)
	default:
		p.setReader((*cursor).readAny)
	}
}

// expectDate makes a date in UTC follow the text, and end the segment with its format. It reports whether the field can hold that.
func (p *piece) expectDate(f *mig.Field) bool {
	format, utc := f.DateFormat, []byte(utcCode)
	if format == nil || format != f.Node.Field(f.Position-1, f.ComponentIndex()+1) || !f.FitsLength(utcLength-1) || format.CodeIndex(utc) == mig.Unlisted {
		return false
	}
	p.field, p.value = f, &p.item.Values[f.Index]
	p.setReader((*cursor).readDate)
	p.format = fixedValue{&p.item.Values[format.Index], store.Value{
		Units: store.CodeUnits(calc.Pack(utc), format.CodeIndex(utc)), Info: store.WrittenAt(utcLength+1, len(utc)),
	}}
	return true
}

// readPiece reads a segment from the start of one of its pieces on.
func (c *cursor) readPiece(p *piece, at int) int {
	if w := c.window; !p.fits(w.Word(at), w.Word(at+8)) {
		return 0
	}
	p.first.put(at + c.shift)
	return p.read(c, p, at+len(p.text))
}

// readMore takes what the two words and the first value leave of a text.
func (c *cursor) readMore(p *piece, at int) int {
	w, start := c.window, at-len(p.text)
	switch size := len(p.text); {
	case size <= maxPrefix:
	case size <= 2*maxPrefix:
		if last := (*[maxPrefix]byte)(p.text[size-maxPrefix:]); w.Word(at-16) != binary.LittleEndian.Uint64(last[:]) || w.Word(at-8) != binary.LittleEndian.Uint64(last[8:]) {
			return 0
		}
	case !bytes.HasPrefix(w.From(start), p.text):
		return 0
	}
	start += c.shift
	for _, v := range p.more {
		v.put(start)
	}
	if p.afterText == nil {
		return at
	}
	return p.afterText(c, p, at)
}

// setReader picks what follows the text. That is nil if the text ends its segment.
func (p *piece) setReader(read reader) {
	switch {
	case len(p.more) > 0 || len(p.text) > maxPrefix:
		p.read, p.afterText = (*cursor).readMore, read
	case read == nil:
		p.read = (*cursor).readNothing
	default:
		p.read = read
	}
}

func (*cursor) readNothing(_ *piece, after int) int { return after }

// readOn reads what follows the value of a piece.
func (c *cursor) readOn(p *piece, at int) int {
	switch {
	case p.next != nil:
		return c.readPiece(p.next, at)
	case c.window.Byte(at) == '\'':
		return at + 1
	case p.place != nil:
		return c.readFrom(p.item, p.place, at)
	}
	return 0
}
