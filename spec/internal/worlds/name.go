package worlds

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// name returns the identity of an expression's value. Unlike the expression's own text, it tells instances apart, and
// is the same in two specs that label a node differently or write a + b as b + a. Operands come first, so that the
// variables about one element sort together.
func (j *Judge) name(sc *scope, e spec.Expr) string {
	if at, element := j.read(sc, e); element != nil {
		return j.elementName(at, element)
	}
	if value, ok := constant(e); ok {
		return strconv.FormatFloat(value, 'g', -1, 64)
	}
	switch e := e.(type) {
	case spec.Literal:
		return strconv.Quote(e.Text)
	case spec.Negate:
		return j.applied(sc, "negate", e.Operand)
	case spec.Arithmetic:
		if e.Op == "-" {
			return j.applied(sc, e.Op, e.Left, e.Right)
		}
		return j.commuting(sc, e.Op, chain(e.Op, e)...)
	case spec.Compare:
		if e.Within != nil {
			return j.commuting(sc, "within "+j.name(sc, *e.Within), e.Left, e.Right)
		}
		return j.commuting(sc, e.Op, e.Left, e.Right)
	case spec.Call:
		if e.Function == "number" || e.Function == "text" {
			return j.name(sc, e.Args[0]) // the same value, whether the MIG makes it a number or a text
		}
		return j.applied(sc, e.Function, e.Args...)
	case spec.Ask:
		return j.applied(sc, "ask "+e.Fact.Name, e.Subject)
	case spec.Ordinal:
		return j.find(sc, e.Node).name + " ordinal"
	case spec.Outer:
		return j.name(sc.around(e.Up), e.Operand)
	case spec.Sum:
		return j.sumName(sc, e)
	case spec.Pick:
		var ranges []string
		for _, from := range e.From {
			ranges = append(ranges, j.sumName(sc, from))
		}
		return postfix(string(e.Which), ranges)
	case spec.Other:
		operands := e.Key
		if e.Value != nil {
			operands = append([]spec.Expr{e.Value}, operands...)
		}
		return j.applied(sc, fmt.Sprint(e.Lookup.Message, e.Asks, e.Field), operands...)
	}
	return e.String()
}

func (j *Judge) names(sc *scope, operands []spec.Expr) []string {
	names := make([]string, len(operands))
	for i, operand := range operands {
		names[i] = j.name(sc, operand)
	}
	return names
}

func (j *Judge) applied(sc *scope, function string, operands ...spec.Expr) string {
	return postfix(function, j.names(sc, operands))
}

func (j *Judge) commuting(sc *scope, function string, operands ...spec.Expr) string {
	return postfix(function, slices.Sorted(slices.Values(j.names(sc, operands))))
}

func postfix(function string, operands []string) string {
	return fmt.Sprintf("%s %s/%d", strings.Join(operands, ", "), function, len(operands))
}

// chain returns the operands of a run of one operator.
func chain(op string, e spec.Expr) []spec.Expr {
	if a, ok := e.(spec.Arithmetic); ok && a.Op == op {
		return append(chain(op, a.Left), chain(op, a.Right)...)
	}
	return []spec.Expr{e}
}

// sumName describes a sum by what it does with one instance, the last.
func (j *Judge) sumName(sc *scope, sum spec.Sum) string {
	from := j.find(sc, sum.Over.From)
	all := j.instances(from, sum.Over.Steps)
	inner := &scope{at: all[len(all)-1], outer: sc}
	parts := []string{from.name, fmt.Sprint("where ", j.truth(inner, sum.Where).ID())}
	for _, key := range sum.Keys {
		parts = append(parts, j.name(inner, key.Inner)+" = "+j.name(sc, key.Outer))
	}
	if sum.Among.Self != nil {
		parts = append(parts, fmt.Sprint("beside ", j.find(sc, sum.Among.Self).name, sum.Among.Earlier))
	}
	slices.Sort(parts[2:])
	if sum.Term == nil {
		return postfix("count of "+inner.at.name, parts)
	}
	return postfix("sum of "+j.name(inner, sum.Term), parts)
}
