package spec

import (
	"fmt"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/dates"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

const (
	// maxValues bounds the values of a segment, so that one machine word can tell which are filled.
	maxValues = 64
	// maxLayoutRows also counts composites and what is not used.
	maxLayoutRows = 1000
	maxCodes      = 10_000

	// EDIFACT's elements for a date and for the code of its format.
	dateElement, dateFormatElement = "2380", "2379"
)

// readLayout gives a segment its elements. A broken layout leaves it without any.
func (l *loader) readLayout(segment *Node, table yamlfile.Value) bool {
	in := sourceOf(table)
	rows, faults := grammar.ParseLayout(in.text)
	for _, fault := range faults {
		l.faults.addSyntax(in, fault)
	}
	switch {
	case len(faults) > 0 || !table.IsText():
		return false
	case len(rows) == 0:
		table.Errorf("the layout has no rows")
		return false
	case len(rows) > maxLayoutRows:
		table.Errorf("the layout has more than %d rows", maxLayoutRows)
		return false
	}
	for _, row := range rows {
		if !l.addElement(segment, l.elementOf(row, in), row) {
			segment.Layout = nil
			return false
		}
	}
	places := map[string]int{}
	for _, element := range segment.elements() {
		element.Path = element.First.Path
		if element.First == element {
			element.Path = segment.Path + "." + element.ID
			if places[element.ID]++; places[element.ID] > 1 {
				element.Path += fmt.Sprintf("#%d", places[element.ID])
			}
		}
		l.typeElement(element)
	}
	if values := segment.Values(); len(values) > maxValues {
		l.faults.add(values[maxValues].Position, "%s has more than %d values", segment.Path, maxValues)
	}
	return true
}

func (l *loader) elementOf(row grammar.LayoutRow, in source) *Element {
	element := &Element{
		Position: in.at(row.Position), ID: row.ID, Name: row.Name, Open: row.Open,
		StandardStatus: row.StandardStatus, Status: row.Status, StandardFormat: row.StandardFormat, Format: row.Format,
	}
	element.First = element
	if len(row.Codes) > maxCodes {
		l.faults.add(element.Position, "%s has more than %d codes", row.ID, maxCodes)
		return element
	}
	seen := map[string]bool{}
	for _, code := range row.Codes {
		if seen[code.Value] {
			l.faults.add(in.at(code.Position), "the code %s is already listed", printCode(code.Value))
			continue
		}
		seen[code.Value] = true
		element.Codes = append(element.Codes, Code{Value: code.Value, Name: code.Name})
	}
	return element
}

// namesComposite tells a composite before it has components: its number starts with a letter.
func (e *Element) namesComposite() bool { return e.ID[0] > '9' }

func (l *loader) addElement(segment *Node, element *Element, row grammar.LayoutRow) bool {
	element.Segment, element.Index = segment, len(segment.Layout)
	if occurrence := segment.occurrences(row.ID) + 1; row.Occurrence != 0 && row.Occurrence != occurrence {
		l.faults.add(element.Position, "this is place %d of %s in its segment, not %d", occurrence, row.ID, row.Occurrence)
		return false
	}
	if !row.Component {
		segment.Layout = append(segment.Layout, element)
		return true
	}
	if element.Index--; element.Index < 0 || !segment.Layout[element.Index].namesComposite() || element.namesComposite() {
		l.faults.add(element.Position, "%s is indented, but is no component of a composite", element.ID)
		return false
	}
	composite := segment.Layout[element.Index]
	element.Composite, element.Component = composite, len(composite.Components)
	if element.Component > 0 && composite.Components[element.Component-1].ID == element.ID && row.Occurrence == 0 {
		element.First = composite.Components[element.Component-1].First
	}
	composite.Components = append(composite.Components, element)
	return true
}

// occurrences counts the places of an element that are no repeats.
func (n *Node) occurrences(id string) int {
	count := 0
	for n.element(id, count+1) != nil {
		count++
	}
	return count
}

func (l *loader) typeElement(element *Element) {
	if element.ID == dateElement && element.Composite != nil {
		element.DateFormat = first(element.Composite.Components, func(e *Element) bool { return e.ID == dateFormatElement && e.used() })
	}
	switch {
	case element.namesComposite() && !element.IsComposite() && element.used():
		l.faults.add(element.Position, "the composite %s has no components; they must be indented", element.ID)
	case element.DateFormat != nil:
		element.Type = Date
		l.checkDateFormats(element.DateFormat)
	case element.Format.Class == "n" && len(element.Codes) == 0:
		element.Type = Number
	}
}

// checkDateFormats refuses a format that no value could be checked against. Specs of format 1 must go on loading, so there lint reports it.
func (l *loader) checkDateFormats(formats *Element) {
	for _, code := range formats.Codes {
		if l.format > 1 && !dates.Known(code.Value) {
			l.faults.add(formats.Position, "%s", dates.Complaint(code.Value))
		}
	}
}
