package spec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
)

// relation resolves a comparison or an "in". It holds if it does for any place that its paths mean.
func (r *resolver) relation(s syntax) Expr {
	operands, sound := make([]operand, len(s.Operands)), true
	for i, part := range s.operands() {
		var ok bool
		operands[i], ok = r.operand(part)
		sound = sound && ok
	}
	if !sound {
		return nil
	}
	left, right := operands[0], operands[1]
	switch {
	case s.Kind == grammar.PredicateIn:
		return r.among(left, operands[1:])
	case s.Kind == grammar.PredicateInField:
		return r.inField(left, right)
	case left.literal != nil && right.literal != nil:
		return r.twoLiterals(s, left, right)
	case s.Text == "=" && len(operands) == 2 && right.literal != nil && left.field == nil:
		return r.among(left, operands[1:])
	case s.Text == "=" && len(operands) == 2 && left.literal != nil && right.field == nil:
		return r.among(right, operands[:1])
	}
	return r.forAny(left, func(left operand) Expr {
		return r.forAny(right, func(right operand) Expr { return r.compare(s, left, right, operands[2:]) })
	})
}

func (r *resolver) twoLiterals(s syntax, sides ...operand) Expr {
	for _, side := range sides {
		if !side.literal.quoted && lowerName.MatchString(side.literal.text) {
			return r.undeclaredTerm(side.syntax)
		}
	}
	return r.fail(s, "neither side reads the message; a path needs its element, as in DTM+137.2380")
}

// forAny applies a test to an operand or, if that is a path, to each of its fits and their repeats.
func (r *resolver) forAny(o operand, test func(operand) Expr) Expr {
	if o.fits == nil {
		return test(o)
	}
	var cases []Expr
	for _, f := range o.fits {
		over := f.over()
		holds := test(operand{syntax: o.syntax, expr: Value{f.ref()}})
		if holds == nil || !r.spend(1) {
			return nil
		}
		cases = append(cases, r.quantify(o.syntax, over, Among{}, allOf(f.tests(over.Target()), holds)))
	}
	if broken(cases...) {
		return nil
	}
	return anyOf(cases...)
}

func (r *resolver) compare(s syntax, left, right operand, within []operand) Expr {
	due := commonType(left, right, s.Text != "=" || len(within) > 0)
	switch {
	case due == Truth:
		return r.fail(s, `tests cannot be compared; join them with "and" or "or"`)
	case len(within) > 0 && (due != Number || s.Text != "="):
		return r.fail(within[0].syntax, `"within" goes only with = or != on numbers`)
	}
	a, b := r.convert(left, due), r.convert(right, due)
	switch {
	case broken(a, b):
		return nil
	case due == Text && left.literal != nil:
		return In{b, []string{left.literal.text}}
	case due == Text && right.literal != nil:
		return In{a, []string{right.literal.text}}
	case len(within) == 0:
		return Compare{Op: s.Text, Left: a, Right: b}
	}
	tolerance, ok := r.constant(within[0].syntax, Number)
	if !ok {
		return nil
	}
	if strings.HasPrefix(tolerance.Text, "-") {
		return r.fail(within[0].syntax, "a tolerance cannot be negative")
	}
	return Compare{s.Text, a, b, &tolerance}
}

// commonType returns the type in which two operands are compared. Texts have no order.
func commonType(left, right operand, ordered bool) Type {
	for _, side := range []operand{left, right} {
		if side.expr != nil && side.expr.Type() != Text {
			return side.expr.Type()
		}
	}
	for _, side := range []operand{left, right} {
		if side.literal != nil && ordered && strings.Count(side.literal.text, "-") == 2 {
			return Date
		}
	}
	if ordered {
		return Number
	}
	return Text
}

// among tests an operand against literals. Each of them must be possible in at least one of its fits.
func (r *resolver) among(subject operand, literals []operand) Expr {
	for _, o := range literals {
		if o.literal == nil {
			return r.fail(o.syntax, `only codes, numbers and dates can be listed after "in"`)
		}
	}
	switch {
	case subject.literal != nil:
		return r.twoLiterals(subject.syntax, subject)
	case subject.field != nil:
		subject = operand{syntax: subject.syntax, expr: r.convert(subject, Text)}
	}
	if !r.possible(subject, literals) {
		return nil
	}
	subject.fits = slices.DeleteFunc(subject.fits, func(f fit) bool { return len(r.possibleIn(Value{f.ref()}, literals)) == 0 })
	return r.forAny(subject, func(one operand) Expr { return r.oneOf(one, r.possibleIn(one.expr, literals)) })
}

