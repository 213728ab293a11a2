package align

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// nextPlace returns how many of an element's places a row of its run lies ahead of the one at hand.
// Tables do not mark where one place ends: that shows in a code that the place lacks or has had, or in a row without one.
func (p *placer) nextPlace(places []*spec.Element, run []draft.Row, i int) int {
	row := run[i]
	if len(places) == 1 || row.Code == "" && i == 0 {
		return 0
	}
	if row.Code == "" {
		return 1
	}
	had := p.column.Cells[itemOf(places[0], row.Code)] != nil && i > 0 && (run[i-1].Code != row.Code || run[i-1].Cell != row.Cell)
	if p.codesOf(places[0]).has(row.Code) && !had {
		return 0
	}
	return 1 + slices.IndexFunc(places[1:], func(e *spec.Element) bool { return p.codesOf(e).has(row.Code) })
}

// separateRepeats makes elements of their own of the repeats to which a run of rows gives different cells.
func (p *placer) separateRepeats(segment *spec.Node, run []draft.Row) {
	places := slices.DeleteFunc(segment.Values(), func(e *spec.Element) bool { return e.ID != run[0].Element })
	differ := slices.ContainsFunc(run, func(row draft.Row) bool { return row.Cell != run[0].Cell })
	unsound := slices.ContainsFunc(run, func(row draft.Row) bool { return row.Code != "" || p.parse(row.Cell) != nil })
	if len(run) > len(places) || !differ || unsound || len(places[0].Codes) > 0 {
		return
	}
	for i, place := range places[1:] {
		if i+1 < len(run) {
			place.First = place
		} else if place.First != place {
			place.First = places[i].First
		}
	}
	count := 0
	for _, e := range draft.Layout(segment) {
		if e.ID == run[0].Element && e.First == e {
			if count++; count > 1 {
				e.Path = fmt.Sprintf("%s.%s#%d", segment.Path, e.ID, count)
			}
		}
	}
}
