package calc_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
)

func TestAddingADateInPlaceEqualsMergingIt(t *testing.T) {
	const unknown = 0
	for _, fold := range []calc.Fold{calc.Least, calc.Greatest, calc.Last} {
		for _, days := range [][]int{{1}, {2, 1, 3, 2}, {2, 2}, {unknown, 1, 2}, {1, unknown, 2}} {
			var merged, added calc.Summary
			for i, day := range days {
				var date calc.Date
				if day != unknown {
					date = calc.German(2026, 5, day, 0, 0)
				}
				position := int32(i + 1)
				one := calc.Summarize(calc.True, fold, calc.Value{Date: date}, position)
				if merged = merged.With(one); date.Known() {
					added.AddDate(fold, date, position)
				} else {
					added = added.With(one)
				}
			}
			if added.Date() != merged.Date() || added.Sure != len(days) {
				t.Errorf("fold %d of the days %v: got %+v, want %+v", fold, days, added, merged)
			}
		}
	}
}
