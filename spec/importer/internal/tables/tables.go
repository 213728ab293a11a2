// Package tables reads the tables that users bring: a handbook's rows as scraped into CSV or JSON, and answer codes.
package tables

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/sheet"
)

// The columns of a scraped table, in the order of ahbColumns.
const (
	sectionColumn = iota
	groupColumn
	segmentColumn
	elementColumn
	codeColumn
	qualifierColumn
	nameColumn
	cellColumn
	conditionsColumn
)

var ahbColumns = []sheet.Column{
	sectionColumn:    {Titles: []string{"Segmentname", "section_name"}},
	groupColumn:      {Titles: []string{"Segmentgruppe", "segment_group_key", "group"}},
	segmentColumn:    {Titles: []string{"Segment", "segment_code"}, Required: true},
	elementColumn:    {Titles: []string{"Datenelement", "data_element", "element"}, Required: true},
	codeColumn:       {Titles: []string{"Code", "Codes und Qualifier", "value_pool_entry"}, Required: true},
	qualifierColumn:  {Titles: []string{"Qualifier"}},
	nameColumn:       {Titles: []string{"Beschreibung", "name"}},
	cellColumn:       {Titles: []string{"Bedingungsausdruck", "ahb_expression"}, Required: true},
	conditionsColumn: {Titles: []string{"Bedingung", "Bedingungen", "conditions"}},
}

var (
	pidInName = regexp.MustCompile(`(?:^|[^0-9])([0-9]{5})(?:[^0-9]|$)`)
	// shortElement matches an element's number after a spreadsheet took it for a number.
	shortElement  = regexp.MustCompile(`^(?:DE ?)?([0-9]{1,4})(?:[.,]0+)?$`)
	segmentNumber = regexp.MustCompile(`^(R[0-9]{4}|[0-9]{5})$`)
)

// A Source is the decoded text of a file.
type Source struct {
	File, Text string
	// Lossy says that the file's encoding cannot hold all the signs that BDEW uses.
	Lossy bool
}

// ReadCSV reads the table of one use case. The error wraps sheet.ErrNoHeader if the file is something else.
func ReadCSV(source Source, log *draft.Log) (*draft.AHB, error) {
	rows, err := sheet.Read(source.Text, ahbColumns)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source.File, err)
	}
	return assemble(source, rows, log), nil
}

// PIDInName returns the PID that a file's name holds, if any.
func PIDInName(file string) string {
	if found := pidInName.FindStringSubmatch(filepath.Base(file)); found != nil {
		return found[1]
	}
	return ""
}

// assemble turns the rows of either form into a table and the definitions beside it.
func assemble(source Source, rows []sheet.Row, log *draft.Log) *draft.AHB {
	table := &draft.Table{File: source.File, PID: PIDInName(source.File), Scraped: true}
	ahb := &draft.AHB{Tables: []*draft.Table{table}}
	for _, raw := range rows {
		row, ok := readRow(source.File, raw, log)
		if raw.Damage != "" {
			log.Errorf(source.File, raw.Line, "the row cannot be read, as %s", raw.Damage)
			row.Cell, row.Damaged = "", true
		} else {
			ahb.Definitions = define(ahb.Definitions, source, raw.Line, raw.Values[conditionsColumn])
		}
		if ok {
			table.Rows = append(table.Rows, row)
		}
	}
	return ahb
}

// readRow reports false for a row that is about no item.
func readRow(file string, raw sheet.Row, log *draft.Log) (draft.Row, bool) {
	value := func(column int) string { return draft.Tidy(raw.Values[column]) }
	word := func(column int) string { return strings.ToUpper(strings.ReplaceAll(value(column), " ", "")) }
	row := draft.Row{
		Line:    raw.Line,
		Section: value(sectionColumn),
		Group:   word(groupColumn),
		Segment: word(segmentColumn),
		Element: word(elementColumn),
		Code:    value(codeColumn),
		Name:    cmp.Or(value(nameColumn), value(qualifierColumn)),
		Cell:    value(cellColumn),
	}
	if row.Code != "" && draft.IsPlaceholder(row.Name) {
		row.Code, row.Name = "", ""
	}
	if segmentNumber.MatchString(row.Element) {
		log.Warnf(file, row.Line, "%s in the element's column is a segment number, so this is read as the row of %s itself", row.Element, row.Segment)
		row.Element = ""
	} else if found := shortElement.FindStringSubmatch(row.Element); found != nil {
		row.Element = strings.Repeat("0", 4-len(found[1])) + found[1]
	}
	switch {
	case row.Segment+row.Element+row.Code+row.Cell == "" && (row.Group == "" || value(conditionsColumn) != ""):
		return row, false
	case row.Group != "" && !draft.GroupTag.MatchString(row.Group):
		log.Errorf(file, row.Line, "%s is not the name of a group, so the row is left out", draft.Quote(value(groupColumn)))
	case row.Segment != "" && !draft.SegmentTag.MatchString(row.Segment):
		log.Errorf(file, row.Line, "%s is not the tag of a segment, so the row is left out", draft.Quote(value(segmentColumn)))
	case row.Element != "" && !draft.ElementID.MatchString(row.Element):
		log.Errorf(file, row.Line, "%s is not the number of an element, so the row is left out", draft.Quote(value(elementColumn)))
	default:
		return row, true
	}
	return row, false
}
