// Package lint finds faults in the rules of a spec that loads: cells that can never be true, alternatives that hold
// together, items that one cell requires and another forbids, and conditions that are unused or still open.
package lint

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// A Severity says how much a finding matters.
type Severity string

// The severities.
const (
	Error   Severity = "error"   // the rules contradict each other, or refuse what they mean to allow
	Warning Severity = "warning" // the spec needs work, but gives no wrong verdict
	Note    Severity = "note"    // usual in BDEW's documents, and harmless
)

// A Finding is one fault, in all the editions and PIDs that have it.
type Finding struct {
	File     string   `json:"file"`
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Severity Severity `json:"severity"`
	Kind     string   `json:"kind"`
	Path     string   `json:"path,omitempty"` // of the row
	Editions []string `json:"editions,omitempty"`
	PIDs     []string `json:"pids,omitempty"`
	Text     string   `json:"text"`
}

// Options say what Check looks at. The zero value means the readings of all editions.
type Options struct {
	Edition *spec.Edition // the only edition to look at
	Printed bool          // look at the printed cells, and not at their readings
}

// Check returns the findings about a spec, in the order of their places.
func Check(s *spec.Spec, options Options) []Finding {
	editions := s.Editions
	if options.Edition != nil {
		editions = []*spec.Edition{options.Edition}
	}
	var found findings
	for _, edition := range editions {
		space := worlds.NewSpace()
		book := worlds.Book{Spec: s, Edition: edition, Lists: s.Lists, Printed: true}
		printed := inspector{worlds.NewJudge(space, book)}
		book.Printed = options.Printed
		l := linter{book: book, checked: inspector{worlds.NewJudge(space, book)}, printed: printed, found: &found}
		l.checkItems()
		l.checkCodes()
		l.checkLists()
		l.checkConditions()
	}
	slices.SortStableFunc(found.list, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return found.list
}

// A fault is a finding without its place.
type fault struct {
	severity   Severity
	kind, text string
}

// A spot is where a fault is reported.
type spot struct {
	position spec.Position
	path     string
}

// findings merges the faults that several editions or PIDs share.
type findings struct {
	list  []Finding
	index map[spottedFault]int
}

type spottedFault struct {
	spot
	fault
}

func (f *findings) add(at spot, what fault, edition, pid string) {
	i, ok := f.index[spottedFault{at, what}]
	if !ok {
		if f.index == nil {
			f.index = map[spottedFault]int{}
		}
		i = len(f.list)
		f.index[spottedFault{at, what}] = i
		f.list = append(f.list, Finding{
			File: at.position.File, Line: at.position.Line, Column: at.position.Column,
			Severity: what.severity, Kind: what.kind, Path: at.path, Text: what.text,
		})
	}
	finding := &f.list[i]
	finding.Editions, finding.PIDs = include(finding.Editions, edition), include(finding.PIDs, pid)
}

func include(list []string, name string) []string {
	if name == "" || slices.Contains(list, name) {
		return list
	}
	return append(list, name)
}

// A linter checks one edition.
type linter struct {
	book             worlds.Book
	checked, printed inspector
	found            *findings
}

func (l *linter) report(at spot, what fault, pid string) {
	l.found.add(at, what, l.book.Edition.Name, pid)
}

// checkItems looks at every node, element and code in every PID.
func (l *linter) checkItems() {
	for _, node := range l.book.Spec.Nodes[1:] {
		l.checkItem(worlds.Item{Node: node}, node.Path, node.Position)
		for _, element := range node.Values() {
			if element.First == element {
				l.checkItem(worlds.Item{Node: node, Element: element}, element.Path, element.Position)
			}
		}
	}
	for _, row := range l.book.Edition.Rows {
		if row.Code != "" {
			l.checkItem(worlds.ItemOf(row), row.Path(), row.Position)
		}
	}
}

func (l *linter) checkItem(item worlds.Item, path string, position spec.Position) {
	for _, pid := range l.book.Edition.PIDs {
		var faults []fault
		if !l.checked.Answer(func() { faults = l.faults(item, pid.ID) }) {
			faults = []fault{{Warning, "too-complex", "The cell has too many cases to go through, and was not checked."}}
		}
		if len(faults) == 0 {
			continue
		}
		at := spot{position, path}
		if cell := l.checked.nearestCell(item, pid.ID); cell != nil {
			at.position = cell.Position
		}
		for _, what := range faults {
			l.report(at, what, pid.ID)
		}
	}
}
