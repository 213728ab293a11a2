package lint

import (
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

// Successions finds the versions that are in force beside another of their kind, because they lack a first or a last day.
func Successions(specs []*spec.Spec) []Finding {
	var found findings
	for _, s := range specs {
		if dated := datedSibling(s, specs); dated != nil {
			text := fmt.Sprintf(`This version has no first day, so it counts as in force on every day, also beside version %s. Write "from: YYYY-MM-DD".`,
				dated.Version)
			last := s.Editions[len(s.Editions)-1]
			found.add(spot{position: last.Position}, fault{Warning, "no-first-day", text}, last.Name, "")
		}
		next := s.Successor(specs)
		if next == nil || !s.Period().Has(next.Editions[0].From) {
			continue
		}
		start := next.Editions[0].From
		last := s.EditionOn(start)
		text := fmt.Sprintf(`Version %s takes over on %s, but this one is still in force then. If it ends there, write "until: %s".`,
			next.Version, start.Format(time.DateOnly), start.AddDate(0, 0, -1).Format(time.DateOnly))
		found.add(spot{position: last.Position}, fault{Warning, "no-last-day", text}, last.Name, "")
	}
	return found.list
}

// datedSibling returns, for a version whose handbooks have no first day, the latest of its type and sector that has one. Otherwise it is nil.
func datedSibling(s *spec.Spec, specs []*spec.Spec) *spec.Spec {
	if len(s.Editions) == 0 || !firstDay(s).IsZero() {
		return nil
	}
	var latest *spec.Spec
	var latestDay time.Time
	for _, other := range specs {
		isSibling := other.Message == s.Message && other.Replies.Sector == s.Replies.Sector || s.SharesUseCase(other)
		if day := firstDay(other); isSibling && day.After(latestDay) {
			latest, latestDay = other, day
		}
	}
	return latest
}

func firstDay(s *spec.Spec) time.Time {
	if len(s.Editions) == 0 {
		return time.Time{}
	}
	return s.Editions[0].From
}
