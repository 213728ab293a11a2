package spec_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func writeMeanings(t *testing.T, level, meanings string) {
	t.Helper()
	writeFolder(t, level, map[string][]byte{"meanings.yaml": []byte("format: 2\nmeanings:\n" + meanings)})
}

func TestTheNearestMeaningOfAnAnswerCodeCounts(t *testing.T) {
	enterLevels(t, "all-types/codes-R2.yaml", "Summe: A02}", "Summe: A02}, meanings: {A03: {de: eigen}}")
	writeMeanings(t, "all-types", "  - {en: general, de: allgemein, codes: {A01: E_1 E_9, A02: E_1, A03: E_1}}\n")
	writeMeanings(t, "note/all-versions", "  - {en: typical, codes: {A02: E_1}}\n")
	specs, err := spec.LoadAll(".")
	if err != nil {
		t.Fatal(err)
	}
	s := specs[len(specs)-1]
	list := s.Lists[slices.IndexFunc(s.Lists, func(list *spec.List) bool { return list.Name == "E_1" })]
	for code, want := range map[string]spec.Words{
		"A01": {English: "general", German: "allgemein"}, "A02": {English: "typical"}, "A03": {German: "eigen"}, "A04": {},
	} {
		if got := s.AnswerMeaning(list, code); got != want {
			t.Errorf("%s means %+v, want %+v", code, got, want)
		}
	}
}

func TestBrokenMeanings(t *testing.T) {
	for want, test := range map[string]struct {
		shared string
		edits  []string
	}{
		"meanings.yaml:4:26: the code A01 of E_1 already has a meaning": {shared: "  - {en: a, codes: {A01: E_1}}\n  - {en: b, codes: {A01: E_1}}\n"},
		`meanings.yaml:3:5: a meaning needs "en" or "de"`:               {shared: "  - {codes: {A01: E_1}}\n"},
		"E_1 has no code A07": {edits: []string{"all-types/codes-R2.yaml", "Summe: A02}", "Summe: A02}, meanings: {A07: {de: x}}"}},
	} {
		t.Run(want, func(t *testing.T) {
			enterLevels(t, test.edits...)
			writeMeanings(t, "all-types", test.shared)
			if _, err := spec.LoadAll("."); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v", err)
			}
		})
	}
}
