package align

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// find returns the segment that a block is about, or reports why there is none. It goes by tag, group, qualifier and
// the segments before, never by segment number: those shift between versions, and even between a MIG and its handbook.
func (p *placer) find(b *block) *spec.Node {
	named := map[*spec.Node]bool{} // by a qualifier
	var fitting []*spec.Node
	for _, segment := range p.segments[b.tag] {
		matches, fits := p.passes(b, segment)
		if fits && (b.group == "" || b.group == segment.Parent.Tag) && p.isFree(b, segment, matches) {
			fitting, named[segment] = append(fitting, segment), matches
		}
	}
	candidates := keep(fitting, p.reaches)
	if len(candidates) == 0 && !p.lost && p.mayJump(b, fitting) {
		candidates = fitting
	}
	candidates = prefer(candidates, func(n *spec.Node) bool { _, again := p.placed[n]; return !again })
	candidates = prefer(candidates, func(n *spec.Node) bool { return named[n] })
	candidates = prefer(candidates, func(n *spec.Node) bool { return draft.Opened(n).Discriminator.Fallback })
	candidates = prefer(candidates, func(n *spec.Node) bool { return n.ID > p.at.ID })
	candidates = prefer(candidates, func(n *spec.Node) bool { return draft.Opened(n).Parent == draft.Opened(candidates[0]).Parent })
	candidates = prefer(candidates, func(n *spec.Node) bool { return draft.Opened(n).Counter == draft.Opened(candidates[0]).Counter })
	candidates = prefer(candidates, func(n *spec.Node) bool { return draft.Fold(n.Name) == draft.Fold(b.section) })
	candidates = prefer(candidates, func(n *spec.Node) bool { return p.knowsCodes(b, n) })
	switch len(candidates) {
	case 1:
		return candidates[0]
	case 0:
		if segment := p.inferVariant(b); segment != nil {
			return segment
		}
		if len(b.elements) == 0 && len(p.segments[b.tag]) > 0 {
			p.warnf(b.first, "%s has no rows for its elements and fits no segment at this place, so it is left out", b.describe())
			break
		}
		p.errorf(b.first, "the MIG has no %s at this place, so its rows are left out: import with the new MIG (--mig), or add it to mig.yaml and use that as --base", b.describe())
	default:
		var paths []string
		for _, candidate := range candidates {
			paths = append(paths, candidate.Path)
		}
		p.errorf(b.first, "%s could be any of %s, so its rows are left out", b.describe(), draft.List(paths))
	}
	p.leave(b)
	return nil
}

// passes holds a block against the segment's discriminator. It matches if its rows show that it passes a test, and fits
// if none shows that it fails one: a table may have lost the row of a qualifier.
func (p *placer) passes(b *block, segment *spec.Node) (matches, fits bool) {
	for _, test := range draft.Opened(segment).Discriminator.Tests {
		element := testedElement(segment, test)
		given := slices.ContainsFunc(b.elements, func(row draft.Row) bool { return row.Element == element.ID })
		if element.Segment != segment {
			if given && !slices.ContainsFunc(segment.Values(), func(e *spec.Element) bool { return e.ID == element.ID }) {
				return false, false
			}
			matches = matches || len(segment.Qualifiers) == 0
			continue
		}
		known, unknown := p.codesAmong(b, element)
		if unknown && !known {
			return false, false
		}
		matches = matches || known || test.Absent && !given && len(segment.Qualifiers) == 0
	}
	return matches, true
}

// testedElement returns the segment's element at the place of a test, or if it uses none there, that of a variant.
func testedElement(segment *spec.Node, test spec.PlaceTest) *spec.Element {
	for _, variant := range append([]*spec.Node{segment}, draft.Opened(segment).Variants()...) {
		for _, element := range variant.Opener().Values() {
			if element.Index == test.Index && element.Component == test.Component {
				return element
			}
		}
	}
	return &spec.Element{}
}

// knowsCodes reports whether the segment uses all elements of the block, and has one of the codes given for each.
func (p *placer) knowsCodes(b *block, segment *spec.Node) bool {
	used := map[string]bool{}
	for _, element := range draft.Elements(segment) {
		if known, unknown := p.codesAmong(b, element); known || !unknown {
			used[element.ID] = true
		}
	}
	return !slices.ContainsFunc(b.elements, func(row draft.Row) bool { return !used[row.Element] })
}

// codesAmong reports whether the block's rows for an element give a code that it has, and one that it lacks.
func (p *placer) codesAmong(b *block, element *spec.Element) (known, unknown bool) {
	set := p.codesOf(element)
	for _, row := range b.elements {
		if row.Element == element.ID {
			found, _ := set.read(row)
			for _, coded := range found {
				known, unknown = known || set.has(coded.Code), unknown || !set.has(coded.Code)
			}
			// A code in the cell's column is recognised only if the element has it.
			unknown = unknown || found == nil && set.couldBe(row.Cell) && p.parse(row.Cell) != nil
		}
	}
	return known, unknown
}

// isFree tells a segment that the table has not had yet, or merely repeats, from one that needs a new variant.
func (p *placer) isFree(b *block, segment *spec.Node, named bool) bool {
	section, again := p.placed[segment]
	return !again || named || section == draft.Fold(b.section)
}

// reaches reports whether a segment can come next without entering a group other than by its first segment.
func (p *placer) reaches(segment *spec.Node) bool { return p.at.Within(draft.Opened(segment).Parent) }

// mayJump allows a table to enter a group that has lost its first rows, but not to change into another variant of its own.
func (p *placer) mayJump(b *block, fitting []*spec.Node) bool {
	for node := p.at.Parent; node != nil; node = node.Parent {
		if node.Tag == b.group {
			return false
		}
	}
	return len(fitting) == 1 && (b.group != "" || len(p.segments[b.tag]) == 1) || len(fitting) > 1 && len(p.placed) == 0
}

// leave closes the group that an unplaced block would have opened, so that its members do not land in an earlier variant.
func (p *placer) leave(b *block) {
	opens, known := len(b.groups) > 0, false
	for _, node := range p.spec.Nodes {
		if node.IsGroup() && node.Tag == b.group {
			opens, known = opens || node.Opener().Tag == b.tag, true
		}
	}
	if b.group == "" || known && !opens {
		return
	}
	p.lost = true
	for node := p.at; node.Parent != nil; node = node.Parent {
		if node.Tag == b.group {
			p.at = node.Parent
		}
	}
}

// describe names a block's segment as the table does, such as SG7 FTX+Z16 ("Fehlende Positionen").
func (b *block) describe() string {
	text := strings.TrimSpace(b.group + " " + b.tag)
	if len(b.elements) > 0 && codeShape.MatchString(b.elements[0].Code) {
		text += "+" + b.elements[0].Code
	}
	if b.section != "" {
		text += " (" + draft.Quote(b.section) + ")"
	}
	return text
}

func keep(nodes []*spec.Node, wanted func(*spec.Node) bool) []*spec.Node {
	return slices.DeleteFunc(slices.Clone(nodes), func(n *spec.Node) bool { return !wanted(n) })
}

// prefer keeps the wanted nodes, unless that leaves none.
func prefer(nodes []*spec.Node, wanted func(*spec.Node) bool) []*spec.Node {
	if len(nodes) < 2 {
		return nodes
	}
	if kept := keep(nodes, wanted); len(kept) > 0 {
		return kept
	}
	return nodes
}