// possible reports each literal that the subject can be nowhere.
func (r *resolver) possible(subject operand, literals []operand) bool {
	values := []Expr{subject.expr}
	if subject.fits != nil {
		values = each(subject.fits, func(f fit) Expr { return Value{f.ref()} })
	}
	sound := r.spend(len(values) * len(literals))
	for _, o := range literals {
		if !slices.ContainsFunc(values, func(e Expr) bool { return r.refusal(e, *o.literal) == "" }) {
			r.fail(o.syntax, "%s", r.refusal(values[0], *o.literal))
			sound = false
		}
	}
	return sound
}

func (r *resolver) possibleIn(e Expr, literals []operand) []operand {
	return slices.DeleteFunc(slices.Clone(literals), func(o operand) bool { return r.refusal(e, *o.literal) != "" })
}

// refusal says why e can never be the literal, or returns "".
func (r *resolver) refusal(e Expr, l literal) string {
	if element := r.elementOf(e); element != nil && r.typeAgainst(e, l) == Text {
		return element.refuses(l.text)
	}
	switch e := e.(type) {
	case Ask:
		if len(e.Fact.Answers) > 0 && !slices.Contains(e.Fact.Answers, l.text) {
			return fmt.Sprintf("%s is no answer to %s; its answers are %s", printCode(l.text), e.Fact.Name, listed(e.Fact.Answers))
		}
	case Call:
		if e.Function == "cluster" && !r.spec.listsBroken && !slices.Contains(r.spec.clusters, l.text) {
			return fmt.Sprintf("codes.yaml has no cluster %s; it has %s", printCode(l.text), listedOrNone(r.spec.clusters))
		}
	}
	return ""
}

// shortCode is the length of EDIFACT's coded elements, which hold codes even where the MIG lists none.
const shortCode = 3

// typeAgainst returns the type in which e is tested for equality with a literal.
func (r *resolver) typeAgainst(e Expr, l literal) Type {
	element := r.elementOf(e)
	switch {
	case element == nil:
		return e.Type()
	case l.quoted:
		return Text
	case e.Type() == Number && element.Format.Exact && element.Format.Length > shortCode && len(l.text) == element.Format.Length:
		return Text // an identifier, which may be absent without making the test unknown
	case e.Type() == Text && len(element.Codes) == 0 && numberLiteral.MatchString(l.text):
		small := len(l.text) <= shortCode && (l.text == "0" || l.text[0] != '0')
		if strings.ContainsAny(l.text, "-.") || small && element.Format.Length > shortCode {
			return Number
		}
	}
	return e.Type()
}

func (r *resolver) oneOf(subject operand, literals []operand) Expr {
	var codes []string
	var cases []Expr
	for _, o := range literals {
		switch due := r.typeAgainst(subject.expr, *o.literal); due {
		case Truth:
			return r.fail(o.syntax, `a test cannot be compared; use it alone, or with "not"`)
		case Text:
			codes = append(codes, o.literal.text)
		default:
			left, right := r.convert(subject, due), r.literal(o, due)
			if broken(left, right) {
				return nil
			}
			cases = append(cases, Compare{Op: "=", Left: left, Right: right})
		}
	}
	if codes != nil {
		cases = append(cases, In{asText(subject.expr), codes})
	}
	return anyOf(cases...)
}

func (r *resolver) inField(subject, field operand) Expr {
	if field.field == nil {
		return r.fail(field.syntax, `codes in brackets, or a lookup's field, must follow "in"`)
	}
	return r.forAny(subject, func(one operand) Expr {
		question := *field.field
		question.Asks, question.Result, question.Value = HasValue, Truth, one.expr
		if one.expr == nil || one.expr.Type() == Truth {
			if question.Value = r.convert(one, Text); question.Value == nil {
				return nil
			}
		}
		return r.noteField(field.syntax, question)
	})
}

func listedOrNone(names []string) string {
	if len(names) == 0 {
		return "none"
	}
	return listed(names)
}
