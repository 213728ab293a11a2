package scan

import (
	"bytes"
	"unicode"
)

// A draft is what the slow path knows about the segment that it is building in
// s.text. A fault of kind 0 has not occurred.
type draft struct {
	start    Position
	due      Position // where the next character stands unless there is a shift
	released bool     // the last character was a release character
	wrap     Position // the first line break

	control, unencodable, needless Fault

	quote       Fault // the latest character that may be meant as a terminator
	quoteEnd    int   // the length of s.text after it
	typographic Fault // the first such character that a tag follows
}

// scanSlow advances to the next segment that is to be delivered.
func (s *Scanner) scanSlow() bool {
	from := s.End().Offset
	s.gapLimit = from + MaxGap - s.filler
	for !s.stopped {
		before := s.stage
		if s.scanOne() {
			// This is generous to any real layout, in any encoding.
			fair := int64(8*len(s.text) + 256)
			s.filler = max(0, s.filler+s.End().Offset-from-fair)
			return true
		}
		if before == atStart && s.markAhead() {
			return s.Scan() // that was UNA, and the fast path is open now
		}
	}
	return false
}

// scanOne reads one segment, character by character. It returns false if that
// is not one to deliver: UNA, a faulty one, or none at all.
func (s *Scanner) scanOne() bool {
	s.text, s.shifts = s.text[:0], s.shifts[:0]
	var d draft
	c, at := s.skipGap(&d)
	switch {
	case c == endOfData:
		if s.stage == atStart {
			s.fault(Fault{Kind: Empty, Position: Position{Line: 1, Column: 1}})
		}
		s.stop()
		return false
	case c == rune(s.Syntax.Terminator) && s.stage != atStart:
		s.fault(Fault{Kind: EmptySegment, Position: at})
		return false
	case s.stage == afterUNZ:
		s.setSyntax(defaultSyntax)
	}
	d.start, d.due = at, at
	return s.readSegment(&d, c, at) && s.deliver(&d)
}

// skipGap skips what stands between segments, and returns the character after it.
func (s *Scanner) skipGap(d *draft) (rune, Position) {
	var padding Fault
	for {
		if s.stage != inside {
			s.followMark()
		}
		c, at := s.next()
		switch {
		case c == rune(s.Syntax.Terminator) && c != '\n':
		case isSpace(c):
			continue
		case isPadding(c) && s.stage != atStart:
			if padding.Kind == 0 {
				padding = Fault{Kind: Control, Position: at, Char: c}
			}
			continue
		}
		if padding.Kind != 0 && (c == endOfData || s.stage == afterUNZ) {
			s.faultOnce(Padding, padding.Position)
		} else {
			d.control = padding
		}
		return c, at
	}
}

// readSegment reads from c up to the terminator, and reports whether it got there.
func (s *Scanner) readSegment(d *draft, c rune, at Position) bool {
	for ; c != endOfData; c, at = s.next() {
		switch {
		case c == rune(s.Syntax.Terminator) && !d.released && s.stage != atStart:
			s.track(d, at)
			return true
		case c == '\n' && s.Syntax.Terminator != '\n':
			if d.wrap.Line == 0 {
				d.wrap = at
			}
			continue
		case len(s.text) == MaxSegment:
			s.abandon(d, SegmentTooLong)
			return false
		}
		s.add(d, c, at)
		if s.stage != inside && !s.checkHeader(d) {
			return false
		}
	}
	if d.quote.Kind != 0 && d.typographic.Kind == 0 && len(s.afterQuote(d)) == 0 {
		d.typographic = d.quote
	}
	s.abandon(d, CutOff)
	return false
}

// track notes a shift if the next character of the text is not where it is due.
func (s *Scanner) track(d *draft, at Position) {
	if at != d.due {
		s.shifts = append(s.shifts, Shift{At: uint32(len(s.text)), Position: at})
	}
	d.due = at.plus(1)
}

// add appends a character to the segment's text.
func (s *Scanner) add(d *draft, c rune, at Position) {
	s.track(d, at)
	b := byte(c)
	if c > unicode.MaxLatin1 {
		b = s.Syntax.standIn()
	}
	if d.released && !s.Syntax.isService(b) && d.needless.Kind == 0 {
		d.needless = Fault{Kind: NeedlessRelease, Position: Locate(d.start, s.shifts, len(s.text)-1), Char: rune(s.Syntax.Release)}
	}
	if d.released || !s.Syntax.isService(b) {
		d.released = false
		if c < ' ' || c > '~' || c == '`' {
			d.inspect(c, at, len(s.text))
		}
	} else if d.released = s.Syntax.releases(b); b == s.Syntax.Element && d.quote.Kind != 0 {
		if d.typographic.Kind == 0 && isTag(s.afterQuote(d)) {
			d.typographic = d.quote
		}
		d.quote = Fault{}
	}
	s.text = append(s.text, b)
}

// inspect notes what may be wrong with a character of data, Text[index].
func (d *draft) inspect(c rune, at Position, index int) {
	if isControl(c) && d.control.Kind == 0 {
		d.control = Fault{Kind: Control, Position: at, Char: c}
	}
	if c > unicode.MaxLatin1 && d.unencodable.Kind == 0 {
		d.unencodable = Fault{Kind: Unencodable, Position: at, Char: c}
	}
	if isCurly(c) || isAccent(c) {
		d.quote, d.quoteEnd = Fault{Kind: Typographic, Position: at, Char: fromWindows(c)}, index+1
	}
}

func (s *Scanner) afterQuote(d *draft) []byte {
	return bytes.TrimSpace(s.text[d.quoteEnd:])
}

// abandon reports a segment without an end. Typographic terminators are the
// likelier cause, if it has any.
func (s *Scanner) abandon(d *draft, kind FaultKind) {
	if d.typographic.Kind != 0 {
		s.fault(d.typographic)
		return
	}
	s.fault(Fault{Kind: kind, Position: d.start, Text: excerpt(s.text)})
}

func (s *Scanner) reportWrap(d *draft) {
	if d.wrap.Line != 0 {
		s.faultOnce(Wrapped, d.wrap)
	}
}

// deliver reports the faults of a complete segment, and makes it the current
// one unless it is to be skipped.
func (s *Scanner) deliver(d *draft) bool {
	// An accent is legal data, so in a segment that has its end it proves nothing.
	if isCurly(d.typographic.Char) {
		s.fault(d.typographic)
		return false
	}
	s.stage = inside
	s.reportWrap(d)
	tag, _, _ := bytes.Cut(s.text, []byte{s.Syntax.Element})
	if !isTag(tag) {
		s.fault(Fault{Kind: BadTag, Position: d.start, Text: excerpt(s.text)})
		return false
	}
	s.values = Split(s.values[:0], s.text, s.Syntax)
	s.Segment = Segment{Tag: TagOf(string(tag)), Text: s.text, Values: s.values, Start: d.start, Shifts: s.shifts}
	for _, f := range [...]*Fault{&d.control, &d.unencodable, &d.needless} {
		if f.Kind != 0 {
			s.fault(*f)
		}
	}
	if at, meant := FindGarbled(s.text); at >= 0 && d.unencodable.Kind == 0 {
		s.fault(Fault{Kind: Garbled, Position: Locate(d.start, s.shifts, at), Char: meant})
	}
	if s.Segment.Tag == UNZ {
		s.endInterchange()
	}
	return true
}
