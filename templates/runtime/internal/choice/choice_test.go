package choice_test

import (
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/choice"
)

func TestEachConfigHoldsItsOwnChoices(t *testing.T) {
	var config, other edifact.Config
	edifact.As("1")(&config)
	edifact.As("2")(&config)
	if got := choice.Of(&config).Earlier; !slices.Equal(got, []string{"1"}) || choice.Of(&other).Earlier != nil {
		t.Errorf("got %q, and %q in another config", got, choice.Of(&other).Earlier)
	}
}
