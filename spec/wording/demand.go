package wording

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

var be = both("be $1", "$1 sein")

// of words a predicate as a demand on the item at hand.
func (p *Phrase) of(e spec.Expr) words {
	var demand words
	switch e := e.(type) {
	case spec.And:
		if slices.ContainsFunc(e.Operands, func(operand spec.Expr) bool { return new(Phrase).of(operand) != suchThat(operand) }) {
			return join(p.ofAll(e.Operands), and)
		}
	case spec.Some:
		demand = ofSearch(e, true)
	case spec.Or:
		if call, ok := merged(e); ok {
			return p.of(call)
		}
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
		return suchThat(e)
	}
	return demand
}

func suchThat(e spec.Expr) words {
	return fill(both("be such that $1", "so sein, dass $1"), plain.clause(e, true))
}

// ofSearch words a search for the value at hand. It is empty for any other.
func ofSearch(e spec.Some, holds bool) words {
	pattern := pick(holds, both("match $1 of some $2", "mit $1 einer $2 übereinstimmen"), both("differ from $1 of every $2", "von $1 jeder $2 abweichen"))
	tests := []spec.Expr{e.Where}
	if all, ok := e.Where.(spec.And); ok {
		tests = withoutImplied(all.Operands)
	}
	for i, test := range tests {
		if part, ok := test.(spec.Some); ok && is[spec.Compare](part.Where) {
			test = part.Where
		}
		equal, ok := test.(spec.Compare)
		if !ok || equal.Op != "=" || !isAtHand(equal.Right) {
			continue
		}
		demand := fill(pattern, plain.noun(equal.Left), rangeName(e.Over, e.Among))
		if rest := slices.Delete(slices.Clone(tests), i, i+1); len(rest) > 0 {
			demand = fill(both("$1 in which $2", "$1, in der $2"), demand, plain.inRange().clauses(rest, true, true))
		}
		return demand
	}
	return words{}
}

func (p *Phrase) ofTest(e spec.Call) words {
	t := builtin.Named(e.Function)
	if t.Demands == (builtin.Words{}) || !isAtHand(e.Args[t.Subject]) {
		return words{}
	}
	args := make([]words, len(e.Args))
	for i, arg := range e.Args {
		if i != t.Subject {
			args[i] = p.placeholder(arg)
		}
	}
	return fill(fromTable(t.Demands), args...)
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
	case spec.Some:
		return ofSearch(e, false)
	case spec.In:
		if isAtHand(e.Operand) {
			return fill(both("be other than $1", "etwas anderes als $1 sein"), codes(e.Codes))
		}
	}
	return words{}
}

func (p *Phrase) ofComparison(e spec.Compare, holds bool) words {
	if search, ok := asSearch(e); ok {
		return ofSearch(search, holds)
	}
	switch left := e.Left.(type) {
	case spec.Ordinal:
		if limit, ok := e.Right.(spec.Literal); ok && holds && e.Op == "<=" {
			return pick(limit.Text == "1", both("occur only once", "auf ein Vorkommen beschränkt sein"),
				fill(both("occur at most $1 times", "auf $1 Vorkommen beschränkt sein"), literal(limit)))
		}
	case spec.Call:
		if f := builtin.Named(left.Function); f.Demands != (builtin.Words{}) && isAtHand(left.Args[f.Subject]) {
			return fill(fromTable(f.Demands), plain.noun(left.Args[0]), bound(e, holds, p.expected(e.Right)))
		}
		if right, ok := e.Right.(spec.Call); ok && holds && e.Op == "=" && right.Function == "day" && isAtHand(left) {
			return fill(both("fall on the same day as $1 ($2)", "auf denselben Tag fallen wie $1 ($2)"), plain.noun(right.Args[0]), p.placeholder(right))
		}
	}
	if right, ok := e.Right.(spec.Call); ok && holds && e.Op == "=" && is[spec.AtHand](e.Left) && right.Function == "day" && is[spec.AtHand](right.Args[0]) {
		return both("be at 00:00 German time", "auf 00:00 Uhr deutscher Zeit liegen")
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
			return fill(both("have the $1 $2", "als $1 den Wert $2 haben"), factName(operand.Fact), codes(e.Codes))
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
	case spec.Outer:
		return isAtHand(e.Operand)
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
		return plain.noun(e)
	case isFormula(e):
		return fill(same("$1 ($2: $3)"), p.placeholder(e), plain.noun(e), formula(e, p.placeholder))
	}
	return fill(same("$1 ($2)"), p.placeholder(e), plain.noun(e))
}

func isLiteral(e spec.Expr) bool { return is[spec.Literal](e) || is[worded](e) }

func is[T spec.Expr](e spec.Expr) bool {
	_, ok := e.(T)
	return ok
}

func (p *Phrase) placeholder(e spec.Expr) words {
	if isLiteral(e) {
		return plain.noun(e)
	}
	p.Values = append(p.Values, e)
	return same("{" + strconv.Itoa(len(p.Values)-1) + "}")
}
