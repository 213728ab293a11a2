package explain_test

import (
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/answer1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

func TestSentences(t *testing.T) {
	for _, c := range []struct {
		schema                *engine.Schema
		body, english, german string
	}{
		{&forms1.Schema, "RFF+Z13:1 LIN+1+Z99",
			"This LIN is of no kind that fits here, where it must be LIN (Einfache Position) or LIN++Z42 (Besondere Position).",
			"Ein Segment LIN dieser Art passt hier nicht; möglich ist LIN (Einfache Position) oder LIN++Z42 (Besondere Position)."},
		{&forms1.Schema, "RFF+Z13:2 STS+Z66",
			"The Code (STS 9013) is Z66, but in PID 2 it must be E17.",
			"Die Angabe „Code“ (STS 9013) ist Z66, muss im Prüfidentifikator 2 aber E17 sein."},
		{&forms1.Schema, "RFF+Z13:1 DTM+0230:106",
			"The Wert (DTM 2380) is 0230, but must be a real date or time of the form MMDD.",
			"Die Angabe „Wert“ (DTM 2380) ist 0230, muss aber ein gültiger Zeitpunkt der Form MMDD sein."},
		{&forms1.Schema, "RFF+Z13:1 DTM+1:719",
			"The Wert (DTM 2380) is 1, which was not checked, because the date format 719 is unknown.",
			"Die Angabe „Wert“ (DTM 2380) ist 1 und wurde nicht geprüft, weil das Datumsformat 719 unbekannt ist."},
		{&answer1.Schema, "BGM+C+N",
			"The message fits none of the use cases of its handbook, which are accepted and refused.",
			"Die Nachricht passt zu keinem Anwendungsfall ihres Handbuchs; es gibt accepted und refused."},
	} {
		for language, want := range map[edifact.Language]string{edifact.English: c.english, edifact.German: c.german} {
			if findings := rig.Check(t, c.schema, c.body, edifact.WithLanguage(language)).Findings; len(findings) != 1 || findings[0].Text != want {
				t.Errorf("%s: got %v, want %s", c.body, findings, want)
			}
		}
	}
}

func TestATraceShowsValuesThatHaveStreamedPast(t *testing.T) {
	report := rig.Check(t, &series1.Schema, "RFF+Z13:1 LOC+A LIN+1 QTY+220:1 LIN+2 QTY+220:1 QTY+67:1", edifact.WithTrace())
	if got := report.Findings[0].Trace[0].Values; !slices.Equal(got, []string{"QTY 6063: 220, 67"}) {
		t.Errorf("the trace shows %q", got)
	}
}

func TestTheReceiverIsOnlyWarnedOfSurplus(t *testing.T) {
	report := rig.Check(t, &forms1.Schema, "RFF+Z13:1 CAV+ZD3:Z1:why LIN+1++x LIN+y", edifact.WithRole(edifact.Receiver))
	if got := rig.Findings(report); got != "warning not-allowed CAV+ZD3.7110#2 @3, warning not-allowed SG1/LIN @4, format SG1/LIN.1082 @5" {
		t.Errorf("got %s", got)
	}
}
