package worlds

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// CodeMeanings gives the MIG's names for some of an element's codes. A name that only repeats its code is left out.
func CodeMeanings(element *spec.Element, codes ...string) []Meaning {
	var meanings []Meaning
	for _, code := range element.Codes {
		if code.Name != "" && slices.Contains(codes, code.Value) && !strings.HasSuffix(code.Name, " "+code.Value) {
			meanings = append(meanings, Meaning{code.Value, code.Name})
		}
	}
	return meanings
}

// CaseMeanings explains the codes that a case names, as far as the judge's spec does.
func (j *Judge) CaseMeanings(c Case) []Meaning {
	var meanings []Meaning
	inSegment := map[*instance][]string{}
	var segments []*instance
	for _, setting := range c.example {
		element := j.elements[setting.element]
		if setting.kind != code || setting.kin != "" || element == nil {
			continue
		}
		codes, excluded := j.namedCodes(setting)
		meanings = append(meanings, CodeMeanings(element, codes...)...)
		if !excluded {
			inSegment[setting.at], segments = append(inSegment[setting.at], codes...), append(segments, setting.at)
		}
	}
	for _, segment := range slices.Compact(segments) {
		meanings = append(meanings, j.answerMeanings(inSegment[segment])...)
	}
	return meanings
}

// answerMeanings explains the answer codes among the codes of one segment, by the lists that stand beside them.
func (j *Judge) answerMeanings(codes []string) []Meaning {
	var distinct []Meaning
	lists := map[Meaning][]string{}
	for _, code := range codes {
		for _, list := range j.book.Lists {
			if !slices.Contains(codes, list.Name) {
				continue
			}
			if meaning := (Meaning{code, j.language.Say(j.book.Spec.AnswerMeaning(list, code))}); meaning.Text != "" {
				if lists[meaning] == nil {
					distinct = append(distinct, meaning)
				}
				lists[meaning] = append(lists[meaning], list.Name)
			}
		}
	}
	for i, meaning := range distinct {
		distinct[i].Key += "+" + alternatives(lists[meaning])
	}
	return distinct
}
