// Package wording renders predicates as the parts of plain sentences, in English and German.
//
// German names stand without an article, since a spec does not give their gender.
package wording

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

type words = spec.Words

// both makes words of the two languages.
func both(english, german string) words { return words{English: english, German: german} }

// same makes words of a text that needs no translation.
func same(text string) words { return both(text, text) }

// fill replaces $1, $2 and so on in a pattern.
func fill(pattern words, args ...words) words {
	var english, german []string
	for i, arg := range args {
		mark := "$" + strconv.Itoa(i+1)
		english, german = append(english, mark, arg.English), append(german, mark, arg.German)
	}
	return both(strings.NewReplacer(english...).Replace(pattern.English), strings.NewReplacer(german...).Replace(pattern.German))
}

var (
	and = both(" and ", " und ")
	or  = both(" or ", " oder ")
)

// join lists the distinct items, with commas and the joint before the last.
func join(items []words, joint words) words {
	var distinct []words
	for _, item := range items {
		if !slices.Contains(distinct, item) {
			distinct = append(distinct, item)
		}
	}
	var result words
	for i, item := range distinct {
		separator := same(", ")
		switch i {
		case 0:
			separator = words{}
		case len(distinct) - 1:
			separator = joint
		}
		result = both(result.English+separator.English+item.English, result.German+separator.German+item.German)
	}
	return result
}

func codes(values []string) words {
	items := make([]words, len(values))
	for i, value := range values {
		items[i] = same(value)
	}
	return join(items, or)
}

// Name returns what findings call a thing: the spec's words for it, or else BDEW's name.
func Name(names spec.Names, bdew string) spec.Words {
	return both(cmp.Or(names.English, names.German, bdew), cmp.Or(names.German, bdew))
}

// Because words a condition's When as a clause that can follow "because" and "weil".
func Because(use *spec.Use) spec.Words {
	def := use.Condition
	switch {
	case def.Says != words{} && use.Check == nil:
		return def.Says
	case use.When != nil:
		return clause(use.When, true)
	}
	return fill(both("condition [$1] holds", "Bedingung [$1] gilt"), same(def.Key))
}

// A Demand says what a check wants, in words that follow "must" and "muss".
type Demand struct {
	Words spec.Words
	// Values are what the placeholders {0}, {1} and so on stand for.
	Values []spec.Expr
}

// Must words a condition's check.
func Must(use *spec.Use) Demand {
	def := use.Condition
	switch {
	case def.Says != words{}:
		return Demand{Words: def.Says}
	case use.Check != nil:
		return Check(use.Check)
	}
	return Demand{Words: fill(both("meet $1", "$1 erfüllen"), same(cmp.Or(def.Means, "["+def.Key+"]")))}
}

// Check words a predicate on the item at hand.
func Check(e spec.Expr) Demand {
	var d Demand
	d.Words = d.of(e)
	return d
}
