// Package sheet reads delimited text in the ways that spreadsheets save it.
package sheet

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// headerWithin is how many rows of titles and comments may stand above the header.
const headerWithin = 50

// MaxRows is the most rows that a table may have.
const MaxRows = 100_000

// ErrTooLong refuses a table with more.
var ErrTooLong = fmt.Errorf("the table has more than the limit of %d rows", MaxRows)

// ErrNoHeader says that a text is not the table that was looked for.
var ErrNoHeader = errors.New("no header row")

// A Column is known by any of its titles, whatever their case, blanks and punctuation. The first is its name.
type Column struct {
	Titles   []string
	Required bool
}

// A Row holds one value for each Column that was asked for.
type Row struct {
	Line   int
	Values []string
	// Damage, if not empty, says why values may be missing or stand in the wrong column.
	Damage string
}

// Read finds the header and the delimiter, and returns the rows below that are not empty.
func Read(text string, columns []Column) ([]Row, error) {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(text, "\x00\x1a"))
	for _, delimiter := range ",;\t|" {
		reader := csv.NewReader(strings.NewReader(text))
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
		reader.TrimLeadingSpace = delimiter != '\t'
		for range headerWithin {
			record, err := reader.Read()
			if err != nil {
				break
			}
			if places := locate(record, columns); places != nil {
				return body(reader, record, places)
			}
		}
	}
	var required []string
	for _, column := range columns {
		if column.Required {
			required = append(required, column.Titles[0])
		}
	}
	return nil, fmt.Errorf("%w with the columns %s", ErrNoHeader, strings.Join(required, ", "))
}

// locate returns the place of each column in a header, -1 for those it lacks, or nil if the record is no header.
func locate(record []string, columns []Column) []int {
	places := make([]int, len(columns))
	for i, column := range columns {
		places[i] = slices.IndexFunc(record, func(field string) bool {
			folded := draft.Fold(field)
			return slices.ContainsFunc(column.Titles, func(title string) bool { return draft.Fold(title) == folded })
		})
		if places[i] < 0 && column.Required {
			return nil
		}
	}
	return places
}

func body(reader *csv.Reader, header []string, places []int) ([]Row, error) {
	var rows []Row
	for {
		record, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		if blank(record) || slices.Equal(record, header) {
			continue
		}
		if len(rows) == MaxRows {
			return nil, ErrTooLong
		}
		row := Row{Values: make([]string, len(places))}
		row.Line, _ = reader.FieldPos(0)
		for i, place := range places {
			if place >= 0 && place < len(record) {
				row.Values[i] = plain(record[place])
			}
		}
		if len(record) > len(header) && !blank(record[len(header):]) {
			row.Damage = fmt.Sprintf("it has %d fields where the header has %d", len(record), len(header))
		} else if slices.ContainsFunc(record, func(field string) bool { return swallowsRows(field, reader.Comma, len(header)) }) {
			row.Damage = "a quotation mark is not closed, so the rows after it run into one field"
		}
		rows = append(rows, row)
	}
}

func blank(fields []string) bool {
	return !slices.ContainsFunc(fields, func(field string) bool { return strings.TrimSpace(field) != "" })
}

// swallowsRows reports whether a field holds a further line that looks like a row: as many fields, some of them empty.
func swallowsRows(field string, delimiter rune, width int) bool {
	_, rest, _ := strings.Cut(field, "\n")
	mark := string(delimiter)
	for line := range strings.Lines(rest) {
		if strings.Count(line, mark) >= width-1 && (width < 5 || strings.Contains(line, mark+mark)) {
			return true
		}
	}
	return false
}

// plain undoes the two ways of making a spreadsheet keep a number as text: ="0062" and '0062.
func plain(field string) string {
	field = strings.TrimSpace(field)
	if inner, ok := strings.CutPrefix(field, `="`); ok && strings.HasSuffix(inner, `"`) {
		return strings.TrimSuffix(inner, `"`)
	}
	if strings.Count(field, "'") == 1 {
		return strings.TrimPrefix(field, "'")
	}
	return field
}
