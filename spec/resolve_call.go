package spec

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/suggest"
)

// A signature describes a built-in function.
type signature struct {
	form       string // as errors show it
	parameters []Type
	result     Type
}

var functions = map[string]signature{
	"sum":        {"sum(PATH)", []Type{Number}, Number},
	"count":      {"count(PATH)", []Type{Number}, Number},
	"ordinal":    {"ordinal(PATH) or ordinal()", []Type{Number}, Number},
	"round":      {"round(number, places)", []Type{Number, Number}, Number},
	"abs":        {"abs(number)", []Type{Number}, Number},
	"otherwise":  {"otherwise(PATH, number)", []Type{Number, Number}, Number},
	"decimals":   {"decimals(number)", []Type{Number}, Number},
	"trimmed":    {"trimmed(number)", []Type{Number}, Number},
	"text":       {"text(PATH)", []Type{Text}, Text},
	"number":     {"number(text)", []Type{Text}, Number},
	"length":     {"length(text)", []Type{Text}, Number},
	"contains":   {`contains(text, "part")`, []Type{Text, Text}, Truth},
	"starts":     {`starts(text, "part")`, []Type{Text, Text}, Truth},
	"shape":      {`shape(text, "mask")`, []Type{Text, Text}, Truth},
	"checkdigit": {"checkdigit(text)", []Type{Text}, Truth},
	"gs1":        {"gs1(text)", []Type{Text}, Truth},
	"zone":       {"zone(date)", []Type{Date}, Number},
	"clock":      {"clock(date)", []Type{Date}, Number},
	"summer":     {"summer(date)", []Type{Date}, Truth},
	"day":        {"day(date)", []Type{Date}, Date},
	"year":       {"year(date)", []Type{Date}, Number},
	"workdays":   {"workdays(from, to)", []Type{Date, Date}, Number},
	"leap":       {"leap(from, to)", []Type{Date, Date}, Truth},
	"listed":     {"listed(list, code)", []Type{Text, Text}, Truth},
	"closed":     {"closed(list)", []Type{Text}, Truth},
	"cluster":    {"cluster(list, code)", []Type{Text, Text}, Text},
	"sender":     {"sender()", nil, Text},
	"receiver":   {"receiver()", nil, Text},
	"message":    {"message()", nil, Number},
	"found":      {"found(LOOKUP)", []Type{Text}, Truth},
	"first":      {"first(LOOKUP)", []Type{Text}, Truth},
}

// maxPlaces bounds the places of round.
const maxPlaces = 18

func (r *resolver) call(s syntax) Expr {
	function, known := functions[s.Text]
	switch {
	case !known:
		return r.fail(s, "there is no function %q%s", s.Text, suggest.Hint(s.Text, slices.Sorted(maps.Keys(functions))))
	case s.Text == "ordinal" && len(s.Operands) <= 1:
		return r.ordinal(s)
	case len(s.Operands) != len(function.parameters):
		return r.fail(s, "the function's form is %s", function.form)
	}
	switch s.Text {
	case "sum", "count":
		return r.sum(s)
	case "round":
		return r.round(s)
	case "found":
		return r.question(s, Found)
	case "first":
		return r.question(s, FirstMention)
	case "text":
		return r.typed(s.operand(0), Text)
	}
	call := Call{Function: s.Text, Result: function.result}
	for i, due := range function.parameters {
		call.Args = append(call.Args, r.typed(s.operand(i), due))
	}
	if broken(call.Args...) {
		return nil
	}
	return r.checkArguments(s, call)
}

