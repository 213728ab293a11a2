// Package scan splits an EDIFACT file into segments while streaming it.
//
// It reads files as they arrive in practice: wrapped, indented, padded, packed
// with gzip, or saved as UTF-8 or UTF-16. Segments always come out in
// ISO 8859-1, with positions that refer to the file as it is.
//
// There are two paths. The slow one (slow.go) reads character by character and
// defines the behaviour. The fast one (fast.go) takes ordinary segments
// straight from the buffer, and leaves every other to the slow one.
package scan

import "io"

// bufferSize lets a uint16 index the buffer without a bounds check.
const bufferSize = 1 << 16

// A Scanner reads segments. The zero value is ready for Reset. It holds its
// buffers and is large, so reuse it and do not copy it.
type Scanner struct {
	Segment Segment // the segment that Scan found last
	Syntax  Syntax  // the service characters of that segment

	state
	lexicon lexicon // derived from Syntax and the encoding

	// The slow path builds its segments here.
	text   []byte
	values []Span
	shifts []Shift

	// The fast path needs only these. Their tails let it load whole words.
	spans [256]Span
	marks [bufferSize/8 + 16]byte // one bit for each byte of buf that may be special
	buf   [bufferSize + block]byte
}

// state is the part of a Scanner that Reset clears.
type state struct {
	pos, end  int   // buf[pos:end] is read but not scanned
	marked    int   // marks are valid from pos up to here; 0 shuts the fast path
	reach     int   // how far to mark ahead next time
	base      int64 // the offset of buf[0] in the file
	line      int32
	lineStart int // the column of buf[pos] is pos-lineStart+1

	// windowEnd is the offset after the last terminator among the windowRead bytes read so far.
	windowEnd, windowRead int64

	input    input
	gapLimit int64 // the offset by which the slow path must have found a segment
	filler   int64 // how much of MaxGap earlier gaps have used up
	encoding encoding
	doubt    Fault // the first character that may be either UTF-8 or ISO 8859-1
	doubtEnd int64 // the offset after the latest such character
	stage    stage
	stopped  bool
	err      error
	report   func(Fault)
	reported uint32 // the set of kinds that faultOnce has reported
}

// A stage says where in the file the scanner is.
type stage uint8

const (
	unopened stage = iota // nothing has been read
	atStart               // before the first segment or UNA
	inside                // in an interchange, or a message without one
	afterUNZ              // another interchange may follow
)

// Reset makes s read from r and pass each fault to report, which may be nil.
// Reset(nil, nil) drops all references to the caller's values.
func (s *Scanner) Reset(r io.Reader, report func(Fault)) {
	s.state = state{line: 1, reach: block, report: report, stopped: r == nil}
	s.input = input{file: file{reader: r}, limit: MaxPlain}
	s.Segment = Segment{}
	s.setSyntax(defaultSyntax)
}

// detour takes over where the fast path has run out of marks or met something odd.
func (s *Scanner) detour() bool {
	if s.stage == unopened && !s.stopped {
		s.open()
	}
	if s.markAhead() {
		return s.Scan()
	}
	return s.scanSlow()
}

// Err returns the failure of the underlying reader that ended scanning, if any.
// Damaged gzip data is not an error but a fault.
func (s *Scanner) Err() error { return s.err }

// End returns the position up to which the file has been scanned.
func (s *Scanner) End() Position {
	return Position{Offset: s.base + int64(s.pos), Line: s.line, Column: int32(s.pos - s.lineStart + 1)}
}

func (s *Scanner) stop() {
	s.stopped, s.marked = true, 0
}
