// Package phrases turns BDEW's German condition texts into predicates.
//
// A text is translated only if all of it is understood at every place where it is used.
// docs/phrases.md lists the forms and the readings.
package phrases

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// A Place is a cell that uses a key.
type Place struct {
	Node    *spec.Node
	Element *spec.Element // nil in the cell of a group or segment
}

// A Result is a condition, in the terms of a spec file.
type Result struct {
	When, If, Check, Doubt string
	Each, Match, Times     string
	SenderOnly             bool
	Says                   spec.Words
}

// Translate returns the condition that text states, as one set of predicates that is right at all places.
// It reports false if there is none, or no place. The spec must declare [Facts].
func Translate(s *spec.Spec, key, text string, places []Place) (Result, bool) {
	kind, known := grammar.KindOf(key)
	phrase, err := grammar.ParsePhrase(text)
	if !known || err != nil || len(places) == 0 {
		return Result{}, false
	}
	// Each place has its own exact wordings. A candidate serves a place if it resolves like one of them.
	var candidates []Result
	exact := make([][]meaning, len(places))
	for _, style := range []style{{}, {plain: true}, {near: true}, {near: true, plain: true}} {
		for i, place := range places {
			t := &translator{spec: s, place: place, places: places, style: style}
			result := t.phrase(kind, phrase)
			if t.failed {
				continue
			}
			if m, ok := resolve(s, result, place); ok && !style.near {
				exact[i] = append(exact[i], m)
			}
			if !slices.Contains(candidates, result) {
				candidates = append(candidates, result)
			}
		}
	}
	for _, candidate := range candidates {
		if serves(s, candidate, places, exact) {
			return candidate, true
		}
	}
	return Result{}, false
}

func serves(s *spec.Spec, candidate Result, places []Place, exact [][]meaning) bool {
	for i, place := range places {
		if m, ok := resolve(s, candidate, place); !ok || !slices.Contains(exact[i], m) {
			return false
		}
	}
	return true
}

// A meaning holds the canonical forms of a Result's predicates at one place.
type meaning [5]string

// predicates returns When, Check, Doubt and If, and one that stands in for Each and Match.
func (r Result) predicates(place Place) [len(meaning{})]string {
	partners := ""
	if r.Each != "" {
		partners = "some " + r.Each
	}
	if r.Match != "" {
		partners = "all " + r.Each + " have some " + lastStep(counted(place.Node)) + " where " + r.Match
	}
	return [...]string{r.When, r.Check, r.Doubt, r.If, partners}
}

// expression resolves the predicate at an index of a meaning.
func (r Result) expression(s *spec.Spec, place Place, index int) (spec.Expr, error) {
	node, seesItem := place.Node, index > 0 && r.Check != ""
	if r.Times != "" {
		node = counted(node)
	}
	return s.Resolve(r.predicates(place)[index], node, place.Element, seesItem)
}

func resolve(s *spec.Spec, r Result, place Place) (meaning, bool) {
	var m meaning
	for i, predicate := range r.predicates(place) {
		if predicate == "" {
			continue
		}
		expr, err := r.expression(s, place, i)
		if err != nil {
			return m, false
		}
		m[i] = expr.String()
	}
	return m, true
}

// A style is a way to word a translation. The zero style reads best; the others may serve more places.
type style struct {
	near  bool // paths leave their start to the place
	plain bool // qualifiers stay in the path, and become no comparisons
}

// A translator words one phrase for one place. Once it has failed, what it returns means nothing.
type translator struct {
	spec   *spec.Spec
	place  Place
	places []Place // all that the translation must serve
	style
	failed bool
}

// need fails the translation unless ok, and returns ok.
func (t *translator) need(ok bool) bool {
	t.failed = t.failed || !ok
	return ok
}

func (t *translator) phrase(kind grammar.KeyKind, p *grammar.Phrase) Result {
	switch requirement := kind == grammar.Requirement; {
	case p.Kind == grammar.PhraseFormats && kind == grammar.Format:
		return t.formats(p.Parts)
	case p.Kind == grammar.PhraseIf && requirement:
		return t.premise(p.Parts, p.Words)
	case p.Kind == grammar.PhraseProse && requirement:
		return t.prose(p.Words)
	case p.Kind == grammar.PhraseEarlier && requirement:
		return Result{SenderOnly: true}
	case p.Kind == grammar.PhraseFallback && requirement:
		return Result{When: "fallback()"}
	case p.Kind == grammar.PhraseSibling && requirement:
		return t.sibling(p)
	case p.Kind == grammar.PhraseNotLast && requirement:
		return t.notLast(p)
	case p.Kind == grammar.PhraseAllEqual && requirement:
		return t.allEqual(p.Mentions)
	case p.Kind == grammar.PhraseThen && (requirement || kind == grammar.Repetition):
		return t.consequence(p.Parts[0], p.Parts[1])
	case p.Kind == grammar.PhraseEach && kind == grammar.Repetition:
		return t.each(p)
	case p.Kind == grammar.PhraseRepeat && (requirement || kind == grammar.Repetition):
		return t.repeat(p)
	case requirement || kind == grammar.Format:
		return t.demand(p)
	}
	return t.unknown()
}

// unknown fails the translation of a node that has no meaning where it stands.
func (t *translator) unknown() Result {
	t.need(false)
	return Result{}
}

// single reports whether a path leads to at most one value, and that is this element's.
func (t *translator) single(path string, element *spec.Element) bool {
	expr, err := t.spec.Resolve("length(text("+path+")) > 0", t.place.Node, t.place.Element, false)
	if err != nil {
		return false
	}
	found := false
	spec.Walk(expr, func(e spec.Expr) bool {
		value, isValue := e.(spec.Value)
		_, atHand := e.(spec.AtHand)
		found = found || isValue && value.Ref.Element == element || atHand && t.place.Element == element
		return true
	})
	return found
}

func says(english, german string) spec.Words { return spec.Words{English: english, German: german} }
