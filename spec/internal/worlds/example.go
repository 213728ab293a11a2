package worlds

import (
	"iter"
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// A setting is what an example says about one variable.
type setting struct {
	*variable
	values []sets.Span
}

// Example describes some of the possible worlds of a set by a phrase such as "with DOC+380" or "where MOA+9 5004 is
// below 0". It is empty if the set holds all possible worlds.
func (s *Space) Example(set, possible *sets.Set) string {
	for example := range s.cover(set, possible) {
		if phrase := s.phrase(example); phrase != "" {
			return phrase
		}
	}
	return ""
}

// cover yields examples until they hold all the possible worlds of a set. It yields none if there are no others.
func (s *Space) cover(set, possible *sets.Set) iter.Seq[[]setting] {
	names := set.Variables()
	if simple := possible.And(s.withoutRepeats(names)); !simple.And(set).Empty() && !simple.Minus(set).Empty() {
		possible = simple
	}
	possible = narrowTo(possible, names)
	return func(yield func([]setting) bool) {
		if possible.Minus(set).Empty() {
			return
		}
		for rest := set.And(possible); !rest.Empty(); {
			example := s.widen(s.shorten(s.pick(rest, names), set, possible), set, possible, rest)
			if !yield(example) {
				return
			}
			rest = rest.Minus(s.worldsOf(example))
		}
	}
}

// withoutRepeats returns the worlds in which the named instances are there only if they are the first of their kind.
func (s *Space) withoutRepeats(names []string) *sets.Set {
	simple := s.All
	for _, name := range slices.Backward(names) {
		if v := s.variables[name]; v.kind == presence && v.at.repeat > 0 {
			simple = simple.Minus(s.holds(v))
		}
	}
	return simple
}

// pick returns one world of a set.
func (s *Space) pick(set *sets.Set, names []string) []setting {
	world := make([]setting, len(names))
	for i, name := range names {
		v := s.variables[name]
		value := s.sample(v, set.Values(name))
		world[i] = setting{v, []sets.Span{value}}
		set = set.And(s.Where(name, value))
	}
	return world
}

// shorten drops the settings that do not matter. It keeps a code that merely follows from the others, since a reader
// does not know that it does.
func (s *Space) shorten(example []setting, set, possible *sets.Set) []setting {
	evident := possible.ForSome(func(name string) bool { return s.variables[name].kind != presence })
	for _, setting := range example {
		evident = evident.And(narrowTo(possible, []string{setting.name}))
	}
	needed := map[string]bool{}
	for i, setting := range example {
		needed[setting.name] = setting.kind == code && !s.worldsOf(without(example, i)).And(evident).Minus(set).Empty()
	}
	outside := possible.Minus(set)
	for _, codes := range []bool{false, true} {
		for i := len(example) - 1; i >= 0; i-- {
			if v := example[i]; (v.kind == code) == codes && !needed[v.name] && s.worldsOf(without(example, i)).And(outside).Empty() {
				example = without(example, i)
			}
		}
	}
	return example
}

func without(example []setting, i int) []setting { return slices.Delete(slices.Clone(example), i, i+1) }

// widen gives each setting all the values with which the example stays in the set, and every combination that it names
// is among the rest that is still to be described.
func (s *Space) widen(example []setting, set, possible, rest *sets.Set) []setting {
	var names []string
	for _, setting := range example {
		names = append(names, setting.name)
	}
	unfit := possible.Minus(set).Or(narrowTo(rest, names).Not())
	for i := len(example) - 1; i >= 0; i-- {
		name := example[i].name
		example[i].values = narrowTo(s.worldsOf(without(example, i)).And(unfit), []string{name}).Not().Values(name)
	}
	return example
}

func (s *Space) worldsOf(example []setting) *sets.Set {
	worlds := s.All
	for _, setting := range slices.Backward(example) {
		worlds = worlds.And(s.Where(setting.name, setting.values...))
	}
	return worlds
}

// sample returns the plainest of a variable's values, as a span that no predicate divides.
func (s *Space) sample(v *variable, values []sets.Span) sets.Span {
	switch v.kind {
	case code:
		codes, other := s.codesIn(values)
		switch {
		case other && !slices.Contains(codes, absent):
			return unit(-1)
		case len(codes) > 1 && codes[0] == absent:
			return unit(s.numbers[codes[1]])
		}
		return unit(s.numbers[codes[0]])
	case number, date:
		at := representative(v, values)
		return sets.Span{From: sets.Cut{At: at}, To: sets.Cut{At: at, Above: true}}
	}
	return unit(int(representative(v, values)))
}

// codesIn returns the codes in the spans, in order, and whether any other value is in them too.
func (s *Space) codesIn(values []sets.Span) (codes []string, other bool) {
	for _, span := range values {
		other = other || span.From.At < 0
		for n := max(span.From.At, 0); n < min(span.To.At, float64(len(s.codes))); n++ {
			codes = append(codes, s.codes[int(n)])
		}
	}
	slices.Sort(codes)
	return codes, other
}

// representative returns a number of the spans that lies near one of their ends.
func representative(v *variable, values []sets.Span) float64 {
	span, step := values[len(values)-1], 1.0
	switch v.kind {
	case date:
		step = secondsPerDay
	case presence, opaque:
		span = values[0]
	}
	switch {
	case span.From == sets.Lowest && span.To == sets.Highest:
		return 0
	case span.From == sets.Lowest && span.To.Above:
		return span.To.At
	case span.From == sets.Lowest:
		return span.To.At - step
	case span.From.Above:
		return min(span.From.At+step, (span.From.At+span.To.At)/2)
	}
	return span.From.At
}
