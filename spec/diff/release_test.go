package diff_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
)

func TestDaysPairVersionsByTheirUseCases(t *testing.T) {
	april, october := time.Date(2026, 4, 1, 0, 0, 0, 0, time.UTC), time.Date(2026, 10, 1, 0, 0, 0, 0, time.UTC)
	const first, second = "from: 2026-04-01\nuntil: 2026-09-30", "from: 2026-10-01"
	version := func(message, name, days, pids string) *spec.Spec {
		s := spectest.Edited(t, `edition: "1"`, "edition: \"1\"\n"+days, "format: 1\nmessage", "format: 2\ninherit: false\nmessage")
		s.Message, s.Version, s.Editions[0].PIDs = message, name, nil
		for pid := range strings.FieldsSeq(pids) {
			s.Editions[0].PIDs = append(s.Editions[0].PIDs, spec.PID{ID: pid})
		}
		return s
	}
	specs := []*spec.Spec{
		version("ENDS", "1", first, "11001"),
		version("NEW", "1", second, "11001"),
		version("SECTOR", "A1", first, "11001"), version("SECTOR", "A2", second, "11002 3"),
		version("SECTOR", "B1", first, "11002 4"), version("SECTOR", "B2", second, "11001"),
		version("STAYS", "1", "from: 2026-04-01", "11001"),
	}
	var got []string
	for _, entry := range (diff.Options{}).CompareDays(specs, april, october, func(*spec.Spec) []diff.Declaration { return nil }).Types {
		got = append(got, fmt.Sprintf("%s → %s %v %v", entry.Old, entry.New, entry.Summary.AddedPIDs, entry.Summary.RemovedPIDs))
	}
	want := []string{
		"ENDS 1, AHB 1 →  [] []",
		" → NEW 1, AHB 1 [] []",
		"SECTOR B1, AHB 1 → SECTOR A2, AHB 1 [3] [4]",
		"SECTOR A1, AHB 1 → SECTOR B2, AHB 1 [] []",
		"STAYS 1, AHB 1 → STAYS 1, AHB 1 [] []",
	}
	if d := cmp.Diff(want, got); d != "" {
		t.Error(d)
	}
}

func TestRenumberedPackagesAreNoChange(t *testing.T) {
	with := func(packageKey, key string) diff.Side {
		return sideOf(spectest.Edited(t, "=ABO, ACB: X", "=ABO: X\n  SG1/FTX.4451=ACB: X ["+packageKey+"0..1]",
			"conditions:", fmt.Sprintf("conditions:\n  %s: {means: \"[%s]\"}\n  %[2]s: {open: true, text: \"0123456789ac\"}", packageKey, key)))
	}
	if changes := compare(t, with("2P", "8"), with("7P", "9")).Changes; len(changes) > 0 {
		t.Errorf("got %v", changes)
	}
}

func TestAnOpenConditionWithAnotherTextHasNoExample(t *testing.T) {
	with := func(fingerprint string) diff.Side {
		return sideOf(spectest.Edited(t, "{when: /BGM.1001 = 380}", `{open: true, text: "`+fingerprint+`"}`))
	}
	changes := compare(t, with("0123456789ac"), with("0123456789ad")).Changes
	if len(changes) != 1 || changes[0].Example != "The open condition [1] has another text, so what changes is not known." {
		t.Errorf("got %v", changes)
	}
}

func TestAChangeSaysThatItsSourceIsUncertain(t *testing.T) {
	after := spectest.Edited(t, "Soll [5]", "Muss", "Muss [1]", "Muss", "conditions:", "doubts: {SG1/*: 11002}\nconditions:")
	changes := compare(t, sideOf(spectest.Edited(t)), sideOf(after)).Changes
	if len(changes) != 3 || changes[0].Doubtful || changes[1].Doubtful || !changes[2].Doubtful || changes[2].Path != "SG1/MOA" {
		t.Errorf("got %v", changes)
	}
}
