package spec

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
)

// A variable names the repeat of a range. Its scope has that repeat at hand.
type variable struct {
	name  string
	scope scope
}

func (r *resolver) variable(name string) *variable {
	for i := range slices.Backward(r.variables) {
		if r.variables[i].name == name {
			return &r.variables[i]
		}
	}
	return nil
}

// startsAtVariable reports whether a word is a path from a variable. In format 1 it is a literal unless the variable is bound.
func (r *resolver) startsAtVariable(s syntax) bool {
	name, _, _ := s.VariablePath()
	return name != "" && (r.variable(name) != nil || r.spec.format > 1)
}

// fits returns the places that a path means, or nil.
func (r *resolver) fits(s syntax, ranging bool) []fit { return r.fitsAmong(s, ranging, false) }

// fitsAmong is fits for a range that may keep to earlier repeats, which it can do over a streamed group too.
func (r *resolver) fitsAmong(s syntax, ranging, earlier bool) []fit {
	s, ok := r.expand(s)
	in, find := r.scope, func(q search) []fit { return r.scope.find(q, ranging) }
	switch {
	case !ok:
		return nil
	case s.Kind == grammar.PredicateCall && s.Text == "either" && !ranging:
		o, _ := r.either(s)
		return o.fits
	case s.Kind == grammar.PredicateWord && r.variable(s.Text) != nil && !ranging:
		in = r.variable(s.Text).scope
		return []fit{{from: in.chain[0], target: in.chain[0], bound: in.bound}}
	case s.Kind == grammar.PredicateWord && s.Text == "value" && r.place.element != nil && !ranging:
		return []fit{{from: r.place.node, target: r.place.node, element: r.place.element}}
	case r.startsAtVariable(s):
		if s, in, ok = r.fromVariable(s); !ok {
			return nil
		}
		find = func(q search) []fit { return in.findInside(q, ranging) }
	case s.Kind == grammar.PredicateWord && s.Text != "value":
		r.undeclaredTerm(s)
		return nil
	case s.Kind != grammar.PredicatePath:
		r.fail(s, "a path is due here")
		return nil
	}
	fits := find(searchFor(s.Path))
	if len(fits) == 0 {
		r.explain(s, in, find)
		return nil
	}
	for i, f := range fits {
		r.numbered++
		fits[i].bound, fits[i].id = in.bound, r.numbered
		if !r.reachable(s, f.whole(), earlier) {
			return nil
		}
		if passing := r.passing(); passing != nil && !f.from.Within(passing) {
			if ref := refTo(passing, f.from, nil); isSettledBefore(ref, passing) && first(ref.Steps, (*Node).repeats) == nil {
				fits[i].from = ref.From // the same instance, and known while the stream passes
			}
		}
	}
	if !r.spend(len(fits)) || !r.alternativesFit(s, find) {
		return nil
	}
	return fits
}

// fromVariable returns the rest of a path that starts at a variable, and the scope to follow it in.
func (r *resolver) fromVariable(s syntax) (syntax, scope, bool) {
	name, path, err := s.VariablePath()
	switch v := r.variable(name); {
	case err != nil:
		r.faults.addSyntax(s.in, err)
	case v == nil:
		r.fail(s, "no range around this path has the variable %q", name)
	default:
		return syntax{&grammar.Predicate{Position: s.Position, Kind: grammar.PredicatePath, Text: s.Text, Path: path}, s.in}, v.scope, true
	}
	return s, scope{}, false
}

// alternativesFit reports a qualifier among several that fits nothing, which is likely a slip.
func (r *resolver) alternativesFit(s syntax, find func(search) []fit) bool {
	for i, step := range s.Path.Steps {
		for j, qualifier := range step.Qualifiers {
			if !strings.Contains(qualifier.Code, "|") {
				continue
			}
			path := *s.Path
			path.Steps = slices.Clone(path.Steps)
			path.Steps[i].Qualifiers = slices.Clone(step.Qualifiers)
			for code := range strings.SplitSeq(qualifier.Code, "|") {
				path.Steps[i].Qualifiers[j].Code = code
				// A condition that several variants share names the codes of all.
				if anywhere := (search{path: &path}).below(r.spec.Root, 0, fit{}); len(anywhere) == 0 && len(find(searchFor(&path))) == 0 {
					r.failAt(s.in.at(qualifier.Position), "nothing in the MIG fits the qualifier %s here", code)
					return false
				}
			}
		}
	}
	return true
}

func (r *resolver) explain(s syntax, in scope, find func(search) []fit) {
	q := searchFor(s.Path)
	if s.Path.This {
		if from, _ := in.enclosing(q); from == nil {
			r.fail(s, "the place is not inside %s", s.Path.Steps[0].Label)
			return
		}
	}
	if len(s.Path.Steps) == 0 && len(in.segments) == 0 {
		r.fail(s, "no segment is at hand")
	} else if at, message := r.spec.explain(q, find); message != "" {
		r.failAt(s.in.at(at), "%s", message)
	}
}

// valueFits returns the fits of a path that must end in an element with a value.
func (r *resolver) valueFits(s syntax, ranging bool) []fit {
	return r.withValues(s, r.fits(s, ranging))
}

func (r *resolver) withValues(s syntax, fits []fit) []fit {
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
