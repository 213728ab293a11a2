package spec

import (
	"fmt"
	"maps"
	"regexp"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A sharedReading is an item of a level's readings.yaml. It holds for each cell at its rows that is printed with the same texts.
type sharedReading struct {
	position         Position
	rows, pids       []word
	printed, reading cellText
	reason           string
	fingerprints     map[string]string // of the numbered keys in both cells
}

// numberedKey matches the keys whose numbers may change between versions.
var numberedKey = regexp.MustCompile(`\[\s*(\d+)\s*\]`)

func (l *loader) readSharedReading(v yamlfile.Value) *sharedReading {
	fields := v.Fields("at", "pids", "printed", "reading", "reason", "keys")
	r := &sharedReading{
		position: positionOf(v), rows: wordList(fields.Require("at")), pids: wordList(fields.Get("pids")),
		printed: l.cellText(fields.Get("printed"), nil), reading: l.cellText(fields.Require("reading"), l.faults),
		reason: evened(fields.Require("reason").Text()), fingerprints: map[string]string{},
	}
	for _, entry := range fields.Get("keys").Entries() {
		r.fingerprints[entry.Name] = matching(entry.Value, fingerprintPattern, "a fingerprint of 12 hex digits")
	}
	for _, in := range []source{r.printed.in, r.reading.in} {
		for _, key := range numberedKey.FindAllStringSubmatch(in.text, -1) {
			if _, given := r.fingerprints[key[1]]; !given {
				l.faults.add(in.start(), `[%s] needs its fingerprint under "keys", since another version may number it differently`, key[1])
			}
		}
	}
	return r
}

// renumbered returns a cell's text with each numbered key replaced.
func renumbered(text string, name func(key string) string) string {
	return numberedKey.ReplaceAllStringFunc(text, func(key string) string {
		return "[" + name(numberedKey.FindStringSubmatch(key)[1]) + "]"
	})
}

// byTexts spells a cell so that two are equal if they differ only in the numbers of their keys and the order of their operands.
func (c cellText) byTexts(fingerprint func(key string) string) string {
	if c.tree == nil {
		return renumbered(evened(c.in.text), fingerprint)
	}
	return fmt.Sprint(each(c.tree.Clauses, func(clause grammar.Clause) string {
		return clause.Status.String() + exprByTexts(clause.Expr, fingerprint)
	}))
}

func exprByTexts(e *grammar.Expr, fingerprint func(key string) string) string {
	switch {
	case e == nil:
		return ""
	case e.Op == grammar.Leaf:
		return renumbered(e.String(), fingerprint)
	}
	operands := each(e.Operands, func(operand *grammar.Expr) string { return exprByTexts(operand, fingerprint) })
	slices.Sort(operands)
	return fmt.Sprint(e.Op, operands)
}

func (h *handbook) fingerprintOf(key string) string {
	if d := h.definitions[key]; d != nil {
		return d.condition.Fingerprint
	}
	return ""
}

// withReadings returns a copy of the handbook whose cells have the levels' readings, unless they have their own.
// An edition that extends it starts from the cells as they are printed.
func (l *loader) withReadings(book *handbook) *handbook {
	read := *book
	read.rows = slices.Clone(book.rows)
	if l.levels.broken() || !l.hasTree {
		return &read
	}
	for _, level := range slices.Backward(l.levels.list) {
		for _, r := range level.readings {
			for _, path := range r.rows {
				key, ok := l.spec.rowKeyOf(path.text)
				l.offer(path.position, "the reading of "+path.text, ok && l.applyReading(&read, r, key))
			}
		}
	}
	return &read
}

var rowPath = regexp.MustCompile(`^([^=]*)=?(.*)$`)

func (s *Spec) rowKeyOf(text string) (rowKey, bool) {
	parts := rowPath.FindStringSubmatch(text)
	if element := s.Element(parts[1]); element != nil {
		return rowKey{place{element.Segment, element}, parts[2]}, element.used() && !element.IsComposite()
	}
	node := s.Node(text)
	return rowKey{place: place{node: node}}, node != nil
}

// applyReading reports whether the row has a cell that the reading is for.
func (l *loader) applyReading(book *handbook, r *sharedReading, key rowKey) bool {
	row := writtenRow{rowKey: key, position: r.position}
	i := slices.IndexFunc(book.rows, func(row *writtenRow) bool { return row.rowKey == key })
	if i >= 0 {
		row = *book.rows[i]
	}
	printed := r.printed.byTexts(func(key string) string { return r.fingerprints[key] })
	candidates := row.cells
	if printed == "" {
		candidates = append(slices.Clip(candidates), &writtenCell{position: row.position, pids: book.pidsLacking(key)})
	}
	row.cells = nil
	applied := false
	for _, cell := range candidates {
		var taken, left []word
		for _, pid := range book.pidsOf(cell) {
			if r.pids == nil || slices.ContainsFunc(r.pids, pid.equals) {
				taken = append(taken, pid)
			} else {
				left = append(left, pid)
			}
		}
		if taken != nil && cell.reading.tree == nil && cell.printed.byTexts(book.fingerprintOf) == printed {
			read, rest := *cell, *cell
			read.pids, read.reading, read.reason, read.readingPosition = taken, l.readingIn(book, r, cell), r.reason, r.position
			row.cells, applied = append(row.cells, &read), true
			if rest.pids, cell = left, &rest; left == nil {
				continue
			}
		}
		if cell.printed.in.text != "" || cell.reading.tree != nil {
			row.cells = append(row.cells, cell)
		}
	}
	if applied && i >= 0 {
		book.rows[i] = &row
	} else if applied {
		book.rows = append(book.rows, &row)
	}
	return applied
}

func (w word) equals(other word) bool { return w.text == other.text }

func (h *handbook) pidsOf(cell *writtenCell) []word {
	if cell.pids != nil {
		return cell.pids
	}
	return each(h.edition.PIDs, func(pid PID) word { return word{pid.ID, cell.position} })
}

// pidsLacking returns the PIDs that have no cell in a row, though they use what is around it. It is not nil, which would mean all.
func (h *handbook) pidsLacking(key rowKey) []word {
	around := key.node
	if key.element == nil {
		around = around.Parent
	}
	inside, own := map[string]bool{}, map[string]bool{}
	for _, row := range h.rows {
		if !row.node.Within(around) {
			continue
		}
		for _, pid := range slices.Concat(each(row.cells, h.pidsOf)...) {
			inside[pid.text], own[pid.text] = true, own[pid.text] || row.rowKey == key
		}
	}
	lacking := []word{}
	for _, pid := range h.edition.PIDs {
		if inside[pid.ID] && !own[pid.ID] {
			lacking = append(lacking, word{text: pid.ID})
		}
	}
	return lacking
}

// readingIn returns a reading with the numbers that a handbook gives its keys, those of the printed cell first.
func (l *loader) readingIn(book *handbook, r *sharedReading, cell *writtenCell) cellText {
	keys := each(numberedKey.FindAllStringSubmatch(cell.printed.in.text, -1), last)
	keys = append(keys, slices.SortedFunc(maps.Keys(book.definitions), compareNames)...)
	number := func(key string) string {
		fingerprint, numbered := r.fingerprints[key]
		if !numbered {
			return key
		}
		if i := slices.IndexFunc(keys, func(own string) bool { return book.fingerprintOf(own) == fingerprint }); i >= 0 {
			return keys[i]
		}
		l.faults.add(r.reading.in.start(), "edition %s has no key with the text of [%s]; give its cell a reading of its own", book.edition.Name, key)
		book.incomplete = true
		return key
	}
	// The tree is parsed from the text as it stands, so that its positions are the file's.
	tree, _ := grammar.ParseSpecCell(r.reading.in.text) // the level is sound
	for _, clause := range tree.Clauses {
		for _, leaf := range leaves(clause.Expr) {
			leaf.Key.Name = number(leaf.Key.Name)
		}
	}
	return cellText{source{renumbered(r.reading.in.text, number), r.reading.in.locator}, tree}
}
