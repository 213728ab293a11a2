package typed

import (
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

// maxInlineCalls is how many values a segment may set on one line.
const maxInlineCalls = 3

// The functions that write a message before and after its streamed group. No node's name ends like these.
const (
	headEncoder = "encodeMessageHead"
	tailEncoder = "encodeMessageTail"
)

func (w *writer) writeEncoders() {
	f := w.pkg.File("encode.go")
	add := func(name jen.Code, p *shape.Place, lines []jen.Code) {
		declare(f, jen.Func().Add(name).Params(jen.Id("e").Op("*").Add(w.pkg.Codec("Encoder")), jen.Id("x").Op("*").Id(p.Struct.Name)).Block(lines...))
	}
	members := slices.DeleteFunc(slices.Clone(w.api.Message.Children), func(p *shape.Place) bool { return p.Node.Tag == "UNT" })
	if stream := slices.Index(members, w.api.Stream); stream >= 0 {
		add(jen.Id(headEncoder), w.api.Message, w.encodeMembers(members[:stream]))
		add(jen.Id(tailEncoder), w.api.Message, w.encodeMembers(members[stream+1:]))
	} else {
		add(jen.Id(headEncoder), w.api.Message, w.encodeMembers(members))
	}
	for _, p := range w.structPlaces() {
		add(w.function("encode", p), p, w.encodeContent(p, false))
	}
}

func encoder(method string) *jen.Statement { return jen.Id("e").Dot(method) }

// encodeContent writes a place; with ifSet, only if one of its fields is set.
func (w *writer) encodeContent(p *shape.Place, ifSet bool) []jen.Code {
	switch {
	case len(p.Children) == 0:
		return []jen.Code{w.encodeSegment(p, ifSet)}
	case ifSet && len(p.Children) == 1 && p.Children[0].Field == nil:
		return w.encodeContent(p.Children[0], true)
	case ifSet:
		return w.onlyIfSet(p, w.encodeMembers(p.Children))
	}
	return w.encodeMembers(p.Children)
}

// encodeMembers writes the members of a group that is there.
func (w *writer) encodeMembers(members []*shape.Place) []jen.Code {
	var lines []jen.Code
	for _, p := range members {
		// A member that lacks the values that it requires is left out, and so is reported as missing.
		ifSet := p.Anchored && p.Node != p.Node.Parent.Opener()
		if p.Field == nil {
			lines = append(lines, w.encodeContent(p, ifSet)...)
		} else {
			lines = append(lines, w.encodeField(p, ifSet)...)
		}
	}
	return lines
}

func (w *writer) encodeField(p *shape.Place, ifSet bool) []jen.Code {
	source, encode := field(p.Field), w.function("encode", p)
	switch p.Field.Kind {
	case shape.Slice:
		return []jen.Code{w.pkg.Codec("EncodeEach").Call(jen.Id("e"), w.node(p), source, encode)}
	case shape.Pointer:
		return []jen.Code{w.pkg.Codec("EncodeOptional").Call(jen.Id("e"), source, encode)}
	case shape.Flag:
		return []jen.Code{jen.If(source).Block(append([]jen.Code{encoder("Keep").Call()}, w.encodeContent(p, false)...)...)}
	}
	lines := []jen.Code{encode.Call(jen.Id("e"), jen.Op("&").Add(source))}
	if ifSet {
		return w.onlyIfSet(p, lines)
	}
	return lines
}

func (w *writer) onlyIfSet(p *shape.Place, lines []jen.Code) []jen.Code {
	mark := w.function("before", p)
	return slices.Concat([]jen.Code{mark.Clone().Op(":=").Add(encoder("Begin")).Call()}, lines, []jen.Code{encoder("EndIfSet").Call(mark)})
}

func (w *writer) encodeSegment(p *shape.Place, ifSet bool) jen.Code {
	var calls []jen.Code
	for _, f := range p.Values {
		if !slices.ContainsFunc(p.Values, func(date *shape.Field) bool { return date.FormatField() == f }) {
			calls = append(calls, encodeValue(f))
		}
	}
	multiline := len(calls) > maxInlineCalls
	if ifSet {
		calls = append(calls, jen.Id("WriteIfSet").Call())
	} else {
		calls = append(calls, jen.Id("Write").Call())
	}
	chain := encoder("Segment").Call(w.node(p))
	for _, call := range calls {
		if chain.Op("."); multiline {
			chain.Line()
		}
		chain.Add(call)
	}
	return chain
}

func encodeValue(f *shape.Field) jen.Code {
	switch f.Kind {
	case shape.Texts:
		return jen.Id("Texts").Call(index(f), jen.Lit(len(f.Elements)), field(f))
	case shape.Code:
		if c := f.DefaultCode(); c != nil {
			return jen.Id("Text").Call(index(f), jen.String().Call(jen.Qual("cmp", "Or").Call(field(f), jen.Id(c.Name))))
		}
		return jen.Id("Text").Call(index(f), jen.String().Call(field(f)))
	case shape.Number:
		return jen.Id("Number").Call(index(f), field(f))
	case shape.Time:
		if format := f.FormatField(); format != nil {
			return jen.Id("TimeAs").Call(index(f), field(f), index(format), jen.String().Call(field(format)))
		}
		format, _ := strconv.Atoi(f.Elements[0].DateFormat.Codes[0].Value) // or it would be no time
		return jen.Id("Time").Call(index(f), field(f), jen.Lit(format))
	}
	return jen.Id("Text").Call(index(f), field(f))
}
