package spec

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/builtin"
)

// A selection is what a quantifier goes through: a path, perhaps with a variable, "other" or "earlier", and a "where".
type selection struct {
	path, where     syntax // where may be empty
	variable, among string
	matches         bool // it is the "match" of a repetition key
}

func selectionOf(s syntax) selection {
	var picked selection
	if s.Kind == grammar.PredicateWhere {
		s, picked.where = s.operand(0), s.operand(1)
	}
	if s.Kind == grammar.PredicateRange {
		s, picked.variable, picked.among = s.operand(0), s.Variable, s.Text
	}
	picked.path = s
	return picked
}

// A walk is a selection along one of the places that its path fits.
type walk struct {
	fit
	over  Ref
	among Among
	where Expr // the qualifiers and the "where"; may be nil
}

// walks resolves a selection, and lets finish make an expression of each of its places while the repeat is at hand there.
// It returns nil if one of them is broken.
func (r *resolver) walks(picked selection, finish func(walk) Expr) []Expr {
	if _, isTerm := r.spec.terms[picked.variable]; isTerm || picked.variable == "value" {
		r.fail(picked.path, "%q is taken, and cannot name a variable", picked.variable)
		return nil
	}
	results := each(r.fitsAmong(picked.path, true, picked.among == "earlier"), func(f fit) Expr { return r.walk(picked, f, finish) })
	if broken(results...) {
		return nil
	}
	return results
}

func (r *resolver) walk(picked selection, f fit, finish func(walk) Expr) Expr {
	w := walk{fit: f, over: f.whole(), where: f.tests(f.target)}
	if picked.among != "" {
		if w.among = (Among{r.selfAmong(w.over), picked.among == "earlier"}); w.among.Self == nil {
			return r.fail(picked.path, "%q needs a %s at hand to start from", picked.among, f.target.Tag)
		}
	}
	defer r.enter(w.over, picked.variable)()
	if picked.where.Predicate != nil {
		holds := r.typed(picked.where, Truth)
		if holds == nil {
			return nil
		}
		if picked.variable != "" || picked.among != "" || picked.matches {
			holds = withKeysGiven(holds, f.id)
		}
		w.where = allOf(w.where, holds)
	}
	return finish(w)
}

// withKeysGiven also tests for the numbers and dates by which the repeat of a range, or a part of it, is joined.
// One that lacks them is no partner, rather than an unknown one.
func withKeysGiven(where Expr, rangeNumber int) Expr {
	var tests, given []Expr
	for _, test := range conjuncts(where) {
		if part, ok := test.(Some); ok && part.Over.of == rangeNumber {
			part.Where = withKeysGiven(part.Where, part.Over.binds)
			test = part
		}
		tests = append(tests, test)
		equal, ok := test.(Compare)
		if !ok || equal.Op != "=" || equal.Left.Type() == Text {
			continue
		}
		for _, side := range []Expr{equal.Left, equal.Right} {
			if value, ok := plainValue(side); ok && value.Ref.of == rangeNumber {
				given = append(given, Exists(value))
			}
		}
	}
	return allOf(append(tests, given...)...)
}

// enter puts the repeat of a range at hand, until leave is called. With a name it changes the meaning of no other path.
func (r *resolver) enter(over Ref, name string) (leave func()) {
	outer, variables, ranges := r.scope, r.variables, r.ranges
	inner := outer
	for _, v := range variables {
		if over.of != 0 && v.scope.bound[over.From] == over.of {
			inner = v.scope // the range starts inside that variable's repeat
		}
	}
	if inner = inner.bind(over); name == "" {
		r.scope = inner
	} else {
		r.variables = append(slices.Clip(variables), variable{name, inner})
	}
	r.ranges = append(slices.Clip(ranges), over)
	return func() { r.scope, r.variables, r.ranges = outer, variables, ranges }
}

// selfAmong returns the node at hand that "other" and "earlier" start from: the innermost on a path, or a variant of it.
func (r *resolver) selfAmong(over Ref) *Node {
	for _, step := range slices.Backward(over.Steps) {
		if step == step.Parent.Opener() {
			continue
		}
		for _, around := range slices.Backward(r.ranges) {
			if self := first(step.Variants(), func(n *Node) bool { return slices.Contains(around.Steps, n) }); self != nil {
				return self
			}
		}
		if self := first(step.Variants(), r.start.atHand); self != nil {
			return self
		}
	}
	return nil
}

