package typed

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

// writeDecoders writes a function for each place with a struct. It visits every node, so that
// the decoder also sees what is surplus in those without a field.
func (w *writer) writeDecoders() {
	f := w.pkg.File("decode.go")
	for _, p := range append([]*shape.Place{w.api.Message}, w.structPlaces()...) {
		declare(f, jen.Func().Add(w.function("decode", p)).Params(
			jen.Id("d").Op("*").Add(w.pkg.Codec("Decoder")),
			jen.Id("it").Op("*").Add(w.pkg.Store("Item")),
			jen.Id("x").Op("*").Id(p.Struct.Name),
		).Block(w.decodeContent(p, jen.Id("it"))...))
	}
}

func decoder(method string) *jen.Statement { return jen.Id("d").Dot(method) }

// decodeContent decodes the values or members of a place's item.
func (w *writer) decodeContent(p *shape.Place, item jen.Code) []jen.Code {
	var lines []jen.Code
	for _, f := range p.Values {
		lines = append(lines, field(f).Op("=").Add(decodeValue(f, item)))
	}
	for _, child := range p.Children {
		if child != w.api.Stream {
			lines = append(lines, w.decodeMember(child, item)...)
		}
	}
	return lines
}

func (w *writer) decodeMember(p *shape.Place, group jen.Code) []jen.Code {
	item := decoder("One").Call(group, w.node(p))
	if p.Field == nil {
		return w.decodeFlat(p, item)
	}
	target, decode := field(p.Field), w.function("decode", p)
	if w.isCollected(p) {
		return []jen.Code{target.Op("=").Add(w.pkg.Codec("DecodeCollected")).Types(jen.Id(p.Struct.Name)).Call(jen.Id("d"), w.node(p))}
	}
	switch p.Field.Kind {
	case shape.Slice:
		line := target.Op("=").Add(w.pkg.Codec("DecodeEach")).Call(jen.Id("d"), group, w.node(p), decode)
		if isOptionalInStream(p) {
			return []jen.Code{jen.If(decoder("Has").Call(group, w.node(p))).Block(line)}
		}
		return []jen.Code{line}
	case shape.Pointer:
		return []jen.Code{target.Op("=").Add(w.pkg.Codec("DecodeOptional")).Call(jen.Id("d"), group, w.node(p), decode)}
	case shape.Value:
		return []jen.Code{decode.Call(jen.Id("d"), item, jen.Op("&").Add(target))}
	}
	if len(p.Children) == 0 {
		return []jen.Code{target.Op("=").Add(item).Op("!=").Nil()}
	}
	return ifPresent(item, append([]jen.Code{target.Op("=").True()}, w.decodeContent(p, jen.Id("it"))...))
}

// decodeFlat decodes a place whose fields stand in its parent's struct. The item must be evaluated once.
func (w *writer) decodeFlat(p *shape.Place, item jen.Code) []jen.Code {
	switch count := len(p.Values) + len(p.Children); {
	case count == 0:
		return []jen.Code{item}
	case count == 1 && !isOptionalInStream(p):
		return w.decodeContent(p, item)
	}
	return ifPresent(item, w.decodeContent(p, jen.Id("it")))
}

// isOptionalInStream reports whether a place is an optional member of a streamed group. The struct of that starts
// out empty, and comes so often that it pays not to write what is absent.
func isOptionalInStream(p *shape.Place) bool {
	group := p.Node.Parent
	return group.Streamed && group.Max > 1 && !p.Node.Required()
}

func ifPresent(item jen.Code, lines []jen.Code) []jen.Code {
	return []jen.Code{jen.If(jen.Id("it").Op(":=").Add(item), jen.Id("it").Op("!=").Nil()).Block(lines...)}
}

func decodeValue(f *shape.Field, item jen.Code) jen.Code {
	switch f.Kind {
	case shape.Texts:
		return decoder("Texts").Call(item, index(f), jen.Lit(len(f.Elements)))
	case shape.Code:
		return jen.Id(f.Enum.Name).Call(decoder("Code").Call(item, index(f)))
	case shape.Number:
		return decoder("Number").Call(item, index(f))
	case shape.Time:
		return decoder("Time").Call(item, index(f))
	}
	return decoder("Text").Call(item, index(f))
}
