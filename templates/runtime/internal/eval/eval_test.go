package eval_test

import (
	"context"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// scopeOn reads a message, and returns the scope at its end.
func scopeOn(schema *engine.Schema, world *eval.World, tallies []eval.Tally, body string, narrowTo ...string) *eval.Scope {
	s := &store.Store{}
	scope := eval.New(s, world)
	s.Begin(&schema.Guide)
	scope.Begin(tallies)
	for _, pid := range narrowTo {
		scope.Narrow(pid)
	}
	matcher := match.New(s, rig.Listener(func(group *mig.Node, _ mig.NodeID) { scope.Pass(group) }))
	rig.Match(s, matcher, rig.Message(schema.Type, body), true)
	return scope
}

func slot(schema *engine.Schema, id mig.NodeID, field int) mig.Slot {
	return schema.Nodes[id].Fields[field].Slot
}

func TestWhatHasItsOwnFindingIsUnknown(t *testing.T) {
	code := slot(&forms1.Schema, forms1.NodeCAVZD3, 1)
	for body, want := range map[string]calc.Truth{
		"CAV+ZD3:Z1": calc.True, "CAV+ZD3:Z2": calc.False, "": calc.False, "CAV+ZD3:Z9": calc.Unknown, "CAV+ZD3": calc.Unknown,
	} {
		if got := scopeOn(&forms1.Schema, nil, nil, "RFF+Z13:1 "+body).Text(code).In("Z1"); got != want {
			t.Errorf("with %q: got %v, want %v", body, got, want)
		}
	}
	if s := scopeOn(&forms1.Schema, nil, nil, ""); s.Exists(forms1.NodeRFFZ13) != calc.Unknown || s.Exists(forms1.NodeSG1_Z42_QTY1) != calc.False {
		t.Error("a required segment that is missing must be unknown, and one in an absent optional group false")
	}
}

func TestTalliesThroughSeveralStreams(t *testing.T) {
	kind, quantity := slot(&series1.Schema, series1.NodeSG5_SG9_SG10_QTY, 0), slot(&series1.Schema, series1.NodeSG5_SG9_SG10_QTY, 1)
	tallies := []eval.Tally{
		{Over: series1.NodeSG5_SG9_SG10_QTY, Term: quantity},
		{Over: series1.NodeSG5_SG9_SG10_QTY, Term: quantity, Key: func(s *eval.Scope) calc.Key { return s.Key().Text(s.Text(kind)) }},
		{Over: series1.NodeSG5_SG9_SG10_STS, Term: eval.Count},
	}
	for body, want := range map[string]string{
		"LOC+A LIN+1 QTY+67:1.25 STS+A STS+B LIN+2 QTY+220:2 LOC+B LIN+1 QTY+67:4 STS+A": "7.25 5.25 3",
		"LOC+A":                         "0 0 0",
		"LOC+A LIN+1 QTY+67:x STS+A":    "? ? 1",
		"LOC+A LIN+1 LIN+2 QTY+67:1.00": "? ? ?",
	} {
		s := scopeOn(&series1.Schema, nil, tallies, "RFF+Z13:1 "+body)
		got := calc.Show(lang.Speaker(edifact.English), s.Total(0)) + " " + calc.Show(lang.Speaker(edifact.English), s.TotalFor(1, calc.NewKey().Text(calc.Text("67")))) + " " + calc.Show(lang.Speaker(edifact.English), s.Total(2))
		if got != want {
			t.Errorf("%s: got %s, want %s", body, got, want)
		}
	}
}

func TestOnlyTheTalliesOfTheUseCaseAreTaken(t *testing.T) {
	tallies := []eval.Tally{
		{Over: series1.NodeSG5_SG9_SG10, Term: eval.Count},
		{Over: series1.NodeSG5_SG9_SG10, Term: eval.Count, PIDs: "1 12"},
		{Over: series1.NodeSG5_SG9_SG10, Term: eval.Count, PIDs: "2"},
	}
	for pids, want := range map[string]string{"": "2 2 2", "1": "2 2 ?", "2": "2 ? 2", "3": "2 ? ?", "2 12": "2 2 ?"} {
		s := scopeOn(&series1.Schema, nil, tallies, "RFF+Z13:1 LOC+A LIN+1 QTY+67:1 QTY+67:2", strings.Fields(pids)...)
		if got := calc.Show(lang.Speaker(edifact.English), s.Total(0)) + " " + calc.Show(lang.Speaker(edifact.English), s.Total(1)) + " " + calc.Show(lang.Speaker(edifact.English), s.Total(2)); got != want {
			t.Errorf("narrowed to %q: got %s, want %s", pids, got, want)
		}
	}
}

func TestAQuestionIsAskedOnceAndTriedWithEachAnswer(t *testing.T) {
	asked := 0
	world := &eval.World{Context: t.Context(), Resolver: edifact.ResolverFunc(func(context.Context, edifact.Question) (string, error) {
		asked++
		return "", nil
	})}
	fact := &eval.Fact{Name: "colour", Answers: []string{"red", "green"}}
	s := scopeOn(&forms1.Schema, world, nil, "RFF+Z13:1 CAV+H0")
	isAnyColour := func(s *eval.Scope) calc.Truth {
		return s.Ask(fact, slot(&forms1.Schema, forms1.NodeCAV, 0)).In("red", "green")
	}
	result := s.Evaluate(isAnyColour)
	if question, _ := s.Question(); result != calc.Unknown || question.Fact != fact || string(question.Subject) != "H0" {
		t.Errorf("got %v, waiting for %+v", result, question)
	}
	if s.MayComeOut(isAnyColour, calc.False) || !s.MayComeOut(isAnyColour, calc.True) || s.Evaluate(isAnyColour) != calc.Unknown || asked != 1 {
		t.Errorf("no answer makes it false, and the resolver was asked %d times", asked)
	}
}
