package input

import (
	"context"
	"io"
	"os"
)

// Stdin is the name of standard input.
const Stdin = "-"

// A File is something to read, or the reason why it cannot be read.
type File struct {
	// Name starts with the path as it was typed.
	Name string
	Err  error
	// Content is set for a file that was handed over, and is not looked for under its name.
	Content *Section
}

// Open returns the file's content. Only standard input is read from stdin, which is not closed.
func (f File) Open(ctx context.Context, stdin io.Reader) (io.ReadCloser, error) {
	switch {
	case f.Err != nil:
		return nil, f.Err
	case f.Content != nil:
		return io.NopCloser(f.Content.Reader()), nil
	case f.Name == Stdin:
		return io.NopCloser(stdin), nil
	}
	opened, err := os.Open(f.Name)
	if err != nil {
		return nil, err
	}
	return struct {
		io.Reader
		io.Closer
	}{Interruptible(ctx, opened), opened}, nil
}

// Repeatable reports whether the file can be read more than once.
func (f File) Repeatable() bool {
	if f.Content != nil || f.Err != nil || f.Name == Stdin {
		return f.Content != nil
	}
	info, err := os.Stat(f.Name)
	return err == nil && info.Mode().IsRegular()
}
