package guide

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// label gives the segments below a group their labels. Where there is a choice, it keeps those of the older group, if any.
func (b builder) label(group, older *spec.Node) {
	var kept []*spec.Node
	variants := map[[2]string][]*spec.Node{}
	for _, node := range group.Children {
		key := [2]string{node.Counter, node.Tag}
		if twin := tellApart(node.Opener(), variants[key]); twin != nil {
			b.log.Errorf(b.file, node.Position.Line, "no code tells this %s from the one in line %d, so it is left out", node.Tag, twin.Position.Line)
			continue
		}
		kept, variants[key] = append(kept, node), append(variants[key], node.Opener())
	}
	group.Children = kept
	counterparts := match(group, older)
	for _, node := range kept {
		if node.IsGroup() {
			b.label(node, counterparts[node])
		} else {
			node.Label = labelOf(node, counterparts[node])
		}
	}
}

// tellApart gives a segment and its earlier variants the qualifiers that separate them, or returns one that it is like.
func tellApart(segment *spec.Node, variants []*spec.Node) (twin *spec.Node) {
	var needed []*spec.Element
	for _, other := range variants {
		separating := separate(segment, other)
		if separating == nil {
			return other
		}
		needed = append(needed, separating...)
	}
	for _, element := range needed {
		if !slices.Contains(element.Segment.Qualifiers, element) {
			element.Segment.Qualifiers = append(element.Segment.Qualifiers, element)
		}
	}
	return nil
}

// separate picks qualifiers for two variants: best a pair at one place, and else one for each that can have one.
func separate(a, b *spec.Node) []*spec.Element {
	for _, element := range a.Values() {
		if other := at(b, element); other != nil && tells(element, b) && tells(other, a) {
			return surest([]*spec.Element{element, other})
		}
	}
	for _, wanted := range []func(e *spec.Element, variant *spec.Node) bool{excludes, tells} {
		var own []*spec.Element
		for _, pair := range [][2]*spec.Node{{a, b}, {b, a}} {
			values := pair[0].Values()
			if i := slices.IndexFunc(values, func(e *spec.Element) bool { return wanted(e, pair[1]) }); i >= 0 {
				own = append(own, values[i])
			}
		}
		if own != nil {
			return surest(own)
		}
	}
	return nil
}

// surest does without a qualifier that may be empty if it can, since a segment that leaves it out would lose its place.
func surest(qualifiers []*spec.Element) []*spec.Element {
	if !slices.ContainsFunc(qualifiers, draft.AlwaysFilled) {
		return qualifiers
	}
	return slices.DeleteFunc(qualifiers, func(e *spec.Element) bool { return !draft.AlwaysFilled(e) })
}

func tells(e *spec.Element, variant *spec.Node) bool {
	tells, _ := e.TellsFrom(variant)
	return tells
}

func excludes(e *spec.Element, variant *spec.Node) bool {
	tells, fallback := e.TellsFrom(variant)
	return tells && !fallback
}

// at returns the element that a segment uses at the place of another segment's element, or nil.
func at(segment *spec.Node, like *spec.Element) *spec.Element {
	for _, element := range segment.Values() {
		if element.Index == like.Index && element.Component == like.Component {
			return element
		}
	}
	return nil
}

func shareCode(a, b *spec.Element) bool {
	codes := map[string]bool{}
	for _, code := range a.Codes {
		codes[code.Value] = true
	}
	return slices.ContainsFunc(b.Codes, func(code spec.Code) bool { return codes[code.Value] })
}

// labelOf writes a segment's qualifiers as in a message.
func labelOf(segment, older *spec.Node) string {
	if values := segment.Values(); len(segment.Qualifiers) == 0 && len(values) > 0 && len(values[0].Codes) == 1 && !values[0].Open {
		first := values[0]
		if older == nil && strings.Contains(draft.Fold(first.Name), "qualifier") || older != nil && len(older.Qualifiers) > 0 {
			segment.Qualifiers = values[:1]
		}
	}
	slices.SortFunc(segment.Qualifiers, func(a, b *spec.Element) int { return cmp.Or(a.Index-b.Index, a.Component-b.Component) })
	var olderCodes []string
	if older != nil {
		olderCodes = strings.FieldsFunc(older.Label, func(r rune) bool { return r == '+' || r == ':' })
	}
	label, index, component := segment.Tag, -1, 0
	for _, element := range segment.Qualifiers {
		if element.Index > index {
			label, component = label+strings.Repeat("+", element.Index-index), 0
		}
		known := slices.IndexFunc(element.Codes, func(code spec.Code) bool { return slices.Contains(olderCodes, code.Value) })
		label += strings.Repeat(":", element.Component-component) + element.Codes[max(known, 0)].Value
		index, component = element.Index, element.Component
	}
	return label
}
