package spec_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestNodes(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	var paths []string
	for _, node := range s.Nodes[1:] {
		paths = append(paths, node.Path)
	}
	equal(t, "paths", strings.Join(paths, " "), "UNH BGM DTM+137 DTM+155 RFF+Z13 GEI "+
		"SG1+MS SG1/NAD+MS SG1+MS/SG3 SG1+MS/SG3/CTA SG1+MS/SG3/COM SG1+MR SG1/NAD+MR "+
		"SG5 SG5/LIN SG5/MOA+9 SG5/MOA+12 SG5/TAX SG5/SG7+A SG5/SG7/ALC+A SG5/SG7+A/FTX SG5/SG7+C SG5/SG7/ALC+C "+
		"SG5/SG9 SG5/SG9/AJT SG5/SG9/FTX UNS SG20 SG20/TAX SG20/MOA+125 UNT")
	equal(t, "version", s.Version, "1.0")
	equal(t, "root", s.Node("").Names.Go, "Manifest")
	equal(t, "stream", s.Stream, s.Node("SG5"))
	equal(t, "PID", s.PID, s.Element("RFF+Z13.1154"))
	equal(t, "qualifier", s.Node("SG5/SG7/ALC+C").Qualifiers[0].ID, "5463")
	equal(t, "position", s.Node("BGM").Position.Line*100+s.Node("BGM").Position.Column, 1803)
	equal(t, "a path that is not canonical", s.Node("SG1"), nil)
	equal(t, "a node as an element", s.Element("BGM"), nil)
}

func TestElements(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	equal(t, "name", s.Element("UNH.0062").Names.Go, "Reference")
	equal(t, "code", s.Element("BGM.1001").Codes[1], spec.Code{Value: "389", Name: "Rücksendung", Go: "Return"})
	equal(t, "open", s.Element("GEI.7365").Open, true)
	equal(t, "date", s.Date.Type, spec.Date)
	equal(t, "date format", s.Date.DateFormat, s.Element("DTM+137.2379"))
	equal(t, "number", s.Element("SG5/LIN.1082").Type, spec.Number)
	equal(t, "digits with codes", s.PID.Type, spec.Text)
	second := s.Element("SG1/NAD+MR.1131#2")
	equal(t, "place", [2]int{second.Index, second.Component}, [2]int{2, 1})
	repeat := s.Node("SG5/SG7+A/FTX").Values()[1]
	equal(t, "first of a repeat", repeat.First, s.Element(repeat.Path))
	equal(t, "name of a repeat", repeat.Names.Go, "Lines")
}

func TestCells(t *testing.T) {
	_, edition := loadParcel(t, "2.9")
	for path, want := range map[string]string{
		"DTM+155":                "Muss 1 / 1; Soll 2 / 2",
		"DTM+137.2380":           "X true / 931",
		"DTM+155.2380":           "X true / UB1=(931 and (932 and 490))",
		"GEI.7365=Z01":           "X 3 / 3",
		"SG1+MS/SG3/COM.3148":    "X (5 or 6) / ((939 and 5) or (940 and 6))",
		"SG1+MS/SG3/COM.3155=EM": "X true / true",
		"SG1+MS/SG3/COM.3155=TE": "X 492 / 492",
		"SG1/NAD+MR.3039":        "X true / 492",
		"SG5":                    "Muss true / 2000",
		"SG5/LIN.7140":           "X 7 / (7 and 950)",
		"SG5/MOA+12":             "Muss 1 / 1; Kann heavy-parcel / heavy-parcel",
		"SG5/MOA+12.5004":        "X ((1 xor 492) xor 9) / (930 and ((1 xor 492) xor 9))",
	} {
		equal(t, path, printClauses(rowAt(edition, path).Cells["90001"].Clauses), want)
	}
	limit := rowAt(edition, "SG1+MS/SG3/COM.3155=TE").Cells["90001"].Packages[0]
	equal(t, "package", fmt.Sprintln(limit.Key, limit.Min, limit.Max, printLogic(limit.Prerequisite)), "2P 1 -1 492\n")
	shared := rowAt(edition, "GEI.7365=Z01").Cells
	equal(t, "shared cell", shared["90001"], shared["90002"])
	equal(t, "PIDs of a row", len(rowAt(edition, "SG5/SG9").Cells), 1)
}

func TestReadings(t *testing.T) {
	_, edition := loadParcel(t, "2.9")
	cells := rowAt(edition, "SG5/MOA+12").Cells
	equal(t, "printed clauses", printClauses(cells["90001"].PrintedClauses), "Muss (1 xor 8) / (1 xor 8)")
	equal(t, "keys", fmt.Sprint(cells["90001"].Keys), "[1 8]")
	equal(t, "hint", cells["90001"].Hints[0].Hint.English, "one address only")
	equal(t, "uses of a key that is only printed", len(conditionOf(edition, "8").Uses), 0)
	equal(t, "a printed cell that does not resolve", cells["90002"].PrintedClauses == nil, true)
	equal(t, "its reading", printClauses(cells["90002"].Clauses), "Kann true / true")
}

