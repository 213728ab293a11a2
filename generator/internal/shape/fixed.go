package shape

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// addFixedPIDs gives the type of the PIDs those too that have no field, because their place allows no other.
func (n *namer) addFixedPIDs() {
	enum := n.pidEnum()
	if enum == nil {
		return
	}
	for _, e := range n.Spec.PIDPlaces() {
		if isFixed(e) && enum.constant(e.Codes[0].Value) == nil {
			enum.Constants = append(enum.Constants, &Constant{Code: e.Codes[0], Element: e})
		}
	}
}

func (api *API) pidEnum() *Enum {
	places := api.Spec.PIDPlaces()
	for _, enum := range api.Enums {
		if slices.ContainsFunc(enum.Elements, func(e *spec.Element) bool { return slices.Contains(places, e) }) {
			return enum
		}
	}
	return nil
}

// FixedPID returns the constant of the PID that writing fills in where a field for a group is set, or nil.
func (api *API) FixedPID(f *Field) *Constant {
	enum := api.pidEnum()
	if enum == nil || len(f.Elements) > 0 {
		return nil
	}
	for _, e := range api.Spec.PIDPlaces() {
		if isFixed(e) && api.nearestField(e.Segment) == f {
			return enum.constant(e.Codes[0].Value)
		}
	}
	return nil
}

// nearestField returns the field that stands for a node, or else for the nearest group around it that has one.
func (api *API) nearestField(n *spec.Node) *Field {
	for ; n != nil; n = n.Parent {
		if p := api.Places[n.ID]; p != nil && p.Field != nil {
			return p.Field
		}
	}
	return nil
}

// FixedCodes returns the codes that writing fills in for a place and all inside it.
func (p *Place) FixedCodes() []spec.Code {
	var codes []spec.Code
	for _, e := range p.Node.Values() {
		if isFixed(e) {
			codes = append(codes, e.Codes[0])
		}
	}
	for _, child := range p.Children {
		codes = append(codes, child.FixedCodes()...)
	}
	return codes
}
