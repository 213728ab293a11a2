package check_test

import (
	"context"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/cells1"
)

func TestWaysToReadACell(t *testing.T) {
	catalogue := edifact.WithResolver(edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) {
		return map[string]string{"offered/4.4 1-7": "yes", "offered/4.4 1-8": "no"}[q.Fact+" "+q.Subject], nil
	}))
	at := func(qualifier, utc string) string { return " DTM+" + qualifier + ":2026" + utc + "?+00:303" }
	value := func(from, to string) string { return " QTY+1" + at("163", from) + at("164", to) }
	for _, c := range []struct{ name, body, want string }{
		{"what only the sender knows is silent under Muss", "", ""},
		{"each premise has its demand", "STS+J+A01 STS+N+A03", ""},
		{"a premise that fails excuses nothing", "STS+J+A02", "value STS.9013 @3"},
		{"where all fail, the cell is met", "STS+U+A09", ""},
		{"and still requires the value", "STS+U", "missing STS.9013 @3"},

		{"both sides of ⊻ hold for a value", "BGM+G PIA+7-0?:99.41.16", ""},
		{"the side with the hint holds", "PIA+1-65?:3.8.0", ""},
		{"no side holds", "PIA+1-65?:5.8.0", "value PIA.7140 @3"},
		{"a hint keeps its alternative open", "IMD+1-7-02", ""},
		{"the other one still requires", "FTX+A:X", "missing IMD @2"},
		{"a hint by any number", "FTX+A:B", ""},
		{"a part as a number", "IMD+1-7-03", "value IMD.7009 @3"},
		{"a question about a part", "IMD+1-8-01", "value IMD.7009 @3"},
		{"without an answer", "IMD+1-9-01", "undecided fact IMD.7009 @3"},
		{"with one that only the spec knows", "IMD+1-6-01", "warning value IMD.7009 @3"},
		{"also in a rule", "IMD+1-5-01", "warning value withdrawn @3"},
		{"a fallback", "CAV+Z", ""},
		{"gives way to another package", "BGM+G CAV+A CAV+Z", "code CAV.7111 @5"},

		{"22:01 UTC is already the last of the month", at("137", "06292201") + at("157", "06302200"), ""},
		{"21:59 is not", at("137", "06292159") + at("157", "06302200"), "value DTM+157.2380 @4"},
		{"24 hours over the change in autumn", at("137", "10241200") + at("9", "10251200"), ""},
		{"23 over that in spring", at("137", "03281200") + at("9", "03291100"), "value DTM+9.2380 @4"},
		{"a day is compared with a day", at("137", "05051200") + " DTM+9:20260505:102", ""},
		{"and a time with a time", at("137", "05051200") + at("9", "05051100"), "value DTM+9.2380 @4"},

		{"no gap, and each series starts anew", "LIN+A" + value("05010000", "05020000") + value("05020000", "05030000") + " LIN+B" + value("05010000", "05020000"), ""},
		{"a gap", "LIN+A" + value("05010000", "05020000") + value("05030000", "05040000"), "value SG9/SG10/DTM+163.2380 @8"},
		{"the values span a month", "LIN+A" + value("04302200", "05152200") + value("05152200", "05312200"), "missing SG9/DTM+492 @3"},
		{"which is named", "LIN+A DTM+492:202605:610" + value("04302200", "05312200"), ""},
		{"a date made of a text", "LIN+A DTM+492:202512:610" + value("04302200", "05312200"), "value SG9/DTM+492.2380 @4"},
		{"an earlier streamed group has the key", "LIN+A QTY+1 LIN+A QTY+1", "value SG9/LIN.1082 @5"},
		{"a segment is counted over a named group", "LIN+A QTY+1 GEI+1 QTY+1 GEI+2 LIN+B QTY+1 GEI+1 GEI+2", ""},
		{"too seldom there", "LIN+A QTY+1 GEI+1 QTY+1 LIN+B QTY+1", "missing SG9/SG10/GEI @3"},
		{"a streamed group too often", "LIN+A QTY+1 LIN+B QTY+1 LIN+C QTY+1", "too-many SG9 @1"},
	} {
		if got := rig.Findings(rig.Check(t, &cells1.Schema, "RFF+Z13:1 "+c.body, catalogue)); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestAValueIsUniqueInItsFile(t *testing.T) {
	message := func(reference, code string) string {
		return "UNH+" + reference + "+CELLS::::1'RFF+Z13:1'BGM+" + code + "'UNT+4+" + reference + "'"
	}
	for range 2 { // a file knows nothing of the one before
		report := rig.Validate(t, &cells1.Schema, rig.File("TL", message("1", "A"), message("2", "B"), message("3", "A")))
		if got, want := rig.Findings(report), "value BGM.1001 @3"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
