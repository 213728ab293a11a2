package grammar

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// LayoutRow is an element, a composite or a component in the layout table of a segment.
type LayoutRow struct {
	Position  Position
	Component bool   // indented more than the table's least indented row
	ID        string // a composite's starts with a letter
	// Occurrence is the n of an ID that is written 4440#n, and else 0. Such a row is no repeat of the one above it.
	Occurrence     int
	StandardStatus string
	Status         string      // BDEW's
	StandardFormat ValueFormat // zero if none
	Format         ValueFormat // BDEW's; zero if none
	Name           string      // may be ""
	Codes          []LayoutCode
	Open           bool // the list ends with "...": it may lack codes
}

// LayoutCode is a code that an element may hold.
type LayoutCode struct {
	Position Position
	Value    string
	Name     string // may be ""
}

type (
	layoutSyntax struct {
		Head  *layoutHeadSyntax   `parser:"( '|' | @@ )"`
		Codes []*layoutCodeSyntax `parser:"@@*"`
	}
	layoutHeadSyntax struct {
		ID             lexer.Token `parser:"@(Word | Format | String)"`
		StandardStatus lexer.Token `parser:"@(Word | Format | String)?"`
		StandardFormat lexer.Token `parser:"@Format?"`
		Status         lexer.Token `parser:"@(Word | Format | String)?"`
		Format         lexer.Token `parser:"@Format?"`
		Name           lexer.Token `parser:"@String?"`
	}
	layoutCodeSyntax struct {
		Value lexer.Token `parser:"@(Word | Format | String | Bar)"`
		Name  lexer.Token `parser:"@String?"`
	}
)

var layoutParser = sync.OnceValue(func() *participle.Parser[layoutSyntax] {
	return buildMIGParser[layoutSyntax](
		[]lexer.SimpleRule{
			{Name: "String", Pattern: `"(?:[^"\\]|\\.?)*"?`},
			{Name: "Bar", Pattern: `\|`},
			{Name: "Word", Pattern: `[^"` + migSpace + `]+`},
		},
		// Wider than a valid format, so that a mistyped one is not taken for a code.
		lexer.SimpleRule{Name: "Format", Pattern: `(?:an|a|n)[.\d]+|\pL*\.\.+\d+`})
})

var (
	layoutIDPattern   = regexp.MustCompile(`^(?:[A-Z]\d{3}|\d{4}(?:#[1-9]\d?)?)$`)
	layoutCodePattern = regexp.MustCompile(`^[\pL\d_.-]+$`)
)

// ParseLayout parses the layout table of a segment, with one element, composite or component a line:
//
//	C082    M        M        "Identifikation des Beteiligten"
//	  1131  C an..17 N
//	  3055  C an..3  R an..3  "Verantwortliche Stelle"  9 "GS1"  293
//	    | 332 "a line that starts with a bar continues the codes"  ...
//
// Names are optional, and quoted as in Go. It skips blank lines and lines that start with #. It returns the good rows,
// and one error for each bad line.
func ParseLayout(text string) ([]LayoutRow, []*Error) {
	errs := checkMIGTableSize(text)
	if errs != nil {
		return nil, errs
	}
	table := layoutTable{margin: math.MaxInt}
	for line := range migLines(text) {
		if table.read(line); line.err != nil {
			errs = append(errs, line.err)
		}
	}
	for i := range table.rows {
		table.rows[i].Component = table.rows[i].Position.Column > table.margin
	}
	return table.rows, errs
}

// layoutTable collects the rows of a layout.
type layoutTable struct {
	rows     []LayoutRow
	margin   int  // the column of the least indented row, good or bad
	afterBad bool // the latest row was bad, so the lines that continue it belong to none of rows
}

func (t *layoutTable) read(line *migLine) {
	syntax := parseMIGLine(layoutParser(), line)
	if strings.HasPrefix(strings.TrimSpace(line.text), "|") {
		t.continueRow(line, syntax.Codes)
		return
	}
	t.margin = min(t.margin, line.start().Column)
	t.afterBad = true
	if line.err != nil {
		return
	}
	row := line.layoutRow(syntax.Head)
	if line.addCodes(&row, syntax.Codes); line.err == nil {
		t.rows, t.afterBad = append(t.rows, row), false
	}
}

func (t *layoutTable) continueRow(line *migLine, codes []*layoutCodeSyntax) {
	switch {
	case t.afterBad:
		line.addCodes(new(LayoutRow), codes)
	case len(t.rows) == 0:
		line.fail(line.start(), `"|" continues a list of codes, but no element stands above it`)
	default:
		line.addCodes(&t.rows[len(t.rows)-1], codes)
	}
}

func (l *migLine) layoutRow(s *layoutHeadSyntax) LayoutRow {
	id := l.expect(s.ID, layoutIDPattern.MatchString(s.ID.Value), "an element such as 3055 or a composite such as C082")
	id, suffix, _ := strings.Cut(id, "#")
	occurrence, _ := strconv.Atoi(suffix) // 0 without a suffix
	return LayoutRow{
		Position:       l.start(),
		ID:             id,
		Occurrence:     occurrence,
		StandardStatus: l.status(s.StandardStatus, "the standard's"),
		StandardFormat: l.valueFormat(s.StandardFormat, id),
		Status:         l.status(s.Status, "BDEW's"),
		Format:         l.valueFormat(s.Format, id),
		Name:           l.quotedName(s.Name),
	}
}

func (l *migLine) addCodes(row *LayoutRow, codes []*layoutCodeSyntax) {
	for _, code := range codes {
		at, value := l.at(code.Value), code.Value.Value
		switch {
		case isCompositeID(row.ID):
			l.fail(at, "the composite %s has no codes, only its components do; a name goes in quotes", row.ID)
		case row.Open:
			l.fail(at, `nothing may follow "...", which ends the codes`)
		case value == "...":
			row.Open = true
			l.expect(code.Name, code.Name.Value == "", `the end of the line after "..."`)
		default:
			l.expect(code.Value, layoutCodePattern.MatchString(value), `a code of letters, digits, "_", "." and "-"`)
			if name := l.quotedName(code.Name); l.err == nil {
				row.Codes = append(row.Codes, LayoutCode{Position: at, Value: value, Name: name})
			}
		}
	}
}

func (l *migLine) valueFormat(column lexer.Token, id string) ValueFormat {
	if column.Value == "" {
		return ValueFormat{}
	}
	if isCompositeID(id) {
		l.fail(l.at(column), "the composite %s has no format, only its components do", id)
	}
	format, ok := matchValueFormat(column.Value)
	l.expect(column, ok, wantValueFormat)
	return format
}

func (l *migLine) quotedName(column lexer.Token) string {
	if column.Value == "" {
		return ""
	}
	name, err := strconv.Unquote(column.Value)
	if err != nil {
		l.fail(l.at(column), `this name lacks its closing quote or has a bad escape: write \" for a quote and \\ for a backslash`)
	}
	return name
}

func isCompositeID(id string) bool { return id != "" && id[0] >= 'A' && id[0] <= 'Z' }
