package reference

import (
	"slices"
	"sort"

	"github.com/ahbgen/ahbgen/spec"
)

// A Place is where a predicate is evaluated: at an instance, perhaps at one of its elements, and inside any ranges.
type Place struct {
	useCase *UseCase
	message *Message

	// Segment and Element give the value at hand. Element is nil at a group or segment as a whole.
	Segment *Instance
	Element *spec.Element

	// Repeat is the instance at hand: that of the innermost range, or else the one that is being judged.
	Repeat *Instance
	// outside is the place at which that range began.
	outside *Place

	// lenient makes doubtful conditions, and the answers that only the spec knows, unknown.
	lenient bool
	// inFallback says that fallback() is being worked out.
	inFallback bool
}

// At returns the place at an instance, or at one of its elements if e is not nil.
func (u *UseCase) At(m *Message, in *Instance, e *spec.Element) *Place {
	return &Place{useCase: u, message: m, Segment: in, Element: e, Repeat: in}
}

// Inside returns the place inside a range that begins here, with a repeat at hand.
func (p *Place) Inside(repeat *Instance) *Place {
	inner := *p
	inner.Repeat, inner.outside = repeat, p
	return &inner
}

// Outside returns the place before so many ranges began.
func (p *Place) Outside(ranges int) *Place {
	for range ranges {
		p = p.outside
	}
	return p
}

// AtHand returns the instance at hand of a node, or nil. A node that encloses no place or repeat has its first.
func (p *Place) AtHand(n *spec.Node) *Instance {
	for at := p; at != nil; at = at.outside {
		if in := at.Repeat.around(n); in != nil {
			return in
		}
	}
	if group := p.AtHand(n.Parent); group != nil {
		return group.First(n)
	}
	return nil
}

// Follow returns the instance that a path without repeats leads to, and whether that exists.
// If the MIG requires what is missing, that is a fault of its own, and the answer is unknown.
func (p *Place) Follow(ref spec.Ref) (*Instance, Truth) {
	in, n := p.AtHand(ref.From), ref.From
	for _, step := range ref.Steps {
		if in != nil {
			in, n = in.First(step), step
		}
	}
	switch {
	case in != nil:
		return in, True
	case n.Required():
		return nil, Unknown
	}
	return nil, False
}

// Range returns the repeats that a path leads to, and whether all on the way came as often as the MIG wants.
func (p *Place) Range(over spec.Ref, among spec.Among) (repeats []*Instance, complete bool) {
	start, exists := p.Follow(spec.Ref{From: over.From})
	if start == nil {
		return nil, exists == False
	}
	repeats, complete = []*Instance{start}, true
	for _, step := range over.Steps {
		next := make([]*Instance, 0, len(start.Members))
		for _, group := range repeats {
			before := len(next)
			next = group.appendRepeats(next, step)
			count := len(next) - before
			complete = complete && (count > 0 || !step.Required()) && count <= step.Max
		}
		repeats = next
	}
	if among.Self == nil {
		return repeats, complete
	}
	self, level := p.AtHand(among.Self), over.Target()
	if i := slices.IndexFunc(over.Steps, func(step *spec.Node) bool { return areVariants(step, among.Self) }); i >= 0 {
		level = over.Steps[i]
	}
	switch {
	case self == nil:
		return repeats, complete
	case among.Earlier:
		return repeats[:sort.Search(len(repeats), func(i int) bool { return !repeats[i].around(level).precedes(self) })], complete
	}
	return slices.DeleteFunc(repeats, func(repeat *Instance) bool { return repeat.around(level) == self }), complete
}
