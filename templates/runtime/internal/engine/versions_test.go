package engine_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/editions1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/versions1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/versions2"
)

// sectors returns a type with a line of versions for each of two sectors. The later ones begin on different days.
func sectors() []*engine.Schema {
	var schemas []*engine.Schema
	for _, row := range [][3]string{{"G1", "", "2026-09-30"}, {"G2", "2026-10-01", "2027-03-31"}, {"S1", "2026-01-01", ""}, {"S2", "2027-01-01", ""}} {
		schemas = append(schemas, &engine.Schema{Type: "TWO", Version: row[0], From: row[1], Until: row[2]})
	}
	return schemas
}

func TestVersionOn(t *testing.T) {
	october := edifact.Day(2026, 10, 1)
	for _, test := range []struct {
		name string
		at   time.Time
		want string
	}{
		{"two/G2", october.Add(-time.Second), "G1"},
		{"TWO/G1", october.UTC(), "G2"},
		{"TWO/S2", october, "S1"},
		{"TWO/S1", edifact.Day(2027, 1, 1), "S2"},
		{"TWO/G1", edifact.Day(2027, 4, 1), "no version of TWO that has a spec is in force on 2027-04-01"},
		{"TWO", october, "TWO has versions for each sector; name one, as in TWO/G1 or TWO/S1"},
		{"ONE", october, `there is no spec for "ONE"`},
	} {
		got, err := engine.VersionOn(sectors(), test.name, test.at)
		if err != nil {
			got = strings.TrimPrefix(err.Error(), "edifact: ")
		}
		if got != test.want {
			t.Errorf("%s on %v: got %s, want %s", test.name, test.at, got, test.want)
		}
	}
}

func TestANamedVersionKeepsToItsSector(t *testing.T) {
	for own, want := range map[string]string{"G0": "G2", "S2": "S1", "5.2e": "S1"} {
		if got := engine.Named(sectors(), []string{"S2", "two/G2", "S1"}, "TWO", own); got.Version != want {
			t.Errorf("%s is checked as %s, not %s", own, got.Version, want)
		}
	}
	if got := engine.Named(sectors(), []string{"S2"}, "TWO", "G1"); got != nil {
		t.Errorf("G1 is checked as %s", got.Version)
	}
}

func TestNamesWithAndWithoutAType(t *testing.T) {
	schemas := []*engine.Schema{&editions1.Schema, &versions1.Schema, &versions2.Schema}
	file := strings.ReplaceAll(rig.Message("EDITIONS", "BGM+A+1")+rig.Message("VERSIONS", "BGM+A+1"), "::::1", "::::0")
	as, edition := edifact.As, edifact.WithEdition
	for want, options := range map[string][]edifact.Option{
		"1@b 1@e1": {as("1")},
		"@ 1@e1":   {as("Versions/1")},
		"1@a 2@e2": {as("1"), as("2"), edition("editions/a"), edition("e2")},
		"@ 2@e2":   {as("1"), as(""), as("2")},
		`there is no version "editions/2" to check against`: {as("editions/2"), as("1")},
		`there is no edition "versions/a" to check against`: {edition("versions/a")},
	} {
		report, err := engine.Validate(t.Context(), strings.NewReader(file), schemas, options)
		got := fmt.Sprint(err)
		if m := report.Messages; err == nil {
			got = m[0].CheckedAs + "@" + m[0].Edition + " " + m[1].CheckedAs + "@" + m[1].Edition
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
