package wording

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

// A relation words a comparison for numbers, for dates and for how often something occurs. Its opposite holds where it does not.
type relation struct {
	number, date, often words
	opposite            string
}

var relations = map[string]relation{
	"=":  {same("$1"), same("$1"), same("$1"), "!="},
	"!=": {both("other than $1", "ungleich $1"), both("other than $1", "ungleich $1"), both("other than $1", "nicht $1"), "="},
	"<":  {both("less than $1", "kleiner als $1"), both("before $1", "früher als $1"), both("less than $1", "weniger als $1"), ">="},
	"<=": {both("at most $1", "höchstens $1"), both("no later than $1", "spätestens $1"), both("at most $1", "höchstens $1"), ">"},
	">":  {both("more than $1", "größer als $1"), both("after $1", "später als $1"), both("more than $1", "mehr als $1"), "<="},
	">=": {both("at least $1", "mindestens $1"), both("no earlier than $1", "frühestens $1"), both("at least $1", "mindestens $1"), "<"},
}

func relationOf(e spec.Compare, holds bool) relation {
	return pick(holds, relations[e.Op], relations[relations[e.Op].opposite])
}

// bound words the right side of a comparison with its relation, such as "at most 2".
func bound(e spec.Compare, holds bool, right words) words {
	r := relationOf(e, holds)
	return fill(pick(e.Left.Type() == spec.Date, r.date, r.number), right)
}

var itIs = both("$1 is $2", "$1 $2 ist")

// clause words a predicate, or its opposite, with the German verb last.
func (v Voice) clause(e spec.Expr, holds bool) words {
	if v.Element != nil {
		return v.bareClause(e, holds)
	}
	return withSubject(v.bareClause(e, holds))
}

func (v Voice) bareClause(e spec.Expr, holds bool) words {
	switch e := e.(type) {
	case spec.Not:
		return v.clause(e.Operand, !holds)
	case spec.And:
		return v.clauses(e.Operands, holds, holds)
	case spec.Or:
		if call, ok := merged(e); ok {
			return v.clause(call, holds)
		}
		return v.clauses(e.Operands, holds, !holds)
	case spec.Outer:
		return fill(both("here $1", "hier $1"), v.clause(e.Operand, holds))
	case spec.Call:
		function := builtin.Named(e.Function)
		return fill(fromTable(pick(holds, function.Says, function.Denies)), v.nounsOf(e.Args)...)
	case spec.Compare:
		if e.Within != nil {
			pattern := pick(holds, both("$1 equals $2 within $3", "$1 bis auf $3 gleich $2 ist"), both("$1 differs from $2 by more than $3", "$1 um mehr als $3 von $2 abweicht"))
			return fill(pattern, v.noun(e.Left), v.noun(e.Right), literal(*e.Within))
		}
		if search, ok := asSearch(e); ok {
			return v.someClause(search, holds)
		}
		if v.joining && e.Op == "=" && holds && !isLiteral(e.Right) {
			if outer, ok := e.Right.(spec.Outer); ok && v.noun(outer.Operand) == v.noun(e.Left) {
				return fill(both("$1 is the same as here", "$1 wie hier lautet"), v.noun(e.Left))
			}
			return fill(both("$1 equals $2", "$1 mit $2 übereinstimmt"), v.noun(e.Left), v.noun(e.Right))
		}
		if count, ok := e.Left.(spec.Sum); ok && countsAll(count) && isLiteral(e.Right) && v.Element == nil {
			return fill(both("$1 occurs $2", "$1 $2 vorkommt"), nodeNoun(count.Over.Target()), soOften(e, holds))
		}
		return fill(itIs, v.noun(e.Left), bound(e, holds, v.noun(e.Right)))
	case spec.In:
		return fill(pick(holds, itIs, both("$1 is not $2", "$1 nicht $2 ist")), v.noun(e.Operand), codes(e.Codes))
	case spec.Exists:
		return presence(e.Ref, holds)
	case spec.Some:
		return v.someClause(e, holds)
	}
	return pick(holds, v.positive(e), fill(notTrue, v.positive(e)))
}

// asSearch returns the search that a test for a count by keys above 0 stands for.
func asSearch(e spec.Compare) (spec.Some, bool) {
	count, ok := e.Left.(spec.Sum)
	if !ok || count.Term != nil || e.Op != ">" || e.Right.String() != "0" || len(count.Keys) == 0 {
		return spec.Some{}, false
	}
	var tests []spec.Expr
	for _, key := range count.Keys {
		tests = append(tests, spec.Compare{Op: "=", Left: key.Inner, Right: key.Outer})
	}
	if count.Where != nil {
		tests = append(tests, count.Where)
	}
	return spec.Some{Over: count.Over, Among: count.Among, Where: spec.And{Operands: tests}}, true
}

func countsAll(e spec.Sum) bool {
	return e.Term == nil && e.Where == nil && e.Keys == nil && e.Among.Self == nil
}

