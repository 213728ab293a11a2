package engine

import (
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
)

// An edition is an issue of the AHB with the programs of its use cases.
type edition struct {
	*ahb.Edition
	from     calendar.Instant
	useCases map[string]*useCase
}

type useCase struct {
	pid     string
	program lazyProgram
}

// A lazyProgram is built on first use. Rules that look at other messages are left out
// of the first of its two forms, so that they cost nothing without a ledger.
type lazyProgram [2]struct {
	once    sync.Once
	program *check.Program
}

func newEdition(tables *ahb.Edition) *edition {
	e := &edition{Edition: tables, useCases: map[string]*useCase{}}
	for _, listed := range e.PIDs {
		e.useCases[listed.PID] = &useCase{pid: listed.PID}
	}
	e.from, _ = germanMidnight(e.From, 0) // no date picks an edition without a day
	return e
}

func (e *edition) pids() []string {
	var pids []string
	for _, listed := range e.PIDs {
		pids = append(pids, listed.PID)
	}
	return pids
}

// editionFor returns the edition with that name, or else the latest that had begun on the date, or else the earliest. It is nil if there is none.
func (s *Schema) editionFor(name string, date calc.Date) *edition {
	var picked *edition
	for _, e := range s.editions {
		if e.Name == name {
			return e
		}
		if picked == nil || e.From != "" && (!date.Known() || e.from <= date.At()) {
			picked = e
		}
	}
	return picked
}

// programOf returns the checks of a use case or, if that is nil, those of the MIG alone.
func (s *Schema) programOf(e *edition, u *useCase, hasLedger bool) *check.Program {
	forms := &s.guideOnly
	if u != nil {
		forms = &u.program
	}
	form := &forms[0]
	if hasLedger {
		form = &forms[1]
	}
	form.once.Do(func() {
		switch {
		case u != nil:
			form.program = check.NewProgram(&s.Guide, u.pid, e.Rows, s.rules(hasLedger))
			form.program.Doubt(e.Doubts)
		case len(s.Editions) == 0:
			form.program = check.GuideProgram(&s.Guide, s.rules(hasLedger))
		default:
			form.program = check.GuideProgram(&s.Guide, nil) // the rules rest on what the handbook ensures
		}
	})
	return form.program
}

func (s *Schema) rules(hasLedger bool) []*ahb.Rule {
	var rules []*ahb.Rule
	for i := range s.Rules {
		if hasLedger || !s.Rules[i].NeedsLedger {
			rules = append(rules, &s.Rules[i])
		}
	}
	return rules
}
