package lint

import (
	"fmt"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

// Successions finds the versions that are still in force when a later one with some of their PIDs begins.
func Successions(specs []*spec.Spec) []Finding {
	var found findings
	for _, s := range specs {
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
