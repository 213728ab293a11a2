// Package typed writes the structs of a version, the code that fills and writes them, and the functions that users call.
package typed

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

// A library is a package that reads and writes messages: that of a version, or the one for all.
type library struct {
	pkg *emit.Package
	// message is the type of its messages.
	message jen.Code
}

// A writer writes the package of one version.
type writer struct {
	library
	api       *shape.API
	nodeNames []string
}

// Write adds the typed files to a version's package.
func Write(pkg *emit.Package, api *shape.API) {
	w := &writer{
		library:   library{pkg, jen.Op("*").Id(api.Message.Struct.Name)},
		api:       api,
		nodeNames: emit.NodeNames(api.Spec),
	}
	w.writeStructs()
	w.writeEnums()
	w.writeDecoders()
	w.writeEncoders()
	w.writeBinding()

	read, write := w.writeReading(), w.writeWriting()
	if api.Stream != nil {
		w.addStreamReading(read)
		w.addStreamWriting(write)
	}
	if parts := api.Parts(); len(parts) > 0 {
		w.addPartReading(read, parts)
	}
}

// WriteFrontDoor adds reading, writing and JSON to the package that picks among those with the given names.
func WriteFrontDoor(pkg *emit.Package, versions []string) {
	l := library{pkg, pkg.Edifact("Message")}
	l.writeReading()
	l.writeWriting()
	l.writeJSON()
	l.writeAcross()

	f := l.pkg.File("types.go")
	var types []jen.Code
	for _, name := range versions {
		f.ImportName(pkg.Sibling(name), name)
		types = append(types, jen.Qual(pkg.Sibling(name), "Codec").Call())
	}
	l.declareTypes(f, emit.Lines(types...))
}

func (l library) declareTypes(f *jen.File, list jen.Code) {
	declare(f, jen.Func().Id("types").Params().Index().Add(l.pkg.Codec("Type")).Block(jen.Return(jen.Index().Add(l.pkg.Codec("Type")).Add(list))),
		"types is a function, so that a program that never calls it links no code for structs.")
}

func (w *writer) node(p *shape.Place) *jen.Statement { return w.pkg.Tables(w.nodeNames[p.Node.ID]) }

// function names the function that does something for a place, such as decodeSG5.
func (w *writer) function(verb string, p *shape.Place) *jen.Statement {
	return jen.Id(verb + strings.TrimPrefix(w.nodeNames[p.Node.ID], "Node"))
}

// structPlaces returns the places below the message that have a struct of their own.
func (w *writer) structPlaces() []*shape.Place {
	var places []*shape.Place
	for _, p := range w.api.Places[1:] {
		if p.Struct != nil {
			places = append(places, p)
		}
	}
	return places
}

// field refers to a field of the struct at hand.
func field(f *shape.Field) *jen.Statement { return jen.Id("x").Dot(f.Name) }

// index is the place of a field's first element in its node's table.
func index(f *shape.Field) *jen.Statement { return jen.Lit(emit.FieldIndex(f.Elements[0])) }

// declare adds a documented declaration.
func declare(f *jen.File, code jen.Code, doc ...string) {
	if len(doc) > 0 {
		f.Add(emit.Doc(doc...))
	}
	f.Add(code)
	f.Line()
}
