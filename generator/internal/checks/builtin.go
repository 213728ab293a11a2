package checks

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

// count compiles a small whole number to a calc.Whole. For any other expression it returns nil.
func (w *writer) count(e spec.Expr) *jen.Statement {
	switch e := e.(type) {
	case spec.Ordinal:
		return scope("Ordinal").Call(w.node(e.Node))
	case spec.Call:
		switch function := builtin.Named(e.Function); {
		case function.Whole && function.Method != "":
			return w.expr(e.Args[0]).Dot(function.Method).Call(w.exprs(e.Args[1:])...)
		case e.Function == "decimals" && w.slotOf(e.Args[0]) != nil:
			return scope("Decimals").Call(w.slotOf(e.Args[0]))
		case e.Function == "decimals":
			return w.pkg.Calc("Decimals").Call(w.expr(e.Args[0]))
		case e.Function == "message":
			return scope("Message").Call()
		}
	}
	return nil
}

func (w *writer) call(e spec.Call) *jen.Statement {
	switch e.Function {
	case "text":
		return w.asText(e.Args[0])
	case "number":
		return scope("NumberOf").Call(w.asText(e.Args[0]))
	case "otherwise":
		return w.otherwise(e.Args[0], e.Args[1])
	case "listed":
		return w.lists().Dot("Listed").Call(w.exprs(e.Args)...)
	case "closed":
		return w.lists().Dot("Closed").Call(w.exprs(e.Args)...)
	case "unique":
		return scope("Unique").Call(jen.Lit(e.Args[0].String()), w.expr(e.Args[0]))
	case "join":
		return scope("Join").Call(w.exprs(e.Args)...)
	case "fallback":
		return scope("Fallback").Call()
	case "sender":
		return scope("Sender").Call()
	case "receiver":
		return scope("Receiver").Call()
	}
	function := builtin.Named(e.Function)
	if function.Method == "" {
		panic("the model has the function " + e.Function + ", which the generator does not know")
	}
	args := w.exprs(e.Args[1:])
	for i, arg := range e.Args[1:] {
		isPlaces := e.Result == spec.Number && i == len(args)-1
		if literal, ok := arg.(spec.Literal); ok && (function.CheckLiteral != nil || isPlaces) {
			args[i] = plainLiteral(literal)
		}
	}
	return w.expr(e.Args[0]).Dot(function.Method).Call(args...)
}

// plainLiteral compiles a count of places, a mask or a search text to an untyped constant.
func plainLiteral(literal spec.Literal) jen.Code {
	if places, err := strconv.Atoi(literal.Text); err == nil && literal.Of == spec.Number {
		return jen.Lit(places)
	}
	return jen.Lit(latin1(literal.Text))
}

func (w *writer) otherwise(value, fallback spec.Expr) *jen.Statement {
	if value, ok := value.(spec.Value); ok {
		return scope("NumberOr").Call(w.slotOf(value), w.expr(fallback))
	}
	return w.expr(value) // the value at hand, which is there
}

func (w *writer) lookup(e spec.Other) *jen.Statement {
	args := []jen.Code{jen.Lit(e.Lookup.Message)}
	for _, part := range e.Key {
		args = append(args, w.asText(part))
	}
	return scope("Other").Call(args...)
}

func (w *writer) other(e spec.Other) *jen.Statement {
	switch e.Asks {
	case spec.Found:
		return w.lookup(e).Dot("Found").Call()
	case spec.FirstMention:
		return w.lookup(e).Dot("First").Call()
	case spec.HasValue:
		return w.lookup(e).Dot("Has"+readers[e.Value.Type()]).Call(jen.Lit(e.Field), w.expr(e.Value))
	}
	return w.lookup(e).Dot(readers[e.Result]).Call(jen.Lit(e.Field))
}

func (w *writer) lists() *jen.Statement {
	w.usesLists = true
	return scope("Lists").Call()
}
