// Package spool holds a large text in memory without ever copying it to grow.
package spool

import "io"

const chunkSize = 256 << 10

// A Spool is a buffer of chunks. Its zero value is empty.
type Spool struct {
	chunks [][]byte // all but the last are full
}

// Write appends p. It never fails.
func (s *Spool) Write(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		if len(s.chunks) == 0 {
			s.chunks = append(s.chunks, nil) // most texts are small
		} else if len(s.chunks[len(s.chunks)-1]) == chunkSize {
			s.chunks = append(s.chunks, make([]byte, 0, chunkSize))
		}
		last := &s.chunks[len(s.chunks)-1]
		n := min(len(rest), chunkSize-len(*last))
		*last, rest = append(*last, rest[:n]...), rest[n:]
	}
	return len(p), nil
}

// ReadAt implements [io.ReaderAt].
func (s *Spool) ReadAt(p []byte, offset int64) (int, error) {
	n := 0
	for n < len(p) {
		at := offset + int64(n)
		chunk, start := int(at/chunkSize), int(at%chunkSize)
		if chunk >= len(s.chunks) || start >= len(s.chunks[chunk]) {
			return n, io.EOF
		}
		n += copy(p[n:], s.chunks[chunk][start:])
	}
	return n, nil
}

// WriteTo writes the whole text to w.
func (s *Spool) WriteTo(w io.Writer) (int64, error) {
	var total int64
	for _, chunk := range s.chunks {
		n, err := w.Write(chunk)
		if total += int64(n); err != nil {
			return total, err
		}
	}
	return total, nil
}
