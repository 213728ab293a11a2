package scan

// Limits on what a file may hold.
const (
	// MaxSegment is the most characters that one segment may have.
	MaxSegment = 64 << 10
	// MaxUnpacked is the most bytes that a gzip file may unpack to.
	MaxUnpacked = 512 << 20
	// Beyond FreelyUnpacked bytes, a gzip file may grow only MaxRatio times. Real
	// messages pack far less well, and this stops a bomb within a second.
	FreelyUnpacked, MaxRatio = 32 << 20, 200
	// MaxPlain is the most bytes that an uncompressed file may have. It keeps
	// lines and columns within their 32 bits.
	MaxPlain = 2<<30 - 2
	// MaxGap is the most bytes from the end of one delivered segment to the end
	// of the next; gaps far longer than their segments share it. It stops a gzip
	// bomb of white space early.
	MaxGap = 8 << 20
)

// A Fault is something wrong with the way a file is written or saved.
type Fault struct {
	Kind     FaultKind
	Position Position
	Char     rune   // the character at fault, if there is one
	Text     string // a short excerpt, where it helps
}

// A FaultKind says what is wrong.
type FaultKind uint8

// These faults are reported once per file, and of the last three only one.
const (
	Wrapped       FaultKind = iota + 1 // a line break inside a segment
	Padding                            // NUL or Ctrl-Z after the last segment
	ByteOrderMark                      // that of UTF-8
	UTF8                               // the file is saved as UTF-8
	UTF16                              // the file is saved as UTF-16
)

// These faults are reported at most once per segment, during the call of Scan
// that yields or skips it.
const (
	Control         FaultKind = iota + UTF16 + 1 // a control character in data
	Unencodable                                  // a character that ISO 8859-1 lacks; one byte stands in for it
	Garbled                                      // the bytes that UTF-8 has for Char, in a text that is read as ISO 8859-1
	NeedlessRelease                              // a release character before one that is no service character
	EmptySegment                                 // a terminator alone; skipped
	BadTag                                       // no tag at the start of a segment; skipped
)

// These faults are fatal.
const (
	Empty          FaultKind = iota + BadTag + 1 // nothing but white space
	NotEDIFACT                                   // Text names the format, such as "PDF", or is "" for other text
	TextBefore                                   // other text before UNA, UNB or UNH
	Typographic                                  // a curly apostrophe or an accent in place of the terminator
	BadUNA                                       // too few, unusable or repeated service characters
	CutOff                                       // the data ends inside a segment
	SegmentTooLong                               // over MaxSegment
	TooLarge                                     // over MaxPlain
	UnpacksTooFar                                // over MaxUnpacked, MaxRatio or maxInnerGzip
	LongGap                                      // over MaxGap
	BadGzip                                      // damaged or cut off
	NestedGzip                                   // more layers than maxGzipDepth
)

// Fatal reports whether scanning stops after a fault of this kind.
func (k FaultKind) Fatal() bool { return k >= Empty }

// InSegment reports whether a fault of this kind lies in the segment that Scan is about to yield.
func (k FaultKind) InSegment() bool { return Control <= k && k <= NeedlessRelease }

// ShowsInSegment reports whether a fault of this kind is one of the whole file, but first shows inside a segment.
func (k FaultKind) ShowsInSegment() bool { return k == Wrapped || k == UTF8 }

// fault reports f. Nothing is reported once scanning has stopped, so the first
// cause hides its consequences.
func (s *Scanner) fault(f Fault) {
	if s.stopped {
		return
	}
	if f.Kind.Fatal() {
		s.stop()
	}
	if s.report != nil {
		s.report(f)
	}
}

// faultOnce reports a fault unless the file has had one of that kind.
func (s *Scanner) faultOnce(kind FaultKind, at Position) {
	if s.reported&(1<<kind) == 0 {
		s.reported |= 1 << kind
		s.fault(Fault{Kind: kind, Position: at})
	}
}

// excerpt returns the start of text in UTF-8.
func excerpt(text []byte) string {
	const length = 32
	return Decode(text[:min(len(text), length)])
}
