package spec

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A rowKey names a row. Its node is nil if the path is broken.
type rowKey struct {
	place
	code string
}

// A writtenRow is a row as its file has it. One without cells removes an inherited row.
type writtenRow struct {
	rowKey
	position  Position
	cells     []*writtenCell
	inherited bool
}

// A writtenCell is a cell with the PIDs that it is for.
type writtenCell struct {
	pids             []word // nil for all
	position         Position
	printed, reading cellText
	reason           string
	review           bool
	readingPosition  Position // of one that a level holds
}

// A cellText has no tree if it is empty or broken.
type cellText struct {
	in   source
	tree *grammar.Cell
}

func (l *loader) readRows(rows yamlfile.Value) []*writtenRow {
	var all []*writtenRow
	lines := map[rowKey]int{}
	for _, entry := range rows.Entries() {
		key := sourceOf(entry.Key)
		path, _, coded := strings.Cut(key.text, "=")
		at, cells := l.locateItem(source{strings.TrimRight(path, " "), key.locator}), l.readCells(entry.Value)
		codes := []word{{position: positionOf(entry.Key)}}
		if coded {
			if codes = wordsIn(key, len(path)+1); len(codes) == 0 || at.node != nil && at.element == nil {
				entry.Key.Errorf("the row of a code has the form SEGMENT.ELEMENT=CODE")
				continue
			}
			codes[0].position = positionOf(entry.Key)
		}
		for _, code := range codes {
			row := &writtenRow{rowKey: rowKey{at, code.text}, position: code.position, cells: cells}
			if line := lines[row.rowKey]; line > 0 && at.node != nil {
				l.faults.add(code.position, "%s already has a row in line %d", strings.TrimSuffix(at.String()+"="+code.text, "="), line)
			}
			lines[row.rowKey] = code.position.Line
			if code.text == AnyCode && at.element != nil {
				at.element.free()
			}
			all = append(all, row)
		}
	}
	return all
}

// free lets the element and its repeats hold values beside their codes.
func (e *Element) free() {
	for _, repeat := range e.Segment.elements() {
		repeat.Free = repeat.Free || repeat.First == e && len(repeat.Codes) > 0
	}
}

// readCells reads one cell for all PIDs, or a map from PIDs to cells.
func (l *loader) readCells(v yamlfile.Value) []*writtenCell {
	if !v.IsMap() || v.Peek("printed").Given() || v.Peek("reading").Given() || v.Peek("reason").Given() {
		return l.readCell(v, nil)
	}
	var cells []*writtenCell
	seen := map[string]bool{}
	for _, entry := range v.Entries() {
		pids := wordsIn(sourceOf(entry.Key), 0)
		if len(pids) == 0 {
			entry.Key.Errorf("a PID is due here")
		}
		for _, pid := range pids {
			if seen[pid.text] {
				l.faults.add(pid.position, "the row already has a cell for %s", pid.text)
			}
			seen[pid.text] = true
		}
		cells = append(cells, l.readCell(entry.Value, pids)...)
	}
	return cells
}

// readCell returns a cell, or none if it is empty.
func (l *loader) readCell(v yamlfile.Value, pids []word) []*writtenCell {
	cell := &writtenCell{pids: pids, position: positionOf(v)}
	if !v.IsMap() {
		if cell.printed = l.cellText(v, l.faults); strings.TrimSpace(cell.printed.in.text) == "" {
			return nil
		}
		return []*writtenCell{cell}
	}
	fields := v.Fields("printed", "reading", "reason", "review")
	cell.reading, cell.reason = l.cellText(fields.Require("reading"), l.faults), evened(fields.Require("reason").Text())
	cell.review = fields.Get("review").Bool()
	cell.printed = l.cellText(fields.Get("printed"), nil) // a reading may stand in for a cell that is damaged
	if fields.Get("reading").IsNull() {
		return nil
	}
	return []*writtenCell{cell}
}

func (l *loader) cellText(v yamlfile.Value, found *faults) cellText {
	in := sourceOf(v)
	tree, cached := l.cells[in.text]
	if !cached && strings.TrimSpace(in.text) != "" {
		var err error
		if tree, err = grammar.ParseSpecCell(in.text); err != nil {
			found.addSyntax(in, err)
			return cellText{in: in}
		}
		l.cells[in.text] = tree
	}
	return cellText{in, tree}
}

// sortRows puts rows in the MIG's order. Codes that the MIG lacks follow the others, as they were written.
func sortRows(rows []*Row) {
	type rank struct{ node, index, component, code int }
	ranks := make(map[*Row]rank, len(rows))
	for _, row := range rows {
		r := rank{row.Node.ID, -1, -1, -1}
		if e := row.Element; e != nil {
			r.index, r.component = e.Index, e.Component
			if r.code = slices.IndexFunc(e.Codes, func(c Code) bool { return c.Value == row.Code }); r.code < 0 && row.Code != "" {
				r.code = len(e.Codes)
			}
		}
		ranks[row] = r
	}
	slices.SortStableFunc(rows, func(x, y *Row) int {
		a, b := ranks[x], ranks[y]
		return cmp.Or(a.node-b.node, a.index-b.index, a.component-b.component, a.code-b.code)
	})
}
