package reference

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// A UseCase holds all that an edition and the rules in prose say about one PID.
type UseCase struct {
	PID string
	// Lists are the edition's answer codes.
	Lists  []*spec.List
	doubts spec.Doubts
	known  []spec.Known
	items  []Item // by Node.ID
}

// An Item holds what a use case says about a group or segment.
type Item struct {
	Node *spec.Node
	// Cell is nil if the node is not part of the use case.
	Cell   *spec.Cell
	Fields []*Field
	// Members are those of a group that are part of the use case.
	Members []*Item
	rules   []*spec.Rule
	// counted lists the items whose repetition keys count within this group.
	counted []*Item
}

// A Field holds what a use case says about a place for a value. The repeats of an element have one each.
type Field struct {
	Element *spec.Element
	// Cell is that of the element's own row, or nil.
	Cell *spec.Cell
	// Governing are the cells that decide whether it is due: its own or, without one, those of its codes.
	// There are none if it is not part of the use case.
	Governing []*spec.Cell
	Rules     []*spec.Rule

	codes   map[string]*spec.Cell
	anyCode *spec.Cell
	// packaged lists the codes whose cells have packages.
	packaged []string
}

// newUseCase gathers the cells and rules of a PID. It leaves out the rules that look at other messages.
func newUseCase(s *spec.Spec, edition *spec.Edition, pid string) *UseCase {
	u := &UseCase{PID: pid, Lists: s.ListsOf(edition), doubts: edition.Doubts, known: s.Known, items: make([]Item, len(s.Nodes))}
	u.items[0].Node = s.Root
	for _, row := range edition.Rows {
		if cell := row.Cells[pid]; cell != nil {
			u.addCell(row, cell)
		}
	}
	for _, rule := range s.Rules {
		if len(rule.PIDs) > 0 && !slices.Contains(rule.PIDs, pid) || looksUp(rule) {
			continue
		}
		item := u.Item(rule.Node)
		if rule.Element == nil {
			item.rules = append(item.rules, rule)
		}
		for _, f := range item.Fields {
			if f.Element.First == rule.Element {
				f.Rules = append(f.Rules, rule)
			}
		}
	}
	return u
}

// addCell relies on the order of the rows: a group comes before its members, a segment before its elements, and these before their codes.
func (u *UseCase) addCell(row *spec.Row, cell *spec.Cell) {
	item, group := u.Item(row.Node), u.Item(row.Node.Parent)
	if row.Element != nil {
		for _, f := range item.Fields {
			if f.Element.First == row.Element {
				f.addCell(row.Code, cell)
			}
		}
		return
	}
	if group.Node == nil {
		return // which hides its members
	}
	item.Node, item.Cell, group.Members = row.Node, cell, append(group.Members, item)
	for _, e := range row.Node.Values() {
		item.Fields = append(item.Fields, &Field{Element: e})
	}
	if cell.Counting != nil {
		per := u.Item(cell.Counting.Per)
		per.counted = append(per.counted, item)
	}
}

func (f *Field) addCell(code string, cell *spec.Cell) {
	switch {
	case code == "" || code == spec.AnyCode && len(f.Element.Codes) == 0:
		f.Cell = cmp.Or(f.Cell, cell)
		f.Governing = []*spec.Cell{f.Cell}
		return
	case code == spec.AnyCode:
		f.anyCode = cell
	case !IsListed(f.Element, code):
		return
	default:
		if f.codes == nil {
			f.codes = map[string]*spec.Cell{}
		}
		if f.codes[code] = cell; len(cell.Packages) > 0 {
			f.packaged = append(f.packaged, code)
		}
	}
	if f.Cell == nil && !slices.Contains(f.Governing, cell) {
		f.Governing = append(f.Governing, cell)
	}
}

func looksUp(rule *spec.Rule) bool {
	found := false
	for _, e := range []spec.Expr{rule.When, rule.Check, rule.Doubt} {
		spec.Walk(e, func(part spec.Expr) bool {
			_, isOther := part.(spec.Other)
			found = found || isOther
			return !found
		})
	}
	return found
}

// Item returns what the use case says about a node.
func (u *UseCase) Item(n *spec.Node) *Item { return &u.items[n.ID] }

// Field returns what the use case says about an element.
func (u *UseCase) Field(e *spec.Element) *Field {
	for _, f := range u.Item(e.Segment).Fields {
		if f.Element == e {
			return f
		}
	}
	return &Field{Element: e}
}

// Code returns the cell that judges a value as a code, which may be nil, and whether the use case has that value at all.
func (f *Field) Code(value string) (cell *spec.Cell, used bool) {
	if cell = cmp.Or(f.codes[value], f.anyCode); cell != nil || len(f.Element.Codes) == 0 {
		return cell, true
	}
	if IsListed(f.Element, value) {
		return nil, f.codes == nil
	}
	return nil, f.Element.Open
}

// IsNeeded reports whether the MIG requires the field in a segment. A reading that cannot require it overrides that.
func (f *Field) IsNeeded(segment *Instance) bool {
	e := f.Element
	waives := func(cell *spec.Cell) bool { return cell.Reading != "" && !mayRequire(cell) }
	if !e.Required() || len(f.Governing) == 0 || slices.ContainsFunc(f.Governing, waives) {
		return false
	}
	return isAlwaysDue(e) || slices.ContainsFunc(e.Composite.Components, func(other *spec.Element) bool { return other != e && segment.Get(other) != "" })
}
