package typed

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

// writeBinding writes the table that ties the structs to the schema.
func (w *writer) writeBinding() {
	message, instance := jen.Id(w.api.Message.Struct.Name), jen.Struct()
	layout := emit.Fields{}.Set("Schema", jen.Op("&").Id("schema")).Set("Names", jen.Id("goNames")).Int("HeaderFields", w.headerFields())
	binding := emit.Fields{}.Set("Layout", w.codec("Layout").Values(layout...)).
		Set("Decode", w.function("decode", w.api.Message)).Set("EncodeHead", jen.Id(headEncoder))
	if stream := w.api.Stream; stream != nil {
		instance = jen.Id(stream.Struct.Name)
		binding = binding.Set("EncodeTail", jen.Id(tailEncoder)).
			Set("Instances", jen.Func().Params(jen.Id("x").Add(w.message)).Op("*").Index().Add(instance).Values(jen.Return(jen.Op("&").Add(field(stream.Field))))).
			Set("DecodeInstance", w.function("decode", stream)).Set("EncodeInstance", w.function("encode", stream))
	}
	f := w.file("binding.go")
	declare(f, jen.Func().Id("Codec").Params().Add(w.codec("Type")).Values(jen.Return(jen.Op("&").Id("binding"))),
		"Codec is for package bdew alone, and is no part of the API.")
	declare(f, jen.Var().Id("types").Op("=").Index().Add(w.codec("Type")).Values(jen.Op("&").Id("binding")))
	declare(f, jen.Var().Id("binding").Op("=").Add(w.codec("Binding")).Types(message, instance).Add(emit.Lines(binding...)))

	var rows []jen.Code
	for _, p := range w.api.Places {
		rows = append(rows, w.node(p).Op(":").Values(namesOf(p)...))
	}
	declare(f, jen.Var().Id("goNames").Op("=").Index().Add(w.codec("Names")).Add(emit.Lines(rows...)),
		"goNames lets findings name the Go field that they are about.")
}

func namesOf(p *shape.Place) emit.Fields {
	names := emit.Fields{}
	if p.Field != nil {
		names = names.Text("Field", p.Field.Name).Flag("Repeats", p.Field.Kind == shape.Slice)
	}
	if p.Node.Tag == "UNT" {
		return names
	}
	elements := make([]string, len(p.Node.Values()))
	for _, f := range p.Values {
		for _, e := range f.Elements {
			elements[emit.FieldIndex(e)] = f.Name
		}
	}
	return names.Strings("Elements", elements)
}

// headerFields counts the message's fields before the streamed group and its variants.
func (w *writer) headerFields() int {
	count := 0
	for _, p := range w.api.Message.Children {
		if w.api.Stream != nil && p.Node == w.api.Stream.Node.Variants()[0] {
			break
		}
		count += len(p.Outer())
	}
	return count
}
