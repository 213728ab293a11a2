package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// These bound how often the whole draft is checked: to make it valid, and to make room for one more item.
const (
	checksForLeast    = 4000
	checksForAddition = 24
)

// least makes the smallest valid message that it can, and returns the objections that are left.
func (d *draft) least() []reference.Objection {
	root := d.message.Root
	d.fill(root, false)
	d.keepPID()
	left := d.repair(0, checksForLeast)
	if countErrors(left) == 0 {
		d.prune(root, len(left))
	}
	return left
}

// keepPID puts the PID in a place that the use case has for it, unless it stands in one already.
func (d *draft) keepPID() {
	root, pid := d.message.Root, d.useCase.PID
	places := slices.DeleteFunc(d.spec.PIDPlaces(), func(e *spec.Element) bool {
		_, used := d.useCase.Field(e).Code(pid)
		return !used || len(d.useCase.Field(e).Governing) == 0
	})
	if len(places) == 0 || slices.ContainsFunc(d.edition.Selectors, func(s spec.Selector) bool { return s.PID == pid }) {
		return
	}
	place := places[max(slices.IndexFunc(places, func(e *spec.Element) bool { return root.Text(e) != "" }), 0)]
	if segment := d.reach(root, stepsTo(place.Segment)); segment != nil {
		d.put(segment, place, pid)
		d.kept = append(d.kept, segment)
	}
}

// prune drops from an instance what a repair has left behind, and the message can do without.
func (d *draft) prune(in *reference.Instance, warnings int) {
	isSpare := func(change func() bool) bool {
		return d.within(1, nil, func() bool { return d.try(func() bool { return change() && isWithin(d.check(), warnings) }) })
	}
	for _, f := range d.useCase.Item(in.Node).Fields {
		if in.Get(f.Element) != "" && !d.isDue(in, f) && countValues(in) > 1 {
			isSpare(func() bool { return d.set(in, f.Element, "") })
		}
	}
	for _, member := range slices.Backward(in.Members) {
		n := member.Node
		isDue := n == in.Node.Opener() || n.Required() || d.at(in, nil).Requires(d.useCase.Item(n).Cell) == reference.True
		if isDue && in.First(n) == member || !isSpare(func() bool { return d.remove(member) }) {
			d.prune(member, warnings)
		}
	}
}

// isWithin reports whether there is no error, and at most so many warnings.
func isWithin(objections []reference.Objection, warnings int) bool {
	return countErrors(objections) == 0 && len(objections) <= warnings
}

// grow adds to an instance each item that the message can be mended to hold, without further warnings.
func (d *draft) grow(in *reference.Instance, warnings int) {
	item := d.useCase.Item(in.Node)
	for _, f := range item.Fields {
		if in.Get(f.Element) == "" && len(f.Governing) > 0 && d.isAllowed(in, f) {
			d.extend(warnings, func() *reference.Instance {
				d.choose(in, f)
				return in
			})
		}
	}
	for _, member := range item.Members {
		for _, full := range []bool{true, false} {
			if in.First(member.Node) == nil {
				d.extend(warnings, func() *reference.Instance { return d.admit(in, member, full) })
			}
		}
		for _, repeat := range in.Repeats(member.Node) {
			if slices.Contains(in.Members, repeat) {
				d.grow(repeat, warnings)
			}
		}
	}
}

// admit adds a member to a group, after the first change that makes its cell allow it. It returns nil if it finds none.
func (d *draft) admit(group *reference.Instance, member *reference.Item, full bool) *reference.Instance {
	before := countValues(d.message.Root)
	losesNothing := func() bool { return countValues(d.message.Root) >= before }
	if !d.within(triesForValue, nil, func() bool { return d.achieve(d.at(group, nil), d.goalsOf(member.Cell).allows, true, losesNothing) }) {
		return nil
	}
	return d.add(group, member.Node, full)
}

// extend makes an addition, which returns the instance that must stay. It takes it back unless the mended message has more than before.
func (d *draft) extend(warnings int, addition func() *reference.Instance) {
	mark, kept, before := len(d.undo), d.kept, countValues(d.message.Root)
	in := addition()
	d.kept = append(slices.Clip(kept), in)
	if in == nil || len(d.undo) == mark || !isWithin(d.repair(warnings, checksForAddition), warnings) || countValues(d.message.Root) <= before {
		d.rollBack(mark)
	}
	d.kept = kept
}
