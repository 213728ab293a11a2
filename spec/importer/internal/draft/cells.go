package draft

import "github.com/ahbgen/ahbgen/spec"

// An Item is what a row is about: a node, one of its elements, or one code of that element.
type Item struct {
	Node    *spec.Node
	Element *spec.Element
	Code    string
}

// Path returns the key of the item's row.
func (i Item) Path() string {
	row := spec.Row{Node: i.Node, Element: i.Element, Code: i.Code}
	return row.Path()
}

// A Column holds the cells of one PID, placed in the MIG. A cell's Position is its place in the input.
type Column struct {
	PID     spec.PID
	File    string
	Line    int
	Scraped bool
	Cells   map[Item]*spec.Cell
}

// Elements returns the elements of a segment that rows can name: the first of each run of repeats that is in use.
func Elements(segment *spec.Node) []*spec.Element {
	var elements []*spec.Element
	for _, value := range segment.Values() {
		if len(elements) == 0 || elements[len(elements)-1] != value.First {
			elements = append(elements, value.First)
		}
	}
	return elements
}

// Items returns all that a MIG's rows can be about, in the MIG's order.
func Items(s *spec.Spec) []Item {
	var items []Item
	for _, node := range s.Nodes[1:] {
		items = append(items, Item{Node: node})
		for _, element := range Elements(node) {
			items = append(items, Item{Node: node, Element: element})
			for _, code := range element.Codes {
				items = append(items, Item{node, element, code.Value})
			}
			items = append(items, Item{node, element, spec.AnyCode})
		}
	}
	return items
}

// Rows merges columns into rows, in the MIG's order.
func Rows(s *spec.Spec, columns []*Column) []*spec.Row {
	cells := map[Item]map[string]*spec.Cell{}
	for _, column := range columns {
		for item, cell := range column.Cells {
			if cells[item] == nil {
				cells[item] = map[string]*spec.Cell{}
			}
			cells[item][column.PID.ID] = cell
		}
	}
	var rows []*spec.Row
	for _, item := range Items(s) {
		if cells[item] != nil {
			rows = append(rows, &spec.Row{Node: item.Node, Element: item.Element, Code: item.Code, Cells: cells[item]})
		}
	}
	return rows
}

// AlwaysFilled reports whether the MIG demands a value in the element wherever its segment is.
func AlwaysFilled(e *spec.Element) bool {
	return e.Required() && (e.Composite == nil || e.Composite.Required())
}

// Opened returns the group that a segment opens, or the segment itself.
func Opened(segment *spec.Node) *spec.Node {
	if group := segment.Parent; group.Parent != nil && group.Opener() == segment {
		return group
	}
	return segment
}

// Layout returns all rows of a segment's layout, composites and unused elements included.
func Layout(segment *spec.Node) []*spec.Element {
	var all []*spec.Element
	for _, element := range segment.Layout {
		all = append(append(all, element), element.Components...)
	}
	return all
}
