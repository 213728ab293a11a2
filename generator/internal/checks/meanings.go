package checks

import (
	"cmp"
	"maps"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// HasMeanings reports whether a spec says what any of its answer codes means.
func HasMeanings(s *spec.Spec) bool { return len(meaningsOf(s)) > 0 }

// meaningsOf returns, for each meaning and each code that has it, the lists in which it does.
func meaningsOf(s *spec.Spec) map[spec.Words]map[string][]string {
	meanings := map[spec.Words]map[string][]string{}
	for _, list := range s.Lists {
		for _, answer := range list.Codes {
			words := s.AnswerMeaning(list, answer.Code)
			if words == (spec.Words{}) {
				continue
			}
			if meanings[words] == nil {
				meanings[words] = map[string][]string{}
			}
			meanings[words][answer.Code] = append(meanings[words][answer.Code], list.Name)
		}
	}
	return meanings
}

// writeMeanings writes each meaning of an answer code once, and reports whether there are any.
func (w *writer) writeMeanings() bool {
	meanings := meaningsOf(w.spec)
	byText := func(a, b spec.Words) int {
		return cmp.Or(cmp.Compare(a.English, b.English), cmp.Compare(a.German, b.German))
	}
	var rows []jen.Code
	var allLists []string
	for _, words := range slices.SortedFunc(maps.Keys(meanings), byText) {
		var codes []jen.Code
		for _, code := range slices.Sorted(maps.Keys(meanings[words])) {
			lists := slices.Sorted(slices.Values(meanings[words][code]))
			allLists = append(allLists, lists...)
			codes = append(codes, jen.Values(emit.Fields{}.Text("Code", code).Strings("Lists", lists)...))
		}
		listed := jen.Index().Add(w.pkg.MIG("ListedCode")).Add(emit.Values(codes...))
		rows = append(rows, emit.Lines(emit.Fields{}.Set("Words", w.longWords(words)).Set("Codes", listed)...))
	}
	if rows == nil {
		return false
	}
	f := w.pkg.File("meanings.go")
	f.Add(emit.Doc("meanings says what the answer codes mean."))
	slices.Sort(allLists)
	fields := emit.Fields{}.Strings("Lists", slices.Compact(allLists)).Set("All", jen.Index().Add(w.pkg.MIG("Meaning")).Add(emit.Lines(rows...)))
	f.Var().Id("meanings").Op("=").Add(w.pkg.MIG("Meanings")).Add(emit.Lines(fields...))
	return true
}
