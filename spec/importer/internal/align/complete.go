package align

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Complete fills the gaps in a column that would make valid messages fail: groups and segments without a status,
// coded elements without codes, and whatever the MIG requires although the table lacks it.
func (g *Guide) Complete(column *draft.Column) {
	c := completer{Guide: g, column: column, lines: map[*spec.Node]int{}}
	for item, cell := range column.Cells {
		for node := item.Node; node != nil; node = node.Parent {
			if line, seen := c.lines[node]; !seen || line == 0 || cell.Position.Line > 0 && cell.Position.Line < line {
				c.lines[node] = cell.Position.Line
			}
		}
	}
	c.excerpt = !slices.ContainsFunc(g.segments[draft.TrailerTag], c.has) &&
		!slices.ContainsFunc(g.spec.PIDPlaces(), func(place *spec.Element) bool { return c.has(place.Segment) })
	if c.excerpt {
		g.log.Infof(column.File, column.Line, "the table of PID %s is only an excerpt, without the PID's own row or the message's end: it allows only what it lists", column.PID.ID)
	}
	c.members(g.spec.Root)
}

type completer struct {
	*Guide
	column *draft.Column
	// lines holds, for each node that has a cell or holds one, the first line of these.
	lines   map[*spec.Node]int
	excerpt bool
}

func (c *completer) has(node *spec.Node) bool {
	_, present := c.lines[node]
	return present
}

func (c *completer) members(parent *spec.Node) {
	for _, node := range parent.Children {
		switch {
		case c.has(node):
			c.status(node)
			c.members(node)
			c.unfillable(node)
			c.elements(node)
		case node.Required() && c.column.Scraped && !c.excerpt && !node.InEnvelope():
			line := cmp.Or(c.lines[parent], c.column.Line)
			c.log.Warnf(c.column.File, line, "the MIG requires %s, but the table of PID %s has no rows for it: it is optional", node.Path, c.column.PID.ID)
			c.allow(node, line)
		}
	}
}

func (c *completer) status(node *spec.Node) {
	item, line := draft.Item{Node: node}, c.lines[node]
	if c.column.Cells[item] != nil {
		return
	}
	cell := optional(c.column, item, line, "The table gives no status.")
	outcome := "it is optional"
	if node.Required() && !c.excerpt {
		cell.Reading, cell.Reason = "Muss", requiredByMIG
		outcome = "it is required, as in the MIG"
	}
	c.column.Cells[item] = cell
	c.log.Warnf(c.column.File, line, "%s has no status, so %s", node.Path, outcome)
}

// unfillable makes a segment optional that has no rows for its elements, and with it the group that it opens.
func (c *completer) unfillable(segment *spec.Node) {
	if segment.IsGroup() || c.excerpt || slices.ContainsFunc(draft.Elements(segment), func(e *spec.Element) bool { return hasRows(c.column, e) }) {
		return
	}
	c.log.Warnf(c.column.File, c.lines[segment], "%s has no rows for its elements, so it is optional", segment.Path)
	for _, node := range []*spec.Node{segment, draft.Opened(segment)} {
		cell := c.column.Cells[draft.Item{Node: node}]
		cell.Reading, cell.Reason, cell.Review = "Kann", "The table lists none of the segment's elements.", true
	}
	for _, element := range draft.Elements(segment) {
		c.allowElement(element, c.lines[segment])
	}
}

