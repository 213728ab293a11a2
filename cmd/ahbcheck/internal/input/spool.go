package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
)

// spoolMemory is how much a spool holds before it writes to its file.
const spoolMemory = 256 << 10

// ErrTemporary marks the failure of a spool's file.
var ErrTemporary = errors.New("writing a temporary file")

// A Spool keeps bytes for later: a few in memory, more in a temporary file. The zero value is empty.
type Spool struct {
	file    *os.File
	written int64
	tail    []byte
}

// Write appends to the spool.
func (s *Spool) Write(data []byte) (int, error) {
	if len(s.tail)+len(data) <= spoolMemory {
		s.tail = append(s.tail, data...)
	} else if err := s.spill(data); err != nil {
		return 0, fmt.Errorf("%w: %w", ErrTemporary, err)
	}
	return len(data), nil
}

// spill moves the tail to the file, and puts the data after it.
func (s *Spool) spill(data []byte) error {
	if s.file == nil {
		file, err := os.CreateTemp("", "ahbcheck-")
		if err != nil {
			return err
		}
		// Without a name the file vanishes however the process ends. Where that is refused, Close removes it.
		_ = os.Remove(file.Name())
		s.file = file
	}
	if _, err := s.file.WriteAt(s.tail, s.written); err != nil {
		return err
	}
	if _, err := s.file.WriteAt(data, s.Len()); err != nil {
		return err
	}
	s.written, s.tail = s.Len()+int64(len(data)), s.tail[:0]
	return nil
}

// Len returns how many bytes the spool holds.
func (s *Spool) Len() int64 { return s.written + int64(len(s.tail)) }

// ReadAt implements [io.ReaderAt].
func (s *Spool) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < s.written {
		n, err = s.file.ReadAt(p[:min(int64(len(p)), s.written-offset)], offset)
		if err != nil || n == len(p) {
			return n, err
		}
	}
	rest, err := bytes.NewReader(s.tail).ReadAt(p[n:], offset+int64(n)-s.written)
	return n + rest, err
}

// Reader reads from the start what has been written so far.
func (s *Spool) Reader() io.Reader { return s.Since(0).Reader() }

// A Section is a stretch of a spool. Several may be read at once, while nothing is written.
type Section struct {
	spool      *Spool
	start, end int64
}

// Since returns what has been written since the spool had that length.
func (s *Spool) Since(start int64) *Section { return &Section{s, start, s.Len()} }

// Reader reads the section from its start.
func (s *Section) Reader() io.Reader { return io.NewSectionReader(s.spool, s.start, s.end-s.start) }

// Close gives up the temporary file, if there is one.
func (s *Spool) Close() {
	if s.file != nil && !errors.Is(s.file.Close(), os.ErrClosed) {
		_ = os.Remove(s.file.Name()) // as a rule, it is gone already
	}
}
