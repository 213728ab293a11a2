package grammar

import (
	"regexp"
	"strconv"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// StructureRow is a group or a segment in the structure table of a MIG.
type StructureRow struct {
	Position       Position
	Counter        string // the place in the UN standard message
	Number         string // BDEW's running number of a segment; may be ""
	Label          string // SGn, or a tag with the qualifiers that tell it apart, such as CCI+Z30++Z07
	StandardStatus string
	Status         string // BDEW's
	StandardMax    int
	Max            int // BDEW's
	Level          int
	Name           string
}

type structureSyntax struct {
	Counter        lexer.Token `parser:"@(Digits | Word)"`
	Number         lexer.Token `parser:"@Digits?"`
	Label          lexer.Token `parser:"@(Digits | Word)?"`
	StandardStatus lexer.Token `parser:"@(Digits | Word)?"`
	Status         lexer.Token `parser:"@(Digits | Word)?"`
	StandardMax    lexer.Token `parser:"@(Digits | Word)?"`
	Max            lexer.Token `parser:"@(Digits | Word)?"`
	Level          lexer.Token `parser:"@(Digits | Word)?"`
	Name           lexer.Token `parser:"@(Digits | Word)? (Digits | Word)*"` // its first word
}

var structureParser = sync.OnceValue(func() *participle.Parser[structureSyntax] {
	return buildMIGParser[structureSyntax](
		[]lexer.SimpleRule{{Name: "Word", Pattern: `[^` + migSpace + `]+`}},
		lexer.SimpleRule{Name: "Digits", Pattern: `\d+`})
})

var (
	structureNumberPattern = regexp.MustCompile(`^\d{1,9}$`)
	structureLabelPattern  = regexp.MustCompile(`^(SG[1-9]\d*|[A-Z]{3}(\+[\pL\d_.:+-]*[\pL\d_.-])?)$`)
)

// ParseStructure parses the structure table of a MIG, with one group or segment a line:
//
//	0200     SG5     C R  999999 999999  1  Rückmeldung
//	0220 14  MOA+12  M R  5      1       2  Überweisungsbetrag
//
// It skips blank lines and lines that start with #. It returns the good rows, and one error for each bad line.
func ParseStructure(text string) ([]StructureRow, []*Error) {
	errs := checkMIGTableSize(text)
	if errs != nil {
		return nil, errs
	}
	var rows []StructureRow
	for line := range migLines(text) {
		if row := line.structureRow(); line.err != nil {
			errs = append(errs, line.err)
		} else {
			rows = append(rows, row)
		}
	}
	return rows, errs
}

func (l *migLine) structureRow() StructureRow {
	s := parseMIGLine(structureParser(), l)
	row := StructureRow{
		Position:       l.start(),
		Counter:        l.expect(s.Counter, structureNumberPattern.MatchString(s.Counter.Value), "a counter such as 0010"),
		Number:         s.Number.Value,
		Label:          l.expect(s.Label, structureLabelPattern.MatchString(s.Label.Value), "a label such as SG1, DTM or DTM+137"),
		StandardStatus: l.status(s.StandardStatus, "the standard's"),
		Status:         l.status(s.Status, "BDEW's"),
		StandardMax:    l.count(s.StandardMax, "the standard's number of repetitions"),
		Max:            l.count(s.Max, "BDEW's number of repetitions"),
		Level:          l.count(s.Level, "the level as a number"),
	}
	if s.Name.Value != "" {
		row.Name = l.text[s.Name.Pos.Offset:]
	}
	return row
}

func (l *migLine) count(column lexer.Token, want string) int {
	n, err := strconv.Atoi(column.Value)
	l.expect(column, err == nil && structureNumberPattern.MatchString(column.Value), want)
	return n
}
