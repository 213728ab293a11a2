package wording

import (
	"cmp"
	"slices"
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
		often = fill(both("$1 in each $2", "je $2 $1"), often, nodeName(per))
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
			names = append(names, v.narrowed(nodeName(some.Over.Target()), spec.Sum{Where: some.Where}))
		} else if count, ok := part.(spec.Sum); ok {
			names, found = append(names, v.narrowed(nodeName(count.Over.Target()), count)), true
		}
		return !found
	})
	return join(names, and)
}

// A Search looks for a partner of a key with "each" whose count is wrong. Key is the value that the item must match.
type Search struct {
	spec.Some
	Key *spec.Element
}

// Partner returns the searches for such a partner, one for each variant, and words in which {0} is its key.
// There are none if the partners have no key, or have streamed past.
func Partner(s *spec.Spec, use *spec.Use) (spec.Words, []Search) {
	if use.Times == nil || use.Times.Match == nil {
		return words{}, nil
	}
	var searches []Search
	var names []words
	spec.Walk(use.Check, func(e spec.Expr) bool {
		some, isRange := e.(spec.Some)
		if isRange && !s.Streams(some.Over) {
			if key := keyOf(some); key != nil {
				name := quoted(ElementName(key))
				name.English = cmp.Or(key.First.Names.Gloss.Short, name.English) // the sentence has named the partner
				searches, names = append(searches, Search{some, key}), append(names, name)
			}
		}
		return !isRange
	})
	if names = slices.Compact(names); len(names) != 1 {
		return same("{0}"), searches
	}
	return fill(both("the $1 {0}", "$1 {0}"), names[0]), searches
}

// keyOf returns the first element of a partner that the count in its test reads, or nil.
func keyOf(partners spec.Some) (key *spec.Element) {
	spec.Walk(partners.Where, func(e spec.Expr) bool {
		count, isCount := e.(spec.Sum)
		if isCount && count.Where != nil {
			spec.Walk(count.Where, func(e spec.Expr) bool {
				if value, ok := e.(spec.Value); ok && key == nil && value.Ref.From == partners.Over.Target() {
					key = value.Ref.Element
				}
				return !is[spec.Some](e)
			})
		}
		return !isCount && !is[spec.Some](e)
	})
	return key
}
