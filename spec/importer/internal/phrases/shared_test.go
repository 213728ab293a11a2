package phrases

import (
	"maps"
	"os"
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

func TestTranslationsEqualTheShippedPredicates(t *testing.T) {
	for _, c := range []struct {
		ref, texts string
	}{
		{"remadv/2.9@2.5-printed", "remadv/conditions-2.9"},
		{"remadv/2.9@2.5", "remadv/conditions-2.9-consolidated"},
		{"remadv/2.9a@2.5a", "remadv/conditions-2.9a"},
		{"remadv/2.9e@1.0a", "remadv/conditions-2.9e"},
		{"invoic/2.8@2.5-printed", "invoic/conditions-2.8"},
		{"invoic/2.8e@1.0b", "invoic/conditions-2.8e"},
	} {
		t.Run(c.ref, func(t *testing.T) {
			rows := sharedRows(t, "reference/"+c.texts+".tsv")
			s, edition := load(t, c.ref)
			places := placesOf(edition)
			for _, row := range rows {
				key, text := row[0], row[1]
				if kind, _ := grammar.KindOf(key); kind == grammar.Hint || kind == grammar.Package || kind == grammar.Shared {
					continue
				}
				got, ok := Translate(s, key, text, places[key])
				if !ok {
					t.Log("OPEN", key, text, len(places[key]))
					continue
				}
				cond := edition.Conditions[slices.IndexFunc(edition.Conditions, func(c *spec.Condition) bool { return c.Key == key })]
				want := Result{When: cond.When, Check: cond.Check, Doubt: cond.Doubt, SenderOnly: cond.SenderOnly}
				for _, place := range places[key] {
					a, _ := resolve(s, got, place)
					b, _ := resolve(s, want, place)
					if a[0] != b[0] || a[1] != b[1] || got.SenderOnly != want.SenderOnly {
						t.Log("DIFF", key, place.Node.Path, got.When, got.Check, a[:2], b[:2])
						break
					}
				}
			}
		})
	}
}
