package spec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func resolveInJoins(t *testing.T, predicate string) (spec.Expr, error) {
	t.Helper()
	s, _, err := spec.Load(shapeFolder("joins"))
	if err != nil {
		t.Fatal(err)
	}
	return s.Resolve(predicate, nil, s.Element("SG4/SG8+Z02/RFF+MG.1154"), true)
}

func TestAPartThatLacksItsKeyIsNoPartner(t *testing.T) {
	e, err := resolveInJoins(t, "count(r in SG8+Z02 where r/SG10/QTY.6060 = number(value)) = 1")
	if err != nil {
		t.Fatal(err)
	}
	if having, ok := e.(spec.Compare).Left.(spec.Sum).Join().Having.(spec.Exists); !ok || having.Ref.Element.ID != "6060" {
		t.Errorf("parts without a quantity are not left out: %v", having)
	}
}

func TestAJoinIsTakenApart(t *testing.T) {
	for predicate, want := range map[string]string{
		"count(m in SG8+Z01 where m.1050 = this SEQ.1050 and exists m/CAV) = 1":          "1 keys, filter",
		"count(r in SG8+Z02 where r.1050 = this SEQ.1050 and r/RFF.1154 = value) = 1":    "2 keys",
		"count(m in SG8+Z01 where m/RFF.1154 = value) = 1":                               "1 keys, through",
		"count(r in SG8+Z02 where r/SG10/CCI.7037 = this SEQ.1050 and exists SG10) = 1":  "1 keys, through, guard",
		"count(p in SG6 where p.1156 > this SEQ.1050) = 1":                               "0 keys, rest",
		"count(r in SG8+Z02 where r.1050 != this SEQ.1050) = 1":                          "0 keys, rest, unequal",
		"count(r in SG8+Z02 where some p in SG6 where text(p.1156) = r.1050) = 1":        "0 keys, filter",
		"count(r in SG8+Z02 where some p in SG6 where text(p.1156) = this SEQ.1050) = 1": "0 keys, guard",
	} {
		e, err := resolveInJoins(t, predicate)
		if err != nil {
			t.Fatal(err)
		}
		join := e.(spec.Compare).Left.(spec.Sum).Join()
		got := fmt.Sprint(len(join.Keys), " keys")
		for _, part := range []struct {
			name  string
			given bool
		}{{"filter", join.Filter != nil}, {"through", join.Through.Steps != nil}, {"guard", join.Guard != nil}, {"rest", join.Rest != nil}, {"unequal", join.Unequal != nil}} {
			if part.given {
				got += ", " + part.name
			}
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", predicate, got, want)
		}
	}
}

func TestRangesAndFunctionsRefuse(t *testing.T) {
	for predicate, want := range map[string]string{
		"some p in SG6 where q.1156 = 1":                          `1:21: no range around this path has the variable "q"`,
		"some period in SG6 where exists SG6":                     `"period" is taken`,
		"some p in SG6 where p/QTY.6060 = 1":                      "1:23: the MIG has no QTY here",
		"some other SG6 where .1156 = 1":                          `"other" needs a SG6 at hand`,
		"all p in SG6 where p.1156 = 1":                           `"all" has the form all x in PATH have TEST`,
		"exists SG6+Z49|Z99":                                      "nothing in the MIG fits the qualifier Z99",
		"some r in SG8+Z02 where r.1050 = this SG8/SG10/CCI.7037": `can read only single values of the SG8 at hand`,
		"sum(p.1156 + this SEQ.1050 for p in SG6) = 1":            `the value before "for" can read only the repeat`,
		"either(this NAD.3224, this CAV.7111) = 1":                "the place is not inside NAD",
		`obis(value, "1-b:1.8")`:                                  "an OBIS pattern such as",
		`part(value, 0, 2) = "A"`:                                 "a position is a whole number",
	} {
		if e, err := resolveInJoins(t, predicate); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s:\n got %v (%v)\nwant %s", predicate, err, e, want)
		}
	}
}
