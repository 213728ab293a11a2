package checks

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

func (w *writer) some(e spec.Some) *jen.Statement {
	if w.spec.Streams(e.Over) {
		return scope("Counted").Call(w.tally(spec.Sum{Over: e.Over, Where: e.Where}))
	}
	return scope("Some").Call(w.node(e.Over.From), w.node(e.Over.Target()), orNil(w.where(e.Where)))
}

func (w *writer) sum(e spec.Sum) *jen.Statement {
	if !w.spec.Streams(e.Over) {
		return scope("Sum").Call(w.node(e.Over.From), w.node(e.Over.Target()), w.term(e.Term), orNil(w.where(e.Where)))
	}
	if len(e.Keys) == 0 {
		return scope("Total").Call(w.tally(e))
	}
	key := w.pkg.Calc("NewKey").Call()
	for _, k := range e.Keys {
		key.Dot(readers[k.Outer.Type()]).Call(w.expr(k.Outer))
	}
	return scope("TotalFor").Call(w.tally(e), key)
}

func (w *writer) where(e spec.Expr) *jen.Statement {
	if e == nil {
		return nil
	}
	return w.predicate("", jen.Return(w.expr(e)))
}

// term returns the slot of the element that a sum adds up.
func (w *writer) term(e spec.Expr) *jen.Statement {
	if e == nil {
		return w.pkg.Eval("Count")
	}
	return w.slotOf(e)
}

func orNil(code *jen.Statement) *jen.Statement {
	if code == nil {
		return jen.Nil()
	}
	return code
}

// tally returns the constant that stands for a sum over a streamed group.
func (w *writer) tally(e spec.Sum) *jen.Statement {
	fields := emit.Fields{}.Set("Within", w.node(e.Over.From)).Set("Over", w.node(e.Over.Target())).Set("Term", w.term(e.Term)).Set("Where", w.where(e.Where))
	if len(e.Keys) > 0 {
		key := scope("Key").Call()
		for _, k := range e.Keys {
			key.Dot(readers[k.Inner.Type()]).Call(w.expr(k.Inner))
		}
		fields = fields.Set("Key", jen.Func().Add(w.scopeParams()).Add(w.pkg.Calc("Key")).Block(jen.Return(key)))
	}
	literal := emit.Values(fields...)
	return jen.Id(w.tallies.intern(emit.Text(literal), func() declaration {
		kind := "sum"
		if e.Term == nil {
			kind = "count"
		}
		name := kind + emit.PathName(e.Over.Target().Path)
		if len(e.Keys) > 0 {
			name += "ByKey"
		}
		name = w.names.Claim(name)
		return declaration{name, jen.Id(name).Op(":").Add(literal)}
	}))
}

// writeTallies adds the table of tallies to a file, if there are any.
func (w *writer) writeTallies(f *jen.File) {
	var names, rows []jen.Code
	for i, d := range w.tallies.sorted() {
		name := jen.Id(d.name)
		if i == 0 {
			name.Op("=").Iota()
		}
		names, rows = append(names, name), append(rows, d.code)
	}
	if rows == nil {
		return
	}
	f.Line()
	f.Add(emit.Doc("What is added up while groups stream."))
	f.Const().Defs(names...)
	f.Line()
	f.Var().Id("tallies").Op("=").Index().Add(w.pkg.Eval("Tally")).Add(emit.Lines(rows...))
}
