package checks

import (
	"cmp"
	"slices"
	"strings"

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
func (w *writer) functions(use *spec.Use, v view) []string {
	c := w.condition(use)
	var names []string
	if c.when != "" {
		names = append(names, c.when)
	}
	if c.check != "" && v == whole {
		names = append(names, c.check)
	}
	return names
}

// logic compiles a cell's expression.
func (w *writer) logic(l *spec.Logic, v view) *jen.Statement {
	if l.Op == grammar.Leaf || l.Op == grammar.And {
		return jen.Id(w.function(l, v, "")).Call(jen.Id("s"))
	}
	operands := make([]jen.Code, len(l.Operands))
	for i, operand := range l.Operands {
		operands[i] = w.logic(sharedLast(operand, l.Operands), v)
	}
	switch {
	case l.Op == grammar.Or:
		return chain("Or", operands)
	case len(operands) == 2:
		return chain("Xor", operands)
	}
	return w.pkg.Calc("One").Add(emit.Args(operands...))
}

// sharedLast moves the conditions that all branches have to the end of one branch. The others tell sooner that it does not apply.
func sharedLast(branch *spec.Logic, branches []*spec.Logic) *spec.Logic {
	if branch.Op != grammar.And {
		return branch
	}
	var own, shared []*spec.Logic
	for _, operand := range branch.Operands {
		lacks := func(other *spec.Logic) bool { return !slices.Contains(other.Uses(), operand.Use) }
		if slices.ContainsFunc(branches, lacks) {
			own = append(own, operand)
		} else {
			shared = append(shared, operand)
		}
	}
	return &spec.Logic{Op: grammar.And, Operands: append(own, shared...)}
}

// conjuncts compiles the parts of an expression that must all hold.
func (w *writer) conjuncts(l *spec.Logic, v view) []jen.Code {
	var parts []jen.Code
	switch l.Op {
	case grammar.Leaf:
		for _, name := range w.functions(l.Use, v) {
			parts = append(parts, jen.Id(name).Call(jen.Id("s")))
		}
	case grammar.And:
		for _, operand := range l.Operands {
			parts = append(parts, w.conjuncts(operand, v)...)
		}
	default:
		parts = append(parts, w.logic(l, v))
	}
	return parts
}

// function returns the name of a function that evaluates an expression, or "" for one that is always true.
// A short expression names its function itself, and a long one takes the fallback, if there is one.
func (w *writer) function(l *spec.Logic, v view, fallback string) string {
	if l == nil {
		return ""
	}
	if l.Use != nil && len(w.functions(l.Use, v)) == 1 {
		return w.functions(l.Use, v)[0]
	}
	body := w.body(w.conjuncts(l, v))
	return w.expressions.intern(emit.Text(jen.Block(body...)), func() declaration {
		text, verb := printed(l), "holds"
		if v == presence {
			verb = "applies"
		}
		name := verb + emit.Camel(operatorNames.Replace(text))
		if strings.Count(text, "[") > maxKeysInName+1 {
			name = cmp.Or(fallback, verb+emit.Camel(l.Uses()[0].Condition.Key)+"AndMore")
		}
		name = w.names.Claim(name, w.editionSuffix(), "In"+emit.PathName(groupOf(l.Uses()[0].Place)))
		return declaration{name, emit.Doc(text).Line().Add(w.predicate(name, body...))}
	})
}

// body returns the statements that evaluate a conjunction. They stop at the first part that is false.
func (w *writer) body(parts []jen.Code) []jen.Code {
	if len(parts) == 1 {
		return []jen.Code{jen.Return(parts[0])}
	}
	t := func() *jen.Statement { return jen.Id("t") }
	statements := []jen.Code{t().Op(":=").Add(parts[0])}
	for _, part := range parts[1:] {
		statements = append(statements, jen.If(t().Op("!=").Add(w.pkg.Calc("False"))).Block(t().Op("=").Add(t()).Dot("And").Call(part)))
	}
	return append(statements, jen.Return(t()))
}

var operatorSigns = map[grammar.Op]string{grammar.And: " ∧ ", grammar.Xor: " ⊻ ", grammar.Or: " ∨ "}

// printed writes an expression as a cell would.
func printed(l *spec.Logic) string {
	if l.Use != nil && l.Use.Lapsed {
		return "[" + l.Use.Condition.Key + "] lapsed"
	}
	if l.Use != nil {
		return "[" + l.Use.Condition.Key + "]"
	}
	parts := make([]string, len(l.Operands))
	for i, operand := range l.Operands {
		if parts[i] = printed(operand); operand.Use == nil && (operand.Op != l.Op || l.Op == grammar.Xor) {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, operatorSigns[l.Op])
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
	return w.pkg.AHB(logicTypes[l.Op]).Add(emit.Values(operands...))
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
