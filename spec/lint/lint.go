// Package lint finds faults in the rules of a spec that loads: cells that can never be true, alternatives that hold
// together, items that one cell requires and another forbids, and conditions that are unused or still open.
package lint

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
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
	checkCollisions(s, &found)
	checkReplyCodes(s, &found)
	for _, edition := range editions {
		l := newLinter(s, edition, options.Printed, &found)
		l.checkItems()
		l.checkCodes()
		l.checkReviews()
		l.checkLists()
		l.checkConditions()
	}
	slices.SortStableFunc(found.list, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return found.list
}

// Overlaps returns only the errors of the kind "overlap", which takes far less time than all findings.
// It serves the importer, and is no part of the API.
func Overlaps(s *spec.Spec) []Finding {
	var found findings
	for _, edition := range s.Editions {
		l := newLinter(s, edition, false, &found)
		for _, row := range edition.Rows {
			for _, pid := range edition.PIDs {
				if cell := row.Cells[pid.ID]; cell != nil && strings.Contains(cmp.Or(cell.Reading, cell.Printed), "⊻") {
					l.checkItem(worlds.ItemOf(row), pid.ID, spot{row.Position, row.Path()})
				}
			}
		}
	}
	return slices.DeleteFunc(found.list, func(f Finding) bool { return f.Kind != "overlap" || f.Severity != Error })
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
	rank             map[string]int // of the PIDs
}

func newLinter(s *spec.Spec, edition *spec.Edition, printedOnly bool, found *findings) *linter {
	space := worlds.NewSpace(phrasing.English)
	book := worlds.Book{Spec: s, Edition: edition, Lists: s.ListsOf(edition), Printed: true}
	printed := inspector{worlds.NewJudge(space, book)}
	book.Printed = printedOnly
	l := &linter{book: book, checked: inspector{worlds.NewJudge(space, book)}, printed: printed, found: found, rank: map[string]int{}}
	for i, pid := range edition.PIDs {
		l.rank[pid.ID] = i
	}
	return l
}

func (l *linter) report(at spot, what fault, pid string) {
	l.found.add(at, what, l.book.Edition.Name, pid)
}

// checkItems looks at every node and element in every PID, and at every code in the PIDs that have a cell for it.
func (l *linter) checkItems() {
	inAll := func(item worlds.Item, at spot) {
		for _, pid := range l.book.Edition.PIDs {
			l.checkItem(item, pid.ID, at)
		}
	}
	for _, node := range l.book.Spec.Nodes[1:] {
		inAll(worlds.Item{Node: node}, spot{node.Position, node.Path})
		for _, element := range node.Values() {
			if element.First == element {
				inAll(worlds.Item{Node: node, Element: element}, spot{element.Position, element.Path})
			}
		}
	}
	for _, row := range l.book.Edition.Rows {
		if row.Code == "" {
			continue
		}
		for _, pid := range slices.SortedFunc(maps.Keys(row.Cells), func(a, b string) int { return l.rank[a] - l.rank[b] }) {
			l.checkItem(worlds.ItemOf(row), pid, spot{row.Position, row.Path()})
		}
	}
}

func (l *linter) checkItem(item worlds.Item, pid string, at spot) {
	// The envelope's rows only add to a check that every file gets, so what has no row there is not forbidden.
	if item.Node.InEnvelope() && !l.checked.Uses(item, pid) {
		return
	}
	var faults []fault
	if !l.checked.Answer(func() { faults = l.faults(item, pid) }) {
		faults = []fault{{Warning, "too-complex", "The cell has too many cases to go through, and was not checked."}}
	}
	if len(faults) == 0 {
		return
	}
	if cell := l.checked.nearestCell(item, pid); cell != nil {
		at.position = cell.Position
	}
	for _, what := range faults {
		l.report(at, what, pid)
	}
}
