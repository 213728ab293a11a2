package wording

import (
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

var signs = map[string]string{"+": " + ", "-": " − ", "*": " × "}

// noun names a value.
func (v Voice) noun(e spec.Expr) words { return formula(e, v.plainNoun) }

// formula words arithmetic, and leaves its operands to the given function.
func formula(e spec.Expr, operand func(spec.Expr) words) words {
	switch e := e.(type) {
	case spec.Arithmetic:
		left, right := formula(e.Left, operand), formula(e.Right, operand)
		if e.Op == "*" && isSum(e.Left) {
			left = bracketed(left)
		}
		if e.Op != "+" && isSum(e.Right) {
			right = bracketed(right)
		}
		return fill(same("$1"+signs[e.Op]+"$2"), left, right)
	case spec.Call:
		switch e.Function {
		case "round":
			return formula(e.Args[0], operand)
		case "divide":
			dividend, divisor := formula(e.Args[0], operand), formula(e.Args[1], operand)
			if isSum(e.Args[0]) {
				dividend = bracketed(dividend)
			}
			if isFormula(e.Args[1]) {
				divisor = bracketed(divisor)
			}
			return fill(same("$1 ÷ $2"), dividend, divisor)
		}
	}
	return operand(e)
}

func isSum(e spec.Expr) bool {
	if call, ok := e.(spec.Call); ok && call.Function == "round" {
		return isSum(call.Args[0])
	}
	arithmetic, ok := e.(spec.Arithmetic)
	return ok && arithmetic.Op != "*"
}

func isFormula(e spec.Expr) bool {
	switch e := e.(type) {
	case spec.Arithmetic:
		return true
	case spec.Call:
		return e.Function == "divide" || e.Function == "round" && isFormula(e.Args[0])
	}
	return false
}

func bracketed(w words) words { return fill(same("($1)"), w) }

func (v Voice) plainNoun(e spec.Expr) words {
	switch e := e.(type) {
	case spec.Literal:
		return literal(e)
	case worded:
		return e.words
	case spec.AtHand:
		if v.AtHand != nil {
			return v.value(v.AtHand)
		}
		return both("the value", "der Wert")
	case spec.Value:
		return v.value(e.Ref.Element)
	case spec.Outer:
		return fill(both("$1 here", "$1 hier"), v.noun(e.Operand))
	case spec.Pick:
		return v.pickNoun(e)
	case spec.Negate:
		return fill(both("$1 with its sign reversed", "$1 mit umgekehrtem Vorzeichen"), v.noun(e.Operand))
	case spec.Ordinal:
		return fill(both("the running number of the $1", "die laufende Nummer von $1"), quoted(NodeName(e.Node)))
	case spec.Sum:
		return v.sumNoun(e)
	case spec.Ask:
		return fill(both("the $1 of $2", "die Angabe $1 zu $2"), factName(e.Fact), v.noun(e.Subject))
	case spec.Other:
		return fill(both("the one in the $1", "der Wert aus $1"), lookupName(e.Lookup))
	case spec.Call:
		if pattern := fromTable(builtin.Named(e.Function).Says); pattern != (words{}) {
			return fill(pattern, v.nounsOf(e.Args)...)
		}
		return v.noun(e.Args[0]) // a conversion, a default or a cut to the day, which the reader need not know of
	}
	return same(e.String())
}

func (v Voice) nounsOf(exprs []spec.Expr) []words {
	all := make([]words, len(exprs))
	for i, e := range exprs {
		all[i] = v.noun(e)
	}
	return all
}

func literal(e spec.Literal) words {
	switch {
	case e.Of == spec.Number:
		return both(e.Text, strings.Replace(e.Text, ".", ",", 1))
	case e.Of != spec.Date:
		return same(e.Text)
	case e.Time.Hour() == 0 && e.Time.Minute() == 0:
		return both(e.Time.Format(time.DateOnly), e.Time.Format("02.01.2006"))
	}
	return both(e.Time.Format("2006-01-02 15:04"), e.Time.Format("02.01.2006 15:04 Uhr"))
}

func (v Voice) sumNoun(e spec.Sum) words {
	sum := fill(both("the count of every $1", "die Zahl der Vorkommen einer $1"), rangeName(e.Over, e.Among))
	if term, ok := e.Term.(spec.Value); ok && e.Among.Self == nil {
		sum = fill(both("the sum of every $1", "die Summe aller Werte für $1"), elementName(term.Ref.Element))
	} else if e.Term != nil {
		sum = fill(both("the sum of $1 in every $2", "die Summe über $1 in jeder $2"), v.noun(e.Term), rangeName(e.Over, e.Among))
	}
	return v.narrowed(sum, e)
}

var choices = map[spec.Choice]words{
	spec.Least:    both("the least value of $1", "der kleinste Wert für $1"),
	spec.Greatest: both("the greatest value of $1", "der größte Wert für $1"),
	spec.Previous: same("$1"),
}

func (v Voice) pickNoun(e spec.Pick) words {
	var ranges []words
	for _, from := range e.From {
		ranges = append(ranges, rangeName(from.Over, pick(e.Which == spec.Previous, spec.Among{}, from.Among)))
	}
	first := e.From[0]
	name := fill(choices[e.Which], v.noun(first.Term))
	if e.Which == spec.Previous || first.Among.Self != nil || first.Over.Target().IsGroup() {
		name = fill(pick(e.Which == spec.Previous, both("$1 in the previous $2", "$1 in der vorigen $2"), both("$1 in any $2", "$1 in einer $2")), name, join(ranges, or))
	}
	if is[spec.Exists](first.Where) { // that the value is there goes without saying
		first.Where = nil
	}
	return v.narrowed(name, first)
}

// narrowed adds to a noun which of the repeats it is about.
func (v Voice) narrowed(name words, e spec.Sum) words {
	var keys []words
	for _, key := range e.Keys {
		if value, ok := key.Inner.(spec.Value); ok {
			keys = append(keys, elementName(value.Ref.Element))
		} else {
			keys = append(keys, v.noun(key.Inner))
		}
	}
	if keys != nil {
		name = fill(both("$1 with the same $2", "$1 mit gleichem Wert für $2"), name, join(keys, and))
	}
	if e.Where != nil {
		name = fill(both("$1 where $2", "$1, wo $2,"), name, v.inRange().clause(e.Where, true))
	}
	return name
}
