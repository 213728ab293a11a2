package spec_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
)

// resolveAt resolves a predicate at a path. It is the cell's "when", unless the path starts with "check ".
func resolveAt(t testing.TB, s *spec.Spec, at, predicate string) (spec.Expr, error) {
	t.Helper()
	path, check := strings.CutPrefix(at, "check ")
	node, element := s.Node(path), s.Element(path)
	if node == nil && element == nil {
		t.Fatalf("no place %s", path)
	}
	return s.Resolve(predicate, node, element, check)
}

type resolveCase struct{ at, predicate, want string }

var resolved = []resolveCase{
	// Paths.
	{"UNS", "BGM.1001 = 380", "/BGM.1001 in (380)"},
	{"UNS", "/SG1/NAD+MR.3207 != DE", "not (/SG1/NAD+MR.3207 in (DE))"},
	{"UNS", "exists SG1+MR/NAD.1131#2", "exists /SG1/NAD+MR.1131#2"},
	{"UNS", "NAD.3055 = 9", "/SG1/NAD+MS.3055 in (9) or /SG1/NAD+MR.3055 in (9)"},
	{"UNS", "DTM.2379 = 102", "/DTM+155.2379 in (102)"},
	{"UNS", "COM.3155 = EM", "some(/SG1+MS/SG3/COM where this(SG1+MS/SG3/COM).3155 in (EM))"},
	{"SG1+MS/SG3/COM.3148", ".3155 not in (EM, TE)", "not (this(SG1+MS/SG3/COM).3155 in (EM, TE))"},
	{"SG5/SG9/FTX", "AJT.4465 = 28", "this(SG5/SG9)/AJT.4465 in (28)"},
	{"SG5/SG9/FTX", "this AJT.1082 = E_0001", "this(SG5/SG9)/AJT.1082 in (E_0001)"},
	{"SG5/SG9/AJT.4465", "this SG9/AJT.1082 = E_0001", "this(SG5/SG9)/AJT.1082 in (E_0001)"},
	{"SG5/SG9/FTX", "TAX.5278 = 19", "this(SG5)/TAX.5278 = 19"},
	{"SG5/MOA+9", "this SG5/AJT.4465 != A01", "not some(this(SG5)/SG9 where this(SG5/SG9)/AJT.4465 in (A01))"},
	{"SG5/SG7+A/FTX", "SG7/ALC.5189 = Z04", "this(SG5/SG7+A)/ALC+A.5189 in (Z04)"},
	{"SG5/SG7+A/FTX", "exists SG7+C", "some(this(SG5)/SG7+C)"},
	{"UNS", "SG7/ALC+A.5189 = Z01", "some(/SG5/SG7+A where this(SG5/SG7+A)/ALC+A.5189 in (Z01))"},
	{"SG5/TAX", "SG7/ALC.5189 in (Z01, Z02)",
		"some(this(SG5)/SG7+A where this(SG5/SG7+A)/ALC+A.5189 in (Z01)) or some(this(SG5)/SG7+C where this(SG5/SG7+C)/ALC+C.5189 in (Z02))"},
	{"SG20/MOA+125.5004", "/SG20/TAX.5278 = value", "some(/SG20 where this(SG20)/TAX.5278 = value)"},

	// A node's own cell.
	{"SG5/SG9", "this SG9/AJT.4465 = 28", "some(this(SG5)/SG9 where this(SG5/SG9)/AJT.4465 in (28))"},
	{"check SG5/SG9", "this SG9/AJT.4465 = 28", "this(SG5/SG9)/AJT.4465 in (28)"},
	{"GEI", ".7365 = Z01", "some(/GEI where this(GEI).7365 in (Z01))"},
	{"check GEI", ".7365 = Z01", "this(GEI).7365 in (Z01)"},
	{"DTM+155", ".2379 = 102", "/DTM+155.2379 in (102)"},

	// Qualifiers.
	{"UNS", "exists DTM+155", "exists /DTM+155"},
	{"UNS", "exists BGM+389", "/BGM.1001 in (389)"},
	{"UNS", "exists GEI+Z77", "some(/GEI where this(GEI).7365 in (Z77))"},
	{"SG5/TAX", "exists MOA+13", "this(SG5)/MOA+12.5025 in (13)"},
	{"SG5/TAX", "MOA+12.5004 > 0", "this(SG5)/MOA+12.5025 in (12) and this(SG5)/MOA+12.5004 > 0"},
	{"SG5/TAX", "exists ALC+A+:Z04", "some(this(SG5)/SG7+A where this(SG5/SG7+A)/ALC+A.5189 in (Z04))"},
	{"SG5/SG9/FTX", "exists SG9/AJT+A99+E_0001", "this(SG5/SG9)/AJT.4465 in (A99) and this(SG5/SG9)/AJT.1082 in (E_0001)"},
	{"SG5/TAX", "exists SG9+28/FTX", "some(this(SG5)/SG9 where this(SG5/SG9)/AJT.4465 in (28) and exists this(SG5/SG9)/FTX)"},

	// Ranges.
	{"GEI.7365", "some GEI where .7365 = Z08", "some(/GEI where this(GEI).7365 in (Z08))"},
	{"GEI.7365", "count(GEI where .7365 = value) = 1", "count(/GEI where this(GEI).7365 = value) = 1"},
	{"SG5/SG9/FTX.4440", "count(SG9) = 1", "count(this(SG5)/SG9) = 1"},
	{"SG5/SG9/FTX.4440", "some SG9 where exists FTX", "some(this(SG5)/SG9 where exists this(SG5/SG9)/FTX)"},
	{"SG5/SG7+A/FTX", "count(SG7) < 4", "count(this(SG5)/SG7+A) + count(this(SG5)/SG7+C) < 4"},
	{"SG5/SG9/FTX", "ordinal(SG5) = 1", "ordinal(SG5) = 1"},
	{"SG5/SG9/AJT.4465", "ordinal() = 1", "ordinal(SG5/SG9) = 1"},
	{"GEI.7365", "ordinal() = 1", "ordinal(GEI) = 1"},

	// The stream.
	{"BGM", "count(parcels) > 0", "count(/SG5) > 0"},
	{"check SG5", "ordinal() <= 1", "ordinal(SG5) <= 1"},
	{"DTM+137.2380", "some SG5 where count(SG9) > 1 and year(DTM+137.2380) = 2026",
		"some(/SG5 where count(this(SG5)/SG9) > 1 and year(/DTM+137.2380) = 2026)"},
	{"SG20/MOA+125.5004", "value = sum(/SG5/MOA+9.5004 where this SG20/TAX.5278 = TAX.5278 and .5004 > 0)",
		"value = sum(this(SG5/MOA+9).5004 over /SG5/MOA+9 where this(SG5/MOA+9).5004 > 0 by this(SG5)/TAX.5278 = this(SG20)/TAX.5278)"},
	{"SG20/TAX.5278", "count(SG5 where TAX.5278 = value) > 0", "count(/SG5 by this(SG5)/TAX.5278 = value) > 0"},

	// Types and literals.
	{"SG5/MOA+9.5004", "value = -1 or value in (0, 0.5)", "value = -1 or value = 0 or value = 0.5"},
	{"SG5/MOA+9.5004", "value != -TAX.5278 * 2 + 1 within 0.01", "not (value = (-this(SG5)/TAX.5278 * 2) + 1 within 0.01)"},
	{"SG5/MOA+9.5004", "value = round(value * 19 / 100, 2) - round(abs(value), 0)", "value = divide(value * 19, 100, 2) - round(abs(value), 0)"},
	{"SG5/MOA+9.5004", `starts(value, "0") or value = "01"`, `starts(text(value), "0") or text(value) in (01)`},
	{"SG5/MOA+9.5004", "otherwise(TAX.5278, 0) > 1", "otherwise(this(SG5)/TAX.5278, 0) > 1"},
	{"SG5/LIN.7140", "9990001000748 = value", "value in (9990001000748)"},
	{"SG5/LIN.6060", "value = 0 or value > 5 or decimals(value) = 1", "number(value) = 0 or number(value) > 5 or decimals(number(value)) = 1"},
	{"SG5/LIN.6060", "value = ordinal(SG5)", "number(value) = ordinal(SG5)"},
	{"UNT.0062", "value = UNH.0062 and value != sender()", "value = /UNH.0062 and not (value = sender())"},
	{"UNS", "UNH.0054 = 05A and UNH.0057 = 1.0", "/UNH.0054 in (05A) and /UNH.0057 in (1.0)"},
	{"DTM+155.2380", "day(value) <= 2015-12-31 or value = 2023-01-01T06:00", "day(value) <= 2015-12-31 or value = 2023-01-01T06:00"},
	{"UNS", "not exists GEI and (exists BGM or exists UNT)", "not some(/GEI) and (exists /BGM or exists /UNT)"},

	// What rules.yaml and codes.yaml declare.
	{"SG5/TAX", "re-check", "number(this(SG5)/LIN.6060) > 31.5 and this(SG5)/MOA+9.5004 > 0"},
	{"UNS", "ask sector(NAD+MR.3039) = Gas", "ask sector(/SG1/NAD+MR.3039 shown by /SG1/NAD+MR.3055) in (Gas)"},
	{"BGM.1004", "ask sector(value) != Gas", "not (ask sector(value) in (Gas))"},
	{"SG5/SG9/AJT.4465", "closed(.1082) and cluster(E_0001, value) = Paket", `closed(this(SG5/SG9/AJT).1082) and cluster("E_0001", value) in (Paket)`},
	{"SG5/MOA+9.5004", "found(tariff) and value >= tariff.least", "found(tariff(/SG1/NAD+MS.3039)) and value >= number(tariff(/SG1/NAD+MS.3039).least)"},
	{"SG5/LIN.7140", "value not in tariff.articles", "not (value in tariff(/SG1/NAD+MS.3039).articles)"},
	{"BGM", "tariff.kind = A1", "text(tariff(/SG1/NAD+MS.3039).kind) in (A1)"},
}

