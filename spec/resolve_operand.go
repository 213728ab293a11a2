package spec

import (
	"regexp"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

var (
	numberLiteral = regexp.MustCompile(`^-?\d+(\.\d+)?$`)
	// fieldName matches LOOKUP.FIELD.
	fieldName = regexp.MustCompile(`^(\pL[\pL\d_-]*)\.(\pL[\pL\d_-]*)$`)
	// lowerName matches the names that a spec gives to things.
	lowerName = regexp.MustCompile(`^[a-z][A-Za-z0-9_-]*$`)
)

// An operand is a value that may still wait for its type, or stand for several places.
// One of expr, fits, field and literal is set.
type operand struct {
	syntax  syntax
	expr    Expr
	fits    []fit
	field   *Other
	literal *literal
}

// A literal is a word or a quoted text, before the other side has given it a type.
type literal struct {
	text   string
	quoted bool
}

func (r *resolver) operand(s syntax) (operand, bool) {
	s, ok := r.expand(s)
	o := operand{syntax: s}
	switch {
	case !ok:
		return o, false
	case s.Kind == grammar.PredicateCall && s.Text == "either":
		return r.either(s)
	case s.Kind == grammar.PredicateCall && s.Text == "any":
		o.fits = r.anyRepeat(s)
	case r.startsAtVariable(s):
		o.fits = r.valueFits(s, false)
	case s.Kind == grammar.PredicateWord:
		return r.word(s)
	case s.Kind == grammar.PredicateQuoted:
		o.literal = &literal{s.Text, true}
	case s.Kind == grammar.PredicateNegate && s.Operands[0].Kind == grammar.PredicateWord && numberLiteral.MatchString(s.Operands[0].Text):
		o.literal = &literal{text: "-" + s.Operands[0].Text}
	case s.Kind == grammar.PredicatePath:
		o.fits = r.valueFits(s, false)
	default:
		o.expr = r.compound(s)
	}
	return o, o.expr != nil || o.fits != nil || o.literal != nil
}

func (r *resolver) word(s syntax) (operand, bool) {
	o := operand{syntax: s}
	name := fieldName.FindStringSubmatch(s.Text)
	switch {
	case s.Text == "value" && r.place.element == nil:
		r.fail(s, `"value" needs an element, but the place is a segment or group`)
	case s.Text == "value":
		o.expr = AtHand{r.place.element.Type}
	case name != nil:
		if o.field = r.other(s, name[1], ReadField); o.field != nil {
			o.field.Field = name[2]
		}
	case r.spec.rulesBroken && lowerName.MatchString(s.Text): // it may be a term
	default:
		o.literal = &literal{text: s.Text}
	}
	return o, o.expr != nil || o.field != nil || o.literal != nil
}

// single resolves one value in the type that it has by itself. A literal or a lookup's field is a text.
func (r *resolver) single(s syntax) Expr {
	o, ok := r.operand(s)
	switch {
	case !ok:
		return nil
	case o.fits != nil:
		return r.onlyValue(o)
	case o.expr != nil:
		return o.expr
	}
	return r.convert(o, Text)
}

func (r *resolver) onlyValue(o operand) Expr {
	f := o.fits[0]
	switch over := f.over(); {
	case len(o.fits) > 1:
		targets := each(o.fits, func(f fit) string { return f.target.Path })
		return r.fail(o.syntax, "a single value is due, but %s fits %s", o.syntax.Text, listed(targets))
	case len(over.Steps) > 0:
		return r.fail(o.syntax, `a single value is due, but %s repeats; use "some" or sum`, over.Target().Path)
	case len(f.filters) > 0:
		return r.fail(o.syntax, "a single value is due, but %s need not be %s; leave out that qualifier and test it beside",
			f.filters[0].element.Path, f.filters[0].code)
	}
	return Value{f.ref()}
}

// convert makes an operand a single value of the type that is due.
func (r *resolver) convert(o operand, due Type) Expr {
	e := o.expr
	switch {
	case o.literal != nil:
		return r.literal(o, due)
	case o.field != nil && due == Truth:
		return r.fail(o.syntax, "a test is due here, not a value")
	case o.field != nil:
		field := *o.field
		field.Result = due
		return r.noteField(o.syntax, field)
	case o.fits != nil && due == Truth:
		return r.fail(o.syntax, `a test is due here, not a value; compare it, or put "exists" before it`)
	case o.fits != nil:
		if e = r.onlyValue(o); e == nil {
			return nil
		}
	}
	element := r.elementOf(e)
	switch {
	case e.Type() == due:
		return e
	case element != nil && due == Text:
		return asText(e)
	case due == Number && e.Type() == Text && (element != nil && !element.closed() || isPartOfText(e)):
		return Call{"number", []Expr{e}, Number}
	}
	return r.fail(o.syntax, "%s is due here, not %s", due.noun(), e.Type().noun())
}

// isPartOfText reports whether e is a text that a function has made of the message's values.
func isPartOfText(e Expr) bool {
	call, isCall := e.(Call)
	_, isPick := e.(Pick)
	return isPick || isCall && builtin.Named(call.Function).Cuts
}

// either resolves the first of its arguments that the place has.
func (r *resolver) either(s syntax) (operand, bool) {
	if len(s.Operands) < 2 {
		r.fail(s, "the function's form is %s", builtin.Named("either").Form)
		return operand{}, false
	}
	found := r.faults
	for _, alternative := range s.operands() {
		r.faults = nil
		o, ok := r.operand(alternative)
		if r.faults = found; ok {
			return o, true
		}
	}
	for _, alternative := range s.operands() {
		r.operand(alternative) // for its error
	}
	return operand{}, false
}

// anyRepeat returns a fit for each place that an element's number has in its segment.
func (r *resolver) anyRepeat(s syntax) []fit {
	if len(s.Operands) != 1 {
		r.fail(s, "the function's form is %s", builtin.Named("any").Form)
		return nil
	}
	var fits []fit
	for _, f := range r.valueFits(s.operand(0), false) {
		for _, element := range f.target.Values() {
			if element.ID == f.element.ID {
				f.element = element
				fits = append(fits, f)
			}
		}
	}
	return fits
}

func (t Type) noun() string { return [...]string{"a text", "a number", "a date", "a test"}[t] }

// asText returns an element's value as it is written.
func asText(e Expr) Expr {
	if e.Type() == Text {
		return e
	}
	return Call{"text", []Expr{e}, Text}
}

// elementOf returns the element whose plain value e is, or nil.
func (r *resolver) elementOf(e Expr) *Element {
	switch e := e.(type) {
	case AtHand:
		return r.place.element
	case Value:
		return e.Ref.Element
	}
	return nil
}

func (r *resolver) literal(o operand, due Type) Expr {
	text := o.literal.text
	switch {
	case due == Text, due == Number && numberLiteral.MatchString(text):
		return Literal{Of: due, Text: text}
	case due == Date:
		for _, layout := range []string{time.DateOnly, "2006-01-02T15:04"} {
			if t, err := time.Parse(layout, text); err == nil {
				return Literal{Date, text, t}
			}
		}
	}
	switch {
	case !o.literal.quoted && lowerName.MatchString(text) && !strings.HasPrefix(text, "value-"):
		return r.undeclaredTerm(o.syntax)
	case due == Date:
		return r.fail(o.syntax, "a date such as 2023-01-01 or 2023-01-01T06:00 is due here, not %q", text)
	case due == Number && strings.ContainsAny(text, "+-/"):
		return r.fail(o.syntax, "a number is due here, not %q; an operator needs a blank on both sides", text)
	}
	return r.fail(o.syntax, "%s is due here, not %q", due.noun(), text)
}

// constant resolves a literal of a type.
func (r *resolver) constant(s syntax, due Type) (Literal, bool) {
	o, ok := r.operand(s)
	if !ok {
		return Literal{}, false
	}
	if o.literal == nil {
		r.fail(o.syntax, "%s must be written out here", due.noun())
		return Literal{}, false
	}
	constant, ok := r.literal(o, due).(Literal)
	return constant, ok
}
