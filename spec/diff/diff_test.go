package diff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
)

// failer is what testing and rapid have in common.
type failer interface {
	Helper()
	Fatal(...any)
}

func compare(t failer, before, after diff.Side) *diff.Report {
	t.Helper()
	report, err := diff.Compare(before, after)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func sideOf(s *spec.Spec) diff.Side { return diff.Side{Spec: s, Edition: s.Editions[0]} }

const invalidAnyway = "No verdict changes: the conditions differ only for messages that are invalid anyway."

// edits are changes to the sample spec, with the one or two lines that tell each.
var edits = []struct {
	name  string
	edits []string
	want  []string
}{
	{"operands in another order", []string{"Muss [2] ∧ [3] Kann", "Muss [3] ∧ [2] Kann"}, nil},
	{"a condition split in two", []string{
		"Muss [2] ∧ [3] Kann", "Muss ([2] ∧ [3]) ⊻ ([3] ∧ [4]) Kann",
		`2: {when: "AJT.4465 in (A01, A02)"}`, "2: {when: AJT.4465 = A01}\n  4: {when: AJT.4465 = A02}",
	}, nil},
	{"a bound from the other side", []string{"decimals(value) <= 2", "3 > decimals(value)"}, nil},
	{"the only other answer", []string{"(/NAD.3039) = Strom", "(/NAD.3039) != Gas"}, []string{
		"none cell SG1/AJT.1082=E_2 [11001 11002]: " + invalidAnyway,
	}},
	{"all other codes", []string{"/BGM.1001 = 380", `"/BGM.1001 not in (389, 457)"`}, []string{
		"none cell DTM+137 [11001 11002]: " + invalidAnyway,
	}},
	{"a code that the list lacks", []string{"in (A01, A02)", "in (A01, A02, A04)"}, []string{
		"none cell SG1/FTX [11001 11002]: " + invalidAnyway,
	}},
	{"a condition gains a code", []string{"in (A01, A02)", "in (A01, A02, A99)"}, []string{
		"narrows cell SG1/FTX [11001 11002]: With AJT+A99+E_1, FTX is now required.",
	}},
	{"a condition matters to one PID", []string{"/BGM.1001 = 380", `"/BGM.1001 in (380, 457)"`}, []string{
		"none cell DTM+137 [11001]: " + invalidAnyway,
		"both cell DTM+137 [11002]: With BGM+457, DTM+137 is now required instead of forbidden.",
	}},
	{"Kann is dropped", []string{"Muss [2] ∧ [3] Kann", "Muss [2] ∧ [3]"}, []string{
		"narrows cell SG1/FTX [11001 11002]: FTX is now forbidden in each of these cases: where AJT 4465 is not A01/A02; where AJT 1082 is E_2.",
	}},
	{"a format condition", []string{"<= 2", "<= 3"}, []string{
		"widens cell SG1/MOA.5004 [11001 11002]: " +
			"The value of MOA 5004 need no longer have at most 2 decimals [930], but may instead have at most 3 decimals [930].",
	}},
	{"the sender's knowledge", []string{"0123456789ab", "ba9876543210"}, []string{
		"none cell SG1/MOA [11001 11002]: No verdict changes: the difference lies in what only the sender knows, " +
			"in a warning, or in what is checked elsewhere too.",
	}},
	{"an open condition", []string{"SG1/MOA: Soll [5]", "SG1/MOA: Muss [5] Kann", "sender: true", "open: Wenn es regnet"}, []string{
		"narrows cell SG1/MOA [11001 11002]: Where the open condition [5] holds, MOA is now required.",
	}},
	{"a package", []string{"=ABO, ACB: X", "=ABO: X\n  SG1/FTX.4451=ACB: X [1P0..1]", "conditions:", "conditions:\n  1P: {}"}, []string{
		"narrows cell SG1/FTX.4451=ACB [11001 11002]: Code ACB in FTX 4451 must now be limited to one occurrence.",
	}},
	{"a package in a segment that comes once", []string{"=9, 293, 332: X", "=9, 293, 332: X [1P0..1]", "conditions:", "conditions:\n  1P: {}"}, nil},
	{"a code in the MIG and all PIDs", []string{"380 389 457", "380 389 457 Z25", "=380, 389:", "=380, 389, Z25:"}, []string{
		"widens code-added BGM.1001 [11001 11002]: BGM 1001 may now be Z25.",
	}},
	{"a code in the MIG alone", []string{"380 389 457", "380 389 457 Z25"}, []string{
		"none code-added BGM.1001 []: Only the MIG's list changes: no PID allows Z25 in BGM 1001.",
	}},
	{"a code in one more PID", []string{"=457:\n    11002: X", "=457: X"}, []string{
		"widens code-added BGM.1001 [11001]: BGM 1001 may now be 457.",
	}},
	{"a list of codes", []string{`R an..35  "Nummer"`, `R an..35  "Nummer" A B`, "BGM.1004: X", "BGM.1004=A, B: X"}, []string{
		"narrows codes BGM.1004 [11001 11002]: BGM 1004 must now be A or B.",
	}},
	{"a format", []string{`R an..35  "Nummer"`, `R n..40  "Nummer"`}, []string{
		"both format BGM.1004 [11001 11002]: BGM 1004 may no longer have letters. BGM 1004 may now have more than 35 characters.",
	}},
	{"a number becomes a text", []string{"R n..35 ", "R an..35", "decimals(value)", "decimals(number(value))"}, []string{
		"widens format SG1/MOA.5004 [11001 11002]: MOA 5004 may now have letters.",
	}},
	{"a status", []string{"NAD      C R", "NAD      C D"}, []string{
		"widens status NAD [11001 11002]: The MIG no longer requires NAD.",
	}},
	{"repeats", []string{"C D  5   5", "C D  5   2"}, []string{
		"narrows repeats SG1/FTX [11001 11002]: FTX may now occur 2 times, instead of 5 times.",
	}},
	{"the order", []string{
		"  0040  4  DTM+137  C D  9   1   1  Datum\n", "", "  0060  ", "  0055  4  DTM+137  C D  9   1   1  Datum\n  0060  ",
	}, []string{"both order DTM+137 [11001 11002]: DTM+137 must now follow NAD."}},
	{"an element comes into use", []string{`N         "Funktion"`, `D an..3 "Funktion"`, "BGM.1004: X", "BGM.1004: X\n  BGM.1225: {11002: K}"}, []string{
		"widens element-added BGM.1225 [11002]: BGM 1225 is new, as element 3 of the segment.",
	}},
	{"a PID drops a segment", []string{"SG1/MOA: Soll [5]", "SG1/MOA: {11001: 'Soll [5]'}", "5004: X [930]", "5004: {11001: 'X [930]'}"}, []string{
		"narrows cell SG1/MOA [11002]: MOA is now forbidden.",
	}},
	{"a label loses its qualifier", []string{
		"4  DTM+137", "4  DTM", "  DTM+137:\n", "  DTM:\n", "DTM+137: Muss", "DTM: Muss",
		"DTM+137.2005=137", "DTM.2005=137, 138", "DTM+137.2380", "DTM.2380", "DTM+137.2379", "DTM.2379", `"Qualifier"  137`, `"Qualifier"  137 138`,
	}, []string{
		"none label DTM [11001 11002]: DTM has a new label.", "widens code-added DTM.2005 [11001 11002]: DTM 2005 may now be 138.",
	}},
	{"a PID", []string{"11002: Zweite", "11002: Zweite\n  11003: Dritte", "11001 11002", "11001 11002 11003"}, []string{
		"widens pid-added RFF+Z13.1154 [11003]: Messages of PID 11003 (Dritte) may now be sent.",
	}},
	{"a rule", []string{"rules:", "rules:\n  positive: {at: SG1/MOA.5004, pids: [11001], check: value > 0}"}, []string{
		"narrows rule SG1/MOA.5004 [11001]: The value of MOA 5004 must now be more than 0.",
	}},
	{"a rule for warnings", []string{"rules:", "rules:\n  positive: {at: SG1/MOA.5004, check: value > 0, severity: warning}"}, []string{
		"none rule SG1/MOA.5004 [11001 11002]: The rule positive is new, and gives no errors.",
	}},
	{"a rule's name", []string{"  answer:", "  known:"}, []string{
		"none rule SG1/AJT.4465 [11001 11002]: The rule answer is now called known.",
	}},
	{"a closed list", []string{"A03 A99", "A03 A98"}, []string{
		"both list SG1/AJT.1082=E_1 [11001 11002]: The list E_1 gains A98, and loses A99. " +
			"With AJT+A99+E_1, the value of AJT 4465 is now refused. With AJT+A98+E_1, the value of AJT 4465 is now accepted.",
	}},
	{"a partial list", []string{"A01 A04", "A01 A04 A05"}, []string{
		"none list SG1/AJT.1082=E_2 [11001 11002]: The list E_2 gains A05. That affects at most warnings.",
	}},
	{"a code changes its cluster", []string{"A01 A02, Summe: A03", "A01, Summe: A02 A03"}, []string{
		"none list SG1/AJT.1082=E_1 [11001 11002]: The list E_1 has A02 in another cluster. That affects at most warnings.",
	}},
	{"a mask", []string{"decimals(value) <= 2}", `'decimals(value) <= 2 and shape(text(value), "1#*")'}`}, []string{
		"narrows cell SG1/MOA.5004 [11001 11002]: The value of MOA 5004 must now have at most 2 decimals and have the shape 1#* [930].",
	}},
	{"a list is closed", []string{"coverage: partial", "coverage: closed"}, []string{
		"narrows coverage SG1/AJT.1082 [11001 11002]: The spec now knows all codes of E_2, so any other is an error.",
	}},
}

func TestEdits(t *testing.T) {
	base := sideOf(spectest.Edited(t))
	for _, test := range edits {
		t.Run(test.name, func(t *testing.T) {
			edited := sideOf(spectest.Edited(t, test.edits...))
			var got []string
			for _, c := range compare(t, base, edited).Changes {
				got = append(got, fmt.Sprintf("%s %s %s %v: %s", c.Effect, c.Kind, c.Place(), c.PIDs, c.Example))
			}
			if difference := cmp.Diff(test.want, got); difference != "" {
				t.Errorf("changes (-want +got):\n%s", difference)
			}
			checkSwap(t, base, edited)
			checkGerman(t, base, edited)
		})
	}
}

// checkSwap checks that each PID has the same changes in both directions, with narrowing and widening exchanged.
func checkSwap(t failer, a, b diff.Side) {
	t.Helper()
	effects := func(report *diff.Report, swap *strings.Replacer) []string {
		var lines []string
		for _, c := range report.Changes {
			tag, _, _ := strings.Cut(c.Path[strings.LastIndex(c.Path, "/")+1:], "+")
			if c.Kind == "order" {
				tag = "" // it is reported at whichever segment comes later
			}
			if strings.Contains(c.Example, "partners whom the PID now excludes") {
				c.Effect = diff.Widens // which serves no one, while its mirror tells the new partners what to do
			}
			for _, pid := range append([]string{"any"}, c.PIDs...) {
				lines = append(lines, fmt.Sprint(tag, ".", c.Element, "=", c.Code, " ", pid, " ", swap.Replace(c.Kind+" "+string(c.Effect))))
			}
		}
		slices.Sort(lines)
		return slices.Compact(lines)
	}
	forth := effects(compare(t, a, b), strings.NewReplacer())
	back := effects(compare(t, b, a), strings.NewReplacer("narrows", "widens", "widens", "narrows", "added", "removed", "removed", "added"))
	if difference := cmp.Diff(forth, back); difference != "" {
		t.Fatal("the way back is not the mirror of the way there (-there +back):\n", difference)
	}
}

func TestMIGsAlone(t *testing.T) {
	base, edited := spectest.Edited(t), spectest.Edited(t, "380 389 457", "380 389 457 Z25")
	var got []string
	for _, c := range compare(t, diff.Side{Spec: base}, sideOf(edited)).Changes {
		got = append(got, fmt.Sprint(c.Effect, " ", c.Kind, " ", c.New, " ", c.PIDs))
	}
	if want := []string{"narrows handbook 1 []", "widens code-added Z25 []"}; !slices.Equal(got, want) {
		t.Errorf("changes are %q, want %q", got, want)
	}
}

func TestDifferentMessageTypesAreRefused(t *testing.T) {
	if _, err := diff.Compare(shipped(t, "remadv/2.9"), shipped(t, "invoic/2.8")); err == nil {
		t.Error("there is no error")
	}
}

func TestAPI(t *testing.T) {
	before := sideOf(spectest.Edited(t))
	after := before
	before.API = []diff.Declaration{
		{Name: "Old", Kind: "type", Type: "struct", Path: "SG2"},
		{Name: "Old.Text", Kind: "field", Type: "string", Path: "SG2/FTX.4440"},
		{Name: "OldFirst", Kind: "constant", Type: "Old", Path: "SG2/FTX.4451=A"},
		{Name: "Reason.Amount", Kind: "field", Type: "*edifact.Decimal", Path: "SG1/MOA.5004"},
		{Name: "Reason.Code", Kind: "field", Type: "string", Path: "SG1/AJT.4465"},
		{Name: "Reason.List", Kind: "field", Type: "List", Path: "SG1/AJT.1082"},
	}
	after.API = []diff.Declaration{
		{Name: "Reason.Amount", Kind: "field", Type: "edifact.Decimal", Path: "SG1/MOA.5004"},
		{Name: "Reason.Answer", Kind: "field", Type: "string", Path: "SG1/AJT.4465"},
		{Name: "Reason.List", Kind: "field", Type: "List", Path: "SG1/AJT.1082"},
		{Name: "Reason.Text", Kind: "field", Type: "string", Path: "SG1/FTX.4440"},
	}
	want := []diff.APIChange{
		{Name: "Old", Kind: "type", Path: "SG2", Change: "removed", Old: "struct"},
		{Name: "Reason.Amount", Kind: "field", Path: "SG1/MOA.5004", Change: "retyped", Old: "*edifact.Decimal", New: "edifact.Decimal"},
		{Name: "Reason.Answer", Kind: "field", Path: "SG1/AJT.4465", Change: "renamed", Old: "Reason.Code", New: "Reason.Answer"},
		{Name: "Reason.Text", Kind: "field", Path: "SG1/FTX.4440", Change: "added", New: "string"},
	}
	if difference := cmp.Diff(want, compare(t, before, after).API); difference != "" {
		t.Errorf("(-want +got):\n%s", difference)
	}
}

func TestShapes(t *testing.T) {
	for _, test := range []struct {
		shape string
		edits []string
		want  string
	}{
		{"answer", []string{"BGM.1001 = B", `"BGM.1001 in (B, C)"`}, "both selector  [refused]: Other messages now belong to the use case refused."},
		{"lists", []string{", includes: SG4+24", "", "1: {when: /SG4/IDE+Z01.7402 = \"FULL\"}", "1: {when: /BGM.1001 = A}", "3: Muss [1]", "3: Kann"},
			"none transaction SG4+Z01 [3]: Verdicts and replies refer to SG4+Z01 in another way."},
		{"forms", []string{"    1: X [2]\n", "    1: X [2]\n    2: X\n"}, "widens codes STS.9013 [2]: STS 9013 may now be other than E17."},
		{"forms", []string{"7110#2: X [1]", "7110#2: X"}, "both cell CAV+ZD3.7110#2 [1 2]: "},
		{"series", []string{"  UNB.0026=VL: {2: X}\n", ""}, "widens cell UNB.0026 [2]: "},
	} {
		var got []string
		for _, c := range compare(t, sideOf(spectest.Shape(t, test.shape)), sideOf(spectest.Shape(t, test.shape, test.edits...))).Changes {
			got = append(got, fmt.Sprintf("%s %s %s %v: %s", c.Effect, c.Kind, c.Place(), c.PIDs, c.Example))
		}
		if !slices.ContainsFunc(got, func(line string) bool { return strings.HasPrefix(line, test.want) }) {
			t.Errorf("%s: want %q in %q", test.shape, test.want, got)
		}
	}
}
