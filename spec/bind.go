package spec

import (
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
)

// A binder ties the cells of one edition to their places.
type binder struct {
	*loader
	book       *handbook
	pidIDs     []string
	conditions map[string]*Condition
	// unsound holds the keys whose "means" cannot be spelled out, and named those that some cell names.
	unsound, named map[string]bool
	// uses holds one Use for each meaning of a condition, and usesAt what a key came to at a place.
	uses        map[meaning]*Use
	usesAt      map[keyAt]*Use
	derivations map[derivation]*Use
	// premises holds the "if" of each Use that has one.
	premises map[*Use]Expr
}

type keyAt struct {
	key   string
	place place
}

// bindEdition fills in an edition's rows and conditions.
func (l *loader) bindEdition(book *handbook) {
	edition := book.edition
	b := &binder{
		loader: l, book: book, pidIDs: each(edition.PIDs, func(pid PID) string { return pid.ID }),
		conditions: map[string]*Condition{}, named: map[string]bool{}, uses: map[meaning]*Use{}, usesAt: map[keyAt]*Use{},
		derivations: map[derivation]*Use{}, premises: map[*Use]Expr{},
	}
	keys := b.define()
	written := map[*Row]*writtenRow{}
	for _, w := range book.rows {
		row := &Row{Position: w.position, Node: w.node, Element: w.element, Code: w.code, Cells: map[string]*Cell{}}
		if written[row] = w; w.node != nil {
			edition.Rows = append(edition.Rows, row)
		} else {
			b.bindRow(row, w) // for its PIDs and keys
		}
	}
	sortRows(edition.Rows)
	edition.Rows = slices.DeleteFunc(edition.Rows, func(row *Row) bool {
		b.bindRow(row, written[row])
		return len(row.Cells) == 0
	})
	for _, key := range keys {
		if !book.inherited[key] {
			b.name(key)
		}
	}
	for _, key := range keys {
		if b.named[key] {
			edition.Conditions = append(edition.Conditions, b.conditions[key])
		}
	}
}

// define gives the edition its own copy of each condition, checks their "means", and returns their keys in order.
func (b *binder) define() []string {
	for key, d := range b.book.definitions {
		if d != nil {
			condition := d.condition
			b.conditions[key] = &condition
		}
	}
	keys := slices.SortedFunc(maps.Keys(b.conditions), func(x, y string) int {
		if order := int(b.conditions[x].Kind) - int(b.conditions[y].Kind); order != 0 {
			return order
		}
		return compareNames(x, y)
	})
	graph := useGraph{faults: b.faults, uses: map[string][]word{}}
	for _, key := range keys {
		d := b.book.definitions[key]
		graph.uses["["+key+"]"] = each(leaves(d.means), func(leaf *grammar.Expr) word {
			if !b.book.inherited[key] {
				b.defined(leaf, d.meansIn, b.faults)
			}
			return word{"[" + leaf.Key.Name + "]", d.meansIn.at(leaf.Position)}
		})
	}
	b.unsound = graph.unsound(each(keys, func(key string) string { return "[" + key + "]" }))
	return keys
}

// defined returns the condition of a leaf's key, or reports that there is none.
func (b *binder) defined(leaf *grammar.Expr, in source, found *faults) *Condition {
	condition := b.conditions[leaf.Key.Name]
	if condition == nil && !b.book.incomplete {
		found.add(in.at(leaf.Position), `[%s] is not defined under "conditions"`, leaf.Key.Name)
	}
	return condition
}

// name keeps a key in the edition, with the keys that it stands for.
func (b *binder) name(key string) {
	if d := b.book.definitions[key]; d != nil && !b.named[key] {
		b.named[key] = true
		b.checkCounts(d)
		for _, leaf := range leaves(d.means) {
			b.name(leaf.Key.Name)
		}
	}
}

func (b *binder) bindRow(row *Row, written *writtenRow) {
	type texts struct {
		printed, reading, reason string
		review                   bool
	}
	cells := map[texts]*Cell{}
	for _, w := range written.cells {
		if b.exhausted() {
			return
		}
		pids := b.pidsOf(w, written.inherited)
		if b.charge(w.position, 1+max(len(pids), len(w.pids))); len(pids) == 0 && written.inherited {
			continue
		}
		key := texts{evened(w.printed.in.text), evened(w.reading.in.text), w.reason, w.review}
		if cells[key] == nil {
			cells[key] = &Cell{Position: w.position, Printed: key.printed, Reading: key.reading, Reason: key.reason, Review: key.review, ReadingPosition: w.readingPosition}
			b.bindCell(cells[key], w, written.place, row.Code)
		}
		for _, pid := range pids {
			row.Cells[pid] = cells[key]
		}
	}
}

// pidsOf returns the edition's PIDs that a cell is for. An inherited cell may name others.
func (b *binder) pidsOf(cell *writtenCell, inherited bool) []string {
	if cell.pids == nil {
		return b.pidIDs
	}
	var pids []string
	for _, pid := range cell.pids {
		if slices.Contains(b.pidIDs, pid.text) {
			pids = append(pids, pid.text)
		} else if !inherited && !b.book.incomplete {
			b.faults.add(pid.position, `%s is not declared under "pids"; those are %s`, pid.text, listed(b.pidIDs))
		}
	}
	return pids
}

func (b *binder) bindCell(cell *Cell, written *writtenCell, at place, code string) {
	checked := written.printed
	if cell.Reading != "" {
		checked = written.reading
	}
	binding := cellBinding{binder: b, place: at, code: code, found: b.faults, position: cell.Position}
	cell.Clauses = binding.clauses(checked)
	cell.PrintedClauses, cell.Packages, cell.Counting = cell.Clauses, binding.packages, binding.counting
	if cell.Reading != "" {
		trial := cellBinding{binder: b, place: at, code: code, position: cell.Position}
		cell.PrintedClauses = trial.clauses(written.printed)
	}
	for i, text := range []cellText{written.printed, written.reading} {
		if text.tree == nil {
			continue
		}
		for _, key := range text.tree.Keys() {
			b.name(key.Name)
			condition := b.conditions[key.Name]
			if condition != nil && condition.IsHint && !slices.Contains(cell.Hints, condition) {
				cell.Hints = append(cell.Hints, condition)
			}
			cited := key.Kind != grammar.Named && (key.Kind != grammar.Hint || condition != nil && !condition.IsHint)
			if i == 0 && cited && !slices.Contains(cell.Keys, key.Name) {
				cell.Keys = append(cell.Keys, key.Name)
			}
		}
	}
}
