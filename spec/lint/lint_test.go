package lint_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
	"github.com/ahbgen/ahbgen/spec/lint"
)

// serious returns one line for each finding that is more than a note.
func serious(findings []lint.Finding) []string {
	var lines []string
	for _, f := range findings {
		if f.Severity != lint.Note {
			lines = append(lines, fmt.Sprintf("%s %s %s %v: %s", f.Severity, f.Kind, f.Path, f.PIDs, f.Text))
		}
	}
	return lines
}

// withCell returns the edits that give a row another cell, and define conditions from 10 up as the bodies say.
func withCell(row, cell string, bodies ...string) []string {
	conditions := "conditions:"
	for i, body := range bodies {
		conditions += fmt.Sprintf("\n  %d: {%s}", 10+i, body)
	}
	path, _, _ := strings.Cut(row, ": ")
	return []string{row + "\n", path + ": " + cell + "\n", "conditions:", conditions}
}

func TestFaults(t *testing.T) {
	const number, text, amount = "BGM.1004: X", "SG1/FTX.4440: X", "SG1/MOA.5004: X [930]"
	const group, code = "SG1: Muss", "SG1/FTX.4451=ABO, ACB: X"
	const missingList = "warning missing-list SG1/AJT.1082=E_2 []: The list E_2 is not in codes.yaml, so its answer codes are not checked. " +
		"Add it, with coverage none if its codes are not known."
	tests := []struct {
		name  string
		edits []string
		want  []string
	}{
		{name: "none"},
		{"a trailer without rows", []string{"  UNT: Muss\n  UNT.0074: X\n  UNT.0062: X\n", ""}, []string{
			"error conflict UNT [11001 11002]: The MIG requires UNT in the message, but it has no cell and is forbidden.",
		}},
		{"a reply that APERAK has", []string{"  answer: {", "  answer: {aperak: Z29, "}, nil},
		{"a reply that APERAK lacks", []string{"  answer: {", "  answer: {aperak: Z99, "}, []string{
			"error unknown-reply  []: The rule answer names Z99, which is no error code of APERAK.",
		}},
		{"a reply of CONTRL", []string{"  answer: {", "  answer: {aperak: 12, "}, []string{
			"error unknown-reply  []: The rule answer names 12, which is no error code of APERAK.",
		}},
		{"a list that a rule asks about", []string{"  E_2:\n", "  E_3:\n"}, []string{missingList}},
		{"a list that a condition asks about", []string{
			"  E_2:\n", "  E_3:\n", `"listed(.1082, value)", doubt: not closed(.1082)`, "length(value) = 3",
			"3: {when: AJT.1082 = E_1}", `3: {when: "cluster(AJT.1082, AJT.4465) = Kopf"}`,
		}, []string{missingList}},
		{"a list that nothing asks about", []string{"  E_2:\n", "  E_3:\n", `"listed(.1082, value)", doubt: not closed(.1082)`, "length(value) = 3"}, nil},
		{"a list that is declared unknown", []string{"partial\n    codes: A01 A04", "none"}, nil},
		{"two codes at once", withCell(text, "X [3] ∧ [10]", "when: AJT.1082 = E_2"), []string{
			"error never-true SG1/FTX.4440 [11001 11002]: The cell can never be true, so no message may have FTX 4440.",
		}},
		{"a code that one PID lacks", withCell("DTM+137: Muss [1]", "Muss [10] Kann [1]", "when: /BGM.1001 = 457"), []string{
			"warning dead-clause DTM+137 [11001]: Muss [10] can never be true, so it never requires DTM+137.",
		}},
		{"a code that its list lacks", withCell(text, "X [3] ∧ [10]", "when: AJT.4465 = A04"), []string{
			"error never-true SG1/FTX.4440 [11001 11002]: The cell can never be true, so no message may have FTX 4440.",
		}},
		{"a code that needs the other sector", withCell(text, "X [10] ∧ [11]", "when: AJT.1082 = E_2", "when: /NAD.3055 = 332"), []string{
			"error never-true SG1/FTX.4440 [11001 11002]: The cell can never be true, so no message may have FTX 4440.",
		}},
		{"ranges that do not meet", withCell(amount, "X [930] [10] [11]", "check: value > 5", "check: 5 >= value"), []string{
			"error never-true SG1/MOA.5004 [11001 11002]: The cell can never be true, so no message may have MOA 5004.",
		}},
		{"ranges that meet in a point", withCell(amount, "X [930] ([10] ⊻ [11])", "check: value >= 0", "check: value <= 0"), []string{
			"error overlap SG1/MOA.5004 [11001 11002]: Two sides of ⊻ hold together and make it false: [10] and [11], " +
				"for instance where MOA 5004 is 0.",
		}},
		{"masks that no text fits together", withCell(number, "X [10] [11]", `check: 'shape(value, "E##")'`, `check: 'shape(value, "###")'`), []string{
			"error never-true BGM.1004 [11001 11002]: The cell can never be true, so no message may have BGM 1004.",
		}},
		{"opaque tests may exclude each other", withCell(number, "X [10] ⊻ [11]", "check: checkdigit(value)", "check: gs1(value)"), nil},
		{"two numbers may depend on each other", withCell(amount, "X [930] ⊻ [10]", "check: length(text(value)) > 30"), nil},
		{"a required element", withCell(text, "X [10]", "when: AJT.4465 != A02"), []string{
			"error conflict SG1/FTX.4440 [11001 11002]: The MIG requires FTX 4440, but its cell forbids it, for instance with AJT+A02+E_1.",
		}},
		{"an element whose segment is then optional", withCell(text, "X [10]", "when: AJT.4465 != A03"), nil},
		{"no code left", withCell(code, "X [10]", "when: AJT.4465 != A02"), []string{
			"error conflict SG1/FTX.4451 [11001 11002]: The MIG requires FTX 4451, but none of its codes is allowed, " +
				"for instance with AJT+A02+E_1.",
		}},
		{"a required group", withCell(group, "Muss [1]"), []string{
			"error conflict SG1 [11001]: The MIG requires SG1 in the message, but its cell forbids it, for instance with BGM+389.",
			"error conflict SG1 [11002]: The MIG requires SG1 in the message, but its cell forbids it, for instance with BGM+389/457.",
		}},
		{"a segment without a cell", withCell("SG1/MOA: Soll [5]", "{11001: 'Soll [5]'}"), []string{
			"error conflict SG1/MOA.5004 [11002]: The cell requires MOA 5004, but MOA has no cell and is forbidden.",
		}},
		{"a required segment that a PID leaves out", []string{
			"NAD: Muss", "NAD: {11001: Muss}", "NAD.3039: X", "NAD.3039: {11001: X}", "293, 332: X", "293, 332: {11001: X}",
		}, []string{"warning conflict NAD [11002]: The MIG requires NAD in the message, but it has no cell and is forbidden."}},
		{"a required element is never empty", append(
			withCell("DTM+137.2380: X", "X [10]", "when: .2379 = 303", "open: Wenn es regnet"), "2379=303: X", "2379=303: X [11]",
		), []string{"warning open-condition  []: [11] has no predicate yet, and is unknown in every message: Wenn es regnet"}},
		{"repeats with different codes", withCell(number, "X [10] ∧ [11] Kann", "when: /SG1/AJT.1082 = E_1", "when: /SG1/AJT.1082 = E_2"), nil},
		{"unused and open conditions", withCell(number, "X [11]", "when: /BGM.1001 = 389", "open: Wenn es regnet"), []string{
			"warning unused-condition  []: No cell uses [10].",
			"warning open-condition  []: [11] has no predicate yet, and is unknown in every message: Wenn es regnet",
		}},
		{"a reading that mends", withCell(text, "{11001: X, 11002: {printed: 'X [3] ⊻ [3]', reading: X, reason: Absurd.}}"), nil},
		{"a reading that is not needed", withCell(text, "{11001: X, 11002: {printed: 'X [3] ∨ [10]', reading: X, reason: Absurd.}}",
			"when: AJT.1082 != E_1"), []string{
			"warning needless-reading SG1/FTX.4440 [11002]: The reading means the same as the printed cell, which has no fault. Remove it.",
		}},
		{"a reading that excuses what the MIG requires", withCell(text, "{11001: X, 11002: {printed: K, reading: K, reason: Meant.}}"), nil},
		{"a reading that keeps a fault", withCell(text, "{11001: X, 11002: {printed: 'X [2] ⊻ [3]', reading: 'X [2] ⊻ [3]', reason: Meant.}}"), nil},
		{"a reading with a fault of its own", withCell(text, "{11001: X, 11002: {printed: X, reading: 'X [2] ⊻ [2]', reason: Slip.}}"), []string{
			"error overlap SG1/FTX.4440 [11002]: Two sides of ⊻ hold together and make it false: [2] and [2], for instance with AJT+A01/A02.",
			"error never-true SG1/FTX.4440 [11002]: The cell can never be true, so no message may have FTX 4440.",
		}},
		{"a code that the MIG lacks", []string{`"Art"  ABO ACB`, `"Art"  ABO`}, []string{
			"error unknown-code SG1/FTX.4451=ACB []: The MIG does not list this code.",
		}},
		{"a code beyond an open list", []string{`"Art"  ABO ACB`, `"Art"  ABO ...`}, []string{
			"warning unknown-code SG1/FTX.4451=ACB []: The MIG does not list this code.",
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := serious(lint.Check(spectest.Edited(t, test.edits...), lint.Options{}))
			if diff := cmp.Diff(test.want, got); diff != "" {
				t.Errorf("findings (-want +got):\n%s", diff)
			}
		})
	}
}

