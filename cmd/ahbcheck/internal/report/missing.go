package report

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayMissing = say.Phrase{
		EN: "Some checks need facts that the messages do not show:",
		DE: "Einige Prüfungen brauchen Angaben, die nicht in den Nachrichten stehen:"}
	sayColumn  = say.Phrase{EN: `(column "{0}")`, DE: "(Spalte „{0}“)"}
	sayAnswers = say.Phrase{EN: `(column "{0}": {1})`, DE: "(Spalte „{0}“: {1})"}
	sayWaiting = say.Phrase{EN: "{0}: {1}, first at {2}", DE: "{0}: {1}, zuerst bei {2}"}
	sayPartial = say.Phrase{EN: "There may be more, since not all findings were kept.", DE: "Es können mehr sein, da nicht alle Befunde behalten wurden."}
	saySupply  = say.Phrase{
		EN: `Supply them with --facts FILE: a CSV table with these IDs in the column "id", and the answers in the columns named.`,
		DE: "Liefern Sie sie mit --facts DATEI: eine CSV-Tabelle mit diesen IDs in der Spalte „id“ und den Antworten in den genannten Spalten."}
)

// missingFacts names each open question once, and says how to answer it.
func (s *screen) missingFacts(missing *check.MissingFacts) {
	if len(missing.All) == 0 {
		return
	}
	known := facts.Known(bdew.Formats())
	s.line("")
	s.line("", s.bold(s.Say(sayMissing)))
	for _, questions := range missing.ByFact() {
		s.line(indent, s.painted(edifact.Undecided, questions[0].Name), " ", s.faint(s.column(questions[0].Fact, known)))
		for _, q := range questions {
			first := location(q.First.File, q.First.Line, q.First.Column)
			s.line(indent+indent, term.Safe(s.Say(sayWaiting, q.Subject, s.Count(q.Count, say.Undecided), first)))
		}
	}
	if missing.Partial {
		s.line(indent, s.Say(sayPartial))
	}
	s.line("", s.Say(saySupply))
}

func (s *screen) column(fact string, known []edifact.Fact) string {
	i := slices.IndexFunc(known, func(other edifact.Fact) bool { return other.Name == fact })
	if i < 0 || len(known[i].Answers) == 0 {
		return s.Say(sayColumn, fact)
	}
	return s.Say(sayAnswers, fact, strings.Join(known[i].Answers, ", "))
}
