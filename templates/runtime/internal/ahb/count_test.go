package ahb_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
)

func TestWhichClauseDecidesACount(t *testing.T) {
	always := func(result calc.Truth) eval.Predicate { return func(*eval.Scope) calc.Truth { return result } }
	yes, no := always(calc.True), always(calc.False)
	unmet, optional := ahb.CountClause{Requires: true, Applies: yes, Holds: no}, ahb.CountClause{}
	for name, c := range map[string]struct {
		count ahb.Count
		want  calc.Truth
	}{
		"an absent item passes":             {ahb.Count{Occurs: no, Clauses: []ahb.CountClause{unmet}}, calc.True},
		"a forbidden item passes":           {ahb.Count{Occurs: yes, Clauses: []ahb.CountClause{{Applies: no, Holds: no}}}, calc.True},
		"a wrong count fails":               {ahb.Count{Occurs: yes, Clauses: []ahb.CountClause{unmet}}, calc.False},
		"a second clause excuses no lack":   {ahb.Count{Occurs: yes, Surplus: no, Clauses: []ahb.CountClause{unmet, optional}}, calc.False},
		"but it allows more than the first": {ahb.Count{Occurs: yes, Surplus: yes, Clauses: []ahb.CountClause{unmet, optional}}, calc.True},
	} {
		if got := c.count.Holds(&eval.Scope{}); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
