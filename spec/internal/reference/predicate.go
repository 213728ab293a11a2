package reference

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// Truth evaluates a predicate, of which nil is true.
func (p *Place) Truth(e spec.Expr) Truth {
	switch e := e.(type) {
	case nil:
		return True
	case spec.Not:
		return not(p.Truth(e.Operand))
	case spec.And:
		all := True
		for _, operand := range e.Operands {
			if all = min(all, p.Truth(operand)); all == False {
				break
			}
		}
		return all
	case spec.Or:
		some := False
		for _, operand := range e.Operands {
			if some = max(some, p.Truth(operand)); some == True {
				break
			}
		}
		return some
	case spec.Outer:
		return p.Outside(e.Up).Truth(e.Operand)
	case spec.Exists:
		in, exists := p.Follow(e.Ref)
		if in == nil || e.Ref.Element == nil {
			return exists
		}
		return in.has(e.Ref.Element)
	case spec.Some:
		return p.some(e)
	case spec.Compare:
		return p.compare(e)
	case spec.In:
		v := p.Value(e.Operand)
		return given(v, slices.ContainsFunc(e.Codes, func(code string) bool { return Latin1(code) == v.Text }))
	}
	v := p.Value(e)
	return given(v, v.Holds)
}

// given is the result of a test on a value, which is unknown if that is.
func given(v pure.Value, holds bool) Truth {
	if v.Kind == pure.Unknown {
		return Unknown
	}
	return TruthOf(holds)
}

// Value evaluates an expression that gives a text, number or date, or a function that gives a truth.
func (p *Place) Value(e spec.Expr) pure.Value {
	switch e := e.(type) {
	case spec.Literal:
		return literal(e)
	case spec.AtHand, spec.Value:
		return p.read(e, e.Type())
	case spec.Outer:
		return p.Outside(e.Up).Value(e.Operand)
	case spec.Negate:
		return pure.NumberOf(p.Value(e.Operand).Number.Neg())
	case spec.Arithmetic:
		return p.arithmetic(e)
	case spec.Sum:
		return p.sum(e)
	case spec.Ordinal:
		if in := p.AtHand(e.Node); in != nil {
			return pure.Whole(slices.Index(in.Parent.Repeats(e.Node), in) + 1)
		}
		return pure.Value{}
	case spec.Pick:
		return p.pick(e)
	case spec.Call:
		return p.call(e)
	case spec.Ask:
		return p.ask(e)
	case spec.Other:
		return pure.Value{}
	}
	panic(fmt.Sprintf("the model has an expression of type %T, which the reference interpreter does not know", e))
}

func literal(e spec.Literal) pure.Value {
	switch e.Of {
	case spec.Number:
		return pure.ParseNumber(e.Text)
	case spec.Date:
		return pure.German(e.Time)
	}
	return pure.TextOf(Latin1(e.Text))
}

// read evaluates the value at hand or a path as a type. Anything else has its own.
func (p *Place) read(e spec.Expr, as spec.Type) pure.Value {
	switch e := e.(type) {
	case spec.AtHand:
		if p.Element == nil || p.Segment.Get(p.Element) == "" {
			return pure.Value{}
		}
		return p.Segment.Value(p.Element, as)
	case spec.Value:
		switch in, exists := p.Follow(e.Ref); {
		case in != nil:
			return in.Value(e.Ref.Element, as)
		case exists == False && as == spec.Text:
			return pure.TextOf("")
		}
		return pure.Value{}
	}
	return p.Value(e)
}

// numberOr evaluates a number, and gives another for an element that is rightly absent.
func (p *Place) numberOr(e spec.Expr, otherwise pure.Value) pure.Value {
	if written := p.read(e, spec.Text); written.Kind == pure.Text && written.Text == "" {
		return otherwise
	}
	return p.Value(e)
}

func (p *Place) arithmetic(e spec.Arithmetic) pure.Value {
	left, right := p.Value(e.Left).Number, p.Value(e.Right).Number
	switch e.Op {
	case "+":
		return pure.NumberOf(left.Add(right))
	case "-":
		return pure.NumberOf(left.Sub(right))
	}
	return pure.NumberOf(left.Mul(right))
}

func (p *Place) compare(e spec.Compare) Truth {
	left, right := p.Value(e.Left), p.Value(e.Right)
	if e.Within != nil {
		return relate(pure.NumberOf(left.Number.Sub(right.Number).Abs()), "<=", literal(*e.Within))
	}
	return relate(left, e.Op, right)
}

func relate(left pure.Value, op string, right pure.Value) Truth {
	var order int
	switch {
	case left.Kind == pure.Unknown || right.Kind == pure.Unknown:
		return Unknown
	case left.Kind == pure.Number:
		order = left.Number.Cmp(right.Number)
	case left.Kind == pure.Date:
		order = left.Time().Compare(right.Time())
	default:
		order = strings.Compare(left.Text, right.Text)
	}
	return TruthOf(strings.Contains(op, [...]string{"<", "=", ">"}[order+1]))
}
