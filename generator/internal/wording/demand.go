package wording

import (
	"strconv"

	"github.com/ahbgen/ahbgen/spec"
)

var be = both("be $1", "$1 sein")

// measures words a comparison of a function of the value, with the bound as $1 and the function's first argument as $2.
var measures = map[string]words{
	"decimals": both("have $1 decimals", "mit $1 Nachkommastellen angegeben sein"),
	"length":   both("have $1 characters", "aus $1 Zeichen bestehen"),
	"zone":     both("have the zone $1", "die Zone $1 haben"),
	"clock":    both("have the time $1", "die Uhrzeit $1 haben"),
	"year":     both("lie in a year that is $1", "in einem Jahr liegen, das $1 ist"),
	"workdays": both("lie $1 working days after $2", "$1 Werktage nach $2 liegen"),
}

// of words a predicate as a demand on the item at hand.
func (p *Phrase) of(e spec.Expr) words {
	var demand words
	switch e := e.(type) {
	case spec.And:
		return join(p.ofAll(e.Operands), and)
	case spec.Or:
		return join(p.ofAll(e.Operands), or)
	case spec.Not:
		demand = p.ofOpposite(e.Operand)
	case spec.Compare:
		demand = p.ofComparison(e, true)
	case spec.In:
		demand = p.ofCodes(e)
	case spec.Call:
		demand = p.ofTest(e)
	}
	if demand == (words{}) {
		return fill(both("be such that $1", "so sein, dass $1"), clause(e, true))
	}
	return demand
}

func (p *Phrase) ofTest(e spec.Call) words {
	t := tests[e.Function]
	if t.demand == (words{}) || !isAtHand(e.Args[t.subject]) {
		return words{}
	}
	args := make([]words, len(e.Args))
	for i, arg := range e.Args {
		if i != t.subject {
			args[i] = p.placeholder(arg)
		}
	}
	return fill(t.demand, args...)
}

func (p *Phrase) ofAll(operands []spec.Expr) []words {
	all := make([]words, len(operands))
	for i, operand := range operands {
		all[i] = p.of(operand)
	}
	return all
}

func (p *Phrase) ofOpposite(e spec.Expr) words {
	switch e := e.(type) {
	case spec.Compare:
		return p.ofComparison(e, false)
	case spec.In:
		if isAtHand(e.Operand) {
			return fill(both("be other than $1", "etwas anderes als $1 sein"), codes(e.Codes))
		}
	}
	return words{}
}

func (p *Phrase) ofComparison(e spec.Compare, holds bool) words {
	switch left := e.Left.(type) {
	case spec.Ordinal:
		if limit, ok := e.Right.(spec.Literal); ok && holds && e.Op == "<=" {
			return pick(limit.Text == "1", both("occur only once", "auf ein Vorkommen beschränkt sein"),
				fill(both("occur at most $1 times", "auf $1 Vorkommen beschränkt sein"), literal(limit)))
		}
	case spec.Call:
		if pattern, known := measures[left.Function]; known && isAtHand(left.Args[len(left.Args)-1]) {
			return fill(pattern, bound(e, holds, p.expected(e.Right)), noun(left.Args[0]))
		}
		if right, ok := e.Right.(spec.Call); ok && holds && e.Op == "=" && right.Function == "day" && isAtHand(left) {
			return fill(both("fall on the same day as $1 ($2)", "auf denselben Tag fallen wie $1 ($2)"), noun(right.Args[0]), p.placeholder(right))
		}
	}
	if isAtHand(e.Left) {
		return fill(be, bound(e, holds, p.expected(e.Right)))
	}
	return words{}
}

func (p *Phrase) ofCodes(e spec.In) words {
	switch operand := e.Operand.(type) {
	case spec.Ask:
		if isAtHand(operand.Subject) {
			return fill(both("have the $1 $2", "$1 $2 haben"), Name(spec.Names{Words: operand.Fact.Words}, operand.Fact.Name), codes(e.Codes))
		}
	case spec.Call:
		if operand.Function == "cluster" && isAtHand(operand.Args[1]) {
			pattern := both("be in the cluster $1 of $2", "im Cluster $1 von $2 stehen")
			return fill(pattern, codes(e.Codes), p.placeholder(operand.Args[0]))
		}
	}
	if isAtHand(e.Operand) {
		return fill(be, codes(e.Codes))
	}
	return words{}
}

// isAtHand reports whether an expression is the value at hand, perhaps in another form.
func isAtHand(e spec.Expr) bool {
	switch e := e.(type) {
	case spec.AtHand:
		return true
	case spec.Call:
		switch e.Function {
		case "text", "number", "trimmed", "day":
			return isAtHand(e.Args[0])
		}
	}
	return false
}

// expected gives the value that is due in the message at hand, with its name and, for a formula, the calculation.
func (p *Phrase) expected(e spec.Expr) words {
	switch {
	case isLiteral(e):
		return noun(e)
	case isFormula(e):
		return fill(same("$1 ($2: $3)"), p.placeholder(e), noun(e), formula(e, p.placeholder))
	}
	return fill(same("$1 ($2)"), p.placeholder(e), noun(e))
}

func isLiteral(e spec.Expr) bool {
	_, ok := e.(spec.Literal)
	return ok
}

func (p *Phrase) placeholder(e spec.Expr) words {
	if isLiteral(e) {
		return noun(e)
	}
	p.Values = append(p.Values, e)
	return same("{" + strconv.Itoa(len(p.Values)-1) + "}")
}
