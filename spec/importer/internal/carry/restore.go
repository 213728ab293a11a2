package carry

import (
	"cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
)

// Restore gives each lost cell the base's, which is far more often right than "optional". The cell stays marked for review.
// It stays optional if the base has none, or if a key of that cell now means something else.
// The carried cells are those that have a reading of the base's already.
func (k *Keys) Restore(edition *spec.Edition, heirs guide.Heirs, columns []*draft.Column, carried map[*spec.Cell]bool) {
	for _, column := range columns {
		var restored []string
		for _, row := range edition.Rows {
			item, ok := heirOf(row, heirs)
			cell, old := column.Cells[item], row.Cells[column.PID.ID]
			if !ok || old == nil || cell == nil || !cell.Review || carried[cell] {
				continue
			}
			if reading, ok := rewrite(cmp.Or(old.Reading, old.Printed), k.borrow); ok {
				cell.Reading, cell.Reason = reading, cell.Reason+" The base's cell stands in."
				restored = append(restored, item.Path())
			}
		}
		if len(restored) > 0 {
			k.log.Warnf(column.File, column.Line, "in PID %s, these lost cells are read as in the base, and not as the notes on their rows say: %s", column.PID.ID, draft.List(restored))
		}
	}
}

// heirOf returns the item that continues a row of the base, if there is one.
func heirOf(row *spec.Row, heirs guide.Heirs) (draft.Item, bool) {
	item := draft.Item{Node: heirs.Nodes[row.Node], Element: heirs.Elements[row.Element], Code: row.Code}
	return item, item.Node != nil && (item.Element == nil) == (row.Element == nil)
}
