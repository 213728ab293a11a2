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
			"The Zeitraum (SEQ+Z01 1050) is 4, but must occur as the number in some SG6 in which the kind is Z49.",
			"„Zeitraum“ (SEQ+Z01 1050) ist 4, muss aber als „Zeitraum“ (RFF+Z49 1156) in einem SG6 vorkommen, in dem „Qualifier“ (RFF 1153) Z49 ist."},
		{&joins1.Schema, "IDE+V BGM+1 RFF+Z49:1 SEQ+Z01+1 SEQ+Z02+1 SEQ+Z02+1 SEQ+Z02+1",
			"The register code (SG8 SEQ+Z02) occurs too often: it must occur at most 2 times for each SG8+Z01.",
			"„Register“ (SG8 SEQ+Z02) kommt zu oft vor: Die Angabe muss je SG8+Z01 höchstens 2-mal vorkommen."},
		{&cells1.Schema, "RFF+Z13:1 LIN+A QTY+1 GEI+1",
			"The Vermerk (GEI) occurs too seldom: it must occur exactly 2 times in each SG9.",
			"„Vermerk“ (GEI) kommt zu selten vor: Die Angabe muss je SG9 genau 2-mal vorkommen."},
		{&cells1.Schema, "RFF+Z13:1 STS+J+A02",
			"The reason (STS 9013) is A02, but must be A01, because the status is J.",
			"„Grund“ (STS 9013) ist A02, muss aber A01 sein, weil „Status“ (STS 4405) J ist."},
		{&cells1.Schema, "RFF+Z13:1 LIN+A QTY+1 LIN+A QTY+1",
			"The number (LIN 1082) is A, but must be such that there is no earlier SG9 in which the number equals the value.",
			"„Reihe“ (LIN 1082) ist A, muss aber so sein, dass in keinem früheren SG9 „Reihe“ (LIN 1082) mit dem Wert übereinstimmt."},
	} {
		for language, want := range map[edifact.Language]string{edifact.English: c.english, edifact.German: c.german} {
			report := rig.Check(t, c.schema, c.body, edifact.WithLanguage(language), edifact.WithTrace())
			if len(report.Findings) != 1 || report.Findings[0].Text != want {
				t.Errorf("%s:\n got %+v\nwant %s", c.body, report.Findings, want)
			}
		}
	}
}
