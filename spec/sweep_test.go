package spec_test

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/spec/importer"
	"github.com/ahbgen/ahbgen/spec/lint"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// TestAllShippedSpecs is the only test that loads them all, so what must hold for each belongs here.
// Other tests name the specs that they need, and neither break nor slow down when one is added.
func TestAllShippedSpecs(t *testing.T) {
	if testing.Short() {
		t.Skip("loads every shipped spec")
	}
	specs, err := spec.LoadAll()
	if err != nil {
		t.Fatal(err)
	}
	t.Run("embedded", func(t *testing.T) { checkAllAreEmbedded(t, specs) })
	t.Run("generated", func(t *testing.T) { checkGeneratedIsCurrent(t, specs) })
	t.Run("names", func(t *testing.T) { checkNamesAgree(t, specs) })
	t.Run("leftovers", func(t *testing.T) {
		if leftovers := spec.Leftovers(specs); len(leftovers) > 0 {
			t.Error(leftovers)
		}
	})
	for _, s := range specs {
		t.Run(s.Message+"-"+s.Version, func(t *testing.T) {
			t.Parallel()
			t.Run("model", func(t *testing.T) { checkSpec(t, s) })
			t.Run("english", func(t *testing.T) { checkNamesAreEnglish(t, s) })
			t.Run("words", func(t *testing.T) { checkWordsArePlain(t, s) })
			t.Run("lint", func(t *testing.T) { checkLintsClean(t, s) })
			t.Run("carried", func(t *testing.T) { checkSurvivesImport(t, s) })
			t.Run("rewritten", func(t *testing.T) { checkEqualsItsRewriting(t, s) })
			t.Run("samples", func(t *testing.T) { checkSamples(t, s) })
		})
	}
}

// folderOf returns the folder of a shipped spec, as seen from this package.
func folderOf(s *spec.Spec) string { return filepath.Join(strings.ToLower(s.Message), s.Version) }

func checkAllAreEmbedded(t *testing.T, specs []*spec.Spec) {
	var embedded, onDisk []string
	for _, s := range specs {
		embedded = append(embedded, folderOf(s))
	}
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		switch filepath.Base(path) {
		case "testdata":
			return fs.SkipDir
		case "mig.yaml":
			onDisk = append(onDisk, filepath.Dir(path))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(embedded)
	slices.Sort(onDisk)
	if diff := cmp.Diff(onDisk, embedded); diff != "" {
		t.Errorf("-on the disk +embedded:\n%s", diff)
	}
}

func checkGeneratedIsCurrent(t *testing.T, specs []*spec.Spec) {
	const folder = "../generated"
	want, err := generator.Generate(specs, "github.com/ahbgen/ahbgen/generated")
	if err != nil {
		t.Fatal(err)
	}
	for path, content := range want {
		if note := cases.DefaultNames.Find(content); note != nil {
			t.Errorf("%s: %s", path, note)
		}
	}
	committed := os.DirFS(folder)
	err = fs.WalkDir(committed, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasSuffix(path, "_test.go") || strings.Contains(path, "testdata/") {
			return err
		}
		if strings.HasSuffix(path, ".schema.json") {
			if _, err := jsonschema.NewCompiler().Compile(filepath.Join(folder, path)); err != nil {
				t.Error(err)
			}
		}
		got, err := fs.ReadFile(committed, path)
		if !bytes.Equal(got, want[path]) {
			t.Errorf("%s is stale or surplus; run go generate ./...", path)
		}
		delete(want, path)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range slices.Sorted(maps.Keys(want)) {
		t.Errorf("%s is missing; run go generate ./...", path)
	}
}

// checkNamesAgree demands that a Go name means the same in all versions of a type.
func checkNamesAgree(t *testing.T, specs []*spec.Spec) {
	// Only 2.6 lists its answer codes in the MIG.
	const exception = "REMADV Reason.Code"
	meanings := map[string]string{}
	for _, s := range specs {
		declarations, err := goapi.Declarations(s)
		if err != nil {
			t.Fatal(err)
		}
		for _, d := range declarations {
			key, meaning := s.Message+" "+d.Name, d.Type
			if d.Kind == "constant" {
				_, meaning, _ = strings.Cut(d.Path, "=")
			}
			if other, seen := meanings[key]; seen && other != meaning && key != exception {
				t.Errorf("%s is %s in %s, but %s before", key, meaning, s.Version, other)
			}
			meanings[key] = meaning
		}
	}
}

// checkNamesAreEnglish demands that the spec or a glossary has words for everything in findings.
func checkNamesAreEnglish(t *testing.T, s *spec.Spec) {
	for _, n := range s.Nodes {
		if n.Names.English == "" {
			t.Errorf("%s (%s) has no English words", n.Path, n.Name)
		}
		for _, e := range n.Values() {
			if e.Names.English == "" {
				t.Errorf("%s (%s) has no English words", e.Path, e.Name)
			}
		}
	}
}

func checkLintsClean(t *testing.T, s *spec.Spec) {
	// A type is shipped before its conditions are written. Those named here have them all, and must keep them.
	written := s.Message == "INVOIC" || s.Message == "REMADV"
	for _, f := range lint.Check(s, lint.Options{}) {
		if f.Severity != lint.Note && (written || f.Kind != "open-condition") {
			t.Errorf("%s %s %s %v: %s", f.Severity, f.Kind, f.Path, f.PIDs, f.Text)
		}
	}
}

// checkSurvivesImport demands that writing a spec again loses nothing that the model holds.
func checkSurvivesImport(t *testing.T, s *spec.Spec) {
	folder := t.TempDir()
	writeFolder(t, folder, map[string][]byte{"codes.csv": []byte("list,code\nE_9999,A01\n")})
	result, err := importer.Import(importer.Options{Base: s.Folder, Codes: filepath.Join(folder, "codes.csv")})
	if err != nil {
		t.Fatal(err)
	}
	for _, note := range result.Notes {
		if note.Severity == importer.Warning {
			t.Error(note)
		}
	}
	carried, err := spec.Parse("", result.Files)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(statements(s), statements(carried)); diff != "" {
		t.Errorf("-shipped +carried:\n%s", diff)
	}
}

// checkEqualsItsRewriting demands that diff sees no change in a spec itself, nor in one with other numbers and another order.
func checkEqualsItsRewriting(t *testing.T, s *spec.Spec) {
	levels, err := spec.LevelsAbove("", s.Message)
	if err != nil {
		t.Fatal(err)
	}
	rewritten := newRewriter(uint64(len(s.Nodes)), levels).spec(t, folderOf(s))
	for i, edition := range s.Editions {
		side := diff.Side{Spec: s, Edition: edition}
		for _, other := range []diff.Side{side, {Spec: rewritten, Edition: rewritten.Editions[i]}} {
			report, err := diff.Compare(side, other)
			if err != nil {
				t.Fatal(err)
			}
			for _, change := range report.Changes {
				t.Errorf("edition %s: %+v", edition.Name, change)
			}
		}
	}
}
