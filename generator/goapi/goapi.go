// Package goapi lists the Go declarations that a spec gives, so that two versions can be compared.
package goapi

import (
	"github.com/ahbgen/ahbgen/generator/internal/shape"
	"github.com/ahbgen/ahbgen/spec"
)

// A Declaration is a type, field or constant of a version's package.
type Declaration struct {
	// Name is unique within the package. A field's starts with its struct's: Invoice.Due.
	Name string
	// Kind is "type", "field" or "constant".
	Kind string
	// Type is the type of a field or constant as Go writes it. For a type it is "struct" or "string".
	Type string
	// Path is that of the node or element, with "=CODE" for a constant, and empty for the message's own type.
	// Where several share the declaration, it is that of the first.
	Path string
}

// Declarations returns each struct with its fields, then each string type with its constants, in the order of the MIG.
// Names of the spec that clash give [spec.Errors].
func Declarations(s *spec.Spec) ([]Declaration, error) {
	api, err := shape.Of(s)
	if err != nil {
		return nil, err
	}
	var all []Declaration
	for _, t := range api.Structs {
		all = append(all, Declaration{t.Name, "type", "struct", t.Places[0].Node.Path})
		for _, f := range t.Places[0].Fields() {
			all = append(all, Declaration{t.Name + "." + f.Name, "field", f.Type(), f.Path()})
		}
	}
	for _, enum := range api.Enums {
		all = append(all, Declaration{enum.Name, "type", "string", enum.Elements[0].Path})
		for _, c := range enum.Constants {
			all = append(all, Declaration{c.Name, "constant", enum.Name, c.Element.Path + "=" + c.Code.Value})
		}
	}
	return all, nil
}