func TestUsesAreShared(t *testing.T) {
	_, edition := loadParcel(t, "2.9")
	for key, want := range map[string]int{"1": 1, "2": 1, "7": 1, "10": 2, "12": 0, "492": 1, "501": 0, "930": 1, "2P": 0, "UB1": 1} {
		equal(t, key, len(conditionOf(edition, key).Uses), want)
	}
	equal(t, "first place", conditionOf(edition, "930").Uses[0].Place.Path, "SG5/MOA+9")
}

func TestRowsFollowTheGuide(t *testing.T) {
	_, edition := loadParcel(t, "2.9")
	var paths []string
	for _, row := range edition.Rows {
		if row.Node.Tag == "BGM" || row.Node.Tag == "GEI" {
			paths = append(paths, row.Path())
		}
	}
	equal(t, "rows", strings.Join(paths, " "), "BGM BGM.1001=380 BGM.1001=389 BGM.1004 GEI GEI.7365=Z01 GEI.7365=Z08 GEI.7365=Z99")
}

func TestExtends(t *testing.T) {
	s, later := loadParcel(t, "2.10")
	base, draft := s.Editions[0], s.Editions[2]
	equal(t, "order", base.Name+" "+s.Editions[1].Name+" "+draft.Name, "2.9 2.10 draft")
	equal(t, "PIDs", slices.Equal(later.PIDs, base.PIDs), true)
	equal(t, "removed row", rowAt(later, "GEI"), nil)
	equal(t, "replaced row", rowAt(later, "SG5/LIN.7140").Cells["90001"].Printed, "X")
	equal(t, "condition that lost its cell", conditionOf(later, "7"), nil)
	equal(t, "condition that only a UB key uses", conditionOf(later, "932") != nil, true)
	for edition, want := range map[*spec.Edition]string{base: "2", later: "3", draft: "3"} {
		check := rowAt(edition, "SG5/MOA+9.5004").Cells["90001"].Clauses[0].Whole.Use.Check
		equal(t, edition.Name, check.String(), "decimals(value) <= "+want)
	}
	equal(t, "row of a dropped PID", rowAt(draft, "SG5/SG9"), nil)
	equal(t, "date of a draft", draft.From.IsZero(), true)
}

func TestRulesAndLists(t *testing.T) {
	s, _ := loadParcel(t, "2.9")
	var rules []string
	for _, rule := range s.Rules {
		rules = append(rules, fmt.Sprintln(rule.Name, rule.Node.Path, rule.Severity, rule.Code, rule.PIDs, rule.When))
	}
	equal(t, "rules", strings.Join(rules, ""), `total SG20/MOA+125 error total [] <nil>
check-digit SG1/NAD+MS warning value [] not (this(SG1/NAD+MS).3055 in (9))
check-digit SG1/NAD+MR warning value [] not (this(SG1/NAD+MR).3055 in (9))
described SG5/SG9 error missing [90002] this(SG5/SG9)/AJT.4465 in (A99)
offered SG5/LIN error reference [] <nil>
`)
	total := s.Rules[0].Check.(spec.Compare).Right.(spec.Sum)
	equal(t, "streams", s.Streams(total.Over), true)
	equal(t, "streams from inside", s.Streams(total.Term.(spec.Value).Ref), false)
	equal(t, "fact", fmt.Sprint(s.Facts[0].ShownBy, s.Facts[0].Shown), "3055[{293 Strom} {332 Gas}]")
	equal(t, "list", fmt.Sprint(*s.Lists[0]), "{E_0001 closed [{A01 Paket} {A02 Paket} {28 Paket} {A66 Sendung} {A99 }] map[]}")
}

// checkSpec tests what the model promises of every loaded spec.
func checkSpec(t testing.TB, s *spec.Spec) {
	t.Helper()
	for id, node := range s.Nodes {
		if node.ID != id || s.Node(node.Path) != node || node.IsGroup() == (node.Layout != nil) {
			t.Errorf("the node %s is unsound", node.Path)
		}
		for _, element := range node.Values() {
			if s.Element(element.Path) != element.First {
				t.Errorf("the element %s is unsound", element.Path)
			}
		}
	}
	for _, rule := range s.Rules {
		if rule.Check == nil || (rule.When == nil) != (rule.WhenText == "") {
			t.Errorf("the rule %s has lost a predicate", rule.Name)
		}
		checkExpr(t, rule.Check)
		checkExpr(t, rule.When)
	}
	for _, edition := range s.Editions {
		for _, row := range edition.Rows {
			for pid, cell := range row.Cells {
				if len(cell.Clauses) == 0 {
					t.Errorf("%s has no clauses in %s", row.Path(), pid)
				}
			}
		}
		for _, condition := range edition.Conditions {
			// A premise or a count also has uses that say only whether it applies.
			hasParts := condition.If != "" || condition.Times != ""
			if hasParts && len(condition.Uses) > 0 && !slices.ContainsFunc(condition.Uses, func(use *spec.Use) bool { return use.Check != nil }) {
				t.Errorf("[%s] has lost its check", condition.Key)
			}
			for _, use := range condition.Uses {
				if !hasParts && ((use.When == nil) != (condition.When == "") || (use.Check == nil) != (condition.Check == "")) {
					t.Errorf("[%s] has lost a predicate", condition.Key)
				}
				checkExpr(t, use.When)
				checkExpr(t, use.Check)
				checkExpr(t, use.Doubt)
			}
		}
	}
}
