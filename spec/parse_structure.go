package spec

import (
	"slices"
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
	l.checkFrame(s.Root.Children[0], "start", "UNH")
	l.checkFrame(s.Root.Children[len(s.Root.Children)-1], "end", "UNT")
	return l.assignPaths()
}

func (l *loader) checkFrame(node *Node, verb, tag string) {
	if node.Label != tag {
		l.faults.add(node.Position, "the structure must %s with %s, not with %s", verb, tag, node.Label)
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

// checkVariants ties the labels to the layouts, and makes sure that a message always shows which variant it means.
func (l *loader) checkVariants() {
	unsound := map[*Node]bool{}
	for _, node := range l.spec.Nodes {
		if !node.IsGroup() {
			unsound[node] = node.Layout == nil || !l.readQualifiers(node)
		}
	}
	for _, node := range l.spec.Nodes[1:] {
		variants := node.Variants()
		earlier := variants[:slices.Index(variants, node)]
		if len(earlier) > 0 {
			l.checkNeighbour(node, earlier[len(earlier)-1])
		}
		for _, other := range earlier {
			a, b := node.Opener(), other.Opener()
			if !unsound[a] && !unsound[b] && a.Tag == b.Tag && !a.differsFrom(b) && !b.differsFrom(a) {
				l.faults.add(a.Position, "%s cannot be told from %s; one needs a qualifier that the other cannot hold", a.Path, b.Path)
				break
			}
		}
	}
}

func (l *loader) checkNeighbour(node, variant *Node) {
	siblings := node.Parent.Children
	if siblings[slices.Index(siblings, node)-1] != variant {
		l.faults.add(node.Position, "%s shares the counter %s with %s, so it must follow it", node.Path, node.Counter, variant.Path)
	}
}

func (l *loader) readQualifiers(segment *Node) bool {
	for _, qualifier := range segment.labelCodes {
		element := segment.valueAt(qualifier.Index, qualifier.Component)
		if element == nil {
			l.faults.add(segment.Position, "the label %s has %s at a place that the layout does not use", segment.Label, qualifier.Code)
			return false
		}
		if reason := element.refuses(qualifier.Code); reason != "" {
			l.faults.add(segment.Position, "the label does not fit the layout: %s", reason)
			return false
		}
		segment.Qualifiers = append(segment.Qualifiers, element)
	}
	return true
}

// differsFrom reports whether the segment has a qualifier of whose codes the other can hold none.
func (n *Node) differsFrom(other *Node) bool {
	for _, qualifier := range n.Qualifiers {
		counterpart := other.valueAt(qualifier.Index, qualifier.Component)
		shared := func(code string) bool {
			if named := other.labelCode(qualifier.Index, qualifier.Component); named != "" {
				return code == named || counterpart.lists(code)
			}
			return counterpart != nil && counterpart.refuses(code) == ""
		}
		if !shared(n.labelCode(qualifier.Index, qualifier.Component)) && !slices.ContainsFunc(qualifier.codeValues(), shared) {
			return true
		}
	}
	return false
}
