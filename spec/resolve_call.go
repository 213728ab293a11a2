package spec

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/builtin"
	"github.com/ahbgen/ahbgen/spec/internal/suggest"
)

// maxPlaces bounds the places of round.
const maxPlaces = 18

var typesByName = map[builtin.Type]Type{builtin.Text: Text, builtin.Number: Number, builtin.Date: Date, builtin.Truth: Truth}

func (r *resolver) call(s syntax) Expr {
	function := builtin.Named(s.Text)
	switch surplus := len(s.Operands) - len(function.Parameters); {
	case function.Form == "":
		return r.fail(s, "there is no function %q%s", s.Text, suggest.Hint(s.Text, builtin.Names()))
	case s.Text == "ordinal" && len(s.Operands) <= 1:
		return r.ordinal(s)
	case surplus < 0 || surplus > 0 && !function.Repeats:
		return r.fail(s, "the function's form is %s", function.Form)
	}
	switch s.Text {
	case "sum", "count", string(Least), string(Greatest), string(Previous):
		return r.fold(s)
	case "round":
		return r.round(s)
	case "found":
		return r.question(s, Found)
	case "first":
		return r.question(s, FirstMention)
	case "text":
		return r.typed(s.operand(0), Text)
	}
	if len(s.Operands) == 0 {
		return Call{Function: s.Text, Result: typesByName[function.Result]}
	}
	subject, ok := r.operand(s.operand(0))
	apply := func(subject operand) Expr { return r.apply(s, function, subject) }
	switch {
	case !ok:
		return nil
	case function.Result == builtin.Truth && function.Parameters[0] == builtin.Text:
		return r.forAny(subject, apply) // as a comparison does
	}
	return apply(subject)
}

// apply resolves a call whose first argument is known. Where the last may be repeated, a test holds for any of them,
// and any other function is applied to each in turn.
func (r *resolver) apply(s syntax, function builtin.Function, subject operand) Expr {
	last := len(function.Parameters) - 1
	args := []Expr{r.convert(subject, typesByName[function.Parameters[0]])}
	for i, argument := range s.operands()[1:] {
		args = append(args, r.typed(argument, typesByName[function.Parameters[min(i+1, last)]]))
	}
	if broken(args...) {
		return nil
	}
	var calls []Expr
	for i, final := range args[last:] {
		call := r.checkArguments(s, s.operand(last+i), Call{s.Text, append(slices.Clone(args[:last]), final), typesByName[function.Result]})
		if call == nil {
			return nil
		}
		if calls = append(calls, call); function.Result != builtin.Truth {
			args[0], calls = call, []Expr{call}
		}
	}
	return anyOf(calls...)
}

// checkArguments applies what some functions demand beyond types.
func (r *resolver) checkArguments(s, last syntax, call Call) Expr {
	if check := builtin.Named(call.Function).CheckLiteral; check != nil {
		for _, argument := range call.Args[1:] {
			literal, _ := argument.(Literal) // anything else counts as empty
			if err := check(literal.Text); err != nil {
				return r.fail(last, "%v", err)
			}
		}
	}
	switch call.Function {
	case "alike":
		element := r.elementOf(call.Args[1])
		if element == nil || element.DateFormat == nil {
			return r.fail(last, `the path of a date, or "value", is due here`)
		}
		call.Args[1] = r.beside(call.Args[1], element.DateFormat)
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
	case element == nil && !(isPartOfText(subject) && subject.Type() == Text):
		return r.fail(s.operand(0), `a path or "value" is due here, or a part of one`)
	}
	var details []string
	for _, argument := range s.operands()[1:] {
		detail, ok := r.constant(argument, Text)
		if !ok {
			return nil
		}
		details = append(details, detail.Text)
	}
	if details != nil {
		fact = fact.narrowed(details)
	}
	question := Ask{Fact: fact, Subject: subject}
	if element == nil {
		return question
	}
	if shows := element.Segment.element(fact.ShownBy, 1); shows != nil && shows.used() && !shows.IsComposite() {
		question.ShownBy = r.beside(subject, shows)
	}
	return question
}

// narrowed returns the fact of its own that details, such as a chapter and a column, make of a general one.
func (f *Fact) narrowed(details []string) *Fact {
	narrow, aside := *f, " ("+strings.Join(details, ", ")+")"
	narrow.Name += "/" + strings.Join(details, "/")
	narrow.Words = Words{cmp.Or(f.Words.English, f.Name) + aside, cmp.Or(f.Words.German, f.Name) + aside}
	for _, question := range []*string{&narrow.Asks.English, &narrow.Asks.German} {
		if *question != "" {
			*question += aside
		}
	}
	return &narrow
}

// beside returns another element of the segment that a plain value stands in.
func (r *resolver) beside(e Expr, element *Element) Expr {
	ref := Ref{From: element.Segment}
	if value, ok := e.(Value); ok {
		ref = value.Ref
	}
	ref.Element = element
	return Value{ref}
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
