package goapi_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// loadShop loads the invented tree in testdata, after replacing one text in it.
func loadShop(t *testing.T, old, replacement string) ([]*spec.Spec, error) {
	text, err := os.ReadFile("testdata/glossary.txtar")
	if err != nil || !strings.Contains(string(text), old) {
		t.Fatalf("no %q: %v", old, err)
	}
	t.Chdir(t.TempDir())
	if err := txtar.Write(txtar.Parse([]byte(strings.Replace(string(text), old, replacement, 1))), "."); err != nil {
		t.Fatal(err)
	}
	return spec.LoadAll(".")
}

func shop(t *testing.T, old, replacement string) *spec.Spec {
	specs, err := loadShop(t, old, replacement)
	if err != nil {
		t.Fatal(err)
	}
	return specs[0]
}

func listed(all []goapi.Declaration) (names []string) {
	for _, d := range all {
		if names = append(names, d.Name); d.Kind == "field" {
			names[len(names)-1] += " " + d.Type
		}
	}
	return names
}

// defaults returns the default names that the generated code lists.
func defaults(t *testing.T, s *spec.Spec) string {
	library, err := generator.Generate([]*spec.Spec{s}, "example.org/lib")
	if err != nil {
		t.Fatal(err)
	}
	note := cases.DefaultNames.FindSubmatch(library["shop1/types.go"])
	if note == nil {
		return ""
	}
	return strings.ReplaceAll(string(note[1]), "\n//", "")
}

func TestTheGlossaryShapesTheStructs(t *testing.T) {
	s := shop(t, "", "")
	want := []string{
		"Basket", "Basket.Reference string", "Basket.OrderID string", "Basket.HasGiftWrap bool",
		"Basket.Weight edifact.Decimal", "Basket.WeightUnit Unit", "Basket.Deliveries []Delivery", "Basket.Return *Return",
		"Delivery", "Delivery.Kind DeliveryKind", "Delivery.ID string", "Delivery.Boxes []DeliveryBox",
		"DeliveryBox", "DeliveryBox.Quantity edifact.Decimal", "DeliveryBox.Unit Unit",
		"Return", "Return.ID string", "Return.Boxes []ReturnBox",
		"ReturnBox", "ReturnBox.Quantity edifact.Decimal",
		"Unit", "UnitKilogram", "UnitGram", "UnitPiece",
		"DeliveryKind", "DeliveryKindDefault", "DeliveryKindExpress",
	}
	if diff := cmp.Diff(want, listed(declarations(t, s))); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
	if got := defaults(t, s); got != "" {
		t.Errorf("got the defaults %s", got)
	}
	for path, want := range map[string]string{"QTY+1.6060": "weight of the goods", "QTY+1.6411": "unit of the weight of the goods"} {
		if got := s.Element(path).Names.English; got != want {
			t.Errorf("findings call %s %q, want %q", path, got, want)
		}
	}
}

func TestWhatTheGlossaryLacksHasADefaultName(t *testing.T) {
	for old, want := range map[string]string{
		"  Gewicht: weight (of the goods)\n": "Basket.GewichtMenge, Basket.GewichtEinheit",
		"  Gramm: gram\n":                    "UnitGRM",
	} {
		t.Run(want, func(t *testing.T) {
			if got := defaults(t, shop(t, old, "")); got != want {
				t.Errorf("got %s", got)
			}
		})
	}
}

func TestAnElementCanGoWithoutItsSegmentsWords(t *testing.T) {
	all := listed(declarations(t, shop(t, "type: Unit}", "type: Unit, alone: true}")))
	if !slices.Contains(all, "Basket.Unit Unit") {
		t.Errorf("got %s", all)
	}
}

func TestCodesThatDisagreeShareNoType(t *testing.T) {
	all := strings.Join(listed(declarations(t, shop(t, `KGM "Kilogramm" H87`, `KGM "Gramm" H87`))), ", ")
	if !strings.Contains(all, "DeliveryBox.Unit BoxUnit,") || !strings.Contains(all, "BoxUnitGram,") {
		t.Errorf("got %s", all)
	}
}

func TestAnUnusedEntryIsALeftover(t *testing.T) {
	leftovers := spec.Leftovers([]*spec.Spec{shop(t, "  Retoure: return\n", "  Retoure: return\n  Retuore: return\n")})
	if len(leftovers) != 1 || filepath.ToSlash(leftovers.Error()) != `shop/all-versions/glossary.yaml:4:3: nothing uses the glossary's entry "Retuore"` {
		t.Errorf("got %v", leftovers)
	}
}

func TestABrokenGlossaryNamesThePlace(t *testing.T) {
	for replacement, want := range map[string]string{
		"  Retoure: Rückgabe":              `glossary.yaml:3:12: English words that can make a Go name are due here, not "Rückgabe"`,
		"  Retoure: {type: Return}":        `glossary.yaml:3:`,
		"  Retoure: {en: a, type: return}": `glossary.yaml:3:26: "return" is no exported Go name`,
	} {
		t.Run(replacement, func(t *testing.T) {
			if _, err := loadShop(t, "  Retoure: return", replacement); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
		})
	}
}
