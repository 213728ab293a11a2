package carry

import (
	"cmp"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/guide"
)

// Readings puts the base edition's readings beside the cells that are unchanged, and returns those cells.
// Where a key kept its number but not its text, the reading is marked for review.
func (k *Keys) Readings(edition *spec.Edition, heirs guide.Heirs, columns []*draft.Column) map[*spec.Cell]bool {
	carried := map[*spec.Cell]bool{}
	for _, column := range columns {
		var unreviewed []string
		present := map[*spec.Node]bool{}
		for item := range column.Cells {
			for node := item.Node; node != nil && !present[node]; node = node.Parent {
				present[node] = true
			}
		}
		for _, row := range edition.Rows {
			old := row.Cells[column.PID.ID]
			item, ok := heirOf(row, heirs)
			if !ok || old == nil || old.Reading == "" {
				continue
			}
			// A reading without a printed cell adds an item, which makes sense only inside a parent that is there.
			if !present[item.Node] && (item.Element != nil || !present[item.Node.Parent]) {
				continue
			}
			if k.reading(column, item, old) {
				present[item.Node] = true
				carried[column.Cells[item]] = true
				if old.Review {
					unreviewed = append(unreviewed, item.Path())
				}
			}
		}
		if len(unreviewed) > 0 {
			k.log.Warnf(column.File, column.Line, "in PID %s, nobody has reviewed the base's readings of %s, which are kept", column.PID.ID, draft.List(unreviewed))
		}
	}
	return carried
}

func (k *Keys) reading(column *draft.Column, item draft.Item, old *spec.Cell) bool {
	cell := cmp.Or(column.Cells[item], &spec.Cell{Position: spec.Position{File: column.File, Line: column.Line}})
	drop := func(cause string) bool {
		k.log.Warnf(column.File, cell.Position.Line, "the base reads %s of PID %s as %s; that reading is dropped, since %s",
			item.Path(), column.PID.ID, draft.Quote(old.Reading), cause)
		return false
	}
	if old.Printed == "" && cell.Printed != "" {
		k.log.Infof(column.File, cell.Position.Line, "the base's reading of %s is dropped, since PID %s now has a cell for it", item.Path(), column.PID.ID)
		return false
	}
	if old.Review && cell.Review {
		return false // it is lost again, which is for Restore
	}
	renames, reworded, ok := k.compare(old.Printed, cell.Printed)
	if !ok {
		return drop("the cell changed")
	}
	reading, ok := rewrite(old.Reading, func(key string) (string, bool) {
		if renamed, ok := renames[key]; ok {
			return renamed, true
		}
		if borrowed, ok := k.borrow(key); ok {
			return borrowed, true
		}
		reworded = append(reworded, key)
		return key, k.texts[key] != nil
	})
	if !ok {
		return drop("a key in the reading is gone")
	}
	cell.Reading, cell.Reason, cell.Review = reading, old.Reason, old.Review || len(reworded) > 0
	if len(reworded) > 0 {
		k.log.Warnf(column.File, cell.Position.Line, "the base reads %s of PID %s as %s; that reading is kept for review, since the text of [%s] changed",
			item.Path(), column.PID.ID, draft.Quote(old.Reading), reworded[0])
	}
	column.Cells[item] = cell
	return true
}

// compare reports whether a new cell is an old one. It returns the new name of each key, and the keys that kept only their number.
func (k *Keys) compare(oldPrinted, newPrinted string) (renames map[string]string, reworded []string, ok bool) {
	oldText, newText := canonicalCell(oldPrinted), canonicalCell(newPrinted)
	oldKeys, newKeys := keysIn(oldText), keysIn(newText)
	if len(oldKeys) != len(newKeys) {
		return nil, nil, false
	}
	renames = map[string]string{}
	for i, key := range oldKeys {
		renames[key] = newKeys[i]
	}
	if renamed, _ := rewrite(oldText, func(key string) (string, bool) { return renames[key], true }); renamed != newText {
		return nil, nil, false
	}
	for _, key := range oldKeys {
		switch {
		case k.same(key, renames[key]):
		case key == renames[key]:
			reworded = append(reworded, key)
		default:
			return nil, nil, false
		}
	}
	return renames, reworded, true
}

// same reports whether a key of the base and a new one have the same text.
func (k *Keys) same(oldKey, newKey string) bool {
	old, t := k.old[oldKey], k.texts[newKey]
	switch {
	case old == nil || old.Kind != kindOf(newKey):
		return false
	case t == nil:
		return oldKey == newKey && (isAbbreviation(newKey) || old.Fingerprint == "")
	case !isAbbreviation(newKey):
		return t.fingerprint != "" && t.fingerprint == old.Fingerprint
	}
	means, ok := rewrite(old.Means, k.renamed)
	return ok && canonical(means) == canonical(t.Text)
}

// canonicalCell returns a cell in one spelling, or a damaged one as it is.
func canonicalCell(text string) string {
	cell, err := grammar.ParseCell(text)
	if err != nil {
		return text
	}
	return cell.String()
}

// canonical returns an expression in one spelling, or nothing for a text that is none.
func canonical(text string) string {
	expr, err := grammar.ParseExpr(text)
	if err != nil {
		return ""
	}
	return expr.String()
}
