// Package align places the rows of a handbook's tables in a MIG. It repairs what scraping has damaged where the MIG
// leaves no doubt, and makes optional whatever it cannot read, so that damage never causes a false alarm.
package align

import (
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// The most that tables may add to a MIG, far above what a release does.
const (
	maxInferred = 100
	maxCodes    = 10_000 // of one element
)

// A Guide is a MIG that tables are placed in. It gains the codes and elements that they use and it lacks.
type Guide struct {
	// Outdated says that the MIG stands in for that of a later version, so it may lack variants of its segments.
	Outdated bool

	spec     *spec.Spec
	log      *draft.Log
	segments map[string][]*spec.Node // by tag
	codes    map[*spec.Element]*codeSet
	parsed   map[string]error // tables repeat the same few cells
	inferred int              // variants
}

// NewGuide prepares a MIG for placing tables in it.
func NewGuide(s *spec.Spec, log *draft.Log) *Guide {
	g := &Guide{spec: s, log: log, segments: map[string][]*spec.Node{}, codes: map[*spec.Element]*codeSet{}, parsed: map[string]error{}}
	for _, node := range s.Nodes[1:] {
		if !node.IsGroup() {
			g.segments[node.Tag] = append(g.segments[node.Tag], node)
		}
	}
	return g
}

// A placer works through one table.
type placer struct {
	*Guide
	column *draft.Column
	// at is the last segment that was placed, or after a group that the MIG lacks, the group around that.
	at *spec.Node
	// lost says that the rows at hand may belong to a group that the MIG lacks.
	lost   bool
	placed map[*spec.Node]string // the folded name under which each segment was placed
}

// Place returns the cells of a table. They may still have gaps, which Complete fills.
func (g *Guide) Place(table *draft.Table) *draft.Column {
	column := &draft.Column{
		PID:     spec.PID{ID: table.PID, Name: table.Name},
		File:    table.File,
		Line:    table.Line,
		Scraped: table.Scraped,
		Cells:   map[draft.Item]*spec.Cell{},
	}
	p := &placer{Guide: g, column: column, at: g.spec.Root, placed: map[*spec.Node]string{}}
	for _, b := range p.blocks(table.Rows) {
		if segment := p.find(b); segment != nil {
			p.place(b, segment)
		}
	}
	if places := g.spec.PIDPlaces(); len(places) == 1 && len(column.Cells) > 0 && draft.PID.MatchString(table.PID) {
		g.listPID(places[0], table)
	}
	return column
}

// listPID adds the PID of a table that lacks its row. Where there are several places, only that row can say which.
func (g *Guide) listPID(place *spec.Element, table *draft.Table) {
	if len(place.Codes) > 0 && !g.codesOf(place).has(table.PID) {
		g.codesOf(place).add(spec.Code{Value: table.PID, Name: table.Name})
		g.log.Infof(table.File, table.Line, "the PID %s is new in %s and was added to the MIG", table.PID, place.Path)
	}
}

func (p *placer) place(b *block, segment *spec.Node) {
	p.at, p.lost, p.placed[segment] = segment, false, draft.Fold(b.section)
	for _, row := range b.groups {
		group := segment.Parent
		for group != nil && group.Tag != row.Group {
			group = group.Parent
		}
		if group == nil {
			p.errorf(row, "the row of %s stands before %s, which is not in that group, and is left out", row.Group, segment.Path)
			continue
		}
		p.setNode(group, row)
	}
	for _, row := range b.own {
		p.setNode(segment, row)
	}
	p.placeElements(segment, b.elements)
}

// setNode leaves a missing status to Complete, which knows what else the table has.
func (p *placer) setNode(node *spec.Node, row draft.Row) {
	if row.Cell != "" || row.Damaged {
		p.set(draft.Item{Node: node}, row)
	}
}

func (p *placer) warnf(row draft.Row, format string, args ...any) {
	p.log.Warnf(p.column.File, row.Line, format, args...)
}

func (p *placer) errorf(row draft.Row, format string, args ...any) {
	p.log.Errorf(p.column.File, row.Line, format, args...)
}
