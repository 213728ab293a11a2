package engine_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/editions1"
)

func dated(minute string) string { return " DTM+" + minute + "?+00:303 " }

func TestAMessageOutsideItsVersionsTimeGetsAWarning(t *testing.T) {
	for minute, want := range map[string]string{
		"202512312259": "The message is dated 2025-12-31, but EDITIONS 1 is in force only from 2026-01-01.",
		"202512312300": "",
		"202609302159": "",
		"202609302200": "The message is dated 2026-10-01, but EDITIONS 1 was in force only until 2026-09-30.",
	} {
		report := rig.Check(t, &editions1.Schema, "BGM+A+1"+dated(minute))
		if want == "" && len(report.Findings) > 0 || want != "" && (rig.Findings(report) != "warning value in-force @3" || report.Findings[0].Text != want) {
			t.Errorf("%s: got %v, want %q", minute, report.Findings, want)
		}
	}
	other := strings.Replace(rig.Message("EDITIONS", "BGM+A+1"+dated("202701011200")), "::::1", "::::2", 1)
	if report := rig.Validate(t, &editions1.Schema, rig.File("TL", other), edifact.As("1")); len(report.Findings) > 0 {
		t.Errorf("a message of a later version gets %v", report.Findings)
	}
}

func TestAnEditionEndsWhenTheNextBegins(t *testing.T) {
	if e := editions1.Schema.Format().Editions; e[0].Until != "2026-03-31" || e[1].Until != "2026-09-30" {
		t.Errorf("got %+v", e)
	}
}

func TestAnEditionHasTheAnswerCodesOfItsRelease(t *testing.T) {
	for minute, refused := range map[string]string{"202603011200": "A03", "202605011200": "A01"} {
		for _, code := range []string{"A01", "A02", "A03"} {
			if report := rig.Check(t, &editions1.Schema, "BGM+A+1"+dated(minute)+"AJT+"+code+"+E_1"); (report.Errors > 0) != (code == refused) {
				t.Errorf("%s on %s: got %v", code, minute, report.Findings)
			}
		}
	}
}

func TestAFaultAgainstAnUncertainSourceIsAWarning(t *testing.T) {
	for _, c := range []struct{ name, head, rest, want string }{
		{"another PID", "BGM+B+1", "", "code BGM.1001 @2"},
		{"a code without a row", "BGM+B+2", "", "warning code BGM.1001 @2"},
		{"another code", "BGM+C+2", "", "code BGM.1001 @2"},
		{"a segment", "BGM+A+2", "LIN+1", "warning missing SG1/QTY @4"},
		{"inside it", "BGM+A+2", "LIN+1 QTY+0", "warning value SG1/QTY.6060 @5"},
		{"the MIG is certain", "BGM+A+2", "LIN+1 QTY+X", "format SG1/QTY.6060 @5"},
		{"a group hides nothing", "BGM+A+2", "FTX+A+B LIN+1234 QTY+1", "warning not-allowed SG1 @5, format SG1/LIN.1082 @5"},
		{"a whole PID", "BGM+C+3", "AJT+A09+E_1", "warning code BGM.1001 @2, warning value AJT.4465 @4"},
		{"what the MIG requires too", "BGM+A+3", "AJT+A02", "missing AJT.1082 @4"},
		{"repeats in the MIG", "BGM+A+1", "FTX+A+B FTX+A+B", "warning too-many FTX @5"},
		{"a format in the MIG", "BGM+A+1", "FTX+A+LONG", "warning format FTX.4440 @4"},
		{"another element", "BGM+A+1", "FTX+LONG+B", "format FTX.4451 @4"},
		{"a certain row requires it", "BGM+A+1", "FTX+A", "missing FTX.4440 @4"},
		{"both are uncertain", "BGM+A+3", "FTX+A", "warning missing FTX.4440 @4"},
	} {
		report := rig.Check(t, &editions1.Schema, c.head+dated("202605011200")+c.rest)
		if got := rig.Findings(report); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
		for _, f := range report.Findings {
			if strings.HasSuffix(f.Text, "source for this is uncertain).") != (f.Severity == edifact.Warning) {
				t.Errorf("%s: %v", c.name, f)
			}
		}
	}
}
