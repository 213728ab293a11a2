package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
)

// mentions holds what the predicates of a spec name, directly or through terms.
type mentions struct {
	*loader
	words, facts, functions map[string]bool
}

// prune drops the general facts and terms, and the lists of releases, that the spec has no use for.
func (l *loader) prune() {
	s := l.spec
	m := l.mentions()
	s.Facts = slices.DeleteFunc(s.Facts, func(f *Fact) bool { return l.generalFacts[f.Name] && !m.facts[f.Name] })
	s.Terms = slices.DeleteFunc(s.Terms, func(t *Term) bool { return l.generalTerms[t.Name] && !m.words[t.Name] })
	asks, codes := m.functions["listed"] || m.functions["closed"] || m.functions["cluster"], s.allCodes()
	inherited := slices.DeleteFunc(s.Lists[l.ownLists:], func(list *List) bool { return !asks || !codes[list.Name] && !m.words[list.Name] })
	s.Lists = s.Lists[:l.ownLists+len(inherited)]
}

func (l *loader) mentions() mentions {
	s, m := l.spec, mentions{l, map[string]bool{}, map[string]bool{}, map[string]bool{}}
	for _, rule := range s.Rules {
		m.addTexts(rule.Position, rule.WhenText, rule.CheckText, rule.DoubtText)
	}
	for _, edition := range s.Editions {
		for _, c := range edition.Conditions {
			m.addTexts(c.Position, c.When, c.Check, c.Doubt, c.If, c.Match)
			if tree, err := grammar.ParseRange(c.Each); err == nil {
				m.add(c.Position, tree)
			}
		}
		for _, selector := range edition.Selectors {
			m.addTexts(edition.Position, selector.WhenText)
		}
	}
	for _, lookup := range s.Lookups {
		m.addTexts(lookup.position, lookup.Key...)
	}
	for _, term := range s.Terms {
		if !l.generalTerms[term.Name] {
			m.add(s.terms[term.Name].in.start(), s.terms[term.Name].Predicate)
		}
	}
	return m
}

func (m mentions) addTexts(at Position, texts ...string) {
	for _, text := range texts {
		if tree, err := grammar.ParsePredicate(text); err == nil { // one that is absent is empty
			m.add(at, tree)
		}
	}
}

func (m mentions) add(at Position, p *grammar.Predicate) {
	if p == nil {
		return
	}
	switch p.Kind {
	case grammar.PredicateAsk:
		m.facts[p.Text] = true
	case grammar.PredicateCall:
		m.functions[p.Text] = true
	case grammar.PredicateQuoted:
		m.words[p.Text] = m.words[p.Text] || m.spec.terms[p.Text].Predicate == nil
	case grammar.PredicateWord:
		term, isTerm := m.spec.terms[p.Text]
		if !isTerm && slices.Contains(landmarkNames, p.Text) { // it would pass for a plain text
			m.faults.add(at, "this needs the key %q in %s", p.Text, migFile)
		}
		if !m.words[p.Text] {
			m.words[p.Text] = true
			m.add(at, term.Predicate)
		}
	}
	for _, operand := range p.Operands {
		m.add(at, operand)
	}
}

// allCodes returns the codes that the MIG or a handbook has for any element.
func (s *Spec) allCodes() map[string]bool {
	codes := map[string]bool{}
	for _, node := range s.Nodes {
		for _, element := range node.Values() {
			for _, code := range element.Codes {
				codes[code.Value] = true
			}
		}
	}
	for _, edition := range s.Editions {
		for _, row := range edition.Rows {
			codes[row.Code] = true
		}
	}
	return codes
}
