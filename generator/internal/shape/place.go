package shape

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// textType is the type with which a spec keeps a number or a code as a plain string.
const textType = "Text"

// decimalType is the type with which a glossary says that a number of fixed length is no identifier.
const decimalType = "Decimal"

// timeFormats are the date formats that the runtime's calendar converts. A date that may have another stays text.
var timeFormats = []string{"102", "203", "204", "303", "304", "401", "602", "610"}

// place lays out a node and all inside it. Names come later.
func (api *API) place(n *spec.Node) *Place {
	p := &Place{Node: n}
	api.Places[n.ID] = p
	for _, child := range n.Children {
		if child.InEnvelope() { // the envelope has a struct of its own, the same for all types
			api.Places[child.ID] = &Place{Node: child}
			continue
		}
		inner := api.place(child)
		p.Children = append(p.Children, inner)
		p.Anchored = p.Anchored || isRequired(child) && (inner.Anchored || api.repeats(child))
	}
	if n.Tag != "UNT" {
		p.addValues()
	}
	p.Anchored = p.Anchored || n.Names.Gloss.Type == textType && api.handbooksFill(p)
	if kind, own := api.kindOf(p); own {
		p.Field = &Field{Kind: kind, Place: p}
	}
	return p
}

func (p *Place) addValues() {
	for _, e := range p.Node.Values() {
		last := len(p.Values) - 1
		switch {
		case isFixed(e):
			continue
		case last >= 0 && p.Values[last].Elements[0].First == e.First:
			p.Values[last].Kind, p.Values[last].Elements = Texts, append(p.Values[last].Elements, e)
		default:
			p.Values = append(p.Values, &Field{Kind: kindOfElement(e), Place: p, Elements: []*spec.Element{e}})
		}
		p.Anchored = p.Anchored || isAlwaysDue(e)
	}
}

// kindOf says whether a node gets a field of its own, and of which kind.
func (api *API) kindOf(p *Place) (kind Kind, own bool) {
	n := p.Node
	named, empty := n.Names.Go != "" || n.Names.Type != "" || p.isGlossedStruct(), len(p.Fields()) == 0
	switch {
	case n.Parent == nil || n.Tag == "UNT":
		return 0, false
	case api.repeats(n):
		return Slice, true
	case n.Names.Gloss.Pointer && !empty:
		return Pointer, true
	case isRequired(n):
		return Value, named && !empty
	case empty:
		return Flag, true
	}
	return Pointer, named || !p.Anchored
}

func (api *API) repeats(n *spec.Node) bool {
	return n == api.Spec.Stream || n.Max > 1 && n != n.Parent.Opener()
}

func isRequired(n *spec.Node) bool { return n.Required() || n == n.Parent.Opener() }

func isAlwaysDue(e *spec.Element) bool {
	return e.Required() && (e.Composite == nil || e.Composite.Required())
}

// isFixed reports whether an element's value follows from the rest, so that it needs no field.
func isFixed(e *spec.Element) bool {
	if !hasOneValue(e) {
		return false
	}
	if isAlwaysDue(e) || slices.Contains(e.Segment.Qualifiers, e) {
		return true
	}
	// In an optional composite, it takes another required value to show that the composite is there.
	return e.Required() && slices.ContainsFunc(e.Composite.Components, func(other *spec.Element) bool {
		return other.Required() && !hasOneValue(other)
	})
}

func hasOneValue(e *spec.Element) bool {
	isRepeat := func(other *spec.Element) bool { return other != e && other.First == e.First }
	return len(e.Codes) == 1 && !e.Open && !e.Free && !slices.ContainsFunc(e.Segment.Values(), isRepeat)
}

func kindOfElement(e *spec.Element) Kind {
	switch {
	case e.Names.Type == textType:
		return Text
	case len(e.Codes) > 0:
		return Code
	case e.Type == spec.Date && isConvertible(e.DateFormat):
		return Time
	case e.Names.Gloss.Type == textType:
		return Text
	case e.Type == spec.Number && e.Names.Gloss.Type == decimalType:
		return Number
	case e.Type == spec.Number && !e.Format.Exact: // a fixed count of digits is an identifier, whose zeros matter
		return Number
	}
	return Text
}

func isConvertible(format *spec.Element) bool {
	return len(format.Codes) > 0 && !format.Open && !slices.ContainsFunc(format.Codes, func(code spec.Code) bool {
		return !slices.Contains(timeFormats, code.Value)
	})
}
