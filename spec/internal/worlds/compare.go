package worlds

import (
	"math"
	"strconv"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

const secondsPerDay = 24 * 60 * 60

// mirrored holds the operators that say the same with their sides swapped.
var mirrored = map[string]string{"=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<="}

const noLeast = math.MinInt

// compare returns the worlds in which a comparison holds. All comparisons of one value with constants share a variable,
// and so do all comparisons of the same two values.
func (j *Judge) compare(sc *scope, c spec.Compare) *sets.Set {
	left, op, right := c.Left, c.Op, c.Right
	_, leftIsConstant := constant(left)
	_, rightIsConstant := constant(right)
	if leftIsConstant || !rightIsConstant && j.name(sc, left) > j.name(sc, right) {
		left, op, right = right, mirrored[op], left
	}
	limit, isConstant := constant(right)
	switch {
	case c.Within != nil || left.Type() == spec.Text:
		return j.holds(j.opaque(sc, c))
	case !isConstant:
		v := j.declare(variable{
			name: j.name(sc, left) + " against " + j.name(sc, right), kind: relation, kin: kinOf(left),
			words: j.noun(sc, left), otherWords: j.noun(sc, right),
		})
		return j.Where(v.name, spanOf(op, unit(0)))
	}

	// equal is the span of the values that count as the limit itself.
	equal := sets.Span{From: sets.Cut{At: limit}, To: sets.Cut{At: limit, Above: true}}
	if day, ok := left.(spec.Call); ok && day.Function == "day" && math.Mod(limit, secondsPerDay) == 0 {
		left, equal.To = day.Args[0], sets.Cut{At: limit + secondsPerDay}
	}
	v := j.quantity(sc, left)
	if v.kind == whole {
		equal = sets.Span{From: sets.Cut{At: math.Ceil(limit)}, To: sets.Cut{At: math.Floor(limit) + 1}}
	}
	return j.Where(v.name, spanOf(op, equal))
}

func spanOf(op string, equal sets.Span) sets.Span {
	switch op {
	case "<":
		return sets.Span{From: sets.Lowest, To: equal.From}
	case "<=":
		return sets.Span{From: sets.Lowest, To: equal.To}
	case ">":
		return sets.Span{From: equal.To, To: sets.Highest}
	case ">=":
		return sets.Span{From: equal.From, To: sets.Highest}
	}
	return equal
}

// constant returns the place on the line of a literal number or date.
func constant(e spec.Expr) (float64, bool) {
	switch e := e.(type) {
	case spec.Negate:
		value, ok := constant(e.Operand)
		return -value, ok
	case spec.Literal:
		if e.Of == spec.Date {
			return float64(e.Time.Unix()), true
		}
		value, err := strconv.ParseFloat(e.Text, 64)
		return value, e.Of == spec.Number && err == nil
	}
	return 0, false
}

// quantity returns the variable of a number or date.
func (j *Judge) quantity(sc *scope, e spec.Expr) *variable {
	v := variable{name: j.name(sc, e) + " quantity", kind: number, words: j.noun(sc, e), kin: kinOf(e)}
	if e.Type() == spec.Date {
		v.kind = date
	}
	if at, element := j.read(sc, e); element != nil {
		v.at, v.element = at, j.commonElement(element)
		if element == j.book.Spec.Date && v.kind == date && !j.book.Since.IsZero() {
			v.law = j.atLeast(&v, int(j.book.Since.Unix()))
		}
	}
	if least, ok := leastWhole(e); ok {
		if v.kind = whole; least != noLeast {
			v.law = j.atLeast(&v, least)
		}
	}
	return j.declare(v)
}

// The kins of variables that stand for dates and for numbers.
const (
	dates   = "dates"
	numbers = "numbers"
)

func kinOf(e spec.Expr) string {
	if e.Type() == spec.Date {
		return dates
	}
	return numbers
}

// leastWhole reports whether an expression gives whole numbers only, and the least of them.
func leastWhole(e spec.Expr) (int, bool) {
	switch e := e.(type) {
	case spec.Ordinal:
		return 1, true
	case spec.Sum:
		return 0, e.Term == nil
	case spec.Call:
		function := builtin.Named(e.Function)
		switch {
		case e.Function == "message":
			return 1, true
		case function.Natural:
			return 0, true
		}
		return noLeast, function.Whole
	case spec.Outer:
		return leastWhole(e.Operand)
	}
	return 0, false
}
