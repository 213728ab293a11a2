package spec

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/suggest"
)

const (
	// maxParts bounds a predicate or cell once its terms, lookups, paths and keys are spelled out.
	maxParts = 10_000
	// maxNesting bounds how deep terms, lookups and "means" may use each other.
	maxNesting = 16
)

// Resolve checks a predicate as the "when", or if check is set as the "check", of a cell at a place:
// a node, or one of its elements. A nil node is the element's segment, or else the root.
// A fault in the predicate is reported as [Errors], with positions within its text.
func (s *Spec) Resolve(predicate string, node *Node, element *Element, check bool) (Expr, error) {
	var found faults
	tree, err := grammar.ParsePredicate(predicate)
	if err != nil {
		found.addSyntax(source{text: predicate}, err)
		return nil, found.err()
	}
	switch {
	case element != nil:
		node = element.Segment
	case node == nil:
		node = s.Root
	}
	r := resolver{spec: s, faults: &found, place: place{node, element}}
	if e := r.resolve(syntax{tree, source{text: predicate}}, !check); e != nil {
		return e, nil
	}
	if err := found.err(); err != nil {
		return nil, err
	}
	return nil, errors.New("the predicate rests on a broken part of the spec")
}

// A place is the node, or the element, that a cell or rule belongs to.
type place struct {
	node    *Node
	element *Element
}

func (p place) String() string {
	if p.element != nil {
		return p.element.Path
	}
	return p.node.Path
}

// resolverAt returns a resolver whose errors name the place.
func (l *loader) resolverAt(at place, found *faults) *resolver {
	return &resolver{spec: l.spec, faults: found, place: at, note: " (used at " + at.String() + ")"}
}

// A syntax is a node of a predicate's tree with the text that it stands in. Its Predicate is nil if the text is broken.
type syntax struct {
	*grammar.Predicate
	in source
}

func (s syntax) operand(i int) syntax { return syntax{s.Operands[i], s.in} }

func (s syntax) operands() []syntax {
	return each(s.Operands, func(p *grammar.Predicate) syntax { return syntax{p, s.in} })
}

// A resolver binds one predicate to one place. Its methods return nil for what they have reported as broken.
type resolver struct {
	spec   *Spec
	faults *faults
	place  place
	note   string // names the place in errors
	// fields collects what the predicate reads of other messages.
	fields []fieldUse
	// work counts the parts of all predicates that it has resolved.
	work int

	whole syntax
	scope scope
	start scope // that of the place, outside all ranges
	parts int   // of the whole predicate so far
	// variables holds the named ranges around the part being resolved, the innermost last.
	variables []variable
	// ranges holds all ranges around it, and numbered counts those so far.
	ranges   []Ref
	numbered int
}

// resolve returns a truth. With presence set, a node that is the place is not yet at hand.
func (r *resolver) resolve(s syntax, presence bool) Expr {
	if s.Predicate == nil {
		return nil
	}
	r.begin(s, presence)
	return r.typed(s, Truth)
}

func (r *resolver) begin(s syntax, presence bool) {
	r.whole, r.parts = s, 0
	r.scope = scopeOf(r.place.node, presence && r.place.element == nil)
	r.start = r.scope
}

func (r *resolver) fail(s syntax, format string, args ...any) Expr {
	return r.failAt(s.in.at(s.Position), format, args...)
}

func (r *resolver) failAt(at Position, format string, args ...any) Expr {
	r.faults.addNoted(at, fmt.Sprintf(format, args...), r.note)
	return nil
}

// spend counts parts against the limit, and reports whether the predicate is still within it.
func (r *resolver) spend(parts int) bool {
	r.work += parts
	if r.parts += parts; r.parts > maxParts {
		r.failAt(r.whole.in.start(), "the predicate has more than %d parts once its terms and paths are spelled out", maxParts)
	}
	return r.parts <= maxParts
}

// expand replaces a term by what it stands for. It reports whether that can be resolved.
func (r *resolver) expand(s syntax) (syntax, bool) {
	for s.Predicate != nil && s.Kind == grammar.PredicateWord {
		term, ok := r.spec.terms[s.Text]
		if !ok {
			break
		}
		s = term
	}
	return s, s.Predicate != nil && r.spend(1)
}

// typed resolves a single value of the type that is due.
func (r *resolver) typed(s syntax, due Type) Expr {
	o, ok := r.operand(s)
	if !ok {
		return nil
	}
	return r.convert(o, due)
}

// compound resolves what is neither a path, a literal nor a lookup's field.
func (r *resolver) compound(s syntax) Expr {
	switch s.Kind {
	case grammar.PredicateOr:
		return r.join(s, anyOf)
	case grammar.PredicateAnd:
		return r.join(s, allOf)
	case grammar.PredicateNot:
		if operand := r.typed(s.operand(0), Truth); operand != nil {
			return Not{operand}
		}
	case grammar.PredicateNegate:
		if operand := r.typed(s.operand(0), Number); operand != nil {
			return Negate{operand}
		}
	case grammar.PredicateArithmetic:
		return r.arithmetic(s)
	case grammar.PredicateSome:
		return r.some(s)
	case grammar.PredicateAll:
		return r.all(s)
	case grammar.PredicateExists:
		return r.exists(s)
	case grammar.PredicateCompare, grammar.PredicateIn, grammar.PredicateInField:
		return r.relation(s)
	case grammar.PredicateCall:
		return r.call(s)
	case grammar.PredicateAsk:
		return r.ask(s)
	default:
		return r.fail(s, `only count, sum, least, greatest and previous take a range or a "where"`)
	}
	return nil
}

func (r *resolver) join(s syntax, join func(...Expr) Expr) Expr {
	operands := each(s.operands(), func(operand syntax) Expr { return r.typed(operand, Truth) })
	if broken(operands...) {
		return nil
	}
	return join(operands...)
}

func broken(parts ...Expr) bool {
	return slices.ContainsFunc(parts, func(e Expr) bool { return e == nil })
}

func (r *resolver) arithmetic(s syntax) Expr {
	left, right := r.typed(s.operand(0), Number), r.typed(s.operand(1), Number)
	switch {
	case s.Text == "/":
		return r.fail(s, "a division must be the last step inside round, as in round(a * b / c, 2)")
	case broken(left, right):
		return nil
	}
	return Arithmetic{s.Text, left, right}
}

// undeclared reports a name that rules.yaml lacks, unless that file is broken.
func (r *resolver) undeclared(s syntax, kind, name string, declared []string) Expr {
	if r.spec.rulesBroken {
		return nil
	}
	return r.fail(s, "rules.yaml declares no %s %q%s", kind, name, suggest.Hint(name, declared))
}

func (r *resolver) undeclaredTerm(s syntax) Expr {
	return r.undeclared(s, "term", s.Text, append(slices.Sorted(maps.Keys(r.spec.terms)), "value"))
}
