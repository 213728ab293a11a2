package eval

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Known is an answer that the spec has for some values, or for a party in some PIDs.
// Its source may be incomplete or old, so it does not count [Scope.Leniently], and never gives an error.
type Known struct {
	Answer string
	Values []string
	Party  mig.Slot
	PIDs   []string
}

// knownAnswers appends the answers that the spec has for a subject. Where there are several, one of them is right.
func (s *Scope) knownAnswers(answers []string, fact *Fact, subject calc.Text, v store.Value) []string {
	for i := range fact.Known {
		k := &fact.Known[i]
		// A party is told by its place, since sender and receiver may have the same ID.
		isParty := k.Party != 0 && v.Info != 0 && v == s.values[k.Party]
		if isParty && slices.Contains(k.PIDs, s.world.PID) || slices.ContainsFunc(k.Values, func(value string) bool { return value == string(subject) }) {
			answers = append(answers, k.Answer)
		}
	}
	return answers
}
