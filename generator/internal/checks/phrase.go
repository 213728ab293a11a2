package checks

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/wording"
)

// phrase returns the literal of a phrase, or nil if it is empty.
func (w *writer) phrase(d wording.Phrase) *jen.Statement {
	if d.Words == (spec.Words{}) {
		return nil
	}
	var values []jen.Code
	for _, e := range d.Values {
		values = append(values, w.expr(e))
	}
	return w.phraseOf(d.Words, values)
}

// unmet returns the phrase that names a partner whose count is wrong, with a value for each search, or nil if there is none.
func (w *writer) unmet(words spec.Words, searches []wording.Search) *jen.Statement {
	if len(searches) == 0 {
		return nil
	}
	var keys []jen.Code
	for _, search := range searches {
		keys = append(keys, w.ranging(spec.AtHand{Of: spec.Text}, func() *jen.Statement {
			return scope("Which").Call(w.node(search.Over.From), w.node(search.Over.Target()), w.slot(search.Key), w.where(search.Where))
		}))
	}
	return w.phraseOf(words, keys)
}

func (w *writer) phraseOf(words spec.Words, values []jen.Code) *jen.Statement {
	fields := emit.Fields{}.Set("Words", w.longWords(words))
	if len(values) == 0 {
		return w.pkg.AHB("Phrase").Values(fields...)
	}
	shown := make([]jen.Code, len(values))
	for i, value := range values {
		shown[i] = w.pkg.Calc("Show").Call(jen.Id("in"), value)
	}
	params := jen.Params(jen.Id("s").Op("*").Add(w.pkg.Eval("Scope")), jen.Id("in").Add(w.pkg.Lang("Speaker")))
	show := jen.Func().Add(params).Index().String().Block(jen.Return(jen.Index().String().Add(emit.Values(shown...))))
	return w.pkg.AHB("Phrase").Add(emit.Lines(fields.Set("Values", show)...))
}
