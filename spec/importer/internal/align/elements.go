package align

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// placeElements takes the rows of a segment's elements, run by run.
func (p *placer) placeElements(segment *spec.Node, rows []draft.Row) {
	for len(rows) > 0 {
		length := 1
		for length < len(rows) && rows[length].Element == rows[0].Element {
			length++
		}
		run := rows[:length]
		rows = rows[length:]
		p.separateRepeats(segment, run)
		if places := p.placesOf(segment, run[0]); places != nil {
			p.placeRun(places, run)
		}
	}
}

// placesOf returns the elements with a row's number that the table has not had yet; most often there is one.
func (p *placer) placesOf(segment *spec.Node, row draft.Row) []*spec.Element {
	places := slices.DeleteFunc(draft.Elements(segment), func(e *spec.Element) bool { return e.ID != row.Element })
	for len(places) > 1 && hasRows(p.column, places[0]) {
		places = places[1:]
	}
	if len(places) > 0 {
		return places
	}
	for _, outer := range segment.Layout {
		for _, element := range append([]*spec.Element{outer}, outer.Components...) {
			if element.ID == row.Element && (element.Format.Length > 0 || element.StandardFormat.Length > 0) {
				outer.Status, element.Status = inUse(outer.Status), "D"
				element.Format = cmp.Or(element.Format, element.StandardFormat)
				p.warnf(row, "the MIG does not use %s, but the table does: it now has the status D and the format %s", element.Path, element.Format)
				return []*spec.Element{element}
			}
		}
	}
	p.errorf(row, "the MIG has no element %s in %s, so its rows are left out", row.Element, segment.Path)
	return nil
}

func inUse(status string) string {
	if status == "N" {
		return "D"
	}
	return status
}

func hasRows(column *draft.Column, element *spec.Element) bool {
	return column.Cells[itemOf(element, "")] != nil || column.Cells[itemOf(element, spec.AnyCode)] != nil || hasCodeCell(column, element)
}

func itemOf(element *spec.Element, code string) draft.Item {
	return draft.Item{Node: element.Segment, Element: element, Code: code}
}

func hasCodeCell(column *draft.Column, element *spec.Element) bool {
	return slices.ContainsFunc(element.Codes, func(code spec.Code) bool { return column.Cells[itemOf(element, code.Value)] != nil })
}

func (p *placer) placeRun(places []*spec.Element, run []draft.Row) {
	plainRows, unreadable := 0, false
	for i, row := range run {
		if next := p.nextPlace(places, run, i); next > 0 {
			places, plainRows = places[next:], 0
		}
		element := places[0]
		// Above rows with codes, a cell such as S is the element's own, even if S is one of its codes too.
		isHeading := row.Code == "" && len(run) > 1 && p.parse(row.Cell) == nil
		switch {
		case !isHeading && p.placeCodes(element, row):
		case row.Code != "" && len(element.Codes) > 0:
			p.errorf(row, "%s cannot be told apart into codes of %s in the MIG, so all codes that have no row of their own are optional",
				draft.Quote(row.Code), element.Path)
			unreadable = true
		case !hasCell(row) && len(run) > 1:
		default:
			// The first row speaks for all repeats of an element.
			if plainRows++; plainRows == 1 || plainRows > repeats(element) {
				p.set(itemOf(element, ""), row)
			}
		}
	}
	if unreadable {
		allowCodes(p.column, places[0], run[0].Line, "A row of the table holds codes that cannot be read.")
	}
}

func repeats(element *spec.Element) int {
	count := 0
	for _, value := range element.Segment.Values() {
		if value.First == element {
			count++
		}
	}
	return count
}

// placeCodes reports false if the row holds no code.
func (p *placer) placeCodes(element *spec.Element, row draft.Row) bool {
	set := p.codesOf(element)
	if len(element.Codes) == 0 && row.Name == "" {
		return false // a name such as MP-ID has slid into the code's column
	}
	rows, repair := set.read(row)
	if repair != "" {
		var read []string
		for _, coded := range rows {
			read = append(read, coded.Code+" "+draft.Quote(coded.Cell))
		}
		p.warnf(row, "%s; going by the MIG, %s is read as %s", repair, element.Path, draft.List(read))
	}
	for _, coded := range rows {
		if set.has(coded.Code) || p.addCode(element, coded) {
			p.set(itemOf(element, coded.Code), coded)
		}
	}
	return rows != nil
}

// addCode gives the MIG a code that it lacks, unless that would make two variants alike.
func (p *placer) addCode(element *spec.Element, row draft.Row) bool {
	if rival := p.rival(element, row.Code); rival != nil {
		p.errorf(row, "the code %s belongs to %s in the MIG, not to %s, so the row is left out", row.Code, rival.Path, element.Segment.Path)
		return false
	}
	if len(element.Codes) >= maxCodes {
		p.errorf(row, "%s has reached the limit of %d codes, so the row is left out", element.Path, maxCodes)
		return false
	}
	if !draft.Fits(row.Code, element.Format) {
		p.warnf(row, "the code %s does not fit the MIG's format %s, so %s now has the standard's, %s", row.Code, element.Format, element.Path, element.StandardFormat)
		element.Format = element.StandardFormat
	}
	if len(element.Codes) == 0 {
		// Where the MIG allows any value, the table's codes are only some of them.
		element.Open, element.Names.Type = true, ""
	}
	p.codesOf(element).add(spec.Code{Value: row.Code, Name: row.Name})
	p.warnf(row, "the code %s is new in %s and was added to the MIG", strings.TrimSpace(row.Code+" "+quoteName(row.Name)), element.Path)
	return true
}

func quoteName(name string) string {
	if name == "" {
		return ""
	}
	return "(" + draft.Quote(name) + ")"
}

// rival returns the variant that has this code as its qualifier at the element's place.
func (p *placer) rival(element *spec.Element, code string) *spec.Node {
	for _, variant := range draft.Opened(element.Segment).Variants() {
		for _, qualifier := range variant.Opener().Qualifiers {
			if qualifier != element && qualifier.Index == element.Index && qualifier.Component == element.Component && p.codesOf(qualifier).has(code) {
				return qualifier.Segment
			}
		}
	}
	return nil
}