func TestResolve(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	for _, c := range resolved {
		got, err := resolveAt(t, s, c.at, c.predicate)
		if err != nil || got.String() != c.want {
			t.Errorf("%s at %s\n got %v (%v)\nwant %s", c.predicate, c.at, got, err, c.want)
			continue
		}
		checkExpr(t, got)
	}
}

var refused = []resolveCase{
	{"UNS", "exists BMG", "1:8: the MIG has no BMG here; did you mean BGM?"},
	{"UNS", "exists /LIN", "1:8: the MIG has no LIN here; did you mean SG5/LIN?"},
	{"UNS", "exists DTM+1", "1:8: nothing fits the qualifiers of DTM+1; there is only DTM+137, DTM+155"},
	{"UNS", "exists BGM.1005", "1:12: BGM has no element 1005; it has 1001, 1004"},
	{"UNS", "exists NAD+MS.1131", "1:15: the MIG does not use SG1/NAD+MS.1131: its status is N"},
	{"UNS", "exists this SG5/LIN", "1:8: the place is not inside SG5"},
	{"UNS", "value = 1", `1:1: "value" needs an element, but the place is a segment or group`},
	{"UNS", "BGM.1001 in (380, 381, 382)",
		"1:19: BGM.1001 cannot hold the code 381; its codes are 380, 389\n1:24: BGM.1001 cannot hold the code 382; its codes are 380, 389"},
	{"SG1/NAD+MR.3207", "value = D1", "1:9: SG1/NAD+MR.3207 cannot hold D1; its format is a2"},
	{"GEI.7365", "value = Z100", "1:9: GEI.7365 cannot hold Z100; its format is an..3"},
	{"BGM.1004", "ask sector(value) = Wasser", "1:21: Wasser is no answer to sector; its answers are Strom, Gas"},
	{"BGM.1004", "ask sektor(value) = Gas", `1:1: rules.yaml declares no fact "sektor"; did you mean sector?`},
	{"BGM.1004", "cluster(E_0001, value) = Kopf", "1:26: codes.yaml has no cluster Kopf; it has Paket, Sendung"},
	{"BGM.1004", "listed(E_0002, value)", "1:8: codes.yaml has no list E_0002; did you mean E_0001?"},
	{"BGM.1004", "haevy", `1:1: rules.yaml declares no term "haevy"; did you mean heavy?`},
	{"BGM.1004", "value = tarif.name", `1:9: rules.yaml declares no lookup "tarif"; did you mean tariff?`},
	{"BGM.1004", "lenght(value) = 1", `1:1: there is no function "lenght"; did you mean length?`},
	{"BGM.1004", "starts(value)", `1:1: the function's form is starts(text, "part")`},
	{"BGM.1004", "starts(value, value)", "1:15: a text in quotes, not empty, is due here"},
	{"BGM.1004", "value", "1:1: a test is due here, not a text"},
	{"BGM.1004", "summer(value)", "1:8: a date is due here, not a text"},
	{"BGM.1001", "value > 1", "1:1: a number is due here, not a text"},
	{"BGM.1004", "BGM = 380", "1:5: neither side reads the message; a path needs its element, as in DTM+137.2380"},
	{"DTM+137.2380", "value < 2023-02-30", `1:9: a date such as 2023-01-01 or 2023-01-01T06:00 is due here, not "2023-02-30"`},
	{"DTM+137.2380", "value = 2023-01-01 within 1", `1:27: "within" goes only with = or != on numbers`},
	{"UNT.0074", "value = 1+2", `1:9: a number is due here, not "1+2"; an operator needs a blank on both sides`},
	{"UNT.0074", "value / 2 = 1", "1:7: a division must be the last step inside round, as in round(a * b / c, 2)"},
	{"UNT.0074", "round(value, value) = 1", "1:14: a number must be written out here"},
	{"UNT.0074", "abs(SG20/TAX.5278) = 1", `1:5: a single value is due, but SG20 repeats; use "some" or sum`},
	{"UNT.0074", "summer(DTM.2380)", "1:8: a single value is due, but DTM.2380 fits DTM+137, DTM+155"},
	{"UNT.0074", "sum(GEI.7365) = 1", "1:5: only numbers can be added up, but GEI.7365 is a text"},
	{"UNT.0074", "ordinal(SG20) = 1", "1:1: the place is not inside SG20"},
	{"SG20", "ordinal() = 1", `1:1: SG20 has no ordinal while its presence is decided; use "check"`},
	{"SG5/TAX", "count(SG5) = 1", `1:7: inside the streamed group SG5, a path cannot reach its other instances, except as "earlier" ones`},
	{"SG5/TAX", "exists UNS", "1:8: inside the streamed group SG5, a path cannot reach UNS, which follows it"},
	{"UNT.0074", "count(SG5 where LIN.1082 > value) = 0",
		`1:26: over the streamed group SG5, "where" can compare a repeat with the place at hand only by =, joined by "and"`},
	{"UNS", "exists", `1:7: a path must follow "exists"`},
}

