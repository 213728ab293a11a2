package spec

import (
	"strconv"
	"strings"
)

// String returns the type's name in lower case.
func (t Type) String() string { return [...]string{"text", "number", "date", "truth"}[t] }

// String returns the path in full. One from the root starts with a slash, and any other with the node at hand:
// /DTM+137.2380, this(SG5/SG7)/AJT.4465.
func (r Ref) String() string {
	var text string
	if r.From.Parent != nil {
		text = "this(" + r.From.Path + ")"
	}
	if len(r.Steps) > 0 {
		labels := strings.Split(r.Target().Path, "/")
		text += "/" + strings.Join(labels[max(0, len(labels)-len(r.Steps)):], "/")
	}
	if r.Element != nil {
		text += strings.TrimPrefix(r.Element.Path, r.Element.Segment.Path)
		if first := r.Element.First; first != nil && first != r.Element {
			text += "[" + strconv.Itoa(r.Element.Component-first.Component+1) + "]"
		}
	}
	return text
}

// String returns a text in quotes, and a number or date as it is written.
func (e Literal) String() string {
	if e.Of == Text {
		return strconv.Quote(e.Text)
	}
	return e.Text
}

// String implements [Expr].
func (AtHand) String() string { return "value" }

// String implements [Expr].
func (e Value) String() string { return e.Ref.String() }

// String implements [Expr].
func (e Exists) String() string { return "exists " + e.Ref.String() }

// String implements [Expr].
func (e Some) String() string {
	if e.Where == nil {
		return "some(" + e.Among.prefix() + e.Over.String() + ")"
	}
	return "some(" + e.Among.prefix() + e.Over.String() + " where " + e.Where.String() + ")"
}

// String implements [Expr].
func (e Sum) String() string {
	if e.Term == nil {
		return "count(" + e.describe() + ")"
	}
	return "sum(" + e.describe() + ")"
}

// String implements [Expr].
func (e Pick) String() string {
	return string(e.Which) + "(" + strings.Join(each(e.From, Sum.describe), "; ") + ")"
}

// String implements [Expr].
func (e Outer) String() string {
	return strings.Repeat("^", e.Up) + "(" + e.Operand.String() + ")"
}

func (a Among) prefix() string {
	switch {
	case a.Self == nil:
		return ""
	case a.Earlier:
		return "earlier(" + a.Self.Path + ") "
	}
	return "other(" + a.Self.Path + ") "
}

func (e Sum) describe() string {
	text := e.Among.prefix() + e.Over.String()
	if e.Term != nil {
		text = e.Term.String() + " over " + text
	}
	if e.Where != nil {
		text += " where " + e.Where.String()
	}
	for _, key := range e.Keys {
		text += " by " + bracketed(key.Inner) + " = " + bracketed(key.Outer)
	}
	return text
}

// String implements [Expr].
func (e Not) String() string { return "not " + bracketed(e.Operand) }

// String implements [Expr].
func (e And) String() string { return strings.Join(each(e.Operands, bracketedLogic), " and ") }

// String implements [Expr].
func (e Or) String() string { return strings.Join(each(e.Operands, bracketedLogic), " or ") }

// String implements [Expr].
func (e Compare) String() string {
	text := e.Left.String() + " " + e.Op + " " + e.Right.String()
	if e.Within != nil {
		text += " within " + e.Within.String()
	}
	return text
}

// String implements [Expr].
func (e In) String() string {
	return e.Operand.String() + " in (" + strings.Join(each(e.Codes, printCode), ", ") + ")"
}

// String implements [Expr].
func (e Arithmetic) String() string { return bracketed(e.Left) + " " + e.Op + " " + bracketed(e.Right) }

// String implements [Expr].
func (e Negate) String() string { return "-" + bracketed(e.Operand) }

// String implements [Expr].
func (e Ordinal) String() string { return "ordinal(" + e.Node.Path + ")" }

// String implements [Expr].
func (e Call) String() string { return e.Function + printArguments(e.Args) }

// String implements [Expr].
func (e Ask) String() string {
	if e.ShownBy == nil {
		return "ask " + e.Fact.Name + "(" + e.Subject.String() + ")"
	}
	return "ask " + e.Fact.Name + "(" + e.Subject.String() + " shown by " + e.ShownBy.String() + ")"
}

// String implements [Expr].
func (e Other) String() string {
	message := e.Lookup.Name + printArguments(e.Key)
	switch e.Asks {
	case Found:
		return "found(" + message + ")"
	case FirstMention:
		return "first(" + message + ")"
	case HasValue:
		return e.Value.String() + " in " + message + "." + e.Field
	}
	return e.Result.String() + "(" + message + "." + e.Field + ")"
}

func printArguments(args []Expr) string {
	return "(" + strings.Join(each(args, Expr.String), ", ") + ")"
}

func printCode(code string) string {
	if plainName.MatchString(code) {
		return code
	}
	return strconv.Quote(code)
}

func bracketed(e Expr) string {
	switch e := e.(type) {
	case Compare, In, Arithmetic:
		return "(" + e.String() + ")"
	case Other:
		if e.Asks == HasValue {
			return "(" + e.String() + ")"
		}
	}
	return bracketedLogic(e)
}

func bracketedLogic(e Expr) string {
	switch e.(type) {
	case And, Or:
		return "(" + e.String() + ")"
	}
	return e.String()
}
