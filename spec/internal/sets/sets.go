// Package sets computes with sets of assignments, in which each variable takes a number.
//
// A set is a decision diagram whose nodes cut one variable's line into spans. Equal sets of one Universe are the same
// pointer, so comparing two meanings costs nothing. Variables are ordered by name: give related ones a common prefix.
package sets

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
)

// A Cut is a place on the number line: just below At, or just above it.
type Cut struct {
	At    float64
	Above bool
}

// The ends of the line.
var (
	Lowest  = Cut{At: math.Inf(-1)}
	Highest = Cut{At: math.Inf(1)}
)

func (c Cut) compare(d Cut) int {
	switch {
	case c.At != d.At || c.Above == d.Above:
		return cmp.Compare(c.At, d.At)
	case c.Above:
		return 1
	}
	return -1
}

// A Span holds the numbers between two cuts.
type Span struct{ From, To Cut }

// A Set is immutable, and belongs to the Universe that made it.
type Set struct {
	universe *Universe
	id       int
	variable string // empty in All and None
	branches []branch
	negation *Set
}

// A branch applies from its cut up to the next branch's. The first starts at Lowest.
type branch struct {
	from Cut
	rest *Set
}

const unlimited = math.MaxInt

// A Universe makes sets, and bounds the work spent on them. It is not safe for concurrent use.
type Universe struct {
	All, None *Set

	unique        map[string]*Set
	intersections map[[2]int]*Set
	steps, limit  int
	capacity      int
}

// NewUniverse returns a universe that, within Try, remembers at most so many sets and intersections.
func NewUniverse(capacity int) *Universe {
	u := &Universe{unique: map[string]*Set{}, intersections: map[[2]int]*Set{}, limit: unlimited, capacity: capacity}
	u.All, u.None = &Set{universe: u, id: -1}, &Set{universe: u, id: -2}
	u.All.negation, u.None.negation = u.None, u.All
	return u
}

// tooMuchWork unwinds a computation to Try.
type tooMuchWork struct{}

// Try runs work, and abandons it if it takes more than so many steps. It reports whether the work was finished.
func (u *Universe) Try(steps int, work func()) (finished bool) {
	u.limit = u.steps + steps
	defer func() {
		u.limit = unlimited
		if cause := recover(); cause != nil && cause != (tooMuchWork{}) {
			panic(cause)
		}
	}()
	work()
	return true
}

// Spend counts steps against the limit of Try.
func (u *Universe) Spend(steps int) {
	if u.steps += steps; u.steps > u.limit {
		panic(tooMuchWork{})
	}
}

func (u *Universe) makeRoom() {
	if u.limit != unlimited && len(u.unique)+len(u.intersections) >= u.capacity {
		panic(tooMuchWork{})
	}
}

// Where returns the assignments that put the variable in one of the spans, which must be in order and not overlap.
func (u *Universe) Where(variable string, spans ...Span) *Set {
	branches := []branch{{Lowest, u.None}}
	start := func(from Cut, rest *Set) {
		if last := &branches[len(branches)-1]; last.from == from {
			last.rest = rest
		} else if from != Highest {
			branches = append(branches, branch{from, rest})
		}
	}
	for _, span := range spans {
		if span.From.compare(span.To) < 0 {
			start(span.From, u.All)
			start(span.To, u.None)
		}
	}
	return u.node(variable, branches)
}

// node returns the one set with these branches.
func (u *Universe) node(variable string, branches []branch) *Set {
	u.Spend(len(branches))
	branches = slices.CompactFunc(branches, func(a, b branch) bool { return a.rest == b.rest })
	if len(branches) == 1 {
		return branches[0].rest
	}
	key := append(make([]byte, 0, len(variable)+1+12*len(branches)), variable...)
	key = append(key, 0)
	for _, b := range branches {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(b.from.At+0)) // adding 0 turns -0 into 0
		rest := 2 * b.rest.id
		if b.from.Above {
			rest++
		}
		key = binary.AppendVarint(key, int64(rest))
	}
	set, ok := u.unique[string(key)]
	if !ok {
		u.makeRoom()
		set = &Set{universe: u, id: len(u.unique), variable: variable, branches: branches}
		u.unique[string(key)] = set
	}
	return set
}

// ID is a number that no other set of the universe has.
func (s *Set) ID() int { return s.id }

// Empty reports whether the set holds no assignment.
func (s *Set) Empty() bool { return s == s.universe.None }

// Not returns the assignments outside the set.
func (s *Set) Not() *Set {
	if s.negation == nil {
		negation := s.mapBranches((*Set).Not)
		s.negation, negation.negation = negation, s
	}
	return s.negation
}

func (s *Set) mapBranches(change func(*Set) *Set) *Set {
	branches := make([]branch, len(s.branches))
	for i, b := range s.branches {
		branches[i] = branch{b.from, change(b.rest)}
	}
	return s.universe.node(s.variable, branches)
}

// And returns the intersection.
func (s *Set) And(t *Set) *Set {
	u := s.universe
	if s.id > t.id {
		s, t = t, s
	}
	switch {
	case s == u.None || s.negation == t:
		return u.None
	case s == u.All || s == t:
		return t
	}
	key := [2]int{s.id, t.id}
	both, ok := u.intersections[key]
	if !ok {
		u.makeRoom()
		both = intersect(s, t)
		u.intersections[key] = both
	}
	return both
}

func intersect(s, t *Set) *Set {
	if s.variable > t.variable {
		s, t = t, s
	}
	if s.variable != t.variable {
		return s.mapBranches(t.And)
	}
	branches := make([]branch, 0, len(s.branches)+len(t.branches))
	for a, b, from := s.branches, t.branches, Lowest; from != Highest; {
		branches = append(branches, branch{from, a[0].rest.And(b[0].rest)})
		endA, endB := end(a), end(b)
		order := endA.compare(endB)
		if order <= 0 {
			a, from = a[1:], endA
		}
		if order >= 0 {
			b, from = b[1:], endB
		}
	}
	return s.universe.node(s.variable, branches)
}

// end returns where the first of the branches ends.
func end(branches []branch) Cut {
	if len(branches) == 1 {
		return Highest
	}
	return branches[1].from
}

// Or returns the union.
func (s *Set) Or(t *Set) *Set { return s.Not().And(t.Not()).Not() }

// Minus returns the assignments that are not also in t.
func (s *Set) Minus(t *Set) *Set { return s.And(t.Not()) }

// Implies returns the assignments that are in t if they are in s.
func (s *Set) Implies(t *Set) *Set { return s.Minus(t).Not() }

// Differs returns the assignments that are in just one of the two sets.
func (s *Set) Differs(t *Set) *Set { return s.Minus(t).Or(t.Minus(s)) }
