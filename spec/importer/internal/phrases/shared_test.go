package phrases

import (
	"cmp"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

const shared = "../../../../../shared/"

// sharedRows returns the rows of a table of BDEW's texts, without its head.
func sharedRows(t *testing.T, path string) [][]string {
	t.Helper()
	data, err := os.ReadFile(shared + path)
	if err != nil {
		t.Skipf("BDEW's texts are not at hand: %v", err)
	}
	var rows [][]string
	for _, row := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		rows = append(rows, strings.Split(row, "\t"))
	}
	return rows
}

func load(t testing.TB, ref string) (*spec.Spec, *spec.Edition) {
	t.Helper()
	s, edition, err := spec.Load("../../../" + ref)
	if err != nil {
		t.Fatal(err)
	}
	s.Facts = Facts
	return s, edition
}

// placesOf returns the places of each key that the checked cells use.
func placesOf(edition *spec.Edition) map[string][]Place {
	places := map[string][]Place{}
	var walk func(*spec.Logic, Place)
	walk = func(logic *spec.Logic, place Place) {
		if logic == nil {
			return
		}
		for _, operand := range logic.Operands {
			walk(operand, place)
		}
		if use := logic.Use; use != nil {
			if key := use.Condition.Key; !slices.Contains(places[key], place) {
				places[key] = append(places[key], place)
			}
			walk(use.Means, place)
		}
	}
	for _, row := range edition.Rows {
		for _, pid := range slices.Sorted(maps.Keys(row.Cells)) {
			for _, clause := range row.Cells[pid].Clauses {
				walk(clause.Whole, Place{row.Node, row.Element})
			}
		}
	}
	return places
}

// differences holds the translations that are not the shipped predicate word for word.
var differences = map[string]string{
	// The same in other words.
	"INVOIC 49":     "/IMD.7081 != Z43 and /IMD.7081 != Z44",
	"INVOIC 2.8 23": "not exists this SG2/NAD.3124",
	// The shipped specs record a reading: SG12 counts too, and -1.0 gets a warning.
	"REMADV 2.9 2.5 42": "this SG5/SG7/AJT.1082 = E_0407",
	"REMADV 2.9a 42":    "this SG5/SG7/AJT.1082 = E_0407",
	"INVOIC 927":        "value = -1",
}

func difference(s *spec.Spec, edition *spec.Edition, key string) string {
	version := s.Message + " " + s.Version
	return cmp.Or(differences[s.Message+" "+key], differences[version+" "+key], differences[version+" "+edition.Name+" "+key])
}

// referenceTexts names the table of BDEW's texts for each shipped edition. A condition counts if it has that text's fingerprint.
var referenceTexts = map[string]string{
	"remadv/2.9@2.5-printed": "remadv/conditions-2.9",
	"remadv/2.9@2.5":         "remadv/conditions-2.9-consolidated",
	"remadv/2.9a@2.5a":       "remadv/conditions-2.9a",
	"remadv/2.9e@1.0a":       "remadv/conditions-2.9e",
	"invoic/2.8@2.5-printed": "invoic/conditions-2.8",
	"invoic/2.8@2.5":         "invoic/conditions-2.8",
	"invoic/2.8e@1.0a":       "invoic/conditions-2.8e",
	"invoic/2.8e@1.0b":       "invoic/conditions-2.8e",
}

func TestTranslationsEqualTheShippedPredicates(t *testing.T) {
	for ref, table := range referenceTexts {
		t.Run(ref, func(t *testing.T) {
			texts := map[string]string{}
			for _, row := range append(sharedRows(t, "public/condition-texts.tsv"), sharedRows(t, "reference/"+table+".tsv")...) {
				texts[spec.Fingerprint(row[1])] = row[1]
			}
			s, edition := load(t, ref)
			places := placesOf(edition)
			compared := map[grammar.KeyKind]int{}
			for _, shipped := range edition.Conditions {
				text := texts[shipped.Fingerprint]
				if text == "" || shipped.Means != "" || len(places[shipped.Key]) == 0 {
					continue
				}
				compared[shipped.Kind]++
				got, ok := Translate(s, shipped.Key, text, places[shipped.Key])
				if !ok {
					t.Errorf("[%s] %s: not translated", shipped.Key, text)
					continue
				}
				compareWithShipped(t, s, got, shipped, difference(s, edition, shipped.Key), places[shipped.Key])
			}
			t.Logf("%d requirements, %d formats, %d repetitions", compared[grammar.Requirement], compared[grammar.Format], compared[grammar.Repetition])
			if compared[grammar.Requirement] < 20 {
				t.Errorf("only %d requirements have a text", compared[grammar.Requirement])
			}
		})
	}
}

func compareWithShipped(t *testing.T, s *spec.Spec, got Result, shipped *spec.Condition, difference string, places []Place) {
	t.Helper()
	if difference != "" {
		if got.When+got.Check != difference {
			t.Errorf("[%s]: got %+v, want %s", shipped.Key, got, difference)
		}
		return
	}
	want := Result{When: shipped.When, Check: shipped.Check, Doubt: shipped.Doubt}
	if strings.Contains(want.Doubt, "trimmed") || strings.Contains(want.Doubt, "A27") {
		want.Doubt = "" // recorded readings: surplus zeros, and a code without its list, only get a warning
	}
	for _, place := range places {
		gotMeaning, ok := resolve(s, got, place)
		if wantMeaning, _ := resolve(s, want, place); !ok || gotMeaning != wantMeaning || got.SenderOnly != shipped.SenderOnly {
			t.Errorf("[%s] at %s:\n got %q\nwant %q", shipped.Key, place.Node.Path, gotMeaning, wantMeaning)
		}
	}
}

func TestPublishedTextsParse(t *testing.T) {
	parses := map[string]bool{}
	for _, row := range sharedRows(t, "public/condition-texts.tsv") {
		if kind, _ := grammar.KindOf(row[0]); kind != grammar.Hint {
			_, err := grammar.ParsePhrase(row[1])
			parses[row[1]] = err == nil
		}
	}
	all := len(parses)
	maps.DeleteFunc(parses, func(_ string, ok bool) bool { return !ok })
	t.Logf("%d of %d distinct texts parse", len(parses), all)
	if len(parses) < all*2/3 {
		t.Error("fewer than two in three parse")
	}
}

func TestFactsAreTheShippedOnes(t *testing.T) {
	s, _, err := spec.Load("../../../invoic/2.8e")
	if err != nil {
		t.Fatal(err)
	}
	for _, shipped := range s.Facts {
		if !slices.ContainsFunc(Facts, func(f *spec.Fact) bool { return reflect.DeepEqual(f, shipped) }) {
			t.Errorf("Facts lacks %+v", shipped)
		}
	}
}
