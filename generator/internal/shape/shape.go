// Package shape decides which Go types, fields and constants stand for a spec, and what they are called.
package shape

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// An API is the typed side of one version's package.
type API struct {
	Spec *spec.Spec
	// Message is the place of the spec's root, and Stream that of the streamed group, or nil.
	Message, Stream *Place
	// Places is indexed by the ID of their nodes.
	Places []*Place
	// Structs and Enums are in the order of the MIG.
	Structs []*Struct
	Enums   []*Enum
}

// A Place says where the content of one segment or group goes.
type Place struct {
	Node     *spec.Node
	Children []*Place
	// Values are the fields for a segment's elements. Fixed elements have none.
	Values []*Field
	// Field stands for the node as a whole. It is nil for the message, and for a node that is flattened into its parent.
	Field *Field
	// Struct is the node's own type, or nil.
	Struct *Struct
	// Anchored says that the node needs a value, so that it is there only if some field is set.
	Anchored bool
}

// Fields returns the fields that a place's content gives to the struct that holds it.
func (p *Place) Fields() []*Field {
	fields := slices.Clone(p.Values)
	for _, child := range p.Children {
		fields = append(fields, child.Outer()...)
	}
	return fields
}

// Outer returns the fields that a place gives to its parent.
func (p *Place) Outer() []*Field {
	if p.Field != nil {
		return []*Field{p.Field}
	}
	return p.Fields()
}

// hasStruct reports whether a place needs a type of its own.
func (p *Place) hasStruct() bool {
	return p.Node.Parent == nil || p.Field != nil && p.Field.Kind >= Value
}

// A Struct is the type of one or more places of the same shape.
type Struct struct {
	Name   string
	Places []*Place
	// Default says that neither the spec nor a glossary gave the name.
	Default bool
}

// Kind says how a field holds its content.
type Kind uint8

// The kinds of fields. The first five hold elements, the others segments and groups.
const (
	Text Kind = iota
	Texts
	Code
	Number
	Time
	Flag
	Value
	Pointer
	Slice
)

// A Field is a field of a struct.
type Field struct {
	Name  string
	Kind  Kind
	Place *Place
	// Elements holds the element and its repeats. It is empty for a segment or group.
	Elements []*spec.Element
	Enum     *Enum
	// Default says that neither the spec nor a glossary gave the name.
	Default bool
	// words are the glossary's, if the name stems from them.
	words string
}

// Path returns the path of the field's element or node.
func (f *Field) Path() string {
	if len(f.Elements) > 0 {
		return f.Elements[0].Path
	}
	return f.Place.Node.Path
}

// Type returns the field's type as Go writes it.
func (f *Field) Type() string {
	switch f.Kind {
	case Texts:
		return "[]string"
	case Code:
		return f.Enum.Name
	case Number:
		return "edifact.Decimal"
	case Time:
		return "time.Time"
	case Flag:
		return "bool"
	case Value:
		return f.Place.Struct.Name
	case Pointer:
		return "*" + f.Place.Struct.Name
	case Slice:
		return "[]" + f.Place.Struct.Name
	}
	return "string"
}

// Names returns what the spec calls the field's element or node.
func (f *Field) Names() spec.Names {
	if len(f.Elements) > 0 {
		return f.Elements[0].Names
	}
	return f.Place.Node.Names
}

func (f *Field) position() spec.Position {
	if len(f.Elements) > 0 {
		return f.Elements[0].Position
	}
	return f.Place.Node.Position
}

// An Enum is the string type of one or more coded elements.
type Enum struct {
	Name      string
	Elements  []*spec.Element
	Constants []*Constant
	// Default says that neither the spec nor a glossary gave the name.
	Default bool
}

// A Constant is one code of an Enum.
type Constant struct {
	Name string
	Code spec.Code
	// Element is the first that lists the code.
	Element *spec.Element
	// Default says that neither the spec nor a glossary gave the name.
	Default bool
}

// Of returns the API of a spec. Names of the spec that clash give [spec.Errors].
func Of(s *spec.Spec) (*API, error) {
	api := &API{Spec: s, Places: make([]*Place, len(s.Nodes))}
	api.Message = api.place(s.Root)
	if s.Stream != nil {
		api.Stream = api.Places[s.Stream.ID]
	}
	if faults := name(api); len(faults) > 0 {
		return nil, faults
	}
	return api, nil
}

// PartType is the name of the interface that the message and its [API.Parts] have.
const PartType = "Part"

// Parts returns the streamed groups that repeat, if there are any beside [API.Stream]. Else that alone reads in constant memory.
func (api *API) Parts() []*Place {
	parts := slices.DeleteFunc(slices.Clone(api.Places[1:]), func(p *Place) bool { return !p.Node.Streamed || !api.repeats(p.Node) })
	if len(parts) == 1 && parts[0] == api.Stream {
		return nil
	}
	return parts
}