func TestTooManyCasesAreReportedAndTheRestIsChecked(t *testing.T) {
	// Pairs of truths that sort far apart make a diagram of 2^40 nodes.
	var bodies, pairs []string
	for i := range 40 {
		bodies = append(bodies, fmt.Sprintf(`when: 'contains(/BGM.1004, "%d") and contains(/NAD.3039, "%d")'`, i, i))
		pairs = append(pairs, fmt.Sprintf("[%d]", 10+i))
	}
	edits := withCell("DTM+137.2380: X", "X "+strings.Join(pairs, " ⊻ "), bodies...)
	findings := lint.Check(spectest.Edited(t, append(edits, "UNT.0074: X", "UNT.0074: X [1] ⊻ [1]")...), lint.Options{})
	for _, kind := range []string{"too-complex", "never-true"} {
		if !slices.ContainsFunc(findings, func(f lint.Finding) bool { return f.Kind == kind }) {
			t.Errorf("no %s among %q", kind, serious(findings))
		}
	}
}

func TestFaultsOfPrintedCellsAreFound(t *testing.T) {
	for ref, want := range map[string][]string{
		"remadv/2.9@2.5-printed": {"never-true SG5/RFF+ACW [33004]", "overlap SG5/SG10/SG12 [33004]", "conflict SG5/SG10/SG12 [33004]"},
		"remadv/2.9@2.5":         nil,
		"remadv/2.9a":            {"overlap SG5/SG7/FTX+ABO.4440 [33003]", "conflict SG5/SG7/FTX+ABO.4440 [33003]"},
		"remadv/2.9e":            {"overlap SG5/RFF+ACW [33004]"},
		"invoic/2.8e": {
			"conflict SG2/NAD+MS.3045 [31010]", "conflict SG2/NAD+MR.3045 [31010]", "overlap SG26/SG27+131 [31002]",
		},
	} {
		s, edition, err := spec.Load(ref)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range lint.Check(s, lint.Options{Edition: edition, Printed: true}) {
			if f.Severity == lint.Error {
				got = append(got, fmt.Sprint(f.Kind, " ", f.Path, " ", f.PIDs))
			}
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", ref, diff)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	s, _, err := spec.Load("invoic/2.8e")
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		lint.Check(s, lint.Options{})
	}
}

// BenchmarkManyPIDs shows that the time for each PID stays the same, also where all of them share a fault.
func BenchmarkManyPIDs(b *testing.B) {
	for _, count := range []int{250, 1000} {
		var pids, rows, codes strings.Builder
		for pid := 20002; pid < 20000+count; pid++ {
			fmt.Fprintf(&pids, "  %d: Weitere\n", pid)
			fmt.Fprintf(&rows, "  RFF+Z13.1154=%[1]d: {%[1]d: X}\n", pid)
			fmt.Fprintf(&codes, " %d", pid)
		}
		edits := append(withCell("SG1/FTX.4440: X", "X [3] ∧ [10]", "when: AJT.1082 = E_2"),
			"pids:\n", "pids:\n"+pids.String(), "  DTM+137: Muss", rows.String()+"  DTM+137: Muss", "11001 11002", "11001 11002"+codes.String())
		s := spectest.Edited(b, edits...)
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			for b.Loop() {
				lint.Check(s, lint.Options{})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/PID")
		})
	}
}

