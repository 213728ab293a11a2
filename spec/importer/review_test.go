package importer_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/spec/importer"
	"github.com/ahbgen/ahbgen/spec/lint"
	"github.com/ahbgen/ahbgen/testdata/public"
)

const quantityRow = "33,Zählerstand,SG2,QTY,,,,Muss,\n"

func TestALostCellKeepsTheBases(t *testing.T) {
	base := maintainedBase(t)
	for name, test := range map[string]struct {
		edits      []string
		path, cell string
	}{
		"a lost row":          {[]string{quantityRow, ""}, "SG2/QTY", "reading Muss"},
		"a cell cut off":      {[]string{"X [901],", "X [901] ∧,"}, "SG2/QTY.6060", "reading X [901]"},
		"a lost element":      {[]string{"9,Beginn,,BGM,1004,,Dokumentennummer,X,\n", ""}, "BGM.1004", "reading X"},
		"a key with a number": {[]string{"X [12],", "X [12] ∨,"}, "SG2/QTY.6063=67", "reading X [12] ∨ [gln]"},
		"a key with new text": {[]string{"X [12],", "X [2] ∨,", "[12]", "[2]", "nach dem", "vor dem"}, "SG2/QTY.6063=67", "reading K"},
	} {
		t.Run(name, func(t *testing.T) {
			got := mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, test.edits...)})
			got.wantCells(t, "99001", map[string]string{test.path: test.cell})
			got.wantUnreviewed(t, "99001 "+test.path)
		})
	}
}

func TestTheMarkStaysUntilSomeoneRemovesIt(t *testing.T) {
	damaged, first := edited(t, sampleCSV, quantityRow, ""), t.TempDir()
	importInto(t, importer.Options{Base: sampleBase(t), AHB: damaged, Out: first})

	again := mustImport(t, importer.Options{Base: first, AHB: damaged})
	again.wantUnreviewed(t, "99001 SG2/QTY")
	wantNotes(t, again.Result, "warning: in PID 99001, nobody has reviewed the base's readings of SG2/QTY")
	mustImport(t, importer.Options{Base: first, AHB: sampleCSV}).wantUnreviewed(t)

	file := filepath.Join(first, "ahb-1.1.yaml")
	write(t, file, replaced(t, read(t, file), "review: true", ""))
	mustImport(t, importer.Options{Base: first, AHB: damaged}).wantUnreviewed(t)
}

func TestLintAndDiffKeepGuessesApart(t *testing.T) {
	whole := mustImport(t, importer.Options{MIG: sampleMIG, AHB: sampleCSV}).spec
	guessed := mustImport(t, importer.Options{MIG: sampleMIG, AHB: edited(t, sampleCSV, quantityRow, "")}).spec

	findings := slices.DeleteFunc(lint.Check(guessed, lint.Options{}), func(f lint.Finding) bool { return f.Kind != "unreviewed" })
	if len(findings) != 1 || findings[0].Path != "SG2/QTY" || findings[0].Severity != lint.Warning {
		t.Errorf("lint finds %+v", findings)
	}
	report := compare(t, whole, guessed)
	if len(report.Changes) > 0 || len(report.Unreviewed) != 1 || report.Unreviewed[0].Place() != "SG2/QTY" || report.Unreviewed[0].Effect != diff.Widens {
		t.Errorf("the changes are %+v, and not reviewed are %+v", report.Changes, report.Unreviewed)
	}
}

func compare(t *testing.T, before, after *spec.Spec) *diff.Report {
	t.Helper()
	report, err := diff.Compare(diff.Side{Spec: before, Edition: before.Editions[len(before.Editions)-1]}, diff.Side{Spec: after, Edition: after.Editions[0]})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestScrapedInvoicesKeepTheirGroups(t *testing.T) {
	got := mustImport(t, importer.Options{Base: "invoic/2.8", AHB: public.File(t, "public/flat-ahb/FV2304/INVOIC/csv")})
	got.wantCells(t, "31002", map[string]string{"SG26": "reading Muss", "SG1+OI": "reading Muss [41]"})
	got.wantCells(t, "31008", map[string]string{"SG2+MR/SG3": "reading Muss"})

	// [5] loses a word in the next tables but one, where it has slid into 31008 again.
	base := t.TempDir()
	if err := got.Write(base, false); err != nil {
		t.Fatal(err)
	}
	got = mustImport(t, importer.Options{Base: base, AHB: public.File(t, "public/flat-ahb/FV2404/INVOIC/csv")})
	got.wantCells(t, "31008", map[string]string{"SG2+MR/SG3": "reading Muss"})
	wantNotes(t, got.Result, "kept for review, since the text of [5] changed")

	// A base that someone has mended has no reading to carry.
	got = mustImport(t, importer.Options{Base: "invoic/2.8b", AHB: public.File(t, "public/flat-ahb/FV2404/INVOIC/csv")})
	got.wantCells(t, "31008", map[string]string{"SG2+MR/SG3": "reading Muss"})
}
