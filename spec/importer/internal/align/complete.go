package align

import (
	"cmp"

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
	root := g.spec.Root
	c.excerpt = !c.has(root.Children[len(root.Children)-1]) && (g.spec.PID == nil || !c.has(g.spec.PID.Segment))
	if c.excerpt {
		g.log.Infof(column.File, column.Line, "the table of PID %s is only an excerpt, without the PID's own row or the message's end: it allows only what it lists", column.PID.ID)
	}
	c.members(root)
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
			c.elements(node)
		case node.Required() && c.column.Scraped && !c.excerpt:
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

func (c *completer) elements(segment *spec.Node) {
	given := func(e *spec.Element) bool { return c.column.Cells[itemOf(e, "")] != nil || hasCodeCell(c.column, e) }
	inUse := map[*spec.Element]bool{nil: true} // composites
	for _, element := range draft.Elements(segment) {
		if composite := element.Composite; composite != nil && (composite.Required() || given(element)) {
			inUse[composite] = true
		}
	}
	for _, element := range draft.Elements(segment) {
		own := c.column.Cells[itemOf(element, "")]
		switch {
		case own != nil && len(element.Codes) > 0 && !hasCodeCell(c.column, element):
			c.log.Warnf(c.column.File, own.Position.Line, "the table gives no codes for %s, so it allows all of the MIG's", element.Path)
			allowCodes(c.column, element, own.Position.Line, "The table gives no codes.")
		case !given(element) && element.Required() && inUse[element.Composite] && !c.excerpt:
			c.log.Warnf(c.column.File, c.lines[segment], "the MIG requires %s, but the table has no row for it: it is optional", element.Path)
			c.allowElement(element, c.lines[segment])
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
	if item := itemOf(element, ""); len(element.Codes) == 0 {
		c.column.Cells[item] = optional(c.column, item, line, lacking)
	}
	allowCodes(c.column, element, line, lacking)
}
