// Package wording renders predicates as the parts of plain sentences, in English and German, for findings, lint and diff.
//
// German names stand in quotes, since a spec does not give their gender and number. As a subject they follow "die Angabe".
//
// It serves ahbgen's own packages, and is no part of the API.
package wording

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
)

type words = spec.Words

func both(english, german string) words { return phrasing.Both(english, german) }

func fromTable(w builtin.Words) words { return words(w) }

// same makes words of a text that needs no translation.
func same(text string) words { return both(text, text) }

// fill replaces $1, $2 and so on in a pattern.
func fill(pattern words, args ...words) words {
	english, german := byLanguage(args)
	var cases []string
	for i, phrase := range german {
		cases = append(cases, declined(phrasing.Mark(i), phrase)...)
	}
	return both(phrasing.Fill(pattern.English, english), phrasing.Fill(pattern.German, german, cases...))
}

func byLanguage(items []words) (english, german []string) {
	for _, item := range items {
		english, german = append(english, item.English), append(german, item.German)
	}
	return english, german
}

var and, or = phrasing.Language.And, phrasing.Language.Or

// join lists the distinct items.
func join(items []words, list func(phrasing.Language, []string) string) words {
	var distinct []words
	for _, item := range items {
		if !slices.Contains(distinct, item) {
			distinct = append(distinct, item)
		}
	}
	english, german := byLanguage(distinct)
	return both(list(phrasing.English, english), list(phrasing.German, german))
}

func codes(values []string) words {
	items := make([]words, len(values))
	for i, value := range values {
		items[i] = same(value)
	}
	return join(items, or)
}

// Because words a condition's When as a clause that can follow "because" and "weil".
func Because(use *spec.Use) spec.Words {
	switch own := ownReason(use); {
	case own != words{}:
		return own
	case use.When != nil:
		return plain.clause(use.When, true)
	}
	return fill(both("condition [$1] holds", "Bedingung [$1] gilt"), same(use.Condition.Key))
}

// ownReason returns the spec's words for a condition's When, if it has any.
func ownReason(use *spec.Use) words {
	switch def := use.Condition; {
	case use.Lapsed && def.When == "" && def.Because != words{}:
		return fill(notTrue, def.Because)
	case use.Lapsed:
		return words{}
	case def.Check == "" && def.Times == "":
		return def.Says
	default:
		return def.Because
	}
}

// A Phrase is a part of a sentence that may show values of the message.
type Phrase struct {
	Words spec.Words
	// Values are what the placeholders {0}, {1} and so on stand for.
	Values []spec.Expr
}

// Since words a condition's When for the case that it is true. Where it allows several codes, it names the one that
// the message has. It is empty if that makes no difference.
func Since(use *spec.Use) Phrase {
	if use.When == nil || ownReason(use) != (words{}) {
		return Phrase{}
	}
	conjuncts := []spec.Expr{use.When}
	if all, ok := use.When.(spec.And); ok {
		conjuncts = all.Operands
	}
	var p Phrase
	var parts []words
	for _, e := range conjuncts {
		if in, ok := e.(spec.In); ok && len(in.Codes) > 1 {
			parts = append(parts, withSubject(fill(itIs, plain.noun(in.Operand), p.placeholder(in.Operand))))
		} else {
			parts = append(parts, plain.clause(e, true))
		}
	}
	if len(p.Values) > 0 {
		p.Words = join(parts, and)
	}
	return p
}

// Sentence returns a rule's whole sentence: the spec's, or one for a comparison that is not about the item at hand.
// It is empty for any other rule, whose sentence the engine builds around Check.
func Sentence(rule *spec.Rule) Phrase {
	var p Phrase
	if rule.Says != (words{}) {
		value := words{}
		if rule.Element != nil && strings.Contains(rule.Says.English+rule.Says.German, "{value}") {
			value = same("{0}") // the engine shows the value at hand
		}
		p.Words = both(strings.ReplaceAll(rule.Says.English, "{value}", value.English), strings.ReplaceAll(rule.Says.German, "{value}", value.German))
		return p
	}
	if e, ok := rule.Check.(spec.Compare); ok && new(Phrase).ofComparison(e, true) == (words{}) {
		pattern := pick(rule.Severity == "error", both("$1 is $2, but must be $3.", "$1 ist $2, muss aber $3 sein."),
			both("$1 is $2, but should be $3.", "$1 ist $2, sollte aber $3 sein."))
		sentence := withSubject(fill(pattern, plain.noun(e.Left), p.placeholder(e.Left), bound(e, true, p.expected(e.Right))))
		p.Words = both(phrasing.Capital(sentence.English), phrasing.Capital(sentence.German))
	}
	return p
}

// Must words a condition's check, to follow "must" and "muss". It is empty for a shared key that the spec has no words for.
func Must(use *spec.Use) Phrase {
	def := use.Condition
	switch {
	case def.Says != words{}:
		return Phrase{Words: def.Says}
	case use.Times != nil:
		return Phrase{Words: plain.times(use.Times)}
	case use.Check != nil:
		return Check(use.Check)
	case use.Means != nil:
		return Phrase{}
	}
	return Phrase{Words: fill(both("meet $1", "$1 erfüllen"), same("["+def.Key+"]"))}
}

// Check words a predicate on the item at hand, to follow "must" and "muss".
func Check(e spec.Expr) Phrase {
	var p Phrase
	p.Words = p.of(e)
	return p
}

// List returns the name of the list of answer codes in which a check looks up the value at hand, or nil.
func List(check spec.Expr) spec.Expr {
	var list spec.Expr
	spec.Walk(check, func(e spec.Expr) bool {
		if call, ok := e.(spec.Call); ok && (call.Function == "cluster" || call.Function == "listed") && isAtHand(call.Args[1]) {
			list = call.Args[0]
		}
		return !is[spec.Some](e) && !is[spec.Not](e)
	})
	return list
}
