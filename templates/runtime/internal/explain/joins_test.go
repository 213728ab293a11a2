package explain_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/cells1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/joins1"
)

func TestJoinsCountsAndPremisesAreExplained(t *testing.T) {
	for _, c := range []struct {
		schema                *engine.Schema
		body, english, german string
	}{
		{&joins1.Schema, "IDE+V BGM+1 RFF+Z49:1 SEQ+Z01+1 SEQ+Z01+4",
			"The Zeitraum (SEQ+Z01 1050) is 4, but must match the Zeitraum (RFF+Z49 1156) of some Zeitraum (RFF+Z49) in which the kind (RFF 1153) is Z49.",
			"Die Angabe „Zeitraum“ (SEQ+Z01 1050) ist 4, muss aber mit „Zeitraum“ (RFF+Z49 1156) einer Angabe „Zeitraum“ (RFF+Z49) übereinstimmen, in der die Angabe „Qualifier“ (RFF 1153) Z49 ist."},
		{&joins1.Schema, "IDE+V BGM+1 RFF+Z49:1 SEQ+Z01+1 SEQ+Z02+1 SEQ+Z02+1 SEQ+Z02+1",
			"The register code (SG8 SEQ+Z02) occurs too often: it must occur at most 2 times for each Zähler (SEQ+Z01).",
			"Die Angabe „Register“ (SG8 SEQ+Z02) kommt zu oft vor: Sie muss je „Zähler“ (SEQ+Z01) höchstens 2-mal vorkommen."},
		{&joins1.Schema, "IDE+V BGM+1 RFF+Z49:1 DTM+Z25:202512312300?+00:303 DTM+Z26:202601312300?+00:303 RFF+Z49:2 DTM+Z25:202601312300?+00:303 SEQ+Z01+1",
			"The Zähler (SG8 SEQ+Z01) occurs too seldom: it must occur exactly once for each Zeitraum (RFF+Z49) where the kind (RFF 1153) is Z49, " +
				"such that the Zeitraum (SEQ+Z01 1050) equals the Zeitraum (RFF+Z49 1156); that fails for the Zeitraum 2.",
			"Die Angabe „Zähler“ (SG8 SEQ+Z01) kommt zu selten vor: Sie muss je „Zeitraum“ (RFF+Z49), wo die Angabe „Qualifier“ (RFF 1153) Z49 ist, genau einmal vorkommen, " +
				"und zwar so, dass die Angabe „Zeitraum“ (SEQ+Z01 1050) mit „Zeitraum“ (RFF+Z49 1156) übereinstimmt; für „Zeitraum“ 2 ist das nicht erfüllt."},
		{&cells1.Schema, "RFF+Z13:1 LIN+A QTY+1 GEI+1",
			"The Vermerk (GEI) occurs too seldom: it must occur exactly 2 times in each Reihe (LIN).",
			"Die Angabe „Vermerk“ (GEI) kommt zu selten vor: Sie muss je „Reihe“ (LIN) genau 2-mal vorkommen."},
		{&cells1.Schema, "RFF+Z13:1 STS+J+A02",
			"The reason (STS 9013) is A02, but must be A01, because the status (STS 4405) is J.",
			"Die Angabe „Grund“ (STS 9013) ist A02, muss aber A01 sein, weil die Angabe „Status“ (STS 4405) J ist."},
		{&cells1.Schema, "RFF+Z13:1 LIN+A QTY+1 LIN+A QTY+1",
			"The position number (LIN 1082) is A, but must differ from the position number (LIN 1082) of every earlier Reihe (LIN).",
			"Die Angabe „Reihe“ (LIN 1082) ist A, muss aber von „Reihe“ (LIN 1082) jeder früheren Angabe „Reihe“ (LIN) abweichen."},
	} {
		for language, want := range map[edifact.Language]string{edifact.English: c.english, edifact.German: c.german} {
			report := rig.Check(t, c.schema, c.body, edifact.WithLanguage(language), edifact.WithTrace())
			if len(report.Findings) != 1 || report.Findings[0].Text != want {
				t.Errorf("%s:\n got %+v\nwant %s", c.body, report.Findings, want)
			}
		}
	}
}
