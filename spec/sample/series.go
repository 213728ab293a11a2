package sample

import (
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// completeSeries meets the rules that want a series to run up to some date. That may take thousands of values,
// and checking so many is slow, so it comes after all searching.
func (d *draft) completeSeries() {
	for _, o := range d.check() {
		if o.Rule == nil {
			continue
		}
		goal := ruleGoal(o.Rule)
		parts := partsOf(o.Place, goal)
		for _, c := range parts.counts {
			chosen, _ := c.place.Chosen(c.sum)
			if c.sum.Term == nil || c.sum.Term.Type() != spec.Date || len(chosen) == 0 {
				continue
			}
			for _, until := range parts.values {
				if mark := len(d.undo); until.Kind == pure.Date && !holds(o.Place, goal, true) {
					if d.continueUntil(chosen[len(chosen)-1], until.Time()); !holds(o.Place, goal, true) {
						d.rollBack(mark)
					}
				}
			}
		}
	}
}

// continueUntil repeats a group, or that of a segment, up to an instant. Each repeat starts where the one before it ends.
func (d *draft) continueUntil(last *reference.Instance, until time.Time) {
	if !last.Node.IsGroup() {
		last = last.Parent
	}
	var instants []time.Time
	for _, date := range d.datesIn(last) {
		instants = append(instants, date.in.Value(date.element, spec.Date).Time())
	}
	if len(instants) == 0 {
		return
	}
	end := slices.MaxFunc(instants, time.Time.Compare)
	step := end.Sub(slices.MinFunc(instants, time.Time.Compare))
	group := last.Parent
	if step == 0 || until.Sub(end)/step > time.Duration(last.Node.Max-len(group.Repeats(last.Node))) {
		return
	}
	var added []*reference.Instance
	for shift := step; !end.Add(shift).After(until); shift += step {
		next := last.Copy(group)
		for i, date := range d.datesIn(next) {
			date.in.Set(date.element, pure.DateOf(instants[i].Add(shift)).FormatDate(formatOf(date.in, date.element)))
		}
		added = append(added, next)
	}
	d.setMembers(group, slices.Insert(slices.Clone(group.Members), slices.Index(group.Members, last)+1, added...))
}

func (d *draft) datesIn(in *reference.Instance) []spot {
	var dates []spot
	for segment := range in.All() {
		for _, f := range d.useCase.Item(segment.Node).Fields {
			if f.Element.Type == spec.Date && segment.Value(f.Element, spec.Date).Kind == pure.Date {
				dates = append(dates, spot{segment, f.Element})
			}
		}
	}
	return dates
}
