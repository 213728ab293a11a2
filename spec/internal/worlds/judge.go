package worlds

import (
	"time"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// An Item is what a row is about: a node, one of its elements, or one code of that element.
type Item struct {
	Node    *spec.Node
	Element *spec.Element
	Code    string
}

// ItemOf returns the item of a row.
func ItemOf(row *spec.Row) Item { return Item{row.Node, row.Element, row.Code} }

// A Demand is the meaning of a cell: the worlds in which its item must be there, must not, or is there and wrong.
type Demand struct{ Required, Forbidden, Wrong *sets.Set }

// Differs returns the worlds in which two demands are not the same.
func (d Demand) Differs(e Demand) *sets.Set {
	return d.Required.Differs(e.Required).Or(d.Forbidden.Differs(e.Forbidden)).Or(d.Wrong.Differs(e.Wrong))
}

// A Book is what a Judge goes by.
type Book struct {
	Spec    *spec.Spec
	Edition *spec.Edition // nil for the MIG alone
	Lists   []*spec.List  // the answer codes: the spec's own, or another's, to compare cells on equal terms
	Printed bool          // go by the printed cells, not their readings
	Since   time.Time     // if set, no message is dated earlier
}

// A Judge turns the cells and rules of a Book into sets of worlds.
type Judge struct {
	*Space
	book Book

	rows     map[Item]*spec.Row
	codeRows map[*spec.Element][]*spec.Row
	rules    map[Item][]*spec.Rule
	// The book's own nodes and elements, by those that the space knows them as.
	nodes    map[*spec.Node]*spec.Node
	elements map[*spec.Element]*spec.Element

	truths       map[placed]*sets.Set
	restrictions map[restriction]*sets.Set
	demands      map[placedCell]Demand
}

// A placedCell is a cell at one instance of its item. Many PIDs share it.
type placedCell struct {
	at   *instance
	item Item
	cell *spec.Cell
}

// NewJudge returns a judge whose sets can be compared with those of the space's other judges.
func NewJudge(s *Space, book Book) *Judge {
	j := &Judge{
		Space: s, book: book,
		rows: map[Item]*spec.Row{}, codeRows: map[*spec.Element][]*spec.Row{}, rules: map[Item][]*spec.Rule{},
		nodes: map[*spec.Node]*spec.Node{}, elements: map[*spec.Element]*spec.Element{},
		truths: map[placed]*sets.Set{}, restrictions: map[restriction]*sets.Set{}, demands: map[placedCell]Demand{},
	}
	for _, node := range book.Spec.Nodes {
		j.nodes[s.commonNode(node)] = node
		for _, element := range node.Values() {
			j.elements[s.commonElement(element)] = element
		}
	}
	for _, rule := range book.Spec.Rules {
		item := Item{Node: rule.Node, Element: rule.Element}
		j.rules[item] = append(j.rules[item], rule)
	}
	if book.Edition != nil {
		for _, row := range book.Edition.Rows {
			j.rows[ItemOf(row)] = row
			if row.Code != "" {
				j.codeRows[row.Element] = append(j.codeRows[row.Element], row)
			}
		}
	}
	return j
}

// Cell returns the item's own cell in a PID, or nil.
func (j *Judge) Cell(item Item, pid string) *spec.Cell {
	if row := j.rows[item]; row != nil {
		return row.Cells[pid]
	}
	return nil
}

// Clauses returns those of a cell's clauses that the judge goes by.
func (j *Judge) Clauses(cell *spec.Cell) []spec.Clause {
	switch {
	case cell == nil:
		return nil
	case j.book.Printed:
		return cell.PrintedClauses
	}
	return cell.Clauses
}

// Codes returns the codes of an element that have a cell in a PID. Where none has, it returns the MIG's.
func (j *Judge) Codes(element *spec.Element, pid string) []string {
	codes := j.codesWithCells(element, pid)
	if len(codes) == 0 {
		for _, code := range element.Codes {
			codes = append(codes, code.Value)
		}
	}
	return codes
}

func (j *Judge) codesWithCells(element *spec.Element, pid string) []string {
	var codes []string
	for _, row := range j.codeRows[element] {
		if len(j.Clauses(row.Cells[pid])) > 0 {
			codes = append(codes, row.Code)
		}
	}
	return codes
}

// Uses reports whether a node or element is part of a PID, and so is everything around it.
func (j *Judge) Uses(item Item, pid string) bool {
	switch {
	case j.book.Edition == nil || item.Node.Parent == nil:
		return true
	case item.Element == nil:
		return len(j.Clauses(j.Cell(item, pid))) > 0 && j.Uses(Item{Node: item.Node.Parent}, pid)
	}
	hasCell := len(j.Clauses(j.Cell(item, pid))) > 0 || len(j.codesWithCells(item.Element, pid)) > 0
	return hasCell && j.Uses(Item{Node: item.Node}, pid)
}

// Demand returns what a PID demands of an item. An element without a cell of its own follows those of its codes.
func (j *Judge) Demand(item Item, pid string) Demand {
	return j.demandAt(j.first(item.Node), item, pid)
}

// Weigh returns what clauses would demand in an item's cell.
func (j *Judge) Weigh(item Item, clauses []spec.Clause) Demand {
	return j.weighAt(j.first(item.Node), item, clauses)
}

func (j *Judge) demandAt(at *instance, item Item, pid string) Demand {
	free := Demand{j.None, j.None, j.None}
	cell := j.Cell(item, pid)
	switch {
	case j.book.Edition == nil || item.Node.Parent == nil:
		return free
	case len(j.Clauses(cell)) > 0:
		demand, known := j.demands[placedCell{at, item, cell}]
		if !known {
			demand = j.weighAt(at, item, j.Clauses(cell))
			demand.Wrong = demand.Wrong.Or(j.outOfPackage(at, item, cell.Packages))
			j.demands[placedCell{at, item, cell}] = demand
		}
		return demand
	case item.Node.InEnvelope() && item.Code == "" && len(j.codesWithCells(item.Element, pid)) == 0:
		return free // the envelope's rows only add demands
	case item.Code != "" && len(j.codesWithCells(item.Element, pid)) == 0:
		return free
	}
	demand := Demand{j.None, j.All, j.None}
	if item.Code == "" {
		for _, code := range j.codesWithCells(item.Element, pid) {
			ofCode := j.demandAt(at, Item{item.Node, item.Element, code}, pid)
			demand.Required, demand.Forbidden = demand.Required.Or(ofCode.Required), demand.Forbidden.And(ofCode.Forbidden)
		}
	}
	return demand
}

func (j *Judge) weighAt(at *instance, item Item, clauses []spec.Clause) Demand {
	sc := &scope{at: at, element: item.Element}
	required, allowed, right := j.None, j.None, j.None
	for _, clause := range clauses {
		applies := j.logic(sc, clause.Presence, false)
		if clause.Status.Requires() {
			required = required.Or(applies)
		}
		allowed, right = allowed.Or(applies), right.Or(j.logic(sc, clause.Whole, true).And(j.logic(sc, clause.Count, true)))
	}
	return Demand{required, allowed.Not(), allowed.Minus(right).And(j.there(at, item))}
}

// there returns the worlds that have the item.
func (j *Judge) there(at *instance, item Item) *sets.Set {
	switch {
	case item.Element == nil:
		return j.present(at)
	case item.Code == "":
		return j.filled(at, item.Element)
	case item.Code == spec.AnyCode:
		return j.filled(at, item.Element).Minus(j.oneOf(j.text(at, item.Element), j.codesWithRows(item.Element)...))
	}
	return j.present(at).And(j.oneOf(j.text(at, item.Element), item.Code))
}

// codesWithRows returns the codes that have a row in any PID.
func (j *Judge) codesWithRows(element *spec.Element) []string {
	var codes []string
	for _, row := range j.codeRows[element] {
		if row.Code != spec.AnyCode {
			codes = append(codes, row.Code)
		}
	}
	return codes
}

// There returns the worlds that have the item.
func (j *Judge) There(item Item) *sets.Set { return j.there(j.first(item.Node), item) }

// outOfPackage returns the worlds in which a code occurs more or less often than its packages allow.
func (j *Judge) outOfPackage(at *instance, item Item, packages []spec.Package) *sets.Set {
	wrong := j.None
	for _, limit := range packages {
		applies := j.logic(&scope{at: at, element: item.Element}, limit.Prerequisite, false)
		wrong = wrong.Or(j.miscounted(at, item, limit).And(applies))
	}
	return wrong
}

// miscounted returns the worlds in which a code's count lies outside a package's limits.
func (j *Judge) miscounted(at *instance, item Item, limit spec.Package) *sets.Set {
	name := at.name + " count of " + item.Code
	if limit.Counted != nil {
		name += " as " + j.name(&scope{at: at, element: item.Element}, limit.Counted.All)
	}
	count := j.declare(variable{name: name, kind: whole, words: j.language.Say(countOf, item.Code)})
	law := j.atLeast(count, 0)
	if most := mostRepeats(item.Node); limit.Counted == nil && most <= limit.Max { // the MIG keeps the limit anyway
		law = law.Minus(j.atLeast(count, most+1))
	}
	if count.law != nil { // another version may allow more
		law = law.Or(count.law)
	}
	count.law = law
	outside := j.atLeast(count, 0).Minus(j.atLeast(count, limit.Min))
	if limit.Max != grammar.Unbounded {
		outside = outside.Or(j.atLeast(count, limit.Max+1))
	}
	return outside
}

// mostRepeats returns how often a segment can come where a package counts its codes. A group's first segment comes with the group.
func mostRepeats(segment *spec.Node) int {
	if segment == segment.Parent.Opener() {
		return segment.Parent.Max
	}
	return segment.Max
}
