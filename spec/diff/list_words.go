package diff

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
)

// describeList gives a list's size and coverage, and the codes that the other list lacks or has in another cluster.
func (c *comparison) describeList(list, other *spec.List) string {
	var own []string
	for _, answer := range ownAnswers(list, other) {
		if answer.Cluster != "" {
			answer.Code += " (" + answer.Cluster + ")"
		}
		own = append(own, answer.Code)
	}
	text := c.Say(plural(len(list.Codes), listOfOne, listOfSeveral), c.Say(coverageWords[list.Coverage]), strconv.Itoa(len(list.Codes)))
	switch len(own) {
	case 0:
		return text
	case len(list.Codes):
		return text + ": " + strings.Join(own, ", ")
	}
	return c.Say(amongThem, text, strings.Join(own, ", "))
}

// ownAnswers returns those that the other list lacks or has in another cluster, by code.
func ownAnswers(list, other *spec.List) []spec.Answer {
	own := filter(list.Codes, func(answer spec.Answer) bool { return !slices.Contains(other.Codes, answer) })
	slices.SortFunc(own, func(a, b spec.Answer) int { return strings.Compare(a.Code, b.Code) })
	return own
}

// listSentence says which codes a list gains, loses and moves. It is empty if there are none.
func (c *comparison) listSentence(before, after *spec.List) string {
	codes := func(list, other *spec.List) (codes []string) {
		for _, answer := range ownAnswers(list, other) {
			codes = append(codes, answer.Code)
		}
		return codes
	}
	old, current := codes(before, after), codes(after, before)
	gained := minus(current, old)
	var parts []string
	say := func(m phrasing.Message, codes []string) {
		if len(codes) > 0 {
			parts = append(parts, c.Say(m, c.And(codes)))
		}
	}
	say(listGains, gained)
	say(listLoses, minus(old, current))
	say(listMoves, minus(current, gained))
	if len(parts) == 0 {
		return ""
	}
	return c.Sentence(listChanged, after.Name, strings.Join(parts, c.Say(listAlso)))
}

// coverageSentence says what follows where the spec knows more or less of some lists.
func (c *comparison) coverageSentence(effect Effect, names ...string) string {
	m := coverageRated
	switch effect {
	case Narrows:
		m = coverageClosed
	case Widens:
		m = coverageOpened
	}
	return c.Sentence(m, c.And(names))
}
