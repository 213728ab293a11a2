package scan

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
)

const (
	gzipMagic    = "\x1f\x8b"
	maxGzipDepth = 3
	// maxInnerGzip bounds a gzip file inside another, which could otherwise keep
	// the scanner busy without ever yielding a byte.
	maxInnerGzip = MaxUnpacked / 16
)

var (
	errTooLarge = errors.New("too large")
	errLongGap  = errors.New("too much padding")
)

// input is where the bytes come from.
type input struct {
	file     file
	unpacker *unpacker // the innermost layer of gzip, or nil
	limit    int64     // the most bytes to take
	err      error     // why no more bytes will come; io.EOF at the regular end
}

// file remembers a failure of the caller's reader, to tell it from bad gzip data.
type file struct {
	reader io.Reader
	size   int64 // of what has been read
	err    error
}

func (f *file) Read(p []byte) (int, error) {
	if f.err != nil {
		return 0, f.err
	}
	for range 100 {
		n, err := f.reader.Read(p)
		f.size += int64(n)
		if f.err = err; n > 0 || err != nil {
			return n, err
		}
	}
	f.err = io.ErrNoProgress
	return 0, f.err
}

func (in *input) source() io.Reader {
	if in.unpacker != nil {
		return in.unpacker
	}
	return &in.file
}

// ahead returns the next n bytes without scanning them; fewer only at the end.
func (s *Scanner) ahead(n int) []byte {
	if s.end-s.pos < n {
		s.fill(n)
	}
	return s.buf[s.pos:min(s.pos+n, s.end)]
}

// fill reads until n bytes are ahead or the input ends.
func (s *Scanner) fill(n int) {
	in := &s.input
	if in.err != nil {
		return
	}
	s.end = copy(s.buf[:], s.buf[s.pos:s.end])
	s.base += int64(s.pos)
	s.lineStart -= s.pos
	s.pos, s.marked = 0, 0
	for s.end < n && in.err == nil {
		var read int
		read, in.err = in.source().Read(s.buf[s.end:bufferSize])
		s.end += read
		if limit := min(in.limit, max(FreelyUnpacked, MaxRatio*in.file.size)); s.base+int64(s.end) > limit {
			s.end, in.err = int(limit-s.base), errTooLarge
		}
	}
}

// exhausted is called when the last byte has been scanned. It stops the scanner
// if that is not the regular end of the file.
func (s *Scanner) exhausted() {
	switch in := &s.input; {
	case in.err == io.EOF:
	case in.file.err != nil && in.file.err != io.EOF:
		s.err = in.file.err
		s.stop()
	case in.err == errLongGap:
		s.fault(Fault{Kind: LongGap, Position: s.End()})
	case in.err == errTooLarge && in.unpacker != nil:
		s.fault(Fault{Kind: UnpacksTooFar, Position: s.End()})
	case in.err == errTooLarge:
		s.fault(Fault{Kind: TooLarge, Position: s.End()})
	default:
		s.fault(Fault{Kind: BadGzip, Position: s.End()})
	}
}

// unpack puts an unpacker before the buffer for each layer of gzip.
func (s *Scanner) unpack() {
	in := &s.input
	for depth := 0; string(s.ahead(len(gzipMagic))) == gzipMagic; depth++ {
		if depth == maxGzipDepth {
			s.fault(Fault{Kind: NestedGzip, Position: s.End()})
			return
		}
		if in.unpacker != nil {
			in.unpacker.left = maxInnerGzip
		}
		packed := io.MultiReader(bytes.NewReader(bytes.Clone(s.buf[:s.end])), in.source())
		in.unpacker = &unpacker{packed: bufio.NewReaderSize(packed, bufferSize/2), left: 2 * MaxUnpacked}
		in.limit, in.err, s.end = MaxUnpacked, nil, 0
	}
}

// An unpacker reads a series of gzip members. Unlike a bare gzip.Reader, it
// accepts the padding or line end that a transfer may have added after them.
type unpacker struct {
	packed   *bufio.Reader
	member   gzip.Reader
	inMember bool
	left     int64 // the bytes that it may still yield
	err      error
}

func (u *unpacker) Read(p []byte) (n int, err error) {
	for n == 0 && u.err == nil {
		if !u.inMember {
			u.inMember, u.err = true, u.nextMember()
		} else if n, u.err = u.member.Read(p); u.err == io.EOF {
			u.inMember, u.err = false, nil
		}
	}
	if u.left -= int64(n); u.left < 0 {
		u.err = errTooLarge
	}
	return n, u.err
}

// nextMember opens the next member, or returns io.EOF if there is none.
func (u *unpacker) nextMember() error {
	for range MaxGap {
		next, err := u.packed.Peek(1)
		if err != nil {
			return err
		}
		if c := rune(next[0]); !isSpace(c) && !isPadding(c) {
			err := u.member.Reset(u.packed)
			u.member.Multistream(false)
			return err
		}
		if _, err := u.packed.Discard(1); err != nil {
			return err
		}
	}
	return errLongGap
}
