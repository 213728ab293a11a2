package guide

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// joinRepeats makes repeats of a composite's neighbours with one number, unless the MIG gives them different meanings.
func joinRepeats(composite *spec.Element) {
	for i := 1; i < len(composite.Components); i++ {
		e, previous := composite.Components[i], composite.Components[i-1]
		if e.ID == previous.ID && (e.Status == "N" || !hasOwnMeaning(e, previous.First)) {
			e.First = previous.First
		}
	}
}

// hasOwnMeaning goes by codes, by the kind of value, and by names. A name alone counts only if each place has its own,
// since BDEW often names the first line of a text and leaves the standard's name to the others.
func hasOwnMeaning(e, first *spec.Element) bool {
	sameCodes := slices.EqualFunc(e.Codes, first.Codes, func(a, b spec.Code) bool { return a.Value == b.Value })
	if first.Status != "N" && (len(e.Codes) > 0 && !sameCodes || e.Format != first.Format) {
		return true
	}
	names := map[string]bool{}
	for _, place := range e.Composite.Components {
		if place.ID != e.ID || place.Status == "N" {
			continue
		}
		if names[draft.Fold(place.Name)] {
			return false
		}
		names[draft.Fold(place.Name)] = true
	}
	return true
}
