package grammar_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/grammar"
)

const structureSample = "# counter, number, label\r\n" +
	"0200     SG5     C R  999999 99  1  Rückmeldung\r\n\r\n" +
	" 0380\t20\u00a0CCI+Z30++Z07 M D 5 1 2  2.  \"Name\" # kept \n" +
	"0390 21 ALC+A+:Z01 M N 1 1 3"

const layoutSample = `
  C082    M        R        "Beteiligter"
    1131  C an..17 N        "Codeliste"
    3055  C an..3  R a1     "Stelle"  9 "G\"S1"  N a1
      # a comment
| 2.9e "zwei" E_0406 ...
  1225    C n5     D n5 D
`

func TestParseStructure(t *testing.T) {
	want := []grammar.StructureRow{
		{Position: grammar.Position{Line: 2, Column: 1}, Counter: "0200", Label: "SG5",
			StandardStatus: "C", Status: "R", StandardMax: 999999, Max: 99, Level: 1, Name: "Rückmeldung"},
		{Position: grammar.Position{Line: 4, Column: 2}, Counter: "0380", Number: "20", Label: "CCI+Z30++Z07",
			StandardStatus: "M", Status: "D", StandardMax: 5, Max: 1, Level: 2, Name: `2.  "Name" # kept`},
		{Position: grammar.Position{Line: 5, Column: 1}, Counter: "0390", Number: "21", Label: "ALC+A+:Z01",
			StandardStatus: "M", Status: "N", StandardMax: 1, Max: 1, Level: 3},
	}
	got, errs := grammar.ParseStructure(structureSample)
	if diff := cmp.Diff(want, got); errs != nil || diff != "" {
		t.Errorf("errors %v, diff:\n%s", errs, diff)
	}
}

func TestParseStructureReportsEveryBadLine(t *testing.T) {
	rows, errs := grammar.ParseStructure(`UNH M M 1 1 0 a
0010 SG5+1 M M 1 1 0 a
0010 UNH M X 1 1 0 a
0010 UNH M M 1 1 0 good
0010 UNH M M 1 -1 0 a
0010 UNH M M 1 1`)
	checkMIGFaults(t, errs,
		`1:1: expected a counter such as 0010, found "UNH"`,
		`2:6: expected a label such as SG1, DTM or DTM+137, found "SG5+1"`,
		`3:12: expected BDEW's status (M, C, R, D, O or N), found "X"`,
		`5:16: expected BDEW's number of repetitions, found "-1"`,
		`6:17: expected the level as a number, but the line ends`)
	if len(rows) != 1 || rows[0].Name != "good" {
		t.Errorf("rows = %v, want the good one", rows)
	}
}

func TestParseLayout(t *testing.T) {
	at := func(line, column int) grammar.Position { return grammar.Position{Line: line, Column: column} }
	n5 := grammar.ValueFormat{Class: "n", Length: 5, Exact: true}
	want := []grammar.LayoutRow{
		{Position: at(2, 3), ID: "C082", StandardStatus: "M", Status: "R", Name: "Beteiligter"},
		{Position: at(3, 5), Component: true, ID: "1131", StandardStatus: "C", Status: "N", Name: "Codeliste",
			StandardFormat: grammar.ValueFormat{Class: "an", Length: 17}},
		{Position: at(4, 5), Component: true, ID: "3055", StandardStatus: "C", Status: "R", Name: "Stelle", Open: true,
			StandardFormat: grammar.ValueFormat{Class: "an", Length: 3},
			Format:         grammar.ValueFormat{Class: "a", Length: 1, Exact: true},
			Codes: []grammar.LayoutCode{
				{Position: at(4, 39), Value: "9", Name: `G"S1`}, {Position: at(4, 50), Value: "N"}, {Position: at(4, 52), Value: "a1"},
				{Position: at(6, 3), Value: "2.9e", Name: "zwei"}, {Position: at(6, 15), Value: "E_0406"},
			}},
		{Position: at(7, 3), ID: "1225", StandardStatus: "C", Status: "D", StandardFormat: n5, Format: n5,
			Codes: []grammar.LayoutCode{{Position: at(7, 25), Value: "D"}}},
	}
	got, errs := grammar.ParseLayout(layoutSample)
	if diff := cmp.Diff(want, got); errs != nil || diff != "" {
		t.Errorf("errors %v, diff:\n%s", errs, diff)
	}
}

func TestParseLayoutReportsEveryBadLine(t *testing.T) {
	rows, errs := grammar.ParseLayout(`| 1
C082 M an..3 M
 1001 M an..3 M an..3 1 ...
 | 2
 1002 M an..3 M an.3
 | 3
 1003 M an..3 M an..3 "open
 1004 M an..3 M an..3 1, 2
 1005 M an..3
 C083 M M Name
 62 M M`)
	checkMIGFaults(t, errs,
		`1:1: "|" continues a list of codes, but no element stands above it`,
		`2:8: the composite C082 has no format`,
		`4:4: nothing may follow "..."`,
		`5:17: expected a format such as an..35 or n5, found "an.3"`,
		`7:23: this name lacks its closing quote`,
		`8:23: expected a code of letters`,
		`9:14: expected BDEW's status (M, C, R, D, O or N), but the line ends`,
		`10:11: the composite C083 has no codes`,
		`11:2: expected an element such as 3055`)
	if len(rows) != 1 || !rows[0].Component || len(rows[0].Codes) != 1 {
		t.Errorf("rows = %v, want one component with one code", rows)
	}
}

func TestMIGLimits(t *testing.T) {
	_, errs := grammar.ParseLayout(strings.Repeat("1 ", 1<<20))
	checkMIGFaults(t, errs, "1:1: the line is longer than the limit")
	_, errs = grammar.ParseStructure(strings.Repeat("\n", 5<<20))
	checkMIGFaults(t, errs, "1:1: the table is larger than the limit")
}

func checkMIGFaults(t *testing.T, got []*grammar.Error, want ...string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("got the faults %q, want %q", got, want)
	}
	for i, fault := range got {
		if !strings.HasPrefix(fault.Error(), want[i]) {
			t.Errorf("got %v, want %s", fault, want[i])
		}
	}
}

func TestParseValueFormat(t *testing.T) {
	for _, text := range []string{"a1", "n..35", "an..512", "an3"} {
		if format, err := grammar.ParseValueFormat(text); err != nil || format.String() != text {
			t.Errorf("ParseValueFormat(%q) = %v, %v", text, format, err)
		}
	}
	for _, text := range []string{"", "an", "n0", "an.3", "x..3", "n..99999999999999999999"} {
		if format, err := grammar.ParseValueFormat(text); err == nil {
			t.Errorf("ParseValueFormat(%q) = %v, want an error", text, format)
		}
	}
}

func FuzzParseMIGTables(f *testing.F) {
	f.Add(structureSample)
	f.Add(layoutSample)
	f.Fuzz(func(t *testing.T, text string) {
		_, structureErrs := grammar.ParseStructure(text)
		_, layoutErrs := grammar.ParseLayout(text)
		for _, fault := range append(structureErrs, layoutErrs...) {
			at := fault.Position
			if at.Line < 1 || at.Line > strings.Count(text, "\n")+1 || at.Column < 1 || strings.HasSuffix(fault.Message, "of this table") {
				t.Errorf("%q: misplaced or unexplained fault %v", text, fault)
			}
		}
	})
}
