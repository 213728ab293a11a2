package spec_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
)

func shapeFolder(name string) string { return "../testdata/shapes/" + name + "/1" }

func loadShape(t *testing.T, name string) *spec.Spec {
	t.Helper()
	s, _, err := spec.Load(shapeFolder(name))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func nodesWhere(s *spec.Spec, holds func(*spec.Node) bool) string {
	var paths []string
	for _, n := range s.Nodes {
		if holds(n) {
			paths = append(paths, n.Path)
		}
	}
	return strings.Join(paths, " ")
}

func TestDiscriminators(t *testing.T) {
	s := loadShape(t, "forms")
	for path, want := range map[string]spec.Discriminator{
		"SG1":      {Tests: []spec.PlaceTest{{Index: 1, Absent: true}}},
		"SG1++Z42": {Tests: []spec.PlaceTest{{Index: 1, Codes: []string{"Z42"}}}},
		"CAV":      {Fallback: true},
		"CAV+ZD3":  {Tests: []spec.PlaceTest{{Codes: []string{"ZD3"}}}},
		"STS":      {},
	} {
		if diff := cmp.Diff(want, s.Node(path).Discriminator); diff != "" {
			t.Errorf("%s (-want +got):\n%s", path, diff)
		}
	}
}

func TestGroupsAroundAStreamAreStreamed(t *testing.T) {
	s := loadShape(t, "series")
	if got := nodesWhere(s, func(n *spec.Node) bool { return n.Streamed }); got != "SG5 SG5/SG9 SG5/SG9/SG10" || s.Stream.Path != "SG5" {
		t.Errorf("%s are streamed, and %s is read one by one", got, s.Stream.Path)
	}
	if got := nodesWhere(s, func(n *spec.Node) bool { return n.LooksAhead() }); got != "SG5/SG9 SG5/SG9/FTX" {
		t.Errorf("%s look ahead", got)
	}
}

func TestTransactions(t *testing.T) {
	lists, series := loadShape(t, "lists"), loadShape(t, "series")
	if head := lists.Transactions[0]; head.Group.Path != "SG4+Z01" || head.Includes[0] != lists.Transactions[1].Group || !head.Group.Streamed {
		t.Errorf("the head of the list is %+v", head)
	}
	if whole := series.Transactions; len(whole) != 1 || whole[0].Group != series.Root || whole[0].PIDs[0] != series.PID {
		t.Errorf("a message without declared transactions has %+v", whole)
	}
	if places := loadShape(t, "cases").PIDPlaces(); len(places) != 3 {
		t.Errorf("the PID has %d places", len(places))
	}
}

func TestAnElementWithAMeaningPerPlace(t *testing.T) {
	s := loadShape(t, "forms")
	if second := s.Element("CAV+ZD3.7110#2"); second == nil || second.First != second || second.Component != 2 {
		t.Errorf("the second 7110 is %+v", second)
	}
}

func TestFaultsOfTheShapes(t *testing.T) {
	for _, c := range []struct{ shape, file, old, new, want string }{
		{"forms", "mig.yaml", `"Format"`, `"Format" 102 719`, "the date format 719 is unknown"},
		{"forms", "mig.yaml", "7110#2", "7110#3", "this is place 2 of 7110 in its segment, not 3"},
		{"lists", "mig.yaml", "number: SG4/IDE+24.7402", "number: BGM.1004", "BGM.1004 must stand in SG4+24"},
		{"lists", "mig.yaml", "number: SG4/IDE+24.7402", "includes: SG4+Z01", "SG4+24 repeats, so it cannot include other groups"},
		{"lists", "mig.yaml", "pid: SG4+24/RFF+Z13.1154, ", "", `mig.yaml:10:3: the transaction SG4+24 needs the key "pid"`},
		{"lists", "mig.yaml", "pid: SG4+Z01/RFF+Z13.1154", "pid: []", `mig.yaml:9:3: the transaction SG4+Z01 needs the key "pid"`},
		{"lists", "mig.yaml", "{pid: SG4+24/RFF+Z13.1154, number: SG4/IDE+24.7402}", "~", `the transaction SG4+24 needs the key "pid"`},
		{"cases", "mig.yaml", "  SG1: {", "  SG2/SG3+A: {", "only a group at the top level can be a transaction"},
		{"series", "mig.yaml", "entry: SG5/LOC.3225", "entry: UNH.0062", "must stand in a streamed group"},
		{"series", "mig.yaml", "  0110  CNT+1", "  0110  UNB  ", "UNB may stand only before UNH"},
		{"series", "ahb-1.yaml", "this SG9/LIN.1082 = 1", "exists this SG9/MOA+1", "cannot reach SG5/SG9/MOA+1, which follows it"},
		{"series", "ahb-1.yaml", "this SG9/LIN.1082 = 1", "count(SG10) = 1", "inside the streamed group SG5/SG9/SG10, a path cannot reach its other instances"},
		{"series", "ahb-1.yaml", "value <= 2", "exists /CNT+1", "UNZ is checked apart from the messages"},
		{"answer", "ahb-1.yaml", "when: BGM.1001 = B", "when: exists SG1", "before its first streamed group"},
	} {
		_, err := spec.Parse("", edited(t, shapeFolder(c.shape), c.file, c.old, c.new))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %s: got the error %v, want one with %q", c.new, err, c.want)
		}
	}
}

func TestAFaultInATransactionIsReportedAlone(t *testing.T) {
	for old, replacement := range map[string]string{"C D  99  1 ": "C D  99  9 ", "pid: SG4+24/RFF+Z13.1154": "pid: BGM.1004", "{pid: SG4+24": "{pit: SG4+24"} {
		_, err := spec.Parse("", edited(t, shapeFolder("lists"), "mig.yaml", old, replacement))
		if err == nil || strings.Contains(err.Error(), "\n") {
			t.Errorf("with %s: got %v, want one error", replacement, err)
		}
	}
}
