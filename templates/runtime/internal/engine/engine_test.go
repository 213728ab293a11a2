package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/answer1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/cases1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/lists1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// transactions lists a report's transactions as number/PID@segment, with a mark for each that is invalid.
func transactions(report *edifact.Report) string {
	var all []string
	for _, v := range report.Transactions {
		text := fmt.Sprintf("%s/%s@%d", v.Number, v.PID, v.Segment)
		if !v.Valid {
			text += fmt.Sprintf("!%d", v.Errors)
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestEachTransactionHasItsVerdict(t *testing.T) {
	const first, second = " IDE+24+V1 QTY+1:5 RFF+Z13:1", " IDE+24+V2 RFF+Z13:2"
	for _, c := range []struct {
		name                     string
		schema                   *engine.Schema
		body, findings, verdicts string
	}{
		{"a PID each", &lists1.Schema, "BGM+A+N" + first + second, "", "V1/1@3 V2/2@6"},
		{"one is faulty", &lists1.Schema, "BGM+A+N IDE+24+V1 RFF+Z13:1" + second, "missing SG4+24/QTY+1 @3", "V1/1@3!1 V2/2@5"},
		{"the head suits only the first PID", &lists1.Schema, "BGM+B+N" + first + second, "code BGM.1001 @2", "V1/1@3!0 V2/2@6!0"},
		{"a fault of the head counts once", &lists1.Schema, "BGM+A" + first + second, "missing BGM.1004 @2", "V1/1@3!0 V2/2@6!0"},
		{"no PID", &lists1.Schema, "BGM+A+N IDE+24+V1" + second, "missing SG4+24/RFF+Z13 @3", "V1/@3!1 V2/2@4"},
		{"an unknown PID", &lists1.Schema, "BGM+A+N IDE+24+V1 RFF+Z13:9" + second, "code SG4+24/RFF+Z13.1154 @4", "V1/9@3!1 V2/2@5"},
		{"a wrong qualifier stays in its own transaction", &lists1.Schema, "BGM+A+N" + first + " IDE+99+V2 RFF+Z13:2", "code SG4/IDE+24.7495 @6", "V1/1@3 V2/2@6!1"},
		{"in the first one too", &lists1.Schema, "BGM+A+N IDE+99+V1 RFF+Z13:2" + second, "code SG4/IDE+24.7495 @3", "V1/2@3!1 V2/2@5"},
		{"no transaction", &lists1.Schema, "BGM+A+N", "missing SG4+24 @2", ""},
		{"a list", &lists1.Schema, "BGM+A+N IDE+Z01+L RFF+Z13:3 IDE+24+V1 IDE+24+V2", "", "L/3@3"},
		{"lines read their head", &lists1.Schema, "BGM+A+N IDE+Z01+FULL RFF+Z13:3 IDE+24+V1 QTY+1:5 IDE+24+V2", "missing SG4+24/QTY+1 @7", "FULL/3@3!1"},
		{"a line has no PID of its own", &lists1.Schema, "BGM+A+N IDE+Z01+L RFF+Z13:3" + second, "not-allowed SG4+24/RFF+Z13 @6", "L/3@3!1"},
		{"a list without lines", &lists1.Schema, "BGM+A+N IDE+Z01+L RFF+Z13:3", "missing SG4+24 @4", "L/3@3!0"},

		{"the other group is not missing", &cases1.Schema, "BGM+A+N EQD+E1 RFF+Z13:1", "", "E1/1@3"},
		{"the PID comes late, in one of its places", &cases1.Schema, "BGM+A+N CNI+1 STS+B RFF+Z13:3 CNI+2 STS+A RFF+Z13:2", "", "1/3@3 2/2@6"},
		{"the PID picks the variant", &cases1.Schema, "BGM+A+N CNI+1 STS+B RFF+Z13:2", "missing SG2/SG3+A @5, not-allowed SG2/SG3+B @4", "1/2@3!2"},
		{"a refused group hides no later one", &cases1.Schema, "BGM+A+N EQD+E1 RFF+Z13:2 EQD+E2 RFF+Z13:2 CNI+1 STS+A RFF+Z13:2", "not-allowed SG1 @3, not-allowed SG1 @5", "E1/2@3!1 E2/2@5!1 1/2@7"},
		{"no place for the PID has come", &cases1.Schema, "BGM+A+N CNI+1", "missing SG2/SG3+A @3", "1/@3!1"},

		{"a code picks the use case", &answer1.Schema, "BGM+B+N ERC+Z1 ERC+Z2", "", "N/refused@1"},
		{"whose rows hold", &answer1.Schema, "BGM+A+N ERC+Z1 ERC+Z2", "not-allowed SG1 @3", "N/accepted@1!1"},
		{"no use case fits", &answer1.Schema, "BGM+C+N", "code use-case @1", "N/@1!1"},
		{"for a cause of its own", &answer1.Schema, "BGM+X+N", "code BGM.1001 @2", "N/@1!1"},
	} {
		report := rig.Check(t, c.schema, c.body)
		report.Findings = slices.DeleteFunc(report.Findings, func(f edifact.Finding) bool { return f.Severity == edifact.Undecided })
		got := strings.Split(rig.Findings(report), ", ")
		if slices.Sort(got); strings.Join(got, ", ") != c.findings || transactions(report) != c.verdicts {
			t.Errorf("%s: got %q and %q, want %q and %q", c.name, got, transactions(report), c.findings, c.verdicts)
		}
	}
}

func TestAFindingNamesItsTransactionAndPID(t *testing.T) {
	for _, c := range []struct {
		schema     *engine.Schema
		body, want string
	}{
		{&lists1.Schema, "BGM+A+N IDE+24+V1 RFF+Z13:2 IDE+24+V2 QTY+1:x RFF+Z13:1", "V2 1 2.2"},
		{&lists1.Schema, "BGM+A+N IDE+24+V1 RFF+Z13:2 IDE+24+V2 QTY+1:1 QTY+1:1 RFF+Z13:1", "V2 1 0.0"}, // before the PID has come
		{&lists1.Schema, "BGM+A+N IDE+24+V1 RFF+Z13:2 IDE+24+V\x012 QTY+1:1 RFF+Z13:1", "V\x012 1 0.0"},
		{&lists1.Schema, "BGM+X+N IDE+24+V1 RFF+Z13:2", " 2 2.0"},
		{&series1.Schema, "RFF+Z13:1 LOC+A LIN+1 QTY+220:1 LOC+B LIN+1 QTY+220:x", "B 1 2.2"},
		{&answer1.Schema, "BGM+B+N ERC+123456789", "N refused 2.0"},
	} {
		var got []string
		rig.Check(t, c.schema, c.body, edifact.OnFinding(func(f edifact.Finding) {
			got = append(got, fmt.Sprintf("%s %s %d.%d", f.Transaction, f.PID, f.Position, f.Component))
		}))
		if !slices.Equal(got, []string{c.want}) {
			t.Errorf("%s: got %q, want %q", c.body, got, c.want)
		}
	}
}

func TestTransactionsCanBeTakenOneByOne(t *testing.T) {
	const body = "BGM+A+N IDE+24+V1 RFF+Z13:2 IDE+24+V2 RFF+Z13:1"
	taken := &edifact.Report{}
	report := rig.Check(t, &lists1.Schema, body, edifact.OnTransaction(func(v edifact.Transaction) { taken.Transactions = append(taken.Transactions, v) }))
	if got := transactions(taken); got != "V1/2@3 V2/1@5!1" || report.Transactions != nil {
		t.Errorf("got %s, and the report keeps %v", got, report.Transactions)
	}
	if report := rig.Check(t, &lists1.Schema, body, edifact.OnMessage(func(edifact.Verdict) {})); report.Transactions != nil {
		t.Errorf("with OnMessage, the report keeps %v", report.Transactions)
	}
}

func TestNoTransactionOfAMessageThatBreaksOffIsValid(t *testing.T) {
	file := rig.File("", rig.Message("LISTS", "BGM+A+N IDE+24+V1 RFF+Z13:2 IDE+24+V2 RFF+Z13:2"))
	report := rig.Validate(t, &lists1.Schema, file[:strings.Index(file, "UNT")])
	if got := transactions(report); got != "V1/2@3!0 V2/2@5!0" || report.Messages[0].SharedErrors != 1 {
		t.Errorf("got %s and %+v", got, report.Messages)
	}
}

func TestRowsForTheEnvelope(t *testing.T) {
	series, places := rig.Message("SERIES", "RFF+Z13:1 LOC+A LIN+1 QTY+220:1"), rig.Message("SERIES", "RFF+Z13:2 LOC+A")
	for _, c := range []struct{ name, file, findings, verdicts string }{
		{"right", rig.File("VL", places), "", "/2@1"},
		{"values without a row are free", rig.File("VL++++1", places), "", "/2@1"},
		{"each message by its PID", rig.File("TL", series, places), "code UNB.0026 @0", "/1@1 /2@1!1"},
		{"missing", rig.File("", series), "missing UNB.0026 @0", "/1@1!1"},
		{"the general check has had it", strings.Replace(rig.File("TL", series), "+A:", "+:", 1), "missing UNB.0004 @0", "/1@1!1"},
		{"no envelope", series, "warning envelope envelope @0", "/1@1"},
		{"UNZ", rig.File("TL", series, series, series), "value UNZ.0036 @0", "/1@1 /1@1 /1@1"},
	} {
		report := rig.Validate(t, &series1.Schema, c.file)
		if rig.Findings(report) != c.findings || transactions(report) != c.verdicts {
			t.Errorf("%s: got %q and %q, want %q and %q", c.name, rig.Findings(report), transactions(report), c.findings, c.verdicts)
		}
	}
}

func TestEachTransactionHasItsOpenQuestions(t *testing.T) {
	report := rig.Check(t, &cases1.Schema, "BGM+A+N EQD+E1 RFF+Z13:1 EQD+E2 RFF+Z13:1")
	if got := rig.Findings(report); got != "undecided fact SG1/EQD.8260 @3, undecided fact SG1/EQD.8260 @5" {
		t.Errorf("got %s", got)
	}
}

func TestAFaultOfTheHeadNamesTheTransactionWhosePIDItBreaks(t *testing.T) {
	report := rig.Check(t, &lists1.Schema, "BGM+B+N IDE+24+V1 QTY+1:5 RFF+Z13:1 IDE+24+V2 RFF+Z13:2")
	if got := report.Findings[0].Hint; !strings.HasPrefix(got, "PID 2 is that of transaction V2,") {
		t.Errorf("the hint is %q", got)
	}
}
