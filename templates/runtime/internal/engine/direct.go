package engine

import (
	"encoding/binary"
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// This file is the fast way through a message. It scans, matches and fills in one pass over the bytes,
// for segments that are written plainly, fit the MIG and come where they may. It reports nothing:
// at any other segment it stops, and the scanner, match and fill, which define the behaviour, take over.

// utcEnding is how nearly every date ends.
const utcEnding = "?+00:303'"

// readDirectly takes as many segments as it can from the scanner's buffer.
func (r *run) readDirectly() {
	const wordLength = 8
	window := r.scanner.Window()
	for text := window.Text; len(text) > wordLength && !r.stopped; {
		if text[0] <= ' ' {
			if text = r.scanner.SkipSpace(text); len(text) <= wordLength {
				return
			}
		}
		next := r.successorAt(binary.LittleEndian.Uint64(text), text)
		if next == nil {
			return
		}
		r.enter(next.node)
		r.last = next.segment
		it := &r.items[next.segment.id]
		length := r.readValues(it, text, window)
		if length == 0 {
			clear(it.values)
			r.entered = next.segment
			return
		}
		r.segmentNumber++
		it.number, it.start = r.segmentNumber, r.scanner.Skip(length+1)
		r.keepText(it, text, length)
		text = text[length+1:]
	}
}

// successorAt returns the successor of the last segment that a text starts with, if it may come now.
func (r *run) successorAt(word uint64, text []byte) *successor {
	successors := r.last.successors
	for i := range successors {
		next := &successors[i]
		if word&next.mask != next.word || !isSeparator[text[next.segment.prefixLength]] {
			continue
		}
		for _, id := range next.after {
			if r.seen[id].count == 0 {
				return nil
			}
		}
		if n := next.node; (r.seen[n.id].count > 0 || n.rivals != nil) && !r.hasRoom(n) {
			return nil
		}
		return next
	}
	return nil
}

var isSeparator = [256]bool{'+': true, ':': true, '\'': true}

// keepText copies a segment into the run's text. A short one is copied as a block, which needs no call.
func (r *run) keepText(it *Item, text []byte, length int) {
	const block = 32
	start := len(r.text)
	if spare := r.text[start:cap(r.text)]; length <= block && len(spare) >= block && len(text) >= block {
		copied := [block]byte(text)
		*(*[block]byte)(spare) = copied
		r.text = r.text[:start+length]
	} else {
		r.text = append(r.text, text[:length]...)
	}
	it.text, it.textEnd, it.shifts, it.shiftsEnd = uint32(start), uint32(start+length), 0, 0
}

// readValues fills an empty item from a text that starts with its prefix and ends with a terminator.
// It returns the segment's length without the terminator, or 0 if the segment is not plain or breaks the MIG.
func (r *run) readValues(it *Item, text []byte, window scan.Window) int {
	n, values, base := it.node, it.values, uint32(len(r.text))
	i, position, component, present := n.prefixLength, -1, 0, uint64(0)
	if n.prefixValue.flags != 0 {
		values[0] = n.prefixValue
		values[0].start += base
		position, present = 0, 1
	}
	for text[i] != '\'' {
		switch text[i] {
		case '+':
			position, component = position+1, 0
		case ':':
			component++
		default:
			return 0
		}
		if i++; isSeparator[text[i]] {
			continue
		}
		f := n.field(position, component)
		if f == nil {
			return 0
		}
		v, start := &values[f.index], i
		switch f.reader {
		case readText:
			for window.IsData(text[i]) {
				i++
			}
			if !f.fitsLength(i-start) || f.lettersOnly {
				return 0
			}
		case readNumber:
			units, scale, digits, length := scanNumber(text[i:], r.syntax.Decimal)
			if digits == 0 || digits > maxUnitDigits || !f.fitsLength(digits) {
				return 0
			}
			v.units, v.scale, i = units, uint8(scale), i+length
		case readDate:
			length := it.readDate(f, text[i:], base+uint32(i))
			if length == 0 {
				return 0
			}
			i, present = i+length, present|f.bit|f.format.bit
			continue
		default:
			var code Packed
			for ; window.IsData(text[i]); i++ {
				code = code<<8 | Packed(text[i])
			}
			index := f.quickIndex(code, i-start)
			if index == unlisted {
				return 0
			}
			v.units = codeUnits(code, index)
		}
		v.start, v.length, v.flags = base+uint32(start), uint16(i-start), wellFormed
		present |= f.bit
	}
	it.present, it.faulty, it.surplus = present, 0, false
	return i
}

// quickIndex returns a code's place in the MIG's list, 0 for a short text that fits, or unlisted.
func (f *field) quickIndex(code Packed, length int) int {
	switch {
	case length > maxPacked || length == 0:
		return unlisted
	case f.reader == readCode:
		return slices.Index(f.packed, code)
	case f.fitsLength(length) && !f.lettersOnly:
		return 0
	}
	return unlisted
}

// readDate fills a date in UTC and its format from the rest of a segment, and returns the length of both, or 0.
func (it *Item) readDate(f *field, text []byte, start uint32) int {
	const digits, zone, format = len("CCYYMMDDHHMM"), len("?+00"), len("303")
	if len(text) < digits+len(utcEnding) || string(text[digits:digits+len(utcEnding)]) != utcEnding || f.utcFormat == 0 {
		return 0
	}
	stamp, ok := calendar.ParseUTC((*[digits]byte)(text))
	if !ok {
		return 0
	}
	it.values[f.index] = value{units: int64(dateOf(stamp)), start: start, length: uint16(digits + zone), flags: wellFormed | released}
	it.values[f.index+1] = value{units: f.utcFormat, start: start + uint32(digits+zone+1), length: uint16(format), flags: wellFormed}
	return digits + zone + 1 + format
}
