package input

import (
	"context"
	"io"
	"os"
)

// Interruptible returns a reader that gives up waiting once the context is done. A plain file never waits, and is returned as it is.
func Interruptible(ctx context.Context, source io.Reader) io.Reader {
	if file, ok := source.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return source
		}
	}
	return &interruptible{ctx: ctx, source: source}
}

type interruptible struct {
	ctx    context.Context
	source io.Reader
	// buffer is its own, since a read that was given up may still write to it.
	buffer []byte
}

func (r *interruptible) Read(p []byte) (int, error) {
	if err := r.ctx.Err(); err != nil {
		return 0, err
	}
	if len(r.buffer) < len(p) {
		r.buffer = make([]byte, len(p))
	}
	var n int
	done := make(chan error, 1)
	go func(buffer []byte) {
		var err error
		n, err = r.source.Read(buffer)
		done <- err
	}(r.buffer[:len(p)])
	select {
	case err := <-done:
		return copy(p, r.buffer[:n]), err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}