// isOften reports whether a long range is gone through again for each repeat of something inside the node that it starts at.
// The place itself counts too, since its cell's "when" is decided anew when each repeat is judged.
func (r *resolver) isOften(over Ref) bool {
	const few = 10
	inside := func(n *Node) bool { return n != over.From && n.Within(over.From) && n.Max > few }
	return !r.spec.Streams(over) && slices.ContainsFunc(over.Steps, inside) && (slices.ContainsFunc(r.start.chain, inside) ||
		slices.ContainsFunc(r.ranges, func(around Ref) bool { return around.binds != over.binds && slices.ContainsFunc(around.Steps, inside) }))
}

// quantify makes a test hold for some repeat, if over has steps.
func (r *resolver) quantify(s syntax, over Ref, among Among, where Expr) Expr {
	if len(over.Steps) == 0 {
		return where
	}
	if r.spec.Streams(over) && reachOf(where, over).outer {
		count := Sum{Over: over, Where: where, Among: among}
		if !r.splitKeys(s, &count) {
			return nil
		}
		return Compare{Op: ">", Left: count, Right: Literal{Of: Number, Text: "0"}}
	}
	where, ok := r.lift(s, over, where)
	if !ok {
		return nil
	}
	return Some{over, where, among, r.isOften(over)}
}

func (r *resolver) exists(s syntax) Expr {
	cases := each(r.fits(s.operand(0), false), func(f fit) Expr {
		over, rest := f.over(), f.ref()
		there := Expr(Exists{rest})
		implied := slices.ContainsFunc(f.filters, func(test filter) bool { return test.element.Segment == f.target.Opener() })
		if f.element == nil && (implied || len(over.Steps) > 0 && len(rest.Steps) == 0) {
			there = nil
		}
		return r.quantify(s, over, Among{}, allOf(f.tests(over.Target()), there))
	})
	if broken(cases...) {
		return nil
	}
	return anyOf(cases...)
}

// own returns the path from the repeat of a range to the element that the range's path ends in.
func (f fit) own() Ref { return Ref{From: f.target, Element: f.element, of: f.id} }

// filled tests for the element that a path ends in, if any.
func (f fit) filled() Expr {
	if f.element == nil {
		return nil
	}
	return Exists{f.own()}
}

func (r *resolver) some(s syntax) Expr {
	picked := selectionOf(s.operand(0))
	picked.where = s.operand(1)
	return r.someOf(picked)
}

func (r *resolver) someOf(picked selection) Expr {
	return anyOf(r.walks(picked, func(w walk) Expr { return r.quantify(picked.path, w.over, w.among, allOf(w.filled(), w.where)) })...)
}

func (r *resolver) all(s syntax) Expr {
	return r.allOf(selectionOf(s.operand(0)), func() Expr { return r.typed(s.operand(1), Truth) })
}

// allOf holds if there is no repeat for which a test fails.
func (r *resolver) allOf(picked selection, test func() Expr) Expr {
	return allOf(r.walks(picked, func(w walk) Expr {
		holds := test()
		if holds == nil {
			return nil
		}
		return negated(r.quantify(picked.path, w.over, w.among, allOf(w.filled(), w.where, negated(holds))))
	})...)
}

func negated(e Expr) Expr {
	switch e := e.(type) {
	case nil:
		return nil
	case Not:
		return e.Operand
	}
	return Not{e}
}

