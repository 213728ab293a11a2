package checks

import (
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// replies returns the literal of what the spec says about answering its messages, or nil.
func (w *writer) replies() *jen.Statement {
	r := w.spec.Replies
	fields := emit.Fields{}.Text("Sector", r.Sector).Flag("Urgent", r.Urgent).Strings("Initial", r.Initial)
	if !r.Since.IsZero() {
		fields = fields.Text("Since", r.Since.Format(time.DateOnly))
	}
	if len(fields) == 0 {
		return nil
	}
	return w.pkg.Engine("Replies").Values(fields...)
}

// aperakOf returns the error code with which a partner answers a failed check. It is empty if none describes the fault.
func aperakOf(use *spec.Use) string {
	isDateAtHand := func(e spec.Expr) bool {
		value, isValue := e.(spec.Value)
		return (is[spec.AtHand](e) || isValue && value.Ref.From == use.Place && !use.Place.IsGroup()) && e.Type() == spec.Date
	}
	switch kind := use.Condition.Kind; {
	case kind == grammar.Repetition || use.Times != nil:
		return "Z40"
	case kind == grammar.Format, kind == grammar.Shared:
		return "Z35"
	case contains(use.Check, isDateAtHand):
		return "Z41"
	case contains(use.Check, judgesCode):
		return "Z39"
	case seeksPartner(use.Check):
		return "Z21"
	}
	return ""
}

// judgesCode reports whether an expression holds the value at hand against codes or a list of codes.
func judgesCode(e spec.Expr) bool {
	switch e := e.(type) {
	case spec.Call:
		return e.Function == "listed" || e.Function == "cluster"
	case spec.Ask:
		return contains(e.Subject, is[spec.AtHand])
	case spec.In:
		return is[spec.AtHand](e.Operand)
	case spec.Compare:
		return is[spec.AtHand](e.Left) && is[spec.Literal](e.Right) && e.Right.Type() == spec.Text
	}
	return false
}

// seeksPartner reports whether a check demands another group that the value at hand refers to.
func seeksPartner(check spec.Expr) bool {
	switch check := check.(type) {
	case spec.Some:
		return contains(check.Where, is[spec.AtHand])
	case spec.Or:
		return seeksPartner(check.Operands[0])
	}
	return false
}
