package carry

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
)

// Slips makes a group optional where its cell may hold a neighbour's condition. When scraping loses a group's row in
// one PID, the conditions of that row can slide into the next columns, and what arrives there reads like any other cell.
// The sign of it is a key that the base has in this row, but only for other PIDs.
func (k *Keys) Slips(edition *spec.Edition, heirs guide.Heirs, columns []*draft.Column) {
	for _, row := range edition.Rows {
		item := draft.Item{Node: heirs.Nodes[row.Node]}
		lost := slices.IndexFunc(columns, func(column *draft.Column) bool {
			cell := column.Cells[item]
			return column.Scraped && cell != nil && cell.Printed == ""
		})
		if !row.Node.IsGroup() || lost < 0 {
			continue
		}
		inRow := map[string]bool{}
		for _, old := range row.Cells {
			for _, key := range k.newKeysIn(cmp.Or(old.Reading, old.Printed)) {
				inRow[key] = true
			}
		}
		for _, column := range columns {
			cell, old := column.Cells[item], row.Cells[column.PID.ID]
			if cell == nil || old == nil || cell.Reading != "" {
				continue
			}
			own := k.newKeysIn(old.Printed + " " + old.Reading)
			if slices.ContainsFunc(keysIn(cell.Printed), func(key string) bool { return inRow[key] && !slices.Contains(own, key) }) {
				k.log.Warnf(column.File, cell.Position.Line,
					"%s is optional: its cell %s has a condition that the base gives to other PIDs, and may have slid here, since PID %s has lost this row",
					item.Path(), draft.Quote(cell.Printed), columns[lost].PID.ID)
				cell.Reading, cell.Reason, cell.Review = "Kann", "The condition may have slid here from another PID's column.", true
			}
		}
	}
}

// newKeysIn returns the new names of those keys in a cell of the base whose text is still there.
// A key whose text is gone goes by its number, since the tables that lose rows also lose words.
func (k *Keys) newKeysIn(oldCell string) []string {
	var keys []string
	for _, oldKey := range keysIn(oldCell) {
		if key, ok := k.renamed(oldKey); ok {
			keys = append(keys, key)
		} else if k.texts[oldKey] != nil {
			keys = append(keys, oldKey)
		}
	}
	return keys
}
