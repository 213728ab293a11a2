// Package journal holds a text of any length in bounded memory.
package journal

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
)

// mostHeld is how much a journal keeps in memory.
const mostHeld = 128 << 10

// A Journal is a text that grows at its end. All but its latest part moves to a temporary file. The zero value is empty.
// After a failure it takes nothing more, and Err tells.
type Journal struct {
	file  *os.File
	moved int64
	held  []byte
	err   error
}

// Add appends a text.
func (j *Journal) Add(text string) {
	j.makeRoom(len(text))
	j.held = append(j.held, text...)
}

// Write appends p.
func (j *Journal) Write(p []byte) (int, error) {
	j.makeRoom(len(p))
	j.held = append(j.held, p...)
	return len(p), j.Err()
}

// Take moves the whole text of another journal to the end of this one.
func (j *Journal) Take(other *Journal) {
	if other.moved > 0 {
		_, err := io.Copy(j, io.NewSectionReader(other.file, 0, other.moved))
		j.fail(err)
	}
	j.makeRoom(len(other.held))
	j.held = append(j.held, other.held...)
	j.fail(other.err)
	other.Clear()
}

func (j *Journal) makeRoom(size int) {
	if len(j.held)+size <= mostHeld {
		return
	}
	if j.file == nil && j.err == nil {
		if j.file, j.err = os.CreateTemp("", "reply-"); j.err == nil {
			_ = os.Remove(j.file.Name()) // so that it vanishes however the process ends; where that is refused, Close removes it
		}
	}
	if j.err == nil {
		n, err := j.file.WriteAt(j.held, j.moved)
		j.moved, j.err = j.moved+int64(n), err
	}
	j.held = j.held[:0]
}

func (j *Journal) fail(err error) {
	if j.err == nil {
		j.err = err
	}
}

// Err returns the first failure of the temporary file.
func (j *Journal) Err() error {
	if j.err != nil {
		return fmt.Errorf("keeping replies in a temporary file: %w", j.err)
	}
	return nil
}

// Len returns the length of the text.
func (j *Journal) Len() int64 { return j.moved + int64(len(j.held)) }

// Clear makes the text empty.
func (j *Journal) Clear() { j.moved, j.held = 0, j.held[:0] }

// ReadAt implements [io.ReaderAt].
func (j *Journal) ReadAt(p []byte, offset int64) (n int, err error) {
	if j.err != nil {
		return 0, j.Err()
	}
	if offset < j.moved {
		if n, err = j.file.ReadAt(p[:min(int64(len(p)), j.moved-offset)], offset); err != nil {
			return n, err
		}
	}
	if from := offset + int64(n) - j.moved; from >= 0 && from < int64(len(j.held)) {
		n += copy(p[n:], j.held[from:])
	}
	if n < len(p) {
		return n, io.EOF
	}
	return n, nil
}

// Lines returns a scanner of the text as it is now.
func (j *Journal) Lines() *bufio.Scanner { return bufio.NewScanner(io.NewSectionReader(j, 0, j.Len())) }

// Close gives up the text and the temporary file. Reading then fails.
func (j *Journal) Close() error {
	file := j.file
	*j = Journal{err: os.ErrClosed}
	if file == nil {
		return nil
	}
	err := file.Close()
	if removal := os.Remove(file.Name()); !errors.Is(removal, os.ErrNotExist) {
		err = errors.Join(err, removal)
	}
	return err
}
