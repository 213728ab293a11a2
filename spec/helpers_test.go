package spec_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

const (
	parcelFolder = "../testdata/specs/parcel/1.0"
	tariffFolder = "../testdata/specs/tariff/1.0"
)

func loadParcel(t testing.TB, edition string) (*spec.Spec, *spec.Edition) {
	t.Helper()
	s, e, err := spec.Load(parcelFolder + "@" + edition)
	if err != nil {
		t.Fatal(err)
	}
	return s, e
}

func readFolder(t testing.TB, folder string) map[string][]byte {
	t.Helper()
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{}
	for _, entry := range entries {
		if files[entry.Name()], err = os.ReadFile(filepath.Join(folder, entry.Name())); err != nil {
			t.Fatal(err)
		}
	}
	return files
}

func writeFolder(t *testing.T, folder string, files map[string][]byte) {
	t.Helper()
	if err := os.MkdirAll(folder, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// edited returns a folder's files with one text replaced.
func edited(t *testing.T, folder, name, old, replacement string) map[string][]byte {
	t.Helper()
	files := readFolder(t, folder)
	if !strings.Contains(string(files[name]), old) {
		t.Fatalf("%s lacks %q", name, old)
	}
	files[name] = []byte(strings.Replace(string(files[name]), old, replacement, 1))
	return files
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got the error %.500v, want one with %q", err, part)
	}
}

func rowAt(e *spec.Edition, path string) *spec.Row {
	for _, row := range e.Rows {
		if row.Path() == path {
			return row
		}
	}
	return nil
}

func conditionOf(e *spec.Edition, key string) *spec.Condition {
	for _, condition := range e.Conditions {
		if condition.Key == key {
			return condition
		}
	}
	return nil
}

func printLogic(l *spec.Logic) string {
	switch {
	case l == nil:
		return "true"
	case l.Op == grammar.Leaf && l.Use.Means != nil:
		return l.Use.Condition.Key + "=" + printLogic(l.Use.Means)
	case l.Op == grammar.Leaf:
		return l.Use.Condition.Key
	}
	var operands []string
	for _, operand := range l.Operands {
		operands = append(operands, printLogic(operand))
	}
	return "(" + strings.Join(operands, map[grammar.Op]string{grammar.And: " and ", grammar.Xor: " xor ", grammar.Or: " or "}[l.Op]) + ")"
}

// printClauses prints each clause as "status presence / whole".
func printClauses(clauses []spec.Clause) string {
	var texts []string
	for _, clause := range clauses {
		texts = append(texts, clause.Status.String()+" "+printLogic(clause.Presence)+" / "+printLogic(clause.Whole))
	}
	return strings.Join(texts, "; ")
}
