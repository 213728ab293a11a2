package wording

import "github.com/ahbgen/ahbgen/spec"

// A relation words a comparison for numbers and for dates. Its opposite holds where it does not.
type relation struct {
	number, date words
	opposite     string
}

var relations = map[string]relation{
	"=":  {same("$1"), same("$1"), "!="},
	"!=": {both("other than $1", "ungleich $1"), both("other than $1", "ungleich $1"), "="},
	"<":  {both("less than $1", "kleiner als $1"), both("before $1", "früher als $1"), ">="},
	"<=": {both("at most $1", "höchstens $1"), both("no later than $1", "spätestens $1"), ">"},
	">":  {both("more than $1", "größer als $1"), both("after $1", "später als $1"), "<="},
	">=": {both("at least $1", "mindestens $1"), both("no earlier than $1", "frühestens $1"), "<"},
}

// bound words the right side of a comparison with its relation, such as "at most 2".
func bound(e spec.Compare, holds bool, right words) words {
	r := relations[e.Op]
	if !holds {
		r = relations[r.opposite]
	}
	if e.Left.Type() == spec.Date {
		return fill(r.date, right)
	}
	return fill(r.number, right)
}

// A test words a function that yields a truth, with its arguments as $1 and $2: as a clause, and as a demand on its subject.
type test struct {
	clause, demand words
	subject        int
}

var tests = map[string]test{
	"contains":   {both("$1 contains $2", "$1 $2 enthält"), both("contain $2", "$2 enthalten"), 0},
	"starts":     {both("$1 starts with $2", "$1 mit $2 beginnt"), both("start with $2", "mit $2 beginnen"), 0},
	"shape":      {both("$1 has the shape $2", "$1 die Form $2 hat"), both("have the shape $2", "die Form $2 haben"), 0},
	"checkdigit": {both("$1 has the right check digit", "$1 die richtige Prüfziffer hat"), both("end with the right check digit", "auf die richtige Prüfziffer enden"), 0},
	"gs1":        {both("$1 has the right GS1 check digit", "$1 die richtige GS1-Prüfziffer hat"), both("end with the right GS1 check digit", "auf die richtige GS1-Prüfziffer enden"), 0},
	"summer":     {both("$1 lies in summer time", "$1 in der Sommerzeit liegt"), both("lie in summer time", "in der Sommerzeit liegen"), 0},
	"leap":       {both("the time from $1 to $2 touches a leap year", "die Zeit von $1 bis $2 ein Schaltjahr berührt"), words{}, 0},
	"listed":     {both("$2 is part of $1", "$2 zu $1 gehört"), both("be one of the known codes of $1", "einer der bekannten Codes aus $1 sein"), 1},
	"closed":     {both("all codes of $1 are known", "alle Codes aus $1 bekannt sind"), words{}, 0},
}

var itIs = both("$1 is $2", "$1 $2 ist")

// clause words a predicate, or its opposite, with the German verb last.
func clause(e spec.Expr, holds bool) words {
	switch e := e.(type) {
	case spec.Not:
		return clause(e.Operand, !holds)
	case spec.And:
		return clauses(e.Operands, holds, holds)
	case spec.Or:
		return clauses(e.Operands, holds, !holds)
	case spec.Compare:
		return fill(itIs, noun(e.Left), bound(e, holds, noun(e.Right)))
	case spec.In:
		return fill(pick(holds, itIs, both("$1 is not $2", "$1 nicht $2 ist")), noun(e.Operand), codes(e.Codes))
	case spec.Exists:
		return presence(e.Ref, holds)
	case spec.Some:
		return someClause(e, holds)
	}
	return pick(holds, positive(e), fill(notTrue, positive(e)))
}

var notTrue = both("it is not true that $1", "nicht gilt, dass $1")

// positive words the predicates that have no opposite of their own.
func positive(e spec.Expr) words {
	switch e := e.(type) {
	case spec.Call:
		return fill(tests[e.Function].clause, nounsOf(e.Args)...)
	case spec.Other:
		switch e.Asks {
		case spec.Found:
			return fill(both("the $1 is known", "$1 bekannt ist"), lookupName(e.Lookup))
		case spec.FirstMention:
			return fill(both("the $1 has not been named before", "$1 zuvor nicht genannt wurde"), lookupName(e.Lookup))
		}
		return fill(both("$2 occurs in the $1", "$2 in $1 vorkommt"), lookupName(e.Lookup), noun(e.Value))
	}
	return same(e.String())
}

func pick(first bool, a, b words) words {
	if first {
		return a
	}
	return b
}

func clauses(operands []spec.Expr, holds, all bool) words {
	parts := make([]words, len(operands))
	for i, operand := range operands {
		parts[i] = clause(operand, holds)
		switch operand.(type) {
		case spec.And, spec.Or:
			parts[i] = bracketed(parts[i])
		}
	}
	return join(parts, pick(all, and, or))
}

func presence(ref spec.Ref, holds bool) words {
	name := nodeNoun(ref.Target())
	if ref.Element != nil {
		name = elementNoun(ref.Element)
	}
	return fill(pick(holds, both("$1 is given", "$1 angegeben ist"), both("$1 is absent", "$1 fehlt")), name)
}

func someClause(e spec.Some, holds bool) words {
	in, isIn := e.Where.(spec.In)
	exists, isExists := e.Where.(spec.Exists)
	switch {
	case isExists:
		return presence(exists.Ref, holds)
	case e.Where == nil:
		return presence(e.Over, holds)
	case isIn:
		somewhere, nowhere := both("$1 is $2 somewhere", "$1 irgendwo $2 ist"), both("$1 is nowhere $2", "$1 nirgends $2 ist")
		return fill(pick(holds, somewhere, nowhere), noun(in.Operand), codes(in.Codes))
	}
	pattern := pick(holds, both("in some $1 $2", "in einem $1 $2"), both("there is no $1 in which $2", "in keinem $1 $2"))
	return fill(pattern, same(e.Over.Target().Label), clause(e.Where, true))
}
