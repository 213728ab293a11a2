package checks

import (
	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// A view says which halves of the conditions an expression evaluates.
type view bool

const (
	presence view = false
	whole    view = true
)

// functions returns the names of the functions that a leaf stands for.
func (w *writer) functions(use *spec.Use, v view) []jen.Code {
	c := w.condition(use)
	var names []jen.Code
	if c.when != "" {
		names = append(names, jen.Id(c.when))
	}
	if c.check != "" && v == whole {
		names = append(names, jen.Id(c.check))
	}
	return names
}

// logic compiles a cell's expression.
func (w *writer) logic(l *spec.Logic, v view) *jen.Statement {
	if l.Op == grammar.Xor || l.Op == grammar.Or {
		operands := make([]jen.Code, len(l.Operands))
		for i, operand := range l.Operands {
			operands[i] = w.logic(operand, v)
		}
		if l.Op == grammar.Xor {
			return w.pkg.Engine("One").Add(emit.Args(operands...))
		}
		return w.pkg.Engine("Or").Add(emit.Args(operands...))
	}
	// The plain conditions of a conjunction go through All, which stops at the first false one.
	leaves, operands := w.conjuncts(l, v)
	switch len(leaves) {
	case 0:
	case 1:
		operands = append([]jen.Code{jen.Add(leaves[0]).Call(jen.Id("s"))}, operands...)
	default:
		operands = append([]jen.Code{scope("All").Call(leaves...)}, operands...)
	}
	if len(operands) == 1 {
		return jen.Add(operands[0])
	}
	return w.pkg.Engine("And").Add(emit.Args(operands...))
}

// conjuncts splits a conjunction into the functions of its leaves and the code of its other operands.
func (w *writer) conjuncts(l *spec.Logic, v view) (leaves, others []jen.Code) {
	switch l.Op {
	case grammar.Leaf:
		return w.functions(l.Use, v), nil
	case grammar.Xor, grammar.Or:
		return nil, []jen.Code{w.logic(l, v)}
	}
	for _, operand := range l.Operands {
		moreLeaves, moreOthers := w.conjuncts(operand, v)
		leaves, others = append(leaves, moreLeaves...), append(others, moreOthers...)
	}
	return leaves, others
}

// function returns the name of a function that evaluates an expression, or "" for one that is always true.
func (w *writer) function(l *spec.Logic, v view, name, doc string) string {
	if l == nil {
		return ""
	}
	if l.Use != nil && len(w.functions(l.Use, v)) == 1 {
		return emit.Text(w.functions(l.Use, v)[0])
	}
	code := w.logic(l, v)
	return w.expressions.intern(emit.Text(code), func() declaration {
		name = w.names.Claim(name)
		return declaration{name, emit.Doc(doc).Line().Add(w.predicate(name, jen.Return(code)))}
	})
}

var logicTypes = map[grammar.Op]string{grammar.And: "AllOf", grammar.Xor: "OneOf", grammar.Or: "AnyOf"}

// logicLiteral writes an expression as data, from which findings are explained.
func (w *writer) logicLiteral(l *spec.Logic) *jen.Statement {
	switch {
	case l == nil:
		return nil
	case l.Use != nil:
		return address(w.condition(l.Use).descriptor)
	}
	operands := make([]jen.Code, len(l.Operands))
	for i, operand := range l.Operands {
		operands[i] = w.logicLiteral(operand)
	}
	return w.pkg.Engine(logicTypes[l.Op]).Add(emit.Values(operands...))
}

// anyOf joins alternatives. It returns nil, which is true, if one of them is.
func anyOf(alternatives []*spec.Logic) *spec.Logic {
	for _, l := range alternatives {
		if l == nil || len(alternatives) == 1 {
			return l
		}
	}
	if len(alternatives) == 0 {
		return nil
	}
	return &spec.Logic{Op: grammar.Or, Operands: alternatives}
}