func (c *completer) elements(segment *spec.Node) {
	given := func(e *spec.Element) bool { return hasRows(c.column, e) }
	inUse := map[*spec.Element]bool{nil: true} // composites
	for _, element := range draft.Elements(segment) {
		if composite := element.Composite; composite != nil && (composite.Required() || given(element)) {
			inUse[composite] = true
		}
	}
	for _, element := range draft.Elements(segment) {
		own := c.column.Cells[itemOf(element, "")]
		switch {
		case own != nil && c.leavesFree(element, own):
			c.log.Infof(c.column.File, own.Position.Line, "the table allows other values in %s than the MIG's codes", element.Path)
			c.column.Cells[itemOf(element, spec.AnyCode)] = own
			delete(c.column.Cells, itemOf(element, ""))
		case own != nil && len(element.Codes) > 0 && !hasCodeCell(c.column, element):
			c.log.Warnf(c.column.File, own.Position.Line, "the table gives no codes for %s, so it allows all of the MIG's", element.Path)
			allowCodes(c.column, element, own.Position.Line, "The table gives no codes.")
		case !given(element) && element.Required() && inUse[element.Composite] && !c.excerpt && !segment.InEnvelope():
			c.log.Warnf(c.column.File, c.lines[segment], "the MIG requires %s, but the table has no row for it: it is optional", element.Path)
			c.allowElement(element, c.lines[segment])
		}
	}
}

// leavesFree reports whether an element's own cell is that of the values which have no row. So it is without any code
// rows, unless the element steers how its segment is read. Beside code rows, it is if it is one more X among alternatives
// that all have a condition; otherwise it says whether the element is due.
func (c *completer) leavesFree(element *spec.Element, own *spec.Cell) bool {
	if len(element.Codes) == 0 || own.Printed == "" {
		return false
	}
	if !hasCodeCell(c.column, element) {
		steers := slices.Contains(element.Segment.Qualifiers, element) || slices.Contains(c.spec.PIDPlaces(), element) ||
			slices.ContainsFunc(element.Segment.Values(), func(e *spec.Element) bool { return e.DateFormat == element })
		return !steers && (len(element.Codes) > 1 || element.Open)
	}
	return strings.HasPrefix(own.Printed, "X [") && !slices.ContainsFunc(element.Codes, func(code spec.Code) bool {
		cell := c.column.Cells[itemOf(element, code.Value)]
		return cell != nil && !strings.Contains(cell.Printed, "[")
	})
}

// testsOwnElement matches a condition that compares an element of the segment at hand.
var testsOwnElement = regexp.MustCompile(`(?:diese[mr]|de[mr]selben) ([A-Z]{3}) DE ?([0-9]{4}) ?=`)

// AllowTested makes an element optional that has no row although a condition in its segment tests it for a value.
func (g *Guide) AllowTested(column *draft.Column, textsIn func(cell string) []string) {
	c := completer{Guide: g, column: column}
	for item, cell := range maps.Clone(column.Cells) {
		for _, test := range testsOwnElement.FindAllStringSubmatch(strings.Join(textsIn(cell.Printed), "\n"), -1) {
			places := slices.DeleteFunc(draft.Elements(item.Node), func(e *spec.Element) bool { return e.ID != test[2] })
			if item.Element != nil && item.Node.Tag == test[1] && len(places) == 1 && !hasRows(column, places[0]) {
				g.log.Warnf(column.File, cell.Position.Line, "a condition tests %s, but the table has no row for it: it is optional", places[0].Path)
				c.allowElementFor(places[0], cell.Position.Line, "The table has no row for it, although a condition tests its value.")
			}
		}
	}
}

const (
	lacking       = "The table has no row for it, although the MIG needs one."
	requiredByMIG = "The table gives no status, and the MIG requires it."
)

// allow makes a node optional, with all that it holds.
func (c *completer) allow(node *spec.Node, line int) {
	item := draft.Item{Node: node}
	c.column.Cells[item] = optional(c.column, item, line, lacking)
	for _, element := range draft.Elements(node) {
		c.allowElement(element, line)
	}
	for _, child := range node.Children {
		c.allow(child, line)
	}
}

func (c *completer) allowElement(element *spec.Element, line int) {
	c.allowElementFor(element, line, lacking)
}

func (c *completer) allowElementFor(element *spec.Element, line int, reason string) {
	if item := itemOf(element, ""); len(element.Codes) == 0 {
		c.column.Cells[item] = optional(c.column, item, line, reason)
	}
	allowCodes(c.column, element, line, reason)
}
