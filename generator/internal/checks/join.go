package checks

import (
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// A frame is a range that is being compiled, with the statements that must run before it begins.
type frame struct{ before []jen.Code }

// ranging compiles a range. Where it reads what it takes out of hand, a function literal first puts that into variables.
func (w *writer) ranging(e spec.Expr, compile func() *jen.Statement) *jen.Statement {
	own := &frame{}
	w.frames = append(w.frames, own)
	code := compile()
	if w.frames = w.frames[:len(w.frames)-1]; len(own.before) == 0 {
		return code
	}
	result := map[spec.Type]*jen.Statement{
		spec.Truth: w.pkg.Calc("Truth"), spec.Number: w.pkg.Edifact("Decimal"), spec.Date: w.pkg.Calc("Date"), spec.Text: w.pkg.Calc("Text"),
	}[e.Type()]
	return jen.Func().Params().Add(result).Block(append(own.before, jen.Return(code))...).Call()
}

// stepOut compiles something that stands outside the innermost ranges.
func (w *writer) stepOut(ranges int, compile func() *jen.Statement) *jen.Statement {
	frames := w.frames
	w.frames = slices.Clip(frames[:len(frames)-ranges])
	defer func() { w.frames = frames }()
	return compile()
}

func (w *writer) beforeRange(compile func() *jen.Statement) *jen.Statement {
	return w.stepOut(1, compile)
}

// outer compiles a value into a variable that is set before its range begins.
func (w *writer) outer(e spec.Outer) *jen.Statement {
	depth := len(w.frames) - e.Up
	value := w.stepOut(e.Up, func() *jen.Statement { return w.expr(e.Operand) })
	name := "own" + strconv.Itoa(len(w.frames[depth].before)+1)
	if depth > 0 {
		name += "At" + strconv.Itoa(depth)
	}
	w.frames[depth].before = append(w.frames[depth].before, jen.Id(name).Op(":=").Add(value))
	return jen.Id(name)
}

// isIndexed reports whether a range needs an index, or gains by one.
func isIndexed(e spec.Sum, join spec.Join) bool {
	isBareCount := e.Where == nil && e.Term == nil && len(e.Over.Steps) == 1 // which the store has at hand
	return e.Among.Self != nil || e.Often && !isBareCount && (len(join.Keys) > 0 || join.Rest == nil)
}

// summary compiles what an index knows of a range's repeats, to a calc.Summary.
func (w *writer) summary(e spec.Sum, join spec.Join, fold string) *jen.Statement {
	if join.Rest != nil {
		return w.found(e, join, fold).Dot("Where").Call(w.where(join.Rest))
	}
	return w.found(e, join, fold).Dot("Summary").Call()
}

// countOf compiles what needs only the count of a range's repeats: "Count" or "Any".
func (w *writer) countOf(e spec.Sum, join spec.Join, method string) *jen.Statement {
	if join.Rest != nil {
		return w.summary(e, join, "").Dot(method).Call()
	}
	return w.found(e, join, "").Dot(method).Call()
}

// someUnequal compiles the search for a repeat with another key: there is one if not all have this.
func (w *writer) someUnequal(e spec.Sum, join spec.Join) *jen.Statement {
	join.Rest = nil
	equal := join
	equal.Keys = append(slices.Clip(join.Keys), *join.Unequal)
	all, same := w.countOf(e, join, "Count"), w.countOf(e, equal, "Count")
	return w.pkg.Calc("Compare").Add(emit.Args(all, same)).Dot("Greater").Call()
}

// found compiles the look-up in an index, to an eval.Found.
func (w *writer) found(e spec.Sum, join spec.Join, fold string) *jen.Statement {
	index := w.index(e, join, fold)
	return w.beforeRange(func() *jen.Statement {
		found := scope("All").Call(index)
		if len(join.Keys) > 0 {
			found = scope("Find").Call(index, w.outerKey(join.Keys))
		}
		if join.Guard != nil {
			found.Dot("If").Call(w.expr(join.Guard))
		}
		switch {
		case e.Among.Earlier:
			found.Dot("Earlier").Call(w.node(e.Among.Self))
		case e.Among.Self != nil:
			found.Dot("Others").Call(w.node(e.Among.Self))
		}
		return found
	})
}

// index returns the address of the variable that defines an index.
func (w *writer) index(e spec.Sum, join spec.Join, fold string) *jen.Statement {
	over := e.Over.Target()
	fields := emit.Fields{}.Set("Within", w.node(e.Over.From)).Set("Over", w.node(over))
	for _, step := range e.Over.Steps {
		if step != over && slices.Contains(step.Variants(), e.Among.Self) {
			fields = fields.Set("Level", w.node(step))
		}
	}
	fields = fields.Set("Where", w.where(join.Filter))
	if len(join.Through.Steps) > 0 {
		fields = fields.Set("Through", w.node(join.Through.Target())).Set("Having", w.where(join.Having))
	}
	name := "index" + emit.PathName(lastStep(over))
	if len(join.Keys) > 0 {
		params := jen.Params(jen.Id("s").Op("*").Add(w.pkg.Eval("Scope")), jen.Id("key").Add(w.pkg.Calc("Key")))
		fields = fields.Set("Key", jen.Func().Add(params).Add(w.pkg.Calc("Key")).Block(jen.Return(w.innerKey(jen.Id("key"), join.Keys))))
		name += "ByKey"
	}
	literal := w.pkg.Eval("Index").Add(emit.Lines(append(fields, w.valueFields(e.Term, fold)...)...))
	return address(w.indexes.intern(emit.Text(literal), func() declaration {
		name = w.names.Claim(name, "In"+emit.PathName(groupOf(over.Parent)))
		return declaration{name, jen.Var().Id(name).Op("=").Add(literal)}
	}))
}
