package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A listedCode is an answer code with its list, without which it means nothing.
type listedCode struct{ list, code string }

// readAnswerMeanings reads a level's meanings.yaml, where each meaning names all the codes that have it.
func readAnswerMeanings(l *loader, meanings yamlfile.Value) map[listedCode]Words {
	all := map[listedCode]Words{}
	for _, meaning := range meanings.List() {
		fields := meaning.Fields("en", "de", "codes")
		words := wordsOf(fields)
		if words == (Words{}) && !fields.Damaged() {
			meaning.Errorf(`a meaning needs "en" or "de"`)
		}
		for _, code := range fields.Require("codes").Entries() {
			for _, list := range wordList(code.Value) {
				key := listedCode{list.text, code.Name}
				if _, taken := all[key]; taken {
					l.faults.add(list.position, "the code %s of %s already has a meaning", printCode(code.Name), list.text)
				}
				all[key] = words
			}
		}
	}
	return all
}

// AnswerMeaning returns what a code of one of the spec's lists means: what the list says, or else the lowest level.
// The words are empty if nothing does.
func (s *Spec) AnswerMeaning(list *List, code string) Words {
	if words, ok := list.Meanings[code]; ok {
		return words
	}
	for _, meanings := range slices.Backward(s.answerMeanings) {
		if words, ok := meanings[listedCode{list.Name, code}]; ok {
			return words
		}
	}
	return Words{}
}
