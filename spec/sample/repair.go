package sample

import (
	"cmp"
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

const (
	// triesForObjection bounds the search for the ways to meet one objection.
	triesForObjection = 3000
	// checksForObjection bounds how many of these ways are held against the whole use case, at first.
	checksForObjection = 6
	// checksForWarnings bounds the search once only warnings are left.
	checksForWarnings = 200
	// freeAdditions bounds how many missing items a repair may add without counting the checks, since one item can make many due.
	freeAdditions = 20
)

// A demand is what an objection is about, at whichever repeat.
type demand struct {
	kind    reference.Kind
	node    *spec.Node
	element *spec.Element
	rule    *spec.Rule
}

func demandOf(o reference.Objection) demand { return demand{o.Kind, o.Node, o.Element, o.Rule} }

// A resistance counts how often no change could meet a demand without doing more harm elsewhere.
type resistance struct {
	times     int
	objection reference.Objection
}

func countErrors(objections []reference.Objection) int {
	count := 0
	for _, o := range objections {
		if o.Severity == reference.Error {
			count++
		}
	}
	return count
}

func (d *draft) check() []reference.Objection {
	d.settle()
	objections := d.useCase.Check(d.message)
	if !d.handbook.NamesOnly(d.message, d.useCase.PID) {
		o := reference.Objection{Kind: reference.NoUseCase, Severity: reference.Error, Node: d.spec.Root, Place: d.at(d.message.Root, nil)}
		objections = append([]reference.Objection{o}, objections...)
	}
	return objections
}

// repair changes the draft until no error and at most so many warnings are left, or until it has checked the draft so often.
// It leaves the best draft that it came by, and returns the objections to that.
//
// It takes each change that lowers the weight of the objections. Where there is none, the objection at hand grows heavier,
// so that in the end it is met even at the price of others, which are then mended in their turn.
func (d *draft) repair(warnings, checks int) []reference.Objection {
	d.resisted = map[demand]*resistance{}
	current := d.recalculate(d.check())
	best, bestMark, free := current, len(d.undo), freeAdditions
	for turn := 0; checks > 0 && (countErrors(best) > 0 || len(best) > warnings); checks-- {
		if countErrors(best) == 0 {
			checks = min(checks, checksForWarnings)
		}
		o := current[turn%len(current)]
		if better, improved := d.improve(o, current, &checks); improved {
			current = better
			if o.Kind == reference.Missing && d.resisted[demandOf(o)].times == 0 && free > 0 {
				checks, free = checks+2, free-1 // the check of this change, and the turn
			}
		} else {
			d.resistanceOf(o).times++
			turn++
		}
		if cmp.Or(countErrors(current)-countErrors(best), len(current)-len(best)) < 0 {
			best, bestMark = current, len(d.undo)
		}
	}
	d.rollBack(bestMark)
	return best
}

// recalculate lets the amounts that are objected to follow from the others, as a person would: first a product, then the totals.
// The search would rather change a price to suit them. It returns the objections that are left.
func (d *draft) recalculate(objections []reference.Objection) []reference.Objection {
	const longestChain = 6
	for range longestChain {
		mark := len(d.undo)
		for _, o := range objections {
			if o.Element != nil && o.Element.Type == spec.Number && (o.Kind == reference.BrokenRule || o.Kind == reference.Refused) {
				goal := d.valueGoal(d.useCase.Field(o.Element))
				d.within(triesForValue, o.Place.Segment, func() bool { return holds(o.Place, goal, true) || d.varyOwn(o.Place, goal, acceptAny) })
			}
		}
		if len(d.undo) == mark {
			break
		}
		objections = d.check()
	}
	return objections
}

// improve makes the first change that meets an objection and lowers the weight of all, and returns those that are left.
func (d *draft) improve(o reference.Objection, current []reference.Objection, checks *int) (left []reference.Objection, improved bool) {
	weight := d.weigh(current)
	for _, way := range d.ways(o) {
		allowed := checksForObjection * (1 + d.resistanceOf(o).times)
		lighter := func() bool {
			if allowed, *checks = allowed-1, *checks-1; allowed <= 0 || *checks <= 0 {
				d.tries = 0
			}
			left = d.check()
			return d.weigh(left) < weight
		}
		if *checks > 0 && d.within(triesForObjection, nil, func() bool { return d.try(func() bool { return way(lighter) }) }) {
			return left, true
		}
	}
	return nil, false
}

func (d *draft) resistanceOf(o reference.Objection) *resistance {
	key := demandOf(o)
	if d.resisted[key] == nil {
		d.resisted[key] = &resistance{objection: o}
	}
	return d.resisted[key]
}

func (d *draft) weigh(objections []reference.Objection) int {
	total := 0
	for _, o := range objections {
		weight := 1
		if r := d.resisted[demandOf(o)]; r != nil {
			weight += r.times * r.times
		}
		total += weight * int(o.Severity)
	}
	return total
}

// rivals returns the errors that stood in the way of the latest repair most often. Meeting one of them brought about another.
func (d *draft) rivals() []reference.Objection {
	const most = 5
	all := slices.SortedFunc(maps.Values(d.resisted), func(a, b *resistance) int {
		return cmp.Or(b.times-a.times, cmp.Compare(d.describe(a.objection), d.describe(b.objection)))
	})
	var rivals []reference.Objection
	for _, r := range all {
		o := r.objection
		// What is due without a condition goes missing only because the search drops it to be rid of a fault.
		wasDropped := o.Kind == reference.Missing && (o.Cell == nil || len(o.Cell.Keys) == 0)
		if r.times > 0 && o.Severity == reference.Error && !wasDropped && len(rivals) < most {
			rivals = append(rivals, o)
		}
	}
	return rivals
}
