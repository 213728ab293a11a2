package wording

import (
	"strconv"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// times words a repetition key, to follow "must" and "muss".
func (v Voice) times(t *spec.Times) words {
	often := howOften(t.Min, t.Max)
	switch per := t.Counting.Per; {
	case t.Each != nil:
		often = fill(both("$1 for each $2", "je $2 $1"), often, v.partners(t.Each))
	case per != t.Counting.Node.Parent && per.Parent != nil:
		often = fill(both("$1 in each $2", "je $2 $1"), often, same(Label(per)))
	}
	demand := fill(both("occur $1", "$1 vorkommen"), often)
	if t.Match != nil {
		demand = fill(both("$1, such that $2", "$1, und zwar so, dass $2"), demand, v.inRange().clause(t.Match, true))
	}
	return demand
}

func howOften(least, most int) words {
	count := func(n int) words {
		return pick(n == 1, both("once", "einmal"), both(strconv.Itoa(n)+" times", strconv.Itoa(n)+"-mal"))
	}
	switch {
	case least == most:
		return fill(both("exactly $1", "genau $1"), count(least))
	case most == grammar.Unbounded:
		return fill(both("at least $1", "mindestens $1"), count(least))
	case least == 0:
		return fill(both("at most $1", "höchstens $1"), count(most))
	}
	return fill(both("at least $1 and at most $2", "mindestens $1 und höchstens $2"), count(least), count(most))
}

// partners names the repeats that a test looks for.
func (v Voice) partners(e spec.Expr) words {
	var names []words
	spec.Walk(e, func(part spec.Expr) bool {
		some, found := part.(spec.Some)
		if found {
			names = append(names, v.narrowed(same(Label(some.Over.Target())), spec.Sum{Where: some.Where}))
		} else if count, ok := part.(spec.Sum); ok {
			names, found = append(names, v.narrowed(same(Label(count.Over.Target())), count)), true
		}
		return !found
	})
	return join(names, and)
}