func TestEveryShapeIsClean(t *testing.T) {
	// The engine's tests need one open condition.
	edits := map[string][]string{"cases": {"901: {open: true}", "901: {check: length(value) < 9}"}}
	for _, shape := range []string{"answer", "cases", "forms", "lists", "series"} {
		if found := serious(lint.Check(spectest.Shape(t, shape, edits[shape]...), lint.Options{})); found != nil {
			t.Errorf("%s: %q", shape, found)
		}
	}
}

func TestWhatIsNoFault(t *testing.T) {
	for name, s := range map[string]*spec.Spec{
		"a required element of the envelope without a row": spectest.Shape(t, "series", "  UNB.0004: X\n", ""),
		"a test for a value that only the free row allows": spectest.Shape(t, "forms", "  DTM: Kann\n", "  DTM: {1: 'Muss [3]', 2: Kann}\n",
			"conditions:\n", "conditions:\n  3: {when: /STS.9013 = Z66}\n"),
		"a reading of a package's range": spectest.Shape(t, "series", "1: X [1P0..1]", "1: {printed: 'X [1P0..1]', reading: 'X [1P0..n]', reason: Why not.}"),
	} {
		if found := serious(lint.Check(s, lint.Options{})); found != nil {
			t.Errorf("%s: %q", name, found)
		}
	}
}

