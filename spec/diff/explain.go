package diff

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// termPair holds the terms of a cell or rule in both versions.
type termPair struct{ before, after []worlds.Term }

// explain states all cases of a shift, and what the codes in them mean.
func (c *comparison) explain(s shift, item worlds.Item, terms termPair) (statements []Statement, codes []Meaning) {
	for i := range terms.before {
		terms.before[i].Former = true
	}
	newFirst, oldFirst := slices.Concat(terms.after, terms.before), slices.Concat(terms.before, terms.after)
	say := func(r region, terms []worlds.Term, claim func(worlds.Case) string) {
		if r.empty() {
			return
		}
		cases := c.space.Cases(r.set, r.possible, terms)
		if len(cases) == 0 {
			cases = []worlds.Case{{}}
		}
		var claims grouping[string]
		for _, one := range cases {
			claims.add(claim(one), one.Phrase)
			codes = withMeanings(codes, c.caseMeanings(one))
		}
		for _, text := range claims.keys {
			statements = append(statements, c.claim(text, leading, claims.values[text]))
		}
	}
	presence := func(r region, m phrasing.Message) {
		// A condition may read the item itself, but that it is there is no case.
		if there := c.after.judge.There(item); item.Element == nil && r.minus(there).empty() {
			r.possible = r.possible.And(there)
		}
		say(r, worlds.Premises(newFirst), func(worlds.Case) string { return c.Say(m, item.In(c.Language)) })
	}
	presence(s.tighter.required, replacing(s.tighter.required, s.looser.forbidden, requiredInstead, nowRequired))
	presence(s.tighter.forbidden, replacing(s.tighter.forbidden, s.looser.required, forbiddenInstead, nowForbidden))
	// One cause suffices to refuse a value, whatever else is wrong with it.
	refused := region{s.tighter.wrong.set, s.tighter.wrong.possible.Minus(s.tighter.wrongInBoth)}
	var demanded []string
	say(refused, newFirst, func(one worlds.Case) string {
		demanded = append(demanded, one.Failed...)
		return c.refusal(item, one)
	})
	// What is now required is also allowed, and what is now forbidden is not required: that goes without saying.
	presence(s.looser.forbidden.without(s.tighter.required), nowAllowed)
	presence(s.looser.required.without(s.tighter.forbidden), noLongerRequired)
	say(s.looser.wrong, oldFirst, func(one worlds.Case) string {
		if len(one.Failed) > 0 { // what is now demanded has been said
			one.Met = minus(one.Met, demanded)
		}
		return c.acceptance(item, one)
	})
	return statements, codes
}

// replacing picks the first message if the opposite was demanded in all of a region.
func replacing(r, opposite region, instead, otherwise phrasing.Message) phrasing.Message {
	if r.minus(opposite.set).empty() && !opposite.minus(r.set.Not()).empty() {
		return instead
	}
	return otherwise
}

// refusal says what an item must now be, so as not to be refused in a case.
func (c *comparison) refusal(item worlds.Item, one worlds.Case) string {
	switch subject := c.subject(item, one); {
	case len(one.Failed) > 0:
		return c.Say(mustNow, subject, c.Or(one.Failed))
	case len(one.Met) > 0:
		return c.Say(mayNoLonger, subject, c.And(one.Met))
	default:
		return c.Say(nowRefused, subject)
	}
}

// acceptance says what an item need no longer be in a case.
func (c *comparison) acceptance(item worlds.Item, one worlds.Case) string {
	switch subject := c.subject(item, one); {
	case len(one.Failed) > 0 && len(one.Met) > 0:
		return c.Say(mayInstead, subject, c.Or(one.Failed), c.And(one.Met))
	case len(one.Failed) > 0:
		return c.Say(needNoLonger, subject, c.Or(one.Failed))
	case len(one.Met) > 0:
		return c.Say(mayNow, subject, c.And(one.Met))
	default:
		return c.Say(nowAccepted, subject)
	}
}

// subject names an item, unless its case has done so.
func (c *comparison) subject(item worlds.Item, one worlds.Case) string {
	subject := item.Subject(c.Language)
	if item.Element != nil && item.Code == "" && c.Language == phrasing.English && strings.Contains(one.Phrase, subject) {
		return c.Say(theValue)
	}
	return subject
}

// phrases describes the cases in which an item is required or forbidden. There are none if it always is.
func (c *comparison) phrases(r region, terms []worlds.Term) []string {
	var phrases []string
	for _, one := range c.space.Cases(r.set, r.possible, worlds.Premises(terms)) {
		if !slices.Contains(phrases, one.Phrase) {
			phrases = append(phrases, one.Phrase)
		}
	}
	return phrases
}
