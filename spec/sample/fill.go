package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// triesForValue bounds the search for one value.
const triesForValue = 600

// fill gives a new instance what its cells require or, if full, what they allow. It goes by what the message has so far.
func (d *draft) fill(in *reference.Instance, full bool) {
	if !in.Node.IsGroup() {
		d.fillSegment(in, full)
		return
	}
	p := d.at(in, nil)
	for _, item := range d.useCase.Item(in.Node).Members {
		n := item.Node
		if n == in.Node.Opener() || p.Requires(item.Cell) == reference.True || (full || n.Required()) && p.Allows(item.Cell) != reference.False {
			d.add(in, n, full)
		}
	}
}

func (d *draft) fillSegment(in *reference.Instance, full bool) {
	fields := d.useCase.Item(in.Node).Fields
	// Codes go first, since they say what the other values are. These may make further codes due, and so on.
	for _, coded := range []bool{true, false, true, false} {
		for _, f := range fields {
			if (len(f.Element.Codes) > 0) != coded || in.Get(f.Element) != "" {
				continue
			}
			mark, due := len(d.undo), d.isDue(in, f)
			if (due || full && d.isAllowed(in, f)) && !d.choose(in, f) && !due {
				d.rollBack(mark)
			}
		}
	}
	for _, f := range fields {
		if in.Get(f.Element) == "" && d.isGist(in, f) {
			d.choose(in, f)
		}
	}
}

// isGist reports whether a segment would say nothing without a field: it would be a bare tag, or a qualifier where more may be due.
func (d *draft) isGist(in *reference.Instance, f *reference.Field) bool {
	others := countValues(in) - min(len(in.Get(f.Element)), 1)
	if others > 1 || !d.isAllowed(in, f) {
		return false
	}
	mayBeDue := func(cell *spec.Cell) bool { return d.at(in, f.Element).Requires(cell) != reference.False }
	return others == 0 || f.Element == f.Element.First && slices.ContainsFunc(f.Governing, mayBeDue)
}

func countValues(in *reference.Instance) int {
	count := 0
	for part := range in.All() {
		for _, components := range part.Values {
			for _, value := range components {
				count += min(len(value), 1)
			}
		}
	}
	return count
}

func (d *draft) isDue(in *reference.Instance, f *reference.Field) bool {
	p := d.at(in, f.Element)
	requires := func(cell *spec.Cell) bool { return p.Requires(cell) == reference.True }
	return f.IsNeeded(in) || !keepsVariant(f.Element, "") || f.Element == f.Element.First && slices.ContainsFunc(f.Governing, requires)
}

func (d *draft) isAllowed(in *reference.Instance, f *reference.Field) bool {
	p := d.at(in, f.Element)
	return slices.ContainsFunc(f.Governing, func(cell *spec.Cell) bool { return p.Allows(cell) != reference.False })
}

// choose gives an absent field the best value that it finds without a change outside the segment, and reports whether that passes.
func (d *draft) choose(in *reference.Instance, f *reference.Field) bool {
	return d.within(triesForValue, in, func() bool {
		e := f.Element
		p, goal := d.at(in, e), d.valueGoal(f)
		if len(e.Codes) > 0 && d.chooseCode(p, f, goal) {
			return true
		}
		if in.Get(e) == "" && !d.set(in, e, d.example(in, e)) {
			return false
		}
		if p.Truth(goal) == reference.Unknown {
			d.preferKnown(p, goal)
		}
		if cell, _ := f.Code(in.Get(e)); cell != nil && p.Accepts(cell) == reference.False {
			return false
		}
		return holds(p, goal, true) || d.achieveValue(p, goal, acceptAny)
	})
}

// preferKnown sets a value for which the spec knows the answer to a goal's question, if that meets the goal.
func (d *draft) preferKnown(p *reference.Place, goal spec.Expr) {
	facts := partsOf(p, goal).facts
	for _, known := range d.spec.Known {
		if len(known.Values) == 0 || !slices.Contains(facts, known.Fact) {
			continue
		}
		if d.try(func() bool { return d.set(p.Segment, p.Element, known.Values[0]) && p.Truth(goal) == reference.True }) {
			return
		}
	}
}

// chooseCode sets the first code that certainly passes, or else the first that may, or else the first.
func (d *draft) chooseCode(p *reference.Place, f *reference.Field, goal spec.Expr) bool {
	best, bestTruth := "", reference.False
	for _, code := range d.codes(p.Segment, f.Element) {
		mark := len(d.undo)
		if !d.set(p.Segment, f.Element, code) {
			continue
		}
		truth := p.Truth(goal)
		if cell, _ := f.Code(code); cell != nil {
			truth = min(truth, p.Accepts(cell))
		}
		if truth == reference.True {
			return true
		}
		if d.rollBack(mark); best == "" || truth > bestTruth {
			best, bestTruth = code, truth
		}
	}
	return best != "" && d.set(p.Segment, f.Element, best) && bestTruth != reference.False
}

// codes returns those of an element that the use case has: the usual ones first, and last those that a package has had to count.
func (d *draft) codes(segment *reference.Instance, e *spec.Element) []string {
	f := d.useCase.Field(e)
	var codes []string
	for _, code := range e.Codes {
		if _, used := f.Code(code.Value); used {
			codes = append(codes, code.Value)
		}
	}
	if len(codes) < 2 {
		return codes
	}
	usual, taken := d.usualCodes(e), codesOfOtherRepeats(segment, e)
	rank := func(code string) int {
		if cell, _ := f.Code(code); cell != nil && len(cell.Packages) > 0 && slices.Contains(taken, code) {
			return len(usual) + 1
		}
		if i := slices.Index(usual, code); i >= 0 {
			return i
		}
		return len(usual)
	}
	slices.SortStableFunc(codes, func(a, b string) int { return rank(a) - rank(b) })
	return codes
}

func codesOfOtherRepeats(segment *reference.Instance, e *spec.Element) []string {
	own := segment
	if repeating(own.Node) != own.Node {
		own = own.Parent
	}
	var codes []string
	for _, repeat := range repeatsOf(own) {
		if repeat != own {
			codes = append(codes, repeat.Text(e))
		}
	}
	return codes
}

// repeatsOf returns an instance with the others of its node in its group.
func repeatsOf(in *reference.Instance) []*reference.Instance {
	if in.Parent == nil {
		return []*reference.Instance{in}
	}
	return in.Parent.Repeats(in.Node)
}