func TestAVersionMustEndWhenTheNextBegins(t *testing.T) {
	dated := func(days string) *spec.Spec { return spectest.Edited(t, `edition: "1"`, "edition: \"1\"\n"+days) }
	next := dated("from: 2026-10-01")
	found := lint.Successions([]*spec.Spec{dated("from: 2026-04-01"), next})
	if len(found) != 1 || found[0].Kind != "no-last-day" || !strings.Contains(found[0].Text, `"until: 2026-09-30"`) {
		t.Errorf("got %v", found)
	}
	if found := lint.Successions([]*spec.Spec{dated("from: 2026-04-01\nuntil: 2026-09-30"), next}); found != nil {
		t.Errorf("with a last day, got %v", found)
	}
}

func TestAVersionBesideADatedOneNeedsAFirstDay(t *testing.T) {
	dated := spectest.Edited(t, `edition: "1"`, "edition: \"1\"\nfrom: 2026-04-01")
	for name, c := range map[string]struct {
		change func(*spec.Spec)
		warns  bool
	}{
		"the same PIDs":  {func(s *spec.Spec) { s.Replies.Sector = "Gas" }, true},
		"other PIDs":     {func(s *spec.Spec) { s.Editions[0].PIDs = nil }, true},
		"another sector": {func(s *spec.Spec) { s.Editions[0].PIDs, s.Replies.Sector = nil, "Gas" }, false},
		"another type":   {func(s *spec.Spec) { s.Message = "OTHER" }, false},
		"no handbook":    {func(s *spec.Spec) { s.Editions = nil }, false},
	} {
		undated := spectest.Edited(t)
		c.change(undated)
		found := lint.Successions([]*spec.Spec{dated, undated})
		warns := len(found) == 1 && found[0].Kind == "no-first-day" && found[0].Severity == lint.Warning && strings.Contains(found[0].Text, `"from: `)
		if warns != c.warns || !warns && found != nil {
			t.Errorf("%s: got %v", name, found)
		}
	}
	if found := lint.Successions([]*spec.Spec{spectest.Edited(t), spectest.Edited(t)}); found != nil {
		t.Errorf("with no date at all, got %v", found)
	}
}
