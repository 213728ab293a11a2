package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// checksForLeast bounds how often the whole draft is checked in vain to make it valid.
const checksForLeast = 4000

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
		d.kept = append(d.kept, spot{segment, place})
	}
}

// prune drops from an instance what a repair has left behind, and the message can do without.
func (d *draft) prune(in *reference.Instance, warnings int) {
	isSpare := func(change func() bool) bool {
		return d.within(1, nil, func() bool { return d.try(func() bool { return change() && isWithin(d.check(), warnings) }) })
	}
	for _, f := range d.useCase.Item(in.Node).Fields {
		if in.Get(f.Element) != "" && !d.isDue(in, f) && !d.isGist(in, f) {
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
