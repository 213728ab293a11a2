package worlds

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// reach is how many times Possible goes on from a value to those that its cells read in turn.
const reach = 4

// largest is the size of a set at which Possible stops going on, since cells that join groups lead to ever more values.
const largest = 200

// Place returns the worlds in which everything around an item is there and not forbidden.
func (j *Judge) Place(item Item, pid string) *sets.Set {
	node := item.Node
	if item.Element == nil {
		node = node.Parent
	}
	place := j.All
	for ; node != nil && node.Parent != nil; node = node.Parent {
		around := Item{Node: node}
		place = place.And(j.There(around)).Minus(j.Demand(around, pid).Forbidden)
	}
	return place
}

// Possible returns the worlds in which all that the subjects read is as a PID allows. The cells of the item itself, and
// of what stands around it, do not count: the first are in question, and Place has the others.
func (j *Judge) Possible(item Item, pid string, subjects ...*sets.Set) *sets.Set {
	possible := j.All
	seen := map[string]bool{}
	for range reach {
		var next []*sets.Set
		for _, subject := range subjects {
			for _, name := range subject.Variables() {
				if !seen[name] {
					seen[name] = true
					next = append(next, j.limits(j.variables[name], item, pid)...)
				}
			}
		}
		for _, limit := range next {
			// A limit that nothing meets comes from a faulty cell, which is reported in its own place.
			switch narrower := possible.And(limit); {
			case narrower.Size() > largest:
				return possible
			case !narrower.Empty():
				possible = narrower
			}
		}
		subjects = next
	}
	return possible
}

// Partners returns the worlds in which the facts that a set reads, such as a sector, are as a PID allows.
func (j *Judge) Partners(item Item, pid string, set *sets.Set) *sets.Set {
	facts := slices.DeleteFunc(set.Variables(), func(name string) bool { return j.variables[name].answers == nil })
	if len(facts) == 0 {
		return j.All
	}
	place := j.Place(item, pid)
	for _, name := range facts {
		if v := j.variables[name]; v.element != nil && j.elements[v.element] != nil && j.elements[v.element] != item.Element {
			if subject := (Item{Node: j.nodes[v.at.node], Element: j.elements[v.element]}); j.Uses(subject, pid) {
				place = place.And(j.filled(v.at, v.element)).And(j.valid(v.at, subject, pid))
			}
		}
	}
	return narrowTo(place, facts)
}

// limits returns what restricts a variable while an item is in question.
func (j *Judge) limits(v *variable, item Item, pid string) []*sets.Set {
	var limits []*sets.Set
	if v.law != nil {
		limits = append(limits, v.law)
	}
	if v.at == nil {
		return limits
	}
	node, element := j.nodes[v.at.node], j.elements[v.element]
	switch {
	case node == nil || v.element != nil && element == nil:
		return append(limits, j.there(v.at, Item{Element: v.element}).Not())
	case element != nil && element == item.Element:
		return append(limits, j.knownCode(v.at, element, pid))
	case element == nil && (node == item.Node || j.first(item.Node).within(v.at)):
		return append(limits, j.inOrder(v.at))
	}
	key := restriction{v.at, element, pid}
	if j.restrictions[key] == nil {
		j.restrictions[key] = j.valid(v.at, Item{Node: node, Element: element}, pid)
	}
	return append(limits, j.restrictions[key])
}

type restriction struct {
	at      *instance
	element *spec.Element
	pid     string
}

// valid returns the worlds in which an instance, or one of its elements, gives no error.
func (j *Judge) valid(at *instance, item Item, pid string) *sets.Set {
	demand, there := j.demandAt(at, item, pid), j.there(at, item)
	faulty := demand.Forbidden.Or(demand.Wrong).Or(j.breachesAt(at, item, pid))
	around, due := j.present(at), demand.Required
	if AlwaysDue(item) && !j.Overrides(item, pid) && demand.Forbidden != j.All {
		due = j.All
	}
	if item.Element == nil {
		if around = j.present(at.parent); at.repeat > 0 {
			return j.inOrder(at).Minus(there.And(faulty))
		}
	} else {
		faulty = faulty.Or(j.knownCode(at, item.Element, pid).Not())
		for _, code := range j.codesWithCells(item.Element, pid) {
			coded := Item{item.Node, item.Element, code}
			ofCode := j.demandAt(at, coded, pid)
			faulty = faulty.Or(ofCode.Forbidden.And(j.there(at, coded)))
		}
	}
	return around.And(due).Implies(there).Minus(there.And(faulty))
}

// AlwaysDue reports whether the MIG requires a node or element wherever its parent or segment is.
func AlwaysDue(item Item) bool {
	if element := item.Element; element != nil {
		return element.Required() && (element.Composite == nil || element.Composite.Required())
	}
	return item.Node.Required()
}

// Overrides reports whether an item or one of its codes has a reading that never requires it,
// which goes before the MIG's status.
func (j *Judge) Overrides(item Item, pid string) bool {
	isRead := func(code string) bool {
		cell := j.Cell(Item{item.Node, item.Element, code}, pid)
		return cell != nil && cell.Reading != "" &&
			!slices.ContainsFunc(cell.Clauses, func(clause spec.Clause) bool { return clause.Status.Requires() })
	}
	return !j.book.Printed && (isRead("") || slices.ContainsFunc(j.codesWithCells(item.Element, pid), isRead))
}

// Breaches returns the worlds in which an item breaks a rule in prose that gives errors.
func (j *Judge) Breaches(item Item, pid string) *sets.Set {
	return j.breachesAt(j.first(item.Node), item, pid)
}

func (j *Judge) breachesAt(at *instance, item Item, pid string) *sets.Set {
	breaches := j.None
	for _, rule := range j.rules[item] {
		if rule.Severity == "error" && (len(rule.PIDs) == 0 || slices.Contains(rule.PIDs, pid)) {
			breaches = breaches.Or(j.brokenAt(at, rule))
		}
	}
	return breaches
}

// inOrder returns the worlds in which an instance is there only if the one before it is.
func (j *Judge) inOrder(at *instance) *sets.Set {
	if at.repeat == 0 {
		return j.All
	}
	return j.present(at).Implies(j.present(j.child(at.parent, at.node, at.repeat-1)))
}

// knownCode returns the worlds in which an element is empty or has one of the PID's codes, if it must.
func (j *Judge) knownCode(at *instance, element *spec.Element, pid string) *sets.Set {
	codes := j.Codes(element, pid)
	if len(codes) == 0 || element.Open || slices.Contains(codes, spec.AnyCode) {
		return j.All
	}
	return j.oneOf(j.text(at, element), append(codes, absent)...)
}
