package page

import (
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var (
	sayIsInvalid    = say.Phrase{EN: "{0} of {1} files is invalid", DE: "{0} von {1} Dateien ist ungültig"}
	sayAreInvalid   = say.Phrase{EN: "{0} of {1} files are invalid", DE: "{0} von {1} Dateien sind ungültig"}
	sayIsUnchecked  = say.Phrase{EN: "{0} of {1} files was not checked", DE: "{0} von {1} Dateien wurde nicht geprüft"}
	sayAreUnchecked = say.Phrase{EN: "{0} of {1} files were not checked", DE: "{0} von {1} Dateien wurden nicht geprüft"}
	sayWrongSums    = say.Phrase{EN: "In {0} of {1} files the sums are wrong", DE: "In {0} von {1} Dateien stimmen die Summen nicht"}
	sayAllValid     = say.Phrase{EN: "All {1} files are valid", DE: "Alle {1} Dateien sind gültig"}

	// headlines has the words for one file of the worst status, and for several.
	headlines = [...]say.Noun{
		check.Valid:     {One: sayAllValid, Many: sayAllValid},
		check.WrongSums: {One: sayWrongSums, Many: sayWrongSums},
		check.Unchecked: {One: sayIsUnchecked, Many: sayAreUnchecked},
		check.Invalid:   {One: sayIsInvalid, Many: sayAreInvalid},
	}
	statusClasses = [...]string{check.Valid: "valid", check.WrongSums: "sums", check.Unchecked: "unchecked", check.Invalid: "invalid"}
)

// A badge is a verdict or a severity, with the class that colours it.
type badge struct{ Class, Text string }

func (p *Report) badge(status check.Status) badge {
	return badge{statusClasses[status], p.Status(status)}
}

// overview is what stands around the files.
type overview struct {
	assets
	Headline, Class, Totals string
	// Version names those of --as that some message was checked as, and IdleVersion the rest.
	Version, IdleVersion  string
	Files, Clean, LeftOut int
	// Refusing counts the partners' replies that refuse something.
	Refusing int
	Statuses []statusCount
	Rules    []ruleView
	// Partial says that the counts by rule lack the findings that the reports did not keep.
	Partial   bool
	Questions questions
}

type statusCount struct {
	badge
	Count int
}

func (p *Report) overview(s *check.Summary) overview {
	worst := s.Worst()
	o := overview{
		assets: reportAssets(), Headline: p.headline(s), Class: statusClasses[worst], Totals: p.Totals(s),
		Files: s.Files, Clean: p.clean, LeftOut: p.leftOut, Refusing: p.refusing,
		Rules: p.ruleViews(&s.Rules), Partial: p.partial, Questions: p.questions(s),
	}
	o.Version, o.IdleVersion = s.Applied(p.versions)
	for status := worst; status >= check.Valid; status-- {
		if n := s.ByStatus[status]; n > 0 {
			o.Statuses = append(o.Statuses, statusCount{badge{statusClasses[status], p.ShortStatus(status)}, n})
		}
	}
	return o
}

func (p *Report) headline(s *check.Summary) string {
	worst := s.Worst()
	if s.Files == 1 {
		return p.firstName + ": " + p.Status(worst)
	}
	phrase := headlines[worst].Many
	if s.ByStatus[worst] == 1 {
		phrase = headlines[worst].One
	}
	return p.Say(phrase, p.Number(s.ByStatus[worst]), p.Number(s.Files))
}
