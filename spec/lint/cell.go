package lint

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// An inspector finds the faults of single items, by their printed cells or by their readings.
type inspector struct{ *worlds.Judge }

func (in inspector) inspect(item worlds.Item, pid string) []fault {
	clauses := in.Clauses(in.Cell(item, pid))
	if parent := parentOf(item); !in.Uses(parent, pid) {
		return in.stranded(item, parent, pid)
	}
	faults := in.overlaps(item, pid, clauses)
	if never := in.neverTrue(item, pid, clauses); never != nil {
		return append(faults, *never)
	}
	return slices.Concat(faults, in.conflicts(item, pid), in.deadParts(item, pid, clauses))
}

// parentOf returns the group around a node, or the segment of an element or code.
func parentOf(item worlds.Item) worlds.Item {
	if item.Element == nil {
		return worlds.Item{Node: item.Node.Parent}
	}
	return worlds.Item{Node: item.Node}
}

// nearestCell returns the item's own cell, or else that of one of its codes, or else its parent's.
func (in inspector) nearestCell(item worlds.Item, pid string) *spec.Cell {
	candidates := []worlds.Item{item}
	if item.Element != nil {
		for _, code := range in.Codes(item.Element, pid) {
			candidates = append(candidates, worlds.Item{Node: item.Node, Element: item.Element, Code: code})
		}
	}
	for _, candidate := range append(candidates, parentOf(item)) {
		if cell := in.Cell(candidate, pid); cell != nil {
			return cell
		}
	}
	return nil
}

// possible returns the worlds in which an item has a place, and all that the subjects read is valid.
func (in inspector) possible(item worlds.Item, pid string, subjects ...*sets.Set) *sets.Set {
	place := in.Place(item, pid)
	return in.Possible(item, pid, append(subjects, place)...).And(place)
}

// instance returns the end of a sentence that gives an example of a set, or nothing if that is all possible worlds.
func (in inspector) instance(set, possible *sets.Set) string {
	example := in.Example(set, possible)
	if example == "" {
		return ""
	}
	return ", for instance " + example
}

func conditional(clause spec.Clause) bool { return clause.Whole != nil }

// neverTrue finds a cell that refuses its item in every message.
func (in inspector) neverTrue(item worlds.Item, pid string, clauses []spec.Clause) *fault {
	if !slices.ContainsFunc(clauses, conditional) {
		return nil
	}
	demand := in.Weigh(item, clauses)
	refused := demand.Forbidden.Or(demand.Wrong)
	possible := in.possible(item, pid, refused).And(in.There(item))
	if possible.Empty() || !possible.Minus(refused).Empty() {
		return nil
	}
	return &fault{Error, "never-true", fmt.Sprintf("The cell can never be true, so no message may have %s.", item)}
}

// deadParts finds the clauses and alternatives that never hold, in a cell that can.
func (in inspector) deadParts(item worlds.Item, pid string, clauses []spec.Clause) []fault {
	var faults []fault
	var search func(logic *spec.Logic, possible *sets.Set)
	search = func(logic *spec.Logic, possible *sets.Set) {
		if !slices.ContainsFunc(logic.Uses(), func(use *spec.Use) bool { return !use.Lapsed }) {
			return // a premise that always holds is no fault
		}
		if possible.And(in.Holds(item, logic, true)).Empty() {
			faults = append(faults, fault{Note, "dead-part", worlds.Logic(logic) + " never holds here."})
			return
		}
		for _, operand := range logic.Operands {
			search(operand, possible)
		}
	}
	for _, clause := range clauses {
		if !conditional(clause) {
			continue
		}
		possible := in.possible(item, pid, in.Holds(item, clause.Whole, true))
		switch {
		case possible.Empty():
		case clause.Status.Requires() && possible.And(in.Holds(item, clause.Whole, true)).Empty():
			faults = append(faults, fault{Warning, "dead-clause",
				fmt.Sprintf("%s %s can never be true, so it never requires %s.", clause.Status, worlds.Logic(clause.Whole), item)})
		default:
			search(clause.Whole, possible)
		}
	}
	return faults
}

// overlaps finds a ⊻ that turns false because two of its sides hold.
func (in inspector) overlaps(item worlds.Item, pid string, clauses []spec.Clause) []fault {
	for _, clause := range clauses {
		for _, part := range []struct {
			logic *spec.Logic
			whole bool
		}{{clause.Presence, false}, {clause.Whole, true}} {
			for _, xor := range exclusions(part.logic) {
				if text := in.overlap(item, pid, part.logic, xor, part.whole); text != "" {
					return []fault{{Error, "overlap", text}}
				}
			}
		}
	}
	return nil
}

func (in inspector) overlap(item worlds.Item, pid string, logic, xor *spec.Logic, whole bool) string {
	// The overlap counts only where it decides the clause.
	lost := in.Holds(item, inclusive(logic, xor), whole).Minus(in.Holds(item, logic, whole))
	if lost.Empty() {
		return ""
	}
	possible := in.possible(item, pid, lost)
	if whole {
		possible = possible.And(in.There(item))
	}
	for i, left := range xor.Operands {
		for _, right := range xor.Operands[i+1:] {
			both := in.Holds(item, left, whole).And(in.Holds(item, right, whole))
			if deciding := possible.And(both.Implies(lost)); !both.Empty() && in.Certain(both, deciding) {
				return fmt.Sprintf("Two sides of ⊻ hold together and make it false: %s and %s%s.",
					worlds.Logic(left), worlds.Logic(right), in.instance(both, deciding))
			}
		}
	}
	return ""
}

// exclusions returns every ⊻ of an expression.
func exclusions(logic *spec.Logic) []*spec.Logic {
	if logic == nil {
		return nil
	}
	var all []*spec.Logic
	if logic.Op == grammar.Xor {
		all = append(all, logic)
	}
	for _, operand := range logic.Operands {
		all = append(all, exclusions(operand)...)
	}
	return all
}

// inclusive returns a copy of an expression in which one ⊻ has become ∨.
func inclusive(logic, xor *spec.Logic) *spec.Logic {
	if logic == xor {
		return &spec.Logic{Op: grammar.Or, Operands: xor.Operands}
	}
	changed := &spec.Logic{Op: logic.Op, Use: logic.Use}
	for _, operand := range logic.Operands {
		changed.Operands = append(changed.Operands, inclusive(operand, xor))
	}
	return changed
}
