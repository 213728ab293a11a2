package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

const (
	// checksForAddition bounds how often the whole draft is checked in vain to make room for one more item.
	checksForAddition = 12
	// checksForRest is that bound for an item that the first round has left out.
	checksForRest = 120
	// placesForRest bounds in how many places such an item is tried.
	placesForRest = 3
)

// A row is a group or segment of the handbook or, if element is set, one of its values.
type row struct {
	node    *spec.Node
	element *spec.Element
}

// rows returns those that the message has.
func (d *draft) rows() map[row]bool {
	rows := map[row]bool{}
	for in := range d.message.Root.All() {
		rows[row{node: in.Node}] = true
		for _, f := range d.useCase.Item(in.Node).Fields {
			if in.Get(f.Element) != "" {
				rows[row{in.Node, f.Element}] = true
			}
		}
	}
	return rows
}

// A growth adds to a valid draft, and keeps it valid.
type growth struct {
	*draft
	// The draft gets no more warnings and transactions than it had.
	warnings, transactions int
	has                    map[row]bool
}

// full adds as many rows as it can to a valid draft that has so many warnings.
func (d *draft) full(warnings int) {
	g := &growth{d, warnings, d.handbook.Transactions(d.message), d.rows()}
	g.grow(d.message.Root)
	g.addRest(d.useCase.Item(d.spec.Root))
}

// grow adds to an instance the rows that the message lacks, and that fit in without a loss.
func (g *growth) grow(in *reference.Instance) {
	item := g.useCase.Item(in.Node)
	for _, f := range item.Fields {
		if !g.has[row{in.Node, f.Element}] && g.isAllowed(in, f) {
			g.extend(func() bool {
				g.choose(in, f)
				return g.mend(spot{in, f.Element}, checksForAddition)
			})
		}
	}
	for _, member := range item.Members {
		for _, full := range []bool{true, false} {
			if !g.has[row{node: member.Node}] {
				g.extend(func() bool { return g.mend(spot{in: g.admit(in, member, full)}, checksForAddition) })
			}
		}
		for _, repeat := range in.Repeats(member.Node) {
			if slices.Contains(in.Members, repeat) {
				g.grow(repeat)
			}
		}
	}
}

// admit adds a member to a group, after the first change that makes its cell allow it. It returns nil if it finds none.
func (g *growth) admit(group *reference.Instance, member *reference.Item, full bool) *reference.Instance {
	before := countValues(g.message.Root)
	losesNothing := func() bool { return countValues(g.message.Root) >= before }
	if !g.within(triesForValue, nil, func() bool { return g.achieve(g.at(group, nil), g.goalsOf(member.Cell).allows, true, losesNothing) }) {
		return nil
	}
	return g.add(group, member.Node, full)
}

// addRest tries harder for the rows that are still lacking: in further repeats, or in place of fewer others.
func (g *growth) addRest(item *reference.Item) {
	for _, f := range item.Fields {
		if r := (row{item.Node, f.Element}); !g.has[r] && len(f.Governing) > 0 {
			g.force(r)
		}
	}
	for _, member := range item.Members {
		r := row{node: member.Node}
		if !member.Node.InEnvelope() && (g.has[r] || g.force(r)) {
			g.addRest(member)
		}
	}
}

// force puts a row in the groups that are there, or else in new ones, until the mended message has more than before.
func (g *growth) force(r row) bool {
	places := placesForRest
	fits := func(in *reference.Instance) bool {
		if places--; places < 0 {
			g.tries = 0
			return false
		}
		return g.extend(func() bool {
			if r.element != nil && in.Get(r.element) == "" {
				g.choose(in, g.useCase.Field(r.element))
			}
			if !g.mend(spot{in, r.element}, checksForRest) {
				return false
			}
			g.has = g.rows()
			g.grow(in)
			return true
		})
	}
	root := g.message.Root
	if first := root.Find(r.node); first != nil && fits(first) {
		return true
	}
	return g.within(triesForValue, nil, func() bool { return g.addRepeat(root, stepsTo(r.node), fits) })
}

// extend makes a change, and takes it back unless it succeeds and the message has more rows than before.
func (g *growth) extend(change func() bool) bool {
	mark, kept, before := len(g.undo), g.kept, g.has
	defer func() { g.kept = kept }()
	if change() {
		if g.has = g.rows(); len(g.has) > len(before) {
			return true
		}
	}
	g.rollBack(mark)
	g.has = before
	return false
}

// mend makes the draft valid again around an addition, which must stay, and reports whether it could.
func (g *growth) mend(added spot, checks int) bool {
	if added.in == nil || added.element != nil && added.in.Get(added.element) == "" {
		return false
	}
	g.kept = append(slices.Clip(g.kept), added)
	return isWithin(g.repair(g.warnings, checks), g.warnings) && g.handbook.Transactions(g.message) <= g.transactions
}
