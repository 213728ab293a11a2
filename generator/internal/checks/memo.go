package checks

import (
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

// remembered makes the scope remember the result of a compiled predicate, if that is slow and reads only single texts and dates.
// The parts are all that it evaluates. One that has several counts as slow.
func (w *writer) remembered(name string, compiled *jen.Statement, parts ...spec.Expr) *jen.Statement {
	var reads inputs
	for _, part := range parts {
		spec.Walk(part, reads.add)
	}
	if reads.more || !reads.atHand && reads.elements == nil || !reads.slow && len(parts) == 1 {
		return compiled
	}
	var slots []jen.Code
	if reads.atHand {
		slots = append(slots, w.pkg.Eval("This"))
	}
	for _, element := range reads.elements {
		slots = append(slots, w.slot(element))
	}
	memo := w.memos.intern(emit.Text(compiled)+emit.Text(jen.List(slots...)), func() declaration {
		name := w.names.Claim("memo" + emit.Camel(name))
		return declaration{name, jen.Var().Id(name).Add(w.pkg.Eval("Memo"))}
	})
	return scope("Remember").Call(append([]jen.Code{address(memo), w.predicate("", jen.Return(compiled))}, slots...)...)
}

// partsOf lists all that a cell's expression evaluates. It fails if a condition in it is open.
func partsOf(l *spec.Logic) (parts []spec.Expr, ok bool) {
	for _, use := range l.Uses() {
		if use.Condition.Open {
			return nil, false
		}
		parts = append(parts, use.When, use.Check)
	}
	return parts, true
}

// inputs are what expressions read.
type inputs struct {
	atHand   bool
	elements []*spec.Element
	// more says that they read more than that, or a number, which seldom comes twice. slow says that they call a slow function.
	more, slow bool
}

func (in *inputs) add(e spec.Expr) (descend bool) {
	switch e := e.(type) {
	case spec.Literal, spec.Not, spec.And, spec.Or, spec.Compare, spec.In, spec.Arithmetic, spec.Negate:
	case spec.AtHand:
		in.atHand, in.more = true, in.more || e.Type() == spec.Number
	case spec.Value:
		if in.more = in.more || e.Type() == spec.Number; !slices.Contains(in.elements, e.Ref.Element) {
			in.elements = append(in.elements, e.Ref.Element)
		}
	case spec.Call:
		function := builtin.Named(e.Function)
		in.slow, in.more = in.slow || function.Slow, in.more || function.Method == "" && (e.Function != "text" || e.Args[0].Type() == spec.Date)
	case spec.Ask:
		// The scope remembers nothing that it has had to ask for, so only the code that may show the answer counts.
		if in.more = in.more || e.ShownBy == nil; !in.more {
			in.add(e.ShownBy)
		}
		return false
	default:
		in.more = true
	}
	return true
}
