package importer_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

const (
	sampleMIG    = "../../testdata/import/sample-1.0/mig.xml"
	sampleAHB    = "../../testdata/import/sample-1.0/ahb.xml"
	sampleTables = "../../testdata/import/sample-1.1"
	sampleCSV    = sampleTables + "/99001.csv"
	sampleJSON   = sampleTables + "/99002.json"
)

// imported is a result together with the spec that its files make.
type imported struct {
	*importer.Result
	spec *spec.Spec
}

func mustImport(t testing.TB, options importer.Options) imported {
	t.Helper()
	result, err := importer.Import(options)
	if err != nil {
		t.Fatalf("%v\n%s", err, notesOf(result))
	}
	s, err := spec.Parse("", result.Files)
	if err != nil {
		t.Fatalf("the result does not load:\n%v", err)
	}
	return imported{result, s}
}

func notesOf(result *importer.Result) string {
	var b strings.Builder
	for _, note := range result.Notes {
		note.File = filepath.Base(note.File)
		b.WriteString(note.String() + "\n")
	}
	return b.String()
}

func wantNotes(t *testing.T, result *importer.Result, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if notes := notesOf(result); !strings.Contains(notes, piece) {
			t.Errorf("no note has %q:\n%s", piece, notes)
		}
	}
}

func (i imported) count(severity importer.Severity) int {
	return len(slices.DeleteFunc(slices.Clone(i.Notes), func(n importer.Note) bool { return n.Severity != severity }))
}

// cell returns the cell that is checked, or nothing if the PID does not use the item.
func (i imported) cell(pid, path string) string {
	for _, row := range i.spec.Editions[0].Rows {
		if cell := row.Cells[pid]; cell != nil && row.Path() == path {
			if cell.Reading != "" {
				return "reading " + cell.Reading
			}
			return cell.Printed
		}
	}
	return ""
}

func (i imported) wantCells(t *testing.T, pid string, cells map[string]string) {
	t.Helper()
	for path, want := range cells {
		if got := i.cell(pid, path); got != want {
			t.Errorf("%s is %q, want %q", path, got, want)
		}
	}
}

func (i imported) condition(t *testing.T, key string) *spec.Condition {
	t.Helper()
	for _, c := range i.spec.Editions[0].Conditions {
		if c.Key == key {
			return c
		}
	}
	t.Fatalf("[%s] is not defined", key)
	return nil
}

func read(t testing.TB, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func write(t testing.TB, file, text string) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(file, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return file
}

func temporary(t testing.TB, name, text string) string {
	t.Helper()
	return write(t, filepath.Join(t.TempDir(), name), text)
}

// replaced applies pairs of old and new text, each of which must occur.
func replaced(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the text has no %q", pair[0])
		}
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}

func edited(t testing.TB, file string, pairs ...string) string {
	t.Helper()
	return temporary(t, filepath.Base(file), replaced(t, read(t, file), pairs...))
}

// sampleBase returns the folder of the sample's first release, with edits to its handbook.
func sampleBase(t testing.TB, pairs ...string) string {
	t.Helper()
	dir := t.TempDir()
	if err := mustImport(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB}).Write(dir, false); err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(dir, "ahb-1.0.yaml")
	write(t, file, replaced(t, read(t, file), pairs...))
	return dir
}

// wantUnreviewed takes the PID and the row of each cell that must be marked for review.
func (i imported) wantUnreviewed(t *testing.T, want ...string) {
	t.Helper()
	var got []string
	for _, row := range i.spec.Editions[0].Rows {
		for pid, cell := range row.Cells {
			if cell.Review {
				got = append(got, pid+" "+row.Path())
			}
		}
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("marked for review: %q, want %q", got, want)
	}
}
