package bdew_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func TestHasRule(t *testing.T) {
	for name, want := range map[string]bool{
		"total": true, "layout": true, "UNZ.0036": true, "SG5": true, "SG5/MOA+12": true, "SG5/MOA+12.5004": true,
		"": false, "totl": false, "SG5/MOA+12.": false, "SG5/MOA+12.5005": false, "SG5/MOA+13": false,
	} {
		if bdew.HasRule(name) != want {
			t.Errorf("HasRule(%q) = %t", name, !want)
		}
	}
}

func TestAnUndecidedFindingNamesWhatItNeeds(t *testing.T) {
	file, err := os.ReadFile(cases.Path("messages", "refusal.edi"))
	if err != nil {
		t.Fatal(err)
	}
	report, err := bdew.Validate(t.Context(), bytes.NewReader(file), edifact.WithLanguage(edifact.German))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := report.Findings[0].Needs, (edifact.Need{Fact: "sector", Subject: "4099999000128", Name: "Sparte"}); got != want {
		t.Errorf("the finding needs %+v, want %+v", got, want)
	}
}
