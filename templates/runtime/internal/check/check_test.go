package check_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

var kinds = map[check.Kind]string{
	check.Missing: "missing", check.Forbidden: "forbidden", check.Malformed: "malformed", check.UnknownFormat: "unknown format",
	check.WrongValue: "wrong value", check.WrongCode: "wrong code", check.TooOften: "too often",
}

type objections []string

func (*objections) Shows(*check.Objection) bool { return true }

func (o *objections) Object(objection *check.Objection) {
	*o = append(*o, kinds[objection.Kind]+" "+objection.RuleName())
}

// objectionsTo checks a message against the rows of a PID.
func objectionsTo(schema *engine.Schema, pid, body string) string {
	var s store.Store
	var found objections
	scope := eval.New(&s, &eval.World{})
	checker := check.New(&s, scope, &found)
	s.Begin(&schema.Guide)
	scope.Begin(schema.Tallies)
	checker.Begin()
	program := check.NewProgram(&schema.Guide, pid, schema.Editions[0].Rows, nil)
	matcher := match.New(&s, rig.Listener(func(group *mig.Node, end mig.NodeID) {
		checker.Use(program)
		checker.CheckInstance(group, end)
		scope.Pass(group)
	}))
	rig.Match(&s, matcher, rig.Message(schema.Type, "RFF+Z13:"+pid+" "+body), true)
	checker.Use(program)
	checker.CheckRest(program)
	return strings.Join(found, ", ")
}

func TestStreamsAtAnyDepth(t *testing.T) {
	for _, c := range []struct{ name, pid, body, want string }{
		{"right", "1", "LOC+A LIN+1 QTY+220:1 STS+A QTY+220:2 MOA+1:3 LIN+2 QTY+220:4 MOA+1:4 LOC+B LIN+1 QTY+220:1 CNT+1:4", ""},
		{"a sum within the parent", "1", "LOC+A LIN+1 QTY+220:1 LIN+2 QTY+220:4 MOA+1:5", "wrong value SG5/SG9/MOA+1.5004"},
		{"a count over all depths", "1", "LOC+A LIN+1 QTY+220:1 LOC+B LIN+1 QTY+220:1 CNT+1:1", "wrong value CNT+1.6066"},
		{"a missing stream spoils the count", "1", "LOC+A LIN+1 MOA+1:7 LIN+2 QTY+220:1 CNT+1:9", "missing SG5/SG9/SG10"},
		{"a head that looks ahead", "1", "LOC+A LIN+1 QTY+220:1 QTY+67:1 LIN+2 FTX+why QTY+67:1", "missing SG5/SG9/FTX"},
		{"and is not judged early", "1", "LOC+A LIN+1 FTX+why QTY+220:1 QTY+67:1 LIN+2 FTX+why QTY+220:1", "forbidden SG5/SG9/FTX"},
		{"an instance reads the head around it", "1", "LOC+A LIN+1 QTY+220:1 STS+A LIN+2 QTY+220:1 STS+A", "forbidden SG5/SG9/SG10/STS"},
		{"a package counts per parent", "1", "LOC+A LIN+1 FTX+why QTY+67:1 LIN+2 FTX+why QTY+67:1 QTY+67:1", "too often SG5/SG9/SG10/QTY.6063"},
		{"a forbidden stream hides its content, once per parent", "2", "LOC+A LIN+x QTY+9:x LIN+2 QTY+9:x LOC+B LIN+1 QTY+9:1", "forbidden SG5/SG9, forbidden SG5/SG9"},
		{"a counted stream that looks ahead", "3", "LOC+A LIN+1 QTY+220:1 MOA+1:1", ""},
		{"is forbidden as a whole", "3", "LOC+A LIN+1 QTY+220:1", "forbidden SG5/SG9"},
		{"a fault of the head comes first", "1", "LOC+A LIN+x QTY+220:x", "malformed SG5/SG9/LIN.1082, malformed SG5/SG9/SG10/QTY.6060"},
	} {
		if got := objectionsTo(&series1.Schema, c.pid, c.body); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestFormsOfElements(t *testing.T) {
	for _, c := range []struct{ pid, body, want string }{
		{"1", "STS+E17", ""},
		{"1", "STS+ZI1", ""},
		{"1", "STS+Z66", ""},
		{"1", "STS+A01", "wrong code STS.9013"},
		{"1", "STS+Z666", "malformed STS.9013"},
		{"2", "STS+E17", ""},
		{"2", "STS+ZI1", "wrong code STS.9013"},
		{"2", "STS+Z66", "wrong code STS.9013"},
		{"1", "CAV+ZD3:Z1 CAV+ZD3:Z2:why", ""},
		{"1", "CAV+ZD3:Z2", "missing CAV+ZD3.7110#2"},
		{"1", "CAV+ZD3:Z1:why", "forbidden CAV+ZD3.7110#2"},
		{"1", "DTM+0101:106 DTM+03MQ:Z01", ""},
		{"1", "DTM+0132:106", "malformed DTM.2380"},
		{"1", "DTM+1:719", "unknown format DTM.2380"},
	} {
		if got := objectionsTo(&forms1.Schema, c.pid, c.body); got != c.want {
			t.Errorf("%s in PID %s: got %q, want %q", c.body, c.pid, got, c.want)
		}
	}
}

// A run serves the next file, so the groups that one has left open must not count as checked there.
func TestAFileThatBreaksOffChangesNothingInTheNext(t *testing.T) {
	const next = "RFF+Z13:1 LOC+A LIN+1 QTY+220:x QTY+220:2 CNT+1:2"
	const want = "format SG5/SG9/SG10/QTY.6060 @5"
	for _, pid := range []string{"1", "2"} { // the second forbids the series
		whole := rig.File("TL", rig.Message("SERIES", "RFF+Z13:"+pid+" LOC+A LIN+1 QTY+220:1 QTY+220:2 QTY+220:3"))
		cut, _, _ := strings.Cut(whole, "QTY+220:3")
		for range 10 { // the pool may drop a run
			rig.Validate(t, &series1.Schema, cut)
			if got := rig.Findings(rig.Check(t, &series1.Schema, next)); got != want {
				t.Fatalf("after PID %s: got %q, want %q", pid, got, want)
			}
		}
	}
}
