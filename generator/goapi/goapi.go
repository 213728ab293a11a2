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
func Declarations(s *spec.Spec) ([]Declaration, error) { return declarations(s, false) }

// Defaults returns those of the [Declarations] whose names neither the spec nor a glossary gives.
func Defaults(s *spec.Spec) ([]Declaration, error) { return declarations(s, true) }

func declarations(s *spec.Spec, onlyDefaults bool) ([]Declaration, error) {
	api, err := shape.Of(s)
	if err != nil {
		return nil, err
	}
	var all []Declaration
	add := func(d Declaration, isDefault bool) {
		if isDefault || !onlyDefaults {
			all = append(all, d)
		}
	}
	for _, t := range api.Structs {
		add(Declaration{t.Name, "type", "struct", t.Places[0].Node.Path}, t.Default)
		for _, f := range t.Places[0].Fields() {
			add(Declaration{t.Name + "." + f.Name, "field", f.Type(), f.Path()}, f.Default)
		}
	}
	for _, enum := range api.Enums {
		add(Declaration{enum.Name, "type", "string", enum.Elements[0].Path}, enum.Default)
		for _, c := range enum.Constants {
			add(Declaration{c.Name, "constant", enum.Name, c.Element.Path + "=" + c.Code.Value}, c.Default)
		}
	}
	return all, nil
}
