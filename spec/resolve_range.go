package spec

import (
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
)

// fits returns the places that a path means, or nil.
func (r *resolver) fits(s syntax, ranging bool) []fit {
	s, ok := r.expand(s)
	switch {
	case !ok:
		return nil
	case s.Kind == grammar.PredicateWord && s.Text == "value" && r.place.element != nil && !ranging:
		return []fit{{from: r.place.node, target: r.place.node, element: r.place.element}}
	case s.Kind == grammar.PredicateWord && s.Text != "value":
		r.undeclaredTerm(s)
		return nil
	case s.Kind != grammar.PredicatePath:
		r.fail(s, "a path is due here")
		return nil
	}
	find := func(q search) []fit { return r.scope.find(q, ranging) }
	fits := find(searchFor(s.Path))
	if len(fits) == 0 {
		r.explain(s, find)
		return nil
	}
	for i, f := range fits {
		if !r.reachable(s, Ref{From: f.from, Steps: stepsTo(f.from, f.target)}) {
			return nil
		}
		if passing := r.passing(); passing != nil && !f.from.Within(passing) {
			if ref := refTo(passing, f.from, nil); isSettledBefore(ref, passing) && first(ref.Steps, (*Node).repeats) == nil {
				fits[i].from = ref.From // the same instance, and known while the stream passes
			}
		}
	}
	if !r.spend(len(fits)) {
		return nil
	}
	return fits
}

func (r *resolver) explain(s syntax, find func(search) []fit) {
	q := searchFor(s.Path)
	if s.Path.This {
		if from, _ := r.scope.enclosing(q); from == nil {
			r.fail(s, "the place is not inside %s", s.Path.Steps[0].Label)
			return
		}
	}
	if len(s.Path.Steps) == 0 && len(r.scope.segments) == 0 {
		r.fail(s, "no segment is at hand")
	} else if at, message := r.spec.explain(q, find); message != "" {
		r.failAt(s.in.at(at), "%s", message)
	}
}

// valueFits returns the fits of a path that must end in an element with a value.
func (r *resolver) valueFits(s syntax, ranging bool) []fit {
	fits := r.fits(s, ranging)
	switch {
	case fits == nil:
	case fits[0].element == nil:
		r.fail(s, "a value is due here, but the path names no element of %s", fits[0].target.Path)
	case fits[0].element.IsComposite():
		r.fail(s, "%s is a composite; name one of its components", fits[0].element.Path)
	default:
		return fits
	}
	return nil
}

// quantify makes a test hold for some repeat, if over has steps.
func (r *resolver) quantify(s syntax, over Ref, where Expr) Expr {
	if len(over.Steps) == 0 {
		return where
	}
	if stream := over.firstDropped(); stream != nil && reachOf(where, stream).outer {
		return r.fail(s, `a test of any %s can read only that group and the header; count(… where … = …) can compare it with the place at hand`, stream.Path)
	}
	if r.displaces(s, over, where) {
		return nil
	}
	return Some{over, where}
}

// displaces reports a "where" that ranges over a group around the place and also reads the place's own part of that group.
// Only one repeat of a group is at hand at a time.
func (r *resolver) displaces(s syntax, over Ref, where Expr) bool {
	if where == nil {
		return false
	}
	for _, ref := range freeRefs(where) {
		if group := first(over.Steps, (*Node).repeats); group != nil && ref.From.Within(group) && !slices.Contains(over.Steps, ref.From) {
			r.fail(s, `this ranges over the repeats of %s, so "where" cannot also read the %s at hand; "value" still stands for the element at hand`, group.Path, ref.From.Label)
			return true
		}
	}
	return false
}

func (r *resolver) exists(s syntax) Expr {
	cases := each(r.fits(s.operand(0), false), func(f fit) Expr {
		over, rest := f.over(), f.ref()
		there := Expr(Exists{rest})
		implied := slices.ContainsFunc(f.filters, func(test filter) bool { return test.element.Segment == f.target.Opener() })
		if f.element == nil && (implied || len(over.Steps) > 0 && len(rest.Steps) == 0) {
			there = nil
		}
		return r.quantify(s, over, allOf(f.tests(over.Target()), there))
	})
	if broken(cases...) {
		return nil
	}
	return anyOf(cases...)
}

// rangeOver returns the path to a fit's last node, and the test that picks among its repeats.
func (r *resolver) rangeOver(f fit, where []syntax) (over Ref, test Expr, ok bool) {
	over, test = Ref{From: f.from, Steps: stepsTo(f.from, f.target)}, f.tests(f.target)
	if len(where) == 0 {
		return over, test, true
	}
	outer := r.scope
	r.scope = outer.bind(over.Steps)
	holds := r.typed(where[0], Truth)
	r.scope = outer
	return over, allOf(test, holds), holds != nil
}

// filled tests for the element that a path ends in, if any.
func (f fit) filled() Expr {
	if f.element == nil {
		return nil
	}
	return Exists{Ref{From: f.target, Element: f.element}}
}

func (r *resolver) some(s syntax) Expr {
	cases := each(r.fits(s.operand(0), true), func(f fit) Expr {
		over, test, ok := r.rangeOver(f, s.operands()[1:])
		if !ok {
			return nil
		}
		return r.quantify(s, over, allOf(f.filled(), test))
	})
	if broken(cases...) {
		return nil
	}
	return anyOf(cases...)
}

// sum resolves sum and count. Several fits are added up.
func (r *resolver) sum(s syntax) Expr {
	parts := s.operands()
	if parts[0].Kind == grammar.PredicateWhere {
		parts = parts[0].operands()
	}
	find := r.fits
	if s.Text == "sum" {
		find = r.valueFits
	}
	var total Expr
	for _, f := range find(parts[0], true) {
		over, test, ok := r.rangeOver(f, parts[1:])
		if r.displaces(s, over, test) {
			return nil
		}
		sum := Sum{Over: over, Where: allOf(f.filled(), test)}
		if s.Text == "sum" {
			sum.Term, sum.Where = Value{Ref{From: f.target, Element: f.element}}, test
			if f.element.Type != Number {
				return r.fail(parts[0], "only numbers can be added up, but %s is %s", f.element.Path, f.element.Type.noun())
			}
		}
		switch {
		case !ok || r.spec.Streams(over) && !r.splitKeys(parts[len(parts)-1], &sum):
			return nil
		case total == nil:
			total = sum
		default:
			total = Arithmetic{"+", total, sum}
		}
	}
	return total
}

func (r *resolver) ordinal(s syntax) Expr {
	node := r.place.node
	switch {
	case len(s.Operands) > 0:
		fits := r.fits(s.operand(0), false)
		if fits == nil {
			return nil
		}
		if node = fits[0].target; fits[0].element != nil {
			return r.fail(s.operand(0), "ordinal takes a group or segment, not an element")
		}
	case node.Parent == nil:
		return r.fail(s, "the message itself does not repeat")
	}
	if node == node.Parent.Opener() && node.Parent.Parent != nil {
		node = node.Parent
	}
	switch {
	case node == r.scope.pending:
		return r.fail(s, `%s has no ordinal while its presence is decided; use "check"`, node.Path)
	case !r.scope.atHand(node) && !slices.Contains(r.scope.hidden, node):
		return r.fail(s, "the place is not inside %s", node.Path)
	}
	return Ordinal{node}
}
