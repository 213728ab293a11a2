package typed

import (
	"fmt"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
)

func (w *writer) writeStructs() {
	f := w.pkg.File("types.go")
	for _, s := range w.api.Structs {
		verb := " is one "
		if own := s.Places[0].Field; own != nil && own.Kind != shape.Slice {
			verb = " is the "
		}
		doc := []string{s.Name + verb + s.Describe() + "."}
		if s == w.api.Message.Struct {
			doc = append(doc, w.messageNotes()...)
		}
		declare(f, jen.Type().Id(s.Name).StructFunc(func(g *jen.Group) {
			for i, field := range s.Places[0].Fields() {
				g.Add(emit.Doc(w.fieldDoc(s, i)))
				g.Id(field.Name).Add(w.typeOf(field)).Tag(map[string]string{"json": field.JSON() + ",omitzero"})
			}
		}), doc...)
		if s == w.api.Message.Struct {
			w.addMethods(f)
		}
	}
}

func (w *writer) typeOf(f *shape.Field) jen.Code {
	switch f.Kind {
	case shape.Number:
		return w.pkg.Edifact("Decimal")
	case shape.Time:
		return jen.Qual("time", "Time")
	}
	return jen.Id(f.Type())
}

func (w *writer) addMethods(f *jen.File) {
	s := w.api.Spec
	for _, method := range [][2]string{{"MessageType", s.Message}, {"MessageVersion", s.Version}} {
		declare(f, jen.Func().Params(w.message).Id(method[0]).Params().String().Values(jen.Return(jen.Lit(method[1]))),
			fmt.Sprintf("%s returns %q.", method[0], method[1]))
	}
	declare(f, jen.Func().Params(jen.Id("x").Add(w.message)).Id("Validate").Params(ctxParam(), w.optsParam()).Add(w.reportResult()).Block(
		jen.Return(w.pkg.Codec("Validate").Call(jen.Id("ctx"), jen.Id("types").Call(), jen.Id("x"), jen.Id("opts")))),
		"Validate checks the message as [Write] would, and writes nothing. Each finding names its Go field. "+
			"An invalid message is no error: see the report.")
}

func (w *writer) writeEnums() {
	if len(w.api.Enums) == 0 {
		return
	}
	f := w.pkg.File("codes.go")
	for _, enum := range w.api.Enums {
		declare(f, jen.Type().Id(enum.Name).String(), enum.Name+" is the code for the "+enum.Describe()+".")
		declare(f, jen.Const().DefsFunc(func(g *jen.Group) {
			for _, c := range enum.Constants {
				line := g.Id(c.Name).Id(enum.Name).Op("=").Lit(c.Code.Value)
				if strings.TrimSpace(c.Code.Name) != "" {
					line.Add(emit.Remark(c.Code.Name))
				}
			}
		}), "The codes that the MIG lists for ["+enum.Name+"].")
	}
}
