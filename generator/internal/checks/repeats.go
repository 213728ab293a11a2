package checks

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

func (w *writer) some(e spec.Some) *jen.Statement {
	count := spec.Sum{Over: e.Over, Where: e.Where, Among: e.Among, Often: e.Often}
	if w.spec.Streams(e.Over) {
		return scope("Counted").Call(w.tally(count, nil))
	}
	return w.ranging(e, func() *jen.Statement {
		switch join := count.Join(); {
		case join.Unequal != nil && (e.Often || e.Among.Self != nil):
			return w.someUnequal(count, join)
		case !isIndexed(count, join):
			return scope("Some").Call(w.node(e.Over.From), w.node(e.Over.Target()), orNil(w.where(e.Where)))
		case join.Rest != nil:
			return w.found(count, join, "").Dot("Some").Call(w.where(join.Rest))
		default:
			return w.countOf(count, join, "Any")
		}
	})
}

func (w *writer) sum(e spec.Sum) *jen.Statement {
	plainTerm := e.Term == nil || w.slotOf(e.Term) != nil
	switch streams := w.spec.Streams(e.Over); {
	case streams && !plainTerm:
		return w.passed(e, "").Dot("Total").Call()
	case streams && len(e.Keys) == 0:
		return scope("Total").Call(w.tally(e, nil))
	case streams:
		return scope("TotalFor").Call(w.tally(e, nil), w.outerKey(e.Keys))
	}
	return w.ranging(e, func() *jen.Statement {
		switch join := e.Join(); {
		case plainTerm && !isIndexed(e, join):
			return scope("Sum").Call(w.node(e.Over.From), w.node(e.Over.Target()), w.term(e.Term), orNil(w.where(e.Where)))
		case e.Term == nil:
			return w.countOf(e, join, "Count")
		default:
			return w.summary(e, join, "").Dot("Total").Call()
		}
	})
}

var folds = map[spec.Choice]string{spec.Least: "Least", spec.Greatest: "Greatest", spec.Previous: "Last"}

func (w *writer) pick(e spec.Pick) *jen.Statement {
	return w.ranging(e, func() *jen.Statement {
		if from := e.From[0]; len(e.From) == 1 && e.Type() == spec.Date && w.spec.Streams(from.Over) && len(from.Keys) == 0 {
			return w.beforeRange(func() *jen.Statement {
				return scope("PassedDate").Call(w.tally(from, w.valueFields(from.Term, folds[e.Which])))
			})
		}
		var summaries []jen.Code
		for _, from := range e.From {
			if w.spec.Streams(from.Over) {
				summaries = append(summaries, w.beforeRange(func() *jen.Statement { return w.passed(from, folds[e.Which]) }))
			} else {
				summaries = append(summaries, w.summary(from, from.Join(), folds[e.Which]))
			}
		}
		return chain("With", summaries).Dot("Value").Call().Dot(readers[e.Type()])
	})
}

// passed compiles the summary of the values that have streamed by.
func (w *writer) passed(e spec.Sum, fold string) *jen.Statement {
	tally := w.tally(e, w.valueFields(e.Term, fold))
	if len(e.Keys) == 0 {
		return scope("Passed").Call(tally)
	}
	return scope("PassedFor").Call(tally, w.outerKey(e.Keys))
}

// valueFields returns the fields that tell an index or tally what to keep of each repeat. The default is the sum.
func (w *writer) valueFields(term spec.Expr, fold string) emit.Fields {
	if term == nil {
		return nil
	}
	value := w.pkg.Calc("Value").Values(emit.Fields{}.Set(readers[term.Type()], w.numberOrZero(term, fold == ""))...)
	fields := emit.Fields{}.Set("Value", jen.Func().Add(w.scopeParams()).Add(w.pkg.Calc("Value")).Block(jen.Return(value)))
	if fold == "" {
		return fields
	}
	return fields.Set("Fold", w.pkg.Calc(fold))
}

// numberOrZero compiles a term. To a sum, an absent element adds nothing.
func (w *writer) numberOrZero(term spec.Expr, summed bool) *jen.Statement {
	if summed && is[spec.Value](term) {
		return w.otherwise(term, spec.Literal{Of: spec.Number, Text: "0"})
	}
	return w.expr(term)
}

func (w *writer) outerKey(keys []spec.SumKey) *jen.Statement {
	key := w.pkg.Calc("NewKey").Call()
	for _, k := range keys {
		key.Dot(readers[k.Outer.Type()]).Call(w.expr(k.Outer))
	}
	return key
}

func (w *writer) innerKey(start *jen.Statement, keys []spec.SumKey) *jen.Statement {
	for _, k := range keys {
		start.Dot(readers[k.Inner.Type()]).Call(w.expr(k.Inner))
	}
	return start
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
