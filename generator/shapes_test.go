package generator_test

import (
	"bytes"
	"errors"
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
// Those of its codec also import the structs of one type.
func TestTheRuntimeHasTheTablesOfTheShapes(t *testing.T) {
	const folder = "../templates/runtime/internal/testdata"
	specs, err := spec.LoadAll("../testdata/shapes")
	if err != nil {
		t.Fatal(err)
	}
	files, err := generator.Generate(specs, templates.RuntimePath)
	if err != nil {
		t.Fatal(err)
	}
	if *updateShapes {
		if err := errors.Join(os.RemoveAll(folder+"/tables"), os.RemoveAll(folder+"/structs")); err != nil {
			t.Fatal(err)
		}
	}
	for name, content := range files {
		var path string
		switch {
		case strings.HasPrefix(name, "internal/tables/"):
			path = filepath.Join(folder, strings.TrimPrefix(name, "internal/"))
		case strings.HasPrefix(name, "versions") && strings.HasSuffix(name, ".go"):
			path = filepath.Join(folder, "structs", name)
			content = bytes.ReplaceAll(content, []byte("/internal/tables/"), []byte("/internal/testdata/tables/"))
		default:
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
