package term

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		"Rück\u00a0∧ \"a\\b\" \ufffd": "Rück\u00a0∧ \"a\\b\" \ufffd",
		"a\x1b[2Jb":                   `a\x1b[2Jb`,
		"\r\n\t\x7f\u009b\x9b":        `\r\n\t\x7f\u009b\x9b`,
		"a\u202eb\u2066\u2028":        `a\u202eb\u2066\u2028`,
	} {
		if got := Safe(text); got != want {
			t.Errorf("Safe(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestStyle(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "output"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	for _, w := range []io.Writer{file, io.Discard} {
		if got := StyleFor(w).Red("a"); got != "a" {
			t.Errorf("a %T gets %q, want plain text", w, got)
		}
	}
	if got, want := (Style{colour: true}).Red("a"), "\x1b[31ma\x1b[0m"; got != want {
		t.Errorf("a terminal gets %q, want %q", got, want)
	}
}
