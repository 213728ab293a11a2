package check_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// counter is a sink that only counts, unless it shows.
type counter struct {
	objections int
	shows      bool
}

func (c *counter) Object(*check.Objection)     { c.objections++ }
func (c *counter) Shows(*check.Objection) bool { return c.shows }

// checkLocations holds the IDs of locations against a rule, each as a transaction of its own. It returns how often that was evaluated.
func checkLocations(locations string, sink check.Sink, holds eval.Predicate) (evaluated int) {
	return checkWith(locations, sink, &ahb.Rule{Check: holds}, true)
}

func checkWith(locations string, sink check.Sink, rule *ahb.Rule, areTransactions bool) (evaluated int) {
	var s store.Store
	schema, scope := &series1.Schema, eval.New(&s, &eval.World{})
	checker := check.New(&s, scope, sink)
	s.Begin(&schema.Guide)
	scope.Begin(schema.Tallies)
	checker.Begin()
	holds := rule.Check
	rule.Name, rule.Item, rule.Severity = "own", "SG5/LOC.3225", edifact.Error
	rule.Check = func(s *eval.Scope) calc.Truth {
		evaluated++
		return holds(s)
	}
	program := check.NewProgram(&schema.Guide, "2", schema.Editions[0].Rows, []*ahb.Rule{rule})
	matcher := match.New(&s, rig.Listener(func(group *mig.Node, end mig.NodeID) {
		checker.Use(program)
		// Otherwise, every fifteenth location begins one.
		if areTransactions || s.Seen[group.ID].Count%15 == 1 {
			checker.BeginTransaction(group)
		}
		checker.CheckInstance(group, end)
	}))
	rig.Match(&s, matcher, rig.Message(schema.Type, "RFF+Z13:2 "+locations), true)
	return evaluated
}

var sameLocations = strings.Repeat("LOC+A ", 80)

func TestACheckIsLeftOutUntilItsValueVaries(t *testing.T) {
	startsWithA := func(s *eval.Scope) calc.Truth { return s.Text(eval.This).Starts("A") }
	var found counter
	if evaluated := checkLocations(sameLocations, &found, startsWithA); evaluated > 20 || found.objections > 0 {
		t.Errorf("80 equal values took %d evaluations, and gave %d objections", evaluated, found.objections)
	}
	if checkLocations(sameLocations+"LOC+A1 LOC+A2 LOC+B LOC+A LOC+B", &found, startsWithA); found.objections != 2 {
		t.Errorf("two wrong values gave %d objections", found.objections)
	}
}

func TestAnOpenQuestionIsRaisedEachTimeButEvaluatedOnlyToBeShown(t *testing.T) {
	asks := func(s *eval.Scope) calc.Truth { return s.Ask(&eval.Fact{}, eval.This).Is("yes") }
	hidden, shown := counter{}, counter{shows: true}
	few, all := checkLocations(sameLocations, &hidden, asks), checkLocations(sameLocations, &shown, asks)
	if hidden.objections != 80 || shown.objections != 80 || few > 40 || all < 80 {
		t.Errorf("%d hidden objections took %d evaluations, and %d shown ones %d", hidden.objections, few, shown.objections, all)
	}
}

func TestARuleThatDoesNotApplyAtFirstIsKeptIfThatVaries(t *testing.T) {
	var found counter
	checkWith(sameLocations+"LOC+A1 LOC+A2 LOC+B LOC+A3", &found, &ahb.Rule{
		When:  func(s *eval.Scope) bool { return s.Text(eval.This).Starts("B") == calc.True },
		Check: func(*eval.Scope) calc.Truth { return calc.False },
	}, true)
	if found.objections != 1 {
		t.Errorf("got %d objections, want 1", found.objections)
	}
}

func TestAnOpenQuestionIsRaisedOnceInATransaction(t *testing.T) {
	// The first pattern is folded at the sixteenth location, which begins a transaction. That of B is folded within one.
	var found counter
	checkWith(strings.Repeat("LOC+A ", 50)+strings.Repeat("LOC+B ", 40), &found, &ahb.Rule{
		Check: func(s *eval.Scope) calc.Truth { return s.AskAbout(&eval.Fact{}, calc.Text("x")).Is("yes") },
	}, false)
	if found.objections != 6 {
		t.Errorf("six transactions gave %d objections", found.objections)
	}
}