// fold resolves count, sum, least, greatest and previous.
func (r *resolver) fold(s syntax) Expr {
	argument, term := s.operand(0), syntax{}
	if argument.Kind == grammar.PredicateFor {
		term, argument = argument.operand(0), argument.operand(1)
	}
	picked := selectionOf(argument)
	switch {
	case s.Text == "count" && term.Predicate != nil, s.Text == string(Previous) && picked.among != "":
		return r.fail(s, "the function's form is %s", builtin.Named(s.Text).Form)
	case s.Text == "count":
		return r.countOf(picked)
	case s.Text == string(Previous):
		picked.among = "earlier"
	}
	sums := r.walks(picked, func(w walk) Expr {
		value := r.term(s.Text, term, picked, w)
		if value == nil {
			return nil
		}
		if plain, ok := plainValue(value); ok && s.Text != string(Previous) && (s.Text != "sum" || term.Predicate != nil) {
			w.where = allOf(w.where, Exists(plain)) // a repeat without the value has no say
		}
		return r.sumOf(picked, w, value)
	})
	if s.Text == "sum" || sums == nil {
		return added(sums)
	}
	pick := Pick{Choice(s.Text), each(sums, func(e Expr) Sum { return e.(Sum) })}
	if slices.ContainsFunc(pick.From, func(from Sum) bool { return from.Term.Type() != pick.Type() }) {
		return r.fail(s, "the value has different types in the places that the path fits")
	}
	return pick
}

// plainValue returns the element that e reads, as it is or as a number.
func plainValue(e Expr) (Value, bool) {
	if call, ok := e.(Call); ok && call.Function == "number" {
		e = call.Args[0]
	}
	value, ok := e.(Value)
	return value, ok
}

func (r *resolver) countOf(picked selection) Expr {
	return added(r.walks(picked, func(w walk) Expr {
		w.where = allOf(w.filled(), w.where)
		return r.sumOf(picked, w, nil)
	}))
}

// term resolves what a function takes of each repeat: the value before "for", or else the element that the path ends in.
func (r *resolver) term(function string, s syntax, picked selection, w walk) Expr {
	var value Expr
	if s.Predicate != nil {
		value = r.single(s)
	} else if s = picked.path; r.withValues(s, []fit{w.fit}) != nil {
		if value = (Value{w.own()}); function == "sum" && value.Type() != Number {
			return r.fail(s, "only numbers can be added up, but %s is %s", w.element.Path, value.Type().noun())
		}
	}
	switch {
	case value == nil:
		return nil
	case has[AtHand](value) || has[Ask](value) || has[Other](value) || slices.ContainsFunc(Reads(value), func(ref Ref) bool { return ref.of != w.id }):
		return r.fail(s, `the value before "for" can read only the repeat`)
	case function != "sum" && value.Type() == Date, function == string(Previous) && value.Type() == Text:
		return value
	}
	return r.convert(operand{syntax: s, expr: value}, Number)
}

func (r *resolver) sumOf(picked selection, w walk, term Expr) Expr {
	sum, ok := Sum{Over: w.over, Term: term, Where: w.where, Among: w.among, Often: r.isOften(w.over)}, false
	blamed := cmp.Or(picked.where, picked.path)
	if r.spec.Streams(w.over) {
		ok = r.splitKeys(blamed, &sum)
	} else {
		sum.Where, ok = r.lift(blamed, w.over, w.where)
	}
	if !ok {
		return nil
	}
	return sum
}

// added returns the sum of numbers, or nil if there are none.
func added(numbers []Expr) Expr {
	if len(numbers) == 0 {
		return nil
	}
	total := numbers[0]
	for _, number := range numbers[1:] {
		total = Arithmetic{"+", total, number}
	}
	return total
}

func (r *resolver) ordinal(s syntax) Expr {
	node, bound := r.place.node, r.scope.bound
	switch {
	case len(s.Operands) > 0:
		fits := r.fits(s.operand(0), false)
		if fits == nil {
			return nil
		}
		if node, bound = fits[0].target, fits[0].bound; fits[0].element != nil {
			return r.fail(s.operand(0), "ordinal takes a group or segment, not an element")
		}
	case node.Parent == nil:
		return r.fail(s, "the message itself does not repeat")
	}
	if node == node.Parent.Opener() && node.Parent.Parent != nil {
		node = node.Parent
	}
	switch {
	case bound[node] != 0:
	case node == r.scope.pending:
		return r.fail(s, `%s has no ordinal while its presence is decided; use "check"`, node.Path)
	case !r.scope.atHand(node) && !slices.Contains(r.scope.hidden, node):
		return r.fail(s, "the place is not inside %s", node.Path)
	}
	return Ordinal{node, bound[node]}
}
