package generator_test

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates"
)

var updateShapes = flag.Bool("shapes", false, "write the tables of the invented specs that the runtime's tests use")

// The runtime's tests import the tables of testdata/shapes, generated for the runtime's own import path.
func TestTheRuntimeHasTheTablesOfTheShapes(t *testing.T) {
	const folder = "../templates/runtime/internal/testdata/tables"
	specs, err := spec.LoadAll("../testdata/shapes")
	if err != nil {
		t.Fatal(err)
	}
	files, err := generator.Generate(specs, templates.RuntimePath)
	if err != nil {
		t.Fatal(err)
	}
	if *updateShapes {
		if err := os.RemoveAll(folder); err != nil {
			t.Fatal(err)
		}
	}
	for name, content := range files {
		name, isTable := strings.CutPrefix(name, "internal/tables/")
		path := filepath.Join(folder, name)
		if !isTable {
			continue
		}
		if *updateShapes {
			if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
				t.Fatal(err)
			}
			if err := os.WriteFile(path, content, 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if saved, _ := os.ReadFile(path); !bytes.Equal(saved, content) {
			t.Errorf("%s is out of date; run go generate ./...", path)
		}
	}
}

func TestCheckingLinksNoCodeForStructs(t *testing.T) {
	t.Parallel()
	s, _, err := spec.Load("../testdata/shapes/series/1")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := runInModule(t, "link.go.txt", nil, s), "\"lib/internal/tables/series1.when1\"\n\"\"\n\"\"\n"; got != want {
		t.Errorf("the program holds\n%s", got)
	}
}
