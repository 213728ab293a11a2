package lint

import (
	"fmt"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// stranded finds a cell whose parent is no part of the PID. What lies deeper inside that parent is not reported again.
func (in inspector) stranded(item, parent worlds.Item, pid string) []fault {
	clauses := in.Clauses(in.Cell(item, pid))
	if len(clauses) == 0 || len(in.Clauses(in.Cell(parent, pid))) > 0 {
		return nil
	}
	if in.Weigh(item, clauses).Required.Empty() {
		return []fault{{Warning, "stranded", fmt.Sprintf("The cell allows %s, but %s has no cell and is forbidden.", item, parent)}}
	}
	return []fault{{Error, "conflict", fmt.Sprintf("The cell requires %s, but %s has no cell and is forbidden.", item, parent)}}
}

// conflicts finds an item that must be there and may not.
func (in inspector) conflicts(item worlds.Item, pid string) []fault {
	if item.Code != "" {
		return nil
	}
	parent, demand, due := parentOf(item), in.Demand(item, pid), in.dueByMIG(item, pid)
	hasCell := len(in.Clauses(in.Cell(item, pid))) > 0
	noCode := in.noCodeAllowed(item, pid)

	byMIG := fmt.Sprintf("The MIG requires %s in %s, but ", item, parent)
	if item.Element != nil {
		byMIG = fmt.Sprintf("The MIG requires %s, but ", item)
	}
	severity, clash, text := Error, due.And(demand.Forbidden), byMIG+"its cell forbids it"
	switch {
	case !in.Uses(item, pid):
		text = byMIG + "it has no cell and is forbidden"
		if item.Element == nil && item.Node.Tag != "UNH" && item.Node.Tag != "UNT" {
			severity = Warning // BDEW often means a segment's status only for the PIDs that use it
		}
	case !hasCell:
		text = byMIG + "none of its codes is allowed"
	case clash.Empty():
		clash, text = due.Or(demand.Required).And(noCode), fmt.Sprintf("%s is required, but none of its codes is allowed", item)
	}
	if clash.Empty() {
		return nil
	}

	// A parent that is merely allowed can be left out, so it is a fault only if the parent can never be sent.
	parentDue := in.All
	if parent.Node.Parent != nil && !worlds.AlwaysDue(parent) {
		parentDue = in.Demand(parent, pid).Required
	}
	possible := in.possible(item, pid, clash, parentDue)
	if item.Element == nil && hasCell {
		possible = possible.And(in.There(item))
	}
	if due := clash.And(parentDue); in.Certain(due, possible) {
		if severity == Error && !possible.Minus(clash).Empty() {
			severity = in.weighRestriction(item, pid, possible.Minus(parentDue).Empty())
		}
		return []fault{{severity, "conflict", text + in.instance(due, possible) + "."}}
	}
	if !possible.Empty() && possible.Minus(clash).Empty() {
		return []fault{{severity, "conflict", fmt.Sprintf("%s, so no message may have %s.", text, parent)}}
	}
	return nil
}

// weighRestriction grades a conflict that some messages avoid. By cells that ask an outside question, such as for a market
// role, BDEW says who may use a PID. In a segment that every message has, they restrict the rest of the message.
func (in inspector) weighRestriction(item worlds.Item, pid string, parentAlwaysDue bool) Severity {
	cells := []*spec.Cell{in.Cell(item, pid)}
	if item.Element != nil {
		for _, code := range in.Codes(item.Element, pid) {
			cells = append(cells, in.Cell(worlds.Item{Node: item.Node, Element: item.Element, Code: code}, pid))
		}
	}
	if parentAlwaysDue && item.Element != nil || slices.ContainsFunc(cells, asksOutside) {
		return Note
	}
	return Error
}

// asksOutside reports whether a cell hangs on a fact that no message shows.
func asksOutside(cell *spec.Cell) bool {
	if cell == nil {
		return false
	}
	found := false
	for _, use := range cell.Uses() {
		spec.Walk(use.When, func(e spec.Expr) bool {
			ask, ok := e.(spec.Ask)
			found = found || ok && ask.Fact.ShownBy == ""
			return true
		})
	}
	return found
}

// dueByMIG returns the worlds in which the MIG requires an item whose parent is there.
func (in inspector) dueByMIG(item worlds.Item, pid string) *sets.Set {
	switch {
	case in.Overrides(item, pid):
		return in.None
	case worlds.AlwaysDue(item):
		return in.All
	case item.Element == nil || !item.Element.Required():
		return in.None
	}
	due := in.None
	for _, other := range item.Element.Composite.Components {
		if other.First == other && other != item.Element {
			due = due.Or(in.Demand(worlds.Item{Node: item.Node, Element: other}, pid).Required)
		}
	}
	// Where the element is there against its cell, it is what makes the others due.
	return due.Minus(in.There(item))
}

// noCodeAllowed returns the worlds in which the cells of all of an element's codes are false.
func (in inspector) noCodeAllowed(item worlds.Item, pid string) *sets.Set {
	if item.Element == nil || len(item.Element.Codes) == 0 {
		return in.None
	}
	none := in.All
	for _, code := range in.Codes(item.Element, pid) {
		none = none.And(in.Demand(worlds.Item{Node: item.Node, Element: item.Element, Code: code}, pid).Forbidden)
	}
	return none
}
