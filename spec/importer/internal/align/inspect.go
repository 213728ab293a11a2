package align

import (
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Inspect reports the damage in a table that shows without a MIG.
func Inspect(table *draft.Table, log *draft.Log) {
	p := &placer{Guide: &Guide{log: log, parsed: map[string]error{}}, column: &draft.Column{File: table.File}}
	groups := map[string]bool{"": true}
	var previous draft.Row
	for _, row := range table.Rows {
		item := strings.Join(strings.Fields(row.Group+" "+row.Segment+" "+row.Element), " ")
		if !groups[row.Group] && (row.Segment != "" || !hasCell(row)) {
			p.warnf(row, "%s has no status", row.Group)
		}
		groups[row.Group] = true
		line := previous.Line
		previous.Line = row.Line
		switch err := p.parse(row.Cell); {
		case row.Cell != "" && err != nil:
			p.errorf(row, "the cell %s of %s cannot be read: %v", draft.Quote(row.Cell), item, err)
		case strings.Contains(row.Code, " "):
			p.errorf(row, "%s is not one code of %s, and only a MIG could tell what it holds", draft.Quote(row.Code), item)
		case row == previous && (row.Element == "" || row.Code != ""):
			p.warnf(row, "the row of %s is repeated from line %d", item, line)
		}
		previous = row
	}
}
