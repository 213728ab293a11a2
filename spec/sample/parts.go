package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// parts holds what could be changed to give a predicate another result, and what suggests how.
type parts struct {
	// variables are in the order in which they are tried: from the end of the message, since what is later mostly follows from what is earlier.
	variables []variable
	counts    []count

	// values are those that the predicate names or compares, and gaps the differences between the sides of its comparisons.
	values, gaps []pure.Value
	calls        []call
	// facts are those that it asks for.
	facts []string
}

// A variable is an element that a predicate reads. Its segment may be absent.
type variable struct {
	from    *reference.Instance
	steps   []*spec.Node
	element *spec.Element
}

// A count is a range whose repeats a predicate counts, or takes values of.
type count struct {
	place *reference.Place
	sum   spec.Sum
}

// A call is a function that a predicate applies, with the values of its arguments.
type call struct {
	function string
	args     []pure.Value
}

// test returns what a repeat must meet to be counted, or nil.
func (c count) test() spec.Expr {
	test := c.sum.Where
	for _, key := range c.sum.Keys {
		equal := spec.Compare{Op: "=", Left: key.Inner, Right: spec.Outer{Operand: key.Outer, Up: 1}}
		test = spec.And{Operands: []spec.Expr{test, equal}}
	}
	return test
}

func partsOf(p *reference.Place, e spec.Expr) *parts {
	found := &parts{}
	found.collect(p, e)
	slices.SortStableFunc(found.variables, func(a, b variable) int { return b.element.Segment.ID - a.element.Segment.ID })
	return found
}

func (found *parts) collect(p *reference.Place, e spec.Expr) {
	spec.Walk(e, func(part spec.Expr) bool {
		switch part := part.(type) {
		case spec.Literal:
			found.note(p.Value(part))
		case spec.AtHand:
			found.variables = append(found.variables, variable{p.Segment, nil, p.Element})
			found.note(p.Value(part))
		case spec.Value:
			found.variables = append(found.variables, variable{p.AtHand(part.Ref.From), part.Ref.Steps, part.Ref.Element})
			found.note(p.Value(part))
		case spec.In:
			for _, code := range part.Codes {
				found.note(pure.TextOf(reference.Latin1(code)))
			}
		case spec.Compare:
			left, right := p.Value(part.Left), p.Value(part.Right)
			found.note(right, left)
			found.gaps = append(found.gaps, pure.NumberOf(right.Number.Sub(left.Number)))
		case spec.Call:
			applied := call{function: part.Function}
			for _, arg := range part.Args {
				applied.args = append(applied.args, p.Value(arg))
			}
			found.calls = append(found.calls, applied)
		case spec.Ask:
			found.facts = append(found.facts, part.Fact.Name)
			found.collect(p, part.ShownBy)
			return false
		case spec.Outer:
			found.collect(p.Outside(part.Up), part.Operand)
			return false
		case spec.Some:
			repeats, _ := p.Range(part.Over, part.Among)
			found.collectEach(p, repeats, part.Where)
			return false
		case spec.Pick:
			for _, from := range part.From {
				found.collect(p, from)
			}
			return false
		case spec.Sum:
			chosen, _ := p.Chosen(part)
			found.counts = append(found.counts, count{p, part})
			found.collectEach(p, chosen, part.Term)
			return false
		}
		return true
	})
}

func (found *parts) collectEach(p *reference.Place, repeats []*reference.Instance, e spec.Expr) {
	for _, repeat := range slices.Backward(repeats) {
		found.collect(p.Inside(repeat), e)
	}
}

func (found *parts) note(values ...pure.Value) {
	for _, v := range values {
		if v.Kind != pure.Unknown && !slices.Contains(found.values, v) {
			found.values = append(found.values, v)
		}
	}
}