// soOften words the bound of a count, such as "more than once".
func soOften(e spec.Compare, holds bool) words {
	count := pick(e.Right.String() == "1", both("once", "einmal"), fill(both("$1 times", "$1-mal"), plain.noun(e.Right)))
	return fill(relationOf(e, holds).often, count)
}

var notTrue = both("it is not true that $1", "nicht gilt, dass $1")

// positive words the predicates that have no opposite of their own.
func (v Voice) positive(e spec.Expr) words {
	if e, ok := e.(spec.Other); ok {
		switch e.Asks {
		case spec.Found:
			return fill(both("the $1 is known", "$1 bekannt ist"), lookupName(e.Lookup))
		case spec.FirstMention:
			return fill(both("the $1 has not been named before", "$1 zuvor nicht genannt wurde"), lookupName(e.Lookup))
		}
		return fill(both("$2 occurs in the $1", "$2 in $1 vorkommt"), lookupName(e.Lookup), v.noun(e.Value))
	}
	return same(e.String())
}

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

func (v Voice) clauses(operands []spec.Expr, holds, all bool) words {
	if holds && all && v.joining {
		operands = withoutImplied(operands)
	}
	if len(operands) == 1 {
		return v.clause(operands[0], holds)
	}
	parts := make([]words, len(operands))
	for i, operand := range operands {
		parts[i] = v.clause(operand, holds)
		switch operand.(type) {
		case spec.And, spec.Or:
			parts[i] = bracketed(parts[i])
		}
	}
	return join(parts, pick(all, and, or))
}

// withoutImplied drops the tests for a value's presence where another test compares it.
func withoutImplied(tests []spec.Expr) []spec.Expr {
	return slices.DeleteFunc(slices.Clone(tests), func(test spec.Expr) bool {
		given, ok := test.(spec.Exists)
		return ok && slices.ContainsFunc(tests, func(other spec.Expr) bool {
			return is[spec.Compare](other) && slices.ContainsFunc(spec.Reads(other), func(ref spec.Ref) bool { return ref.String() == given.Ref.String() })
		})
	})
}

func presence(ref spec.Ref, holds bool) words {
	name := nodeNoun(ref.Target())
	if ref.Element != nil {
		name = elementNoun(ref.Element)
	}
	return fill(pick(holds, both("$1 is given", "$1 vorhanden ist"), both("$1 is absent", "$1 fehlt")), name)
}

func (v Voice) someClause(e spec.Some, holds bool) words {
	in, isIn := e.Where.(spec.In)
	exists, isExists := e.Where.(spec.Exists)
	target := rangeName(e.Over, e.Among)
	switch {
	case e.Among.Self != nil && e.Where == nil:
		return fill(pick(holds, both("there is some $1", "es neben einer $1 steht"), both("there is no $1", "es neben keiner $1 steht")), target)
	case e.Among.Self != nil:
	case isExists:
		return presence(exists.Ref, holds)
	case e.Where == nil:
		return presence(e.Over, holds)
	case isIn:
		somewhere, nowhere := both("$1 is $2 at least once", "$1 mindestens einmal $2 ist"), both("$1 is never $2", "$1 nie $2 ist")
		return fill(pick(holds, somewhere, nowhere), v.noun(in.Operand), codes(in.Codes))
	}
	v = v.inRange()
	if inner, ok := e.Where.(spec.Not); ok && !holds {
		return fill(both("in every $1 $2", "in jeder $1 $2"), target, v.clause(inner.Operand, true))
	}
	if is[spec.Compare](e.Where) && holds && e.Among.Self == nil && !e.Over.Target().IsGroup() {
		return fill(both("$1 at least once", "mindestens einmal $1"), v.clause(e.Where, true))
	}
	pattern := pick(holds, both("there is some $1 in which $2", "in einer $1 $2"), both("there is no $1 in which $2", "in keiner $1 $2"))
	return fill(pattern, target, v.clause(e.Where, true))
}

// Label returns the short name of a node: the last step of its path, such as MOA+12 or SG1+MS.
func Label(node *spec.Node) string {
	if node.Parent == nil {
		return "the message"
	}
	return node.Path[strings.LastIndex(node.Path, "/")+1:]
}

// merged returns one call for alternatives that apply one test to one text, with their patterns listed in it.
func merged(e spec.Or) (spec.Call, bool) {
	first, _ := e.Operands[0].(spec.Call)
	var patterns []string
	for _, operand := range e.Operands {
		call, _ := operand.(spec.Call)
		if !builtin.Named(call.Function).Repeats || call.Function != first.Function || call.Args[0].String() != first.Args[0].String() {
			return spec.Call{}, false
		}
		patterns = append(patterns, call.Args[1].(spec.Literal).Text)
	}
	first.Args = []spec.Expr{first.Args[0], worded{Expr: first.Args[1], words: codes(patterns)}}
	return first, true
}

// worded is a value whose words are known.
type worded struct {
	spec.Expr
	words words
}
