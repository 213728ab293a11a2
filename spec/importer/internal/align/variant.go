package align

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// inferVariant adds a block's segment to an outdated MIG if it is a new variant of one that is there. Variants share
// their place and the standard's layout, so only what BDEW narrows is unknown, and that is left as wide as the standard.
func (p *placer) inferVariant(b *block) *spec.Node {
	if !p.Outdated || p.lost || p.inferred == maxInferred {
		return nil
	}
	siblings := keep(p.segments[b.tag], func(n *spec.Node) bool {
		// A group that gained its first variant would change its path.
		return len(n.Qualifiers) == 1 && p.reaches(n) && b.group == n.Parent.Tag && (draft.Opened(n) == n || len(n.Parent.Variants()) > 1)
	})
	siblings = prefer(siblings, func(n *spec.Node) bool {
		return n.ID > p.at.ID || slices.Contains(draft.Opened(n).Variants(), p.around(n))
	})
	if len(siblings) == 0 || len(draft.Opened(siblings[0]).Variants()) != len(siblings) {
		return nil
	}
	model := slices.MaxFunc(siblings, func(a, b *spec.Node) int { return cmp.Compare(len(draft.Layout(a)), len(draft.Layout(b))) })
	codes := p.newCodes(b, model.Qualifiers[0])
	if len(codes) == 0 || slices.ContainsFunc(codes, func(code spec.Code) bool { return p.rival(model.Qualifiers[0], code.Value) != nil }) {
		return nil
	}
	p.inferred++
	segment := p.imitate(model, b, codes[0].Value)
	p.insert(draft.Opened(segment), draft.Opened(siblings[len(siblings)-1]))
	p.warnf(b.first, "the MIG has no %s, so it was added with the standard's formats and repeats: hold %s against the new MIG", b.describe(), segment.Path)
	return segment
}

// around returns the node that holds the last placed segment, among the siblings of the node that a segment opens.
func (p *placer) around(segment *spec.Node) *spec.Node {
	node := p.at
	for node != nil && node.Parent != draft.Opened(segment).Parent {
		node = node.Parent
	}
	return node
}

// newCodes returns the codes that a block plainly gives for an element.
func (p *placer) newCodes(b *block, element *spec.Element) []spec.Code {
	var codes []spec.Code
	seen := map[string]bool{}
	for _, row := range b.elements {
		if row.Element == element.ID && row.Name != "" && len(codes) < maxCodes && !seen[row.Code] && p.codesOf(element).couldBe(row.Code) {
			codes, seen[row.Code] = append(codes, spec.Code{Value: row.Code, Name: row.Name}), true
		}
	}
	return codes
}

// imitate returns a segment like the model, with a group of its own if the model opens one.
func (p *placer) imitate(model *spec.Node, b *block, code string) *spec.Node {
	like := func(old *spec.Node) *spec.Node {
		requalify := func(text string) string { return text[:strings.LastIndexAny(text, "+:")+1] + code }
		node := &spec.Node{
			Path: requalify(old.Path), Label: old.Label, Tag: old.Tag, Name: b.section, Counter: old.Counter, Level: old.Level, Parent: old.Parent,
			StandardStatus: old.StandardStatus, Status: "D", StandardMax: old.StandardMax, Max: old.StandardMax,
		}
		if !old.IsGroup() {
			node.Label = requalify(old.Label)
		}
		return node
	}
	segment := like(model)
	if draft.Opened(model) != model {
		segment.Parent, segment.Status = like(model.Parent), model.Status
		segment.Parent.Children = []*spec.Node{segment}
	}
	copies := map[*spec.Element]*spec.Element{}
	for _, old := range draft.Layout(model) {
		e := p.imitateElement(old, b)
		copies[old] = e
		e.Segment, e.Path = segment, segment.Path+strings.TrimPrefix(old.Path, model.Path)
		if e.First, e.Composite = copies[old.First], copies[old.Composite]; e.Composite == nil {
			segment.Layout = append(segment.Layout, e)
		} else if e.Composite.Components = append(e.Composite.Components, e); e.Status != "N" {
			e.Composite.Status = "D"
		}
	}
	qualifier := copies[model.Qualifiers[0]]
	if qualifier.Status = "M"; qualifier.Composite != nil {
		qualifier.Composite.Status = "M"
	}
	segment.Qualifiers = []*spec.Element{qualifier}
	draft.Opened(segment).Discriminator.Tests = []spec.PlaceTest{{Index: qualifier.Index, Component: qualifier.Component, Codes: []string{code}}}
	return segment
}

func (p *placer) imitateElement(old *spec.Element, b *block) *spec.Element {
	e := &spec.Element{
		ID: old.ID, Name: old.Name, Index: old.Index, Component: old.Component,
		StandardStatus: old.StandardStatus, StandardFormat: old.StandardFormat, Status: "N",
	}
	if slices.ContainsFunc(b.elements, func(row draft.Row) bool { return row.Element == old.ID }) {
		if e.Status, e.Format = "D", cmp.Or(old.StandardFormat, old.Format); old.First == old {
			e.Codes = p.newCodes(b, old)
		}
	}
	return e
}

// insert puts a node, and the segment that opens it, behind its last variant.
func (g *Guide) insert(node, last *spec.Node) {
	parent, s := node.Parent, g.spec
	parent.Children = slices.Insert(parent.Children, slices.Index(parent.Children, last)+1, node)
	for last.IsGroup() {
		last = last.Children[len(last.Children)-1]
	}
	s.Nodes = slices.Insert(s.Nodes, last.ID+1, append([]*spec.Node{node}, node.Children...)...)
	for id, n := range s.Nodes {
		n.ID = id
	}
	segment := node.Opener()
	g.segments[segment.Tag] = append(g.segments[segment.Tag], segment)
	slices.SortFunc(g.segments[segment.Tag], func(a, b *spec.Node) int { return a.ID - b.ID })
}
