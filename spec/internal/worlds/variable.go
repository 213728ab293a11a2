package worlds

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// absent is the text of an element that is not there.
const absent = ""

// A kind says how a variable's numbers are to be read.
type kind uint8

const (
	presence kind = iota // of an instance, from 1 up
	opaque               // a truth, from 1 up
	code                 // an index into Space.codes; below 0, any other value
	number
	whole    // a number without a fraction
	date     // seconds
	relation // the sign of the difference between two values
)

// A variable is one thing that predicates read.
type variable struct {
	name string
	kind kind
	// words name it in an example. A truth has a clause for each outcome, and a relation names both of its sides.
	words, otherWords string
	// answers are all that a fact can have.
	answers []string
	// demand is set for a truth that stands for a check, and words it to follow "must".
	demand string

	// The instance, and perhaps its element, whose own cells and rules restrict the variable.
	at      *instance
	element *spec.Element

	// law holds in every world.
	law *sets.Set
	// undecidable marks what a validator can never know.
	undecidable bool
	// Variables of one kin may depend on each other in ways that the spec does not state.
	kin string
}

// declare returns the space's variable of that name, which is v if there was none.
func (s *Space) declare(v variable) *variable {
	known, ok := s.variables[v.name]
	if !ok {
		known = &v
		s.variables[v.name] = known
	}
	return known
}

// holds returns the worlds in which a truth holds or an instance is there.
func (s *Space) holds(v *variable) *sets.Set { return s.atLeast(v, 1) }

func (s *Space) atLeast(v *variable, least int) *sets.Set {
	return s.Where(v.name, sets.Span{From: sets.Cut{At: float64(least)}, To: sets.Highest})
}

// unit returns the span of one whole number.
func unit(n int) sets.Span {
	return sets.Span{From: sets.Cut{At: float64(n)}, To: sets.Cut{At: float64(n + 1)}}
}

// oneOf returns the worlds in which a text is one of the codes.
func (s *Space) oneOf(v *variable, codes ...string) *sets.Set {
	indices := make([]int, len(codes))
	for i, code := range codes {
		n, ok := s.numbers[code]
		if !ok {
			n = len(s.codes)
			s.codes, s.numbers[code] = append(s.codes, code), n
		}
		indices[i] = n
	}
	slices.Sort(indices)
	var spans []sets.Span
	for _, n := range slices.Compact(indices) {
		spans = append(spans, unit(n))
	}
	return s.Where(v.name, spans...)
}

// unknown returns a truth that no validator can decide.
func (s *Space) unknown(name string) *sets.Set {
	return s.holds(s.declare(variable{name: "~" + name, kind: opaque, undecidable: true}))
}
