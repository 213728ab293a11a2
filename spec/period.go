package spec

import (
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A Period is a time in force, by its first and last day. An end that is not known is zero.
type Period struct{ From, Until time.Time }

// Has reports whether the day lies in the period, as far as that is known.
func (p Period) Has(day time.Time) bool {
	return (p.From.IsZero() || !day.Before(p.From)) && (p.Until.IsZero() || !day.After(p.Until))
}

// PeriodOf returns an edition's time in force. Unless it states a last day, it ends when the next one begins.
func (s *Spec) PeriodOf(e *Edition) Period {
	period := Period{e.From, e.Until}
	if next := s.editionAfter(e); next != nil && e.Until.IsZero() {
		period.Until = next.From.AddDate(0, 0, -1)
	}
	return period
}

// Period returns the version's time in force, from its first edition to its last.
func (s *Spec) Period() Period {
	if len(s.Editions) == 0 {
		return Period{}
	}
	period := Period{Until: s.defaultEdition().Until}
	// Format 1 cannot say that an earlier edition is missing.
	if earliest := s.Editions[0]; !earliest.Preceded && s.format != 1 {
		period.From = earliest.From
	}
	return period
}

// EditionOn returns the edition that checks a message of that day: the latest that had begun, or else the earliest. It is nil if there is none.
func (s *Spec) EditionOn(day time.Time) *Edition {
	var picked *Edition
	for _, e := range s.Editions {
		if picked == nil || !e.From.IsZero() && !e.From.After(day) {
			picked = e
		}
	}
	return picked
}

// InForce returns those of the specs that are in force on a day, or may be.
func InForce(specs []*Spec, day time.Time) []*Spec {
	return slices.DeleteFunc(slices.Clone(specs), func(s *Spec) bool { return !s.Period().Has(day) })
}

func (s *Spec) editionAfter(e *Edition) *Edition {
	return first(s.Editions, func(other *Edition) bool { return !e.From.IsZero() && other.From.After(e.From) })
}

// readPeriod reads the keys of a handbook that say when it is in force.
func readPeriod(edition *Edition, file yamlfile.Fields) {
	until, preceded := file.Get("until"), file.Get("preceded")
	edition.From, edition.Until, edition.Preceded = readDay(file.Get("from")), readDay(until), preceded.Given() && preceded.Bool()
	for _, v := range []yamlfile.Value{until, preceded} {
		if v.Given() && !file.Get("from").Given() {
			v.Errorf(`this key needs a first day under "from"`)
		}
	}
	if !edition.Until.IsZero() && edition.Until.Before(edition.From) {
		until.Errorf("the last day lies before the first, %s", edition.From.Format(time.DateOnly))
	}
}

func readDay(v yamlfile.Value) time.Time {
	day, err := time.Parse(time.DateOnly, v.Text())
	if err != nil && v.Given() && v.IsText() {
		v.Errorf("a day such as 2026-04-01 is due here, not %q", v.Text())
	}
	return day
}

// checkPeriods finds the editions that outlast the start of the next.
func (l *loader) checkPeriods() {
	for _, e := range l.spec.Editions {
		if next := l.spec.editionAfter(e); next != nil && !e.Until.IsZero() && !e.Until.Before(next.From) {
			l.faults.add(e.Position, "edition %s is in force until %s, but %s begins on %s",
				e.Name, e.Until.Format(time.DateOnly), next.Name, next.From.Format(time.DateOnly))
		}
	}
}

// Successor returns the next version of the same use cases among the specs, or nil. Only editions with a date count.
func (s *Spec) Successor(specs []*Spec) *Spec {
	var next *Spec
	for _, other := range specs {
		if s.isDated() && other.isDated() && s.SharesUseCase(other) && other.Editions[0].From.After(s.Editions[0].From) &&
			(next == nil || other.Editions[0].From.Before(next.Editions[0].From)) {
			next = other
		}
	}
	return next
}

func (s *Spec) isDated() bool { return len(s.Editions) > 0 && !s.Editions[0].From.IsZero() }

// SharesUseCase reports whether two versions of a type have a use case in common. Those of different sectors have none.
func (s *Spec) SharesUseCase(other *Spec) bool {
	return s.Message == other.Message && slices.ContainsFunc(s.Editions, func(own *Edition) bool {
		return slices.ContainsFunc(other.Editions, func(e *Edition) bool {
			return slices.ContainsFunc(own.PIDs, func(pid PID) bool { return e.hasPID(pid.ID) })
		})
	})
}
