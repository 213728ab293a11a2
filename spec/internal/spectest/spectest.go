// Package spectest gives tests a small spec of an invented message type, to be changed by a few edits.
package spectest

import (
	"embed"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

//go:embed testdata/*.yaml
var base embed.FS

// Edited returns the spec after edits, which are pairs of a text that occurs once in its files and the replacement.
func Edited(t testing.TB, edits ...string) *spec.Spec {
	t.Helper()
	return edited(t, base, "testdata/*", edits)
}

// Shape is like [Edited] for one of the specs in testdata/shapes, for tests of the packages right below spec.
func Shape(t testing.TB, name string, edits ...string) *spec.Spec {
	t.Helper()
	return edited(t, os.DirFS("../../testdata/shapes"), name+"/1/*", edits)
}

func edited(t testing.TB, folder fs.FS, pattern string, edits []string) *spec.Spec {
	t.Helper()
	names, err := fs.Glob(folder, pattern)
	if err != nil {
		t.Fatal(err)
	}
	texts := map[string]string{}
	for _, name := range names {
		content, err := fs.ReadFile(folder, name)
		if err != nil {
			t.Fatal(err)
		}
		texts[path.Base(name)] = string(content)
	}
	for i := 0; i < len(edits); i += 2 {
		count := 0
		for name, text := range texts {
			count += strings.Count(text, edits[i])
			texts[name] = strings.Replace(text, edits[i], edits[i+1], 1)
		}
		if count != 1 {
			t.Fatalf("%q occurs %d times in the spec", edits[i], count)
		}
	}
	files := map[string][]byte{}
	for name, text := range texts {
		files[name] = []byte(text)
	}
	s, err := spec.Parse("sample", files)
	if err != nil {
		t.Fatal(err)
	}
	return s
}
