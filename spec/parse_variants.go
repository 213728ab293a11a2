package spec

import "slices"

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
			if !unsound[a] && !unsound[b] && a.Tag == b.Tag && !a.goesBefore(b) && !b.goesBefore(a) {
				l.faults.add(a.Position, "%s cannot be told from %s; one needs a qualifier that the other cannot hold", a.Path, b.Path)
				break
			}
		}
		node.Discriminator = discriminatorOf(node.Opener(), each(variants, (*Node).Opener))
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
