package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
)

// A silentInput cancels a context when it is read, and then waits like a terminal at which nobody types.
type silentInput struct {
	cancel func()
	end    <-chan struct{}
}

func (s silentInput) Read([]byte) (int, error) {
	s.cancel()
	<-s.end
	return 0, io.EOF
}

func TestAnInterruptEndsTheWaitForInput(t *testing.T) {
	for _, line := range []string{"to-json -", "from-json -", "convert -", "-", "--facts - " + samples, "--invoices - " + samples} {
		ctx, cancel := context.WithCancel(t.Context())
		var stderr strings.Builder
		code := run(ctx, strings.Fields("--lang en "+line), silentInput{cancel, t.Context().Done()}, io.Discard, &stderr)
		if code != exitFailed || stderr.String() != "ahbcheck: interrupted\n" {
			t.Errorf("%s: exit code %d, %q", line, code, &stderr)
		}
	}
}

func TestAnInterruptEndsTheReadingOfAPath(t *testing.T) {
	pipe, silent, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	defer silent.Close()
	for name, path := range map[string]string{"plain file": paddedJSON(t, 0), "pipe": fmt.Sprint("/dev/fd/", pipe.Fd())} {
		t.Run(name, func(t *testing.T) {
			if _, err := os.Stat(path); err != nil {
				t.Skip("this system has no path for a pipe")
			}
			ctx, cancel := context.WithCancel(t.Context())
			cancel()
			var stdout, stderr strings.Builder
			code := run(ctx, []string{"--lang", "en", "from-json", path}, nil, &stdout, &stderr)
			if code != exitFailed || stdout.Len() > 0 || stderr.String() != "ahbcheck: interrupted\n" {
				t.Errorf("exit code %d, %q, %q", code, &stdout, &stderr)
			}
		})
	}
}
