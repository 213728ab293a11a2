package facts

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

// headerWithin is how many lines of titles may stand above the header. Comments and empty lines do not count.
const headerWithin = 50

var (
	sayNoHeader = say.Phrase{
		EN: "there is no header row; it needs the first of these columns and at least one more: {0}",
		DE: "die Kopfzeile fehlt; sie braucht die erste dieser Spalten und mindestens eine weitere: {0}"}
	sayNoColumn  = say.Phrase{EN: "{0} stands in a column without a title", DE: "{0} steht in einer Spalte ohne Überschrift"}
	sayOpenQuote = say.Phrase{EN: "a quotation mark is never closed", DE: "ein Anführungszeichen wird nicht geschlossen"}
	sayDelimiter = say.Phrase{
		EN: "{0} is no ID; the row must be separated by {1}, as the header is",
		DE: "{0} ist keine ID; die Zeile muss wie die Kopfzeile mit {1} getrennt sein"}
)

const delimiters = ",;\t|"

// A header is the row of titles, with all that follows it.
type header struct {
	line      int
	delimiter rune
	titles    []string
	body      string
}

// findHeader looks for the first line that some delimiter splits into the ID's title and more.
func findHeader(text string) (header, bool) {
	for number, tried := 1, 0; text != "" && tried < headerWithin; number++ {
		var line string
		if line, text, _ = strings.Cut(text, "\n"); isComment(line) || strings.TrimSpace(line) == "" {
			continue
		}
		tried++
		for _, delimiter := range delimiters {
			titles, _ := newReader(line, delimiter).Read() // a line that cannot be read has no titles
			if len(titles) > 1 && slices.ContainsFunc(titles, isIDTitle) {
				return header{number, delimiter, titles, text}, true
			}
		}
	}
	return header{}, false
}

// isIDTitle leaves the keys of YAML and JSON aside.
func isIDTitle(title string) bool { return isTitle(title, columnID) && !strings.Contains(title, ":") }

func isComment(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "#") }

func newReader(text string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.Comment, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, '#', -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	return reader
}

func (b *builder) readSheet(h header) error {
	layout, err := b.layoutOf(h.titles)
	if err != nil {
		return &Error{h.line, err}
	}
	for reader := newReader(h.body, h.delimiter); ; {
		start := reader.InputOffset()
		record, err := reader.Read()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return err
		}
		line, _ := reader.FieldPos(0)
		line += h.line
		if swallowsRows(record, h.body[start:reader.InputOffset()]) {
			return &Error{line, sayOpenQuote.Problem()}
		}
		if isComment(record[0]) || slices.Equal(record, h.titles) {
			continue
		}
		r, err := rowOf(record, layout, h.delimiter)
		if err != nil {
			return &Error{line, err}
		}
		r.line = line
		if err := b.add(r); err != nil {
			return err
		}
	}
}

// layoutOf returns the column in each place, or nil where the title is empty.
func (b *builder) layoutOf(titles []string) ([]*column, error) {
	layout := make([]*column, len(titles))
	for i, title := range titles {
		if strings.TrimSpace(title) == "" {
			continue
		}
		var err error
		if layout[i], err = b.columns.find(title, layout); err != nil {
			return nil, err
		}
	}
	return layout, nil
}

// swallowsRows tells a quotation mark that was never closed from a note of several lines.
func swallowsRows(record []string, written string) bool {
	spansLines := slices.ContainsFunc(record, func(cell string) bool { return strings.Contains(cell, "\n") })
	return spansLines && strings.Count(written, `"`)%2 == 1
}

func rowOf(record []string, layout []*column, delimiter rune) (row, error) {
	var r row
	for i, text := range record {
		switch {
		case i < len(layout) && layout[i] != nil:
			r.set(layout[i], text)
		case strings.TrimSpace(text) != "" && !isComment(text):
			return row{}, sayNoColumn.Problem(quote(text))
		}
	}
	if len(r.cells) == 0 && strings.ContainsAny(r.id, delimiters) && !formattedNumber().MatchString(r.id) {
		return row{}, sayDelimiter.Problem(quote(r.id), quote(string(delimiter)))
	}
	return r, nil
}
