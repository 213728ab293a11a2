// Package pure lends the runtime's functions on texts, numbers, dates and codes to ahbgen itself, so that each is defined once.
// It is for ahbgen alone, and no part of the stable API or of a generated library.
package pure

import (
	"reflect"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
)

// A Kind says which field of a [Value] counts.
type Kind uint8

// The kinds of values.
const (
	Unknown Kind = iota
	Text
	Number
	Date
	Truth
)

// A Value is what a function takes or gives. The zero value is unknown.
type Value struct {
	Kind   Kind
	Holds  bool
	Text   string // in ISO 8859-1
	Number edifact.Decimal
	date   calc.Date
}

// TextOf makes a value of a text in ISO 8859-1.
func TextOf(text string) Value { return Value{Kind: Text, Text: text} }

// NumberOf makes a value of a number, which is unknown if that is absent.
func NumberOf(n edifact.Decimal) Value {
	if !n.IsSet() {
		return Value{}
	}
	return Value{Kind: Number, Number: n}
}

// Whole makes a value of a whole number.
func Whole(n int) Value { return NumberOf(calc.Int(int64(n))) }

// ParseNumber reads a number with a point as its decimal mark. It is unknown if the text is none.
func ParseNumber(text string) Value { return NumberOf(calc.ParseNumber([]byte(text), '.')) }

var methods = map[Kind]map[string]reflect.Value{
	Text:   methodsOf[calc.Text](),
	Number: methodsOf[edifact.Decimal](),
	Date:   methodsOf[calc.Date](),
}

func methodsOf[T calc.Text | edifact.Decimal | calc.Date]() map[string]reflect.Value {
	all, t := map[string]reflect.Value{}, reflect.TypeFor[T]()
	for i := range t.NumMethod() {
		all[t.Method(i).Name] = t.Method(i).Func
	}
	return all
}

// Apply calls the method that package builtin names for a function. The result is unknown if an argument is.
func Apply(method string, args ...Value) Value {
	for _, arg := range args {
		if arg.Kind == Unknown {
			return Value{}
		}
	}
	function := methods[args[0].Kind][method]
	in := make([]reflect.Value, len(args))
	for i, arg := range args {
		in[i] = arg.as(function.Type().In(i))
	}
	switch result := function.Call(in)[0].Interface().(type) {
	case calc.Truth:
		return Value{Kind: Truth, Holds: result == calc.True}
	case calc.Text:
		return TextOf(string(result))
	case calc.Whole:
		return NumberOf(result.Number())
	case edifact.Decimal:
		return NumberOf(result)
	case calc.Date:
		return dateOf(result)
	}
	panic("the method " + method + " gives a type that predicates do not have")
}

func (v Value) as(parameter reflect.Type) reflect.Value {
	switch {
	case parameter.Kind() == reflect.String:
		return reflect.ValueOf(v.Text)
	case parameter.Kind() == reflect.Int:
		n, _ := v.Number.Int64() // the loader lets only small whole numbers stand here
		return reflect.ValueOf(int(n))
	case v.Kind == Text:
		return reflect.ValueOf(append(calc.Text{}, v.Text...))
	case v.Kind == Number:
		return reflect.ValueOf(v.Number)
	}
	return reflect.ValueOf(v.date)
}
