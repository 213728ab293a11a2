package eval_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// onEachLocation calls f for each location of a message, whose ID is in the slot that f gets.
func onEachLocation(body string, f func(*eval.Scope, mig.Slot)) {
	s := &store.Store{}
	scope := eval.New(s, &eval.World{})
	s.Begin(&series1.Schema.Guide)
	scope.Begin(nil)
	id := slot(&series1.Schema, series1.NodeSG5_LOC, 0)
	matcher := match.New(s, rig.Listener(func(*mig.Node, mig.NodeID) { f(scope, id) }))
	rig.Match(s, matcher, rig.Message("ANY", "RFF+Z13:1 "+body), true)
}

func TestAResultIsRememberedOnlyForTheSameSoundValues(t *testing.T) {
	var memo eval.Memo
	var evaluated string
	onEachLocation("LOC+A1 LOC+A1 LOC+B1 LOC+B1 LOC+A12 LOC+ LOC+ LOC+A1", func(s *eval.Scope, id mig.Slot) {
		want := s.Text(id).Starts("A")
		got := s.Remember(&memo, func(s *eval.Scope) calc.Truth {
			evaluated += string(s.Text(id)) + ","
			return s.Text(id).Starts("A")
		}, id)
		if got != want {
			t.Errorf("for %q: got %v, want %v", s.Text(id), got, want)
		}
	})
	if want := "A1,B1,A12,,,A1,"; evaluated != want {
		t.Errorf("evaluated %s, want %s", evaluated, want)
	}
}

func TestAQuestionIsNeverRemembered(t *testing.T) {
	var memo eval.Memo
	onEachLocation("LOC+A LOC+A", func(s *eval.Scope, id mig.Slot) {
		s.Evaluate(func(s *eval.Scope) calc.Truth {
			return s.Remember(&memo, func(s *eval.Scope) calc.Truth { return s.Ask(&eval.Fact{}, id).Is("yes") }, id)
		})
		if _, asked := s.Question(); !asked {
			t.Error("the open question is lost")
		}
	})
}
