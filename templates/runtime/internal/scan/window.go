package scan

import (
	"bytes"
	"encoding/binary"
	"strings"
)

// A Window lets a caller that knows what comes next read ordinary segments straight from the buffer.
// It is a view of the scanner, and is valid from Open until the next Scan.
type Window Scanner

// Open returns the range of the buffer that may be read directly, which ends with a terminator.
// It is empty unless the file has the usual separators.
func (s *Scanner) Open() (w *Window, from, to int) {
	usual := defaultSyntax
	usual.Decimal = s.Syntax.Decimal
	if s.stopped || s.stage != inside || s.encoding >= inUTF16LE || s.Syntax != usual {
		return nil, 0, 0
	}
	if read := s.base + int64(s.end); read != s.windowRead {
		s.windowRead = read
		s.windowEnd = s.base + int64(s.pos+bytes.LastIndexByte(s.buf[s.pos:s.end], usual.Terminator)+1)
	}
	return (*Window)(s), s.pos, int(s.windowEnd - s.base)
}

// Find returns the place of a segment that has just been scanned, if it stands in the buffer as it is.
func (w *Window) Find(segment *Segment) (at int, isThere bool) {
	at = int(uint16(segment.Start.Offset - w.base))
	return at, &segment.Text[0] == &w.buf[at]
}

// Byte returns one byte of the buffer.
func (w *Window) Byte(at int) byte { return w.buf[uint16(at)] }

// Word returns eight bytes, the first in the lowest bits. Those beyond the window mean nothing.
func (w *Window) Word(at int) uint64 { return binary.LittleEndian.Uint64(w.buf[uint16(at):]) }

// From returns the buffer from a place on. It has at least 64 bytes.
func (w *Window) From(at int) []byte { return w.buf[uint16(at):] }

// IsData reports whether a byte stands for itself: it is no service character, and needs no decoding.
func (w *Window) IsData(c byte) bool { return w.lexicon.classes[c] == data }

// IsPlain reports whether the scanner takes a value as it is written, without a fault.
func (w *Window) IsPlain(value []byte) bool {
	for i := 0; i < len(value); i++ {
		// A released terminator might be taken for the end of a window.
		if value[i] == '?' && i+1 < len(value) && strings.IndexByte("+:?", value[i+1]) >= 0 {
			i++
		} else if !w.IsData(value[i]) {
			return false
		}
	}
	return !bytes.HasSuffix(value, []byte(" "))
}

// Position returns where a place in the current line is in the file.
func (w *Window) Position(at int) Position {
	return Position{Offset: w.base + int64(at), Line: w.line, Column: int32(at - w.lineStart + 1)}
}

// SkipSpace passes over line ends and indentation, and returns the place after them.
func (w *Window) SkipSpace(at, to int) int {
	w.pos = at
	(*Scanner)(w).skipSpace(to)
	return w.pos
}

// Close makes the scanner go on at a place between two segments.
func (w *Window) Close(at int) {
	// The caller will probably take over again soon, so it does not pay to mark far ahead.
	if at > w.marked {
		w.reach = block
	}
	w.pos = at
}

// Advance returns the position after some text of a window, which may have line ends between its segments.
func Advance(from Position, text []byte) Position {
	from.Offset += int64(len(text))
	if last := bytes.LastIndexAny(text, "\r\n"); last >= 0 {
		lines := bytes.Count(text, []byte("\n")) + bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
		from.Line, from.Column, text = from.Line+int32(lines), 1, text[last+1:]
	}
	from.Column += int32(len(text))
	return from
}
