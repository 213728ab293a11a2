package carry

import (
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Retry returns the conditions of an edition that stays as it is, except that the open ones are translated where they
// now can be. They are resolved in s, as for [Keys.Conditions].
func Retry(s *spec.Spec, edition *spec.Edition, log *draft.Log) []*Condition {
	d := newDefiner(&Keys{log: log}, s)
	var conditions []*Condition
	for _, old := range edition.Conditions {
		kept := *old
		c := &Condition{Condition: &kept, Origin: Carried}
		switch {
		case old.Open:
			c.Origin, c.Source = Open, draft.Definition{Key: old.Key, Text: old.OpenText, File: old.Position.File, Line: old.Position.Line}
		case old.Kind == grammar.Hint, isAbbreviation(old.Key) && old.Means == "":
			c.Origin = Plain
		}
		d.conditions[c.Key], conditions = c, append(conditions, c)
	}
	d.visit(edition.Rows, func(cell *spec.Cell) []string { return keysIn(cell.Printed + " " + cell.Reading) })
	for _, c := range conditions {
		if hasSoundText(c.Condition) {
			d.translate(c)
		}
	}
	return conditions
}

// hasSoundText reports whether a condition is open and still has the text that was imported.
// A text that was in doubt got no fingerprint.
func hasSoundText(c *spec.Condition) bool {
	return c.Open && c.Fingerprint == spec.Fingerprint(c.OpenText)
}
