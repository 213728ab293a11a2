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
		return withCloser(f.Content.Reader(), io.NopCloser(nil)), nil
	case f.Name == Stdin:
		return withCloser(stdin, io.NopCloser(nil)), nil
	}
	opened, err := os.Open(f.Name)
	if err != nil {
		return nil, err
	}
	return withCloser(Interruptible(ctx, opened), opened), nil
}

// seekable is content that can be read at any place. JSON that is not must be held in memory.
type seekable interface {
	io.ReadSeeker
	io.ReaderAt
}

// withCloser gives content a Close method, and keeps it seekable if it is.
func withCloser(content io.Reader, closer io.Closer) io.ReadCloser {
	if content, ok := content.(seekable); ok {
		return struct {
			seekable
			io.Closer
		}{content, closer}
	}
	return struct {
		io.Reader
		io.Closer
	}{content, closer}
}

// Repeatable reports whether the file can be read more than once.
func (f File) Repeatable() bool {
	if f.Content != nil || f.Err != nil || f.Name == Stdin {
		return f.Content != nil
	}
	info, err := os.Stat(f.Name)
	return err == nil && info.Mode().IsRegular()
}
