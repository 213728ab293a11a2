package worlds

import (
	"cmp"
	"fmt"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// Holds returns the worlds in which part of an item's cell is true: with its checks if whole, and else without.
func (j *Judge) Holds(item Item, logic *spec.Logic, whole bool) *sets.Set {
	return j.logic(&scope{at: j.first(item.Node), element: item.Element}, logic, whole)
}

func (j *Judge) logic(sc *scope, logic *spec.Logic, whole bool) *sets.Set {
	if logic == nil {
		return j.All
	}
	if logic.Op == grammar.Leaf {
		return j.remembered(placed{scope: *sc, use: logic.Use, whole: whole}, func() *sets.Set {
			return j.condition(sc, logic.Use, whole)
		})
	}
	all, one, several := j.All, j.None, j.None
	for _, operand := range logic.Operands {
		holds := j.logic(sc, operand, whole)
		switch logic.Op {
		case grammar.And:
			all = all.And(holds)
		case grammar.Xor:
			one, several = one.Or(holds), several.Or(one.And(holds))
		default:
			one = one.Or(holds)
		}
	}
	if logic.Op == grammar.And {
		return all
	}
	return one.Minus(several)
}

func (j *Judge) condition(sc *scope, use *spec.Use, whole bool) *sets.Set {
	// Without a predicate, BDEW's text is all that tells one condition from another.
	c := use.Condition
	identity := cmp.Or(c.Fingerprint, c.OpenText, c.Says.English, c.Key)
	switch {
	case c.SenderOnly, c.IsHint:
		return j.unknown("sender " + identity)
	case c.Open:
		return j.holds(j.declare(variable{
			name: "open " + identity, kind: opaque, words: j.language.Say(openHolds, c.Key), otherWords: j.language.Say(openFails, c.Key),
		}))
	}
	holds := j.truth(sc, use.When)
	if whole {
		holds = holds.And(j.truth(sc, use.Check)).And(j.logic(sc, use.Means, true))
	}
	return j.doubted(sc, holds, use.Doubt)
}

// doubted makes a truth unknown wherever the doubt holds.
func (j *Judge) doubted(sc *scope, holds *sets.Set, doubt spec.Expr) *sets.Set {
	if doubt == nil {
		return holds
	}
	doubtful := j.truth(sc, doubt)
	unknown := j.unknown(fmt.Sprintf("%s doubt %d", sc.at.name, doubtful.ID()))
	return holds.Minus(doubtful).Or(unknown.And(doubtful))
}

// Broken returns the worlds in which a rule is broken, whatever its severity and its PIDs.
func (j *Judge) Broken(rule *spec.Rule) *sets.Set { return j.brokenAt(j.first(rule.Node), rule) }

func (j *Judge) brokenAt(at *instance, rule *spec.Rule) *sets.Set {
	sc := &scope{at: at, element: rule.Element}
	return j.remembered(placed{scope: *sc, rule: rule}, func() *sets.Set {
		broken := j.truth(sc, rule.When).Minus(j.truth(sc, rule.Check))
		return broken.And(j.doubted(sc, j.All, rule.Doubt)).And(j.there(at, Item{Element: rule.Element}))
	})
}

// placed is a condition or a rule at one instance of its place.
type placed struct {
	scope
	use   *spec.Use
	whole bool
	rule  *spec.Rule
}

func (j *Judge) remembered(key placed, compute func() *sets.Set) *sets.Set {
	if j.truths[key] == nil {
		j.truths[key] = compute()
	}
	return j.truths[key]
}

// Leaves returns the conditions that a cell, which may be nil, is checked by.
func Leaves(cell *spec.Cell) []*spec.Logic {
	var all []*spec.Logic
	if cell != nil {
		for _, clause := range cell.Clauses {
			all = append(all, leavesOf(clause.Whole)...)
		}
	}
	return all
}

func leavesOf(logic *spec.Logic) []*spec.Logic {
	switch {
	case logic == nil:
		return nil
	case logic.Use != nil:
		return []*spec.Logic{logic}
	}
	var all []*spec.Logic
	for _, operand := range logic.Operands {
		all = append(all, leavesOf(operand)...)
	}
	return all
}