// checkArguments applies what some functions demand beyond types.
func (r *resolver) checkArguments(s syntax, call Call) Expr {
	switch call.Function {
	case "contains", "starts", "shape":
		pattern, ok := call.Args[1].(Literal)
		if !ok || pattern.Text == "" {
			return r.fail(s.operand(1), "a text in quotes, not empty, is due here")
		}
		if call.Function == "shape" && (pattern.Text[0] == '*' || strings.Contains(pattern.Text, "**")) {
			return r.fail(s.operand(1), "in a mask, * must follow the item that it repeats")
		}
	case "otherwise":
		if _, own := call.Args[0].(AtHand); own {
			call.Args[0] = Value{Ref{From: r.place.node, Element: r.place.element}}
		}
		if _, ok := call.Args[0].(Value); !ok {
			return r.fail(s.operand(0), "the path of a number is due here")
		}
	case "listed", "closed", "cluster":
		names := each(r.spec.Lists, func(l *List) string { return l.Name })
		if list, ok := call.Args[0].(Literal); ok && !r.spec.listsBroken && !slices.Contains(names, list.Text) {
			return r.fail(s.operand(0), "codes.yaml has no list %s%s", printCode(list.Text), suggest.Hint(list.Text, names))
		}
	}
	return call
}

func (r *resolver) round(s syntax) Expr {
	number, ok := r.expand(s.operand(0))
	if !ok {
		return nil
	}
	call, operands := Call{Function: "round", Result: Number}, []syntax{number}
	if number.Kind == grammar.PredicateArithmetic && number.Text == "/" {
		call.Function, operands = "divide", number.operands()
	}
	call.Args = each(operands, func(operand syntax) Expr { return r.typed(operand, Number) })
	places, ok := r.constant(s.operand(1), Number)
	if n, err := strconv.Atoi(places.Text); ok && (err != nil || n < 0 || n > maxPlaces) {
		return r.fail(s.operand(1), "the places must be a whole number from 0 to %d", maxPlaces)
	}
	if !ok || broken(call.Args...) {
		return nil
	}
	call.Args = append(call.Args, places)
	return call
}

func (r *resolver) ask(s syntax) Expr {
	fact := first(r.spec.Facts, func(f *Fact) bool { return f.Name == s.Text })
	subject := r.single(s.operand(0))
	element := r.elementOf(subject)
	switch {
	case fact == nil:
		return r.undeclared(s, "fact", s.Text, each(r.spec.Facts, func(f *Fact) string { return f.Name }))
	case subject == nil:
		return nil
	case element == nil:
		return r.fail(s.operand(0), `a path or "value" is due here`)
	}
	question := Ask{Fact: fact, Subject: subject}
	if shows := element.Segment.element(fact.ShownBy, 1); shows != nil && shows.used() && !shows.IsComposite() {
		ref := Ref{From: element.Segment}
		if value, ok := subject.(Value); ok {
			ref = value.Ref
		}
		ref.Element = shows
		question.ShownBy = Value{ref}
	}
	return question
}

// question resolves found and first.
func (r *resolver) question(s syntax, asks OtherQuestion) Expr {
	name := s.operand(0)
	if name.Kind != grammar.PredicateWord {
		return r.fail(name, "the name of a lookup is due here")
	}
	if other := r.other(name, name.Text, asks); other != nil {
		return *other
	}
	return nil
}

// other resolves a lookup's key from the place at hand.
func (r *resolver) other(s syntax, name string, asks OtherQuestion) *Other {
	lookup := first(r.spec.Lookups, func(l *Lookup) bool { return l.Name == name })
	if lookup == nil {
		r.undeclared(s, "lookup", name, each(r.spec.Lookups, func(l *Lookup) string { return l.Name }))
		return nil
	}
	key := each(lookup.key, func(part syntax) Expr {
		e := r.single(part)
		if e != nil && e.Type() == Truth {
			return r.fail(part, "a value is due here, not a test")
		}
		return e
	})
	if len(key) == 0 || broken(key...) {
		return nil
	}
	return &Other{Lookup: lookup, Key: key, Asks: asks, Result: Truth}
}

// noteField keeps the use of a field, which only the other message's spec can confirm.
func (r *resolver) noteField(s syntax, question Other) Expr {
	r.fields = append(r.fields, fieldUse{s.in.at(s.Position), question})
	return question
}
