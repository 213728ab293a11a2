package checks

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

var (
	relationMethods   = map[string]string{"=": "Equal", "<": "Less", "<=": "AtMost", ">": "Greater", ">=": "AtLeast"}
	arithmeticMethods = map[string]string{"+": "Add", "-": "Sub", "*": "Mul"}
	// readers names the methods that read a value of each type.
	readers = map[spec.Type]string{spec.Text: "Text", spec.Number: "Number", spec.Date: "Date"}
)

// expr compiles an expression to Go of the type calc.Truth, calc.Text, edifact.Decimal or calc.Date.
func (w *writer) expr(e spec.Expr) *jen.Statement {
	if answer := w.answer(e); answer != nil {
		return answer.Dot("Text").Call()
	}
	if count := w.count(e); count != nil {
		return count.Dot("Number").Call()
	}
	switch e := e.(type) {
	case spec.Literal:
		return w.literal(e)
	case spec.AtHand, spec.Value:
		return scope(readers[e.Type()]).Call(w.slotOf(e))
	case spec.Exists:
		if e.Ref.Element != nil {
			return scope("Has").Call(w.slot(e.Ref.Element))
		}
		return scope("Exists").Call(w.node(e.Ref.Target()))
	case spec.Some:
		return w.some(e)
	case spec.Sum:
		return w.sum(e)
	case spec.Pick:
		return w.pick(e)
	case spec.Outer:
		return w.outer(e)
	case spec.Not:
		return w.pkg.Calc("Not").Call(w.expr(e.Operand))
	case spec.And:
		return chain("And", w.exprs(e.Operands))
	case spec.Or:
		return chain("Or", w.exprs(e.Operands))
	case spec.Compare:
		return w.compare(e)
	case spec.In:
		return w.in(e)
	case spec.Arithmetic:
		return w.expr(e.Left).Dot(arithmeticMethods[e.Op]).Call(w.expr(e.Right))
	case spec.Negate:
		return w.expr(e.Operand).Dot("Neg").Call()
	case spec.Call:
		return w.call(e)
	case spec.Other:
		return w.other(e)
	}
	panic(fmt.Sprintf("the model has an expression of type %T, which the generator does not know", e))
}

// chain joins truths with a method, on a line each if they are long.
func chain(method string, operands []jen.Code) *jen.Statement {
	code, long := jen.Add(operands[0]), emit.IsLong(operands)
	for _, operand := range operands[1:] {
		if long {
			code.Op(".").Line().Id(method).Call(operand)
		} else {
			code.Dot(method).Call(operand)
		}
	}
	return code
}

func (w *writer) exprs(operands []spec.Expr) []jen.Code {
	codes := make([]jen.Code, len(operands))
	for i, operand := range operands {
		codes[i] = w.expr(operand)
	}
	return codes
}

// answer compiles a text that comes from outside the message, to a calc.Answer. For any other expression it returns nil.
func (w *writer) answer(e spec.Expr) *jen.Statement {
	switch e := e.(type) {
	case spec.Ask:
		if shownBy, ok := e.ShownBy.(spec.Value); ok {
			return scope("AskUnlessShown").Call(address(w.factName(e.Fact)), w.slotOf(e.Subject), w.slotOf(shownBy))
		}
		if w.slotOf(e.Subject) == nil {
			return scope("AskAbout").Call(address(w.factName(e.Fact)), w.expr(e.Subject))
		}
		return scope("Ask").Call(address(w.factName(e.Fact)), w.slotOf(e.Subject))
	case spec.Call:
		if e.Function == "cluster" {
			return w.lists().Dot("Cluster").Call(w.exprs(e.Args)...)
		}
	case spec.Other:
		if e.Asks == spec.ReadField && e.Result == spec.Text {
			return w.lookup(e).Dot("Answer").Call(jen.Lit(e.Field))
		}
	}
	return nil
}

// asText compiles a value as it is written, whatever its type.
func (w *writer) asText(e spec.Expr) *jen.Statement {
	if slot := w.slotOf(e); slot != nil {
		return scope("Text").Call(slot)
	}
	if e.Type() != spec.Text {
		return w.pkg.Calc("Text").Call(w.expr(e).Dot("String").Call())
	}
	return w.expr(e)
}

