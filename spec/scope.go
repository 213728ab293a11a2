package spec

import (
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
)

// A scope holds the nodes that are at hand in a part of a predicate.
type scope struct {
	// chain runs from the innermost node to the root: first what "some", "sum" and "count" range over, then the place.
	chain []*Node
	// hidden nodes are at hand too, but belong to another repeat of a group in the chain. Only "this" reaches them.
	hidden []*Node
	// pending is the place itself while its presence is decided. It stands in the chain, but is not at hand.
	pending *Node
	// segments are those that a path without steps may mean, the nearest first.
	segments []*Node
	// bound numbers the range that has put a node at hand. The place's own nodes have no entry.
	bound map[*Node]int
}

func scopeOf(node *Node, pending bool) scope {
	var s scope
	for n := node; n != nil; n = n.Parent {
		s.chain = append(s.chain, n)
	}
	if node.Parent != nil {
		s.segments = []*Node{node.Opener()}
		if pending {
			s.pending = node
		}
	}
	return s
}

func (s scope) root() *Node { return s.chain[len(s.chain)-1] }

func (s scope) atHand(n *Node) bool { return n != s.pending && slices.Contains(s.chain, n) }

// bind returns the scope inside a Some or Sum over the steps.
func (s scope) bind(over Ref) scope {
	steps := over.Steps
	inner := scope{
		bound:    map[*Node]int{},
		chain:    slices.Clone(steps),
		hidden:   slices.Clip(s.hidden),
		segments: append([]*Node{steps[len(steps)-1].Opener()}, s.segments...),
	}
	slices.Reverse(inner.chain)
	maps.Copy(inner.bound, s.bound)
	for _, step := range steps {
		inner.bound[step] = over.binds
	}
	repeating := first(steps, (*Node).repeats)
	for _, n := range s.chain {
		switch {
		case slices.Contains(steps, n):
		case !n.Within(repeating):
			inner.chain = append(inner.chain, n)
			if n == s.pending {
				inner.pending = n
			}
		case n != s.pending:
			inner.hidden = append(inner.hidden, n)
		}
	}
	return inner
}

// find returns the places that a path means. If it is ranging, its last node is never taken as at hand.
func (s scope) find(q search, ranging bool) []fit {
	var fits []fit
	switch path := q.path; {
	case path.Absolute:
		return cheapest(q.below(s.root(), 0, fit{from: s.root()}))
	case path.This:
		fits = s.findThis(q)
	case len(path.Steps) == 0:
		fits = s.findElement(q)
	default:
		fits = s.findNearest(q, ranging)
	}
	return s.anchor(cheapest(fits), ranging)
}

// findInside returns the places that a path means inside the innermost node at hand, or in the group that this opens.
func (s scope) findInside(q search, ranging bool) []fit {
	node := s.chain[0]
	if len(q.path.Steps) == 0 {
		return q.ending(node.Opener(), fit{from: node})
	}
	if node == node.Parent.Opener() {
		node = node.Parent
	}
	return s.anchor(cheapest(q.below(node, 0, fit{from: node})), ranging)
}

// enclosing returns the node at hand that a step names, and the one that it stands for: itself, or its opener.
func (s scope) enclosing(q search) (from, named *Node) {
	for _, n := range slices.Concat(s.chain, s.hidden) {
		for _, named := range []*Node{n, n.Opener()} {
			if n.Parent != nil && q.matches(named, q.path.Steps[0], new(fit)) {
				return n, named
			}
		}
	}
	return nil, nil
}

func (s scope) findThis(q search) []fit {
	from, named := s.enclosing(q)
	if from == nil {
		return nil
	}
	return q.at(named, 0, fit{from: from})
}

func (s scope) findElement(q search) []fit {
	for _, segment := range s.segments {
		from := segment
		if !slices.Contains(s.chain, segment) && !slices.Contains(s.hidden, segment) {
			from = segment.Parent
		}
		if fits := q.ending(segment, fit{from: from}); len(fits) > 0 {
			return fits
		}
	}
	return nil
}

func (s scope) findNearest(q search, ranging bool) []fit {
	for _, n := range s.chain {
		var fits []fit
		switch {
		case n == s.pending:
		case n.IsGroup():
			fits = q.below(n, 0, fit{from: n})
		case !ranging:
			fits = q.at(n, 0, fit{from: n})
		}
		if len(fits) > 0 {
			return fits
		}
	}
	return nil
}

// anchor starts each fit at the innermost of its nodes that is at hand, and keeps those that start deepest.
func (s scope) anchor(fits []fit, ranging bool) []fit {
	deepest := 0
	for i := range fits {
		f := &fits[i]
		if f.from == s.pending || ranging && f.from == f.target {
			f.from = f.from.Parent
		}
		for _, step := range stepsTo(f.from, f.target) {
			// A group's opener stays a step, so that all places in the group resolve the path alike.
			if !s.atHand(step) || step == f.target && (ranging || step == step.Parent.Opener()) {
				break
			}
			f.from = step
		}
		deepest = max(deepest, len(stepsTo(s.root(), f.from)))
	}
	return slices.DeleteFunc(fits, func(f fit) bool { return len(stepsTo(s.root(), f.from)) < deepest })
}

// stepsTo returns the nodes below from, down to target.
func stepsTo(from, target *Node) []*Node {
	var steps []*Node
	for n := target; n != from; n = n.Parent {
		steps = append(steps, n)
	}
	slices.Reverse(steps)
	return steps
}

// refTo returns the path to a node from the innermost of its ancestors that encloses the node at hand.
func refTo(hand, target *Node, element *Element) Ref {
	from := target
	for !hand.Within(from) {
		from = from.Parent
	}
	return Ref{From: from, Steps: stepsTo(from, target), Element: element}
}

// over returns the part of the fit that ends with its last repeating step. It has no steps if none repeats.
func (f fit) over() Ref {
	steps := stepsTo(f.from, f.target)
	for len(steps) > 0 && !steps[len(steps)-1].repeats() {
		steps = steps[:len(steps)-1]
	}
	return Ref{From: f.from, Steps: steps, of: f.bound[f.from], binds: f.id}
}

// whole returns the path to the fit's last node, as a range.
func (f fit) whole() Ref {
	return Ref{From: f.from, Steps: stepsTo(f.from, f.target), of: f.bound[f.from], binds: f.id}
}

// refTo is the function of that name, for a node at hand on the fit's way.
func (f fit) refTo(hand, target *Node, element *Element) Ref {
	ref := refTo(hand, target, element)
	if ref.of = f.bound[ref.From]; ref.From != f.from && ref.From.Within(f.from) {
		ref.of = f.id
	}
	return ref
}

// ref returns the rest of the fit, behind what over ranges over.
func (f fit) ref() Ref { return f.refTo(f.over().Target(), f.target, f.element) }

// tests returns the fit's filters as seen from a node at hand, or nil.
func (f fit) tests(hand *Node) Expr {
	return allOf(each(f.filters, func(test filter) Expr {
		return In{asText(Value{f.refTo(hand, test.element.Segment, test.element)}), strings.Split(test.code, "|")}
	})...)
}

func searchFor(path *grammar.Path) search { return search{path: path, exact: path.Absolute} }
