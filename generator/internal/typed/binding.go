package typed

import (
	"maps"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

// writeBinding writes the table that ties the structs to the schema.
func (w *writer) writeBinding() {
	message, instance := jen.Id(w.api.Message.Struct.Name), jen.Struct()
	layout := emit.Fields{}.Set("Schema", jen.Op("&").Add(w.pkg.Tables("Schema"))).Set("Names", jen.Id("goNames")).Set("Collected", w.collected())
	if w.api.Stream != nil {
		layout = layout.Set("Stream", w.node(w.api.Stream))
	}
	layout = layout.Set("Applications", w.applications())
	binding := emit.Fields{}.Set("Layout", w.pkg.Codec("Layout").Add(emit.Lines(layout...))).
		Set("Decode", w.function("decode", w.api.Message)).Set("EncodeHead", jen.Id(headEncoder))
	if stream := w.api.Stream; stream != nil {
		instance = jen.Id(stream.Struct.Name)
		binding = binding.Set("EncodeTail", jen.Id(tailEncoder)).
			Set("Instances", jen.Func().Params(jen.Id("x").Add(w.message)).Op("*").Index().Add(instance).Values(jen.Return(jen.Op("&").Add(field(stream.Field))))).
			Set("DecodeInstance", w.function("decode", stream)).Set("EncodeInstance", w.function("encode", stream))
	}
	f := w.pkg.File("binding.go")
	declare(f, jen.Func().Id("Codec").Params().Add(w.pkg.Codec("Type")).Values(jen.Return(jen.Op("&").Id("binding"))),
		"Codec is for package bdew alone, and is no part of the API.")
	w.declareTypes(f, jen.Values(jen.Op("&").Id("binding")))
	declare(f, jen.Var().Id("binding").Op("=").Add(w.pkg.Codec("Binding")).Types(message, instance).Add(emit.Lines(binding...)))

	var rows []jen.Code
	for _, p := range w.api.Places {
		rows = append(rows, w.node(p).Op(":").Values(namesOf(p)...))
	}
	declare(f, jen.Var().Id("goNames").Op("=").Index().Add(w.pkg.Codec("Names")).Add(emit.Lines(rows...)),
		"goNames lets findings name the Go field that they are about.")
}

// isCollected reports whether the engine streams a group that its parent's struct holds whole.
func (w *writer) isCollected(p *shape.Place) bool {
	return p.Node.Streamed && p.Node.Max > 1 && p != w.api.Stream
}

func (w *writer) collected() *jen.Statement {
	var groups []jen.Code
	for _, p := range w.structPlaces() {
		if w.isCollected(p) {
			fields := emit.Fields{}.Set("Group", w.node(p)).Set("Decode", w.function("decode", p))
			groups = append(groups, w.pkg.Codec("Collect").Types(jen.Id(p.Struct.Name)).Values(fields...))
		}
	}
	if groups == nil {
		return nil
	}
	return jen.Index().Add(w.pkg.Codec("Collected")).Add(emit.Lines(groups...))
}

func namesOf(p *shape.Place) emit.Fields {
	names := emit.Fields{}
	if p.Field != nil {
		names = names.Text("Field", p.Field.Name).Flag("Repeats", p.Field.Kind == shape.Slice)
	}
	if p.Node.Tag == "UNT" || p.Node.InEnvelope() {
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

// applications lists UNB's application reference for each PID whose handbooks leave no choice.
func (w *writer) applications() *jen.Statement {
	codes := w.api.Applications()
	var rows []jen.Code
	for _, pid := range slices.Sorted(maps.Keys(codes)) {
		rows = append(rows, jen.Values(emit.Fields{}.Text("PID", pid).Text("Code", codes[pid])...))
	}
	if rows == nil {
		return nil
	}
	return jen.Index().Add(w.pkg.Codec("Application")).Add(emit.Lines(rows...))
}
