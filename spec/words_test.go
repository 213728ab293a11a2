package spec_test

import (
	"regexp"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

var (
	// asides may cite segments, once the words before them have named the thing.
	asides = regexp.MustCompile(`\([^()]*\)`)
	// notPlain finds a group's number, a segment's label, the standard's names for elements, and the words of last resort.
	notPlain = regexp.MustCompile(`\bSG\d|\b[A-Z]{3}\+|\b[A-Z]{3} \d{4}\b|, (Code|Qualifier|codiert|Wert|Identifikation)(“|$)|oder Zeitspanne|` +
		`^[A-Z]{3}-[A-Z]{3}|of the beginning of the message|be such that|###`)
)

// checkWordsArePlain demands that findings call each thing by a name that a clerk knows.
func checkWordsArePlain(t *testing.T, s *spec.Spec) {
	seen := map[spec.Words]bool{}
	check := func(where string, words spec.Words) {
		for _, text := range []string{words.English, words.German} {
			if bad := notPlain.FindString(asides.ReplaceAllString(text, "")); bad != "" && !seen[words] {
				seen[words] = true
				t.Errorf("%s: %q in %q", where, bad, text)
			}
		}
	}
	for _, n := range s.Nodes[1:] {
		check(n.Path, wording.NodeName(n))
		for _, e := range n.Values() {
			check(e.Path, wording.ElementName(e))
		}
	}
	for _, rule := range s.Rules {
		if sentence := wording.Sentence(rule).Words; sentence != (spec.Words{}) {
			check(rule.Name, sentence)
		} else {
			check(rule.Name, wording.Check(rule.Check).Words)
		}
	}
	for _, edition := range s.Editions {
		for _, condition := range edition.Conditions {
			for _, use := range condition.Uses {
				if use.When != nil && condition.Each == "" {
					check("["+condition.Key+"]", wording.Because(use))
				}
				if use.Check != nil {
					check("["+condition.Key+"]", wording.Must(use).Words)
				}
			}
		}
	}
}
