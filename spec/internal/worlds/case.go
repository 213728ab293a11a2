package worlds

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// longestPremise is the length up to which a case quotes a premise. Beyond it, the key stands alone.
const longestPremise = 140

// A Case describes some worlds.
type Case struct {
	// Phrase is such as "with DOC+380" or "where MOA+9 5004 is below 0". It may be empty.
	Phrase string
	// Failed and Met are the checks that the item fails and meets there, each worded to follow "must".
	Failed, Met []string

	example []setting
}

// Cases describes all the possible worlds of a set. There is no case if no other world is possible.
//
// Codes and amounts are named as a message has them. Checks, and premises that are hard to follow, are named by their
// terms, the earlier ones first. A term's doubts are left aside, so that its limits are those of the handbook.
func (s *Space) Cases(set, possible *sets.Set, terms []Term) []Case {
	names := set.Variables()
	terms = slices.DeleteFunc(slices.Clone(terms), func(term Term) bool {
		return !slices.ContainsFunc(term.holds.Variables(), func(name string) bool { return slices.Contains(names, name) })
	})
	byValues, ok := s.casesBy(set, possible, terms, s.isObscure)
	if !ok {
		terms = s.withDoubts(terms)
		byValues, ok = s.casesBy(set, possible, terms, s.isObscure)
	}
	if !ok {
		byValues = s.casesOf(set, possible)
	}
	if len(byValues) > 1 {
		byWords, ok := s.casesBy(set, possible, terms, func(term Term) bool { return term.worded || s.isObscure(term) || s.ranges(term) })
		if ok && len(byWords) < len(byValues) && length(byWords) < length(byValues) {
			return byWords
		}
	}
	return byValues
}

// withDoubts makes each doubt a premise of its own, for a set that lies within doubts.
func (s *Space) withDoubts(terms []Term) []Term {
	var doubts []Term
	terms = slices.Clone(terms)
	for i, term := range terms {
		if !term.doubt.Empty() && term.key != "" {
			doubts = append(doubts, Term{
				holds: term.doubt, doubt: s.None, obscure: true,
				yes: s.language.Say(inDoubt, term.key), no: s.language.Say(beyondDoubt, term.key),
			})
			terms[i].doubt, terms[i].obscure = s.None, true
		}
	}
	return append(doubts, terms...)
}

func length(cases []Case) (n int) {
	for _, c := range cases {
		n += len(c.Phrase)
	}
	return n
}

// isObscure reports whether the values that a term reads would not tell a reader what it is about.
func (s *Space) isObscure(term Term) bool {
	return term.obscure || term.demand != "" || !term.doubt.Empty() ||
		s.reads(term, func(v *variable) bool { return v.kind == opaque || v.kind == relation || v.kind == whole })
}

// ranges reports whether a term looks through the repeats of a group or segment.
func (s *Space) ranges(term Term) bool {
	return s.reads(term, func(v *variable) bool { return v.kind == presence && v.at.repeat > 0 })
}

func (s *Space) reads(term Term, fits func(*variable) bool) bool {
	return slices.ContainsFunc(term.holds.Variables(), func(name string) bool { return fits(s.variables[name]) })
}

// casesBy describes a set with one truth for each of the terms that are taken whole, in place of the values that only
// they read. It fails if those truths do not tell the set from the rest.
func (s *Space) casesBy(set, possible *sets.Set, terms []Term, isWhole func(Term) bool) ([]Case, bool) {
	hidden, shown := map[string]bool{}, map[string]bool{}
	doubt := s.None
	var whole []Term
	for _, term := range terms {
		marks := shown
		if isWhole(term) {
			marks, doubt = hidden, doubt.Or(term.doubt)
			if !slices.ContainsFunc(whole, func(other Term) bool { return other.holds == term.holds }) {
				whole = append(whole, term)
			}
		}
		for _, name := range slices.Concat(term.holds.Variables(), term.doubt.Variables()) {
			marks[name] = true
		}
	}
	if len(whole) == 0 {
		return nil, false
	}
	names := set.Variables()
	possible = possible.ForSome(func(name string) bool { return !hidden[name] && !slices.Contains(names, name) })
	for i, term := range whole {
		possible = possible.Minus(s.standIn(i, term, whole).Differs(term.holds))
	}
	seen := func(worlds *sets.Set) *sets.Set {
		return worlds.And(possible).ForSome(func(name string) bool { return hidden[name] && !shown[name] })
	}
	// Doubtful worlds count only where no others look the same.
	outside := seen(set.Or(doubt).Not()).Or(seen(set.Not()).Minus(seen(set)))
	inside := seen(set.Minus(doubt)).Or(seen(set).Minus(outside))
	if inside.Empty() || !inside.And(outside).Empty() {
		return nil, false
	}
	return s.casesOf(inside, inside.Or(outside)), true
}

// standIn returns a truth that speaks for the term with this index. It lasts until the next description.
func (s *Space) standIn(index int, term Term, all []Term) *sets.Set {
	v := &variable{name: fmt.Sprintf("~~term %03d", index), kind: opaque}
	s.variables[v.name] = v
	key := s.language.Say(theKey, term.key)
	if term.Former && slices.ContainsFunc(all, func(other Term) bool { return !other.Former && other.key == term.key }) {
		key = s.language.Say(formerKey, term.key)
	}
	keyed := func(words string) string { return strings.TrimSpace(words + " " + term.key) }
	switch {
	case term.demand != "":
		v.demand = keyed(term.demand)
	case len(term.yes) > longestPremise && term.key != "":
		v.words, v.otherWords = s.language.Say(keyHolds, key), s.language.Say(keyFails, key)
	case term.worded:
		v.words, v.otherWords = keyed(term.yes), s.language.Say(wordedKeyFails, key, term.yes)
	default:
		v.words, v.otherWords = keyed(term.yes), keyed(term.no)
	}
	return s.holds(v)
}

func (s *Space) casesOf(set, possible *sets.Set) []Case {
	var cases []Case
	for example := range s.cover(set, possible) {
		c := Case{example: example}
		var rest []setting
		for _, setting := range example {
			switch {
			case setting.demand == "":
				rest = append(rest, setting)
			case setting.values[0].From == sets.Lowest:
				c.Failed = append(c.Failed, setting.demand)
			default:
				c.Met = append(c.Met, setting.demand)
			}
		}
		c.Phrase = s.phrase(rest)
		cases = append(cases, c)
	}
	return cases
}
