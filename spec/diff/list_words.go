package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// coverageWords say how much a spec knows of a list.
var coverageWords = map[string]string{
	"closed":   "complete",
	"probable": "probably complete",
	"partial":  "incomplete",
	"proxy":    "taken from another release",
	"none":     "not known",
}

// describeList gives a list's size and coverage, and the codes that the other list lacks or has in another cluster.
func describeList(list, other *spec.List) string {
	var own []string
	for _, answer := range ownAnswers(list, other) {
		if answer.Cluster != "" {
			answer.Code += " (" + answer.Cluster + ")"
		}
		own = append(own, answer.Code)
	}
	text := fmt.Sprintf("%s, %d %s", coverageWords[list.Coverage], len(list.Codes), plural(len(list.Codes), "code", "codes"))
	switch len(own) {
	case 0:
		return text
	case len(list.Codes):
		return text + ": " + strings.Join(own, ", ")
	}
	return text + ", among them " + strings.Join(own, ", ")
}

// ownAnswers returns those that the other list lacks or has in another cluster, by code.
func ownAnswers(list, other *spec.List) []spec.Answer {
	own := filter(list.Codes, func(answer spec.Answer) bool { return !slices.Contains(other.Codes, answer) })
	slices.SortFunc(own, func(a, b spec.Answer) int { return strings.Compare(a.Code, b.Code) })
	return own
}

// listSentence says which codes a list gains, loses and moves. It is empty if there are none.
func listSentence(before, after *spec.List) string {
	codes := func(list, other *spec.List) (codes []string) {
		for _, answer := range ownAnswers(list, other) {
			codes = append(codes, answer.Code)
		}
		return codes
	}
	old, current := codes(before, after), codes(after, before)
	gained := minus(current, old)
	var parts []string
	say := func(pattern string, codes []string) {
		if len(codes) > 0 {
			parts = append(parts, fmt.Sprintf(pattern, worlds.Series(codes, "and")))
		}
	}
	say("gains %s", gained)
	say("loses %s", minus(old, current))
	say("has %s in another cluster", minus(current, gained))
	if len(parts) == 0 {
		return ""
	}
	return sentence("the list %s %s.", after.Name, strings.Join(parts, ", and "))
}

// coverageSentence says what follows where the spec knows more or less of some lists.
func coverageSentence(effect Effect, names ...string) string {
	pattern := "the spec rates its knowledge of %s differently, which affects at most warnings."
	switch effect {
	case Narrows:
		pattern = "the spec now knows all codes of %s, so any other is an error."
	case Widens:
		pattern = "the spec no longer knows all codes of %s, so any other is at most a warning."
	}
	return sentence(pattern, worlds.Series(names, "and"))
}
