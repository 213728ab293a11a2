package importer

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/internal/answers"
)

// reportLists names the lists of the finished spec whose answer codes cannot be checked at all.
func (j *job) reportLists(s *spec.Spec) {
	var missing, empty []string
	editions := s.Editions
	if len(editions) == 0 {
		editions = []*spec.Edition{nil}
	}
	for _, edition := range editions {
		for _, gap := range answers.Gaps(s, edition) {
			missing = append(missing, gap.List)
		}
	}
	for _, list := range s.Lists {
		if list.Coverage == "none" {
			empty = append(empty, list.Name)
		}
	}
	if slices.Sort(missing); len(missing) > 0 {
		j.log.Warnf("", 0, "the spec lacks the lists %s, so their answer codes are not checked; --codes supplies them", strings.Join(slices.Compact(missing), ", "))
	}
	if len(empty) > 0 {
		j.log.Infof("", 0, "the codes of the lists %s are not known, so they are not checked; --codes supplies them", draft.List(empty))
	}
}

// codesOf returns the codes of all elements. Only a list whose name is among them can be asked about.
func codesOf(s *spec.Spec) map[string]bool {
	codes := map[string]bool{}
	for _, item := range draft.Items(s) {
		codes[item.Code] = true
	}
	return codes
}
