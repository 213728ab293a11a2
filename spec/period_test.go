package spec_test

import (
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
)

func dayOf(t *testing.T, text string) time.Time {
	t.Helper()
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		t.Fatal(err)
	}
	return day
}

func TestADayPicksVersionsAndEditions(t *testing.T) {
	specs, err := spec.LoadAll("../testdata/shapes/editions")
	if err != nil {
		t.Fatal(err)
	}
	for day, want := range map[string]string{"2025-12-31": "", "2026-01-01": "a", "2026-03-31": "a", "2026-04-01": "b", "2026-09-30": "b", "2026-10-01": ""} {
		equal(t, day, joinedBy(spec.InForce(specs, dayOf(t, day)), func(s *spec.Spec) string { return s.EditionOn(dayOf(t, day)).Name }), want)
	}
}

func TestAVersionMayBeginBeforeItsEditions(t *testing.T) {
	s := spectest.Edited(t)
	s.Editions[0].From, s.Editions[0].Preceded = dayOf(t, "2026-01-01"), true
	equal(t, "in force", s.Period().Has(dayOf(t, "2020-01-01")), true)
}
