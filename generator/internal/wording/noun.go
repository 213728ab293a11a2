package wording

import (
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

// nouns words the functions that yield a value, with their arguments as $1 and $2.
var nouns = map[string]words{
	"abs":      both("$1 without its sign", "$1 ohne Vorzeichen"),
	"decimals": both("the count of decimals of $1", "die Zahl der Nachkommastellen von $1"),
	"length":   both("the length of $1", "die Länge von $1"),
	"zone":     both("the zone of $1", "die Zone von $1"),
	"clock":    both("the time of $1", "die Uhrzeit von $1"),
	"year":     both("the year of $1", "das Jahr von $1"),
	"workdays": both("the count of working days from $1 to $2", "die Zahl der Werktage von $1 bis $2"),
	"cluster":  both("the cluster of $2", "das Cluster von $2"),
	"sender":   both("the sender in UNB", "der Absender im UNB"),
	"receiver": both("the receiver in UNB", "der Empfänger im UNB"),
	"message":  both("the message's place in the file", "die Stelle der Nachricht in der Datei"),
}

var signs = map[string]string{"+": " + ", "-": " − ", "*": " × "}

// noun names a value.
func noun(e spec.Expr) words { return formula(e, plainNoun) }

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

func plainNoun(e spec.Expr) words {
	switch e := e.(type) {
	case spec.Literal:
		return literal(e)
	case spec.AtHand:
		return both("the value", "der Wert")
	case spec.Value:
		return elementNoun(e.Ref.Element)
	case spec.Negate:
		return fill(both("$1 with its sign reversed", "$1 mit umgekehrtem Vorzeichen"), noun(e.Operand))
	case spec.Ordinal:
		return fill(both("the running number of the $1", "die laufende Nummer von $1"), quoted(Name(e.Node.Names, e.Node.Name)))
	case spec.Sum:
		return sumNoun(e)
	case spec.Ask:
		return fill(both("the $1 of $2", "$1 zu $2"), Name(spec.Names{Words: e.Fact.Words}, e.Fact.Name), noun(e.Subject))
	case spec.Other:
		return fill(both("the one in the $1", "der Wert aus $1"), lookupName(e.Lookup))
	case spec.Call:
		if pattern, known := nouns[e.Function]; known {
			return fill(pattern, nounsOf(e.Args)...)
		}
		return noun(e.Args[0]) // a conversion, a default or a cut to the day, which the reader need not know of
	}
	return same(e.String())
}

func nounsOf(exprs []spec.Expr) []words {
	all := make([]words, len(exprs))
	for i, e := range exprs {
		all[i] = noun(e)
	}
	return all
}

func literal(e spec.Literal) words {
	switch {
	case e.Of != spec.Date:
		return same(e.Text)
	case e.Time.Hour() == 0 && e.Time.Minute() == 0:
		return both(e.Time.Format(time.DateOnly), e.Time.Format("02.01.2006"))
	}
	return both(e.Time.Format("2006-01-02 15:04"), e.Time.Format("02.01.2006 15:04"))
}

// elementName returns an element's name. BDEW's own are too general to stand without their segment.
func elementName(e *spec.Element) words {
	place := e.Segment.Label + " " + e.ID
	name := quoted(Name(e.Names, e.Name))
	if e.Names.English == "" {
		name.English = place
	}
	if e.Names.German == "" {
		name.German += " (" + place + ")"
	}
	return name
}

func quoted(name words) words { return fill(both("$1", "„$1“"), name) }

func elementNoun(e *spec.Element) words {
	if e.Names.English == "" {
		return elementName(e)
	}
	return fill(both("the $1", "$1"), elementName(e))
}

func nodeNoun(n *spec.Node) words {
	return fill(both("the $1 ($2)", "$1 ($2)"), quoted(Name(n.Names, n.Name)), same(n.Opener().Label))
}

func lookupName(lookup *spec.Lookup) words {
	return quoted(Name(spec.Names{Words: lookup.Words}, lookup.Name))
}

func sumNoun(e spec.Sum) words {
	sum := fill(both("the count of $1", "die Anzahl von $1"), same(e.Over.Target().Label))
	if term, ok := e.Term.(spec.Value); ok {
		sum = fill(both("the sum of every $1", "die Summe aller Werte für $1"), elementName(term.Ref.Element))
	}
	var keys []words
	for _, key := range e.Keys {
		if value, ok := key.Inner.(spec.Value); ok {
			keys = append(keys, elementName(value.Ref.Element))
		}
	}
	if keys != nil {
		sum = fill(both("$1 with the same $2", "$1 mit gleichem Wert für $2"), sum, join(keys, and))
	}
	if e.Where != nil {
		sum = fill(both("$1 where $2", "$1, wo $2,"), sum, clause(e.Where, true))
	}
	return sum
}