func TestResolveRefuses(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	for _, c := range refused {
		got, err := resolveAt(t, s, c.at, c.predicate)
		if _, listed := errors.AsType[spec.Errors](err); !listed || err.Error() != c.want {
			t.Errorf("%s at %s\n got %v (%v)\nwant %s", c.predicate, c.at, err, got, c.want)
		}
	}
}

func TestWalkVisitsParentsFirstAndPrunes(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	e, err := resolveAt(t, s, "UNT.0074", "abs(value) > 1 and not exists BGM")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	spec.Walk(e, func(part spec.Expr) bool {
		got = append(got, part.String())
		_, not := part.(spec.Not)
		return !not
	})
	if want := []string{e.String(), "abs(value) > 1", "abs(value)", "value", "1", "not exists /BGM"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// checkExpr tests what the model promises of every resolved predicate.
func checkExpr(t testing.TB, whole spec.Expr) {
	t.Helper()
	checkRef := func(ref spec.Ref, single bool) {
		parent := ref.From
		for _, step := range ref.Steps {
			if step.Parent != parent || single && step.Max > 1 {
				t.Errorf("%s has the unsound path %s", whole, ref)
			}
			parent = step
		}
		if !single && len(ref.Steps) == 0 || ref.Element != nil && ref.Element.Segment != parent {
			t.Errorf("%s has the unsound path %s", whole, ref)
		}
	}
	spec.Walk(whole, func(e spec.Expr) bool {
		switch e := e.(type) {
		case spec.Value:
			checkRef(e.Ref, true)
		case spec.Exists:
			checkRef(e.Ref, true)
		case spec.Some:
			checkRef(e.Over, false)
		case spec.Sum:
			checkRef(e.Over, false)
		case spec.Compare:
			if e.Left.Type() != e.Right.Type() || e.Left.Type() == spec.Truth {
				t.Errorf("%s compares a %s with a %s", whole, e.Left.Type(), e.Right.Type())
			}
		case spec.In:
			if e.Operand.Type() != spec.Text || len(e.Codes) == 0 {
				t.Errorf("%s has the unsound test %s", whole, e)
			}
		}
		return true
	})
	if whole != nil && (whole.Type() != spec.Truth || whole.String() == "") {
		t.Errorf("%s is no test", whole)
	}
}

func FuzzResolve(f *testing.F) {
	s, _ := loadParcel(f, "2.9")
	for i, c := range slices.Concat(resolved, refused) {
		f.Add(c.predicate, uint8(i))
	}
	f.Fuzz(func(t *testing.T, predicate string, place uint8) {
		// Every third node, with its elements, so that each input meets many places.
		for i := int(place % 3); i < len(s.Nodes); i += 3 {
			for _, element := range append(s.Nodes[i].Values(), nil) {
				e, err := s.Resolve(predicate, s.Nodes[i], element, place%2 == 0)
				if _, listed := errors.AsType[spec.Errors](err); listed == (e != nil) {
					t.Fatalf("got %v and the error %v", e, err)
				}
				checkExpr(t, e)
			}
		}
	})
}

// An absent number is unknown, but an absent identifier equals no code.
func TestANumberOfFixedLengthIsACode(t *testing.T) {
	for format, want := range map[string]string{"n5": "text(this(SG1)/MOA.5004) in (12345)", "n..5": "this(SG1)/MOA.5004 = 12345"} {
		s := spectest.Edited(t, "R n..35", "R "+format)
		if got, err := resolveAt(t, s, "SG1/AJT.4465", "MOA.5004 = 12345"); err != nil || got.String() != want {
			t.Errorf("%s: got %v (%v), want %s", format, got, err, want)
		}
	}
}
