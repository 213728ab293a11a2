package engine_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/lists1"
)

func TestAMessageIsHeldAgainstTheEarlierOnes(t *testing.T) {
	message := func(messageType, reference string) string {
		return "UNH+" + reference + "+" + messageType + "::::1'BGM+A+N'IDE+24+V1'RFF+Z13:2'UNT+5+" + reference + "'"
	}
	a, b, other := message("LISTS", "A"), message("LISTS", "B"), message("OTHER", "C")
	const repeated, unsupported = "envelope UNH.0062 @1", "unsupported unsupported @1"
	for _, c := range []struct{ name, file, findings, verdicts string }{
		{"each has its own", rig.File("", a, b, message("LISTS", "a")), "", "V1/2@3 V1/2@3 V1/2@3"},
		{"the later one is at fault", rig.File("", a, b, a), repeated, "V1/2@3 V1/2@3 V1/2@3!0"},
		{"blanks hide nothing", rig.File("", a, message("LISTS", "A  ")), repeated, "V1/2@3 V1/2@3!0"},
		{"nor does a release", rig.File("", a, message("LISTS", "?A")), repeated + ", warning syntax release @1, warning syntax release @5", "V1/2@3 V1/2@3!0"},
		{"another interchange", rig.File("", a) + rig.File("", a), "warning envelope one-interchange @0", "V1/2@3 V1/2@3"},
		{"no interchange", a + a, "warning envelope envelope @0", "V1/2@3 V1/2@3"},
		{"mixed types warn once", rig.File("", other, a, b), unsupported + ", warning envelope one-type @1", "V1/2@3 V1/2@3"},
		{"a message without a spec counts", rig.File("", other, other), unsupported + ", " + unsupported + ", " + repeated, ""},
	} {
		if report := rig.Validate(t, &lists1.Schema, c.file); rig.Findings(report) != c.findings || transactions(report) != c.verdicts {
			t.Errorf("%s: got %q and %q, want %q and %q", c.name, rig.Findings(report), transactions(report), c.findings, c.verdicts)
		}
	}
}

func TestEachTransactionNeedsItsOwnNumber(t *testing.T) {
	for _, c := range []struct{ body, findings, verdicts string }{
		{"IDE+24+V1 RFF+Z13:2 IDE+24+V2 RFF+Z13:2 IDE+24+V1 RFF+Z13:2", "value own-number @7", "V1/2@3 V2/2@5 V1/2@7!1"},
		{"IDE+Z01+L RFF+Z13:3 IDE+24+V1 IDE+24+V1", "value own-number @6", "L/3@3!1"},
		{"IDE+Z01+L RFF+Z13:3 IDE+24+L", "value own-number @5", "L/3@3!1"},
		{strings.Repeat("IDE+24 RFF+Z13:2 ", 2), "missing SG4/IDE+24.7402 @3, missing SG4/IDE+24.7402 @5", "/2@3!1 /2@5!1"},
	} {
		if report := rig.Check(t, &lists1.Schema, "BGM+A+N "+c.body); rig.Findings(report) != c.findings || transactions(report) != c.verdicts {
			t.Errorf("%s: got %q and %q, want %q and %q", c.body, rig.Findings(report), transactions(report), c.findings, c.verdicts)
		}
	}
}
