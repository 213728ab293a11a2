package main

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// paddedJSON returns the path of a valid message as JSON, with that many blanks after it.
func paddedJSON(t *testing.T, blanks int) string {
	t.Helper()
	var text bytes.Buffer
	if code := run(t.Context(), []string{"to-json", samples + "/payment.edi"}, nil, &text, io.Discard); code != exitOK {
		t.Fatalf("to-json exits with %d", code)
	}
	text.WriteString(strings.Repeat(" ", blanks))
	path := filepath.Join(t.TempDir(), "payment.json")
	if err := os.WriteFile(path, text.Bytes(), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestFromJSONDoesNotHoldAPlainFile(t *testing.T) {
	const size = 16 << 20
	path := paddedJSON(t, size)
	stdin, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer stdin.Close()
	for _, name := range []string{path, "-"} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		code := run(t.Context(), []string{"from-json", name}, stdin, io.Discard, io.Discard)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; code != exitOK || taken > size/2 {
			t.Errorf("%s: exit code %d, and %d bytes were allocated for a file of %d", name, code, taken, size)
		}
	}
}
