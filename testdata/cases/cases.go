// Package cases gives tests the conformance cases and large messages.
package cases

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
)

// A Case is a file with its right verdict.
type Case struct {
	Name, Why string
	EDI       []byte
	Expect    Expect
}

// Expect is explained in the README of the conformance folder.
type Expect struct {
	Valid, Clean       bool
	Tag, Code          string
	Segment            int
	Conditions         []string
	Warning, Undecided string
}

// Path returns the path of a file under testdata.
func Path(parts ...string) string {
	return filepath.Join(append([]string{top, "testdata"}, parts...)...)
}

// top is the top of the repository. It is found from the working directory, since a build with -trimpath knows no source paths.
var top = func() string {
	folder, _ := os.Getwd()
	for folder != filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
		folder = filepath.Dir(folder)
	}
	return folder
}()

// Load reads the cases of the named sets, such as "remadv".
func Load(tb testing.TB, sets ...string) []Case {
	tb.Helper()
	var cases []Case
	for _, set := range sets {
		cases = append(cases, LoadFile(tb, Path("conformance", set+".jsonl"))...)
	}
	return cases
}

// LoadFile reads the cases of one file.
func LoadFile(tb testing.TB, path string) []Case {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	var cases []Case
	for line := range bytes.Lines(data) {
		var c struct {
			Name, Why, EDI string
			Expect         Expect
		}
		if err := json.Unmarshal(line, &c); err != nil {
			tb.Fatalf("%s: %v", path, err)
		}
		cases = append(cases, Case{Name: c.Name, Why: c.Why, EDI: Latin1(c.EDI), Expect: c.Expect})
	}
	return cases
}

// Latin1 encodes a text in ISO 8859-1.
func Latin1(text string) []byte {
	encoded := make([]byte, 0, len(text))
	for _, c := range text {
		encoded = append(encoded, byte(c))
	}
	return encoded
}
