package main

import (
	"context"
	"io"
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
