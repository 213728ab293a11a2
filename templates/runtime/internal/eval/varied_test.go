package eval_test

import (
	"context"
	"reflect"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// A method that read what varies without saying so would get its check folded away, and a fault would pass.
func TestEachMethodSaysWhetherItReadsWhatVaries(t *testing.T) {
	number, code := slot(&series1.Schema, series1.NodeCNT1, 1), slot(&series1.Schema, series1.NodeCNT1, 0)
	readsNumber := func(s *eval.Scope) calc.Truth { return s.Sign(number).Equal(0) }
	fact := &eval.Fact{Shown: []eval.Shown{{Code: "1", Answer: "yes"}}}
	index, memo := &eval.Index{Over: series1.NodeCNT1, Where: readsNumber}, new(eval.Memo)
	varying := map[string]func(*eval.Scope){
		"All":            func(s *eval.Scope) { s.All(index) },
		"Ask":            func(s *eval.Scope) { s.Ask(fact, number) },
		"AskAbout":       func(s *eval.Scope) { s.AskAbout(fact, calc.Text("x")) },
		"AskUnlessShown": func(s *eval.Scope) { s.AskUnlessShown(fact, number, code) },
		"Code":           func(s *eval.Scope) { s.Code(code) },
		"Compare":        func(s *eval.Scope) { s.Compare(number, number) },
		"CompareNegated": func(s *eval.Scope) { s.CompareNegated(number, number) },
		"Counted":        func(s *eval.Scope) { s.Counted(0) },
		"Date":           func(s *eval.Scope) { s.Date(number) },
		"Decimals":       func(s *eval.Scope) { s.Decimals(number) },
		"Find":           func(s *eval.Scope) { s.Find(index, nil) },
		"Message":        func(s *eval.Scope) { s.Message() },
		"Number":         func(s *eval.Scope) { s.Number(number) },
		"NumberOr":       func(s *eval.Scope) { s.NumberOr(number, calc.Int(0)) },
		"Ordinal":        func(s *eval.Scope) { s.Ordinal(series1.NodeSG5) },
		"Other":          func(s *eval.Scope) { s.Other("ANY") },
		"Passed":         func(s *eval.Scope) { s.Passed(0) },
		"PassedDate":     func(s *eval.Scope) { s.PassedDate(0) },
		"PassedFor":      func(s *eval.Scope) { s.PassedFor(0, nil) },
		"Remember":       func(s *eval.Scope) { s.Remember(memo, readsNumber, number) },
		"Sign":           func(s *eval.Scope) { s.Sign(number) },
		"Some":           func(s *eval.Scope) { s.Some(0, series1.NodeCNT1, readsNumber) },
		"Sum":            func(s *eval.Scope) { s.Sum(0, series1.NodeCNT1, number, nil) },
		"Text":           func(s *eval.Scope) { s.Text(code) },
		"Total":          func(s *eval.Scope) { s.Total(0) },
		"TotalFor":       func(s *eval.Scope) { s.TotalFor(0, nil) },
		"Unique":         func(s *eval.Scope) { s.Unique("name", calc.Text("x")) },
		"Vary":           (*eval.Scope).Vary,
		"Which":          func(s *eval.Scope) { s.Which(0, series1.NodeCNT1, code, readsNumber) },
	}
	const (
		readPresenceOrInterchange = " Exists Has Lists Open Receiver Sender "
		readNothingThemselves     = " Begin Doubts Evaluate Fallback Focus Forget Holds Join Key Leniently MayComeOut Narrow NumberOf Pass Question Varied Watch "
	)
	world := &eval.World{Context: t.Context(), Resolver: edifact.ResolverFunc(func(context.Context, edifact.Question) (string, error) { return "", nil })}
	s := scopeOn(&series1.Schema, world, []eval.Tally{{Over: series1.NodeSG5, Term: eval.Count}}, "RFF+Z13:1 LOC+A CNT+1:4")
	scope := reflect.TypeFor[*eval.Scope]()
	for i := range scope.NumMethod() {
		name := scope.Method(i).Name
		if varying[name] == nil {
			if !strings.Contains(readPresenceOrInterchange+readNothingThemselves, " "+name+" ") {
				t.Errorf("%s is in none of this test's lists", name)
			}
			continue
		}
		for _, turn := range []string{"first", "second"} { // which may be served from memory
			s.Watch()
			if varying[name](s); !s.Varied() {
				t.Errorf("the %s call of %s does not say that its result varies", turn, name)
			}
		}
	}
	s.Watch()
	if s.Exists(series1.NodeCNT1).And(s.Has(number)) != calc.True || s.Varied() {
		t.Error("presence must not count as varying")
	}
}

// Only the check that makes an index asks its questions, so none that uses it may be left out.
func TestAnIndexThatHasAskedVaries(t *testing.T) {
	s := scopeOn(&series1.Schema, &eval.World{}, nil, "RFF+Z13:1 LOC+A CNT+1:4")
	s.Watch()
	s.All(&eval.Index{Over: series1.NodeCNT1, Where: func(s *eval.Scope) calc.Truth { return s.AskAbout(&eval.Fact{}, calc.Text("x")).Is("yes") }})
	if !s.Varied() {
		t.Error("it counts as settled")
	}
}
