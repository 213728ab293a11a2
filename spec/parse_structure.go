package spec

import (
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

const (
	// maxNodes bounds the groups and segments of a MIG, and maxLevel how deep they nest.
	maxNodes = 5000
	maxLevel = 12
)

// readStructure builds the tree of nodes, and reports whether it is sound.
func (l *loader) readStructure(table yamlfile.Value) bool {
	in := sourceOf(table)
	rows, faults := grammar.ParseStructure(in.text)
	for _, fault := range faults {
		l.faults.addSyntax(in, fault)
	}
	switch {
	case len(faults) > 0 || !table.Given() || !table.IsText():
		return false
	case len(rows) == 0:
		table.Errorf("the structure has no rows")
		return false
	case len(rows) > maxNodes:
		table.Errorf("the structure has more than %d rows", maxNodes)
		return false
	}
	s := l.spec
	for _, row := range rows {
		node := &Node{
			ID: len(s.Nodes), Position: in.at(row.Position), Label: row.Label, Name: row.Name,
			Counter: row.Counter, Number: row.Number, Level: row.Level,
			StandardStatus: row.StandardStatus, Status: row.Status, StandardMax: row.StandardMax, Max: row.Max,
		}
		if !l.readLabel(node) || !l.attach(node, s.Nodes[len(s.Nodes)-1]) {
			return false
		}
		s.Nodes = append(s.Nodes, node)
	}
	if last := s.Nodes[len(s.Nodes)-1]; last.namesGroup() {
		l.faults.add(last.Position, "%s has no segments", last.Label)
		return false
	}
	l.checkFrame()
	return l.assignPaths()
}

// checkFrame makes sure that UNH and UNT stand around all else, and UNB and UNZ only around them.
func (l *loader) checkFrame() {
	inside := l.spec.Nodes[1:]
	if len(inside) > 1 && inside[0].Label == "UNB" {
		inside = inside[1:]
	}
	if last := len(inside) - 1; last > 0 && inside[last].Label == "UNZ" && inside[last].Parent == l.spec.Root {
		inside = inside[:last]
	}
	if start := inside[0].topLevel(); start.Label != "UNH" {
		l.faults.add(start.Position, "the structure must start with UNH, not with %s", start.Label)
	}
	if end := inside[len(inside)-1].topLevel(); end.Label != "UNT" {
		l.faults.add(end.Position, "the structure must end with UNT, not with %s", end.Label)
	}
	if misplaced := first(inside, (*Node).InEnvelope); misplaced != nil {
		l.faults.add(misplaced.Position, "UNB may stand only before UNH, and UNZ only after UNT")
	}
}

// checkTrailer makes sure that UNT has the two values that the envelope's checks read.
func (l *loader) checkTrailer() {
	if n := l.spec.byPath["UNT"]; n != nil && n.Layout != nil && (n.valueAt(0, 0) == nil || n.valueAt(1, 0) == nil) {
		l.faults.add(n.Position, "the layout of UNT must use its first two elements, the count of segments and the reference")
	}
}

func (l *loader) readLabel(node *Node) bool {
	label, err := grammar.ParsePath(node.Label)
	if err != nil || len(label.Steps) != 1 || label.Element != "" || label.Absolute {
		l.faults.add(node.Position, "%q cannot be a label, since no path could name it", node.Label)
		return false
	}
	node.Tag, node.labelCodes = label.Steps[0].Tag, label.Steps[0].Qualifiers
	return true
}

// namesGroup tells a group before it has children.
func (n *Node) namesGroup() bool {
	return len(n.Tag) > 2 && strings.HasPrefix(n.Tag, "SG") && strings.Trim(n.Tag[2:], "0123456789") == ""
}

// attach finds a node's parent by its level and the row before it.
func (l *loader) attach(node, previous *Node) bool {
	parent := previous
	if !previous.namesGroup() {
		for parent.Parent != nil && (!parent.IsGroup() || parent.Level >= node.Level) {
			parent = parent.Parent
		}
	}
	switch {
	case previous.namesGroup() && (node.namesGroup() || node.Level != previous.Level):
		l.faults.add(node.Position, "%s must start with a segment of its own level, %d", previous.Label, previous.Level)
	case node.Level > parent.Level+1:
		l.faults.add(node.Position, "%s has level %d, but no group of level %d is open", node.Label, node.Level, node.Level-1)
	case node.namesGroup() && (node.Level < 1 || node.Level > maxLevel):
		l.faults.add(node.Position, "a group's level must be from 1 to %d", maxLevel)
	default:
		node.Parent, parent.Children = parent, append(parent.Children, node)
		return true
	}
	return false
}

func (l *loader) assignPaths() bool {
	s, sound := l.spec, true
	s.byPath = map[string]*Node{"": s.Root}
	for _, node := range s.Nodes[1:] {
		parent, label := node.Parent, node.Label
		if node.IsGroup() && len(node.Variants()) > 1 {
			label = node.Tag + strings.TrimPrefix(node.Opener().Label, node.Opener().Tag)
		}
		prefix := parent.Path
		if parent != s.Root && node == parent.Opener() {
			prefix = parent.Parent.Path + "/" + parent.Tag
		}
		node.Path = strings.TrimLeft(prefix+"/"+label, "/")
		twin := s.byPath[node.Path]
		switch {
		case twin == nil:
			s.byPath[node.Path] = node
		case twin.Parent == parent:
			l.faults.add(node.Position, "%s cannot be told from the row in line %d; give each a qualifier of its own", node.Path, twin.Position.Line)
			sound = false
		}
	}
	return sound
}
