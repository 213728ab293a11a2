package importer_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

func (i imported) wantMeanings(t *testing.T, want map[string]spec.Words) {
	t.Helper()
	list := i.spec.Lists[slices.IndexFunc(i.spec.Lists, func(list *spec.List) bool { return list.Name == "E_1" })]
	if diff := cmp.Diff(want, list.Meanings); diff != "" {
		t.Error(diff)
	}
}

func TestMeaningsOfAnswerCodes(t *testing.T) {
	table := temporary(t, "codes.csv", "List;Code;Meaning;Meaning (EN)\n"+
		"E_1;A01;\"zu spät: \"\"Frist\"\" {0},\n#kv# versäumt\";too late\nE_1;A02;;\nE_1;A03;doppelt;\nE_1;A03;anders;\n")
	late := spec.Words{German: `zu spät: "Frist" {0}, versäumt`, English: "too late"}
	base := t.TempDir()
	got := importInto(t, importer.Options{Base: sampleBase(t), Codes: table, Out: base})
	got.wantMeanings(t, map[string]spec.Words{"A01": late, "A03": {German: "doppelt"}})
	wantNotes(t, got.Result, "codes.csv:6: warning: A03 of E_1 has another meaning")

	// A later table without the column keeps the meanings of the codes that are left.
	got = mustImport(t, importer.Options{Base: base, Codes: temporary(t, "codes.csv", "list,code\nE_1,A01\nE_1,A04\n")})
	got.wantMeanings(t, map[string]spec.Words{"A01": late})

	got = mustImport(t, importer.Options{Base: sampleBase(t), Codes: table, NoProse: true})
	got.wantMeanings(t, nil)
	wantNotes(t, got.Result, "the meanings of the codes are left out")
}
