package spec

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A handbook is an edition as its file has it, before its cells are bound to their places.
type handbook struct {
	edition *Edition
	extends yamlfile.Value
	// selectors holds the "when" of each use case that has one.
	selectors map[string]syntax
	rows      []*writtenRow
	// definitions has a nil entry for a condition that an extending edition removes.
	definitions map[string]*definition
	inherited   map[string]bool // keys of definitions
	// hasDoubts tells that the file has that key, and doubtedPIDs are those that it names there.
	hasDoubts   bool
	doubtedPIDs []word
	// incomplete tells that a fault has hidden some PIDs or conditions.
	incomplete bool
}

func (l *loader) readEditions(files []string) {
	books := map[string]*handbook{}
	graph := useGraph{faults: l.faults, uses: map[string][]word{}}
	names := each(files, func(file string) string { return strings.TrimSuffix(strings.TrimPrefix(file, "ahb-"), ".yaml") })
	for i, name := range names {
		books[name] = l.readHandbook(files[i], name)
		graph.uses[name] = nil
		if extends := books[name].extends; extends.Given() {
			graph.uses[name] = []word{{extends.Text(), positionOf(extends)}}
		}
	}
	l.inheritLists(slices.Concat(each(names, func(name string) []string { return books[name].edition.Releases })...))
	unsound := graph.unsound(names)
	// An edition follows the one that it extends.
	slices.SortStableFunc(names, func(a, b string) int { return graph.depths[a] - graph.depths[b] })
	l.pids = map[string]bool{}
	for _, name := range names {
		book := books[name]
		switch base := books[book.extends.Text()]; {
		case unsound[name]:
			book.incomplete = true
		case base != nil:
			book.inherit(base)
		case book.extends.Given():
			book.extends.Errorf("there is no edition %q to extend; this version has %s", book.extends.Text(), listed(names))
			book.incomplete = true
		}
		l.checkDoubts(book)
		l.bindSelectors(book)
		l.inheritKeys(book)
		l.bindEdition(l.withReadings(book))
		l.addEdition(book)
	}
	slices.SortStableFunc(l.spec.Editions, compareEditions)
	l.checkPeriods()
}

func compareEditions(a, b *Edition) int {
	if a.From.IsZero() != b.From.IsZero() {
		return b.From.Compare(a.From)
	}
	return cmp.Or(a.From.Compare(b.From), compareNames(a.Name, b.Name))
}

func (l *loader) addEdition(book *handbook) {
	edition := book.edition
	twin := first(l.spec.Editions, func(e *Edition) bool { return !e.From.IsZero() && e.From.Equal(edition.From) })
	if twin != nil {
		l.faults.add(edition.Position, "edition %s comes into force on the same day as %s", edition.Name, twin.Name)
	}
	l.spec.Editions = append(l.spec.Editions, edition)
	if book.incomplete {
		l.pids = nil
	}
	for _, pid := range edition.PIDs {
		if l.pids != nil {
			l.pids[pid.ID] = true
		}
	}
}

func (l *loader) readHandbook(name, editionName string) *handbook {
	edition := &Edition{Position: l.top(name), Name: editionName}
	book := &handbook{edition: edition, definitions: map[string]*definition{}, inherited: map[string]bool{}}
	keys := []string{"edition", "from", "until", "preceded", "extends", "pids", "rows", "conditions", "doubts"}
	if l.inherits {
		keys = append(keys, "release")
	}
	file, ok := l.open(name, keys...)
	if book.incomplete = !ok || file.Damaged(); !ok {
		return book
	}
	if stated := file.Require("edition"); stated.Given() {
		edition.Position = positionOf(stated)
		if text := matching(stated, plainName, plainNameDue); plainName.MatchString(text) && text != editionName {
			stated.Errorf("the file of edition %s must be named ahb-%[1]s.yaml", text)
		}
	}
	edition.Sources, book.extends = file.Get("sources").Texts(), file.Get("extends")
	readPeriod(edition, file)
	edition.Releases = l.readReleases(file.Get("release"))
	if pids := file.Get("pids"); pids.Given() || !book.extends.Given() {
		l.readUseCases(book, file.Require("pids"))
		book.incomplete = book.incomplete || len(edition.PIDs) == 0
	}
	conditions := file.Get("conditions")
	book.incomplete = book.incomplete || !conditions.IsNull() && !conditions.IsMap()
	for _, entry := range conditions.Entries() {
		if book.definitions[entry.Name] = nil; !entry.Value.IsNull() || !book.extends.Given() {
			book.definitions[entry.Name] = l.readCondition(entry)
		}
	}
	book.rows = l.readRows(file.Get("rows"))
	book.hasDoubts = file.Get("doubts").Given()
	l.readDoubts(book, file.Get("doubts"))
	return book
}

// inherit fills in what the handbook does not replace.
func (h *handbook) inherit(base *handbook) {
	h.incomplete = h.incomplete || base.incomplete
	if h.edition.PIDs == nil {
		h.edition.PIDs = slices.Clone(base.edition.PIDs)
		h.selectors = base.selectors
	}
	if h.edition.Sources == nil {
		h.edition.Sources = slices.Clone(base.edition.Sources)
	}
	if h.edition.Releases == nil {
		h.edition.Releases = slices.Clone(base.edition.Releases)
	}
	if !h.hasDoubts {
		h.edition.inheritDoubts(base.edition)
	}
	replaced := map[rowKey]bool{}
	for _, row := range h.rows {
		replaced[row.rowKey] = true
	}
	for _, row := range base.rows {
		if !replaced[row.rowKey] {
			inherited := *row
			inherited.inherited = true
			h.rows = append(h.rows, &inherited)
		}
	}
	for key := range base.definitions {
		if _, own := h.definitions[key]; !own {
			h.definitions[key], h.inherited[key] = base.definitions[key], true
		}
	}
}