func (w *writer) literal(e spec.Literal) *jen.Statement {
	switch e.Of {
	case spec.Number:
		whole, fraction, _ := strings.Cut(e.Text, ".")
		units, err := strconv.Atoi(whole + fraction)
		switch {
		case err != nil:
			return w.pkg.Edifact("MustDecimal").Call(jen.Lit(e.Text))
		case fraction == "":
			return w.pkg.Calc("Int").Call(jen.Lit(units))
		}
		return w.pkg.Edifact("NewDecimal").Call(jen.Lit(units), jen.Lit(len(fraction)))
	case spec.Date:
		t := e.Time
		return w.pkg.Calc("German").Call(jen.Lit(t.Year()), jen.Lit(int(t.Month())), jen.Lit(t.Day()), jen.Lit(t.Hour()), jen.Lit(t.Minute()))
	}
	return w.pkg.Calc("Text").Call(jen.Lit(latin1(e.Text)))
}

// latin1 encodes a text as messages hold it. One that ISO 8859-1 cannot hold is left as it is, and equals no value.
func latin1(text string) string {
	var encoded []byte
	for _, c := range text {
		if c > 0xFF {
			return text
		}
		encoded = append(encoded, byte(c))
	}
	return string(encoded)
}

func (w *writer) compare(e spec.Compare) *jen.Statement {
	if limit, isLiteral := e.Right.(spec.Literal); isLiteral && e.Within == nil {
		if n, err := strconv.Atoi(limit.Text); err == nil && w.count(e.Left) != nil {
			return w.count(e.Left).Dot(relationMethods[e.Op]).Call(jen.Lit(n))
		}
		if slot := w.slotOf(e.Left); limit.Text == "0" && e.Left.Type() == spec.Number && slot != nil {
			return scope("Sign").Call(slot).Dot(relationMethods[e.Op]).Call(jen.Lit(0))
		}
	}
	if order := w.compareFields(e); order != nil {
		return order.Dot(relationMethods[e.Op]).Call()
	}
	left, right := w.expr(e.Left), w.expr(e.Right)
	switch {
	case e.Within != nil:
		return w.pkg.Calc("Within").Add(emit.Args(left, right, w.literal(*e.Within)))
	case e.Left.Type() == spec.Text:
		return left.Dot("Equals").Call(right)
	case e.Left.Type() == spec.Date:
		return left.Dot(relationMethods[e.Op]).Call(right)
	}
	return w.pkg.Calc("Compare").Add(emit.Args(left, right)).Dot(relationMethods[e.Op]).Call()
}

// compareFields compiles the comparison of the numbers in two fields to a calc.Order. For any other it returns nil.
func (w *writer) compareFields(e spec.Compare) *jen.Statement {
	method, right := "Compare", e.Right
	if negated, ok := right.(spec.Negate); ok {
		method, right = "CompareNegated", negated.Operand
	}
	if e.Within != nil || e.Left.Type() != spec.Number || w.slotOf(e.Left) == nil || w.slotOf(right) == nil {
		return nil
	}
	return scope(method).Call(w.slotOf(e.Left), w.slotOf(right))
}

func (w *writer) in(e spec.In) *jen.Statement {
	method := "In"
	if len(e.Codes) == 1 {
		method = "Is"
	}
	if answer := w.answer(e.Operand); answer != nil {
		return answer.Dot(method).Call(emit.Literals(e.Codes)...)
	}
	if value, ok := e.Operand.(spec.Value); ok && isPacked(value.Ref.Element, e.Codes) {
		codes := make([]jen.Code, len(e.Codes))
		for i, code := range e.Codes {
			codes[i] = w.packed(code)
		}
		if len(codes) == 2 {
			method = "Either"
		}
		return scope("Code").Call(w.slotOf(value)).Dot(method).Call(codes...)
	}
	codes := make([]string, len(e.Codes))
	for i, code := range e.Codes {
		codes[i] = latin1(code)
	}
	return w.expr(e.Operand).Dot("In").Call(emit.Literals(codes)...)
}

// certainly compiles a predicate to a bool that says whether it has that result, true or false.
// Unlike logic in three values, this can stop at the first operand that decides.
func (w *writer) certainly(e spec.Expr, result, nested bool) *jen.Statement {
	var operands []spec.Expr
	var all bool
	switch e := e.(type) {
	case spec.Not:
		return w.certainly(e.Operand, !result, nested)
	case spec.And:
		operands, all = e.Operands, result
	case spec.Or:
		operands, all = e.Operands, !result
	default:
		return w.expr(e).Op("==").Add(w.pkg.Calc(emit.Camel(strconv.FormatBool(result))))
	}
	joint := "||"
	if all {
		joint = "&&"
	}
	code := w.certainly(operands[0], result, true)
	for _, operand := range operands[1:] {
		code.Op(joint).Line().Add(w.certainly(operand, result, true))
	}
	if nested && !all {
		return jen.Parens(code)
	}
	return code
}
